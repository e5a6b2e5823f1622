import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import { PlainTimeKind } from '../../../../abstract-ops/temporal/index.ts';

/**
 * The hour of the day.
 * @spec 4.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.plaintime.prototype.hour
 */
export function get_PlainTime_prototype_hour(plainTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Return the hour, from 0 to 23.
  return plainTime.data.time.hour;
}

/**
 * The minute of the hour.
 * @spec 4.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.plaintime.prototype.minute
 */
export function get_PlainTime_prototype_minute(plainTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Return the minute, from 0 to 59.
  return plainTime.data.time.minute;
}

/**
 * The second of the minute.
 * @spec 4.3.5 https://tc39.es/proposal-temporal/#sec-get-temporal.plaintime.prototype.second
 */
export function get_PlainTime_prototype_second(plainTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Never 60: there are no leap seconds.
  return plainTime.data.time.second;
}

/**
 * The first three digits of the fraction of a second.
 * @spec 4.3.6 https://tc39.es/proposal-temporal/#sec-get-temporal.plaintime.prototype.millisecond
 */
export function get_PlainTime_prototype_millisecond(plainTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Return the millisecond, from 0 to 999.
  return plainTime.data.time.millisecond;
}

/**
 * The middle three digits of the fraction of a second.
 * @spec 4.3.7 https://tc39.es/proposal-temporal/#sec-get-temporal.plaintime.prototype.microsecond
 */
export function get_PlainTime_prototype_microsecond(plainTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Return the microsecond, from 0 to 999.
  return plainTime.data.time.microsecond;
}

/**
 * The last three digits of the fraction of a second.
 * @spec 4.3.8 https://tc39.es/proposal-temporal/#sec-get-temporal.plaintime.prototype.nanosecond
 */
export function get_PlainTime_prototype_nanosecond(plainTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Return the nanosecond, from 0 to 999.
  return plainTime.data.time.nanosecond;
}
