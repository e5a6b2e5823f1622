import { isObject, type PropertyKey, type Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import {
  IsAccessorDescriptor,
  IsDataDescriptor,
  IsGenericDescriptor,
  type PropertyDescriptor,
} from './6.2.6-property-descriptor.ts';
import { IsExtensible, SameValue } from './7.2-testing-and-comparison.ts';
import {
  Call,
  CreateDataProperty,
  Get,
  GetFunctionRealm,
  MakeBasicObject,
} from './7.3-operations-on-objects.ts';
import type { IntrinsicName } from './9.3-realms.ts';
import { agent } from './9.6-agents.ts';
import { incompatibleReceiverError } from './errors.ts';
import { noteMade } from './holdings.ts';
import { hasKind, type ObjectKind, OrdinaryKind } from './object-kind.ts';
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
  // 1. Get the prototype in the ordinary way.
  return OrdinaryGetPrototypeOf(obj);
}

/**
 * Reads [[Prototype]].
 * @spec 10.1.1.1 https://tc39.es/ecma262/#sec-ordinarygetprototypeof
 */
export function OrdinaryGetPrototypeOf(obj: JSObject): JSObject | null {
  // 1. Return the prototype that the object stores.
  return obj.shape.prototype;
}

/**
 * [[SetPrototypeOf]] of an ordinary object.
 * @spec 10.1.2 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-setprototypeof-v
 */
export function ordinary_set_prototype_of(obj: JSObject, proto: JSObject | null): boolean {
  // 1. Set the prototype in the ordinary way.
  return OrdinarySetPrototypeOf(obj, proto);
}

/**
 * Changes [[Prototype]], unless that would close a loop.
 * @spec 10.1.2.1 https://tc39.es/ecma262/#sec-ordinarysetprototypeof
 */
export function OrdinarySetPrototypeOf(obj: JSObject, proto: JSObject | null): boolean {
  // 1. Take the object's present prototype.
  const current = obj.shape.prototype;
  // 2. The prototype would not change: that succeeds even on a frozen object.
  if (proto === current) return true;
  // 3. See whether the object is extensible.
  const { extensible } = obj.shape;
  // 4. The object is not extensible: refuse.
  if (!extensible) return false;
  // 5. Start at the new prototype.
  let cursor = proto;
  // 6. The search for a cycle has yet to finish.
  let done = false;
  // 7. Walk up the new chain, looking for the object itself.
  while (!done) {
    // 7.a-7.a.i. The chain has ended, with no cycle.
    if (cursor === null) done = true;
    // 7.b-7.b.i. The object would be its own ancestor: refuse.
    else if (cursor === obj) return false;
    else {
      // 7.c.i. This link is exotic, such as a proxy: stop without asking it, so a cycle through it goes unnoticed.
      if (cursor.kind.methods.getPrototypeOf !== undefined) done = true;
      // 7.c.ii. Move to the next prototype.
      else cursor = nextOnChain(cursor);
    }
  }
  // 8. Store the new prototype.
  storage_set_prototype(obj, proto);
  // 9. Report success.
  return true;
}

/**
 * [[IsExtensible]] of an ordinary object.
 * @spec 10.1.3 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-isextensible
 */
export function ordinary_is_extensible(obj: JSObject): boolean {
  // 1. Answer in the ordinary way whether the object is extensible.
  return OrdinaryIsExtensible(obj);
}

/**
 * Reads [[Extensible]].
 * @spec 10.1.3.1 https://tc39.es/ecma262/#sec-ordinaryisextensible
 */
export function OrdinaryIsExtensible(obj: JSObject): boolean {
  // 1. Return the flag that says whether the object can gain properties.
  return obj.shape.extensible;
}

/**
 * [[PreventExtensions]] of an ordinary object.
 * @spec 10.1.4 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-preventextensions
 */
export function ordinary_prevent_extensions(obj: JSObject): boolean {
  // 1. Prevent extensions in the ordinary way.
  return OrdinaryPreventExtensions(obj);
}

/**
 * Clears [[Extensible]], for good.
 * @spec 10.1.4.1 https://tc39.es/ecma262/#sec-ordinarypreventextensions
 */
