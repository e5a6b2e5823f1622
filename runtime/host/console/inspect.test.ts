import { inspect } from 'node:util';
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { logged } from './testing.ts';

const printed = (expression) => logged(`console.log('%O', ${expression})`);

describe('as Node prints it', () => {
  test.each([
    '[undefined, null, true, -0, NaN, 1n]',
    String.raw`["it's", 'a "b" \'c\'', '\'"\x60', '\n\t\\\0\x7f\ud800é😀']`,
    String.raw`({ text: 'a line of text that is fairly long\n'.repeat(3) })`,
    `'x'.repeat(10002)`,
    `({ a: 1, 'b-c': 2, 3: 4, $: Symbol('s'), '': 6 })`,
    '({ a: { b: { c: { d: 1 }, e: [1], f: {}, g: [], h: new Map([[1, 2]]), i() {} } } })',
    '({ get a() {}, set b(v) {}, get c() {}, set c(v) {} })',
    'Object.defineProperty({}, "hidden", { value: 1 })',
    'Object.assign(Object.create(null), { a: Object.create(null) })',
    'new (class Point { x = 1; #y = 2 })()',
    '[Math, JSON, (function* () {})(), [].values()]',
    '[, 1, , , 2, ,]',
    'Object.assign([], { 4e9: 1, extra: 2 })',
    'new Array(2 ** 31)',
    'Array.from({ length: 120 }, (_, i) => i * i)',
    'Array.from({ length: 30 }, (_, i) => "ab".repeat(i % 4))',
    'Array.from({ length: 8 }, (_, id) => ({ id }))',
    'new (class Stack extends Array {})(1, 2)',
    'new Map([[{ a: 1 }, new Set([1, "b"])], [2, new Map()]])',
    'new Set(Array(102).keys())',
    '[new Map([[1, 2]]).keys(), new Map([[1, {}]]).values(), new Set("ab").values()]',
    '[new Map([[1, 2]]).entries(), new Set("a").entries()]',
    '(i => (i.next(), i))(new Set(Array(103).keys()).values())',
    'Array.from({ length: 30 }, (_, i) => "漢".repeat(i % 4))',
    '[new WeakMap(), new WeakSet()]',
    '[new Uint8Array(3), new BigInt64Array([-1n]), new Float32Array(0)]',
    'new Float64Array(101).fill(0.5)',
    '[new Date(0), new Date(NaN), new RegExp("a/b", "ig"), Object.assign(/a/, { b: 1 })]',
    '[Object(1), Object("ab"), Object(false), Object(2n), Object(Symbol("s"))]',
    '[function f() {}, () => {}, async function g() {}, function* h() {}, Math.max.bind()]',
    '[class A {}, class B extends Map { static c = 1 }, class {}]',
    '(() => { const a = { b: [] }; a.b.push(a, a.b); return a })()',
    '(() => { const shared = {}; return [shared, shared] })()',
  ])('%s', (expression) => {
    const value = runInThisContext(expression);
    expect(printed(expression)).toBe(inspect(value));
    expect(logged(`console.dir(${expression}, { colors: true })`)).toBe(
      inspect(value, { colors: true }),
    );
  });

  test('any data breaks its lines at the same places', () => {
    const word = fc.stringMatching(/^[a-z]{1,14}$/);
    const leaf = fc.oneof(word, fc.integer({ min: -50, max: 5000 }), fc.boolean());
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.array(fc.nat(), { maxLength: 30, size: 'max' }),
        fc.array(leaf, { maxLength: 110, size: 'max' }),
        fc.array(tie('value'), { maxLength: 5 }),
        fc.dictionary(word, tie('value'), { maxKeys: 5 }),
      ),
    }));
    const property = fc.property(value, (data) => {
      const json = JSON.stringify(data);
      expect(printed(json)).toBe(inspect(JSON.parse(json)));
    });
    fc.assert(property, { numRuns: 300, seed: 262 });
  });
});

test.each([
  ['({ [Symbol("s")]: 1 })', '{ [Symbol(s)]: 1 }'],
  ['[Promise.resolve(1), new Promise(() => {})]', '[ Promise { 1 }, Promise { <pending> } ]'],
  ['(function () { return arguments })(1, "a")', "[Arguments] [ 1, 'a' ]"],
  ['new WeakRef(Math)', 'WeakRef { Object [Math] {} }'],
  ['Promise.reject("no")', "Promise { <rejected> 'no' }"],
  ['new (class Tally extends Map {})()', 'Tally(0) [Map] {}'],
  ['new Uint8Array([1, 255]).buffer', 'ArrayBuffer { [Uint8Contents]: <01 ff>, byteLength: 2 }'],
  ['(b => (b.transfer(), b))(new ArrayBuffer(1))', 'ArrayBuffer { (detached), byteLength: 0 }'],
  ['(a => (a.buffer.transfer(), a))(new Int8Array(1))', 'Int8Array(0) []'],
  ['(({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {}))', '<Revoked Proxy>'],
])('%s', (expression, expected) => {
  expect(printed(expression)).toBe(expected);
});

