// Reading, checking and making Temporal.Duration objects.
import {
  describe,
  Get,
  hasKind,
  intrinsic,
  type JSObject,
  OrdinaryCreateFromConstructor,
  rangeError,
  type ThrowCompletion,
  typeError,
  type Value,
} from '../index.ts';
import {
  type DateDuration,
  type Duration,
  type DurationFields,
  DurationKind,
  exceedsMaxTimeDuration,
  type InternalDuration,
  nsPerDay,
  ParseTemporalDurationString,
  type Sign,
  type TemporalUnit,
  TimeDurationFromComponents,
  TimeDurationSign,
  ToIntegerIfIntegral,
} from './index.ts';

/** From the largest to the smallest, as the constructor takes them. */
export const DURATION_FIELDS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
] as const;

export type PartialDuration = { -readonly [Field in keyof DurationFields]?: number };

/** CreateTemporalDuration for fields that are in a record. Those that it lacks are zero. */
export function durationFromFields(fields: PartialDuration, newTarget?: JSObject): Duration {
  return CreateTemporalDuration(
    fields.years ?? 0,
    fields.months ?? 0,
    fields.weeks ?? 0,
    fields.days ?? 0,
    fields.hours ?? 0,
    fields.minutes ?? 0,
    fields.seconds ?? 0,
    fields.milliseconds ?? 0,
    fields.microseconds ?? 0,
    fields.nanoseconds ?? 0,
    newTarget,
  );
}

/** A new duration with `change` applied to every field. */
export function mapDuration(duration: Duration, change: (value: number) => number): Duration {
  const fields: PartialDuration = {};
  for (const field of DURATION_FIELDS) fields[field] = change(duration.data[field]);
  return durationFromFields(fields);
}

/** Says why IsValidDuration refused these fields. */
export function invalidDurationError(fields: PartialDuration): ThrowCompletion {
  const entries = Object.entries(fields).filter(([, value]) => value !== 0);
  const isMixed = entries.some(([, value]) => value < 0) && entries.some(([, value]) => value > 0);
  const rule = isMixed
    ? 'The fields of a duration must all have the same sign'
    : 'A duration must be under 2^32 years, months and weeks, and the rest under 2^53 seconds';
  const list = entries.map(([field, value]) => `${field}: ${value}`).join(', ');
  return rangeError(`${rule}, but got { ${list} }`);
}

/**
 * Converts a duration, a string or a property bag. It takes the place of ECMA-402's ToDurationRecord.
 * @spec 7.5.12 https://tc39.es/proposal-temporal/#sec-temporal-totemporalduration
 * @spec 13.5.3 https://tc39.es/ecma402/#sec-todurationrecord
 */
export function ToTemporalDuration(item: Value): Duration {
  // 1. The item is a Duration already.
  if (hasKind(item, DurationKind)) {
    // 1.a. Return a new Duration with the same fields.
    return durationFromFields(item.data);
  }
  // 2. The item is not an object: it must be a duration string.
  if (typeof item !== 'object' || item === null) {
    // 2.a. Only an object or a string will do: anything else is a TypeError.
    if (typeof item !== 'string') {
      throw typeError(`A duration must be an object or a string, but got ${describe(item)}`);
    }
    // 2.b. Parse the string as a duration, such as "P1DT12H".
    return ParseTemporalDurationString(item);
  }
  // 3. Start with every field at zero.
  const result = {
    years: 0,
    months: 0,
    weeks: 0,
    days: 0,
    hours: 0,
    minutes: 0,
    seconds: 0,
    milliseconds: 0,
    microseconds: 0,
    nanoseconds: 0,
  };
  // 4. Read the fields of the object. At least one must be there.
  const partial = ToTemporalPartialDurationRecord(item);
  // 5. The years are given: use them.
  if (partial.years !== undefined) result.years = partial.years;
  // 6. The months are given: use them.
  if (partial.months !== undefined) result.months = partial.months;
  // 7. The weeks are given: use them.
  if (partial.weeks !== undefined) result.weeks = partial.weeks;
  // 8. The days are given: use them.
  if (partial.days !== undefined) result.days = partial.days;
  // 9. The hours are given: use them.
  if (partial.hours !== undefined) result.hours = partial.hours;
  // 10. The minutes are given: use them.
  if (partial.minutes !== undefined) result.minutes = partial.minutes;
  // 11. The seconds are given: use them.
  if (partial.seconds !== undefined) result.seconds = partial.seconds;
  // 12. The milliseconds are given: use them.
  if (partial.milliseconds !== undefined) result.milliseconds = partial.milliseconds;
  // 13. The microseconds are given: use them.
  if (partial.microseconds !== undefined) result.microseconds = partial.microseconds;
  // 14. The nanoseconds are given: use them.
  if (partial.nanoseconds !== undefined) result.nanoseconds = partial.nanoseconds;
  // 15. Make the Duration, which checks the signs and sizes.
  return durationFromFields(result);
}

