// The command's arguments.
import { parseArgs } from 'node:util';
import { type Tier, TIERS } from '../../abstract-ops/index.ts';
import { IsWellFormedLanguageTag } from '../../intl/6-identifiers/index.ts';
import { resolveTimeZone } from '../../intl/time-zones/index.ts';
import type { Limits } from '../api/limits.ts';
import { CommandError } from './command-error.ts';

export const HELP = `Usage: gloss262 [options] [FILE...]
       gloss262 compile [-m] FILE [-o FILE.gbc]
       gloss262 disassemble [-m] FILE...
       gloss262 explain [options] FILE

Runs JavaScript. Files and code run in the order given, in one realm.
A FILE of - is standard input. With nothing to run, it starts a REPL on a
terminal, and otherwise runs standard input.

compile saves a program's bytecode in a file that starts faster, and is run like
any other. disassemble prints the bytecode. explain prints the steps of the
specification that a program takes: see gloss262 explain --help. To run a file
with one of these names, write ./compile or the like.

  -e, --eval CODE    Run CODE
  -p, --print CODE   Run CODE and print its value
  -m, --module       Run everything as a module (a .mjs file always is one)
  -o, --output FILE  Where compile writes (default: the source's name, with .gbc)
      --timeout MS   Stop after MS milliseconds (in the REPL, for each input)
      --max-steps N  Stop after N steps (likewise)
      --max-retained-bytes N
                     Stop if the program keeps more than about N bytes alive
      --tier TIER    auto (the default), compiled, interpreter, spec, or literal
      --time-zone ZONE
                     Europe/Paris, +05:30 or the like (default: this computer's)
      --locale TAG   pl, en-GB or the like, for Intl (default: this computer's)
      --dump-ast     Print the ESTree syntax tree as JSON instead of running
      --dump-host-code
                     Print the host JavaScript that is made while the program runs
      --dump-bytecode
                     Print the bytecode instead of running
      --test262      Add the globals print and $262, and allow unhandled rejections
  -h, --help         Print this text
  -v, --version      Print the version

Environment:
  NO_COLOR, FORCE_COLOR  Turn colours off, or on
  GLOSS262_HISTORY       The REPL's history file (~/.gloss262_history), or empty for none

The exit code is 1 if the program fails, 2 if an argument or a file is unusable,
and 124 if a limit is passed.`;

export type Flags = Readonly<Record<string, { type: 'string' | 'boolean'; short?: string }>>;

const FLAGS: Flags = {
  eval: { type: 'string', short: 'e' },
  print: { type: 'string', short: 'p' },
  module: { type: 'boolean', short: 'm' },
  output: { type: 'string', short: 'o' },
  timeout: { type: 'string' },
  'max-steps': { type: 'string' },
  'max-retained-bytes': { type: 'string' },
  tier: { type: 'string' },
  'time-zone': { type: 'string' },
  locale: { type: 'string' },
  'dump-ast': { type: 'boolean' },
  'dump-bytecode': { type: 'boolean' },
  'dump-host-code': { type: 'boolean' },
  test262: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
};

export interface Input {
  readonly sort: 'file' | 'eval' | 'print';
  /** The file's path, or the code. */
  readonly argument: string;
}

export interface Options {
  readonly inputs: readonly Input[];
  readonly module: boolean;
  /** Whether to write a compiled file instead of running, and where. */
  readonly compile: boolean;
  readonly output?: string;
  readonly tier: Tier;
  /** Absent for the host's own. */
  readonly timeZone?: string;
  /** Absent for the host's own. */
  readonly locale?: string;
  readonly limits: Limits;
  readonly dumpAst: boolean;
  readonly dumpBytecode: boolean;
  readonly dumpHostCode: boolean;
  readonly test262: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

/** @throws {CommandError} */
export function parseOptions(args: string[]): Options {
  // Strict parsing would refuse code that starts with a dash, as in `-p -1`.
  const { values, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const inputs: Input[] = [];
  for (const token of tokens) {
    if (token.kind === 'positional') inputs.push({ sort: 'file', argument: token.value });
    if (token.kind !== 'option') continue;
    const { name, value } = token;
    checkFlag(FLAGS, token);
    if (name === 'eval' || name === 'print') inputs.push({ sort: name, argument: value! });
  }
  const subcommand = takeSubcommand(inputs, args);
  if ('output' in values && subcommand !== 'compile') throw usageError('-o is only for compile');

  const tier = TIERS.find((name) => name === (values.tier ?? 'auto'));
  if (tier === undefined) {
    throw usageError(`There is no tier '${values.tier}'. Choose from ${TIERS.join(', ')}`);
  }
  const has = (flag: string): boolean => flag in values;
  if (has('module') && has('print')) {
    throw usageError('-p cannot be used with --module, as a module has no value. Use -e');
  }
  return {
    inputs,
    tier,
    timeZone: parseTimeZone(values['time-zone']),
    locale: parseLocale(values.locale),
    limits: {
      timeMs: parseLimit('--timeout', values.timeout),
      steps: parseLimit('--max-steps', values['max-steps']),
      retainedBytes: parseLimit('--max-retained-bytes', values['max-retained-bytes']),
    },
    module: has('module'),
    compile: subcommand === 'compile',
    output: values.output as string | undefined,
    dumpAst: has('dump-ast'),
    dumpBytecode: has('dump-bytecode') || subcommand === 'disassemble',
    dumpHostCode: has('dump-host-code'),
    test262: has('test262'),
    help: has('help'),
    version: has('version'),
  };
}

/** The first input may name a subcommand, unless it comes after `--`. */
function takeSubcommand(inputs: Input[], args: string[]): string | undefined {
  if (inputs[0]?.sort !== 'file') return undefined;
  const { argument } = inputs[0];
  if (argument !== 'compile' && argument !== 'disassemble') return undefined;
  if (args.slice(0, args.indexOf(argument)).includes('--')) return undefined;
  inputs.shift();
  if (inputs.length > 0 || args.includes('--help') || args.includes('-h')) return argument;
  throw usageError(`${argument} needs a file. To run a file of that name, write ./${argument}`);
}

export function checkFlag(
  flags: Flags,
  token: { name: string; rawName: string; value?: string },
): void {
  const { name, rawName: asTyped, value } = token;
  if (!Object.hasOwn(flags, name)) throw usageError(`Unknown option ${asTyped}`);
  const needsValue = flags[name].type === 'string';
  if (needsValue && value === undefined) throw usageError(`${asTyped} needs a value`);
  if (!needsValue && value !== undefined) throw usageError(`${asTyped} takes no value`);
}

export function parseLimit(flag: string, text: string | boolean | undefined): number | undefined {
  if (text === undefined) return undefined;
  const limit = Number(text);
  if (Number.isSafeInteger(limit) && limit > 0) return limit;
  throw usageError(`${flag} needs a whole number above 0, but got '${text}'`);
}

export function parseTimeZone(text: string | boolean | undefined): string | undefined {
  if (text === undefined) return undefined;
  const timeZone = resolveTimeZone(String(text));
  if (timeZone !== undefined) return timeZone;
  throw usageError(
    `There is no time zone '${text}'. Give a name such as Europe/Paris, or an offset such as +05:30`,
  );
}

export function parseLocale(text: string | boolean | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (IsWellFormedLanguageTag(String(text))) return String(text);
  throw usageError(`--locale needs a language tag such as pl or en-GB, but got '${text}'`);
}

export function usageError(reason: string): CommandError {
  return new CommandError(`${reason}.\nRun 'gloss262 --help' for the options.`);
}
