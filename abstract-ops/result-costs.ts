// What a built-in's result is charged. Every call of a built-in ends here, so one that makes a
// string need not remember to pay for it. It is the built-ins that make none that must say so.
import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { agent, chargeBytes } from './9.6-agents.ts';
import type { BuiltinFunction } from './10.3-built-in-function-objects.ts';
import { Size } from './sizes.ts';
import { chargeForNewString } from './string-costs.ts';

/** What a result costs, for the built-ins that do not write theirs out anew. */
const fixedCosts = new WeakMap<object, number>();

/** Marks the steps of a built-in whose result exists already, or is made by `joinStrings` alone. */
export function passingOn<Marked extends object>(steps: Marked): Marked {
  fixedCosts.set(steps, 0);
  return steps;
}

/** Marks the steps of a built-in whose result is part of another string, which the host does not copy. */
export function slicing<Marked extends object>(steps: Marked): Marked {
  fixedCosts.set(steps, Size.String);
  return steps;
}

/** Pays what a built-in has left unpaid of its result, and returns the result. */
export function chargeForResult(func: JSObject, result: Value): Value {
  if (agent.meter !== null) chargeForPrimitive(func as BuiltinFunction, result);
  return result;
}

function chargeForPrimitive(func: BuiltinFunction, result: Value): void {
  // The host keeps one copy of each single character.
  const takesMemory =
    typeof result === 'string'
      ? result.length > 1
      : typeof result === 'bigint' || typeof result === 'symbol';
  if (!takesMemory) return;
  const fixedCost = fixedCosts.get(func.data.behaviour);
  if (fixedCost !== undefined) chargeBytes(fixedCost);
  else if (typeof result === 'string') chargeForNewString(result);
  // The words of a long BigInt were paid for before they were worked out.
  else chargeBytes(Size.String);
}
