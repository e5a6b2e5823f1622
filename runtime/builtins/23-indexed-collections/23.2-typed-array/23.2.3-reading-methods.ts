// The methods that look for an element, or spell the elements out.
import {
  type Arguments,
  Invoke,
  IsStrictlyEqual,
  joinStrings,
  SameValueZero,
  ToIntegerOrInfinity,
  ToString,
  type TypedArray,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { withIntl } from '../../../../intl/availability.ts';
import { getIndex, hasIndex } from '../fast-indexed-access.ts';
import { includesInTypedArray, indexInTypedArray } from './fast-typed-arrays.ts';

/**
 * Reads an element by an index that may count back from the end.
 * @spec 23.2.3.1 https://tc39.es/ecma262/#sec-%typedarray%.prototype.at
 */
export function TypedArray_prototype_at(thisValue: Value, index: Value): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. Convert the index to an integer.
  const relativeIndex = ToIntegerOrInfinity(index);
  let k: number;
  // 5-5.a. The index is not negative: it counts from the front.
  if (relativeIndex >= 0) k = relativeIndex;
  // 6.a. A negative index counts back from the length.
  else k = length + relativeIndex;
  // 7. The index is out of range: return undefined without reading anything.
  if (k < 0 || k >= length) return undefined;
  // 8. Read the element and return it.
  return getIndex(obj, k);
}

/**
 * Whether the array holds a value.
 * @spec 23.2.3.16 https://tc39.es/ecma262/#sec-%typedarray%.prototype.includes
 */
export function TypedArray_prototype_includes(
  thisValue: Value,
  searchElement: Value,
  fromIndex: Value,
): boolean {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. There are no elements: the search fails before the start is converted.
  if (length === 0) return false;
  // 5. Convert the start to an integer.
  let n = ToIntegerOrInfinity(fromIndex);
  // 7. The start is +Infinity: nothing lies beyond it.
  if (n === Infinity) return false;
  // 8. The start is -Infinity: search from index 0.
  if (n === -Infinity) n = 0;
  let k: number;
  // 9. The start is not negative.
  if (n >= 0) {
    // 9.a. Begin the search at that index.
    k = n;
  } else {
    // 10.a. Count a negative start back from the length.
    k = length + n;
    // 10.b. That lands before the first element: begin at 0.
    if (k < 0) k = 0;
  }
  // Fast path: the host compares in the same way, and no element has gone.
  const found = includesInTypedArray(obj, length, searchElement, k);
  if (found !== undefined) return found;
  // 11. Visit each index below the length.
  while (k < length) {
    // 11.a. Read the element. A missing one reads as undefined.
    const elementK = getIndex(obj, k);
    // 11.b. It is the value sought, counting NaN as equal to NaN: return true.
    if (SameValueZero(searchElement, elementK)) return true;
    // 11.c. Move to the next index.
    k++;
  }
  // 12. No element matched: return false.
  return false;
}

/**
 * Where the array first holds a value.
 * @spec 23.2.3.17 https://tc39.es/ecma262/#sec-%typedarray%.prototype.indexof
 */
export function TypedArray_prototype_indexOf(
  thisValue: Value,
  searchElement: Value,
  fromIndex: Value,
): number {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. There are no elements: the search fails before the start is converted.
  if (length === 0) return -1;
  // 5. Convert the start to an integer.
  let n = ToIntegerOrInfinity(fromIndex);
  // 7. The start is +Infinity: nothing lies beyond it.
  if (n === Infinity) return -1;
  // 8. The start is -Infinity: search from index 0.
  if (n === -Infinity) n = 0;
  let k: number;
  // 9. The start is not negative.
  if (n >= 0) {
    // 9.a. Begin the search at that index.
    k = n;
  } else {
    // 10.a. Count a negative start back from the length.
    k = length + n;
    // 10.b. That lands before the first element: begin at 0.
    if (k < 0) k = 0;
  }
  // Fast path: the host compares in the same way, and no element has gone.
  const index = indexInTypedArray(obj, length, searchElement, k);
  if (index !== undefined) return index;
  // 11. Visit each index below the length.
  while (k < length) {
    // 11.a-11.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 11.c. There is an element here, not a hole.
    if (kPresent) {
      // 11.c.i. Read the element.
      const elementK = getIndex(obj, k);
      // 11.c.ii. It is strictly equal to the value sought: return its index.
      if (IsStrictlyEqual(searchElement, elementK)) return k;
    }
    // 11.d. Move to the next index.
    k++;
  }
  // 12. No element matched: return -1.
  return -1;
}

