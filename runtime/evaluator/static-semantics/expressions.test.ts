import { expect, test } from 'vitest';
import {
  AssignmentTargetType,
  containsTopLevelAwait,
  IsAnonymousFunctionDefinition,
  IsComputedPropertyKey,
  IsDestructuring,
  IsIdentifierRef,
  TemplateStrings,
} from './index.ts';
import { module, repeated, script } from './testing.ts';

const expression = (text) => script(`(${text})`).body[0].expression;

test.each([
  ['function () {}', true],
  ['(async () => {})', true],
  ['class {}', true],
  ['function* f() {}', false],
  ['class C {}', false],
  ['0, function () {}', false],
])('"%s" is an anonymous function: %s', (text, expected) => {
  expect(IsAnonymousFunctionDefinition(expression(text))).toBe(expected);
});

test.each([
  ['a', true],
  ['(a)', false],
  ['a.b', false],
])('the target "%s" is a bare name: %s', (target, expected) => {
  const assignment = expression(`${target} = 0`);
  const [element] = expression(`[${target} = 0] = x`).left.elements;
  const [{ value }] = expression(`{ key: ${target} = 0 } = x`).left.properties;
  for (const parent of [assignment, element, value]) {
    expect(IsIdentifierRef(parent.left, parent)).toBe(expected);
  }
});

test.each([
  ['a', 'simple'],
  ['a().b', 'simple'],
  ['a()', 'web-compat'],
  ['[a]', 'invalid'],
])('the target "%s" is %s', (target, expected) => {
  expect(AssignmentTargetType(expression(`${target} = 0`).left)).toBe(expected);
});

test('only a key in brackets is computed', () => {
  const { properties } = expression('{ a: 0, "b": 0, ["c"]: 0 }');
  expect(properties.map(IsComputedPropertyKey)).toEqual([false, false, true]);
});

test.each([
  [['a', 'a.b', 'a()', 'var a', 'var a = 0', 'let a'], false],
  [['[a]', '{ a }', 'var [a]', 'const { a }'], true],
])('the loop heads %j take the value apart: %s', (heads, expected) => {
  for (const head of heads) {
    expect(IsDestructuring(script(`for (${head} in x);`).body[0].left)).toBe(expected);
  }
});

test.each([
  ['', [''], ['']],
  ['a${0}\\n', ['a', '\n'], ['a', '\\n']],
  ['a${0}\\u${0}c', ['a', undefined, 'c'], ['a', '\\u', 'c']],
  ['a${0}b${0}c${0}\r\n', ['a', 'b', 'c', '\n'], ['a', 'b', 'c', '\n']],
])('the strings of the template %j', (text, cooked, raw) => {
  const { quasi } = expression(`tag\`${text}\``);
  expect(TemplateStrings(quasi, false)).toEqual(cooked);
  expect(TemplateStrings(quasi, true)).toEqual(raw);
});

test.each([
  'await x;',
  'for await (x of x);',
  '{ await using a = x; }',
  'for (await using a of x);',
  'export default [, `${await x}`];',
  'let { a = await x } = x;',
  '({ [await x]() {} });',
  'class C extends (await x) {}',
  'class C { [await x]() {} a; }',
  '(class { static {} static [await x] = 0; });',
])('"%s" awaits at the top level', (text) => {
  expect(containsTopLevelAwait(module(text))).toBe(true);
});

test.each([
  '',
  'x.await; x?.await; ({ await: "await" }); /await/; using a = x; for (x of x);',
  'async function f() { await x; } async () => await x;',
  '({ async a() { await x; }, get [x]() {} });',
  'class C extends (async () => await x) { a = async () => await x; async [x]() { await x; } }',
  'class C {}',
])('"%s" does not await at the top level', (text) => {
  expect(containsTopLevelAwait(module(text))).toBe(false);
});

test.each([
  ['operators', `(await x)${repeated(() => ' + x')}`],
  ['calls', `(await x)${repeated(() => '.a()')}`],
  ['branches', `${repeated(() => 'if (x); else ')} await x;`],
])('an await is found at the far end of a long chain of %s', (_name, text) => {
  expect(containsTopLevelAwait(module(text))).toBe(true);
});
