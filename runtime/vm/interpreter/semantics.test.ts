// Programs that aim at the compiler's own shortcuts. The host says what each should give.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { run } from '../../testing.ts';

function expectSameAsHost(body) {
  const code = `JSON.stringify((function () { const log = []; try { ${body} } catch (e) { log.push(e?.name ?? e); } return log; })())`;
  const expected = runInNewContext(code);
  expect(expected).not.toBe('[]');
  expect(run(code)).toBe(expected);
}

describe('an operand in a variable keeps its value', () => {
  test.each([
    'let a = 1; return a + (a = 5) + a++ + a;',
    'let a = 1; return [a, a++, a, { x: a, y: ++a }];',
    'let a = 1; a += a += 2; return a;',
    'let a = 1; a = a++; return a;',
    'let o = { n: 1 }, p = o; o.n = (o = { n: 2 }, 3); return [o, p];',
    'let k = 0, a = []; a[k] = ++k; a[k++] = k; return a;',
    'let f = (x) => 1; return f(f = () => 2);',
    'let o = { m() { return this.n; }, n: 1 }; return o.m(o = null);',
    'let a = 1; a = [a, ...[a], a]; return a;',
    'let a = 1; a = { a, get b() { return 0; }, c: a }; return a;',
    'let a = 2; a = 0 || a; a = `x${a}${a}`; return a;',
    'let a = 1; try { a = 2 + 3 + null.x; } catch {} return a;',
    'let a = [1, 2], b; [a, b] = a; return [a, b];',
    'var a = { a: 1, b: 2 }, { a, b } = a; return [a, b];',
    'let a = 1; switch (a) { case (a = 2): return "late"; case 1: return "early"; }',
    'let a = 1; return a < (a = 0) || a === (a = 3) ? "wrong" : a;',
    'let o = { a: { b: 1 } }; return [delete o?.a[(o = null, "b")], o];',
  ])('%s', expectSameAsHost);
});

describe('dead zones', () => {
  test.each([
    'let a = a;',
    'for (let i = 0; i < 2; i++) { if (i) log.push(x); let x = 1; }',
    'switch (1) { case 0: let a = 1; case 1: a = 2; }',
    'for (const i of [0, 1]) switch (i) { case 0: let a = 7; case 1: log.push(a); }',
    'return ((a = b, b) => a)();',
    'for (const x of [x]);',
    'const c = 1; c = log.push("evaluated");',
    'new (class extends Object { constructor() { if (log.length) super(); this.x = 1; } })();',
    'new (class extends Object { constructor() { const f = () => super(); f(); log.push(1); f(); } })();',
  ])('%s', expectSameAsHost);
});

describe('parameters with initializers have a scope of their own', () => {
  test.each([
    'log.push((function (a, b = 1) { var a; return a; })(3));',
    'log.push((function (a = 2) { var a; return () => a; })()());',
    'log.push((({ a, b = 1 }, ...c) => { var a, c; return [a, c]; })({ a: 3 }, 4));',
    'log.push((function (a, b = 1) { var a; return eval("a"); })(3));',
    '"use strict"; globalThis.b = 0; ((a = (b = 1)) => { const b = 2; log.push((() => b)()); })(); log.push(b);',
    '"use strict"; globalThis.b = 0; ((set = () => b++) => { var b = 5; set(); log.push((() => b)()); })(); log.push(b);',
    '((a = log.push(delete b)) => { let b; return () => b; })();',
    '"use strict"; ((a = ([missing] = [1])) => { var missing; log.push((() => missing)()); })();',
  ])('%s', (body) => expectSameAsHost(`(function () { ${body} })();`));
});

describe('finally', () => {
  test.each([
    'a: for (const i of [1, 2]) { try { try { continue a; } finally { log.push(i); } } finally { log.push(-i); } }',
    'return (() => { try { return 1; } finally { a: try { return 2; } finally { break a; } } })();',
    'let x = 1; try { return x; } finally { x = 2; }',
    'try { throw 1; } catch (e) { throw 2; } finally { log.push(3); }',
    'let a = 0; try { let b = 1; log.push(() => b); { let c = 2; (() => c + a)(); throw 0; } } catch { log.push((() => a)()); }',
    'function* g() { try { for (const x of h()) yield x; } finally { log.push("g"); } }' +
      ' function* h() { try { yield 1; } finally { log.push("h"); } } const [a] = g();',
  ])('%s', expectSameAsHost);
});

