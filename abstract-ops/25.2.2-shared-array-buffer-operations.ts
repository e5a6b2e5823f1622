import type { JSObject } from './6.1.7-object-type.ts';
import { CreateSharedByteDataBlock } from './6.2.9-data-blocks.ts';
import { OrdinaryCreateFromConstructor } from './10.1-ordinary-objects.ts';
import { LITTLE_ENDIAN } from './23.2-element-types.ts';
import {
  ArrayBufferKind,
  type ArrayBufferObject,
  emptyBufferSlots,
  maxByteLengthError,
} from './25.1.3-array-buffer-operations/25.1.3-buffers.ts';
import { NumericToRawBytes } from './25.1.3-array-buffer-operations/25.1.3-values-in-buffers.ts';
import { storeCell } from './storage/block-access.ts';

/**
 * Makes a SharedArrayBuffer full of zeros.
 * @spec 25.2.2.1 https://tc39.es/ecma262/#sec-allocatesharedarraybuffer
 */
export function AllocateSharedArrayBuffer(
  ctor: JSObject,
  byteLength: number,
  maxByteLength?: number,
): ArrayBufferObject {
  // 1. Prepare the slots of a buffer that has no memory yet.
  const slots = emptyBufferSlots(undefined);
  let allocatingGrowableBuffer = false;
  // 2. A maximum length was given: the buffer will be growable.
  if (maxByteLength !== undefined) allocatingGrowableBuffer = true;
  // 3. The buffer will be growable.
  if (allocatingGrowableBuffer) {
    // 3.a. The length is above the maximum: throw a RangeError.
    if (byteLength > maxByteLength!) throw maxByteLengthError(byteLength, maxByteLength!);
    // 3.b. Give it a slot for the maximum, to be filled in below.
    slots.maxByteLength = 0;
  }
  // 4.a. Never: every buffer here has a slot for its length, so none is added.
  // 5. Make the object. Reading the constructor's `prototype` comes before any allocation.
  const obj = OrdinaryCreateFromConstructor(
    ctor,
    '%SharedArrayBuffer.prototype%',
    ArrayBufferKind,
    slots,
  );
  let allocLength = byteLength;
  // 6. The buffer is growable: allocate for its maximum, because shared memory cannot move.
  if (allocatingGrowableBuffer) allocLength = maxByteLength!;
  // 7. Allocate the shared memory, full of zeros.
  const block = CreateSharedByteDataBlock(allocLength);
  // 8. Give the memory to the buffer.
  slots.block = block;
  // 9. The buffer is growable, so every agent must be able to see its length change.
  if (allocatingGrowableBuffer) {
    // 9.b. Allocate eight shared bytes for the length.
    const byteLengthBlock = CreateSharedByteDataBlock(8);
    // 9.c. Write the length there with an atomic store.
    storeCell(
      byteLengthBlock,
      0,
      NumericToRawBytes('biguint64', BigInt(byteLength), LITTLE_ENDIAN),
    );
    // 9.d. Give the shared length to the buffer.
    slots.byteLengthData = byteLengthBlock;
    // 9.e. Record the maximum.
    slots.maxByteLength = maxByteLength;
  } else {
    // 10.a. Record the length, which never changes.
    slots.byteLength = byteLength;
  }
  // 11. Return the new buffer.
  return obj;
}

/**
 * Tells the two sorts of buffer apart.
 * @spec 25.2.2.2 https://tc39.es/ecma262/#sec-issharedarraybuffer
 */
export function IsSharedArrayBuffer(obj: ArrayBufferObject): boolean {
  // 1. The buffer's memory is shared: return true.
  if (obj.data.block?.isShared === true) return true;
  // 2. Its memory is this agent's alone, or it is detached: return false.
  return false;
}

/**
 * Whether a buffer's length can be changed by another agent.
 * @spec 25.2.2.3 https://tc39.es/ecma262/#sec-isgrowablesharedarraybuffer
 */
export function IsGrowableSharedArrayBuffer(obj: ArrayBufferObject): boolean {
  // 1. The buffer keeps its length in shared memory, as only a growable shared one does: return true.
  if (obj.data.byteLengthData !== undefined) return true;
  // 2. No other agent can change its length: return false.
  return false;
}

/**
 * The default hook. The memory is all there from the start, so the spec's own steps suffice.
 * @spec 25.2.2.4 https://tc39.es/ecma262/#sec-hostgrowsharedarraybuffer
 */
export function HostGrowSharedArrayBuffer(
  _buffer: ArrayBufferObject,
  _newByteLength: number,
): 'handled' | 'unhandled' {
  return 'unhandled';
}
