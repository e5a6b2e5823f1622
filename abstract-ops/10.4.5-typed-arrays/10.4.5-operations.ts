import type { Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import type { ThrowCompletion } from '../6.2.4-completion-record.ts';
import { ToBigInt, ToNumber } from '../7.1-type-conversion.ts';
import { agent } from '../9.6-agents.ts';
import type { ElementTypeRow } from '../23.2-element-types.ts';
import { TypedArrayElementSize, TypedArrayElementType } from '../23.2.4-typed-array-operations.ts';
import {
  ArrayBufferByteLength,
  type ArrayBufferObject,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  type MemoryOrder,
} from '../25.1.3-array-buffer-operations/25.1.3-buffers.ts';
import {
  GetValueFromBuffer,
  IsBigIntElementType,
  SetValueInBuffer,
} from '../25.1.3-array-buffer-operations/25.1.3-values-in-buffers.ts';
import { IsSharedArrayBuffer } from '../25.2.2-shared-array-buffer-operations.ts';
import {
  DataViewKind,
  type DataViewObject,
  IsViewOutOfBounds,
  MakeDataViewWithBufferWitnessRecord,
} from '../25.3.1-data-view-operations.ts';
import { describe } from '../describe.ts';
import { rangeError, typeError } from '../errors.ts';
import { hasKind } from '../object-kind.ts';
import { allocateObject } from '../storage/allocation.ts';
import {
  NO_HOST_ELEMENTS,
  readTypedElement,
  tryWriteTypedElement,
} from '../storage/typed-elements.ts';
import {
  type TypedArray,
  TypedArrayKind,
  type TypedArraySlots,
} from './10.4.5-internal-methods.ts';

/**
 * A view, with the length that its buffer had at one moment. Several checks can then agree with
 * each other while another agent grows the buffer.
 */
export interface WitnessRecord<View> {
  readonly object: View;
  /** 0 for a detached buffer, which the checks tell apart by asking the buffer. */
  readonly cachedBufferByteLength: number;
}

/**
 * Takes one look at the length of a typed array's buffer.
 * @spec 10.4.5.10 https://tc39.es/ecma262/#sec-maketypedarraywithbufferwitnessrecord
 */
export function MakeTypedArrayWithBufferWitnessRecord(
  obj: TypedArray,
  order: MemoryOrder,
): WitnessRecord<TypedArray> {
  // 1. Take the buffer behind the array.
  const buffer = obj.data.viewedArrayBuffer;
  let byteLength: number;
  // 2-2.a. The buffer is detached: it has no bytes.
  if (IsDetachedBuffer(buffer)) byteLength = 0;
  // 3.a. Read the buffer's length, just this once.
  else byteLength = ArrayBufferByteLength(buffer, order);
  // 4. Return the array with that length, which holds only until guest code runs.
  return { object: obj, cachedBufferByteLength: byteLength };
}

/**
 * Makes a typed array that has no buffer yet. Its row is given here, as it never changes.
 * @spec 10.4.5.11 https://tc39.es/ecma262/#sec-typedarraycreate
 */
export function TypedArrayCreate(proto: JSObject, row: ElementTypeRow): TypedArray {
  // 1. Lay out the internal slots of a typed array.
  const slots: TypedArraySlots = {
    row,
    contentType: IsBigIntElementType(row.type) ? 'bigint' : 'number',
    viewedArrayBuffer: undefined!,
    byteLength: 0,
    byteOffset: 0,
    arrayLength: 0,
    hostElements: NO_HOST_ELEMENTS,
    hostBlock: undefined,
  };
  // 2. Make an object with those slots, giving it its kind and its prototype at once.
  const ta = allocateObject(proto, TypedArrayKind, slots);
  // 3-11. Tables: the kind's table holds the eight exotic methods, and the shape holds the prototype.
  // 12. Return the array, which has no buffer yet.
  return ta;
}

/** Fills the four slots that say which bytes a new typed array covers. */
export function attachBuffer(
  obj: TypedArray,
  buffer: ArrayBufferObject,
  byteOffset: number,
  arrayLength: number | 'auto',
): void {
  const slots = obj.data;
  slots.viewedArrayBuffer = buffer;
  slots.byteLength = arrayLength === 'auto' ? 'auto' : arrayLength * slots.row.size;
  slots.byteOffset = byteOffset;
  slots.arrayLength = arrayLength;
}

/**
 * How many bytes a typed array that is in bounds covers.
 * @spec 10.4.5.12 https://tc39.es/ecma262/#sec-typedarraybytelength
 */
export function TypedArrayByteLength(taRecord: WitnessRecord<TypedArray>): number {
  // 2. Take the array from the record.
  const obj = taRecord.object;
  // 3. The array was made with a fixed size: return that.
  if (obj.data.byteLength !== 'auto') return obj.data.byteLength;
  // 4. Count the whole elements that fit in the buffer now.
  const length = TypedArrayLength(taRecord);
  // 5. Look up how many bytes each element takes.
  const elementSize = TypedArrayElementSize(obj);
  // 7. Return the bytes that those elements cover.
  return length * elementSize;
}

/**
 * How many elements a typed array that is in bounds has.
 * @spec 10.4.5.13 https://tc39.es/ecma262/#sec-typedarraylength
 */
export function TypedArrayLength(taRecord: WitnessRecord<TypedArray>): number {
  // 2. Take the array from the record.
  const obj = taRecord.object;
  // 3. The array was made with a fixed length: return that.
  if (obj.data.arrayLength !== 'auto') return obj.data.arrayLength;
  // 5. Find where the array starts in its buffer.
  const byteOffset = obj.data.byteOffset;
  // 6. Look up how many bytes each element takes.
  const elementSize = TypedArrayElementSize(obj);
  // 7. Take the buffer's length from the record.
  const byteLength = taRecord.cachedBufferByteLength;
  // 9. Return how many whole elements fit between the offset and the end of the buffer.
  return Math.floor((byteLength - byteOffset) / elementSize);
}

/**
 * Whether a typed array's buffer has been detached, or has shrunk from under it.
 * @spec 10.4.5.14 https://tc39.es/ecma262/#sec-istypedarrayoutofbounds
 */
export function IsTypedArrayOutOfBounds(taRecord: WitnessRecord<TypedArray>): boolean {
  // 1. Take the array from the record.
  const obj = taRecord.object;
  // 2. Take the buffer's length from the record.
  const bufferByteLength = taRecord.cachedBufferByteLength;
  // 3. The buffer is detached.
  if (IsDetachedBuffer(obj.data.viewedArrayBuffer)) {
    // 3.b. The array is out of bounds, even if it had no elements.
    return true;
  }
  // 5. Find where the array starts in its buffer.
  const byteOffsetStart = obj.data.byteOffset;
  let byteOffsetEnd: number;
  // 6. The array follows the length of its buffer.
  if (obj.data.arrayLength === 'auto') {
    // 6.a. It ends where the buffer ends.
    byteOffsetEnd = bufferByteLength;
  } else {
    // 7.a. Look up how many bytes each element takes.
    const elementSize = TypedArrayElementSize(obj);
    // 7.b. Work out how many bytes the array covers.
    const arrayByteLength = obj.data.arrayLength * elementSize;
    // 7.c. Work out where it ends in the buffer.
    byteOffsetEnd = byteOffsetStart + arrayByteLength;
  }
  // 9. It starts or ends beyond the buffer: it is out of bounds, and loses all of its elements.
  if (byteOffsetStart > bufferByteLength || byteOffsetEnd > bufferByteLength) return true;
  // 10. The array is within bounds.
  return false;
}

/**
 * Whether a typed array can never gain elements.
 * @spec 10.4.5.15 https://tc39.es/ecma262/#sec-istypedarrayfixedlength
 */
export function IsTypedArrayFixedLength(obj: TypedArray): boolean {
  // 1. The array follows the length of its buffer: its own is not fixed.
  if (obj.data.arrayLength === 'auto') return false;
  // 2. Take the buffer behind the array.
  const buffer = obj.data.viewedArrayBuffer;
  // 3. The buffer can shrink, so the array could drop out of bounds and come back: not fixed.
  if (!IsFixedLengthArrayBuffer(buffer) && !IsSharedArrayBuffer(buffer)) return false;
  // 4. The array can never gain elements.
  return true;
}

/**
 * Whether a typed array has an element at this index right now.
 * @spec 10.4.5.16 https://tc39.es/ecma262/#sec-isvalidintegerindex
 */
export function IsValidIntegerIndex(obj: TypedArray, index: number): boolean {
  // 1. The buffer is detached: there are no elements.
  if (IsDetachedBuffer(obj.data.viewedArrayBuffer)) return false;
  // 2. The index is not an integer: it names no element.
  if (!Number.isInteger(index)) return false;
  // 3. The index is negative, or is the -0 of the key '-0': it names no element.
  if (Object.is(index, -0) || index < 0) return false;
  // 4. Look at the buffer's length, without synchronizing with other agents.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'unordered');
  // 6. The array is out of bounds: it has no elements, even if this one's bytes remain.
  if (IsTypedArrayOutOfBounds(taRecord)) return false;
  // 7. Count its elements.
  const length = TypedArrayLength(taRecord);
  // 8. The index is past the last element: it names none.
  if (index >= length) return false;
  // 9. The element exists.
  return true;
}

/**
 * Reads an element.
 * @spec 10.4.5.17 https://tc39.es/ecma262/#sec-typedarraygetelement
 */
export function TypedArrayGetElement(obj: TypedArray, index: number): Value {
  // Fast path: the host's array makes the same checks, except that it takes -0 for 0.
  if (agent.fastPaths && !Object.is(index, -0)) return readTypedElement(obj, index);
  // 1. There is no element at this index: return undefined.
  if (!IsValidIntegerIndex(obj, index)) return undefined;
  // 2. Find where the array starts in its buffer.
  const offset = obj.data.byteOffset;
  // 3. Look up how many bytes each element takes.
  const elementSize = TypedArrayElementSize(obj);
  // 4. Work out where the element's bytes start.
  const byteIndexInBuffer = index * elementSize + offset;
  // 5. Look up the element type.
  const elementType = TypedArrayElementType(obj);
  // 6. Read the element from the buffer, in the machine's byte order.
  return GetValueFromBuffer(
    obj.data.viewedArrayBuffer,
    byteIndexInBuffer,
    elementType,
    true,
    'unordered',
  );
}

/**
 * Writes an element, if there is one at the index.
 * @spec 10.4.5.18 https://tc39.es/ecma262/#sec-typedarraysetelement
 */
export function TypedArraySetElement(obj: TypedArray, index: number, value: Value): void {
  let number: number | bigint;
  // 1. The array holds BigInts: convert the value to a BigInt.
  if (obj.data.contentType === 'bigint') number = ToBigInt(value);
  // 2. The array holds Numbers: convert the value to a Number.
  else number = ToNumber(value);
  // Fast path: the host's array makes the same checks, except that it takes -0 for 0.
  if (
    typeof number === 'number' &&
    !Object.is(index, -0) &&
    tryWriteTypedElement(obj, index, number)
  )
    return;
  // 3. The element exists, now that the conversion can no longer change the buffer.
  if (IsValidIntegerIndex(obj, index)) {
    // 3.a. Find where the array starts in its buffer.
    const offset = obj.data.byteOffset;
    // 3.b. Look up how many bytes each element takes.
    const elementSize = TypedArrayElementSize(obj);
    // 3.c. Work out where the element's bytes start.
    const byteIndexInBuffer = index * elementSize + offset;
    // 3.d. Look up the element type.
    const elementType = TypedArrayElementType(obj);
    // 3.e. Write the value to the buffer, wrapped, clamped or rounded to fit.
    SetValueInBuffer(
      obj.data.viewedArrayBuffer,
      byteIndexInBuffer,
      elementType,
      number,
      true,
      'unordered',
    );
  }
}

/**
 * The bounds check for either sort of view, for embedders.
 * @spec 10.4.5.19 https://tc39.es/ecma262/#sec-isarraybufferviewoutofbounds
 */
export function IsArrayBufferViewOutOfBounds(obj: TypedArray | DataViewObject): boolean {
  // 1. The view is a DataView.
  if (hasKind(obj, DataViewKind)) {
    // 1.a. Take a fresh look at the length of the buffer.
    const viewRecord = MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst');
    // 1.b. Answer whether the DataView reaches beyond it.
    return IsViewOutOfBounds(viewRecord);
  }
  // 2. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 3. Answer whether the typed array reaches beyond it.
  return IsTypedArrayOutOfBounds(taRecord);
}

/** For a view that failed its bounds check: says which of the two reasons it was. */
export function outOfBoundsError(view: TypedArray | DataViewObject): ThrowCompletion {
  const reason = IsDetachedBuffer(view.data.viewedArrayBuffer)
    ? 'is detached'
    : 'has shrunk too far';
  return typeError(`The buffer of ${describe(view)} ${reason}`);
}

/** For a new view that would not fit. */
export function viewRangeError(end: number, bufferByteLength: number): ThrowCompletion {
  return rangeError(`A view cannot reach offset ${end} in a buffer of ${bufferByteLength} bytes`);
}
