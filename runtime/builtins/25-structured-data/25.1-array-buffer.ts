import {
  accessor,
  AllocateArrayBuffer,
  type Arguments,
  ArrayBufferCopyAndDetach,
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
  type JSObject,
  maxByteLengthError,
  method,
  requireUnsharedBuffer,
  SpeciesConstructor,
  Symbols,
  ToIndex,
  toStringTag,
  TypedArrayKind,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { newRequiredError, toEndPosition, toPosition } from '../argument-checks.ts';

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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('ArrayBuffer');
  // 2. Left out, it is 0.
  const byteLength = ToIndex(length);
  // 3. Read after the length.
  const requestedMaxByteLength = GetArrayBufferMaxByteLengthOption(options);
  // 4. Full of zeros.
  return AllocateArrayBuffer(newTarget, byteLength, requestedMaxByteLength);
}

/**
 * Recognizes typed arrays and DataViews.
 * @spec 25.1.5.1 https://tc39.es/ecma262/#sec-arraybuffer.isview
 */
function ArrayBuffer_isView(_thisValue: Value, arg: Value): boolean {
  // 1-3. Whatever state the buffer is in.
  return hasKind(arg, TypedArrayKind) || hasKind(arg, DataViewKind);
}

/**
 * Names the constructor that `slice` uses.
 * @spec 25.1.5.3 https://tc39.es/ecma262/#sec-get-arraybuffer-%symbol.species%
 */
function get_ArrayBuffer_species(thisValue: Value): Value {
  // 1. A subclass inherits the getter, and so names itself.
  return thisValue;
}

/**
 * The present size.
 * @spec 25.1.6.1 https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.bytelength
 */
function get_ArrayBuffer_prototype_byteLength(obj: Value): number {
  // 1-3. Shared buffers have their own getter.
  requireUnsharedBuffer(obj);
  // 4-6. Detaching set it to 0.
  return obj.data.byteLength;
}

/**
 * Tells a detached buffer from an empty one.
 * @spec 25.1.6.3 https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.detached
 */
function get_ArrayBuffer_prototype_detached(obj: Value): boolean {
  // 1-3. The question makes no sense for a shared buffer.
  requireUnsharedBuffer(obj);
  // 4. Once true, always true.
  return IsDetachedBuffer(obj);
}

/**
 * The largest size that the buffer can have.
 * @spec 25.1.6.4 https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.maxbytelength
 */
function get_ArrayBuffer_prototype_maxByteLength(obj: Value): number {
  // 1-3. Shared buffers have their own getter.
  requireUnsharedBuffer(obj);
  // 4. Even if it was resizable.
  if (IsDetachedBuffer(obj)) return 0;
  // 5-7. A fixed length is its own maximum.
  return obj.data.maxByteLength ?? obj.data.byteLength;
}

/**
 * Whether the buffer was made with a `maxByteLength`.
 * @spec 25.1.6.5 https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.resizable
 */
function get_ArrayBuffer_prototype_resizable(obj: Value): boolean {
  // 1-3. Shared buffers have `growable` instead.
  requireUnsharedBuffer(obj);
  // 4-5. Still true after detaching.
  return !IsFixedLengthArrayBuffer(obj);
}

/**
 * Grows or shrinks the buffer. New bytes are zero.
 * @spec 25.1.6.6 https://tc39.es/ecma262/#sec-arraybuffer.prototype.resize
 */
function ArrayBuffer_prototype_resize(obj: Value, newLength: Value): undefined {
  // 1-3. It must have been made resizable.
  requireUnsharedBuffer(obj);
  const slots = obj.data;
  if (slots.maxByteLength === undefined)
    throw typeError('Cannot resize an ArrayBuffer that was made without a maxByteLength');
  // 4. Can detach the buffer.
  const newByteLength = ToIndex(newLength);
  // 5. So this check comes after it.
  if (IsDetachedBuffer(obj)) throw detachedBufferError();
  // 6. The maximum itself is allowed.
  if (newByteLength > slots.maxByteLength)
    throw maxByteLengthError(newByteLength, slots.maxByteLength);
  // 7-8. Usually done without copying.
  if (HostResizeArrayBuffer(obj, newByteLength) === 'handled') return undefined;
  // 9-10. If this fails, the buffer is as it was.
  const newBlock = CreateByteDataBlock(newByteLength);
  // 11-12. Keep what fits.
  CopyDataBlockBytes(newBlock, 0, slots.block!, 0, Math.min(newByteLength, slots.byteLength));
  // 14. Its views notice when they are next used.
  slots.block = newBlock;
  // 15-16. Some of them may now be out of bounds.
  slots.byteLength = newByteLength;
  return undefined;
}

/**
 * Copies a range of bytes into a new buffer.
 * @spec 25.1.6.7 https://tc39.es/ecma262/#sec-arraybuffer.prototype.slice
 */
function ArrayBuffer_prototype_slice(obj: Value, start: Value, end: Value): Value {
  // 1-3. Shared buffers have their own method.
  requireUnsharedBuffer(obj);
  // 4. Nothing to copy from.
  if (IsDetachedBuffer(obj)) throw detachedBufferError();
  // 5. As it is before any guest code runs.
  const length = obj.data.byteLength;
  // 6-9. A negative position counts from the end.
  const first = toPosition(start, length);
  // 10-13. This one is exclusive.
  const final = toEndPosition(end, length);
  // 14. A backward range is empty.
  const newLength = Math.max(final - first, 0);
  // 15-16. A subclass could hand back anything.
  const result = Construct(SpeciesConstructor(obj, intrinsic('%ArrayBuffer%')), [newLength]);
  // 17-18. It has to be a buffer of the same sort.
  requireUnsharedBuffer(result);
  // 19. With memory.
  if (IsDetachedBuffer(result)) throw detachedBufferError();
  // 20. Of its own.
  if (result === obj) throw typeError('The species constructor gave back the buffer being sliced');
  // 21. And enough of it.
  if (result.data.byteLength < newLength)
    throw typeError(`The species constructor made a buffer of fewer than ${newLength} bytes`);
  // 23. Guest code has run since step 4.
  if (IsDetachedBuffer(obj)) throw detachedBufferError();
  // 24-26. It may have shrunk, too.
  const currentLength = obj.data.byteLength;
  // 27-27.b. Copy what is left of the range.
  if (first < currentLength) {
    const count = Math.min(newLength, currentLength - first);
    CopyDataBlockBytes(result.data.block!, 0, obj.data.block!, first, count);
  }
  // 28. Its length stays as asked for.
  return result;
}

/**
 * Moves the contents to a new buffer.
 * @spec 25.1.6.8 https://tc39.es/ecma262/#sec-arraybuffer.prototype.transfer
 */
function ArrayBuffer_prototype_transfer(obj: Value, newLength: Value): Value {
  // 1-2. With the same maximum, if there is one.
  return ArrayBufferCopyAndDetach(obj, newLength, 'preserve-resizability');
}

/**
 * Moves the contents to a new buffer that cannot be resized.
 * @spec 25.1.6.9 https://tc39.es/ecma262/#sec-arraybuffer.prototype.transfertofixedlength
 */
function ArrayBuffer_prototype_transferToFixedLength(obj: Value, newLength: Value): Value {
  // 1-2. It may be longer than the old maximum.
  return ArrayBufferCopyAndDetach(obj, newLength, 'fixed-length');
}
