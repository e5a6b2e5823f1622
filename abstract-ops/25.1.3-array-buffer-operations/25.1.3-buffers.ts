import { isObject, type Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import type { ThrowCompletion } from '../6.2.4-completion-record.ts';
import {
  allocationError,
  chargeMemoryAccess,
  CopyDataBlockBytes,
  CreateByteDataBlock,
  DataBlock,
  MAX_BLOCK_SIZE,
} from '../6.2.9-data-blocks.ts';
import { ToIndex } from '../7.1-type-conversion.ts';
import { Get } from '../7.3-operations-on-objects.ts';
import { intrinsic } from '../9.4-execution-contexts.ts';
import { agent } from '../9.6-agents.ts';
import { OrdinaryCreateFromConstructor, RequireInternalSlot } from '../10.1-ordinary-objects.ts';
import { LITTLE_ENDIAN } from '../23.2-element-types.ts';
import {
  IsGrowableSharedArrayBuffer,
  IsSharedArrayBuffer,
} from '../25.2.2-shared-array-buffer-operations.ts';
import { Assert } from '../assert.ts';
import { incompatibleReceiverError, rangeError, typeError } from '../errors.ts';
import { ObjectKind } from '../object-kind.ts';
import { GetRawBytesFromSharedBlock, RawBytesToNumeric } from './25.1.3-values-in-buffers.ts';

/** The slots of both ArrayBuffers and SharedArrayBuffers. The block says which it is. */
export interface ArrayBufferSlots {
  /** [[ArrayBufferData]], which is `null` once the buffer is detached. */
  block: DataBlock | null;
  /** Not used by a growable SharedArrayBuffer. */
  byteLength: number;
  /** Only a growable SharedArrayBuffer has this: its length, where every agent can see it. */
  byteLengthData: DataBlock | undefined;
  /** `undefined` if the length is fixed. */
  maxByteLength: number | undefined;
  /** An embedder may set this to keep others from detaching the buffer. */
  detachKey: unknown;
}

export type ArrayBufferObject = JSObject<ArrayBufferSlots>;

export const ArrayBufferKind = new ObjectKind<ArrayBufferSlots>('ArrayBuffer');

/** How an access to shared memory is ordered among those of other agents. */
export type MemoryOrder = 'seq-cst' | 'unordered';

/** The slots of a buffer that has no memory yet. */
export function emptyBufferSlots(maxByteLength: number | undefined): ArrayBufferSlots {
  return {
    block: null,
    byteLength: 0,
    byteLengthData: undefined,
    maxByteLength,
    detachKey: undefined,
  };
}

/** ArrayBuffer's methods turn away a SharedArrayBuffer, though it has the same slots. */
export function requireUnsharedBuffer(value: ArrayBufferObject): void {
  if (IsSharedArrayBuffer(value)) throw incompatibleReceiverError(value, 'ArrayBuffer');
}

export function detachedBufferError(): ThrowCompletion {
  return typeError('The ArrayBuffer is detached');
}

export function maxByteLengthError(byteLength: number, maxByteLength: number): ThrowCompletion {
  return rangeError(
    `A length of ${byteLength} bytes exceeds the maxByteLength of ${maxByteLength}`,
  );
}

/**
 * Makes an ArrayBuffer full of zeros.
 * @spec 25.1.3.1 https://tc39.es/ecma262/#sec-allocatearraybuffer
 */
export function AllocateArrayBuffer(
  ctor: JSObject,
  byteLength: number,
  maxByteLength?: number,
): ArrayBufferObject {
  // 1. Prepare the slots of a buffer that has no memory yet.
  const slots = emptyBufferSlots(undefined);
  let allocatingResizableBuffer = false;
  // 2. A maximum length was given: the buffer will be resizable.
  if (maxByteLength !== undefined) allocatingResizableBuffer = true;
  // 3. The buffer will be resizable.
  if (allocatingResizableBuffer) {
    // 3.a. The length is above the maximum: throw a RangeError.
    if (byteLength > maxByteLength!) throw maxByteLengthError(byteLength, maxByteLength!);
    // 3.b. Give it a slot for the maximum, to be filled in below.
    slots.maxByteLength = 0;
  }
  // 4. Make the object. Reading the constructor's `prototype` comes before any allocation.
  const obj = OrdinaryCreateFromConstructor(
    ctor,
    '%ArrayBuffer.prototype%',
    ArrayBufferKind,
    slots,
  );
  // 5. Allocate the memory, full of zeros.
  const block = CreateByteDataBlock(byteLength);
  // 6. Give the memory to the buffer.
  slots.block = block;
  // 7. Record its length.
  slots.byteLength = byteLength;
  // 8. The buffer is resizable.
  if (allocatingResizableBuffer) {
    // 8.a. The maximum could never be allocated: throw a RangeError now, though nothing is reserved.
    if (maxByteLength! > MAX_BLOCK_SIZE) throw allocationError(maxByteLength!);
    // 8.c. Record the maximum.
    slots.maxByteLength = maxByteLength;
  }
  // 9. Return the new buffer.
  return obj;
}

/**
 * The present length of a buffer that is not detached.
 * @spec 25.1.3.2 https://tc39.es/ecma262/#sec-arraybufferbytelength
 */
export function ArrayBufferByteLength(arrayBuffer: ArrayBufferObject, order: MemoryOrder): number {
  // 1. The buffer is shared and growable, so another agent may be changing its length.
  if (IsGrowableSharedArrayBuffer(arrayBuffer)) {
    // 1.a. Take the piece of shared memory that holds the length.
    const lengthBlock = arrayBuffer.data.byteLengthData!;
    // 1.b. Read the length's eight bytes.
    const rawLength = GetRawBytesFromSharedBlock(lengthBlock, 0, 'biguint64', true, order);
    // 1.c-1.d. Use this machine's byte order.
    const isLittleEndian = LITTLE_ENDIAN;
    // 1.e. Decode the length and return it.
    return Number(RawBytesToNumeric('biguint64', rawLength, isLittleEndian));
  }
  // 3. Return the stored length, which no other agent can change.
  return arrayBuffer.data.byteLength;
}

/**
 * Moves a buffer's contents to a new buffer, and leaves the old one detached.
 * @spec 25.1.3.3 https://tc39.es/ecma262/#sec-arraybuffercopyanddetach
 */
export function ArrayBufferCopyAndDetach(
  arrayBuffer: Value,
  newLength: Value,
  preserveResizability: 'preserve-resizability' | 'fixed-length',
): ArrayBufferObject {
  // 1. Throw a TypeError unless the value is a buffer.
  RequireInternalSlot(arrayBuffer, ArrayBufferKind);
  // 2. The buffer is a SharedArrayBuffer: throw a TypeError.
  if (IsSharedArrayBuffer(arrayBuffer)) throw incompatibleReceiverError(arrayBuffer, 'ArrayBuffer');
  const slots = arrayBuffer.data;
  let newByteLength: number;
  // 3-3.a. No new length was given: keep the present one.
  if (newLength === undefined) newByteLength = slots.byteLength;
  // 4.a. Convert the new length to a whole number, which can detach or resize the buffer.
  else newByteLength = ToIndex(newLength);
  // 5. The buffer is detached: throw a TypeError.
  if (IsDetachedBuffer(arrayBuffer)) throw detachedBufferError();
  let newMaxByteLength: number | undefined;
  // 6-6.a. The buffer is resizable and is to stay so: pass on its maximum.
  if (preserveResizability === 'preserve-resizability' && !IsFixedLengthArrayBuffer(arrayBuffer)) {
    newMaxByteLength = slots.maxByteLength;
  } else {
    // 7.a. The new buffer gets a fixed length.
    newMaxByteLength = undefined;
  }
  // 8. The embedder has protected the buffer from being detached: throw a TypeError.
  if (slots.detachKey !== undefined) throw typeError('This ArrayBuffer cannot be transferred');
  // 9. Make the new buffer. If that fails, the old one is still whole.
  const newBuffer = AllocateArrayBuffer(
    intrinsic('%ArrayBuffer%'),
    newByteLength,
    newMaxByteLength,
  );
  // 10. Work out how many of the old bytes fit.
  const copyLength = Math.min(newByteLength, slots.byteLength);
  // 11. Take the old buffer's memory.
  const fromBlock = slots.block!;
  // 12. Take the new buffer's memory.
  const toBlock = newBuffer.data.block!;
  // 13. Copy the bytes across. Any further bytes stay zero.
  CopyDataBlockBytes(toBlock, 0, fromBlock, 0, copyLength);
  // 15. Detach the old buffer.
  DetachArrayBuffer(arrayBuffer);
  // 16. Return the new buffer, which is never of a subclass.
  return newBuffer;
}

/**
 * Whether a buffer has lost its memory.
 * @spec 25.1.3.4 https://tc39.es/ecma262/#sec-isdetachedbuffer
 */
export function IsDetachedBuffer(arrayBuffer: ArrayBufferObject): boolean {
  // 1. The buffer has lost its memory: return true.
  if (arrayBuffer.data.block === null) return true;
  // 2. It has memory, even if of no bytes: return false.
  return false;
}

/**
 * Takes away a buffer's memory, for good.
 * @spec 25.1.3.5 https://tc39.es/ecma262/#sec-detacharraybuffer
 */
export function DetachArrayBuffer(arrayBuffer: ArrayBufferObject, key?: unknown): void {
  Assert(!IsSharedArrayBuffer(arrayBuffer));
  // 2. Host: a key that is left out is undefined already.
  // 3. The key is not the one that the embedder set, which is usually none: throw a TypeError.
  if (arrayBuffer.data.detachKey !== key) throw typeError('This ArrayBuffer cannot be detached');
  // 4. Take the memory away. Views of the buffer notice when they are next used.
  arrayBuffer.data.block = null;
  // 5. Make the length 0.
  arrayBuffer.data.byteLength = 0;
}

/**
 * Copies part of any buffer into a new, plain ArrayBuffer.
 * @spec 25.1.3.6 https://tc39.es/ecma262/#sec-clonearraybuffer
 */
export function CloneArrayBuffer(
  sourceBuffer: ArrayBufferObject,
  sourceByteOffset: number,
  sourceLength: number,
): ArrayBufferObject {
  Assert(!IsDetachedBuffer(sourceBuffer));
  // 2. Make a plain ArrayBuffer of the length to be copied.
  const targetBuffer = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), sourceLength);
  // 3. Take the memory to copy from.
  const sourceBlock = sourceBuffer.data.block!;
  // 4. Take the new buffer's memory.
  const targetBlock = targetBuffer.data.block!;
  // 5. Copy the bytes across.
  CopyDataBlockBytes(targetBlock, 0, sourceBlock, sourceByteOffset, sourceLength);
  // 6. Return the copy, which is neither shared nor resizable.
  return targetBuffer;
}

