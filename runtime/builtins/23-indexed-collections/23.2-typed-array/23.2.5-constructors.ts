import {
  AllocateArrayBuffer,
  type Arguments,
  ArrayBufferByteLength,
  ArrayBufferKind,
  type ArrayBufferObject,
  attachBuffer,
  chargeSteps,
  CloneArrayBuffer,
  detachedBufferError,
  type ElementTypeRow,
  GetIteratorFromMethod,
  GetMethod,
  GetPrototypeFromConstructor,
  GetValueFromBuffer,
  hasKind,
  intrinsic,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  isObject,
  IsTypedArrayOutOfBounds,
  IteratorToList,
  type JSObject,
  LengthOfArrayLike,
  MakeTypedArrayWithBufferWitnessRecord,
  mixedContentError,
  outOfBoundsError,
  rangeError,
  SetValueInBuffer,
  Symbols,
  type ThrowCompletion,
  ToIndex,
  type TypedArray,
  TypedArrayCreate,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayKind,
  TypedArrayLength,
  type Value,
  viewRangeError,
} from '../../../../abstract-ops/index.ts';
import { newRequiredError } from '../../argument-checks.ts';
import { peekIteratedElements } from '../../27-control-abstraction/27.1-iteration/fast-iteration.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import { copyLeadingNumbers, initializeByConverting } from './fast-typed-arrays.ts';

/**
 * The steps of all twelve constructors. The first argument decides what the others mean.
 * @spec 23.2.5.1 https://tc39.es/ecma262/#sec-typedarray
 */
export function TypedArrayConstructor(
  row: ElementTypeRow,
  args: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. It is called without `new`: throw a TypeError.
  if (newTarget === undefined) throw newRequiredError(row.name);
  // 2-3. Tables: the constructor's row of the table of types gives its name and its prototype.
  // 4. Count the arguments.
  const numberOfArgs = args.length;
  // 5. There are no arguments: make an empty array.
  if (numberOfArgs === 0) return AllocateTypedArray(row, newTarget, 0);
  // 6. Take the first argument, which decides what the others mean.
  const firstArg = args[0];
  // 7. It is an object: something to copy, or a buffer to view.
  if (isObject(firstArg)) {
    // 7.a. Make the array, with no buffer yet.
    const obj = AllocateTypedArray(row, newTarget);
    // 7.b. The argument is a typed array.
    if (hasKind(firstArg, TypedArrayKind)) {
      // 7.b.i. Copy its elements, without using its iterator.
      InitializeTypedArrayFromTypedArray(obj, firstArg);
    }
    // 7.c. The argument is a buffer.
    else if (hasKind(firstArg, ArrayBufferKind)) {
      let byteOffset: Value;
      // 7.c.i. There is a second argument: it is the offset in bytes.
      if (numberOfArgs > 1) byteOffset = args[1];
      let length: Value;
      // 7.c.ii. There is a third argument: it is the length in elements.
      if (numberOfArgs > 2) length = args[2];
      // 7.c.iii. Make the array a view of that buffer's memory.
      InitializeTypedArrayFromArrayBuffer(obj, firstArg, byteOffset, length);
    } else {
      // 7.d.ii. Look for an iterator method, which is preferred to a `length`.
      const usingIterator = GetMethod(firstArg, Symbols.iterator);
      // 7.d.iii. The argument is iterable.
      if (usingIterator !== undefined) {
        // 7.d.iii.1. Collect all of its values first, to learn the length.
        const values = iterateToList(firstArg, usingIterator);
        // 7.d.iii.2. Fill the typed array with the collected values.
        InitializeTypedArrayFromList(obj, values);
      } else {
        // 7.d.iv.2. Copy from it by index, as from an array-like object.
        InitializeTypedArrayFromArrayLike(obj, firstArg);
      }
    }
    // 7.e. Return the array, which guest code sees only now.
    return obj;
  }
  // 9. Convert the primitive, even a string, to a length.
  const elementLength = ToIndex(firstArg);
  // 10. Make an array of that many zeros.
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
  // 1. Get the prototype, which a subclass may choose.
  const proto = GetPrototypeFromConstructor(newTarget, row.prototypeIntrinsic);
  // 2-4. Make the object, with the row of the table of types that names it.
  const obj = TypedArrayCreate(proto, row);
  // 5-6. Tables: the row's element type settles whether the array holds BigInts or Numbers.
  // 7. No length is given, so the caller will supply the buffer.
  if (length === undefined) {
    // 7.a. The array covers no bytes yet.
    obj.data.byteLength = 0;
    // 7.b. Its offset is 0 for now.
    obj.data.byteOffset = 0;
    // 7.c. It has no elements yet.
    obj.data.arrayLength = 0;
  } else {
    // 8.a. Give it a buffer of its own, full of zeros.
    AllocateTypedArrayBuffer(obj, length);
  }
  // 9. Return the new array.
  return obj;
}

