import {
  type Arguments,
  ArrayCreate,
  Call,
  Construct,
  describe,
  DONE,
  GetIteratorFromMethod,
  GetMethod,
  IfAbruptCloseAsyncIterator,
  IfAbruptCloseIterator,
  IsArray,
  IsConstructor,
  isObject,
  IteratorComplete,
  type IteratorRecord,
  IteratorStepValue,
  IteratorValue,
  type JSObject,
  LengthOfArrayLike,
  Set,
  Symbols,
  ToObject,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CreateAsyncFromSyncIterator } from '../../27-control-abstraction/index.ts';
import { copyDenseArray } from './fast-dense-arrays.ts';
import { createIndex, getIndex } from '../fast-indexed-access.ts';
import { requireCallback, tooLongError } from './checks.ts';

/**
 * Collects an iterable or an array-like object into a new array.
 * @spec 23.1.2.1 https://tc39.es/ecma262/#sec-array.from
 */
export function Array_from(
  thisValue: Value,
  items: Value,
  mapper: Value,
  thisArg: Value,
): JSObject {
  // 1. The receiver is the class of the result.
  const ctor = thisValue;
  let mapping: boolean;
  // 2. No mapper is given.
  if (mapper === undefined) {
    // 2.a. The values will be kept as they are.
    mapping = false;
  } else {
    // 3.a. The mapper is not a function: throw a TypeError.
    requireCallback(mapper);
    // 3.b. Each value will go through the mapper.
    mapping = true;
  }
  // 4. Look for an iterator method, which is preferred to a `length`.
  const usingIterator = GetMethod(items, Symbols.iterator);
  // Fast path: the built-in iterator would only read out a dense array's elements.
  const copy = mapping ? undefined : copyDenseArray(ctor, items, usingIterator);
  if (copy !== undefined) return copy;
  // 5. The source is iterable.
  if (usingIterator !== undefined) {
    let array: JSObject;
    // 5.a-5.a.i. The receiver is a constructor: let it make the result.
    if (IsConstructor(ctor)) array = Construct(ctor);
    // 5.b.i. The receiver is no constructor, so make a plain array.
    else array = ArrayCreate(0);
    // 5.c. Get the source's iterator.
    const iteratorRecord = GetIteratorFromMethod(items, usingIterator);
    // 5.d. Start at index 0.
    let k = 0;
    // 5.e. Take values until the iterator ends.
    for (;;) {
      // 5.e.i. The length would pass 2 ** 53 - 1.
      if (k >= Number.MAX_SAFE_INTEGER) {
        // 5.e.i.1. Make a TypeError.
        const error = tooLongError();
        // 5.e.i.2. Close the iterator, and throw that error.
        IfAbruptCloseIterator(error, iteratorRecord);
      }
      // 5.e.ii-5.e.iii. Get the next value. An iterator that itself throws is not closed.
      const next = IteratorStepValue(iteratorRecord);
      // 5.e.iv. The iterator has ended.
      if (next === DONE) {
        // 5.e.iv.1. Assign the final `length`, which an array-like object does not keep up by itself.
        Set(array, 'length', k, true);
        // 5.e.iv.2. Return the new array.
        return array;
      }
      let mappedValue: Value;
      // 5.e.v. There is a mapper.
      if (mapping) {
        try {
          // 5.e.v.1. Call the mapper with the value and its index.
          mappedValue = Call(mapper, thisArg, [next, k]);
        } catch (caught) {
          // 5.e.v.2. The mapper threw: close the iterator, and pass the error on.
          IfAbruptCloseIterator(caught, iteratorRecord);
        }
      } else {
        // 5.e.vi.1. With no mapper, keep the value as it is.
        mappedValue = next;
      }
      try {
        // 5.e.vii. Define the value as an element of the result.
        createIndex(array, k, mappedValue);
      } catch (caught) {
        // 5.e.viii. The result refused the element: close the iterator, and pass the error on.
        IfAbruptCloseIterator(caught, iteratorRecord);
      }
      // 5.e.ix. Move to the next index.
      k++;
    }
  }
  // 7. The source is not iterable, so treat it as an array-like object.
  const arrayLike = ToObject(items);
  // 8. Read its length, once.
  const length = LengthOfArrayLike(arrayLike);
  let array: JSObject;
  // 9-9.a. The receiver is a constructor: let it make the result, and tell it the length.
  if (IsConstructor(ctor)) array = Construct(ctor, [length]);
  // 10.a. The receiver is no constructor, so make a plain array.
  else array = ArrayCreate(length);
  // 11. Start at index 0.
  let k = 0;
  // 12. Visit each index below the length.
  while (k < length) {
    // 12.a-12.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(arrayLike, k);
    let mappedValue: Value;
    // 12.c-12.c.i. There is a mapper: call it with the value and its index.
    if (mapping) mappedValue = Call(mapper, thisArg, [kValue, k]);
    // 12.d.i. With no mapper, keep the value as it is.
    else mappedValue = kValue;
    // 12.e. Define the value as an element of the result.
    createIndex(array, k, mappedValue);
    // 12.f. Move to the next index.
    k++;
  }
  // 13. Assign the final `length`, which an array-like object does not keep up by itself.
  Set(array, 'length', length, true);
  // 14. Return the new array.
  return array;
}