/**
 * Whether a duration runs forwards or backwards.
 * @spec 7.5.13 https://tc39.es/proposal-temporal/#sec-durationsign
 * @spec 13.5.4 https://tc39.es/ecma402/#sec-durationsign
 */
export function DurationSign(duration: Duration): Sign {
  // 1. Look at each field, largest first. They never differ in sign.
  for (const field of DURATION_FIELDS) {
    const v = duration.data[field];
    // 1.a. The field is negative, so the whole duration is.
    if (v < 0) return -1;
    // 1.b. The field is positive, so the whole duration is.
    if (v > 0) return 1;
  }
  // 2. Every field is zero: return 0.
  return 0;
}

/**
 * The same for a date part alone.
 * @spec 7.5.14 https://tc39.es/proposal-temporal/#sec-temporal-datedurationsign
 */
export function DateDurationSign(dateDuration: DateDuration): Sign {
  // 1. Look at each field, largest first. They never differ in sign.
  for (const v of [
    dateDuration.years,
    dateDuration.months,
    dateDuration.weeks,
    dateDuration.days,
  ]) {
    // 1.a. The field is negative, so the whole duration is.
    if (v < 0) return -1;
    // 1.b. The field is positive, so the whole duration is.
    if (v > 0) return 1;
  }
  // 2. Every field is zero: return 0.
  return 0;
}

/**
 * The same for a date part with a time part.
 * @spec 7.5.15 https://tc39.es/proposal-temporal/#sec-temporal-internaldurationsign
 */
export function InternalDurationSign(internalDuration: InternalDuration): Sign {
  // 1. Find the sign of the date part.
  const dateSign = DateDurationSign(internalDuration.date);
  // 2. The date part has a sign: return it, since the time cannot oppose it.
  if (dateSign !== 0) return dateSign;
  // 3. The date part is zero: return the sign of the time part.
  return TimeDurationSign(internalDuration.time);
}

/**
 * Checks the signs and sizes of the ten fields.
 * @spec 7.5.16 https://tc39.es/proposal-temporal/#sec-isvalidduration
 * @spec 13.5.5 https://tc39.es/ecma402/#sec-isvalidduration
 */
export function IsValidDuration(
  years: number,
  months: number,
  weeks: number,
  days: number,
  hours: number,
  minutes: number,
  seconds: number,
  milliseconds: number,
  microseconds: number,
  nanoseconds: number,
): boolean {
  const time = [hours, minutes, seconds, milliseconds, microseconds, nanoseconds] as const;
  // 1. No field with a sign has been seen yet.
  let sign = 0;
  // 2. Go through the fields, to see that none disagrees in sign. Zero goes with either sign.
  for (const v of [years, months, weeks, days, ...time]) {
    // 2.a. The field is not finite: return false.
    if (!Number.isFinite(v)) return false;
    // 2.b. The field is negative.
    if (v < 0) {
      // 2.b.i. An earlier field was positive: the duration is invalid.
      if (sign > 0) return false;
      // 2.b.ii. Note that the duration is negative.
      sign = -1;
    }
    // 2.c. The field is positive.
    else if (v > 0) {
      // 2.c.i. An earlier field was negative: the duration is invalid.
      if (sign < 0) return false;
      // 2.c.ii. Note that the duration is positive.
      sign = 1;
    }
  }
  // 3. There are 2³² years or more: the duration is invalid.
  if (Math.abs(years) >= 2 ** 32) return false;
  // 4. There are 2³² months or more: the duration is invalid.
  if (Math.abs(months) >= 2 ** 32) return false;
  // 5. There are 2³² weeks or more: the duration is invalid.
  if (Math.abs(weeks) >= 2 ** 32) return false;
  // 6. Sum the days and time exactly, in nanoseconds.
  const normalizedNanoseconds = BigInt(days) * nsPerDay + TimeDurationFromComponents(...time);
  // 8. The days and time come to 2⁵³ seconds or more: the duration is invalid.
  if (exceedsMaxTimeDuration(normalizedNanoseconds)) return false;
  // 9. The duration is valid.
  return true;
}

