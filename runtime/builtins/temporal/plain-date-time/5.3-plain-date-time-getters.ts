import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import { CalendarISOToDate, PlainDateTimeKind } from '../../../../abstract-ops/temporal/index.ts';

/**
 * The name of the calendar.
 * @spec 5.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.calendarid
 */
export function get_PlainDateTime_prototype_calendarId(plainDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the calendar's canonical name.
  return plainDateTime.data.calendar;
}

/**
 * The name of the era, such as `reiwa`.
 * @spec 5.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.era
 */
export function get_PlainDateTime_prototype_era(plainDateTime: Value): string | undefined {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the era, or undefined in a calendar without eras.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate).era;
}

/**
 * The year within the era.
 * @spec 5.3.5 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.erayear
 */
export function get_PlainDateTime_prototype_eraYear(plainDateTime: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Ask the calendar for the year within its era.
  const result = CalendarISOToDate(
    plainDateTime.data.calendar,
    plainDateTime.data.isoDateTime.isoDate,
  ).eraYear;
  // 4. The calendar has no eras: return undefined.
  if (result === undefined) return undefined;
  // 5. Return the year within its era.
  return result;
}

/**
 * The year, counted from the calendar's epoch.
 * @spec 5.3.6 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.year
 */
export function get_PlainDateTime_prototype_year(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the year, which runs on through eras and may be zero or less.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .year;
}

/**
 * The position of the month in its year.
 * @spec 5.3.7 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.month
 */
export function get_PlainDateTime_prototype_month(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the month's number from 1, counting any leap month.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .month;
}

/**
 * A name for the month that is the same in every year.
 * @spec 5.3.8 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.monthcode
 */
export function get_PlainDateTime_prototype_monthCode(plainDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the month code, such as M05, or M05L for a leap month.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .monthCode;
}

/**
 * The day of the month.
 * @spec 5.3.9 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.day
 */
export function get_PlainDateTime_prototype_day(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the day of the month, from 1.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate).day;
}

/**
 * The hour of the day.
 * @spec 5.3.10 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.hour
 */
export function get_PlainDateTime_prototype_hour(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the hour, from 0 to 23.
  return plainDateTime.data.isoDateTime.time.hour;
}

/**
 * The minute of the hour.
 * @spec 5.3.11 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.minute
 */
export function get_PlainDateTime_prototype_minute(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the minute, from 0 to 59.
  return plainDateTime.data.isoDateTime.time.minute;
}

/**
 * The second of the minute.
 * @spec 5.3.12 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.second
 */
export function get_PlainDateTime_prototype_second(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Never 60: there are no leap seconds.
  return plainDateTime.data.isoDateTime.time.second;
}

/**
 * The first three digits of the fraction of a second.
 * @spec 5.3.13 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.millisecond
 */
export function get_PlainDateTime_prototype_millisecond(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the millisecond, from 0 to 999.
  return plainDateTime.data.isoDateTime.time.millisecond;
}

/**
 * The middle three digits of the fraction of a second.
 * @spec 5.3.14 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.microsecond
 */
export function get_PlainDateTime_prototype_microsecond(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the microsecond, from 0 to 999.
  return plainDateTime.data.isoDateTime.time.microsecond;
}

/**
 * The last three digits of the fraction of a second.
 * @spec 5.3.15 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.nanosecond
 */
export function get_PlainDateTime_prototype_nanosecond(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the nanosecond, from 0 to 999.
  return plainDateTime.data.isoDateTime.time.nanosecond;
}

/**
 * The day of the week.
 * @spec 5.3.16 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.dayofweek
 */
export function get_PlainDateTime_prototype_dayOfWeek(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the day of the week, from Monday as 1 to Sunday as 7.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .dayOfWeek;
}

/**
 * The position of the day in its year.
 * @spec 5.3.17 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.dayofyear
 */
export function get_PlainDateTime_prototype_dayOfYear(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the day of the year, from 1.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .dayOfYear;
}

/**
 * The number of the week.
 * @spec 5.3.18 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.weekofyear
 */
export function get_PlainDateTime_prototype_weekOfYear(plainDateTime: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Ask the calendar for the number of the week.
  const result = CalendarISOToDate(
    plainDateTime.data.calendar,
    plainDateTime.data.isoDateTime.isoDate,
  ).weekOfYear.week;
  // 4. The calendar does not number its weeks: return undefined.
  if (result === undefined) return undefined;
  // 5. Return the number of the week.
  return result;
}

/**
 * The year that `weekOfYear` belongs to.
 * @spec 5.3.19 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.yearofweek
 */
export function get_PlainDateTime_prototype_yearOfWeek(plainDateTime: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Ask the calendar for the year that the week belongs to.
  const result = CalendarISOToDate(
    plainDateTime.data.calendar,
    plainDateTime.data.isoDateTime.isoDate,
  ).weekOfYear.year;
  // 4. The calendar does not number its weeks: return undefined.
  if (result === undefined) return undefined;
  // 5. Return the year that the week belongs to.
  return result;
}

/**
 * The length of the week.
 * @spec 5.3.20 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.daysinweek
 */
export function get_PlainDateTime_prototype_daysInWeek(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the number of days in a week, which is always seven.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .daysInWeek;
}

/**
 * The length of this month.
 * @spec 5.3.21 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.daysinmonth
 */
export function get_PlainDateTime_prototype_daysInMonth(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Ask the calendar for the count, which may depend on the year.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .daysInMonth;
}

/**
 * The length of this year in days.
 * @spec 5.3.22 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.daysinyear
 */
export function get_PlainDateTime_prototype_daysInYear(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the number of days in the year.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .daysInYear;
}

/**
 * The length of this year in months.
 * @spec 5.3.23 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.monthsinyear
 */
export function get_PlainDateTime_prototype_monthsInYear(plainDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the number of months in the year.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .monthsInYear;
}

/**
 * Whether this is a leap year.
 * @spec 5.3.24 https://tc39.es/proposal-temporal/#sec-get-temporal.plaindatetime.prototype.inleapyear
 */
export function get_PlainDateTime_prototype_inLeapYear(plainDateTime: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return whether the year has a leap day or a leap month.
  return CalendarISOToDate(plainDateTime.data.calendar, plainDateTime.data.isoDateTime.isoDate)
    .inLeapYear;
}
