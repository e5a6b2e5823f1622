import type { Value } from '../6.1-language-types.ts';
import type { DataBlock } from '../6.2.9-data-blocks.ts';
import {
  ToBigInt64,
  ToBigUint64,
  ToInt16,
  ToInt32,
  ToInt8,
  ToUint16,
  ToUint32,
  ToUint8,
  ToUint8Clamp,
} from '../7.1-type-conversion.ts';
import { agent } from '../9.6-agents.ts';
import { ELEMENT_TYPES, type ElementType, LITTLE_ENDIAN } from '../23.2-element-types.ts';
import { IsSharedArrayBuffer } from '../25.2.2-shared-array-buffer-operations.ts';
import { Assert } from '../assert.ts';
import { float16FromBits, float16ToBits } from '../float16.ts';
import {
  loadCell,
  modifyCell,
  readBytes,
  readNumeric,
  storeCell,
  writeNumeric,
} from '../storage/block-access.ts';
import { type ArrayBufferObject, IsDetachedBuffer, type MemoryOrder } from './25.1.3-buffers.ts';

/** The bytes of one element. */
export type ByteList = number[];

/** Combines the bytes that are in memory with those of an operand. */
export type ModifyOp = (oldBytes: ByteList, newBytes: ByteList) => ByteList;

/** Where the host converts between floating-point values and their bits. */
const scratch = new DataView(new ArrayBuffer(8));

/**
 * Whether a type's integers have no sign.
 * @spec 25.1.3.10 https://tc39.es/ecma262/#sec-isunsignedelementtype
 */
export function IsUnsignedElementType(type: ElementType): boolean {
  // 1. The type holds integers with no sign: return true.
  if (['uint8', 'uint8clamped', 'uint16', 'uint32', 'biguint64'].includes(type)) return true;
  // 2. The type has a sign: return false.
  return false;
}

/**
 * Whether a type holds Numbers that wrap around.
 * @spec 25.1.3.11 https://tc39.es/ecma262/#sec-isunclampedintegerelementtype
 */
export function IsUnclampedIntegerElementType(type: ElementType): boolean {
  // 1. The type holds integers of up to 32 bits that wrap around: return true.
  if (['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32'].includes(type)) return true;
  // 2. The type is clamped, floating-point or of BigInts: return false.
  return false;
}

/**
 * Whether a type's elements are BigInts.
 * @spec 25.1.3.12 https://tc39.es/ecma262/#sec-isbigintelementtype
 */
export function IsBigIntElementType(type: ElementType): boolean {
  // 1. The type holds 64-bit integers, which need BigInts: return true.
  if (type === 'bigint64' || type === 'biguint64') return true;
  // 2. The type holds Numbers: return false.
  return false;
}

/**
 * Whether a racing access must see all of an element's bytes from one write.
 * @spec 25.1.3.13 https://tc39.es/ecma262/#sec-isnotearconfiguration
 */
export function IsNoTearConfiguration(type: ElementType, order: MemoryOrder): boolean {
  // 1. The element is an integer of up to 32 bits, which any processor moves at once: return true.
  if (IsUnclampedIntegerElementType(type)) return true;
  // 2. The element is a 64-bit integer and the access is atomic: return true.
  if (IsBigIntElementType(type) && order === 'seq-cst') return true;
  // 3. Another agent may see the access half done: return false.
  return false;
}

/**
 * Decodes the bytes of one element.
 * @spec 25.1.3.14 https://tc39.es/ecma262/#sec-rawbytestonumeric
 */
export function RawBytesToNumeric(
  type: ElementType,
  rawBytes: ByteList,
  isLittleEndian: boolean,
): number | bigint {
  // 1. Look up how many bytes an element of this type takes.
  const elementSize = ELEMENT_TYPES[type].size;
  // 2. The bytes are big-endian: reverse them, so that the low byte is first.
  if (!isLittleEndian) rawBytes = rawBytes.toReversed();
  const bits = rawBytes.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  scratch.setBigUint64(0, bits, true);
  // 3. The element is a half-precision float.
  if (type === 'float16') {
    // 3.a. Decode its sign, exponent and fraction.
    const value = float16FromBits(Number(bits));
    // 3.b. The bits are one of the many NaN patterns: return the one NaN.
    if (Number.isNaN(value)) return NaN;
    // 3.c. Return the value, which a Number holds exactly.
    return value;
  }
  // 4. The element is a single-precision float.
  if (type === 'float32') {
    // 4.a. Decode its sign, exponent and fraction.
    const value = scratch.getFloat32(0, true);
    // 4.b. The bits are one of the many NaN patterns: return the one NaN.
    if (Number.isNaN(value)) return NaN;
    // 4.c. Return the value, which a Number holds exactly.
    return value;
  }
  // 5. The element is a double-precision float.
  if (type === 'float64') {
    // 5.a. Decode its sign, exponent and fraction.
    const value = scratch.getFloat64(0, true);
    // 5.b. The bits are one of the many NaN patterns: return the one NaN.
    if (Number.isNaN(value)) return NaN;
    // 5.c. Return the value, which a Number holds exactly.
    return value;
  }
  let intValue: bigint;
  // 6-6.a. The type has no sign: read every bit as a digit.
  if (IsUnsignedElementType(type)) intValue = bits;
  // 7.a. Read the bits in two's complement, where the top one makes the value negative.
  else intValue = BigInt.asIntN(elementSize * 8, bits);
  // 8. The type is a 64-bit integer: return a BigInt.
  if (IsBigIntElementType(type)) return intValue;
  // 9. Return the integer as a Number.
  return Number(intValue);
}

