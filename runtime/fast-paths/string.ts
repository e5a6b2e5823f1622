import { agent, allocateArray, chargeSteps, type JSObject } from '../../abstract-ops/index.ts';

/** `split` with a plain separator, done by the host. */
export function splitOnText(
  string: string,
  separator: string,
  limit: number,
): JSObject | undefined {
  if (!agent.fastPaths) return undefined;
  chargeSteps(string.length >>> 4);
  const pieces = string.split(separator, limit);
  chargeSteps(pieces.length);
  return allocateArray(pieces);
}
