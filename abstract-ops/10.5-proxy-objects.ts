// Each internal method has the same three parts: find the trap, run it, and check that its answer
// does not contradict what the target has promised never to change.
import { type Arguments, isObject, type PropertyKey, type Value } from './6.1-language-types.ts';
import type { FunctionSlots, JSObject } from './6.1.7-object-type.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import {
  CompletePropertyDescriptor,
  FromPropertyDescriptor,
  IsAccessorDescriptor,
  type PropertyDescriptor,
  ToPropertyDescriptor,
} from './6.2.6-property-descriptor.ts';
import { ToBoolean } from './7.1-type-conversion.ts';
import {
  IsCallable,
  IsConstructor,
  IsExtensible,
  SameValue,
} from './7.2-testing-and-comparison.ts';
import {
  Call,
  Construct,
  CreateArrayFromList,
  CreateListFromArrayLike,
  GetMethod,
  MakeBasicObject,
} from './7.3-operations-on-objects.ts';
import { IsCompatiblePropertyDescriptor } from './10.1-ordinary-objects.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
import { type InternalMethods, ObjectKind } from './object-kind.ts';
import { chargeForKey } from './string-costs.ts';
import { chargeBytes } from './9.6-agents.ts';
import { Size } from './sizes.ts';

/** Revoking a proxy sets both objects to `null`. */
export interface ProxySlots extends FunctionSlots {
  target: JSObject | null;
  handler: JSObject | null;
}

export type ProxyObject = JSObject<ProxySlots>;

const essentialMethods: InternalMethods<ProxySlots> = {
  getPrototypeOf: proxy_get_prototype_of,
  setPrototypeOf: proxy_set_prototype_of,
  isExtensible: proxy_is_extensible,
  preventExtensions: proxy_prevent_extensions,
  getOwnProperty: proxy_get_own_property,
  defineOwnProperty: proxy_define_own_property,
  hasProperty: proxy_has_property,
  get: proxy_get,
  set: proxy_set,
  delete: proxy_delete,
  ownPropertyKeys: proxy_own_property_keys,
};

export const ProxyKind = new ObjectKind<ProxySlots>('Proxy', essentialMethods);

export const CallableProxyKind = new ObjectKind<ProxySlots>('Proxy', {
  ...essentialMethods,
  call: proxy_call,
  construct: proxy_construct,
});

export function isProxy(value: Value): value is ProxyObject {
  return isObject(value) && (value.kind === ProxyKind || value.kind === CallableProxyKind);
}

/**
 * [[GetPrototypeOf]] of a proxy.
 * @spec 10.5.1 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-getprototypeof
 */
function proxy_get_prototype_of(obj: ProxyObject): JSObject | null {
  // 1-3. Both are taken now, so a trap that revokes the proxy does not disturb these steps.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  // 5. Looked up afresh each time.
  const trap = GetMethod(handler, 'getPrototypeOf');
  // 6-6.a. No trap: the target answers.
  if (trap === undefined) return target.internal_get_prototype_of();
  // 7. The handler is its `this`.
  const handlerProto = Call(trap, handler, [target]);
  // 8. Not converted.
  if (!isObject(handlerProto) && handlerProto !== null) {
    throw trapError('getPrototypeOf', `returned ${describe(handlerProto)}, not an object or null`);
  }
  // 9-10. While the prototype could still change, any answer could be true.
  if (IsExtensible(target)) return handlerProto;
  // 11-12. After that, only one.
  if (handlerProto !== target.internal_get_prototype_of()) {
    throw trapError('getPrototypeOf', 'did not return the prototype of its non-extensible target');
  }
  // 13. The true one.
  return handlerProto;
}

/**
 * [[SetPrototypeOf]] of a proxy.
 * @spec 10.5.2 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-setprototypeof-v
 */
