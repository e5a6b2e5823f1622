import { expect, test } from 'vitest';
import { runInRealm, thrownValue, ToString } from '../../../abstract-ops/index.ts';
import { createRealm } from '../../host/engine.ts';
import { FAILURE } from './22.2.2.1-notation.ts';
import { call, countAsKept, runToEnd, withResult } from './trampoline.ts';

const state = { input: undefined, endIndex: 0, captures: [] };
const accept = (y) => y;

/** Runs a Matcher that makes 100 choices, each of which is said to keep 100 MB. */
function outcomeOfChoices(choose) {
  let choices = 0;
  const m = (x, c) => (++choices > 100 ? c(x) : choose(m, x, c));
  return runInRealm(createRealm(), () => {
    try {
      return runToEnd(call(m, state, accept));
    } catch (caught) {
      return ToString(thrownValue(caught));
    }
  });
}

function keepMuch(x, c) {
  countAsKept(1e8);
  return withResult(c(x), accept);
}

test('choices that keep too much are a RangeError', () => {
  const nested = (m, x, c) => keepMuch(x, (y) => call(m, y, c));
  expect(outcomeOfChoices(nested)).toBe(
    'RangeError: Regular expression has too many choices to backtrack to',
  );
});

test('backtracking gives back what an attempt kept', () => {
  const inTurn = (m, x, c) =>
    withResult(
      call(keepMuch, x, () => FAILURE),
      () => call(m, x, c),
    );
  expect(outcomeOfChoices(inTurn)).toBe(state);
});
