import {
  accessor,
  AllocateArrayBuffer,
  type Arguments,
  ArrayBufferCopyAndDetach,
  ArrayBufferKind,
  builtinConstructor,
  builtinObject,
  Construct,
  CopyDataBlockBytes,
  CreateByteDataBlock,
  DataViewKind,
  detachedBufferError,
  GetArrayBufferMaxByteLengthOption,
  hasKind,
  HostResizeArrayBuffer,
  intrinsic,
  type IntrinsicDefinitions,
  intrinsicProperty,
  IsDetachedBuffer,
  IsFixedLengthArrayBuffer,
  isObject,
  type JSObject,
  maxByteLengthError,
  method,
  RequireInternalSlot,
  requireUnsharedBuffer,
  SpeciesConstructor,
  Symbols,
  ToIndex,
  ToIntegerOrInfinity,
  toStringTag,
  TypedArrayKind,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { newRequiredError } from '../argument-checks.ts';

export const arrayBufferIntrinsics: IntrinsicDefinitions = {
  '%ArrayBuffer%': builtinConstructor({
    name: 'ArrayBuffer',
    length: 1,
    steps: ArrayBufferConstructor,
    prototype: '%ArrayBuffer.prototype%',
    properties: () => [
      method('isView', 1, ArrayBuffer_isView),
      accessor(Symbols.species, get_ArrayBuffer_species),
    ],
  }),
  '%ArrayBuffer.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%ArrayBuffer%'),
      accessor('byteLength', get_ArrayBuffer_prototype_byteLength),
      accessor('detached', get_ArrayBuffer_prototype_detached),
      accessor('maxByteLength', get_ArrayBuffer_prototype_maxByteLength),
      accessor('resizable', get_ArrayBuffer_prototype_resizable),
      method('resize', 1, ArrayBuffer_prototype_resize),
      method('slice', 2, ArrayBuffer_prototype_slice),
      method('transfer', 0, ArrayBuffer_prototype_transfer),
      method('transferToFixedLength', 0, ArrayBuffer_prototype_transferToFixedLength),
      toStringTag('ArrayBuffer'),
    ],
  }),
};

/**
 * Makes a buffer, which is resizable if the options give a `maxByteLength`.
 * @spec 25.1.4.1 https://tc39.es/ecma262/#sec-arraybuffer-length
 */
function ArrayBufferConstructor(
  [length, options]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Calling ArrayBuffer without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('ArrayBuffer');
  // 2. Convert the length to a whole number of bytes. Left out, it is 0.
  const byteLength = ToIndex(length);
  // 3. Read the `maxByteLength` option, if there is one.
  const requestedMaxByteLength = GetArrayBufferMaxByteLengthOption(options);
  // 4. Make the buffer, full of zeros.
  return AllocateArrayBuffer(newTarget, byteLength, requestedMaxByteLength);
}

/**
 * Recognizes typed arrays and DataViews.
 * @spec 25.1.5.1 https://tc39.es/ecma262/#sec-arraybuffer.isview
 */
function ArrayBuffer_isView(_thisValue: Value, arg: Value): boolean {
  // 1. The argument is not an object: return false.
  if (!isObject(arg)) return false;
  // 2. The object is a typed array or a DataView: return true.
  if (hasKind(arg, TypedArrayKind) || hasKind(arg, DataViewKind)) return true;
  // 3. The object is no view of a buffer: return false.
  return false;
}

/**
 * Names the constructor that `slice` uses.
 * @spec 25.1.5.3 https://tc39.es/ecma262/#sec-get-arraybuffer-%symbol.species%
 */
function get_ArrayBuffer_species(thisValue: Value): Value {
  // 1. Return the constructor that was asked, so that a subclass names itself.
  return thisValue;
}

/**
 * The present size.
 * @spec 25.1.6.1 https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.bytelength
 */
function get_ArrayBuffer_prototype_byteLength(thisValue: Value): number {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  RequireInternalSlot(obj, ArrayBufferKind);
  // 3. The buffer is a SharedArrayBuffer: throw a TypeError.
  requireUnsharedBuffer(obj);
  // 4. The buffer is detached: return 0.
  if (IsDetachedBuffer(obj)) return 0;
  // 5. Take the buffer's present length.
  const length = obj.data.byteLength;
  // 6. Return that number of bytes.
  return length;
}

