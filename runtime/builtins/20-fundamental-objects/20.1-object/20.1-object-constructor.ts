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
  // 1. Reached through a subclass.
  if (newTarget !== undefined && newTarget !== activeFunction()) {
    // 1.a. The argument is ignored.
    return OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
  }
  // 2. The two values that have no wrapper.
  if (isNullish(value)) return OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 3. An object comes back as it is, even with `new`.
  return ToObject(value);
}

/**
 * Copies properties by reading and assigning them.
 * @spec 20.1.2.1 https://tc39.es/ecma262/#sec-object.assign
 */
function Object_assign(_thisValue: Value, args: Arguments): JSObject {
  // 1. A primitive target is wrapped.
  const targetObj = ToObject(args[0]);
  // 2. Nothing to copy.
  if (args.length === 1) return targetObj;
  // 3. Later sources win.
  for (const nextSource of args.slice(1)) {
    // 3.a. Unlike the target, a source may be missing.
    if (isNullish(nextSource)) continue;
    // 3.a.i. A string contributes its characters.
    const from = ToObject(nextSource);
    // Fast path: plain data on both sides, so no getter, setter or trap can run.
    if (assignPlainProperties(targetObj, from)) continue;
    // 3.a.ii. Symbols included.
    const keys = from.internal_own_property_keys();
    // 3.a.iii. The list is fixed, though the object may change meanwhile.
    for (const nextKey of keys) {
      // 3.a.iii.1. An earlier getter may have deleted it.
      const propertyDesc = from.internal_get_own_property(nextKey);
      // 3.a.iii.2. Hidden properties stay behind.
      if (propertyDesc !== undefined && propertyDesc.enumerable) {
        // 3.a.iii.2.a. A getter is run, not copied.
        const propertyValue = Get(from, nextKey);
        // 3.a.iii.2.b. An assignment, so the target's setters run.
        Set(targetObj, nextKey, propertyValue, true);
      }
    }
  }
  // 4. Changed in place.
  return targetObj;
}

/**
 * Makes an object with a given prototype.
 * @spec 20.1.2.2 https://tc39.es/ecma262/#sec-object.create
 */
function Object_create(_thisValue: Value, proto: Value, properties: Value): JSObject {
  // 1. `undefined` does not stand in for `null`.
  if (!isObject(proto) && proto !== null) throw invalidPrototypeError(proto);
  // 2. No constructor runs.
  const obj = OrdinaryObjectCreate(proto);
  // 3-3.a. These are descriptors, not values.
  if (properties !== undefined) return ObjectDefineProperties(obj, properties);
  // 4. Still empty.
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
  // 1. A wrapper would be thrown away with its new properties.
  if (!isObject(obj)) throw typeError(`Cannot define properties on ${describe(obj)}`);
  // 2. Shared with Object.create.
  return ObjectDefineProperties(obj, properties);
}

/**
 * Applies an object full of descriptors.
 * @spec 20.1.2.3.1 https://tc39.es/ecma262/#sec-objectdefineproperties
 */
function ObjectDefineProperties(obj: JSObject, properties: Value): JSObject {
  // 1. Only `null` and `undefined` are refused.
  const source = ToObject(properties);
  // 2. Symbols included.
  const keys = source.internal_own_property_keys();
  // 3. All are read first, so a malformed one leaves the object untouched.
  const propertyDescs: { key: PropertyKey; descriptor: PropertyDescriptor }[] = [];
  // 4. In the source's order.
  for (const nextKey of keys) {
    // 4.a. This describes the source's own property, not the one to define.
    const currentPropertyDesc = source.internal_get_own_property(nextKey);
    // 4.b. Hidden entries do not count.
    if (currentPropertyDesc !== undefined && currentPropertyDesc.enumerable) {
      // 4.b.i. May run a getter.
      const propertyDescObj = Get(source, nextKey);
      // 4.b.ii. Checks that its fields go together.
      const propertyDesc = ToPropertyDescriptor(propertyDescObj);
      // 4.b.iii. Kept for the second pass.
      propertyDescs.push({ key: nextKey, descriptor: propertyDesc });
    }
  }
  // 5-5.a. If one is refused, those before it stay.
  for (const { key, descriptor } of propertyDescs) DefinePropertyOrThrow(obj, key, descriptor);
  // 6. Changed in place.
  return obj;
}

