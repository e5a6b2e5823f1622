// What the evaluator has to get right that the text does not describe. Every test that calls `run` covers it too.
import { describe, expect, test } from 'vitest';
import { run, runIn } from '../testing.ts';

describe('call depth', () => {
  const depth = (n) => `function depth(n) { return n && 1 + depth(n - 1); } depth(${n})`;

  test('allows 490 calls, and throws a RangeError by 500', () => {
    expect(runIn('literal', depth(490))).toBe(490);
    expect(() => runIn('literal', depth(500))).toThrow('RangeError: Maximum call stack');
  });

  test('does not depend on how deep in its function a call stands', () => {
    const nested = `function f(n) { for (;;) try { if (n) return [[[1 + f(n - 1)]]].flat(2)[0]; return 0; } finally {} }`;
    expect(runIn('literal', `${nested} f(490)`)).toBe(490);
  });
});

describe('a tree deeper than the host’s stack', () => {
  const COUNT = 10_000;
  test.each([
    ['a sum', `0${' + 1'.repeat(COUNT)}`],
    ['statements', `var n = 0; ${'n++;'.repeat(COUNT)} n`],
    ['declarations', `var n = 0${', a = n++'.repeat(COUNT)}; n`],
    ['an array', `[${'0,'.repeat(COUNT)}].length`],
    ['an object', `var n = 0; ({${'a: n++,'.repeat(COUNT)}}); n`],
    ['arguments', `((...all) => all.length)(${'0,'.repeat(COUNT)})`],
    ['a chain of calls', `var n = 0; const f = () => (n++, f); f${'()'.repeat(COUNT)}; n`],
    ['a chain of properties', `const o = { n: ${COUNT} }; o.o = o; o${'?.o'.repeat(COUNT)}.n`],
    ['a template', `\`${'${0}'.repeat(COUNT)}\`.length`],
    ['a pattern', `var n = 0; var [${'a = n++,'.repeat(COUNT)}] = []; n`],
    ['a chain of else if', `${'if (0); else '.repeat(COUNT)} ${COUNT}`],
  ])('%s', (_, code) => {
    expect(runIn('literal', code)).toBe(COUNT);
  });

  test('can be suspended at its deepest point', () => {
    const code = `function* g() { return (yield)${' + 1'.repeat(COUNT)}; } const it = g(); it.next(); it.next(5).value`;
    expect(runIn('literal', code)).toBe(COUNT + 5);
  });
});

test.each([
  ['a property of null', 'const a = { b: null };\n  a.b.c', '2:7'],
  ['a call of no function', 'const a = {};\n  a.b(1)', '2:5'],
  ['the dead zone', '1 +\n  x; let x', '2:3'],
  ['an assignment to a constant', 'const c = 1;\n  c = 2', '2:3'],
  ['something that is not iterable', 'const n = 1;\nfor (const x of n);', '2:17'],
])('every tier reports %s in the same words, at the same place', (_, code, place) => {
  expect(run(`try { (() => {${code}})() } catch (error) { error.stack }`)).toContain(
    `test.js:${place}`,
  );
});

// V8 throws a SyntaxError here, but step 3.d of EvalDeclarationInstantiation excepts every `catch` clause.
test('in every tier, an eval may declare a var that a catch pattern binds', () => {
  const code = `(function () {
    try { throw [1]; } catch ([a]) { eval('var a = 2'); var inside = a; }
    return [inside, a];
  })()`;
  expect(run(code)).toEqual([2, undefined]);
});
