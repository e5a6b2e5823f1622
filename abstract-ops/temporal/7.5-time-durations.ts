// Exact arithmetic on lengths of time that need no calendar.
import { rangeError } from '../index.ts';
import {
  AdjustDateDurationRecord,
  CalendarDateAdd,
  type DateDuration,
  DateDurationSign,
  ISODateToEpochDays,
  nanosecondsIn,
  nsPerDay,
  type PlainDate,
  type Ratio,
  ratio,
  type RoundingMode,
  RoundNumberToIncrement,
  type Sign,
  type TimeDuration,
  type TimeUnit,
} from './index.ts';

/** One nanosecond short of 2⁵³ seconds. */
export const maxTimeDuration = 9_007_199_254_740_991_999_999_999n;

export function exceedsMaxTimeDuration(nanoseconds: bigint): boolean {
  return nanoseconds > maxTimeDuration || nanoseconds < -maxTimeDuration;
}

function requireTimeDuration(nanoseconds: bigint): void {
  if (exceedsMaxTimeDuration(nanoseconds)) {
    const seconds = nanoseconds / 1_000_000_000n;
    throw rangeError(`A duration must be under 2^53 seconds, but this one comes to ${seconds}`);
  }
}

/**
 * Sums the six time units in nanoseconds.
 * @spec 7.5.21 https://tc39.es/proposal-temporal/#sec-temporal-timedurationfromcomponents
 */
export function TimeDurationFromComponents(
  hours: number,
  minutes: number,
  seconds: number,
  milliseconds: number,
  microseconds: number,
  nanoseconds: number,
): TimeDuration {
  // 1. Fold the hours into the minutes, in BigInts to lose nothing.
  const totalMinutes = BigInt(minutes) + BigInt(hours) * 60n;
  // 2. Fold the minutes into the seconds.
  const totalSeconds = BigInt(seconds) + totalMinutes * 60n;
  // 3. Fold the seconds into the milliseconds.
  const totalMilliseconds = BigInt(milliseconds) + totalSeconds * 1000n;
  // 4. Fold the milliseconds into the microseconds.
  const totalMicroseconds = BigInt(microseconds) + totalMilliseconds * 1000n;
  // 5-7. Return the total in nanoseconds.
  return BigInt(nanoseconds) + totalMicroseconds * 1000n;
}

/**
 * A sum that is checked for overflow.
 * @spec 7.5.22 https://tc39.es/proposal-temporal/#sec-temporal-addtimeduration
 */
export function AddTimeDuration(one: TimeDuration, two: TimeDuration): TimeDuration {
  // 1. Add the two counts of nanoseconds.
  const result = one + two;
  // 2. Check that the result is under 2⁵³ seconds either way.
  requireTimeDuration(result);
  // 3. Return the result, which is in range.
  return result;
}

/**
 * Adds days where no time zone can make them longer or shorter.
 * @spec 7.5.23 https://tc39.es/proposal-temporal/#sec-temporal-add24hourdaystonormalizedtimeduration
 */
export function Add24HourDaysToTimeDuration(d: TimeDuration, days: number): TimeDuration {
  // 1. Add the days, at 24 hours each.
  const result = d + BigInt(days) * nsPerDay;
  // 2. The sum is 2⁵³ seconds or more: throw a RangeError.
  requireTimeDuration(result);
  // 3. Return the sum.
  return result;
}

/**
 * Moves an exact time.
 * @spec 7.5.24 https://tc39.es/proposal-temporal/#sec-temporal-addtimedurationtoepochnanoseconds
 */
export function AddTimeDurationToEpochNanoseconds(d: TimeDuration, epochNs: bigint): bigint {
  // 1. Add the duration to the exact time, without checking the range.
  return epochNs + d;
}

/**
 * Orders two lengths of time.
 * @spec 7.5.25 https://tc39.es/proposal-temporal/#sec-temporal-comparetimeduration
 */
