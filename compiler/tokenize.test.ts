import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse, tokTypes } from 'acorn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenize } from './tokenize.ts';

const show = (text, options?) =>
  tokenize(text, options).map((it) => `${it.category}${it.unterminated ? '…' : ''} ${it.text}`);
const textsOf = (category, text) =>
  tokenize(text)
    .filter((it) => it.category === category)
    .map((it) => it.text);

test('gives each token its category, text and offsets', () => {
  expect(tokenize(' x')).toEqual([{ category: 'identifier', text: 'x', start: 1, end: 2 }]);
  expect(show('#!x\nthis.#a >>>= 1n /* b */ + "c" // d')).toEqual([
    'comment #!x',
    'keyword this',
    'punctuator .',
    'private-name #a',
    'punctuator >>>=',
    'number 1n',
    'comment /* b */',
    'punctuator +',
    'string "c"',
    'comment // d',
  ]);
});

test('only a script has HTML-like comments', () => {
  expect(show('<!--a\n--> b')).toEqual(['comment <!--a', 'comment --> b']);
  expect(show('<!--a', { sourceType: 'module' })).toHaveLength(4);
});

test('follows nested templates', () => {
  expect(textsOf('template', '`a${`b${{ c: "}" }}`}d${/`/}\\u` / 2')).toEqual([
    '`a${',
    '`b${',
    '}`',
    '}d${',
    '}\\u`',
  ]);
});

const BEFORE_SLASH = `
  a ¦ a++ ¦ a[0] ¦ f() ¦ (a) ¦ this ¦ a.if ¦ a?.return ¦ a.if(b) ¦ x = {} ¦ x = function () {}
  x = class {} ¦ x = async function* f() {} ¦ x = class extends {} {} ¦ a ? b : {} ¦ \`a\` ¦ of
  x = class extends function () {} {} ¦ x = { class: 1, b() {} } ¦ let ¦ async ¦ x = y => z ¦ /a/
  x = ¦ a; ¦ if (a) ¦ while (f()) ¦ for (;;) ¦ {} ¦ a: {} ¦ function f() {} ¦ class A {} ¦ typeof
  async function f() {} ¦ if (a) {} else {} ¦ try {} catch {} ¦ do ; while (a) ¦ x = y => {}⏎
  a⏎function f() {} ¦ var a⏎ ¦ a: for (;;) break a⏎ ¦ switch (a) {} ¦ a ? b : c; d: {} ¦ a⏎{}
  x = { a: 1 }; {} ¦ class A { class; if() {} } ¦ x = class A { b = 1⏎function() {} }`;
const NESTED = `
  for (a of @); ¦ for (; {} @;); ¦ x = { a: {} @ } ¦ switch (a) { case b ? c : d: {} @ }
  function* f() { yield @ } ¦ async function f() { for await (a of b) @ } ¦ \`\${{} @}\`
  function f() { return {} @ } ¦ function f() { return⏎{} @ } ¦ class A { static { if (a) @ } }
  class A { a = function () {} @ } ¦ x = { *b() { {} @ } } ¦ [...@]`;
const MODULES = `import 'a'⏎ ¦ import a from 'a'⏎ ¦ export {}⏎ ¦ export default function () {}
  export default {} ¦ export async function f() {} ¦ export default class {} ¦ await`;
const cases = (list) => list.trim().replaceAll('\n', '¦').replaceAll('⏎', '\n').split('¦');

function expectSamePatternsAsParser(text, sourceType) {
  const expected = [];
  const onToken = ({ type, start }) => type === tokTypes.regexp && expected.push(start);
  parse(text, { ecmaVersion: 'latest', sourceType, onToken });
  const found = tokenize(text, { sourceType }).filter((it) => it.category === 'regexp');
  expect(
    found.map((it) => it.start),
    text.slice(0, 80),
  ).toEqual(expected);
}

test('tells a pattern from a division as a parser does', () => {
  for (const before of cases(BEFORE_SLASH)) expectSamePatternsAsParser(`${before} /b/g`, 'script');
  for (const text of cases(NESTED)) expectSamePatternsAsParser(text.replace('@', '/b/g'), 'script');
  for (const before of cases(MODULES)) expectSamePatternsAsParser(`${before} /b/g`, 'module');
  const lodash = createRequire(import.meta.url).resolve('lodash/lodash.min.js');
  expectSamePatternsAsParser(readFileSync(lodash, 'utf8'), 'script');
});

test.each([
  ['a.class; ({ if: null, get: 1, get new() {} })', 'null get'],
  ['let a = async, of; for (using b of let) async () => {}', 'let for using of async'],
  ['class A { static async *delete() {} static\n= 1\nset in(a) {} }', 'class static async set'],
  ['import * as as from "a"; export { b as c } from "d"; from', 'import as from export as from'],
])('finds the keywords of %s', (text, keywords) => {
  expect(textsOf('keyword', text).join(' ')).toBe(keywords);
});

test.each([
  ['"a\\"\nb', ['string… "a\\"', 'identifier b']],
  ['`a${b}c\n', ['template `a${', 'identifier b', 'template… }c\n']],
  ['/*a*/ /* b', ['comment /*a*/', 'comment… /* b']],
  ['/[/\n1', ['regexp… /[/', 'number 1']],
  ['"\\xZ" 3in @ 😀', ['invalid "\\xZ"', 'invalid 3in', 'invalid @', 'invalid 😀']],
  ['}) #', ['punctuator }', 'punctuator )', 'invalid #']],
])('reads on through %j', (text, expected) => {
  expect(show(text)).toEqual(expected);
});

test('the tokens of any text are in order and leave out only white space', () => {
  const pieces = [...'`${}()[]/*\\"\'#<!->\n\r .0_eux@😀', '${', 'class ', 'let ', '/*', '-->'];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' });
  const property = fc.property(texts, (parts) => {
    const text = parts.join('');
    let offset = 0;
    for (const { start, end, text: written } of tokenize(text)) {
      expect(start >= offset && end > start && end <= text.length).toBe(true);
      expect(text.slice(offset, end).trimStart()).toBe(written);
      offset = end;
    }
    expect(text.slice(offset).trim()).toBe('');
  });
  fc.assert(property, { seed: 262, numRuns: 2000 });
});
