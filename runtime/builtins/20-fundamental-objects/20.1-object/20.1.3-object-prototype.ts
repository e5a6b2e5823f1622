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
  isArgumentsObject,
  IsArray,
  IsCallable,
  isObject,
  type JSObject,
  method,
  NumberKind,
  OrdinaryObjectCreate,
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
    method('toLocaleString', 0, Object_prototype_toLocaleString),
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
  // 1. The key is converted even if `this` is unusable.
  const propertyKey = ToPropertyKey(value);
  // 2. Primitives are wrapped.
  const obj = ToObject(thisValue);
  // 3. Enumerable or not.
  return HasOwnProperty(obj, propertyKey);
}

/**
 * Whether a value inherits from this object.
 * @spec 20.1.3.3 https://tc39.es/ecma262/#sec-object.prototype.isprototypeof
 */
function Object_prototype_isPrototypeOf(thisValue: Value, value: Value): boolean {
  // 1. Answered even if `this` is unusable.
  if (!isObject(value)) return false;
  // 2. A fresh wrapper is on nobody's chain.
  const obj = ToObject(thisValue);
  let link: JSObject | null = value;
  // 3. Proxies can make the chain endless.
  for (;;) {
    chargeSteps(1);
    // 3.a. The value itself does not count.
    link = link.internal_get_prototype_of();
    // 3.b. End of the chain.
    if (link === null) return false;
    // 3.c. By identity.
    if (link === obj) return true;
  }
}

/**
 * Whether an own property is enumerable.
 * @spec 20.1.3.4 https://tc39.es/ecma262/#sec-object.prototype.propertyisenumerable
 */
function Object_prototype_propertyIsEnumerable(thisValue: Value, value: Value): boolean {
  // 1. The key is converted even if `this` is unusable.
  const propertyKey = ToPropertyKey(value);
  // 2. Primitives are wrapped.
  const obj = ToObject(thisValue);
  // 3. Unlike for-in, this ignores prototypes.
  const propertyDesc = obj.internal_get_own_property(propertyKey);
  // 4. Missing or inherited.
  if (propertyDesc === undefined) return false;
  // 5. The descriptor is complete, so the field is there.
  return propertyDesc.enumerable!;
}

/**
 * The default for objects that have no locale-dependent spelling.
 * @spec 20.1.3.5 https://tc39.es/ecma262/#sec-object.prototype.tolocalestring
 */
function Object_prototype_toLocaleString(thisValue: Value): Value {
  // 1-2. A primitive is passed on unwrapped.
  return Invoke(thisValue, 'toString');
}

/**
 * Names the sort of a value, as in `[object Array]`.
 * @spec 20.1.3.6 https://tc39.es/ecma262/#sec-object.prototype.tostring
 */
function Object_prototype_toString(thisValue: Value): string {
  // 1. Has no wrapper.
  if (thisValue === undefined) return '[object Undefined]';
  // 2. Nor has this.
  if (thisValue === null) return '[object Null]';
  // Fast path: no proxy or getter can see the search for a tag, or the missing wrapper.
  const text = peekObjectToString(thisValue);
  if (text !== undefined) return text;
  // 3. Cannot fail now.
  const obj = ToObject(thisValue);
  // 4. Looks through proxies, and throws on a revoked one.
  const isArray = IsArray(obj);
  let builtinTag: string;
  // 5. These tags are older than Symbol.toStringTag, and programs use them as brand checks.
  if (isArray) builtinTag = 'Array';
  // 6. Mapped or not.
  else if (isArgumentsObject(obj)) builtinTag = 'Arguments';
  // 7. Callable proxies too.
  else if (IsCallable(obj)) builtinTag = 'Function';
  // 8. Errors of every class.
  else if (obj.kind === ErrorKind) builtinTag = 'Error';
  // 9-11. The three oldest wrappers.
  else if (obj.kind === BooleanKind) builtinTag = 'Boolean';
  else if (obj.kind === NumberKind) builtinTag = 'Number';
  else if (obj.kind === StringKind) builtinTag = 'String';
  // 12-13. But not their prototypes, which are ordinary.
  else if (obj.kind === DateKind) builtinTag = 'Date';
  else if (obj.kind === RegExpKind) builtinTag = 'RegExp';
  // 14. Newer built-ins bring a tag of their own.
  else builtinTag = 'Object';
  // 15. Any object can claim any tag.
  const tag = Get(obj, Symbols.toStringTag);
  // 16-17. A tag of another type is ignored, not converted.
  return `[object ${typeof tag === 'string' ? tag : builtinTag}]`;
}

/**
 * The default for objects that have no primitive value.
 * @spec 20.1.3.7 https://tc39.es/ecma262/#sec-object.prototype.valueof
 */
