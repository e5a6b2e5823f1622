// Cases that crowd one of the engine's tables or lists. Most would be quadratic in the host's own Map or array.
import { type Case, scales } from './case.ts';

const LONG_KEY = `const stem = 'x'.repeat(16384), key = (i) => stem + (1e6 + i);`;

/** V8's hash of an integer, run backwards from hashes that end in 16 zero bits. */
const COLLIDING_KEY = `
  const divide = (x, odd) => {
    let inverse = odd;
    for (let round = 0; round < 4; round++) inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
    return Math.imul(x, inverse);
  };
  const unshift = (x, bits) => {
    for (; bits < 32; bits *= 2) x ^= x >>> bits;
    return x;
  };
  const key = (i) => divide(unshift(divide(unshift(divide(unshift(i << 16, 16), 2057), 4), 5), 12) + 1, 32767);`;

const FILL_AND_READ_MAP = `const map = new Map();
  for (let i = 0; i < n; i++) map.set(key(i), i);
  for (let i = 0; i < n; i++) if (map.get(key(i)) !== i) return false;
  return map.size === n;`;

const LIST = `const list = (item, separator) => Array.from({ length: n }, (_, i) => item(i)).join(separator);`;

export const CROWDING_CASES: readonly Case[] = [
  scales(
    'Map: BigInts with one low word',
    `const key = (i) => BigInt(i) << 64n; ${FILL_AND_READ_MAP}`,
    10_000,
  ),
  scales('Map: integers with one hash', `${COLLIDING_KEY} ${FILL_AND_READ_MAP}`, 6000),
  scales('Map: very long keys', `${LONG_KEY} ${FILL_AND_READ_MAP}`, 300),
  scales(
    'groupBy: BigInts with one low word',
    `return Map.groupBy(Array(n).keys(), (i) => BigInt(i) << 64n).size === n;`,
    10_000,
  ),
  scales(
    'WeakMap: millions of keys',
    `const map = new WeakMap(), keys = [];
    for (let i = 0; i < n; i++) map.set((keys[i] = Symbol()), i);
    return map.get(keys[0]) === 0 && map.get(keys[n - 1]) === n - 1;`,
    250_000,
  ),
  scales(
    'object: very long keys',
    `${LONG_KEY} const obj = {};
    for (let i = 0; i < n; i++) obj[key(i)] = i;
    let count = 0;
    for (const name in new Proxy(obj, { ownKeys: Reflect.ownKeys })) if (obj[name] !== count++) return false;
    return count === n;`,
    100,
  ),
  scales(
    'Symbol.for: very long keys',
    `${LONG_KEY}
    for (let i = 0; i < n; i++) if (Symbol.keyFor(Symbol.for(key(i))) !== key(i)) return false;
    return true;`,
    300,
  ),
  scales(
    'switch: BigInts with one low word',
    `${LIST} const cases = list((i) => 'case ' + (BigInt(i) << 64n) + 'n: return ' + i, ';');
    return Function('x', 'switch (x) {' + cases + '}')(BigInt(n - 1) << 64n) === n - 1;`,
    3000,
  ),
  scales(
    'import: many modules',
    `return Promise.all(Array.from({ length: n }, (_, i) => import('m' + i)))
      .then((modules) => modules.every((module, i) => module.default === 'm' + i));`,
    3000,
  ),
  scales(
    'async generator: queued requests',
    `const generator = (async function* () { for (let i = 0; ; i++) yield i; })();
    let last;
    for (let i = 0; i < n; i++) last = generator.next();
    return last.then(({ value }) => value === n - 1);`,
    20_000,
  ),
  scales(
    'Atomics: notify one at a time',
    `const cell = new Int32Array(new SharedArrayBuffer(4));
    for (let i = 0; i < n; i++) Atomics.waitAsync(cell, 0, 0);
    for (let i = 0; i < n; i++) if (Atomics.notify(cell, 0, 1) !== 1) return false;
    return Atomics.notify(cell, 0) === 0;`,
    20_000,
  ),
  scales(
    'eval: a new variable each time',
    `for (let i = 0; i < n; i++) eval('var v' + i + ' = i');
    return eval('v' + (n - 1)) === n - 1;`,
    3000,
  ),
  scales(
    'class: many private methods',
    `${LIST} const methods = list((i) => '#m' + i + '() { return ' + i + ' }', ' ');
    return eval('new (class { ' + methods + ' last = this.#m' + (n - 1) + '() })').last === n - 1;`,
    3000,
  ),
];
