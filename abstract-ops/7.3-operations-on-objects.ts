import {
  type Arguments,
  isNullish,
  isObject,
  type PropertyKey,
  type Value,
} from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { FunctionObject, JSObject } from './6.1.7-object-type.ts';
import {
  IsAccessorDescriptor,
  IsDataDescriptor,
  type PropertyDescriptor,
} from './6.2.6-property-descriptor.ts';
import { prototypeOfPrimitive, ToLength, ToObject } from './7.1-type-conversion.ts';
import { IsCallable, IsConstructor, IsExtensible } from './7.2-testing-and-comparison.ts';
import type { RealmRecord } from './9.3-realms.ts';
import { currentRealm } from './9.4-execution-contexts.ts';
import { agent, chargeBytes, chargeSteps } from './9.6-agents.ts';
import { BoundFunctionKind } from './10.4.1-bound-function-exotic-objects.ts';
import { ArrayCreate, ArrayKind } from './10.4.2-array-exotic-objects.ts';
import { isProxy, ValidateNonRevokedProxy } from './10.5-proxy-objects.ts';
import { InstanceofOperator } from './13.10.2-instanceof-operator.ts';
import { describe } from './describe.ts';
import { rangeError, typeError } from './errors.ts';
import { hold, noteMade, noteReceived } from './holdings.ts';
import { hasKind, type ObjectKind } from './object-kind.ts';
import { assignmentError, definitionError, deletionError } from './property-errors.ts';
import { allocateArray, allocateObject } from './storage/allocation.ts';
import {
  peekElements,
  peekEnumerableOwn,
  peekInherits,
  tryCopyProperties,
} from './storage/bulk-shortcuts.ts';
import { isInheritedByPrimitive, peekHasOwnProperty, tryAddProperty } from './storage/shortcuts.ts';
import { Size } from './sizes.ts';

const NO_ARGUMENTS: Arguments = [];

/** The most arguments that `apply` and its kin will take from an array-like object. */
export const MAX_ARGUMENT_COUNT = 2 ** 22;

/**
 * Makes an object of any kind. The kind brings its internal methods along.
 * @spec 7.3.1 https://tc39.es/ecma262/#sec-makebasicobject
 */
export function MakeBasicObject<Data>(
  kind: ObjectKind<Data>,
  internalSlots: NoInfer<Data>,
  proto: JSObject | null = null,
): JSObject<Data> {
  // 1-5. Make an object with the slots and internal methods of its kind, and no private elements.
  const obj = allocateObject(proto, kind, internalSlots);
  // 8. Never: nothing is left to set, since every object is extensible from the start.
  // 9. Return the new object.
  return obj;
}

/**
 * Reads a property of an object.
 * @spec 7.3.2 https://tc39.es/ecma262/#sec-get-o-p
 */
export function Get(obj: JSObject, propertyKey: PropertyKey): Value {
  chargeSteps(1);
  // 1. Read the property, with the object itself as `this` for a getter.
  return obj.internal_get(propertyKey, obj);
}

/**
 * Reads a property of any value.
 * @spec 7.3.3 https://tc39.es/ecma262/#sec-getv
 */
export function GetV(value: Value, propertyKey: PropertyKey): Value {
  chargeSteps(1);
  // Fast path: a wrapper that lacks the key would only pass the question on, and nobody sees it.
  if (
    typeof value !== 'object' &&
    value !== undefined &&
    isInheritedByPrimitive(value, propertyKey)
  ) {
    return prototypeOfPrimitive(value).internal_get(propertyKey, value);
  }
  // 1. Wrap a primitive, so that there is an object to search.
  const obj = ToObject(value);
  // 2. Read the property. A getter sees the value itself, not the wrapper.
  return obj.internal_get(propertyKey, value);
}

/**
 * Assigns to a property of an object.
 * @spec 7.3.4 https://tc39.es/ecma262/#sec-set-o-p-v-throw
 */