export function CompareTimeDuration(one: TimeDuration, two: TimeDuration): Sign {
  // 1. The first is greater: return 1.
  if (one > two) return 1;
  // 2. The first is less: return -1.
  if (one < two) return -1;
  // 3. They are equal: return 0.
  return 0;
}

/**
 * The time from `two` until `one`.
 * @spec 7.5.26 https://tc39.es/proposal-temporal/#sec-temporal-timedurationfromepochnanosecondsdifference
 */
export function TimeDurationFromEpochNanosecondsDifference(one: bigint, two: bigint): TimeDuration {
  // 1-3. Subtract the exact times.
  return one - two;
}

/**
 * Rounds to a multiple of some number of nanoseconds.
 * @spec 7.5.27 https://tc39.es/proposal-temporal/#sec-temporal-roundtimedurationtoincrement
 */
export function RoundTimeDurationToIncrement(
  d: TimeDuration,
  increment: bigint,
  roundingMode: RoundingMode,
): TimeDuration {
  // 1. Round the duration to the increment.
  const rounded = RoundNumberToIncrement(d, increment, roundingMode);
  // 2. Check that the rounded duration is within the limit.
  requireTimeDuration(rounded);
  // 3. Return the result, which is in range.
  return rounded;
}

/**
 * Whether a length of time runs forwards or backwards.
 * @spec 7.5.28 https://tc39.es/proposal-temporal/#sec-temporal-timedurationsign
 */
export function TimeDurationSign(d: TimeDuration): Sign {
  // 1. The duration is negative: return -1.
  if (d < 0n) return -1;
  // 2. The duration is positive: return 1.
  if (d > 0n) return 1;
  // 3. The duration is empty: return 0.
  return 0;
}

/**
 * Counts the days that a date duration spans from a given date.
 * @spec 7.5.29 https://tc39.es/proposal-temporal/#sec-temporal-datedurationdays
 */
export function DateDurationDays(dateDuration: DateDuration, plainRelativeTo: PlainDate): number {
  const { calendar, isoDate } = plainRelativeTo.data;
  // 1. Take the years, months and weeks, without the days.
  const yearsMonthsWeeksDuration = AdjustDateDurationRecord(dateDuration, 0);
  // 2. There are no years, months or weeks: return the days alone.
  if (DateDurationSign(yearsMonthsWeeksDuration) === 0) return dateDuration.days;
  // 3. Add them to the starting date.
  const later = CalendarDateAdd(calendar, isoDate, yearsMonthsWeeksDuration, 'constrain');
  // 4. Count the days from 1970 to the starting date.
  const epochDays1 = ISODateToEpochDays(isoDate.year, isoDate.month - 1, isoDate.day);
  // 5. Count the days from 1970 to the date that was reached.
  const epochDays2 = ISODateToEpochDays(later.year, later.month - 1, later.day);
  // 6-7. Return the days that they span, plus the duration's own days.
  return dateDuration.days + (epochDays2 - epochDays1);
}

/**
 * Rounds to a multiple of some number of a unit.
 * @spec 7.5.30 https://tc39.es/proposal-temporal/#sec-temporal-roundtimeduration
 */
export function RoundTimeDuration(
  timeDuration: TimeDuration,
  increment: number,
  unit: TimeUnit,
  roundingMode: RoundingMode,
): TimeDuration {
  // 1. Find the unit's length in nanoseconds.
  const divisor = nanosecondsIn(unit);
  // 2. Round the nanoseconds to a multiple of the increment.
  return RoundTimeDurationToIncrement(timeDuration, divisor * BigInt(increment), roundingMode);
}

/**
 * Measures a length of time in one unit.
 * @spec 7.5.31 https://tc39.es/proposal-temporal/#sec-temporal-totaltimeduration
 */
export function TotalTimeDuration(timeDuration: TimeDuration, unit: TimeUnit | 'day'): Ratio {
  // 1. Find the unit's length in nanoseconds. A day is 24 hours here.
  const divisor = nanosecondsIn(unit);
  // 3. Divide the duration by the unit, as an exact fraction.
  return ratio(timeDuration, divisor);
}
