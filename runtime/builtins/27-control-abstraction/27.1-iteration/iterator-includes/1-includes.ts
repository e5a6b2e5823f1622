import {
  describe,
  DONE,
  GetIteratorDirect,
  IfAbruptCloseIterator,
  IteratorClose,
  IteratorStepValue,
  SameValueZero,
  typeError,
  type Value,
} from '../../../../../abstract-ops/index.ts';
import { failWithBadCount, receiverToClose, requireCountable } from '../method-steps.ts';

/**
 * Whether a value occurs, leaving out any number of values at the start.
 * @spec 1 https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes
 */
export function Iterator_prototype_includes(
  thisValue: Value,
  searchElement: Value,
  skippedElements: Value,
): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.a. From the start, by default.
  const toSkip = skippedElements === undefined ? 0 : skippedElements;
  // 5.a-5.b. Neither converted nor rounded.
  if (typeof toSkip !== 'number' || Math.trunc(toSkip) !== toSkip) {
    const message = `The number of values to skip must be an integer, but got ${describe(toSkip)}`;
    return IfAbruptCloseIterator(typeError(message), receiver);
  }
  // 6-6.b. There is no counting from the end.
  if (toSkip < 0) failWithBadCount(toSkip, receiver);
  // 7-7.b. The counter would get stuck short of it.
  requireCountable(toSkip, receiver);
  // 8. Counts up to `toSkip`.
  let skipped = 0;
  // 9. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 10. Draws no more than it needs.
  for (;;) {
    // 10.a-10.b. Unlike in `drop`, a skipped value is still read.
    const value = IteratorStepValue(iterated);
    if (value === DONE) return false;
    // 10.c-10.c.i. Too early to count.
    if (skipped < toSkip) {
      skipped++;
    } else if (SameValueZero(value, searchElement)) {
      // 10.d-10.d.i. NaN can be found, as in an array.
      IteratorClose(iterated);
      return true;
    }
  }
}