/**
 * Reads the one option of the two buffer constructors.
 * @spec 25.1.3.7 https://tc39.es/ecma262/#sec-getarraybuffermaxbytelengthoption
 */
export function GetArrayBufferMaxByteLengthOption(options: Value): number | undefined {
  // 1. The options are not an object: there is no maximum.
  if (!isObject(options)) return undefined;
  // 2. Read the `maxByteLength` property.
  const maxByteLength = Get(options, 'maxByteLength');
  // 3. The property is undefined: there is no maximum.
  if (maxByteLength === undefined) return undefined;
  // 4. Convert the maximum to a whole number of bytes.
  return ToIndex(maxByteLength);
}

/**
 * Resizes within spare room where it can, so that growing in small steps takes linear time.
 * @spec 25.1.3.8 https://tc39.es/ecma262/#sec-hostresizearraybuffer
 */
export function HostResizeArrayBuffer(
  buffer: ArrayBufferObject,
  newByteLength: number,
): 'handled' | 'unhandled' {
  const slots = buffer.data;
  let block = slots.block!;
  const capacity = block.bytes.buffer.byteLength;
  // After a deep cut, the default steps give the memory back.
  if (!agent.fastPaths || newByteLength < capacity / 4) return 'unhandled';
  if (newByteLength > capacity) {
    const newCapacity = Math.min(Math.max(newByteLength, 2 * capacity), slots.maxByteLength!);
    block = CreateByteDataBlock(newCapacity);
    CopyDataBlockBytes(block, 0, slots.block!, 0, slots.byteLength);
  } else if (newByteLength < slots.byteLength) {
    // The spare room is always zero.
    chargeMemoryAccess(slots.byteLength - newByteLength);
    block.bytes.fill(0, newByteLength);
  }
  slots.block = new DataBlock(new Uint8Array(block.bytes.buffer, 0, newByteLength), false);
  slots.byteLength = newByteLength;
  return 'handled';
}

/**
 * Whether a buffer can neither be resized nor grow.
 * @spec 25.1.3.9 https://tc39.es/ecma262/#sec-isfixedlengtharraybuffer
 */
export function IsFixedLengthArrayBuffer(arrayBuffer: ArrayBufferObject): boolean {
  // 1. The buffer was made with a maximum length: return false.
  if (arrayBuffer.data.maxByteLength !== undefined) return false;
  // 2. It has no maximum, so its length is fixed: return true.
  return true;
}
