// The methods that change an array in place, other than `set`.
import {
  chargeSteps,
  CompareTypedArrayElements,
  GetValueFromBuffer,
  IsTypedArrayOutOfBounds,
  MakeTypedArrayWithBufferWitnessRecord,
  outOfBoundsError,
  SetValueInBuffer,
  ToBigInt,
  ToIntegerOrInfinity,
  ToNumber,
  type TypedArray,
  TypedArrayElementSize,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import { fillTypedArray, moveBytes, sortTypedArray } from './fast-typed-arrays.ts';
import { requireComparator } from '../23.1-array/checks.ts';
import { SortIndexedProperties } from '../23.1-array/index.ts';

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
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  let taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  let length = TypedArrayLength(taRecord);
  // 4. Convert the target to an integer.
  const relativeTarget = ToIntegerOrInfinity(target);
  let targetIndex: number;
  // 5. The target is -Infinity: use index 0.
  if (relativeTarget === -Infinity) targetIndex = 0;
  // 6. The target is negative: count back from the length, but not past 0.
  else if (relativeTarget < 0) targetIndex = Math.max(length + relativeTarget, 0);
  // 7. The target counts from the front: cap it at the length.
  else targetIndex = Math.min(relativeTarget, length);
  // 8. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let startIndex: number;
  // 9. The start is -Infinity: use index 0.
  if (relativeStart === -Infinity) startIndex = 0;
  // 10. The start is negative: count back from the length, but not past 0.
  else if (relativeStart < 0) startIndex = Math.max(length + relativeStart, 0);
  // 11. The start counts from the front: cap it at the length.
  else startIndex = Math.min(relativeStart, length);
  let relativeEnd: number;
  // 12. No end is given: use the length. Any other end is converted to an integer.
  if (end === undefined) relativeEnd = length;
  else relativeEnd = ToIntegerOrInfinity(end);
  let endIndex: number;
  // 13. The end is -Infinity: use index 0.
  if (relativeEnd === -Infinity) endIndex = 0;
  // 14. The end is negative: count back from the length, but not past 0.
  else if (relativeEnd < 0) endIndex = Math.max(length + relativeEnd, 0);
  // 15. The end counts from the front: cap it at the length.
  else endIndex = Math.min(relativeEnd, length);
  // 16. Count the elements to copy, no more than fit.
  let count = Math.min(endIndex - startIndex, length - targetIndex);
  // 17. There is something to copy. If not, even a buffer that has just been detached is no error.
  if (count > 0) {
    // 17.b. Take the buffer. Bytes are copied, not values, so a NaN keeps its bits.
    const buffer = obj.data.viewedArrayBuffer;
    // 17.c. Take a fresh look at the length of the buffer.
    taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
    // 17.d. The buffer is detached or has shrunk too far: throw a TypeError.
    if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(obj);
    // 17.e. Count the elements again, since the conversions can have resized the buffer.
    length = TypedArrayLength(taRecord);
    // 17.g. Copy only what still fits at both ends.
    count = Math.min(count, length - startIndex, length - targetIndex);
    // 17.h. Look up how many bytes each element takes.
    const elementSize = TypedArrayElementSize(obj);
    // 17.i. Find where the array starts in its buffer.
    const byteOffset = obj.data.byteOffset;
    // 17.j. Work out the first byte to write.
    let toByteIndex = targetIndex * elementSize + byteOffset;
    // 17.k. Work out the first byte to read.
    let fromByteIndex = startIndex * elementSize + byteOffset;
    // 17.l. Work out how many bytes to copy.
    let countBytes = count * elementSize;
    // Fast path: the host takes the same care over ranges that overlap.
    if (moveBytes(buffer, toByteIndex, fromByteIndex, countBytes)) return obj;
    let direction: number;
    // 17.m. The target starts inside the source, so going forwards would overwrite unread bytes.
    if (fromByteIndex < toByteIndex && toByteIndex < fromByteIndex + countBytes) {
      // 17.m.i. Copy backwards.
      direction = -1;
      // 17.m.ii. Read from the last byte of the source.
      fromByteIndex += countBytes - 1;
      // 17.m.iii. Write to the last byte of the target.
      toByteIndex += countBytes - 1;
    } else {
      // 17.n.i. Copy forwards.
      direction = 1;
    }
    // 17.o. Copy one byte at a time.
    while (countBytes > 0) {
      chargeSteps(1);
      // 17.o.i. Read one byte of the source.
      const value = GetValueFromBuffer(buffer, fromByteIndex, 'uint8', true, 'unordered');
      // 17.o.ii. Write it to the target.
      SetValueInBuffer(buffer, toByteIndex, 'uint8', value, true, 'unordered');
      // 17.o.iii. Move on in the source.
      fromByteIndex += direction;
      // 17.o.iv. Move on in the target.
      toByteIndex += direction;
      // 17.o.v. One byte fewer is left to copy.
      countBytes--;
    }
  }
  // 18. Return the receiver itself, not a copy.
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
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  let taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  let length = TypedArrayLength(taRecord);
  let numericValue: number | bigint;
  // 4. The array holds BigInts: convert the value to a BigInt.
  if (obj.data.contentType === 'bigint') numericValue = ToBigInt(value);
  // 5. The array holds Numbers: convert the value to a Number.
  else numericValue = ToNumber(value);
  // 6. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let startIndex: number;
  // 7. The start is -Infinity: use index 0.
  if (relativeStart === -Infinity) startIndex = 0;
  // 8. The start is negative: count back from the length, but not past 0.
  else if (relativeStart < 0) startIndex = Math.max(length + relativeStart, 0);
  // 9. The start counts from the front: cap it at the length.
  else startIndex = Math.min(relativeStart, length);
  let relativeEnd: number;
  // 10. No end is given: use the length. Any other end is converted to an integer.
  if (end === undefined) relativeEnd = length;
  else relativeEnd = ToIntegerOrInfinity(end);
  let endIndex: number;
  // 11. The end is -Infinity: use index 0.
  if (relativeEnd === -Infinity) endIndex = 0;
  // 12. The end is negative: count back from the length, but not past 0.
  else if (relativeEnd < 0) endIndex = Math.max(length + relativeEnd, 0);
  // 13. The end counts from the front: cap it at the length.
  else endIndex = Math.min(relativeEnd, length);
  // 14. Take a fresh look at the length of the buffer.
  taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 15. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(obj);
  // 16. Count the elements again, since the conversions can have resized the buffer.
  length = TypedArrayLength(taRecord);
  // 17. Cap the end at that length.
  endIndex = Math.min(endIndex, length);
  // Fast path: no guest code runs from here on.
  if (fillTypedArray(obj, numericValue, startIndex, endIndex)) return obj;
  // 18. Begin at the start of the range.
  let k = startIndex;
  // 19. Visit each index of the range.
  while (k < endIndex) {
    // 19.a-19.b. Store the value, wrapped, clamped or rounded to fit.
    setIndex(obj, k, numericValue);
    // 19.c. Move to the next index.
    k++;
  }
  // 20. Return the receiver itself, not a copy.
  return obj;
}

