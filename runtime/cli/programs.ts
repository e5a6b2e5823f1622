// Turns the command's inputs into source texts, and compiled files into code.
import { lstatSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { decodeFile, looksCompiled } from '../../compiler/bytecode/file/container.ts';
import { CompiledFileError } from '../../compiler/bytecode/file/error.ts';
import { hasExtension } from '../../compiler/file-extension.ts';
import { compileUnit, type SourceType, type Unit } from '../../compiler/units.ts';
import { SourceText } from '../host/engine.ts';
import { CommandError } from './command-error.ts';
import { canonicalPath } from './file-loader.ts';
import type { Input } from './options.ts';
import { decodeSource, readBytes, STDIN, STDIN_NAME } from './source-file.ts';

export interface Program {
  readonly source: SourceText;
  readonly isModule: boolean;
  readonly printsValue: boolean;
  /** The code, if it came from a compiled file. */
  readonly stored?: Unit;
}

/** @throws {CommandError | ParseError} */
export function readProgram({ sort, argument }: Input, allAreModules: boolean): Program {
  if (sort !== 'file') {
    const source = new SourceText(argument, '<command line>');
    return { source, isModule: allAreModules, printsValue: sort === 'print' };
  }
  const isFile = argument !== '-';
  const name = isFile ? argument : STDIN_NAME;
  const bytes = readBytes(isFile ? argument : STDIN, name);
  if (looksCompiled(bytes) || hasExtension(name, '.gbc')) return readCompiled(bytes, name);
  const isModule = allAreModules || hasExtension(argument, '.mjs');
  const filename = isFile && isModule ? canonicalPath(name) : name;
  const source = new SourceText(decodeSource(bytes, name), filename);
  return { source, isModule, printsValue: false };
}

/** @throws {ParseError} */
export function unitOfProgram({ source, isModule, stored }: Program): Unit {
  return stored ?? compileUnit(source, isModule ? 'module' : 'script');
}

function readCompiled(bytes: Uint8Array, path: string): Program {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  const folder = dirname(isLink ? canonicalPath(path) : path);
  const rename = (filename: string, sourceType: SourceType): string => {
    const found = isAbsolute(filename) ? filename : join(folder, filename);
    return sourceType === 'module' ? canonicalPath(found) : found;
  };
  try {
    const stored = decodeFile(bytes, { rename });
    const { source } = stored.code.body;
    return { source, isModule: stored.sourceType === 'module', printsValue: false, stored };
  } catch (cause) {
    if (!(cause instanceof CompiledFileError)) throw cause;
    throw new CommandError(`Cannot read ${path}: ${cause.message}`, { cause });
  }
}
