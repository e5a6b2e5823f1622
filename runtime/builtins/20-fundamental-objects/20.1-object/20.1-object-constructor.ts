import {
  activeFunction,
  type Arguments,
  builtinConstructor,
  CreateArrayFromList,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  DefinePropertyOrThrow,
  describe,
  EnumerableOwnProperties,
  FromPropertyDescriptor,
  Get,
  GroupBy,
  HasOwnProperty,
  hold,
  IsExtensible,
  isNullish,
  isObject,
  type JSObject,
  method,
  nextOnChain,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  type PropertyDescriptor,
  type PropertyKey,
  RequireObjectCoercible,
  SameValue,
  Set,
  SetIntegrityLevel,
  TestIntegrityLevel,
  ThrowCompletion,
  ToObject,
  ToPropertyDescriptor,
  ToPropertyKey,
  typeError,
  type Value,
  variadic,
} from '../../../../abstract-ops/index.ts';
import { AddEntriesFromIterable } from '../../24-keyed-collections/index.ts';
import { assignPlainProperties } from './fast-objects.ts';

export const objectConstructorDefinition = builtinConstructor({
  name: 'Object',
  length: 1,
  steps: ObjectConstructor,
  prototype: '%Object.prototype%',
  properties: () => [
    method('assign', 2, variadic(Object_assign)),
    method('create', 2, Object_create),
    method('defineProperties', 2, Object_defineProperties),
    method('defineProperty', 3, Object_defineProperty),
    method('entries', 1, Object_entries),
    method('freeze', 1, Object_freeze),
    method('fromEntries', 1, Object_fromEntries),
    method('getOwnPropertyDescriptor', 2, Object_getOwnPropertyDescriptor),
    method('getOwnPropertyDescriptors', 1, Object_getOwnPropertyDescriptors),
    method('getOwnPropertyNames', 1, Object_getOwnPropertyNames),
    method('getOwnPropertySymbols', 1, Object_getOwnPropertySymbols),
    method('getPrototypeOf', 1, Object_getPrototypeOf),
    method('groupBy', 2, Object_groupBy),
    method('hasOwn', 2, Object_hasOwn),
    method('is', 2, Object_is),
    method('isExtensible', 1, Object_isExtensible),
    method('isFrozen', 1, Object_isFrozen),
    method('isSealed', 1, Object_isSealed),
    method('keys', 1, Object_keys),
    method('preventExtensions', 1, Object_preventExtensions),
    method('seal', 1, Object_seal),
    method('setPrototypeOf', 2, Object_setPrototypeOf),
    method('values', 1, Object_values),
  ],
});

/**
 * Makes an empty object, or converts a value to one.
 * @spec 20.1.1.1 https://tc39.es/ecma262/#sec-object-value
 */
function ObjectConstructor(args: Arguments, newTarget: JSObject | undefined): JSObject {
  const value = args[0];
  // 1. The constructor was reached through a subclass.
  if (newTarget !== undefined && newTarget !== activeFunction()) {
    // 1.a. Make an instance of the subclass, ignoring the argument.
    return OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
  }
  // 2. The value is undefined or null: return a new empty object.
  if (isNullish(value)) return OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 3. Wrap a primitive, or return an object as it is.
  return ToObject(value);
}

/**
 * Copies properties by reading and assigning them.
 * @spec 20.1.2.1 https://tc39.es/ecma262/#sec-object.assign
 */
function Object_assign(_thisValue: Value, args: Arguments): JSObject {
  // 1. Convert the first argument to an object.
  const targetObj = ToObject(args[0]);
  // 2. There are no sources: return the target.
  if (args.length === 1) return targetObj;
  // 3. Copy from each source in turn, so that later ones win.
  for (const nextSource of args.slice(1)) {
    // 3.a. The source is neither undefined nor null, which are skipped.
    if (!isNullish(nextSource)) {
      // 3.a.i. Convert the source to an object.
      const from = ToObject(nextSource);
      // Fast path: plain data on both sides, so no getter, setter or trap can run.
      if (assignPlainProperties(targetObj, from)) continue;
      // 3.a.ii. List the object's own keys, both strings and symbols.
      const keys = from.internal_own_property_keys();
      // 3.a.iii. Go through the keys in order.
      for (const nextKey of keys) {
        // 3.a.iii.1. Look up the own property's descriptor, which runs no getter.
        const propertyDesc = from.internal_get_own_property(nextKey);
        // 3.a.iii.2. The property exists and is enumerable.
        if (propertyDesc !== undefined && propertyDesc.enumerable) {
          // 3.a.iii.2.a. Read its value, which may run a getter.
          const propertyValue = Get(from, nextKey);
          // 3.a.iii.2.b. Assign it to the target, which may run a setter.
          Set(targetObj, nextKey, propertyValue, true);
        }
      }
    }
  }
  // 4. Return the object.
  return targetObj;
}

