import { rangeError, type ThrowCompletion, type Value } from '../index.ts';
import {
  Add24HourDaysToTimeDuration,
  AddDaysToISODate,
  AddTime,
  AdjustDateDurationRecord,
  CalendarDateAdd,
  CalendarDateUntil,
  CalendarEquals,
  type CalendarType,
  CombineDateAndTimeDuration,
  CombineISODateAndTimeRecord,
  CompareISODate,
  CompareISODateTime,
  CreateNegatedTemporalDuration,
  CreateTemporalDateTime,
  CreateTemporalDuration,
  dateTimeRangeError,
  type DateUnit,
  DifferenceTime,
  type Duration,
  GetDifferenceSettings,
  GetOptionsObject,
  GetTemporalOverflowOption,
  GetUTCEpochNanoseconds,
  type InternalDuration,
  type ISODateTime,
  ISODateTimeWithinLimits,
  LargerOfTwoTemporalUnits,
  type PlainDateTime,
  ratio,
  type Ratio,
  type RoundingMode,
  RoundRelativeDuration,
  TemporalDurationFromInternal,
  type TemporalUnit,
  TimeDurationSign,
  ToInternalDurationRecordWith24HourDays,
  TotalRelativeDuration,
  ToTemporalDateTime,
  ToTemporalDuration,
  ZeroDateDuration,
} from './index.ts';

/**
 * The exact duration from one reading of the clock to another, with days of 24 hours.
 * @spec 5.5.12 https://tc39.es/proposal-temporal/#sec-temporal-differenceisodatetime
 */
export function DifferenceISODateTime(
  isoDateTime1: ISODateTime,
  isoDateTime2: ISODateTime,
  calendar: CalendarType,
  largestUnit: TemporalUnit,
): InternalDuration {
  // 3. Subtract the times of day.
  let timeDuration = DifferenceTime(isoDateTime1.time, isoDateTime2.time);
  // 4. Take the sign of the difference, which is positive if the second time of day is the later.
  const timeSign = TimeDurationSign(timeDuration);
  // 5. Positive if the second date is the earlier: the opposite sense.
  const dateSign = CompareISODate(isoDateTime1.isoDate, isoDateTime2.isoDate);
  // 6. Where the count of whole days ends.
  let adjustedDate = isoDateTime2.isoDate;
  // 7. Date and time pull in opposite directions, so borrow a day.
  if (timeSign === dateSign) {
    // 7.a. Move the end date one day nearer the start.
    adjustedDate = AddDaysToISODate(adjustedDate, timeSign);
    // 7.b. Add the borrowed day to the time.
    timeDuration = Add24HourDaysToTimeDuration(timeDuration, -timeSign);
  }
  // 8. Choose the largest unit for the date part, which is at least a day.
  const dateLargestUnit = LargerOfTwoTemporalUnits('day', largestUnit) as DateUnit;
  // 9. Have the calendar count the difference between the dates.
  let dateDifference = CalendarDateUntil(
    calendar,
    isoDateTime1.isoDate,
    adjustedDate,
    dateLargestUnit,
  );
  // 10. The largest unit is the hour or smaller.
  if (largestUnit !== dateLargestUnit) {
    // 10.a. Move the days into the time.
    timeDuration = Add24HourDaysToTimeDuration(timeDuration, dateDifference.days);
    // 10.b. Clear the days, which are now in the time part.
    dateDifference = { ...dateDifference, days: 0 };
  }
  // 11. Combine the date and time parts.
  return CombineDateAndTimeDuration(dateDifference, timeDuration);
}

/**
 * The rounded duration from one reading of the clock to another.
 * @spec 5.5.13 https://tc39.es/proposal-temporal/#sec-temporal-differenceplaindatetimewithrounding
 */
export function DifferencePlainDateTimeWithRounding(
  isoDateTime1: ISODateTime,
  isoDateTime2: ISODateTime,
  calendar: CalendarType,
  largestUnit: TemporalUnit,
  roundingIncrement: number,
  smallestUnit: TemporalUnit,
  roundingMode: RoundingMode,
): InternalDuration {
  // 1. The two date-times are equal: the difference is zero.
  if (CompareISODateTime(isoDateTime1, isoDateTime2) === 0) {
    return CombineDateAndTimeDuration(ZeroDateDuration(), 0n);
  }
  // 2. An end is out of range: throw a RangeError.
  if (!ISODateTimeWithinLimits(isoDateTime1)) throw dateTimeRangeError(isoDateTime1);
  if (!ISODateTimeWithinLimits(isoDateTime2)) throw dateTimeRangeError(isoDateTime2);
  // 3. Find the exact difference, before any rounding.
  const diff = DifferenceISODateTime(isoDateTime1, isoDateTime2, calendar, largestUnit);
  // 4. The increment is one nanosecond: return the difference unrounded.
  if (smallestUnit === 'nanosecond' && roundingIncrement === 1) return diff;
  // 5. Place the start on the UTC time line, where all days are equal.
  const originEpochNs = GetUTCEpochNanoseconds(isoDateTime1);
  // 6. Place the end on the same time line.
  const destEpochNs = GetUTCEpochNanoseconds(isoDateTime2);
  // 7. Round the difference, measured from the start.
  return RoundRelativeDuration(
    diff,
    originEpochNs,
    destEpochNs,
    isoDateTime1,
    undefined,
    calendar,
    largestUnit,
    roundingIncrement,
    smallestUnit,
    roundingMode,
  );
}

