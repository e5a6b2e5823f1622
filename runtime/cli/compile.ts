// `gloss262 compile`.
import { randomUUID } from 'node:crypto';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse, relative, sep } from 'node:path';
import { encodeFile } from '../../compiler/bytecode/file/container.ts';
import { CommandError } from './command-error.ts';
import { canonicalPath } from './file-loader.ts';
import { type Options, usageError } from './options.ts';
import { readProgram, unitOfProgram } from './programs.ts';
import { READ_FAILURES } from './source-file.ts';

/** @throws {CommandError | ParseError} */
export function compileToFile({ inputs, output, module }: Options): void {
  const [input] = inputs;
  if (inputs.length !== 1 || input.sort !== 'file') throw usageError('compile needs one file');
  const isStandardInput = input.argument === '-';
  if (isStandardInput && output === undefined) throw usageError('compile - needs -o FILE');
  const { dir, name } = parse(input.argument);
  const path = canonicalPath(output ?? join(dir, `${name}.gbc`));
  const program = readProgram(input, module);
  if (program.stored === undefined && path === canonicalPath(input.argument)) {
    throw usageError(`The output would replace the source, ${input.argument}`);
  }
  // The way from the compiled file to its source stays true when their folder is moved.
  const { filename } = program.source;
  const storedName = isStandardInput
    ? filename
    : relative(canonicalPath(dirname(path)), canonicalPath(filename)).replaceAll(sep, '/');
  writeAtomically(path, encodeFile(unitOfProgram(program), storedName));
}

/** Whatever happens, the path has either its old contents or all of the new. */
function writeAtomically(path: string, bytes: Uint8Array): void {
  const temporary = join(dirname(path), `.gloss262-${randomUUID()}.tmp`);
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
      throw new Error(`${basename(path)} is not a regular file`);
    }
    try {
      writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const isMissing = code === 'ENOENT' || code === 'ENOTDIR';
    const reason = isMissing ? 'there is no such folder' : (READ_FAILURES[code] ?? message);
    throw new CommandError(`Cannot write ${path}: ${reason}`, { cause });
  }
}
