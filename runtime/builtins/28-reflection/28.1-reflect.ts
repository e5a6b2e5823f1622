// One function for each internal method, under the name of the matching proxy trap.
import {
  type Arguments,
  builtinObject,
  Construct,
  CreateArrayFromList,
  CreateListFromArrayLike,
  describe,
  FromPropertyDescriptor,
  incompatibleReceiverError,
  IsCallable,
  IsConstructor,
  isObject,
  type JSObject,
  method,
  passingOn,
  PrepareForTailCall,
  ToPropertyDescriptor,
  ToPropertyKey,
  toStringTag,
  typeError,
  type Value,
  variadic,
} from '../../../abstract-ops/index.ts';

export const reflectObject = builtinObject({
  properties: () => [
    method('apply', 3, passingOn(Reflect_apply)),
    method('construct', 2, variadic(Reflect_construct)),
    method('defineProperty', 3, Reflect_defineProperty),
    method('deleteProperty', 2, Reflect_deleteProperty),
    method('get', 2, passingOn(variadic(Reflect_get))),
    method('getOwnPropertyDescriptor', 2, Reflect_getOwnPropertyDescriptor),
    method('getPrototypeOf', 1, Reflect_getPrototypeOf),
    method('has', 2, Reflect_has),
    method('isExtensible', 1, Reflect_isExtensible),
    method('ownKeys', 1, Reflect_ownKeys),
    method('preventExtensions', 1, Reflect_preventExtensions),
    method('set', 3, variadic(Reflect_set)),
    method('setPrototypeOf', 2, Reflect_setPrototypeOf),
    toStringTag('Reflect'),
  ],
});

/**
 * Calls a function with a list of arguments.
 * @spec 28.1.1 https://tc39.es/ecma262/#sec-reflect.apply
 */
function Reflect_apply(_thisValue: Value, target: Value, thisArg: Value, args: Value): Value {
  // 1. The target is not a function: throw a TypeError.
  if (!IsCallable(target)) throw typeError(`${describe(target)} is not a function`);
  // 2. Read the arguments from the array-like object, which cannot be left out.
  const argList = CreateListFromArrayLike(args);
  // 3-4. Call the target as a tail call, so that it takes this function's place on the stack.
  return PrepareForTailCall(target, thisArg, argList);
}

/**
 * Does what `new` does, with a choice of `new.target`.
 * @spec 28.1.2 https://tc39.es/ecma262/#sec-reflect.construct
 */
function Reflect_construct(_thisValue: Value, parameters: Arguments): JSObject {
  const [target, args] = parameters;
  let newTarget = parameters[2];
  // 1. The target is not a constructor: throw a TypeError.
  if (!IsConstructor(target)) throw typeError(`${describe(target)} is not a constructor`);
  // 2. No `new.target` was passed: use the target.
  if (parameters.length <= 2) newTarget = target;
  // 3. The `new.target` that was passed is not a constructor: throw a TypeError.
  else if (!IsConstructor(newTarget))
    throw typeError(`${describe(newTarget)} is not a constructor`);
  // 4. Read the arguments from the array-like object.
  const argList = CreateListFromArrayLike(args);
  // 5. Construct the target with that `new.target`, as a `super()` call would.
  return Construct(target, argList, newTarget);
}

/**
 * Defines a property, and says whether that worked.
 * @spec 28.1.3 https://tc39.es/ecma262/#sec-reflect.defineproperty
 */
function Reflect_defineProperty(
  _thisValue: Value,
  target: Value,
  key: Value,
  attrs: Value,
): boolean {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Convert the key to a String or a Symbol.
  const propertyKey = ToPropertyKey(key);
  // 3. Read the attributes into a descriptor. A malformed one throws.
  const propertyDesc = ToPropertyDescriptor(attrs);
  // 4. Define the property, and return whether the object allowed it.
  return target.internal_define_own_property(propertyKey, propertyDesc);
}

/**
 * The `delete` operator of sloppy code, as a function.
 * @spec 28.1.4 https://tc39.es/ecma262/#sec-reflect.deleteproperty
 */
function Reflect_deleteProperty(_thisValue: Value, target: Value, key: Value): boolean {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Convert the key to a String or a Symbol.
  const propertyKey = ToPropertyKey(key);
  // 3. Delete the property, and return whether it is now absent.
  return target.internal_delete(propertyKey);
}

