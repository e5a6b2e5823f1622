// The methods that make a new array from this one, without a callback for each element.
import {
  type Arguments,
  chargeSteps,
  CompareTypedArrayElements,
  GetValueFromBuffer,
  IsTypedArrayOutOfBounds,
  IsValidIntegerIndex,
  MakeTypedArrayWithBufferWitnessRecord,
  outOfBoundsError,
  rangeError,
  RequireInternalSlot,
  SetValueInBuffer,
  ToBigInt,
  ToIntegerOrInfinity,
  ToNumber,
  type TypedArray,
  TypedArrayCreateSameType,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayKind,
  TypedArrayLength,
  TypedArraySpeciesCreate,
  ValidateTypedArray,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import {
  copyBytes,
  copyTypedElements,
  createPlainSubarray,
  sortTypedArray,
} from './fast-typed-arrays.ts';
import { requireComparator } from '../23.1-array/checks.ts';
import { SortIndexedProperties } from '../23.1-array/index.ts';

/**
 * Copies a range of elements into a new array.
 * @spec 23.2.3.27 https://tc39.es/ecma262/#sec-%typedarray%.prototype.slice
 */
export function TypedArray_prototype_slice(thisValue: Value, start: Value, end: Value): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  let taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const sourceArrayLength = TypedArrayLength(taRecord);
  // 4. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let startIndex: number;
  // 5. The start is -Infinity: use index 0.
  if (relativeStart === -Infinity) startIndex = 0;
  // 6. The start is negative: count back from the length, but not past 0.
  else if (relativeStart < 0) startIndex = Math.max(sourceArrayLength + relativeStart, 0);
  // 7. The start counts from the front: cap it at the length.
  else startIndex = Math.min(relativeStart, sourceArrayLength);
  let relativeEnd: number;
  // 8. No end is given: use the length. Any other end is converted to an integer.
  if (end === undefined) relativeEnd = sourceArrayLength;
  else relativeEnd = ToIntegerOrInfinity(end);
  let endIndex: number;
  // 9. The end is -Infinity: use index 0.
  if (relativeEnd === -Infinity) endIndex = 0;
  // 10. The end is negative: count back from the length, but not past 0.
  else if (relativeEnd < 0) endIndex = Math.max(sourceArrayLength + relativeEnd, 0);
  // 11. The end counts from the front: cap it at the length.
  else endIndex = Math.min(relativeEnd, sourceArrayLength);
  // 12. Count the elements in the range. A backward range has none.
  let count = Math.max(endIndex - startIndex, 0);
  // 13. Make a result of that length, of the class that the receiver asks for.
  const resultArray = TypedArraySpeciesCreate(obj, [count]);
  // 14. There is something to copy. If not, even a buffer that has just been detached is no error.
  if (count > 0) {
    // 14.a. Take a fresh look at the length of the buffer.
    taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
    // 14.b. The buffer is detached or has shrunk too far: throw a TypeError.
    if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(obj);
    // 14.c. Cap the end at the present length, since guest code can have shrunk the buffer.
    endIndex = Math.min(endIndex, TypedArrayLength(taRecord));
    // 14.d. Count the elements that are left to copy.
    count = Math.max(endIndex - startIndex, 0);
    // 14.e. Look up the element type.
    const sourceType = TypedArrayElementType(obj);
    // 14.f. Look up the result's element type.
    const targetType = TypedArrayElementType(resultArray);
    // 14.g. The element types are the same, so the copy is bit for bit.
    if (sourceType === targetType) {
      // 14.g.ii. Take the buffer behind the array.
      const sourceBuffer = obj.data.viewedArrayBuffer;
      // 14.g.iii. Take the buffer behind the result.
      const targetBuffer = resultArray.data.viewedArrayBuffer;
      // 14.g.iv. Look up how many bytes each element takes.
      const elementSize = TypedArrayElementSize(obj);
      // 14.g.v. Find where the array starts in its buffer.
      const sourceByteOffset = obj.data.byteOffset;
      // 14.g.vi. Work out the first byte to read.
      let sourceByteIndex = startIndex * elementSize + sourceByteOffset;
      // 14.g.vii. Write from where the result starts in its buffer.
      let targetByteIndex = resultArray.data.byteOffset;
      // 14.g.viii. Work out where the writing ends.
      const endByteIndex = targetByteIndex + count * elementSize;
      // Fast path: between two blocks, the order of the writes cannot show.
      if (
        copyBytes(targetBuffer, targetByteIndex, sourceBuffer, sourceByteIndex, count * elementSize)
      )
        return resultArray;
      // 14.g.ix. Copy one byte at a time, forwards even if the two arrays overlap.
      while (targetByteIndex < endByteIndex) {
        chargeSteps(1);
        // 14.g.ix.1. Read one byte of the source.
        const value = GetValueFromBuffer(sourceBuffer, sourceByteIndex, 'uint8', true, 'unordered');
        // 14.g.ix.2. Write it to the target.
        SetValueInBuffer(targetBuffer, targetByteIndex, 'uint8', value, true, 'unordered');
        // 14.g.ix.3. Move on in the source.
        sourceByteIndex++;
        // 14.g.ix.4. Move on in the target.
        targetByteIndex++;
      }
    } else {
      // 14.h.i. Start writing at index 0.
      let n = 0;
      // 14.h.ii. Read from the start of the range.
      let k = startIndex;
      // 14.h.iii. Copy one element at a time.
      while (k < endIndex) {
        // 14.h.iii.1-14.h.iii.2. Read the element at this index. A missing one reads as undefined.
        const kValue = getIndex(obj, k);
        // 14.h.iii.3. Store it, converted to the result's element type.
        setIndex(resultArray, n, kValue);
        // 14.h.iii.4. Move to the next index.
        k++;
        // 14.h.iii.5. Move on in the result.
        n++;
      }
    }
  }
  // 15. Return the new array.
  return resultArray;
}

