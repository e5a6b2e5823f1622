import { expect, test } from 'vitest';
import { clausesByAddress, isOfKind, loadIndexes } from '../clause-index.ts';
import { optionalStepsOf, stepKindsOf } from './step-kinds.ts';

const worded = (...lines) =>
  lines.map((line) => {
    const [, label, wording] = /^(\S+) ?(.*)$/.exec(line);
    return { label, wording };
  });

test.each([
  ['Let tea be ? Brew(pot).', ''],
  ['Let result be ? Call(throw, pot, « return »).', ''],
  ['NOTE: If it is cold, throw it away.', ''],
  ['If pot is empty, then', 'condition'],
  ['If pot is a throw completion, set pot to empty.', 'condition'],
  ['If pot is empty, return false.', 'condition inlineExit'],
  ['If pot is empty, fill it; else throw a TeaError exception.', 'condition inlineExit'],
  ['Else,', 'else'],
  ['Else if pot is full, then', 'condition else'],
  ['Else, fill pot.', 'condition else'],
  ['Else, return false.', 'condition else inlineExit'],
  ['IfAbruptSpill(tea, pot).', 'condition inlineExit'],
  ['Let cup be the largest cup. If there is none, throw a TeaError exception.', 'inlineExit'],
  ['Repeat, while pot is warm,', 'loop'],
  ['For each cup of cups, fill cup.', 'loop'],
  ['While a cup is empty, do this:', 'loop'],
  ['Return the tea. If there is none, return water.', 'exit'],
  ['Throw a TeaError exception.', 'exit'],
  ['Let pour be a new closure that does this when called:', 'closure'],
  ['Return a new Matcher that does this when called:', 'exit closure'],
  ['When the tea is evaluated, do this instead:', 'closure'],
])('“%s” is: %s', (wording, kinds) => {
  expect(Object.keys(stepKindsOf([{ label: '1', wording }]) ?? {}).join(' ')).toBe(kinds);
});

test('a completion check tests what the step just before it made', () => {
  const steps = worded(
    '1 Let tea be Completion(Brew()).',
    '2 IfAbruptSpill(tea, pot).',
    '3 Set tea to Completion(Stir()).',
    '4 NOTE: It may splash.',
    '5 If tea is an abrupt completion, then',
    '5.a Set tea to Completion(Wipe()).',
    '6 If tea is a throw completion, return tea.',
    '7 Let cup be a cup.',
    '8 IfAbruptSpill(tea, cup).',
  );
  expect(stepKindsOf(steps).completionCheck).toEqual(['2', '5']);
});

test('a return of unused is optional only as the last step at the top level', () => {
  const optional = (...lines) => optionalStepsOf(worded(...lines));
  expect(optional('1 If cold, then', '1.a Return unused.', '2 Return unused.')).toEqual(['2']);
  expect(optional('1 If cold, then', '1.a Return unused.')).toBeUndefined();
  expect(optional('1 Return NormalCompletion(unused).')).toEqual(['1']);
  expect(optional('1 Return ? Close(pot, unused).')).toBeUndefined();
});

test('the committed indexes have the kinds, and an algorithm without them has plain steps', () => {
  const indexes = loadIndexes();
  for (const { clauses } of indexes) {
    expect(clauses.some(({ algorithms }) => algorithms?.some(({ kinds }) => kinds))).toBe(true);
  }
  const address = 'https://tc39.es/ecma262/#sec-runtime-semantics-whileloopevaluation';
  const [algorithm] = clausesByAddress(indexes).get(address).clause.algorithms;
  expect(algorithm.kinds).toEqual({
    loop: ['2'],
    condition: ['2.c', '2.e', '2.f'],
    inlineExit: ['2.c', '2.e'],
  });
  expect(isOfKind({ steps: algorithm.steps }, '2', 'loop')).toBe(false);
});
