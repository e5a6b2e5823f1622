// Reading and writing the memory of a data block: as bytes, as numbers, or atomically.
import type { DataBlock } from '../6.2.9-data-blocks.ts';
import { ToUint8Clamp } from '../7.1-type-conversion.ts';
import type { ElementType } from '../23.2-element-types.ts';
import type { ByteList } from '../25.1.3-array-buffer-operations/25.1.3-values-in-buffers.ts';
import { float16FromBits, float16ToBits } from '../float16.ts';

export function readBytes(block: DataBlock, byteIndex: number, size: number): ByteList {
  const bytes: ByteList = [];
  for (let i = 0; i < size; i++) bytes.push(block.bytes[byteIndex + i]);
  return bytes;
}

export function readNumeric(
  { dataView }: DataBlock,
  byteIndex: number,
  type: ElementType,
  isLittleEndian: boolean,
): number | bigint {
  switch (type) {
    case 'uint8':
    case 'uint8clamped':
      return dataView.getUint8(byteIndex);
    case 'int8':
      return dataView.getInt8(byteIndex);
    case 'uint16':
      return dataView.getUint16(byteIndex, isLittleEndian);
    case 'int16':
      return dataView.getInt16(byteIndex, isLittleEndian);
    case 'uint32':
      return dataView.getUint32(byteIndex, isLittleEndian);
    case 'int32':
      return dataView.getInt32(byteIndex, isLittleEndian);
    case 'float64':
      return dataView.getFloat64(byteIndex, isLittleEndian);
    case 'float32':
      return dataView.getFloat32(byteIndex, isLittleEndian);
    case 'bigint64':
      return dataView.getBigInt64(byteIndex, isLittleEndian);
    case 'biguint64':
      return dataView.getBigUint64(byteIndex, isLittleEndian);
    case 'float16':
      return float16FromBits(dataView.getUint16(byteIndex, isLittleEndian));
  }
}

/** The value must be a BigInt just if the type holds BigInts. Sign makes no difference to a write. */
export function writeNumeric(
  { dataView }: DataBlock,
  byteIndex: number,
  type: ElementType,
  value: number | bigint,
  isLittleEndian: boolean,
): void {
  if (typeof value === 'bigint') return dataView.setBigUint64(byteIndex, value, isLittleEndian);
  switch (type) {
    case 'uint8':
    case 'int8':
      return dataView.setUint8(byteIndex, value);
    case 'uint16':
    case 'int16':
      return dataView.setUint16(byteIndex, value, isLittleEndian);
    case 'uint32':
    case 'int32':
      return dataView.setUint32(byteIndex, value, isLittleEndian);
    case 'float64':
      return dataView.setFloat64(byteIndex, value, isLittleEndian);
    case 'float32':
      return dataView.setFloat32(byteIndex, value, isLittleEndian);
    case 'float16':
      return dataView.setUint16(byteIndex, float16ToBits(value), isLittleEndian);
    case 'uint8clamped':
      return dataView.setUint8(byteIndex, ToUint8Clamp(value));
  }
}

// A cell is an aligned run of 1, 2, 4 or 8 bytes, which the host's Atomics sees as one unsigned
// integer. That integer is only ever passed back to the host, so one type stands for all four.

const CELL_TYPES: Readonly<Record<number, unknown>> = {
  1: Uint8Array,
  2: Uint16Array,
  4: Uint32Array,
  8: BigUint64Array,
};

function cellAt(buffer: ArrayBufferLike, byteIndex: number, size: number): Uint32Array {
  return new (CELL_TYPES[size] as Uint32ArrayConstructor)(buffer, byteIndex, 1);
}

const scratch = new Uint8Array(new ArrayBuffer(8));

function toCellValue(bytes: ByteList): number {
  scratch.set(bytes);
  return cellAt(scratch.buffer, 0, bytes.length)[0];
}

function fromCellValue(value: number, size: number): ByteList {
  cellAt(scratch.buffer, 0, size)[0] = value;
  return Array.from(scratch.subarray(0, size));
}

export function loadCell(block: DataBlock, byteIndex: number, size: number): ByteList {
  return fromCellValue(Atomics.load(cellAt(block.bytes.buffer, byteIndex, size), 0), size);
}

export function storeCell(block: DataBlock, byteIndex: number, bytes: ByteList): void {
  Atomics.store(cellAt(block.bytes.buffer, byteIndex, bytes.length), 0, toCellValue(bytes));
}

/** Replaces the cell's bytes by a function of them, and gives the old ones. */
export function modifyCell(
  block: DataBlock,
  byteIndex: number,
  size: number,
  modify: (oldBytes: ByteList) => ByteList,
): ByteList {
  const cell = cellAt(block.bytes.buffer, byteIndex, size);
  for (;;) {
    const oldValue = Atomics.load(cell, 0);
    const oldBytes = fromCellValue(oldValue, size);
    const newValue = toCellValue(modify(oldBytes));
    if (Atomics.compareExchange(cell, 0, oldValue, newValue) === oldValue) return oldBytes;
  }
}
