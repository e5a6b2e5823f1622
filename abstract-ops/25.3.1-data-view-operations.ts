import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import { ToBigInt, ToBoolean, ToIndex, ToNumber } from './7.1-type-conversion.ts';
import { agent } from './9.6-agents.ts';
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
  // 1. Take the view's buffer.
  const buffer = obj.data.viewedArrayBuffer;
  let byteLength: number;
  // 2-2.a. The buffer is detached: it has no length.
  if (IsDetachedBuffer(buffer)) byteLength = 0;
  // 3.a. Read the buffer's present length.
  else byteLength = ArrayBufferByteLength(buffer, order);
  // 4. Pair the view with that length, so that later checks agree with each other.
  return { object: obj, cachedBufferByteLength: byteLength };
}

/**
 * How many bytes a DataView that is in bounds covers.
 * @spec 25.3.1.3 https://tc39.es/ecma262/#sec-getviewbytelength
 */
export function GetViewByteLength(viewRecord: WitnessRecord<DataViewObject>): number {
  // 2. Take the view from the record.
  const view = viewRecord.object;
  // 3. The view has a length of its own: return it.
  if (view.data.byteLength !== 'auto') return view.data.byteLength;
  // 5. Take the offset at which the view starts.
  const { byteOffset } = view.data;
  // 6. Take the buffer's length, as it was recorded.
  const byteLength = viewRecord.cachedBufferByteLength;
  // 8. Return the number of bytes from the view's start to the buffer's end.
  return byteLength - byteOffset;
}

/**
 * Whether a DataView's buffer has been detached, or has shrunk from under it.
 * @spec 25.3.1.4 https://tc39.es/ecma262/#sec-isviewoutofbounds
 */
export function IsViewOutOfBounds(viewRecord: WitnessRecord<DataViewObject>): boolean {
  // 1. Take the view from the record.
  const view = viewRecord.object;
  // 2. Take the buffer's length, as it was recorded.
  const bufferByteLength = viewRecord.cachedBufferByteLength;
  // 3. The buffer is detached.
  if (IsDetachedBuffer(view.data.viewedArrayBuffer)) {
    // 3.b. The view is out of bounds, even if it covers no bytes.
    return true;
  }
  // 5. Take the offset at which the view starts.
  const byteOffsetStart = view.data.byteOffset;
  let byteOffsetEnd: number;
  // 6-6.a. The view follows the buffer's length: it ends where the buffer does.
  if (view.data.byteLength === 'auto') byteOffsetEnd = bufferByteLength;
  // 7.a. The view ends its own length past its start.
  else byteOffsetEnd = byteOffsetStart + view.data.byteLength;
  // 9. The view starts or ends past the end of the buffer: return true.
  if (byteOffsetStart > bufferByteLength || byteOffsetEnd > bufferByteLength) return true;
  // 10. The whole view is inside the buffer: return false.
  return false;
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
  // 1. Throw a TypeError unless the value is a DataView.
  RequireInternalSlot(view, DataViewKind);
  // 3. Convert the offset to a whole number of bytes, which need not be aligned.
  const getIndex = ToIndex(requestIndex);
  // 4. Convert the byte order flag to a Boolean. False means big-endian.
  const littleEndian = ToBoolean(isLittleEndian);
  // 5. Take the offset at which the view starts in its buffer.
  const viewOffset = view.data.byteOffset;
  // 6. Read the buffer's length, now that no conversion can change it.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(view, 'unordered');
  // 8. The buffer is detached or has shrunk from under the view: throw a TypeError.
  if (IsViewOutOfBounds(viewRecord)) throw outOfBoundsError(view);
  // 9. Work out how many bytes the view covers.
  const viewSize = GetViewByteLength(viewRecord);
  // Fast path: no element is longer than 8 bytes, so with that much room its size need not be looked up.
  const hasRoom = agent.fastPaths && getIndex + 8 <= viewSize;
  if (!hasRoom) {
    // 10. Look up how many bytes an element of this type takes.
    const elementSize = ELEMENT_TYPES[type].size;
    // 11. The element would reach past the end of the view: throw a RangeError.
    if (getIndex + elementSize > viewSize) throw noRoomError(viewSize, getIndex, type);
  }
  // 12. Turn the offset in the view into an offset in the buffer.
  const bufferIndex = getIndex + viewOffset;
  // 13. Read the element from the buffer.
  return GetValueFromBuffer(
    view.data.viewedArrayBuffer,
    bufferIndex,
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
  // 1. Throw a TypeError unless the value is a DataView.
  RequireInternalSlot(view, DataViewKind);
  // 3. Convert the offset to a whole number of bytes, which need not be aligned.
  const getIndex = ToIndex(requestIndex);
  let number: number | bigint;
  // 4. The type is a 64-bit integer: convert the value to a BigInt.
  if (IsBigIntElementType(type)) number = ToBigInt(value);
  // 5. The type holds Numbers: convert the value to one.
  else number = ToNumber(value);
  // 6. Convert the byte order flag to a Boolean. False means big-endian.
  const littleEndian = ToBoolean(isLittleEndian);
  // 7. Take the offset at which the view starts in its buffer.
  const viewOffset = view.data.byteOffset;
  // 8. Read the buffer's length, now that no conversion can change it.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(view, 'unordered');
  // 10. The buffer is detached or has shrunk from under the view: throw a TypeError.
  if (IsViewOutOfBounds(viewRecord)) throw outOfBoundsError(view);
  // 11. Work out how many bytes the view covers.
  const viewSize = GetViewByteLength(viewRecord);
  // Fast path: no element is longer than 8 bytes, so with that much room its size need not be looked up.
  const hasRoom = agent.fastPaths && getIndex + 8 <= viewSize;
  if (!hasRoom) {
    // 12. Look up how many bytes an element of this type takes.
    const elementSize = ELEMENT_TYPES[type].size;
    // 13. The element would reach past the end of the view: throw a RangeError.
    if (getIndex + elementSize > viewSize) throw noRoomError(viewSize, getIndex, type);
  }
  // 14. Turn the offset in the view into an offset in the buffer.
  const bufferIndex = getIndex + viewOffset;
  // 15. Write the element to the buffer.
  SetValueInBuffer(
    view.data.viewedArrayBuffer,
    bufferIndex,
    type,
    number,
    false,
    'unordered',
    littleEndian,
  );
  // 16. Return undefined.
  return undefined;
}

function noRoomError(viewSize: number, index: number, type: ElementType): ThrowCompletion {
  return rangeError(`A DataView of ${viewSize} bytes has no ${type} at offset ${index}`);
}
