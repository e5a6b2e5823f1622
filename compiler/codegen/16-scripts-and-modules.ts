import { EMPTY_LAYOUT } from '../../abstract-ops/index.ts';
import type { CompiledModule, TopLevelDeclarations } from '../bytecode/code.ts';
import { DEFAULT_EXPORT_NAME } from '../parser/index.ts';
import type * as ast from '../parser/nodes.ts';
import {
  analyzeScopes,
  type ProgramOptions,
  type ProgramScopes,
} from '../scope/8.2-scope-analysis.ts';
import type { HoistedFunction } from '../scope/scopes.ts';
import type { SourceText } from '../source-text.ts';
import { compileNamed } from './8.4-function-name-inference.ts';
import { compileStatements, withDisposal } from './14.2-block.ts';
import { templateOfDeclaration } from './15-functions.ts';
import { compileClassDeclaration } from './15.7-class-definitions.ts';
import { emitReturn } from './control-flow.ts';
import type { Generator } from './generator.ts';
import { compileStatement } from './statements.ts';
import { LazyTemplate } from './templates.ts';
import { initializeName } from './variables.ts';

/**
 * The top level of a script, a module or an `eval`. Its own bindings and hoisted functions are
 * created by the runtime, from the declarations, before this code starts.
 * @spec 16.1.3 https://tc39.es/ecma262/#sec-script-semantics-runtime-semantics-evaluation
 * @spec 16.2.1.14 https://tc39.es/ecma262/#sec-module-semantics-runtime-semantics-evaluation
 * @compiled
 */
export function compileProgram(
  source: SourceText,
  node: ast.Program,
  options: ProgramOptions,
): CompiledModule {
  const scopes = analyzeScopes(node, options);
  const { program, external } = scopes;
  const hoisted = lastOfEachName(program.topScope.functions);
  const declarations = listDeclarations(scopes, [...hoisted.keys()]);
  const body = new LazyTemplate({ source, external }, program, {
    name: `<${options.kind}>`,
    span: node,
    coroutine: program.usesAwait ? 'async' : 'none',
    emit(g) {
      for (const declaration of hoisted.values())
        g.functionIndex(templateOfDeclaration(g, declaration));
      if (options.kind !== 'module') g.completion = g.allocateRegister();
      withDisposal(g, g.scope, () => compileStatements(g, node.body));
      emitReturn(g, g.completion ?? g.constant(undefined));
    },
  });
  return { body, declarations, hasTopLevelAwait: program.usesAwait };
}

function lastOfEachName(functions: readonly HoistedFunction[]): Map<string, HoistedFunction> {
  const byName = new Map<string, HoistedFunction>();
  for (const node of functions) {
    const name = node.id?.name ?? DEFAULT_EXPORT_NAME;
    byName.delete(name);
    byName.set(name, node);
  }
  return byName;
}

function listDeclarations(
  { program, external, blockFunctionNames }: ProgramScopes,
  functionNames: string[],
): TopLevelDeclarations {
  const bindings = [...external.bindings.values()];
  return {
    variableNames: bindings.filter(({ kind }) => kind === 'variable').map(({ name }) => name),
    functionNames,
    blockFunctionNames,
    lexicals: bindings
      .filter(({ kind }) => kind !== 'variable')
      .map(({ name, kind }) => ({ name, isConstant: kind === 'const' })),
    layout: program.topScope.layout ?? EMPTY_LAYOUT,
  };
}

/**
 * An `export` runs only the declaration that it contains.
 * @spec 16.2.3.7 https://tc39.es/ecma262/#sec-exports-runtime-semantics-evaluation
 * @compiled
 */
export function compileExport(
  g: Generator,
  node: ast.ExportNamedDeclaration | ast.ExportDefaultDeclaration,
): void {
  const { declaration } = node;
  if (declaration === null || declaration.type === 'FunctionDeclaration') return;
  if (declaration.type === 'VariableDeclaration') return compileStatement(g, declaration);
  if (declaration.type === 'ClassDeclaration') return compileClassDeclaration(g, declaration);
  initializeName(g, DEFAULT_EXPORT_NAME, compileNamed(g, declaration, 'default'));
}
