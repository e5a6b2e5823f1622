// Which part of the suite each tier runs, when all the tiers are tested in one command.
import { createHash } from 'node:crypto';
import { parseArgs } from 'node:util';
import { MOST_SHARDS, wholeNumber } from './options.ts';
import { TIERS } from './protocol.ts';

export const USAGE = `Usage: npm run test262:tiers -- [OPTION...]

Runs the whole of test262 in every tier.

  --share N    run one test in N in each tier but auto, which still runs them all;
               literal then leaves out the tests that are listed as slow in it
  --seed TEXT  chooses which tests those are; the same seed chooses the same ones`;

/** The arguments of each run of the runner, or undefined if help was asked for. */
export function planRuns(args: string[]): string[][] | undefined {
  const { values } = parseArgs({
    args,
    options: {
      share: { type: 'string', default: '1' },
      seed: { type: 'string', default: '' },
      help: { type: 'boolean', default: false },
    },
  });
  if (values.help) return undefined;
  const count = wholeNumber('--share', values.share, MOST_SHARDS);
  const first = createHash('sha256').update(values.seed).digest().readUInt32BE();
  // The tiers take neighbouring shards, so that together they see more of the suite.
  const shares = TIERS.filter((tier) => tier !== 'auto').map((tier, position) => [
    `--tier=${tier}`,
    `--shard=${((first + position) % count) + 1}/${count}`,
    ...(tier === 'literal' && count > 1 ? ['--quick'] : []),
  ]);
  return [['--tier=auto'], ...shares];
}
