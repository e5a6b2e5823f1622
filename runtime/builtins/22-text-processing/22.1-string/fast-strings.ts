import {
  agent,
  allocateArray,
  chargeBytes,
  chargeSteps,
  type JSObject,
  Size,
} from '../../../../abstract-ops/index.ts';

const MAX_UNWATCHED_WORK = 2 ** 18;

/** `split` with a plain separator, done by the host. */
export function splitOnText(
  string: string,
  separator: string,
  limit: number,
): JSObject | undefined {
  if (!agent.fastPaths) return undefined;
  // The host can neither be interrupted nor asked how many pieces it will make.
  if (agent.meter !== null && string.length * (separator.length + 1) > MAX_UNWATCHED_WORK)
    return undefined;
  chargeSteps(string.length >>> 4);
  const pieces = string.split(separator, limit);
  chargeSteps(pieces.length);
  chargeBytes(Size.String * pieces.length);
  return allocateArray(pieces);
}