function proxy_set_prototype_of(obj: ProxyObject, proto: JSObject | null): boolean {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'setPrototypeOf');
  // 6-6.a. None: pass it on.
  if (trap === undefined) return target.internal_set_prototype_of(proto);
  // 7-8. A trap may always refuse.
  if (!ToBoolean(Call(trap, handler, [target, proto]))) return false;
  // 9-10. It need not have done anything.
  if (IsExtensible(target)) return true;
  // 11-12. But it cannot claim the impossible.
  if (proto !== target.internal_get_prototype_of()) {
    throw trapError('setPrototypeOf', 'claimed to change the prototype of a non-extensible target');
  }
  // 13. It had that prototype already.
  return true;
}

/**
 * [[IsExtensible]] of a proxy.
 * @spec 10.5.3 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-isextensible
 */
function proxy_is_extensible(obj: ProxyObject): boolean {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'isExtensible');
  // 6-6.a. None: pass it on.
  if (trap === undefined) return IsExtensible(target);
  // 7. This trap can only watch.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target]));
  // 8-9. For it has no choice of answer.
  if (boolTrapResult !== IsExtensible(target)) {
    throw trapError('isExtensible', `returned ${boolTrapResult}, which is not so of its target`);
  }
  // 10. The truth.
  return boolTrapResult;
}

/**
 * [[PreventExtensions]] of a proxy.
 * @spec 10.5.4 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-preventextensions
 */
function proxy_prevent_extensions(obj: ProxyObject): boolean {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'preventExtensions');
  // 6-6.a. None: pass it on.
  if (trap === undefined) return target.internal_prevent_extensions();
  // 7. Run it.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target]));
  // 8-8.b. Success has to be real.
  if (boolTrapResult && IsExtensible(target)) {
    throw trapError('preventExtensions', 'returned true, but its target is still extensible');
  }
  // 9. A refusal is not checked.
  return boolTrapResult;
}

/**
 * [[GetOwnProperty]] of a proxy.
 * @spec 10.5.5 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-getownproperty-p
 */
function proxy_get_own_property(
  obj: ProxyObject,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  const name = 'getOwnPropertyDescriptor';
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, name);
  // 6-6.a. None: pass it on.
  if (trap === undefined) return target.internal_get_own_property(propertyKey);
  // 7. Run it.
  const trapResultObj = Call(trap, handler, [target, propertyKey]);
  // 8. `null` does not mean "absent".
  if (!isObject(trapResultObj) && trapResultObj !== undefined) {
    throw trapError(name, `returned ${describe(trapResultObj)}, not an object or undefined`);
  }
  // 9. After the trap, which may have changed it.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 10. The trap says there is no such property.
  if (trapResultObj === undefined) {
    // 10.a-10.d. It may hide only one that could go and come back.
    if (targetDesc !== undefined) requireRemovable(name, target, propertyKey, targetDesc);
    // 10.e. Absent, or hidden.
    return undefined;
  }
  // 11. Before the result is read.
  const extensibleTarget = IsExtensible(target);
  // 12-13. Callers rely on every field being there.
  const resultDesc = ToPropertyDescriptor(trapResultObj);
  CompletePropertyDescriptor(resultDesc);
  // 14-15. The target must be able to have such a property.
  if (!IsCompatiblePropertyDescriptor(extensibleTarget, resultDesc, targetDesc)) {
    throw trapError(name, `described ${describe(propertyKey)} in a way that its target rules out`);
  }
  // 16. A promise of permanence needs the target behind it.
  if (!resultDesc.configurable) {
    // 16.a-16.a.i. That it will stay.
    if (targetDesc === undefined || targetDesc.configurable)
      throw unbackedError(name, propertyKey, 'non-configurable');
    // 16.b-16.b.ii. That its value will.
    if (resultDesc.writable === false && targetDesc.writable)
      throw unbackedError(name, propertyKey, 'read-only');
  }
  // 17. A copy of what the trap returned.
  return resultDesc;
}

/**
 * [[DefineOwnProperty]] of a proxy.
 * @spec 10.5.6 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-defineownproperty-p-desc
 */