/**
 * Makes an object with a given prototype.
 * @spec 20.1.2.2 https://tc39.es/ecma262/#sec-object.create
 */
function Object_create(_thisValue: Value, proto: Value, properties: Value): JSObject {
  // 1. The prototype is neither an object nor null: throw a TypeError.
  if (!isObject(proto) && proto !== null) throw invalidPrototypeError(proto);
  // 2. Make an empty object with that prototype.
  const obj = OrdinaryObjectCreate(proto);
  // 3-3.a. Descriptors were given: define those properties, and return the object.
  if (properties !== undefined) return ObjectDefineProperties(obj, properties);
  // 4. Return the object.
  return obj;
}

function invalidPrototypeError(proto: Value): ThrowCompletion {
  return typeError(`A prototype must be an object or null, but got ${describe(proto)}`);
}

/**
 * Defines several properties at once.
 * @spec 20.1.2.3 https://tc39.es/ecma262/#sec-object.defineproperties
 */
function Object_defineProperties(_thisValue: Value, obj: Value, properties: Value): JSObject {
  // 1. A primitive cannot be given properties, so that is a TypeError.
  if (!isObject(obj)) throw typeError(`Cannot define properties on ${describe(obj)}`);
  // 2. Define a property for each descriptor.
  return ObjectDefineProperties(obj, properties);
}

/**
 * Applies an object full of descriptors.
 * @spec 20.1.2.3.1 https://tc39.es/ecma262/#sec-objectdefineproperties
 */
function ObjectDefineProperties(obj: JSObject, properties: Value): JSObject {
  // 1. Convert the descriptors to an object.
  const source = ToObject(properties);
  // 2. List the object's own keys, both strings and symbols.
  const keys = source.internal_own_property_keys();
  // 3. Start a list, so that all descriptors are checked before any is applied.
  const propertyDescs: { key: PropertyKey; descriptor: PropertyDescriptor }[] = hold([]);
  // 4. Go through the keys in order.
  for (const nextKey of keys) {
    // 4.a. Look up the own property's descriptor, which runs no getter.
    const currentPropertyDesc = source.internal_get_own_property(nextKey);
    // 4.b. The property exists and is enumerable.
    if (currentPropertyDesc !== undefined && currentPropertyDesc.enumerable) {
      // 4.b.i. Read its value, which may run a getter.
      const propertyDescObj = Get(source, nextKey);
      // 4.b.ii. Read the object as a descriptor, and check that its fields go together.
      const propertyDesc = ToPropertyDescriptor(propertyDescObj);
      // 4.b.iii. Keep the key and the descriptor for the second pass.
      propertyDescs.push({ key: nextKey, descriptor: propertyDesc });
    }
  }
  // 5. Apply the descriptors in order. If one is refused, those before it stay.
  for (const { key, descriptor } of propertyDescs) {
    // 5.a. Define the property, or throw a TypeError.
    DefinePropertyOrThrow(obj, key, descriptor);
  }
  // 6. Return the object.
  return obj;
}

/**
 * Adds a property or changes its attributes.
 * @spec 20.1.2.4 https://tc39.es/ecma262/#sec-object.defineproperty
 */
function Object_defineProperty(_thisValue: Value, obj: Value, key: Value, attrs: Value): JSObject {
  // 1. A primitive cannot be given properties, so that is a TypeError.
  if (!isObject(obj)) throw typeError(`Cannot define a property on ${describe(obj)}`);
  // 2. Convert the key to a property key.
  const propertyKey = ToPropertyKey(key);
  // 3. Read the object as a descriptor, and check that its fields go together.
  const propertyDesc = ToPropertyDescriptor(attrs);
  // 4. Define the property, or throw a TypeError if the object refuses.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
  // 5. Return the object.
  return obj;
}