/**
 * Adds a property or changes its attributes.
 * @spec 20.1.2.4 https://tc39.es/ecma262/#sec-object.defineproperty
 */
function Object_defineProperty(_thisValue: Value, obj: Value, key: Value, attrs: Value): JSObject {
  // 1. Checked before the key is converted.
  if (!isObject(obj)) throw typeError(`Cannot define a property on ${describe(obj)}`);
  // 2. May run guest code.
  const propertyKey = ToPropertyKey(key);
  // 3. Inherited fields count too.
  const propertyDesc = ToPropertyDescriptor(attrs);
  // 4. Reflect.defineProperty would return false here.
  DefinePropertyOrThrow(obj, propertyKey, propertyDesc);
  // 5. For chaining.
  return obj;
}

/**
 * Lists the enumerable own properties as pairs.
 * @spec 20.1.2.5 https://tc39.es/ecma262/#sec-object.entries
 */
function Object_entries(_thisValue: Value, obj: Value): JSObject {
  // 1. A string gives its characters.
  const coerced = ToObject(obj);
  // 2. Symbol keys are left out.
  const entryList = EnumerableOwnProperties(coerced, 'key+value');
  // 3. A snapshot.
  return CreateArrayFromList(entryList);
}

/**
 * Makes an object's own properties unchangeable.
 * @spec 20.1.2.6 https://tc39.es/ecma262/#sec-object.freeze
 */
function Object_freeze(_thisValue: Value, obj: Value): Value {
  // 1. A primitive is frozen already.
  if (!isObject(obj)) return obj;
  // 2. Shallow: the values are not frozen in turn.
  const status = SetIntegrityLevel(obj, 'frozen');
  // 3. Only an exotic object can refuse.
  if (!status) throw typeError(`Cannot freeze ${describe(obj)}`);
  // 4. The same object, not a copy.
  return obj;
}

/**
 * Builds an object from pairs.
 * @spec 20.1.2.7 https://tc39.es/ecma262/#sec-object.fromentries
 */
function Object_fromEntries(_thisValue: Value, iterable: Value): JSObject {
  // 1. Unlike `new Map()`, the argument is required.
  RequireObjectCoercible(iterable);
  // 2. The result.
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4. Plays the part of a map's `set`.
  const closure = (_this: Value, key: Value, value: Value): undefined => {
    // 4.a. Symbols are kept.
    const propertyKey = ToPropertyKey(key);
    // 4.b-4.c. Defined, so `__proto__` is a key like any other.
    CreateDataPropertyOrThrow(obj, propertyKey, value);
  };
  // 5. Guest code never sees it.
  const adder = CreateBuiltinFunction(closure, 2, '');
  // 6. The loop of the Map constructor.
  return AddEntriesFromIterable(obj, iterable, adder);
}

/**
 * Describes one own property.
 * @spec 20.1.2.8 https://tc39.es/ecma262/#sec-object.getownpropertydescriptor
 */
function Object_getOwnPropertyDescriptor(_thisValue: Value, obj: Value, key: Value): Value {
  // 1. Fails before the key is converted.
  const coerced = ToObject(obj);
  // 2. May run guest code.
  const propertyKey = ToPropertyKey(key);
  // 3. Runs no getter.
  const propertyDesc = coerced.internal_get_own_property(propertyKey);
  // 4. `undefined` if there is none.
  return FromPropertyDescriptor(propertyDesc);
}

/**
 * Describes all own properties, in the form that Object.defineProperties takes.
 * @spec 20.1.2.9 https://tc39.es/ecma262/#sec-object.getownpropertydescriptors
 */
