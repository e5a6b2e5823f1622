import { describe, expect, test } from 'vitest';
import { MAX_NESTING_DEPTH } from '../../../compiler/parser/index.ts';
import {
  blockLevelFunctions,
  BoundNames,
  IsAwaitUsingDeclaration,
  IsConstantDeclaration,
  IsUsingDeclaration,
  LexicallyDeclaredNames,
  LexicallyScopedDeclarations,
  VarDeclaredNames,
  VarScopedDeclarations,
} from './index.ts';
import { LONG, module, repeated, script } from './testing.ts';

const namesOf = (declarations) => declarations.flatMap((node) => BoundNames(node)).join(' ');

/** The variables and the lexical names, once it is checked that the lists of declarations bind the same. */
function declared(code) {
  const variables = VarDeclaredNames(code).join(' ');
  const lexical = LexicallyDeclaredNames(code).join(' ');
  expect(namesOf(VarScopedDeclarations(code))).toBe(variables);
  expect(namesOf(LexicallyScopedDeclarations(code))).toBe(lexical);
  return [variables, lexical];
}

test.each([
  ['', ''],
  ['a, b = 1, ...c', 'a b c'],
  ['...[a, b]', 'a b'],
  ['{}, [], [, ,]', ''],
  ['{ a, key: b, [key]: [c] = [], d = 1, ...e }, { ...f }', 'a b c d e f'],
  ['[, a, , b, ,], [, ...c], [d, , ...{ e }]', 'a b c d e'],
  ['yield, await, yield', 'yield await yield'],
])('the parameters (%s) bind "%s"', (params, names) => {
  expect(BoundNames(script(`function f(${params}) {}`).body[0].params).join(' ')).toBe(names);
});

describe('what a scope declares', () => {
  test.each([
    ['', ''],
    ['var a, [b, c] = [], a;', 'a b c a'],
    ['if (x) var a; if (x) var b; else if (x) var c; else var d;', 'a b c d'],
    ['if (x) var a; else if (x) var b;', 'a b'],
    ['do var a; while (x); while (x) var b; with (x) var c; l: var d;', 'a b c d'],
    ['for (var a, b; ; ) var c; for (let l; ; ) var d; for (;;) var e;', 'a b c d e'],
    ['for (var a in x) var b; for (var [c] of x) var d; for (let l of x) var e;', 'a b c d e'],
    ['for (var a = 0 in x) var b; for (x in x) var c;', 'a b c'],
    ['switch (x) {} switch (x) { case 1: var a; case 2: case 3: var b; }', 'a b'],
    [
      'switch (x) { case 1: var a; default: var b; case 2: var c; } switch (x) { default: }',
      'a b c',
    ],
    ['try { var a; } catch (l) { var b; } try { var c; } finally { var d; }', 'a b c d'],
    ['try { var a; } catch { var b; } finally { var c; }', 'a b c'],
    ['{ let l; function f() { var v; } var a; } if (x) function g() {} (() => { var v; });', 'a'],
  ])('the variables of "%s" are "%s"', (text, names) => {
    expect(declared(script(text))).toEqual([names, '']);
    expect(declared(script(`{ ${text} }`).body[0])).toEqual([names, '']);
  });

  const mixed = 'var a; let b; function c() {} class d {} async function* e() {} const f = 0;';

  test('functions are variables in a script, a function and a static block', () => {
    const expected = ['a c e', 'b d f'];
    expect(declared(script(mixed))).toEqual(expected);
    expect(declared(script(`function g(p) { ${mixed} }`).body[0])).toEqual(expected);
    expect(declared(script(`class C { static { ${mixed} } }`).body[0].body.body[0])).toEqual(
      expected,
    );
  });

  test('functions are lexical in a block, a switch and a module', () => {
    const expected = ['a', 'b c d e f'];
    expect(declared(script(`{ ${mixed} }`).body[0])).toEqual(expected);
    expect(declared(script(`switch (x) { case 1: case 2: ${mixed} }`).body[0])).toEqual(expected);
    expect(declared(module(mixed))).toEqual(expected);
  });

  test('all the clauses of a switch share one scope', () => {
    const text = 'switch (x) { case 1: let a; default: let b; case 2: let c; }';
    expect(declared(script(text).body[0])).toEqual(['', 'a b c']);
  });

  test('labels do not hide a function', () => {
    const text = 'l: function a() {} l: m: function b() {} l: { function c() {} }';
    expect(declared(script(text))).toEqual(['a b', '']);
    expect(declared(script(`{ ${text} }`).body[0])).toEqual(['', 'a b']);
  });

  test('an expression as a body declares nothing', () => {
    expect(declared(script('a => function b() {}').body[0].expression)).toEqual(['', '']);
  });

  test.each([
    ['', '', '', ''],
    [
      'import a, { x as b, c } from "m"; import d, * as e from "m"; import "m";',
      '',
      'a b c d e',
      '',
    ],
    ['export var a, b; export let c; export { a as d }; export * from "m";', 'a b', 'c', 'c'],
    ['export default function a() {}', '', 'a *default*', 'a'],
    ['export default class a {}', '', 'a *default*', 'a'],
    ['export default function () {}', '', '*default*', '*default*'],
    ['export default class {}', '', '*default*', '*default*'],
    ['export default (function a() {});', '', '*default*', '*default*'],
  ])('the module "%s"', (text, variables, lexicalNames, lexicallyBound) => {
    const code = module(text);
    expect(VarDeclaredNames(code).join(' ')).toBe(variables);
    expect(namesOf(VarScopedDeclarations(code))).toBe(variables);
    expect(LexicallyDeclaredNames(code).join(' ')).toBe(lexicalNames);
    expect(namesOf(LexicallyScopedDeclarations(code))).toBe(lexicallyBound);
  });
});