/**
 * Lists the enumerable own properties as pairs.
 * @spec 20.1.2.5 https://tc39.es/ecma262/#sec-object.entries
 */
function Object_entries(_thisValue: Value, obj: Value): JSObject {
  // 1. Convert the argument to an object.
  const coerced = ToObject(obj);
  // 2. List a key and value pair for each enumerable own string key.
  const entryList = EnumerableOwnProperties(coerced, 'key+value');
  // 3. Return the list as a new array.
  return CreateArrayFromList(entryList);
}

/**
 * Makes an object's own properties unchangeable.
 * @spec 20.1.2.6 https://tc39.es/ecma262/#sec-object.freeze
 */
function Object_freeze(_thisValue: Value, obj: Value): Value {
  // 1. The value is a primitive: return it unchanged.
  if (!isObject(obj)) return obj;
  // 2. Freeze the object, but not the values in it.
  const status = SetIntegrityLevel(obj, 'frozen');
  // 3. The object refused: throw a TypeError.
  if (!status) throw typeError(`Cannot freeze ${describe(obj)}`);
  // 4. Return the object.
  return obj;
}

/**
 * Builds an object from pairs.
 * @spec 20.1.2.7 https://tc39.es/ecma262/#sec-object.fromentries
 */
function Object_fromEntries(_thisValue: Value, iterable: Value): JSObject {
  // 1. Throw a TypeError if the value is undefined or null.
  RequireObjectCoercible(iterable);
  // 2. Make an empty object for the result.
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4. Prepare the steps that add one entry.
  const closure = (_this: Value, key: Value, value: Value): undefined => {
    // 4.a. Convert the key to a property key.
    const propertyKey = ToPropertyKey(key);
    // 4.b-4.c. Define the property, so `__proto__` is a key like any other.
    CreateDataPropertyOrThrow(obj, propertyKey, value);
  };
  // 5. Wrap those steps in a function.
  const adder = CreateBuiltinFunction(closure, 2, '');
  // 6. Add each entry that the iterable yields.
  return AddEntriesFromIterable(obj, iterable, adder);
}

/**
 * Describes one own property.
 * @spec 20.1.2.8 https://tc39.es/ecma262/#sec-object.getownpropertydescriptor
 */
function Object_getOwnPropertyDescriptor(_thisValue: Value, obj: Value, key: Value): Value {
  // 1. Convert the argument to an object.
  const coerced = ToObject(obj);
  // 2. Convert the key to a property key.
  const propertyKey = ToPropertyKey(key);
  // 3. Look up the own property's descriptor, which runs no getter.
  const propertyDesc = coerced.internal_get_own_property(propertyKey);
  // 4. Turn the descriptor into an object, or undefined if there is none.
  return FromPropertyDescriptor(propertyDesc);
}

/**
 * Describes all own properties, in the form that Object.defineProperties takes.
 * @spec 20.1.2.9 https://tc39.es/ecma262/#sec-object.getownpropertydescriptors
 */
function Object_getOwnPropertyDescriptors(_thisValue: Value, obj: Value): JSObject {
  // 1. Convert the argument to an object.
  const coerced = ToObject(obj);
  // 2. List the object's own keys, both strings and symbols.
  const ownKeys = coerced.internal_own_property_keys();
  // 3. Make an empty object for the result.
  const descs = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4. Go through the keys in order.
  for (const key of ownKeys) {
    // 4.a. Look up the own property's descriptor, which runs no getter.
    const propertyDesc = coerced.internal_get_own_property(key);
    // 4.b. Turn the descriptor into an object, or undefined if there is none.
    const propertyDescObj = FromPropertyDescriptor(propertyDesc);
    // 4.c. The property exists: store its descriptor under the same key.
    if (propertyDescObj !== undefined) CreateDataPropertyOrThrow(descs, key, propertyDescObj);
  }
  // 5. Return the object.
  return descs;
}

/**
 * Lists the own string keys.
 * @spec 20.1.2.10 https://tc39.es/ecma262/#sec-object.getownpropertynames
 */
