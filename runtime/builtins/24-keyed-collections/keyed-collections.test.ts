import { expect, test } from 'vitest';
import { run } from '../../testing.ts';

test('holes in the source array are read as undefined', () => {
  expect(run('[...new Set([1, , -0, 1])]')).toEqual([1, undefined, 0]);
  expect(run('[...new Map([[, 1], [2]])]')).toEqual([
    [undefined, 1],
    [2, undefined],
  ]);
});

test('the constructors notice a changed array iterator', () => {
  const program = `
    Object.getPrototypeOf([].values()).next = () => ({ done: true });
    [new Set([1]).size, new Map([[1, 2]]).size, new Uint8Array([1]).length]`;
  expect(run(program)).toEqual([0, 0, 0]);
});

test('a pair with a getter can add to the array that is being read', () => {
  const program = `
    const pairs = [[1, 1], { get 0() { pairs.push([3, 3]); return 2; } }];
    [...new Map(pairs).keys()]`;
  expect(run(program)).toEqual([1, 2, 3]);
});

test('an iterator keeps its place through many removals and a clear', () => {
  const program = `
    const map = new Map();
    for (let i = 0; i < 1000; i++) map.set(i, i);
    const keys = map.keys();
    const seen = [keys.next().value];
    for (let i = 0; i < 990; i++) map.delete(i);
    seen.push(keys.next().value);
    map.clear();
    map.set('late', 0);
    seen.push(...keys);
    map.set('too late', 0);
    [seen, keys.next().done]`;
  expect(run(program)).toEqual([[0, 990, 'late'], true]);
});

test.each([
  ['Map()', "Map must be called with 'new'"],
  ['new Map([1])', '1 is not a [key, value] pair'],
  ['new Set().union([1])', '#<Array> is not set-like: its size is not a number'],
  ["new WeakMap().set(Symbol.for('a'), 1)", 'can be a WeakMap key, not Symbol(a)'],
  ['Map.prototype.has.call(new Set())', 'has needs a Map, but got #<Set>'],
])('%s says what is wrong', (program, message) => {
  expect(() => run(program)).toThrow(message);
});
