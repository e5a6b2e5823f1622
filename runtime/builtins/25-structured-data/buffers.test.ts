import { expect, test } from 'vitest';
import {
  AgentRecord,
  createRealm,
  runInRealm,
  runJobs,
  runSource,
  SourceText,
} from '../../host/engine.ts';
import { run } from '../../testing.ts';

/** A realm whose clock moves only when the test says so. */
function realmWithClock(hooks = {}) {
  const clock = { time: 0 };
  const realm = createRealm(
    new AgentRecord('interpreter', {
      now: () => clock.time,
      monotonicNow: () => clock.time,
      ...hooks,
    }),
  );
  return {
    clock,
    evaluate: (code: string) =>
      runInRealm(realm, () => runSource(new SourceText(code, 'test.js'), realm)),
    runJobs: () => runInRealm(realm, runJobs),
  };
}

const CELLS = 'var cells = new Int32Array(new SharedArrayBuffer(8));';

test('bytes that were cut off come back as zeros', () => {
  const program = `
    const buffer = new ArrayBuffer(8, { maxByteLength: 16 });
    const bytes = new Uint8Array(buffer).fill(1);
    buffer.resize(9);
    bytes[8] = 1;
    buffer.resize(6);
    buffer.resize(10);
    bytes.join('')`;
  expect(run(program)).toBe('1111110000');
});

test('an atomic operation refuses an element that a resize has cut in two', () => {
  const program = `
    const buffer = new ArrayBuffer(8, { maxByteLength: 8 });
    Atomics.add(new Int32Array(buffer), 1, { valueOf: () => buffer.resize(6) })`;
  expect(() => run(program)).toThrow('RangeError: The buffer of #<Int32Array> has shrunk');
});

test('asynchronous waiters are notified oldest first, and the rest time out', () => {
  const { clock, evaluate, runJobs } = realmWithClock();
  evaluate(`${CELLS}
    var log = [];
    for (const [name, index, timeout] of [['a', 0, 500], ['b', 1, 20], ['c', 0, 10]]) {
      Atomics.waitAsync(cells, index, 0, timeout).value.then((result) => log.push(name + ' ' + result));
    }`);
  expect(evaluate('Atomics.notify(cells, 0, 1)')).toBe(1);
  expect(runJobs()).toBe(10);
  clock.time = 20;
  // The notified waiter's timeout no longer keeps the embedder waiting.
  expect(runJobs()).toBeUndefined();
  expect(evaluate('log.join()')).toBe('a ok,c timed-out,b timed-out');
  expect(evaluate('Atomics.notify(cells, 0)')).toBe(0);
});

test('a blocking wait times out even if the clock stands still', () => {
  const { evaluate } = realmWithClock();
  expect(evaluate(`${CELLS} Atomics.wait(cells, 0, 0, 15)`)).toBe('timed-out');
  expect(evaluate('Atomics.wait(cells, 0, 1)')).toBe('not-equal');
});

test('the embedder can stop an endless wait, which then leaves no waiter behind', () => {
  let grants = 0;
  const { evaluate } = realmWithClock({
    grantSteps() {
      if (++grants === 3) throw new Error('stopped');
      return 1_000_000;
    },
  });
  expect(() => evaluate(`${CELLS} Atomics.wait(cells, 0, 0)`)).toThrow('stopped');
  expect(evaluate('Atomics.notify(cells, 0)')).toBe(0);
});
