import { isObject, type Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import { ToBoolean } from './7.1-type-conversion.ts';
import { IsCallable } from './7.2-testing-and-comparison.ts';
import { Call, GetMethod, OrdinaryHasInstance } from './7.3-operations-on-objects.ts';
import { currentRealm } from './9.4-execution-contexts.ts';
import { agent } from './9.6-agents.ts';
import { unfitValueError } from './culprits.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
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
  // Fast path: the inherited one, which cannot be replaced, does nothing but this.
  if (
    instOfHandler !== undefined &&
    instOfHandler === peekProperty(currentRealm().functionPrototype, Symbols.hasInstance)
  ) {
    return OrdinaryHasInstance(target, value);
  }
  // 3-3.a. There is such a method: call it, and take its answer as a Boolean.
  if (instOfHandler !== undefined) return ToBoolean(Call(instOfHandler, target, [value]));
  // 4. The right side has no such method, and is not a function: throw a TypeError.
  if (!IsCallable(target))
    throw typeError(`The right side of instanceof must be callable, but is ${describe(target)}`);
  // 5. Search the value's prototype chain for the function's `prototype`.
  return OrdinaryHasInstance(target, value);
}
