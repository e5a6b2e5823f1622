import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRealm } from '../../host/engine.ts';
import { AgentRecord, Get, Invoke, runInRealm } from '../../../abstract-ops/index.ts';
import { run } from '../../testing.ts';
import { fromUnits, toUnits } from './21.3-math/exact-sum.ts';

test('the clock and random numbers come from the embedder', () => {
  const realm = createRealm(
    new AgentRecord('interpreter', { now: () => 1234.5, random: () => 0.25 }),
  );
  runInRealm(realm, () => {
    expect(Invoke(Get(realm.globalObject, 'Date'), 'now')).toBe(1234);
    expect(Invoke(Get(realm.globalObject, 'Math'), 'random')).toBe(0.25);
  });
});

test('an exact sum of two numbers rounds as addition does', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((n) => n !== 0);
  const property = fc.property(
    finite,
    finite,
    (a, b) => fromUnits(toUnits(a) + toUnits(b)) === a + b,
  );
  fc.assert(property, { numRuns: 2000, seed: 1 });
});

test('digits are laid out as the host lays them out', () => {
  const program = `
    [0, -0, 1.005, -2.5, 9.995, 123456.789, -1e-7, 1e-6, 5e-324, 1e21].flatMap((n) => [
      n.toExponential(),
      ...[1, 2, 7, 100].flatMap((count) => [n.toFixed(count - 1), n.toExponential(count - 1), n.toPrecision(count)]),
    ])`;
  expect(run(program)).toEqual(eval(program));
});

test('the shortcuts of parseInt, max and min keep the odd cases', () => {
  const program = `
    [0, -0, -0.5, 1e-6, 9e-7, 12.9, 1e20, 2 ** 60, 1e21, NaN, -Infinity].flatMap((n) => [
      parseInt(n), parseInt(n, 10), parseInt(n, 16), Math.max(n, -0), Math.min(0, n),
    ])`;
  expect(run(program)).toEqual(eval(program));
});

test('hypot takes more arguments than a host call can', () => {
  expect(run('Math.hypot.apply(null, new Array(10000).fill(3e300))') / 3e302).toBeCloseTo(1, 12);
});

test.each([
  ['1..toFixed(101)', 'RangeError: The number of digits must be from 0 to 100, but got 101'],
  ['1n.toString(1)', 'RangeError: The radix must be from 2 to 36, but got 1'],
  ['BigInt(1.5)', 'RangeError: Cannot convert 1.5 to a BigInt: it is not an integer'],
  ['Math.sumPrecise([1, "2"])', "TypeError: Cannot add '2': it is not a Number"],
  ['Date.prototype.getTime.call({})', 'TypeError: getTime needs a Date, but got #<Object>'],
])('%s says what is wrong', (code, message) => {
  expect(() => run(code)).toThrow(message);
});