/**
 * The largest unit that a duration uses.
 * @spec 7.5.17 https://tc39.es/proposal-temporal/#sec-temporal-defaulttemporallargestunit
 */
export function DefaultTemporalLargestUnit({ data }: Duration): TemporalUnit {
  // 1. The years are the first field that is not zero.
  if (data.years !== 0) return 'year';
  // 2. The months are the first field that is not zero.
  if (data.months !== 0) return 'month';
  // 3. The weeks are the first field that is not zero.
  if (data.weeks !== 0) return 'week';
  // 4. The days are the first field that is not zero.
  if (data.days !== 0) return 'day';
  // 5. The hours are the first field that is not zero.
  if (data.hours !== 0) return 'hour';
  // 6. The minutes are the first field that is not zero.
  if (data.minutes !== 0) return 'minute';
  // 7. The seconds are the first field that is not zero.
  if (data.seconds !== 0) return 'second';
  // 8. The milliseconds are the first field that is not zero.
  if (data.milliseconds !== 0) return 'millisecond';
  // 9. The microseconds are the first field that is not zero.
  if (data.microseconds !== 0) return 'microsecond';
  // 10. No larger field is set: return the nanosecond.
  return 'nanosecond';
}

/**
 * Reads those fields of a duration that an object has.
 * @spec 7.5.18 https://tc39.es/proposal-temporal/#sec-temporal-totemporalpartialdurationrecord
 */
export function ToTemporalPartialDurationRecord(temporalDurationLike: Value): PartialDuration {
  // 1. The fields must come in an object: a primitive is a TypeError.
  if (typeof temporalDurationLike !== 'object' || temporalDurationLike === null) {
    throw typeError(
      `The fields of a duration must be in an object, but got ${describe(temporalDurationLike)}`,
    );
  }
  // 2. Start a record with no fields. One that the object lacks will stay absent.
  const result: PartialDuration = {};
  // 4. Read the `days` property.
  const days = Get(temporalDurationLike, 'days');
  // 5. The days are given: they must be a whole number.
  if (days !== undefined) result.days = ToIntegerIfIntegral(days);
  // 6. Read the `hours` property.
  const hours = Get(temporalDurationLike, 'hours');
  // 7. The hours are given: they must be a whole number.
  if (hours !== undefined) result.hours = ToIntegerIfIntegral(hours);
  // 8. Read the `microseconds` property.
  const microseconds = Get(temporalDurationLike, 'microseconds');
  // 9. The microseconds are given: they must be a whole number.
  if (microseconds !== undefined) result.microseconds = ToIntegerIfIntegral(microseconds);
  // 10. Read the `milliseconds` property.
  const milliseconds = Get(temporalDurationLike, 'milliseconds');
  // 11. The milliseconds are given: they must be a whole number.
  if (milliseconds !== undefined) result.milliseconds = ToIntegerIfIntegral(milliseconds);
  // 12. Read the `minutes` property.
  const minutes = Get(temporalDurationLike, 'minutes');
  // 13. The minutes are given: they must be a whole number.
  if (minutes !== undefined) result.minutes = ToIntegerIfIntegral(minutes);
  // 14. Read the `months` property.
  const months = Get(temporalDurationLike, 'months');
  // 15. The months are given: they must be a whole number.
  if (months !== undefined) result.months = ToIntegerIfIntegral(months);
  // 16. Read the `nanoseconds` property.
  const nanoseconds = Get(temporalDurationLike, 'nanoseconds');
  // 17. The nanoseconds are given: they must be a whole number.
  if (nanoseconds !== undefined) result.nanoseconds = ToIntegerIfIntegral(nanoseconds);
  // 18. Read the `seconds` property.
  const seconds = Get(temporalDurationLike, 'seconds');
  // 19. The seconds are given: they must be a whole number.
  if (seconds !== undefined) result.seconds = ToIntegerIfIntegral(seconds);
  // 20. Read the `weeks` property.
  const weeks = Get(temporalDurationLike, 'weeks');
  // 21. The weeks are given: they must be a whole number.
  if (weeks !== undefined) result.weeks = ToIntegerIfIntegral(weeks);
  // 22. Read the `years` property.
  const years = Get(temporalDurationLike, 'years');
  // 23. The years are given: they must be a whole number.
  if (years !== undefined) result.years = ToIntegerIfIntegral(years);
  // 24. Catches a misspelling such as `{ hour: 1 }`.
  if (Object.keys(result).length === 0) {
    throw typeError(`A duration needs at least one of ${DURATION_FIELDS.join(', ')}`);
  }
  // 25. Return the fields, whose signs and sizes are not yet checked.
  return result;
}