function Object_getOwnPropertyDescriptors(_thisValue: Value, obj: Value): JSObject {
  // 1. Primitives are wrapped.
  const coerced = ToObject(obj);
  // 2. Hidden properties and symbols too.
  const ownKeys = coerced.internal_own_property_keys();
  // 3. The result.
  const descs = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4. Keeps their order.
  for (const key of ownKeys) {
    // 4.a. Runs no getter.
    const propertyDesc = coerced.internal_get_own_property(key);
    // 4.b. A fresh object for each.
    const propertyDescObj = FromPropertyDescriptor(propertyDesc);
    // 4.c. A proxy can list a key that it does not have.
    if (propertyDescObj !== undefined) CreateDataPropertyOrThrow(descs, key, propertyDescObj);
  }
  // 5. Under the same keys.
  return descs;
}

/**
 * Lists the own string keys.
 * @spec 20.1.2.10 https://tc39.es/ecma262/#sec-object.getownpropertynames
 */
function Object_getOwnPropertyNames(_thisValue: Value, obj: Value): JSObject {
  // 1. Enumerable or not.
  return CreateArrayFromList(GetOwnPropertyKeys(obj, 'string'));
}

/**
 * Lists the own symbol keys.
 * @spec 20.1.2.11 https://tc39.es/ecma262/#sec-object.getownpropertysymbols
 */
function Object_getOwnPropertySymbols(_thisValue: Value, obj: Value): JSObject {
  // 1. Private names are not among them.
  return CreateArrayFromList(GetOwnPropertyKeys(obj, 'symbol'));
}

/**
 * The own keys of one type.
 * @spec 20.1.2.11.1 https://tc39.es/ecma262/#sec-getownpropertykeys
 */
function GetOwnPropertyKeys(value: Value, type: 'string' | 'symbol'): PropertyKey[] {
  // 1. Primitives are wrapped.
  const obj = ToObject(value);
  // 2. A proxy's trap must answer for both types.
  const keys = obj.internal_own_property_keys();
  // 3-5. The order is kept.
  return keys.filter((nextKey) => typeof nextKey === type);
}

/**
 * Reads an object's prototype.
 * @spec 20.1.2.12 https://tc39.es/ecma262/#sec-object.getprototypeof
 */
function Object_getPrototypeOf(_thisValue: Value, obj: Value): JSObject | null {
  // 1. A primitive answers with its wrapper's.
  const coerced = ToObject(obj);
  // 2. A proxy can run code here.
  return coerced.internal_get_prototype_of();
}

/**
 * Sorts items into arrays, under the keys that a callback picks.
 * @spec 20.1.2.13 https://tc39.es/ecma262/#sec-object.groupby
 */
function Object_groupBy(_thisValue: Value, items: Value, callback: Value): JSObject {
  // 1. The callback's results become property keys.
  const groups = GroupBy(items, callback, 'property');
  // 2. No prototype, so no group can be mistaken for an inherited method.
  const obj = OrdinaryObjectCreate(null);
  // 3. In the order of their first items.
  for (const group of groups) {
    // 3.a. Never empty.
    const elements = CreateArrayFromList(group.elements);
    // 3.b. The object is new, so this succeeds.
    CreateDataPropertyOrThrow(obj, group.key, elements);
  }
  // 4. One property a group.
  return obj;
}

/**
 * `hasOwnProperty` for objects that may not inherit it.
 * @spec 20.1.2.14 https://tc39.es/ecma262/#sec-object.hasown
 */
function Object_hasOwn(_thisValue: Value, obj: Value, key: Value): boolean {
  // 1. The object comes first here, unlike in hasOwnProperty.
  const coerced = ToObject(obj);
  // 2. May run guest code.
  const propertyKey = ToPropertyKey(key);
  // 3. Prototypes do not count.
  return HasOwnProperty(coerced, propertyKey);
}

/**
 * Whether two values are indistinguishable.
 * @spec 20.1.2.15 https://tc39.es/ecma262/#sec-object.is
 */
function Object_is(_thisValue: Value, value1: Value, value2: Value): boolean {
  // 1. NaN is itself, and the two zeros differ.
  return SameValue(value1, value2);
}

