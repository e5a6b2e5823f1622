import { describe, expect, test } from 'vitest';
import { SourceText } from '../source-text.ts';
import { parseDynamicFunction, ParseError, parseModule, parseScript } from './index.ts';

function errorOf(text, parse = parseScript, context = undefined) {
  try {
    parse(new SourceText(text, 'test.js'), context);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  return undefined;
}

/** In each source, `§` marks where the error should point. */
function expectErrors(parse, cases) {
  test.each(cases)('%s', (marked, reason) => {
    const error = errorOf(marked.replace('§', ''), parse);
    expect(error?.reason).toContain(reason);
    expect(error.offset).toBe(marked.indexOf('§'));
  });
}

describe('tokens', () => {
  expectErrors(parseScript, [
    ['a §/* b', 'Unterminated comment'],
    ['a = §"b\n"', 'Unterminated string'],
    ['a = §`b', 'Unterminated template'],
    ['a = §/[/', 'Unterminated regular expression'],
    ['a §@ b', "Unexpected character '@'"],
    ['a §\u200b', 'Unexpected character U+200B'],
    ['1§__0', 'separator must stand between two digits'],
    ['0x§', "Expected a base-16 digit after '0x'"],
    ['0b1§2', "Unexpected digit '2'"],
    ['3§in a', 'directly after a number'],
    ['§01n', 'BigInt cannot have a leading zero'],
    ['"§\\u{110000}"', 'Invalid Unicode escape'],
    ['`§\\1`', 'not allowed in a template'],
    ['a§\\u0020', 'not allowed in a name'],
    ['§v\\u0061r a', "The keyword 'var' cannot contain escapes"],
    ['"use strict"\n§010', 'leading zero are not allowed in strict mode'],
    ['function f() { "§\\1"; "use strict" }', 'not allowed in strict mode'],
    ['§/a/gg', 'flag'],
  ]);
});

describe('expressions', () => {
  expectErrors(parseScript, [
    ['f(a§;', "Expected ')' after the arguments but found ';'"],
    ['a +§', 'Expected an expression but found the end of the input'],
    ['(a,§)', "Expected an expression but found ')'"],
    ['§a + b = c', 'Invalid assignment target'],
    ['§f() &&= 1', 'Invalid assignment target'],
    ['"use strict"; §f()++', "Invalid operand of '++'"],
    ['§a?.b = 1', 'An optional chain cannot be assigned to'],
    ['a?.b§`c`', 'cannot be the tag'],
    ['new a§?.b', "cannot follow 'new'"],
    ['a || b §?? c', "'??' cannot be mixed"],
    ['§-a ** b', 'needs parentheses'],
    ['"use strict"; delete (§a)', "'a' cannot be deleted in strict mode"],
    ['({ a §= 1 })', 'only in a pattern'],
    ['[{ a §= 1 }.b] = c', 'only in a pattern'],
    ['({ a §= 1 } ? b : [c] = d)', 'only in a pattern'],
    ['({ __proto__: 1, §"__proto__": 2 })', "'__proto__' only once"],
    ['[§...a,] = b', 'A rest element must come last'],
    ['[(§[a])] = b', 'Invalid destructuring target'],
    ['[§f() = 1] = b', 'Invalid destructuring target'],
    ['({ ...§{ a } } = b)', 'cannot be destructured further'],
    ['§new.target', 'only valid in functions'],
    ['§import.meta', 'only valid in modules'],
    ['function f() { §super.a }', 'only valid in methods'],
    ['§await a', 'only valid in async functions'],
  ]);
});

describe('statements and declarations', () => {
  expectErrors(parseScript, [
    ['let x; var §x', "'x' has already been declared"],
    ['{ { var x } let §x }', "'x' has already been declared"],
    ['{ function f() {} function* §f() {} }', "'f' has already been declared"],
    ['for (let x; ; ) { var §x }', "'x' has already been declared"],
    ['try {} catch ([x]) { var §x }', "'x' has already been declared"],
    ['let §let', "'let' cannot be declared"],
    ['var §class', "'class' is a reserved word"],
    ['const a§;', 'needs an initializer'],
    ['§using a = b', 'top level of a script'],
    ['switch (a) { case 1: §using b = c }', 'directly in a case'],
    ['switch (a) { default: §default: }', "only one 'default'"],
    ['if (a) §class B {}', 'cannot be the body of a statement'],
    ['while (a) b: §function c() {}', 'cannot be the body of a statement'],
    ['for (let a = §1 of b);', 'cannot have an initializer'],
    ['for (§async of a);', "cannot start with 'async'"],
    ['a: { §a: ; }', 'already in use'],
    ['a: { for (;;) continue §a }', 'is not on a loop'],
    ['a: () => { break §a }', "No enclosing statement has the label 'a'"],
    ['§break', 'only valid in a loop or a switch'],
    ['§return', 'only valid in a function'],
    ['throw§\na', 'same line'],
    ['"use strict"; §with (a);', 'strict mode'],
    ['\n{ a;\n§', "Expected '}' to close the '{' on line 2"],
    ['§import a from "b"', 'top level of a module'],
  ]);
});

describe('functions and classes', () => {
  expectErrors(parseScript, [
    ['function f(a, §a) { "use strict" }', "Duplicate parameter 'a'"],
    ['(a, §a) => 1', "Duplicate parameter 'a'"],
    ['function §eval() { "use strict" }', "'eval' cannot be assigned to or declared"],
    ['function f(a = 1) { §"use strict" }', "'use strict' is not allowed"],
    ['function f(a) { let §a }', 'already been declared'],
    ['function* f() { (a = §yield) => 1 }', "'yield' is not allowed in parameters"],
    ['async (a = §await) => 1', "'await' cannot be a name"],
    ['([§a.b]) => 1', 'must be a name or a pattern'],
    ['((§a)) => 1', 'cannot be in parentheses'],
    ['a\n§=> 1', 'same line'],
    ['a || () §=> 1', 'needs parentheses'],
    ['() => {} §? a : b', "Expected ';'"],
    ['({ get a(§b) {} })', 'getter has no parameters'],
    ['class A { constructor() { §super() } }', 'derived class'],
    ['class A { constructor() {} §"constructor"() {} }', 'only one constructor'],
    ['class A { static §prototype }', "cannot be named 'prototype'"],
    ['class A { get #a() {} static set §#a(b) {} }', "'#a' has already been declared"],
    ['class A extends (b.§#a) { #a }', "'#a' is not declared"],
    ['class A { #a; b = 1 + §#a in c }', "left operand of 'in'"],
    ['class A { #a; b = delete c?.§#a }', 'cannot be deleted'],
    ['class A { a = () => §arguments }', "'arguments' is not allowed"],
    ['class A { static { §await } }', 'static block'],
  ]);
});

describe('modules', () => {
  expectErrors(parseModule, [
    ['export { §a }', "'a' is exported but never declared"],
    ['export let a; export { a as §a }', "'a' has already been exported"],
    ['export { §"a" }', "add 'from'"],
    ['export * as §"\\ud800" from "a"', 'lone surrogate'],
    ['export §using a = b', 'Expected a declaration'],
    ['import a from "b"; function §a() {}', "'a' has already been declared"],
    ['import "a" with { b: "c", §"b": "d" }', "Duplicate import attribute 'b'"],
    ['function f(§await) {}', 'in a module'],
    ['§<!-- a', 'Expected an expression'],
  ]);
});

describe('direct eval', () => {
  const globalCode = {
    strict: false,
    inFunction: false,
    inMethod: false,
    inDerivedConstructor: false,
    inClassFieldInitializer: false,
    privateNames: [],
  };

  test.each([
    ['new.target', { inFunction: true }],
    ['super.a', { inMethod: true }],
    ['() => super()', { inDerivedConstructor: true }],
    ['class A { b = c.#d }', { privateNames: ['d'] }],
  ])('%s needs %j', (text, change) => {
    expect(errorOf(text, parseScript, globalCode)).toBeDefined();
    expect(errorOf(text, parseScript, { ...globalCode, ...change })).toBeUndefined();
  });

  test.each([
    ['010', { strict: true }],
    ['arguments', { inClassFieldInitializer: true }],
  ])('%s is refused with %j', (text, change) => {
    expect(errorOf(text, parseScript, globalCode)).toBeUndefined();
    expect(errorOf(text, parseScript, { ...globalCode, ...change })).toBeDefined();
  });
});

describe('dynamic functions', () => {
  test('have the source text that the spec builds', () => {
    const { source, node } = parseDynamicFunction('async function*', 'a,b // c', 'yield await a');
    expect(source.text).toBe('async function* anonymous(a,b // c\n) {\nyield await a\n}');
    expect(node).toMatchObject({ async: true, generator: true, start: 0, end: source.text.length });
  });

  test.each([
    ['/*', '*/ ) {'],
    ['a = `', '`) {'],
    ['a) { function b(', '}'],
    ['', '}; function a() {'],
    ['a, a', '"use strict"'],
  ])('refuse the parameters %j with the body %j', (parameters, body) => {
    expect(() => parseDynamicFunction('function', parameters, body)).toThrow(ParseError);
  });
});

describe('ParseError', () => {
  test('gives the place, and a caret that keeps to tabs', () => {
    expect(errorOf('let a;\r\n\tlet\ta;\nb')).toMatchObject({
      message: "'a' has already been declared (test.js:2:6)",
      filename: 'test.js',
      line: 2,
      column: 6,
      excerpt: '\tlet\ta;\n\t   \t^',
    });
  });

  test('clips a long line around the fault', () => {
    const [line, caret] = errorOf(`${'a;'.repeat(5000)}@${'b;'.repeat(5000)}`).excerpt.split('\n');
    expect(line).toBe(`...${'a;'.repeat(30)}@${'b;'.repeat(29)}b...`);
    expect(caret.indexOf('^')).toBe(line.indexOf('@'));
  });
});
