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
import { clampRelativeIndex } from '../../index-ranges.ts';
import { requireCallback } from './checks.ts';

/**
 * The element at an index that may count back from the end.
 * @spec 23.1.3.1 https://tc39.es/ecma262/#sec-array.prototype.at
 */
export function Array_prototype_at(thisValue: Value, index: Value): Value {
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. A missing index is 0.
  const relativeIndex = ToIntegerOrInfinity(index);
  // 4-5. The last element is at -1.
  const k = relativeIndex >= 0 ? relativeIndex : length + relativeIndex;
  // 6. No clamping, and no property is read.
  if (k < 0 || k >= length) return undefined;
  // 7. A hole looks to the prototype.
  return getIndex(obj, k);
}

/**
 * The first element that the predicate accepts.
 * @spec 23.1.3.9 https://tc39.es/ecma262/#sec-array.prototype.find
 */
export function Array_prototype_find(thisValue: Value, predicate: Value, thisArg: Value): Value {
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-4. Undefined if there is none.
  return FindViaPredicate(obj, length, 'ascending', predicate, thisArg).value;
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-4. Or -1.
  return FindViaPredicate(obj, length, 'ascending', predicate, thisArg).index;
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-4. Undefined if there is none.
  return FindViaPredicate(obj, length, 'descending', predicate, thisArg).value;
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-4. Or -1.
  return FindViaPredicate(obj, length, 'descending', predicate, thisArg).index;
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
  // 1. Even when there is nothing to visit.
  requireCallback(predicate);
  // 2-3. The indices are counted off rather than listed.
  const first = direction === 'ascending' ? 0 : length - 1;
  const step = direction === 'ascending' ? 1 : -1;
  // 4. Unlike the older methods, these visit holes.
  for (let k = first; k >= 0 && k < length; k += step) {
    // 4.a-4.c. As it is now, after the earlier calls.
    const kValue = getIndex(obj, k);
    // 4.d. It may change the element.
    const testResult = Call(predicate, thisArg, [kValue, k, obj]);
    // 4.e. The value that was tested is the one found.
    if (ToBoolean(testResult)) return { index: k, value: kValue };
  }
  // 5. No match.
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Before `fromIndex` is converted.
  if (length === 0) return false;
  // 4. May run guest code.
  const startIndex = ToIntegerOrInfinity(fromIndex);
  // 6-9. Clamping takes care of both infinities.
  let k = clampRelativeIndex(startIndex, length);
  // Fast path: a dense array has no getters to observe.
  const found = includesInDenseArray(obj, searchElement, k, length);
  if (found !== undefined) return found;
  // 10. Visit every index.
  while (k < length) {
    // 10.a. A hole reads as undefined.
    const elementK = getIndex(obj, k);
    // 10.b. NaN can be found.
    if (SameValueZero(searchElement, elementK)) return true;
    // 10.c. Next index.
    k++;
  }
  // 11. No match.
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Before `fromIndex` is converted.
  if (length === 0) return -1;
  // 4. May run guest code.
  const startIndex = ToIntegerOrInfinity(fromIndex);
  // 6-9. Clamping takes care of both infinities.
  let k = clampRelativeIndex(startIndex, length);
  // Fast path: a dense array has no getters to observe.
  const index = indexInDenseArray(obj, searchElement, k, length);
  if (index !== undefined) return index;
  // 10. Upwards.
  while (k < length) {
    // 10.a-10.c. Neither a hole nor NaN is ever found.
    if (hasIndex(obj, k) && IsStrictlyEqual(searchElement, getIndex(obj, k))) return k;
    // 10.d. Next index.
    k++;
  }
  // 11. No match.
  return -1;
}

/**
 * Where a value last occurs.
 * @spec 23.1.3.20 https://tc39.es/ecma262/#sec-array.prototype.lastindexof
 */
export function Array_prototype_lastIndexOf(thisValue: Value, args: Arguments): number {
  const [searchElement, fromIndex] = args;
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Before `fromIndex` is converted.
  if (length === 0) return -1;
  // 4. An explicit undefined means 0, not the end.
  const startIndex = args.length > 1 ? ToIntegerOrInfinity(fromIndex) : length - 1;
  // 5-7. A start before the first element leaves nothing to search.
  let k = startIndex >= 0 ? Math.min(startIndex, length - 1) : length + startIndex;
  // 8. Downwards.
  while (k >= 0) {
    // 8.a-8.c. Neither a hole nor NaN is ever found.
    if (hasIndex(obj, k) && IsStrictlyEqual(searchElement, getIndex(obj, k))) return k;
    // 8.d. Previous index.
    k--;
  }
  // 9. No match.
  return -1;
}
