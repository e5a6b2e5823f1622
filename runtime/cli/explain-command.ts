// `gloss262 explain`. The launcher loads it, with the traced engine, in place of the usual command.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CompiledFileError } from '../../compiler/bytecode/file/error.ts';
import { provideEveryLocale } from '../../intl/locale-data/store.ts';
import { formatExplanation } from '../explain/format.ts';
import { DEFAULT_MAX_ENTRIES, DEFAULT_TIME_MS, settingsFor } from '../explain/options.ts';
import { checkLine, runTraced } from '../explain/run.ts';
import { LOCALE_FOLDER } from './built-files.ts';
import { usesColors } from './colors.ts';
import { CommandError } from './command-error.ts';
import { EXIT_CODES } from './exit-codes.ts';
import { fileLoader } from './file-loader.ts';
import { localeFileReader } from './locale-files.ts';
import { hostLocale } from './locale.ts';
import {
  checkFlag,
  type Flags,
  type Input,
  parseLimit,
  parseLocale,
  parseTimeZone,
  usageError,
} from './options.ts';
import { printErrorLine, printLine, STDOUT } from './output.ts';
import { readProgram } from './programs.ts';
import { SpecSentences } from './spec-sentences.ts';
import { hostTimeZone } from './time-zone.ts';
import { provideHeapGauge } from '../api/memory/host-heap.ts';
import { nodeHeapGauge } from './heap-gauge.ts';

const HELP = `Usage: gloss262 explain [options] FILE
       gloss262 explain [options] -e CODE

Runs a program, and prints the steps of the specification that it takes.
Without --depth or --only it prints an overview, with routine work folded away.

  -e, --eval CODE      Explain CODE. A FILE of - is standard input
  -m, --module         Run it as a module (a .mjs file always is one)
      --line N         Explain only what line N does
      --depth N        Show every step, for N levels of operations, or all
      --only SECTION   Show only this section's operations, at any depth:
                       7.1, ecma402:17, a clause's id, or a name such as ToPrimitive
      --spec           Quote the specification under each step. It needs the texts,
                       in the folder that GLOSS262_SOURCES names
      --max-entries N  Cut the trace at N entries (default: ${DEFAULT_MAX_ENTRIES})
      --json           Print the trace, the output and the outcome as JSON
      --timeout MS     Stop the program after MS milliseconds (default: ${DEFAULT_TIME_MS})
      --max-steps N    Stop it after N steps
      --max-retained-bytes N
                       Stop it if it keeps more than about N bytes alive
      --time-zone ZONE
      --locale TAG     As for gloss262 itself
  -h, --help           Print this text`;

const FLAGS: Flags = {
  eval: { type: 'string', short: 'e' },
  module: { type: 'boolean', short: 'm' },
  depth: { type: 'string' },
  only: { type: 'string' },
  line: { type: 'string' },
  spec: { type: 'boolean' },
  'max-entries': { type: 'string' },
  json: { type: 'boolean' },
  timeout: { type: 'string' },
  'max-steps': { type: 'string' },
  'max-retained-bytes': { type: 'string' },
  'time-zone': { type: 'string' },
  locale: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
};

const CODES_BY_OUTCOME = {
  completed: 0,
  threw: EXIT_CODES.programFailed,
  stopped: EXIT_CODES.limitPassed,
};

function parseDepth(text: string | boolean | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (text === 'all') return Infinity;
  if (/^\d+$/.test(String(text))) return Number(text);
  throw usageError(`--depth needs a whole number or all, but got '${text}'`);
}

function parseLine(text: string | boolean | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,14}$/.test(String(text))) return Number(text);
  throw usageError(`--line needs a whole number from 1 up, but got '${text}'`);
}

/** The library's complaint about an option is a mistake in the command line. */
function checked<Result>(steps: () => Result): Result {
  try {
    return steps();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw usageError(error.message);
  }
}

/** Gives the exit code. */
function main(args: string[]): number {
  const { values, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const inputs: Input[] = [];
  for (const token of tokens) {
    if (token.kind === 'positional') inputs.push({ sort: 'file', argument: token.value });
    if (token.kind !== 'option') continue;
    checkFlag(FLAGS, token);
    if (token.name === 'eval') inputs.push({ sort: 'eval', argument: token.value! });
  }
  if (values.help) {
    printLine(HELP);
    return 0;
  }
  if (inputs.length !== 1) throw usageError('explain needs one file, or code after -e');
  if (values.spec && values.json)
    throw usageError('--spec adds to the text, so it cannot go with --json');
  const sentences = values.spec ? new SpecSentences(process.env) : undefined;
  const settings = checked(() =>
    settingsFor({
      line: parseLine(values.line),
      depth: parseDepth(values.depth),
      only: values.only as string | undefined,
      maxEntries: parseLimit('--max-entries', values['max-entries']),
      limits: {
        timeMs: parseLimit('--timeout', values.timeout),
        steps: parseLimit('--max-steps', values['max-steps']),
        retainedBytes: parseLimit('--max-retained-bytes', values['max-retained-bytes']),
      },
    }),
  );
  const timeZone = parseTimeZone(values['time-zone']);
  const locale = parseLocale(values.locale);
  const hooks = {
    timeZone: () => timeZone ?? hostTimeZone(),
    locale: () => locale ?? hostLocale(),
  };
  const { source, isModule } = readProgram(inputs[0], values.module === true);
  checked(() => checkLine(source, settings.line));
  const explanation = runTraced(source, { ...settings, isModule, hooks, loader: fileLoader });
  if (settings.line !== undefined && explanation.trace.length === 0) {
    printErrorLine(`gloss262: there is nothing to show for line ${settings.line}`);
  }
  const format = { colors: usesColors(STDOUT), sentencesOf: sentences?.of };
  printLine(values.json ? JSON.stringify(explanation) : formatExplanation(explanation, format));
  return CODES_BY_OUTCOME[explanation.outcome.type];
}

provideEveryLocale(localeFileReader(fileURLToPath(new URL(LOCALE_FOLDER, import.meta.url))));
provideHeapGauge(nodeHeapGauge());

try {
  process.exitCode = main(process.argv.slice(3));
} catch (error) {
  if (!(error instanceof CommandError || error instanceof CompiledFileError)) throw error;
  printErrorLine(
    `gloss262: ${error.message.replace('gloss262 --help', 'gloss262 explain --help')}`,
  );
  process.exitCode = EXIT_CODES.unusableInput;
}
