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
function numericIndexOf(propertyKey: string): number | undefined {
  // Fast path: most such keys are plain digits.
  const index = agent.fastPaths ? arrayIndexOf(propertyKey) : -1;
  return index >= 0 ? index : CanonicalNumericIndexString(propertyKey);
}

/**
 * [[PreventExtensions]] of a typed array.
 * @spec 10.4.5.1 https://tc39.es/ecma262/#sec-typedarray-preventextensions
 */
function typed_array_prevent_extensions(obj: TypedArray): boolean {
  // 2. Resizing the buffer could still add elements: refuse.
  if (!IsTypedArrayFixedLength(obj)) return false;
  // 3. Forbid new properties, as for an ordinary object. The elements stay writable.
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
  // 1. The key is a string, so it may spell a number.
  if (typeof propertyKey === 'string') {
    // 1.a. Find the Number that the key spells, if any.
    const numericIndex = numericIndexOf(propertyKey);
    // 1.b. The key spells a number, so only the elements are consulted.
    if (numericIndex !== undefined) {
      // 1.b.i. Read the element at that index.
      const value = TypedArrayGetElement(obj, numericIndex);
      // 1.b.ii. There is no such element: the property does not exist.
      if (value === undefined) return undefined;
      // 1.b.iii. Describe it as configurable, since it vanishes with the buffer, though `delete` refuses.
      return { value, writable: true, enumerable: true, configurable: true };
    }
  }
  // 2. Look up any other key as on an ordinary object.
  return OrdinaryGetOwnProperty(obj, propertyKey);
}

/**
 * [[HasProperty]] of a typed array.
 * @spec 10.4.5.3 https://tc39.es/ecma262/#sec-typedarray-hasproperty
 */
function typed_array_has_property(obj: TypedArray, propertyKey: PropertyKey): boolean {
  // 1. The key is a string, so it may spell a number.
  if (typeof propertyKey === 'string') {
    // 1.a. Find the Number that the key spells, if any.
    const numericIndex = numericIndexOf(propertyKey);
    // 1.b. The key spells a number: answer whether that element exists, without asking the prototypes.
    if (numericIndex !== undefined) return IsValidIntegerIndex(obj, numericIndex);
  }
  // 2. Look for any other key as on an ordinary object.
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
  // 1. The key is a string, so it may spell a number.
  if (typeof propertyKey === 'string') {
    // 1.a. Find the Number that the key spells, if any.
    const numericIndex = numericIndexOf(propertyKey);
    // 1.b. The key spells a number, so only the elements are consulted.
    if (numericIndex !== undefined) {
      // 1.b.i. There is no such element: refuse, since none can be added.
      if (!IsValidIntegerIndex(obj, numericIndex)) return false;
      // 1.b.ii. The element would become non-configurable: refuse. So the array cannot be sealed.
      if (propertyDesc.configurable === false) return false;
      // 1.b.iii. The element would become non-enumerable: refuse.
      if (propertyDesc.enumerable === false) return false;
      // 1.b.iv. The element would become an accessor: refuse.
      if (IsAccessorDescriptor(propertyDesc)) return false;
      // 1.b.v. The element would become read-only: refuse, since another view could still write to it.
      if (propertyDesc.writable === false) return false;
      // 1.b.vi. A value is given: convert and store it, as an assignment would.
      if ('value' in propertyDesc) TypedArraySetElement(obj, numericIndex, propertyDesc.value);
      // 1.b.vii. Report success, even if the conversion detached the buffer.
      return true;
    }
  }
  // 2. Define any other key as on an ordinary object.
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
  // 1. The key is a string, so it may spell a number.
  if (typeof propertyKey === 'string') {
    // 1.a. Find the Number that the key spells, if any.
    const numericIndex = numericIndexOf(propertyKey);
    // 1.b. The key spells a number, so only the elements are consulted.
    if (numericIndex !== undefined) {
      // 1.b.i. Return the element, or undefined if there is none.
      return TypedArrayGetElement(obj, numericIndex);
    }
  }
  // 2. Read any other key as on an ordinary object.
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
  // 1. The key is a string, so it may spell a number.
  if (typeof propertyKey === 'string') {
    // 1.a. Find the Number that the key spells, if any.
    const numericIndex = numericIndexOf(propertyKey);
    // 1.b. The key spells a number, so only the elements are consulted.
    if (numericIndex !== undefined) {
      // 1.b.i. The array is itself the receiver of the assignment.
      if (obj === receiver) {
        // 1.b.i.1. Convert the value, and store it if the element exists.
        TypedArraySetElement(obj, numericIndex, value);
        // 1.b.i.2. Report success, so a write out of range is no error even in strict code.
        return true;
      }
      // 1.b.ii. There is no such element: drop the write, and report success.
      if (!IsValidIntegerIndex(obj, numericIndex)) return true;
    }
  }
  // 2. Assign as on an ordinary object: the key is no number, or the receiver is another object.
  return OrdinarySet(obj, propertyKey, value, receiver);
}

/**
 * [[Delete]] of a typed array.
 * @spec 10.4.5.7 https://tc39.es/ecma262/#sec-typedarray-delete
 */
function typed_array_delete(obj: TypedArray, propertyKey: PropertyKey): boolean {
  // 1. The key is a string, so it may spell a number.
  if (typeof propertyKey === 'string') {
    // 1.a. Find the Number that the key spells, if any.
    const numericIndex = numericIndexOf(propertyKey);
    // 1.b. The key spells a number, so only the elements are consulted.
    if (numericIndex !== undefined) {
      // 1.b.i. There is no such element: report success.
      if (!IsValidIntegerIndex(obj, numericIndex)) return true;
      // 1.b.ii. Refuse, since a typed array cannot have holes.
      return false;
    }
  }
  // 2. Delete any other key as on an ordinary object.
  return OrdinaryDelete(obj, propertyKey);
}

/**
 * [[OwnPropertyKeys]] of a typed array.
 * @spec 10.4.5.8 https://tc39.es/ecma262/#sec-typedarray-ownpropertykeys
 */
function typed_array_own_property_keys(obj: TypedArray): PropertyKey[] {
  // 1. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(obj, 'seq-cst');
  // 2. Start an empty list of keys.
  const keys: PropertyKey[] = [];
  // 3. The array is within the bounds of its buffer, so it has elements to list.
  if (!IsTypedArrayOutOfBounds(taRecord)) {
    // 3.a. Count its elements.
    const length = TypedArrayLength(taRecord);
    if (length > MAX_LISTED_KEYS) throw rangeError(`Cannot list the keys of ${length} elements`);
    // 3.b. List the indices first, from 0 up.
    for (let i = 0; i < length; i++) {
      // 3.b.i. Add the index, as a string.
      keys.push(indexKey(i));
    }
  }
  // 4. List the other string keys, oldest first.
  for (const propertyKey of storage_named_keys(obj, 'string')) {
    // 4.a. Add the string.
    keys.push(propertyKey);
  }
  // 5. List the symbol keys, oldest first.
  for (const propertyKey of storage_named_keys(obj, 'symbol')) {
    // 5.a. Add the symbol.
    keys.push(propertyKey);
  }
  // 6. Return the list.
  return keys;
}