test.each([
  ['let a;', false, false, false],
  ['const a = 0;', true, false, false],
  ['using a = x;', true, true, false],
  ['await using a = x;', true, true, true],
  ['class a {}', false, false, false],
])('the kind of "%s"', (text, ...expected) => {
  const [node] = module(text).body;
  const tests = [IsConstantDeclaration, IsUsingDeclaration, IsAwaitUsingDeclaration];
  expect(tests.map((is) => is(node))).toEqual(expected);
});

test.each([
  ['function f() {} l: function g() {}', ''],
  ['{ function f() {} { function g() {} } function h() {} }', 'f g h'],
  ['{ function* f() {} async function g() {} (function () { { function h() {} } }); }', ''],
  ['{ function f() {} function f() {} l: m: function g() {} }', 'f f g'],
  ['{ function f() {} { function f() {} } }', 'f f!'],
  ['{ function f() {} function g() {} function h() {} } let f; var g; function h() {}', 'f! g h'],
  ['if (x) function f() {} else if (x) function g() {} else function f() {} class g {}', 'f g! f'],
  ['{ let f; if (x) function f() {} } { function f() {} }', 'f! f'],
  ['switch (x) { case 1: function f() {} default: { function f() {} } }', 'f f!'],
  ['for (let f; ; ) { function f() {} } for (var g; ; ) { function g() {} }', 'f! g'],
  ['for (const [f] of x) { function f() {} } for (let g in x) l: { function g() {} }', 'f! g!'],
  [
    'try { function f() {} } catch (f) { { function f() {} } } finally { function g() {} }',
    'f f g',
  ],
  ['try {} catch ({ f }) { { function f() {} } }', 'f!'],
  ['while (x) with (x) do { function f() {} } while (x);', 'f'],
])('the functions in the blocks of "%s" are "%s", where ! marks a clash', (text, expected) => {
  for (const code of [script(text), script(`function outer(p) { ${text} }`).body[0]]) {
    const found = blockLevelFunctions(code).map(
      ({ declaration, wouldClash }) => declaration.id.name + (wouldClash ? '!' : ''),
    );
    expect(found.join(' ')).toBe(expected);
  }
});

test('an answer is worked out once', () => {
  const code = script('var a;');
  expect(VarDeclaredNames(code)).toBe(VarDeclaredNames(code));
});

test.each([
  ['statements', repeated((n) => `var a${n};`)],
  ['variables', `var ${repeated((n) => `a${n}`, ',')};`],
  ['elements', `var [${repeated((n) => `a${n}`, ',')}] = x;`],
  ['branches', repeated((n) => `if (x) var a${n};`, ' else ')],
  ['cases', `switch (x) { ${repeated((n) => `case ${n}: var a${n};`)} default: }`],
])('a long run of %s needs no deep stack', (_name, text) => {
  const code = script(text);
  expect(VarDeclaredNames(code)).toHaveLength(LONG);
  expect(VarScopedDeclarations(code).flatMap((node) => BoundNames(node))).toHaveLength(LONG);
  expect(blockLevelFunctions(code)).toEqual([]);
});

test('the deepest nesting that parses fits on the stack', () => {
  const depth = MAX_NESTING_DEPTH - 5;
  const code = script(
    `${'switch (x) { case 1: '.repeat(depth)} var a; ${'case 2: default: }'.repeat(depth)}`,
  );
  expect(declared(code)).toEqual(['a', '']);
  expect(blockLevelFunctions(code)).toEqual([]);
});
