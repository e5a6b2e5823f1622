// The methods that read and write one element of each type.
import { GetViewValue, SetViewValue, type Value } from '../../../abstract-ops/index.ts';

/**
 * Reads a signed 64-bit integer.
 * @spec 25.3.4.5 https://tc39.es/ecma262/#sec-dataview.prototype.getbigint64
 */
export function DataView_prototype_getBigInt64(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. Read a signed 64-bit integer at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'bigint64');
}

/**
 * Reads an unsigned 64-bit integer.
 * @spec 25.3.4.6 https://tc39.es/ecma262/#sec-dataview.prototype.getbiguint64
 */
export function DataView_prototype_getBigUint64(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. Read an unsigned 64-bit integer at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'biguint64');
}

/**
 * Reads a half-precision number.
 * @spec 25.3.4.7 https://tc39.es/ecma262/#sec-dataview.prototype.getfloat16
 */
export function DataView_prototype_getFloat16(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Read a half-precision number at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'float16');
}

/**
 * Reads a single-precision number.
 * @spec 25.3.4.8 https://tc39.es/ecma262/#sec-dataview.prototype.getfloat32
 */
export function DataView_prototype_getFloat32(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Read a single-precision number at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'float32');
}

/**
 * Reads a double-precision number.
 * @spec 25.3.4.9 https://tc39.es/ecma262/#sec-dataview.prototype.getfloat64
 */
export function DataView_prototype_getFloat64(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Read a double-precision number at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'float64');
}

/**
 * Reads a signed byte.
 * @spec 25.3.4.10 https://tc39.es/ecma262/#sec-dataview.prototype.getint8
 */
export function DataView_prototype_getInt8(thisValue: Value, byteOffset: Value): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. Read a signed byte at the offset.
  return GetViewValue(view, byteOffset, true, 'int8');
}

/**
 * Reads a signed 16-bit integer.
 * @spec 25.3.4.11 https://tc39.es/ecma262/#sec-dataview.prototype.getint16
 */
export function DataView_prototype_getInt16(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Read a signed 16-bit integer at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'int16');
}

/**
 * Reads a signed 32-bit integer.
 * @spec 25.3.4.12 https://tc39.es/ecma262/#sec-dataview.prototype.getint32
 */
export function DataView_prototype_getInt32(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Read a signed 32-bit integer at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'int32');
}

/**
 * Reads an unsigned byte.
 * @spec 25.3.4.13 https://tc39.es/ecma262/#sec-dataview.prototype.getuint8
 */
export function DataView_prototype_getUint8(thisValue: Value, byteOffset: Value): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. Read an unsigned byte at the offset.
  return GetViewValue(view, byteOffset, true, 'uint8');
}

/**
 * Reads an unsigned 16-bit integer.
 * @spec 25.3.4.14 https://tc39.es/ecma262/#sec-dataview.prototype.getuint16
 */
export function DataView_prototype_getUint16(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Read an unsigned 16-bit integer at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'uint16');
}

/**
 * Reads an unsigned 32-bit integer.
 * @spec 25.3.4.15 https://tc39.es/ecma262/#sec-dataview.prototype.getuint32
 */
export function DataView_prototype_getUint32(
  thisValue: Value,
  byteOffset: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Read an unsigned 32-bit integer at the offset.
  return GetViewValue(view, byteOffset, littleEndian, 'uint32');
}

/**
 * Writes a signed 64-bit integer.
 * @spec 25.3.4.16 https://tc39.es/ecma262/#sec-dataview.prototype.setbigint64
 */
export function DataView_prototype_setBigInt64(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. Write the value as a signed 64-bit integer at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'bigint64', value);
}

/**
 * Writes an unsigned 64-bit integer.
 * @spec 25.3.4.17 https://tc39.es/ecma262/#sec-dataview.prototype.setbiguint64
 */
export function DataView_prototype_setBigUint64(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. Write the value as an unsigned 64-bit integer at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'biguint64', value);
}

/**
 * Writes a half-precision number.
 * @spec 25.3.4.18 https://tc39.es/ecma262/#sec-dataview.prototype.setfloat16
 */
export function DataView_prototype_setFloat16(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Write the value as a half-precision number at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'float16', value);
}

/**
 * Writes a single-precision number.
 * @spec 25.3.4.19 https://tc39.es/ecma262/#sec-dataview.prototype.setfloat32
 */
export function DataView_prototype_setFloat32(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Write the value as a single-precision number at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'float32', value);
}

/**
 * Writes a double-precision number.
 * @spec 25.3.4.20 https://tc39.es/ecma262/#sec-dataview.prototype.setfloat64
 */
export function DataView_prototype_setFloat64(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Write the value as a double-precision number at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'float64', value);
}

/**
 * Writes a signed byte.
 * @spec 25.3.4.21 https://tc39.es/ecma262/#sec-dataview.prototype.setint8
 */
export function DataView_prototype_setInt8(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. Write the value as a signed byte at the offset.
  return SetViewValue(view, byteOffset, true, 'int8', value);
}

/**
 * Writes a signed 16-bit integer.
 * @spec 25.3.4.22 https://tc39.es/ecma262/#sec-dataview.prototype.setint16
 */
export function DataView_prototype_setInt16(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Write the value as a signed 16-bit integer at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'int16', value);
}

/**
 * Writes a signed 32-bit integer.
 * @spec 25.3.4.23 https://tc39.es/ecma262/#sec-dataview.prototype.setint32
 */
export function DataView_prototype_setInt32(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Write the value as a signed 32-bit integer at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'int32', value);
}

/**
 * Writes an unsigned byte.
 * @spec 25.3.4.24 https://tc39.es/ecma262/#sec-dataview.prototype.setuint8
 */
export function DataView_prototype_setUint8(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. Write the value as an unsigned byte at the offset.
  return SetViewValue(view, byteOffset, true, 'uint8', value);
}

/**
 * Writes an unsigned 16-bit integer.
 * @spec 25.3.4.25 https://tc39.es/ecma262/#sec-dataview.prototype.setuint16
 */
export function DataView_prototype_setUint16(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Write the value as an unsigned 16-bit integer at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'uint16', value);
}

/**
 * Writes an unsigned 32-bit integer.
 * @spec 25.3.4.26 https://tc39.es/ecma262/#sec-dataview.prototype.setuint32
 */
export function DataView_prototype_setUint32(
  thisValue: Value,
  byteOffset: Value,
  value: Value,
  littleEndian: Value,
): Value {
  // 1. Take the value that the method was called on.
  const view = thisValue;
  // 2. No byte order was given: use big-endian.
  if (littleEndian === undefined) littleEndian = false;
  // 3. Write the value as an unsigned 32-bit integer at the offset.
  return SetViewValue(view, byteOffset, littleEndian, 'uint32', value);
}
