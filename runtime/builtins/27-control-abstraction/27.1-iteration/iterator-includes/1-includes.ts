import {
  describe,
  DONE,
  GetIteratorDirect,
  incompatibleReceiverError,
  isObject,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  SameValueZero,
  typeError,
  type Value,
} from '../../../../../abstract-ops/index.ts';
import { closeWithError } from '../../closing.ts';
import { badCountError, isUncountable, uncountableError } from '../method-steps.ts';

/**
 * Whether a value occurs, leaving out any number of values at the start.
 * @spec 1 https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes
 */
export function Iterator_prototype_includes(
  thisValue: Value,
  searchElement: Value,
  skippedElements: Value,
): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  let toSkip: number;
  // 4-4.a. No number of values to skip was given: skip none.
  if (skippedElements === undefined) {
    toSkip = 0;
  } else {
    // 5.a. The number to skip is neither an integer nor infinite. It is not converted.
    if (typeof skippedElements !== 'number' || Math.trunc(skippedElements) !== skippedElements) {
      // 5.a.i. Make a TypeError.
      const error = typeError(
        `The number of values to skip must be an integer, but got ${describe(skippedElements)}`,
      );
      // 5.a.ii. Close the iterator, and throw the error.
      return closeWithError(iterated, error);
    }
    // 5.b. Skip that many values.
    toSkip = skippedElements;
  }
  // 6. The number to skip is negative.
  if (toSkip < 0) {
    // 6.a. Make a RangeError.
    const error = badCountError(toSkip);
    // 6.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 7. The number to skip is finite but too large to count to.
  if (isUncountable(toSkip)) {
    // 7.a. Make a RangeError.
    const error = uncountableError(toSkip);
    // 7.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 8. No value has been skipped yet.
  let skipped = 0;
  // 9. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 10. Take one value after another.
  for (;;) {
    // 10.a. Get the iterator's next value. It is read even if it is to be skipped.
    const value = IteratorStepValue(iterated);
    // 10.b. The iterator has run out: the answer is false.
    if (value === DONE) return false;
    // 10.c-10.c.i. The value is one of those to skip: count it.
    if (skipped < toSkip) {
      skipped++;
      // 10.d. The value is the one sought. NaN can be found, as in an array.
    } else if (SameValueZero(value, searchElement)) {
      // 10.d.i. Close the iterator, and answer true.
      IteratorClose(iterated);
      return true;
    }
  }
}
