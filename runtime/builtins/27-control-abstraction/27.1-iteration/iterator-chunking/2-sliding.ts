import {
  chargeBytes,
  chargeSteps,
  CompletionType,
  CreateArrayFromList,
  DONE,
  GetIteratorDirect,
  holdPart,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  Size,
  type Value,
} from '../../../../../abstract-ops/index.ts';
import type { YieldingSteps } from '../../coroutines.ts';
import { createIteratorHelper } from '../27.1.2-iterator-helper-objects.ts';

/**
 * Like `windows`, but a source that is too short gives one short window. We follow test262, which
 * is newer than this text: it is not a method, but `windows(size, 'allow-partial')`.
 * @spec 2 https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.sliding
 */
export function slidingWindows(receiver: IteratorRecord, windowSize: number): Value {
  // 1-4. Never: this is reached only through `windows`, which has checked `this` and the size.
  // 5. Read the iterator's `next` method.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. Define how the windows are produced.
  function* closure(): YieldingSteps {
    // 6.a. Start an empty window.
    const buffer: Value[] = holdPart(0, []);
    // 6.b. Take one value after another.
    for (;;) {
      // 6.b.i. Get the source's next value.
      const value = IteratorStepValue(iterated);
      // 6.b.ii. The source has run out.
      if (value === DONE) {
        // 6.b.ii.1-6.b.ii.1.a. The source had values, but too few to fill a window: yield them.
        if (buffer.length > 0 && buffer.length < windowSize) yield CreateArrayFromList(buffer);
        // 6.b.ii.2. The helper ends.
        return;
      }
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