function Object_prototype_valueOf(thisValue: Value): JSObject {
  // 1. An object, so ToPrimitive goes on to `toString`.
  return ToObject(thisValue);
}

/**
 * Reads the prototype as if it were a property.
 * @spec 20.1.3.8.1 https://tc39.es/ecma262/#sec-get-object.prototype.__proto__
 */
function get_Object_prototype___proto__(thisValue: Value): JSObject | null {
  // 1. A primitive answers with its wrapper's.
  const obj = ToObject(thisValue);
  // 2. A proxy can run code here.
  return obj.internal_get_prototype_of();
}

/**
 * Replaces the prototype by assignment.
 * @spec 20.1.3.8.2 https://tc39.es/ecma262/#sec-set-object.prototype.__proto__
 */
function set_Object_prototype___proto__(thisValue: Value, proto: Value): undefined {
  // 1-2. Fails only if the setter is called directly.
  RequireObjectCoercible(thisValue);
  // 3. Object.setPrototypeOf would throw.
  if (!isObject(proto) && proto !== null) return undefined;
  // 4. A primitive has no prototype of its own.
  if (!isObject(thisValue)) return undefined;
  // 5. Refuses to close a cycle.
  const status = thisValue.internal_set_prototype_of(proto);
  // 6. Throws in sloppy code too.
  if (!status) throw prototypeRefusedError(thisValue, proto);
  // 7. Done.
  return undefined;
}

/**
 * The old way to define a getter.
 * @spec 20.1.3.9.1 https://tc39.es/ecma262/#sec-object.prototype.__defineGetter__
 */
function Object_prototype___defineGetter__(thisValue: Value, key: Value, getter: Value): undefined {
  // 1. Primitives are wrapped.
  const obj = ToObject(thisValue);
  // 2. Not even `undefined` will do.
  if (!IsCallable(getter)) throw typeError(`The getter ${describe(getter)} is not a function`);
  // 3. An existing setter stays.
  const propertyDesc = { get: getter, enumerable: true, configurable: true };
  // 4. Converted after both checks.
  const propertyKey = ToPropertyKey(key);
  // 5-6. Replaces a data property, if that is configurable.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
}

/**
 * The old way to define a setter.
 * @spec 20.1.3.9.2 https://tc39.es/ecma262/#sec-object.prototype.__defineSetter__
 */
function Object_prototype___defineSetter__(thisValue: Value, key: Value, setter: Value): undefined {
  // 1. Primitives are wrapped.
  const obj = ToObject(thisValue);
  // 2. Not even `undefined` will do.
  if (!IsCallable(setter)) throw typeError(`The setter ${describe(setter)} is not a function`);
  // 3. An existing getter stays.
  const propertyDesc = { set: setter, enumerable: true, configurable: true };
  // 4. Converted after both checks.
  const propertyKey = ToPropertyKey(key);
  // 5-6. Replaces a data property, if that is configurable.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
}

/**
 * Finds the getter that reading a property would run.
 * @spec 20.1.3.9.3 https://tc39.es/ecma262/#sec-object.prototype.__lookupGetter__
 */
function Object_prototype___lookupGetter__(thisValue: Value, key: Value): Value {
  // 1. Primitives are wrapped.
  let obj: JSObject | null = ToObject(thisValue);
  // 2. May run guest code.
  const propertyKey = ToPropertyKey(key);
  // 3. Proxies can make the chain endless.
  for (;;) {
    chargeSteps(1);
    // 3.a. One link at a time.
    const propertyDesc = obj.internal_get_own_property(propertyKey);
    // 3.b-3.b.ii. A data property has no getter, and hides any further up.
    if (propertyDesc !== undefined) return propertyDesc.get;
    // 3.c. Not here.
    obj = obj.internal_get_prototype_of();
    // 3.d. End of the chain.
    if (obj === null) return undefined;
  }
}

/**
 * Finds the setter that assigning a property would run.
 * @spec 20.1.3.9.4 https://tc39.es/ecma262/#sec-object.prototype.__lookupSetter__
 */
function Object_prototype___lookupSetter__(thisValue: Value, key: Value): Value {
  // 1. Primitives are wrapped.
  let obj: JSObject | null = ToObject(thisValue);
  // 2. May run guest code.
  const propertyKey = ToPropertyKey(key);
  // 3. Proxies can make the chain endless.
  for (;;) {
    chargeSteps(1);
    // 3.a. One link at a time.
    const propertyDesc = obj.internal_get_own_property(propertyKey);
    // 3.b-3.b.ii. A data property has no setter, and hides any further up.
    if (propertyDesc !== undefined) return propertyDesc.set;
    // 3.c. Not here.
    obj = obj.internal_get_prototype_of();
    // 3.d. End of the chain.
    if (obj === null) return undefined;
  }
}
