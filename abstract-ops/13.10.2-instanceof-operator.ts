import { isObject, type Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { ToBoolean } from './7.1-type-conversion.ts';
import { IsCallable } from './7.2-testing-and-comparison.ts';
import { Call, GetMethod, OrdinaryHasInstance } from './7.3-operations-on-objects.ts';
import { currentRealm } from './9.4-execution-contexts.ts';
import { agent } from './9.6-agents.ts';
import { BoundFunctionKind } from './10.4.1-bound-function-exotic-objects.ts';
import { unfitValueError } from './culprits.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
import { hasKind } from './object-kind.ts';
import { peekInherits } from './storage/bulk-shortcuts.ts';
import { peekProperty } from './storage/shortcuts.ts';

/**
 * The `instanceof` operator.
 * @spec 13.10.2 https://tc39.es/ecma262/#sec-instanceofoperator
 */
export function InstanceofOperator(value: Value, target: Value): boolean {
  // 1. The right side is not an object: throw a TypeError.
  if (!isObject(target)) throw unfitValueError(agent.running!, target, 'an object');
  // 2. Look for its Symbol.hasInstance method, which nearly every function inherits.
  const instOfHandler = GetMethod(target, Symbols.hasInstance);
  // Fast path: the inherited one cannot be replaced, and need not be called if nothing could see the call.
  const isInstance = peekHasInstance(instOfHandler, target, value);
  if (isInstance !== undefined) return isInstance;
  // 3-3.a. There is such a method: call it, and take its answer as a Boolean.
  if (instOfHandler !== undefined) return ToBoolean(Call(instOfHandler, target, [value]));
  // 4. The right side has no such method, and is not a function: throw a TypeError.
  if (!IsCallable(target))
    throw typeError(`The right side of instanceof must be callable, but is ${describe(target)}`);
  // 5. Search the value's prototype chain for the function's `prototype`.
  return OrdinaryHasInstance(target, value);
}

/** What the inherited Symbol.hasInstance would answer, if it would neither throw nor run guest code. */
function peekHasInstance(handler: Value, target: JSObject, value: Value): boolean | undefined {
  const inherited = peekProperty(currentRealm().functionPrototype, Symbols.hasInstance);
  if (handler === undefined || handler !== inherited) return undefined;
  if (!IsCallable(target) || hasKind(target, BoundFunctionKind)) return undefined;
  if (!isObject(value)) return false;
  const prototype = peekProperty(target, 'prototype');
  return isObject(prototype) ? peekInherits(value, prototype) : undefined;
}
