import { expect, test } from 'vitest';
import { run } from '../../testing.ts';

const countDown = (body) => `'use strict'; function f(n) { if (n === 0) return 'done'; ${body} }
  try { f(12_000) } catch (e) { e.name }`;

test.each([
  'return f(n - 1);',
  'return n && (0, f?.(...[n - 1]));',
  'return f.call(null, n - 1);',
  'return f.apply(null, [n - 1]);',
  'return Reflect.apply(f.call, f, [null, n - 1]);',
  'return (() => f(n - 1))();',
  'try { throw 0; } catch { return f(n - 1); }',
  'for (const key in { a: 1 }) return f(n - 1);',
])('a tail call needs no room: %s', (body) => {
  expect(run(countDown(body))).toBe('done');
});

test.each([
  'const result = f(n - 1); return result;',
  'try { return f(n - 1); } finally {}',
  'for (const x of [1]) return f(n - 1);',
  'using none = null; return f(n - 1);',
  'return f(n - 1) || 0;',
])('a call with work after it does: %s', (body) => {
  expect(run(countDown(body))).toBe('RangeError');
});

test('results reach constructors, getters and callbacks from any depth', () => {
  const code = `'use strict';
    const down = (n, value) => (n === 0 ? value : down(n - 1, value));
    const deep = (n, f) => (n === 0 ? f() : [deep(n - 1, f)][0]);
    function C() { this.x = 1; return down(999, 7); }
    deep(300, () => [new C().x, { get g() { return down(999, 2); } }.g, [3].map((x) => down(999, x))[0]])`;
  expect(run(code)).toEqual([1, 2, 3]);
});

test('a shallow stack trace still shows the callers', () => {
  const code = `'use strict'; const a = () => b(); const b = () => new Error().stack; a()`;
  expect(run(code)).toMatch(/at b .*\n.*at a /);
});
