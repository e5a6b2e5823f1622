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
import { ExoticKeys, ObjectKind } from './object-kind.ts';
import { allocateArray } from './storage/allocation.ts';
import { arrayIndexOf, MAX_ARRAY_LENGTH } from './storage/elements.ts';
import { storage_indices_between, storage_put } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';
import { chargeSteps, withoutCharge } from './9.6-agents.ts';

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
  // 1. This may delete elements.
  if (propertyKey === 'length') return ArraySetLength(array, propertyDesc);
  // 2. This may raise the length.
  const index = arrayIndexOf(propertyKey);
  if (index >= 0) {
    // 2.a. It is always there.
    const lengthDesc = OrdinaryGetOwnProperty(array, 'length')!;
    // 2.e-2.g. Before the element is added.
    const length = lengthDesc.value as number;
    // 2.h. A fixed length stops growth, but holes can still be filled.
    if (index >= length && !lengthDesc.writable) return false;
    // 2.i-2.j. The usual rules apply too.
    if (!OrdinaryDefineOwnProperty(array, propertyKey, propertyDesc)) return false;
    // 2.k-2.k.ii. A dense array has grown already, so this is news only to a sparse one.
    if (index >= length) restoreLength(array, { value: index + 1 });
    // 2.l. Defined.
    return true;
  }
  // 3. Any other key, '4294967295' included.
  return OrdinaryDefineOwnProperty(array, propertyKey, propertyDesc);
}

/**
 * Makes an array that is all holes.
 * @spec 10.4.2.2 https://tc39.es/ecma262/#sec-arraycreate
 */
export function ArrayCreate(length: number, proto?: JSObject): JSObject<undefined> {
  // 1. Array-like objects may be longer than arrays.
  if (length > MAX_ARRAY_LENGTH) throw rangeError(`${length} is not a valid array length`);
  // 2-5. Its first shape has `length` in it already.
  const array = allocateArray([], proto);
  // 6. A huge length makes it sparse, and so takes no room.
  if (length > 0) storage_put(array, 'length', length, Attribute.Writable);
  // 7. No index is present.
  return array;
}

/**
 * Makes the result of `map`, `slice` and their kin, of the original's class.
 * @spec 10.4.2.3 https://tc39.es/ecma262/#sec-arrayspeciescreate
 */
export function ArraySpeciesCreate(originalArray: JSObject, length: number): JSObject {
  // 1-2. An array-like object has no say.
  if (!IsArray(originalArray)) return ArrayCreate(length);
  // 3. Usually inherited.
  let ctor = Get(originalArray, 'constructor');
  // 4. The web relies on a foreign array giving a local result.
  if (IsConstructor(ctor)) {
    // 4.a-4.b. Throws for a revoked proxy.
    const ctorRealm = GetFunctionRealm(ctor);
    // 4.c-4.c.i. Only a plain foreign array, not a subclass.
    if (ctorRealm !== currentRealm() && ctor === ctorRealm.intrinsic('%Array%')) ctor = undefined;
  }
  // 5-5.b. The class may name another, or opt out with `null`.
  if (isObject(ctor)) ctor = Get(ctor, Symbols.species) ?? undefined;
  // 6. A plain array.
  if (ctor === undefined) return ArrayCreate(length);
  // 7. Unusable.
  if (!IsConstructor(ctor))
    throw typeError(`An array's species must be a constructor, but is ${describe(ctor)}`);
  // 8. The result need not be an array.
  return Construct(ctor, [length]);
}

/**
 * Redefines an array's `length`, deleting the elements that no longer fit.
 * @spec 10.4.2.4 https://tc39.es/ecma262/#sec-arraysetlength
 */
export function ArraySetLength(array: JSObject, propertyDesc: PropertyDescriptor): boolean {
  // 1-1.a. Only attributes change.
  if (!('value' in propertyDesc)) return OrdinaryDefineOwnProperty(array, 'length', propertyDesc);
  // 2. The caller's is left alone.
  const newLengthDesc = { ...propertyDesc };
  // 3-4. Two conversions, and programs can see both.
  const newLength = ToUint32(propertyDesc.value);
  const numberLength = ToNumber(propertyDesc.value);
  // 5. A fraction, a negative number or one too big.
  if (newLength !== numberLength) throw rangeError(`${numberLength} is not a valid array length`);
  // 6. Always a Number, and never -0.
  newLengthDesc.value = newLength;
  // 7. Only now, as the conversions may have changed the array.
  const oldLengthDesc = OrdinaryGetOwnProperty(array, 'length')!;
  // 11. Above every index.
  const oldLength = oldLengthDesc.value as number;
  // 12-12.a. Growing adds only holes.
  if (newLength >= oldLength) return OrdinaryDefineOwnProperty(array, 'length', newLengthDesc);
  // 13. Fixed.
  if (!oldLengthDesc.writable) return false;
  // 14-15. It stays writable for now, in case it has to be put back up.
  const newWritable = newLengthDesc.writable !== false;
  newLengthDesc.writable = true;
  // Paid for now: a stop between the next steps would leave elements beyond the length.
  const isInTable = array.shape.sparse && array.shape.queue === null;
  const indices = isInTable ? storage_indices_between(array, newLength, oldLength) : [];
  chargeSteps(STEPS_TO_DELETE * indices.length);
  // 16-17. A dense array drops its elements here, all at once.
  if (!OrdinaryDefineOwnProperty(array, 'length', newLengthDesc)) return false;
  // 18. So only a sparse one has any left to delete.
  for (const index of indices.reverse()) {
    // 18.a. From the top down.
    const deleteSucceeded = withoutCharge(() => array.internal_delete(String(index)));
    // 18.b. A permanent element ends the shrinking.
    if (!deleteSucceeded) {
      // 18.b.i-18.b.iii. It becomes the last one.
      restoreLength(array, { value: index + 1, writable: newWritable });
      // 18.b.iv. Those above it stay deleted.
      return false;
    }
  }
  // 19-19.a. The change that was put off.
  if (!newWritable) OrdinaryDefineOwnProperty(array, 'length', { writable: false });
  // 20. Shortened.
  return true;
}

const STEPS_TO_DELETE = 16;

/** Puts the length above the last element again. No limit may stop this. */
function restoreLength(array: JSObject, lengthDesc: PropertyDescriptor): void {
  withoutCharge(() => OrdinaryDefineOwnProperty(array, 'length', lengthDesc));
}
