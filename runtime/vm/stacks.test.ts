import { expect, test } from 'vitest';
import { run } from '../testing.ts';

/** The names in the stack of what the code throws, on which all tiers must agree. */
function callsFor(code) {
  const program = `let big = 'x';
    for (let i = 0; i < 28; i++) big += big;
    function fail() { throw new Error(); }
    function inner() { ${code} }
    function middle() { inner(); }
    function outer() { try { middle(); } catch (error) { return error.stack; } }
    outer();
    outer().match(/(?<=at )\\S+(?= \\()/g).join(' ')`;
  return run(program);
}

test.each([
  ['big + big + big', ''],
  ['`${big}${big}${big}`', ''],
  ['1n << (2n ** 40n)', ''],
  ['"x".repeat(2 ** 30)', 'repeat '],
  ['[0].map(function each() { big + big + big; })', 'each map '],
  ['new (class Big { constructor() { big + big + big; } })()', 'Big '],
  ['(function* items() { big + big + big; })().next()', 'items next '],
])('an error of the host in %s has every call in its stack', (code, innermost) => {
  expect(callsFor(code)).toBe(`${innermost}inner middle outer`);
});

test.each([
  ['fail.call()', 'fail'],
  ['fail.apply(null, [])', 'fail'],
  ['fail.apply(null, { length: 2 ** 30 })', 'apply'],
  ['fail.apply(null, new Proxy({}, { get: fail }))', 'fail apply'],
  ['new Proxy({}, { getPrototypeOf: fail }) instanceof Object', 'fail [Symbol.hasInstance]'],
  ['({}) instanceof (() => {})', '[Symbol.hasInstance]'],
])('a fast path leaves the stack of %s as it is', (code, innermost) => {
  expect(callsFor(code)).toBe(`${innermost} inner middle outer`);
});
