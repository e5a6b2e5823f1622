import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import { CalendarISOToDate, PlainYearMonthKind } from '../../../../abstract-ops/temporal/index.ts';

/**
 * The name of the calendar.
 * @spec 9.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.calendarid
 */
export function get_PlainYearMonth_prototype_calendarId(plainYearMonth: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the calendar's canonical name.
  return plainYearMonth.data.calendar;
}

/**
 * The code of the era, such as `ce` or `reiwa`.
 * @spec 9.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.era
 */
export function get_PlainYearMonth_prototype_era(plainYearMonth: Value): string | undefined {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the era, or undefined in a calendar without eras.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).era;
}

/**
 * The year as counted within its era.
 * @spec 9.3.5 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.erayear
 */
export function get_PlainYearMonth_prototype_eraYear(plainYearMonth: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Ask the calendar for the year within its era.
  const result = CalendarISOToDate(
    plainYearMonth.data.calendar,
    plainYearMonth.data.isoDate,
  ).eraYear;
  // 4. The calendar has no eras: return undefined.
  if (result === undefined) return undefined;
  // 5. Return the year within its era.
  return result;
}

/**
 * The year as counted from the calendar's epoch.
 * @spec 9.3.6 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.year
 */
export function get_PlainYearMonth_prototype_year(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the year, which runs on through eras and may be zero or less.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).year;
}

/**
 * The month's position in its year, from 1.
 * @spec 9.3.7 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.month
 */
export function get_PlainYearMonth_prototype_month(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the month's number from 1, counting any leap month.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).month;
}

/**
 * A name for the month that holds in every year, such as `M02`.
 * @spec 9.3.8 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.monthcode
 */
export function get_PlainYearMonth_prototype_monthCode(plainYearMonth: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the month code, such as M05, or M05L for a leap month.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).monthCode;
}

/**
 * The length of the year in days.
 * @spec 9.3.9 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.daysinyear
 */
export function get_PlainYearMonth_prototype_daysInYear(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the number of days in the year.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).daysInYear;
}

/**
 * The length of the month.
 * @spec 9.3.10 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.daysinmonth
 */
export function get_PlainYearMonth_prototype_daysInMonth(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the number of days in the month.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).daysInMonth;
}

/**
 * The length of the year in months.
 * @spec 9.3.11 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.monthsinyear
 */
export function get_PlainYearMonth_prototype_monthsInYear(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the number of months in the year.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).monthsInYear;
}

/**
 * Whether the year is a long one.
 * @spec 9.3.12 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.inleapyear
 */
export function get_PlainYearMonth_prototype_inLeapYear(plainYearMonth: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return whether the year has a leap day or a leap month.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).inLeapYear;
}
