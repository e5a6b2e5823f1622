import {
  chargeBytes,
  chargeSteps,
  CompletionType,
  CreateArrayFromList,
  DONE,
  GetIteratorDirect,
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
  // 1-5. `windows` has checked the receiver and the size.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. The first `next` fills the window; each later one moves it by one.
  function* closure(): YieldingSteps {
    // 6.a. The latest values.
    const buffer: Value[] = [];
    // 6.b. Until the source runs out.
    for (;;) {
      // 6.b.i. If this fails, the values in the buffer are dropped.
      const value = IteratorStepValue(iterated);
      // 6.b.ii. There is nothing left to close.
      if (value === DONE) {
        // 6.b.ii.1-6.b.ii.1.a. Only if no window was ever full.
        if (buffer.length > 0 && buffer.length < windowSize) yield CreateArrayFromList(buffer);
        // 6.b.ii.2. However that was resumed.
        return;
      }
      // 6.b.iii-6.b.iv. The oldest makes room.
      if (buffer.length === windowSize) buffer.shift();
      chargeBytes(Size.AddedValue);
      buffer.push(value);
      // 6.b.v. Full.
      if (buffer.length === windowSize) {
        chargeSteps(windowSize);
        // 6.b.v.1. A copy, which the consumer may keep.
        const completion = yield CreateArrayFromList(buffer.slice());
        // 6.b.v.2. The consumer has stopped.
        if (completion === CompletionType.Return) return IteratorClose(iterated);
      }
    }
  }
  // 7-9. Closing it closes the source.
  return createIteratorHelper(closure, [iterated]);
}