export function Set(
  obj: JSObject,
  propertyKey: PropertyKey,
  value: Value,
  shouldThrow: boolean,
): void {
  chargeSteps(1);
  // 1. Assign to the property, with the object itself as `this` for a setter.
  const success = obj.internal_set(propertyKey, value, obj);
  // 2. The assignment was refused, and the caller wants to know: throw a TypeError.
  if (!success && shouldThrow) throw assignmentError(obj, propertyKey);
}

/**
 * Defines a property as a literal does: no setter runs, and prototypes have no say.
 * @spec 7.3.5 https://tc39.es/ecma262/#sec-createdataproperty
 */
export function CreateDataProperty(obj: JSObject, propertyKey: PropertyKey, value: Value): boolean {
  chargeSteps(1);
  // Fast path: an extensible object that lacks the key has no reason to refuse.
  if (tryAddProperty(obj, propertyKey, value)) return true;
  // 1. Describe a writable, enumerable and configurable property, as assignment would make.
  const newDesc = { value, writable: true, enumerable: true, configurable: true };
  // 2. Define the property on the object, and report whether that was allowed.
  return obj.internal_define_own_property(propertyKey, newDesc);
}

/**
 * The same, where a refusal is an error.
 * @spec 7.3.6 https://tc39.es/ecma262/#sec-createdatapropertyorthrow
 */
export function CreateDataPropertyOrThrow(
  obj: JSObject,
  propertyKey: PropertyKey,
  value: Value,
): void {
  // 1. Try to define the property.
  const success = CreateDataProperty(obj, propertyKey, value);
  // 2. The object refused: throw a TypeError, even in sloppy code.
  if (!success) throw definitionError(obj, propertyKey);
}

/**
 * Adds a property that loops pass over, such as an error's `message`.
 * @spec 7.3.7 https://tc39.es/ecma262/#sec-createnonenumerabledatapropertyorthrow
 */
export function CreateNonEnumerableDataPropertyOrThrow(
  obj: JSObject,
  propertyKey: PropertyKey,
  value: Value,
): void {
  // 2. Describe a property that is writable and configurable, but not enumerable.
  const newDesc = { value, writable: true, enumerable: false, configurable: true };
  // 3. Define the property. The object is new, so this cannot fail.
  DefinePropertyOrThrow(obj, propertyKey, newDesc);
}

/**
 * Creates or changes an own property, where a refusal is an error.
 * @spec 7.3.8 https://tc39.es/ecma262/#sec-definepropertyorthrow
 */
export function DefinePropertyOrThrow(
  obj: JSObject,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): void {
  // 1. Ask the object to define the property.
  const success = obj.internal_define_own_property(propertyKey, propertyDesc);
  // 2. The object refused: throw a TypeError.
  if (!success) throw definitionError(obj, propertyKey);
}

/**
 * Removes an own property, where a refusal is an error.
 * @spec 7.3.9 https://tc39.es/ecma262/#sec-deletepropertyorthrow
 */
export function DeletePropertyOrThrow(obj: JSObject, propertyKey: PropertyKey): void {
  chargeSteps(1);
  // 1. Ask the object to delete the property. A missing one counts as deleted.
  const success = obj.internal_delete(propertyKey);
  // 2. The object refused: throw a TypeError.
  if (!success) throw deletionError(obj, propertyKey);
}

/**
 * Looks up a method that a value need not have.
 * @spec 7.3.10 https://tc39.es/ecma262/#sec-getmethod
 */
export function GetMethod(value: Value, propertyKey: PropertyKey): FunctionObject | undefined {
  // 1. Read the property that should hold the method.
  const func = GetV(value, propertyKey);
  // 2. It is undefined or null: there is no such method.
  if (isNullish(func)) return undefined;
  // 3. It is something other than a function: throw a TypeError.
  if (!IsCallable(func)) {
    throw typeError(
      `Property ${describe(propertyKey)} of ${describe(value)} must be a function, but is ${describe(func)}`,
    );
  }
  // 4. Return the method.
  return func;
}

/**
 * The `in` test.
 * @spec 7.3.11 https://tc39.es/ecma262/#sec-hasproperty
 */
export function HasProperty(obj: JSObject, propertyKey: PropertyKey): boolean {
  chargeSteps(1);
  // 1. Ask whether the object has or inherits the property.
  return obj.internal_has_property(propertyKey);
}

