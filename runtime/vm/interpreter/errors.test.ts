import { describe, expect, test } from 'vitest';
import { AgentRecord, runInRealm } from '../../../abstract-ops/index.ts';
import { createRealm, runSource, SourceText } from '../../host/engine.ts';
import { run, runIn } from '../../testing.ts';

describe('messages name the expression at fault', () => {
  test.each([
    ['const a = {}; a.b()', 'TypeError: a.b is not a function'],
    ['const a = { b: 1 }; a.b()', 'TypeError: a.b is not a function (it is 1)'],
    ['const a = {}; a.b.c', "TypeError: Cannot read property 'c': a.b is undefined"],
    ['const a = [null]; a[0].x = 1', "TypeError: Cannot set property 'x': a[0] is null"],
    ['const f = () => {}; new f()', 'TypeError: f is not a constructor (it is function f)'],
    ['const o = {}; for (const x of o.items);', 'TypeError: o.items is not iterable'],
    ['const f = () => {}; const { x } = f()', 'TypeError: Cannot destructure: f() is undefined'],
    ['const s = "a"; "length" in s', "TypeError: s is not an object (it is 'a')"],
    ['class A extends Math {}', 'TypeError: Math is not a constructor or null (it is #<Object>)'],
    ['missing', 'ReferenceError: missing is not defined'],
    ['early; let early', "ReferenceError: Cannot access 'early' before initialization"],
    ['const c = 1; c++', "TypeError: Cannot assign to the constant 'c'"],
    [
      '"use strict"; Object.freeze({ a: 1 }).a = 2',
      "TypeError: Cannot set property 'a' of #<Object>: it is read-only",
    ],
  ])('%s', (code, message) => {
    expect(() => run(code)).toThrow(new Error(message));
  });
});

test('a stack has names and positions, through built-ins and async functions', () => {
  const code = `function inner() { return new Error('boom').stack; }
const outer = async () => [1].map(inner)[0];
outer()`;
  expect(run(code).split('\n')).toEqual([
    'Error: boom',
    '    at inner (test.js:1:27)',
    '    at map (native)',
    '    at outer (test.js:2:31)',
    '    at test.js:3:1',
  ]);
});

describe('runaway recursion is a RangeError that the program can catch', () => {
  test.each([
    'function f() { f(); } f()',
    'function F() { new F(); } new F()',
    'function f() { [0].forEach(f); } f()',
    'function f() { f.call(); } f()',
    '({ get x() { return this.x; } }).x',
    '({ set x(v) { this.x = v; } }).x = 1',
    'const o = { toString() { return `${o}`; } }; `${o}`',
    'const p = new Proxy({}, { get: (t, k) => p[k] }); p.x',
    'let p = {}; for (let n = 0; n < 3e4; n++) p = new Proxy(p, {}); p.x',
    'let f = () => {}; for (let n = 0; n < 3e4; n++) f = Object.defineProperty(f.bind(), "name", { value: "" }); f()',
    'function* g() { yield* g(); } g().next()',
    'function f() { eval("f()"); } f()',
    'const a = []; a[0] = a; a.flat(Infinity)',
  ])('%s', (code) => {
    expect(
      run(
        `try { ${code}; 'finished' } catch (e) { e instanceof RangeError && [1].map(String)[0] }`,
      ),
    ).toBe('1');
  });
});

test.each(['spec', 'interpreter', 'compiled', 'auto'])(
  'guest calls do not use the host stack: %s',
  (tier) => {
    expect(runIn(tier, 'function depth(n) { return n && 1 + depth(n - 1); } depth(9000)')).toBe(
      9000,
    );
  },
);

describe.each(['spec', 'interpreter'])('the step counter in the %s tier', (tier) => {
  test.each([
    'for (;;);',
    'do { try { continue; } finally { continue; } } while (true)',
    'function f() { try { f(); } finally { f(); } } f()',
    'for (const x of { [Symbol.iterator]: () => ({ next: () => ({}) }) });',
  ])('lets the host stop %s', (code) => {
    const stop = new Error('out of steps');
    let grants = 0;
    const grantSteps = () => {
      if (grants++ === 5) throw stop;
      return 10_000;
    };
    const realm = createRealm(new AgentRecord(tier, { grantSteps }));
    const evaluate = (text) =>
      runInRealm(realm, () => runSource(new SourceText(text, 'test.js'), realm));
    expect(() => evaluate(code)).toThrow(stop);
    expect(evaluate('6 * 7')).toBe(42);
  });
});