test('printing an iterator does not change what it gives', () => {
  const key = fc.integer({ min: 0, max: 4 });
  const action = fc.oneof(
    key.map((k) => `map.set(${k}, 0); set.add(${k})`),
    key.map((k) => `map.delete(${k}); set.delete(${k})`),
    fc.constantFrom('map.clear(); set.clear()', 'step()', 'step()'),
  );
  const property = fc.property(fc.array(action, { maxLength: 25, size: 'max' }), (actions) => {
    const program = (between) => `(() => {
      const map = new Map([[0, 0], [1, 0]]), set = new Set([0, 1]), seen = [];
      const iterators = [map.keys(), set.values()];
      const step = () => seen.push(iterators.map((i) => i.next().value));
      ${actions.join(`; ${between};`)};
      return JSON.stringify([seen, ...iterators.map((i) => [...i])]);
    })()`;
    const output = logged(`console.log(${program('console.log(iterators)')})`);
    expect(output.split('\n').at(-1)).toBe(runInThisContext(program('')));
  });
  fc.assert(property, { numRuns: 80, seed: 262 });
});

describe('recursion in a stack', () => {
  const stackOf = (code) =>
    logged(`${code}; function main() { f(40) } try { main() } catch (e) { console.log(e) }`)
      .replace(/ \(.*\)|test\.js:.*/g, '')
      .split(/\n +(?:at )?/)
      .slice(1, -1);

  test.each([
    [
      'function f(n) { n ? f(n - 1) : null.x }',
      ['f', 'f', '... the last call repeats 39 more times'],
    ],
    ['function f(n) { n > 37 ? f(n - 1) : null.x }', ['f', 'f', 'f', 'f']],
    [
      'function f(n) { n ? g(n - 1) : null.x } function g(n) { f(n) }',
      ['f', 'g', 'f', 'g', '... the last 2 calls repeat 38 more times', 'f'],
    ],
    [
      'function f(n) { n ? [n - 1].map(function h(m) { f(m) }) : null.x }',
      ['f', 'h', 'map', 'f', 'h', 'map', '... the last 3 calls repeat 38 more times', 'f'],
    ],
    [
      'function f(n) { n ? f(n - 1) : g(9) } function g(n) { n ? g(n - 1) : null.x }',
      [
        'g',
        'g',
        '... the last call repeats 8 more times',
        'f',
        'f',
        '... the last call repeats 39 more times',
      ],
    ],
  ])('%s', (code, frames) => {
    expect(stackOf(code)).toEqual([...frames, 'main']);
  });

  test('the start of a runaway is still seen', () => {
    expect(stackOf('function f() { f() }').join()).toMatch(/^f,f,.* \d{4} more times,main$/);
  });
});

describe('errors', () => {
  const withoutPlaces = (expression) => printed(expression).replace(/test\.js:\d+:\d+/g, 'here');

  test('show their stack, properties and cause', () => {
    expect(
      withoutPlaces('Object.assign(new Error("a", { cause: new TypeError("b") }), { code: 1 })'),
    ).toBe(`Error: a
    at here {
  code: 1,
  [cause]: TypeError: b
      at here
}`);
  });

  test('go by their current name and message', () => {
    const renamed = 'Object.assign(new Error("old"), { name: "Late", message: "new" })';
    expect(withoutPlaces(renamed)).toBe('Late: new\n    at here');
    expect(printed('new (class HttpError extends Error {})("m")')).toMatch(/^HttpError: m\n/);
  });

  test('are bracketed when they have no stack', () => {
    expect(printed('[Object.assign(new RangeError("m"), { stack: 1 })]')).toBe(
      '[ [RangeError: m] ]',
    );
  });
});

test('no getter, trap or conversion runs', () => {
  const text = logged(`
    let calls = 0;
    const spy = () => void calls++;
    const traps = new Proxy({}, { get: spy });
    const watch = (obj, ...keys) => {
      for (const key of keys) Object.defineProperty(obj, key, { get: spy });
      return obj;
    };
    console.log(new Proxy([1], traps), Object.create(new Proxy({}, traps)));
    console.log(
      watch({}, 'constructor', 'toString', Symbol.toStringTag, Symbol.toPrimitive),
      watch([1], 0, Symbol.iterator),
      watch(new Map([[1, 2]]), 'size', Symbol.iterator),
      watch(function () {}, 'name'),
      watch(/a/g, 'source', 'flags'),
      watch(new Error(), 'name', 'message', 'stack'),
    );
    console.log(calls);`);
  expect(text.split('\n')).toEqual([
    '[ 1 ] {}',
    '{} [ [Getter] ] Map(1) { 1 => 2 } [Function (anonymous)] /a/g [Error]',
    '0',
  ]);
});
