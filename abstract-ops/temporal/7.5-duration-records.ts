// The records that arithmetic works on, and the conversions between them and a Temporal.Duration.
import {
  Add24HourDaysToTimeDuration,
  CreateTemporalDuration,
  type DateDuration,
  type Duration,
  type InternalDuration,
  invalidDurationError,
  IsValidDuration,
  nsPerDay,
  type TemporalUnit,
  TemporalUnitCategory,
  type TimeDuration,
  TimeDurationFromComponents,
  TimeDurationSign,
} from './index.ts';

/**
 * The date part of a duration that has only time.
 * @spec 7.5.4 https://tc39.es/proposal-temporal/#sec-temporal-zerodateduration
 */
export function ZeroDateDuration(): DateDuration {
  // 1. Return a date duration with every field at zero.
  return { years: 0, months: 0, weeks: 0, days: 0 };
}

/**
 * Sums the time units and keeps the days apart, as a time zone can change their length.
 * @spec 7.5.5 https://tc39.es/proposal-temporal/#sec-temporal-tointernaldurationrecord
 */
export function ToInternalDurationRecord(duration: Duration): InternalDuration {
  // 1. Take the duration's date fields.
  const { years, months, weeks, days } = duration.data;
  // 2. Sum the hours and smaller units in nanoseconds.
  const timeDuration = timePartOf(duration);
  // 3. Combine the date fields with the time part.
  return CombineDateAndTimeDuration({ years, months, weeks, days }, timeDuration);
}

/**
 * Sums the days with the time units, for use where there is no time zone.
 * @spec 7.5.6 https://tc39.es/proposal-temporal/#sec-temporal-tointernaldurationrecordwith24hourdays
 */
export function ToInternalDurationRecordWith24HourDays(duration: Duration): InternalDuration {
  const { years, months, weeks, days } = duration.data;
  // 1-2. Fold the days into the time, at 24 hours each.
  const timeDuration = Add24HourDaysToTimeDuration(timePartOf(duration), days);
  // 3-4. Combine the parts, with no days left in the date part.
  return CombineDateAndTimeDuration({ years, months, weeks, days: 0 }, timeDuration);
}

function timePartOf({ data }: Duration): TimeDuration {
  const { hours, minutes, seconds, milliseconds, microseconds, nanoseconds } = data;
  return TimeDurationFromComponents(
    hours,
    minutes,
    seconds,
    milliseconds,
    microseconds,
    nanoseconds,
  );
}

/**
 * What a duration amounts to when it is added to a plain date.
 * @spec 7.5.7 https://tc39.es/proposal-temporal/#sec-temporal-todatedurationrecordwithouttime
 */
export function ToDateDurationRecordWithoutTime(duration: Duration): DateDuration {
  // 1. Fold the days into the time, at 24 hours each.
  const { date, time } = ToInternalDurationRecordWith24HourDays(duration);
  // 2. Count the whole days, dropping part of a day whatever the sign.
  const days = Number(time / nsPerDay);
  // 3. Return the date part with those days.
  return CreateDateDurationRecord(date.years, date.months, date.weeks, days);
}

/**
 * Makes a Temporal.Duration, spreading the time over the units up to `largestUnit`.
 * @spec 7.5.8 https://tc39.es/proposal-temporal/#sec-temporal-temporaldurationfrominternal
 */