/**
 * Tells a detached buffer from an empty one.
 * @spec 25.1.6.3 https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.detached
 */
function get_ArrayBuffer_prototype_detached(thisValue: Value): boolean {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  RequireInternalSlot(obj, ArrayBufferKind);
  // 3. The buffer is a SharedArrayBuffer: throw a TypeError.
  requireUnsharedBuffer(obj);
  // 4. Return whether the buffer has lost its memory.
  return IsDetachedBuffer(obj);
}

/**
 * The largest size that the buffer can have.
 * @spec 25.1.6.4 https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.maxbytelength
 */
function get_ArrayBuffer_prototype_maxByteLength(thisValue: Value): number {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  RequireInternalSlot(obj, ArrayBufferKind);
  // 3. The buffer is a SharedArrayBuffer: throw a TypeError.
  requireUnsharedBuffer(obj);
  // 4. The buffer is detached: return 0, even if it was resizable.
  if (IsDetachedBuffer(obj)) return 0;
  let length: number;
  // 5-5.a. The length is fixed: it is its own maximum.
  if (IsFixedLengthArrayBuffer(obj)) length = obj.data.byteLength;
  // 6.a. Take the maximum that the buffer was made with.
  else length = obj.data.maxByteLength!;
  // 7. Return that number of bytes.
  return length;
}

/**
 * Whether the buffer was made with a `maxByteLength`.
 * @spec 25.1.6.5 https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.resizable
 */
function get_ArrayBuffer_prototype_resizable(thisValue: Value): boolean {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  RequireInternalSlot(obj, ArrayBufferKind);
  // 3. The buffer is a SharedArrayBuffer: throw a TypeError.
  requireUnsharedBuffer(obj);
  // 4. The buffer was made with a maximum length: return true.
  if (!IsFixedLengthArrayBuffer(obj)) return true;
  // 5. Its length is fixed: return false.
  return false;
}

/**
 * Grows or shrinks the buffer. New bytes are zero.
 * @spec 25.1.6.6 https://tc39.es/ecma262/#sec-arraybuffer.prototype.resize
 */
function ArrayBuffer_prototype_resize(thisValue: Value, newLength: Value): undefined {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer that was made with a maximum length.
  RequireInternalSlot(obj, ArrayBufferKind);
  const slots = obj.data;
  if (slots.maxByteLength === undefined) {
    requireUnsharedBuffer(obj);
    throw typeError('Cannot resize an ArrayBuffer that was made without a maxByteLength');
  }
  // 3. The buffer is a SharedArrayBuffer: throw a TypeError.
  requireUnsharedBuffer(obj);
  // 4. Convert the new length to a whole number, which can detach the buffer.
  const newByteLength = ToIndex(newLength);
  // 5. The buffer is detached: throw a TypeError.
  if (IsDetachedBuffer(obj)) throw detachedBufferError();
  // 6. The new length is above the maximum: throw a RangeError.
  if (newByteLength > slots.maxByteLength)
    throw maxByteLengthError(newByteLength, slots.maxByteLength);
  // 7. Offer the work to the host, which can often resize without copying.
  const hostHandled = HostResizeArrayBuffer(obj, newByteLength);
  // 8. The host has resized the buffer: nothing is left to do.
  if (hostHandled === 'handled') return undefined;
  // 9. Take the buffer's present memory.
  const oldBlock = slots.block!;
  // 10. Allocate memory of the new length. If that fails, the buffer is as it was.
  const newBlock = CreateByteDataBlock(newByteLength);
  // 11. Work out how many of the old bytes fit.
  const copyLength = Math.min(newByteLength, slots.byteLength);
  // 12. Copy those bytes across.
  CopyDataBlockBytes(newBlock, 0, oldBlock, 0, copyLength);
  // 14. Give the new memory to the buffer.
  slots.block = newBlock;
  // 15. Record the new length. Some views may now be out of bounds.
  slots.byteLength = newByteLength;
  // 16. Return undefined.
  return undefined;
}

/**
 * Copies a range of bytes into a new buffer.
 * @spec 25.1.6.7 https://tc39.es/ecma262/#sec-arraybuffer.prototype.slice
 */