/**
 * Makes another view of part of the same memory.
 * @spec 23.2.3.30 https://tc39.es/ecma262/#sec-%typedarray%.prototype.subarray
 */
export function TypedArray_prototype_subarray(obj: Value, start: Value, end: Value): Value {
  // 1-2. The receiver must be a typed array, of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 4. Take the buffer behind the array.
  const buffer = obj.data.viewedArrayBuffer;
  // 5. Take a fresh look at the length of the buffer.
  const sourceRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  let sourceLength: number;
  // 6-6.a. The array is out of bounds: it counts as empty.
  if (IsTypedArrayOutOfBounds(sourceRecord)) sourceLength = 0;
  // 7.a. Count its elements.
  else sourceLength = TypedArrayLength(sourceRecord);
  // 8. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let startIndex: number;
  // 9. The start is -Infinity: use index 0.
  if (relativeStart === -Infinity) startIndex = 0;
  // 10. The start is negative: count back from the length, but not past 0.
  else if (relativeStart < 0) startIndex = Math.max(sourceLength + relativeStart, 0);
  // 11. The start counts from the front: cap it at the length.
  else startIndex = Math.min(relativeStart, sourceLength);
  // 12. Look up how many bytes each element takes.
  const elementSize = TypedArrayElementSize(obj);
  // 13. Find where the array starts in its buffer.
  const sourceByteOffset = obj.data.byteOffset;
  // 14. Work out where the new view starts in the same buffer.
  const beginByteOffset = sourceByteOffset + startIndex * elementSize;
  let argList: Arguments;
  // 15. The array follows the length of its buffer, and no end is given.
  if (obj.data.arrayLength === 'auto' && end === undefined) {
    // 15.a. Pass no length, so that the new view follows the buffer too.
    argList = [buffer, beginByteOffset];
  } else {
    let relativeEnd: number;
    // 16.a. No end is given: use the length. Any other end is converted to an integer.
    if (end === undefined) relativeEnd = sourceLength;
    else relativeEnd = ToIntegerOrInfinity(end);
    let endIndex: number;
    // 16.b. The end is -Infinity: use index 0.
    if (relativeEnd === -Infinity) endIndex = 0;
    // 16.c. The end is negative: count back from the length, but not past 0.
    else if (relativeEnd < 0) endIndex = Math.max(sourceLength + relativeEnd, 0);
    // 16.d. The end counts from the front: cap it at the length.
    else endIndex = Math.min(relativeEnd, sourceLength);
    // 16.e. Count the elements in the range. A backward range has none.
    const newLength = Math.max(endIndex - startIndex, 0);
    // Fast path: the built-in constructor would find nothing wrong.
    const subarray = createPlainSubarray(obj, startIndex, newLength);
    if (subarray !== undefined) return subarray;
    // 16.f. Pass that length, for a view of fixed size.
    argList = [buffer, beginByteOffset, newLength];
  }
  // 17. Make the view with the receiver's species, whose constructor checks the bounds.
  return TypedArraySpeciesCreate(obj, argList);
}

