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
  GetViewValue,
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
  SetViewValue,
  ToIndex,
  toStringTag,
  type Value,
  viewRangeError,
} from '../../../abstract-ops/index.ts';
import { newRequiredError } from '../argument-checks.ts';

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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('DataView');
  // 2. Shared or not.
  RequireInternalSlot(buffer, ArrayBufferKind);
  // 3. Can resize or detach the buffer.
  const offset = ToIndex(byteOffset);
  // 4. So this check comes after it.
  if (IsDetachedBuffer(buffer)) throw detachedBufferError();
  // 5. As it is now.
  let bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  // 6. A view may start at the very end.
  if (offset > bufferByteLength) throw viewRangeError(offset, bufferByteLength);
  let viewByteLength: number | 'auto';
  if (byteLength === undefined) {
    // 7-8.b.i. Up to the end of the buffer, wherever that moves.
    viewByteLength = IsFixedLengthArrayBuffer(buffer) ? bufferByteLength - offset : 'auto';
  } else {
    // 9.a. Can change the buffer again.
    viewByteLength = ToIndex(byteLength);
    // 9.b. Yet this compares with the length from before.
    if (offset + viewByteLength > bufferByteLength)
      throw viewRangeError(offset + viewByteLength, bufferByteLength);
  }
  // 10. The last point at which guest code can run.
  const slots = { viewedArrayBuffer: buffer, byteLength: viewByteLength, byteOffset: offset };
  const obj = OrdinaryCreateFromConstructor(newTarget, '%DataView.prototype%', DataViewKind, slots);
  // 11. So everything is checked once more.
  if (IsDetachedBuffer(buffer)) throw detachedBufferError();
  // 12. It may have shrunk.
  bufferByteLength = ArrayBufferByteLength(buffer, 'seq-cst');
  // 13-14.a. Both ends must still be inside.
  const end = viewByteLength === 'auto' ? offset : offset + viewByteLength;
  if (end > bufferByteLength) throw viewRangeError(end, bufferByteLength);
  // 15-18. The slots were filled in step 10.
  return obj;
}

/**
 * The buffer behind the view.
 * @spec 25.3.4.1 https://tc39.es/ecma262/#sec-get-dataview.prototype.buffer
 */
function get_DataView_prototype_buffer(obj: Value): Value {
  // 1-2. DataViews only.
  RequireInternalSlot(obj, DataViewKind);
  // 4-5. Even if it is detached.
  return obj.data.viewedArrayBuffer;
}

/**
 * How many bytes the view covers.
 * @spec 25.3.4.2 https://tc39.es/ecma262/#sec-get-dataview.prototype.bytelength
 */
function get_DataView_prototype_byteLength(obj: Value): number {
  // 1-2. DataViews only.
  RequireInternalSlot(obj, DataViewKind);
  // 4. One look at the buffer.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst');
  // 5. A typed array would answer 0.
  if (IsViewOutOfBounds(viewRecord)) throw outOfBoundsError(obj);
  // 6-7. It may follow the buffer's length.
  return GetViewByteLength(viewRecord);
}

/**
 * Where in its buffer the view starts.
 * @spec 25.3.4.3 https://tc39.es/ecma262/#sec-get-dataview.prototype.byteoffset
 */
function get_DataView_prototype_byteOffset(obj: Value): number {
  // 1-2. DataViews only.
  RequireInternalSlot(obj, DataViewKind);
  // 4. One look at the buffer.
  const viewRecord = MakeDataViewWithBufferWitnessRecord(obj, 'seq-cst');
  // 5. A typed array would answer 0.
  if (IsViewOutOfBounds(viewRecord)) throw outOfBoundsError(obj);
  // 6-7. As it was made.
  return obj.data.byteOffset;
}

/**
 * Reads a signed 64-bit integer.
 * @spec 25.3.4.5 https://tc39.es/ecma262/#sec-dataview.prototype.getbigint64
 */