/**
 * Whether the object itself has a property.
 * @spec 7.3.12 https://tc39.es/ecma262/#sec-hasownproperty
 */
export function HasOwnProperty(obj: JSObject, propertyKey: PropertyKey): boolean {
  // Fast path: storage can answer without describing the property.
  const known = peekHasOwnProperty(obj, propertyKey);
  if (known !== undefined) return known;
  // 1. Ask the object to describe its own property.
  const propertyDesc = obj.internal_get_own_property(propertyKey);
  // 2. There is no description: the object has no such own property.
  if (propertyDesc === undefined) return false;
  // 3. The object has the property itself.
  return true;
}

/**
 * Calls a value, which had better be a function.
 * @spec 7.3.13 https://tc39.es/ecma262/#sec-call
 */
export function Call(func: Value, thisValue: Value, argList?: Arguments): Value {
  chargeSteps(1);
  // 1. No arguments were given: use an empty list.
  if (argList === undefined) argList = NO_ARGUMENTS;
  // 2. The value is not a function: throw a TypeError.
  if (!IsCallable(func)) throw typeError(`${describe(func)} is not a function`);
  // 3. Call the function with the given `this` and arguments.
  return noteReceived(func.internal_call(thisValue, argList));
}

/**
 * Does what `new` does, to a value that is known to be a constructor.
 * @spec 7.3.14 https://tc39.es/ecma262/#sec-construct
 */
export function Construct(ctor: JSObject, argList?: Arguments, newTarget?: JSObject): JSObject {
  chargeSteps(1);
  // 1. No `new.target` was given: it is the constructor itself.
  if (newTarget === undefined) newTarget = ctor;
  // 2. No arguments were given: use an empty list.
  if (argList === undefined) argList = NO_ARGUMENTS;
  // 3. Run the constructor, as `new` does.
  return noteMade(ctor.internal_construct(argList, newTarget));
}

/**
 * Seals or freezes an object.
 * @spec 7.3.15 https://tc39.es/ecma262/#sec-setintegritylevel
 */
export function SetIntegrityLevel(obj: JSObject, level: 'sealed' | 'frozen'): boolean {
  // 1. Stop the object from gaining properties.
  const status = obj.internal_prevent_extensions();
  // 2. The object refused: report failure.
  if (!status) return false;
  // 3. List the object's own keys. Private elements are not among them.
  const keys = obj.internal_own_property_keys();
  // 4. The object is to be sealed, so its values can still change.
  if (level === 'sealed') {
    // 4.a. Go through the keys.
    for (const key of keys) {
      // 4.a.i. Make the property non-configurable.
      DefinePropertyOrThrow(obj, key, { configurable: false });
    }
  } else {
    // 5.b. The object is to be frozen: go through the keys.
    for (const key of keys) {
      // 5.b.i. Look at the property as it is now.
      const currentDesc = obj.internal_get_own_property(key);
      // 5.b.ii. The property exists, which a key listed by a proxy need not.
      if (currentDesc !== undefined) {
        let propertyDesc: PropertyDescriptor;
        // 5.b.ii.1-5.b.ii.1.a. An accessor only becomes non-configurable, so its setter goes on working.
        if (IsAccessorDescriptor(currentDesc)) propertyDesc = { configurable: false };
        // 5.b.ii.2.a. A data property becomes non-configurable and read-only.
        else propertyDesc = { configurable: false, writable: false };
        // 5.b.ii.3. Change the property. A failure throws, and leaves the object partly frozen.
        DefinePropertyOrThrow(obj, key, propertyDesc);
      }
    }
  }
  // 6. Report success.
  return true;
}

/**
 * Whether an object is sealed or frozen, however it came to be.
 * @spec 7.3.16 https://tc39.es/ecma262/#sec-testintegritylevel
 */
