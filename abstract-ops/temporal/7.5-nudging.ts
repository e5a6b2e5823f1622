// The first half of rounding a duration that has a starting point: its smallest unit is moved to a
// multiple of the increment. Carrying into the larger units comes after.
import { rangeError } from '../index.ts';
import {
  Add24HourDaysToTimeDuration,
  AddDaysToISODate,
  AddTimeDuration,
  AddTimeDurationToEpochNanoseconds,
  AdjustDateDurationRecord,
  ApplyUnsignedRoundingMode,
  CalendarDateAdd,
  CalendarDateUntil,
  type CalendarType,
  CombineDateAndTimeDuration,
  CombineISODateAndTimeRecord,
  CreateDateDurationRecord,
  type DateDuration,
  DateDurationSign,
  type DateUnit,
  GetEpochNanosecondsFor,
  GetUnsignedRoundingMode,
  GetUTCEpochNanoseconds,
  type InternalDuration,
  type ISODateTime,
  nanosecondsIn,
  nsPerDay,
  type Ratio,
  ratio,
  type RoundingMode,
  RoundTimeDurationToIncrement,
  type TemporalUnit,
  TemporalUnitCategory,
  TimeDurationFromEpochNanosecondsDifference,
  TimeDurationSign,
  type TimeUnit,
  type TimeZoneIdentifier,
} from './index.ts';

export interface DurationNudgeResult {
  readonly duration: InternalDuration;
  /** Where the rounded duration ends. */
  readonly nudgedEpochNs: bigint;
  /** Whether a date unit grew, so that a larger one may now be full. */
  readonly didExpandCalendarUnit: boolean;
}

/** The two candidates of a rounding. The first, `r1` units long, is the one nearer to zero. */
interface NudgeWindow {
  readonly r1: number;
  readonly r2: number;
  readonly startEpochNs: bigint;
  readonly endEpochNs: bigint;
  readonly startDuration: InternalDuration;
  readonly endDuration: InternalDuration;
}

/**
 * Finds the multiples of the increment on either side of a duration, and when each of them ends.
 * @spec 7.5.33 https://tc39.es/proposal-temporal/#sec-temporal-computenudgewindow
 */
