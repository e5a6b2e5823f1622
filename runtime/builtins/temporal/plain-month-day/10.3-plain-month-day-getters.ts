import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import { CalendarISOToDate, PlainMonthDayKind } from '../../../../abstract-ops/temporal/index.ts';

/**
 * The name of the calendar.
 * @spec 10.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.plainmonthday.prototype.calendarid
 */
export function get_PlainMonthDay_prototype_calendarId(plainMonthDay: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. Return the calendar's canonical name.
  return plainMonthDay.data.calendar;
}

/**
 * A name for the month that holds in every year, such as `M02`.
 * @spec 10.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.plainmonthday.prototype.monthcode
 */
export function get_PlainMonthDay_prototype_monthCode(plainMonthDay: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. Return the month code, such as M05, or M05L for a leap month.
  return CalendarISOToDate(plainMonthDay.data.calendar, plainMonthDay.data.isoDate).monthCode;
}

/**
 * The day of the month, from 1.
 * @spec 10.3.5 https://tc39.es/proposal-temporal/#sec-get-temporal.plainmonthday.prototype.day
 */
export function get_PlainMonthDay_prototype_day(plainMonthDay: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. Return the day of the month in the object's calendar.
  return CalendarISOToDate(plainMonthDay.data.calendar, plainMonthDay.data.isoDate).day;
}
