// The internal methods of a proxy that deal with properties.
import { isObject, type PropertyKey, type Value } from './6.1-language-types.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import {
  CompletePropertyDescriptor,
  FromPropertyDescriptor,
  IsAccessorDescriptor,
  IsDataDescriptor,
  type PropertyDescriptor,
  ToPropertyDescriptor,
} from './6.2.6-property-descriptor.ts';
import { ToBoolean } from './7.1-type-conversion.ts';
import { IsExtensible, SameValue } from './7.2-testing-and-comparison.ts';
import { Call, CreateListFromArrayLike, GetMethod } from './7.3-operations-on-objects.ts';
import { IsCompatiblePropertyDescriptor } from './10.1-ordinary-objects.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
import { KeySet } from './key-tables.ts';
import { chargeForKey } from './string-costs.ts';
import { chargeBytes } from './9.6-agents.ts';
import { Size } from './sizes.ts';
import { type ProxyObject, ValidateNonRevokedProxy } from './10.5-proxy-objects.ts';

/**
 * [[GetOwnProperty]] of a proxy.
 * @spec 10.5.5 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-getownproperty-p
 */
export function proxy_get_own_property(
  obj: ProxyObject,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  const name = 'getOwnPropertyDescriptor';
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `getOwnPropertyDescriptor` trap.
  const trap = GetMethod(handler, name);
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_get_own_property(propertyKey);
  // 7. Call the trap with the target and the key.
  const trapResultObj = Call(trap, handler, [target, propertyKey]);
  // 8. The trap's answer is neither an object nor undefined: throw a TypeError.
  if (!isObject(trapResultObj) && trapResultObj !== undefined) {
    throw trapError(name, `returned ${describe(trapResultObj)}, not an object or undefined`);
  }
  // 9. Look at the target's own property, which the trap may have changed.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 10. The trap says there is no such property.
  if (trapResultObj === undefined) {
    // 10.a. The target lacks the property too: it is absent.
    if (targetDesc === undefined) return undefined;
    // 10.b. The trap hid a non-configurable property: throw a TypeError.
    if (!targetDesc.configurable) throw hiddenPermanentError(name, propertyKey);
    // 10.c. Ask whether the target is extensible.
    const extensibleTarget = IsExtensible(target);
    // 10.d. The trap hid a property of a non-extensible target: throw a TypeError.
    if (!extensibleTarget) throw hiddenOnClosedTargetError(name, propertyKey);
    // 10.e. The property may be hidden: report it as absent.
    return undefined;
  }
  // 11. Ask whether the target is extensible.
  const extensibleTarget = IsExtensible(target);
  // 12. Read the trap's answer as a descriptor.
  const resultDesc = ToPropertyDescriptor(trapResultObj);
  // 13. Fill in the fields that it lacks.
  CompletePropertyDescriptor(resultDesc);
  // 14. Check whether the target could have such a property.
  const valid = IsCompatiblePropertyDescriptor(extensibleTarget, resultDesc, targetDesc);
  // 15. The target could not have it: throw a TypeError.
  if (!valid) {
    throw trapError(name, `described ${describe(propertyKey)} in a way that its target rules out`);
  }
  // 16. The trap says that the property is non-configurable: the target must bear that out.
  if (!resultDesc.configurable) {
    // 16.a-16.a.i. On the target it is missing or configurable: throw a TypeError.
    if (targetDesc === undefined || targetDesc.configurable)
      throw unbackedError(name, propertyKey, 'non-configurable');
    // 16.b. The trap also says that the property is read-only.
    if (resultDesc.writable === false) {
      // 16.b.ii. On the target it is writable: throw a TypeError.
      if (targetDesc.writable) throw unbackedError(name, propertyKey, 'read-only');
    }
  }
  // 17. Return the descriptor that the trap gave.
  return resultDesc;
}

/**
 * [[DefineOwnProperty]] of a proxy.
 * @spec 10.5.6 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-defineownproperty-p-desc
 */
