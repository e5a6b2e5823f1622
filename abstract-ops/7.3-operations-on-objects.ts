import {
  type Arguments,
  isNullish,
  isObject,
  type PropertyKey,
  type Value,
} from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { FunctionObject, JSObject } from './6.1.7-object-type.ts';
import { IsAccessorDescriptor, type PropertyDescriptor } from './6.2.6-property-descriptor.ts';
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
  // 1-9. Private elements are kept among the properties, so there is no list to start.
  return allocateObject(proto, kind, internalSlots);
}

/**
 * Reads a property of an object.
 * @spec 7.3.2 https://tc39.es/ecma262/#sec-get-o-p
 */
export function Get(obj: JSObject, propertyKey: PropertyKey): Value {
  chargeSteps(1);
  // 1. The object is its own receiver.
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
  // 1. Only to have somewhere to search.
  const obj = ToObject(value);
  // 2. A getter sees the primitive itself.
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
  // 1. The object is its own receiver.
  const success = obj.internal_set(propertyKey, value, obj);
  // 2-3. Strict code and built-ins want to know.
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
  // 1. The attributes that assignment would give.
  const newDesc = { value, writable: true, enumerable: true, configurable: true };
  // 2. It replaces a configurable property, even a read-only one.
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
  // 1-3. In sloppy code too.
  if (!CreateDataProperty(obj, propertyKey, value)) throw definitionError(obj, propertyKey);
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
  // 2. The attributes of a built-in method.
  const newDesc = { value, writable: true, enumerable: false, configurable: true };
  // 3-4. The object is new, so this cannot fail.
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
  // 1. The descriptor may be partial.
  const success = obj.internal_define_own_property(propertyKey, propertyDesc);
  // 2-3. This is how Object.defineProperty differs from Reflect's.
  if (!success) throw definitionError(obj, propertyKey);
}

/**
 * Removes an own property, where a refusal is an error.
 * @spec 7.3.9 https://tc39.es/ecma262/#sec-deletepropertyorthrow
 */
export function DeletePropertyOrThrow(obj: JSObject, propertyKey: PropertyKey): void {
  chargeSteps(1);
  // 1-3. A missing property is no failure.
  if (!obj.internal_delete(propertyKey)) throw deletionError(obj, propertyKey);
}

/**
 * Looks up a method that a value need not have.
 * @spec 7.3.10 https://tc39.es/ecma262/#sec-getmethod
 */
export function GetMethod(value: Value, propertyKey: PropertyKey): FunctionObject | undefined {
  // 1. Primitives have methods too.
  const func = GetV(value, propertyKey);
  // 2. `null` is a way to switch off an inherited method.
  if (isNullish(func)) return undefined;
  // 3. Anything else is a mistake.
  if (!IsCallable(func)) {
    throw typeError(
      `Property ${describe(propertyKey)} of ${describe(value)} must be a function, but is ${describe(func)}`,
    );
  }
  // 4. Not bound to the value.
  return func;
}

/**
 * The `in` test.
 * @spec 7.3.11 https://tc39.es/ecma262/#sec-hasproperty
 */
export function HasProperty(obj: JSObject, propertyKey: PropertyKey): boolean {
  chargeSteps(1);
  // 1. Inherited properties count.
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
  // 1-3. On a proxy this is not the `has` trap.
  return obj.internal_get_own_property(propertyKey) !== undefined;
}

/**
 * Calls a value, which had better be a function.
 * @spec 7.3.13 https://tc39.es/ecma262/#sec-call
 */
export function Call(func: Value, thisValue: Value, argList: Arguments = NO_ARGUMENTS): Value {
  chargeSteps(1);
  // 1-2. The arguments have been evaluated by now.
  if (!IsCallable(func)) throw typeError(`${describe(func)} is not a function`);
  // 3. It is the callee that wraps or replaces `this`.
  return func.internal_call(thisValue, argList);
}

/**
 * Does what `new` does, to a value that is known to be a constructor.
 * @spec 7.3.14 https://tc39.es/ecma262/#sec-construct
 */
export function Construct(
  ctor: JSObject,
  argList: Arguments = NO_ARGUMENTS,
  newTarget: JSObject = ctor,
): JSObject {
  chargeSteps(1);
  // 1-3. `newTarget` supplies the prototype.
  return ctor.internal_construct(argList, newTarget);
}

/**
 * Seals or freezes an object.
 * @spec 7.3.15 https://tc39.es/ecma262/#sec-setintegritylevel
 */
