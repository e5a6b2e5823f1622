import { describe, expect, test } from 'vitest';
import { run } from '../../testing.ts';

/** The first line of a stack, and the names of the functions on it. */
function stackOf(code) {
  const [heading, ...frames] = run(code).split('\n    at ');
  return [
    heading,
    ...frames.filter((frame) => frame.includes(' (')).map((frame) => frame.split(' ')[0]),
  ];
}

describe('stack', () => {
  test.each([
    ['new Error("m")', 'Error: m'],
    ['TypeError("m")', 'TypeError: m'],
    ['new AggregateError([], "m")', 'AggregateError: m'],
    ['new SuppressedError(1, 2)', 'SuppressedError'],
    [
      'new (class B extends class A extends RangeError { constructor() { super("m") } } {})',
      'RangeError: m',
    ],
  ])('of %s starts where it was made', (expression, heading) => {
    const code = `function inner() { return ${expression} } function outer() { return inner().stack } outer()`;
    expect(stackOf(code)).toEqual([heading, 'inner', 'outer']);
  });

  test('leaves out Error itself when NewTarget is not running', () => {
    const code = 'function f() { return Reflect.construct(Error, [], TypeError).stack } f()';
    expect(stackOf(code)).toEqual(['TypeError', 'construct', 'f']);
  });

  test('captureStackTrace works on any object, and can hide a constructor', () => {
    const code = (creator) => `
      function Failure() { this.name = 'Failure'; this.message = 'm'; Error.captureStackTrace(this, ${creator}) }
      function f() { return new Failure().stack }
      f()`;
    expect(stackOf(code('Failure'))).toEqual(['Failure: m', 'f']);
    expect(stackOf(code('undefined'))).toEqual(['Failure: m', 'Failure', 'f']);
  });

  test.each(['1', 'Object.freeze({})', 'Object.freeze(new Error)', 'new Proxy({}, {})'])(
    'captureStackTrace refuses %s',
    (target) => {
      expect(() => run(`Error.captureStackTrace(${target})`)).toThrow('TypeError');
    },
  );
});

describe('shortcuts give what the host gives', () => {
  test.each([
    `const log = [];
     const target = { set b(value) { log.push(Reflect.ownKeys(this).map(String), value) } };
     Object.assign(target, { a: 1, [Symbol('s')]: 2, b: 3, c: 4 }, [5], 'x');
     [log, Reflect.ownKeys(target).map(String), target[0]]`,
    `Object.assign({}, { a: 1, get b() { delete this.c; return 2 }, c: 3 })`,
    `Object.entries(Object.assign({}, new (class { #hidden = 1; shown = 2 })))`,
    `[[1, , 3], { 1e9: 0 }, new String('ab'), new Uint8Array(2), { '-1': 0, 1.5: 0 }].map((obj) =>
       [0, -0, 1, 2, 1e9, -1, 1.5, 'length', 'valueOf'].map((key) => obj.hasOwnProperty(key)))`,
    `[1, '', true, 1n, Symbol(), [], {}, () => {}, new Proxy([], {}), /x/, new Date(0), new Map,
      new Error, (function () { return arguments })(), { [Symbol.toStringTag]: 1 }, Object.prototype,
     ].map((value) => Object.prototype.toString.call(value))`,
  ])('%s', (program) => {
    expect(run(program)).toEqual(eval(program));
  });

  test('a getter for the tag sees a wrapper', () => {
    const code = `
      Object.defineProperty(Number.prototype, Symbol.toStringTag, { get() { 'use strict'; return typeof this } });
      Object.prototype.toString.call(1)`;
    expect(run(code)).toBe('[object object]');
  });
});

test('a built-in shows the name it was made with, if that is a valid one', () => {
  const code = `
    Object.defineProperty(Object.keys, 'name', { value: 'other' });
    [Object.keys, Map.__lookupGetter__(Symbol.species), RegExp.__lookupGetter__('$&')].map(String)`;
  expect(run(code)).toEqual(
    ['keys', 'get [Symbol.species]', ''].map((name) => `function ${name}() { [native code] }`),
  );
});

test.each([
  ['Object.create(1)', 'A prototype must be an object or null, but got 1'],
  ['const a = {}; a.__proto__ = Object.create(a)', 'it would inherit from itself'],
  ['Object.setPrototypeOf(Object.freeze({}), null)', 'it is not extensible'],
  ['Function.prototype.bind.call({})', 'bind needs a function, but got #<Object>'],
  ['new Symbol()', 'Symbol must be called without new'],
])('%s says what is wrong', (code, message) => {
  expect(() => run(code)).toThrow(message);
});