function ComputeNudgeWindow(
  sign: -1 | 1,
  duration: InternalDuration,
  originEpochNs: bigint,
  isoDateTime: ISODateTime,
  timeZone: TimeZoneIdentifier | undefined,
  calendar: CalendarType,
  increment: number,
  unit: DateUnit,
  additionalShift: boolean,
): NudgeWindow {
  const { date } = duration;
  const truncate = (count: number): number => count - (count % increment);
  // The text shifts only years and months. Days and weeks need it too, where a time zone repeats an
  // hour or skips a day: without it the window would miss the destination, or be empty.
  const shift = additionalShift ? increment * sign : 0;
  let r1: number, r2: number;
  let startDateDuration: DateDuration, endDateDuration: DateDuration;
  // 1. The unit is the year.
  if (unit === 'year') {
    // 1.a. Cut the years down to a multiple of the increment.
    const years = truncate(date.years);
    // 1.b-1.b.i. The window is not shifted: that multiple is the near candidate.
    if (!additionalShift) {
      r1 = years;
    } else {
      // 1.c.i. Shift the near candidate by one increment.
      r1 = years + increment * sign;
    }
    // 1.d. The far candidate is one increment further.
    r2 = r1 + increment * sign;
    // 1.e. Make the near candidate's duration, without smaller units.
    startDateDuration = CreateDateDurationRecord(r1, 0, 0, 0);
    // 1.f. Make the far candidate's duration.
    endDateDuration = CreateDateDurationRecord(r2, 0, 0, 0);
  }
  // 2. The unit is the month.
  else if (unit === 'month') {
    // 2.a. Cut the months down to a multiple of the increment.
    const months = truncate(date.months);
    // 2.b-2.b.i. The window is not shifted: that multiple is the near candidate.
    if (!additionalShift) {
      r1 = months;
    } else {
      // 2.c.i. Shift the near candidate by one increment.
      r1 = months + increment * sign;
    }
    // 2.d. The far candidate is one increment further.
    r2 = r1 + increment * sign;
    // 2.e. Make the near candidate's duration, without smaller units.
    startDateDuration = AdjustDateDurationRecord(date, 0, 0, r1);
    // 2.f. Make the far candidate's duration.
    endDateDuration = AdjustDateDurationRecord(date, 0, 0, r2);
  }
  // 3. The unit is the week.
  else if (unit === 'week') {
    // 3.a. Take the years and months alone.
    const yearsMonths = AdjustDateDurationRecord(date, 0, 0);
    // 3.b. Add them to the starting date.
    const weeksStart = CalendarDateAdd(calendar, isoDateTime.isoDate, yearsMonths, 'constrain');
    // 3.c. Add the duration's days to the date where its weeks start.
    const weeksEnd = AddDaysToISODate(weeksStart, date.days);
    // 3.d. Have the calendar count the whole weeks in those days.
    const untilResult = CalendarDateUntil(calendar, weeksStart, weeksEnd, 'week');
    // 3.e. Cut all the weeks down to a multiple of the increment.
    const weeks = truncate(date.weeks + untilResult.weeks);
    // 3.f. Take that multiple of the increment, with any shift, as the near candidate.
    r1 = weeks + shift;
    // 3.g. The far candidate is one increment further.
    r2 = r1 + increment * sign;
    // 3.h. Make the near candidate's duration, without smaller units.
    startDateDuration = AdjustDateDurationRecord(date, 0, r1);
    // 3.i. Make the far candidate's duration.
    endDateDuration = AdjustDateDurationRecord(date, 0, r2);
  } else {
    // 4.b. The unit is the day: cut the days down to a multiple of the increment.
    const days = truncate(date.days);
    // 4.c. Take that multiple of the increment, with any shift, as the near candidate.
    r1 = days + shift;
    // 4.d. The far candidate is one increment further.
    r2 = r1 + increment * sign;
    // 4.e. Make the near candidate's duration, without smaller units.
    startDateDuration = AdjustDateDurationRecord(date, r1);
    // 4.f. Make the far candidate's duration.
    endDateDuration = AdjustDateDurationRecord(date, r2);
  }
  let startEpochNs: bigint;
  // 7. The text asks only whether r1 is zero, but larger units can move the start as well.
  if (DateDurationSign(startDateDuration) === 0) {
    // 7.a. Start the window at the origin's own instant, since its clock reading may be ambiguous.
    startEpochNs = originEpochNs;
  } else {
    // 8.a. Add the near candidate to the starting date.
    const start = CalendarDateAdd(calendar, isoDateTime.isoDate, startDateDuration, 'constrain');
    // 8.b. Keep the starting time of day.
    const startDateTime = CombineISODateAndTimeRecord(start, isoDateTime.time);
    // 8.c-8.c.i. There is no time zone: measure in UTC.
    if (timeZone === undefined) {
      startEpochNs = GetUTCEpochNanoseconds(startDateTime);
    } else {
      // 8.d.i. Find the exact time in the time zone.
      startEpochNs = GetEpochNanosecondsFor(timeZone, startDateTime, 'compatible');
    }
  }
  // 9. Add the far candidate to the starting date.
  const end = CalendarDateAdd(calendar, isoDateTime.isoDate, endDateDuration, 'constrain');
  // 10. Keep the starting time of day.
  const endDateTime = CombineISODateAndTimeRecord(end, isoDateTime.time);
  let endEpochNs: bigint;
  // 11-11.a. There is no time zone: measure in UTC.
  if (timeZone === undefined) {
    endEpochNs = GetUTCEpochNanoseconds(endDateTime);
  } else {
    // 12.a. Find the exact time in the time zone.
    endEpochNs = GetEpochNanosecondsFor(timeZone, endDateTime, 'compatible');
  }
  // 13. Give the near candidate an empty time part.
  const startDuration = CombineDateAndTimeDuration(startDateDuration, 0n);
  // 14. Give the far candidate an empty time part.
  const endDuration = CombineDateAndTimeDuration(endDateDuration, 0n);
  // 15. Return the two candidates and the exact times at which they end.
  return { r1, r2, startEpochNs, endEpochNs, startDuration, endDuration };
}

/**
 * Rounds to a unit of varying length, by where the destination lies between two candidates.
 * @spec 7.5.34 https://tc39.es/proposal-temporal/#sec-temporal-nudgetocalendarunit
 */