/**
 * The steps of `Array.fromAsync`, in which `yield` stands for Await.
 * @spec 23.1.2.2 https://tc39.es/ecma262/#sec-array.fromasync
 */
export function* Array_fromAsync(
  thisValue: Value,
  items: Value,
  mapper: Value,
  thisArg: Value,
): Generator<Value, Value, Value> {
  // 1. The receiver is the class of the result.
  const ctor = thisValue;
  // 2. Unless there is a mapper, the values are kept as they are.
  let mapping = false;
  // 3. A mapper is given.
  if (mapper !== undefined) {
    // 3.a. The mapper is not a function: reject with a TypeError.
    requireCallback(mapper);
    // 3.b. Each value will go through the mapper.
    mapping = true;
  }
  // 4. There is no iterator yet.
  let iteratorRecord: IteratorRecord | undefined;
  // 5. Look for an async iterator method first.
  const usingAsyncIterator = GetMethod(items, Symbols.asyncIterator);
  // 6. The source is not async iterable.
  if (usingAsyncIterator === undefined) {
    // 6.a. Look for a plain iterator method instead.
    const usingSyncIterator = GetMethod(items, Symbols.iterator);
    // 6.b-6.b.i. The source is iterable: wrap its iterator in one that awaits each value.
    if (usingSyncIterator !== undefined) {
      iteratorRecord = CreateAsyncFromSyncIterator(GetIteratorFromMethod(items, usingSyncIterator));
    }
  } else {
    // 7.a. Get the async iterator, whose values are taken as they are, even promises.
    iteratorRecord = GetIteratorFromMethod(items, usingAsyncIterator);
  }
  // 8. The source has an iterator of either sort.
  if (iteratorRecord !== undefined) {
    let array: JSObject;
    // 8.a-8.a.i. The receiver is a constructor: let it make the result.
    if (IsConstructor(ctor)) array = Construct(ctor);
    // 8.b.i. The receiver is no constructor, so make a plain array.
    else array = ArrayCreate(0);
    // 8.c. Start at index 0.
    let k = 0;
    // 8.d. Take one value at a time until the iterator ends.
    for (;;) {
      // 8.d.i. The length would pass 2 ** 53 - 1.
      if (k >= Number.MAX_SAFE_INTEGER) {
        // 8.d.i.1. Make a TypeError.
        const error = tooLongError();
        // 8.d.i.2. Close the iterator, and reject with that error.
        yield* IfAbruptCloseAsyncIterator(error, iteratorRecord);
      }
      // 8.d.ii-8.d.iii. Call the iterator's `next` method.
      let nextResult = Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
      // 8.d.iv. Await its result. A rejection here does not close the iterator.
      nextResult = yield nextResult;
      // 8.d.v. The result is not an object: reject with a TypeError.
      if (!isObject(nextResult)) {
        throw typeError(`Iterator result ${describe(nextResult)} is not an object`);
      }
      // 8.d.vi. Read the result's `done`.
      const done = IteratorComplete(nextResult);
      // 8.d.vii. The iterator has ended.
      if (done) {
        // 8.d.vii.1. Assign the final `length`, which an array-like object does not keep up by itself.
        Set(array, 'length', k, true);
        // 8.d.vii.2. Fulfil the promise with the new array.
        return array;
      }
      // 8.d.viii. Read the result's `value`.
      const nextValue = IteratorValue(nextResult);
      let mappedValue: Value;
      // 8.d.ix. There is a mapper.
      if (mapping) {
        try {
          // 8.d.ix.1. Call the mapper with the value and its index.
          mappedValue = Call(mapper, thisArg, [nextValue, k]);
        } catch (caught) {
          // 8.d.ix.2. The mapper threw: close the iterator, and pass the error on.
          yield* IfAbruptCloseAsyncIterator(caught, iteratorRecord);
        }
        try {
          // 8.d.ix.3. Await the mapper's result.
          mappedValue = yield mappedValue;
        } catch (caught) {
          // 8.d.ix.4. The mapper's result was rejected: close the iterator, and pass the error on.
          yield* IfAbruptCloseAsyncIterator(caught, iteratorRecord);
        }
      } else {
        // 8.d.x.1. With no mapper, keep the value as it is.
        mappedValue = nextValue;
      }
      try {
        // 8.d.xi. Define the value as an element of the result.
        createIndex(array, k, mappedValue);
      } catch (caught) {
        // 8.d.xii. The result refused the element: close the iterator, and pass the error on.
        yield* IfAbruptCloseAsyncIterator(caught, iteratorRecord);
      }
      // 8.d.xiii. Move to the next index.
      k++;
    }
  } else {
    // 9.b. The source is not iterable, so treat it as an array-like object.
    const arrayLike = ToObject(items);
    // 9.c. Read its length, once.
    const length = LengthOfArrayLike(arrayLike);
    let array: JSObject;
    // 9.d-9.d.i. The receiver is a constructor: let it make the result, and tell it the length.
    if (IsConstructor(ctor)) array = Construct(ctor, [length]);
    // 9.e.i. The receiver is no constructor, so make a plain array.
    else array = ArrayCreate(length);
    // 9.f. Start at index 0.
    let k = 0;
    // 9.g. Visit each index below the length.
    while (k < length) {
      // 9.g.i-9.g.ii. Read the element at this index.
      let kValue = getIndex(arrayLike, k);
      // 9.g.iii. Await it, before any later element is read.
      kValue = yield kValue;
      let mappedValue: Value;
      // 9.g.iv. There is a mapper.
      if (mapping) {
        // 9.g.iv.1. Call the mapper with the value and its index.
        mappedValue = Call(mapper, thisArg, [kValue, k]);
        // 9.g.iv.2. Await the mapper's result.
        mappedValue = yield mappedValue;
      } else {
        // 9.g.v.1. With no mapper, keep the value as it is.
        mappedValue = kValue;
      }
      // 9.g.vi. Define the value as an element of the result.
      createIndex(array, k, mappedValue);
      // 9.g.vii. Move to the next index.
      k++;
    }
    // 9.h. Assign the final `length`, which an array-like object does not keep up by itself.
    Set(array, 'length', length, true);
    // 9.i. Fulfil the promise with the new array.
    return array;
  }
}

