import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { UserError } from '../project.ts';
import { TIERS, type Tier } from './protocol.ts';
import { GROUPS, type Group } from './suite.ts';

/** Far above what the slowest test needs, so that a busy machine gives the same results. */
const DEFAULT_TIME_LIMIT_SECONDS = 120;
const LONGEST_TIME_LIMIT_SECONDS = 86_400;
const MOST_JOBS = 1024;

export const USAGE = `Usage: npm run test262 -- [OPTION...] [PATH or GLOB...]

Paths are relative to test262's test/ folder. With none, every test runs.

  --group NAME       only this group, of ${GROUPS.join(', ')}; may be repeated
  --tier NAME        ${TIERS.join(' or ')} (default: interpreter)
  --jobs N           worker threads (default: one per core)
  --timeout SECONDS  time limit for one file (default: ${DEFAULT_TIME_LIMIT_SECONDS})
  --verbose          print every failure, and not only the changes
  --update           record the results of the tests that ran`;

export interface Options {
  patterns: string[];
  groups: Group[];
  tier: Tier;
  jobs: number;
  timeLimitSeconds: number;
  verbose: boolean;
  update: boolean;
  help: boolean;
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      group: { type: 'string', multiple: true, default: [...GROUPS] },
      tier: { type: 'string', default: 'interpreter' },
      jobs: { type: 'string', default: String(availableParallelism()) },
      timeout: { type: 'string', default: String(DEFAULT_TIME_LIMIT_SECONDS) },
      verbose: { type: 'boolean', default: false },
      update: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  return {
    patterns: positionals,
    groups: values.group.map((group) => oneOf('--group', group, GROUPS)),
    tier: oneOf('--tier', values.tier, TIERS),
    jobs: wholeNumber('--jobs', values.jobs, MOST_JOBS),
    timeLimitSeconds: wholeNumber('--timeout', values.timeout, LONGEST_TIME_LIMIT_SECONDS),
    verbose: values.verbose,
    update: values.update,
    help: values.help,
  };
}

function oneOf<T extends string>(option: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((known) => known === value);
  if (choice !== undefined) return choice;
  throw new UserError(`${option} must be one of ${choices.join(', ')}, not "${value}".`);
}

function wholeNumber(option: string, value: string, largest: number): number {
  if (/^[1-9]\d*$/.test(value) && Number(value) <= largest) return Number(value);
  throw new UserError(`${option} must be a whole number from 1 to ${largest}, not "${value}".`);
}
