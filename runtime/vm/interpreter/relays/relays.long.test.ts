import { describe, expect, test } from 'vitest';
import { Realm } from '../../../api/index.ts';
import { run, runIn, TIERS } from '../../../testing.ts';

const BYTECODE_TIERS = TIERS.filter((tier) => tier !== 'literal');

const RECURSIONS = {
  'an async function': [5000, 'const f = async (n) => (n ? 1 + (await f(n - 1)) : 0); f(N)'],
  'yield*': [
    5000,
    'function* g(n) { if (n) return 1 + (yield* g(n - 1)); return yield } const it = g(N); it.next(); it.next(0).value',
  ],
  'a loop over a generator': [
    5000,
    'function* g(n) { if (n) for (const x of g(n - 1)) yield x + 1; else yield 0 } [...g(N)][0]',
  ],
  'return through yield*': [
    5000,
    'let left = 0; function* g(n) { try { if (n) yield* g(n - 1); else yield } finally { left++ } } for (const x of g(N)) break; left - 1',
  ],
  'throw through yield*': [
    5000,
    'function* g(n) { if (!n) yield; try { yield* g(n - 1) } catch (e) { throw e + 1 } } const it = g(N); it.next(); try { it.throw(0) } catch (e) { e }',
  ],
  'an async yield*': [
    5000,
    'async function* g(n) { return n ? 1 + (yield* g(n - 1)) : 0 } g(N).next().then((r) => r.value)',
  ],
  map: [2500, 'const f = (n) => (n ? [n].map((x) => f(x - 1))[0] + 1 : 0); f(N)'],
  flatMap: [2500, 'const f = (n) => (n ? [n].flatMap((x) => [f(x - 1)])[0] + 1 : 0); f(N)'],
  reduce: [2500, 'const f = (n) => (n ? [n].reduce((sum, x) => sum + f(x - 1), 1) : 0); f(N)'],
  'forEach by call': [
    2500,
    'let count = 0; const f = (n) => n && [].forEach.call([n], (x) => (count++, f(x - 1))); f(N); count',
  ],
  "a Map's forEach": [
    2500,
    'let count = 0; const f = (n) => n && new Map([[0, n]]).forEach((x) => (count++, f(x - 1))); f(N); count',
  ],
  "a Set's forEach": [
    2500,
    'let count = 0; const f = (n) => n && new Set([n]).forEach((x) => (count++, f(x - 1))); f(N); count',
  ],
};

describe.each(Object.entries(RECURSIONS))('recursion through %s', (_, [depth, code]) => {
  test.each(BYTECODE_TIERS)(`reaches ${depth} levels in %s`, (tier) => {
    expect(runIn(tier, code.replace('(N)', `(${depth})`))).toBe(depth);
  });
});

test.each([
  'const f = () => [0].some(f); f()',
  'function* g() { yield* g() } g().next()',
  'function* g() { for (const x of g()); } g().next()',
  'const f = async () => await f(); f()',
])('an endless recursion is still a RangeError: %s', (code) => {
  expect(() => runIn('interpreter', code)).toThrow(/^RangeError/);
});

const METHODS =
  'forEach map filter flatMap every some find findLast findIndex findLastIndex reduce reduceRight';

// The `literal` and `spec` tiers take the annotated steps, and `run` holds the others to them.
test.each(METHODS.split(' '))('%s does what its annotated steps do', (method) => {
  const calls = run(`
    'use strict';
    class Sub extends Array {}
    const log = [];
    const arrays = [() => [], () => [, ,], () => [1, , 2, 3], () => Sub.of(1, 2, 3), () =>
      Object.defineProperty([1, 2, 3], 1, { get: () => log.push('get'), configurable: true })];
    const answers = [() => false, () => true, (x) => x === 2, (x) => [x, , [x]], () => { throw 'thrown' },
      (x, array) => array.pop(), (x, array) => void array.push(9)];
    for (const make of arrays) for (const answer of answers) for (const extra of [[], ['extra']]) {
      const array = make();
      function callback(...args) {
        log.push([this, args.slice(0, -1), args.at(-1) === array]);
        return answer(args.at(-3), array);
      }
      try {
        const result = extra.length ? array.${method}(callback, extra[0]) : array.${method}(callback);
        log.push([result, result instanceof Sub]);
      } catch (error) {
        log.push(String(error));
      }
    }
    log`);
  expect(calls).toContain('thrown');
  expect(calls).toContain('get');
});

test('an error in the method itself is not caught by the callback that has just returned', () => {
  const code = `const array = Object.defineProperty([1, 2], 1, { get() { throw 'getter' } });
    try { array.forEach(() => { try { return 1 } catch { throw 'callback' } }) } catch (e) { e }`;
  expect(run(code)).toBe('getter');
});

test.each([
  ['function* g() { throw new Error } for (const x of g());', ['g', 'next']],
  ['function* g() { throw new Error } [...g()]', ['g', 'next']],
  [
    'function* g() { throw new Error } function* h() { yield* g() } h().next()',
    ['g', 'next', 'h', 'next'],
  ],
  ['function f() { throw new Error } [1].map(f)', ['f', 'map']],
])('every tier shows the built-in in the stack of %s', (code, names) => {
  const stack = run(`try { ${code} } catch (error) { error.stack }`);
  expect([...stack.matchAll(/at (\w+) \(/g)].map((match) => match[1])).toEqual(names);
});

test.each(BYTECODE_TIERS)('a stop finishes the generators that were running, in %s', (tier) => {
  const realm = new Realm({ tier, limits: { steps: 1e5 } });
  const code = `var all = []; function* g(n) { if (n) yield* (all[n] = g(n - 1)); else for (;;); }
    for (const x of (all[0] = g(3)));`;
  expect(() => realm.evaluate(code)).toThrow(/limit/);
  expect(realm.evaluate('all.map((each) => each.next().done)')).toEqual([true, true, true, true]);
});
