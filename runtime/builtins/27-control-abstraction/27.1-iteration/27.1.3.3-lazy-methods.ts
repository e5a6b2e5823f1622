// The methods of Iterator.prototype that return a new iterator, and draw nothing until it is asked.
import {
  CompletionType,
  DONE,
  GetIteratorDirect,
  GetIteratorFlattenable,
  IfAbruptCloseIterator,
  IteratorClose,
  IteratorStep,
  ToBoolean,
  ToIntegerOrInfinity,
  type Value,
} from '../../../../abstract-ops/index.ts';
import type { YieldingSteps } from '../coroutines.ts';
import { createIteratorHelper } from './27.1.2-iterator-helper-objects.ts';
import {
  callOrClose,
  failWithBadCount,
  receiverToClose,
  requireCallback,
  requireCountable,
  stepValue,
  toNumberOrClose,
} from './method-steps.ts';

/**
 * Skips the first values.
 * @spec 27.1.3.3.2 https://tc39.es/ecma262/#sec-iterator.prototype.drop
 */
export function Iterator_prototype_drop(thisValue: Value, limit: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-5. Can run guest code.
  const numberLimit = toNumberOrClose(limit, receiver);
  // 6-6.b. So a missing argument is an error, not zero.
  if (Number.isNaN(numberLimit)) failWithBadCount(numberLimit, receiver);
  // 7. Infinity is allowed. We follow test262, which is newer than this text, on huge limits.
  requireCountable(numberLimit, receiver);
  const intLimit = ToIntegerOrInfinity(numberLimit);
  // 8-8.b. There is no counting from the end.
  if (intLimit < 0) failWithBadCount(numberLimit, receiver);
  // 9. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 10. The skipping waits for the first `next`.
  function* closure(): YieldingSteps {
    // 10.a-10.b.i.1. Infinity stays infinite.
    for (let remaining = intLimit; remaining > 0; remaining--) {
      // 10.b.ii-10.b.iii. The skipped values are not even read.
      if (IteratorStep(iterated) === DONE) return;
    }
    // 10.c. Pass on the rest.
    for (;;) {
      // 10.c.i-10.c.ii. It ends when the source does.
      const value = stepValue(iterated);
      if (value === DONE) return;
      // 10.c.iii. Unchanged.
      const completion = yield value;
      // 10.c.iv. The consumer has stopped.
      if (completion === CompletionType.Return) return IteratorClose(iterated);
    }
  }
  // 11-13. Closing it closes the source.
  return createIteratorHelper(closure, [iterated]);
}

/**
 * Keeps the values that pass a test.
 * @spec 27.1.3.3.4 https://tc39.es/ecma262/#sec-iterator.prototype.filter
 */
