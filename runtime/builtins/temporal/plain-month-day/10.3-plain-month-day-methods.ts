import {
  describe,
  isObject,
  type JSObject,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  CalendarDateFromFields,
  CalendarEquals,
  CalendarMergeFields,
  CalendarMonthDayFromFields,
  CompareISODate,
  CreateTemporalDate,
  CreateTemporalMonthDay,
  GetOptionsObject,
  GetTemporalOverflowOption,
  GetTemporalShowCalendarNameOption,
  ISODateToFields,
  IsPartialTemporalObject,
  noPrimitiveError,
  notPartialError,
  type PlainDate,
  type PlainMonthDay,
  PlainMonthDayKind,
  PrepareCalendarFields,
  TemporalMonthDayToString,
  ToTemporalMonthDay,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * A copy with some fields replaced.
 * @spec 10.3.6 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday.prototype.with
 */
export function PlainMonthDay_prototype_with(
  plainMonthDay: Value,
  temporalMonthDayLike: Value,
  options: Value,
): PlainMonthDay {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. The argument is not a plain object of fields, or has a calendar or time zone: throw a TypeError.
  if (!IsPartialTemporalObject(temporalMonthDayLike)) throw notPartialError(temporalMonthDayLike);
  // 4. Take the receiver's calendar.
  const { calendar } = plainMonthDay.data;
  // 5. Get the current date's fields in its calendar.
  let fields = ISODateToFields(calendar, plainMonthDay.data.isoDate, 'month-day');
  // 6. Read the fields to change, of which there must be at least one.
  const partialMonthDay = PrepareCalendarFields(
    calendar,
    temporalMonthDayLike as JSObject,
    ['year', 'month', 'monthCode', 'day'],
    [],
    'partial',
  );
  // 7. Merge the new fields over the old. A new month replaces the old month code too.
  fields = CalendarMergeFields(calendar, fields, partialMonthDay);
  // 8. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 9. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 10. Find the date for the merged fields, clamping or refusing one that does not exist.
  const isoDate = CalendarMonthDayFromFields(calendar, fields, overflow);
  // 11. Return the result as a new object, never of a subclass.
  return CreateTemporalMonthDay(isoDate, calendar);
}

/**
 * Whether another is the same month-day in the same calendar.
 * @spec 10.3.7 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday.prototype.equals
 */
export function PlainMonthDay_prototype_equals(plainMonthDay: Value, other: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. Convert the argument to this Temporal type, as `from` does.
  const { isoDate, calendar } = ToTemporalMonthDay(other).data;
  // 4. The stored dates differ, reference years included: return false.
  if (CompareISODate(plainMonthDay.data.isoDate, isoDate) !== 0) return false;
  // 5. Return whether the calendars are the same too.
  return CalendarEquals(plainMonthDay.data.calendar, calendar);
}

/**
 * Writes the month-day in the form of RFC 9557.
 * @spec 10.3.8 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday.prototype.tostring
 */
export function PlainMonthDay_prototype_toString(plainMonthDay: Value, options: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 4. Read the `calendarName` option. By default any calendar but ISO 8601 is named.
  const showCalendar = GetTemporalShowCalendarNameOption(resolvedOptions);
  // 5. Write the value as an ISO 8601 string, which `from` can read back.
  return TemporalMonthDayToString(plainMonthDay, showCalendar);
}

/**
 * The form for an engine without Intl.
 * @spec 10.3.9 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday.prototype.tolocalestring
 */
export function PlainMonthDay_prototype_toLocaleString(plainMonthDay: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. Write the value as an ISO 8601 string, whatever the locale.
  return TemporalMonthDayToString(plainMonthDay, 'auto');
}

/**
 * Writes the month-day for JSON.stringify.
 * @spec 10.3.10 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday.prototype.tojson
 */
export function PlainMonthDay_prototype_toJSON(plainMonthDay: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. Write the value as an ISO 8601 string, with the default options.
  return TemporalMonthDayToString(plainMonthDay, 'auto');
}

/**
 * Refuses to become a primitive.
 * @spec 10.3.11 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday.prototype.valueof
 */
export function PlainMonthDay_prototype_valueOf(): never {
  // 1. Always throw a TypeError, so that `<` cannot quietly compare strings.
  throw noPrimitiveError('PlainMonthDay', 'equals()');
}

/**
 * Makes a date by supplying the year.
 * @spec 10.3.12 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday.prototype.toplaindate
 */
export function PlainMonthDay_prototype_toPlainDate(plainMonthDay: Value, item: Value): PlainDate {
  // 1-2. Check that `this` is a Temporal.PlainMonthDay, or throw a TypeError.
  RequireInternalSlot(plainMonthDay, PlainMonthDayKind);
  // 3. The fields must come in an object: a primitive is a TypeError.
  if (!isObject(item)) {
    throw typeError(`toPlainDate needs an object with a year, but got ${describe(item)}`);
  }
  // 4. Take the receiver's calendar, in which the year will be read.
  const { calendar } = plainMonthDay.data;
  // 5. Get the month code and the day, without the reference year.
  const fields = ISODateToFields(calendar, plainMonthDay.data.isoDate, 'month-day');
  // 6. Read the year, or an era and its year.
  const inputFields = PrepareCalendarFields(calendar, item, ['year'], [], []);
  // 7. Merge the fields into those of a date.
  const mergedFields = CalendarMergeFields(calendar, fields, inputFields);
  // 8. Make the date, clamping the day: 29 February becomes the 28th in a common year.
  const isoDate = CalendarDateFromFields(calendar, mergedFields, 'constrain');
  // 9. Make the result from the date, which is known to be in range.
  return CreateTemporalDate(isoDate, calendar);
}
