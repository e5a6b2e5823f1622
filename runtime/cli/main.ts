// The `gloss262` command.
import { fileURLToPath } from 'node:url';
import { CompiledFileError } from '../../compiler/bytecode/file/error.ts';
import { provideEveryLocale } from '../../intl/locale-data/store.ts';
import { version } from '../api/index.ts';
import { LimitError } from '../api/limits.ts';
import { ParseError } from '../host/engine.ts';
import { AgentError } from './agents/main-agent.ts';
import { isStartedAgent, runStartedAgent } from './agents/started-agent.ts';
import { LOCALE_FOLDER } from './built-files.ts';
import { isTerminal } from './colors.ts';
import { CommandError } from './command-error.ts';
import { compileToFile } from './compile.ts';
import { dumpAst, dumpBytecode } from './dump.ts';
import { EXIT_CODES } from './exit-codes.ts';
import { formatLimit, formatParseError } from './failures.ts';
import { localeFileReader } from './locale-files.ts';
import { HELP, type Input, type Options, parseOptions, usageError } from './options.ts';
import { printErrorLine, printLine } from './output.ts';
import { readProgram } from './programs.ts';
import { historyPath, Repl } from './repl/repl.ts';
import { openTerminal } from './repl/terminal.ts';
import { runPrograms } from './run.ts';
import { STDIN } from './source-file.ts';
import { provideHeapGauge } from '../api/memory/host-heap.ts';
import { nodeHeapGauge } from './heap-gauge.ts';

const STANDARD_INPUT: Input = { sort: 'file', argument: '-' };

function main(args: string[]): void {
  const options = parseOptions(args);
  if (options.help) return printLine(HELP);
  if (options.version) return printLine(version);
  if (options.inputs.length === 0 && isTerminal(STDIN)) return startRepl(options);
  try {
    if (options.compile) compileToFile(options);
    else runOrDump(options);
  } catch (error) {
    if (error instanceof LimitError)
      return fail(formatLimit(error, options), EXIT_CODES.limitPassed);
    if (error instanceof AgentError)
      return fail(`Error: ${error.message}`, EXIT_CODES.programFailed);
    if (!(error instanceof ParseError)) throw error;
    fail(formatParseError(error, options), EXIT_CODES.programFailed);
  }
}

function startRepl(options: Options): void {
  if (options.module || options.dumpAst || options.dumpBytecode) {
    throw usageError('--module and the dumps need a program. Name a file, or give code with -e');
  }
  new Repl(options, openTerminal(), historyPath(process.env)).start();
}

function runOrDump(options: Options): void {
  const inputs = options.inputs.length > 0 ? options.inputs : [STANDARD_INPUT];
  // Every file is read first, so that a mistyped name stops the command before anything has run.
  const programs = inputs.map((input) => readProgram(input, options.module));
  if (options.dumpAst || options.dumpBytecode) {
    for (const program of programs) {
      if (options.dumpAst) printLine(dumpAst(program));
      if (options.dumpBytecode) printLine(dumpBytecode(program));
    }
    return;
  }
  const failure = runPrograms(programs, options);
  if (failure !== undefined) fail(failure, EXIT_CODES.programFailed);
}

function fail(message: string, exitCode: number): void {
  printErrorLine(message);
  process.exitCode = exitCode;
}

provideEveryLocale(localeFileReader(fileURLToPath(new URL(LOCALE_FOLDER, import.meta.url))));
provideHeapGauge(nodeHeapGauge());

try {
  if (isStartedAgent()) runStartedAgent();
  else main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof CommandError || error instanceof CompiledFileError)) throw error;
  fail(`gloss262: ${error.message}`, EXIT_CODES.unusableInput);
}
