import type { JSObject } from '../6.1.7-object-type.ts';
import type { IntrinsicDefinition, RealmRecord } from '../9.3-realms.ts';
import { CreateBuiltinFunction } from '../10.3-built-in-function-objects.ts';
import { constant } from '../18-built-in-objects.ts';
import { typeError } from '../errors.ts';

/**
 * Makes `caller` and `arguments` throw on the functions that inherit from `func`.
 * @spec 10.2.4 https://tc39.es/ecma262/#sec-addrestrictedfunctionproperties
 */
export function AddRestrictedFunctionProperties(func: JSObject, realm: RealmRecord): void {
  // 2. Take the realm's function that always throws a TypeError.
  const thrower = realm.intrinsic('%ThrowTypeError%');
  const poisoned = { get: thrower, set: thrower, enumerable: false, configurable: true };
  // 3. Make reading or setting `caller` throw.
  func.internal_define_own_property('caller', poisoned);
  // 4. Make reading or setting `arguments` throw.
  func.internal_define_own_property('arguments', poisoned);
}

/**
 * The steps of %ThrowTypeError%.
 * @spec 10.2.4.1 https://tc39.es/ecma262/#sec-%throwtypeerror%
 */
function ThrowTypeError(): never {
  // 1. Throw a TypeError, whichever property was touched.
  throw typeError("'caller', 'callee' and 'arguments' cannot be used on this function");
}

export const throwTypeErrorDefinition: IntrinsicDefinition = {
  create: (realm) => CreateBuiltinFunction(ThrowTypeError, 0, '', realm),
  properties: () => [constant('length', 0), constant('name', '')],
  finish: (func) => func.internal_prevent_extensions(),
};
