import { isObject, type Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { ToBoolean } from './7.1-type-conversion.ts';
import { IsCallable } from './7.2-testing-and-comparison.ts';
import { CreateDataPropertyOrThrow, Get, HasProperty } from './7.3-operations-on-objects.ts';
import { currentRealm } from './9.4-execution-contexts.ts';
import { OrdinaryObjectCreate } from './10.1-ordinary-objects.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';

/** A field that holds `undefined` is not the same as a missing one, so ask with `in`. */
export interface PropertyDescriptor {
  value?: Value;
  writable?: boolean;
  get?: JSObject | undefined;
  set?: JSObject | undefined;
  enumerable?: boolean;
  configurable?: boolean;
}

/**
 * Whether a descriptor is about a getter and a setter.
 * @spec 6.2.6.1 https://tc39.es/ecma262/#sec-isaccessordescriptor
 */
export function IsAccessorDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1-3. Either half is enough, even if it is undefined.
  return 'get' in propertyDesc || 'set' in propertyDesc;
}

/**
 * Whether a descriptor is about a stored value.
 * @spec 6.2.6.2 https://tc39.es/ecma262/#sec-isdatadescriptor
 */
export function IsDataDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1-3. An accessor is neither writable nor read-only.
  return 'value' in propertyDesc || 'writable' in propertyDesc;
}

/**
 * Whether a descriptor would suit both sorts of property.
 * @spec 6.2.6.3 https://tc39.es/ecma262/#sec-isgenericdescriptor
 */
export function IsGenericDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1-3. It has at most the two common attributes.
  return !IsAccessorDescriptor(propertyDesc) && !IsDataDescriptor(propertyDesc);
}

/**
 * Turns a descriptor into an object that a program can read.
 * @spec 6.2.6.4 https://tc39.es/ecma262/#sec-frompropertydescriptor
 */
export function FromPropertyDescriptor(propertyDesc: PropertyDescriptor): JSObject;
export function FromPropertyDescriptor(
  propertyDesc: PropertyDescriptor | undefined,
): JSObject | undefined;
export function FromPropertyDescriptor(
  propertyDesc: PropertyDescriptor | undefined,
): JSObject | undefined {
  // 1. No such property.
  if (propertyDesc === undefined) return undefined;
  // 2. A new one each time.
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4-9. Only the fields that are there. Programs can see their order.
  if ('value' in propertyDesc) CreateDataPropertyOrThrow(obj, 'value', propertyDesc.value);
  if ('writable' in propertyDesc) CreateDataPropertyOrThrow(obj, 'writable', propertyDesc.writable);
  if ('get' in propertyDesc) CreateDataPropertyOrThrow(obj, 'get', propertyDesc.get);
  if ('set' in propertyDesc) CreateDataPropertyOrThrow(obj, 'set', propertyDesc.set);
  if ('enumerable' in propertyDesc) {
    CreateDataPropertyOrThrow(obj, 'enumerable', propertyDesc.enumerable);
  }
  if ('configurable' in propertyDesc) {
    CreateDataPropertyOrThrow(obj, 'configurable', propertyDesc.configurable);
  }
  // 10. Changing it does not change the property.
  return obj;
}

/**
 * Reads a descriptor from an object that a program supplied.
 * @spec 6.2.6.5 https://tc39.es/ecma262/#sec-topropertydescriptor
 */
export function ToPropertyDescriptor(obj: Value): PropertyDescriptor {
  // 1. A primitive is not wrapped.
  if (!isObject(obj))
    throw typeError(`A property descriptor must be an object, but got ${describe(obj)}`);
  // 2. Inherited properties count too, in all that follows.
  const propertyDesc: PropertyDescriptor = {};
  // 3-4. Any truthy value will do.
  if (HasProperty(obj, 'enumerable')) propertyDesc.enumerable = ToBoolean(Get(obj, 'enumerable'));
  // 5-6. Likewise.
  if (HasProperty(obj, 'configurable')) {
    propertyDesc.configurable = ToBoolean(Get(obj, 'configurable'));
  }
  // 7-8. Taken as it is.
  if (HasProperty(obj, 'value')) propertyDesc.value = Get(obj, 'value');
  // 9-10. The last flag.
  if (HasProperty(obj, 'writable')) propertyDesc.writable = ToBoolean(Get(obj, 'writable'));
  // 11-12. Checked before the setter is looked at.
  if (HasProperty(obj, 'get')) propertyDesc.get = requireAccessorHalf(Get(obj, 'get'), 'getter');
  // 13-14. Here `null` does not mean "none".
  if (HasProperty(obj, 'set')) propertyDesc.set = requireAccessorHalf(Get(obj, 'set'), 'setter');
  // 15-15.a. It must be one sort or the other.
  if (IsAccessorDescriptor(propertyDesc) && IsDataDescriptor(propertyDesc)) {
    throw typeError("A property descriptor cannot mix 'get' or 'set' with 'value' or 'writable'");
  }
  // 16. It may be incomplete.
  return propertyDesc;
}

function requireAccessorHalf(func: Value, role: 'getter' | 'setter'): JSObject | undefined {
  if (func === undefined || IsCallable(func)) return func;
  throw typeError(`A ${role} must be a function, but got ${describe(func)}`);
}

/**
 * Fills in the fields that a descriptor lacks.
 * @spec 6.2.6.6 https://tc39.es/ecma262/#sec-completepropertydescriptor
 */
export function CompletePropertyDescriptor(propertyDesc: PropertyDescriptor): void {
  // 1-2.b. When in doubt, it is a data property.
  if (!IsAccessorDescriptor(propertyDesc)) {
    propertyDesc.value = 'value' in propertyDesc ? propertyDesc.value : undefined;
    propertyDesc.writable ??= false;
  } else {
    // 3.a-3.b. Both halves become present.
    propertyDesc.get ??= undefined;
    propertyDesc.set ??= undefined;
  }
  // 4-6. The defaults are the strictest choice.
  propertyDesc.enumerable ??= false;
  propertyDesc.configurable ??= false;
}
