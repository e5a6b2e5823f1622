import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { ToBigInt, ToBoolean, ToIndex, ToNumber } from './7.1-type-conversion.ts';
import { RequireInternalSlot } from './10.1-ordinary-objects.ts';
import { outOfBoundsError, type WitnessRecord } from './10.4.5-typed-arrays/10.4.5-operations.ts';
import { ELEMENT_TYPES, type ElementType } from './23.2-element-types.ts';
import {
  ArrayBufferByteLength,
  type ArrayBufferObject,
  IsDetachedBuffer,
  type MemoryOrder,
} from './25.1.3-array-buffer-operations/25.1.3-buffers.ts';
import {
  GetValueFromBuffer,
  IsBigIntElementType,
  SetValueInBuffer,
} from './25.1.3-array-buffer-operations/25.1.3-values-in-buffers.ts';
import { rangeError } from './errors.ts';
import { ObjectKind } from './object-kind.ts';

export interface DataViewSlots {
  readonly viewedArrayBuffer: ArrayBufferObject;
  /** `'auto'` if the view follows the length of a buffer that can change size. */
  readonly byteLength: number | 'auto';
  readonly byteOffset: number;
}

export type DataViewObject = JSObject<DataViewSlots>;

export const DataViewKind = new ObjectKind<DataViewSlots>('DataView');

/**
 * Takes one look at the length of a DataView's buffer.
 * @spec 25.3.1.2 https://tc39.es/ecma262/#sec-makedataviewwithbufferwitnessrecord
 */
export function MakeDataViewWithBufferWitnessRecord(
  obj: DataViewObject,
  order: MemoryOrder,
): WitnessRecord<DataViewObject> {
  // 1. Fixed for the life of the view.
  const buffer = obj.data.viewedArrayBuffer;
  // 2-3.a. The only read of the length.
  const byteLength = IsDetachedBuffer(buffer) ? 0 : ArrayBufferByteLength(buffer, order);
  // 4. Stale as soon as guest code runs.
  return { object: obj, cachedBufferByteLength: byteLength };
}

/**
 * How many bytes a DataView that is in bounds covers.
 * @spec 25.3.1.3 https://tc39.es/ecma262/#sec-getviewbytelength
 */
export function GetViewByteLength(viewRecord: WitnessRecord<DataViewObject>): number {
  // 2-3. As it was made.
  const { byteLength, byteOffset } = viewRecord.object.data;
  if (byteLength !== 'auto') return byteLength;
  // 5-8. Up to the end of the buffer.
  return viewRecord.cachedBufferByteLength - byteOffset;
}

/**
 * Whether a DataView's buffer has been detached, or has shrunk from under it.
 * @spec 25.3.1.4 https://tc39.es/ecma262/#sec-isviewoutofbounds
 */
export function IsViewOutOfBounds(viewRecord: WitnessRecord<DataViewObject>): boolean {
  // 1-2. Judged as of the record's moment.
  const { object: view, cachedBufferByteLength: bufferByteLength } = viewRecord;
  // 3-3.b. Even a view of no bytes.
  if (IsDetachedBuffer(view.data.viewedArrayBuffer)) return true;
  // 5. Where it starts.
  const { byteOffset, byteLength } = view.data;
  // 6-7.a. Where it ends.
  const byteOffsetEnd = byteLength === 'auto' ? bufferByteLength : byteOffset + byteLength;
  // 9-10. Losing one byte loses them all, until the buffer grows back.
  return byteOffset > bufferByteLength || byteOffsetEnd > bufferByteLength;
}

/**
 * The steps that all of DataView's `get` methods share.
 * @spec 25.3.1.5 https://tc39.es/ecma262/#sec-getviewvalue
 */
export function GetViewValue(
  view: Value,
  requestIndex: Value,
  isLittleEndian: Value,
  type: ElementType,
): number | bigint {
  // 1. DataViews only.
  RequireInternalSlot(view, DataViewKind);
  // 3. In bytes, with any alignment. Converting can resize or detach the buffer.
  const getIndex = ToIndex(requestIndex);
  // 4. Big-endian unless asked.
  const littleEndian = ToBoolean(isLittleEndian);
  // 5-6. So the buffer is looked at only now.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(view, 'unordered');
  // 8. The view itself is broken.
  if (IsViewOutOfBounds(viewRecord)) throw outOfBoundsError(view);
  // 9-11. Unlike a typed array, it reports a bad index.
  requireRoom(GetViewByteLength(viewRecord), getIndex, type);
  // 12-13. The index counts from the start of the view.
  const { viewedArrayBuffer, byteOffset } = view.data;
  return GetValueFromBuffer(
    viewedArrayBuffer,
    getIndex + byteOffset,
    type,
    false,
    'unordered',
    littleEndian,
  );
}

/**
 * The steps that all of DataView's `set` methods share.
 * @spec 25.3.1.6 https://tc39.es/ecma262/#sec-setviewvalue
 */
export function SetViewValue(
  view: Value,
  requestIndex: Value,
  isLittleEndian: Value,
  type: ElementType,
  value: Value,
): undefined {
  // 1. DataViews only.
  RequireInternalSlot(view, DataViewKind);
  // 3. In bytes, with any alignment.
  const getIndex = ToIndex(requestIndex);
  // 4-5. Either conversion can resize or detach the buffer.
  const number = IsBigIntElementType(type) ? ToBigInt(value) : ToNumber(value);
  // 6. Big-endian unless asked.
  const littleEndian = ToBoolean(isLittleEndian);
  // 7-8. So the buffer is looked at only now.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(view, 'unordered');
  // 10. The view itself is broken.
  if (IsViewOutOfBounds(viewRecord)) throw outOfBoundsError(view);
  // 11-13. Unlike a typed array, it reports a bad index.
  requireRoom(GetViewByteLength(viewRecord), getIndex, type);
  // 14-15. The index counts from the start of the view.
  const { viewedArrayBuffer, byteOffset } = view.data;
  SetValueInBuffer(
    viewedArrayBuffer,
    getIndex + byteOffset,
    type,
    number,
    false,
    'unordered',
    littleEndian,
  );
  // 16. Does not chain.
  return undefined;
}

function requireRoom(viewSize: number, index: number, type: ElementType): void {
  // The table is slow to search by name, and no element is longer than 8 bytes.
  if (index + 8 > viewSize && index + ELEMENT_TYPES[type].size > viewSize) {
    throw rangeError(`A DataView of ${viewSize} bytes has no ${type} at offset ${index}`);
  }
}
