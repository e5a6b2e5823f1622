// Rounding and measuring a duration that has a starting point.
import { GetUTCEpochNanoseconds } from '../21.4.1-time-values.ts';
import {
  Add24HourDaysToTimeDuration,
  AdjustDateDurationRecord,
  CalendarDateAdd,
  type CalendarType,
  CombineDateAndTimeDuration,
  CombineISODateAndTimeRecord,
  CreateDateDurationRecord,
  type DateDuration,
  type DateUnit,
  type DurationNudgeResult,
  GetEpochNanosecondsFor,
  type InternalDuration,
  InternalDurationSign,
  IsCalendarUnit,
  type ISODateTime,
  LargerOfTwoTemporalUnits,
  NudgeToCalendarUnit,
  NudgeToDayOrTime,
  NudgeToZonedTime,
  type Ratio,
  type RoundingMode,
  TEMPORAL_UNITS,
  type TemporalUnit,
  type TimeUnit,
  type TimeZoneIdentifier,
  TotalTimeDuration,
} from './index.ts';

/**
 * Carries after rounding up, so that 12 months become a year.
 * @spec 7.5.37 https://tc39.es/proposal-temporal/#sec-temporal-bubblerelativeduration
 */
function BubbleRelativeDuration(
  sign: -1 | 1,
  duration: InternalDuration,
  nudgedEpochNs: bigint,
  isoDateTime: ISODateTime,
  timeZone: TimeZoneIdentifier | undefined,
  calendar: CalendarType,
  largestUnit: TemporalUnit,
  smallestUnit: DateUnit,
): InternalDuration {
  // 1. The smallest unit is also the largest: there is nothing to carry into.
  if (smallestUnit === largestUnit) return duration;
  // 2. Find the largest unit's place in the table of units.
  const largestUnitIndex = TEMPORAL_UNITS.indexOf(largestUnit);
  // 3. Find the smallest unit's place.
  const smallestUnitIndex = TEMPORAL_UNITS.indexOf(smallestUnit);
  // 4. Start with the unit above the smallest.
  let unitIndex = smallestUnitIndex - 1;
  // 5. No unit has been found unfilled yet.
  let done = false;
  // 6. Go up through the units, since one carry can cause the next.
  while (unitIndex >= largestUnitIndex && !done) {
    // 6.a. Take the next larger unit.
    const unit = TEMPORAL_UNITS[unitIndex];
    // 6.b. The unit can take a carry. Weeks can only when they are the largest unit.
    if (unit !== 'week' || largestUnit === 'week') {
      const { date } = duration;
      let endDuration: DateDuration;
      // 6.b.i. The unit is the year.
      if (unit === 'year') {
        // 6.b.i.1-6.b.i.2. Try one more year, and nothing smaller.
        endDuration = CreateDateDurationRecord(date.years + sign, 0, 0, 0);
      }
      // 6.b.ii. The unit is the month.
      else if (unit === 'month') {
        // 6.b.ii.1-6.b.ii.2. Try one more month, and nothing smaller.
        endDuration = AdjustDateDurationRecord(date, 0, 0, date.months + sign);
      } else {
        // 6.b.iii.2-6.b.iii.3. Try one more week, and no days.
        endDuration = AdjustDateDurationRecord(date, 0, date.weeks + sign);
      }
      // 6.b.iv. Add the trial duration to the starting date.
      const end = CalendarDateAdd(calendar, isoDateTime.isoDate, endDuration, 'constrain');
      // 6.b.v. Keep the starting time of day.
      const endDateTime = CombineISODateAndTimeRecord(end, isoDateTime.time);
      let endEpochNs: bigint;
      // 6.b.vi-6.b.vi.1. There is no time zone: measure in UTC.
      if (timeZone === undefined) {
        endEpochNs = GetUTCEpochNanoseconds(endDateTime);
      } else {
        // 6.b.vii.1. Find the exact time in the time zone.
        endEpochNs = GetEpochNanosecondsFor(timeZone, endDateTime, 'compatible');
      }
      // 6.b.viii. Measure how far past that the rounded duration ends.
      const beyondEnd = nudgedEpochNs - endEpochNs;
      let beyondEndSign: number;
      // 6.b.ix. It ends earlier: the sign is -1, and otherwise 1 or 0.
      if (beyondEnd < 0n) beyondEndSign = -1;
      else if (beyondEnd > 0n) beyondEndSign = 1;
      else beyondEndSign = 0;
      // 6.b.x-6.b.x.1. The rounded duration fills the unit: the trial duration takes its place.
      if (beyondEndSign !== -sign) {
        duration = CombineDateAndTimeDuration(endDuration, 0n);
      } else {
        // 6.b.xi.1. The unit is not full, so no larger one is: stop.
        done = true;
      }
    }
    // 6.c. Move up one unit.
    unitIndex--;
  }
  // 7. Return the balanced duration.
  return duration;
}

