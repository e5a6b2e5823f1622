import {
  chargeSteps,
  incompatibleReceiverError,
  isNullish,
  type Value,
} from '../../../../abstract-ops/index.ts';

/** RequireObjectCoercible, with a message that names the method. */
export function requireReceiver(thisValue: Value): void {
  if (isNullish(thisValue)) throw incompatibleReceiverError(thisValue, 'String');
}

/** Counts the work of a method that goes through a whole string at the host's speed. */
export function chargeCodeUnits(string: string): void {
  chargeSteps(string.length >>> 4);
}
