import {
  chargeBytes,
  CompletionType,
  CreateArrayFromList,
  DONE,
  GetIteratorDirect,
  holdPart,
  incompatibleReceiverError,
  isObject,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  Size,
  type Value,
} from '../../../../../abstract-ops/index.ts';
import { closeWithError } from '../../closing.ts';
import type { YieldingSteps } from '../../coroutines.ts';
import { createIteratorHelper } from '../27.1.2-iterator-helper-objects.ts';
import { badSizeError, isSize } from '../method-steps.ts';

/**
 * Groups the values into arrays that do not overlap.
 * @spec 1 https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks
 */
export function Iterator_prototype_chunks(thisValue: Value, chunkSize: Value): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  // 4. The size is not an integer from 1 to 2 ** 32 - 1.
  if (!isSize(chunkSize)) {
    // 4.a. Make a RangeError, or a TypeError if it is no integer at all.
    const error = badSizeError(chunkSize);
    // 4.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 5. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 6. Define how the chunks are produced.
  function* closure(): YieldingSteps {
    // 6.a. Start an empty chunk.
    let buffer: Value[] = holdPart(0, []);
    // 6.b. Take one value after another.
    for (;;) {
      // 6.b.i. Get the source's next value.
      const value = IteratorStepValue(iterated);
      // 6.b.ii. The source has run out.
      if (value === DONE) {
        // 6.b.ii.1-6.b.ii.1.a. The last chunk is short but not empty: yield it.
        if (buffer.length > 0) yield CreateArrayFromList(buffer);
        // 6.b.ii.2. The helper ends.
        return;
      }
      // 6.b.iii. Add the value to the chunk.
      chargeBytes(Size.AddedValue);
      buffer.push(value);
      // 6.b.iv. The chunk is full.
      if (buffer.length === chunkSize) {
        // 6.b.iv.1. Yield the chunk as an array.
        const completion = yield CreateArrayFromList(buffer);
        // 6.b.iv.2. The consumer has stopped: close the source, and end.
        if (completion === CompletionType.Return) return IteratorClose(iterated);
        // 6.b.iv.3. Start the next chunk.
        buffer = holdPart(0, []);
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