function proxy_define_own_property(
  obj: ProxyObject,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  const name = 'defineProperty';
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, name);
  // 6-6.a. None: pass it on.
  if (trap === undefined) return target.internal_define_own_property(propertyKey, propertyDesc);
  // 7. A copy, so the trap cannot change what is checked below.
  const propertyDescObj = FromPropertyDescriptor(propertyDesc);
  // 8-9. A trap may always refuse.
  if (!ToBoolean(Call(trap, handler, [target, propertyKey, propertyDescObj]))) return false;
  // 10-11. See what it really did.
  const targetDesc = target.internal_get_own_property(propertyKey);
  const extensibleTarget = IsExtensible(target);
  // 12-13. Leaving the field out does not count.
  const settingConfigFalse = propertyDesc.configurable === false;
  // 14. The target has no such property.
  if (targetDesc === undefined) {
    // 14.a. And never can have.
    if (!extensibleTarget)
      throw trapError(name, `claimed to add ${describe(propertyKey)} to a non-extensible target`);
    // 14.b. A permanent property has to be real.
    if (settingConfigFalse) throw unbackedError(name, propertyKey, 'non-configurable');
  } else {
    // 15.a. The target itself would have refused.
    if (!IsCompatiblePropertyDescriptor(extensibleTarget, propertyDesc, targetDesc)) {
      throw trapError(
        name,
        `accepted a definition of ${describe(propertyKey)} that its target rules out`,
      );
    }
    // 15.b. It could still be deleted.
    if (settingConfigFalse && targetDesc.configurable)
      throw unbackedError(name, propertyKey, 'non-configurable');
    // 15.c-15.c.i. It could still be assigned to.
    if (!targetDesc.configurable && targetDesc.writable && propertyDesc.writable === false) {
      throw unbackedError(name, propertyKey, 'read-only');
    }
  }
  // 16. Believable.
  return true;
}

/**
 * [[HasProperty]] of a proxy.
 * @spec 10.5.7 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-hasproperty-p
 */
function proxy_has_property(obj: ProxyObject, propertyKey: PropertyKey): boolean {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'has');
  // 6-6.a. None: pass it on.
  if (trap === undefined) return target.internal_has_property(propertyKey);
  // 7. Run it.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey]));
  // 8. A yes is never wrong, since the property could be inherited.
  if (!boolTrapResult) {
    // 8.a. Only own properties are promised.
    const targetDesc = target.internal_get_own_property(propertyKey);
    // 8.b-8.b.iii. It may hide only one that could go and come back.
    if (targetDesc !== undefined) requireRemovable('has', target, propertyKey, targetDesc);
  }
  // 9. Believable.
  return boolTrapResult;
}

/**
 * [[Get]] of a proxy.
 * @spec 10.5.8 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-get-p-receiver
 */
function proxy_get(obj: ProxyObject, propertyKey: PropertyKey, receiver: Value): Value {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'get');
  // 6-6.a. None: pass it on. A getter on the target still sees the proxy as `this`.
  if (trap === undefined) return target.internal_get(propertyKey, receiver);
  // 7. Run it.
  const trapResult = Call(trap, handler, [target, propertyKey, receiver]);
  // 8. No getter runs.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 9. Only a permanent property binds the trap.
  if (targetDesc !== undefined && !targetDesc.configurable) {
    // 9.a-9.a.i. A constant has one value.
    if (targetDesc.writable === false && !SameValue(trapResult, targetDesc.value)) {
      throw trapError(
        'get',
        `returned ${describe(trapResult)} for ${describe(propertyKey)}, which is fixed at ${describe(targetDesc.value)} on its target`,
      );
    }
    // 9.b-9.b.i. So has an accessor with no getter.
    if (
      IsAccessorDescriptor(targetDesc) &&
      targetDesc.get === undefined &&
      trapResult !== undefined
    ) {
      throw trapError(
        'get',
        `returned a value for ${describe(propertyKey)}, which can have no getter`,
      );
    }
  }
  // 10. Believable.
  return trapResult;
}

/**
 * [[Set]] of a proxy.
 * @spec 10.5.9 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-set-p-v-receiver
 */
