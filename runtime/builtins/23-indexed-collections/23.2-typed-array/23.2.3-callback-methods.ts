// The methods that call a function for each element. They read the length once. If the callback
// shrinks or detaches the buffer, they go on to the old length, and pass `undefined`.
import {
  type Arguments,
  Call,
  chargeBytes,
  hold,
  Size,
  type ThrowCompletion,
  ToBoolean,
  type TypedArray,
  TypedArrayLength,
  TypedArraySpeciesCreate,
  typeError,
  ValidateTypedArray,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import { requireCallback } from '../23.1-array/checks.ts';
import { FindViaPredicate } from '../23.1-array/index.ts';

/**
 * Whether the callback accepts all elements.
 * @spec 23.2.3.8 https://tc39.es/ecma262/#sec-%typedarray%.prototype.every
 */
export function TypedArray_prototype_every(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): boolean {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 5. Start at index 0.
  let k = 0;
  // 6. Visit each index below the length.
  while (k < length) {
    // 6.a-6.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(obj, k);
    // 6.c. Call the callback with the element, and take its answer as a Boolean.
    const testResult = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
    // 6.d. The callback refused the element: return false.
    if (!testResult) return false;
    // 6.e. Move to the next index.
    k++;
  }
  // 7. No element was refused: return true.
  return true;
}

/**
 * Makes an array of the elements that the callback accepts.
 * @spec 23.2.3.10 https://tc39.es/ecma262/#sec-%typedarray%.prototype.filter
 */
export function TypedArray_prototype_filter(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 5. Start a list, since the result cannot be made until its length is known.
  const kept: Value[] = hold([]);
  // 6. No element has been accepted yet.
  let captured = 0;
  // 7. Start at index 0.
  let k = 0;
  // 8. Visit each index below the length.
  while (k < length) {
    // 8.a-8.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(obj, k);
    // 8.c. Call the callback with the element, and take its answer as a Boolean.
    const selected = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
    // 8.d. The callback accepted the element.
    if (selected) {
      chargeBytes(Size.AddedValue);
      // 8.d.i. Keep the value that was tested, even if the callback has replaced it.
      kept.push(kValue);
      // 8.d.ii. Count the kept element.
      captured++;
    }
    // 8.e. Move to the next index.
    k++;
  }
  // 9. Make a result of that length, of the class that the receiver asks for.
  const result = TypedArraySpeciesCreate(obj, [captured]);
  // 10. Start at index 0.
  let n = 0;
  // 11. Copy each kept value.
  for (const element of kept) {
    // 11.a. Store it in the result.
    setIndex(result, n, element);
    // 11.b. Move to the next index.
    n++;
  }
  // 12. Return the new array.
  return result;
}

/**
 * The first element that the predicate accepts.
 * @spec 23.2.3.11 https://tc39.es/ecma262/#sec-%typedarray%.prototype.find
 */
export function TypedArray_prototype_find(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. Search from the front for an element that the predicate accepts.
  const findRecord = FindViaPredicate(obj, length, 'ascending', predicate, thisArg);
  // 5. Return that element, or undefined if there is none.
  return findRecord.value;
}

/**
 * The index of the first element that the predicate accepts.
 * @spec 23.2.3.12 https://tc39.es/ecma262/#sec-%typedarray%.prototype.findindex
 */
export function TypedArray_prototype_findIndex(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): number {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. Search from the front for an element that the predicate accepts.
  const findRecord = FindViaPredicate(obj, length, 'ascending', predicate, thisArg);
  // 5. Return its index, or -1 if there is none.
  return findRecord.index;
}

/**
 * The last element that the predicate accepts.
 * @spec 23.2.3.13 https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlast
 */
export function TypedArray_prototype_findLast(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. Search from the back for an element that the predicate accepts.
  const findRecord = FindViaPredicate(obj, length, 'descending', predicate, thisArg);
  // 5. Return that element, or undefined if there is none.
  return findRecord.value;
}

/**
 * The index of the last element that the predicate accepts.
 * @spec 23.2.3.14 https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlastindex
 */
export function TypedArray_prototype_findLastIndex(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): number {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. Search from the back for an element that the predicate accepts.
  const findRecord = FindViaPredicate(obj, length, 'descending', predicate, thisArg);
  // 5. Return its index, or -1 if there is none.
  return findRecord.index;
}

/**
 * Calls a function for each element.
 * @spec 23.2.3.15 https://tc39.es/ecma262/#sec-%typedarray%.prototype.foreach
 */
export function TypedArray_prototype_forEach(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): undefined {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 5. Start at index 0.
  let k = 0;
  // 6. Visit each index below the length.
  while (k < length) {
    // 6.a-6.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(obj, k);
    // 6.c. Call the callback with the element, and ignore its result.
    Call(callback, thisArg, [kValue, k, obj]);
    // 6.d. Move to the next index.
    k++;
  }
  // 7. Return undefined.
  return undefined;
}

/**
 * Makes an array of the callback's results.
 * @spec 23.2.3.22 https://tc39.es/ecma262/#sec-%typedarray%.prototype.map
 */
export function TypedArray_prototype_map(thisValue: Value, callback: Value, thisArg: Value): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 5. Make a result of the same length, of the class that the receiver asks for.
  const result = TypedArraySpeciesCreate(obj, [length]);
  // 6. Start at index 0.
  let k = 0;
  // 7. Visit each index below the length.
  while (k < length) {
    // 7.a-7.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(obj, k);
    // 7.c. Call the callback with the element.
    const mappedValue = Call(callback, thisArg, [kValue, k, obj]);
    // 7.d. Store what it returned, converted to the result's element type.
    setIndex(result, k, mappedValue);
    // 7.e. Move to the next index.
    k++;
  }
  // 8. Return the new array.
  return result;
}

