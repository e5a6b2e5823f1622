import { expect, test } from 'vitest';
import { ParseError, parseModule, parseScript, SourceText } from '../../compiler/index.ts';
import { markedRules } from './marks.ts';
import { FAULTY_MODULES, FAULTY_SCRIPTS, RULES_WITHOUT_PROGRAM } from './programs.ts';
import { ecma262, loadRules, nameOfRule } from './rule-index.ts';

const rules = loadRules();
const namesIn = (table) => table.map(([name]) => name);

function earlyErrorOf(parse, text) {
  try {
    parse(new SourceText(text, 'test.js'));
  } catch (error) {
    if (error instanceof ParseError) return error.earlyError;
    throw error;
  }
  throw new Error('The program was accepted.');
}

function expectRule(parse, name, text) {
  const { id, number, rule } = rules.find((each) => nameOfRule(each) === name);
  expect(earlyErrorOf(parse, text)).toEqual({
    clause: { number, address: `${ecma262.address}#${id}` },
    rule,
  });
}

test.each(FAULTY_SCRIPTS)('%s refuses the script %s', (name, text) =>
  expectRule(parseScript, name, text),
);

test.each(FAULTY_MODULES)('%s refuses the module %s', (name, text) =>
  expectRule(parseModule, name, text),
);

test('every rule has a program, or else a reason here and in the parser', () => {
  const tested = new Set(namesIn([...FAULTY_SCRIPTS, ...FAULTY_MODULES]));
  const excused = namesIn(RULES_WITHOUT_PROGRAM);
  expect(rules.map(nameOfRule).filter((name) => !tested.has(name))).toEqual(excused);
  const commented = markedRules().filter(({ marks }) => marks.some(({ isComment }) => isComment));
  expect(commented.map(nameOfRule)).toEqual(excused);
});

test.each([
  'a +',
  'return',
  'var class',
  'a + b = c',
  '-a += b',
  'for (a + b of c);',
  'let [a]',
  'let [...a, b] = c',
  '({ #a: 1 })',
  '"\\x"',
  '`\\1',
  'await a',
  'function* g() { void yield }',
  'async function f() { await: ; }',
  'while (a) function f() {}',
  'l: function* g() {}',
])('%s breaks the grammar, and so no rule', (text) => {
  expect(earlyErrorOf(parseScript, text)).toBeUndefined();
});

test.each(['/a**/', '/{1}/u', '/(?<1>.)/', '/(?<😀>.)/u', '/\\p{}/u', '/\\p{a1=b}/u'])(
  "%s breaks the grammar of patterns, and so the literal's rule",
  (text) => expectRule(parseScript, '13.2.7.1 rule 1', text),
);

test("a limit of the engine's is no rule", () => {
  const nested = `${'('.repeat(501)}a${')'.repeat(501)}`;
  expect(earlyErrorOf(parseScript, nested)).toBeUndefined();
  expect(earlyErrorOf(parseScript, `/${nested}/`)).toBeUndefined();
});
