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
  // 1. Check and complete the fields of a date.
  CalendarResolveFields(calendar, fields, 'date');
  // 2. Convert the fields to an ISO date.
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
  // 1. Use the first day to stand for the month.
  fields.day = 1;
  // 2. Check and complete the fields of a year and month.
  CalendarResolveFields(calendar, fields, 'year-month');
  // 3. Convert the fields to the ISO date on which the month starts.
  const result = CalendarDateToISO(calendar, fields, overflow);
  // 4. The month is out of range: throw a RangeError.
  if (!ISOYearMonthWithinLimits(result)) throw dateBeyondLimits(result);
  // 5. Return the ISO date that stands for the month.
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
  // 2-4. Return the ISO date of that month and day in a reference year.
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
  // 1-1.b. The calendar is ISO 8601: clamp or refuse a date that does not exist.
  if (calendar === 'iso8601')
    return RegulateISODate(fields.year!, fields.month!, fields.day!, overflow);
  // 2. Have the non-ISO calendar convert the fields.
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
  // 1. The calendar is ISO 8601, which has one reference year.
  if (calendar === 'iso8601') {
    // 1.b. Use 1972 as the reference year, since it has a 29 February.
    const referenceISOYear = REFERENCE_ISO_YEAR;
    let year: number;
    // 1.c. No year is given: use the reference year. A given one only decides whether the day exists.
    if (fields.year === undefined) year = referenceISOYear;
    else year = fields.year;
    // 1.d. Clamp or refuse a month or day that is out of range.
    const result = RegulateISODate(year, fields.month!, fields.day!, overflow);
    // 1.e. Return the month and day in the reference year.
    return CreateISODateRecord(referenceISOYear, result.month, result.day);
  }
  // 2. Have the non-ISO calendar pick the reference date.
  return calendarLibrary().NonISOMonthDayToISOReferenceDate(calendar, fields, overflow);
}

/**
 * Describes a day in a calendar's terms.
 * @spec 12.3.26 https://tc39.es/proposal-temporal/#sec-temporal-calendarisotodate
 */
export function CalendarISOToDate(calendar: CalendarType, isoDate: ISODate): CalendarDateRecord {
  // 1. The calendar is ISO 8601, so no conversion is needed.
  if (calendar === 'iso8601') {
    const { year, month, day } = isoDate;
    let inLeapYear: boolean;
    // 1.a. The year is a leap year by the Gregorian rule, however early it is.
    if (MathematicalInLeapYear(EpochTimeForYear(year)) === 1) inLeapYear = true;
    else inLeapYear = false;
    // 1.b. Return the date's fields, with week numbers and no era.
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
  // 2. Have the non-ISO calendar convert the date.
  return calendarLibrary().NonISOCalendarISOToDate(calendar, isoDate);
}
