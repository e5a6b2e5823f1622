import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { run } from '../../../testing.ts';

describe('an array that contains itself', () => {
  test('joins with an empty string in its own place', () => {
    expect(run('const a = [1, 2]; a.push(a, [3, a]); a.join("-")')).toBe('1-2--3,');
    expect(run('const a = ["x"]; a.push(a); a.toLocaleString()')).toBe('x,');
  });

  test('is not confused with one that merely appears twice', () => {
    expect(run('const a = [{ toString: () => "x" }]; String([a, a])')).toBe('x,x');
  });

  test('joins as usual after a conversion has thrown', () => {
    expect(run('const a = [Symbol(), 1]; try { a.join() } catch {} a[0] = 0; a.join()')).toBe(
      '0,1',
    );
  });

  test('cannot be flattened for ever', () => {
    expect(() => run('const a = []; a.push(a); a.flat(Infinity)')).toThrow('RangeError');
  });
});

test.each([
  ['Array(-1)', 'RangeError: Invalid array length: -1'],
  ['[].map("f")', "TypeError: 'f' is not a function"],
  ['[].sort(null)', 'TypeError: A comparator must be a function or undefined, but got null'],
  ['[,].reduce(Math.max)', 'TypeError: Cannot reduce an empty array without an initial value'],
  ['[1].with(-2, 0)', 'RangeError: Index -2 is out of range for an array of length 1'],
])('%s says what is wrong', (code, message) => {
  expect(() => run(code)).toThrow(message);
});

// `run` checks that the fast paths agree with the spec's steps. The host is a third opinion.
describe('fast paths', () => {
  const calls = `[
    (a) => a.push(7, 8), (a) => a.push(7), (a) => a.pop(), (a) => a.shift(), (a) => a.unshift(7, 8),
    (a) => a.slice(1), (a) => a.slice(-2, -1), (a) => a.slice(3, 1), (a) => a.slice(shrink(a, 1)),
    (a) => a.splice(1, 2), (a) => a.splice(1, 1, 7, 8, 9), (a) => a.splice(shrink(a, 1), 2),
    (a) => a.concat(a, 7, [, 8]), (a) => a.reverse(), (a) => a.sort(),
    (a) => a.fill(7, 1),
    (a) => a.join(), (a) => a.join(shrink(a, '-')),
    (a) => a.indexOf(undefined), (a) => a.indexOf('p'), (a) => a.indexOf(NaN),
    (a) => a.includes(undefined), (a) => a.includes(NaN), (a) => a.includes(undefined, shrink(a, 1)),
    (a) => Array.from(a), (a) => a.map((x) => x), (a) => a.filter(() => true),
    (a) => a.map((x) => (a.pop(), x)), (a) => a.map((x) => (a.unshift(0), x)),
    (a) => a.filter((x, i) => delete a[i + 1]), (a) => a.reduce((s, x) => (a.length = 2, s + x), ''),
    (a) => a.map((x) => (Object.defineProperty(a, 2, { get: () => 'got' }), x)),
    (a) => a.findIndex((x) => (a[1e6] = 0, a.length = 5, x === undefined)),
  ]`;

  test.each([
    ['nothing is unusual', ''],
    ['Array.prototype has an element', 'Array.prototype[1] = "p"'],
    ['Object.prototype has an element', 'Object.prototype[2] = "p"'],
    ['the arrays cannot grow', 'prepare = Object.preventExtensions'],
    ['the arrays are frozen', 'prepare = Object.freeze'],
    ['an array has its own constructor', 'prepare = (a) => (a.constructor = Sub, a)'],
    ['the constructor is replaced', '[].slice(); Array.prototype.constructor = Sub'],
    [
      'the species is replaced',
      '[].slice(); Object.defineProperty(Array, Symbol.species, { get: () => Sub })',
    ],
    ['arrays do not spread', 'Array.prototype[Symbol.isConcatSpreadable] = false'],
    ['the iterator is replaced', '[].values().__proto__.next = () => ({ done: true })'],
  ])('give the same results when %s', (_, setUp) => {
    const program = `
      class Sub extends Array { constructor(n) { super(n); } static [Symbol.species] = Sub; }
      const shrink = (a, result) => ({ [Symbol.toPrimitive]: () => (a.length = 1, result) });
      const show = (v) => Array.isArray(v) ? (v instanceof Sub) + JSON.stringify({ ...v, n: v.length }) : String(v);
      let prepare = (a) => a;
      ${setUp};
      let log = '';
      [() => [], () => [10, 9, 'b', 1], () => [3, , , NaN, undefined, ,]].forEach((make) => {
        ${calls}.forEach((call) => {
          const a = prepare(make());
          let result;
          try { result = call(a); } catch (error) { result = error.name; }
          log += call + ': ' + show(result) + ' ' + show(a) + '\\n';
        });
      });
      log`;
    expect(run(program)).toBe(runInNewContext(program));
  });

  // V8 departs from the spec here, and leaves the array short.
  test('let fill regrow an array that shrank while its bounds were converted', () => {
    const code = 'const a = [1, 2, 3, 4]; a.fill(7, { valueOf: () => (a.length = 1, 2) }).join()';
    expect(run(code)).toBe('1,,7,7');
  });

  test('take more arguments than the host is given at once', () => {
    const code = `const many = Array(1100).fill(0), a = [1];
      a.unshift(...many); a.splice(1, 0, ...many); [a.concat(...many).length, a.indexOf(1)]`;
    expect(run(code)).toEqual([3301, 2200]);
  });
});