function DataView_prototype_getBigInt64(
  view: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1-2. As a BigInt.
  return GetViewValue(view, byteOffset, littleEndian, 'bigint64');
}

/**
 * Reads an unsigned 64-bit integer.
 * @spec 25.3.4.6 https://tc39.es/ecma262/#sec-dataview.prototype.getbiguint64
 */
function DataView_prototype_getBigUint64(
  view: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1-2. As a BigInt, never negative.
  return GetViewValue(view, byteOffset, littleEndian, 'biguint64');
}

/**
 * Reads a half-precision number.
 * @spec 25.3.4.7 https://tc39.es/ecma262/#sec-dataview.prototype.getfloat16
 */
function DataView_prototype_getFloat16(view: Value, byteOffset: Value, littleEndian: Value): Value {
  // 1-3. Widened exactly.
  return GetViewValue(view, byteOffset, littleEndian, 'float16');
}

/**
 * Reads a single-precision number.
 * @spec 25.3.4.8 https://tc39.es/ecma262/#sec-dataview.prototype.getfloat32
 */
function DataView_prototype_getFloat32(view: Value, byteOffset: Value, littleEndian: Value): Value {
  // 1-3. Widened exactly.
  return GetViewValue(view, byteOffset, littleEndian, 'float32');
}

/**
 * Reads a double-precision number.
 * @spec 25.3.4.9 https://tc39.es/ecma262/#sec-dataview.prototype.getfloat64
 */
function DataView_prototype_getFloat64(view: Value, byteOffset: Value, littleEndian: Value): Value {
  // 1-3. The format of a Number itself.
  return GetViewValue(view, byteOffset, littleEndian, 'float64');
}

/**
 * Reads a signed byte.
 * @spec 25.3.4.10 https://tc39.es/ecma262/#sec-dataview.prototype.getint8
 */
function DataView_prototype_getInt8(view: Value, byteOffset: Value): Value {
  // 1-2. One byte has no order.
  return GetViewValue(view, byteOffset, true, 'int8');
}

/**
 * Reads a signed 16-bit integer.
 * @spec 25.3.4.11 https://tc39.es/ecma262/#sec-dataview.prototype.getint16
 */
function DataView_prototype_getInt16(view: Value, byteOffset: Value, littleEndian: Value): Value {
  // 1-3. From -32,768 to 32,767.
  return GetViewValue(view, byteOffset, littleEndian, 'int16');
}

/**
 * Reads a signed 32-bit integer.
 * @spec 25.3.4.12 https://tc39.es/ecma262/#sec-dataview.prototype.getint32
 */
function DataView_prototype_getInt32(view: Value, byteOffset: Value, littleEndian: Value): Value {
  // 1-3. The range of `x | 0`.
  return GetViewValue(view, byteOffset, littleEndian, 'int32');
}

/**
 * Reads an unsigned byte.
 * @spec 25.3.4.13 https://tc39.es/ecma262/#sec-dataview.prototype.getuint8
 */
function DataView_prototype_getUint8(view: Value, byteOffset: Value): Value {
  // 1-2. One byte has no order.
  return GetViewValue(view, byteOffset, true, 'uint8');
}

/**
 * Reads an unsigned 16-bit integer.
 * @spec 25.3.4.14 https://tc39.es/ecma262/#sec-dataview.prototype.getuint16
 */
function DataView_prototype_getUint16(view: Value, byteOffset: Value, littleEndian: Value): Value {
  // 1-3. From 0 to 65,535.
  return GetViewValue(view, byteOffset, littleEndian, 'uint16');
}

/**
 * Reads an unsigned 32-bit integer.
 * @spec 25.3.4.15 https://tc39.es/ecma262/#sec-dataview.prototype.getuint32
 */
