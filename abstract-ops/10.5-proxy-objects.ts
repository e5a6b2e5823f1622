// Each internal method has the same three parts: find the trap, run it, and check that its answer
// does not contradict what the target has promised never to change.
import { type Arguments, isObject, type Value } from './6.1-language-types.ts';
import type { FunctionSlots, JSObject } from './6.1.7-object-type.ts';
import { ToBoolean } from './7.1-type-conversion.ts';
import { IsCallable, IsConstructor, IsExtensible } from './7.2-testing-and-comparison.ts';
import {
  Call,
  Construct,
  CreateArrayFromList,
  GetMethod,
  MakeBasicObject,
} from './7.3-operations-on-objects.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
import { type InternalMethods, ObjectKind } from './object-kind.ts';
import {
  proxy_define_own_property,
  proxy_delete,
  proxy_get,
  proxy_get_own_property,
  proxy_has_property,
  proxy_own_property_keys,
  proxy_set,
  trapError,
} from './10.5-proxy-property-methods.ts';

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
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `getPrototypeOf` trap.
  const trap = GetMethod(handler, 'getPrototypeOf');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_get_prototype_of();
  // 7. Call the trap with the target.
  const handlerProto = Call(trap, handler, [target]);
  // 8. The trap's answer is neither an object nor null: throw a TypeError.
  if (!isObject(handlerProto) && handlerProto !== null) {
    throw trapError('getPrototypeOf', `returned ${describe(handlerProto)}, not an object or null`);
  }
  // 9. Ask whether the target is extensible.
  const extensibleTarget = IsExtensible(target);
  // 10. The target is extensible, so its prototype could change: accept any answer.
  if (extensibleTarget) return handlerProto;
  // 11. Get the target's real prototype.
  const targetProto = target.internal_get_prototype_of();
  // 12. The trap named another prototype: throw a TypeError.
  if (handlerProto !== targetProto) {
    throw trapError('getPrototypeOf', 'did not return the prototype of its non-extensible target');
  }
  // 13. Return the prototype, on which trap and target agree.
  return handlerProto;
}

/**
 * [[SetPrototypeOf]] of a proxy.
 * @spec 10.5.2 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-setprototypeof-v
 */
function proxy_set_prototype_of(obj: ProxyObject, proto: JSObject | null): boolean {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `setPrototypeOf` trap.
  const trap = GetMethod(handler, 'setPrototypeOf');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_set_prototype_of(proto);
  // 7. Call the trap with the target and the new prototype.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target, proto]));
  // 8. The trap refused: report failure.
  if (!boolTrapResult) return false;
  // 9. Ask whether the target is extensible.
  const extensibleTarget = IsExtensible(target);
  // 10. The target is extensible: believe the trap.
  if (extensibleTarget) return true;
  // 11. Get the target's real prototype, which can no longer change.
  const targetProto = target.internal_get_prototype_of();
  // 12. The trap claimed to set another prototype: throw a TypeError.
  if (proto !== targetProto) {
    throw trapError('setPrototypeOf', 'claimed to change the prototype of a non-extensible target');
  }
  // 13. The target has that prototype: report success.
  return true;
}

/**
 * [[IsExtensible]] of a proxy.
 * @spec 10.5.3 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-isextensible
 */
function proxy_is_extensible(obj: ProxyObject): boolean {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `isExtensible` trap.
  const trap = GetMethod(handler, 'isExtensible');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return IsExtensible(target);
  // 7. Call the trap with the target.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target]));
  // 8. Ask the target itself whether it is extensible.
  const targetResult = IsExtensible(target);
  // 9. The trap disagrees with the target: throw a TypeError.
  if (boolTrapResult !== targetResult) {
    throw trapError('isExtensible', `returned ${boolTrapResult}, which is not so of its target`);
  }
  // 10. Return the answer, on which trap and target agree.
  return boolTrapResult;
}

/**
 * [[PreventExtensions]] of a proxy.
 * @spec 10.5.4 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-preventextensions
 */
