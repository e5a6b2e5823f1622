import {
  accessor,
  BooleanKind,
  builtinFunction,
  chargeSteps,
  DateKind,
  DefinePropertyOrThrow,
  describe,
  ErrorKind,
  Get,
  HasOwnProperty,
  ImmutablePrototypeKind,
  type IntrinsicDefinition,
  intrinsicProperty,
  Invoke,
  IsAccessorDescriptor,
  isArgumentsObject,
  IsArray,
  IsCallable,
  isObject,
  type JSObject,
  method,
  NumberKind,
  OrdinaryObjectCreate,
  passingOn,
  RegExpKind,
  RequireObjectCoercible,
  StringKind,
  Symbols,
  ToObject,
  ToPropertyKey,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { peekObjectToString, peekOwnKey } from './fast-objects.ts';
import { prototypeRefusedError } from './20.1-object-constructor.ts';

export const objectPrototypeDefinition: IntrinsicDefinition = {
  create: () => OrdinaryObjectCreate(null, ImmutablePrototypeKind, undefined),
  properties: () => [
    intrinsicProperty('constructor', '%Object%'),
    method('hasOwnProperty', 1, Object_prototype_hasOwnProperty),
    method('isPrototypeOf', 1, Object_prototype_isPrototypeOf),
    method('propertyIsEnumerable', 1, Object_prototype_propertyIsEnumerable),
    method('toLocaleString', 0, passingOn(Object_prototype_toLocaleString)),
    intrinsicProperty('toString', '%Object.prototype.toString%'),
    method('valueOf', 0, Object_prototype_valueOf),
    accessor('__proto__', get_Object_prototype___proto__, set_Object_prototype___proto__),
    method('__defineGetter__', 2, Object_prototype___defineGetter__),
    method('__defineSetter__', 2, Object_prototype___defineSetter__),
    method('__lookupGetter__', 1, Object_prototype___lookupGetter__),
    method('__lookupSetter__', 1, Object_prototype___lookupSetter__),
  ],
};

export const objectToStringDefinition = builtinFunction('toString', 0, Object_prototype_toString);

/**
 * Whether a property is the object's own.
 * @spec 20.1.3.2 https://tc39.es/ecma262/#sec-object.prototype.hasownproperty
 */
function Object_prototype_hasOwnProperty(thisValue: Value, value: Value): boolean {
  // Fast path: an ordinary object, and a key that needs no conversion.
  const found = peekOwnKey(thisValue, value);
  if (found !== undefined) return found;
  // 1. Convert the argument to a property key.
  const propertyKey = ToPropertyKey(value);
  // 2. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 3. Report whether the object itself has the property.
  return HasOwnProperty(obj, propertyKey);
}

/**
 * Whether a value inherits from this object.
 * @spec 20.1.3.3 https://tc39.es/ecma262/#sec-object.prototype.isprototypeof
 */
function Object_prototype_isPrototypeOf(thisValue: Value, value: Value): boolean {
  // 1. The argument is a primitive, which has no prototype chain: return false.
  if (!isObject(value)) return false;
  // 2. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  let link: JSObject | null = value;
  // 3. Walk up the prototype chain.
  for (;;) {
    chargeSteps(1);
    // 3.a. Move up to the next prototype.
    link = link.internal_get_prototype_of();
    // 3.b. The chain has ended: return false.
    if (link === null) return false;
    // 3.c. This prototype is the receiver: return true.
    if (link === obj) return true;
  }
}

/**
 * Whether an own property is enumerable.
 * @spec 20.1.3.4 https://tc39.es/ecma262/#sec-object.prototype.propertyisenumerable
 */
function Object_prototype_propertyIsEnumerable(thisValue: Value, value: Value): boolean {
  // 1. Convert the argument to a property key.
  const propertyKey = ToPropertyKey(value);
  // 2. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 3. Look up the own property's descriptor, which runs no getter.
  const propertyDesc = obj.internal_get_own_property(propertyKey);
  // 4. There is no such own property: return false.
  if (propertyDesc === undefined) return false;
  // 5. Report whether the property is enumerable.
  return propertyDesc.enumerable!;
}

/**
 * The default for objects that have no locale-dependent spelling.
 * @spec 20.1.3.5 https://tc39.es/ecma262/#sec-object.prototype.tolocalestring
 */
function Object_prototype_toLocaleString(thisValue: Value): Value {
  // 1-2. Call the receiver's `toString`, without wrapping a primitive.
  return Invoke(thisValue, 'toString');
}

/**
 * Names the sort of a value, as in `[object Array]`.
 * @spec 20.1.3.6 https://tc39.es/ecma262/#sec-object.prototype.tostring
 */
function Object_prototype_toString(thisValue: Value): string {
  // 1. The receiver is undefined: the tag is Undefined.
  if (thisValue === undefined) return '[object Undefined]';
  // 2. The receiver is null: the tag is Null.
  if (thisValue === null) return '[object Null]';
  // Fast path: no proxy or getter can see the search for a tag, or the missing wrapper.
  const text = peekObjectToString(thisValue);
  if (text !== undefined) return text;
  // 3. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 4. Check for an array, looking through proxies.
  const isArray = IsArray(obj);
  let builtinTag: string;
  // 5. It is an array: the default tag is Array.
  if (isArray) builtinTag = 'Array';
  // 6. It is an arguments object: the default tag is Arguments.
  else if (isArgumentsObject(obj)) builtinTag = 'Arguments';
  // 7. It is callable: the default tag is Function.
  else if (IsCallable(obj)) builtinTag = 'Function';
  // 8. It is an error: the default tag is Error.
  else if (obj.kind === ErrorKind) builtinTag = 'Error';
  // 9. It wraps a Boolean: the default tag is Boolean.
  else if (obj.kind === BooleanKind) builtinTag = 'Boolean';
  // 10. It wraps a Number: the default tag is Number.
  else if (obj.kind === NumberKind) builtinTag = 'Number';
  // 11. It wraps a String: the default tag is String.
  else if (obj.kind === StringKind) builtinTag = 'String';
  // 12. It is a Date: the default tag is Date.
  else if (obj.kind === DateKind) builtinTag = 'Date';
  // 13. It is a RegExp: the default tag is RegExp.
  else if (obj.kind === RegExpKind) builtinTag = 'RegExp';
  // 14. For anything else the default tag is Object.
  else builtinTag = 'Object';
  // 15. Read Symbol.toStringTag, by which any object can claim any tag.
  let tag = Get(obj, Symbols.toStringTag);
  // 16. That is not a string: use the default tag.
  if (typeof tag !== 'string') tag = builtinTag;
  // 17. Put the tag in brackets.
  return `[object ${tag}]`;
}

/**
 * The default for objects that have no primitive value.
 * @spec 20.1.3.7 https://tc39.es/ecma262/#sec-object.prototype.valueof
 */
function Object_prototype_valueOf(thisValue: Value): JSObject {
  // 1. Return the receiver, wrapped if it is a primitive.
  return ToObject(thisValue);
}

/**
 * Reads the prototype as if it were a property.
 * @spec 20.1.3.8.1 https://tc39.es/ecma262/#sec-get-object.prototype.__proto__
 */
function get_Object_prototype___proto__(thisValue: Value): JSObject | null {
  // 1. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 2. Ask the object for its prototype.
  return obj.internal_get_prototype_of();
}

/**
 * Replaces the prototype by assignment.
 * @spec 20.1.3.8.2 https://tc39.es/ecma262/#sec-set-object.prototype.__proto__
 */
function set_Object_prototype___proto__(thisValue: Value, proto: Value): undefined {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  RequireObjectCoercible(thisValue);
  // 3. The new prototype is neither an object nor null: ignore it.
  if (!isObject(proto) && proto !== null) return undefined;
  // 4. The receiver is a primitive: do nothing.
  if (!isObject(thisValue)) return undefined;
  // 5. Ask the object to change its prototype.
  const status = thisValue.internal_set_prototype_of(proto);
  // 6. The object refused: throw a TypeError.
  if (!status) throw prototypeRefusedError(thisValue, proto);
  // 7. Return undefined.
  return undefined;
}

/**
 * The old way to define a getter.
 * @spec 20.1.3.9.1 https://tc39.es/ecma262/#sec-object.prototype.__defineGetter__
 */
function Object_prototype___defineGetter__(thisValue: Value, key: Value, getter: Value): undefined {
  // 1. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 2. The accessor is not a function: throw a TypeError.
  if (!IsCallable(getter)) throw typeError(`The getter ${describe(getter)} is not a function`);
  // 3. Describe an enumerable, configurable accessor. Its other half stays as it is.
  const propertyDesc = { get: getter, enumerable: true, configurable: true };
  // 4. Convert the key to a property key.
  const propertyKey = ToPropertyKey(key);
  // 5. Define the property, or throw a TypeError if the object refuses.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
  // 6. Return undefined.
  return undefined;
}

/**
 * The old way to define a setter.
 * @spec 20.1.3.9.2 https://tc39.es/ecma262/#sec-object.prototype.__defineSetter__
 */
function Object_prototype___defineSetter__(thisValue: Value, key: Value, setter: Value): undefined {
  // 1. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 2. The accessor is not a function: throw a TypeError.
  if (!IsCallable(setter)) throw typeError(`The setter ${describe(setter)} is not a function`);
  // 3. Describe an enumerable, configurable accessor. Its other half stays as it is.
  const propertyDesc = { set: setter, enumerable: true, configurable: true };
  // 4. Convert the key to a property key.
  const propertyKey = ToPropertyKey(key);
  // 5. Define the property, or throw a TypeError if the object refuses.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
  // 6. Return undefined.
  return undefined;
}

/**
 * Finds the getter that reading a property would run.
 * @spec 20.1.3.9.3 https://tc39.es/ecma262/#sec-object.prototype.__lookupGetter__
 */
function Object_prototype___lookupGetter__(thisValue: Value, key: Value): Value {
  // 1. Convert the receiver to an object.
  let obj: JSObject | null = ToObject(thisValue);
  // 2. Convert the key to a property key.
  const propertyKey = ToPropertyKey(key);
  // 3. Walk up the prototype chain.
  for (;;) {
    chargeSteps(1);
    // 3.a. Look up the own property's descriptor, which runs no getter.
    const propertyDesc = obj.internal_get_own_property(propertyKey);
    // 3.b. This object has the property, which hides any further up.
    if (propertyDesc !== undefined) {
      // 3.b.i. It is an accessor: return its getter.
      if (IsAccessorDescriptor(propertyDesc)) return propertyDesc.get;
      // 3.b.ii. A data property has no getter.
      return undefined;
    }
    // 3.c. Move up to the next prototype.
    obj = obj.internal_get_prototype_of();
    // 3.d. The chain has ended: return undefined.
    if (obj === null) return undefined;
  }
}

/**
 * Finds the setter that assigning a property would run.
 * @spec 20.1.3.9.4 https://tc39.es/ecma262/#sec-object.prototype.__lookupSetter__
 */
function Object_prototype___lookupSetter__(thisValue: Value, key: Value): Value {
  // 1. Convert the receiver to an object.
  let obj: JSObject | null = ToObject(thisValue);
  // 2. Convert the key to a property key.
  const propertyKey = ToPropertyKey(key);
  // 3. Walk up the prototype chain.
  for (;;) {
    chargeSteps(1);
    // 3.a. Look up the own property's descriptor, which runs no getter.
    const propertyDesc = obj.internal_get_own_property(propertyKey);
    // 3.b. This object has the property, which hides any further up.
    if (propertyDesc !== undefined) {
      // 3.b.i. It is an accessor: return its setter.
      if (IsAccessorDescriptor(propertyDesc)) return propertyDesc.set;
      // 3.b.ii. A data property has no setter.
      return undefined;
    }
    // 3.c. Move up to the next prototype.
    obj = obj.internal_get_prototype_of();
    // 3.d. The chain has ended: return undefined.
    if (obj === null) return undefined;
  }
}