export function OrdinaryPreventExtensions(obj: JSObject): true {
  // 1. Mark the object as unable to gain properties.
  storage_prevent_extensions(obj);
  // 2. Report success.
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
  // 1. Look up the own property in the ordinary way.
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
  const ownProperty = storage_get(obj, propertyKey);
  // Fast path: storage gives a new descriptor with all four fields, so it needs no copying.
  if (agent.fastPaths) return ownProperty;
  // 1. The object has no own property with this key.
  if (ownProperty === undefined) return undefined;
  // 2-3. Start an empty descriptor for the property that was found.
  const propertyDesc: PropertyDescriptor = {};
  // 4. The property holds data.
  if ('value' in ownProperty) {
    // 4.a. Copy its value.
    propertyDesc.value = ownProperty.value;
    // 4.b. Copy whether it is writable.
    propertyDesc.writable = ownProperty.writable;
  } else {
    // 5.b. The property is an accessor: copy its getter.
    propertyDesc.get = ownProperty.get;
    // 5.c. Copy its setter.
    propertyDesc.set = ownProperty.set;
  }
  // 6. Copy whether it is enumerable.
  propertyDesc.enumerable = ownProperty.enumerable;
  // 7. Copy whether it is configurable.
  propertyDesc.configurable = ownProperty.configurable;
  // 8. Return the descriptor.
  return propertyDesc;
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
  // 1. Define the property in the ordinary way.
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
  // 1. Look at the property as it is now, if there is one.
  const current = obj.internal_get_own_property(propertyKey);
  // 2. Ask whether the object can gain properties.
  const extensible = IsExtensible(obj);
  // 3. Check that the definition is allowed, and if so apply it.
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
  // 1. Check that the definition would be allowed, without applying it to any object.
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
  // 2. The property does not exist yet.
  if (current === undefined) {
    // 2.a. The object cannot gain properties: refuse.
    if (!extensible) return false;
    // 2.b. The caller is only checking: the definition is allowed.
    if (obj === undefined) return true;
    // 2.c-2.c.i. The descriptor has `get` or `set`: create an accessor, with defaults for what is left out.
    if (IsAccessorDescriptor(propertyDesc)) storage_define(obj, propertyKey, propertyDesc);
    // 2.d.i. Create a data property. What is left out is false or undefined.
    else storage_define(obj, propertyKey, propertyDesc);
    // 2.e. The property was created: report success.
    return true;
  }
  const isGeneric = IsGenericDescriptor(propertyDesc);
  // 4. The descriptor is empty, so nothing changes: report success.
  if (isGeneric && !('enumerable' in propertyDesc) && !('configurable' in propertyDesc))
    return true;
  const changesSort =
    !isGeneric && IsAccessorDescriptor(propertyDesc) !== IsAccessorDescriptor(current);
  // 5. The property is non-configurable, so few changes are allowed.
  if (!current.configurable) {
    // 5.a. It would become configurable again: refuse.
    if (propertyDesc.configurable === true) return false;
    // 5.b. Its enumerability would change: refuse.
    if ('enumerable' in propertyDesc && propertyDesc.enumerable !== current.enumerable)
      return false;
    // 5.c. It would change between data and accessor: refuse.
    if (changesSort) return false;
    // 5.d. It is an accessor, whose getter and setter are fixed.
    if (IsAccessorDescriptor(current)) {
      // 5.d.i. The getter would change: refuse.
      if ('get' in propertyDesc && propertyDesc.get !== current.get) return false;
      // 5.d.ii. The setter would change: refuse.
      if ('set' in propertyDesc && propertyDesc.set !== current.set) return false;
    }
    // 5.e. It is a read-only data property.
    else if (!current.writable) {
      // 5.e.i. It would become writable again: refuse.
      if (propertyDesc.writable === true) return false;
      // 5.e.iii. A value is given: succeed only if it is the present one, and write nothing.
      if ('value' in propertyDesc) return SameValue(propertyDesc.value, current.value);
    }
  }
  // 6. There is an object to change, so the caller is not just checking.
  if (obj !== undefined) {
    // 6.a. A data property becomes an accessor.
    if (changesSort && IsDataDescriptor(current)) {
      let configurable = current.configurable;
      // 6.a.i. The descriptor has `configurable`: use that in place of the old setting.
      if ('configurable' in propertyDesc) configurable = propertyDesc.configurable;
      let enumerable = current.enumerable;
      // 6.a.ii. The descriptor has `enumerable`: use that in place of the old setting.
      if ('enumerable' in propertyDesc) enumerable = propertyDesc.enumerable;
      // 6.a.iii. Replace the property with the accessor.
      storage_define(obj, propertyKey, { ...propertyDesc, configurable, enumerable });
    }
    // 6.b. An accessor becomes a data property.
    else if (changesSort) {
      let configurable = current.configurable;
      // 6.b.i. The descriptor has `configurable`: use that in place of the old setting.
      if ('configurable' in propertyDesc) configurable = propertyDesc.configurable;
      let enumerable = current.enumerable;
      // 6.b.ii. The descriptor has `enumerable`: use that in place of the old setting.
      if ('enumerable' in propertyDesc) enumerable = propertyDesc.enumerable;
      // 6.b.iii. Replace the property with the data property.
      storage_define(obj, propertyKey, { ...propertyDesc, configurable, enumerable });
    } else {
      // 6.c.i. Host: copy each field that the descriptor has over the old attributes.
      storage_define(obj, propertyKey, { ...current, ...propertyDesc });
    }
  }
  // 7. The definition is allowed: report success.
  return true;
}

