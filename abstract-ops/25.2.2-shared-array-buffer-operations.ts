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
  // 1-4.a. Giving a maximum is what makes it growable.
  if (maxByteLength !== undefined && byteLength > maxByteLength)
    throw maxByteLengthError(byteLength, maxByteLength);
  const slots = emptyBufferSlots(maxByteLength);
  // 5. Guest code can run here before a hopeless size is refused.
  const obj = OrdinaryCreateFromConstructor(
    ctor,
    '%SharedArrayBuffer.prototype%',
    ArrayBufferKind,
    slots,
  );
  // 6-8. Shared memory cannot move, so all that it may ever need is allocated now.
  slots.block = CreateSharedByteDataBlock(maxByteLength ?? byteLength);
  // 9. Every agent must see it grow.
  if (maxByteLength !== undefined) {
    // 9.b. So its length is shared too.
    const byteLengthBlock = CreateSharedByteDataBlock(8);
    // 9.c. Written as an atomic store would.
    storeCell(
      byteLengthBlock,
      0,
      NumericToRawBytes('biguint64', BigInt(byteLength), LITTLE_ENDIAN),
    );
    // 9.d-9.e. The maximum is in its slot already.
    slots.byteLengthData = byteLengthBlock;
  } else {
    // 10.a. It never changes.
    slots.byteLength = byteLength;
  }
  // 11. Ready for views.
  return obj;
}

/**
 * Tells the two sorts of buffer apart.
 * @spec 25.2.2.2 https://tc39.es/ecma262/#sec-issharedarraybuffer
 */
export function IsSharedArrayBuffer(obj: ArrayBufferObject): boolean {
  // 1-2. A shared one is never detached.
  return obj.data.block?.isShared === true;
}

/**
 * Whether a buffer's length can be changed by another agent.
 * @spec 25.2.2.3 https://tc39.es/ecma262/#sec-isgrowablesharedarraybuffer
 */
export function IsGrowableSharedArrayBuffer(obj: ArrayBufferObject): boolean {
  // 1-2. No other buffer has this slot.
  return obj.data.byteLengthData !== undefined;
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