/**
 * Reads a property, with a choice of `this` for a getter.
 * @spec 28.1.5 https://tc39.es/ecma262/#sec-reflect.get
 */
function Reflect_get(_thisValue: Value, args: Arguments): Value {
  const target = args[0];
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Convert the key to a String or a Symbol.
  const propertyKey = ToPropertyKey(args[1]);
  let receiver = args[2];
  // 3-3.a. No receiver was passed: use the target. An explicit undefined is kept.
  if (args.length <= 2) receiver = target;
  // 4. Read the property. A getter gets the receiver as `this`.
  return target.internal_get(propertyKey, receiver);
}

/**
 * Describes an own property.
 * @spec 28.1.6 https://tc39.es/ecma262/#sec-reflect.getownpropertydescriptor
 */
function Reflect_getOwnPropertyDescriptor(_thisValue: Value, target: Value, key: Value): Value {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Convert the key to a String or a Symbol.
  const propertyKey = ToPropertyKey(key);
  // 3. Look up the own property, without running any getter.
  const propertyDesc = target.internal_get_own_property(propertyKey);
  // 4. Return an object that describes it, or undefined if there is none.
  return FromPropertyDescriptor(propertyDesc);
}

/**
 * Reads an object's prototype.
 * @spec 28.1.7 https://tc39.es/ecma262/#sec-reflect.getprototypeof
 */
function Reflect_getPrototypeOf(_thisValue: Value, target: Value): JSObject | null {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Ask the object for its prototype.
  return target.internal_get_prototype_of();
}

/**
 * The `in` operator, as a function.
 * @spec 28.1.8 https://tc39.es/ecma262/#sec-reflect.has
 */
function Reflect_has(_thisValue: Value, target: Value, key: Value): boolean {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Convert the key to a String or a Symbol.
  const propertyKey = ToPropertyKey(key);
  // 3. Return whether the object has or inherits the property.
  return target.internal_has_property(propertyKey);
}

/**
 * Whether an object can gain properties.
 * @spec 28.1.9 https://tc39.es/ecma262/#sec-reflect.isextensible
 */
function Reflect_isExtensible(_thisValue: Value, target: Value): boolean {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Ask the object whether it can gain properties.
  return target.internal_is_extensible();
}

/**
 * Lists all of an object's own keys.
 * @spec 28.1.10 https://tc39.es/ecma262/#sec-reflect.ownkeys
 */
function Reflect_ownKeys(_thisValue: Value, target: Value): JSObject {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. List its own keys: Strings and Symbols, enumerable or not.
  const keys = target.internal_own_property_keys();
  // 3. Return the keys as an array.
  return CreateArrayFromList(keys);
}

/**
 * Closes an object to new properties, and says whether that worked.
 * @spec 28.1.11 https://tc39.es/ecma262/#sec-reflect.preventextensions
 */
function Reflect_preventExtensions(_thisValue: Value, target: Value): boolean {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Close the object to new properties, and return whether it agreed.
  return target.internal_prevent_extensions();
}

/**
 * Assigns to a property, and says whether that worked.
 * @spec 28.1.12 https://tc39.es/ecma262/#sec-reflect.set
 */
function Reflect_set(_thisValue: Value, args: Arguments): boolean {
  const target = args[0];
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. Convert the key to a String or a Symbol.
  const propertyKey = ToPropertyKey(args[1]);
  let receiver = args[3];
  // 3-3.a. No receiver was passed: use the target. An explicit undefined is kept.
  if (args.length <= 3) receiver = target;
  // 4. Assign the value, and return whether that worked. Data is written to the receiver.
  return target.internal_set(propertyKey, args[2], receiver);
}

/**
 * Changes an object's prototype, and says whether that worked.
 * @spec 28.1.13 https://tc39.es/ecma262/#sec-reflect.setprototypeof
 */
function Reflect_setPrototypeOf(_thisValue: Value, target: Value, proto: Value): boolean {
  // 1. The target is a primitive, which Reflect never wraps: throw a TypeError.
  requireTarget(target);
  // 2. The new prototype is neither an object nor null: throw a TypeError.
  if (!isObject(proto) && proto !== null)
    throw typeError(`A prototype must be an object or null, but got ${describe(proto)}`);
  // 3. Change the prototype, and return whether the object allowed it.
  return target.internal_set_prototype_of(proto);
}

function requireTarget(target: Value): asserts target is JSObject {
  if (!isObject(target)) throw incompatibleReceiverError(target, 'Object');
}
