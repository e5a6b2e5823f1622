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
export function Array_from(ctor: Value, items: Value, mapper: Value, thisArg: Value): JSObject {
  // 1-3. The receiver is the class of the result. The mapper is checked before anything is read.
  const mapping = mapper !== undefined;
  if (mapping) requireCallback(mapper);
  // 4. Iteration wins over `length`.
  const usingIterator = GetMethod(items, Symbols.iterator);
  // Fast path: the built-in iterator would only read out a dense array's elements.
  const copy = mapping ? undefined : copyDenseArray(ctor, items, usingIterator);
  if (copy !== undefined) return copy;
  // 5. An iterable.
  if (usingIterator !== undefined) {
    // 5.a-5.b. The length is not known yet.
    const array = IsConstructor(ctor) ? Construct(ctor) : ArrayCreate(0);
    // 5.c. After the constructor has run.
    const iteratorRecord = GetIteratorFromMethod(items, usingIterator);
    // 5.d. Counts the values.
    let k = 0;
    // 5.e. Until the iterator ends.
    for (;;) {
      // 5.e.i-5.e.i.2. Out of indices.
      if (k >= Number.MAX_SAFE_INTEGER) IfAbruptCloseIterator(tooLongError(), iteratorRecord);
      // 5.e.ii-5.e.iii. An iterator that itself throws is not closed.
      const next = IteratorStepValue(iteratorRecord);
      // 5.e.iv. The end.
      if (next === DONE) {
        // 5.e.iv.1. The result need not be a real array, which would count for itself.
        Set(array, 'length', k, true);
        // 5.e.iv.2. Done.
        return array;
      }
      try {
        // 5.e.v-5.e.vi. The mapper gets no third argument.
        const mappedValue = mapping ? Call(mapper, thisArg, [next, k]) : next;
        // 5.e.vii. A subclass's instance may refuse.
        createIndex(array, k, mappedValue);
      } catch (caught) {
        // 5.e.viii. Either failure leaves the iterator unfinished.
        IfAbruptCloseIterator(caught, iteratorRecord);
      }
      // 5.e.ix. Next index.
      k++;
    }
  }
  // 7. Step 4 has already thrown for null and undefined.
  const arrayLike = ToObject(items);
  // 8. Read once.
  const length = LengthOfArrayLike(arrayLike);
  // 9-10. This time the constructor is told the length.
  const array = IsConstructor(ctor) ? Construct(ctor, [length]) : ArrayCreate(length);
  // 11. From the start.
  let k = 0;
  // 12. The result has no holes.
  while (k < length) {
    // 12.a-12.b. A missing element reads as undefined.
    const kValue = getIndex(arrayLike, k);
    // 12.c-12.d. The mapper sees those too.
    const mappedValue = mapping ? Call(mapper, thisArg, [kValue, k]) : kValue;
    // 12.e. Defined, not assigned.
    createIndex(array, k, mappedValue);
    // 12.f. Next index.
    k++;
  }
  // 13. The constructor may have ignored its argument.
  Set(array, 'length', length, true);
  // 14. Done.
  return array;
}

/**
 * The steps of `Array.fromAsync`, in which `yield` stands for Await.
 * @spec 23.1.2.2 https://tc39.es/ecma262/#sec-array.fromasync
 */