/** Whether a unit's length depends on the date. */
function hasIrregularLength(
  unit: TemporalUnit,
  timeZone: TimeZoneIdentifier | undefined,
): unit is DateUnit {
  return IsCalendarUnit(unit) || (timeZone !== undefined && unit === 'day');
}

/**
 * Rounds the duration between two points in time.
 * @spec 7.5.38 https://tc39.es/proposal-temporal/#sec-temporal-roundrelativeduration
 */
export function RoundRelativeDuration(
  duration: InternalDuration,
  originEpochNs: bigint,
  destEpochNs: bigint,
  isoDateTime: ISODateTime,
  timeZone: TimeZoneIdentifier | undefined,
  calendar: CalendarType,
  largestUnit: TemporalUnit,
  increment: number,
  smallestUnit: TemporalUnit,
  roundingMode: RoundingMode,
): InternalDuration {
  // 1. Suppose that the smallest unit has a fixed length.
  let irregularLengthUnit = false;
  // 2. It is the year, month or week: its length depends on the date.
  if (IsCalendarUnit(smallestUnit)) irregularLengthUnit = true;
  // 3. It is the day, in a time zone: its length varies too.
  if (timeZone !== undefined && smallestUnit === 'day') irregularLengthUnit = true;
  let sign: -1 | 1;
  // 4. The duration is negative: its sign is -1. Zero counts as forwards.
  if (InternalDurationSign(duration) < 0) sign = -1;
  else sign = 1;
  let nudgeResult: DurationNudgeResult;
  // 5. The unit's length varies.
  if (irregularLengthUnit) {
    // 5.a-5.b. Round by measuring the very unit in which the duration ends.
    nudgeResult = NudgeToCalendarUnit(
      sign,
      duration,
      originEpochNs,
      destEpochNs,
      isoDateTime,
      timeZone,
      calendar,
      increment,
      smallestUnit as DateUnit,
      roundingMode,
    ).nudgeResult;
  } else if (timeZone !== undefined) {
    // 6-6.a. Round the time part within its own day, whose length in this zone may not be 24 hours.
    nudgeResult = NudgeToZonedTime(
      sign,
      duration,
      isoDateTime,
      timeZone,
      calendar,
      increment,
      smallestUnit as TimeUnit,
      roundingMode,
    );
  } else {
    // 7-7.a. With no zone and a unit of fixed length, round by plain arithmetic.
    nudgeResult = NudgeToDayOrTime(
      duration,
      destEpochNs,
      largestUnit,
      increment,
      smallestUnit as TimeUnit | 'day',
      roundingMode,
    );
  }
  // 8. Take the rounded duration.
  duration = nudgeResult.duration;
  // 9. Rounding grew a unit other than the week: carry into larger units.
  if (nudgeResult.didExpandCalendarUnit && smallestUnit !== 'week') {
    // 9.a. Start carrying from the day or a larger unit, since time has been carried into days already.
    const startUnit = LargerOfTwoTemporalUnits(smallestUnit, 'day') as DateUnit;
    // 9.b. Carry upwards, as far as the largest unit.
    duration = BubbleRelativeDuration(
      sign,
      duration,
      nudgeResult.nudgedEpochNs,
      isoDateTime,
      timeZone,
      calendar,
      largestUnit,
      startUnit,
    );
  }
  // 10. Return the rounded duration.
  return duration;
}

/**
 * Measures the duration between two points in time in one unit.
 * @spec 7.5.39 https://tc39.es/proposal-temporal/#sec-temporal-totalrelativeduration
 */
export function TotalRelativeDuration(
  duration: InternalDuration,
  originEpochNs: bigint,
  destEpochNs: bigint,
  isoDateTime: ISODateTime,
  timeZone: TimeZoneIdentifier | undefined,
  calendar: CalendarType,
  unit: TemporalUnit,
): Ratio {
  // 1. The fraction is of the very month, or other unit, in which the duration ends.
  if (hasIrregularLength(unit, timeZone)) {
    let sign: -1 | 1;
    // 1.a. The duration is negative: its sign is -1. Zero counts as forwards.
    if (InternalDurationSign(duration) < 0) sign = -1;
    else sign = 1;
    // 1.b. Round to the unit, which works out the exact total on the way.
    const record = NudgeToCalendarUnit(
      sign,
      duration,
      originEpochNs,
      destEpochNs,
      isoDateTime,
      timeZone,
      calendar,
      1,
      unit,
      'trunc',
    );
    // 1.c. Return that total.
    return record.total;
  }
  // 2. Add the days to the time part, at 24 hours each.
  const timeDuration = Add24HourDaysToTimeDuration(duration.time, duration.date.days);
  // 3. Divide the time by the length of the unit.
  return TotalTimeDuration(timeDuration, unit);
}
