// The getters, and the methods that make iterators.
import {
  hasKind,
  isObject,
  IsTypedArrayOutOfBounds,
  MakeTypedArrayWithBufferWitnessRecord,
  RequireInternalSlot,
  TypedArrayByteLength,
  TypedArrayKind,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { peekTypedLength } from './fast-typed-arrays.ts';
import { CreateArrayIterator } from '../23.1-array/index.ts';

/**
 * The buffer behind the array.
 * @spec 23.2.3.2 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.buffer
 */
export function get_TypedArray_prototype_buffer(obj: Value): Value {
  // 1-2. The receiver must be a typed array, of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 4. Take the buffer behind the array.
  const buffer = obj.data.viewedArrayBuffer;
  // 5. Return it, even if it is detached.
  return buffer;
}

/**
 * How many bytes the array covers.
 * @spec 23.2.3.3 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.bytelength
 */
export function get_TypedArray_prototype_byteLength(obj: Value): number {
  // 1-2. The receiver must be a typed array, of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 4. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5. The array is out of bounds: return 0, where a DataView would throw.
  if (IsTypedArrayOutOfBounds(taRecord)) return 0;
  // 6. Work out how many bytes it covers.
  const size = TypedArrayByteLength(taRecord);
  // 7. Return that size.
  return size;
}

/**
 * Where in its buffer the array starts.
 * @spec 23.2.3.4 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.byteoffset
 */
export function get_TypedArray_prototype_byteOffset(obj: Value): number {
  // 1-2. The receiver must be a typed array, of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 4. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5. The array is out of bounds: return 0, until the buffer grows back.
  if (IsTypedArrayOutOfBounds(taRecord)) return 0;
  // 6. Find where the array starts in its buffer.
  const offset = obj.data.byteOffset;
  // 7. Return that offset.
  return offset;
}

/**
 * Iterates over `[index, element]` pairs.
 * @spec 23.2.3.7 https://tc39.es/ecma262/#sec-%typedarray%.prototype.entries
 */
export function TypedArray_prototype_entries(thisValue: Value): Value {
  // 1-2. The receiver must be a typed array that is within the bounds of its buffer.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3. Return an iterator over its `[index, element]` pairs.
  return CreateArrayIterator(obj, 'key+value');
}

/**
 * Iterates over the indices.
 * @spec 23.2.3.19 https://tc39.es/ecma262/#sec-%typedarray%.prototype.keys
 */
export function TypedArray_prototype_keys(thisValue: Value): Value {
  // 1-2. The receiver must be a typed array that is within the bounds of its buffer.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3. Return an iterator over its indices.
  return CreateArrayIterator(obj, 'key');
}

/**
 * How many elements the array has.
 * @spec 23.2.3.21 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.length
 */
export function get_TypedArray_prototype_length(obj: Value): number {
  // 1-2. The receiver must be a typed array, of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // Fast path: the host's array has just the elements that are there.
  const hostLength = peekTypedLength(obj);
  if (hostLength !== undefined) return hostLength;
  // 4. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5. The array is out of bounds: return 0, so that a loop over it simply ends.
  if (IsTypedArrayOutOfBounds(taRecord)) return 0;
  // 6. Count its elements.
  const length = TypedArrayLength(taRecord);
  // 7. Return that count.
  return length;
}

/**
 * Iterates over the elements.
 * @spec 23.2.3.35 https://tc39.es/ecma262/#sec-%typedarray%.prototype.values
 */
export function TypedArray_prototype_values(thisValue: Value): Value {
  // 1-2. The receiver must be a typed array that is within the bounds of its buffer.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3. Return an iterator over its elements.
  return CreateArrayIterator(obj, 'value');
}

/**
 * The name of the element type's constructor, whatever subclass the array is of.
 * @spec 23.2.3.38 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype-%symbol.tostringtag%
 */
export function get_TypedArray_prototype_toStringTag(thisValue: Value): Value {
  // 1. Take the receiver, which may be anything.
  const obj = thisValue;
  // 2. It is not an object: return undefined rather than throw.
  if (!isObject(obj)) return undefined;
  // 3. It is not a typed array: return undefined, which makes this getter a reliable brand check.
  if (!hasKind(obj, TypedArrayKind)) return undefined;
  // 4. Take the name of the built-in constructor for its element type.
  const { name } = obj.data.row;
  // 6. Return the name, even if the buffer is detached.
  return name;
}
