// Source text to bytecode: parse, analyse scopes, generate code. No guest code runs here.
import type {
  CompiledModule,
  CompiledProgram,
  CompiledScript,
  FunctionTemplate,
} from './bytecode/code.ts';
import { compileProgram } from './codegen/16-scripts-and-modules.ts';
import { type EvalContext, parseScript } from './parser/index.ts';
import type { FunctionExpression, Program } from './parser/nodes.ts';
import type { SourceText } from './source-text.ts';

export * from './bytecode/code.ts';
export { disassemble } from './bytecode/disassembler.ts';
export { type EvalContext, ParseError, parseModule, parseScript } from './parser/index.ts';
export { SourceText } from './source-text.ts';

/** @throws {ParseError} */
export function compileScript(source: SourceText): CompiledScript {
  return compileParsedScript(source, parseScript(source));
}

export function compileParsedScript(source: SourceText, program: Program): CompiledScript {
  return compileProgram(source, program, {
    kind: 'script',
    strict: false,
    insideLocalScope: false,
  });
}

export function compileParsedModule(source: SourceText, program: Program): CompiledModule {
  return compileProgram(source, program, { kind: 'module', strict: true, insideLocalScope: false });
}

/**
 * @param insideLocalScope Whether the text will run anywhere but directly in the global scope.
 * @throws {ParseError}
 */
export function compileEval(
  source: SourceText,
  context: EvalContext,
  insideLocalScope: boolean,
): CompiledProgram {
  const options = { kind: 'eval', strict: context.strict, insideLocalScope } as const;
  return compileProgram(source, parseScript(source, context), options);
}

/** For the `Function` constructor. The function is named `anonymous`, but has no such binding. */
export function compileDynamicFunction(
  source: SourceText,
  node: FunctionExpression,
): FunctionTemplate {
  const { start, end } = node;
  const id = { type: 'Identifier', name: 'anonymous', start, end } as const;
  const declaration = { ...node, type: 'FunctionDeclaration', id } as const;
  const program: Program = {
    type: 'Program',
    sourceType: 'script',
    body: [declaration],
    start,
    end,
  };
  return compileParsedScript(source, program).body.code().functions[0];
}
