// The months and weeks of ISO 8601.
import {
  CreateISODateRecord,
  EpochDaysToEpochMs,
  EpochTimeForYear,
  EpochTimeToDayInYear,
  EpochTimeToWeekDay,
  ISODateToEpochDays,
  MathematicalDaysInYear,
  MathematicalInLeapYear,
} from './index.ts';
import type { ISODate } from './records.ts';

/** The days since 1970-01-01. */
export function epochDaysOfISODate({ year, month, day }: ISODate): number {
  return ISODateToEpochDays(year, month - 1, day);
}

/**
 * The length of a month, which is counted from 1.
 * @spec 12.3.17 https://tc39.es/proposal-temporal/#sec-temporal-isodaysinmonth
 */
export function ISODaysInMonth(year: number, month: number): number {
  // 1. The long months are the odd ones up to July, and the even ones after.
  if (month % 2 === (month <= 7 ? 1 : 0)) return 31;
  // 2. It is April, June, September or November: 30 days.
  if (month !== 2) return 30;
  // 4. It is February: 28 days, or 29 in a leap year.
  return 28 + MathematicalInLeapYear(EpochTimeForYear(year % 400));
}

/**
 * Numbers a date's week. A week belongs to the year that has its Thursday.
 * @spec 12.3.18 https://tc39.es/proposal-temporal/#sec-temporal-isoweekofyear
 */
export function ISOWeekOfYear(isoDate: ISODate): { week: number; year: number } {
  // 1. Take the date's year.
  const { year } = isoDate;
  // 2. Wednesday is day 3, since Monday is day 1.
  const wednesday = 3;
  // 3. Thursday is day 4.
  const thursday = 4;
  // 4. Friday is day 5.
  const friday = 5;
  // 5. Saturday is day 6.
  const saturday = 6;
  // 6. A week has seven days.
  const daysInWeek = 7;
  // 7. A year has at most 53 weeks.
  const maxWeekNumber = 53;
  // 8. Find the day of the year, counting from 1.
  const dayOfYear = ISODayOfYear(isoDate);
  // 9. Find the day of the week, counting from Monday as 1.
  const dayOfWeek = ISODayOfWeek(isoDate);
  // 10. Work out the week's number by counting this year's Thursdays, up to the one in this week.
  const week = Math.floor((dayOfYear + daysInWeek - dayOfWeek + wednesday) / daysInWeek);
  // 11. This week's Thursday was in December.
  if (week < 1) {
    // 11.b-11.c. Find the weekday on which this year began, which tells how many weeks the last one had.
    const dayOfJan1st = ISODayOfWeek(CreateISODateRecord(year, 1, 1));
    // 11.d-11.d.i. This year began on a Friday: the date is in week 53 of the year before.
    if (dayOfJan1st === friday) return { week: maxWeekNumber, year: year - 1 };
    // 11.e-11.e.i. This year began on a Saturday after a leap year: the date is in week 53 of that year.
    if (dayOfJan1st === saturday && MathematicalInLeapYear(EpochTimeForYear(year - 1)) === 1) {
      return { week: maxWeekNumber, year: year - 1 };
    }
    // 11.f. The date is in week 52 of the year before.
    return { week: maxWeekNumber - 1, year: year - 1 };
  }
  // 12. This week's Thursday may be in January.
  if (week === maxWeekNumber) {
    // 12.a-12.b. Count the days to the end of the year.
    const daysLaterInYear = MathematicalDaysInYear(year) - dayOfYear;
    // 12.c. Count the days from the date to its week's Thursday.
    const daysAfterThursday = thursday - dayOfWeek;
    // 12.d-12.d.i. The year ends before this week's Thursday: it is week 1 of the next year.
    if (daysLaterInYear < daysAfterThursday) return { week: 1, year: year + 1 };
  }
  // 13. The week is in the date's own year.
  return { week, year };
}

/**
 * A date's position in its year.
 * @spec 12.3.19 https://tc39.es/proposal-temporal/#sec-temporal-isodayofyear
 */
export function ISODayOfYear(isoDate: ISODate): number {
  // 1. Count the days since 1970.
  const epochDays = epochDaysOfISODate(isoDate);
  // 2. Return the day of the year, counting 1 January as 1.
  return EpochTimeToDayInYear(EpochDaysToEpochMs(epochDays, 0)) + 1;
}

/**
 * A date's position in its week, from Monday as 1.
 * @spec 12.3.20 https://tc39.es/proposal-temporal/#sec-temporal-isodayofweek
 */
export function ISODayOfWeek(isoDate: ISODate): number {
  // 1. Count the days since 1970.
  const epochDays = epochDaysOfISODate(isoDate);
  // 2. Find the day of the week, with Sunday as 0.
  const dayOfWeek = EpochTimeToWeekDay(EpochDaysToEpochMs(epochDays, 0));
  // 3. The day is Sunday, which ends the week: return 7.
  if (dayOfWeek === 0) return 7;
  // 4. Return the weekday's number, which counts from Monday as 1.
  return dayOfWeek;
}
