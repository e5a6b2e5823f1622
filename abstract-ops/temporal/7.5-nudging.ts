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

/** The exact time at which a date duration ends. With no time zone, UTC stands in. */
export function epochNanosecondsAfter(
  dateDuration: DateDuration,
  isoDateTime: ISODateTime,
  timeZone: TimeZoneIdentifier | undefined,
  calendar: CalendarType,
): bigint {
  const date = CalendarDateAdd(calendar, isoDateTime.isoDate, dateDuration, 'constrain');
  const dateTime = CombineISODateAndTimeRecord(date, isoDateTime.time);
  if (timeZone === undefined) return GetUTCEpochNanoseconds(dateTime);
  return GetEpochNanosecondsFor(timeZone, dateTime, 'compatible');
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
  // The text shifts only years and months. Days and weeks need it too, where a time zone repeats an
  // hour or skips a day: without it the window would miss the destination, or be empty.
  function multiplesAround(count: number): [number, number] {
    const truncated = count - (count % increment);
    const nearer = additionalShift ? truncated + increment * sign : truncated;
    return [nearer, nearer + increment * sign];
  }
  let r1: number, r2: number;
  let startDateDuration: DateDuration, endDateDuration: DateDuration;
  if (unit === 'year') {
    // 1-1.f. All the smaller units are dropped.
    [r1, r2] = multiplesAround(date.years);
    startDateDuration = CreateDateDurationRecord(r1, 0, 0, 0);
    endDateDuration = CreateDateDurationRecord(r2, 0, 0, 0);
  } else if (unit === 'month') {
    // 2-2.f. The years stay.
    [r1, r2] = multiplesAround(date.months);
    startDateDuration = AdjustDateDurationRecord(date, 0, 0, r1);
    endDateDuration = AdjustDateDurationRecord(date, 0, 0, r2);
  } else if (unit === 'week') {
    // 3-3.d. The days may hold whole weeks, which the calendar counts.
    const yearsMonths = AdjustDateDurationRecord(date, 0, 0);
    const weeksStart = CalendarDateAdd(calendar, isoDateTime.isoDate, yearsMonths, 'constrain');
    const weeksEnd = AddDaysToISODate(weeksStart, date.days);
    const untilResult = CalendarDateUntil(calendar, weeksStart, weeksEnd, 'week');
    // 3.e-3.i. The years and months stay.
    [r1, r2] = multiplesAround(date.weeks + untilResult.weeks);
    startDateDuration = AdjustDateDurationRecord(date, 0, r1);
    endDateDuration = AdjustDateDurationRecord(date, 0, r2);
  } else {
    // 4-4.f. Days, whose length depends on the time zone.
    [r1, r2] = multiplesAround(date.days);
    startDateDuration = AdjustDateDurationRecord(date, r1);
    endDateDuration = AdjustDateDurationRecord(date, r2);
  }
  let startEpochNs: bigint;
  // 7. The text asks only whether r1 is zero, but larger units can move the start as well.
  if (DateDurationSign(startDateDuration) === 0) {
    // 7.a. Its wall-clock time may be ambiguous, so it is not worked out again.
    startEpochNs = originEpochNs;
  } else {
    // 8-8.d.i. Where the shorter candidate ends.
    startEpochNs = epochNanosecondsAfter(startDateDuration, isoDateTime, timeZone, calendar);
  }
  // 9-12. Where the longer one does.
  const endEpochNs = epochNanosecondsAfter(endDateDuration, isoDateTime, timeZone, calendar);
  // 13-15. Neither has a time part.
  const startDuration = CombineDateAndTimeDuration(startDateDuration, 0n);
  const endDuration = CombineDateAndTimeDuration(endDateDuration, 0n);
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
  // 1. Nothing has grown yet.
  let didExpandCalendarUnit = false;
  // 2-4. Going by the duration's own fields.
  let nudgeWindow = ComputeNudgeWindow(sign, duration, ...start, increment, unit, false);
  // 5-6. An end that was clamped to a short month can fall before the destination.
  if (TimeDurationSign(destEpochNs - nudgeWindow.endEpochNs) === sign) {
    nudgeWindow = ComputeNudgeWindow(sign, duration, ...start, increment, unit, true);
    didExpandCalendarUnit = true;
  }
  // 7-12. The window is settled.
  const { r1, r2, startEpochNs, endEpochNs, startDuration, endDuration } = nudgeWindow;
  // 13. Only a day that a time zone skipped has no length.
  if (startEpochNs === endEpochNs) {
    throw rangeError(`Cannot measure a duration by a day that was skipped in ${timeZone}`);
  }
  // 14. How far through the window the destination is.
  const progress = ratio(destEpochNs - startEpochNs, endEpochNs - startEpochNs);
  // 15. Over the same denominator, so nothing is rounded yet.
  const { numerator, denominator } = progress;
  const total = ratio(BigInt(r1) * denominator + numerator * BigInt(increment * sign), denominator);
  // 18-19. From here on only magnitudes count.
  const unsignedRoundingMode = GetUnsignedRoundingMode(
    roundingMode,
    sign < 0 ? 'negative' : 'positive',
  );
  const [absR1, absR2] = [BigInt(Math.abs(r1)), BigInt(Math.abs(r2))];
  let roundedUnit: bigint;
  if (numerator === denominator) {
    // 20-20.a. Exactly at the far end, whatever the mode.
    roundedUnit = absR2;
  } else {
    // 21-21.b. One candidate or the other.
    const absTotal = ratio(total.numerator * BigInt(sign), total.denominator);
    roundedUnit = ApplyUnsignedRoundingMode(absTotal, absR1, absR2, unsignedRoundingMode);
  }
  let nudgeResult: DurationNudgeResult;
  if (roundedUnit === absR2) {
    // 22-22.c. The longer one, which may fill a larger unit.
    nudgeResult = { duration: endDuration, nudgedEpochNs: endEpochNs, didExpandCalendarUnit: true };
  } else {
    // 23-23.b. The shorter one.
    nudgeResult = { duration: startDuration, nudgedEpochNs: startEpochNs, didExpandCalendarUnit };
  }
  // 24-25. `round` wants the first, and `total` the second.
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
  // 1-2. Where the date part ends and the time part begins.
  const start = CalendarDateAdd(calendar, isoDateTime.isoDate, duration.date, 'constrain');
  const startDateTime = CombineISODateAndTimeRecord(start, isoDateTime.time);
  // 3-4. The same time on the clock, one day further.
  const endDateTime = CombineISODateAndTimeRecord(AddDaysToISODate(start, sign), isoDateTime.time);
  // 5-7. The true length of that day.
  const startEpochNs = GetEpochNanosecondsFor(timeZone, startDateTime, 'compatible');
  const endEpochNs = GetEpochNanosecondsFor(timeZone, endDateTime, 'compatible');
  const daySpan = TimeDurationFromEpochNanosecondsDifference(endEpochNs, startEpochNs);
  // 9-10. The time part alone.
  const step = BigInt(increment) * nanosecondsIn(unit);
  let roundedTimeDuration = RoundTimeDurationToIncrement(duration.time, step, roundingMode);
  // 11. What is left over once the day is full.
  const beyondDaySpan = AddTimeDuration(roundedTimeDuration, -daySpan);
  // 12. Filling it exactly counts too.
  const didRoundBeyondDay = TimeDurationSign(beyondDaySpan) !== -sign;
  let nudgedEpochNs: bigint;
  if (didRoundBeyondDay) {
    // 12.a-12.d. The day need not be a multiple of the increment, so the rest is rounded again.
    roundedTimeDuration = RoundTimeDurationToIncrement(beyondDaySpan, step, roundingMode);
    nudgedEpochNs = AddTimeDurationToEpochNanoseconds(roundedTimeDuration, endEpochNs);
  } else {
    // 13-13.c. Still within the day.
    nudgedEpochNs = AddTimeDurationToEpochNanoseconds(roundedTimeDuration, startEpochNs);
  }
  // 14. A full day moves to the date part.
  const dayDelta = didRoundBeyondDay ? sign : 0;
  const dateDuration = AdjustDateDurationRecord(duration.date, duration.date.days + dayDelta);
  // 15-16. That day may complete a week or a month.
  const resultDuration = CombineDateAndTimeDuration(dateDuration, roundedTimeDuration);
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
  // 1. Days and time are rounded as one.
  const timeDuration = Add24HourDaysToTimeDuration(duration.time, duration.date.days);
  // 2-3. Plain arithmetic.
  const step = nanosecondsIn(smallestUnit) * BigInt(increment);
  const roundedTime = RoundTimeDurationToIncrement(timeDuration, step, roundingMode);
  // 4. How far the end has moved.
  const diffTime = AddTimeDuration(roundedTime, -timeDuration);
  // 5-6. Before and after; BigInt division truncates.
  const wholeDays = timeDuration / nsPerDay;
  const roundedWholeDays = roundedTime / nsPerDay;
  // 7-9. Whether a day was gained, in the duration's own direction.
  const didExpandDays =
    TimeDurationSign(roundedWholeDays - wholeDays) === TimeDurationSign(timeDuration);
  // 10. The new end.
  const nudgedEpochNs = AddTimeDurationToEpochNanoseconds(diffTime, destEpochNs);
  // 11-12. It all stays time, unless days are wanted.
  let days = 0;
  let remainder = roundedTime;
  // 13. They are.
  if (TemporalUnitCategory(largestUnit) === 'date') {
    // 13.a-13.b. Split off again.
    days = Number(roundedWholeDays);
    remainder = roundedTime % nsPerDay;
  }
  // 14-16. Years, months and weeks are as they were.
  const dateDuration = AdjustDateDurationRecord(duration.date, days);
  const resultDuration = CombineDateAndTimeDuration(dateDuration, remainder);
  return { duration: resultDuration, nudgedEpochNs, didExpandCalendarUnit: didExpandDays };
}
