import {
  accessor,
  AllocateSharedArrayBuffer,
  type Arguments,
  ArrayBufferByteLength,
  ArrayBufferKind,
  type ArrayBufferObject,
  builtinConstructor,
  builtinObject,
  Construct,
  CopyDataBlockBytes,
  GetArrayBufferMaxByteLengthOption,
  GetRawBytesFromSharedBlock,
  hasKind,
  HostGrowSharedArrayBuffer,
  incompatibleReceiverError,
  intrinsic,
  type IntrinsicDefinitions,
  intrinsicProperty,
  IsFixedLengthArrayBuffer,
  IsSharedArrayBuffer,
  type JSObject,
  LITTLE_ENDIAN,
  maxByteLengthError,
  method,
  NumericToRawBytes,
  rangeError,
  RawBytesToNumeric,
  SpeciesConstructor,
  Symbols,
  ToIndex,
  toStringTag,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { newRequiredError, toEndPosition, toPosition } from '../argument-checks.ts';
import {
  AtomicCompareExchangeInSharedBlock,
  ByteListEqual,
} from './25.4-atomics/25.4.3-atomic-access.ts';

export const sharedArrayBufferIntrinsics: IntrinsicDefinitions = {
  '%SharedArrayBuffer%': builtinConstructor({
    name: 'SharedArrayBuffer',
    length: 1,
    steps: SharedArrayBufferConstructor,
    prototype: '%SharedArrayBuffer.prototype%',
    properties: () => [accessor(Symbols.species, get_SharedArrayBuffer_species)],
  }),
  '%SharedArrayBuffer.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%SharedArrayBuffer%'),
      accessor('byteLength', get_SharedArrayBuffer_prototype_byteLength),
      method('grow', 1, SharedArrayBuffer_prototype_grow),
      accessor('growable', get_SharedArrayBuffer_prototype_growable),
      accessor('maxByteLength', get_SharedArrayBuffer_prototype_maxByteLength),
      method('slice', 2, SharedArrayBuffer_prototype_slice),
      toStringTag('SharedArrayBuffer'),
    ],
  }),
};

function requireSharedBuffer(value: Value): asserts value is ArrayBufferObject {
  if (!hasKind(value, ArrayBufferKind) || !IsSharedArrayBuffer(value)) {
    throw incompatibleReceiverError(value, 'SharedArrayBuffer');
  }
}

/**
 * Makes a shared buffer, which is growable if the options give a `maxByteLength`.
 * @spec 25.2.3.1 https://tc39.es/ecma262/#sec-sharedarraybuffer-length
 */
function SharedArrayBufferConstructor(
  [length, options]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('SharedArrayBuffer');
  // 2. Left out, it is 0.
  const byteLength = ToIndex(length);
  // 3. Read after the length.
  const requestedMaxByteLength = GetArrayBufferMaxByteLengthOption(options);
  // 4. Full of zeros.
  return AllocateSharedArrayBuffer(newTarget, byteLength, requestedMaxByteLength);
}

/**
 * Names the constructor that `slice` uses.
 * @spec 25.2.4.2 https://tc39.es/ecma262/#sec-sharedarraybuffer-%symbol.species%
 */
function get_SharedArrayBuffer_species(thisValue: Value): Value {
  // 1. A subclass inherits the getter, and so names itself.
  return thisValue;
}

/**
 * The present size.
 * @spec 25.2.5.1 https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.bytelength
 */
function get_SharedArrayBuffer_prototype_byteLength(obj: Value): number {
  // 1-3. Shared buffers only.
  requireSharedBuffer(obj);
  // 4-5. Asking synchronizes with an agent that grew it.
  return ArrayBufferByteLength(obj, 'seq-cst');
}

/**
 * Makes the buffer longer. It can never shrink, since other agents may be using it.
 * @spec 25.2.5.3 https://tc39.es/ecma262/#sec-sharedarraybuffer.prototype.grow
 */
