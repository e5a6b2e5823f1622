import { rangeError, type Value } from '../index.ts';
import {
  AddDaysToISODate,
  AddInstant,
  CalendarDateAdd,
  CalendarDateUntil,
  CalendarEquals,
  type CalendarType,
  CombineDateAndTimeDuration,
  CombineISODateAndTimeRecord,
  CompareISODate,
  CreateNegatedTemporalDuration,
  CreateTemporalDuration,
  CreateTemporalZonedDateTime,
  DateDurationSign,
  dateTimeRangeError,
  type DateUnit,
  DifferenceInstant,
  DifferenceTime,
  type Duration,
  GetDifferenceSettings,
  GetEpochNanosecondsFor,
  GetISODateTimeFor,
  GetOptionsObject,
  GetTemporalOverflowOption,
  type InternalDuration,
  ISODateTimeWithinLimits,
  LargerOfTwoTemporalUnits,
  mixedCalendarsError,
  type Overflow,
  type Ratio,
  type RoundingMode,
  RoundRelativeDuration,
  TemporalDurationFromInternal,
  type TemporalUnit,
  TemporalUnitCategory,
  TimeDurationFromEpochNanosecondsDifference,
  TimeDurationSign,
  type TimeUnit,
  TimeZoneEquals,
  type TimeZoneIdentifier,
  ToInternalDurationRecord,
  TotalRelativeDuration,
  TotalTimeDuration,
  ToTemporalDuration,
  ToTemporalZonedDateTime,
  ZeroDateDuration,
  type ZonedDateTime,
} from './index.ts';

/**
 * Adds a duration in a zone: its date part by the wall clock, then its time part as elapsed time.
 * @spec 6.5.5 https://tc39.es/proposal-temporal/#sec-temporal-addzoneddatetime
 */
export function AddZonedDateTime(
  epochNanoseconds: bigint,
  timeZone: TimeZoneIdentifier,
  calendar: CalendarType,
  duration: InternalDuration,
  overflow: Overflow,
): bigint {
  // 1. The duration has no date part: add its time to the exact time.
  if (DateDurationSign(duration.date) === 0) return AddInstant(epochNanoseconds, duration.time);
  // 2. Find the wall-clock date and time at the start.
  const isoDateTime = GetISODateTimeFor(timeZone, epochNanoseconds);
  // 3. Add the date part to the wall-clock date.
  const addedDate = CalendarDateAdd(calendar, isoDateTime.isoDate, duration.date, overflow);
  // 4. Put the same time of day on the new date.
  const intermediateDateTime = CombineISODateAndTimeRecord(addedDate, isoDateTime.time);
  // 5. That date and time are out of range: throw a RangeError.
  if (!ISODateTimeWithinLimits(intermediateDateTime))
    throw dateTimeRangeError(intermediateDateTime);
  // 6. Find the instant of that clock reading. A skipped time moves later, and a repeated one means the first.
  const intermediateNs = GetEpochNanosecondsFor(timeZone, intermediateDateTime, 'compatible');
  // 7. Add the time part as exact time.
  return AddInstant(intermediateNs, duration.time);
}

/**
 * The duration between two instants, as whole days of a zone and the time that is left.
 * @spec 6.5.6 https://tc39.es/proposal-temporal/#sec-temporal-differencezoneddatetime
 */
