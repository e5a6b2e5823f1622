// Turns the command's inputs into source texts.
import { SourceText } from '../index.ts';
import { canonicalPath } from './file-loader.ts';
import type { Input } from './options.ts';
import { readSourceFile, readStandardInput, STDIN_NAME } from './source-file.ts';

export interface Program {
  readonly source: SourceText;
  readonly isModule: boolean;
  readonly printsValue: boolean;
}

/** @throws {CommandError} */
export function readProgram({ sort, argument }: Input, allAreModules: boolean): Program {
  const isModule = allAreModules || (sort === 'file' && argument.endsWith('.mjs'));
  let source: SourceText;
  if (sort !== 'file') source = new SourceText(argument, '<command line>');
  else if (argument === '-') source = new SourceText(readStandardInput(), STDIN_NAME);
  else
    source = new SourceText(
      readSourceFile(argument),
      isModule ? canonicalPath(argument) : argument,
    );
  return { source, isModule, printsValue: sort === 'print' };
}
