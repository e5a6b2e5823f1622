// The methods that change an array in place, other than `set`.
import {
  CompareTypedArrayElements,
  toElementValue,
  TypedArrayElementSize,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { toEndPosition, toPosition } from '../../argument-checks.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import { fillTypedArray, moveBytes, sortTypedArray } from './fast-typed-arrays.ts';
import { requireComparator } from '../23.1-array/checks.ts';
import { SortIndexedProperties } from '../23.1-array/index.ts';
import { copyByte } from './copying.ts';
import { lengthInBounds, validateWithLength } from './validation.ts';

/**
 * Copies a range of elements to another place in the same array.
 * @spec 23.2.3.6 https://tc39.es/ecma262/#sec-%typedarray%.prototype.copywithin
 */
export function TypedArray_prototype_copyWithin(
  thisValue: Value,
  target: Value,
  start: Value,
  end: Value,
): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-7. Where to. A negative position counts from the end.
  const targetIndex = toPosition(target, length);
  // 8-11. Where from.
  const startIndex = toPosition(start, length);
  // 12-15. Exclusive.
  const endIndex = toEndPosition(end, length);
  // 16. No more than fits.
  let count = Math.min(endIndex - startIndex, length - targetIndex);
  // 17. With nothing to copy, even a buffer that has just been detached is no error.
  if (count > 0) {
    // 17.b. Bytes are copied, not values, so a NaN keeps its bits.
    const buffer = obj.data.viewedArrayBuffer;
    // 17.c-17.e. The conversions can have changed it.
    const currentLength = lengthInBounds(obj);
    // 17.g. Copy what still fits at both ends.
    count = Math.min(count, currentLength - startIndex, currentLength - targetIndex);
    // 17.h-17.l. From elements to bytes.
    const elementSize = TypedArrayElementSize(obj);
    let toByteIndex = targetIndex * elementSize + obj.data.byteOffset;
    let fromByteIndex = startIndex * elementSize + obj.data.byteOffset;
    let countBytes = count * elementSize;
    // Fast path: the host takes the same care over ranges that overlap.
    if (moveBytes(buffer, toByteIndex, fromByteIndex, countBytes)) return obj;
    // 17.m-17.n.i. Go backwards if going forwards would overwrite what is still to be read.
    let direction = 1;
    if (fromByteIndex < toByteIndex && toByteIndex < fromByteIndex + countBytes) {
      direction = -1;
      fromByteIndex += countBytes - 1;
      toByteIndex += countBytes - 1;
    }
    // 17.o. One byte at a time.
    for (; countBytes > 0; countBytes--) {
      // 17.o.i-17.o.ii. Not atomic.
      copyByte(buffer, toByteIndex, buffer, fromByteIndex);
      // 17.o.iii-17.o.v. Both ends move together.
      fromByteIndex += direction;
      toByteIndex += direction;
    }
  }
  // 18. For chaining.
  return obj;
}

/**
 * Gives a range of elements one value.
 * @spec 23.2.3.9 https://tc39.es/ecma262/#sec-%typedarray%.prototype.fill
 */
export function TypedArray_prototype_fill(
  thisValue: Value,
  value: Value,
  start: Value,
  end: Value,
): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-5. Converted just once.
  const numericValue = toElementValue(obj, value);
  // 6-9. A negative position counts from the end.
  const startIndex = toPosition(start, length);
  // 10-13. Exclusive.
  let endIndex = toEndPosition(end, length);
  // 14-17. The conversions can have shrunk the buffer.
  endIndex = Math.min(endIndex, lengthInBounds(obj));
  // Fast path: no guest code runs from here on.
  if (fillTypedArray(obj, numericValue, startIndex, endIndex)) return obj;
  // 18-19. Wrapped, clamped or rounded to fit.
  for (let k = startIndex; k < endIndex; k++) setIndex(obj, k, numericValue);
  // 20. For chaining.
  return obj;
}

/**
 * Turns the array back to front.
 * @spec 23.2.3.25 https://tc39.es/ecma262/#sec-%typedarray%.prototype.reverse
 */
export function TypedArray_prototype_reverse(thisValue: Value): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. An odd one in the middle stays.
  const middle = Math.floor(length / 2);
  // 5-6. Swap pairs, from the outside in.
  for (let lower = 0; lower !== middle; lower++) {
    const upper = length - lower - 1;
    const lowerValue = getIndex(obj, lower);
    setIndex(obj, lower, getIndex(obj, upper));
    setIndex(obj, upper, lowerValue);
  }
  // 7. For chaining.
  return obj;
}

/**
 * Sorts the elements, by value unless there is a comparator.
 * @spec 23.2.3.29 https://tc39.es/ecma262/#sec-%typedarray%.prototype.sort
 */
export function TypedArray_prototype_sort(thisValue: Value, comparator: Value): Value {
  // 1. Before the receiver is looked at.
  requireComparator(comparator);
  // 2-4. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // Fast path: the host has the same default order, and no guest code runs.
  if (comparator === undefined && sortTypedArray(obj)) return obj;
  // 6-6.a. All elements are read before the first comparison, so each is a Number or a BigInt.
  const sortCompare = (x: Value, y: Value): number =>
    CompareTypedArrayElements(x as number | bigint, y as number | bigint, comparator);
  // 7. If the comparator throws, the array is as it was.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 8-9. If it shrank the buffer, the writes beyond the end are dropped.
  for (let j = 0; j < length; j++) setIndex(obj, j, sortedList[j]);
  // 10. For chaining.
  return obj;
}