export function NudgeToCalendarUnit(
  sign: -1 | 1,
  duration: InternalDuration,
  originEpochNs: bigint,
  destEpochNs: bigint,
  isoDateTime: ISODateTime,
  timeZone: TimeZoneIdentifier | undefined,
  calendar: CalendarType,
  increment: number,
  unit: DateUnit,
  roundingMode: RoundingMode,
): { nudgeResult: DurationNudgeResult; total: Ratio } {
  const start = [originEpochNs, isoDateTime, timeZone, calendar] as const;
  // 1. The unit has not been rounded up yet.
  let didExpandCalendarUnit = false;
  // 2-4. Find the two candidates that the duration lies between.
  let nudgeWindow = ComputeNudgeWindow(sign, duration, ...start, increment, unit, false);
  // 5. The duration runs forwards.
  if (sign === 1) {
    // 5.a. The destination is beyond the window, as when its end was clamped to a short month.
    if (destEpochNs > nudgeWindow.endEpochNs) {
      // 5.a.i. Shift the window by one increment.
      nudgeWindow = ComputeNudgeWindow(sign, duration, ...start, increment, unit, true);
      // 5.a.iii. Note that the unit has grown.
      didExpandCalendarUnit = true;
    }
  } else {
    // 6.a. The destination is beyond the window, as when its end was clamped to a short month.
    if (destEpochNs < nudgeWindow.endEpochNs) {
      // 6.a.i. Shift the window by one increment.
      nudgeWindow = ComputeNudgeWindow(sign, duration, ...start, increment, unit, true);
      // 6.a.iii. Note that the unit has grown.
      didExpandCalendarUnit = true;
    }
  }
  // 7-10. Take the two candidates, and the exact times at which they end.
  const { r1, r2, startEpochNs, endEpochNs } = nudgeWindow;
  // 11-12. Take the candidates as durations.
  const { startDuration, endDuration } = nudgeWindow;
  // 13. Only a day that a time zone skipped has no length.
  if (startEpochNs === endEpochNs) {
    throw rangeError(`Cannot measure a duration by a day that was skipped in ${timeZone}`);
  }
  // 14. Work out how far through the window the destination lies.
  const progress = ratio(destEpochNs - startEpochNs, endEpochNs - startEpochNs);
  // 15. Work out the total as an exact fraction, so that nothing is rounded yet.
  const { numerator, denominator } = progress;
  const total = ratio(BigInt(r1) * denominator + numerator * BigInt(increment * sign), denominator);
  let isNegative: 'negative' | 'positive';
  // 18. The duration is negative: note that, since only magnitudes are rounded.
  if (sign < 0) isNegative = 'negative';
  else isNegative = 'positive';
  // 19. Turn the rounding mode into one for magnitudes.
  const unsignedRoundingMode = GetUnsignedRoundingMode(roundingMode, isNegative);
  const [absR1, absR2] = [BigInt(Math.abs(r1)), BigInt(Math.abs(r2))];
  let roundedUnit: bigint;
  // 20-20.a. The destination is exactly at the far end: choose that, whatever the mode.
  if (numerator === denominator) {
    roundedUnit = absR2;
  } else {
    // 21-21.b. Take the magnitude of the total, to round it.
    const absTotal = ratio(total.numerator * BigInt(sign), total.denominator);
    roundedUnit = ApplyUnsignedRoundingMode(absTotal, absR1, absR2, unsignedRoundingMode);
  }
  let resultDuration: InternalDuration;
  let nudgedEpochNs: bigint;
  // 22. The far candidate was chosen.
  if (roundedUnit === absR2) {
    // 22.a. Note that the unit has grown, and may fill a larger one.
    didExpandCalendarUnit = true;
    // 22.b. The result is the far candidate.
    resultDuration = endDuration;
    // 22.c. The rounded duration ends where the window does.
    nudgedEpochNs = endEpochNs;
  } else {
    // 23.a. The result is the near candidate.
    resultDuration = startDuration;
    // 23.b. The rounded duration ends where the window starts.
    nudgedEpochNs = startEpochNs;
  }
  // 24. Gather the outcome of the rounding.
  const nudgeResult = { duration: resultDuration, nudgedEpochNs, didExpandCalendarUnit };
  // 25. Return it for `round`, with the exact total for `total`.
  return { nudgeResult, total };
}

/**
 * Rounds to a time unit in a time zone, where the last day need not have 24 hours.
 * @spec 7.5.35 https://tc39.es/proposal-temporal/#sec-temporal-nudgetozonedtime
 */