/**
 * Makes a reversed copy.
 * @spec 23.2.3.32 https://tc39.es/ecma262/#sec-%typedarray%.prototype.toreversed
 */
export function TypedArray_prototype_toReversed(thisValue: Value): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. Make an array of the same element type and length, ignoring subclasses.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // 5. Start at index 0.
  let k = 0;
  // 6. Visit each index below the length.
  while (k < length) {
    // 6.a. Find the index that is as far from the other end.
    const from = length - k - 1;
    // 6.b-6.c. Read the element there.
    const fromValue = getIndex(obj, from);
    // 6.d. Store it in the result.
    setIndex(resultArray, k, fromValue);
    // 6.e. Move to the next index.
    k++;
  }
  // 7. Return the new array.
  return resultArray;
}

/**
 * Makes a sorted copy.
 * @spec 23.2.3.33 https://tc39.es/ecma262/#sec-%typedarray%.prototype.tosorted
 */
export function TypedArray_prototype_toSorted(thisValue: Value, comparator: Value): Value {
  // 1. A comparator is given and is not a function: throw a TypeError.
  requireComparator(comparator);
  // 2. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 3. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 4. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 5. Make an array of the same element type and length, ignoring subclasses.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // Fast path: the host has the same default order, and no guest code runs.
  if (
    comparator === undefined &&
    copyTypedElements(resultArray, 0, obj) &&
    sortTypedArray(resultArray)
  )
    return resultArray;
  // 7. Make the function that orders two elements.
  const sortCompare = (x: Value, y: Value): number => {
    // 7.a. Compare two elements, with the comparator if there is one.
    return CompareTypedArrayElements(x as number | bigint, y as number | bigint, comparator);
  };
  // 8. Sort a copy of the elements, which the comparator cannot change.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 9. Start at index 0.
  let j = 0;
  // 10. Visit each index below the length.
  while (j < length) {
    // 10.a. Store the element that belongs at this index.
    setIndex(resultArray, j, sortedList[j]);
    // 10.b. Move to the next index.
    j++;
  }
  // 11. Return the new array.
  return resultArray;
}

/**
 * Makes a copy with one element replaced.
 * @spec 23.2.3.36 https://tc39.es/ecma262/#sec-%typedarray%.prototype.with
 */
export function TypedArray_prototype_with(thisValue: Value, index: Value, value: Value): Value {
  // 1. Take the receiver, which is checked next.
  const obj = thisValue as TypedArray;
  // 2. It must be a typed array that is within the bounds of its buffer.
  const taRecord = ValidateTypedArray(obj, 'seq-cst');
  // 3. Count its elements as they are now.
  const length = TypedArrayLength(taRecord);
  // 4. Convert the index to an integer.
  const relativeIndex = ToIntegerOrInfinity(index);
  let actualIndex: number;
  // 5. The index is not negative: it counts from the front.
  if (relativeIndex >= 0) actualIndex = relativeIndex;
  // 6. The index is negative: it counts back from the length.
  else actualIndex = length + relativeIndex;
  let numericValue: number | bigint;
  // 7. The array holds BigInts: convert the value to a BigInt.
  if (obj.data.contentType === 'bigint') numericValue = ToBigInt(value);
  // 8. The array holds Numbers: convert the value to a Number.
  else numericValue = ToNumber(value);
  // 9. The array, which the conversions can have resized, has no such index: throw a RangeError.
  if (!IsValidIntegerIndex(obj, actualIndex))
    throw rangeError(`Index ${relativeIndex} is outside the typed array`);
  // 10. Make an array of the same element type, with the length from before the conversions.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // 11. Start at index 0.
  let k = 0;
  // 12. Visit each index below the length.
  while (k < length) {
    // 12.a. Take the index as the key. It becomes a string only where one is needed.
    const propertyKey = k;
    let fromValue: Value;
    // 12.b. This is the index to replace: take the new value.
    if (k === actualIndex) fromValue = numericValue;
    // 12.c. This is another index: read the element.
    else fromValue = getIndex(obj, propertyKey);
    // 12.d. Store the value in the result.
    setIndex(resultArray, propertyKey, fromValue);
    // 12.e. Move to the next index.
    k++;
  }
  // 13. Return the new array.
  return resultArray;
}
