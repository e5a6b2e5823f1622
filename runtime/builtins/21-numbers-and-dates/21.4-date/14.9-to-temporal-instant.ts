import {
  DateKind,
  rangeError,
  RequireInternalSlot,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CreateTemporalInstant, type Instant } from '../../../../abstract-ops/temporal/index.ts';

/**
 * The way from a Date to Temporal.
 * @spec 14.9.1 https://tc39.es/proposal-temporal/#sec-date.prototype.totemporalinstant
 */
export function Date_prototype_toTemporalInstant(dateObject: Value): Instant {
  // 1-2. Throw a TypeError unless `this` is a real Date.
  RequireInternalSlot(dateObject, DateKind);
  // 3. Take the Date's time value, which is a whole number of milliseconds or NaN.
  const t = dateObject.data.dateValue;
  // 4. NaN is the only time value that has no BigInt.
  if (Number.isNaN(t)) throw rangeError('An invalid date has no Temporal.Instant');
  const ns = BigInt(t) * 1_000_000n;
  // 5. Return an Instant for that time, which is always in range.
  return CreateTemporalInstant(ns);
}