function Object_getOwnPropertyNames(_thisValue: Value, obj: Value): JSObject {
  // 1. Return an array of the own string keys, enumerable or not.
  return CreateArrayFromList(GetOwnPropertyKeys(obj, 'string'));
}

/**
 * Lists the own symbol keys.
 * @spec 20.1.2.11 https://tc39.es/ecma262/#sec-object.getownpropertysymbols
 */
function Object_getOwnPropertySymbols(_thisValue: Value, obj: Value): JSObject {
  // 1. Return an array of the own symbol keys.
  return CreateArrayFromList(GetOwnPropertyKeys(obj, 'symbol'));
}

/**
 * The own keys of one type.
 * @spec 20.1.2.11.1 https://tc39.es/ecma262/#sec-getownpropertykeys
 */
function GetOwnPropertyKeys(value: Value, type: 'string' | 'symbol'): PropertyKey[] {
  // 1. Convert the argument to an object.
  const obj = ToObject(value);
  // 2. List the object's own keys, both strings and symbols.
  const keys = obj.internal_own_property_keys();
  // 3. Start an empty list.
  const nameList: PropertyKey[] = [];
  // 4. Go through the keys in order.
  for (const nextKey of keys) {
    // 4.a-4.a.i. The key is of the wanted type: keep it.
    if (typeof nextKey === type) nameList.push(nextKey);
  }
  // 5. Return the keys that were kept.
  return nameList;
}

/**
 * Reads an object's prototype.
 * @spec 20.1.2.12 https://tc39.es/ecma262/#sec-object.getprototypeof
 */
function Object_getPrototypeOf(_thisValue: Value, obj: Value): JSObject | null {
  // 1. Convert the argument to an object.
  const coerced = ToObject(obj);
  // 2. Ask the object for its prototype.
  return coerced.internal_get_prototype_of();
}

/**
 * Sorts items into arrays, under the keys that a callback picks.
 * @spec 20.1.2.13 https://tc39.es/ecma262/#sec-object.groupby
 */
function Object_groupBy(_thisValue: Value, items: Value, callback: Value): JSObject {
  // 1. Group the items by the property key that the callback gives each.
  const groups = GroupBy(items, callback, 'property');
  // 2. Make an object without a prototype, so no group is mistaken for a method.
  const obj = OrdinaryObjectCreate(null);
  // 3. Go through the groups, in the order of their first items.
  for (const group of groups) {
    // 3.a. Put the group's items in an array.
    const elements = CreateArrayFromList(group.elements);
    // 3.b. Store the array under the group's key.
    CreateDataPropertyOrThrow(obj, group.key, elements);
  }
  // 4. Return the object.
  return obj;
}

/**
 * `hasOwnProperty` for objects that may not inherit it.
 * @spec 20.1.2.14 https://tc39.es/ecma262/#sec-object.hasown
 */
function Object_hasOwn(_thisValue: Value, obj: Value, key: Value): boolean {
  // 1. Convert the argument to an object.
  const coerced = ToObject(obj);
  // 2. Convert the key to a property key.
  const propertyKey = ToPropertyKey(key);
  // 3. Report whether the object itself has the property.
  return HasOwnProperty(coerced, propertyKey);
}

/**
 * Whether two values are indistinguishable.
 * @spec 20.1.2.15 https://tc39.es/ecma262/#sec-object.is
 */
function Object_is(_thisValue: Value, value1: Value, value2: Value): boolean {
  // 1. Compare the values: NaN equals itself, and the two zeros differ.
  return SameValue(value1, value2);
}

/**
 * Whether properties can be added.
 * @spec 20.1.2.16 https://tc39.es/ecma262/#sec-object.isextensible
 */
function Object_isExtensible(_thisValue: Value, obj: Value): boolean {
  // 1. The value is a primitive, which takes no properties: return false.
  if (!isObject(obj)) return false;
  // 2. Ask the object whether it takes new properties.
  return IsExtensible(obj);
}

/**
 * Whether no own property can be added, removed or changed.
 * @spec 20.1.2.17 https://tc39.es/ecma262/#sec-object.isfrozen
 */
