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

const ALPHABETICAL_FIELDS = [
  'days',
  'hours',
  'microseconds',
  'milliseconds',
  'minutes',
  'months',
  'nanoseconds',
  'seconds',
  'weeks',
  'years',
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
  // 1. Its slots are read, so no getter runs.
  if (hasKind(item, DurationKind)) {
    // 1.a. A copy, and never of a subclass.
    return durationFromFields(item.data);
  }
  // 2. Primitives are not converted.
  if (typeof item !== 'object' || item === null) {
    // 2.a. A bare number has no unit.
    if (typeof item !== 'string') {
      throw typeError(`A duration must be an object or a string, but got ${describe(item)}`);
    }
    // 2.b. Such as "P1DT12H".
    return ParseTemporalDurationString(item);
  }
  // 3-4. At least one field must be there.
  const partial = ToTemporalPartialDurationRecord(item);
  // 5-15. The others are zero.
  return durationFromFields(partial);
}

/**
 * Whether a duration runs forwards or backwards.
 * @spec 7.5.13 https://tc39.es/proposal-temporal/#sec-durationsign
 * @spec 13.5.4 https://tc39.es/ecma402/#sec-durationsign
 */
export function DurationSign(duration: Duration): Sign {
  // 1-1.b. The fields agree, so the first that has a sign decides.
  for (const field of DURATION_FIELDS) {
    const v = duration.data[field];
    if (v !== 0) return v < 0 ? -1 : 1;
  }
  // 2. No time at all.
  return 0;
}

/**
 * The same for a date part alone.
 * @spec 7.5.14 https://tc39.es/proposal-temporal/#sec-temporal-datedurationsign
 */
export function DateDurationSign(dateDuration: DateDuration): Sign {
  // 1-1.b. The first field that is not zero decides.
  const v = dateDuration.years || dateDuration.months || dateDuration.weeks || dateDuration.days;
  if (v !== 0) return v < 0 ? -1 : 1;
  // 2. Not even a day.
  return 0;
}

/**
 * The same for a date part with a time part.
 * @spec 7.5.15 https://tc39.es/proposal-temporal/#sec-temporal-internaldurationsign
 */
export function InternalDurationSign(internalDuration: InternalDuration): Sign {
  // 1-2. The time cannot oppose it.
  const dateSign = DateDurationSign(internalDuration.date);
  if (dateSign !== 0) return dateSign;
  // 3. There is only time.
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
  // 1. None so far.
  let sign = 0;
  // 2. Zero goes with either sign.
  for (const v of [years, months, weeks, days, ...time]) {
    // 2.a. A string can have more digits than a Number holds.
    if (!Number.isFinite(v)) return false;
    // 2.b-2.c.ii. No field may oppose an earlier one.
    if (v * sign < 0) return false;
    sign ||= Math.sign(v);
  }
  // 3-5. These have no fixed length, so each has its own limit.
  if (Math.max(Math.abs(years), Math.abs(months), Math.abs(weeks)) >= 2 ** 32) return false;
  // 6. In BigInts, to be exact.
  const normalizedNanoseconds = BigInt(days) * nsPerDay + TimeDurationFromComponents(...time);
  // 8-9. The whole seconds must be a safe integer.
  return !exceedsMaxTimeDuration(normalizedNanoseconds);
}

/**
 * The largest unit that a duration uses.
 * @spec 7.5.17 https://tc39.es/proposal-temporal/#sec-temporal-defaulttemporallargestunit
 */
export function DefaultTemporalLargestUnit({ data }: Duration): TemporalUnit {
  // 1-9. By field and not by length: 36 hours give "hour".
  if (data.years !== 0) return 'year';
  if (data.months !== 0) return 'month';
  if (data.weeks !== 0) return 'week';
  if (data.days !== 0) return 'day';
  if (data.hours !== 0) return 'hour';
  if (data.minutes !== 0) return 'minute';
  if (data.seconds !== 0) return 'second';
  if (data.milliseconds !== 0) return 'millisecond';
  if (data.microseconds !== 0) return 'microsecond';
  // 10. Also for a blank duration.
  return 'nanosecond';
}

/**
 * Reads those fields of a duration that an object has.
 * @spec 7.5.18 https://tc39.es/proposal-temporal/#sec-temporal-totemporalpartialdurationrecord
 */
export function ToTemporalPartialDurationRecord(temporalDurationLike: Value): PartialDuration {
  // 1. A string could not leave a field out.
  if (typeof temporalDurationLike !== 'object' || temporalDurationLike === null) {
    throw typeError(
      `The fields of a duration must be in an object, but got ${describe(temporalDurationLike)}`,
    );
  }
  // 2. A field that is missing gets no key.
  const result: PartialDuration = {};
  // 4-23. Each is converted before the next is read.
  for (const field of ALPHABETICAL_FIELDS) {
    const value = Get(temporalDurationLike, field);
    if (value !== undefined) result[field] = ToIntegerIfIntegral(value);
  }
  // 24. Catches a misspelling such as `{ hour: 1 }`.
  if (Object.keys(result).length === 0) {
    throw typeError(`A duration needs at least one of ${DURATION_FIELDS.join(', ')}`);
  }
  // 25. Signs and sizes are yet to be checked.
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
  // Adding zero turns -0 into 0.
  const fields = {
    years: years + 0,
    months: months + 0,
    weeks: weeks + 0,
    days: days + 0,
    hours: hours + 0,
    minutes: minutes + 0,
    seconds: seconds + 0,
    milliseconds: milliseconds + 0,
    microseconds: microseconds + 0,
    nanoseconds: nanoseconds + 0,
  };
  const time = [hours, minutes, seconds, milliseconds, microseconds, nanoseconds] as const;
  // 1. Mixed signs, or too long.
  if (!IsValidDuration(years, months, weeks, days, ...time)) throw invalidDurationError(fields);
  // 2. Only the constructor makes instances of subclasses.
  newTarget ??= intrinsic('%Temporal.Duration%');
  // 3-14. The fields never change.
  return OrdinaryCreateFromConstructor(
    newTarget,
    '%Temporal.Duration.prototype%',
    DurationKind,
    fields,
  );
}

/**
 * The same length in the other direction.
 * @spec 7.5.20 https://tc39.es/proposal-temporal/#sec-temporal-createnegatedtemporalduration
 */
export function CreateNegatedTemporalDuration(duration: Duration): Duration {
  // 1. The limits are symmetric, so this cannot fail.
  return mapDuration(duration, (value) => -value);
}