export function* Array_fromAsync(
  ctor: Value,
  items: Value,
  mapper: Value,
  thisArg: Value,
): Generator<Value, Value, Value> {
  // 1-3. Like every other failure, a bad mapper rejects the promise.
  const mapping = mapper !== undefined;
  if (mapping) requireCallback(mapper);
  // 4. Stays unset for an array-like object.
  let iteratorRecord: IteratorRecord | undefined;
  // 5. First choice.
  const usingAsyncIterator = GetMethod(items, Symbols.asyncIterator);
  // 6. Not async iterable.
  if (usingAsyncIterator === undefined) {
    // 6.a. Second choice.
    const usingSyncIterator = GetMethod(items, Symbols.iterator);
    // 6.b-6.b.i. The wrapper awaits each value.
    if (usingSyncIterator !== undefined) {
      iteratorRecord = CreateAsyncFromSyncIterator(GetIteratorFromMethod(items, usingSyncIterator));
    }
  } else {
    // 7.a. Its values are taken as they are, even if they are promises.
    iteratorRecord = GetIteratorFromMethod(items, usingAsyncIterator);
  }
  // 8. An iterable of either sort.
  if (iteratorRecord !== undefined) {
    // 8.a-8.b. Unlike in `Array.from`, the iterator exists by now.
    const array = IsConstructor(ctor) ? Construct(ctor) : ArrayCreate(0);
    // 8.c. Counts the values.
    let k = 0;
    // 8.d. One value at a time, never in parallel.
    for (;;) {
      // 8.d.i-8.d.i.2. Out of indices.
      if (k >= Number.MAX_SAFE_INTEGER) {
        yield* IfAbruptCloseAsyncIterator(tooLongError(), iteratorRecord);
      }
      // 8.d.ii-8.d.iv. A rejection here does not close the iterator.
      const nextResult = yield Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
      // 8.d.v. Nor does a broken protocol.
      if (!isObject(nextResult)) {
        throw typeError(`Iterator result ${describe(nextResult)} is not an object`);
      }
      // 8.d.vi-8.d.vii.2. The end.
      if (IteratorComplete(nextResult)) {
        Set(array, 'length', k, true);
        return array;
      }
      // 8.d.viii. May run a getter.
      const nextValue = IteratorValue(nextResult);
      try {
        // 8.d.ix-8.d.x. Only a mapper's result is awaited.
        const mappedValue = mapping ? yield Call(mapper, thisArg, [nextValue, k]) : nextValue;
        // 8.d.xi. A subclass's instance may refuse.
        createIndex(array, k, mappedValue);
      } catch (caught) {
        // 8.d.xii. Any of these failures leaves the iterator unfinished.
        yield* IfAbruptCloseAsyncIterator(caught, iteratorRecord);
      }
      // 8.d.xiii. Next index.
      k++;
    }
  }
  // 9.b. Step 5 has already thrown for null and undefined.
  const arrayLike = ToObject(items);
  // 9.c. Read once.
  const length = LengthOfArrayLike(arrayLike);
  // 9.d-9.e. This time the constructor is told the length.
  const array = IsConstructor(ctor) ? Construct(ctor, [length]) : ArrayCreate(length);
  // 9.f. From the start.
  let k = 0;
  // 9.g. An element is not read until the one before has settled.
  while (k < length) {
    // 9.g.i-9.g.iii. It may be a promise.
    const kValue = yield getIndex(arrayLike, k);
    // 9.g.iv-9.g.v. So may the mapper's result.
    const mappedValue = mapping ? yield Call(mapper, thisArg, [kValue, k]) : kValue;
    // 9.g.vi. Defined, not assigned.
    createIndex(array, k, mappedValue);
    // 9.g.vii. Next index.
    k++;
  }
  // 9.h. The constructor may have ignored its argument.
  Set(array, 'length', length, true);
  // 9.i. Fulfils the promise.
  return array;
}

/**
 * Tells arrays, of any realm, from everything else.
 * @spec 23.1.2.3 https://tc39.es/ecma262/#sec-array.isarray
 */
export function Array_isArray(_thisValue: Value, arg: Value): boolean {
  // 1. Sees through proxies, and throws for a revoked one.
  return IsArray(arg);
}

/**
 * Makes an array of its arguments, even of a single number.
 * @spec 23.1.2.4 https://tc39.es/ecma262/#sec-array.of
 */
export function Array_of(ctor: Value, items: Arguments): JSObject {
  // 1-2. Known in advance.
  const { length } = items;
  // 3-5. The receiver is the class of the result, if it can be.
  const array = IsConstructor(ctor) ? Construct(ctor, [length]) : ArrayCreate(length);
  // 6-7. Defined, not assigned.
  items.forEach((item, k) => createIndex(array, k, item));
  // 8. The constructor may have ignored its argument.
  Set(array, 'length', length, true);
  // 9. Done.
  return array;
}

/**
 * The class of the arrays that methods such as `map` return.
 * @spec 23.1.2.6 https://tc39.es/ecma262/#sec-get-array-%symbol.species%
 */
export function get_Array_species(thisValue: Value): Value {
  // 1. A subclass inherits this getter, and so gets itself.
  return thisValue;
}
