import {
  accessor,
  type Arguments,
  ArrayBufferByteLength,
  ArrayBufferKind,
  builtinConstructor,
  builtinObject,
  DataViewKind,
  detachedBufferError,
  GetViewByteLength,
  type IntrinsicDefinitions,
  intrinsicProperty,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  IsViewOutOfBounds,
  type JSObject,
  MakeDataViewWithBufferWitnessRecord,
  method,
  OrdinaryCreateFromConstructor,
  outOfBoundsError,
  RequireInternalSlot,
  ToIndex,
  toStringTag,
  type Value,
  viewRangeError,
} from '../../../abstract-ops/index.ts';
import { newRequiredError } from '../argument-checks.ts';
import {
  DataView_prototype_getBigInt64,
  DataView_prototype_getBigUint64,
  DataView_prototype_getFloat16,
  DataView_prototype_getFloat32,
  DataView_prototype_getFloat64,
  DataView_prototype_getInt8,
  DataView_prototype_getInt16,
  DataView_prototype_getInt32,
  DataView_prototype_getUint8,
  DataView_prototype_getUint16,
  DataView_prototype_getUint32,
  DataView_prototype_setBigInt64,
  DataView_prototype_setBigUint64,
  DataView_prototype_setFloat16,
  DataView_prototype_setFloat32,
  DataView_prototype_setFloat64,
  DataView_prototype_setInt8,
  DataView_prototype_setInt16,
  DataView_prototype_setInt32,
  DataView_prototype_setUint8,
  DataView_prototype_setUint16,
  DataView_prototype_setUint32,
} from './25.3.4-data-view-methods.ts';

export const dataViewIntrinsics: IntrinsicDefinitions = {
  '%DataView%': builtinConstructor({
    name: 'DataView',
    length: 1,
    steps: DataViewConstructor,
    prototype: '%DataView.prototype%',
  }),
  '%DataView.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%DataView%'),
      accessor('buffer', get_DataView_prototype_buffer),
      accessor('byteLength', get_DataView_prototype_byteLength),
      accessor('byteOffset', get_DataView_prototype_byteOffset),
      method('getBigInt64', 1, DataView_prototype_getBigInt64),
      method('getBigUint64', 1, DataView_prototype_getBigUint64),
      method('getFloat16', 1, DataView_prototype_getFloat16),
      method('getFloat32', 1, DataView_prototype_getFloat32),
      method('getFloat64', 1, DataView_prototype_getFloat64),
      method('getInt8', 1, DataView_prototype_getInt8),
      method('getInt16', 1, DataView_prototype_getInt16),
      method('getInt32', 1, DataView_prototype_getInt32),
      method('getUint8', 1, DataView_prototype_getUint8),
      method('getUint16', 1, DataView_prototype_getUint16),
      method('getUint32', 1, DataView_prototype_getUint32),
      method('setBigInt64', 2, DataView_prototype_setBigInt64),
      method('setBigUint64', 2, DataView_prototype_setBigUint64),
      method('setFloat16', 2, DataView_prototype_setFloat16),
      method('setFloat32', 2, DataView_prototype_setFloat32),
      method('setFloat64', 2, DataView_prototype_setFloat64),
      method('setInt8', 2, DataView_prototype_setInt8),
      method('setInt16', 2, DataView_prototype_setInt16),
      method('setInt32', 2, DataView_prototype_setInt32),
      method('setUint8', 2, DataView_prototype_setUint8),
      method('setUint16', 2, DataView_prototype_setUint16),
      method('setUint32', 2, DataView_prototype_setUint32),
      toStringTag('DataView'),
    ],
  }),
};

/**
 * Makes a view that reads and writes any type, at any offset, in either byte order.
 * @spec 25.3.2.1 https://tc39.es/ecma262/#sec-dataview-buffer-byteoffset-bytelength
 */
