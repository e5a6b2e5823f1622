import {
  type Arguments,
  builtinConstructor,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  holding,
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
  // 1. Calling Proxy without `new` is a TypeError.
  if (newTarget === undefined) throw typeError("Proxy must be called with 'new'");
  // 2. Make the proxy. It has no prototype of its own, so `new.target` is not used.
  return ProxyCreate(target, handler);
}

/**
 * Makes a proxy, and a function that switches it off.
 * @spec 28.2.2.1 https://tc39.es/ecma262/#sec-proxy.revocable
 */
function Proxy_revocable(_thisValue: Value, target: Value, handler: Value): JSObject {
  // 1. Make a proxy in the usual way.
  const proxy = ProxyCreate(target, handler);
  const slots: { revocableProxy: ProxyObject | null } = { revocableProxy: null };
  // 2. Define what revoking does.
  const revokerClosure = (): undefined => {
    // 2.a-2.b. Take the proxy that this function revokes.
    const { revocableProxy } = slots;
    // 2.c. It has been revoked already: do nothing.
    if (revocableProxy === null) return undefined;
    // 2.d. Forget the proxy, so that it can be collected.
    slots.revocableProxy = null;
    // 2.f. Cut the proxy off from its target.
    revocableProxy.data.target = null;
    // 2.g. Cut it off from its handler, so that any further use throws.
    revocableProxy.data.handler = null;
    // 2.h. Return undefined.
    return undefined;
  };
  // 3. Make the `revoke` function. It ignores `this`, so it can be handed on alone.
  const revoker = CreateBuiltinFunction(holding(revokerClosure, slots), 0, '');
  // 4. Tell the function which proxy it revokes.
  slots.revocableProxy = proxy;
  // 5. Make a plain object for the result.
  const result = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 6. Store the proxy as its `proxy` property.
  CreateDataPropertyOrThrow(result, 'proxy', proxy);
  // 7. Store the function as its `revoke` property.
  CreateDataPropertyOrThrow(result, 'revoke', revoker);
  // 8. Return the pair.
  return result;
}
