import {
  AllocateArrayBuffer,
  type Arguments,
  ArrayBufferByteLength,
  ArrayBufferKind,
  type ArrayBufferObject,
  attachBuffer,
  CloneArrayBuffer,
  detachedBufferError,
  type ElementTypeRow,
  GetIteratorFromMethod,
  GetMethod,
  GetPrototypeFromConstructor,
  hasKind,
  intrinsic,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  isObject,
  IteratorToList,
  type JSObject,
  LengthOfArrayLike,
  mixedContentError,
  rangeError,
  Symbols,
  type ThrowCompletion,
  ToIndex,
  type TypedArray,
  TypedArrayCreate,
  TypedArrayElementSize,
  TypedArrayKind,
  type Value,
  viewRangeError,
} from '../../../../abstract-ops/index.ts';
import { newRequiredError } from '../../argument-checks.ts';
import { peekIteratedElements } from '../../27-control-abstraction/27.1-iteration/fast-iteration.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import { copyLeadingNumbers, copyTypedElements } from './fast-typed-arrays.ts';
import { copyValue } from './copying.ts';
import { lengthInBounds } from './validation.ts';

/**
 * The steps of all twelve constructors. The first argument decides what the others mean.
 * @spec 23.2.5.1 https://tc39.es/ecma262/#sec-typedarray
 */
export function TypedArrayConstructor(
  row: ElementTypeRow,
  [firstArg, byteOffset, length]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError(row.name);
  // 2-6. The row gives the name and the prototype. No argument at all is a length of 0 too.
  if (firstArg === undefined) return AllocateTypedArray(row, newTarget, 0);
  // 7. Something to copy, or a buffer to view.
  if (isObject(firstArg)) {
    // 7.a. Here the prototype is fetched before the arguments are read.
    const obj = AllocateTypedArray(row, newTarget);
    if (hasKind(firstArg, TypedArrayKind)) {
      // 7.b-7.b.i. Copied, without its iterator.
      InitializeTypedArrayFromTypedArray(obj, firstArg);
    } else if (hasKind(firstArg, ArrayBufferKind)) {
      // 7.c-7.c.iii. The only form that shares memory.
      InitializeTypedArrayFromArrayBuffer(obj, firstArg, byteOffset, length);
    } else {
      // 7.d.ii. Iterating is preferred.
      const usingIterator = GetMethod(firstArg, Symbols.iterator);
      if (usingIterator !== undefined) {
        // 7.d.iii-7.d.iii.2. Drained first, to learn the length.
        InitializeTypedArrayFromList(obj, iterateToList(firstArg, usingIterator));
      } else {
        // 7.d.iv.2. With no `length` it is empty.
        InitializeTypedArrayFromArrayLike(obj, firstArg);
      }
    }
    // 7.e. Guest code sees it only now.
    return obj;
  }
  // 9. Any primitive is a length, even a string.
  const elementLength = ToIndex(firstArg);
  // 10. Full of zeros.
  return AllocateTypedArray(row, newTarget, elementLength);
}

/** A new list of all that an iterable gives. */
export function iterateToList(items: Value, iterate: JSObject): Value[] {
  // Fast path: the built-in iterator would only count through a dense array.
  const elements = peekIteratedElements(items, iterate);
  if (elements !== undefined) return elements.slice();
  return IteratorToList(GetIteratorFromMethod(items, iterate));
}

/**
 * Makes a typed array, with a buffer of its own if a length is given.
 * @spec 23.2.5.1.1 https://tc39.es/ecma262/#sec-allocatetypedarray
 */
export function AllocateTypedArray(
  row: ElementTypeRow,
  newTarget: JSObject,
  length?: number,
): TypedArray {
  // 1. Can run guest code.
  const proto = GetPrototypeFromConstructor(newTarget, row.prototypeIntrinsic);
  // 2-7.c. It starts with its name and content type, and with no elements.
  const obj = TypedArrayCreate(proto, row);
  // 8-8.a. Otherwise the caller supplies the buffer.
  if (length !== undefined) AllocateTypedArrayBuffer(obj, length);
  // 9. Of the subclass, if there is one.
  return obj;
}

/**
 * Fills a new array with a copy of another typed array's elements.
 * @spec 23.2.5.1.2 https://tc39.es/ecma262/#sec-initializetypedarrayfromtypedarray
 */