function ArrayBuffer_prototype_slice(thisValue: Value, start: Value, end: Value): Value {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a buffer.
  RequireInternalSlot(obj, ArrayBufferKind);
  // 3. The buffer is a SharedArrayBuffer: throw a TypeError.
  requireUnsharedBuffer(obj);
  // 4. The buffer is detached: throw a TypeError.
  if (IsDetachedBuffer(obj)) throw detachedBufferError();
  // 5. Take the buffer's length, before any conversion can change it.
  const length = obj.data.byteLength;
  // 6. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let first: number;
  // 7. The start is -Infinity: begin at the first byte.
  if (relativeStart === -Infinity) first = 0;
  // 8. The start is negative: count back from the end.
  else if (relativeStart < 0) first = Math.max(length + relativeStart, 0);
  // 9. The start is not negative: begin there, or at the end if that comes first.
  else first = Math.min(relativeStart, length);
  let relativeEnd: number;
  // 10. No end was given: use the length. One that was given is converted to an integer.
  if (end === undefined) relativeEnd = length;
  else relativeEnd = ToIntegerOrInfinity(end);
  let final: number;
  // 11. The end is -Infinity: stop before the first byte.
  if (relativeEnd === -Infinity) final = 0;
  // 12. The end is negative: count back from the length.
  else if (relativeEnd < 0) final = Math.max(length + relativeEnd, 0);
  // 13. The end is not negative: stop there, or at the length if that comes first.
  else final = Math.min(relativeEnd, length);
  // 14. Count the bytes in the range. A backward range is empty.
  const newLength = Math.max(final - first, 0);
  // 15. Find the constructor for the copy, which a subclass can choose.
  const ctor = SpeciesConstructor(obj, intrinsic('%ArrayBuffer%'));
  // 16. Construct a buffer of that length. A subclass could hand back anything.
  const result = Construct(ctor, [newLength]);
  // 17. Throw a TypeError unless the constructor made a buffer.
  RequireInternalSlot(result, ArrayBufferKind);
  // 18. The buffer is a SharedArrayBuffer: throw a TypeError.
  requireUnsharedBuffer(result);
  // 19. The new buffer is detached: throw a TypeError.
  if (IsDetachedBuffer(result)) throw detachedBufferError();
  // 20. The constructor gave back the buffer being sliced: throw a TypeError.
  if (result === obj) throw typeError('The species constructor gave back the buffer being sliced');
  // 21. The new buffer is too short: throw a TypeError.
  if (result.data.byteLength < newLength)
    throw typeError(`The species constructor made a buffer of fewer than ${newLength} bytes`);
  // 23. A conversion or the constructor has detached the original: throw a TypeError.
  if (IsDetachedBuffer(obj)) throw detachedBufferError();
  // 24. Take the memory to copy from.
  const fromBuf = obj.data.block!;
  // 25. Take the new buffer's memory.
  const toBuf = result.data.block!;
  // 26. Read the original's length again, since it may have shrunk.
  const currentLength = obj.data.byteLength;
  // 27. The start of the range is still inside the buffer.
  if (first < currentLength) {
    // 27.a. Count the bytes that are left of the range.
    const count = Math.min(newLength, currentLength - first);
    // 27.b. Copy them to the start of the new buffer.
    CopyDataBlockBytes(toBuf, 0, fromBuf, first, count);
  }
  // 28. Return the new buffer.
  return result;
}

/**
 * Moves the contents to a new buffer.
 * @spec 25.1.6.8 https://tc39.es/ecma262/#sec-arraybuffer.prototype.transfer
 */
function ArrayBuffer_prototype_transfer(thisValue: Value, newLength: Value): Value {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Move its bytes to a new buffer with the same maximum, if it has one, and detach it.
  return ArrayBufferCopyAndDetach(obj, newLength, 'preserve-resizability');
}

/**
 * Moves the contents to a new buffer that cannot be resized.
 * @spec 25.1.6.9 https://tc39.es/ecma262/#sec-arraybuffer.prototype.transfertofixedlength
 */
function ArrayBuffer_prototype_transferToFixedLength(thisValue: Value, newLength: Value): Value {
  // 1. Take the value that the method was called on.
  const obj = thisValue;
  // 2. Move its bytes to a new buffer of fixed length, and detach it.
  return ArrayBufferCopyAndDetach(obj, newLength, 'fixed-length');
}