function SharedArrayBuffer_prototype_grow(obj: Value, newLength: Value): undefined {
  // 1-3. It must have been made growable.
  requireSharedBuffer(obj);
  const { maxByteLength, byteLengthData } = obj.data;
  if (maxByteLength === undefined || byteLengthData === undefined) {
    throw typeError('Cannot grow a SharedArrayBuffer that was made without a maxByteLength');
  }
  // 4. Left out, it is 0.
  const newByteLength = ToIndex(newLength);
  // 5-6. Ours leaves it to the steps below.
  if (HostGrowSharedArrayBuffer(obj, newByteLength) === 'handled') return undefined;
  // 7-10. Only the shared length has to change.
  let currentBytes = GetRawBytesFromSharedBlock(byteLengthData, 0, 'biguint64', true, 'seq-cst');
  // 11. What it should become.
  const newBytes = NumericToRawBytes('biguint64', BigInt(newByteLength), LITTLE_ENDIAN);
  // 12. Until no other agent gets in between.
  for (;;) {
    // 12.b. As last seen.
    const currentByteLength = Number(RawBytesToNumeric('biguint64', currentBytes, LITTLE_ENDIAN));
    // 12.c. Nothing to do.
    if (newByteLength === currentByteLength) return undefined;
    // 12.d. Out of range, at one end or the other.
    if (newByteLength < currentByteLength)
      throw rangeError(
        `A SharedArrayBuffer of ${currentByteLength} bytes cannot shrink to ${newByteLength}`,
      );
    if (newByteLength > maxByteLength) throw maxByteLengthError(newByteLength, maxByteLength);
    // 12.e-12.h. The memory is there already.
    const readBytes = AtomicCompareExchangeInSharedBlock(
      byteLengthData,
      0,
      8,
      currentBytes,
      newBytes,
    );
    // 12.i. Ours was the write that counted.
    if (ByteListEqual(readBytes, currentBytes)) return undefined;
    // 12.j. Someone else grew it first.
    currentBytes = readBytes;
  }
}

/**
 * Whether the buffer was made with a `maxByteLength`.
 * @spec 25.2.5.4 https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.growable
 */
function get_SharedArrayBuffer_prototype_growable(obj: Value): boolean {
  // 1-3. Shared buffers only.
  requireSharedBuffer(obj);
  // 4-5. Still true once it has reached the maximum.
  return !IsFixedLengthArrayBuffer(obj);
}

/**
 * The largest size that the buffer can have.
 * @spec 25.2.5.5 https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.maxbytelength
 */
function get_SharedArrayBuffer_prototype_maxByteLength(obj: Value): number {
  // 1-3. Shared buffers only.
  requireSharedBuffer(obj);
  // 4-6. A fixed length is its own maximum.
  return obj.data.maxByteLength ?? obj.data.byteLength;
}

/**
 * Copies a range of bytes into a new shared buffer.
 * @spec 25.2.5.6 https://tc39.es/ecma262/#sec-sharedarraybuffer.prototype.slice
 */
function SharedArrayBuffer_prototype_slice(obj: Value, start: Value, end: Value): Value {
  // 1-3. Shared buffers only.
  requireSharedBuffer(obj);
  // 4. It can only grow, so the range will stay valid.
  const length = ArrayBufferByteLength(obj, 'seq-cst');
  // 5-8. A negative position counts from the end.
  const first = toPosition(start, length);
  // 9-12. This one is exclusive.
  const final = toEndPosition(end, length);
  // 13. A backward range is empty.
  const newLength = Math.max(final - first, 0);
  // 14-15. A subclass could hand back anything.
  const result = Construct(SpeciesConstructor(obj, intrinsic('%SharedArrayBuffer%')), [newLength]);
  // 16-17. It has to be a buffer of the same sort.
  requireSharedBuffer(result);
  // 18. With memory of its own: two objects can share one block.
  if (result.data.block === obj.data.block)
    throw typeError('The species constructor gave back the buffer being sliced');
  // 19. And enough of it.
  if (ArrayBufferByteLength(result, 'seq-cst') < newLength)
    throw typeError(`The species constructor made a buffer of fewer than ${newLength} bytes`);
  // 20-22. Not atomic.
  CopyDataBlockBytes(result.data.block!, 0, obj.data.block!, first, newLength);
  // 23. Later writes to either do not show in the other.
  return result;
}
