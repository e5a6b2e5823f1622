// How the rule that a syntax error breaks reaches the host. spec/early-errors tests which rule that is.
import { expect, test } from 'vitest';
import { parse } from './compiler.ts';
import { evaluate, evaluateAsync, GuestError } from './index.ts';

const BLOCK = '{ let a; var a }';
const BLOCK_RULE = {
  clause: {
    number: '14.2.1',
    address: 'https://tc39.es/ecma262/#sec-block-static-semantics-early-errors',
  },
  rule: 2,
};

async function errorOf(code, options = {}) {
  const error = await evaluateAsync(code, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(GuestError);
  expect(error.name).toBe('SyntaxError');
  return error;
}

test('a ParseError has the rule', () => {
  expect(() => parse(BLOCK)).toThrow(expect.objectContaining({ earlyError: BLOCK_RULE }));
});

test.each([
  BLOCK,
  `eval('${BLOCK}')`,
  `Function('${BLOCK}')`,
  `import('faulty')`,
  `import('importer')`,
  `try { eval('${BLOCK}') } catch (error) { throw error }`,
])('the GuestError of %s has the rule', async (code) => {
  const modules = { faulty: BLOCK, importer: 'import "faulty"' };
  expect((await errorOf(code, { modules })).earlyError).toEqual(BLOCK_RULE);
});

test.each([
  ['RegExp("a{2,1}")', '22.2.1.1', 3],
  ['/a/.compile("[b-a]", "v")', '22.2.1.1', 26],
  ['(0, eval)("new.target")', '16.1.1', 4],
  ['(0, eval)("a.#b")', '16.1.1', 8],
  ['(function () { eval("break a") })()', '16.1.1', 6],
  ['Function("a = super.b", "")', '15.2.1', 5],
])('%s breaks %s rule %d', async (code, number, rule) => {
  expect((await errorOf(code)).earlyError).toMatchObject({ clause: { number }, rule });
});

test.each([
  'a +',
  'RegExp("(")',
  'RegExp("a", "gg")',
  'eval("new.target")',
  'eval("super.a")',
  'eval("a.#b")',
  'JSON.parse("{")',
  'throw new SyntaxError()',
])('%s breaks no rule of an Early Errors clause', async (code) => {
  expect((await errorOf(code)).earlyError).toBeUndefined();
});

test.each([`eval('${BLOCK}')`, 'RegExp("a{2,1}")'])(
  'the guest sees no more of %s than of any error',
  (code) => {
    const keysOf = (thrower) =>
      evaluate(`try { ${thrower} } catch (error) { Reflect.ownKeys(error) }`);
    expect(keysOf(code)).toEqual(keysOf('null.a'));
  },
);