/**
 * [[HasProperty]] of an ordinary object.
 * @spec 10.1.7 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-hasproperty-p
 */
export function ordinary_has_property(obj: JSObject, propertyKey: PropertyKey): boolean {
  // Fast path: storage can confirm an own property without describing it.
  if (peekHasOwnProperty(obj, propertyKey)) return true;
  // 1. Search the object and its prototypes in the ordinary way.
  return OrdinaryHasProperty(obj, propertyKey);
}

/**
 * Searches the prototype chain for a key.
 * @spec 10.1.7.1 https://tc39.es/ecma262/#sec-ordinaryhasproperty
 */
export function OrdinaryHasProperty(obj: JSObject, propertyKey: PropertyKey): boolean {
  // 1. Look for the property on the object itself.
  const hasOwn = obj.internal_get_own_property(propertyKey);
  // 2. The object has the property itself.
  if (hasOwn !== undefined) return true;
  // 3. Get the object's prototype.
  const parent = obj.internal_get_prototype_of();
  // 4-4.a. There is a prototype: ask it for the property.
  if (parent !== null) return parent.internal_has_property(propertyKey);
  // 5. The prototype chain has ended without the property.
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
  // 1. Read the property in the ordinary way.
  return OrdinaryGet(obj, propertyKey, receiver);
}

/**
 * Reads a property, searching the prototype chain.
 * @spec 10.1.8.1 https://tc39.es/ecma262/#sec-ordinaryget
 */
export function OrdinaryGet(obj: JSObject, propertyKey: PropertyKey, receiver: Value): Value {
  // 1. Look for the property on the object itself.
  const propertyDesc = obj.internal_get_own_property(propertyKey);
  // 2. The object has no such own property: try its prototype.
  if (propertyDesc === undefined) {
    // 2.a. Get the object's prototype.
    const parent = obj.internal_get_prototype_of();
    // 2.b. The prototype chain has ended: the value is undefined.
    if (parent === null) return undefined;
    // 2.c. Read from the prototype, keeping the receiver as `this` for an inherited getter.
    return parent.internal_get(propertyKey, receiver);
  }
  // 3. The property holds data: return its value.
  if (IsDataDescriptor(propertyDesc)) return propertyDesc.value;
  // 5. The property is an accessor: take its getter.
  const getter = propertyDesc.get;
  // 6. The accessor has no getter: the value is undefined.
  if (getter === undefined) return undefined;
  // 7. Call the getter, with the receiver as `this`.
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
  // 1. Assign to the property in the ordinary way.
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
  // 1. Look for the property on the object itself.
  const ownDesc = obj.internal_get_own_property(propertyKey);
  // 2. Assign according to what was found.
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
  // 1. The object has no such own property.
  if (ownDesc === undefined) {
    // 1.a. Get the object's prototype.
    const parent = obj.internal_get_prototype_of();
    // 1.b. There is a prototype: let it handle the assignment, as it may have a setter or forbid it.
    if (parent !== null) return parent.internal_set(propertyKey, value, receiver);
    // 1.c. The chain has ended: go on as if a writable property had been found.
    ownDesc = { value: undefined, writable: true, enumerable: true, configurable: true };
  }
  // 2. The property holds data, so the value goes on the receiver.
  if (IsDataDescriptor(ownDesc)) {
    // 2.a. The property is read-only, which blocks the assignment even if it is inherited.
    if (!ownDesc.writable) return false;
    // 2.b. The receiver is a primitive, and cannot hold properties: refuse.
    if (!isObject(receiver)) return false;
    // 2.c. Look for the property on the receiver itself.
    const existingDesc = receiver.internal_get_own_property(propertyKey);
    // 2.d-2.d.ii. The receiver lacks the property: create it.
    if (existingDesc === undefined) return CreateDataProperty(receiver, propertyKey, value);
    // 2.e. The receiver's own property is an accessor: refuse, without calling its setter.
    if (IsAccessorDescriptor(existingDesc)) return false;
    // 2.f. The receiver's own property is read-only: refuse.
    if (!existingDesc.writable) return false;
    // 2.g. Describe a change of the value alone.
    const valueDesc = { value };
    // 2.h. Apply that change to the receiver's property.
    return receiver.internal_define_own_property(propertyKey, valueDesc);
  }
  // 4. The property is an accessor: take its setter.
  const setter = ownDesc.set;
  // 5. The accessor has no setter: refuse.
  if (setter === undefined) return false;
  // 6. Call the setter with the value, and the receiver as `this`.
  Call(setter, receiver, [value]);
  // 7. Report success, whatever the setter returned.
  return true;
}