export function SetIntegrityLevel(obj: JSObject, level: 'sealed' | 'frozen'): boolean {
  // 1-2. First, so that the list of keys cannot grow.
  if (!obj.internal_prevent_extensions()) return false;
  // 3. Private elements are not among them, and stay writable.
  const keys = obj.internal_own_property_keys();
  // 4-4.a.i. Values can still change.
  if (level === 'sealed') {
    for (const key of keys) DefinePropertyOrThrow(obj, key, { configurable: false });
  } else {
    // 5.b. Freezing depends on the sort of property.
    for (const key of keys) {
      // 5.b.i. So look first.
      const currentDesc = obj.internal_get_own_property(key);
      // 5.b.ii. A proxy may list keys that it does not have.
      if (currentDesc !== undefined) {
        // 5.b.ii.1-5.b.ii.2. A setter goes on working.
        const propertyDesc = IsAccessorDescriptor(currentDesc)
          ? { configurable: false }
          : { configurable: false, writable: false };
        // 5.b.ii.3. A failure leaves the object partly frozen.
        DefinePropertyOrThrow(obj, key, propertyDesc);
      }
    }
  }
  // 6. The values themselves are untouched.
  return true;
}

/**
 * Whether an object is sealed or frozen, however it came to be.
 * @spec 7.3.16 https://tc39.es/ecma262/#sec-testintegritylevel
 */
export function TestIntegrityLevel(obj: JSObject, level: 'sealed' | 'frozen'): boolean {
  // 1-2. The cheap test first.
  if (IsExtensible(obj)) return false;
  // 4. Symbols too.
  const keys = obj.internal_own_property_keys();
  // 5. Look for one exception.
  for (const key of keys) {
    // 5.a. No getter runs.
    const currentDesc = obj.internal_get_own_property(key);
    // 5.b. A proxy may list keys that it does not have.
    if (currentDesc !== undefined) {
      // 5.b.i. Fails both levels.
      if (currentDesc.configurable) return false;
      // 5.b.ii-5.b.ii.1. Only data can be writable.
      if (level === 'frozen' && currentDesc.writable) return false;
    }
  }
  // 6. So an empty, inextensible object is both.
  return true;
}

/**
 * Makes an array. It may take over the list: pass a copy of one that is still needed.
 * @spec 7.3.17 https://tc39.es/ecma262/#sec-createarrayfromlist
 */
export function CreateArrayFromList(elements: Value[]): JSObject {
  // Fast path: the list already is what a dense array stores.
  if (agent.fastPaths) return allocateArray(elements);
  // 1. Of the current realm.
  const array = ArrayCreate(0);
  // 2-3. Defined, not assigned, so setters on Array.prototype do not run.
  for (let n = 0; n < elements.length; n++)
    CreateDataPropertyOrThrow(array, String(n), elements[n]);
  // 4. It has no holes.
  return array;
}

/**
 * The `length` of any object, as a safe integer.
 * @spec 7.3.18 https://tc39.es/ecma262/#sec-lengthofarraylike
 */
export function LengthOfArrayLike(obj: JSObject): number {
  // Fast path: a dense array's length is that of its elements.
  if (obj.kind === ArrayKind && !obj.shape.sparse && agent.fastPaths) return obj.elements.length;
  // 1. Both the read and the conversion can run guest code.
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
  validElementTypes: 'all' | 'property-key' = 'all',
): Value[] {
  // 1-2. Not even a string will do.
  if (!isObject(obj)) throw typeError(`Expected an array-like object, but got ${describe(obj)}`);
  // 3. Read once. Our limit keeps `{ length: 2 ** 53 }` from using up the host's memory.
  const length = LengthOfArrayLike(obj);
  if (length > MAX_ARGUMENT_COUNT) {
    throw rangeError(`A list of ${length} values is too long; the limit is ${MAX_ARGUMENT_COUNT}`);
  }
  // Fast path: dense elements have no getters to run.
  const dense = validElementTypes === 'all' ? peekElements(obj, length) : undefined;
  if (dense !== undefined) return dense;
  // 4-5. The caller may keep it.
  const list: Value[] = [];
  // 6. By index, not by iterator.
  for (let index = 0; index < length; index++) {
    // 6.a-6.b. A hole reads as undefined.
    const next = Get(obj, String(index));
    // 6.c. A number is not converted.
    if (
      validElementTypes === 'property-key' &&
      typeof next !== 'string' &&
      typeof next !== 'symbol'
    ) {
      throw typeError(`${describe(next)} is not a property key`);
    }
    // 6.d-6.e. On to the next.
    chargeBytes(Size.Value);
    list.push(next);
  }
  // 7. As long as the length said.
  return list;
}

/**
 * Calls a method by its key.
 * @spec 7.3.20 https://tc39.es/ecma262/#sec-invoke
 */
export function Invoke(
  value: Value,
  propertyKey: PropertyKey,
  argList: Arguments = NO_ARGUMENTS,
): Value {
  // 1-2. Unlike with GetMethod, it has to be there.
  const func = GetV(value, propertyKey);
  // 3. A primitive stays unwrapped.
  return Call(func, value, argList);
}

/**
 * What `instanceof` means unless the constructor says otherwise.
 * @spec 7.3.21 https://tc39.es/ecma262/#sec-ordinaryhasinstance
 */
