import { isObject, type PropertyKey } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { PropertyDescriptor } from './6.2.6-property-descriptor.ts';
import { ToNumber, ToUint32 } from './7.1-type-conversion.ts';
import { IsArray, IsConstructor } from './7.2-testing-and-comparison.ts';
import { Construct, Get, GetFunctionRealm } from './7.3-operations-on-objects.ts';
import { currentRealm } from './9.4-execution-contexts.ts';
import { OrdinaryDefineOwnProperty, OrdinaryGetOwnProperty } from './10.1-ordinary-objects.ts';
import { describe } from './describe.ts';
import { rangeError, typeError } from './errors.ts';
import { noteMade } from './holdings.ts';
import { ExoticKeys, ObjectKind } from './object-kind.ts';
import { allocateArray } from './storage/allocation.ts';
import { arrayIndexOf, MAX_ARRAY_LENGTH } from './storage/elements.ts';
import { storage_indices_between, storage_put } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';
import { agent, chargeSteps, withoutCharge } from './9.6-agents.ts';

/** No key is exotic to the caches: storage keeps a dense array's length and elements in step. */
export const ArrayKind = new ObjectKind<undefined>(
  'Array',
  { defineOwnProperty: array_define_own_property },
  ExoticKeys.None,
);

/**
 * [[DefineOwnProperty]] of an array, which keeps `length` above every index.
 * @spec 10.4.2.1 https://tc39.es/ecma262/#sec-array-exotic-objects-defineownproperty-p-desc
 */
function array_define_own_property(
  array: JSObject,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  // 1. The key is "length": set the length, which may delete elements.
  if (propertyKey === 'length') return ArraySetLength(array, propertyDesc);
  const index = arrayIndexOf(propertyKey);
  // 2. The key is an array index, so the length may have to grow.
  if (index >= 0) {
    // 2.a. Look at the array's `length` property.
    const lengthDesc = OrdinaryGetOwnProperty(array, 'length')!;
    // 2.e-2.g. Take the present length, to compare the index with.
    const length = lengthDesc.value as number;
    // 2.h. The index is past the end, and the length is read-only: refuse.
    if (index >= length && !lengthDesc.writable) return false;
    // 2.i. Define the element in the ordinary way.
    const succeeded = OrdinaryDefineOwnProperty(array, propertyKey, propertyDesc);
    // 2.j. The definition was refused: report failure.
    if (!succeeded) return false;
    // 2.k. The index is past the old end: the array grows.
    if (index >= length) {
      // 2.k.i. The new length is one more than the index.
      const newLengthDesc = { value: index + 1 };
      // 2.k.ii. Store the new length.
      restoreLength(array, newLengthDesc);
    }
    // 2.l. Report success.
    return true;
  }
  // 3. Define any other key in the ordinary way.
  return OrdinaryDefineOwnProperty(array, propertyKey, propertyDesc);
}

/**
 * Makes an array that is all holes.
 * @spec 10.4.2.2 https://tc39.es/ecma262/#sec-arraycreate
 */
export function ArrayCreate(length: number, proto?: JSObject): JSObject<undefined> {
  // 1. The length is above 2 ** 32 - 1: throw a RangeError.
  if (length > MAX_ARRAY_LENGTH) throw rangeError(`${length} is not a valid array length`);
  // Fast path: the realm keeps the shape of an empty array ready.
  if (agent.fastPaths && proto === undefined && length === 0) return noteMade(allocateArray([]));
  // 2. No prototype was given: use the current realm's Array.prototype.
  if (proto === undefined) proto = currentRealm().arrayShape.prototype!;
  // 3-5. Make an empty array with that prototype.
  const array = noteMade(allocateArray([], proto));
  // 6. Give the array its length.
  if (length > 0) storage_put(array, 'length', length, Attribute.Writable);
  // 7. Return the array, which has no elements yet.
  return array;
}

/**
 * Makes the result of `map`, `slice` and their kin, of the original's class.
 * @spec 10.4.2.3 https://tc39.es/ecma262/#sec-arrayspeciescreate
 */