export function TestIntegrityLevel(obj: JSObject, level: 'sealed' | 'frozen'): boolean {
  // 1. Ask whether the object can gain properties.
  const extensible = IsExtensible(obj);
  // 2. The object is extensible, so it is neither sealed nor frozen.
  if (extensible) return false;
  // 4. List the object's own keys.
  const keys = obj.internal_own_property_keys();
  // 5. Look for a property that can still be changed.
  for (const key of keys) {
    // 5.a. Look at the property's attributes.
    const currentDesc = obj.internal_get_own_property(key);
    // 5.b. The property exists, which a key listed by a proxy need not.
    if (currentDesc !== undefined) {
      // 5.b.i. The property is configurable, so the object is neither sealed nor frozen.
      if (currentDesc.configurable) return false;
      // 5.b.ii. The test is for a frozen object, and this is a data property.
      if (level === 'frozen' && IsDataDescriptor(currentDesc)) {
        // 5.b.ii.1. The property is writable, so the object is not frozen.
        if (currentDesc.writable) return false;
      }
    }
  }
  // 6. Every property passed the test.
  return true;
}

/**
 * Makes an array. It may take over the list: pass a copy of one that is still needed.
 * @spec 7.3.17 https://tc39.es/ecma262/#sec-createarrayfromlist
 */
export function CreateArrayFromList(elements: Value[]): JSObject {
  // Fast path: the list already is what a dense array stores.
  if (agent.fastPaths) return allocateArray(elements);
  // 1. Make an empty array.
  const array = ArrayCreate(0);
  // 2. Start at index 0.
  let n = 0;
  // 3. Go through the list.
  for (const element of elements) {
    // 3.a. Define the element, so that no setter on Array.prototype runs.
    CreateDataPropertyOrThrow(array, String(n), element);
    // 3.b. Move to the next index.
    n++;
  }
  // 4. Return the array.
  return array;
}

/**
 * The `length` of any object, as a safe integer.
 * @spec 7.3.18 https://tc39.es/ecma262/#sec-lengthofarraylike
 */
export function LengthOfArrayLike(obj: JSObject): number {
  // Fast path: a dense array's length is that of its elements.
  if (obj.kind === ArrayKind && !obj.shape.sparse && agent.fastPaths) return obj.elements.length;
  // 1. Read the `length` property, and convert it to a valid length.
  return ToLength(Get(obj, 'length'));
}

/**
 * Copies an array-like object into a new list: the arguments of `apply`, or a proxy's keys.
 * @spec 7.3.19 https://tc39.es/ecma262/#sec-createlistfromarraylike
 */
export function CreateListFromArrayLike(obj: Value, validElementTypes?: 'all'): Value[];
export function CreateListFromArrayLike(
  obj: Value,
  validElementTypes: 'property-key',
): PropertyKey[];
export function CreateListFromArrayLike(
  obj: Value,
  validElementTypes?: 'all' | 'property-key',
): Value[] {
  // 1. The caller named no restriction: allow elements of any type.
  if (validElementTypes === undefined) validElementTypes = 'all';
  // 2. The value is a primitive, which is a TypeError, even for a string.
  if (!isObject(obj)) throw typeError(`Expected an array-like object, but got ${describe(obj)}`);
  // 3. Read the length, once. This engine refuses one that could use up the host's memory.
  const length = LengthOfArrayLike(obj);
  if (length > MAX_ARGUMENT_COUNT) {
    throw rangeError(`A list of ${length} values is too long; the limit is ${MAX_ARGUMENT_COUNT}`);
  }
  // Fast path: dense elements have no getters to run.
  const dense = validElementTypes === 'all' ? peekElements(obj, length) : undefined;
  if (dense !== undefined) return dense;
  // 4. Start an empty list.
  const list: Value[] = hold([]);
  // 5. Start at index 0.
  let index = 0;
  // 6. Go through the indices below the length.
  while (index < length) {
    // 6.a. Spell the index as a property key.
    const indexName = String(index);
    // 6.b. Read the element. A hole gives undefined.
    const next = Get(obj, indexName);
    // 6.c. Only property keys are allowed, and this is no String or Symbol: throw a TypeError.
    if (
      validElementTypes === 'property-key' &&
      typeof next !== 'string' &&
      typeof next !== 'symbol'
    ) {
      throw typeError(`${describe(next)} is not a property key`);
    }
    // 6.d. Add the element to the list.
    chargeBytes(Size.Value);
    list.push(next);
    // 6.e. Move to the next index.
    index++;
  }
  // 7. Return the list.
  return list;
}

