import type { PropertyKey, Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { IsAccessorDescriptor, type PropertyDescriptor } from '../6.2.6-property-descriptor.ts';
import type { DataBlock } from '../6.2.9-data-blocks.ts';
import { CanonicalNumericIndexString } from '../7.1-type-conversion.ts';
import { agent } from '../9.6-agents.ts';
import {
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinaryHasProperty,
  OrdinaryPreventExtensions,
  OrdinarySet,
} from '../10.1-ordinary-objects.ts';
import type { ElementTypeRow, HostElements } from '../23.2-element-types.ts';
import type { ArrayBufferObject } from '../25.1.3-array-buffer-operations/25.1.3-buffers.ts';
import { rangeError } from '../errors.ts';
import { ExoticKeys, ObjectKind } from '../object-kind.ts';
import { arrayIndexOf, indexKey } from '../storage/elements.ts';
import { storage_named_keys } from '../storage/properties.ts';
import { MISS, peekProperty } from '../storage/shortcuts.ts';
import {
  IsTypedArrayFixedLength,
  IsTypedArrayOutOfBounds,
  IsValidIntegerIndex,
  MakeTypedArrayWithBufferWitnessRecord,
  TypedArrayGetElement,
  TypedArrayLength,
  TypedArraySetElement,
} from './10.4.5-operations.ts';

export interface TypedArraySlots {
  /** [[TypedArrayName]], with the rest of its row in the spec's table. */
  readonly row: ElementTypeRow;
  readonly contentType: 'number' | 'bigint';
  /** Missing only during construction, before guest code can get hold of the array. */
  viewedArrayBuffer: ArrayBufferObject;
  /** `'auto'` if the array follows the length of a buffer that can change size. */
  byteLength: number | 'auto';
  byteOffset: number;
  arrayLength: number | 'auto';
  /** A cache, to be read through `hostElementsOf`, and the block that it is good for. */
  hostElements: HostElements;
  hostBlock: DataBlock | null | undefined;
}

export type TypedArray = JSObject<TypedArraySlots>;

export const TypedArrayKind: ObjectKind<TypedArraySlots> = new ObjectKind<TypedArraySlots>(
  'TypedArray',
  {
    preventExtensions: typed_array_prevent_extensions,
    getOwnProperty: typed_array_get_own_property,
    hasProperty: typed_array_has_property,
    defineOwnProperty: typed_array_define_own_property,
    get: typed_array_get,
    set: typed_array_set,
    delete: typed_array_delete,
    ownPropertyKeys: typed_array_own_property_keys,
  },
  ExoticKeys.Numeric,
);

/** Listing more keys than this would exhaust the host's memory, which cannot be caught. */
const MAX_LISTED_KEYS = 2 ** 25;

/** The Number that a key spells, if any. Every such key is the array's own affair, even '1.5'. */
function numericIndexOf(propertyKey: PropertyKey): number | undefined {
  if (typeof propertyKey !== 'string') return undefined;
  // Fast path: most such keys are plain digits.
  const index = agent.fastPaths ? arrayIndexOf(propertyKey) : -1;
  return index >= 0 ? index : CanonicalNumericIndexString(propertyKey);
}

/**
 * [[PreventExtensions]] of a typed array.
 * @spec 10.4.5.1 https://tc39.es/ecma262/#sec-typedarray-preventextensions
 */
function typed_array_prevent_extensions(obj: TypedArray): boolean {
  // 2. Resizing its buffer could still add elements.
  if (!IsTypedArrayFixedLength(obj)) return false;
  // 3. The elements stay writable.
  return OrdinaryPreventExtensions(obj);
}

/**
 * [[GetOwnProperty]] of a typed array.
 * @spec 10.4.5.2 https://tc39.es/ecma262/#sec-typedarray-getownproperty
 */
function typed_array_get_own_property(
  obj: TypedArray,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  // 1-1.a. Does it spell a number?
  const numericIndex = numericIndexOf(propertyKey);
  if (numericIndex !== undefined) {
    // 1.b-1.b.ii. No element can hold `undefined`.
    const value = TypedArrayGetElement(obj, numericIndex);
    if (value === undefined) return undefined;
    // 1.b.iii. Configurable because it vanishes with the buffer, though `delete` refuses.
    return { value, writable: true, enumerable: true, configurable: true };
  }
  // 2. Any other key.
  return OrdinaryGetOwnProperty(obj, propertyKey);
}

/**
 * [[HasProperty]] of a typed array.
 * @spec 10.4.5.3 https://tc39.es/ecma262/#sec-typedarray-hasproperty
 */
function typed_array_has_property(obj: TypedArray, propertyKey: PropertyKey): boolean {
  // 1-1.a. Does it spell a number?
  const numericIndex = numericIndexOf(propertyKey);
  // 1.b. Then the prototypes are not asked.
  if (numericIndex !== undefined) return IsValidIntegerIndex(obj, numericIndex);
  // 2. Any other key.
  return OrdinaryHasProperty(obj, propertyKey);
}

/**
 * [[DefineOwnProperty]] of a typed array.
 * @spec 10.4.5.4 https://tc39.es/ecma262/#sec-typedarray-defineownproperty
 */
function typed_array_define_own_property(
  obj: TypedArray,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  // 1-1.a. Does it spell a number?
  const numericIndex = numericIndexOf(propertyKey);
  // 1.b. Then only the value can change.
  if (numericIndex !== undefined) {
    // 1.b.i. No new elements.
    if (!IsValidIntegerIndex(obj, numericIndex)) return false;
    // 1.b.ii-1.b.iii. This is why a typed array with elements cannot be sealed.
    if (propertyDesc.configurable === false || propertyDesc.enumerable === false) return false;
    // 1.b.iv-1.b.v. Another view could write to the memory regardless.
    if (IsAccessorDescriptor(propertyDesc) || propertyDesc.writable === false) return false;
    // 1.b.vi. Converted as in an assignment.
    if ('value' in propertyDesc) TypedArraySetElement(obj, numericIndex, propertyDesc.value);
    // 1.b.vii. Even if the conversion detached the buffer.
    return true;
  }
  // 2. Any other key.
  return OrdinaryDefineOwnProperty(obj, propertyKey, propertyDesc);
}

/**
 * [[Get]] of a typed array.
 * @spec 10.4.5.5 https://tc39.es/ecma262/#sec-typedarray-get
 */
function typed_array_get(obj: TypedArray, propertyKey: PropertyKey, receiver: Value): Value {
  // Fast path: a key that spells no number, with no getter in the way, needs no descriptors.
  const value = peekProperty(obj, propertyKey);
  if (value !== MISS) return value;
  // 1-1.a. Does it spell a number?
  const numericIndex = numericIndexOf(propertyKey);
  // 1.b-1.b.i. Then the prototypes are not asked.
  if (numericIndex !== undefined) return TypedArrayGetElement(obj, numericIndex);
  // 2. Any other key.
  return OrdinaryGet(obj, propertyKey, receiver);
}

/**
 * [[Set]] of a typed array.
 * @spec 10.4.5.6 https://tc39.es/ecma262/#sec-typedarray-set
 */
function typed_array_set(
  obj: TypedArray,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
): boolean {
  // 1-1.a. Does it spell a number?
  const numericIndex = numericIndexOf(propertyKey);
  // 1.b. Then the prototypes are not asked.
  if (numericIndex !== undefined) {
    // 1.b.i-1.b.i.2. A write out of range is dropped without complaint, even in strict code.
    if (obj === receiver) {
      TypedArraySetElement(obj, numericIndex, value);
      return true;
    }
    // 1.b.ii. Likewise when the array is only the receiver's prototype.
    if (!IsValidIntegerIndex(obj, numericIndex)) return true;
  }
  // 2. Any other key, or an element that the receiver is about to shadow.
  return OrdinarySet(obj, propertyKey, value, receiver);
}

/**
 * [[Delete]] of a typed array.
 * @spec 10.4.5.7 https://tc39.es/ecma262/#sec-typedarray-delete
 */
function typed_array_delete(obj: TypedArray, propertyKey: PropertyKey): boolean {
  // 1-1.a. Does it spell a number?
  const numericIndex = numericIndexOf(propertyKey);
  // 1.b-1.b.ii. There are no holes, so only what is absent already can go.
  if (numericIndex !== undefined) return !IsValidIntegerIndex(obj, numericIndex);
  // 2. Any other key.
  return OrdinaryDelete(obj, propertyKey);
}

/**
 * [[OwnPropertyKeys]] of a typed array.
 * @spec 10.4.5.8 https://tc39.es/ecma262/#sec-typedarray-ownpropertykeys
 */
function typed_array_own_property_keys(obj: TypedArray): PropertyKey[] {
  // 1. One look at the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 2-3.a. An array that is out of bounds has no elements at all.
  const length = IsTypedArrayOutOfBounds(taRecord) ? 0 : TypedArrayLength(taRecord);
  if (length > MAX_LISTED_KEYS) throw rangeError(`Cannot list the keys of ${length} elements`);
  // 3.b-3.b.i. Indices first.
  const keys: PropertyKey[] = [];
  for (let i = 0; i < length; i++) keys.push(indexKey(i));
  // 4-6. Then the stored strings and symbols, oldest first.
  return keys.concat(storage_named_keys(obj, 'string'), storage_named_keys(obj, 'symbol'));
}
