import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import { DurationKind, DurationSign } from '../../../../abstract-ops/temporal/index.ts';

/**
 * The years field, not a total.
 * @spec 7.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.years
 */
export function get_Duration_prototype_years(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the years, negative if the duration is.
  return duration.data.years;
}

/**
 * The months field, not a total.
 * @spec 7.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.months
 */
export function get_Duration_prototype_months(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the months, which may be 12 or more.
  return duration.data.months;
}

/**
 * The weeks field, not a total.
 * @spec 7.3.5 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.weeks
 */
export function get_Duration_prototype_weeks(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the weeks.
  return duration.data.weeks;
}

/**
 * The days field, not a total.
 * @spec 7.3.6 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.days
 */
export function get_Duration_prototype_days(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the days, not counting weeks or hours.
  return duration.data.days;
}

/**
 * The hours field, not a total.
 * @spec 7.3.7 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.hours
 */
export function get_Duration_prototype_hours(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the hours, which may be 24 or more.
  return duration.data.hours;
}

/**
 * The minutes field, not a total.
 * @spec 7.3.8 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.minutes
 */
export function get_Duration_prototype_minutes(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the minutes, which may be 60 or more.
  return duration.data.minutes;
}

/**
 * The seconds field, not a total.
 * @spec 7.3.9 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.seconds
 */
export function get_Duration_prototype_seconds(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the whole seconds.
  return duration.data.seconds;
}

/**
 * The milliseconds field, not a total.
 * @spec 7.3.10 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.milliseconds
 */
export function get_Duration_prototype_milliseconds(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the field, which may be beyond the safe integers.
  return duration.data.milliseconds;
}

/**
 * The microseconds field, not a total.
 * @spec 7.3.11 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.microseconds
 */
export function get_Duration_prototype_microseconds(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the field, which may be beyond the safe integers.
  return duration.data.microseconds;
}

/**
 * The nanoseconds field, not a total.
 * @spec 7.3.12 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.nanoseconds
 */
export function get_Duration_prototype_nanoseconds(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the field, which may be beyond the safe integers.
  return duration.data.nanoseconds;
}

/**
 * The direction: -1, 0 or 1.
 * @spec 7.3.13 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.sign
 */
export function get_Duration_prototype_sign(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return the duration's sign: -1, 0 or 1.
  return DurationSign(duration);
}

/**
 * Whether every field is zero.
 * @spec 7.3.14 https://tc39.es/proposal-temporal/#sec-get-temporal.duration.prototype.blank
 */
export function get_Duration_prototype_blank(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Every field is zero: return true.
  if (DurationSign(duration) === 0) return true;
  // 4. Answer false: some field is not zero.
  return false;
}
