import * as ops from './index.ts';
import { describe, expect, test } from 'vitest';
import { createRealm } from '../runtime/host/engine.ts';
import { run } from '../runtime/testing.ts';

const primitives = [
  undefined,
  null,
  true,
  false,
  0,
  -0,
  1,
  -1.5,
  255.5,
  2 ** 32 + 5,
  2 ** 53,
  NaN,
  Infinity,
  -Infinity,
  '',
  ' ',
  '1',
  '1.5',
  '0x10',
  'a',
  '9007199254740993',
  0n,
  1n,
  -3n,
  Symbol('s'),
];

/** The value that some steps give, or the name of the error that they throw. */
function outcome(steps) {
  try {
    return steps();
  } catch (caught) {
    return caught instanceof ops.ThrowCompletion
      ? ops.peekString(caught.value as ops.JSObject, 'name')
      : (caught as Error).name;
  }
}

describe('on primitives, the host agrees with', () => {
  const realm = createRealm();
  const stored = (Type) => (value) => Type.of(value)[0];

  test.each([
    ['ToBoolean', Boolean],
    ['ToNumber', (value) => +value],
    ['ToString', (value) => `${value}`],
    ['ToInt32', stored(Int32Array)],
    ['ToUint32', stored(Uint32Array)],
    ['ToInt16', stored(Int16Array)],
    ['ToUint16', stored(Uint16Array)],
    ['ToInt8', stored(Int8Array)],
    ['ToUint8', stored(Uint8Array)],
    ['ToUint8Clamp', stored(Uint8ClampedArray)],
    ['ToBigInt64', stored(BigInt64Array)],
    ['ToBigUint64', stored(BigUint64Array)],
    ['typeofValue', (value) => typeof value],
  ])('%s', (name, model) => {
    const actual = ops.runInRealm(realm, () => primitives.map((x) => outcome(() => ops[name](x))));
    expect(actual).toEqual(primitives.map((x) => outcome(() => model(x))));
  });

  const apply = (opText) => (x, y) => ops.ApplyStringOrNumericBinaryOperator(x, opText, y);
  const operators = ['**', '*', '/', '%', '+', '-', '<<', '>>', '>>>', '&', '^', '|'];

  test.each([
    ['==', ops.IsLooselyEqual],
    ['===', ops.IsStrictlyEqual],
    ['<', (x, y) => ops.IsLessThan(x, y, true) === true],
    ['>=', (x, y) => ops.IsLessThan(x, y, true) === false],
    ...operators.map((opText) => [opText, apply(opText)] as const),
  ])('the operator %s', (opText, operation) => {
    const model = new Function('x', 'y', `return x ${opText} y`);
    const table = (steps) =>
      primitives.map((x) => primitives.map((y) => outcome(() => steps(x, y))));
    expect(ops.runInRealm(realm, () => table(operation))).toEqual(table(model));
  });
});

test('an [[IsHTMLDDA]] object passes for undefined, but not strictly', () => {
  const all = ops.OrdinaryObjectCreate(null, ops.HTMLDDAKind, { isConstructor: false });
  expect(ops.ToBoolean(all)).toBe(false);
  expect(ops.typeofValue(all)).toBe('undefined');
  expect(ops.IsLooselyEqual(all, null)).toBe(true);
  expect(ops.IsLooselyEqual(undefined, all)).toBe(true);
  expect(ops.IsStrictlyEqual(all, undefined)).toBe(false);
});

describe('argument lists from array-like objects', () => {
  const list = (source) => run(`((...args) => args).apply(null, ${source})`);

  test('a hole reads through to the prototype', () => {
    expect(list('[1, , 3]')).toEqual([1, undefined, 3]);
    expect(list('Object.setPrototypeOf([1, , 3], { 1: 2 })')).toEqual([1, 2, 3]);
  });

  test('the length decides, not the elements', () => {
    expect(list('{ 0: 1, 1: 2, length: 1 }')).toEqual([1]);
    expect(list('{ 0: 1, length: 2 }')).toEqual([1, undefined]);
    expect(list('(function (a) { a = 5; return arguments; })(1, 2)')).toEqual([5, 2]);
  });

  test('an absurd length is a RangeError', () => {
    expect(() => list('{ length: 2 ** 40 }')).toThrow(/^RangeError: .* the limit is 4194304/);
  });
});

test('a getter can delete a property before it is listed or copied', () => {
  const source = '({ get a() { delete this.b; return 1; }, b: 2, c: 3 })';
  expect(run(`Object.values(${source})`)).toEqual([1, 3]);
  expect(run(`({ ...${source} })`)).toEqual({ a: 1, c: 3 });
});

test('private fields are neither listed nor copied', () => {
  expect(run('Reflect.ownKeys({ ...new (class { #p = 1; q = 2; })() })')).toEqual(['q']);
});

test('an exception that closes an iterator wins over one from `return`', () => {
  const code = `
    const log = [];
    const items = { [Symbol.iterator]: () => ({
      next: () => ({ value: 1 }),
      return() { log.push('closed'); throw 'second'; },
    }) };
    try { Object.groupBy(items, () => { throw 'first'; }); } catch (error) { log.push(error); }
    log`;
  expect(run(code)).toEqual(['closed', 'first']);
});

test('instanceof looks through bound functions and proxies', () => {
  const code = `
    class A {}
    const disguised = new Proxy({}, { getPrototypeOf: () => A.prototype });
    [new A() instanceof A.bind(), Object.create(disguised) instanceof A, A.prototype instanceof A]`;
  expect(run(code)).toEqual([true, true, false]);
});

test.each([
  [
    'Object.assign(Object.freeze({ a: 1 }), { a: 2 })',
    "Cannot set property 'a' of #<Object>: it is read-only",
  ],
  ['Object.assign({ get a() {} }, { a: 2 })', 'it has no setter'],
  ['Object.preventExtensions([]).push(1)', 'the object is not extensible'],
  ['Object.seal([1]).pop()', "Cannot delete property '0' of #<Array>: it is not configurable"],
  ['Object.defineProperty([], "length", { get() {} })', "Cannot redefine property 'length'"],
  ['new Set(1)', '1 is not iterable'],
  ['[].length = 1.5', 'RangeError: 1.5 is not a valid array length'],
  ['1n + 1', 'Cannot mix a BigInt and a Number in 1n + 1'],
])('%s says what was wrong', (code, message) => {
  expect(() => run(code)).toThrow(message);
});