/**
 * Makes a Temporal.Duration with just these fields: nothing is balanced.
 * @spec 7.5.19 https://tc39.es/proposal-temporal/#sec-temporal-createtemporalduration
 */
export function CreateTemporalDuration(
  years: number,
  months: number,
  weeks: number,
  days: number,
  hours: number,
  minutes: number,
  seconds: number,
  milliseconds: number,
  microseconds: number,
  nanoseconds: number,
  newTarget?: JSObject,
): Duration {
  const time = [hours, minutes, seconds, milliseconds, microseconds, nanoseconds] as const;
  // 1. The fields have mixed signs or are too large: throw a RangeError.
  if (!IsValidDuration(years, months, weeks, days, ...time)) {
    throw invalidDurationError({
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
    });
  }
  // 2. No constructor is given: use the built-in one.
  newTarget ??= intrinsic('%Temporal.Duration%');
  // 3. Make the object, with every field at zero.
  const fields = {
    years: 0,
    months: 0,
    weeks: 0,
    days: 0,
    hours: 0,
    minutes: 0,
    seconds: 0,
    milliseconds: 0,
    microseconds: 0,
    nanoseconds: 0,
  };
  const object = OrdinaryCreateFromConstructor(
    newTarget,
    '%Temporal.Duration.prototype%',
    DurationKind,
    fields,
  );
  // 4. Store the years. Adding zero turns -0 into 0.
  fields.years = years + 0;
  // 5. Store the months.
  fields.months = months + 0;
  // 6. Store the weeks.
  fields.weeks = weeks + 0;
  // 7. Store the days.
  fields.days = days + 0;
  // 8. Store the hours.
  fields.hours = hours + 0;
  // 9. Store the minutes.
  fields.minutes = minutes + 0;
  // 10. Store the seconds.
  fields.seconds = seconds + 0;
  // 11. Store the milliseconds.
  fields.milliseconds = milliseconds + 0;
  // 12. Store the microseconds.
  fields.microseconds = microseconds + 0;
  // 13. Store the nanoseconds.
  fields.nanoseconds = nanoseconds + 0;
  // 14. Return the new Duration.
  return object;
}

/**
 * The same length in the other direction.
 * @spec 7.5.20 https://tc39.es/proposal-temporal/#sec-temporal-createnegatedtemporalduration
 */
export function CreateNegatedTemporalDuration(duration: Duration): Duration {
  // 1. Return a Duration with every field negated.
  return mapDuration(duration, (value) => -value);
}
