// The methods of Iterator.prototype that return a new iterator, and draw nothing until it is asked.
import {
  Call,
  CompletionType,
  DONE,
  type Done,
  GetIteratorDirect,
  GetIteratorFlattenable,
  IfAbruptCloseIterator,
  incompatibleReceiverError,
  IsCallable,
  isObject,
  IteratorClose,
  type IteratorRecord,
  IteratorStep,
  ToBoolean,
  ToIntegerOrInfinity,
  ToNumber,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { closeWithError } from '../closing.ts';
import type { YieldingSteps } from '../coroutines.ts';
import { createIteratorHelper } from './27.1.2-iterator-helper-objects.ts';
import {
  badCountError,
  isUncountable,
  notAFunctionError,
  stepValue,
  uncountableError,
} from './method-steps.ts';

/**
 * Skips the first values.
 * @spec 27.1.3.3.2 https://tc39.es/ecma262/#sec-iterator.prototype.drop
 */
export function Iterator_prototype_drop(thisValue: Value, limit: Value): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  let numberLimit: number;
  try {
    // 4. Convert the limit to a Number.
    numberLimit = ToNumber(limit);
  } catch (caught) {
    // 5. The conversion threw: close the source iterator, and throw.
    IfAbruptCloseIterator(caught, iterated);
  }
  // 6. The limit is NaN or missing.
  if (Number.isNaN(numberLimit)) {
    // 6.a. Make a RangeError.
    const error = badCountError(numberLimit);
    // 6.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // We follow test262, which is newer than this text, on huge limits.
  if (isUncountable(numberLimit)) return closeWithError(iterated, uncountableError(numberLimit));
  // 7. Drop the limit's fraction. Infinity is allowed.
  const intLimit = ToIntegerOrInfinity(numberLimit);
  // 8. The limit is negative.
  if (intLimit < 0) {
    // 8.a. Make a RangeError.
    const error = badCountError(numberLimit);
    // 8.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 9. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 10. Define how the values are produced. Nothing runs until the first `next`.
  function* closure(): YieldingSteps {
    // 10.a. Count down from the limit.
    let remaining = intLimit;
    // 10.b. Skip values until enough have been skipped.
    while (remaining > 0) {
      // 10.b.i-10.b.i.1. The limit is finite: count this value.
      if (remaining !== Infinity) remaining--;
      // 10.b.ii. Step the source, without reading the value.
      const next = IteratorStep(iterated);
      // 10.b.iii. The source has run out: the helper ends.
      if (next === DONE) return;
    }
    // 10.c. Pass on the remaining values.
    for (;;) {
      // 10.c.i. Get the iterator's next value.
      const value = stepValue(iterated);
      // 10.c.ii. The iterator has run out: the helper ends.
      if (value === DONE) return;
      // 10.c.iii. Yield the value.
      const completion = yield value;
      // 10.c.iv. The consumer has stopped: close the source, and end.
      if (completion === CompletionType.Return) return IteratorClose(iterated);
    }
  }
  // 11. Make an iterator helper that runs those steps on demand.
  const result = createIteratorHelper(closure, [iterated]);
  // 12. Closing the helper will close the source.
  result.data.underlyingIterators = [iterated];
  // 13. Return the helper.
  return result;
}

/**
 * Keeps the values that pass a test.
 * @spec 27.1.3.3.4 https://tc39.es/ecma262/#sec-iterator.prototype.filter
 */
export function Iterator_prototype_filter(thisValue: Value, predicate: Value): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  // 4. The callback is not a function.
  if (!IsCallable(predicate)) {
    // 4.a. Make a TypeError.
    const error = notAFunctionError(predicate);
    // 4.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 5. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 6. Define how the values are produced. Nothing runs until the first `next`.
  function* closure(): YieldingSteps {
    // 6.a. Start at index 0.
    let counter = 0;
    // 6.b. Take one value after another.
    for (;;) {
      // 6.b.i. Get the iterator's next value.
      const value = stepValue(iterated);
      // 6.b.ii. The iterator has run out: the helper ends.
      if (value === DONE) return;
      let selected: Value;
      try {
        // 6.b.iii. Call the callback with the value and its index.
        selected = Call(predicate, undefined, [value, counter]);
      } catch (caught) {
        // 6.b.iv. The callback threw: close the source iterator, and throw.
        IfAbruptCloseIterator(caught, iterated);
      }
      // 6.b.v. The value passes the test.
      if (ToBoolean(selected)) {
        // 6.b.v.1. Yield the value.
        const completion = yield value;
        // 6.b.v.2. The consumer has stopped: close the source, and end.
        if (completion === CompletionType.Return) return IteratorClose(iterated);
      }
      // 6.b.vi. Move on to the next index.
      counter++;
    }
  }
  // 7. Make an iterator helper that runs those steps on demand.
  const result = createIteratorHelper(closure, [iterated, predicate]);
  // 8. Closing the helper will close the source.
  result.data.underlyingIterators = [iterated];
  // 9. Return the helper.
  return result;
}

/**
 * Replaces each value with any number of values.
 * @spec 27.1.3.3.6 https://tc39.es/ecma262/#sec-iterator.prototype.flatmap
 */
export function Iterator_prototype_flatMap(thisValue: Value, mapper: Value): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  // 4. The callback is not a function.
  if (!IsCallable(mapper)) {
    // 4.a. Make a TypeError.
    const error = notAFunctionError(mapper);
    // 4.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 5. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 6. Define how the values are produced. Nothing runs until the first `next`.
  function* closure(): YieldingSteps {
    // 6.a. Start at index 0.
    let counter = 0;
    // 6.b. Take one value after another.
    for (;;) {
      // 6.b.i. Get the iterator's next value.
      const value = stepValue(iterated);
      // 6.b.ii. The iterator has run out: the helper ends.
      if (value === DONE) return;
      let mapped: Value;
      try {
        // 6.b.iii. Call the callback with the value and its index.
        mapped = Call(mapper, undefined, [value, counter]);
      } catch (caught) {
        // 6.b.iv. The callback threw: close the source iterator, and throw.
        IfAbruptCloseIterator(caught, iterated);
      }
      let innerIterator: IteratorRecord;
      try {
        // 6.b.v. Open an iterator over the result. A string is refused, not split into characters.
        innerIterator = GetIteratorFlattenable(mapped, 'reject-primitives');
      } catch (caught) {
        // 6.b.vi. The result could not be iterated: close the source iterator, and throw.
        IfAbruptCloseIterator(caught, iterated);
      }
      // 6.b.vii. The inner iterator may have values.
      let innerAlive = true;
      // 6.b.viii. Pass on its values until it runs out.
      while (innerAlive) {
        let innerValue: Value | Done;
        try {
          // 6.b.viii.1. Get the inner iterator's next value.
          innerValue = stepValue(innerIterator);
        } catch (caught) {
          // 6.b.viii.2. The inner iterator threw: close the source iterator, and throw.
          IfAbruptCloseIterator(caught, iterated);
        }
        // 6.b.viii.3-6.b.viii.3.a. The inner iterator has run out: go back to the source.
        if (innerValue === DONE) {
          innerAlive = false;
        } else {
          // 6.b.viii.4.a. Yield the inner value.
          const completion = yield innerValue;
          // 6.b.viii.4.b. The consumer has stopped.
          if (completion === CompletionType.Return) {
            try {
              // 6.b.viii.4.b.i. Close the inner iterator first.
              IteratorClose(innerIterator);
            } catch (caught) {
              // 6.b.viii.4.b.ii. Closing the inner iterator threw: close the source iterator, and throw.
              IfAbruptCloseIterator(caught, iterated);
            }
            // 6.b.viii.4.b.iii. Close the source, and end.
            return IteratorClose(iterated);
          }
        }
      }
      // 6.b.ix. Move on to the next index.
      counter++;
    }
  }
  // 7. Make an iterator helper that runs those steps on demand.
  const result = createIteratorHelper(closure, [iterated, mapper]);
  // 8. Closing the helper will close the source.
  result.data.underlyingIterators = [iterated];
  // 9. Return the helper.
  return result;
}

/**
 * Replaces each value with what a function makes of it.
 * @spec 27.1.3.3.8 https://tc39.es/ecma262/#sec-iterator.prototype.map
 */
export function Iterator_prototype_map(thisValue: Value, mapper: Value): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  // 4. The callback is not a function.
  if (!IsCallable(mapper)) {
    // 4.a. Make a TypeError.
    const error = notAFunctionError(mapper);
    // 4.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 5. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 6. Define how the values are produced. Nothing runs until the first `next`.
  function* closure(): YieldingSteps {
    // 6.a. Start at index 0.
    let counter = 0;
    // 6.b. Take one value after another.
    for (;;) {
      // 6.b.i. Get the iterator's next value.
      const value = stepValue(iterated);
      // 6.b.ii. The iterator has run out: the helper ends.
      if (value === DONE) return;
      let mapped: Value;
      try {
        // 6.b.iii. Call the callback with the value and its index.
        mapped = Call(mapper, undefined, [value, counter]);
      } catch (caught) {
        // 6.b.iv. The callback threw: close the source iterator, and throw.
        IfAbruptCloseIterator(caught, iterated);
      }
      // 6.b.v. Yield what the callback returned.
      const completion = yield mapped;
      // 6.b.vi. The consumer has stopped: close the source, and end.
      if (completion === CompletionType.Return) return IteratorClose(iterated);
      // 6.b.vii. Move on to the next index.
      counter++;
    }
  }
  // 7. Make an iterator helper that runs those steps on demand.
  const result = createIteratorHelper(closure, [iterated, mapper]);
  // 8. Closing the helper will close the source.
  result.data.underlyingIterators = [iterated];
  // 9. Return the helper.
  return result;
}

/**
 * Stops after the first values.
 * @spec 27.1.3.3.11 https://tc39.es/ecma262/#sec-iterator.prototype.take
 */
export function Iterator_prototype_take(thisValue: Value, limit: Value): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  let numberLimit: number;
  try {
    // 4. Convert the limit to a Number.
    numberLimit = ToNumber(limit);
  } catch (caught) {
    // 5. The conversion threw: close the source iterator, and throw.
    IfAbruptCloseIterator(caught, iterated);
  }
  // 6. The limit is NaN or missing.
  if (Number.isNaN(numberLimit)) {
    // 6.a. Make a RangeError.
    const error = badCountError(numberLimit);
    // 6.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // We follow test262, which is newer than this text, on huge limits.
  if (isUncountable(numberLimit)) return closeWithError(iterated, uncountableError(numberLimit));
  // 7. Drop the limit's fraction. Infinity is allowed.
  const intLimit = ToIntegerOrInfinity(numberLimit);
  // 8. The limit is negative.
  if (intLimit < 0) {
    // 8.a. Make a RangeError.
    const error = badCountError(numberLimit);
    // 8.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 9. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 10. Define how the values are produced. Nothing runs until the first `next`.
  function* closure(): YieldingSteps {
    // 10.a. Count down from the limit.
    let remaining = intLimit;
    // 10.b. Pass on values until the limit is reached or the source runs out.
    for (;;) {
      // 10.b.i-10.b.i.1. The limit is reached: close the source, and end.
      if (remaining === 0) return IteratorClose(iterated);
      // 10.b.ii-10.b.ii.1. The limit is finite: count this value.
      if (remaining !== Infinity) remaining--;
      // 10.b.iii. Get the iterator's next value.
      const value = stepValue(iterated);
      // 10.b.iv. The iterator has run out: the helper ends.
      if (value === DONE) return;
      // 10.b.v. Yield the value.
      const completion = yield value;
      // 10.b.vi. The consumer has stopped: close the source, and end.
      if (completion === CompletionType.Return) return IteratorClose(iterated);
    }
  }
  // 11. Make an iterator helper that runs those steps on demand.
  const result = createIteratorHelper(closure, [iterated]);
  // 12. Closing the helper will close the source.
  result.data.underlyingIterators = [iterated];
  // 13. Return the helper.
  return result;
}
