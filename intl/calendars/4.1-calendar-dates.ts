// The era and month code proposal's conversions between ISO dates and those of other calendars.
import { rangeError, type ThrowCompletion } from '../../abstract-ops/index.ts';
import {
  AddDaysToISODate,
  type CalendarDateRecord,
  epochDaysOfISODate,
  type ISODate,
  ISODayOfWeek,
} from '../../abstract-ops/temporal/index.ts';
import { CalendarSupportsEra, CanonicalizeEraInCalendar } from './4.1-calendar-operations.ts';
import type { CalendarDate } from './calendar.ts';
import { calendarById } from './calendars.ts';

function dateIn(calendar: string, isoDate: ISODate): CalendarDate {
  return calendarById(calendar).fromEpochDays(epochDaysOfISODate(isoDate));
}

/**
 * The length of a month that the year has.
 * @spec 4.1.8 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendardaysinmonth
 */
export function CalendarDaysInMonth(
  calendar: string,
  arithmeticYear: number,
  ordinalMonth: number,
): number {
  // 1-2. Look up the month's length in the year's layout.
  return calendarById(calendar).layOut(arithmeticYear).monthLengths[ordinalMonth - 1];
}

/**
 * The code of the era that a day is in.
 * @spec 4.1.9 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendardateera
 */
export function CalendarDateEra(calendar: string, date: ISODate): string | undefined {
  // 1. The calendar has no eras: return undefined.
  if (!CalendarSupportsEra(calendar)) return undefined;
  // 2. Find the date's era.
  const { era } = dateIn(calendar, date);
  // 3. Return the era's code, never an alias.
  return CanonicalizeEraInCalendar(calendar, era!);
}

/**
 * The year of its era that a day is in.
 * @spec 4.1.10 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendardateerayear
 */
export function CalendarDateEraYear(calendar: string, date: ISODate): number | undefined {
  // 1. The calendar has no eras: return undefined.
  if (!CalendarSupportsEra(calendar)) return undefined;
  // 2-4. Return the year within the era.
  return dateIn(calendar, date).eraYear;
}

/**
 * The year that a day is in, on one scale that runs through all eras.
 * @spec 4.1.11 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendardatearithmeticyear
 */
export function CalendarDateArithmeticYear(calendar: string, date: ISODate): number {
  // 1. Never: every calendar here is one that the proposal lists.
  // 2-4. Tables: each calendar's rules have its epoch year built in, as year 0.
  // 5-6. Count the whole years from the epoch to the date, by the calendar's rules.
  const arithmeticYear = dateIn(calendar, date).year;
  // 7. Return that count.
  return arithmeticYear;
}

/**
 * Converts a date that must exist. The result may be beyond Temporal's limits.
 * @spec 4.1.13 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendarintegerstoiso
 */
export function CalendarIntegersToISO(
  calendar: string,
  arithmeticYear: number,
  ordinalMonth: number,
  day: number,
): ISODate {
  // 1. Count the days from 1970 to the calendar date.
  const epochDays = calendarById(calendar).toEpochDays(arithmeticYear, ordinalMonth, day);
  if (epochDays === undefined) throw noSuchDate(calendar, arithmeticYear, ordinalMonth, day);
  // 2-4. Convert that count to an ISO date.
  return AddDaysToISODate({ year: 1970, month: 1, day: 1 }, epochDays);
}

/**
 * Describes a day in the terms of a calendar other than ISO 8601.
 * @spec 4.1.14 https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-calendar-date-records
 * @spec 12.3.25 https://tc39.es/proposal-temporal/#sec-temporal-nonisocalendarisotodate
 */
export function NonISOCalendarISOToDate(calendar: string, isoDate: ISODate): CalendarDateRecord {
  const date = dateIn(calendar, isoDate);
  return {
    era: CalendarDateEra(calendar, isoDate),
    eraYear: CalendarDateEraYear(calendar, isoDate),
    year: CalendarDateArithmeticYear(calendar, isoDate),
    month: date.month,
    monthCode: date.monthCode,
    day: date.day,
    dayOfWeek: ISODayOfWeek(isoDate),
    dayOfYear: date.dayOfYear,
    weekOfYear: { week: undefined, year: undefined },
    daysInWeek: 7,
    daysInMonth: date.daysInMonth,
    daysInYear: date.daysInYear,
    monthsInYear: date.monthsInYear,
    inLeapYear: date.inLeapYear,
  };
}

/**
 * The number of months in a year, a leap month included.
 * @spec 4.1.15 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendarmonthsinyear
 */
export function CalendarMonthsInYear(calendar: string, arithmeticYear: number): number {
  // 1-2. Look up the month's length in the year's layout.
  return calendarById(calendar).layOut(arithmeticYear).monthLengths.length;
}

export function noSuchDate(
  calendar: string,
  year: number,
  month: number,
  day: number,
): ThrowCompletion {
  return rangeError(`Month ${month} of the ${calendar} year ${year} has no day ${day}`);
}
