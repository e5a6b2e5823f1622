import {
  chargeBytes,
  chargeSteps,
  CompletionType,
  CreateArrayFromList,
  describe,
  DONE,
  GetIteratorDirect,
  holdPart,
  incompatibleReceiverError,
  isObject,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  Size,
  typeError,
  type Value,
} from '../../../../../abstract-ops/index.ts';
import { closeWithError } from '../../closing.ts';
import type { YieldingSteps } from '../../coroutines.ts';
import { createIteratorHelper } from '../27.1.2-iterator-helper-objects.ts';
import { badSizeError, isSize } from '../method-steps.ts';
import { slidingWindows } from './2-sliding.ts';

/**
 * Gives every run of consecutive values of one length, as an array.
 * @spec 3 https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.windows
 */
export function Iterator_prototype_windows(
  thisValue: Value,
  size: Value,
  undersized: Value,
): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  // 4. The size is not an integer from 1 to 2 ** 32 - 1.
  if (!isSize(size)) {
    // 4.a. Make a RangeError, or a TypeError if it is no integer at all.
    const error = badSizeError(size);
    // 4.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  const windowSize = size;
  // We follow test262, which is newer than this text: a second argument deals with a short source.
  if (undersized === 'allow-partial') return slidingWindows(iterated, windowSize);
  if (undersized !== undefined && undersized !== 'only-full') {
    const message = `Expected 'only-full' or 'allow-partial', but got ${describe(undersized)}`;
    return closeWithError(iterated, typeError(message));
  }
  // 5. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 6. Define how the windows are produced.
  function* closure(): YieldingSteps {
    // 6.a. Start an empty window.
    const buffer: Value[] = holdPart(0, []);
    // 6.b. Take one value after another.
    for (;;) {
      // 6.b.i. Get the source's next value.
      const value = IteratorStepValue(iterated);
      // 6.b.ii. The source has run out: the helper ends.
      if (value === DONE) return;
      // 6.b.iii-6.b.iii.1. The window is full: drop its oldest value.
      if (buffer.length === windowSize) buffer.shift();
      chargeBytes(Size.AddedValue);
      // 6.b.iv. Add the new value to the window.
      buffer.push(value);
      // 6.b.v. The window is now full.
      if (buffer.length === windowSize) {
        chargeSteps(windowSize);
        // 6.b.v.1. Yield a copy of the window as an array.
        const completion = yield CreateArrayFromList(buffer.slice());
        // 6.b.v.2. The consumer has stopped: close the source, and end.
        if (completion === CompletionType.Return) return IteratorClose(iterated);
      }
    }
  }
  // 7. Make an iterator helper that runs those steps on demand.
  const result = createIteratorHelper(closure, [iterated]);
  // 8. Closing the helper will close the source.
  result.data.underlyingIterators = [iterated];
  // 9. Return the helper.
  return result;
}
