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
  // 1. Throw a TypeError if the value is undefined or null.
  RequireObjectCoercible(items);
  // 2. Get an iterator over the items.
  const iteratorRecord = GetIterator(items, 'sync');
  // 3. Start from -0, the sum of no items.
  let state: SumState = 'minus-zero';
  // 4. Start an exact sum, which cannot overflow.
  let sum = 0n;
  // 5. Start counting the items.
  let count = 0;
  // 6. No item has been read yet.
  let next: Value | typeof DONE = undefined;
  // 7. Read to the end, even once the result is certain.
  while (next !== DONE) {
    // 7.a. Ask the iterator for its next value.
    next = IteratorStepValue(iteratorRecord);
    // 7.b. The iterator gave an item.
    if (next !== DONE) {
      // 7.b.i. There are too many items to count, which is out of reach in practice.
      if (count >= Number.MAX_SAFE_INTEGER) {
        // 7.b.i.2. Make a RangeError.
        const error = rangeError('Too many numbers to add up');
        // 7.b.i.3. Close the iterator, and throw the error.
        IfAbruptCloseIterator(error, iteratorRecord);
      }
      // 7.b.ii. The item is not a Number, and nothing is converted.
      if (typeof next !== 'number') {
        // 7.b.ii.1. Make a TypeError.
        const error = typeError(`Cannot add ${describe(next)}: it is not a Number`);
        // 7.b.ii.2. Close the iterator, and throw the error.
        IfAbruptCloseIterator(error, iteratorRecord);
      }
      // 7.b.iii. Take the item as the number to add.
      const n = next;
      // 7.b.iv. The sum is not NaN yet, so the item matters.
      if (state !== 'not-a-number') {
        // 7.b.iv.1-7.b.iv.1.a. The item is NaN: so is the sum.
        if (Number.isNaN(n)) state = 'not-a-number';
        // 7.b.iv.2. The item is Infinity.
        else if (n === Infinity) {
          // 7.b.iv.2.a. The sum was -Infinity: it becomes NaN.
          if (state === 'minus-infinity') state = 'not-a-number';
          // 7.b.iv.2.b. The sum becomes Infinity.
          else state = 'plus-infinity';
        }
        // 7.b.iv.3. The item is -Infinity.
        else if (n === -Infinity) {
          // 7.b.iv.3.a. The sum was Infinity: it becomes NaN.
          if (state === 'plus-infinity') state = 'not-a-number';
          // 7.b.iv.3.b. The sum becomes -Infinity.
          else state = 'minus-infinity';
        }
        // 7.b.iv.4. The item is not -0, and the sum is still finite.
        else if (!Object.is(n, -0) && (state === 'minus-zero' || state === 'finite')) {
          // 7.b.iv.4.a. From now on the exact sum is the answer.
          state = 'finite';
          // 7.b.iv.4.b. Add the item without rounding.
          sum += toUnits(n);
        }
      }
      // 7.b.v. Count the item.
      count++;
    }
  }
  // 8. There was a NaN, or both infinities: return NaN.
  if (state === 'not-a-number') return NaN;
  // 9. The sum is Infinity: return that.
  if (state === 'plus-infinity') return Infinity;
  // 10. The sum is -Infinity: return that.
  if (state === 'minus-infinity') return -Infinity;
  // 11. There was nothing but -0, if anything: return -0.
  if (state === 'minus-zero') return -0;
  // 12. Round the exact sum to a Number, once.
  return fromUnits(sum);
}