export function NudgeToZonedTime(
  sign: -1 | 1,
  duration: InternalDuration,
  isoDateTime: ISODateTime,
  timeZone: TimeZoneIdentifier,
  calendar: CalendarType,
  increment: number,
  unit: TimeUnit,
  roundingMode: RoundingMode,
): DurationNudgeResult {
  // 1. Find the date on which the date part ends.
  const start = CalendarDateAdd(calendar, isoDateTime.isoDate, duration.date, 'constrain');
  // 2. Put the starting time of day on the date where the time part begins.
  const startDateTime = CombineISODateAndTimeRecord(start, isoDateTime.time);
  // 3-4. Take the same time on the clock, one day further.
  const endDateTime = CombineISODateAndTimeRecord(AddDaysToISODate(start, sign), isoDateTime.time);
  // 5. Find the exact time at which that day starts.
  const startEpochNs = GetEpochNanosecondsFor(timeZone, startDateTime, 'compatible');
  // 6. Find the exact time one day further on.
  const endEpochNs = GetEpochNanosecondsFor(timeZone, endDateTime, 'compatible');
  // 7. Measure the true length of that day.
  const daySpan = TimeDurationFromEpochNanosecondsDifference(endEpochNs, startEpochNs);
  // 9. Find the length of one increment in nanoseconds.
  const step = BigInt(increment) * nanosecondsIn(unit);
  // 10. Round the time part alone.
  let roundedTimeDuration = RoundTimeDurationToIncrement(duration.time, step, roundingMode);
  // 11. Subtract the day's length from the rounded time.
  const beyondDaySpan = AddTimeDuration(roundedTimeDuration, -daySpan);
  // 12. Note whether the rounded time fills the day.
  const didRoundBeyondDay = TimeDurationSign(beyondDaySpan) !== -sign;
  let nudgedEpochNs: bigint;
  if (didRoundBeyondDay) {
    // 12.a-12.d. Round the time beyond that day again, as a day need not be a multiple of the increment.
    roundedTimeDuration = RoundTimeDurationToIncrement(beyondDaySpan, step, roundingMode);
    nudgedEpochNs = AddTimeDurationToEpochNanoseconds(roundedTimeDuration, endEpochNs);
  } else {
    // 13-13.c. The rounded time is still within the day: find where it ends.
    nudgedEpochNs = AddTimeDurationToEpochNanoseconds(roundedTimeDuration, startEpochNs);
  }
  // 14. Count one more day in the date part, if the rounding filled one.
  const dayDelta = didRoundBeyondDay ? sign : 0;
  const dateDuration = AdjustDateDurationRecord(duration.date, duration.date.days + dayDelta);
  // 15. Join the date part and the rounded time.
  const resultDuration = CombineDateAndTimeDuration(dateDuration, roundedTimeDuration);
  // 16. Return the result, and whether it gained a day that may complete a week or a month.
  return { duration: resultDuration, nudgedEpochNs, didExpandCalendarUnit: didRoundBeyondDay };
}

/**
 * Rounds to days or a time unit where every day has 24 hours.
 * @spec 7.5.36 https://tc39.es/proposal-temporal/#sec-temporal-nudgetodayortime
 */
export function NudgeToDayOrTime(
  duration: InternalDuration,
  destEpochNs: bigint,
  largestUnit: TemporalUnit,
  increment: number,
  smallestUnit: TimeUnit | 'day',
  roundingMode: RoundingMode,
): DurationNudgeResult {
  // 1. Add the days to the time part, so that they are rounded as one.
  const timeDuration = Add24HourDaysToTimeDuration(duration.time, duration.date.days);
  // 2. Find the length of one increment in nanoseconds.
  const step = nanosecondsIn(smallestUnit) * BigInt(increment);
  // 3. Round the days and time to a multiple of it.
  const roundedTime = RoundTimeDurationToIncrement(timeDuration, step, roundingMode);
  // 4. Work out how far the rounding has moved the end.
  const diffTime = AddTimeDuration(roundedTime, -timeDuration);
  // 5. Count the whole days before rounding.
  const wholeDays = timeDuration / nsPerDay;
  // 6. Count the whole days after rounding.
  const roundedWholeDays = roundedTime / nsPerDay;
  // 7. Count the whole days that rounding added.
  const dayDelta = roundedWholeDays - wholeDays;
  let dayDeltaSign: number;
  // 8. That count is negative: its sign is -1, and otherwise 1 or 0.
  if (dayDelta < 0n) dayDeltaSign = -1;
  else if (dayDelta > 0n) dayDeltaSign = 1;
  else dayDeltaSign = 0;
  let didExpandDays: boolean;
  // 9. The count has the duration's own sign: the days have grown.
  if (dayDeltaSign === TimeDurationSign(timeDuration)) didExpandDays = true;
  else didExpandDays = false;
  // 10. Move the end by the amount of the rounding.
  const nudgedEpochNs = AddTimeDurationToEpochNanoseconds(diffTime, destEpochNs);
  // 11. Start with no days.
  let days = 0;
  // 12. Start with everything in the time part.
  let remainder = roundedTime;
  // 13. The largest unit is a day or more, so whole days are wanted.
  if (TemporalUnitCategory(largestUnit) === 'date') {
    // 13.a. Move the whole days to the date part.
    days = Number(roundedWholeDays);
    // 13.b. Keep the rest as time.
    remainder = roundedTime % nsPerDay;
  }
  // 14. Put the days beside the old years, months and weeks.
  const dateDuration = AdjustDateDurationRecord(duration.date, days);
  // 15. Join the date part and the time part.
  const resultDuration = CombineDateAndTimeDuration(dateDuration, remainder);
  // 16. Return the result, and whether it gained a day.
  return { duration: resultDuration, nudgedEpochNs, didExpandCalendarUnit: didExpandDays };
}