function DataView_prototype_getUint32(view: Value, byteOffset: Value, littleEndian: Value): Value {
  // 1-3. The range of `x >>> 0`.
  return GetViewValue(view, byteOffset, littleEndian, 'uint32');
}

/**
 * Writes a signed 64-bit integer.
 * @spec 25.3.4.16 https://tc39.es/ecma262/#sec-dataview.prototype.setbigint64
 */
function DataView_prototype_setBigInt64(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-2. A Number is refused.
  return SetViewValue(view, byteOffset, littleEndian, 'bigint64', value);
}

/**
 * Writes an unsigned 64-bit integer.
 * @spec 25.3.4.17 https://tc39.es/ecma262/#sec-dataview.prototype.setbiguint64
 */
function DataView_prototype_setBigUint64(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-2. A negative BigInt wraps around.
  return SetViewValue(view, byteOffset, littleEndian, 'biguint64', value);
}

/**
 * Writes a half-precision number.
 * @spec 25.3.4.18 https://tc39.es/ecma262/#sec-dataview.prototype.setfloat16
 */
function DataView_prototype_setFloat16(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-3. Rounded to the nearest, ties to even.
  return SetViewValue(view, byteOffset, littleEndian, 'float16', value);
}

/**
 * Writes a single-precision number.
 * @spec 25.3.4.19 https://tc39.es/ecma262/#sec-dataview.prototype.setfloat32
 */
function DataView_prototype_setFloat32(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-3. Rounded as by Math.fround.
  return SetViewValue(view, byteOffset, littleEndian, 'float32', value);
}

/**
 * Writes a double-precision number.
 * @spec 25.3.4.20 https://tc39.es/ecma262/#sec-dataview.prototype.setfloat64
 */
function DataView_prototype_setFloat64(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-3. Nothing is lost.
  return SetViewValue(view, byteOffset, littleEndian, 'float64', value);
}

/**
 * Writes a signed byte.
 * @spec 25.3.4.21 https://tc39.es/ecma262/#sec-dataview.prototype.setint8
 */
function DataView_prototype_setInt8(view: Value, byteOffset: Value, value: Value): Value {
  // 1-2. Only the low 8 bits are kept.
  return SetViewValue(view, byteOffset, true, 'int8', value);
}

/**
 * Writes a signed 16-bit integer.
 * @spec 25.3.4.22 https://tc39.es/ecma262/#sec-dataview.prototype.setint16
 */
function DataView_prototype_setInt16(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-3. Only the low 16 bits are kept.
  return SetViewValue(view, byteOffset, littleEndian, 'int16', value);
}

/**
 * Writes a signed 32-bit integer.
 * @spec 25.3.4.23 https://tc39.es/ecma262/#sec-dataview.prototype.setint32
 */
function DataView_prototype_setInt32(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-3. Only the low 32 bits are kept.
  return SetViewValue(view, byteOffset, littleEndian, 'int32', value);
}

/**
 * Writes an unsigned byte.
 * @spec 25.3.4.24 https://tc39.es/ecma262/#sec-dataview.prototype.setuint8
 */
function DataView_prototype_setUint8(view: Value, byteOffset: Value, value: Value): Value {
  // 1-2. Wrapped, not clamped.
  return SetViewValue(view, byteOffset, true, 'uint8', value);
}

/**
 * Writes an unsigned 16-bit integer.
 * @spec 25.3.4.25 https://tc39.es/ecma262/#sec-dataview.prototype.setuint16
 */
function DataView_prototype_setUint16(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-3. The same bytes as setInt16 writes.
  return SetViewValue(view, byteOffset, littleEndian, 'uint16', value);
}

/**
 * Writes an unsigned 32-bit integer.
 * @spec 25.3.4.26 https://tc39.es/ecma262/#sec-dataview.prototype.setuint32
 */
function DataView_prototype_setUint32(
  view: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1-3. The same bytes as setInt32 writes.
  return SetViewValue(view, byteOffset, littleEndian, 'uint32', value);
}