export function ArraySpeciesCreate(originalArray: JSObject, length: number): JSObject {
  // 1. Ask whether the original is an array.
  const isArray = IsArray(originalArray);
  // 2. The original is only array-like: make a plain array.
  if (!isArray) return ArrayCreate(length);
  // 3. Read the original's `constructor` property.
  let ctor = Get(originalArray, 'constructor');
  // 4. It is a constructor: check whether it is another realm's Array.
  if (IsConstructor(ctor)) {
    // 4.a. Take the current realm.
    const thisRealm = currentRealm();
    // 4.b. Find the constructor's realm.
    const ctorRealm = GetFunctionRealm(ctor);
    // 4.c. The constructor comes from another realm.
    if (thisRealm !== ctorRealm) {
      // 4.c.i. It is that realm's own Array: ignore it, so that the result is a local array.
      if (ctor === ctorRealm.intrinsic('%Array%')) ctor = undefined;
    }
  }
  // 5. The constructor is an object, which may name another to use.
  if (isObject(ctor)) {
    // 5.a. Read its Symbol.species property.
    ctor = Get(ctor, Symbols.species);
    // 5.b. A species of null counts as none.
    if (ctor === null) ctor = undefined;
  }
  // 6. There is no constructor to use: make a plain array.
  if (ctor === undefined) return ArrayCreate(length);
  // 7. The species is not a constructor: throw a TypeError.
  if (!IsConstructor(ctor))
    throw typeError(`An array's species must be a constructor, but is ${describe(ctor)}`);
  // 8. Construct the species with the length. The result need not be an array.
  return Construct(ctor, [length]);
}

/**
 * Redefines an array's `length`, deleting the elements that no longer fit.
 * @spec 10.4.2.4 https://tc39.es/ecma262/#sec-arraysetlength
 */
export function ArraySetLength(array: JSObject, propertyDesc: PropertyDescriptor): boolean {
  // 1-1.a. No new length is given: change only the attributes of `length`.
  if (!('value' in propertyDesc)) return OrdinaryDefineOwnProperty(array, 'length', propertyDesc);
  // 2. Copy the descriptor, so that the caller's is left alone.
  const newLengthDesc = { ...propertyDesc };
  // 3. Convert the new length to an unsigned 32-bit integer.
  const newLength = ToUint32(propertyDesc.value);
  // 4. Convert it a second time, to a Number.
  const numberLength = ToNumber(propertyDesc.value);
  // 5. The two differ, so the length is fractional, negative or too big: throw a RangeError.
  if (newLength !== numberLength) throw rangeError(`${numberLength} is not a valid array length`);
  // 6. Put the converted length in the descriptor.
  newLengthDesc.value = newLength;
  // 7. Look at the `length` property only now, as the conversions may have changed it.
  const oldLengthDesc = OrdinaryGetOwnProperty(array, 'length')!;
  // 11. Take the old length.
  const oldLength = oldLengthDesc.value as number;
  // 12-12.a. The array does not shrink: store the new length, which adds only holes.
  if (newLength >= oldLength) return OrdinaryDefineOwnProperty(array, 'length', newLengthDesc);
  // 13. The length is read-only: refuse.
  if (!oldLengthDesc.writable) return false;
  let newWritable: boolean;
  // 14-14.a. The length is to stay writable.
  if (newLengthDesc.writable !== false) {
    newWritable = true;
  } else {
    // 15.b. Note that the length is to become read-only.
    newWritable = false;
    // 15.c. Keep it writable for now, in case an element cannot be deleted.
    newLengthDesc.writable = true;
  }
  // Paid for now: a stop between the next steps would leave elements beyond the length.
  const isInTable = array.shape.sparse && array.shape.queue === null;
  const indices = isInTable ? storage_indices_between(array, newLength, oldLength) : [];
  chargeSteps(STEPS_TO_DELETE * indices.length);
  // 16. Store the new length. A dense array drops its elements here, all at once.
  const succeeded = OrdinaryDefineOwnProperty(array, 'length', newLengthDesc);
  // 17. The change was refused: report failure.
  if (!succeeded) return false;
  // 18. Go through the elements that are left beyond the new length, from the top down.
  for (const index of indices.reverse()) {
    // 18.a. Delete the element.
    const deleteSucceeded = withoutCharge(() => array.internal_delete(String(index)));
    // 18.b. The element is non-configurable, which ends the shrinking.
    if (!deleteSucceeded) {
      // 18.b.i. The length is to end just after this element.
      newLengthDesc.value = index + 1;
      // 18.b.ii. The length was to become read-only: it still does.
      if (!newWritable) newLengthDesc.writable = false;
      // 18.b.iii. Store that length.
      restoreLength(array, newLengthDesc);
      // 18.b.iv. Report failure. The elements above this one stay deleted.
      return false;
    }
  }
  // 19-19.a. The length was to become read-only: make it so now.
  if (!newWritable) OrdinaryDefineOwnProperty(array, 'length', { writable: false });
  // 20. Report success.
  return true;
}

const STEPS_TO_DELETE = 16;

/** Puts the length above the last element again. No limit may stop this. */
function restoreLength(array: JSObject, lengthDesc: PropertyDescriptor): void {
  withoutCharge(() => OrdinaryDefineOwnProperty(array, 'length', lengthDesc));
}
