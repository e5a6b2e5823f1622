import { describe, expect, test } from 'vitest';
import {
  bodyContainsUseStrict,
  ConstructorMethod,
  ContainsExpression,
  ExpectedArgumentCount,
  IsInTailPosition,
  IsSimpleParameterList,
  IsStatic,
  NonConstructorElements,
  PrivateBoundIdentifiers,
  ScriptIsStrict,
} from './index.ts';
import { LONG, repeated, script } from './testing.ts';

const expression = (text) => script(`(${text})`).body[0].expression;

test.each([
  ['', true, false, 0],
  ['a', true, false, 1],
  ['a, b, c', true, false, 3],
  ['a = 0', false, true, 0],
  ['a, b = 0, c', false, true, 1],
  ['a, b, c = 0', false, true, 2],
  ['...a', false, false, 0],
  ['a, b, ...[c]', false, false, 2],
  ['a = 0, ...b', false, true, 0],
  ['a, ...[b = 0]', false, true, 1],
  ['{}, [,], { ...a }, { b, c: [d, , ...e], ...f }', false, false, 4],
  ['{ a = 0 }', false, true, 1],
  ['{ [key]: a, b, ...c }', false, true, 1],
  ['{ key: [, a = 0, b] }', false, true, 1],
  ['[a = 0, ...b]', false, true, 1],
  ['[a, ...[, ...[b = 0]]]', false, true, 1],
])('the parameters (%s)', (text, simple, hasExpression, count) => {
  const { params } = expression(`function (${text}) {}`);
  expect(IsSimpleParameterList(params)).toBe(simple);
  expect(ContainsExpression(params)).toBe(hasExpression);
  expect(ExpectedArgumentCount(params)).toBe(count);
});

test('a long list of parameters needs no deep stack', () => {
  const { params } = expression(`function (${repeated((n) => `a${n}`, ',')}) {}`);
  expect(IsSimpleParameterList(params)).toBe(true);
  expect(ContainsExpression(params)).toBe(false);
  expect(ExpectedArgumentCount(params)).toBe(LONG);
});

test.each([
  ['', false],
  ['"use strict"', true],
  ['"a"; \'use strict\'; x;', true],
  ['x; "use strict"', false],
  ['("use strict")', false],
  ['"use\\x20strict"', false],
])('the body %j is strict: %s', (text, expected) => {
  expect(ScriptIsStrict(script(text))).toBe(expected);
  for (const head of ['function ()', '() =>', 'async () =>']) {
    expect(bodyContainsUseStrict(expression(`${head} { ${text} }`))).toBe(expected);
  }
});

test('an expression as a body is no directive', () => {
  expect(bodyContainsUseStrict(expression('() => "use strict"'))).toBe(false);
});

test.each([
  ['', -1],
  ['a() {}', -1],
  ['constructor() {}', 0],
  ['"constructor"() {} a;', 0],
  ['static constructor() {} ; constructor() {}', 1],
  ['["constructor"]() {} static {}', -1],
])('the constructor of "%s" is at %i', (text, index) => {
  const { body } = expression(`class { ${text} }`);
  expect(ConstructorMethod(body)).toBe(body.body[index]);
  expect(NonConstructorElements(body)).toEqual(body.body.filter((_, other) => other !== index));
});

test('the private names and the static elements of a class', () => {
  const { body } = expression('class { #a; b; static {} get #c() {} set #c(x) {} static #d() {} }');
  expect(PrivateBoundIdentifiers(body)).toEqual(['#a', '#c', '#c', '#d']);
  expect(body.body.map(IsStatic)).toEqual([false, false, true, false, false, true]);
});

describe('tail position', () => {
  function callsIn(root) {
    const nodes = [root];
    for (const node of nodes) {
      for (const field of Object.values(node)) {
        if (typeof field === 'object' && field !== null) nodes.push(field);
      }
    }
    return nodes.filter(
      ({ type }) => type === 'CallExpression' || type === 'TaggedTemplateExpression',
    );
  }

  /** Expects the calls of `tail` to be in tail position, and no others. */
  function expectTailCalls(func) {
    const calls = callsIn(func);
    const misjudged = calls.filter(
      (call) => IsInTailPosition(call, func, true) !== ((call.callee ?? call.tag).name === 'tail'),
    );
    expect(calls.length).toBeGreaterThan(0);
    expect(misjudged.map(({ start }) => start)).toEqual([]);
  }

  test.each([
    'f(); return tail(f()); return; return (tail`${f()}`); throw f();',
    'return f() + 1; return new (f())(); return f().a; return x = f(); return [f()];',
    'return f(), tail(); return f() && tail(); return f() || f() || tail(); return f() ?? tail();',
    'return f() ? tail() : f() ? (f(), tail()) : tail();',
    'return tail?.(f()); return f?.().a; return f()?.a;',
    'if (f()) return tail(); if (f()) return tail(); else if (f()) f(); else { return tail(); }',
    'while (f()) return tail(); do return tail(); while (f()); l: for (f(); ; ) return tail();',
    'for (x in f()) return tail(); for (x of x) return f();',
    'switch (f()) {} switch (x) { case f(): case 1: return tail(); case 2: return tail(); }',
    'switch (x) { case 1: return tail(); default: return tail(); case 2: f(); return tail(); }',
    'try { return f(); } catch ({ a = f() }) { return tail(); }',
    'try { return f(); } catch { return f(); } finally { return tail(); }',
    'return tail(); using a = f(); return f(); { return f(); } return f();',
    '{ using a = x; return f(); } return tail();',
    'for (using a = x; ; ) return f(); for (const a = x; ; ) return tail();',
    'return class extends f() { [f()]() {} };',
  ])('in "%s"', (body) => expectTailCalls(expression(`function () { ${body} }`)));

  test.each([
    '(a = f()) => tail()',
    'function (a = f()) {}',
    'function* () { return f(); }',
    'async function () { return f(); }',
    'async function* () { return f(); }',
    'async () => f()',
    'async () => { return f(); }',
  ])('in "%s"', (text) => expectTailCalls(expression(text)));

  test('super() is not a tail call', () => {
    const { body } = expression('class extends x { constructor() { return super(); } }');
    expectTailCalls(ConstructorMethod(body).value);
  });

  test('there is none in sloppy code, or outside a function', () => {
    const arrow = expression('() => f()');
    expect(IsInTailPosition(arrow.body, arrow, false)).toBe(false);
    expect(IsInTailPosition(expression('f()'), undefined, true)).toBe(false);
  });

  test.each([
    ['statements', `${repeated(() => 'return tail();')} using a = x;`],
    ['branches', repeated(() => 'if (x) return tail();', ' else ')],
    ['conditionals', `return ${repeated(() => 'x ? tail() : ')} tail();`],
    ['operators', `return ${repeated(() => 'f() || ')} tail();`],
    ['cases', `switch (x) { ${repeated(() => 'case x: return tail();')} default: }`],
  ])('in a long run of %s', (_name, body) =>
    expectTailCalls(expression(`function () { ${body} }`)),
  );
});