/**
 * How many of a unit, fraction included, lie between two readings of the clock.
 * @spec 5.5.14 https://tc39.es/proposal-temporal/#sec-temporal-differenceplaindatetimewithtotal
 */
export function DifferencePlainDateTimeWithTotal(
  isoDateTime1: ISODateTime,
  isoDateTime2: ISODateTime,
  calendar: CalendarType,
  unit: TemporalUnit,
): Ratio {
  // 1. The two are the same: the total is zero, even out of range.
  if (CompareISODateTime(isoDateTime1, isoDateTime2) === 0) return ratio(0n);
  // 2. An end is out of range: throw a RangeError.
  if (!ISODateTimeWithinLimits(isoDateTime1)) throw dateTimeRangeError(isoDateTime1);
  if (!ISODateTimeWithinLimits(isoDateTime2)) throw dateTimeRangeError(isoDateTime2);
  // 3. Find the difference in whole units and a remainder.
  const diff = DifferenceISODateTime(isoDateTime1, isoDateTime2, calendar, unit);
  // 4. The unit is the nanosecond: the time part is the total.
  if (unit === 'nanosecond') return ratio(diff.time);
  // 5. Place the start on the UTC time line, where all days are equal.
  const originEpochNs = GetUTCEpochNanoseconds(isoDateTime1);
  // 6. Place the end on the same time line.
  const destEpochNs = GetUTCEpochNanoseconds(isoDateTime2);
  // 7. Return the duration as a number of units, with the remainder as a fraction of the unit that it falls in.
  return TotalRelativeDuration(
    diff,
    originEpochNs,
    destEpochNs,
    isoDateTime1,
    undefined,
    calendar,
    unit,
  );
}

/** The error for `since` or `until` between two calendars. */
export function mixedCalendarsError(one: CalendarType, two: CalendarType): ThrowCompletion {
  return rangeError(`Cannot take a difference between dates of the ${one} and ${two} calendars`);
}

/**
 * The work of PlainDateTime's `since` and `until`.
 * @spec 5.5.15 https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplaindatetime
 */
export function DifferenceTemporalPlainDateTime(
  operation: 'since' | 'until',
  dateTime: PlainDateTime,
  other: Value,
  options: Value,
): Duration {
  const { isoDateTime, calendar } = dateTime.data;
  // 1. Convert the argument to a PlainDateTime.
  const end = ToTemporalDateTime(other).data;
  // 2. The two have different calendars: throw a RangeError.
  if (!CalendarEquals(calendar, end.calendar)) throw mixedCalendarsError(calendar, end.calendar);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 4. Read the units and rounding options. The default largest unit is the day.
  const settings = GetDifferenceSettings(
    operation,
    resolvedOptions,
    'datetime',
    [],
    'nanosecond',
    'day',
  );
  // 5. The two date-times are equal: return a zero duration.
  if (CompareISODateTime(isoDateTime, end.isoDateTime) === 0) {
    return CreateTemporalDuration(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  }
  // 6. Find and round the difference, measured from the receiver.
  const internalDuration = DifferencePlainDateTimeWithRounding(
    isoDateTime,
    end.isoDateTime,
    calendar,
    settings.largestUnit,
    settings.roundingIncrement,
    settings.smallestUnit,
    settings.roundingMode,
  );
  // 7. Spread the nanoseconds over the time fields.
  let result = TemporalDurationFromInternal(internalDuration, settings.largestUnit);
  // 8. The method is `since`: negate the result. The rounding mode was mirrored to allow for this.
  if (operation === 'since') result = CreateNegatedTemporalDuration(result);
  // 9. Return the difference as a Duration.
  return result;
}

/**
 * The work of PlainDateTime's `add` and `subtract`.
 * @spec 5.5.16 https://tc39.es/proposal-temporal/#sec-temporal-adddurationtodatetime
 */
export function AddDurationToDateTime(
  operation: 'add' | 'subtract',
  dateTime: PlainDateTime,
  temporalDurationLike: Value,
  options: Value,
): PlainDateTime {
  const { isoDateTime, calendar } = dateTime.data;
  // 1. Convert the argument to a PlainDateTime.
  let duration = ToTemporalDuration(temporalDurationLike);
  // 2. The operation is a subtraction: negate the duration.
  if (operation === 'subtract') duration = CreateNegatedTemporalDuration(duration);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 4. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 5. Fold the duration's days into its time, at 24 hours each.
  const internalDuration = ToInternalDurationRecordWith24HourDays(duration);
  // 6. Add the time part first, to learn how many midnights it passes.
  const timeResult = AddTime(isoDateTime.time, internalDuration.time);
  // 7. Put the days carried from the time into the date part.
  const dateDuration = AdjustDateDurationRecord(internalDuration.date, timeResult.days);
  // 8. Add the date part in the calendar.
  const addedDate = CalendarDateAdd(calendar, isoDateTime.isoDate, dateDuration, overflow);
  // 9-10. Make the PlainDateTime, which checks the range.
  return CreateTemporalDateTime(CombineISODateAndTimeRecord(addedDate, timeResult), calendar);
}
