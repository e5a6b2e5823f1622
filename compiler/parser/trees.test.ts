import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { SourceText } from '../source-text.ts';
import { BoundNames, MAX_NESTING_DEPTH, parseModule, parseScript } from './index.ts';

const script = (text) => parseScript(new SourceText(text, 'test.js'));
const module = (text) => parseModule(new SourceText(text, 'test.mjs'));

/** The path to the first difference. A failing `toEqual` on a library's tree would print megabytes. */
function firstDifference(ours, theirs) {
  if (typeof ours !== 'object' || typeof theirs !== 'object' || ours === null || theirs === null) {
    return ours === theirs ? undefined : `: ${ours} is not ${theirs}`;
  }
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const expected = key === 'value' && theirs.regex ? null : theirs[key];
    const difference = firstDifference(ours[key], expected);
    if (difference !== undefined) return `.${key}${difference}`;
  }
  return undefined;
}

function expectSameAsAcorn(text, sourceType) {
  const ours = sourceType === 'module' ? module(text) : script(text);
  expect(firstDifference(ours, parse(text, { ecmaVersion: 'latest', sourceType }))).toBeUndefined();
}

describe("trees equal acorn's", () => {
  test.each([
    ['acorn', 'script'],
    ['lodash', 'script'],
    ['marked', 'module'],
  ])('%s', (name, sourceType) => {
    expectSameAsAcorn(
      readFileSync(createRequire(import.meta.url).resolve(name), 'utf8'),
      sourceType,
    );
  });

  test.each([
    '#!/bin/sh\n<!-- open\n--> close\n/*\n*/ --> close\na --> b',
    '0, 1_000.5e-3, .5, 5., 0xFf, 0o17, 0b11, 017, 019.5, 0x10n, 1_0n',
    String.raw`'\0\1\377\400\8\x41\u0041\u{1F600}\q\n'`,
    'tag`\\unicode${a}\r\n\\\r\n`; `a${`b${{}}`}`',
    String.raw`\u0061b\u{63}, é, 𐐀, a.\u0069f`,
    'a / b / c; /[/]\\//g; /=/; if (a) /b/; a++ / 2; ({}) / 1',
    "'a'; 'use\\x20strict'; ('b'); with (c);",
    'a ?? b ?? c; (a || b) ?? c; a ** b ** -c === 1',
    'a ? b : c ? d : e = f ? g : h; a ? (b) : c => d; a?.5:1',
    'a?.b.c?.[d]?.(e); (a?.b).c; new a.b`c`(d)(e); new new a',
    '[a, , (b), c.d = 1, ...[e]] = { f, g = 1, __proto__: h, __proto__: i, ...j.k } = l',
    '(a, [b], { c = 1 }, ...d) => e; async a => b; async (a,) => {}; async(a, ...b,); async\n(a)',
    '({ get, set: 1, async() {}, get a() {}, set [b](c) {}, async *1n() {} })',
    'class A extends B { static; get; static async\n a() {} #b = () => super.c; static { #b in d } get\n*e() {} }',
    'function* a() { yield\nb; yield* c; yield /d/; [yield, yield] }',
    'var let, async, of, using, yield, await; let\nin a; if (a) let\nb; using\nc; using[d]',
    'for (async of => 1; ; ); for (using of of); for (var a = 1 in b); for (let in c);',
    'async function a() { await using b = c; for await (async of d); for (await using of of e); }',
    '{ using a = b, c = d; } for (using e of f);',
    'a: b: for (;;) { c: { continue a; } } do; while (0) d',
    'a: function b() {} if (c) function d() {} { function e() {} function e() {} }',
    'try {} catch (a) { var a } try {} catch {} finally {}',
    'function a(b, b) { var b; function b() {} }',
  ])('script: %s', (text) => expectSameAsAcorn(text, 'script'));

  test.each([
    "import a, * as b from 'c'; import { d, default as e, 'f g' as h } from 'i' with { type: 'json' }",
    "export * from 'a'; export * as 'b' from 'c'; export { default, 'd' as e } from 'f' with {}",
    'export { a, a as if }; export const [a2, { b }] = c; var a',
    'export default async function () {}',
    'export default class extends A {}',
    "export default (await import('a', { with: {} },), import.meta); using b = c",
  ])('module: %s', (text) => expectSameAsAcorn(text, 'module'));
});

test('a call can be an assignment target in sloppy code', () => {
  const [assignment, update, loop] = script('f() = 1; f()++; for (f() in a);').body;
  const targets = [assignment.expression.left, update.expression.argument, loop.left];
  expect(targets.map((target) => target.type)).toEqual(Array(3).fill('CallExpression'));
});

test('BoundNames lists names in source order', () => {
  const [variables, exported] = module(
    'let [a, { b: c = d, ...e }] = f, g; export default function h(i, ...j) {}',
  ).body;
  expect(BoundNames(variables)).toEqual(['a', 'c', 'e', 'g']);
  expect(BoundNames(exported)).toEqual(['h', '*default*']);
  expect(BoundNames(exported.declaration.params)).toEqual(['i', 'j']);
});

describe('size', () => {
  test.each(['a + ', 'a && ', 'a, ', 'a().', 'a ? b : ', 'if (a) b; else '])(
    'a chain of 20,000 times "%s" is one statement',
    (link) => {
      const text = `${link.repeat(20_000)}z`;
      expect(script(text).body.map(({ start, end }) => [start, end])).toEqual([[0, text.length]]);
    },
  );

  test.each([
    '(',
    '[',
    '{',
    '({ a: ',
    'f(',
    '`${',
    '!',
    'new ',
    'a = ',
    'a ** ',
    'a => ',
    'if (a) ',
    'function f() {',
    '(class extends ',
    'function f(a = function (b = ',
  ])('nesting "%s" without end is a syntax error', (opening) => {
    expect(() => script(opening.repeat(20_000))).toThrow(`nested more than ${MAX_NESTING_DEPTH}`);
  });

  test('arrows in parameter defaults are parsed once, not once for each reading', () => {
    const text = `${'(a = '.repeat(100)}0${') => 0'.repeat(100)}`;
    expectSameAsAcorn(text, 'script');
  });
});
