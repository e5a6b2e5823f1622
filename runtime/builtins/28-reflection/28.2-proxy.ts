import {
  type Arguments,
  builtinConstructor,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  type JSObject,
  method,
  OrdinaryObjectCreate,
  ProxyCreate,
  type ProxyObject,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';

export const proxyConstructor = builtinConstructor({
  name: 'Proxy',
  length: 2,
  steps: ProxyConstructor,
  properties: () => [method('revocable', 2, Proxy_revocable)],
});

/**
 * Makes a proxy that lasts.
 * @spec 28.2.1.1 https://tc39.es/ecma262/#sec-proxy-target-handler
 */
function ProxyConstructor([target, handler]: Arguments, newTarget: JSObject | undefined): JSObject {
  // 1. Called as a function.
  if (newTarget === undefined) throw typeError("Proxy must be called with 'new'");
  // 2. A proxy has no prototype of its own, so `new.target` is not used.
  return ProxyCreate(target, handler);
}

/**
 * Makes a proxy, and a function that switches it off.
 * @spec 28.2.2.1 https://tc39.es/ecma262/#sec-proxy.revocable
 */
function Proxy_revocable(_thisValue: Value, target: Value, handler: Value): JSObject {
  // 1. No different from any other.
  let revocableProxy: ProxyObject | null = ProxyCreate(target, handler);
  // 2. The variable stands in for the function's internal slot.
  const revokerClosure = (): undefined => {
    // 2.a-2.c. A second call does nothing.
    if (revocableProxy === null) return;
    // 2.d-2.h. Let go of everything, so that it can be collected.
    revocableProxy.data.target = null;
    revocableProxy.data.handler = null;
    revocableProxy = null;
  };
  // 3-4. It ignores `this`, so it can be handed on alone.
  const revoker = CreateBuiltinFunction(revokerClosure, 0, '');
  // 5-7. A plain pair.
  const result = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CreateDataPropertyOrThrow(result, 'proxy', revocableProxy);
  CreateDataPropertyOrThrow(result, 'revoke', revoker);
  // 8. The only way to reach the revoker.
  return result;
}