function Object_isFrozen(_thisValue: Value, obj: Value): boolean {
  // 1. The value is a primitive, which never changes: return true.
  if (!isObject(obj)) return true;
  // 2. Inspect the object and its properties to see if it is frozen.
  return TestIntegrityLevel(obj, 'frozen');
}

/**
 * Whether no own property can be added or removed.
 * @spec 20.1.2.18 https://tc39.es/ecma262/#sec-object.issealed
 */
function Object_isSealed(_thisValue: Value, obj: Value): boolean {
  // 1. The value is a primitive, which never changes: return true.
  if (!isObject(obj)) return true;
  // 2. Inspect the object and its properties to see if it is sealed.
  return TestIntegrityLevel(obj, 'sealed');
}

/**
 * Lists the enumerable own string keys.
 * @spec 20.1.2.19 https://tc39.es/ecma262/#sec-object.keys
 */
function Object_keys(_thisValue: Value, obj: Value): JSObject {
  // 1. Convert the argument to an object.
  const coerced = ToObject(obj);
  // 2. List the enumerable own string keys.
  const keyList = EnumerableOwnProperties(coerced, 'key');
  // 3. Return the list as a new array.
  return CreateArrayFromList(keyList);
}

/**
 * Stops an object from gaining properties.
 * @spec 20.1.2.20 https://tc39.es/ecma262/#sec-object.preventextensions
 */
function Object_preventExtensions(_thisValue: Value, obj: Value): Value {
  // 1. The value is a primitive: return it unchanged.
  if (!isObject(obj)) return obj;
  // 2. Ask the object to refuse new properties from now on.
  const status = obj.internal_prevent_extensions();
  // 3. The object refused: throw a TypeError.
  if (!status) throw typeError(`Cannot prevent extensions of ${describe(obj)}`);
  // 4. Return the object.
  return obj;
}

/**
 * Fixes which properties an object has.
 * @spec 20.1.2.22 https://tc39.es/ecma262/#sec-object.seal
 */
function Object_seal(_thisValue: Value, obj: Value): Value {
  // 1. The value is a primitive: return it unchanged.
  if (!isObject(obj)) return obj;
  // 2. Seal the object. Writable properties stay writable.
  const status = SetIntegrityLevel(obj, 'sealed');
  // 3. The object refused: throw a TypeError.
  if (!status) throw typeError(`Cannot seal ${describe(obj)}`);
  // 4. Return the object.
  return obj;
}

/**
 * Replaces an object's prototype.
 * @spec 20.1.2.23 https://tc39.es/ecma262/#sec-object.setprototypeof
 */
function Object_setPrototypeOf(_thisValue: Value, obj: Value, proto: Value): Value {
  // 1. Throw a TypeError if the value is undefined or null.
  RequireObjectCoercible(obj);
  // 2. The prototype is neither an object nor null: throw a TypeError.
  if (!isObject(proto) && proto !== null) throw invalidPrototypeError(proto);
  // 3. The value is a primitive: return it unchanged.
  if (!isObject(obj)) return obj;
  // 4. Ask the object to change its prototype.
  const status = obj.internal_set_prototype_of(proto);
  // 5. The object refused: throw a TypeError.
  if (!status) throw prototypeRefusedError(obj, proto);
  // 6. Return the object.
  return obj;
}

/** Says why [[SetPrototypeOf]] returned false, as far as that can be told without guest code. */
export function prototypeRefusedError(obj: JSObject, proto: JSObject | null): ThrowCompletion {
  let reason = 'it does not allow that';
  for (let link = proto; link !== null; link = nextOnChain(link)) {
    if (link === obj) reason = 'it would inherit from itself';
  }
  if (!obj.shape.extensible) reason = 'it is not extensible';
  return typeError(`Cannot set the prototype of ${describe(obj)}: ${reason}`);
}

/**
 * Lists the values of the enumerable own properties.
 * @spec 20.1.2.24 https://tc39.es/ecma262/#sec-object.values
 */
function Object_values(_thisValue: Value, obj: Value): JSObject {
  // 1. Convert the argument to an object.
  const coerced = ToObject(obj);
  // 2. List the values of the enumerable own string keys.
  const valueList = EnumerableOwnProperties(coerced, 'value');
  // 3. Return the list as a new array.
  return CreateArrayFromList(valueList);
}
