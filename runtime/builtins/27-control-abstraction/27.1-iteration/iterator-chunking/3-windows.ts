import {
  chargeBytes,
  chargeSteps,
  CompletionType,
  CreateArrayFromList,
  describe,
  DONE,
  GetIteratorDirect,
  IfAbruptCloseIterator,
  IteratorClose,
  IteratorStepValue,
  Size,
  typeError,
  type Value,
} from '../../../../../abstract-ops/index.ts';
import type { YieldingSteps } from '../../coroutines.ts';
import { createIteratorHelper } from '../27.1.2-iterator-helper-objects.ts';
import { receiverToClose, requireSize } from '../method-steps.ts';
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
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. We follow test262, which is newer than this text: a non-integer is a TypeError, and a
  // second argument says what to do with a source that is too short.
  requireSize(size, receiver);
  const windowSize = size;
  if (undersized === 'allow-partial') return slidingWindows(receiver, windowSize);
  if (undersized !== undefined && undersized !== 'only-full') {
    const message = `Expected 'only-full' or 'allow-partial', but got ${describe(undersized)}`;
    IfAbruptCloseIterator(typeError(message), receiver);
  }
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. The first `next` fills the window; each later one moves it by one.
  function* closure(): YieldingSteps {
    // 6.a. The latest values.
    const buffer: Value[] = [];
    // 6.b. Until the source runs out.
    for (;;) {
      // 6.b.i-6.b.ii. A source that is too short gives nothing.
      const value = IteratorStepValue(iterated);
      if (value === DONE) return;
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