/**
 * Folds the elements into one value, from the first to the last.
 * @spec 23.2.3.23 https://tc39.es/ecma262/#sec-%typedarray%.prototype.reduce
 */
export function TypedArray_prototype_reduce(thisValue: Value, args: Arguments): Value {
  const callback = args[0];
  const hasInitialValue = args.length > 1;
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 5. There is neither an element nor an initial value: throw a TypeError.
  if (length === 0 && !hasInitialValue) throw nothingToReduceError();
  // 6. Start at index 0.
  let k = 0;
  // 7. The accumulator has no value yet.
  let accumulator: Value;
  // 8. An initial value is passed, even if it is undefined.
  if (hasInitialValue) {
    // 8.a. Start the accumulator with the initial value that was given.
    accumulator = args[1];
  } else {
    // 9.a-9.b. Start the accumulator with the first element.
    accumulator = getIndex(obj, k);
    // 9.c. Move to the next index.
    k++;
  }
  // 10. Visit each index below the length.
  while (k < length) {
    // 10.a-10.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(obj, k);
    // 10.c. Call the callback with the accumulator and the element. Its result is the new accumulator.
    accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    // 10.d. Move to the next index.
    k++;
  }
  // 11. Return the accumulator, which is not converted to the element type.
  return accumulator;
}

/**
 * Folds the elements into one value, from the last to the first.
 * @spec 23.2.3.24 https://tc39.es/ecma262/#sec-%typedarray%.prototype.reduceright
 */
export function TypedArray_prototype_reduceRight(thisValue: Value, args: Arguments): Value {
  const callback = args[0];
  const hasInitialValue = args.length > 1;
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 5. There is neither an element nor an initial value: throw a TypeError.
  if (length === 0 && !hasInitialValue) throw nothingToReduceError();
  // 6. Start at the last index.
  let k = length - 1;
  // 7. The accumulator has no value yet.
  let accumulator: Value;
  // 8. An initial value is passed, even if it is undefined.
  if (hasInitialValue) {
    // 8.a. Start the accumulator with the initial value that was given.
    accumulator = args[1];
  } else {
    // 9.a-9.b. Start the accumulator with the last element.
    accumulator = getIndex(obj, k);
    // 9.c. Move to the previous index.
    k--;
  }
  // 10. Visit each index down to 0.
  while (k >= 0) {
    // 10.a-10.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(obj, k);
    // 10.c. Call the callback with the accumulator and the element. Its result is the new accumulator.
    accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    // 10.d. Move to the previous index.
    k--;
  }
  // 11. Return the accumulator, which is not converted to the element type.
  return accumulator;
}

function nothingToReduceError(): ThrowCompletion {
  return typeError('Cannot reduce an empty typed array without an initial value');
}

/**
 * Whether the callback accepts any element.
 * @spec 23.2.3.28 https://tc39.es/ecma262/#sec-%typedarray%.prototype.some
 */
export function TypedArray_prototype_some(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): boolean {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 5. Start at index 0.
  let k = 0;
  // 6. Visit each index below the length.
  while (k < length) {
    // 6.a-6.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(obj, k);
    // 6.c. Call the callback with the element, and take its answer as a Boolean.
    const testResult = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
    // 6.d. The callback accepted the element: return true.
    if (testResult) return true;
    // 6.e. Move to the next index.
    k++;
  }
  // 7. No element was accepted: return false.
  return false;
}
