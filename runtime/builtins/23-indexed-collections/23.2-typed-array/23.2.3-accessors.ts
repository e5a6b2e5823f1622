// The getters, and the methods that make iterators.
import {
  hasKind,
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
  // 1-2. Of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 4-5. Even if it is detached.
  return obj.data.viewedArrayBuffer;
}

/**
 * How many bytes the array covers.
 * @spec 23.2.3.3 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.bytelength
 */
export function get_TypedArray_prototype_byteLength(obj: Value): number {
  // 1-2. Of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 4. One look at the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5-7. A DataView would throw.
  return IsTypedArrayOutOfBounds(taRecord) ? 0 : TypedArrayByteLength(taRecord);
}

/**
 * Where in its buffer the array starts.
 * @spec 23.2.3.4 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.byteoffset
 */
export function get_TypedArray_prototype_byteOffset(obj: Value): number {
  // 1-2. Of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // 4. One look at the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5-7. The offset is kept, and shows again if the buffer grows back.
  return IsTypedArrayOutOfBounds(taRecord) ? 0 : obj.data.byteOffset;
}

/**
 * Iterates over `[index, element]` pairs.
 * @spec 23.2.3.7 https://tc39.es/ecma262/#sec-%typedarray%.prototype.entries
 */
export function TypedArray_prototype_entries(thisValue: Value): Value {
  // 1-2. Checked now, and again at each step.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3. Arrays and typed arrays share one sort of iterator.
  return CreateArrayIterator(obj, 'key+value');
}

/**
 * Iterates over the indices.
 * @spec 23.2.3.19 https://tc39.es/ecma262/#sec-%typedarray%.prototype.keys
 */
export function TypedArray_prototype_keys(thisValue: Value): Value {
  // 1-2. Checked now, and again at each step.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3. As Numbers.
  return CreateArrayIterator(obj, 'key');
}

/**
 * How many elements the array has.
 * @spec 23.2.3.21 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype.length
 */
export function get_TypedArray_prototype_length(obj: Value): number {
  // 1-2. Of any element type.
  RequireInternalSlot(obj, TypedArrayKind);
  // Fast path: the host's array has just the elements that are there.
  const length = peekTypedLength(obj);
  if (length !== undefined) return length;
  // 4. One look at the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 5-7. So a loop over a detached array simply ends.
  return IsTypedArrayOutOfBounds(taRecord) ? 0 : TypedArrayLength(taRecord);
}

/**
 * Iterates over the elements.
 * @spec 23.2.3.35 https://tc39.es/ecma262/#sec-%typedarray%.prototype.values
 */
export function TypedArray_prototype_values(thisValue: Value): Value {
  // 1-2. Checked now, and again at each step.
  const obj = ValidateTypedArray(thisValue, 'seq-cst').object;
  // 3. This is also what `for`-`of` gets.
  return CreateArrayIterator(obj, 'value');
}

/**
 * The name of the element type's constructor, whatever subclass the array is of.
 * @spec 23.2.3.38 https://tc39.es/ecma262/#sec-get-%typedarray%.prototype-%symbol.tostringtag%
 */
export function get_TypedArray_prototype_toStringTag(obj: Value): Value {
  // 1-3. No error, which makes this getter a reliable brand check.
  if (!hasKind(obj, TypedArrayKind)) return undefined;
  // 4-6. Even if the buffer is detached.
  return obj.data.row.name;
}
