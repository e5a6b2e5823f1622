import type { PropertyKey } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { PropertyDescriptor } from './6.2.6-property-descriptor.ts';
import { MakeBasicObject } from './7.3-operations-on-objects.ts';
import {
  IsCompatiblePropertyDescriptor,
  OrdinaryDefineOwnProperty,
  OrdinaryGetOwnProperty,
  OrdinaryOwnPropertyKeys,
} from './10.1-ordinary-objects.ts';
import { ExoticKeys, ObjectKind } from './object-kind.ts';
import { arrayIndexOf, indexKey } from './storage/elements.ts';
import { appendProperty } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';
import { chargeForReading } from './string-costs.ts';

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
  // 1-3. The stored properties and the code units never share a key.
  return OrdinaryGetOwnProperty(string, propertyKey) ?? StringGetOwnProperty(string, propertyKey);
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
  // 1. Is it one of the code units?
  const stringDesc = StringGetOwnProperty(string, propertyKey);
  // 2-2.b. Then only a definition that changes nothing succeeds.
  if (stringDesc !== undefined) {
    return IsCompatiblePropertyDescriptor(string.shape.extensible, propertyDesc, stringDesc);
  }
  // 3. Indices past the end are free for use.
  return OrdinaryDefineOwnProperty(string, propertyKey, propertyDesc);
}

/**
 * [[OwnPropertyKeys]] of a String object.
 * @spec 10.4.3.3 https://tc39.es/ecma262/#sec-string-exotic-objects-ownpropertykeys
 */
function string_own_property_keys(obj: JSObject<string>): PropertyKey[] {
  // 1. A new list each time.
  const keys: PropertyKey[] = [];
  // 2-4. In code units.
  const { length } = obj.data;
  // 5-5.a. These are not stored anywhere.
  for (let i = 0; i < length; i++) keys.push(indexKey(i));
  // 6-9. Every stored index is higher, so the ordinary order carries on.
  return keys.concat(OrdinaryOwnPropertyKeys(obj));
}

/**
 * Wraps a string.
 * @spec 10.4.3.4 https://tc39.es/ecma262/#sec-stringcreate
 */
export function StringCreate(value: string, proto: JSObject): JSObject<string> {
  // 1-6. The kind has the three methods.
  const string = MakeBasicObject(StringKind, value, proto);
  // 7-8. An ordinary property, and a constant.
  appendProperty(string, 'length', value.length, Attribute.None);
  // 9. Unlike the string, it can gain properties.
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
  // 1-4. No host string is so long that a position in it is not an array index.
  const index = arrayIndexOf(propertyKey);
  if (index < 0) return undefined;
  // 5-8. Past the end.
  if (index >= string.data.length) return undefined;
  // 9-10. It may be half of a surrogate pair.
  chargeForReading(string.data);
  return { value: string.data[index], writable: false, enumerable: true, configurable: false };
}
