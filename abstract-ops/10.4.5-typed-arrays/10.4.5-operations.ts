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
  // 1. Fixed for the life of the array.
  const buffer = obj.data.viewedArrayBuffer;
  // 2-3.a. The only read of the length.
  const byteLength = IsDetachedBuffer(buffer) ? 0 : ArrayBufferByteLength(buffer, order);
  // 4. Stale as soon as guest code runs.
  return { object: obj, cachedBufferByteLength: byteLength };
}

/**
 * Makes a typed array that has no buffer yet. Its row is given here, as it never changes.
 * @spec 10.4.5.11 https://tc39.es/ecma262/#sec-typedarraycreate
 */
export function TypedArrayCreate(proto: JSObject, row: ElementTypeRow): TypedArray {
  // 1-12. The kind brings the internal methods.
  return allocateObject<TypedArraySlots>(proto, TypedArrayKind, {
    row,
    contentType: IsBigIntElementType(row.type) ? 'bigint' : 'number',
    viewedArrayBuffer: undefined!,
    byteLength: 0,
    byteOffset: 0,
    arrayLength: 0,
    hostElements: NO_HOST_ELEMENTS,
    hostBlock: undefined,
  });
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
  // 2-3. As it was made.
  const { byteLength } = taRecord.object.data;
  if (byteLength !== 'auto') return byteLength;
  // 4-7. Whole elements only.
  return TypedArrayLength(taRecord) * TypedArrayElementSize(taRecord.object);
}

/**
 * How many elements a typed array that is in bounds has.
 * @spec 10.4.5.13 https://tc39.es/ecma262/#sec-typedarraylength
 */
export function TypedArrayLength(taRecord: WitnessRecord<TypedArray>): number {
  // 2-3. As it was made.
  const { arrayLength, byteOffset } = taRecord.object.data;
  if (arrayLength !== 'auto') return arrayLength;
  // 5-9. As many as fit between its offset and the end of the buffer.
  const available = taRecord.cachedBufferByteLength - byteOffset;
  return Math.floor(available / TypedArrayElementSize(taRecord.object));
}

/**
 * Whether a typed array's buffer has been detached, or has shrunk from under it.
 * @spec 10.4.5.14 https://tc39.es/ecma262/#sec-istypedarrayoutofbounds
 */
export function IsTypedArrayOutOfBounds(taRecord: WitnessRecord<TypedArray>): boolean {
  // 1-2. Judged as of the record's moment.
  const { object: obj, cachedBufferByteLength: bufferByteLength } = taRecord;
  // 3-3.b. Even an array of no elements.
  if (IsDetachedBuffer(obj.data.viewedArrayBuffer)) return true;
  // 5. Where it starts.
  const { byteOffset, arrayLength } = obj.data;
  // 6-7.c. Where it ends.
  const byteOffsetEnd =
    arrayLength === 'auto'
      ? bufferByteLength
      : byteOffset + arrayLength * TypedArrayElementSize(obj);
  // 9-10. Losing one element loses them all, until the buffer grows back.
  return byteOffset > bufferByteLength || byteOffsetEnd > bufferByteLength;
}

/**
 * Whether a typed array can never gain elements.
 * @spec 10.4.5.15 https://tc39.es/ecma262/#sec-istypedarrayfixedlength
 */
export function IsTypedArrayFixedLength(obj: TypedArray): boolean {
  // 1. It follows its buffer.
  if (obj.data.arrayLength === 'auto') return false;
  // 2-4. It could drop out of bounds and come back, unless the buffer cannot shrink.
  const buffer = obj.data.viewedArrayBuffer;
  return IsFixedLengthArrayBuffer(buffer) || IsSharedArrayBuffer(buffer);
}

/**
 * Whether a typed array has an element at this index right now.
 * @spec 10.4.5.16 https://tc39.es/ecma262/#sec-isvalidintegerindex
 */
export function IsValidIntegerIndex(obj: TypedArray, index: number): boolean {
  // 1. It has none at all.
  if (IsDetachedBuffer(obj.data.viewedArrayBuffer)) return false;
  // 2-3. Here -0 comes from the key '-0', which is not '0'.
  if (!Number.isInteger(index) || index < 0 || Object.is(index, -0)) return false;
  // 4. A plain access does not synchronize with other agents.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'unordered');
  // 6. Even if this element's own bytes are still there.
  if (IsTypedArrayOutOfBounds(taRecord)) return false;
  // 7-9. The usual bounds check.
  return index < TypedArrayLength(taRecord);
}

/**
 * Reads an element.
 * @spec 10.4.5.17 https://tc39.es/ecma262/#sec-typedarraygetelement
 */
export function TypedArrayGetElement(obj: TypedArray, index: number): Value {
  // Fast path: the host's array makes the same checks, except that it takes -0 for 0.
  if (agent.fastPaths && !Object.is(index, -0)) return readTypedElement(obj, index);
  // 1. Not an error.
  if (!IsValidIntegerIndex(obj, index)) return undefined;
  // 2-4. Find its bytes.
  const byteIndexInBuffer = index * TypedArrayElementSize(obj) + obj.data.byteOffset;
  // 5-6. In the machine's byte order.
  const elementType = TypedArrayElementType(obj);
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
  // 1-2. First, because converting can resize or detach the buffer.
  const number = toElementValue(obj, value);
  // Fast path: the host's array makes the same checks, except that it takes -0 for 0.
  if (
    typeof number === 'number' &&
    !Object.is(index, -0) &&
    tryWriteTypedElement(obj, index, number)
  )
    return;
  // 3. Otherwise the write is dropped.
  if (IsValidIntegerIndex(obj, index)) {
    // 3.a-3.c. Find its bytes.
    const byteIndexInBuffer = index * TypedArrayElementSize(obj) + obj.data.byteOffset;
    // 3.d-4. Wrapped, clamped or rounded to fit.
    const elementType = TypedArrayElementType(obj);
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

/** Converts to the array's content type. Numbers and BigInts are never mixed. */
export function toElementValue(obj: TypedArray, value: Value): number | bigint {
  return obj.data.contentType === 'bigint' ? ToBigInt(value) : ToNumber(value);
}

/**
 * The bounds check for either sort of view, for embedders.
 * @spec 10.4.5.19 https://tc39.es/ecma262/#sec-isarraybufferviewoutofbounds
 */
export function IsArrayBufferViewOutOfBounds(obj: TypedArray | DataViewObject): boolean {
  // 1-1.b. A DataView has its own record.
  if (hasKind(obj, DataViewKind))
    return IsViewOutOfBounds(MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst'));
  // 2-3. A typed array.
  return IsTypedArrayOutOfBounds(MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst'));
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
