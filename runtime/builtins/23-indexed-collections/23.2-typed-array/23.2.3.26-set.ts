import {
  chargeSteps,
  CloneArrayBuffer,
  denseElementsOf,
  GetValueFromBuffer,
  hasKind,
  IsSharedArrayBuffer,
  IsTypedArrayOutOfBounds,
  LengthOfArrayLike,
  MakeTypedArrayWithBufferWitnessRecord,
  mixedContentError,
  outOfBoundsError,
  rangeError,
  RequireInternalSlot,
  SetValueInBuffer,
  type ThrowCompletion,
  ToIntegerOrInfinity,
  ToObject,
  type TypedArray,
  TypedArrayByteLength,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayKind,
  TypedArrayLength,
  TypedArraySetElement,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { getIndex } from '../fast-indexed-access.ts';
import { copyLeadingNumbers, copyTypedElements } from './fast-typed-arrays.ts';

/**
 * Copies all of an array, of any sort, into this one.
 * @spec 23.2.3.26 https://tc39.es/ecma262/#sec-%typedarray%.prototype.set
 */
export function TypedArray_prototype_set(target: Value, source: Value, offset: Value): undefined {
  // 1-2. The receiver must be a typed array, of any element type.
  RequireInternalSlot(target, TypedArrayKind);
  // 4. Convert the offset, which counts elements, to an integer.
  const targetOffset = ToIntegerOrInfinity(offset);
  // 5. The offset is negative: throw a RangeError, as it does not count from the end.
  if (targetOffset < 0) throw rangeError(`The offset cannot be negative, but is ${targetOffset}`);
  // 6-6.a. The source is a typed array: copy straight from buffer to buffer.
  if (hasKind(source, TypedArrayKind)) SetTypedArrayFromTypedArray(target, targetOffset, source);
  // 7.a. Copy any other source by index, even if it is iterable.
  else SetTypedArrayFromArrayLike(target, targetOffset, source);
  // 8. Return undefined.
  return undefined;
}

/**
 * Copies from an object whose getters and conversions can run guest code.
 * @spec 23.2.3.26.1 https://tc39.es/ecma262/#sec-settypedarrayfromarraylike
 */
function SetTypedArrayFromArrayLike(target: TypedArray, targetOffset: number, source: Value): void {
  // 1. Take a fresh look at the length of the target's buffer.
  const targetRecord = MakeTypedArrayWithBufferWitnessRecord(target, 'seq-cst');
  // 2. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(targetRecord)) throw outOfBoundsError(target);
  // 3. Count the target's elements, before any guest code runs.
  const targetLength = TypedArrayLength(targetRecord);
  // 4. Convert the source to an object. A string gives its characters.
  const sourceObj = ToObject(source);
  // 5. Read its length, once.
  const sourceLength = LengthOfArrayLike(sourceObj);
  // 6. The offset is infinite: throw a RangeError.
  if (targetOffset === Infinity) throw noFitError(sourceLength, targetOffset, targetLength);
  // 7. The source does not fit at that offset: throw a RangeError.
  if (sourceLength + targetOffset > targetLength)
    throw noFitError(sourceLength, targetOffset, targetLength);
  // 8. Start at index 0.
  let k = 0;
  // Fast path: Numbers in a dense array have neither getters nor conversions.
  const elements = denseElementsOf(sourceObj);
  if (elements !== undefined) k = copyLeadingNumbers(target, targetOffset, elements);
  // 9. Visit each index below the length.
  while (k < sourceLength) {
    // 9.a-9.b. Read the element at this index. A missing one reads as undefined.
    const value = getIndex(sourceObj, k);
    // 9.c. Work out its index in the target.
    const targetIndex = targetOffset + k;
    // 9.d. Convert and store it. If the buffer has shrunk meanwhile, the write is dropped.
    TypedArraySetElement(target, targetIndex, value);
    // 9.e. Move to the next index.
    k++;
  }
}

/**
 * Copies from another typed array, which may be a view of the same memory.
 * @spec 23.2.3.26.2 https://tc39.es/ecma262/#sec-settypedarrayfromtypedarray
 */
function SetTypedArrayFromTypedArray(
  target: TypedArray,
  targetOffset: number,
  source: TypedArray,
): void {
  // 1. Take the buffer behind the target.
  const targetBuffer = target.data.viewedArrayBuffer;
  // 2. Take a fresh look at the length of the target's buffer.
  const targetRecord = MakeTypedArrayWithBufferWitnessRecord(target, 'seq-cst');
  // 3. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(targetRecord)) throw outOfBoundsError(target);
  // 4. Count the target's elements.
  const targetLength = TypedArrayLength(targetRecord);
  // 5. Take the buffer behind the source.
  let sourceBuffer = source.data.viewedArrayBuffer;
  // 6. Take a fresh look at the length of the source's buffer.
  const sourceRecord = MakeTypedArrayWithBufferWitnessRecord(source, 'seq-cst');
  // 7. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(sourceRecord)) throw outOfBoundsError(source);
  // 8. Count the source's elements.
  const sourceLength = TypedArrayLength(sourceRecord);
  // 9. Look up the target's element type.
  const targetType = TypedArrayElementType(target);
  // 10. Look up how many bytes each element of the target takes.
  const targetElementSize = TypedArrayElementSize(target);
  // 11. Find where the target starts in its buffer.
  const targetByteOffset = target.data.byteOffset;
  // 12. Look up the source's element type.
  const sourceType = TypedArrayElementType(source);
  // 13. Look up how many bytes each element of the source takes.
  const sourceElementSize = TypedArrayElementSize(source);
  // 14. Find where the source starts in its buffer.
  const sourceByteOffset = source.data.byteOffset;
  // 15. The offset is infinite: throw a RangeError.
  if (targetOffset === Infinity) throw noFitError(sourceLength, targetOffset, targetLength);
  // 16. The source does not fit at that offset: throw a RangeError.
  if (sourceLength + targetOffset > targetLength)
    throw noFitError(sourceLength, targetOffset, targetLength);
  // 17. One array holds BigInts and the other Numbers: throw a TypeError, even with nothing to copy.
  if (target.data.contentType !== source.data.contentType) throw mixedContentError(source, target);
  // Fast path: the host converts in the same way, and takes the same care over shared memory.
  if (copyTypedElements(target, targetOffset, source)) return;
  let sameSharedArrayBuffer: boolean;
  // 18. Both buffers are shared and have the same memory, though they may be two objects.
  if (
    IsSharedArrayBuffer(sourceBuffer) &&
    IsSharedArrayBuffer(targetBuffer) &&
    sourceBuffer.data.block === targetBuffer.data.block
  )
    sameSharedArrayBuffer = true;
  else sameSharedArrayBuffer = false;
  let sourceByteIndex: number;
  // 19. The arrays use the same memory, so writing could spoil what is still to be read.
  if (sourceBuffer === targetBuffer || sameSharedArrayBuffer) {
    // 19.a. Work out how many bytes the source covers.
    const sourceByteLength = TypedArrayByteLength(sourceRecord);
    // 19.b. Copy those bytes to a new buffer, and read from that instead.
    sourceBuffer = CloneArrayBuffer(sourceBuffer, sourceByteOffset, sourceByteLength);
    // 19.c. Read from the start of the copy.
    sourceByteIndex = 0;
  } else {
    // 20.a. Read from where the source starts in its buffer.
    sourceByteIndex = sourceByteOffset;
  }
  // 21. Work out the first byte to write.
  let targetByteIndex = targetOffset * targetElementSize + targetByteOffset;
  // 22. Work out where the writing ends.
  const limit = targetByteIndex + targetElementSize * sourceLength;
  // 23. The element types are the same, so the copy is bit for bit.
  if (sourceType === targetType) {
    // 23.b. Copy one byte at a time.
    while (targetByteIndex < limit) {
      chargeSteps(1);
      // 23.b.i. Read one byte of the source.
      const value = GetValueFromBuffer(sourceBuffer, sourceByteIndex, 'uint8', true, 'unordered');
      // 23.b.ii. Write it to the target.
      SetValueInBuffer(targetBuffer, targetByteIndex, 'uint8', value, true, 'unordered');
      // 23.b.iii. Move on in the source.
      sourceByteIndex++;
      // 23.b.iv. Move on in the target.
      targetByteIndex++;
    }
  } else {
    // 24.a. Copy one element at a time.
    while (targetByteIndex < limit) {
      chargeSteps(1);
      // 24.a.i. Read one element of the source.
      const value = GetValueFromBuffer(
        sourceBuffer,
        sourceByteIndex,
        sourceType,
        true,
        'unordered',
      );
      // 24.a.ii. Write it to the target, converted to the element type there.
      SetValueInBuffer(targetBuffer, targetByteIndex, targetType, value, true, 'unordered');
      // 24.a.iii. Move on in the source.
      sourceByteIndex += sourceElementSize;
      // 24.a.iv. Move on in the target.
      targetByteIndex += targetElementSize;
    }
  }
}

function noFitError(
  sourceLength: number,
  targetOffset: number,
  targetLength: number,
): ThrowCompletion {
  return rangeError(
    `${sourceLength} elements do not fit at offset ${targetOffset} in an array of ${targetLength}`,
  );
}
