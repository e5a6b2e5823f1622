// Between ISO dates and counts from the epoch (13.1 to 13.4).
import { DayFromYear, DaysInYear, monthStart, msPerDay, rangeError } from '../index.ts';
import type { ISODate } from './records.ts';

// The date equations of 13.3 are those of Date, under other names.
export {
  DateFromTime as EpochTimeToDate,
  DaysInYear as MathematicalDaysInYear,
  DayWithinYear as EpochTimeToDayInYear,
  InLeapYear as MathematicalInLeapYear,
  MonthFromTime as EpochTimeToMonthInYear,
  TimeFromYear as EpochTimeForYear,
  WeekDay as EpochTimeToWeekDay,
  YearFromTime as EpochTimeToEpochYear,
} from '../index.ts';

/**
 * Counts days from the epoch. January is month 0, and the month and the day may overflow.
 * @spec 13.1 https://tc39.es/proposal-temporal/#sec-isodatetoepochdays
 */
export function ISODateToEpochDays(year: number, month: number, date: number): number {
  // 1. Carry spare months into the year.
  const resolvedYear = year + Math.floor(month / 12);
  // 2. Reduce the month to between 0 and 11.
  const resolvedMonth = ((month % 12) + 12) % 12;
  // 3. Count the days from 1970 to the first of that month.
  const firstDay =
    DayFromYear(resolvedYear) + monthStart(resolvedMonth, DaysInYear(resolvedYear) - 365);
  // 4. Add the day of the month, which counts from 1, to the month's first day.
  return firstDay + date - 1;
}

/**
 * Joins a day number and the milliseconds since midnight.
 * @spec 13.2 https://tc39.es/proposal-temporal/#sec-epochdaystoepochms
 */
export function EpochDaysToEpochMs(day: number, time: number): number {
  // 1. Combine the day and the time into milliseconds.
  return day * msPerDay + time;
}

/**
 * Refuses a date whose UTC midnight is not an instant.
 * @spec 13.4 https://tc39.es/proposal-temporal/#sec-checkisodaysrange
 */
export function CheckISODaysRange({ year, month, day }: ISODate): void {
  // 1-2. The date is over 100 million days from 1970: throw a RangeError.
  if (Math.abs(ISODateToEpochDays(year, month - 1, day)) > 1e8) {
    throw rangeError(
      `Year ${year}, month ${month}, day ${day} is more than 100,000,000 days from 1970`,
    );
  }
}
