import { expect, test } from 'vitest';
import { AgentRecord } from '../../abstract-ops/index.ts';
import { LimitError, Realm } from '../api/index.ts';
import { createRealm, SourceText } from '../host/engine.ts';
import { compileWithCache, MAX_TOTAL_LENGTH } from './code-cache.ts';

const padded = (code, length = 3000) => code.padEnd(length);

function compile(text, { filename = 'a.js', type = 'script', tier = 'auto' } = {}) {
  return compileWithCache(new SourceText(text, filename), type, createRealm(new AgentRecord(tier)));
}

test('the same text, name and goal are compiled once', () => {
  const text = padded('1');
  const unit = compile(text);
  expect(compile(text)).toBe(unit);
  expect(compile(padded('2'))).not.toBe(unit);
  expect(compile(text, { filename: 'b.js' })).not.toBe(unit);
  expect(compile(text, { type: 'module' })).not.toBe(unit);
  expect(compile(text, { tier: 'spec' })).toBeUndefined();
});

test('the text that was used longest ago makes room', () => {
  const [a, b, c] = ['3', '4', '5'].map((code) => padded(code, MAX_TOTAL_LENGTH / 2));
  const [first, second] = [compile(a), compile(b)];
  compile(a);
  compile(c);
  expect(compile(a)).toBe(first);
  expect(compile(b)).not.toBe(second);
});

test('realms that share code share nothing that they can change', async () => {
  const code = `let count = 0;
    function f() { eval('var added = ++count'); return [added, f.mark, ((x) => x)\`a\`, /a/g] }`;
  const use =
    '; var seen = f(); f.mark = 1; seen[3].lastIndex++; [seen[0], seen[1], seen[2] instanceof Array, seen[3].lastIndex]';
  const modules = { main: padded('let count = 0; export default ++count') };
  for (let turn = 0; turn < 2; turn++) {
    expect(new Realm().evaluate(padded(code + use))).toEqual([1, undefined, true, 1]);
    expect((await new Realm({ modules }).importModule('main')).default).toBe(1);
  }
});

test('a syntax error is found every time', () => {
  const code = padded('function never() { let a, a }');
  for (let turn = 0; turn < 2; turn++) expect(() => new Realm().evaluate(code)).toThrow(/'a'/);
});

test.each(['steps', 'allocatedBytes'])('%s is charged the same with and without it', (limit) => {
  const functions = Array.from(
    { length: 40 },
    (_, n) => `(function () { for (let i = 0; i < ${n}; i++); })();`,
  );
  // Longer than what sets off the rehearsal, which must be free.
  const code = padded(functions.join(''), 9000);
  function passes(value, filename) {
    try {
      new Realm({ limits: { [limit]: value }, filename }).evaluate(code);
      return true;
    } catch (error) {
      if (error instanceof LimitError) return false;
      throw error;
    }
  }
  expect(passes(1e8, limit)).toBe(true);
  let [tooLittle, enough] = [1, 2 ** 21];
  while (enough - tooLittle > 1) {
    const middle = (tooLittle + enough) >> 1;
    if (passes(middle, limit)) enough = middle;
    else tooLittle = middle;
  }
  expect([passes(tooLittle, `${limit} new`), passes(enough, `${limit} newer`)]).toEqual([
    false,
    true,
  ]);
});