/**
 * The elements as text, with a separator between them.
 * @spec 23.2.3.18 https://tc39.es/ecma262/#sec-%typedarray%.prototype.join
 */
export function TypedArray_prototype_join(thisValue: Value, separator: Value): string {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  let sep: string;
  // 4. No separator is given: use a comma.
  if (separator === undefined) sep = ',';
  // 5. A separator is given: convert it to a string.
  else sep = ToString(separator);
  // 6. Start with an empty string.
  let result = '';
  // 7. Start at index 0.
  let k = 0;
  // 8. Visit each index below the length.
  while (k < length) {
    // 8.a. This is not the first index: add the separator.
    if (k > 0) result = joinStrings(result, sep);
    // 8.b. Read the element.
    const element = getIndex(obj, k);
    // 8.c. The element is not undefined, which would add no text.
    if (element !== undefined) {
      // 8.c.i. Convert it to a string.
      const elementString = ToString(element);
      // 8.c.ii. Add that to the result.
      result = joinStrings(result, elementString);
    }
    // 8.d. Move to the next index.
    k++;
  }
  // 9. Return the joined text.
  return result;
}

/**
 * Where the array last holds a value.
 * @spec 23.2.3.20 https://tc39.es/ecma262/#sec-%typedarray%.prototype.lastindexof
 */
export function TypedArray_prototype_lastIndexOf(thisValue: Value, args: Arguments): number {
  const [searchElement, fromIndex] = args;
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. There are no elements: the search fails before the start is converted.
  if (length === 0) return -1;
  let n: number;
  // 5. A start is passed, even undefined: convert it. Without one, start at the last element.
  if (args.length > 1) n = ToIntegerOrInfinity(fromIndex);
  else n = length - 1;
  // 6. The start is -Infinity: nothing lies before it.
  if (n === -Infinity) return -1;
  let k: number;
  // 7-7.a. The start is not negative: cap it at the last index.
  if (n >= 0) k = Math.min(n, length - 1);
  // 8.a. Count a negative start back from the length.
  else k = length + n;
  // 9. Visit each index down to 0.
  while (k >= 0) {
    // 9.a-9.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 9.c. There is an element here, not a hole.
    if (kPresent) {
      // 9.c.i. Read the element.
      const elementK = getIndex(obj, k);
      // 9.c.ii. It is strictly equal to the value sought: return its index.
      if (IsStrictlyEqual(searchElement, elementK)) return k;
    }
    // 9.d. Move to the previous index.
    k--;
  }
  // 10. No element matched: return -1.
  return -1;
}

/**
 * The elements as text for the locale. As for an Array, but `length` is not consulted.
 * With ECMA-402, the two arguments are passed on.
 * @spec 23.2.3.31 https://tc39.es/ecma262/#sec-%typedarray%.prototype.tolocalestring
 */
export function TypedArray_prototype_toLocaleString(
  thisValue: Value,
  locales: Value,
  options: Value,
): string {
  const args = withIntl([locales, options], []);
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  const obj = taRecord.object;
  const length = TypedArrayLength(taRecord);
  let result = '';
  for (let k = 0; k < length; k++) {
    if (k > 0) result = joinStrings(result, ',');
    const element = getIndex(obj, k);
    if (element !== undefined)
      result = joinStrings(result, ToString(Invoke(element, 'toLocaleString', args)));
  }
  return result;
}
