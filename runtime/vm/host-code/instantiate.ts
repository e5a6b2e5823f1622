// The one place where text becomes host code. That text is always our own: guest names and strings
// reach it only as values, by their place in a table.
import { agent } from '../../../abstract-ops/index.ts';

/** A Content Security Policy reports each attempt, so there is only ever one that fails. */
let isForbidden = false;

/** Whether the surrounding agent's tier makes host code, and the host has not refused any. */
export function hostCodeIsAllowed(): boolean {
  const { tier } = agent.record;
  return !isForbidden && (tier === 'auto' || tier === 'compiled');
}

/**
 * Runs the text as the body of a function, and gives what it returns.
 * @returns `undefined` if the host forbids this, or has too little stack left to parse the text.
 */
export function instantiate<Result>(
  parameters: string[],
  text: string,
  values: unknown[],
): Result | undefined {
  if (isForbidden) return undefined;
  agent.record.hooks.showHostCode?.(text);
  try {
    // eslint-disable-next-line no-new-func -- This is what the host-code tier is.
    return new Function(...parameters, `'use strict';\n${text}`)(...values) as Result;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    if (!(error instanceof RangeError)) isForbidden = true;
    return undefined;
  }
}
