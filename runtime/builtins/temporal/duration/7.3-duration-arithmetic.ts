import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import {
  AddDurations,
  CreateNegatedTemporalDuration,
  CreateTemporalDuration,
  DurationKind,
  mapDuration,
  ToTemporalPartialDurationRecord,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * A copy with some fields replaced.
 * @spec 7.3.15 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.with
 */
export function Duration_prototype_with(duration: Value, temporalDurationLike: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Read the fields to change, of which there must be at least one.
  const partial = ToTemporalPartialDurationRecord(temporalDurationLike);
  let years: number;
  // 4-4.a. The argument has `years`: use that.
  if (partial.years !== undefined) {
    years = partial.years;
  } else {
    // 5.a. Keep the receiver's years.
    years = duration.data.years;
  }
  let months: number;
  // 6-6.a. The argument has `months`: use that.
  if (partial.months !== undefined) {
    months = partial.months;
  } else {
    // 7.a. Keep the receiver's months.
    months = duration.data.months;
  }
  let weeks: number;
  // 8-8.a. The argument has `weeks`: use that.
  if (partial.weeks !== undefined) {
    weeks = partial.weeks;
  } else {
    // 9.a. Keep the receiver's weeks.
    weeks = duration.data.weeks;
  }
  let days: number;
  // 10-10.a. The argument has `days`: use that.
  if (partial.days !== undefined) {
    days = partial.days;
  } else {
    // 11.a. Keep the receiver's days.
    days = duration.data.days;
  }
  let hours: number;
  // 12-12.a. The argument has `hours`: use that.
  if (partial.hours !== undefined) {
    hours = partial.hours;
  } else {
    // 13.a. Keep the receiver's hours.
    hours = duration.data.hours;
  }
  let minutes: number;
  // 14-14.a. The argument has `minutes`: use that.
  if (partial.minutes !== undefined) {
    minutes = partial.minutes;
  } else {
    // 15.a. Keep the receiver's minutes.
    minutes = duration.data.minutes;
  }
  let seconds: number;
  // 16-16.a. The argument has `seconds`: use that.
  if (partial.seconds !== undefined) {
    seconds = partial.seconds;
  } else {
    // 17.a. Keep the receiver's seconds.
    seconds = duration.data.seconds;
  }
  let milliseconds: number;
  // 18-18.a. The argument has `milliseconds`: use that.
  if (partial.milliseconds !== undefined) {
    milliseconds = partial.milliseconds;
  } else {
    // 19.a. Keep the receiver's milliseconds.
    milliseconds = duration.data.milliseconds;
  }
  let microseconds: number;
  // 20-20.a. The argument has `microseconds`: use that.
  if (partial.microseconds !== undefined) {
    microseconds = partial.microseconds;
  } else {
    // 21.a. Keep the receiver's microseconds.
    microseconds = duration.data.microseconds;
  }
  let nanoseconds: number;
  // 22-22.a. The argument has `nanoseconds`: use that.
  if (partial.nanoseconds !== undefined) {
    nanoseconds = partial.nanoseconds;
  } else {
    // 23.a. Keep the receiver's nanoseconds.
    nanoseconds = duration.data.nanoseconds;
  }
  // 24. Make the new Duration, which is a RangeError if its fields disagree in sign.
  return CreateTemporalDuration(
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds,
    milliseconds,
    microseconds,
    nanoseconds,
  );
}

/**
 * The same length in the other direction.
 * @spec 7.3.16 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.negated
 */
export function Duration_prototype_negated(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return a Duration with every field negated. A zero stays positive.
  return CreateNegatedTemporalDuration(duration);
}

/**
 * The same length, forwards.
 * @spec 7.3.17 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.abs
 */
export function Duration_prototype_abs(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Return a new Duration with every field made positive.
  return mapDuration(duration, Math.abs);
}

/**
 * The sum of two durations.
 * @spec 7.3.18 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.add
 */
export function Duration_prototype_add(duration: Value, other: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Add the durations, which may have no years, months or weeks.
  return AddDurations('add', duration, other);
}

/**
 * The difference of two durations.
 * @spec 7.3.19 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.subtract
 */
export function Duration_prototype_subtract(duration: Value, other: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Add the durations, which may have no years, months or weeks.
  return AddDurations('subtract', duration, other);
}
