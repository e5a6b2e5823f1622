import {
  describe,
  DONE,
  GetIterator,
  IfAbruptCloseIterator,
  IteratorStepValue,
  rangeError,
  RequireObjectCoercible,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { fromUnits, toUnits } from './exact-sum.ts';

type SumState = 'minus-zero' | 'finite' | 'plus-infinity' | 'minus-infinity' | 'not-a-number';

/**
 * Adds up numbers, and rounds only once.
 * @spec 21.3.2.34 https://tc39.es/ecma262/#sec-math.sumprecise
 */
export function Math_sumPrecise(_thisValue: Value, items: Value): number {
  // 1. One iterable, where Math.max takes many arguments.
  RequireObjectCoercible(items);
  // 2. Read once.
  const iteratorRecord = GetIterator(items, 'sync');
  // 3. Adding -0 changes nothing, so that is the empty sum.
  let state: SumState = 'minus-zero';
  // 4. Exact, and cannot overflow.
  let sum = 0n;
  // 5. Of the items so far.
  let count = 0;
  // 6. `next` needs no first value in a loop of this form.
  // 7. Goes on to the end, even once the result is certain.
  for (; ; count++) {
    // 7.a. If the iterator itself throws, it is not closed.
    const next = IteratorStepValue(iteratorRecord);
    // 7.b. The rest is for an item.
    if (next === DONE) break;
    try {
      // 7.b.i-7.b.i.3. Out of reach in practice.
      if (count >= Number.MAX_SAFE_INTEGER) throw rangeError('Too many numbers to add up');
      // 7.b.ii-7.b.ii.2. Nothing is converted.
      if (typeof next !== 'number')
        throw typeError(`Cannot add ${describe(next)}: it is not a Number`);
    } catch (caught) {
      IfAbruptCloseIterator(caught, iteratorRecord);
    }
    // 7.b.iii. Known to be a Number now.
    const n = next;
    // 7.b.iv. NaN is final.
    if (state === 'not-a-number') continue;
    // 7.b.iv.1-7.b.iv.1.a. As in ordinary addition.
    if (Number.isNaN(n)) state = 'not-a-number';
    // 7.b.iv.2-7.b.iv.3.b. An infinity outweighs everything but its opposite.
    else if (n === Infinity) state = state === 'minus-infinity' ? 'not-a-number' : 'plus-infinity';
    else if (n === -Infinity) state = state === 'plus-infinity' ? 'not-a-number' : 'minus-infinity';
    // 7.b.iv.4. Even +0 ends the run of negative zeros.
    else if (!Object.is(n, -0) && (state === 'minus-zero' || state === 'finite')) {
      // 7.b.iv.4.a. From now on `sum` is the answer.
      state = 'finite';
      // 7.b.iv.4.b-7.b.v. The order of the items makes no difference.
      sum += toUnits(n);
    }
  }
  // 8-11. The results that no real number stands for.
  if (state === 'not-a-number') return NaN;
  if (state === 'plus-infinity') return Infinity;
  if (state === 'minus-infinity') return -Infinity;
  if (state === 'minus-zero') return -0;
  // 12. The one rounding.
  return fromUnits(sum);
}
