// Tables and lists that a guest makes large. `npm run bench:scaling` times the same sorts of program.
import { expect, test } from 'vitest';
import { run } from '../testing.ts';
import { LimitError, Realm } from './index.ts';

const PRELUDE = `const stem = 'x'.repeat(16384), long = (i) => stem + (100 + i);
  const list = (n, item) => Array.from({ length: n }, (_, i) => item(i));`;

test.each([
  ['a Map', `[...new Map(list(40, (i) => [long(i % 20), i])).values()].map((i) => i - 20)`],
  ['a Set', `[...new Set(list(40, (i) => BigInt(i % 20) << 64n))].map((x) => Number(x >> 64n))`],
  ['groups', `[...Map.groupBy(list(40, (i) => i % 20), long).values()].map((group) => group[1])`],
  [
    'the symbol registry',
    `list(20, (i) => Symbol.for(long(i))).map((_, i, all) => all.indexOf(Symbol.for(long(i))))`,
  ],
  [
    'an object',
    `const obj = {}, found = [];
    for (let i = -40; i < 20; i++) obj[long(i + 40)] = i;
    for (let i = 0; i < 40; i++) delete obj[long(i)];
    for (const key in Object.create(obj)) found.push(obj[key]);
    found`,
  ],
  [
    'a switch',
    `const pick = Function('x', 'switch (x) {' + list(300, (i) => 'case ' + i + '.5: return ' + i).join(';') + '}');
    list(20, (i) => pick(i + 0.5))`,
  ],
  [
    'the queue of an async generator',
    `const generator = (async function* () { for (let i = 0; ; i++) yield i; })();
    Promise.all(list(20, () => generator.next().then(({ value }) => value)))`,
  ],
  [
    'a list of waiters',
    `const cell = new Int32Array(new SharedArrayBuffer(4)), woken = [];
    const wait = (i) => Atomics.waitAsync(cell, 0, 0).value.then(() => woken.push(i));
    const waits = list(10, (i) => [wait(2 * i), wait(2 * i + 1), Atomics.notify(cell, 0, i % 2 ? 3 : 1)]);
    Promise.all(waits.flat()).then(() => woken)`,
  ],
])('%s keeps its entries apart and in order', (_name, code) => {
  expect(run(PRELUDE + code)).toEqual([...Array(20).keys()]);
});

/** `all-N` passes on the exports of N modules. Any other module exports its own name. */
function modules(name) {
  if (!name.startsWith('all-')) return `export const ${name} = 1`;
  return Array.from({ length: name.slice(4) }, (_, i) => `export * from 'm${i}';`).join('');
}

function evaluateWithin(steps, code) {
  const realm = new Realm({ modules, limits: { steps }, onUncaught() {} });
  return realm.evaluateAsync(PRELUDE + code);
}

test('an import takes the same few steps however many came before it', async () => {
  const code = `Promise.all(list(500, (i) => import('m' + i))).then((all) => all[499].m499)`;
  expect(await evaluateWithin(500 * 100, code)).toBe(1);
});

// The second size is ten times the first, and would fit in the steps too if the charge were only linear.
test.each([
  ['star exports', 30, 60_000, (n) => `import('all-${n}').then(() => {})`],
  ['very long names', 4, 500_000, (n) => `eval('var ' + list(${n}, long))`],
  ['handlers', 200, 100_000, (n) => `eval('try { throw 0 } catch {}'.repeat(${n}))`],
  [
    'scopes within scopes',
    50,
    120_000,
    (n) => `const s = 'x => eval(x)'; let f = eval(s); list(${n}, () => { f = f(s) })`,
  ],
])('the search through %s is charged', async (_name, size, steps, program) => {
  await evaluateWithin(steps / 10, program(size));
  await expect(evaluateWithin(steps, program(10 * size))).rejects.toThrow(LimitError);
});

test.each([
  ['a long string', `stem.slice(100)`],
  ['a very long string', `stem.repeat(2)`],
  ['a large BigInt', `1n << 100000n`],
])('looking up %s is charged by its size', async (_name, key) => {
  const program = (count) =>
    `const key = ${key}, set = new Set([key]); list(${count}, () => set.has(key))`;
  expect(await evaluateWithin(50_000, program(1))).toEqual([true]);
  await expect(evaluateWithin(50_000, program(100))).rejects.toThrow(LimitError);
});