export function TemporalDurationFromInternal(
  internalDuration: InternalDuration,
  largestUnit: TemporalUnit,
): Duration {
  const { date } = internalDuration;
  // 1. Start with every unit above the nanosecond at zero.
  let days = 0n;
  let hours = 0n;
  let minutes = 0n;
  let seconds = 0n;
  let milliseconds = 0n;
  let microseconds = 0n;
  // 2. Note the sign of the time part.
  const sign = BigInt(TimeDurationSign(internalDuration.time));
  // 3. Work with its magnitude, in nanoseconds.
  let nanoseconds = internalDuration.time * sign;
  // 4. The largest unit is a day or more: carry up to days.
  if (TemporalUnitCategory(largestUnit) === 'date') {
    // 4.a. Count the whole microseconds in the nanoseconds.
    microseconds = nanoseconds / 1000n;
    // 4.b. Keep the nanoseconds that are left over.
    nanoseconds %= 1000n;
    // 4.c. Count the whole milliseconds in the microseconds.
    milliseconds = microseconds / 1000n;
    // 4.d. Keep the microseconds that are left over.
    microseconds %= 1000n;
    // 4.e. Count the whole seconds in the milliseconds.
    seconds = milliseconds / 1000n;
    // 4.f. Keep the milliseconds that are left over.
    milliseconds %= 1000n;
    // 4.g. Count the whole minutes in the seconds.
    minutes = seconds / 60n;
    // 4.h. Keep the seconds that are left over.
    seconds %= 60n;
    // 4.i. Count the whole hours in the minutes.
    hours = minutes / 60n;
    // 4.j. Keep the minutes that are left over.
    minutes %= 60n;
    // 4.k. Count the whole days in the hours.
    days = hours / 24n;
    // 4.l. Keep the hours that are left over.
    hours %= 24n;
  }
  // 5. The largest unit is the hour: carry up to hours.
  else if (largestUnit === 'hour') {
    // 5.a. Count the whole microseconds in the nanoseconds.
    microseconds = nanoseconds / 1000n;
    // 5.b. Keep the nanoseconds that are left over.
    nanoseconds %= 1000n;
    // 5.c. Count the whole milliseconds in the microseconds.
    milliseconds = microseconds / 1000n;
    // 5.d. Keep the microseconds that are left over.
    microseconds %= 1000n;
    // 5.e. Count the whole seconds in the milliseconds.
    seconds = milliseconds / 1000n;
    // 5.f. Keep the milliseconds that are left over.
    milliseconds %= 1000n;
    // 5.g. Count the whole minutes in the seconds.
    minutes = seconds / 60n;
    // 5.h. Keep the seconds that are left over.
    seconds %= 60n;
    // 5.i. Count the whole hours in the minutes.
    hours = minutes / 60n;
    // 5.j. Keep the minutes that are left over.
    minutes %= 60n;
  }
  // 6. The largest unit is the minute: carry up to minutes.
  else if (largestUnit === 'minute') {
    // 6.a. Count the whole microseconds in the nanoseconds.
    microseconds = nanoseconds / 1000n;
    // 6.b. Keep the nanoseconds that are left over.
    nanoseconds %= 1000n;
    // 6.c. Count the whole milliseconds in the microseconds.
    milliseconds = microseconds / 1000n;
    // 6.d. Keep the microseconds that are left over.
    microseconds %= 1000n;
    // 6.e. Count the whole seconds in the milliseconds.
    seconds = milliseconds / 1000n;
    // 6.f. Keep the milliseconds that are left over.
    milliseconds %= 1000n;
    // 6.g. Count the whole minutes in the seconds.
    minutes = seconds / 60n;
    // 6.h. Keep the seconds that are left over.
    seconds %= 60n;
  }
  // 7. The largest unit is the second: carry up to seconds.
  else if (largestUnit === 'second') {
    // 7.a. Count the whole microseconds in the nanoseconds.
    microseconds = nanoseconds / 1000n;
    // 7.b. Keep the nanoseconds that are left over.
    nanoseconds %= 1000n;
    // 7.c. Count the whole milliseconds in the microseconds.
    milliseconds = microseconds / 1000n;
    // 7.d. Keep the microseconds that are left over.
    microseconds %= 1000n;
    // 7.e. Count the whole seconds in the milliseconds.
    seconds = milliseconds / 1000n;
    // 7.f. Keep the milliseconds that are left over.
    milliseconds %= 1000n;
  }
  // 8. The largest unit is the millisecond: carry up to milliseconds.
  else if (largestUnit === 'millisecond') {
    // 8.a. Count the whole microseconds in the nanoseconds.
    microseconds = nanoseconds / 1000n;
    // 8.b. Keep the nanoseconds that are left over.
    nanoseconds %= 1000n;
    // 8.c. Count the whole milliseconds in the microseconds.
    milliseconds = microseconds / 1000n;
    // 8.d. Keep the microseconds that are left over.
    microseconds %= 1000n;
  }
  // 9. The largest unit is the microsecond: carry up to microseconds.
  else if (largestUnit === 'microsecond') {
    // 9.a. Count the whole microseconds in the nanoseconds.
    microseconds = nanoseconds / 1000n;
    // 9.b. Keep the nanoseconds that are left over.
    nanoseconds %= 1000n;
  }
  // 12. Make the Duration. A count beyond 2⁵³ has been rounded, which can put it out of range.
  return CreateTemporalDuration(
    date.years,
    date.months,
    date.weeks,
    date.days + Number(days * sign),
    Number(hours * sign),
    Number(minutes * sign),
    Number(seconds * sign),
    Number(milliseconds * sign),
    Number(microseconds * sign),
    Number(nanoseconds * sign),
  );
}

/**
 * Makes the date part of a duration, within the limits of a whole one.
 * @spec 7.5.9 https://tc39.es/proposal-temporal/#sec-temporal-createdatedurationrecord
 */
export function CreateDateDurationRecord(
  years: number,
  months: number,
  weeks: number,
  days: number,
): DateDuration {
  // 1. The fields have mixed signs or are too large: throw a RangeError.
  if (!IsValidDuration(years, months, weeks, days, 0, 0, 0, 0, 0, 0)) {
    throw invalidDurationError({ years, months, weeks, days });
  }
  // 2. Adding zero turns -0 into 0.
  return { years: years + 0, months: months + 0, weeks: weeks + 0, days: days + 0 };
}

/**
 * Replaces the smaller fields of a date duration. The parameters go from days upwards.
 * @spec 7.5.10 https://tc39.es/proposal-temporal/#sec-temporal-adjustdatedurationrecord
 */
export function AdjustDateDurationRecord(
  dateDuration: DateDuration,
  days: number,
  weeks?: number,
  months?: number,
): DateDuration {
  // 1. No weeks are given: keep the old ones.
  weeks ??= dateDuration.weeks;
  // 2. No months are given: keep the old ones.
  months ??= dateDuration.months;
  // 3. Make the new record, with the old years.
  return CreateDateDurationRecord(dateDuration.years, months, weeks, days);
}

/**
 * Pairs a date part with a time part.
 * @spec 7.5.11 https://tc39.es/proposal-temporal/#sec-temporal-combinedateandtimeduration
 */
export function CombineDateAndTimeDuration(
  dateDuration: DateDuration,
  timeDuration: TimeDuration,
): InternalDuration {
  // 1-4. Return the date and time parts as one record.
  return { date: dateDuration, time: timeDuration };
}
