import {
  chargeForReading,
  chargeSteps,
  incompatibleReceiverError,
  isNullish,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';

/**
 * How nearly every string method begins: RequireObjectCoercible, then ToString, of its `this`.
 * A primitive string, the usual receiver, passes through both unchanged.
 */
export function receiverAsString(thisValue: Value): string {
  if (typeof thisValue === 'string') {
    chargeForReading(thisValue);
    return thisValue;
  }
  requireReceiver(thisValue);
  return ToString(thisValue);
}

/** RequireObjectCoercible, with a message that names the method. */
export function requireReceiver(thisValue: Value): void {
  if (isNullish(thisValue)) throw incompatibleReceiverError(thisValue, 'String');
}

/** Counts the work of a method that goes through a whole string at the host's speed. */
export function chargeCodeUnits(string: string): void {
  chargeSteps(string.length >>> 4);
}
