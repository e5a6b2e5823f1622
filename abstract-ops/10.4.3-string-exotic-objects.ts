import type { PropertyKey } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { PropertyDescriptor } from './6.2.6-property-descriptor.ts';
import { CanonicalNumericIndexString } from './7.1-type-conversion.ts';
import { MakeBasicObject } from './7.3-operations-on-objects.ts';
import { agent } from './9.6-agents.ts';
import {
  IsCompatiblePropertyDescriptor,
  OrdinaryDefineOwnProperty,
  OrdinaryGetOwnProperty,
} from './10.1-ordinary-objects.ts';
import { ExoticKeys, ObjectKind } from './object-kind.ts';
import { arrayIndexOf, indexKey } from './storage/elements.ts';
import { appendProperty, storage_index_keys, storage_named_keys } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';
import { readCharacter } from './string-tails.ts';

/** A String object. Its `data` is the string. */
export const StringKind = new ObjectKind<string>(
  'String',
  {
    getOwnProperty: string_get_own_property,
    defineOwnProperty: string_define_own_property,
    ownPropertyKeys: string_own_property_keys,
  },
  ExoticKeys.Numeric,
);

/**
 * [[GetOwnProperty]] of a String object.
 * @spec 10.4.3.1 https://tc39.es/ecma262/#sec-string-exotic-objects-getownproperty-p
 */
function string_get_own_property(
  string: JSObject<string>,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  // 1. Look for an ordinary own property.
  const propertyDesc = OrdinaryGetOwnProperty(string, propertyKey);
  // 2. There is an ordinary property: describe it.
  if (propertyDesc !== undefined) return propertyDesc;
  // 3. See whether the key is the index of a code unit.
  return StringGetOwnProperty(string, propertyKey);
}

/**
 * [[DefineOwnProperty]] of a String object.
 * @spec 10.4.3.2 https://tc39.es/ecma262/#sec-string-exotic-objects-defineownproperty-p-desc
 */
function string_define_own_property(
  string: JSObject<string>,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  // 1. See whether the key is the index of a code unit.
  const stringDesc = StringGetOwnProperty(string, propertyKey);
  // 2. The key names a code unit, which cannot change.
  if (stringDesc !== undefined) {
    // 2.a. See whether the object is extensible.
    const { extensible } = string.shape;
    // 2.b. Succeed only if the definition would change nothing.
    return IsCompatiblePropertyDescriptor(extensible, propertyDesc, stringDesc);
  }
  // 3. Define any other key in the ordinary way.
  return OrdinaryDefineOwnProperty(string, propertyKey, propertyDesc);
}

/**
 * [[OwnPropertyKeys]] of a String object.
 * @spec 10.4.3.3 https://tc39.es/ecma262/#sec-string-exotic-objects-ownpropertykeys
 */
function string_own_property_keys(obj: JSObject<string>): PropertyKey[] {
  // 1. Start an empty list.
  const keys: PropertyKey[] = [];
  // 2-4. Take the length of the wrapped string.
  const { length } = obj.data;
  // 5. Go through the string's positions.
  for (let i = 0; i < length; i++) {
    // 5.a. Add the position to the list, as a String.
    keys.push(indexKey(i));
  }
  // 6. Go through the other array indices, from lowest to highest.
  for (const propertyKey of storage_index_keys(obj)) {
    // 6.a. Add the index to the list.
    keys.push(propertyKey);
  }
  // 7. Go through the other String keys, oldest first.
  for (const propertyKey of storage_named_keys(obj, 'string')) {
    // 7.a. Add the String to the list.
    keys.push(propertyKey);
  }
  // 8. Go through the Symbol keys, oldest first.
  for (const propertyKey of storage_named_keys(obj, 'symbol')) {
    // 8.a. Add the Symbol to the list.
    keys.push(propertyKey);
  }
  // 9. Return the list.
  return keys;
}

/**
 * Wraps a string.
 * @spec 10.4.3.4 https://tc39.es/ecma262/#sec-stringcreate
 */
export function StringCreate(value: string, proto: JSObject): JSObject<string> {
  // 1-3. Make an object that wraps the string, with the given prototype.
  const string = MakeBasicObject(StringKind, value, proto);
  // 4-6. Tables: the kind's table of methods makes the code units appear as properties.
  // 7. Take the string's length.
  const { length } = value;
  // 8. Define `length` as a constant property.
  appendProperty(string, 'length', length, Attribute.None);
  // 9. Return the String object.
  return string;
}

/**
 * Describes one code unit as a property.
 * @spec 10.4.3.5 https://tc39.es/ecma262/#sec-stringgetownproperty
 */
export function StringGetOwnProperty(
  string: JSObject<string>,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  // 1. A Symbol names no code unit.
  if (typeof propertyKey !== 'string') return undefined;
  // Fast path: no host string is so long that a position in it is not an array index.
  if (agent.fastPaths && arrayIndexOf(propertyKey) < 0) return undefined;
  // 2. Read the key as a number, if it is how a number prints.
  const numericIndex = agent.fastPaths
    ? arrayIndexOf(propertyKey)
    : CanonicalNumericIndexString(propertyKey);
  // 3. The key is not a whole number: it names no code unit.
  if (numericIndex === undefined || !Number.isInteger(numericIndex)) return undefined;
  // 4. The number is negative, or -0: it names no code unit.
  if (Object.is(numericIndex, -0) || numericIndex < 0) return undefined;
  // 5. Take the wrapped string.
  const stringData = string.data;
  // 7. Take the string's length.
  const { length } = stringData;
  // 8. The index is past the end: it names no code unit.
  if (numericIndex >= length) return undefined;
  // 9. Take the code unit at the index, which may be half of a surrogate pair.
  const resultString = readCharacter(stringData, numericIndex);
  // 10. Describe it as an enumerable constant.
  return { value: resultString, writable: false, enumerable: true, configurable: false };
}
