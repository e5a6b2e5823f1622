import { isObject, type Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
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
  // 1. The descriptor has a `get` field, even if undefined: it describes an accessor.
  if ('get' in propertyDesc) return true;
  // 2. The descriptor has a `set` field, even if undefined: it describes an accessor.
  if ('set' in propertyDesc) return true;
  // 3. With neither `get` nor `set`, it does not describe an accessor.
  return false;
}

/**
 * Whether a descriptor is about a stored value.
 * @spec 6.2.6.2 https://tc39.es/ecma262/#sec-isdatadescriptor
 */
export function IsDataDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1. The descriptor has a `value` field: it describes a data property.
  if ('value' in propertyDesc) return true;
  // 2. The descriptor has a `writable` field: it describes a data property.
  if ('writable' in propertyDesc) return true;
  // 3. With neither `value` nor `writable`, it does not describe a data property.
  return false;
}

/**
 * Whether a descriptor would suit both sorts of property.
 * @spec 6.2.6.3 https://tc39.es/ecma262/#sec-isgenericdescriptor
 */
export function IsGenericDescriptor(propertyDesc: PropertyDescriptor): boolean {
  // 1. A descriptor of an accessor is not generic.
  if (IsAccessorDescriptor(propertyDesc)) return false;
  // 2. A descriptor of a data property is not generic.
  if (IsDataDescriptor(propertyDesc)) return false;
  // 3. It has at most `enumerable` and `configurable`, so it fits either sort of property.
  return true;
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
  // 1. There is no property to describe: give undefined.
  if (propertyDesc === undefined) return undefined;
  // 2. Make a new plain object.
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4-4.a. The descriptor has a value: copy it to the object.
  if ('value' in propertyDesc) CreateDataPropertyOrThrow(obj, 'value', propertyDesc.value);
  // 5-5.a. The descriptor has `writable`: copy it to the object.
  if ('writable' in propertyDesc) CreateDataPropertyOrThrow(obj, 'writable', propertyDesc.writable);
  // 6-6.a. The descriptor has `get`: copy it to the object.
  if ('get' in propertyDesc) CreateDataPropertyOrThrow(obj, 'get', propertyDesc.get);
  // 7-7.a. The descriptor has `set`: copy it to the object.
  if ('set' in propertyDesc) CreateDataPropertyOrThrow(obj, 'set', propertyDesc.set);
  // 8-8.a. The descriptor has `enumerable`: copy it to the object.
  if ('enumerable' in propertyDesc) {
    CreateDataPropertyOrThrow(obj, 'enumerable', propertyDesc.enumerable);
  }
  // 9-9.a. The descriptor has `configurable`: copy it to the object.
  if ('configurable' in propertyDesc) {
    CreateDataPropertyOrThrow(obj, 'configurable', propertyDesc.configurable);
  }
  // 10. Return the object. Changing it does not change the property.
  return obj;
}

/**
 * Reads a descriptor from an object that a program supplied.
 * @spec 6.2.6.5 https://tc39.es/ecma262/#sec-topropertydescriptor
 */
