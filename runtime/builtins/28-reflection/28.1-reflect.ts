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
    method('apply', 3, Reflect_apply),
    method('construct', 2, variadic(Reflect_construct)),
    method('defineProperty', 3, Reflect_defineProperty),
    method('deleteProperty', 2, Reflect_deleteProperty),
    method('get', 2, variadic(Reflect_get)),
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
  // 1. Before the list is read.
  if (!IsCallable(target)) throw typeError(`${describe(target)} is not a function`);
  // 2. Unlike with Function.prototype.apply, it cannot be left out.
  const argList = CreateListFromArrayLike(args);
  // 3-4. The callee takes our place on the stack.
  return PrepareForTailCall(target, thisArg, argList);
}

/**
 * Does what `new` does, with a choice of `new.target`.
 * @spec 28.1.2 https://tc39.es/ecma262/#sec-reflect.construct
 */
function Reflect_construct(_thisValue: Value, parameters: Arguments): JSObject {
  const [target, args] = parameters;
  // 1. Whose steps will run.
  if (!IsConstructor(target)) throw typeError(`${describe(target)} is not a constructor`);
  // 2. Whose `prototype` will be used.
  const newTarget = parameters.length > 2 ? parameters[2] : target;
  // 3. An explicit undefined is an error.
  if (!IsConstructor(newTarget)) throw typeError(`${describe(newTarget)} is not a constructor`);
  // 4. Only now is the list read.
  const argList = CreateListFromArrayLike(args);
  // 5. As a `super()` call would.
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
  // 1. No function here wraps a primitive.
  requireTarget(target);
  // 2. The key is converted first.
  const propertyKey = ToPropertyKey(key);
  // 3. A malformed descriptor still throws.
  const propertyDesc = ToPropertyDescriptor(attrs);
  // 4. A refusal does not.
  return target.internal_define_own_property(propertyKey, propertyDesc);
}

/**
 * The `delete` operator of sloppy code, as a function.
 * @spec 28.1.4 https://tc39.es/ecma262/#sec-reflect.deleteproperty
 */
function Reflect_deleteProperty(_thisValue: Value, target: Value, key: Value): boolean {
  // 1. Before the key is converted.
  requireTarget(target);
  // 2-3. True also if there was no such property.
  return target.internal_delete(ToPropertyKey(key));
}

/**
 * Reads a property, with a choice of `this` for a getter.
 * @spec 28.1.5 https://tc39.es/ecma262/#sec-reflect.get
 */
function Reflect_get(_thisValue: Value, args: Arguments): Value {
  const target = args[0];
  // 1. Where the search starts.
  requireTarget(target);
  // 2. May run guest code.
  const propertyKey = ToPropertyKey(args[1]);
  // 3-3.a. An explicit undefined is kept.
  const receiver = args.length > 2 ? args[2] : target;
  // 4. Data properties ignore the receiver.
  return target.internal_get(propertyKey, receiver);
}

/**
 * Describes an own property.
 * @spec 28.1.6 https://tc39.es/ecma262/#sec-reflect.getownpropertydescriptor
 */
function Reflect_getOwnPropertyDescriptor(_thisValue: Value, target: Value, key: Value): Value {
  // 1. The only difference from Object's function.
  requireTarget(target);
  // 2-3. No getter runs.
  const propertyDesc = target.internal_get_own_property(ToPropertyKey(key));
  // 4. Undefined if there is none.
  return FromPropertyDescriptor(propertyDesc);
}

/**
 * Reads an object's prototype.
 * @spec 28.1.7 https://tc39.es/ecma262/#sec-reflect.getprototypeof
 */
function Reflect_getPrototypeOf(_thisValue: Value, target: Value): JSObject | null {
  // 1. The only difference from Object's function.
  requireTarget(target);
  // 2. A proxy can run code here.
  return target.internal_get_prototype_of();
}

/**
 * The `in` operator, as a function.
 * @spec 28.1.8 https://tc39.es/ecma262/#sec-reflect.has
 */
function Reflect_has(_thisValue: Value, target: Value, key: Value): boolean {
  // 1. Before the key is converted.
  requireTarget(target);
  // 2-3. Inherited properties count.
  return target.internal_has_property(ToPropertyKey(key));
}

/**
 * Whether an object can gain properties.
 * @spec 28.1.9 https://tc39.es/ecma262/#sec-reflect.isextensible
 */
function Reflect_isExtensible(_thisValue: Value, target: Value): boolean {
  // 1. Object's function would say false.
  requireTarget(target);
  // 2. A proxy can run code here.
  return target.internal_is_extensible();
}

/**
 * Lists all of an object's own keys.
 * @spec 28.1.10 https://tc39.es/ecma262/#sec-reflect.ownkeys
 */
function Reflect_ownKeys(_thisValue: Value, target: Value): JSObject {
  // 1. Not even a string will do.
  requireTarget(target);
  // 2-3. Strings and Symbols, enumerable or not.
  return CreateArrayFromList(target.internal_own_property_keys());
}

/**
 * Closes an object to new properties, and says whether that worked.
 * @spec 28.1.11 https://tc39.es/ecma262/#sec-reflect.preventextensions
 */
function Reflect_preventExtensions(_thisValue: Value, target: Value): boolean {
  // 1. Object's function would pass a primitive through.
  requireTarget(target);
  // 2. Only an exotic object refuses.
  return target.internal_prevent_extensions();
}

/**
 * Assigns to a property, and says whether that worked.
 * @spec 28.1.12 https://tc39.es/ecma262/#sec-reflect.set
 */
function Reflect_set(_thisValue: Value, args: Arguments): boolean {
  const target = args[0];
  // 1. Where the search starts.
  requireTarget(target);
  // 2. May run guest code.
  const propertyKey = ToPropertyKey(args[1]);
  // 3-3.a. An explicit undefined is kept.
  const receiver = args.length > 3 ? args[3] : target;
  // 4. Data is written to the receiver, not the target.
  return target.internal_set(propertyKey, args[2], receiver);
}

/**
 * Changes an object's prototype, and says whether that worked.
 * @spec 28.1.13 https://tc39.es/ecma262/#sec-reflect.setprototypeof
 */
function Reflect_setPrototypeOf(_thisValue: Value, target: Value, proto: Value): boolean {
  // 1. Object's function would pass a primitive through.
  requireTarget(target);
  // 2. Undefined does not stand for null.
  if (!isObject(proto) && proto !== null)
    throw typeError(`A prototype must be an object or null, but got ${describe(proto)}`);
  // 3. False if it would close a loop.
  return target.internal_set_prototype_of(proto);
}

function requireTarget(target: Value): asserts target is JSObject {
  if (!isObject(target)) throw incompatibleReceiverError(target, 'Object');
}
