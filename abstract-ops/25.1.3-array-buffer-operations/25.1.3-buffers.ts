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
  readonly maxByteLength: number | undefined;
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

/** The brand check of ArrayBuffer's methods, which turns away a SharedArrayBuffer. */
export function requireUnsharedBuffer(value: Value): asserts value is ArrayBufferObject {
  RequireInternalSlot(value, ArrayBufferKind);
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
  // 1-3.b. Giving a maximum is what makes it resizable.
  if (maxByteLength !== undefined && byteLength > maxByteLength)
    throw maxByteLengthError(byteLength, maxByteLength);
  const slots = emptyBufferSlots(maxByteLength);
  // 4. Guest code can run here before a hopeless size is refused.
  const obj = OrdinaryCreateFromConstructor(
    ctor,
    '%ArrayBuffer.prototype%',
    ArrayBufferKind,
    slots,
  );
  // 5-6. The memory.
  slots.block = CreateByteDataBlock(byteLength);
  // 7. Always the size of the block.
  slots.byteLength = byteLength;
  // 8-8.c. Nothing is reserved, but a maximum that could never be reached is refused now.
  if (maxByteLength !== undefined && maxByteLength > MAX_BLOCK_SIZE)
    throw allocationError(maxByteLength);
  // 9. Ready for views.
  return obj;
}

/**
 * The present length of a buffer that is not detached.
 * @spec 25.1.3.2 https://tc39.es/ecma262/#sec-arraybufferbytelength
 */
export function ArrayBufferByteLength(arrayBuffer: ArrayBufferObject, order: MemoryOrder): number {
  // 1. Another agent may be growing it.
  if (IsGrowableSharedArrayBuffer(arrayBuffer)) {
    // 1.a-1.b. So the length is itself in shared memory.
    const rawLength = GetRawBytesFromSharedBlock(
      arrayBuffer.data.byteLengthData!,
      0,
      'biguint64',
      true,
      order,
    );
    // 1.c-1.e. It is far below 2 ** 53.
    return Number(RawBytesToNumeric('biguint64', rawLength, LITTLE_ENDIAN));
  }
  // 3. Only this agent can change it.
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
  // 1-2. Shared memory cannot be taken from the other agents.
  requireUnsharedBuffer(arrayBuffer);
  const slots = arrayBuffer.data;
  // 3-4.a. The conversion can detach or resize the buffer.
  const newByteLength = newLength === undefined ? slots.byteLength : ToIndex(newLength);
  // 5. So this check comes after it.
  if (IsDetachedBuffer(arrayBuffer)) throw detachedBufferError();
  // 6-7.a. A fixed-length buffer has no maximum to pass on.
  const newMaxByteLength =
    preserveResizability === 'preserve-resizability' ? slots.maxByteLength : undefined;
  // 8. It belongs to the embedder.
  if (slots.detachKey !== undefined) throw typeError('This ArrayBuffer cannot be transferred');
  // 9. If this fails, the old buffer is still whole.
  const newBuffer = AllocateArrayBuffer(
    intrinsic('%ArrayBuffer%'),
    newByteLength,
    newMaxByteLength,
  );
  // 10. Cut short, or padded with zeros.
  const copyLength = Math.min(newByteLength, slots.byteLength);
  // 11-13. From the start of each.
  CopyDataBlockBytes(newBuffer.data.block!, 0, slots.block!, 0, copyLength);
  // 15. Step 8 made sure that this succeeds.
  DetachArrayBuffer(arrayBuffer);
  // 16. Never of a subclass.
  return newBuffer;
}

/**
 * Whether a buffer has lost its memory.
 * @spec 25.1.3.4 https://tc39.es/ecma262/#sec-isdetachedbuffer
 */
export function IsDetachedBuffer(arrayBuffer: ArrayBufferObject): boolean {
  // 1-2. An empty buffer still has a block.
  return arrayBuffer.data.block === null;
}

/**
 * Takes away a buffer's memory, for good.
 * @spec 25.1.3.5 https://tc39.es/ecma262/#sec-detacharraybuffer
 */
export function DetachArrayBuffer(arrayBuffer: ArrayBufferObject, key?: unknown): void {
  // 2-3. Usually both are `undefined`.
  if (arrayBuffer.data.detachKey !== key) throw typeError('This ArrayBuffer cannot be detached');
  // 4. Its views notice when they are next used.
  arrayBuffer.data.block = null;
  // 5-6. It looks empty.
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
  // 2. Runs no guest code.
  const targetBuffer = AllocateArrayBuffer(intrinsic('%ArrayBuffer%'), sourceLength);
  // 3-5. Bit for bit.
  CopyDataBlockBytes(
    targetBuffer.data.block!,
    0,
    sourceBuffer.data.block!,
    sourceByteOffset,
    sourceLength,
  );
  // 6. Neither shared nor resizable.
  return targetBuffer;
}

/**
 * Reads the one option of the two buffer constructors.
 * @spec 25.1.3.7 https://tc39.es/ecma262/#sec-getarraybuffermaxbytelengthoption
 */
export function GetArrayBufferMaxByteLengthOption(options: Value): number | undefined {
  // 1. Ignored rather than refused, since old programs pass stray arguments.
  if (!isObject(options)) return undefined;
  // 2. May be inherited.
  const maxByteLength = Get(options, 'maxByteLength');
  // 3-4. Without it, the length is fixed.
  return maxByteLength === undefined ? undefined : ToIndex(maxByteLength);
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
  // 1-2. Decided at creation, and not changed by detaching.
  return arrayBuffer.data.maxByteLength === undefined;
}