/**
 * Fills a new array with a copy of another typed array's elements.
 * @spec 23.2.5.1.2 https://tc39.es/ecma262/#sec-initializetypedarrayfromtypedarray
 */
function InitializeTypedArrayFromTypedArray(obj: TypedArray, sourceArray: TypedArray): void {
  // 1. Take the buffer behind the source.
  const sourceData = sourceArray.data.viewedArrayBuffer;
  // 2. Look up the element type.
  const elementType = TypedArrayElementType(obj);
  // 3. Look up how many bytes each element takes.
  const elementSize = TypedArrayElementSize(obj);
  // 4. Look up the source's element type.
  const sourceType = TypedArrayElementType(sourceArray);
  // 5. Look up how many bytes each element of the source takes.
  const sourceElementSize = TypedArrayElementSize(sourceArray);
  // 6. Find where the source starts in its buffer.
  const sourceByteOffset = sourceArray.data.byteOffset;
  // 7. Take a fresh look at the length of the source's buffer.
  const sourceRecord = MakeTypedArrayWithBufferWitnessRecord(sourceArray, 'seq-cst');
  // 8. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(sourceRecord)) throw outOfBoundsError(sourceArray);
  // 9. Count the source's elements.
  const elementLength = TypedArrayLength(sourceRecord);
  // 10. Work out how many bytes the copy needs.
  const byteLength = elementSize * elementLength;
  let data: ArrayBufferObject;
  // 11. The element types are the same.
  if (elementType === sourceType) {
    // 11.a. Copy the source's bytes to a new buffer.
    data = CloneArrayBuffer(sourceData, sourceByteOffset, byteLength);
  } else {
    // 12.a. Make a new buffer, which is never shared or resizable.
    data = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), byteLength);
    // 12.b. One array holds BigInts and the other Numbers: throw a TypeError, even with nothing to copy.
    if (sourceArray.data.contentType !== obj.data.contentType)
      throw mixedContentError(sourceArray, obj);
    // Fast path: the host converts in the same way.
    if (initializeByConverting(obj, data, sourceArray, elementLength)) return;
    // 12.c. Read from where the source starts in its buffer.
    let sourceByteIndex = sourceByteOffset;
    // 12.d. Write from the start of the new buffer.
    let targetByteIndex = 0;
    // 12.e. All the elements are still to be copied.
    let count = elementLength;
    // 12.f. Copy one element at a time.
    while (count > 0) {
      chargeSteps(1);
      // 12.f.i. Read one element of the source.
      const value = GetValueFromBuffer(sourceData, sourceByteIndex, sourceType, true, 'unordered');
      // 12.f.ii. Write it to the target, converted to the element type there.
      SetValueInBuffer(data, targetByteIndex, elementType, value, true, 'unordered');
      // 12.f.iii. Move on in the source.
      sourceByteIndex += sourceElementSize;
      // 12.f.iv. Move on in the target.
      targetByteIndex += elementSize;
      // 12.f.v. One fewer is left to copy.
      count--;
    }
  }
  // 13-16. Make the array a view of the whole of the new buffer.
  attachBuffer(obj, data, 0, elementLength);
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
  // 1. Look up how many bytes each element takes.
  const elementSize = TypedArrayElementSize(obj);
  // 2. Convert the offset, which counts bytes, to an index.
  const offset = ToIndex(byteOffset);
  // 3. The offset is not a multiple of the element size: throw a RangeError.
  if (offset % elementSize !== 0) throw misalignedError(obj, 'offset', offset);
  // 4. Ask whether the buffer's length is fixed.
  const bufferIsFixedLength = IsFixedLengthArrayBuffer(buffer);
  let newLength = 0;
  // 5-5.a. A length is given: convert it to a count of elements.
  if (length !== undefined) newLength = ToIndex(length);
  // 6. The buffer is detached, perhaps by those conversions: throw a TypeError.
  if (IsDetachedBuffer(buffer)) throw detachedBufferError();
  // 7. Read the buffer's length as it is now.
  const bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  // 8. No length is given and the buffer can change size, so the array will follow it.
  if (length === undefined && !bufferIsFixedLength) {
    // 8.a. The offset is beyond the end of the buffer: throw a RangeError.
    if (offset > bufferByteLength) throw viewRangeError(offset, bufferByteLength);
    // 8.b. Its size in bytes will be worked out at each use.
    obj.data.byteLength = 'auto';
    // 8.c. Its count of elements will be worked out at each use.
    obj.data.arrayLength = 'auto';
  } else {
    let newByteLength: number;
    // 9.a. No length is given, so the array reaches the end of the buffer.
    if (length === undefined) {
      // 9.a.i. The buffer does not hold a whole number of elements: throw a RangeError.
      if (bufferByteLength % elementSize !== 0)
        throw misalignedError(obj, 'buffer length', bufferByteLength);
      // 9.a.ii. Cover all the bytes from the offset on.
      newByteLength = bufferByteLength - offset;
      // 9.a.iii. The offset is beyond the end of the buffer: throw a RangeError.
      if (newByteLength < 0) throw viewRangeError(offset, bufferByteLength);
    } else {
      // 9.b.i. Work out how many bytes that many elements take.
      newByteLength = newLength * elementSize;
      // 9.b.ii. They do not fit in the buffer as it is now: throw a RangeError.
      if (offset + newByteLength > bufferByteLength)
        throw viewRangeError(offset + newByteLength, bufferByteLength);
    }
    // 9.c. Record the array's size in bytes.
    obj.data.byteLength = newByteLength;
    // 9.d. Record its count of elements.
    obj.data.arrayLength = newByteLength / elementSize;
  }
  // 10. Make the array a view of the buffer.
  obj.data.viewedArrayBuffer = buffer;
  // 11. Record where in the buffer it starts.
  obj.data.byteOffset = offset;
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
  // 1. Count the values.
  const { length } = values;
  // 2. Give the array a buffer with room for them.
  AllocateTypedArrayBuffer(obj, length);
  // 3. Start at index 0.
  let k = 0;
  // Fast path: Numbers need no conversion.
  k += copyLeadingNumbers(obj, 0, values);
  // 4. Visit each index below the length.
  while (k < length) {
    // 4.a-4.c. Take the next value from the list.
    const kValue = values[k];
    // 4.d. Store it, converted to the element type.
    setIndex(obj, k, kValue);
    // 4.e. Move to the next index.
    k++;
  }
}