/**
 * Whether properties can be added.
 * @spec 20.1.2.16 https://tc39.es/ecma262/#sec-object.isextensible
 */
function Object_isExtensible(_thisValue: Value, obj: Value): boolean {
  // 1. A primitive takes no properties.
  if (!isObject(obj)) return false;
  // 2. A proxy can run code here.
  return IsExtensible(obj);
}

/**
 * Whether no own property can be added, removed or changed.
 * @spec 20.1.2.17 https://tc39.es/ecma262/#sec-object.isfrozen
 */
function Object_isFrozen(_thisValue: Value, obj: Value): boolean {
  // 1. Primitives never change.
  if (!isObject(obj)) return true;
  // 2. There is no flag: the properties are inspected.
  return TestIntegrityLevel(obj, 'frozen');
}

/**
 * Whether no own property can be added or removed.
 * @spec 20.1.2.18 https://tc39.es/ecma262/#sec-object.issealed
 */
function Object_isSealed(_thisValue: Value, obj: Value): boolean {
  // 1. Primitives never change.
  if (!isObject(obj)) return true;
  // 2. A frozen object passes too.
  return TestIntegrityLevel(obj, 'sealed');
}

/**
 * Lists the enumerable own string keys.
 * @spec 20.1.2.19 https://tc39.es/ecma262/#sec-object.keys
 */
function Object_keys(_thisValue: Value, obj: Value): JSObject {
  // 1. A string gives its indices.
  const coerced = ToObject(obj);
  // 2. Indices first, then names in order of creation.
  const keyList = EnumerableOwnProperties(coerced, 'key');
  // 3. A snapshot.
  return CreateArrayFromList(keyList);
}

/**
 * Stops an object from gaining properties.
 * @spec 20.1.2.20 https://tc39.es/ecma262/#sec-object.preventextensions
 */
function Object_preventExtensions(_thisValue: Value, obj: Value): Value {
  // 1. Nothing to prevent.
  if (!isObject(obj)) return obj;
  // 2. Also fixes the prototype, and cannot be undone.
  const status = obj.internal_prevent_extensions();
  // 3. Only an exotic object can refuse.
  if (!status) throw typeError(`Cannot prevent extensions of ${describe(obj)}`);
  // 4. The same object, not a copy.
  return obj;
}

/**
 * Fixes which properties an object has.
 * @spec 20.1.2.22 https://tc39.es/ecma262/#sec-object.seal
 */
function Object_seal(_thisValue: Value, obj: Value): Value {
  // 1. A primitive is sealed already.
  if (!isObject(obj)) return obj;
  // 2. Writable properties stay writable.
  const status = SetIntegrityLevel(obj, 'sealed');
  // 3. Only an exotic object can refuse.
  if (!status) throw typeError(`Cannot seal ${describe(obj)}`);
  // 4. The same object, not a copy.
  return obj;
}

/**
 * Replaces an object's prototype.
 * @spec 20.1.2.23 https://tc39.es/ecma262/#sec-object.setprototypeof
 */
function Object_setPrototypeOf(_thisValue: Value, obj: Value, proto: Value): Value {
  // 1. Other primitives are tolerated.
  RequireObjectCoercible(obj);
  // 2. The `__proto__` setter would ignore this.
  if (!isObject(proto) && proto !== null) throw invalidPrototypeError(proto);
  // 3. A primitive has no prototype of its own.
  if (!isObject(obj)) return obj;
  // 4. Refuses to close a cycle.
  const status = obj.internal_set_prototype_of(proto);
  // 5. Reflect.setPrototypeOf would return false.
  if (!status) throw prototypeRefusedError(obj, proto);
  // 6. For chaining.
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
  // 1. A string gives its characters.
  const coerced = ToObject(obj);
  // 2. In the order of Object.keys.
  const valueList = EnumerableOwnProperties(coerced, 'value');
  // 3. A snapshot.
  return CreateArrayFromList(valueList);
}
