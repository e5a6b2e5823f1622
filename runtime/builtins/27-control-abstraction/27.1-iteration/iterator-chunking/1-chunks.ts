import {
  chargeBytes,
  CompletionType,
  CreateArrayFromList,
  DONE,
  GetIteratorDirect,
  IteratorClose,
  IteratorStepValue,
  Size,
  type Value,
} from '../../../../../abstract-ops/index.ts';
import type { YieldingSteps } from '../../coroutines.ts';
import { createIteratorHelper } from '../27.1.2-iterator-helper-objects.ts';
import { receiverToClose, requireSize } from '../method-steps.ts';

/**
 * Groups the values into arrays that do not overlap.
 * @spec 1 https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks
 */
export function Iterator_prototype_chunks(thisValue: Value, chunkSize: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. We follow test262, which is newer than this text: a non-integer is a TypeError.
  requireSize(chunkSize, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. One `next` draws a whole chunk.
  function* closure(): YieldingSteps {
    // 6.a. The chunk being filled.
    let buffer: Value[] = [];
    // 6.b. Until the source runs out.
    for (;;) {
      // 6.b.i. If this fails, the values in the buffer are dropped.
      const value = IteratorStepValue(iterated);
      // 6.b.ii. There is nothing left to close.
      if (value === DONE) {
        // 6.b.ii.1-6.b.ii.1.a. The last chunk may be short, but not empty.
        if (buffer.length > 0) yield CreateArrayFromList(buffer);
        // 6.b.ii.2. However that was resumed.
        return;
      }
      // 6.b.iii. In order.
      chargeBytes(Size.AddedValue);
      buffer.push(value);
      // 6.b.iv. Full.
      if (buffer.length === chunkSize) {
        // 6.b.iv.1. Without looking ahead.
        const completion = yield CreateArrayFromList(buffer);
        // 6.b.iv.2. The consumer has stopped.
        if (completion === CompletionType.Return) return IteratorClose(iterated);
        // 6.b.iv.3. Start on the next.
        buffer = [];
      }
    }
  }
  // 7-9. Closing it closes the source.
  return createIteratorHelper(closure, [iterated]);
}