/**
 * Calls a method by its key.
 * @spec 7.3.20 https://tc39.es/ecma262/#sec-invoke
 */
export function Invoke(value: Value, propertyKey: PropertyKey, argList?: Arguments): Value {
  // 1. No arguments were given: use an empty list.
  if (argList === undefined) argList = NO_ARGUMENTS;
  // 2. Read the method from the value.
  const func = GetV(value, propertyKey);
  // 3. Call the method, with the value as `this`.
  return Call(func, value, argList);
}

/**
 * What `instanceof` means unless the constructor says otherwise.
 * @spec 7.3.21 https://tc39.es/ecma262/#sec-ordinaryhasinstance
 */
export function OrdinaryHasInstance(ctor: Value, instance: Value): boolean {
  // 1. The right side is not a function, so it has no instances.
  if (!IsCallable(ctor)) return false;
  // 2. The function is bound, and has no `prototype`: its target answers.
  if (hasKind(ctor, BoundFunctionKind)) {
    // 2.a. Take the function that was bound.
    const boundCtor = ctor.data.boundTargetFunction;
    // 2.b. Apply `instanceof` to that function.
    return InstanceofOperator(instance, boundCtor);
  }
  // 3. A primitive is an instance of nothing.
  if (!isObject(instance)) return false;
  // 4. Read the function's `prototype` property as it is now.
  const proto = Get(ctor, 'prototype');
  // 5. The `prototype` is not an object, as with an arrow function: throw a TypeError.
  if (!isObject(proto)) {
    throw typeError(
      `instanceof needs the prototype of ${describe(ctor)} to be an object, but it is ${describe(proto)}`,
    );
  }
  // Fast path: a chain with no proxy on it can be read from the shapes.
  const inherits = peekInherits(instance, proto);
  if (inherits !== undefined) return inherits;
  // 6. Walk up the object's prototype chain.
  for (let link: JSObject | null = instance; ;) {
    chargeSteps(1);
    // 6.a. Move to the next prototype.
    link = link.internal_get_prototype_of();
    // 6.b. The chain has ended: the object is not an instance.
    if (link === null) return false;
    // 6.c. This is the function's `prototype`: the object is an instance.
    if (link === proto) return true;
  }
}

/**
 * Finds the constructor for objects that are derived from this one.
 * @spec 7.3.22 https://tc39.es/ecma262/#sec-speciesconstructor
 */
export function SpeciesConstructor(obj: JSObject, defaultCtor: JSObject): JSObject {
  // 1. Read the object's `constructor` property.
  const ctor = Get(obj, 'constructor');
  // 2. It is undefined: use the default constructor.
  if (ctor === undefined) return defaultCtor;
  // 3. It is some other primitive: throw a TypeError.
  if (!isObject(ctor))
    throw typeError(`The 'constructor' property must be an object, but is ${describe(ctor)}`);
  // 4. Read the constructor's Symbol.species, which by default is the constructor itself.
  const species = Get(ctor, Symbols.species);
  // 5. The species is undefined or null: use the default constructor.
  if (isNullish(species)) return defaultCtor;
  // 6. The species is a constructor: use it.
  if (IsConstructor(species)) return species;
  // 7. The species is not a constructor: throw a TypeError.
  throw typeError(`Symbol.species must be a constructor, but is ${describe(species)}`);
}

/**
 * The lists behind `Object.keys`, `values` and `entries`. The caller may keep the result.
 * @spec 7.3.23 https://tc39.es/ecma262/#sec-enumerableownproperties
 */
