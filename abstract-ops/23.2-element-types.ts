import type { IntrinsicName } from './9.3-realms.ts';

export type ElementType =
  | 'int8'
  | 'uint8'
  | 'uint8clamped'
  | 'int16'
  | 'uint16'
  | 'int32'
  | 'uint32'
  | 'bigint64'
  | 'biguint64'
  | 'float16'
  | 'float32'
  | 'float64';

export type TypedArrayName = `${string}Array`;

/** What the code relies on in a host typed array, whichever its type. */
export interface HostElements {
  [index: number]: number | bigint;
  readonly length: number;
  fill(value: number | bigint, start: number, end: number): unknown;
  set(source: ArrayLike<unknown>, offset: number): void;
  includes(value: unknown, start: number): boolean;
  indexOf(value: unknown, start: number): number;
  sort(): unknown;
}

/** A row of the spec's table of typed array constructors. */
export interface ElementTypeRow {
  readonly type: ElementType;
  readonly size: number;
  readonly name: TypedArrayName;
  readonly constructorIntrinsic: IntrinsicName;
  readonly prototypeIntrinsic: IntrinsicName;
  /** The host's class for the same memory. */
  readonly HostArray: new (buffer: ArrayBufferLike, offset: number, length: number) => HostElements;
}

function row(
  type: ElementType,
  size: number,
  name: TypedArrayName,
  HostArray: ElementTypeRow['HostArray'],
): ElementTypeRow {
  return {
    type,
    size,
    name,
    constructorIntrinsic: `%${name}%`,
    prototypeIntrinsic: `%${name}.prototype%`,
    HostArray,
  };
}

export const ELEMENT_TYPES: Readonly<Record<ElementType, ElementTypeRow>> = {
  int8: row('int8', 1, 'Int8Array', Int8Array),
  uint8: row('uint8', 1, 'Uint8Array', Uint8Array),
  uint8clamped: row('uint8clamped', 1, 'Uint8ClampedArray', Uint8ClampedArray),
  int16: row('int16', 2, 'Int16Array', Int16Array),
  uint16: row('uint16', 2, 'Uint16Array', Uint16Array),
  int32: row('int32', 4, 'Int32Array', Int32Array),
  uint32: row('uint32', 4, 'Uint32Array', Uint32Array),
  bigint64: row('bigint64', 8, 'BigInt64Array', BigInt64Array),
  biguint64: row('biguint64', 8, 'BigUint64Array', BigUint64Array),
  // Not every host has half precision, so this one is seen as bit patterns.
  float16: row('float16', 2, 'Float16Array', Uint16Array),
  float32: row('float32', 4, 'Float32Array', Float32Array),
  float64: row('float64', 8, 'Float64Array', Float64Array),
};

/** The agent's [[LittleEndian]]. It has to be the host's, whose typed arrays we use. */
export const LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
