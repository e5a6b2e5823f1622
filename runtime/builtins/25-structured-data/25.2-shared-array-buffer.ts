import {
  accessor,
  AllocateSharedArrayBuffer,
  type Arguments,
  ArrayBufferByteLength,
  ArrayBufferKind,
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
  type ThrowCompletion,
  ToIndex,
  ToIntegerOrInfinity,
  toStringTag,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { newRequiredError } from '../argument-checks.ts';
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

function notSharedError(value: Value): ThrowCompletion {
  return incompatibleReceiverError(value, 'SharedArrayBuffer');
}

/**
 * Makes a shared buffer, which is growable if the options give a `maxByteLength`.
 * @spec 25.2.3.1 https://tc39.es/ecma262/#sec-sharedarraybuffer-length
 */
function SharedArrayBufferConstructor(
  [length, options]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Calling SharedArrayBuffer without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('SharedArrayBuffer');
  // 2. Convert the length to a whole number of bytes. Left out, it is 0.
  const byteLength = ToIndex(length);
  // 3. Read the `maxByteLength` option, if there is one.
  const requestedMaxByteLength = GetArrayBufferMaxByteLengthOption(options);
  // 4. Make the buffer, full of zeros.
  return AllocateSharedArrayBuffer(newTarget, byteLength, requestedMaxByteLength);
}

/**
 * Names the constructor that `slice` uses.
 * @spec 25.2.4.2 https://tc39.es/ecma262/#sec-sharedarraybuffer-%symbol.species%
 */
function get_SharedArrayBuffer_species(thisValue: Value): Value {
  // 1. Return the constructor that was asked, so that a subclass names itself.
  return thisValue;
}

/**
 * The present size.
 * @spec 25.2.5.1 https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.bytelength
 */
function get_SharedArrayBuffer_prototype_byteLength(thisValue: Value): number {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  if (!hasKind(obj, ArrayBufferKind)) throw notSharedError(obj);
  // 3. The buffer is not shared: throw a TypeError.
  if (!IsSharedArrayBuffer(obj)) throw notSharedError(obj);
  // 4. Read the length, which synchronizes with any agent that grew the buffer.
  const length = ArrayBufferByteLength(obj, 'seq-cst');
  // 5. Return that number of bytes.
  return length;
}

/**
 * Makes the buffer longer. It can never shrink, since other agents may be using it.
 * @spec 25.2.5.3 https://tc39.es/ecma262/#sec-sharedarraybuffer.prototype.grow
 */
function SharedArrayBuffer_prototype_grow(thisValue: Value, newLength: Value): undefined {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer that was made with a maximum length.
  if (!hasKind(obj, ArrayBufferKind)) throw notSharedError(obj);
  const { maxByteLength } = obj.data;
  if (maxByteLength === undefined) {
    if (!IsSharedArrayBuffer(obj)) throw notSharedError(obj);
    throw typeError('Cannot grow a SharedArrayBuffer that was made without a maxByteLength');
  }
  // 3. The buffer is not shared: throw a TypeError.
  if (!IsSharedArrayBuffer(obj)) throw notSharedError(obj);
  // 4. Convert the new length to a whole number. Left out, it is 0.
  const newByteLength = ToIndex(newLength);
  // 5. Offer the work to the host. Ours leaves it to the steps that follow.
  const hostHandled = HostGrowSharedArrayBuffer(obj, newByteLength);
  // 6. The host has grown the buffer: nothing is left to do.
  if (hostHandled === 'handled') return undefined;
  // 7-8. Use this machine's byte order.
  const isLittleEndian = LITTLE_ENDIAN;
  // 9. Take the piece of shared memory that holds the length.
  const byteLengthBlock = obj.data.byteLengthData!;
  // 10. Read the present length's bytes atomically.
  let currentBytes = GetRawBytesFromSharedBlock(byteLengthBlock, 0, 'biguint64', true, 'seq-cst');
  // 11. Encode the new length as bytes.
  const newBytes = NumericToRawBytes('biguint64', BigInt(newByteLength), isLittleEndian);
  // 12. Keep trying until no other agent gets in between.
  for (;;) {
    // 12.b. Decode the length that was last seen.
    const currentByteLength = Number(RawBytesToNumeric('biguint64', currentBytes, isLittleEndian));
    // 12.c. The buffer has the new length already: nothing is left to do.
    if (newByteLength === currentByteLength) return undefined;
    // 12.d. The new length is below the present one or above the maximum: throw a RangeError.
    if (newByteLength < currentByteLength || newByteLength > maxByteLength) {
      if (newByteLength > maxByteLength) throw maxByteLengthError(newByteLength, maxByteLength);
      throw rangeError(
        `A SharedArrayBuffer of ${currentByteLength} bytes cannot shrink to ${newByteLength}`,
      );
    }
    // 12.e-12.f. Never: memory for the maximum was allocated with the buffer, so it cannot run out now.
    // 12.h. Store the new length, provided that the length is still the one last seen.
    const readBytes = AtomicCompareExchangeInSharedBlock(
      byteLengthBlock,
      0,
      8,
      currentBytes,
      newBytes,
    );
    // 12.i. The length had not changed, so the store took effect: return.
    if (ByteListEqual(readBytes, currentBytes)) return undefined;
    // 12.j. Another agent grew the buffer first: start again from its length.
    currentBytes = readBytes;
  }
}

/**
 * Whether the buffer was made with a `maxByteLength`.
 * @spec 25.2.5.4 https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.growable
 */
function get_SharedArrayBuffer_prototype_growable(thisValue: Value): boolean {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  if (!hasKind(obj, ArrayBufferKind)) throw notSharedError(obj);
  // 3. The buffer is not shared: throw a TypeError.
  if (!IsSharedArrayBuffer(obj)) throw notSharedError(obj);
  // 4. The buffer was made with a maximum length: return true.
  if (!IsFixedLengthArrayBuffer(obj)) return true;
  // 5. Its length is fixed: return false.
  return false;
}

/**
 * The largest size that the buffer can have.
 * @spec 25.2.5.5 https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.maxbytelength
 */
function get_SharedArrayBuffer_prototype_maxByteLength(thisValue: Value): number {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  if (!hasKind(obj, ArrayBufferKind)) throw notSharedError(obj);
  // 3. The buffer is not shared: throw a TypeError.
  if (!IsSharedArrayBuffer(obj)) throw notSharedError(obj);
  let length: number;
  // 4-4.a. The length is fixed: it is its own maximum.
  if (IsFixedLengthArrayBuffer(obj)) length = obj.data.byteLength;
  // 5.a. Take the maximum that the buffer was made with.
  else length = obj.data.maxByteLength!;
  // 6. Return that number of bytes.
  return length;
}

/**
 * Copies a range of bytes into a new shared buffer.
 * @spec 25.2.5.6 https://tc39.es/ecma262/#sec-sharedarraybuffer.prototype.slice
 */
function SharedArrayBuffer_prototype_slice(thisValue: Value, start: Value, end: Value): Value {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  if (!hasKind(obj, ArrayBufferKind)) throw notSharedError(obj);
  // 3. The buffer is not shared: throw a TypeError.
  if (!IsSharedArrayBuffer(obj)) throw notSharedError(obj);
  // 4. Read the buffer's length. It can only grow, so a range within it stays valid.
  const length = ArrayBufferByteLength(obj, 'seq-cst');
  // 5. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let first: number;
  // 6. The start is -Infinity: begin at the first byte.
  if (relativeStart === -Infinity) first = 0;
  // 7. The start is negative: count back from the end.
  else if (relativeStart < 0) first = Math.max(length + relativeStart, 0);
  // 8. The start is not negative: begin there, or at the end if that comes first.
  else first = Math.min(relativeStart, length);
  let relativeEnd: number;
  // 9. No end was given: use the length. One that was given is converted to an integer.
  if (end === undefined) relativeEnd = length;
  else relativeEnd = ToIntegerOrInfinity(end);
  let final: number;
  // 10. The end is -Infinity: stop before the first byte.
  if (relativeEnd === -Infinity) final = 0;
  // 11. The end is negative: count back from the length.
  else if (relativeEnd < 0) final = Math.max(length + relativeEnd, 0);
  // 12. The end is not negative: stop there, or at the length if that comes first.
  else final = Math.min(relativeEnd, length);
  // 13. Count the bytes in the range. A backward range is empty.
  const newLength = Math.max(final - first, 0);
  // 14. Find the constructor for the copy, which a subclass can choose.
  const ctor = SpeciesConstructor(obj, intrinsic('%SharedArrayBuffer%'));
  // 15. Construct a buffer of that length. A subclass could hand back anything.
  const result = Construct(ctor, [newLength]);
  // 16. Throw a TypeError unless the constructor made a buffer.
  if (!hasKind(result, ArrayBufferKind)) throw notSharedError(result);
  // 17. The buffer is not shared: throw a TypeError.
  if (!IsSharedArrayBuffer(result)) throw notSharedError(result);
  // 18. The new buffer has the same memory as the original: throw a TypeError.
  if (result.data.block === obj.data.block)
    throw typeError('The species constructor gave back the buffer being sliced');
  // 19. The new buffer is too short: throw a TypeError.
  if (ArrayBufferByteLength(result, 'seq-cst') < newLength)
    throw typeError(`The species constructor made a buffer of fewer than ${newLength} bytes`);
  // 20. Take the memory to copy from.
  const fromBuf = obj.data.block!;
  // 21. Take the new buffer's memory.
  const toBuf = result.data.block!;
  // 22. Copy the range to the start of the new buffer. The copy is not atomic.
  CopyDataBlockBytes(toBuf, 0, fromBuf, first, newLength);
  // 23. Return the new buffer.
  return result;
}
