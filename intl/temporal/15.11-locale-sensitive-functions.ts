import { RequireInternalSlot, type Value } from '../../abstract-ops/index.ts';
import {
  CreateTemporalInstant,
  InstantKind,
  PlainDateKind,
  PlainDateTimeKind,
  PlainMonthDayKind,
  PlainTimeKind,
  PlainYearMonthKind,
  ZonedDateTimeKind,
} from '../../abstract-ops/temporal/index.ts';
import { FormatDateTime } from '../11-datetimeformat/11.5-formatting.ts';
import { formatterFor } from '../11-datetimeformat/recent-formatters.ts';
import { requireCalendar } from './15.6-values.ts';

/**
 * The instant as a locale writes it.
 * @spec 15.11.2.1 https://tc39.es/proposal-temporal/#sup-temporal.instant.prototype.tolocalestring
 */
export function Intl_Instant_prototype_toLocaleString(
  instant: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Make a formatter that shows date and time by default.
  const dateFormat = formatterFor(locales, options, 'any', 'all');
  // 4. Format the instant.
  return FormatDateTime(dateFormat, instant);
}

/**
 * The date as a locale writes it.
 * @spec 15.11.3.1 https://tc39.es/proposal-temporal/#sup-temporal.plaindate.prototype.tolocalestring
 */
export function Intl_PlainDate_prototype_toLocaleString(
  plainDate: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Make a date formatter. A time style is an error.
  const dateFormat = formatterFor(locales, options, 'date', 'date');
  // 4. Format the date. An ISO date is converted to the locale's calendar.
  return FormatDateTime(dateFormat, plainDate);
}

/**
 * The date and time as a locale writes them.
 * @spec 15.11.4.1 https://tc39.es/proposal-temporal/#sup-temporal.plaindatetime.prototype.tolocalestring
 */
export function Intl_PlainDateTime_prototype_toLocaleString(
  plainDateTime: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Make a formatter that shows date and time by default.
  const dateFormat = formatterFor(locales, options, 'any', 'all');
  // 4. Format the date and time, ignoring any zone.
  return FormatDateTime(dateFormat, plainDateTime);
}

/**
 * The month and day as a locale writes them.
 * @spec 15.11.5.1 https://tc39.es/proposal-temporal/#sup-temporal.plainmonthday.prototype.tolocalestring
 */
export function Intl_PlainMonthDay_prototype_toLocaleString(
  plainMonthDay: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. Make a date formatter. A time style is an error.
  const dateFormat = formatterFor(locales, options, 'date', 'date');
  // 4. Format the value, whose calendar must be the formatter's.
  return FormatDateTime(dateFormat, plainMonthDay);
}

/**
 * The time as a locale writes it.
 * @spec 15.11.6.1 https://tc39.es/proposal-temporal/#sup-temporal.plaintime.prototype.tolocalestring
 */
export function Intl_PlainTime_prototype_toLocaleString(
  plainTime: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Make a time formatter. A date style is an error.
  const dateFormat = formatterFor(locales, options, 'time', 'time');
  // 4. Format the time.
  return FormatDateTime(dateFormat, plainTime);
}

/**
 * The year and month as a locale writes them.
 * @spec 15.11.7.1 https://tc39.es/proposal-temporal/#sup-temporal.plainyearmonth.prototype.tolocalestring
 */
export function Intl_PlainYearMonth_prototype_toLocaleString(
  plainYearMonth: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Make a date formatter. A time style is an error.
  const dateFormat = formatterFor(locales, options, 'date', 'date');
  // 4. Format the value, whose calendar must be the formatter's.
  return FormatDateTime(dateFormat, plainYearMonth);
}

/**
 * The date, time and zone as a locale writes them.
 * @spec 15.11.8.1 https://tc39.es/proposal-temporal/#sup-temporal.zoneddatetime.prototype.tolocalestring
 */
export function Intl_ZonedDateTime_prototype_toLocaleString(
  zonedDateTime: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  const { epochNanoseconds, timeZone, calendar } = zonedDateTime.data;
  // 3. Make a formatter for the value's zone. A zone in the options is an error, even the same one.
  const dateTimeFormat = formatterFor(locales, options, 'any', 'all', timeZone);
  // 4. An ISO date can be shown in any calendar.
  if (calendar !== 'iso8601') requireCalendar(dateTimeFormat, zonedDateTime, calendar);
  // 5. Make an Instant for the same exact time.
  const instant = CreateTemporalInstant(epochNanoseconds);
  // 6. Format the instant in the value's zone.
  return FormatDateTime(dateTimeFormat, instant);
}