export function Iterator_prototype_filter(thisValue: Value, predicate: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. Checked now, though it is called later.
  requireCallback(predicate, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. One `next` may draw many values.
  function* closure(): YieldingSteps {
    // 6.a-6.b.ii. It ends when the source does.
    for (let counter = 0; ;) {
      const value = stepValue(iterated);
      if (value === DONE) return;
      // 6.b.iii-6.b.iv. The index is that in the source.
      const selected = callOrClose(predicate, [value, counter], iterated);
      // 6.b.v. Any truthy answer.
      if (ToBoolean(selected)) {
        // 6.b.v.1. The value, not the answer.
        const completion = yield value;
        // 6.b.v.2. The consumer has stopped.
        if (completion === CompletionType.Return) return IteratorClose(iterated);
      }
      // 6.b.vi. Rejected values count too.
      counter++;
    }
  }
  // 7-9. Closing it closes the source.
  return createIteratorHelper(closure, [iterated]);
}

/**
 * Replaces each value with any number of values.
 * @spec 27.1.3.3.6 https://tc39.es/ecma262/#sec-iterator.prototype.flatmap
 */
export function Iterator_prototype_flatMap(thisValue: Value, mapper: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. Checked now, though it is called later.
  requireCallback(mapper, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. Two iterators are open at a time.
  function* closure(): YieldingSteps {
    // 6.a-6.b.ii. It ends when the source does.
    for (let counter = 0; ;) {
      const value = stepValue(iterated);
      if (value === DONE) return;
      // 6.b.iii-6.b.iv. It must return something to iterate over.
      const mapped = callOrClose(mapper, [value, counter], iterated);
      let completion = CompletionType.Normal;
      try {
        // 6.b.v-6.b.vi. A string is refused, not split into characters.
        const innerIterator = GetIteratorFlattenable(mapped, 'reject-primitives');
        // 6.b.vii-6.b.viii.2. One level deep only.
        while (completion === CompletionType.Normal) {
          const innerValue = stepValue(innerIterator);
          // 6.b.viii.3-6.b.viii.3.a. Back to the source.
          if (innerValue === DONE) break;
          // 6.b.viii.4.a. Unchanged.
          completion = yield innerValue;
          // 6.b.viii.4.b-6.b.viii.4.b.i. The consumer has stopped: the inner one is closed first.
          if (completion === CompletionType.Return) IteratorClose(innerIterator);
        }
      } catch (caught) {
        // 6.b.viii.4.b.ii. However the inner one failed, the source is closed.
        IfAbruptCloseIterator(caught, iterated);
      }
      // 6.b.viii.4.b.iii. And then the source.
      if (completion === CompletionType.Return) return IteratorClose(iterated);
      // 6.b.ix. Counts the source's values.
      counter++;
    }
  }
  // 7-9. Closing it closes the source.
  return createIteratorHelper(closure, [iterated]);
}

/**
 * Replaces each value with what a function makes of it.
 * @spec 27.1.3.3.8 https://tc39.es/ecma262/#sec-iterator.prototype.map
 */
export function Iterator_prototype_map(thisValue: Value, mapper: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. Checked now, though it is called later.
  requireCallback(mapper, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. One value in, one value out.
  function* closure(): YieldingSteps {
    // 6.a-6.b.ii. It ends when the source does.
    for (let counter = 0; ;) {
      const value = stepValue(iterated);
      if (value === DONE) return;
      // 6.b.iii-6.b.iv. No third argument, unlike an array's `map`.
      const mapped = callOrClose(mapper, [value, counter], iterated);
      // 6.b.v. Pauses here.
      const completion = yield mapped;
      // 6.b.vi. The consumer has stopped.
      if (completion === CompletionType.Return) return IteratorClose(iterated);
      // 6.b.vii. The next index.
      counter++;
    }
  }
  // 7-9. Closing it closes the source.
  return createIteratorHelper(closure, [iterated]);
}

/**
 * Stops after the first values.
 * @spec 27.1.3.3.11 https://tc39.es/ecma262/#sec-iterator.prototype.take
 */
export function Iterator_prototype_take(thisValue: Value, limit: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-5. Can run guest code.
  const numberLimit = toNumberOrClose(limit, receiver);
  // 6-6.b. So a missing argument is an error, not zero.
  if (Number.isNaN(numberLimit)) failWithBadCount(numberLimit, receiver);
  // 7. Infinity is allowed. We follow test262, which is newer than this text, on huge limits.
  requireCountable(numberLimit, receiver);
  const intLimit = ToIntegerOrInfinity(numberLimit);
  // 8-8.b. There is no counting from the end.
  if (intLimit < 0) failWithBadCount(numberLimit, receiver);
  // 9. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 10. Never draws more than it gives.
  function* closure(): YieldingSteps {
    // 10.a. Counts down.
    let remaining = intLimit;
    // 10.b. Until the limit, or the source, runs out.
    for (;;) {
      // 10.b.i-10.b.i.1. The source is closed by the `next` after the last value.
      if (remaining === 0) return IteratorClose(iterated);
      // 10.b.ii-10.b.ii.1. Infinity stays infinite.
      remaining--;
      // 10.b.iii-10.b.iv. Fewer values than asked for is no error.
      const value = stepValue(iterated);
      if (value === DONE) return;
      // 10.b.v. Unchanged.
      const completion = yield value;
      // 10.b.vi. The consumer has stopped.
      if (completion === CompletionType.Return) return IteratorClose(iterated);
    }
  }
  // 11-13. Closing it closes the source.
  return createIteratorHelper(closure, [iterated]);
}
