import { expect, test } from 'vitest';
import { algorithm } from '../annotations/testing.ts';
import { findContradictions } from './contradictions.ts';

const TEA = algorithm(`
  1 If the pot is empty, return water.
  2 For each cup of cups, do
  2.a If cup is cracked, then
  2.a.i Return mop.
  2.b If cup is cold, then
  2.b.i Warm.
  2.c Else,
  2.c.i Pour.
  3 Return tea.`);

/** Steps are written as `2.a`, with `+` if a condition held, `!` if it did not, or `*3` for a loop's turns. */
function reasonsFor(steps) {
  const children = steps.split(' ').map((text) => {
    const [, label, sign, turns] = /^(.*?)(?:([+!])|\*(\d))?$/.exec(text);
    return {
      type: 'step',
      label,
      children: [],
      ...(sign && { holds: sign === '+' }),
      ...(turns && { turns: Number(turns) }),
      ...((sign === '!' || turns === '0') && { isPassedOver: true }),
    };
  });
  const trace = [{ type: 'job', children: [{ type: 'operation', children }] }];
  const { stepCount, contradictions } = findContradictions(trace, () => TEA);
  expect(stepCount).toBe(children.length);
  return contradictions.map(({ step, reason }) => `${step.label} ${reason}`);
}

test.each(['1+', '1! 2*0 3', '1! 2*2 2.a! 2.b+ 2.b.i 2.a! 2.b! 2.c.i 3', '1! 2*1 2.a-2.a.i+'])(
  '%s can have happened',
  (steps) => expect(reasonsFor(steps)).toEqual([]),
);

test.each([
  ['1+ 2*0', '2 comes after step 1, which returns or throws'],
  ['1! 2*1 2.a-2.a.i+ 3', '3 comes after step 2.a.i, which returns or throws'],
  ['1! 2*1 2.a! 2.b! 2.b.i', '2.b.i is inside step 2.b, which was passed over'],
  ['1! 2*0 2.a!', '2.a is inside step 2, which was passed over'],
  ['1! 2*1 2.a! 2.b+ 2.b.i 2.c.i', '2.c.i is in the Else of step 2.b, which held'],
])('%s cannot', (steps, reason) => expect(reasonsFor(steps)).toEqual([reason]));
