// The methods that make a new array from this one, without a callback for each element.
import {
  type Arguments,
  CompareTypedArrayElements,
  IsTypedArrayOutOfBounds,
  IsValidIntegerIndex,
  MakeTypedArrayWithBufferWitnessRecord,
  rangeError,
  RequireInternalSlot,
  toElementValue,
  ToIntegerOrInfinity,
  TypedArrayCreateSameType,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayKind,
  TypedArrayLength,
  TypedArraySpeciesCreate,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { toEndPosition, toPosition } from '../../argument-checks.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import {
  copyBytes,
  copyTypedElements,
  createPlainSubarray,
  sortTypedArray,
} from './fast-typed-arrays.ts';
import { requireComparator } from '../23.1-array/checks.ts';
import { SortIndexedProperties } from '../23.1-array/index.ts';
import { copyByte } from './copying.ts';
import { lengthInBounds, validateWithLength } from './validation.ts';

/**
 * Copies a range of elements into a new array.
 * @spec 23.2.3.27 https://tc39.es/ecma262/#sec-%typedarray%.prototype.slice
 */
export function TypedArray_prototype_slice(thisValue: Value, start: Value, end: Value): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-7. A negative position counts from the end.
  const startIndex = toPosition(start, length);
  // 8-11. Exclusive.
  let endIndex = toEndPosition(end, length);
  // 12. A backward range is empty.
  let count = Math.max(endIndex - startIndex, 0);
  // 13. Its length stays, even if less is left to copy.
  const resultArray = TypedArraySpeciesCreate(obj, [count]);
  // 14. With nothing to copy, even a buffer that has just been detached is no error.
  if (count > 0) {
    // 14.a-14.d. Guest code can have shrunk it.
    endIndex = Math.min(endIndex, lengthInBounds(obj));
    count = Math.max(endIndex - startIndex, 0);
    // 14.e-14.f. The species may have another element type.
    const isSameType = TypedArrayElementType(obj) === TypedArrayElementType(resultArray);
    // 14.g. Bit for bit.
    if (isSameType) {
      // 14.g.ii-14.g.iii. A species can make these one buffer.
      const sourceBuffer = obj.data.viewedArrayBuffer;
      const targetBuffer = resultArray.data.viewedArrayBuffer;
      // 14.g.iv-14.g.viii. From elements to bytes.
      const elementSize = TypedArrayElementSize(obj);
      const sourceByteIndex = startIndex * elementSize + obj.data.byteOffset;
      const targetByteIndex = resultArray.data.byteOffset;
      const countBytes = count * elementSize;
      // Fast path: between two blocks, the order of the writes cannot show.
      if (copyBytes(targetBuffer, targetByteIndex, sourceBuffer, sourceByteIndex, countBytes))
        return resultArray;
      // 14.g.ix-14.g.ix.4. Always forwards, even over bytes that are still to be read.
      for (let i = 0; i < countBytes; i++)
        copyByte(targetBuffer, targetByteIndex + i, sourceBuffer, sourceByteIndex + i);
    } else {
      // 14.h.i-14.h.iii. Value by value.
      for (let n = 0; n < count; n++) setIndex(resultArray, n, getIndex(obj, startIndex + n));
    }
  }
  // 15. Filled.
  return resultArray;
}

/**
 * Makes another view of part of the same memory.
 * @spec 23.2.3.30 https://tc39.es/ecma262/#sec-%typedarray%.prototype.subarray
 */
export function TypedArray_prototype_subarray(obj: Value, start: Value, end: Value): Value {
  // 1-2. It may be out of bounds.
  RequireInternalSlot(obj, TypedArrayKind);
  // 4. Nothing is copied.
  const buffer = obj.data.viewedArrayBuffer;
  // 5-7.a. If so, it counts as empty.
  const sourceRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  const sourceLength = IsTypedArrayOutOfBounds(sourceRecord) ? 0 : TypedArrayLength(sourceRecord);
  // 8-11. A negative position counts from the end.
  const startIndex = toPosition(start, sourceLength);
  // 12-14. Counted from the start of the buffer.
  const beginByteOffset = obj.data.byteOffset + startIndex * TypedArrayElementSize(obj);
  let argList: Arguments;
  if (obj.data.arrayLength === 'auto' && end === undefined) {
    // 15-15.a. The new view follows the buffer's length too.
    argList = [buffer, beginByteOffset];
  } else {
    // 16.a-16.d. Exclusive.
    const endIndex = toEndPosition(end, sourceLength);
    // 16.e. A backward range is empty.
    const newLength = Math.max(endIndex - startIndex, 0);
    // Fast path: the built-in constructor would find nothing wrong.
    const subarray = createPlainSubarray(obj, startIndex, newLength);
    if (subarray !== undefined) return subarray;
    // 16.f. A view of fixed length.
    argList = [buffer, beginByteOffset, newLength];
  }
  // 17. The constructor is what checks the bounds.
  return TypedArraySpeciesCreate(obj, argList);
}

/**
 * Makes a reversed copy.
 * @spec 23.2.3.32 https://tc39.es/ecma262/#sec-%typedarray%.prototype.toreversed
 */
export function TypedArray_prototype_toReversed(thisValue: Value): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. The species is not asked.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // 5-6. From the back.
  for (let k = 0; k < length; k++) setIndex(resultArray, k, getIndex(obj, length - k - 1));
  // 7. Filled.
  return resultArray;
}

/**
 * Makes a sorted copy.
 * @spec 23.2.3.33 https://tc39.es/ecma262/#sec-%typedarray%.prototype.tosorted
 */
export function TypedArray_prototype_toSorted(thisValue: Value, comparator: Value): Value {
  // 1. Before the receiver is looked at.
  requireComparator(comparator);
  // 2-4. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 5. The species is not asked.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // Fast path: the host has the same default order, and no guest code runs.
  if (
    comparator === undefined &&
    copyTypedElements(resultArray, 0, obj) &&
    sortTypedArray(resultArray)
  )
    return resultArray;
  // 7-7.a. All elements are read before the first comparison, so each is a Number or a BigInt.
  const sortCompare = (x: Value, y: Value): number =>
    CompareTypedArrayElements(x as number | bigint, y as number | bigint, comparator);
  // 8. So nothing that the comparator does to the array shows in the result.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 9-10. In order.
  for (let j = 0; j < length; j++) setIndex(resultArray, j, sortedList[j]);
  // 11. Filled.
  return resultArray;
}

/**
 * Makes a copy with one element replaced.
 * @spec 23.2.3.36 https://tc39.es/ecma262/#sec-%typedarray%.prototype.with
 */
export function TypedArray_prototype_with(thisValue: Value, index: Value, value: Value): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-6. A negative index counts from the end.
  const relativeIndex = ToIntegerOrInfinity(index);
  const actualIndex = relativeIndex >= 0 ? relativeIndex : length + relativeIndex;
  // 7-8. Either conversion can resize the buffer.
  const numericValue = toElementValue(obj, value);
  // 9. Judged by the length as it is now.
  if (!IsValidIntegerIndex(obj, actualIndex))
    throw rangeError(`Index ${relativeIndex} is outside the typed array`);
  // 10. But the copy has the length from before.
  const resultArray = TypedArrayCreateSameType(obj, length);
  // 11-12. All the others are as they are.
  for (let k = 0; k < length; k++)
    setIndex(resultArray, k, k === actualIndex ? numericValue : getIndex(obj, k));
  // 13. Filled.
  return resultArray;
}
