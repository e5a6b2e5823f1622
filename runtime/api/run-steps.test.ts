import { expect, test } from 'vitest';
import * as ops from './abstract-ops.ts';
import { GuestError, LimitError, Realm } from './index.ts';

const callGlobal = (name) => (record) => ops.Invoke(record.globalObject, name);

test('gives the result uncopied, after the jobs have run', () => {
  const realm = new Realm();
  realm.evaluate('var done = false; function f() { Promise.resolve().then(() => done = true) }');
  const global = ops.runSteps(realm, (record) => (callGlobal('f')(record), record.globalObject));
  expect(ops.runSteps(realm, () => ops.Get(global, 'done'))).toBe(true);
});

test('a guest exception leaves as a GuestError, and a host error as itself', () => {
  const realm = new Realm();
  expect(() => ops.runSteps(realm, () => ops.ToObject(null))).toThrow(GuestError);
  expect(() => ops.runSteps(realm, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(realm.evaluate('1 + 1')).toBe(2);
});

test("runs under the realm's limits, or those given", () => {
  const realm = new Realm({ limits: { steps: 1000 } });
  realm.evaluate('function spin() { for (let i = 0; i < 5000; i++); return "done" }');
  expect(() => ops.runSteps(realm, callGlobal('spin'))).toThrow(LimitError);
  expect(ops.runSteps(realm, callGlobal('spin'), { limits: { steps: 1e6 } })).toBe('done');
});

test('names a bad argument', () => {
  expect(() => ops.runSteps({}, () => 1)).toThrow('Realm');
  expect(() => ops.runSteps(new Realm(), '1')).toThrow('a function');
});

test.each(['spec', 'interpreter'])('no cache hides an exotic method in the %s tier', (tier) => {
  const CounterKind = new ops.ObjectKind('Counter', { get: (obj) => ++obj.data.count });
  const realm = new Realm({ tier });
  ops.runSteps(realm, ({ globalObject }) => {
    const counter = ops.MakeBasicObject(CounterKind, { count: 0 });
    ops.CreateDataProperty(globalObject, 'counter', counter);
  });
  const code =
    'const heir = Object.create(counter); [0, 0, 0].map(() => [counter.a, heir[0]]).join()';
  expect(realm.evaluate(code)).toBe('1,2,3,4,5,6');
});
