// The methods of Iterator.prototype that consume the iterator before they return.
import {
  type Arguments,
  chargeBytes,
  CreateArrayFromList,
  DONE,
  GetIteratorDirect,
  IteratorClose,
  Size,
  ToBoolean,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { callOrClose, receiverToClose, requireCallback, stepValue } from './method-steps.ts';

/**
 * Whether all values pass a test.
 * @spec 27.1.3.3.3 https://tc39.es/ecma262/#sec-iterator.prototype.every
 */
export function Iterator_prototype_every(thisValue: Value, predicate: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. Even if there turn out to be no values.
  requireCallback(predicate, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. The callback's second argument.
  let counter = 0;
  // 7. Draws no more than it needs.
  for (;;) {
    // 7.a-7.b. True of an empty iterator too.
    const value = stepValue(iterated);
    if (value === DONE) return true;
    // 7.c-7.d. An exception closes the iterator.
    const result = callOrClose(predicate, [value, counter], iterated);
    // 7.e. One failure settles it.
    if (!ToBoolean(result)) {
      IteratorClose(iterated);
      return false;
    }
    // 7.f. The next index.
    counter++;
  }
}

/**
 * The first value that passes a test.
 * @spec 27.1.3.3.5 https://tc39.es/ecma262/#sec-iterator.prototype.find
 */
export function Iterator_prototype_find(thisValue: Value, predicate: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. Even if there turn out to be no values.
  requireCallback(predicate, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. The callback's second argument.
  let counter = 0;
  // 7. Draws no more than it needs.
  for (;;) {
    // 7.a-7.b. Cannot be told from finding `undefined`.
    const value = stepValue(iterated);
    if (value === DONE) return undefined;
    // 7.c-7.d. An exception closes the iterator.
    const result = callOrClose(predicate, [value, counter], iterated);
    // 7.e. Closed, so a second search cannot carry on from here.
    if (ToBoolean(result)) {
      IteratorClose(iterated);
      return value;
    }
    // 7.f. The next index.
    counter++;
  }
}

/**
 * Calls a function with each value.
 * @spec 27.1.3.3.7 https://tc39.es/ecma262/#sec-iterator.prototype.foreach
 */
export function Iterator_prototype_forEach(thisValue: Value, procedure: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. Even if there turn out to be no values.
  requireCallback(procedure, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. The callback's second argument.
  let counter = 0;
  // 7. Only an exception stops it early.
  for (;;) {
    // 7.a-7.b. An iterator that has run out is not closed.
    const value = stepValue(iterated);
    if (value === DONE) return undefined;
    // 7.c-7.d. What it returns is ignored.
    callOrClose(procedure, [value, counter], iterated);
    // 7.e. The next index.
    counter++;
  }
}

/**
 * Folds the values into one.
 * @spec 27.1.3.3.9 https://tc39.es/ecma262/#sec-iterator.prototype.reduce
 */
export function Iterator_prototype_reduce(thisValue: Value, args: Arguments): Value {
  const reducer = args[0];
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. Even if there turn out to be no values.
  requireCallback(reducer, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  let accumulator: Value;
  let counter: number;
  // 6. An explicit `undefined` is an initial value.
  if (args.length < 2) {
    // 6.a. The first value stands in.
    const first = stepValue(iterated);
    // 6.b. There is nothing to return.
    if (first === DONE) throw typeError('Cannot reduce an empty iterator with no initial value');
    accumulator = first;
    // 6.c. Index 0 is used up.
    counter = 1;
  } else {
    // 7.a-7.b. The reducer sees every value.
    accumulator = args[1];
    counter = 0;
  }
  // 8. Only an exception stops it early.
  for (;;) {
    // 8.a-8.b. An iterator that has run out is not closed.
    const value = stepValue(iterated);
    if (value === DONE) return accumulator;
    // 8.c-8.e. Each result feeds the next call.
    accumulator = callOrClose(reducer, [accumulator, value, counter], iterated);
    // 8.f. The next index.
    counter++;
  }
}

/**
 * Whether any value passes a test.
 * @spec 27.1.3.3.10 https://tc39.es/ecma262/#sec-iterator.prototype.some
 */
export function Iterator_prototype_some(thisValue: Value, predicate: Value): Value {
  // 1-3. Any object may be an iterator.
  const receiver = receiverToClose(thisValue);
  // 4-4.b. Even if there turn out to be no values.
  requireCallback(predicate, receiver);
  // 5. Only now is `next` read.
  const iterated = GetIteratorDirect(receiver.iterator);
  // 6. The callback's second argument.
  let counter = 0;
  // 7. Draws no more than it needs.
  for (;;) {
    // 7.a-7.b. False of an empty iterator.
    const value = stepValue(iterated);
    if (value === DONE) return false;
    // 7.c-7.d. An exception closes the iterator.
    const result = callOrClose(predicate, [value, counter], iterated);
    // 7.e. One success settles it.
    if (ToBoolean(result)) {
      IteratorClose(iterated);
      return true;
    }
    // 7.f. The next index.
    counter++;
  }
}

/**
 * Collects the values.
 * @spec 27.1.3.3.12 https://tc39.es/ecma262/#sec-iterator.prototype.toarray
 */
export function Iterator_prototype_toArray(thisValue: Value): Value {
  // 1-3. With no argument to check, `next` is read at once.
  const iterated = GetIteratorDirect(receiverToClose(thisValue).iterator);
  // 4. No program sees it half full.
  const items: Value[] = [];
  // 5. To the very end.
  for (;;) {
    // 5.a-5.b. Always a plain array.
    const value = stepValue(iterated);
    if (value === DONE) return CreateArrayFromList(items);
    // 5.c. In order.
    chargeBytes(Size.AddedValue);
    items.push(value);
  }
}
