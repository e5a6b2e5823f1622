// From a calendar's fields to an ISO date, and back.
import { calendarLibrary } from './calendar-library.ts';
import {
  CalendarResolveFields,
  CreateISODateRecord,
  CreateMonthCode,
  dateBeyondLimits,
  EpochTimeForYear,
  ISODateWithinLimits,
  ISODayOfWeek,
  ISODayOfYear,
  ISODaysInMonth,
  ISOWeekOfYear,
  ISOYearMonthWithinLimits,
  MathematicalDaysInYear,
  MathematicalInLeapYear,
  REFERENCE_ISO_YEAR,
  RegulateISODate,
} from './index.ts';
import type {
  CalendarDateRecord,
  CalendarFields,
  CalendarType,
  ISODate,
  Overflow,
} from './records.ts';

/**
 * Finds the day that some fields describe.
 * @spec 12.3.12 https://tc39.es/proposal-temporal/#sec-temporal-calendardatefromfields
 */
export function CalendarDateFromFields(
  calendar: CalendarType,
  fields: CalendarFields,
  overflow: Overflow,
): ISODate {
  // 1. Afterwards there is a year, a month and a day.
  CalendarResolveFields(calendar, fields, 'date');
  // 2. The month and day may be clamped.
  const result = CalendarDateToISO(calendar, fields, overflow);
  // 3. The date is outside Temporal's range: throw a RangeError.
  if (!ISODateWithinLimits(result)) throw dateBeyondLimits(result);
  // 4. Return the date, which is within range.
  return result;
}

/**
 * Finds the first day of the month that some fields describe.
 * @spec 12.3.13 https://tc39.es/proposal-temporal/#sec-temporal-calendaryearmonthfromfields
 */
export function CalendarYearMonthFromFields(
  calendar: CalendarType,
  fields: CalendarFields,
  overflow: Overflow,
): ISODate {
  // 1. The first day stands for the month.
  fields.day = 1;
  // 2. Afterwards there is a year and a month.
  CalendarResolveFields(calendar, fields, 'year-month');
  // 3. In another calendar this need not be the first of an ISO month.
  const result = CalendarDateToISO(calendar, fields, overflow);
  // 4. The months at either end of the range count in full.
  if (!ISOYearMonthWithinLimits(result)) throw dateBeyondLimits(result);
  // 5. Fit for a PlainYearMonth.
  return result;
}

/**
 * Finds the date that stands for a month and day.
 * @spec 12.3.14 https://tc39.es/proposal-temporal/#sec-temporal-calendarmonthdayfromfields
 */
export function CalendarMonthDayFromFields(
  calendar: CalendarType,
  fields: CalendarFields,
  overflow: Overflow,
): ISODate {
  // 1. Check and complete the fields, which need not have a year.
  CalendarResolveFields(calendar, fields, 'month-day');
  // 2-4. In or near 1972, so always within the limits.
  return CalendarMonthDayToISOReferenceDate(calendar, fields, overflow);
}

/**
 * Turns resolved fields into an ISO date, which may be beyond the limits.
 * @spec 12.3.22 https://tc39.es/proposal-temporal/#sec-temporal-calendardatetoiso
 */
export function CalendarDateToISO(
  calendar: CalendarType,
  fields: CalendarFields,
  overflow: Overflow,
): ISODate {
  // 1-1.b. Nothing to convert, but the day may not exist.
  if (calendar === 'iso8601')
    return RegulateISODate(fields.year!, fields.month!, fields.day!, overflow);
  // 2. The calendar has its own month lengths.
  return calendarLibrary().NonISOCalendarDateToISO(calendar, fields, overflow);
}

/**
 * Places a month and day in a year that has them, always the same one.
 * @spec 12.3.24 https://tc39.es/proposal-temporal/#sec-temporal-calendarmonthdaytoisoreferencedate
 */
export function CalendarMonthDayToISOReferenceDate(
  calendar: CalendarType,
  fields: CalendarFields,
  overflow: Overflow,
): ISODate {
  // 1. One year serves for every day.
  if (calendar === 'iso8601') {
    // 1.b. Use 1972 as the reference year, since it has a 29 February.
    const referenceISOYear = REFERENCE_ISO_YEAR;
    let year: number;
    // 1.c. No year is given: use the reference year. A given one only decides whether the day exists.
    if (fields.year === undefined) year = referenceISOYear;
    else year = fields.year;
    // 1.d. Clamp or refuse a month or day that is out of range.
    const result = RegulateISODate(year, fields.month!, fields.day!, overflow);
    // 1.e. The given year is dropped.
    return CreateISODateRecord(referenceISOYear, result.month, result.day);
  }
  // 2. A leap month may need another year.
  return calendarLibrary().NonISOMonthDayToISOReferenceDate(calendar, fields, overflow);
}

/**
 * Describes a day in a calendar's terms.
 * @spec 12.3.26 https://tc39.es/proposal-temporal/#sec-temporal-calendarisotodate
 */
export function CalendarISOToDate(calendar: CalendarType, isoDate: ISODate): CalendarDateRecord {
  // 1. The date is in these terms already.
  if (calendar === 'iso8601') {
    const { year, month, day } = isoDate;
    let inLeapYear: boolean;
    // 1.a. The year is a leap year by the Gregorian rule, however early it is.
    if (MathematicalInLeapYear(EpochTimeForYear(year)) === 1) inLeapYear = true;
    else inLeapYear = false;
    // 1.b. No eras, but this alone among the calendars numbers its weeks.
    return {
      era: undefined,
      eraYear: undefined,
      year,
      month,
      monthCode: CreateMonthCode(month, false),
      day,
      dayOfWeek: ISODayOfWeek(isoDate),
      dayOfYear: ISODayOfYear(isoDate),
      weekOfYear: ISOWeekOfYear(isoDate),
      daysInWeek: 7,
      daysInMonth: ISODaysInMonth(year, month),
      daysInYear: MathematicalDaysInYear(year),
      monthsInYear: 12,
      inLeapYear,
    };
  }
  // 2. By the arithmetic that Intl.DateTimeFormat uses.
  return calendarLibrary().NonISOCalendarISOToDate(calendar, isoDate);
}
