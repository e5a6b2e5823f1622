// Rounding and measuring a duration that has a starting point.
import {
  Add24HourDaysToTimeDuration,
  AdjustDateDurationRecord,
  type CalendarType,
  CombineDateAndTimeDuration,
  CreateDateDurationRecord,
  type DateDuration,
  type DateUnit,
  type DurationNudgeResult,
  epochNanosecondsAfter,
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
  TimeDurationSign,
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
  // 1. Nothing to carry into.
  if (smallestUnit === largestUnit) return duration;
  // 2-5. The units above the smallest, going up.
  const largestUnitIndex = TEMPORAL_UNITS.indexOf(largestUnit);
  const units = TEMPORAL_UNITS.slice(
    largestUnitIndex,
    TEMPORAL_UNITS.indexOf(smallestUnit),
  ).reverse();
  // 6-6.a. One carry can cause the next.
  for (const unit of units) {
    // 6.b. Weeks appear only when they are the largest unit.
    if (unit === 'week' && largestUnit !== 'week') continue;
    const { date } = duration;
    let endDuration: DateDuration;
    if (unit === 'year') {
      // 6.b.i-6.b.i.2. One more year, and nothing smaller.
      endDuration = CreateDateDurationRecord(date.years + sign, 0, 0, 0);
    } else if (unit === 'month') {
      // 6.b.ii-6.b.ii.2. One more month.
      endDuration = AdjustDateDurationRecord(date, 0, 0, date.months + sign);
    } else {
      // 6.b.iii-6.b.iii.3. One more week.
      endDuration = AdjustDateDurationRecord(date, 0, date.weeks + sign);
    }
    // 6.b.iv-6.b.vii. When that would end.
    const endEpochNs = epochNanosecondsAfter(endDuration, isoDateTime, timeZone, calendar);
    // 6.b.viii-6.b.ix. Which side of it the rounded duration ends on.
    const beyondEndSign = TimeDurationSign(nudgedEpochNs - endEpochNs);
    if (beyondEndSign !== -sign) {
      // 6.b.x-6.b.x.1. The unit is full.
      duration = CombineDateAndTimeDuration(endDuration, 0n);
    } else {
      // 6.b.xi-6.c. It is not, so no larger one is.
      break;
    }
  }
  // 7. Balanced.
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
  // 1-3. In a time zone, even days vary.
  const irregularLengthUnit = hasIrregularLength(smallestUnit, timeZone);
  // 4. Zero counts as forwards.
  const sign = InternalDurationSign(duration) < 0 ? -1 : 1;
  let nudgeResult: DurationNudgeResult;
  if (irregularLengthUnit) {
    // 5-5.b. The unit must be measured on the spot.
    nudgeResult = NudgeToCalendarUnit(
      sign,
      duration,
      originEpochNs,
      destEpochNs,
      isoDateTime,
      timeZone,
      calendar,
      increment,
      smallestUnit,
      roundingMode,
    ).nudgeResult;
  } else if (timeZone !== undefined) {
    // 6-6.a. The unit is fixed, but the day that it may fill is not.
    nudgeResult = NudgeToZonedTime(
      sign,
      duration,
      isoDateTime,
      timeZone,
      calendar,
      increment,
      smallestUnit,
      roundingMode,
    );
  } else {
    // 7-7.a. Both are fixed.
    nudgeResult = NudgeToDayOrTime(
      duration,
      destEpochNs,
      largestUnit,
      increment,
      smallestUnit,
      roundingMode,
    );
  }
  // 8. Rounded, though perhaps not balanced.
  duration = nudgeResult.duration;
  // 9. Weeks do not add up to months.
  if (nudgeResult.didExpandCalendarUnit && smallestUnit !== 'week') {
    // 9.a. Time has been carried into days already.
    const startUnit = LargerOfTwoTemporalUnits(smallestUnit, 'day') as DateUnit;
    // 9.b. As far up as is allowed.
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
  // 10. Its time part is still one count of nanoseconds.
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
    // 1.a. Zero counts as forwards.
    const sign = InternalDurationSign(duration) < 0 ? -1 : 1;
    // 1.b-1.c. Rounding works it out on the way.
    return NudgeToCalendarUnit(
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
    ).total;
  }
  // 2. Any days here have 24 hours.
  const timeDuration = Add24HourDaysToTimeDuration(duration.time, duration.date.days);
  // 3. A plain division.
  return TotalTimeDuration(timeDuration, unit);
}
