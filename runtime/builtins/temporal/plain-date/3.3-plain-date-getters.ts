import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import { CalendarISOToDate, PlainDateKind } from '../../../../abstract-ops/temporal/index.ts';

/**
 * The name of the calendar.
 * @spec 3.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.calendarid
 */
export function get_PlainDate_prototype_calendarId(plainDate: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the calendar's canonical name.
  return plainDate.data.calendar;
}

/**
 * The code of the era, such as `ce` or `reiwa`.
 * @spec 3.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.era
 */
export function get_PlainDate_prototype_era(plainDate: Value): string | undefined {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the era, or undefined in a calendar without eras.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).era;
}

/**
 * The year as counted within its era.
 * @spec 3.3.5 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.erayear
 */
export function get_PlainDate_prototype_eraYear(plainDate: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Ask the calendar for the year within its era.
  const result = CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).eraYear;
  // 4. The calendar has no eras: return undefined.
  if (result === undefined) return undefined;
  // 5. Return the year within its era.
  return result;
}

/**
 * The year as counted from the calendar's epoch.
 * @spec 3.3.6 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.year
 */
export function get_PlainDate_prototype_year(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the year, which runs on through eras and may be zero or less.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).year;
}

/**
 * The month's position in its year, from 1.
 * @spec 3.3.7 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.month
 */
export function get_PlainDate_prototype_month(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the month's number from 1, counting any leap month.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).month;
}

/**
 * A name for the month that holds in every year, such as `M02`.
 * @spec 3.3.8 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.monthcode
 */
export function get_PlainDate_prototype_monthCode(plainDate: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the month code, such as M05, or M05L for a leap month.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).monthCode;
}

/**
 * The day of the month, from 1.
 * @spec 3.3.9 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.day
 */
export function get_PlainDate_prototype_day(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the day of the month in the object's calendar.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).day;
}

/**
 * The day of the week.
 * @spec 3.3.10 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.dayofweek
 */
export function get_PlainDate_prototype_dayOfWeek(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the day of the week, from Monday as 1 to Sunday as 7.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).dayOfWeek;
}

/**
 * The day of the year, from 1.
 * @spec 3.3.11 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.dayofyear
 */
export function get_PlainDate_prototype_dayOfYear(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the day of the year, from 1.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).dayOfYear;
}

/**
 * The number of the week.
 * @spec 3.3.12 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.weekofyear
 */
export function get_PlainDate_prototype_weekOfYear(plainDate: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Ask the calendar for the number of the week.
  const result = CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).weekOfYear.week;
  // 4. The calendar does not number its weeks: return undefined.
  if (result === undefined) return undefined;
  // 5. Return the number of the week.
  return result;
}

/**
 * The year to which the numbered week belongs.
 * @spec 3.3.13 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.yearofweek
 */
export function get_PlainDate_prototype_yearOfWeek(plainDate: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Ask the calendar for the year that the week belongs to.
  const result = CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).weekOfYear.year;
  // 4. The calendar does not number its weeks: return undefined.
  if (result === undefined) return undefined;
  // 5. Return the year that the week belongs to.
  return result;
}

/**
 * The length of the week.
 * @spec 3.3.14 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.daysinweek
 */
export function get_PlainDate_prototype_daysInWeek(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the number of days in a week, which is always seven.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).daysInWeek;
}

/**
 * The length of the month.
 * @spec 3.3.15 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.daysinmonth
 */
export function get_PlainDate_prototype_daysInMonth(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the number of days in the month.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).daysInMonth;
}

/**
 * The length of the year in days.
 * @spec 3.3.16 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.daysinyear
 */
export function get_PlainDate_prototype_daysInYear(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the number of days in the year.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).daysInYear;
}

/**
 * The length of the year in months.
 * @spec 3.3.17 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.monthsinyear
 */
export function get_PlainDate_prototype_monthsInYear(plainDate: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the number of months in the year.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).monthsInYear;
}

/**
 * Whether the year is a long one.
 * @spec 3.3.18 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindate.prototype.inleapyear
 */
export function get_PlainDate_prototype_inLeapYear(plainDate: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return whether the year has a leap day or a leap month.
  return CalendarISOToDate(plainDate.data.calendar, plainDate.data.isoDate).inLeapYear;
}