/**
 * [[Delete]] of an ordinary object.
 * @spec 10.1.10 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-delete-p
 */
export function ordinary_delete(obj: JSObject, propertyKey: PropertyKey): boolean {
  // 1. Delete the property in the ordinary way.
  return OrdinaryDelete(obj, propertyKey);
}

/**
 * Removes an own property. The prototypes are left alone.
 * @spec 10.1.10.1 https://tc39.es/ecma262/#sec-ordinarydelete
 */
export function OrdinaryDelete(obj: JSObject, propertyKey: PropertyKey): boolean {
  // 1. Look for the property on the object itself.
  const propertyDesc = obj.internal_get_own_property(propertyKey);
  // 2. There is no such own property: deleting it succeeds.
  if (propertyDesc === undefined) return true;
  // 3. The property is configurable, so it can be deleted.
  if (propertyDesc.configurable) {
    // 3.a. Remove the property.
    storage_delete(obj, propertyKey);
    // 3.b. Report success.
    return true;
  }
  // 4. The property is non-configurable: refuse.
  return false;
}

/**
 * [[OwnPropertyKeys]] of an ordinary object.
 * @spec 10.1.11 https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots-ownpropertykeys
 */
export function ordinary_own_property_keys(obj: JSObject): PropertyKey[] {
  // 1. List the own keys in the ordinary way.
  return OrdinaryOwnPropertyKeys(obj);
}

/**
 * Lists the own keys, enumerable or not, in the order that programs rely on.
 * @spec 10.1.11.1 https://tc39.es/ecma262/#sec-ordinaryownpropertykeys
 */
export function OrdinaryOwnPropertyKeys(obj: JSObject): PropertyKey[] {
  // Fast path: the same three lists, joined in bulk.
  if (agent.fastPaths) {
    const indices: PropertyKey[] = storage_index_keys(obj);
    return indices.concat(storage_named_keys(obj, 'string'), storage_named_keys(obj, 'symbol'));
  }
  // 1. Start an empty list.
  const keys: PropertyKey[] = [];
  // 2. Go through the array indices first, from lowest to highest.
  for (const propertyKey of storage_index_keys(obj)) {
    // 2.a. Add the index to the list.
    keys.push(propertyKey);
  }
  // 3. Go through the other String keys, oldest first.
  for (const propertyKey of storage_named_keys(obj, 'string')) {
    // 3.a. Add the String to the list.
    keys.push(propertyKey);
  }
  // 4. Go through the Symbol keys, oldest first.
  for (const propertyKey of storage_named_keys(obj, 'symbol')) {
    // 4.a. Add the Symbol to the list.
    keys.push(propertyKey);
  }
  // 5. Return the list.
  return keys;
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
  additionalKind?: ObjectKind,
  internalSlots?: unknown,
): JSObject {
  // 1. Start with only the slots of a plain object.
  let kind: ObjectKind = OrdinaryKind;
  // 2. The caller wants further internal slots: use the kind of object that has them.
  if (additionalKind !== undefined) kind = additionalKind;
  // 3-4. Make the object, with the given prototype.
  const obj = MakeBasicObject(kind, internalSlots, proto);
  // 5. Return the new object.
  return noteMade(obj);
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
  additionalKind?: ObjectKind,
  internalSlots?: unknown,
): JSObject {
  // 2. Get the prototype from the constructor, or else use the default.
  const proto = GetPrototypeFromConstructor(ctor, intrinsicDefaultProto);
  let kind: ObjectKind;
  // 3. The caller wants internal slots: use the kind of object that has them.
  if (additionalKind !== undefined) kind = additionalKind;
  // 4. The caller wants no internal slots: make a plain object.
  else kind = OrdinaryKind;
  // 5. Make the object with that prototype.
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
  // 2. Read the constructor's `prototype` property.
  let proto = Get(ctor, 'prototype');
  // 3. The `prototype` is not an object: fall back on the default.
  if (!isObject(proto)) {
    // 3.a. Find the constructor's realm, which may not be the running one.
    const realm = GetFunctionRealm(ctor);
    // 3.b. Take that realm's default prototype.
    proto = realm.intrinsic(intrinsicDefaultProto);
  }
  // 4. Return the prototype.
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
  // 1. The value is a primitive, which is a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, kind.name);
  // 2. The object is not of the kind that has the slot: throw a TypeError.
  if (!hasKind(obj, kind)) throw incompatibleReceiverError(obj, kind.name);
}