/**
 * Reads one element's bytes from memory that other agents may be writing.
 * @spec 25.1.3.15 https://tc39.es/ecma262/#sec-getrawbytesfromsharedblock
 */
export function GetRawBytesFromSharedBlock(
  block: DataBlock,
  byteIndex: number,
  type: ElementType,
  isTypedArray: boolean,
  order: MemoryOrder,
): ByteList {
  // 1. Look up how many bytes an element of this type takes.
  const elementSize = ELEMENT_TYPES[type].size;
  // 2-4. Host: its memory orders the accesses of agents, so no record of events is kept.
  let noTear = false;
  // 5. This is a typed array's access of a kind that other agents must not see half done.
  if (isTypedArray && IsNoTearConfiguration(type, order)) noTear = true;
  // 6. Read the bytes, with an atomic load if they must all come from one write.
  const rawValue = noTear
    ? loadCell(block, byteIndex, elementSize)
    : readBytes(block, byteIndex, elementSize);
  // 8-10. Host: its memory decides which write this read has seen.
  // 11. Return the bytes.
  return rawValue;
}

/**
 * Reads one element from a buffer. The caller has checked the bounds.
 * @spec 25.1.3.16 https://tc39.es/ecma262/#sec-getvaluefrombuffer
 */
export function GetValueFromBuffer(
  arrayBuffer: ArrayBufferObject,
  byteIndex: number,
  type: ElementType,
  isTypedArray: boolean,
  order: MemoryOrder,
  isLittleEndian?: boolean,
): number | bigint {
  Assert(!IsDetachedBuffer(arrayBuffer));
  // 3. Take the buffer's memory.
  const block = arrayBuffer.data.block!;
  // Fast path: with no other agent to race, the host can decode in place.
  if (agent.fastPaths && !block.isShared)
    return readNumeric(block, byteIndex, type, isLittleEndian ?? LITTLE_ENDIAN);
  // 4. Look up how many bytes an element of this type takes.
  const elementSize = ELEMENT_TYPES[type].size;
  let rawValue: ByteList;
  // 5. The buffer is shared with other agents.
  if (IsSharedArrayBuffer(arrayBuffer)) {
    // 5.b. Read the element's bytes, which another agent may be writing.
    rawValue = GetRawBytesFromSharedBlock(block, byteIndex, type, isTypedArray, order);
  } else {
    // 6.a. Read the element's bytes.
    rawValue = readBytes(block, byteIndex, elementSize);
  }
  Assert(rawValue.length === elementSize);
  // 8. No byte order was given. Only a DataView gives one.
  if (isLittleEndian === undefined) {
    // 8.a-8.b. Use this machine's byte order.
    isLittleEndian = LITTLE_ENDIAN;
  }
  // 9. Decode the bytes as a value of the element's type.
  return RawBytesToNumeric(type, rawValue, isLittleEndian);
}

/**
 * Encodes a value as the bytes of one element.
 * @spec 25.1.3.17 https://tc39.es/ecma262/#sec-numerictorawbytes
 */
export function NumericToRawBytes(
  type: ElementType,
  value: number | bigint,
  isLittleEndian: boolean,
): ByteList {
  let rawBytes: ByteList;
  // 1-1.a. The type is a half-precision float: round once, straight from the double, to two bytes.
  if (type === 'float16') {
    scratch.setUint16(0, float16ToBits(value as number), true);
    rawBytes = scratchBytes(2);
  }
  // 2-2.a. The type is a single-precision float: round to four bytes.
  else if (type === 'float32') {
    scratch.setFloat32(0, value as number, true);
    rawBytes = scratchBytes(4);
  }
  // 3-3.a. The type is a double-precision float: take the Number's own eight bytes.
  else if (type === 'float64') {
    scratch.setFloat64(0, value as number, true);
    rawBytes = scratchBytes(8);
  } else {
    // 4.a. Look up how many bytes an element of this type takes.
    const elementSize = ELEMENT_TYPES[type].size;
    // 4.b. Look up the conversion for this integer type.
    const conversionOperation = conversionOperations[type];
    // 4.c. Wrap or clamp the value into the type's range.
    const intValue = BigInt(conversionOperation(value));
    // 4.d-4.d.i. The integer is not negative: write it in plain binary.
    if (intValue >= 0n) scratch.setBigUint64(0, intValue, true);
    // 4.e.i. Write the negative integer in two's complement.
    else scratch.setBigInt64(0, intValue, true);
    rawBytes = scratchBytes(elementSize);
  }
  // 5. Big-endian order is wanted: reverse the bytes, so that the high byte is first.
  if (!isLittleEndian) rawBytes.reverse();
  // 6. Return the bytes.
  return rawBytes;
}