export function DifferenceZonedDateTime(
  ns1: bigint,
  ns2: bigint,
  timeZone: TimeZoneIdentifier,
  calendar: CalendarType,
  largestUnit: TemporalUnit,
): InternalDuration {
  // 1. The two are the same instant: return a zero duration.
  if (ns1 === ns2) return CombineDateAndTimeDuration(ZeroDateDuration(), 0n);
  // 2. Find what the zone's clocks show at the start.
  const startDateTime = GetISODateTimeFor(timeZone, ns1);
  // 3. Find what they show at the end.
  const endDateTime = GetISODateTimeFor(timeZone, ns2);
  // 4. The same date. Dates in the wrong order, where clocks went back over midnight, count too:
  // the steps below would give them parts of opposite signs.
  if (CompareISODate(startDateTime.isoDate, endDateTime.isoDate) !== (ns1 < ns2 ? -1 : 1)) {
    // 4.a. Measure the time that has elapsed between the two instants.
    const timeDuration = TimeDurationFromEpochNanosecondsDifference(ns2, ns1);
    // 4.b. Return the elapsed time alone, since no whole day has passed.
    return CombineDateAndTimeDuration(ZeroDateDuration(), timeDuration);
  }
  let sign: -1 | 1;
  // 5. The end is before the start: the sign is 1, and otherwise -1. It points back towards the start.
  if (ns2 < ns1) sign = 1;
  else sign = -1;
  let maxDayCorrection: number;
  // 6. Going forwards, allow two days of correction and not one, since a skipped time resolves to a later one.
  if (sign === -1) maxDayCorrection = 2;
  else maxDayCorrection = 1;
  // 7. Start with no days held back from the end date.
  let dayCorrection = 0;
  // 8. Subtract the times of day, ignoring the dates.
  let timeDuration = DifferenceTime(startDateTime.time, endDateTime.time);
  // 9. The last day is incomplete.
  if (TimeDurationSign(timeDuration) === sign) dayCorrection++;
  // 10. No end for the whole days has been found yet.
  let success = false;
  let intermediateDate = endDateTime.isoDate;
  // 11. Back off until the whole days do not pass the end.
  while (dayCorrection <= maxDayCorrection && !success) {
    // 11.a. Try a date on which the whole days might end.
    intermediateDate = AddDaysToISODate(endDateTime.isoDate, dayCorrection * sign);
    // 11.b. Combine that date with the start's time of day.
    const intermediateDateTime = CombineISODateAndTimeRecord(intermediateDate, startDateTime.time);
    // 11.c. Find its exact time, as addition would.
    const intermediateNs = GetEpochNanosecondsFor(timeZone, intermediateDateTime, 'compatible');
    // 11.d. Find the time from there to the end.
    timeDuration = TimeDurationFromEpochNanosecondsDifference(ns2, intermediateNs);
    // 11.e. Find the direction of the time that is left.
    const timeSign = TimeDurationSign(timeDuration);
    // 11.f-11.f.i. It does not point back towards the start: the whole days fit.
    if (sign !== timeSign) success = true;
    // 11.g. Stop one more day short on the next try.
    dayCorrection++;
  }
  // 13. Choose the largest unit for the date part, which is at least a day.
  const dateLargestUnit = LargerOfTwoTemporalUnits(largestUnit, 'day') as DateUnit;
  // 14. Have the calendar count the date part of the difference.
  const dateDifference = CalendarDateUntil(
    calendar,
    startDateTime.isoDate,
    intermediateDate,
    dateLargestUnit,
  );
  // 15. Combine the date and time parts.
  return CombineDateAndTimeDuration(dateDifference, timeDuration);
}

/**
 * The rounded duration between two instants in a zone.
 * @spec 6.5.7 https://tc39.es/proposal-temporal/#sec-temporal-differencezoneddatetimewithrounding
 */
export function DifferenceZonedDateTimeWithRounding(
  ns1: bigint,
  ns2: bigint,
  timeZone: TimeZoneIdentifier,
  calendar: CalendarType,
  largestUnit: TemporalUnit,
  roundingIncrement: number,
  smallestUnit: TemporalUnit,
  roundingMode: RoundingMode,
): InternalDuration {
  // 1. The largest unit is the hour or smaller: subtract the exact times.
  if (TemporalUnitCategory(largestUnit) === 'time') {
    return DifferenceInstant(ns1, ns2, roundingIncrement, smallestUnit as TimeUnit, roundingMode);
  }
  // 2. Find the exact difference, before any rounding.
  const difference = DifferenceZonedDateTime(ns1, ns2, timeZone, calendar, largestUnit);
  // 3. The increment is one nanosecond: return the difference unrounded.
  if (smallestUnit === 'nanosecond' && roundingIncrement === 1) return difference;
  // 4. Find the wall-clock date and time at the start.
  const dateTime = GetISODateTimeFor(timeZone, ns1);
  // 5. Round the difference by the real lengths of days in the zone.
  return RoundRelativeDuration(
    difference,
    ns1,
    ns2,
    dateTime,
    timeZone,
    calendar,
    largestUnit,
    roundingIncrement,
    smallestUnit,
    roundingMode,
  );
}

/**
 * How many of a unit, fraction included, lie between two instants in a zone.
 * @spec 6.5.8 https://tc39.es/proposal-temporal/#sec-temporal-differencezoneddatetimewithtotal
 */
export function DifferenceZonedDateTimeWithTotal(
  ns1: bigint,
  ns2: bigint,
  timeZone: TimeZoneIdentifier,
  calendar: CalendarType,
  unit: TemporalUnit,
): Ratio {
  // 1. The largest unit is the hour or smaller: subtract the exact times.
  if (TemporalUnitCategory(unit) === 'time') {
    // 1.a. Measure the exact time between the two.
    const difference = TimeDurationFromEpochNanosecondsDifference(ns2, ns1);
    // 1.b. Divide the time by the length of the unit.
    return TotalTimeDuration(difference, unit as TimeUnit);
  }
  // 2. Measure the difference in whole units, with a remainder in smaller ones.
  const difference = DifferenceZonedDateTime(ns1, ns2, timeZone, calendar, unit);
  // 3. Find the wall-clock date and time at the start.
  const dateTime = GetISODateTimeFor(timeZone, ns1);
  // 4. Return the difference as a number of units, with the remainder as a fraction of the unit that it falls in.
  return TotalRelativeDuration(difference, ns1, ns2, dateTime, timeZone, calendar, unit);
}

