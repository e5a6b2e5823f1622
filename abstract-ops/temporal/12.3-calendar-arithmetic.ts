// Adding to a date, and the difference between two.
import { agent } from '../9.6-agents.ts';
import { chargeSteps, rangeError, type ThrowCompletion } from '../index.ts';
import { calendarLibrary } from './calendar-library.ts';
import {
  AddDaysToISODate,
  BalanceISOYearMonth,
  CompareISODate,
  CreateDateDurationRecord,
  epochDaysOfISODate,
  ISODateSurpasses,
  ISODateWithinLimits,
  RegulateISODate,
  ZeroDateDuration,
} from './index.ts';
import type { CalendarType, DateDuration, DateUnit, ISODate, Overflow } from './records.ts';

/**
 * Adds years and months as the calendar counts them, then weeks and days.
 * @spec 12.3.7 https://tc39.es/proposal-temporal/#sec-temporal-calendardateadd
 */
export function CalendarDateAdd(
  calendar: CalendarType,
  isoDate: ISODate,
  duration: DateDuration,
  overflow: Overflow,
): ISODate {
  let result: ISODate;
  // 1. The calendar is ISO 8601.
  if (calendar === 'iso8601') {
    // 1.a. Add the years and the months, carrying spare months into the year.
    const { year, month } = BalanceISOYearMonth(
      isoDate.year + duration.years,
      isoDate.month + duration.months,
    );
    // 1.b. Clamp or refuse the day, if the month that is reached is too short for it.
    const intermediate = RegulateISODate(year, month, isoDate.day, overflow);
    // 1.c. Turn the weeks into days.
    const days = duration.days + 7 * duration.weeks;
    // 1.d. Add the days to the clamped date.
    result = AddDaysToISODate(intermediate, days);
  } else {
    // 2.a. Have the non-ISO calendar add the duration.
    result = calendarLibrary().NonISODateAdd(calendar, isoDate, duration, overflow);
  }
  // 3. The result is out of range: throw a RangeError.
  if (!ISODateWithinLimits(result)) throw dateBeyondLimits(result);
  // 4. Return the resulting ISO date.
  return result;
}

/**
 * Counts the whole units from one date to another, the largest first.
 * @spec 12.3.9 https://tc39.es/proposal-temporal/#sec-temporal-calendardateuntil
 */
export function CalendarDateUntil(
  calendar: CalendarType,
  one: ISODate,
  two: ISODate,
  largestUnit: DateUnit,
): DateDuration {
  // 1. Find which date comes first.
  const order = CompareISODate(one, two);
  // 2. The dates are the same day: return a zero duration.
  if (order === 0) return ZeroDateDuration();
  // 3. The calendar is ISO 8601: count each unit until one more would pass the end.
  if (calendar === 'iso8601') {
    // 3.a. Take the direction, positive when going forwards.
    const sign = order < 0 ? 1 : -1;
    // 3.b. Start with no years.
    let years = 0;
    // 3.c. The largest unit is the year: count whole years.
    if (largestUnit === 'year') {
      // 3.c.i. Start counting years from an estimate that cannot be too far, not from zero.
      years = stopShortOf(two.year - one.year, sign, 1);
      let candidateYears = years + sign;
      // 3.c.ii. Go on while that many years do not pass the end.
      while (!ISODateSurpasses(sign, one, two, candidateYears, 0, 0, 0)) {
        chargeSteps(1);
        // 3.c.ii.1. Accept that many years.
        years = candidateYears;
        // 3.c.ii.2. Try one more.
        candidateYears += sign;
      }
    }
    // 3.d. Start with no months.
    let months = 0;
    // 3.e. The largest unit is the year or month: count whole months.
    if (largestUnit === 'year' || largestUnit === 'month') {
      // 3.e.i. Start counting months from an estimate that cannot be too far, not from zero.
      months = stopShortOf(12 * (two.year - one.year - years) + two.month - one.month, sign, 1);
      let candidateMonths = months + sign;
      // 3.e.ii. Go on while that many months do not pass the end.
      while (!ISODateSurpasses(sign, one, two, years, candidateMonths, 0, 0)) {
        chargeSteps(1);
        // 3.e.ii.1. Accept that many months.
        months = candidateMonths;
        // 3.e.ii.2. Try one more.
        candidateMonths += sign;
      }
    }
    const { year, month } = BalanceISOYearMonth(one.year + years, one.month + months);
    const reached = RegulateISODate(year, month, one.day, 'constrain');
    const daysLeft = epochDaysOfISODate(two) - epochDaysOfISODate(reached);
    // Fast path: weeks and days never vary in length, so dividing and subtracting count them.
    if (agent.fastPaths) return withDaysLeft(years, months, daysLeft, largestUnit);
    // 3.f. Start with no weeks.
    let weeks = 0;
    // 3.g. The largest unit is the week: count whole weeks.
    if (largestUnit === 'week') {
      // 3.g.i. Start counting weeks from an estimate that cannot be too far, not from zero.
      weeks = stopShortOf(Math.trunc(daysLeft / 7), sign, 0);
      let candidateWeeks = weeks + sign;
      // 3.g.ii. Go on while that many weeks do not pass the end.
      while (!ISODateSurpasses(sign, one, two, years, months, candidateWeeks, 0)) {
        chargeSteps(1);
        // 3.g.ii.1. Accept that many weeks.
        weeks = candidateWeeks;
        // 3.g.ii.2. Try one more.
        candidateWeeks += sign;
      }
    }
    // 3.h. Start counting days from the number that are left, not from zero.
    let days = daysLeft - 7 * weeks;
    // 3.i. Try one more day.
    let candidateDays = days + sign;
    // 3.j. Go on while that many days do not pass the end.
    while (!ISODateSurpasses(sign, one, two, years, months, weeks, candidateDays)) {
      chargeSteps(1);
      // 3.j.i. Accept that many days.
      days = candidateDays;
      // 3.j.ii. Try one more.
      candidateDays += sign;
    }
    // 3.k. Return the counts, which all have the same sign.
    return CreateDateDurationRecord(years, months, weeks, days);
  }
  // 4. Have the non-ISO calendar count the difference.
  return calendarLibrary().NonISODateUntil(calendar, one, two, largestUnit);
}

/** Completes a difference, given the days that remain after its years and months. */
export function withDaysLeft(
  years: number,
  months: number,
  daysLeft: number,
  largestUnit: DateUnit,
): DateDuration {
  const weeks = largestUnit === 'week' ? (daysLeft - (daysLeft % 7)) / 7 : 0;
  return CreateDateDurationRecord(years, months, weeks, daysLeft - 7 * weeks);
}

/** Backs off an estimate of a count in the direction of `sign`, though not past zero. */
export function stopShortOf(estimate: number, sign: -1 | 1, margin: number): number {
  return sign * estimate > margin ? estimate - sign * margin : 0;
}

export function dateBeyondLimits({ year, month, day }: ISODate): ThrowCompletion {
  return rangeError(
    `ISO year ${year}, month ${month}, day ${day} is outside the range -271821-04-19 to +275760-09-13`,
  );
}
