import { expect, test } from 'vitest';
import { KeyMap, KeySet } from './index.ts';

const stem = 'x'.repeat(2 ** 14);
const many = (make) => Array.from({ length: 30 }, (_, index) => make(index));
const KEYS = [
  ...[
    0,
    -0,
    1,
    -1,
    2 ** 31 - 1,
    -(2 ** 31),
    2 ** 31,
    2 ** 53,
    0.5,
    5e-324,
    NaN,
    Infinity,
    -Infinity,
  ],
  ...[0n, 1n, -1n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n), -(2n ** 63n) - 1n],
  ...['', '0', '1', stem.slice(1), undefined, null, true, Symbol(), {}],
  ...many((index) => BigInt(index - 15) << 64n),
  ...many((index) => stem + index),
];

test('a KeyMap behaves as a Map does', () => {
  const [ours, model] = [new KeyMap(), new Map()];
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let turn = 0; turn < 2000; turn++) {
    const key = KEYS[random(KEYS.length)];
    expect([ours.has(key), ours.get(key)]).toEqual([model.has(key), model.get(key)]);
    if (turn === 1000) for (const map of [ours, model]) map.clear();
    if (random(3) === 0) expect(ours.delete(key)).toBe(model.delete(key));
    else for (const map of [ours, model]) map.set(key, turn);
    expect(ours.size).toBe(model.size);
  }
  const visited = [];
  ours.forEach((item, key) => visited.push([key, item]));
  expect(visited).toEqual([...model]);
  expect([...new KeySet(KEYS)]).toEqual([...new Set(KEYS)]);
});

const storedKeys = (keys) => [...Map.prototype.keys.call(KeyMap.from(keys.map((key) => [key, 0])))];

test.each([[7], [0.1], [7n]])('the host is not given the key %s', (key) => {
  expect(storedKeys([key])).not.toEqual([key]);
});

test('the host is given only a few keys that it would not hash whole', () => {
  const stored = storedKeys([...many((i) => stem + i), ...many((i) => BigInt(i + 1) << 64n)]);
  expect(stored.filter((key) => typeof key !== 'object')).toHaveLength(8);
});

test('a fraction whose partner would be an integer stays apart from every integer', () => {
  const [secret] = storedKeys([0]);
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, 1);
  bits.setInt32(4, secret);
  const keys = [bits.getFloat64(0), 1 ^ secret, 1];
  expect([...new KeySet(keys)]).toEqual(keys);
});
