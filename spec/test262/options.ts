import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { UserError } from '../project.ts';
import { TIERS, type Tier } from './protocol.ts';
import { GROUPS, type Group } from './suite.ts';

/** Far above what the slowest test needs, so that a busy machine gives the same results. */
const DEFAULT_TIME_LIMIT_SECONDS = 120;
const LONGEST_TIME_LIMIT_SECONDS = 86_400;
const MOST_JOBS = 1024;
export const MOST_SHARDS = 10_000;
const MERGE_OPTIONS = ['merge', 'update', 'json', 'verbose'];

export const USAGE = `Usage: npm run test262 -- [OPTION...] [PATH or GLOB...]
       npm run test262 -- --merge FILE... [--update] [--json] [--verbose]

Paths are relative to test262's test/ folder. With none, every test runs.

  --group NAME       only this group, of ${GROUPS.join(', ')}; may be repeated
  --section CLAUSE   only this clause, with a table of its subclauses: a number (23.1) or an id,
                     after TEXT: outside ECMA-262 (ecma402:11); may be repeated
  --shard I/N        only part I of N of the chosen tests
  --tier NAME        ${TIERS.join(', ')} (default: auto)
  --quick            leave out the tests that are listed as slow in the literal tier
  --jobs N           worker threads (default: one per core)
  --timeout SECONDS  time limit for one file (default: ${DEFAULT_TIME_LIMIT_SECONDS})
  --verbose          print every failure, and not only the changes
  --json             print the run as JSON, and nothing else
  --merge            run nothing, and report on the shards whose JSON is in the files
  --update           record the results of the tests that ran
  --coverage         run the traced build in the literal tier, and count the steps that are reached;
                     the whole suite records them, and with --update a part adds to the record`;

/** One of `count` equal parts of a run, counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface Options {
  patterns: string[];
  groups: Group[];
  sections: string[];
  shard: Shard;
  /** The files of the shards to report on, instead of running tests. */
  merge?: string[];
  tier: Tier;
  quick: boolean;
  jobs: number;
  timeLimitSeconds: number;
  verbose: boolean;
  json: boolean;
  update: boolean;
  coverage: boolean;
  help: boolean;
}

export function parseOptions(args: string[]): Options {
  const { values, positionals, tokens } = parseArgs({
    args,
    tokens: true,
    allowPositionals: true,
    options: {
      group: { type: 'string', multiple: true, default: [...GROUPS] },
      section: { type: 'string', multiple: true, default: [] },
      shard: { type: 'string', default: '1/1' },
      merge: { type: 'boolean', default: false },
      json: { type: 'boolean', default: false },
      tier: { type: 'string' },
      quick: { type: 'boolean', default: false },
      coverage: { type: 'boolean', default: false },
      jobs: { type: 'string', default: String(availableParallelism()) },
      timeout: { type: 'string', default: String(DEFAULT_TIME_LIMIT_SECONDS) },
      verbose: { type: 'boolean', default: false },
      update: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  if (values.merge && !values.help) {
    const given = tokens.flatMap((token) => (token.kind === 'option' ? [token.name] : []));
    const misplaced = given.find((name) => !MERGE_OPTIONS.includes(name));
    if (misplaced) throw new UserError(`--merge runs no tests, so it takes no --${misplaced}.`);
    if (positionals.length === 0) throw new UserError('--merge needs the files of the shards.');
  }
  const { coverage, tier = coverage ? 'literal' : 'auto' } = values;
  if (coverage && tier !== 'literal' && tier !== 'spec') {
    throw new UserError('--coverage needs the literal or the spec tier, as the others skip steps.');
  }
  return {
    coverage,
    patterns: values.merge ? [] : positionals,
    sections: values.section,
    shard: parseShard(values.shard),
    merge: values.merge ? positionals : undefined,
    json: values.json,
    groups: values.group.map((group) => oneOf('--group', group, GROUPS)),
    tier: oneOf('--tier', tier, TIERS),
    quick: values.quick,
    jobs: wholeNumber('--jobs', values.jobs, MOST_JOBS),
    timeLimitSeconds: wholeNumber('--timeout', values.timeout, LONGEST_TIME_LIMIT_SECONDS),
    verbose: values.verbose,
    update: values.update,
    help: values.help,
  };
}

function parseShard(value: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(value) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new UserError(`--shard must be I/N, with 1 ≤ I ≤ N ≤ ${MOST_SHARDS}, not "${value}".`);
}

function oneOf<T extends string>(option: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((known) => known === value);
  if (choice !== undefined) return choice;
  throw new UserError(`${option} must be one of ${choices.join(', ')}, not "${value}".`);
}

export function wholeNumber(option: string, value: string, largest: number): number {
  if (/^[1-9]\d*$/.test(value) && Number(value) <= largest) return Number(value);
  throw new UserError(`${option} must be a whole number from 1 to ${largest}, not "${value}".`);
}
