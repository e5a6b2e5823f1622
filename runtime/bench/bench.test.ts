import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TestCommand } from '../cli/testing.ts';
import { formatRow, meansOf, ratioOf } from './report.ts';
import { median } from './statistics.ts';
import { WORKLOADS } from './workloads.ts';

describe('workloads', () => {
  let command;
  beforeAll(async () => void (command = await TestCommand.build()));
  afterAll(() => command.remove());

  function runOnce(name, sabotage = '') {
    const source = WORKLOADS.find((workload) => workload.name === name).source();
    return command.run(['-', '-e', sabotage, '-p', 'runRound(); finishRounds(); "done"'], source);
  }

  test.each(WORKLOADS.map(({ name }) => name))('%s passes its own checks', (name) => {
    expect(runOnce(name)).toEqual({ status: 0, stdout: 'done\n', stderr: '' });
  });

  test.each([
    ['deltablue', 'Plan.prototype.execute = function () {}', 'Chain test failed'],
    ['splay', 'kSplayTreeSize++', 'Splay tree has wrong size'],
    ['navier-stokes', 'solver.update = function () {}', 'checksum failed'],
  ])('%s notices a wrong result', (name, sabotage, message) => {
    const { status, stderr } = runOnce(name, sabotage);
    expect(status).toBe(1);
    expect(stderr).toContain(message);
  });
});

describe('report', () => {
  const timing = (first, warm) => ({ first, warm, rounds: [] });

  test('medians', () => {
    expect([median([9, 10, 1]), median([4, 1, 20, 3])]).toEqual([9, 3.5]);
  });

  test('means are geometric, and an engine that failed has none', () => {
    const means = meansOf([
      { gloss262: timing(100, 20), quickjs: timing(10, 10), sval: timing(1, 1) },
      { gloss262: timing(400, 80), quickjs: timing(40, 40), sval: { error: 'Wrong' } },
    ]);
    expect(ratioOf(means, 'gloss262')).toBeCloseTo(2);
    expect(ratioOf(means, 'sval')).toBeUndefined();
    expect(formatRow('mean', means).replace(/ +/g, ' ')).toBe(
      'mean 200 40 2.00× 20 20 1.00× failed',
    );
  });
});