export function EnumerableOwnProperties(obj: JSObject, kind: 'key'): string[];
export function EnumerableOwnProperties(
  obj: JSObject,
  kind: 'key' | 'value' | 'key+value',
): Value[];
export function EnumerableOwnProperties(
  obj: JSObject,
  kind: 'key' | 'value' | 'key+value',
): Value[] {
  // Fast path: with no getter or trap to run, nothing can change while the list is made.
  const listed = peekEnumerableOwn(obj, kind);
  if (listed !== undefined) return listed;
  // 1. List the object's own keys. Keys that are added later are missed.
  const ownKeys = obj.internal_own_property_keys();
  // 2. Start an empty list of results.
  const results: Value[] = hold([]);
  // 3. Go through the keys in order.
  for (const key of ownKeys) {
    // 3.a. The key is a String. Symbols are left out.
    if (typeof key === 'string') {
      // 3.a.i. Look at the property now, as an earlier getter may have deleted or hidden it.
      const propertyDesc = obj.internal_get_own_property(key);
      // 3.a.ii. The property exists and is enumerable.
      if (propertyDesc !== undefined && propertyDesc.enumerable) {
        // 3.a.ii.1-3.a.ii.1.a. Only keys are wanted: add the key.
        if (kind === 'key') {
          results.push(key);
        } else {
          // 3.a.ii.2.a. Read the property's value.
          const value = Get(obj, key);
          // 3.a.ii.2.b-3.a.ii.2.b.i. Only values are wanted: add the value.
          if (kind === 'value') {
            results.push(value);
          } else {
            // 3.a.ii.2.c.ii. Make an array of the key and the value.
            const entry = CreateArrayFromList([key, value]);
            // 3.a.ii.2.c.iii. Add that pair.
            results.push(entry);
          }
        }
      }
    }
  }
  // 4. Return the list of results.
  return results;
}

/**
 * The realm that a function belongs to.
 * @spec 7.3.24 https://tc39.es/ecma262/#sec-getfunctionrealm
 */
export function GetFunctionRealm(func: JSObject): RealmRecord {
  chargeSteps(1);
  const { realm } = func.data as { realm?: RealmRecord };
  // 1-1.a. The function records its realm, as built-ins and functions from source text do.
  if (realm !== undefined) return realm;
  // 2. The function is bound: its target decides.
  if (hasKind(func, BoundFunctionKind)) {
    // 2.a. Take the function that was bound.
    const boundTargetFunc = func.data.boundTargetFunction;
    // 2.b. Find that function's realm.
    return GetFunctionRealm(boundTargetFunc);
  }
  // 3. The function is a proxy: its target decides.
  if (isProxy(func)) {
    // 3.a-3.b. Take the proxy's target. A revoked proxy throws a TypeError.
    const proxyTarget = ValidateNonRevokedProxy(func).target;
    // 3.d. Find the target's realm, without asking any trap.
    return GetFunctionRealm(proxyTarget);
  }
  // 4. Any other callable object belongs to the current realm.
  return currentRealm();
}

/**
 * Object spread and object rest. The target is always a new ordinary object.
 * @spec 7.3.25 https://tc39.es/ecma262/#sec-copydataproperties
 */
export function CopyDataProperties(
  target: JSObject,
  source: Value,
  excludedItems: readonly PropertyKey[],
): void {
  // 1. The source is undefined or null: there is nothing to copy.
  if (isNullish(source)) return;
  // 2. Wrap a primitive source, so that a string gives its code units.
  const from = ToObject(source);
  // Fast path: with no getter or trap to run, slots can be copied directly.
  if (tryCopyProperties(target, from, excludedItems)) return;
  // 3. List the source's own keys, Symbols included.
  const keys = from.internal_own_property_keys();
  chargeSteps(keys.length * (excludedItems.length >>> 4));
  // 4. Go through the keys in order.
  for (const nextKey of keys) {
    // 4.a-4.b.i.1. Host: search for the key among those that a pattern has taken already.
    const excluded = excludedItems.includes(nextKey);
    // 4.c. The key is not excluded.
    if (!excluded) {
      // 4.c.i. Look at the property now, as an earlier getter may have deleted it.
      const propertyDesc = from.internal_get_own_property(nextKey);
      // 4.c.ii. The property exists and is enumerable.
      if (propertyDesc !== undefined && propertyDesc.enumerable) {
        // 4.c.ii.1. Read its value, running any getter.
        const propertyValue = Get(from, nextKey);
        // 4.c.ii.2. Define it on the target as a data property.
        CreateDataPropertyOrThrow(target, nextKey, propertyValue);
      }
    }
  }
}
