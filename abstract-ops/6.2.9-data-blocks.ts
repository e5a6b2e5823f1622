import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import { chargeBufferBytes, chargeSteps } from './9.6-agents.ts';
import { rangeError } from './errors.ts';

/** The most that every supported host can put behind one view. */
export const MAX_BLOCK_SIZE = 2 ** 32;

/** A Data Block or a Shared Data Block. Its size is fixed: a resized buffer gets a new one. */
export class DataBlock {
  /** Starts at the beginning of its host buffer, so byte indices are the same in both. */
  readonly bytes: Uint8Array;
  readonly isShared: boolean;
  private cachedDataView: DataView | undefined = undefined;

  constructor(bytes: Uint8Array, isShared: boolean) {
    this.bytes = bytes;
    this.isShared = isShared;
  }

  get dataView(): DataView {
    return (this.cachedDataView ??= new DataView(this.bytes.buffer));
  }
}

/** Counts bulk work on memory, which costs far less than a step for each byte. */
export function chargeMemoryAccess(count: number): void {
  chargeSteps(Math.floor(count / 32));
}

export function allocationError(size: number): ThrowCompletion {
  return rangeError(`Cannot allocate a buffer of ${size} bytes`);
}

/**
 * Allocates the memory of an ArrayBuffer.
 * @spec 6.2.9.1 https://tc39.es/ecma262/#sec-createbytedatablock
 */
export function CreateByteDataBlock(size: number): DataBlock {
  // 1. The size is above this engine's limit of 4 GiB: throw a RangeError.
  if (size > MAX_BLOCK_SIZE) throw allocationError(size);
  chargeBufferBytes(size);
  chargeMemoryAccess(size);
  try {
    // 2-4. Host: allocate zeroed memory. If there is not enough, that is a RangeError.
    return new DataBlock(new Uint8Array(size), false);
  } catch {
    throw allocationError(size);
  }
}

/**
 * Allocates the memory of a SharedArrayBuffer.
 * @spec 6.2.9.2 https://tc39.es/ecma262/#sec-createsharedbytedatablock
 */
export function CreateSharedByteDataBlock(size: number): DataBlock {
  if (size > MAX_BLOCK_SIZE) throw allocationError(size);
  chargeBufferBytes(size);
  chargeMemoryAccess(size);
  // A web page that is not isolated has no shared memory, and so no thread to share it with.
  const HostBuffer = typeof SharedArrayBuffer === 'function' ? SharedArrayBuffer : ArrayBuffer;
  try {
    // 1-7. Host: allocate zeroed shared memory, and keep track of the memory model's events.
    return new DataBlock(new Uint8Array(new HostBuffer(size)), true);
  } catch {
    throw allocationError(size);
  }
}

/**
 * Copies a run of bytes from one block to another.
 * @spec 6.2.9.3 https://tc39.es/ecma262/#sec-copydatablockbytes
 */
export function CopyDataBlockBytes(
  toBlock: DataBlock,
  toIndex: number,
  fromBlock: DataBlock,
  fromIndex: number,
  count: number,
): void {
  chargeMemoryAccess(count);
  // 2-7. Host: copy the bytes in bulk, which will do for shared memory too, as the accesses are unordered.
  toBlock.bytes.set(fromBlock.bytes.subarray(fromIndex, fromIndex + count), toIndex);
}