function DataViewConstructor(
  [buffer, byteOffset, byteLength]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Calling DataView without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('DataView');
  // 2. Throw a TypeError unless the first argument is a buffer, shared or not.
  RequireInternalSlot(buffer, ArrayBufferKind);
  // 3. Convert the offset to a whole number, which can resize or detach the buffer.
  const offset = ToIndex(byteOffset);
  // 4. The buffer is detached: throw a TypeError.
  if (IsDetachedBuffer(buffer)) throw detachedBufferError();
  // 5. Read the buffer's present length.
  let bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  // 6. The offset is past the end of the buffer: throw a RangeError.
  if (offset > bufferByteLength) throw viewRangeError(offset, bufferByteLength);
  // 7. Find out whether the buffer's length is fixed.
  const bufferIsFixedLength = IsFixedLengthArrayBuffer(buffer);
  let viewByteLength: number | 'auto';
  // 8. No length was given for the view.
  if (byteLength === undefined) {
    // 8.a-8.a.i. The buffer's length is fixed: cover the rest of it.
    if (bufferIsFixedLength) viewByteLength = bufferByteLength - offset;
    // 8.b.i. Make the view follow the end of the buffer, wherever that moves.
    else viewByteLength = 'auto';
  } else {
    // 9.a. Convert the view's length to a whole number, which can change the buffer again.
    viewByteLength = ToIndex(byteLength);
    // 9.b. The view would end past the length that was read earlier: throw a RangeError.
    if (offset + viewByteLength > bufferByteLength)
      throw viewRangeError(offset + viewByteLength, bufferByteLength);
  }
  // 10. Make the view. Reading `new.target.prototype` can change the buffer once more.
  const slots = { viewedArrayBuffer: buffer, byteLength: 0 as number | 'auto', byteOffset: 0 };
  const obj = OrdinaryCreateFromConstructor(newTarget, '%DataView.prototype%', DataViewKind, slots);
  // 11. The buffer has been detached meanwhile: throw a TypeError.
  if (IsDetachedBuffer(buffer)) throw detachedBufferError();
  // 12. Read the buffer's length again, since it may have shrunk.
  bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  const end = viewByteLength === 'auto' ? offset : offset + viewByteLength;
  // 13. The offset is now past the end of the buffer: throw a RangeError.
  if (offset > bufferByteLength) throw viewRangeError(end, bufferByteLength);
  // 14. A length was given for the view.
  if (byteLength !== undefined) {
    // 14.a. The view now ends past the end of the buffer: throw a RangeError.
    if (end > bufferByteLength) throw viewRangeError(end, bufferByteLength);
  }
  // 15-16. Record how many bytes the view covers of the buffer that it was made with.
  slots.byteLength = viewByteLength;
  // 17. Record where in the buffer it starts.
  slots.byteOffset = offset;
  // 18. Return the new view.
  return obj;
}

/**
 * The buffer behind the view.
 * @spec 25.3.4.1 https://tc39.es/ecma262/#sec-get-dataview.prototype.buffer
 */
function get_DataView_prototype_buffer(thisValue: Value): Value {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a DataView.
  RequireInternalSlot(obj, DataViewKind);
  // 4. Take the view's buffer.
  const buffer = obj.data.viewedArrayBuffer;
  // 5. Return the buffer, even if it is detached.
  return buffer;
}

/**
 * How many bytes the view covers.
 * @spec 25.3.4.2 https://tc39.es/ecma262/#sec-get-dataview.prototype.bytelength
 */
function get_DataView_prototype_byteLength(thisValue: Value): number {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a DataView.
  RequireInternalSlot(obj, DataViewKind);
  // 4. Read the buffer's length once.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst');
  // 5. The buffer is detached or has shrunk from under the view: throw a TypeError.
  if (IsViewOutOfBounds(viewRecord)) throw outOfBoundsError(obj);
  // 6. Work out how many bytes the view covers, which may follow the buffer's length.
  const size = GetViewByteLength(viewRecord);
  // 7. Return that number of bytes.
  return size;
}

/**
 * Where in its buffer the view starts.
 * @spec 25.3.4.3 https://tc39.es/ecma262/#sec-get-dataview.prototype.byteoffset
 */
function get_DataView_prototype_byteOffset(thisValue: Value): number {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a DataView.
  RequireInternalSlot(obj, DataViewKind);
  // 4. Read the buffer's length once.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst');
  // 5. The buffer is detached or has shrunk from under the view: throw a TypeError.
  if (IsViewOutOfBounds(viewRecord)) throw outOfBoundsError(obj);
  // 6. Take the offset that the view was made with.
  const offset = obj.data.byteOffset;
  // 7. Return that offset.
  return offset;
}