/**
 * Tells arrays, of any realm, from everything else.
 * @spec 23.1.2.3 https://tc39.es/ecma262/#sec-array.isarray
 */
export function Array_isArray(_thisValue: Value, arg: Value): boolean {
  // 1. Answer whether it is an array, or a proxy for one. A revoked proxy throws.
  return IsArray(arg);
}

/**
 * Makes an array of its arguments, even of a single number.
 * @spec 23.1.2.4 https://tc39.es/ecma262/#sec-array.of
 */
export function Array_of(thisValue: Value, items: Arguments): JSObject {
  // 1-2. Count the arguments.
  const { length } = items;
  // 3. The receiver is the class of the result.
  const ctor = thisValue;
  let array: JSObject;
  // 4-4.a. The receiver is a constructor: let it make the result, and tell it the length.
  if (IsConstructor(ctor)) array = Construct(ctor, [length]);
  // 5.a. The receiver is no constructor, so make a plain array.
  else array = ArrayCreate(length);
  // 6. Start at index 0.
  let k = 0;
  // 7. Visit each index below the length.
  while (k < length) {
    // 7.a. Take the argument for this index.
    const kValue = items[k];
    // 7.b-7.c. Define it as an element of the result.
    createIndex(array, k, kValue);
    // 7.d. Move to the next index.
    k++;
  }
  // 8. Assign the final `length`, which an array-like object does not keep up by itself.
  Set(array, 'length', length, true);
  // 9. Return the new array.
  return array;
}

/**
 * The class of the arrays that methods such as `map` return.
 * @spec 23.1.2.6 https://tc39.es/ecma262/#sec-get-array-%symbol.species%
 */
export function get_Array_species(thisValue: Value): Value {
  // 1. Return the receiver, so that a subclass that inherits this getter names itself.
  return thisValue;
}