export function ToPropertyDescriptor(obj: Value): PropertyDescriptor {
  // 1. The descriptor is not an object: throw a TypeError.
  if (!isObject(obj))
    throw typeError(`A property descriptor must be an object, but got ${describe(obj)}`);
  // 2. Start with a descriptor that has no fields.
  const propertyDesc: PropertyDescriptor = {};
  // 3. Ask whether the object has or inherits `enumerable`.
  const hasEnumerable = HasProperty(obj, 'enumerable');
  // 4. The object has `enumerable`.
  if (hasEnumerable) {
    // 4.a. Read `enumerable` as a Boolean.
    const enumerable = ToBoolean(Get(obj, 'enumerable'));
    // 4.b. Record whether the property is to be enumerable.
    propertyDesc.enumerable = enumerable;
  }
  // 5. Ask whether the object has or inherits `configurable`.
  const hasConfigurable = HasProperty(obj, 'configurable');
  // 6. The object has `configurable`.
  if (hasConfigurable) {
    // 6.a. Read `configurable` as a Boolean.
    const configurable = ToBoolean(Get(obj, 'configurable'));
    // 6.b. Record whether the property is to be configurable.
    propertyDesc.configurable = configurable;
  }
  // 7. Ask whether the object has or inherits `value`.
  const hasValue = HasProperty(obj, 'value');
  // 8. The object has `value`.
  if (hasValue) {
    // 8.a. Read the descriptor object's `value`.
    const value = Get(obj, 'value');
    // 8.b. Record the value as it is.
    propertyDesc.value = value;
  }
  // 9. Ask whether the object has or inherits `writable`.
  const hasWritable = HasProperty(obj, 'writable');
  // 10. The object has `writable`.
  if (hasWritable) {
    // 10.a. Read `writable` as a Boolean.
    const writable = ToBoolean(Get(obj, 'writable'));
    // 10.b. Record whether the property is to be writable.
    propertyDesc.writable = writable;
  }
  // 11. Ask whether the object has or inherits `get`.
  const hasGet = HasProperty(obj, 'get');
  // 12. The object has `get`.
  if (hasGet) {
    // 12.a. Read the getter.
    const getter = Get(obj, 'get');
    // 12.b. The getter is neither a function nor undefined: throw a TypeError.
    if (!IsCallable(getter) && getter !== undefined) throw accessorError('getter', getter);
    // 12.c. Record the getter.
    propertyDesc.get = getter;
  }
  // 13. Ask whether the object has or inherits `set`.
  const hasSet = HasProperty(obj, 'set');
  // 14. The object has `set`.
  if (hasSet) {
    // 14.a. Read the setter.
    const setter = Get(obj, 'set');
    // 14.b. The setter is neither a function nor undefined: throw a TypeError.
    if (!IsCallable(setter) && setter !== undefined) throw accessorError('setter', setter);
    // 14.c. Record the setter.
    propertyDesc.set = setter;
  }
  // 15. The descriptor has `get` or `set`, so it describes an accessor.
  if ('get' in propertyDesc || 'set' in propertyDesc) {
    // 15.a. It also has `value` or `writable`, which only data can have: throw a TypeError.
    if ('value' in propertyDesc || 'writable' in propertyDesc) {
      throw typeError("A property descriptor cannot mix 'get' or 'set' with 'value' or 'writable'");
    }
  }
  // 16. Return the descriptor, which may lack some fields.
  return propertyDesc;
}

function accessorError(role: 'getter' | 'setter', func: Value): ThrowCompletion {
  return typeError(`A ${role} must be a function, but got ${describe(func)}`);
}

const DEFAULT_ATTRIBUTES = {
  value: undefined,
  writable: false,
  get: undefined,
  set: undefined,
  enumerable: false,
  configurable: false,
};

/**
 * Fills in the fields that a descriptor lacks.
 * @spec 6.2.6.6 https://tc39.es/ecma262/#sec-completepropertydescriptor
 */
export function CompletePropertyDescriptor(propertyDesc: PropertyDescriptor): void {
  // 1. Take the defaults, which are undefined or false for every field.
  const like = DEFAULT_ATTRIBUTES;
  // 2. The descriptor does not describe an accessor: complete it as a data property.
  if (IsGenericDescriptor(propertyDesc) || IsDataDescriptor(propertyDesc)) {
    // 2.a. It has no value: use undefined.
    if (!('value' in propertyDesc)) propertyDesc.value = like.value;
    // 2.b. It lacks `writable`: make it read-only.
    if (!('writable' in propertyDesc)) propertyDesc.writable = like.writable;
  } else {
    // 3.a. The accessor lacks `get`: use undefined.
    if (!('get' in propertyDesc)) propertyDesc.get = like.get;
    // 3.b. The accessor lacks `set`: use undefined.
    if (!('set' in propertyDesc)) propertyDesc.set = like.set;
  }
  // 4. It lacks `enumerable`: make it non-enumerable.
  if (!('enumerable' in propertyDesc)) propertyDesc.enumerable = like.enumerable;
  // 5. It lacks `configurable`: make it non-configurable.
  if (!('configurable' in propertyDesc)) propertyDesc.configurable = like.configurable;
}
