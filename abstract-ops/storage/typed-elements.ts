// The elements of a typed array, through a host typed array over the same memory. The host does the
// bounds checks and conversions. A buffer does not know its views: it gets a new block whenever it is
// resized or detached, and each view makes its host array again when it sees that.
import type { Value } from '../6.1-language-types.ts';
import { agent } from '../9.6-agents.ts';
import type { TypedArray } from '../10.4.5-typed-arrays/10.4.5-internal-methods.ts';
import {
  IsTypedArrayOutOfBounds,
  MakeTypedArrayWithBufferWitnessRecord,
  TypedArrayLength,
} from '../10.4.5-typed-arrays/10.4.5-operations.ts';
import type { HostElements } from '../23.2-element-types.ts';
import { float16FromBits, float16ToBits } from '../float16.ts';

/**
 * A host array with just the elements that the typed array has now: none if it is out of bounds.
 * It holds only until guest code next runs. For a Float16Array it holds bit patterns.
 */
export function hostElementsOf(obj: TypedArray): HostElements {
  const slots = obj.data;
  return slots.hostBlock === slots.viewedArrayBuffer.data.block ? slots.hostElements : refresh(obj);
}

/** Stands in for the elements until they are first used, and while there are none. */
export const NO_HOST_ELEMENTS: HostElements = new Uint8Array(0);

function refresh(obj: TypedArray): HostElements {
  const slots = obj.data;
  const { viewedArrayBuffer, byteOffset, row } = slots;
  const { block } = viewedArrayBuffer.data;
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'unordered');
  const length = IsTypedArrayOutOfBounds(taRecord) ? 0 : TypedArrayLength(taRecord);
  if (block === null || length === 0) {
    slots.hostElements = NO_HOST_ELEMENTS;
  } else if (row.type === 'uint8' && length === block.bytes.length) {
    // This spares the host from moving a small array's bytes out of its heap.
    slots.hostElements = block.bytes;
  } else {
    slots.hostElements = new row.HostArray(block.bytes.buffer, byteOffset, length);
  }
  // Shared memory grows within its block, so a view that tracks its length has to look each time.
  slots.hostBlock = block?.isShared && slots.arrayLength === 'auto' ? undefined : block;
  return slots.hostElements;
}

// The cases below look alike on purpose. The host specializes each access for the one class of array
// that it meets there; a single access for all of them would be several times slower.

/** `obj[index]` for any Number, -0 being 0 as in a property key. */
export function readTypedElement(obj: TypedArray, index: number): Value {
  const elements = hostElementsOf(obj);
  switch (obj.data.row.type) {
    case 'uint8':
      return elements[index];
    case 'int32':
      return elements[index];
    case 'float64':
      return elements[index];
    case 'uint32':
      return elements[index];
    case 'float32':
      return elements[index];
    case 'uint16':
      return elements[index];
    case 'int16':
      return elements[index];
    case 'int8':
      return elements[index];
    case 'uint8clamped':
      return elements[index];
    case 'bigint64':
    case 'biguint64':
      return elements[index];
    case 'float16': {
      const bits = elements[index] as number | undefined;
      return bits === undefined ? undefined : float16FromBits(bits);
    }
  }
}

/**
 * `obj[index] = value` for any Number index. A write out of range is dropped, and counts as done.
 * False if it did nothing, as for an array of BigInts.
 */
export function tryWriteTypedElement(obj: TypedArray, index: number, value: number): boolean {
  if (!agent.fastPaths) return false;
  const elements = hostElementsOf(obj);
  switch (obj.data.row.type) {
    case 'uint8':
      elements[index] = value;
      return true;
    case 'int32':
      elements[index] = value;
      return true;
    case 'float64':
      elements[index] = value;
      return true;
    case 'uint32':
      elements[index] = value;
      return true;
    case 'float32':
      elements[index] = value;
      return true;
    case 'uint16':
      elements[index] = value;
      return true;
    case 'int16':
      elements[index] = value;
      return true;
    case 'int8':
      elements[index] = value;
      return true;
    case 'uint8clamped':
      elements[index] = value;
      return true;
    case 'float16':
      elements[index] = float16ToBits(value);
      return true;
    case 'bigint64':
    case 'biguint64':
      return false;
  }
}
