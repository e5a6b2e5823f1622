// The records that arithmetic works on, and the conversions between them and a Temporal.Duration.
import {
  Add24HourDaysToTimeDuration,
  CreateTemporalDuration,
  type DateDuration,
  type Duration,
  type InternalDuration,
  invalidDurationError,
  IsValidDuration,
  nanosecondsIn,
  nsPerDay,
  TEMPORAL_UNITS,
  type TemporalUnit,
  type TimeDuration,
  TimeDurationFromComponents,
  type TimeUnit,
} from './index.ts';

/**
 * The date part of a duration that has only time.
 * @spec 7.5.4 https://tc39.es/proposal-temporal/#sec-temporal-zerodateduration
 */
export function ZeroDateDuration(): DateDuration {
  // 1. Valid without a check.
  return { years: 0, months: 0, weeks: 0, days: 0 };
}

/**
 * Sums the time units and keeps the days apart, as a time zone can change their length.
 * @spec 7.5.5 https://tc39.es/proposal-temporal/#sec-temporal-tointernaldurationrecord
 */
export function ToInternalDurationRecord(duration: Duration): InternalDuration {
  // 1. Checked when the duration was made.
  const { years, months, weeks, days } = duration.data;
  // 2. Hours and below.
  const timeDuration = timePartOf(duration);
  // 3. Nothing is carried between the two.
  return CombineDateAndTimeDuration({ years, months, weeks, days }, timeDuration);
}

/**
 * Sums the days with the time units, for use where there is no time zone.
 * @spec 7.5.6 https://tc39.es/proposal-temporal/#sec-temporal-tointernaldurationrecordwith24hourdays
 */
export function ToInternalDurationRecordWith24HourDays(duration: Duration): InternalDuration {
  const { years, months, weeks, days } = duration.data;
  // 1-2. A valid duration cannot overflow here.
  const timeDuration = Add24HourDaysToTimeDuration(timePartOf(duration), days);
  // 3-4. The days must not count twice.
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
  // 1. So 48 hours count as two days.
  const { date, time } = ToInternalDurationRecordWith24HourDays(duration);
  // 2. Part of a day is dropped, whatever the sign.
  const days = Number(time / nsPerDay);
  // 3. No longer than the duration was.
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
  // 1-3. BigInt division truncates, so the sign can stay on.
  let remaining = internalDuration.time;
  function take(unit: TimeUnit | 'day'): number {
    if (TEMPORAL_UNITS.indexOf(unit) < TEMPORAL_UNITS.indexOf(largestUnit)) return 0;
    const length = nanosecondsIn(unit);
    const count = remaining / length;
    remaining %= length;
    return Number(count);
  }
  // 4-10. Each unit that is allowed takes all it can, largest first.
  const days = take('day');
  const hours = take('hour');
  const minutes = take('minute');
  const seconds = take('second');
  const milliseconds = take('millisecond');
  const microseconds = take('microsecond');
  const nanoseconds = take('nanosecond');
  // 12. A count beyond 2⁵³ has been rounded, which can put it out of range.
  return CreateTemporalDuration(
    date.years,
    date.months,
    date.weeks,
    date.days + days,
    hours,
    minutes,
    seconds,
    milliseconds,
    microseconds,
    nanoseconds,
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
  // 1. Mixed signs, or too long.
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
  // 1-2. What is not given is kept.
  weeks ??= dateDuration.weeks;
  months ??= dateDuration.months;
  // 3. The years always are.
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
  // 1-4. The caller sees to it that their signs agree.
  return { date: dateDuration, time: timeDuration };
}