function proxy_set(
  obj: ProxyObject,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
): boolean {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'set');
  // 6-6.a. None: pass it on. The write comes back to the receiver as a definition.
  if (trap === undefined) return target.internal_set(propertyKey, value, receiver);
  // 7-8. A trap that forgets to return true has refused.
  if (!ToBoolean(Call(trap, handler, [target, propertyKey, value, receiver]))) return false;
  // 9. After the trap, which may have changed it.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 10. Only a permanent property binds the trap.
  if (targetDesc !== undefined && !targetDesc.configurable) {
    // 10.a-10.a.i. A constant can be "set" to what it is.
    if (targetDesc.writable === false && !SameValue(value, targetDesc.value)) {
      throw trapError(
        'set',
        `claimed to change ${describe(propertyKey)}, which is fixed on its target`,
      );
    }
    // 10.b-10.b.i. An accessor with no setter, to nothing at all.
    if (IsAccessorDescriptor(targetDesc) && targetDesc.set === undefined) {
      throw trapError('set', `claimed to set ${describe(propertyKey)}, which can have no setter`);
    }
  }
  // 11. Believable.
  return true;
}

/**
 * [[Delete]] of a proxy.
 * @spec 10.5.10 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-delete-p
 */
function proxy_delete(obj: ProxyObject, propertyKey: PropertyKey): boolean {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'deleteProperty');
  // 6-6.a. None: pass it on.
  if (trap === undefined) return target.internal_delete(propertyKey);
  // 7-8. A trap may always refuse.
  if (!ToBoolean(Call(trap, handler, [target, propertyKey]))) return false;
  // 9. See what it really did.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 10-13. What is still there must be able to go and come back.
  if (targetDesc !== undefined) requireRemovable('deleteProperty', target, propertyKey, targetDesc);
  // 14. Believable.
  return true;
}

/**
 * [[OwnPropertyKeys]] of a proxy.
 * @spec 10.5.11 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-ownpropertykeys
 */
function proxy_own_property_keys(obj: ProxyObject): PropertyKey[] {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'ownKeys');
  // 6-6.a. None: pass it on.
  if (trap === undefined) return target.internal_own_property_keys();
  // 7-8. In any order that the trap likes.
  const trapResult = CreateListFromArrayLike(Call(trap, handler, [target]), 'property-key');
  // 9. The set serves again below.
  const uncheckedResultKeys = new Set<PropertyKey>();
  for (const key of trapResult) {
    if (uncheckedResultKeys.has(key)) throw trapError('ownKeys', `listed ${describe(key)} twice`);
    chargeForKey(key);
    chargeBytes(Size.Entry);
    uncheckedResultKeys.add(key);
  }
  // 10-11. See what is really there.
  const extensibleTarget = IsExtensible(target);
  const targetKeys = target.internal_own_property_keys();
  // 14-15. The two sorts of key.
  const targetConfigurableKeys: PropertyKey[] = [];
  const targetNonconfigurableKeys: PropertyKey[] = [];
  // 16. Only a permanent key is promised.
  for (const key of targetKeys) {
    // 16.a-16.c. All are looked at before any is missed.
    const isPermanent = target.internal_get_own_property(key)?.configurable === false;
    (isPermanent ? targetNonconfigurableKeys : targetConfigurableKeys).push(key);
  }
  // 17-18. Nothing is promised, so there is nothing to check.
  if (extensibleTarget && targetNonconfigurableKeys.length === 0) return trapResult;
  // 19. The permanent ones must be listed.
  for (const key of targetNonconfigurableKeys) {
    // 19.a-19.b. Tick it off.
    if (!uncheckedResultKeys.delete(key))
      throw trapError('ownKeys', `left out the non-configurable key ${describe(key)}`);
  }
  // 20. Beyond those, it may hide and invent keys.
  if (extensibleTarget) return trapResult;
  // 21. Unless the set of keys is closed.
  for (const key of targetConfigurableKeys) {
    // 21.a-21.b. Then none may be missing.
    if (!uncheckedResultKeys.delete(key))
      throw trapError('ownKeys', `left out ${describe(key)}, a key of its non-extensible target`);
  }
  // 22. And none may be extra.
  if (uncheckedResultKeys.size > 0) {
    const [key] = uncheckedResultKeys;
    throw trapError('ownKeys', `listed ${describe(key)}, which its non-extensible target lacks`);
  }
  // 23. The target's keys, perhaps reordered.
  return trapResult;
}

