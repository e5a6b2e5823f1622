// The methods of Iterator.prototype that consume the iterator before they return.
import {
  type Arguments,
  Call,
  chargeBytes,
  CreateArrayFromList,
  DONE,
  GetIteratorDirect,
  hold,
  IfAbruptCloseIterator,
  incompatibleReceiverError,
  IsCallable,
  isObject,
  IteratorClose,
  type IteratorRecord,
  Size,
  ToBoolean,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { closeWithError } from '../closing.ts';
import { notAFunctionError, stepValue } from './method-steps.ts';

/**
 * Whether all values pass a test.
 * @spec 27.1.3.3.3 https://tc39.es/ecma262/#sec-iterator.prototype.every
 */
export function Iterator_prototype_every(thisValue: Value, predicate: Value): Value {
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
  // 6. Start at index 0.
  let counter = 0;
  // 7. Take one value after another.
  for (;;) {
    // 7.a. Get the iterator's next value.
    const value = stepValue(iterated);
    // 7.b. The iterator has run out: the answer is true.
    if (value === DONE) return true;
    let result: Value;
    try {
      // 7.c. Call the callback with the value and its index.
      result = Call(predicate, undefined, [value, counter]);
    } catch (caught) {
      // 7.d. The callback threw: close the source iterator, and throw.
      IfAbruptCloseIterator(caught, iterated);
    }
    // 7.e. The value fails the test: close the iterator, and answer false.
    if (!ToBoolean(result)) {
      IteratorClose(iterated);
      return false;
    }
    // 7.f. Move on to the next index.
    counter++;
  }
}

/**
 * The first value that passes a test.
 * @spec 27.1.3.3.5 https://tc39.es/ecma262/#sec-iterator.prototype.find
 */
export function Iterator_prototype_find(thisValue: Value, predicate: Value): Value {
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
  // 6. Start at index 0.
  let counter = 0;
  // 7. Take one value after another.
  for (;;) {
    // 7.a. Get the iterator's next value.
    const value = stepValue(iterated);
    // 7.b. The iterator has run out: the answer is undefined.
    if (value === DONE) return undefined;
    let result: Value;
    try {
      // 7.c. Call the callback with the value and its index.
      result = Call(predicate, undefined, [value, counter]);
    } catch (caught) {
      // 7.d. The callback threw: close the source iterator, and throw.
      IfAbruptCloseIterator(caught, iterated);
    }
    // 7.e. The value passes the test: close the iterator, and return the value.
    if (ToBoolean(result)) {
      IteratorClose(iterated);
      return value;
    }
    // 7.f. Move on to the next index.
    counter++;
  }
}

/**
 * Calls a function with each value.
 * @spec 27.1.3.3.7 https://tc39.es/ecma262/#sec-iterator.prototype.foreach
 */
export function Iterator_prototype_forEach(thisValue: Value, procedure: Value): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  // 4. The callback is not a function.
  if (!IsCallable(procedure)) {
    // 4.a. Make a TypeError.
    const error = notAFunctionError(procedure);
    // 4.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 5. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  // 6. Start at index 0.
  let counter = 0;
  // 7. Take one value after another.
  for (;;) {
    // 7.a. Get the iterator's next value.
    const value = stepValue(iterated);
    // 7.b. The iterator has run out: return undefined.
    if (value === DONE) return undefined;
    try {
      // 7.c. Call the callback with the value and its index.
      Call(procedure, undefined, [value, counter]);
    } catch (caught) {
      // 7.d. The callback threw: close the source iterator, and throw.
      IfAbruptCloseIterator(caught, iterated);
    }
    // 7.e. Move on to the next index.
    counter++;
  }
}

/**
 * Folds the values into one.
 * @spec 27.1.3.3.9 https://tc39.es/ecma262/#sec-iterator.prototype.reduce
 */
export function Iterator_prototype_reduce(thisValue: Value, args: Arguments): Value {
  const reducer = args[0];
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Get ready to close the iterator over a bad argument, without reading its `next` yet.
  let iterated: IteratorRecord = { iterator: obj, nextMethod: undefined, done: false };
  // 4. The callback is not a function.
  if (!IsCallable(reducer)) {
    // 4.a. Make a TypeError.
    const error = notAFunctionError(reducer);
    // 4.b. Close the iterator, and throw the error.
    return closeWithError(iterated, error);
  }
  // 5. Read the iterator's `next` method.
  iterated = GetIteratorDirect(obj);
  let accumulator: Value;
  let counter: number;
  // 6. No initial value was given. An explicit undefined would count as one.
  if (args.length < 2) {
    // 6.a. Get the first value, to start from.
    const first = stepValue(iterated);
    // 6.b. The iterator is empty: throw a TypeError.
    if (first === DONE) throw typeError('Cannot reduce an empty iterator with no initial value');
    accumulator = first;
    // 6.c. The reducer starts at index 1.
    counter = 1;
  } else {
    // 7.a. Start from the initial value.
    accumulator = args[1];
    // 7.b. The reducer starts at index 0.
    counter = 0;
  }
  // 8. Take one value after another.
  for (;;) {
    // 8.a. Get the iterator's next value.
    const value = stepValue(iterated);
    // 8.b. The iterator has run out: return the accumulated value.
    if (value === DONE) return accumulator;
    let result: Value;
    try {
      // 8.c. Call the reducer with the accumulated value, the new value and its index.
      result = Call(reducer, undefined, [accumulator, value, counter]);
    } catch (caught) {
      // 8.d. The reducer threw: close the source iterator, and throw.
      IfAbruptCloseIterator(caught, iterated);
    }
    // 8.e. Its result is the new accumulated value.
    accumulator = result;
    // 8.f. Move on to the next index.
    counter++;
  }
}

/**
 * Whether any value passes a test.
 * @spec 27.1.3.3.10 https://tc39.es/ecma262/#sec-iterator.prototype.some
 */
export function Iterator_prototype_some(thisValue: Value, predicate: Value): Value {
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
  // 6. Start at index 0.
  let counter = 0;
  // 7. Take one value after another.
  for (;;) {
    // 7.a. Get the iterator's next value.
    const value = stepValue(iterated);
    // 7.b. The iterator has run out: the answer is false.
    if (value === DONE) return false;
    let result: Value;
    try {
      // 7.c. Call the callback with the value and its index.
      result = Call(predicate, undefined, [value, counter]);
    } catch (caught) {
      // 7.d. The callback threw: close the source iterator, and throw.
      IfAbruptCloseIterator(caught, iterated);
    }
    // 7.e. The value passes the test: close the iterator, and answer true.
    if (ToBoolean(result)) {
      IteratorClose(iterated);
      return true;
    }
    // 7.f. Move on to the next index.
    counter++;
  }
}

/**
 * Collects the values.
 * @spec 27.1.3.3.12 https://tc39.es/ecma262/#sec-iterator.prototype.toarray
 */
export function Iterator_prototype_toArray(thisValue: Value): Value {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Iterator');
  // 3. Read the iterator's `next` method.
  const iterated = GetIteratorDirect(obj);
  // 4. Start a list of the values.
  const items: Value[] = hold([]);
  // 5. Take one value after another.
  for (;;) {
    // 5.a. Get the iterator's next value.
    const value = stepValue(iterated);
    // 5.b. The iterator has run out: return an array of the values.
    if (value === DONE) return CreateArrayFromList(items);
    // 5.c. Add the value to the list.
    chargeBytes(Size.AddedValue);
    items.push(value);
  }
}
