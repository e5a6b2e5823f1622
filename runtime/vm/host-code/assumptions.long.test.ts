// Each program makes code hot with one sort of operand, and then breaks what that code assumes.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { heatCodeSooner, observeHostCode, runIn } from '../../testing.ts';

heatCodeSooner();

/** Enough turns for code to be made, and after a change for it to be made again. */
const TURNS = 2500;

function programFor(setUp, probe, changes) {
  const phases = ['', ...changes].map((change) => `${change}; repeat();`);
  return `${setUp};
    const log = [];
    function probe(n) { try { return ${probe}; } catch (error) { return error.name; } }
    function repeat() {
      for (let n = 0; n < ${TURNS}; n++) {
        const result = String(probe(n));
        if (n < 2 || n === ${TURNS - 1}) log.push(result);
      }
    }
    ${phases.join('\n')}
    log.join()`;
}

describe.each(['auto', 'compiled'])('in the %s tier, hot code follows', (tier) => {
  test.each([
    [
      'operands that stop being numbers',
      'var x = 1, y = 2',
      '[x + y, x - y, -x, x < y, x == y, (x > y) + 1, x | 0]',
      ['y = "3"', 'x = null', 'x = 2n, y = 3n', 'x = { valueOf: () => 4 }, y = undefined'],
    ],
    [
      'a branch that had never run',
      'var isRare = false; function f(a, b) { const c = a + b; if (isRare) return [a, b, c].join(); return c; }',
      'f(n, 1)',
      ['isRare = true'],
    ],
    [
      'objects of other shapes',
      'var o = { a: 1, b: 2 }',
      'o.a + o.b + (o.a = o.b)',
      ['o = { b: 3, a: 4 }', 'o = { a: 1, get b() { delete this.a; return 5; } }', 'o = null'],
    ],
    [
      'two names for an object that gains properties',
      'var same = false; function f(p, q) { p.a; q.a; p.b = 1; q.c = 2; return Object.keys(q); }',
      'same ? f(same = { a: 0 }, same) : f({ a: 0 }, { a: 0 })',
      ['same = true'],
    ],
    [
      'a call that changes the shape that was just checked',
      'var change = () => {}; function f(o) { o.a; change(o); return o.b; }',
      'f({ a: 1, b: 2 })',
      ['change = (o) => { delete o.a; delete o.b; o.z = 9; o.b = 3; }'],
    ],
    [
      'closures with other environments',
      'const outer = (a) => (b) => () => a + b; var inner = outer(1), f = inner(2)',
      'f()',
      ['f = inner(3)', 'f = outer(4)(5)'],
    ],
    [
      'a variable in its dead zone',
      'function make(early) { const f = () => late; if (early) return f; let late = 1; return f; } var f = make()',
      'f()',
      ['f = make(true)'],
    ],
    [
      'globals that come and go',
      'globalThis.g = 1',
      'g++',
      [
        'for (let k = 0; k < 99; k++) globalThis["g" + k] = k',
        'Object.defineProperty(globalThis, "g", { value: g, writable: false })',
        'delete globalThis.g',
      ],
    ],
    [
      'a heap that is replaced',
      'var heap = new Int32Array(4)',
      '(heap[1] = n > 0, heap[n % 6] + heap[1] + heap.length)',
      ['heap = new Int32Array([7, 8])', 'heap = new Float64Array([0.5])', 'heap = [1, , 3]'],
    ],
    [
      'holes and other keys',
      'var list = [1, 2], key = 1',
      '[list[key], list.length, (list[key] = n)]',
      ['list = [1, , 3], Array.prototype[1] = 5', 'key = "length"', 'list = "ab"'],
    ],
    [
      'another callee',
      'var f = (x) => x + 1, F = function () { this.a = 1; }',
      '[f(n), f.call(0, n), new F().a]',
      ['f = Math.abs', 'F = class { a = 2 }', 'f = F', 'f = String, F = Map', 'F = f = 1'],
    ],
    [
      'a changed `arguments`',
      'var edit = () => {}; function f() { edit(arguments); return Array.of.apply(0, arguments) + g.apply(0, arguments); }' +
        'function g(a, b) { return [a, b]; }',
      'f(1, 2)',
      ['edit = (list) => (list.length = 1)', 'edit = (list) => delete list[0]'],
    ],
    [
      'a generator whose values change',
      'var step = 1; function* count() { for (let sum = 0; ; sum += step) try { yield sum; } catch { yield -1; } } var it = count()',
      'it[method](0).value',
      ['step = true', 'method = "throw"', 'method = "return"'],
    ],
  ])('%s', (_, setUp, probe, changes) => {
    const code = programFor(`var method = 'next'; ${setUp}`, probe, changes);
    expect(runIn(tier, code)).toBe(runInNewContext(code));
  });

  test('a heap whose buffer is resized', () => {
    const code = programFor(
      'const buffer = new ArrayBuffer(4, { maxByteLength: 8 }), heap = new Uint8Array(buffer)',
      '(heap[5] = 7, heap[5])',
      ['buffer.resize(8)', 'buffer.resize(2)'],
    );
    const thrice = (text) => [text, text, text];
    expect(runIn(tier, code).split(',')).toEqual(['undefined', '7', 'undefined'].flatMap(thrice));
  });
});

describe('host code', () => {
  const piecesOf = (setUp, call) =>
    observeHostCode('auto', `${setUp}; ${call.repeat(TURNS)}`).pieces;

  test('checks a shape once, and makes no frame for a function that calls nothing', () => {
    const [text] = piecesOf('const f = (p) => p.x * p.x + p.y, p = { x: 1, y: 2 }', 'f(p);');
    expect(text.match(/\.shape\b/g)).toHaveLength(1);
    expect(text).not.toContain('const f =');
  });

  test('is made for a generator that suspends in every turn', () => {
    const generator = 'function* g() { for (let n = 0; ; n++) yield n * 2; } const it = g()';
    expect(piecesOf(generator, 'it.next();')).toEqual([expect.stringContaining('* (2)')]);
  });

  test('is made for a large program only as fast as it is earned', () => {
    const body = 'x = x * 3 % 7;'.repeat(100);
    const code = `const list = Array.from({ length: 100 }, () => Function('x', '${body} return x'));
      for (let n = 0; n < 1500; n++) list.forEach((f) => f(n));`;
    const { length } = observeHostCode('auto', code).pieces;
    expect(length).toBeGreaterThan(5);
    expect(length).toBeLessThan(20);
  });
});