function InitializeTypedArrayFromTypedArray(obj: TypedArray, sourceArray: TypedArray): void {
  // 1-6. Their element types may differ.
  const { viewedArrayBuffer: sourceData, byteOffset: sourceByteOffset } = sourceArray.data;
  const { type: elementType, size: elementSize } = obj.data.row;
  const { type: sourceType, size: sourceElementSize } = sourceArray.data.row;
  // 7-9. The source must be in bounds.
  const elementLength = lengthInBounds(sourceArray);
  // 10. The size of the copy.
  const byteLength = elementSize * elementLength;
  if (elementType === sourceType) {
    // 11-11.a. Bit for bit.
    attachBuffer(obj, CloneArrayBuffer(sourceData, sourceByteOffset, byteLength), 0, elementLength);
    return;
  }
  // 12.a. Never shared or resizable, whatever the source's is.
  const data = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), byteLength);
  attachBuffer(obj, data, 0, elementLength);
  // 12.b. Even if there is nothing to copy.
  if (sourceArray.data.contentType !== obj.data.contentType)
    throw mixedContentError(sourceArray, obj);
  // Fast path: the host converts in the same way.
  if (copyTypedElements(obj, 0, sourceArray)) return;
  // 12.c-17. Value by value. The slots were set above, as soon as there was a buffer.
  for (let i = 0; i < elementLength; i++) {
    copyValue(
      data,
      i * elementSize,
      elementType,
      sourceData,
      sourceByteOffset + i * sourceElementSize,
      sourceType,
    );
  }
}

/**
 * Makes a new array a view of an existing buffer.
 * @spec 23.2.5.1.3 https://tc39.es/ecma262/#sec-initializetypedarrayfromarraybuffer
 */
function InitializeTypedArrayFromArrayBuffer(
  obj: TypedArray,
  buffer: ArrayBufferObject,
  byteOffset: Value,
  length: Value,
): void {
  // 1. From 1 to 8.
  const elementSize = TypedArrayElementSize(obj);
  // 2. In bytes.
  const offset = ToIndex(byteOffset);
  // 3. Elements are always aligned.
  if (offset % elementSize !== 0) throw misalignedError(obj, 'offset', offset);
  // 4. This cannot change.
  const bufferIsFixedLength = IsFixedLengthArrayBuffer(buffer);
  // 5-5.a. In elements.
  const newLength = length === undefined ? undefined : ToIndex(length);
  // 6. The conversions can have detached it.
  if (IsDetachedBuffer(buffer)) throw detachedBufferError();
  // 7. Or resized it.
  const bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  let arrayLength: number | 'auto';
  // 8. Up to the end of the buffer, wherever that moves.
  if (newLength === undefined && !bufferIsFixedLength) {
    // 8.a. A view may start at the very end.
    if (offset > bufferByteLength) throw viewRangeError(offset, bufferByteLength);
    // 8.b-8.c. Worked out at each use.
    arrayLength = 'auto';
  }
  // 9.a. Up to an end that stays put.
  else if (newLength === undefined) {
    // 9.a.i. No bytes may be left over.
    if (bufferByteLength % elementSize !== 0)
      throw misalignedError(obj, 'buffer length', bufferByteLength);
    // 9.a.ii-9.a.iii. Here too it may start at the very end.
    if (offset > bufferByteLength) throw viewRangeError(offset, bufferByteLength);
    arrayLength = (bufferByteLength - offset) / elementSize;
  } else {
    // 9.b.i-9.b.ii. It has to fit now, even in a buffer that could grow.
    const end = offset + newLength * elementSize;
    if (end > bufferByteLength) throw viewRangeError(end, bufferByteLength);
    arrayLength = newLength;
  }
  // 9.c-12. The buffer is not told.
  attachBuffer(obj, buffer, offset, arrayLength);
}

function misalignedError(obj: TypedArray, what: string, bytes: number): ThrowCompletion {
  const { name, size } = obj.data.row;
  return rangeError(`${name} needs the ${what} to be a multiple of ${size}, but it is ${bytes}`);
}

/**
 * Fills a new array from a list.
 * @spec 23.2.5.1.4 https://tc39.es/ecma262/#sec-initializetypedarrayfromlist
 */
function InitializeTypedArrayFromList(obj: TypedArray, values: readonly Value[]): void {
  // 1-2. Exactly enough room.
  AllocateTypedArrayBuffer(obj, values.length);
  // Fast path: Numbers need no conversion.
  const copied = copyLeadingNumbers(obj, 0, values);
  // 3-6. Conversions can run guest code, which can reach neither the list nor the array.
  for (let k = copied; k < values.length; k++) setIndex(obj, k, values[k]);
}

/**
 * Fills a new array from an object that has a `length` but no iterator.
 * @spec 23.2.5.1.5 https://tc39.es/ecma262/#sec-initializetypedarrayfromarraylike
 */
function InitializeTypedArrayFromArrayLike(obj: TypedArray, arrayLike: JSObject): void {
  // 1. Read once.
  const length = LengthOfArrayLike(arrayLike);
  // 2. A hopeless length fails before any element is read.
  AllocateTypedArrayBuffer(obj, length);
  // 3-5. Reading and converting take turns.
  for (let k = 0; k < length; k++) setIndex(obj, k, getIndex(arrayLike, k));
}

/**
 * Gives a new array a buffer of its own.
 * @spec 23.2.5.1.6 https://tc39.es/ecma262/#sec-allocatetypedarraybuffer
 */
function AllocateTypedArrayBuffer(obj: TypedArray, length: number): void {
  // 2-3. From elements to bytes.
  const byteLength = TypedArrayElementSize(obj) * length;
  // 4. Full of zeros.
  const data = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), byteLength);
  // 5-9. The array covers all of it.
  attachBuffer(obj, data, 0, length);
}
