/**
 * The front of the engine: source text to tokens, a syntax tree or bytecode. Nothing here runs the
 * text, and nothing needs a realm.
 * @module
 */
import { decodeFile, encodeFile } from '../../compiler/bytecode/file/container.ts';
import * as compiler from '../../compiler/index.ts';
import type { Program } from '../../compiler/parser/nodes.ts';
import * as tokenizer from '../../compiler/tokenize.ts';
import type { SourceToken } from '../../compiler/tokenize.ts';
import { compileUnit, type Unit } from '../../compiler/units.ts';
import { type CompiledProgram, programOf, unitOf } from './programs.ts';

export type { EarlyError } from '../../abstract-ops/early-error.ts';
export { CompiledFileError } from '../../compiler/bytecode/file/error.ts';
export type { CompiledProgram } from './programs.ts';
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

/** How a compiled file is to be read. */
export interface FromBytesOptions {
  /** Compiles the stored source afresh and ignores the stored code. For bytes that you do not trust. */
  readonly recompile?: boolean;
}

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
  return programOf(compileUnit(source, sourceType));
}

/** The contents of a `.gbc` file: the program's bytecode, and its source. */
export function toBytes(program: CompiledProgram): Uint8Array {
  return encodeFile(requireUnit(program, 'toBytes'));
}

/**
 * Reads what `toBytes` or `gloss262 compile` made, in this release or any other.
 * @throws {CompiledFileError | ParseError}
 */
export function fromBytes(
  bytes: Uint8Array | ArrayBuffer,
  options: FromBytesOptions = {},
): CompiledProgram {
  if (!(bytes instanceof Uint8Array || bytes instanceof ArrayBuffer)) {
    throw new TypeError('The bytes must be a Uint8Array or an ArrayBuffer');
  }
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('The options must be an object');
  }
  const { recompile = false, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(`Unknown option "${unknown}": the only option is recompile`);
  }
  if (typeof recompile !== 'boolean') throw new TypeError('The option recompile must be a boolean');
  // Functions are decoded later, so the caller must not be able to change the bytes.
  const copy = new Uint8Array(bytes instanceof ArrayBuffer ? bytes.slice(0) : bytes);
  return programOf(decodeFile(copy, { recompile }));
}

/** Lists the bytecode of every function. The listing is for people, and changes between releases. */
export function disassemble(program: CompiledProgram): string {
  const { code } = requireUnit(program, 'disassemble');
  return compiler.disassemble(code.body);
}

function requireUnit(program: CompiledProgram, caller: string): Unit {
  const unit = unitOf(program);
  if (unit !== undefined) return unit;
  throw new TypeError(`${caller} needs a program that compile made, or that fromBytes read`);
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