/** The low bytes of what was last written to `scratch`. */
function scratchBytes(count: number): ByteList {
  const bytes: ByteList = [];
  for (let i = 0; i < count; i++) bytes.push(scratch.getUint8(i));
  return bytes;
}

/** One more column of the spec's table. Each is wrapped because its module may not have loaded yet. */
const conversionOperations = {
  int8: (value: Value) => ToInt8(value),
  uint8: (value: Value) => ToUint8(value),
  uint8clamped: (value: Value) => ToUint8Clamp(value),
  int16: (value: Value) => ToInt16(value),
  uint16: (value: Value) => ToUint16(value),
  int32: (value: Value) => ToInt32(value),
  uint32: (value: Value) => ToUint32(value),
  bigint64: (value: Value) => ToBigInt64(value),
  biguint64: (value: Value) => ToBigUint64(value),
};

/**
 * Writes one element to a buffer. The caller has checked the bounds.
 * @spec 25.1.3.18 https://tc39.es/ecma262/#sec-setvalueinbuffer
 */
export function SetValueInBuffer(
  arrayBuffer: ArrayBufferObject,
  byteIndex: number,
  type: ElementType,
  value: number | bigint,
  isTypedArray: boolean,
  order: MemoryOrder,
  isLittleEndian?: boolean,
): void {
  Assert(!IsDetachedBuffer(arrayBuffer));
  // 4. Take the buffer's memory.
  const block = arrayBuffer.data.block!;
  // Fast path: with no other agent to race, the host can encode in place.
  if (agent.fastPaths && !block.isShared)
    return writeNumeric(block, byteIndex, type, value, isLittleEndian ?? LITTLE_ENDIAN);
  // 5-6. Host: the element's size and the agent serve only to describe the write to its memory.
  // 7-7.a. No byte order was given: use this machine's. Only a DataView gives one.
  if (isLittleEndian === undefined) isLittleEndian = LITTLE_ENDIAN;
  // 8. Encode the value as bytes.
  const rawBytes = NumericToRawBytes(type, value, isLittleEndian);
  // 9. The buffer is shared with other agents.
  if (IsSharedArrayBuffer(arrayBuffer)) {
    // 9.a-9.b. Host: its memory orders the accesses of agents, so no record of events is kept.
    let noTear = false;
    // 9.c. This is a typed array's access of a kind that other agents must not see half done.
    if (isTypedArray && IsNoTearConfiguration(type, order)) noTear = true;
    // 9.d. Write the bytes, with an atomic store if others must see all of them or none.
    if (noTear) storeCell(block, byteIndex, rawBytes);
    else block.bytes.set(rawBytes, byteIndex);
  } else {
    // 10.a. Write the bytes into the buffer.
    block.bytes.set(rawBytes, byteIndex);
  }
}

/**
 * Updates one element in a single indivisible step, and gives its old value.
 * @spec 25.1.3.19 https://tc39.es/ecma262/#sec-getmodifysetvalueinbuffer
 */
export function GetModifySetValueInBuffer(
  arrayBuffer: ArrayBufferObject,
  byteIndex: number,
  type: ElementType,
  value: number | bigint,
  op: ModifyOp,
): number | bigint {
  Assert(!IsDetachedBuffer(arrayBuffer));
  // 4. Take the buffer's memory.
  const block = arrayBuffer.data.block!;
  // 5. Look up how many bytes an element of this type takes.
  const elementSize = ELEMENT_TYPES[type].size;
  // 6-7. Use this machine's byte order.
  const isLittleEndian = LITTLE_ENDIAN;
  // 8. Encode the operand as bytes, which wraps it to the element's width.
  const rawBytes = NumericToRawBytes(type, value, isLittleEndian);
  let rawBytesRead: ByteList;
  // 9. The buffer is shared with other agents.
  if (IsSharedArrayBuffer(arrayBuffer)) {
    // 9.a-9.b. Host: its memory orders the accesses of agents, so no record of events is kept.
    // 9.c. Read the old bytes and write the new in one atomic step, trying again if another agent gets in between.
    rawBytesRead = modifyCell(block, byteIndex, elementSize, (oldBytes) => op(oldBytes, rawBytes));
    // 9.e-9.g. Host: its memory places the update among the accesses of other agents.
  } else {
    // 10.a. Read the element's old bytes.
    rawBytesRead = readBytes(block, byteIndex, elementSize);
    // 10.b. Combine them with the operand's.
    const rawBytesModified = op(rawBytesRead, rawBytes);
    // 10.c. Write the result back. No other agent can get in between.
    block.bytes.set(rawBytesModified, byteIndex);
  }
  // 11. Return the value that the element had before.
  return RawBytesToNumeric(type, rawBytesRead, isLittleEndian);
}
