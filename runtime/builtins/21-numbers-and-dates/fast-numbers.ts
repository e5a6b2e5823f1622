// Shortcuts for built-ins that were handed numbers, and so have nothing to convert.
import { agent, type Arguments, type Value } from '../../../abstract-ops/index.ts';

/** `parseInt` of a number in decimal, which programs use to drop a fraction. */
export function peekParsedInteger(value: Value, radix: Value): number | undefined {
  if (!agent.fastPaths || typeof value !== 'number') return undefined;
  if (radix !== undefined && radix !== 10) return undefined;
  const magnitude = Math.abs(value);
  return magnitude >= 1e-6 && magnitude < 1e21 ? Math.trunc(value) : undefined;
}

/** Whether the arguments are two numbers, as they nearly always are for `Math.max` and `Math.min`. */
export function isPairOfNumbers(args: Arguments): args is readonly [number, number] {
  return (
    agent.fastPaths &&
    args.length === 2 &&
    typeof args[0] === 'number' &&
    typeof args[1] === 'number'
  );
}