export function proxy_define_own_property(
  obj: ProxyObject,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  const name = 'defineProperty';
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `defineProperty` trap.
  const trap = GetMethod(handler, name);
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_define_own_property(propertyKey, propertyDesc);
  // 7. Turn the descriptor into an object for the trap.
  const propertyDescObj = FromPropertyDescriptor(propertyDesc);
  // 8. Call the trap with the target, the key and the descriptor.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey, propertyDescObj]));
  // 9. The trap refused: report failure.
  if (!boolTrapResult) return false;
  // 10. Look at the target's own property, to see what the trap really did.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 11. Ask whether the target is extensible.
  const extensibleTarget = IsExtensible(target);
  let settingConfigFalse: boolean;
  // 12-12.a. The definition asks for a non-configurable property.
  if (propertyDesc.configurable === false) settingConfigFalse = true;
  // 13.a. The definition does not ask for a non-configurable property.
  else settingConfigFalse = false;
  // 14. The target has no such property.
  if (targetDesc === undefined) {
    // 14.a. The target cannot gain the property: throw a TypeError.
    if (!extensibleTarget)
      throw trapError(name, `claimed to add ${describe(propertyKey)} to a non-extensible target`);
    // 14.b. A non-configurable property must exist on the target: throw a TypeError.
    if (settingConfigFalse) throw unbackedError(name, propertyKey, 'non-configurable');
  } else {
    // 15.a. The target itself would have refused this definition: throw a TypeError.
    if (!IsCompatiblePropertyDescriptor(extensibleTarget, propertyDesc, targetDesc)) {
      throw trapError(
        name,
        `accepted a definition of ${describe(propertyKey)} that its target rules out`,
      );
    }
    // 15.b. The property was to be non-configurable, but on the target it is not: throw a TypeError.
    if (settingConfigFalse && targetDesc.configurable)
      throw unbackedError(name, propertyKey, 'non-configurable');
    // 15.c. The target's property is non-configurable, but writable.
    if (IsDataDescriptor(targetDesc) && !targetDesc.configurable && targetDesc.writable) {
      // 15.c.i. The property was to be read-only: throw a TypeError.
      if (propertyDesc.writable === false) throw unbackedError(name, propertyKey, 'read-only');
    }
  }
  // 16. Nothing on the target contradicts the trap: report success.
  return true;
}

/**
 * [[HasProperty]] of a proxy.
 * @spec 10.5.7 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-hasproperty-p
 */
export function proxy_has_property(obj: ProxyObject, propertyKey: PropertyKey): boolean {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `has` trap.
  const trap = GetMethod(handler, 'has');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_has_property(propertyKey);
  // 7. Call the trap with the target and the key.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey]));
  // 8. The trap says that the property is absent: check it against the target.
  if (!boolTrapResult) {
    // 8.a. Look at the target's own property.
    const targetDesc = target.internal_get_own_property(propertyKey);
    // 8.b. The target has the property, so the trap is hiding it.
    if (targetDesc !== undefined) {
      // 8.b.i. The property is non-configurable: throw a TypeError.
      if (!targetDesc.configurable) throw hiddenPermanentError('has', propertyKey);
      // 8.b.ii. Ask whether the target is extensible.
      const extensibleTarget = IsExtensible(target);
      // 8.b.iii. The target is not extensible: throw a TypeError.
      if (!extensibleTarget) throw hiddenOnClosedTargetError('has', propertyKey);
    }
  }
  // 9. Return the trap's answer.
  return boolTrapResult;
}

/**
 * [[Get]] of a proxy.
 * @spec 10.5.8 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-get-p-receiver
 */
