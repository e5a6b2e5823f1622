import { describe, expect, test } from 'vitest';
import { compileScript, disassemble, SourceText } from '../index.ts';

/** The listing of the first function in the script, without the functions inside it. */
function listing(code) {
  const { body } = compileScript(new SourceText(code, 'test.js'));
  return disassemble(body.code().functions[0]).split('\n\n')[0];
}

const environments = (code) =>
  [...listing(code).matchAll(/PushScope (.*)/g)].map(([, names]) => names);

describe('environments', () => {
  test.each([
    ['function f(a) { let b = a; { const c = b; return c; } }', []],
    ['function f(a, b) { let c; return () => b + c; }', ['{b, c}']],
    ['function f() { for (let i = 0; ; ) { let j = i; g(() => j); } }', ['{j}']],
    ['function f() { return () => this; }', ['{this}']],
    ['function f(a, b, o) { with (o) a; return b; }', ['{a}']],
    [
      'function f(a) { { let b; } { let c; (function () { "use strict"; eval(""); }); } }',
      ['{a}', '{c}'],
    ],
    ['function f(a) { return arguments.length + arguments[0]; }', []],
    ['function f(a) { a = 1; return arguments[0]; }', ['{a}']],
    ['function f(a) { g(arguments); }', ['{a}']],
    ['function f(a) { "use strict"; g(arguments); }', []],
  ])('%s makes %j', (code, expected) => {
    expect(environments(code)).toEqual(expected);
  });
});

test('`arguments` is made only where it is mentioned', () => {
  expect(listing('function f() { return 1; }')).not.toMatch(/Arguments/);
  expect(listing('function f() { function g() { arguments; } }')).not.toMatch(/Arguments/);
  expect(listing('function f() { return () => arguments; }')).toMatch(/NewMappedArguments/);
});

test('only the names that `with` can reach are looked up at run time', () => {
  const names = [
    ...listing('function f(o) { before; with (o) { let own; own; inside; } after; }').matchAll(
      /ResolveName r\d+, "(\w+)"/g,
    ),
  ];
  expect(names.map(([, name]) => name)).toEqual(['inside']);
});

test('a variable that is surely initialized is not checked', () => {
  expect(listing('function f() { let a = 1; return a; }')).not.toMatch(/CheckInitialized/);
  expect(listing('function f(x) { switch (x) { case 0: let a; case 1: return a; } }')).toMatch(
    /CheckInitialized/,
  );
});
