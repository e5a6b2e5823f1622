import { format, inspect } from 'node:util';
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileScript, createRealm, runInRealm, runScript, SourceText } from '../index.ts';
import { installConsole } from './index.ts';

function logged(code) {
  const realm = createRealm();
  const lines = [];
  installConsole(realm, { log: (text) => lines.push(text) });
  runInRealm(realm, () => runScript(compileScript(new SourceText(code, 'test.js')), realm));
  return lines.join('\n');
}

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
    expect(printed(expression)).toBe(inspect(runInThisContext(expression)));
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

  test.each([
    '',
    `'a', 'b', ['c'], 1`,
    `'%s is %d, %i or %f%%', 'it', '1.5', 2.5, '3.5px', 'extra'`,
    `'%s %s %s', 1n, { a: 1 }, new (class { toString() { return 'custom' } })()`,
    `'%c%O %s', 'color: red', 'quoted'`,
    `'100%%'`,
  ])('console.log(%s)', (args) => {
    expect(logged(`console.log(${args})`)).toBe(format(...runInThisContext(`[${args}]`)));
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
