import {
  CloneArrayBuffer,
  denseElementsOf,
  hasKind,
  LengthOfArrayLike,
  mixedContentError,
  rangeError,
  RequireInternalSlot,
  ToIntegerOrInfinity,
  ToObject,
  type TypedArray,
  TypedArrayKind,
  TypedArraySetElement,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { getIndex } from '../fast-indexed-access.ts';
import { copyLeadingNumbers, copyTypedElements } from './fast-typed-arrays.ts';
import { copyByte, copyValue } from './copying.ts';
import { lengthInBounds } from './validation.ts';

/**
 * Copies all of an array, of any sort, into this one.
 * @spec 23.2.3.26 https://tc39.es/ecma262/#sec-%typedarray%.prototype.set
 */
export function TypedArray_prototype_set(target: Value, source: Value, offset: Value): undefined {
  // 1-2. The bounds are checked after the conversion.
  RequireInternalSlot(target, TypedArrayKind);
  // 4. In elements.
  const targetOffset = ToIntegerOrInfinity(offset);
  // 5. It does not count from the end.
  if (targetOffset < 0) throw rangeError(`The offset cannot be negative, but is ${targetOffset}`);
  // 6-6.a. Straight from buffer to buffer.
  if (hasKind(source, TypedArrayKind)) SetTypedArrayFromTypedArray(target, targetOffset, source);
  // 7-7.a. Indexed, even if it is iterable.
  else SetTypedArrayFromArrayLike(target, targetOffset, source);
  // 8. Does not chain.
  return undefined;
}

/**
 * Copies from an object whose getters and conversions can run guest code.
 * @spec 23.2.3.26.1 https://tc39.es/ecma262/#sec-settypedarrayfromarraylike
 */
function SetTypedArrayFromArrayLike(target: TypedArray, targetOffset: number, source: Value): void {
  // 1-3. As it is before any of that.
  const targetLength = lengthInBounds(target);
  // 4-5. A string gives its characters.
  const sourceObj = ToObject(source);
  const sourceLength = LengthOfArrayLike(sourceObj);
  // 6-7. An infinite offset fails too.
  requireFit(sourceLength, targetOffset, targetLength);
  // Fast path: Numbers in a dense array have neither getters nor conversions.
  const elements = denseElementsOf(sourceObj);
  const copied = elements === undefined ? 0 : copyLeadingNumbers(target, targetOffset, elements);
  // 8-10. If the buffer shrinks meanwhile, the reads go on and the writes are dropped.
  for (let k = copied; k < sourceLength; k++) {
    TypedArraySetElement(target, targetOffset + k, getIndex(sourceObj, k));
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
  // 1-4. The target must be in bounds.
  const targetBuffer = target.data.viewedArrayBuffer;
  const targetLength = lengthInBounds(target);
  // 5-8. So must the source.
  let sourceBuffer = source.data.viewedArrayBuffer;
  const sourceLength = lengthInBounds(source);
  // 9-14. Their element types may differ.
  const { type: targetType, size: targetElementSize } = target.data.row;
  const { type: sourceType, size: sourceElementSize } = source.data.row;
  let sourceByteIndex = source.data.byteOffset;
  // 15-16. An infinite offset fails too.
  requireFit(sourceLength, targetOffset, targetLength);
  // 17. Even if there is nothing to copy.
  if (target.data.contentType !== source.data.contentType) throw mixedContentError(source, target);
  // Fast path: the host converts in the same way, and takes the same care over shared memory.
  if (copyTypedElements(target, targetOffset, source)) return;
  // 18-20.a. In the same block, writing could spoil what is still to be read, so work from a copy.
  if (sourceBuffer.data.block === targetBuffer.data.block) {
    sourceBuffer = CloneArrayBuffer(
      sourceBuffer,
      sourceByteIndex,
      sourceLength * sourceElementSize,
    );
    sourceByteIndex = 0;
  }
  // 21-22. The bytes to be written.
  let targetByteIndex = targetOffset * targetElementSize + target.data.byteOffset;
  const limit = targetByteIndex + targetElementSize * sourceLength;
  if (sourceType === targetType) {
    // 23-23.b.iv. Bit for bit.
    while (targetByteIndex < limit)
      copyByte(targetBuffer, targetByteIndex++, sourceBuffer, sourceByteIndex++);
  } else {
    // 24-25. Value by value.
    while (targetByteIndex < limit) {
      copyValue(
        targetBuffer,
        targetByteIndex,
        targetType,
        sourceBuffer,
        sourceByteIndex,
        sourceType,
      );
      sourceByteIndex += sourceElementSize;
      targetByteIndex += targetElementSize;
    }
  }
}

function requireFit(sourceLength: number, targetOffset: number, targetLength: number): void {
  if (sourceLength + targetOffset > targetLength) {
    throw rangeError(
      `${sourceLength} elements do not fit at offset ${targetOffset} in an array of ${targetLength}`,
    );
  }
}
