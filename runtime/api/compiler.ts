/**
 * The front of the engine: source text to tokens, a syntax tree or bytecode. Nothing here runs the
 * text, and nothing needs a realm.
 * @module
 */
import * as compiler from '../../compiler/index.ts';
import type { Program } from '../../compiler/parser/nodes.ts';
import * as tokenizer from '../../compiler/tokenize.ts';
import type { SourceToken } from '../../compiler/tokenize.ts';

export type * from '../../compiler/parser/nodes.ts';
export { ParseError } from '../../compiler/parser/parse-error.ts';
export type { SourceToken, TokenCategory } from '../../compiler/tokenize.ts';

/** How source text is to be read. */
export interface SourceOptions {
  /** The default is `script`. */
  readonly sourceType?: 'script' | 'module';
  /** The name that errors and listings give the text. The default is `<anonymous>`. */
  readonly filename?: string;
}

declare const compiledBrand: unique symbol;

/** What `compile` makes. It belongs to no realm, and its bytecode is not open to programs. */
export interface CompiledProgram {
  readonly sourceType: 'script' | 'module';
  readonly filename: string;
  /** Exists in the type alone, so that no other object passes for a compiled program. */
  readonly [compiledBrand]: true;
}

const compiledCode = new WeakMap<CompiledProgram, compiler.CompiledProgram>();

/**
 * Makes an ESTree syntax tree, checking every early error.
 * @throws {ParseError}
 */
export function parse(text: string, options?: SourceOptions): Program {
  const { source, sourceType } = readArguments(text, options);
  return sourceType === 'module' ? compiler.parseModule(source) : compiler.parseScript(source);
}

/** Lists the tokens and comments in order. Unfinished or faulty text is no error. */
export function tokenize(text: string, options?: SourceOptions): SourceToken[] {
  const { sourceType } = readArguments(text, options);
  return tokenizer.tokenize(text, { sourceType });
}

/**
 * Compiles a script or a module. Imports are not followed.
 * @throws {ParseError}
 */
export function compile(text: string, options?: SourceOptions): CompiledProgram {
  const { source, sourceType } = readArguments(text, options);
  const code =
    sourceType === 'module'
      ? compiler.compileModule(source, compiler.parseModule(source))
      : compiler.compileScript(source);
  const program = Object.freeze({ sourceType, filename: source.filename }) as CompiledProgram;
  compiledCode.set(program, code);
  return program;
}

/** Lists the bytecode of every function. The listing is for people, and changes between releases. */
export function disassemble(program: CompiledProgram): string {
  const code = compiledCode.get(program);
  if (code === undefined) throw new TypeError('disassemble needs a program that compile made');
  return compiler.disassemble(code.body);
}

function readArguments(
  text: string,
  options: SourceOptions = {},
): { source: compiler.SourceText; sourceType: 'script' | 'module' } {
  if (typeof text !== 'string') throw new TypeError('The source text must be a string');
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('The options must be an object');
  }
  const { sourceType = 'script', filename = '<anonymous>', ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(`Unknown option "${unknown}": the options are sourceType and filename`);
  }
  if (sourceType !== 'script' && sourceType !== 'module') {
    throw new TypeError('The option sourceType must be "script" or "module"');
  }
  if (typeof filename !== 'string') throw new TypeError('The option filename must be a string');
  return { source: new compiler.SourceText(text, filename), sourceType };
}