/**
 * Fills a new array from an object that has a `length` but no iterator.
 * @spec 23.2.5.1.5 https://tc39.es/ecma262/#sec-initializetypedarrayfromarraylike
 */
function InitializeTypedArrayFromArrayLike(obj: TypedArray, arrayLike: JSObject): void {
  // 1. Read the source's length, once.
  const length = LengthOfArrayLike(arrayLike);
  // 2. Give the array a buffer of that many elements, before any is read.
  AllocateTypedArrayBuffer(obj, length);
  // 3. Start at index 0.
  let k = 0;
  // 4. Visit each index below the length.
  while (k < length) {
    // 4.a-4.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(arrayLike, k);
    // 4.c. Store it, converted to the element type.
    setIndex(obj, k, kValue);
    // 4.d. Move to the next index.
    k++;
  }
}

/**
 * Gives a new array a buffer of its own.
 * @spec 23.2.5.1.6 https://tc39.es/ecma262/#sec-allocatetypedarraybuffer
 */
function AllocateTypedArrayBuffer(obj: TypedArray, length: number): void {
  // 2. Look up how many bytes each element takes.
  const elementSize = TypedArrayElementSize(obj);
  // 3. Work out how many bytes are needed.
  const byteLength = elementSize * length;
  // 4. Make a buffer of that size, full of zeros.
  const data = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), byteLength);
  // 5-8. Make the array a view of the whole of the new buffer.
  attachBuffer(obj, data, 0, length);
}