/**
 * [[Call]] of a proxy for a function.
 * @spec 10.5.12 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-call-thisargument-argumentslist
 */
function proxy_call(obj: ProxyObject, thisArg: Value, argList: Arguments): Value {
  // 1-5. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'apply');
  // 6-6.a. None: pass it on.
  if (trap === undefined) return Call(target, thisArg, argList);
  // 7. The list is the caller's, so the array gets a copy.
  const argArray = CreateArrayFromList(argList.slice());
  // 8. Any result is allowed.
  return Call(trap, handler, [target, thisArg, argArray]);
}

/**
 * [[Construct]] of a proxy for a constructor.
 * @spec 10.5.13 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-construct-argumentslist-newtarget
 */
function proxy_construct(obj: ProxyObject, argList: Arguments, newTarget: JSObject): JSObject {
  // 1-6. Find the trap.
  const { target, handler } = ValidateNonRevokedProxy(obj);
  const trap = GetMethod(handler, 'construct');
  // 7-7.a. None: pass it on. `new.target` stays the proxy.
  if (trap === undefined) return Construct(target, argList, newTarget);
  // 8-9. Run it, on a copy of the caller's list.
  const newObj = Call(trap, handler, [target, CreateArrayFromList(argList.slice()), newTarget]);
  // 10. There is no `this` to fall back on.
  if (!isObject(newObj))
    throw trapError('construct', `returned ${describe(newObj)}, not an object`);
  // 11. Any object at all.
  return newObj;
}

/**
 * Checks that a proxy is still usable, and gives its two objects.
 * @spec 10.5.14 https://tc39.es/ecma262/#sec-validatenonrevokedproxy
 */
export function ValidateNonRevokedProxy(proxy: ProxyObject): {
  readonly target: JSObject;
  readonly handler: JSObject;
} {
  const { target, handler } = proxy.data;
  // 1. They are cleared together.
  if (target === null || handler === null)
    throw typeError('Cannot use a proxy that has been revoked');
  // 3. Every caller goes on to read them.
  return { target, handler };
}

/**
 * Makes a proxy.
 * @spec 10.5.15 https://tc39.es/ecma262/#sec-proxycreate
 */
export function ProxyCreate(target: Value, handler: Value): ProxyObject {
  // 1. A revoked proxy is allowed.
  if (!isObject(target))
    throw typeError(`A proxy's target must be an object, but got ${describe(target)}`);
  // 2. Its traps are not looked at yet.
  if (!isObject(handler))
    throw typeError(`A proxy's handler must be an object, but got ${describe(handler)}`);
  // 3-5.a. Whether it is a function is settled now, and outlasts revocation.
  const kind = IsCallable(target) ? CallableProxyKind : ProxyKind;
  // 5.b-8. So is whether it is a constructor.
  return MakeBasicObject(kind, { isConstructor: IsConstructor(target), target, handler });
}

/** Throws unless a trap may say that a property is absent although the target has it. */
function requireRemovable(
  trapName: string,
  target: JSObject,
  key: PropertyKey,
  targetDesc: PropertyDescriptor,
): void {
  if (!targetDesc.configurable) {
    throw trapError(trapName, `reported the non-configurable property ${describe(key)} as absent`);
  }
  if (!IsExtensible(target)) {
    throw trapError(
      trapName,
      `reported ${describe(key)} as absent, but its non-extensible target has it`,
    );
  }
}

function unbackedError(trapName: string, key: PropertyKey, attribute: string): ThrowCompletion {
  return trapError(
    trapName,
    `reported ${describe(key)} as ${attribute}, but on its target it is not`,
  );
}

function trapError(trapName: string, fault: string): ThrowCompletion {
  return typeError(`The proxy's '${trapName}' trap ${fault}`);
}
