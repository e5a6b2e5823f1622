// The `gloss262` command.
import { version } from '../api/index.ts';
import { ParseError } from '../index.ts';
import { CommandError } from './command-error.ts';
import { dumpAst, dumpBytecode } from './dump.ts';
import { formatParseError } from './failures.ts';
import { HELP, type Options, parseOptions } from './options.ts';
import { printErrorLine, printLine } from './output.ts';
import { readProgram } from './programs.ts';
import { runPrograms } from './run.ts';

const PROGRAM_FAILED = 1;
const UNUSABLE_INPUT = 2;

function main(args: string[]): void {
  const options = parseOptions(args);
  if (options.help) return printLine(HELP);
  if (options.version) return printLine(version);
  try {
    runOrDump(options);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    fail(formatParseError(error, options), PROGRAM_FAILED);
  }
}

function runOrDump(options: Options): void {
  // Every file is read first, so that a mistyped name stops the command before anything has run.
  const programs = options.inputs.map((input) => readProgram(input, options.module));
  if (options.dumpAst || options.dumpBytecode) {
    for (const program of programs) {
      if (options.dumpAst) printLine(dumpAst(program));
      if (options.dumpBytecode) printLine(dumpBytecode(program));
    }
    return;
  }
  const failure = runPrograms(programs, options);
  if (failure !== undefined) fail(failure, PROGRAM_FAILED);
}

function fail(message: string, exitCode: number): void {
  printErrorLine(message);
  process.exitCode = exitCode;
}

try {
  main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  fail(`gloss262: ${error.message}`, UNUSABLE_INPUT);
}
