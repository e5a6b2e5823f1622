import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { UserError } from '../project.ts';

const DEFAULT_SEED = '1';
const DEFAULT_TIME_LIMIT_SECONDS = 120;
const LONGEST_TIME_LIMIT_SECONDS = 86_400;
const MOST_JOBS = 1024;
const LARGEST_SAMPLE = 1_000_000;

export const USAGE = `Usage: npm run test262:harness -- [OPTION...] [PATH or GLOB...]

Runs tests through test262-harness against the gloss262 command, and through the
project's own runner, and lists those on which the two disagree.
Paths are relative to test262's test/ folder.

  --sample N         draw N of the tests, as many from each group as from the others
  --seed TEXT        which draw (default: ${DEFAULT_SEED})
  --json FILE        keep test262-harness's results, as its JSON reporter writes them
  --jobs N           tests at a time (default: one per core)
  --timeout SECONDS  time limit for one test (default: ${DEFAULT_TIME_LIMIT_SECONDS})`;

export interface Options {
  patterns: string[];
  sampleSize?: number;
  seed: string;
  jsonFile?: string;
  jobs: number;
  timeLimitSeconds: number;
  help: boolean;
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      sample: { type: 'string' },
      seed: { type: 'string' },
      json: { type: 'string' },
      jobs: { type: 'string', default: String(availableParallelism()) },
      timeout: { type: 'string', default: String(DEFAULT_TIME_LIMIT_SECONDS) },
      help: { type: 'boolean', default: false },
    },
  });
  const { sample, seed, help } = values;
  if (sample === undefined && !help) {
    if (seed !== undefined) throw new UserError('--seed has no effect without --sample.');
    // At a process or two for each test, the whole suite is not something to start by accident.
    if (positionals.length === 0) {
      throw new UserError(`Name some tests, or draw some with --sample.\n\n${USAGE}`);
    }
  }
  return {
    patterns: positionals,
    sampleSize: sample === undefined ? undefined : wholeNumber('--sample', sample, LARGEST_SAMPLE),
    seed: seed ?? DEFAULT_SEED,
    jsonFile: values.json,
    jobs: wholeNumber('--jobs', values.jobs, MOST_JOBS),
    timeLimitSeconds: wholeNumber('--timeout', values.timeout, LONGEST_TIME_LIMIT_SECONDS),
    help,
  };
}

function wholeNumber(option: string, value: string, largest: number): number {
  if (/^[1-9]\d*$/.test(value) && Number(value) <= largest) return Number(value);
  throw new UserError(`${option} must be a whole number from 1 to ${largest}, not "${value}".`);
}