export function OrdinaryHasInstance(ctor: Value, instance: Value): boolean {
  // 1. Not an error here.
  if (!IsCallable(ctor)) return false;
  // 2-2.b. A bound function has no `prototype`, so its target answers.
  if (hasKind(ctor, BoundFunctionKind))
    return InstanceofOperator(instance, ctor.data.boundTargetFunction);
  // 3. A primitive is an instance of nothing.
  if (!isObject(instance)) return false;
  // 4. Its value now, not when the instance was made.
  const proto = Get(ctor, 'prototype');
  // 5. As with an arrow function.
  if (!isObject(proto)) {
    throw typeError(
      `instanceof needs the prototype of ${describe(ctor)} to be an object, but it is ${describe(proto)}`,
    );
  }
  // Fast path: a chain with no proxy on it can be read from the shapes.
  const inherits = peekInherits(instance, proto);
  if (inherits !== undefined) return inherits;
  // 6. A proxy can make this endless.
  for (let link: JSObject | null = instance; ;) {
    chargeSteps(1);
    // 6.a. The instance itself does not count.
    link = link.internal_get_prototype_of();
    // 6.b. End of the chain.
    if (link === null) return false;
    // 6.c. Found.
    if (link === proto) return true;
  }
}

/**
 * Finds the constructor for objects that are derived from this one.
 * @spec 7.3.22 https://tc39.es/ecma262/#sec-speciesconstructor
 */
export function SpeciesConstructor(obj: JSObject, defaultCtor: JSObject): JSObject {
  // 1. Usually inherited.
  const ctor = Get(obj, 'constructor');
  // 2. No opinion.
  if (ctor === undefined) return defaultCtor;
  // 3. Here `null` is an error.
  if (!isObject(ctor))
    throw typeError(`The 'constructor' property must be an object, but is ${describe(ctor)}`);
  // 4. The built-in getters return `this`, so a subclass gets its own instances.
  const species = Get(ctor, Symbols.species);
  // 5. Here `null` is fine.
  if (isNullish(species)) return defaultCtor;
  // 6. What it will construct is for the caller to check.
  if (IsConstructor(species)) return species;
  // 7. Unusable.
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
  // 1. Keys that are added from here on are missed.
  const ownKeys = obj.internal_own_property_keys();
  // 2. In the same order.
  const results: Value[] = [];
  // 3. One property is finished before the next is looked at.
  for (const key of ownKeys) {
    // 3.a. Never Symbols.
    if (typeof key !== 'string') continue;
    // 3.a.i. An earlier getter may have deleted or hidden it.
    const propertyDesc = obj.internal_get_own_property(key);
    // 3.a.ii. Then it is left out.
    if (propertyDesc === undefined || !propertyDesc.enumerable) continue;
    // 3.a.ii.1-3.a.ii.1.a. No getter runs.
    if (kind === 'key') {
      results.push(key);
    } else {
      // 3.a.ii.2.a. Not from the descriptor, so that a proxy sees the read.
      const value = Get(obj, key);
      // 3.a.ii.2.b-3.a.ii.2.c. Alone, or in a pair.
      results.push(kind === 'value' ? value : CreateArrayFromList([key, value]));
    }
  }
  // 4. A list, not yet an array.
  return results;
}

/**
 * The realm that a function belongs to.
 * @spec 7.3.24 https://tc39.es/ecma262/#sec-getfunctionrealm
 */
export function GetFunctionRealm(func: JSObject): RealmRecord {
  chargeSteps(1);
  // 1-1.a. Built-ins, and functions made from source text.
  const { realm } = func.data as { realm?: RealmRecord };
  if (realm !== undefined) return realm;
  // 2-2.b. Where it was bound does not matter.
  if (hasKind(func, BoundFunctionKind)) return GetFunctionRealm(func.data.boundTargetFunction);
  // 3-3.d. Nor does where a proxy was made. No trap is asked.
  if (isProxy(func)) return GetFunctionRealm(ValidateNonRevokedProxy(func).target);
  // 4. A callable object of the host's.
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
  // 1. So `{ ...null }` is fine.
  if (isNullish(source)) return;
  // 2. A string gives its code units.
  const from = ToObject(source);
  // Fast path: with no getter or trap to run, slots can be copied directly.
  if (tryCopyProperties(target, from, excludedItems)) return;
  // 3. Symbols too.
  const keys = from.internal_own_property_keys();
  // 4. One property is finished before the next is looked at.
  for (const nextKey of keys) {
    // 4.a-4.b. The keys that a pattern has taken already.
    const excluded = excludedItems.includes(nextKey);
    // 4.c. They are not even looked at.
    if (excluded) continue;
    // 4.c.i. An earlier getter may have deleted it.
    const propertyDesc = from.internal_get_own_property(nextKey);
    // 4.c.ii-4.c.ii.2. An accessor is copied as its value.
    if (propertyDesc !== undefined && propertyDesc.enumerable) {
      CreateDataPropertyOrThrow(target, nextKey, Get(from, nextKey));
    }
  }
  // 5. The target was changed in place.
}