export function proxy_get(obj: ProxyObject, propertyKey: PropertyKey, receiver: Value): Value {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `get` trap.
  const trap = GetMethod(handler, 'get');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_get(propertyKey, receiver);
  // 7. Call the trap with the target, the key and the receiver.
  const trapResult = Call(trap, handler, [target, propertyKey, receiver]);
  // 8. Look at the target's own property.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 9. The target's property is non-configurable, which limits what the trap may answer.
  if (targetDesc !== undefined && !targetDesc.configurable) {
    // 9.a. The property is read-only, so its value is fixed.
    if (IsDataDescriptor(targetDesc) && !targetDesc.writable) {
      // 9.a.i. The trap gave another value: throw a TypeError.
      if (!SameValue(trapResult, targetDesc.value)) {
        throw trapError(
          'get',
          `returned ${describe(trapResult)} for ${describe(propertyKey)}, which is fixed at ${describe(targetDesc.value)} on its target`,
        );
      }
    }
    // 9.b. The property is an accessor with no getter.
    if (IsAccessorDescriptor(targetDesc) && targetDesc.get === undefined) {
      // 9.b.i. The trap gave something other than undefined: throw a TypeError.
      if (trapResult !== undefined) {
        throw trapError(
          'get',
          `returned a value for ${describe(propertyKey)}, which can have no getter`,
        );
      }
    }
  }
  // 10. Return the trap's answer.
  return trapResult;
}

/**
 * [[Set]] of a proxy.
 * @spec 10.5.9 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-set-p-v-receiver
 */
export function proxy_set(
  obj: ProxyObject,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
): boolean {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `set` trap.
  const trap = GetMethod(handler, 'set');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_set(propertyKey, value, receiver);
  // 7. Call the trap with the target, the key, the value and the receiver.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey, value, receiver]));
  // 8. The trap gave a falsy answer, or none: report failure.
  if (!boolTrapResult) return false;
  // 9. Look at the target's own property, which the trap may have changed.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 10. The target's property is non-configurable, which limits what the trap may accept.
  if (targetDesc !== undefined && !targetDesc.configurable) {
    // 10.a. The property is read-only, so its value is fixed.
    if (IsDataDescriptor(targetDesc) && !targetDesc.writable) {
      // 10.a.i. The trap accepted another value: throw a TypeError.
      if (!SameValue(value, targetDesc.value)) {
        throw trapError(
          'set',
          `claimed to change ${describe(propertyKey)}, which is fixed on its target`,
        );
      }
    }
    // 10.b. The property is an accessor.
    if (IsAccessorDescriptor(targetDesc)) {
      // 10.b.i. The accessor has no setter: throw a TypeError.
      if (targetDesc.set === undefined) {
        throw trapError('set', `claimed to set ${describe(propertyKey)}, which can have no setter`);
      }
    }
  }
  // 11. Nothing on the target contradicts the trap: report success.
  return true;
}

/**
 * [[Delete]] of a proxy.
 * @spec 10.5.10 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-delete-p
 */
export function proxy_delete(obj: ProxyObject, propertyKey: PropertyKey): boolean {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `deleteProperty` trap.
  const trap = GetMethod(handler, 'deleteProperty');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_delete(propertyKey);
  // 7. Call the trap with the target and the key.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target, propertyKey]));
  // 8. The trap refused: report failure.
  if (!boolTrapResult) return false;
  // 9. Look at the target's own property, to see what the trap really did.
  const targetDesc = target.internal_get_own_property(propertyKey);
  // 10. The target lacks the property: report success.
  if (targetDesc === undefined) return true;
  // 11. The property is still there, and non-configurable: throw a TypeError.
  if (!targetDesc.configurable) throw hiddenPermanentError('deleteProperty', propertyKey);
  // 12. Ask whether the target is extensible.
  const extensibleTarget = IsExtensible(target);
  // 13. The property is still there, on a non-extensible target: throw a TypeError.
  if (!extensibleTarget) throw hiddenOnClosedTargetError('deleteProperty', propertyKey);
  // 14. Nothing on the target contradicts the trap: report success.
  return true;
}

/**
 * [[OwnPropertyKeys]] of a proxy.
 * @spec 10.5.11 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-ownpropertykeys
 */
