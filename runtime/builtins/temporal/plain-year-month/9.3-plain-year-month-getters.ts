import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import { CalendarISOToDate, PlainYearMonthKind } from '../../../../abstract-ops/temporal/index.ts';

/**
 * The name of the calendar.
 * @spec 9.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.calendarid
 */
export function get_PlainYearMonth_prototype_calendarId(plainYearMonth: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. In its canonical spelling.
  return plainYearMonth.data.calendar;
}

/**
 * The code of the era, such as `ce` or `reiwa`.
 * @spec 9.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.era
 */
export function get_PlainYearMonth_prototype_era(plainYearMonth: Value): string | undefined {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Undefined in a calendar without eras, such as ISO.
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
  // 3. It runs on through changes of era, and may be zero or less.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).year;
}

/**
 * The month's position in its year, from 1.
 * @spec 9.3.7 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.month
 */
export function get_PlainYearMonth_prototype_month(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. A leap month moves the later ones along.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).month;
}

/**
 * A name for the month that holds in every year, such as `M02`.
 * @spec 9.3.8 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.monthcode
 */
export function get_PlainYearMonth_prototype_monthCode(plainYearMonth: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. That of a leap month ends in L.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).monthCode;
}

/**
 * The length of the year in days.
 * @spec 9.3.9 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.daysinyear
 */
export function get_PlainYearMonth_prototype_daysInYear(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. With any leap day or leap month.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).daysInYear;
}

/**
 * The length of the month.
 * @spec 9.3.10 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.daysinmonth
 */
export function get_PlainYearMonth_prototype_daysInMonth(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Also the number of its last day.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).daysInMonth;
}

/**
 * The length of the year in months.
 * @spec 9.3.11 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.monthsinyear
 */
export function get_PlainYearMonth_prototype_monthsInYear(plainYearMonth: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. It varies in a lunisolar calendar.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).monthsInYear;
}

/**
 * Whether the year is a long one.
 * @spec 9.3.12 https://tc39.es/proposal-temporal/#sec-get-temporal.plainyearmonth.prototype.inleapyear
 */
export function get_PlainYearMonth_prototype_inLeapYear(plainYearMonth: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. By a day or by a month, as the calendar has it.
  return CalendarISOToDate(plainYearMonth.data.calendar, plainYearMonth.data.isoDate).inLeapYear;
}
