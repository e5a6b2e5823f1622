import { type JSObject, ToObject, type Value } from '../../../../abstract-ops/index.ts';
import { CreateArrayIterator } from './23.1.5-array-iterator.ts';

/**
 * Iterates over `[index, element]` pairs.
 * @spec 23.1.3.5 https://tc39.es/ecma262/#sec-array.prototype.entries
 */
export function Array_prototype_entries(thisValue: Value): JSObject {
  // 1. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 2. Return an iterator over its `[index, element]` pairs.
  return CreateArrayIterator(obj, 'key+value');
}

/**
 * Iterates over the indices.
 * @spec 23.1.3.19 https://tc39.es/ecma262/#sec-array.prototype.keys
 */
export function Array_prototype_keys(thisValue: Value): JSObject {
  // 1. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 2. Return an iterator over its indices.
  return CreateArrayIterator(obj, 'key');
}

/**
 * Iterates over the elements. It is also the array's `Symbol.iterator` method.
 * @spec 23.1.3.38 https://tc39.es/ecma262/#sec-array.prototype.values
 */
export function Array_prototype_values(thisValue: Value): JSObject {
  // 1. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 2. Return an iterator over its elements.
  return CreateArrayIterator(obj, 'value');
}
