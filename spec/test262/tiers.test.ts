import { expect, test } from 'vitest';
import { TIERS } from './protocol.ts';
import { planRuns } from './tiers.ts';

const shardOf = (args) => args.find((arg) => arg.startsWith('--shard'))?.slice('--shard='.length);

test('with no option, every tier runs everything', () => {
  const runs = planRuns([]);
  expect(runs.map(([tier]) => tier).sort()).toEqual(TIERS.map((tier) => `--tier=${tier}`).sort());
  expect(runs.map(shardOf).filter((shard) => shard && shard !== '1/1')).toEqual([]);
});

test('auto runs whole, and the seed takes each other tier through every share', () => {
  const plans = Array.from({ length: 60 }, (_, seed) => planRuns(['--share=4', `--seed=${seed}`]));
  expect(plans[7]).toEqual(planRuns(['--share=4', '--seed=7']));
  expect(plans[0][0]).toEqual(['--tier=auto']);
  for (let run = 1; run < TIERS.length; run++) {
    const shards = new Set(plans.map((plan) => shardOf(plan[run])));
    expect([...shards].sort()).toEqual(['1/4', '2/4', '3/4', '4/4']);
  }
});

test('only a share of literal leaves out the slow tests', () => {
  const quickTiers = (args) =>
    planRuns(args).flatMap((run) => (run.includes('--quick') ? [run[0]] : []));
  expect(quickTiers(['--share=4'])).toEqual(['--tier=literal']);
  expect(quickTiers([])).toEqual([]);
});

test('a share that is no whole number is refused', () => {
  expect(() => planRuns(['--share=0.5'])).toThrow('--share must be a whole number');
});