function proxy_prevent_extensions(obj: ProxyObject): boolean {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `preventExtensions` trap.
  const trap = GetMethod(handler, 'preventExtensions');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return target.internal_prevent_extensions();
  // 7. Call the trap with the target.
  const boolTrapResult = ToBoolean(Call(trap, handler, [target]));
  // 8. The trap reported success: check it.
  if (boolTrapResult) {
    // 8.a. Ask whether the target is extensible.
    const extensibleTarget = IsExtensible(target);
    // 8.b. The target is still extensible: throw a TypeError.
    if (extensibleTarget)
      throw trapError('preventExtensions', 'returned true, but its target is still extensible');
  }
  // 9. Return the trap's answer.
  return boolTrapResult;
}

/**
 * [[Call]] of a proxy for a function.
 * @spec 10.5.12 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-call-thisargument-argumentslist
 */
function proxy_call(obj: ProxyObject, thisArg: Value, argList: Arguments): Value {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 3. Take the proxy's handler.
  const { handler } = slots;
  // 5. Look for the handler's `apply` trap.
  const trap = GetMethod(handler, 'apply');
  // 6-6.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return Call(target, thisArg, argList);
  // 7. Copy the arguments into an array.
  const argArray = CreateArrayFromList(argList.slice());
  // 8. Call the trap with the target, `this` and that array, and return whatever it gives.
  return Call(trap, handler, [target, thisArg, argArray]);
}

/**
 * [[Construct]] of a proxy for a constructor.
 * @spec 10.5.13 https://tc39.es/ecma262/#sec-proxy-object-internal-methods-and-internal-slots-construct-argumentslist-newtarget
 */
function proxy_construct(obj: ProxyObject, argList: Arguments, newTarget: JSObject): JSObject {
  // 1. Throw a TypeError if the proxy has been revoked.
  const slots = ValidateNonRevokedProxy(obj);
  // 2. Take the proxy's target.
  const { target } = slots;
  // 4. Take the proxy's handler.
  const { handler } = slots;
  // 6. Look for the handler's `construct` trap.
  const trap = GetMethod(handler, 'construct');
  // 7-7.a. There is no trap: pass the operation on to the target.
  if (trap === undefined) return Construct(target, argList, newTarget);
  // 8. Copy the arguments into an array.
  const argArray = CreateArrayFromList(argList.slice());
  // 9. Call the trap with the target, that array and `new.target`.
  const newObj = Call(trap, handler, [target, argArray, newTarget]);
  // 10. The trap's answer is a primitive, which is a TypeError.
  if (!isObject(newObj))
    throw trapError('construct', `returned ${describe(newObj)}, not an object`);
  // 11. Return the trap's object as the result of `new`.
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
  // 1. The proxy has been revoked: throw a TypeError.
  if (target === null || handler === null)
    throw typeError('Cannot use a proxy that has been revoked');
  // 3. The proxy is still usable.
  return { target, handler };
}

/**
 * Makes a proxy.
 * @spec 10.5.15 https://tc39.es/ecma262/#sec-proxycreate
 */
export function ProxyCreate(target: Value, handler: Value): ProxyObject {
  // 1. The target is a primitive, which is a TypeError.
  if (!isObject(target))
    throw typeError(`A proxy's target must be an object, but got ${describe(target)}`);
  // 2. The handler is a primitive, which is a TypeError.
  if (!isObject(handler))
    throw typeError(`A proxy's handler must be an object, but got ${describe(handler)}`);
  // 3-4. Prepare a proxy's slots and internal methods.
  const slots = {
    isConstructor: false,
    target: null as JSObject | null,
    handler: null as JSObject | null,
  };
  let kind = ProxyKind;
  // 5. The target is a function, so the proxy is one too, even after it is revoked.
  if (IsCallable(target)) {
    // 5.a. Let the proxy be called.
    kind = CallableProxyKind;
    // 5.b-5.b.i. The target is a constructor: let the proxy be used with `new`.
    if (IsConstructor(target)) slots.isConstructor = true;
  }
  // 6. Store the target.
  slots.target = target;
  // 7. Store the handler, whose traps are not looked at yet.
  slots.handler = handler;
  // 8. Return the proxy.
  return MakeBasicObject(kind, slots);
}