/**
 * Turns the array back to front.
 * @spec 23.2.3.25 https://tc39.es/ecma262/#sec-%typedarray%.prototype.reverse
 */
export function TypedArray_prototype_reverse(thisValue: Value): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. Find the middle. An odd element there is not touched.
  const middle = Math.floor(length / 2);
  // 5. Start at index 0.
  let lower = 0;
  // 6. Swap one pair at a time, from the outside in.
  while (lower !== middle) {
    // 6.a. Find the index that is as far from the other end.
    const upper = length - lower - 1;
    // 6.b-6.d. Read the lower element.
    const lowerValue = getIndex(obj, lower);
    // 6.e. Read the upper element.
    const upperValue = getIndex(obj, upper);
    // 6.f. Write the upper value to the lower index.
    setIndex(obj, lower, upperValue);
    // 6.g. Write the lower value to the upper index.
    setIndex(obj, upper, lowerValue);
    // 6.h. Move to the next index.
    lower++;
  }
  // 7. Return the receiver itself, not a copy.
  return obj;
}

/**
 * Sorts the elements, by value unless there is a comparator.
 * @spec 23.2.3.29 https://tc39.es/ecma262/#sec-%typedarray%.prototype.sort
 */
export function TypedArray_prototype_sort(thisValue: Value, comparator: Value): Value {
  // 1. A comparator is given and is not a function: throw a TypeError.
  requireComparator(comparator);
  // 2. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 3. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 4. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // Fast path: the host has the same default order, and no guest code runs.
  if (comparator === undefined && sortTypedArray(obj)) return obj;
  // 6. Make the function that orders two elements.
  const sortCompare = (x: Value, y: Value): number => {
    // 6.a. Compare two elements, with the comparator if there is one.
    return CompareTypedArrayElements(x as number | bigint, y as number | bigint, comparator);
  };
  // 7. Sort a copy of the elements, so a comparator that throws leaves the array as it was.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 8. Start at index 0.
  let j = 0;
  // 9. Visit each index below the length.
  while (j < length) {
    // 9.a. Store the element that belongs here, unless the comparator has shrunk the buffer.
    setIndex(obj, j, sortedList[j]);
    // 9.b. Move to the next index.
    j++;
  }
  // 10. Return the receiver itself, not a copy.
  return obj;
}
