import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TestCommand } from '../packaging/test-command.ts';
import { ENGINES } from './engines.ts';
import { formatRow, meansOf, ratioOf } from './report.ts';
import { median } from './statistics.ts';
import { WORKLOADS } from './workloads.ts';
import { MODERN } from './workloads/modern.ts';
import { OCTANE } from './workloads/octane.ts';

const sourceOf = (name) => WORKLOADS.find((workload) => workload.name === name).source();

describe('workloads', () => {
  let command;
  beforeAll(async () => void (command = await TestCommand.build()));
  afterAll(() => command.remove());

  function runOnce(name, sabotage = '') {
    return command.run(
      ['-', '-e', `${sabotage}; runRound()`, '-p', 'finishRounds(); "done"'],
      sourceOf(name),
    );
  }

  // The rest of Octane takes too long for a test.
  test.each([...OCTANE.slice(0, 8), ...MODERN].map(({ name }) => name))(
    '%s passes its own checks',
    (name) => {
      expect(runOnce(name)).toEqual({ status: 0, stdout: 'done\n', stderr: '' });
    },
  );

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

describe('checks', () => {
  test.each([
    ['marked', 'marked = { parse: (text) => text }', 'where Node has'],
    ['box2d', 'Box2D.Dynamics.b2World.prototype.Step = () => {}', 'Only 0 boxes fell'],
    ['classes', 'Math.abs = () => 0', 'Wrong'],
    ['async', '', 'Rounds left unfinished: 1'],
  ])('%s notices a wrong or missing result', (name, sabotage, message) => {
    const script = `${sourceOf(name)}\n;${sabotage}; runRound(); finishRounds()`;
    expect(() => runInNewContext(script)).toThrow(message);
  });

  test.each(['quickjs', 'node', 'sval'])('%s drains its jobs', async (name) => {
    const realm = (await ENGINES.find((engine) => engine.name === name).load())();
    realm.evaluate('var done = false; Promise.resolve().then(() => 0).then(() => { done = true })');
    const check = () => realm.evaluate('if (!done) throw new Error("Pending")');
    expect(check).toThrow('Pending');
    await realm.drainJobs();
    expect(check).not.toThrow();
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
      'mean 200 10.00× 40 2.00× 20 1.00× 20 1.00× failed',
    );
  });

  test('peak memory follows the times', () => {
    const row = { node: { ...timing(30, 20), peakMemory: 63.8 } };
    expect(formatRow('splay', row).replace(/ +/g, ' ')).toBe('splay 30 20 64');
  });
});
