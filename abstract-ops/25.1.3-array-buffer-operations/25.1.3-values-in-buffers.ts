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
import { float16FromBits, float16ToBits } from '../float16.ts';
import {
  loadCell,
  modifyCell,
  readBytes,
  readNumeric,
  storeCell,
  writeNumeric,
} from '../storage/block-access.ts';
import type { ArrayBufferObject, MemoryOrder } from './25.1.3-buffers.ts';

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
  // 1-2. Clamping makes no difference to reading.
  return ['uint8', 'uint8clamped', 'uint16', 'uint32', 'biguint64'].includes(type);
}

/**
 * Whether a type holds Numbers that wrap around.
 * @spec 25.1.3.11 https://tc39.es/ecma262/#sec-isunclampedintegerelementtype
 */
export function IsUnclampedIntegerElementType(type: ElementType): boolean {
  // 1-2. With the BigInt types, these are what Atomics works on.
  return ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32'].includes(type);
}

/**
 * Whether a type's elements are BigInts.
 * @spec 25.1.3.12 https://tc39.es/ecma262/#sec-isbigintelementtype
 */
export function IsBigIntElementType(type: ElementType): boolean {
  // 1-2. A Number cannot hold 64 bits.
  return type === 'bigint64' || type === 'biguint64';
}

/**
 * Whether a racing access must see all of an element's bytes from one write.
 * @spec 25.1.3.13 https://tc39.es/ecma262/#sec-isnotearconfiguration
 */
export function IsNoTearConfiguration(type: ElementType, order: MemoryOrder): boolean {
  // 1. Any processor moves 32 bits at once.
  if (IsUnclampedIntegerElementType(type)) return true;
  // 2-3. For 64 bits that may take a lock, so only Atomics promises it.
  return IsBigIntElementType(type) && order === 'seq-cst';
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
  // 1. From 1 to 8.
  const elementSize = ELEMENT_TYPES[type].size;
  // 2. Gather them into one integer, which settles their order.
  const lowFirst = isLittleEndian ? rawBytes : rawBytes.toReversed();
  const bits = lowFirst.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  // 3-3.c. Half precision is decoded by hand.
  if (type === 'float16') return float16FromBits(Number(bits));
  scratch.setBigUint64(0, bits, true);
  // 4-4.c. Widening is exact.
  if (type === 'float32') return scratch.getFloat32(0, true);
  // 5-5.c. The host treats all of the NaN patterns as one value.
  if (type === 'float64') return scratch.getFloat64(0, true);
  // 6-7.a. The top bit is either a digit or the sign.
  const intValue = IsUnsignedElementType(type) ? bits : BigInt.asIntN(elementSize * 8, bits);
  // 8-9. Up to 32 bits, a Number is exact.
  return IsBigIntElementType(type) ? intValue : Number(intValue);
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
  // 1. From 1 to 8.
  const elementSize = ELEMENT_TYPES[type].size;
  // 2-5. A DataView's accesses need not be aligned, so they may tear.
  const noTear = isTypedArray && IsNoTearConfiguration(type, order);
  // 6-11. An atomic load is at least as strongly ordered as was asked for.
  return noTear
    ? loadCell(block, byteIndex, elementSize)
    : readBytes(block, byteIndex, elementSize);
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
  isLittleEndian: boolean = LITTLE_ENDIAN,
): number | bigint {
  // 3. Not detached.
  const block = arrayBuffer.data.block!;
  // Fast path: with no other agent to race, the host can decode in place.
  if (agent.fastPaths && !block.isShared)
    return readNumeric(block, byteIndex, type, isLittleEndian);
  // 4. From 1 to 8.
  const elementSize = ELEMENT_TYPES[type].size;
  // 5-6.a. The order matters only in shared memory.
  const rawValue = IsSharedArrayBuffer(arrayBuffer)
    ? GetRawBytesFromSharedBlock(block, byteIndex, type, isTypedArray, order)
    : readBytes(block, byteIndex, elementSize);
  // 8-9. Only a DataView chooses the byte order.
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
  if (type === 'float16') {
    // 1-1.a. Rounded once, straight from the double.
    scratch.setUint16(0, float16ToBits(value as number), true);
  } else if (type === 'float32') {
    // 2-2.a. Too large a value becomes an infinity.
    scratch.setFloat32(0, value as number, true);
  } else if (type === 'float64') {
    // 3-3.a. Nothing is lost.
    scratch.setFloat64(0, value as number, true);
  } else {
    // 4.a-4.c. Bring it into the type's range.
    const intValue = BigInt(conversionOperations[type](value));
    // 4.d-4.e.i. The low bytes of a wide two's complement number are the narrow one.
    scratch.setBigUint64(0, intValue, true);
  }
  const rawBytes: ByteList = [];
  for (let i = 0; i < ELEMENT_TYPES[type].size; i++) rawBytes.push(scratch.getUint8(i));
  // 5-6. So far the low byte is first.
  return isLittleEndian ? rawBytes : rawBytes.reverse();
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
  isLittleEndian: boolean = LITTLE_ENDIAN,
): void {
  // 4. Not detached.
  const block = arrayBuffer.data.block!;
  // Fast path: with no other agent to race, the host can encode in place.
  if (agent.fastPaths && !block.isShared)
    return writeNumeric(block, byteIndex, type, value, isLittleEndian);
  // 5-8. Only a DataView chooses the byte order.
  const rawBytes = NumericToRawBytes(type, value, isLittleEndian);
  if (IsSharedArrayBuffer(arrayBuffer) && isTypedArray && IsNoTearConfiguration(type, order)) {
    // 9-9.d. Other agents must see all of it or none.
    storeCell(block, byteIndex, rawBytes);
  } else {
    // 10-11. Nobody is watching, or tearing is allowed.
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
  // 4. Not detached.
  const block = arrayBuffer.data.block!;
  // 5. From 1 to 8.
  const elementSize = ELEMENT_TYPES[type].size;
  // 6-8. The operand wraps to the element's width first.
  const rawBytes = NumericToRawBytes(type, value, LITTLE_ENDIAN);
  let rawBytesRead: ByteList;
  if (IsSharedArrayBuffer(arrayBuffer)) {
    // 9-9.g. Tried again if another agent gets in between.
    rawBytesRead = modifyCell(block, byteIndex, elementSize, (oldBytes) => op(oldBytes, rawBytes));
  } else {
    // 10.a. Here nothing can get in between.
    rawBytesRead = readBytes(block, byteIndex, elementSize);
    // 10.b-10.c. So a plain write will do.
    block.bytes.set(op(rawBytesRead, rawBytes), byteIndex);
  }
  // 11. From before the change.
  return RawBytesToNumeric(type, rawBytesRead, LITTLE_ENDIAN);
}