/**
 * The work of ZonedDateTime's `since` and `until`.
 * @spec 6.5.9 https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalzoneddatetime
 */
export function DifferenceTemporalZonedDateTime(
  operation: 'since' | 'until',
  zonedDateTime: ZonedDateTime,
  other: Value,
  options: Value,
): Duration {
  const { epochNanoseconds, timeZone, calendar } = zonedDateTime.data;
  // 1. Convert the argument to a PlainDateTime.
  const end = ToTemporalZonedDateTime(other).data;
  // 2. The two have different calendars: throw a RangeError.
  if (!CalendarEquals(calendar, end.calendar)) throw mixedCalendarsError(calendar, end.calendar);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 4. Read the rounding options. By default the largest unit is the hour, as days vary in length.
  const { largestUnit, smallestUnit, roundingIncrement, roundingMode } = GetDifferenceSettings(
    operation,
    resolvedOptions,
    'datetime',
    [],
    'nanosecond',
    'hour',
  );
  // 5. The largest unit is the hour or smaller, so the zones do not matter.
  if (TemporalUnitCategory(largestUnit) === 'time') {
    // 5.a. Measure the exact time between the two.
    const internalDuration = DifferenceInstant(
      epochNanoseconds,
      end.epochNanoseconds,
      roundingIncrement,
      smallestUnit as TimeUnit,
      roundingMode,
    );
    // 5.b. Spread the nanoseconds over the time fields.
    let result = TemporalDurationFromInternal(internalDuration, largestUnit);
    // 5.c. The method is `since`: negate the result. The rounding mode was mirrored to allow for this.
    if (operation === 'since') result = CreateNegatedTemporalDuration(result);
    // 5.d. Return the difference as a Duration.
    return result;
  }
  // 7. The zones differ, so their days may too: throw a RangeError.
  if (!TimeZoneEquals(timeZone, end.timeZone)) {
    throw rangeError(
      `Cannot count ${largestUnit}s between the time zones ${timeZone} and ${end.timeZone}`,
    );
  }
  // 8. The two are the same instant: return a zero Duration.
  if (epochNanoseconds === end.epochNanoseconds) {
    return CreateTemporalDuration(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  }
  // 9. Measure and round the difference, starting from the receiver even for `since`.
  const internalDuration = DifferenceZonedDateTimeWithRounding(
    epochNanoseconds,
    end.epochNanoseconds,
    timeZone,
    calendar,
    largestUnit,
    roundingIncrement,
    smallestUnit,
    roundingMode,
  );
  // 10. Make a Duration of the result, without turning left-over hours into days.
  let result = TemporalDurationFromInternal(internalDuration, 'hour');
  // 11. The method is `since`: negate the result. The rounding mode was mirrored to allow for this.
  if (operation === 'since') result = CreateNegatedTemporalDuration(result);
  // 12. Return the difference as a Duration.
  return result;
}

/**
 * The work of ZonedDateTime's `add` and `subtract`.
 * @spec 6.5.10 https://tc39.es/proposal-temporal/#sec-temporal-adddurationtozoneddatetime
 */
export function AddDurationToZonedDateTime(
  operation: 'add' | 'subtract',
  zonedDateTime: ZonedDateTime,
  temporalDurationLike: Value,
  options: Value,
): ZonedDateTime {
  // 1. Convert the argument to a PlainDateTime.
  let duration = ToTemporalDuration(temporalDurationLike);
  // 2. The operation is a subtraction: negate the duration.
  if (operation === 'subtract') duration = CreateNegatedTemporalDuration(duration);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 4. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 5-6. Take the calendar and the time zone.
  const { calendar, timeZone } = zonedDateTime.data;
  // 7. Split the duration into a date part and a time part.
  const internalDuration = ToInternalDurationRecord(duration);
  // 8. Add the duration, which checks the range.
  const epochNanoseconds = AddZonedDateTime(
    zonedDateTime.data.epochNanoseconds,
    timeZone,
    calendar,
    internalDuration,
    overflow,
  );
  // 9. Make the result in the same zone and calendar.
  return CreateTemporalZonedDateTime(epochNanoseconds, timeZone, calendar);
}