export function proxy_own_property_keys(obj: ProxyObject): PropertyKey[] {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `ownKeys` trap.
  const trap = GetMethod(handler, 'ownKeys');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_own_property_keys();
  // 7. Call the trap with the target.
  const trapResultArray = Call(trap, handler, [target]);
  // 8. Read its answer as a list of Strings and Symbols.
  const trapResult = CreateListFromArrayLike(trapResultArray, 'property-key');
  const { listed, duplicate } = collectKeys(trapResult);
  // 9. The trap listed a key twice: throw a TypeError.
  if (duplicate !== undefined) throw trapError('ownKeys', `listed ${describe(duplicate)} twice`);
  // 10. Ask whether the target is extensible.
  const extensibleTarget = IsExtensible(target);
  // 11. List the target's real keys.
  const targetKeys = target.internal_own_property_keys();
  // 14. Start a list of the target's configurable keys.
  const targetConfigurableKeys: PropertyKey[] = [];
  // 15. Start a list of its non-configurable keys.
  const targetNonconfigurableKeys: PropertyKey[] = [];
  // 16. Sort the target's keys into the two lists.
  for (const key of targetKeys) {
    // 16.a. Look at the target's property.
    const propertyDesc = target.internal_get_own_property(key);
    // 16.b-16.b.i. The property is non-configurable: the trap must list it.
    if (propertyDesc !== undefined && !propertyDesc.configurable)
      targetNonconfigurableKeys.push(key);
    // 16.c.i. Count the key as configurable.
    else targetConfigurableKeys.push(key);
  }
  // 17-17.a. The target is extensible and has no non-configurable key: accept any list.
  if (extensibleTarget && targetNonconfigurableKeys.length === 0) return trapResult;
  // 18. Start ticking off the keys that the trap listed.
  const uncheckedResultKeys = listed;
  // 19. Go through the target's non-configurable keys.
  for (const key of targetNonconfigurableKeys) {
    // 19.a. The trap left this key out: throw a TypeError.
    if (!uncheckedResultKeys.has(key))
      throw trapError('ownKeys', `left out the non-configurable key ${describe(key)}`);
    // 19.b. Tick the key off.
    uncheckedResultKeys.delete(key);
  }
  // 20. The target is extensible, so the trap may hide or invent other keys: accept the list.
  if (extensibleTarget) return trapResult;
  // 21. The target is not extensible: go through its other keys too.
  for (const key of targetConfigurableKeys) {
    // 21.a. The trap left this key out: throw a TypeError.
    if (!uncheckedResultKeys.has(key))
      throw trapError('ownKeys', `left out ${describe(key)}, a key of its non-extensible target`);
    // 21.b. Tick the key off.
    uncheckedResultKeys.delete(key);
  }
  // 22. The trap listed a key that the target lacks: throw a TypeError.
  if (uncheckedResultKeys.size > 0) {
    const [key] = uncheckedResultKeys;
    throw trapError('ownKeys', `listed ${describe(key)}, which its non-extensible target lacks`);
  }
  // 23. Return the target's keys, in the trap's order.
  return trapResult;
}

/** Puts keys in a set, stopping at the first that is there already. */
function collectKeys(keys: readonly PropertyKey[]): {
  listed: KeySet<PropertyKey>;
  duplicate?: PropertyKey;
} {
  const listed = new KeySet<PropertyKey>();
  for (const key of keys) {
    if (listed.has(key)) return { listed, duplicate: key };
    chargeForKey(key);
    chargeBytes(Size.Entry);
    listed.add(key);
  }
  return { listed };
}

function hiddenPermanentError(trapName: string, key: PropertyKey): ThrowCompletion {
  return trapError(trapName, `reported the non-configurable property ${describe(key)} as absent`);
}

function hiddenOnClosedTargetError(trapName: string, key: PropertyKey): ThrowCompletion {
  return trapError(
    trapName,
    `reported ${describe(key)} as absent, but its non-extensible target has it`,
  );
}

function unbackedError(trapName: string, key: PropertyKey, attribute: string): ThrowCompletion {
  return trapError(
    trapName,
    `reported ${describe(key)} as ${attribute}, but on its target it is not`,
  );
}

/** For a proxy's trap whose answer breaks the rules. */
export function trapError(trapName: string, fault: string): ThrowCompletion {
  return typeError(`The proxy's '${trapName}' trap ${fault}`);
}
