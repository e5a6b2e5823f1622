import {
  type Arguments,
  Call,
  IsStrictlyEqual,
  type JSObject,
  LengthOfArrayLike,
  SameValueZero,
  ToBoolean,
  ToIntegerOrInfinity,
  ToObject,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { includesInDenseArray, indexInDenseArray } from './fast-dense-arrays.ts';
import { getIndex, hasIndex } from '../fast-indexed-access.ts';
import { requireCallback } from './checks.ts';

/**
 * The element at an index that may count back from the end.
 * @spec 23.1.3.1 https://tc39.es/ecma262/#sec-array.prototype.at
 */
export function Array_prototype_at(thisValue: Value, index: Value): Value {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Convert the index to an integer.
  const relativeIndex = ToIntegerOrInfinity(index);
  let k: number;
  // 4-4.a. The index is not negative: it counts from the front.
  if (relativeIndex >= 0) k = relativeIndex;
  // 5.a. A negative index counts back from the length.
  else k = length + relativeIndex;
  // 6. The index is out of range: return undefined without reading anything.
  if (k < 0 || k >= length) return undefined;
  // 7. Read the element and return it.
  return getIndex(obj, k);
}

/**
 * The first element that the predicate accepts.
 * @spec 23.1.3.9 https://tc39.es/ecma262/#sec-array.prototype.find
 */
export function Array_prototype_find(thisValue: Value, predicate: Value, thisArg: Value): Value {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Search from the front for an element that the predicate accepts.
  const findRecord = FindViaPredicate(obj, length, 'ascending', predicate, thisArg);
  // 4. Return that element, or undefined if there is none.
  return findRecord.value;
}

/**
 * The index of the first element that the predicate accepts.
 * @spec 23.1.3.10 https://tc39.es/ecma262/#sec-array.prototype.findindex
 */
export function Array_prototype_findIndex(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): number {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Search from the front for an element that the predicate accepts.
  const findRecord = FindViaPredicate(obj, length, 'ascending', predicate, thisArg);
  // 4. Return its index, or -1 if there is none.
  return findRecord.index;
}

/**
 * The last element that the predicate accepts.
 * @spec 23.1.3.11 https://tc39.es/ecma262/#sec-array.prototype.findlast
 */
export function Array_prototype_findLast(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): Value {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Search from the back for an element that the predicate accepts.
  const findRecord = FindViaPredicate(obj, length, 'descending', predicate, thisArg);
  // 4. Return that element, or undefined if there is none.
  return findRecord.value;
}

/**
 * The index of the last element that the predicate accepts.
 * @spec 23.1.3.12 https://tc39.es/ecma262/#sec-array.prototype.findlastindex
 */
export function Array_prototype_findLastIndex(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): number {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Search from the back for an element that the predicate accepts.
  const findRecord = FindViaPredicate(obj, length, 'descending', predicate, thisArg);
  // 4. Return its index, or -1 if there is none.
  return findRecord.index;
}

/**
 * The search behind the four `find` methods, of arrays and of typed arrays.
 * @spec 23.1.3.12.1 https://tc39.es/ecma262/#sec-findviapredicate
 */
export function FindViaPredicate(
  obj: JSObject,
  length: number,
  direction: 'ascending' | 'descending',
  predicate: Value,
  thisArg: Value,
): { index: number; value: Value } {
  let indices: { first: number; step: number };
  // 1. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(predicate);
  // 2-2.a. The search is from the front: count the indices up from 0.
  if (direction === 'ascending') indices = { first: 0, step: 1 };
  // 3.a. Count the indices down from the last.
  else indices = { first: length - 1, step: -1 };
  // 4. Visit each index, holes included.
  for (let k = indices.first; k >= 0 && k < length; k += indices.step) {
    // 4.a-4.c. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(obj, k);
    // 4.d. Call the predicate with the element.
    const testResult = Call(predicate, thisArg, [kValue, k, obj]);
    // 4.e. The predicate accepted it: return the index, and the value that was tested.
    if (ToBoolean(testResult)) return { index: k, value: kValue };
  }
  // 5. No element was accepted: return -1 and undefined.
  return { index: -1, value: undefined };
}

/**
 * Whether a value is among the elements.
 * @spec 23.1.3.16 https://tc39.es/ecma262/#sec-array.prototype.includes
 */
export function Array_prototype_includes(
  thisValue: Value,
  searchElement: Value,
  fromIndex: Value,
): boolean {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. There are no elements: the search fails before the start is converted.
  if (length === 0) return false;
  // 4. Convert the start to an integer.
  let startIndex = ToIntegerOrInfinity(fromIndex);
  // 6. The start is +Infinity: nothing lies beyond it.
  if (startIndex === Infinity) return false;
  // 7. The start is -Infinity: search from index 0.
  if (startIndex === -Infinity) startIndex = 0;
  let k: number;
  // 8. The start is not negative.
  if (startIndex >= 0) {
    // 8.a. Begin the search at that index.
    k = startIndex;
  } else {
    // 9.a. Count a negative start back from the length.
    k = length + startIndex;
    // 9.b. That lands before the first element: begin at 0.
    if (k < 0) k = 0;
  }
  // Fast path: a dense array has no getters to observe.
  const found = includesInDenseArray(obj, searchElement, k, length);
  if (found !== undefined) return found;
  // 10. Visit each index below the length.
  while (k < length) {
    // 10.a. Read the element. A missing one reads as undefined.
    const elementK = getIndex(obj, k);
    // 10.b. It is the value sought, counting NaN as equal to NaN: return true.
    if (SameValueZero(searchElement, elementK)) return true;
    // 10.c. Move to the next index.
    k++;
  }
  // 11. No element matched: return false.
  return false;
}

/**
 * Where a value first occurs.
 * @spec 23.1.3.17 https://tc39.es/ecma262/#sec-array.prototype.indexof
 */
export function Array_prototype_indexOf(
  thisValue: Value,
  searchElement: Value,
  fromIndex: Value,
): number {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. There are no elements: the search fails before the start is converted.
  if (length === 0) return -1;
  // 4. Convert the start to an integer.
  let startIndex = ToIntegerOrInfinity(fromIndex);
  // 6. The start is +Infinity: nothing lies beyond it.
  if (startIndex === Infinity) return -1;
  // 7. The start is -Infinity: search from index 0.
  if (startIndex === -Infinity) startIndex = 0;
  let k: number;
  // 8. The start is not negative.
  if (startIndex >= 0) {
    // 8.a. Begin the search at that index.
    k = startIndex;
  } else {
    // 9.a. Count a negative start back from the length.
    k = length + startIndex;
    // 9.b. That lands before the first element: begin at 0.
    if (k < 0) k = 0;
  }
  // Fast path: a dense array has no getters to observe.
  const index = indexInDenseArray(obj, searchElement, k, length);
  if (index !== undefined) return index;
  // 10. Visit each index below the length.
  while (k < length) {
    // 10.a-10.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 10.c. There is an element here, not a hole.
    if (kPresent) {
      // 10.c.i. Read the element.
      const elementK = getIndex(obj, k);
      // 10.c.ii. It is strictly equal to the value sought: return its index.
      if (IsStrictlyEqual(searchElement, elementK)) return k;
    }
    // 10.d. Move to the next index.
    k++;
  }
  // 11. No element matched: return -1.
  return -1;
}

/**
 * Where a value last occurs.
 * @spec 23.1.3.20 https://tc39.es/ecma262/#sec-array.prototype.lastindexof
 */
export function Array_prototype_lastIndexOf(thisValue: Value, args: Arguments): number {
  const [searchElement, fromIndex] = args;
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. There are no elements: the search fails before the start is converted.
  if (length === 0) return -1;
  let startIndex: number;
  // 4. A start is passed, even undefined: convert it. Without one, start at the last element.
  if (args.length > 1) startIndex = ToIntegerOrInfinity(fromIndex);
  else startIndex = length - 1;
  // 5. The start is -Infinity: nothing lies before it.
  if (startIndex === -Infinity) return -1;
  let k: number;
  // 6-6.a. The start is not negative: cap it at the last index.
  if (startIndex >= 0) k = Math.min(startIndex, length - 1);
  // 7.a. Count a negative start back from the length.
  else k = length + startIndex;
  // 8. Visit each index down to 0.
  while (k >= 0) {
    // 8.a-8.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 8.c. There is an element here, not a hole.
    if (kPresent) {
      // 8.c.i. Read the element.
      const elementK = getIndex(obj, k);
      // 8.c.ii. It is strictly equal to the value sought: return its index.
      if (IsStrictlyEqual(searchElement, elementK)) return k;
    }
    // 8.d. Move to the previous index.
    k--;
  }
  // 9. No element matched: return -1.
  return -1;
}
