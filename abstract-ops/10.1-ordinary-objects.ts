import { isObject, type PropertyKey, type Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import {
  IsAccessorDescriptor,
  IsDataDescriptor,
  IsGenericDescriptor,
  type PropertyDescriptor,
} from './6.2.6-property-descriptor.ts';
import { IsExtensible, SameValue } from './7.2-testing-and-comparison.ts';
import { Call, CreateDataProperty, Get, GetFunctionRealm } from './7.3-operations-on-objects.ts';
import type { IntrinsicName } from './9.3-realms.ts';
import { incompatibleReceiverError } from './errors.ts';
import { hasKind, type ObjectKind, OrdinaryKind } from './object-kind.ts';
import { allocateObject } from './storage/allocation.ts';
import {
  storage_define,
  storage_delete,
  storage_get,
  storage_index_keys,
  storage_named_keys,
  storage_prevent_extensions,
  storage_set_prototype,
} from './storage/properties.ts';
import { MISS, peekHasOwnProperty, peekProperty, tryAssignProperty } from './storage/shortcuts.ts';
import { nextOnChain } from './storage/prototypes.ts';

/**
 * [[GetPrototypeOf]] of an ordinary object.
 * @spec 10.1.1 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-getprototypeof
 */
export function ordinary_get_prototype_of(obj: JSObject): JSObject | null {
  // 1. The steps have a name of their own so that exotic objects can borrow them.
  return OrdinaryGetPrototypeOf(obj);
}

/**
 * Reads [[Prototype]].
 * @spec 10.1.1.1 https://tc39.es/ecma262/#sec-ordinarygetprototypeof
 */
export function OrdinaryGetPrototypeOf(obj: JSObject): JSObject | null {
  // 1. It is part of the shape, so that one check covers both.
  return obj.shape.prototype;
}

/**
 * [[SetPrototypeOf]] of an ordinary object.
 * @spec 10.1.2 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-setprototypeof-v
 */
export function ordinary_set_prototype_of(obj: JSObject, proto: JSObject | null): boolean {
  // 1. Cannot throw.
  return OrdinarySetPrototypeOf(obj, proto);
}

/**
 * Changes [[Prototype]], unless that would close a loop.
 * @spec 10.1.2.1 https://tc39.es/ecma262/#sec-ordinarysetprototypeof
 */
export function OrdinarySetPrototypeOf(obj: JSObject, proto: JSObject | null): boolean {
  // 1-2. No change is allowed even on a frozen object.
  if (proto === obj.shape.prototype) return true;
  // 3-4. A real change is not.
  if (!obj.shape.extensible) return false;
  // 5-7.a.i. Walk the new chain to its end.
  for (let cursor = proto; cursor !== null; cursor = nextOnChain(cursor)) {
    // 7.b-7.b.i. The object would be its own ancestor.
    if (cursor === obj) return false;
    // 7.c-7.c.ii. A proxy is not asked, so a loop through one goes unnoticed.
    if (cursor.kind.methods.getPrototypeOf !== undefined) break;
  }
  // 8. This invalidates the caches that looked through the object.
  storage_set_prototype(obj, proto);
  // 9. Done.
  return true;
}

/**
 * [[IsExtensible]] of an ordinary object.
 * @spec 10.1.3 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-isextensible
 */
export function ordinary_is_extensible(obj: JSObject): boolean {
  // 1. Cannot throw.
  return OrdinaryIsExtensible(obj);
}

/**
 * Reads [[Extensible]].
 * @spec 10.1.3.1 https://tc39.es/ecma262/#sec-ordinaryisextensible
 */
export function OrdinaryIsExtensible(obj: JSObject): boolean {
  // 1. Also part of the shape.
  return obj.shape.extensible;
}

/**
 * [[PreventExtensions]] of an ordinary object.
 * @spec 10.1.4 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-preventextensions
 */
export function ordinary_prevent_extensions(obj: JSObject): boolean {
  // 1. Always succeeds.
  return OrdinaryPreventExtensions(obj);
}

/**
 * Clears [[Extensible]], for good.
 * @spec 10.1.4.1 https://tc39.es/ecma262/#sec-ordinarypreventextensions
 */
export function OrdinaryPreventExtensions(obj: JSObject): true {
  // 1. The new shape has no cached way to add a property.
  storage_prevent_extensions(obj);
  // 2. Only exotic objects refuse.
  return true;
}

/**
 * [[GetOwnProperty]] of an ordinary object.
 * @spec 10.1.5 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-getownproperty-p
 */
export function ordinary_get_own_property(
  obj: JSObject,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  // 1. Cannot throw.
  return OrdinaryGetOwnProperty(obj, propertyKey);
}

/**
 * Describes an own property. The descriptor is a copy, which the caller may change.
 * @spec 10.1.5.1 https://tc39.es/ecma262/#sec-ordinarygetownproperty
 */
export function OrdinaryGetOwnProperty(
  obj: JSObject,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  // 1-8. Storage unpacks the slot and the attribute bits into all four fields.
  return storage_get(obj, propertyKey);
}

/**
 * [[DefineOwnProperty]] of an ordinary object.
 * @spec 10.1.6 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-defineownproperty-p-desc
 */
export function ordinary_define_own_property(
  obj: JSObject,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  // 1. A refusal is a result, not an exception.
  return OrdinaryDefineOwnProperty(obj, propertyKey, propertyDesc);
}

/**
 * Creates or changes an own property, if its attributes and the object allow it.
 * @spec 10.1.6.1 https://tc39.es/ecma262/#sec-ordinarydefineownproperty
 */
export function OrdinaryDefineOwnProperty(
  obj: JSObject,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  // 1. Through the internal method: exotic objects borrow these steps.
  const current = obj.internal_get_own_property(propertyKey);
  // 2. Matters only for a new property.
  const extensible = IsExtensible(obj);
  // 3. Check, then write.
  return ValidateAndApplyPropertyDescriptor(obj, propertyKey, extensible, propertyDesc, current);
}

/**
 * Whether a definition would be allowed. Proxies check their invariants with this.
 * @spec 10.1.6.2 https://tc39.es/ecma262/#sec-iscompatiblepropertydescriptor
 */
export function IsCompatiblePropertyDescriptor(
  extensible: boolean,
  propertyDesc: PropertyDescriptor,
  current: PropertyDescriptor | undefined,
): boolean {
  // 1. With no object, nothing is written.
  return ValidateAndApplyPropertyDescriptor(undefined, '', extensible, propertyDesc, current);
}

/**
 * The rules for what may change about a property.
 * @spec 10.1.6.3 https://tc39.es/ecma262/#sec-validateandapplypropertydescriptor
 */
export function ValidateAndApplyPropertyDescriptor(
  obj: JSObject | undefined,
  propertyKey: PropertyKey,
  extensible: boolean,
  propertyDesc: PropertyDescriptor,
  current: PropertyDescriptor | undefined,
): boolean {
  // 2. A new property.
  if (current === undefined) {
    // 2.a. No room for it.
    if (!extensible) return false;
    // 2.b. Only checking.
    if (obj === undefined) return true;
    // 2.c-2.d. Data or accessor; what is left out is false or undefined.
    storage_define(obj, propertyKey, propertyDesc);
    // 2.e. Created.
    return true;
  }
  // 4. Nothing asked for.
  const isGeneric = IsGenericDescriptor(propertyDesc);
  if (isGeneric && !('enumerable' in propertyDesc) && !('configurable' in propertyDesc))
    return true;
  const changesSort =
    !isGeneric && IsAccessorDescriptor(propertyDesc) !== IsAccessorDescriptor(current);
  // 5. A non-configurable property can do little more than lose its writability.
  if (!current.configurable) {
    // 5.a. No way back.
    if (propertyDesc.configurable === true) return false;
    // 5.b. Fixed in both directions.
    if ('enumerable' in propertyDesc && propertyDesc.enumerable !== current.enumerable)
      return false;
    // 5.c. Data stays data, and an accessor an accessor.
    if (changesSort) return false;
    // 5.d. Both halves are fixed.
    if (IsAccessorDescriptor(current)) {
      // 5.d.i. Naming the same getter again is fine.
      if ('get' in propertyDesc && propertyDesc.get !== current.get) return false;
      // 5.d.ii. So is the same setter.
      if ('set' in propertyDesc && propertyDesc.set !== current.set) return false;
    }
    // 5.e. A constant.
    else if (!current.writable) {
      // 5.e.i. It stays one.
      if (propertyDesc.writable === true) return false;
      // 5.e.iii. Nothing is written, so a NaN keeps its bits.
      if ('value' in propertyDesc) return SameValue(propertyDesc.value, current.value);
    }
  }
  // 6. Allowed; now make the change.
  if (obj !== undefined) {
    if (changesSort) {
      // 6.a-6.b. Between data and accessor, only the two common attributes carry over.
      const { configurable, enumerable } = current;
      storage_define(obj, propertyKey, { configurable, enumerable, ...propertyDesc });
    } else {
      // 6.c-6.c.i. What is left out keeps its value.
      storage_define(obj, propertyKey, { ...current, ...propertyDesc });
    }
  }
  // 7. Accepted.
  return true;
}

/**
 * [[HasProperty]] of an ordinary object.
 * @spec 10.1.7 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-hasproperty-p
 */
export function ordinary_has_property(obj: JSObject, propertyKey: PropertyKey): boolean {
  // Fast path: storage can confirm an own property without describing it.
  if (peekHasOwnProperty(obj, propertyKey)) return true;
  // 1. May throw, if a proxy is on the chain.
  return OrdinaryHasProperty(obj, propertyKey);
}

/**
 * Searches the prototype chain for a key.
 * @spec 10.1.7.1 https://tc39.es/ecma262/#sec-ordinaryhasproperty
 */
export function OrdinaryHasProperty(obj: JSObject, propertyKey: PropertyKey): boolean {
  // 1. Look on the object itself.
  const hasOwn = obj.internal_get_own_property(propertyKey);
  // 2. Found.
  if (hasOwn !== undefined) return true;
  // 3. One link up.
  const parent = obj.internal_get_prototype_of();
  // 4-4.a. The prototype answers in its own way.
  if (parent !== null) return parent.internal_has_property(propertyKey);
  // 5. End of the chain.
  return false;
}

/**
 * [[Get]] of an ordinary object.
 * @spec 10.1.8 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-get-p-receiver
 */
export function ordinary_get(obj: JSObject, propertyKey: PropertyKey, receiver: Value): Value {
  // Fast path: a chain with no getter or exotic object in the way needs no descriptors.
  const value = peekProperty(obj, propertyKey);
  if (value !== MISS) return value;
  // 1. May run a getter.
  return OrdinaryGet(obj, propertyKey, receiver);
}

/**
 * Reads a property, searching the prototype chain.
 * @spec 10.1.8.1 https://tc39.es/ecma262/#sec-ordinaryget
 */
export function OrdinaryGet(obj: JSObject, propertyKey: PropertyKey, receiver: Value): Value {
  // 1. Look on the object itself.
  const propertyDesc = obj.internal_get_own_property(propertyKey);
  // 2. Not there: the prototype decides.
  if (propertyDesc === undefined) {
    // 2.a. A proxy can run code here.
    const parent = obj.internal_get_prototype_of();
    // 2.b. End of the chain.
    if (parent === null) return undefined;
    // 2.c. The receiver stays, so an inherited getter sees the original `this`.
    return parent.internal_get(propertyKey, receiver);
  }
  // 3. Plain data.
  if (IsDataDescriptor(propertyDesc)) return propertyDesc.value;
  // 5. Otherwise an accessor.
  const getter = propertyDesc.get;
  // 6. Setter only.
  if (getter === undefined) return undefined;
  // 7. Run the getter.
  return Call(getter, receiver);
}

/**
 * [[Set]] of an ordinary object.
 * @spec 10.1.9 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-set-p-v-receiver
 */
export function ordinary_set(
  obj: JSObject,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
): boolean {
  // Fast path: with no setter or read-only property in the way, this is a plain store.
  if (receiver === obj && tryAssignProperty(obj, propertyKey, value)) return true;
  // 1. May run a setter.
  return OrdinarySet(obj, propertyKey, value, receiver);
}

/**
 * Assigns to a property. `obj` is where the search has got to, and `receiver` where it began.
 * @spec 10.1.9.1 https://tc39.es/ecma262/#sec-ordinaryset
 */
export function OrdinarySet(
  obj: JSObject,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
): boolean {
  // 1. Look on this link of the chain.
  const ownDesc = obj.internal_get_own_property(propertyKey);
  // 2. Act on what was found.
  return OrdinarySetWithOwnDescriptor(obj, propertyKey, value, receiver, ownDesc);
}

/**
 * Carries out an assignment, given what one link of the chain has under the key.
 * @spec 10.1.9.2 https://tc39.es/ecma262/#sec-ordinarysetwithowndescriptor
 */
export function OrdinarySetWithOwnDescriptor(
  obj: JSObject,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
  ownDesc: PropertyDescriptor | undefined,
): boolean {
  // 1. Nothing here.
  if (ownDesc === undefined) {
    // 1.a. One link up.
    const parent = obj.internal_get_prototype_of();
    // 1.b. It may have a setter, or forbid the write.
    if (parent !== null) return parent.internal_set(propertyKey, value, receiver);
    // 1.c. Nowhere on the chain: go on as if a writable property had been found.
    ownDesc = { value: undefined, writable: true, enumerable: true, configurable: true };
  }
  // 2. Data is written to the receiver, wherever it was found.
  if (IsDataDescriptor(ownDesc)) {
    // 2.a. Even an inherited read-only property blocks the write.
    if (!ownDesc.writable) return false;
    // 2.b. A primitive has nowhere to keep it.
    if (!isObject(receiver)) return false;
    // 2.c. With `super` or Reflect.set, the receiver may not have been searched yet.
    const existingDesc = receiver.internal_get_own_property(propertyKey);
    // 2.d-2.d.ii. A new property.
    if (existingDesc === undefined) return CreateDataProperty(receiver, propertyKey, value);
    // 2.e. The receiver's own setter is not called.
    if (IsAccessorDescriptor(existingDesc)) return false;
    // 2.f. Read-only on the receiver.
    if (!existingDesc.writable) return false;
    // 2.g-2.h. Only the value changes.
    return receiver.internal_define_own_property(propertyKey, { value });
  }
  // 4. Otherwise an accessor.
  const setter = ownDesc.set;
  // 5. Getter only.
  if (setter === undefined) return false;
  // 6. Run the setter.
  Call(setter, receiver, [value]);
  // 7. Whatever it returned.
  return true;
}

/**
 * [[Delete]] of an ordinary object.
 * @spec 10.1.10 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-delete-p
 */
export function ordinary_delete(obj: JSObject, propertyKey: PropertyKey): boolean {
  // 1. A refusal is a result, not an exception.
  return OrdinaryDelete(obj, propertyKey);
}

/**
 * Removes an own property. The prototypes are left alone.
 * @spec 10.1.10.1 https://tc39.es/ecma262/#sec-ordinarydelete
 */
export function OrdinaryDelete(obj: JSObject, propertyKey: PropertyKey): boolean {
  // 1. Look on the object itself.
  const propertyDesc = obj.internal_get_own_property(propertyKey);
  // 2. Deleting nothing succeeds.
  if (propertyDesc === undefined) return true;
  // 3. Writability plays no part.
  if (propertyDesc.configurable) {
    // 3.a. An element leaves a hole.
    storage_delete(obj, propertyKey);
    // 3.b. Gone.
    return true;
  }
  // 4. It is permanent.
  return false;
}

/**
 * [[OwnPropertyKeys]] of an ordinary object.
 * @spec 10.1.11 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-ownpropertykeys
 */
export function ordinary_own_property_keys(obj: JSObject): PropertyKey[] {
  // 1. Cannot throw.
  return OrdinaryOwnPropertyKeys(obj);
}

/**
 * Lists the own keys, enumerable or not, in the order that programs rely on.
 * @spec 10.1.11.1 https://tc39.es/ecma262/#sec-ordinaryownpropertykeys
 */
export function OrdinaryOwnPropertyKeys(obj: JSObject): PropertyKey[] {
  // 1-2. Indices first, by value.
  const indices: PropertyKey[] = storage_index_keys(obj);
  // 3-3.a. Then the other strings, oldest first.
  const strings = storage_named_keys(obj, 'string');
  // 4-4.a. Then the symbols.
  const symbols = storage_named_keys(obj, 'symbol');
  // 5. A new list each time.
  return indices.concat(strings, symbols);
}

/**
 * Makes an object. A kind and its slots' first values stand for the list of internal slots.
 * @spec 10.1.12 https://tc39.es/ecma262/#sec-ordinaryobjectcreate
 */
export function OrdinaryObjectCreate(proto: JSObject | null): JSObject;
export function OrdinaryObjectCreate<Data>(
  proto: JSObject | null,
  kind: ObjectKind<Data>,
  internalSlots: NoInfer<Data>,
): JSObject<Data>;
export function OrdinaryObjectCreate(
  proto: JSObject | null,
  kind: ObjectKind = OrdinaryKind,
  internalSlots?: unknown,
): JSObject {
  // 1-5. The prototype selects the first shape, so it is given at once.
  return allocateObject(proto, kind, internalSlots);
}

/**
 * Makes the object for `new`, with the prototype that a subclass may have chosen.
 * @spec 10.1.13 https://tc39.es/ecma262/#sec-ordinarycreatefromconstructor
 */
export function OrdinaryCreateFromConstructor(
  ctor: JSObject,
  intrinsicDefaultProto: IntrinsicName,
): JSObject;
export function OrdinaryCreateFromConstructor<Data>(
  ctor: JSObject,
  intrinsicDefaultProto: IntrinsicName,
  kind: ObjectKind<Data>,
  internalSlots: NoInfer<Data>,
): JSObject<Data>;
export function OrdinaryCreateFromConstructor(
  ctor: JSObject,
  intrinsicDefaultProto: IntrinsicName,
  kind: ObjectKind = OrdinaryKind,
  internalSlots?: unknown,
): JSObject {
  // 2. Can run guest code.
  const proto = GetPrototypeFromConstructor(ctor, intrinsicDefaultProto);
  // 3-5. The caller's slots, if any.
  return OrdinaryObjectCreate(proto, kind, internalSlots);
}

/**
 * Finds the prototype for a constructor's instances.
 * @spec 10.1.14 https://tc39.es/ecma262/#sec-getprototypefromconstructor
 */
export function GetPrototypeFromConstructor(
  ctor: JSObject,
  intrinsicDefaultProto: IntrinsicName,
): JSObject {
  // 2. Any value can be stored there.
  const proto = Get(ctor, 'prototype');
  // 3. Unusable, so fall back.
  if (!isObject(proto)) {
    // 3.a. The constructor's realm, not the running one.
    const realm = GetFunctionRealm(ctor);
    // 3.b. What a direct `new` would have used there.
    return realm.intrinsic(intrinsicDefaultProto);
  }
  // 4. The usual case.
  return proto;
}

/**
 * The brand check at the start of a built-in method.
 * @spec 10.1.15 https://tc39.es/ecma262/#sec-requireinternalslot
 */
export function RequireInternalSlot<Data>(
  obj: Value,
  kind: ObjectKind<Data>,
): asserts obj is JSObject<Data> {
  // 1-3. The kind stands for all of its slots.
  if (!hasKind(obj, kind)) throw incompatibleReceiverError(obj, kind.name);
}
