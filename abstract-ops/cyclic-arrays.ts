// Turning arrays that contain themselves into text.
import type { JSObject } from './6.1.7-object-type.ts';
import { currentRealm } from './9.4-execution-contexts.ts';
import { chargeSteps } from './9.6-agents.ts';

/** The arrays that a realm is in the middle of turning into text, outermost first. */
function createJoinStack(): JSObject[] {
  return [];
}

/**
 * The spec would recurse without end on an array that contains itself. Browsers agree on the empty
 * string for the inner occurrence, and programs rely on it.
 */
export function unlessCyclic(array: JSObject, steps: () => string): string {
  const stack = currentRealm().local(createJoinStack);
  chargeSteps(stack.length >>> 4);
  if (stack.includes(array)) return '';
  stack.push(array);
  try {
    return steps();
  } finally {
    stack.pop();
  }
}