describe("a derived constructor's handlers do not see the error for its result", () => {
  test.each([
    ['try { log.push(1); } catch { log.push("caught"); }', [1, 'ReferenceError']],
    ['try { super(); } catch { log.push("caught"); } return 1;', ['TypeError']],
    ['try { super(); return null; } catch { log.push("caught"); }', ['TypeError']],
    ['try { log.push(1); } finally { log.push(2); }', [1, 2, 'ReferenceError']],
    ['try { log.push(1); return {}; } catch { log.push("caught"); }', [1]],
  ])('%s', (body, expected) => {
    const construct = `new (class extends Object { constructor() { ${body} } })();`;
    expect(run(`const log = []; try { ${construct} } catch (e) { log.push(e.name); } log`)).toEqual(
      expected,
    );
  });
});

describe('caches notice changes', () => {
  const thrice = (setUp, probe, ...changes) =>
    `${setUp}; const probe = () => { for (let n = 0; n < 3; n++) log.push(${probe}); }; probe(); ${changes.map((change) => `${change}; probe();`).join(' ')}`;
  test.each([
    thrice(
      'const a = { x: 1 }, b = Object.create(a), c = Object.create(b)',
      'c.x',
      'a.x = 2',
      'b.x = 3',
      'delete b.x',
      'Object.setPrototypeOf(b, { x: 4 })',
      'c.x = 5',
    ),
    thrice(
      'const a = {}, b = Object.create(a)',
      'b.x',
      'a.x = 1',
      'Object.defineProperty(a, "x", { get: () => 2 })',
      'Object.defineProperty(a, "x", { get: () => 3 })',
      'Object.setPrototypeOf(b, new Proxy({}, { get: () => 4 }))',
    ),
    thrice(
      'function F() { this.x = 1; }',
      'new F()',
      'Object.defineProperty(F.prototype, "x", { set(v) { this.y = v; }, configurable: true })',
      'Object.defineProperty(F.prototype, "x", { value: 0 })',
      'F.prototype = {}',
      'F.prototype = 1',
    ),
    thrice(
      'const o = { x: 1 }',
      '(o.x++, o.y = 1, { ...o })',
      'delete o.y; Object.preventExtensions(o)',
      'Object.freeze(o)',
    ),
    thrice(
      '',
      '"s".extra',
      'Object.prototype.extra = 1',
      'String.prototype.extra = 2',
      'delete String.prototype.extra; delete Object.prototype.extra',
    ),
    thrice(
      'const a = [1, , 3]',
      '[a[1], a[5], a.length, ...a]',
      'Array.prototype[1] = 2',
      'Array.prototype.length = 0; Object.prototype[5] = 6',
      'Array.prototype[Symbol.iterator] = function* () { yield 0; }',
    ),
    thrice(
      'globalThis.g = 1',
      'typeof g + globalThis.g',
      'g = "s"',
      'Object.defineProperty(globalThis, "g", { get: () => true })',
      'delete globalThis.g',
    ),
    thrice(
      'const all = Array.from({ length: 40 }, (_, n) => ({ ["k" + n]: 0, x: n }))',
      'all.map((o) => o.x++).join()',
      'delete all[7].x',
    ),
    thrice(
      'const p = {}, o = Object.assign(Object.create(p), { a: 1, b: 2 })',
      '(() => { const keys = []; for (const k in o) keys.push(k); return keys; })()',
      'p.c = 1',
      'delete p.c; delete o.a',
      'o[0] = 1',
    ),
    thrice(
      'const make = () => class { #x = Math.E; static read(o) { return o.#x; } }, A = make(), a = new A(); let C = A',
      'C.read(a)',
      'C = make()',
    ),
  ])('%s', expectSameAsHost);
});

describe('long generated code', () => {
  const repeat = (count, text, separator = '') =>
    Array.from({ length: count }, (_, n) => text(n)).join(separator);
  test.each([
    ['a sum', `let x = 1; return ${repeat(10_000, () => 'x', '+')};`, 10_000],
    ['a conjunction', `let x = 1; return ${repeat(10_000, () => 'x', '&&')};`, 1],
    [
      'else if',
      `let x = 4999; ${repeat(5000, (n) => `if (x === ${n}) return ${n};`, ' else ')}`,
      4999,
    ],
    ['conditionals', `let x = 4999; return ${repeat(5000, (n) => `x === ${n} ? ${n} :`)} 0;`, 4999],
    [
      'a method chain',
      `const o = { n: 0, up() { this.n++; return this; } }; return o${'.up()'.repeat(10_000)}.n;`,
      10_000,
    ],
    ['an array literal', `return [${repeat(70_000, String, ',')}][69_999];`, 69_999],
  ])('%s', (_name, body, expected) => {
    expect(run(`(function () { ${body} })()`)).toBe(expected);
  });
});
