import {
  describe,
  isObject,
  type JSObject,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  AddDurationToYearMonth,
  CalendarDateFromFields,
  CalendarEquals,
  CalendarMergeFields,
  CalendarYearMonthFromFields,
  CompareISODate,
  CreateTemporalDate,
  CreateTemporalYearMonth,
  DifferenceTemporalPlainYearMonth,
  type Duration,
  GetOptionsObject,
  GetTemporalOverflowOption,
  GetTemporalShowCalendarNameOption,
  ISODateToFields,
  IsPartialTemporalObject,
  noPrimitiveError,
  notPartialError,
  type PlainDate,
  type PlainYearMonth,
  PlainYearMonthKind,
  PrepareCalendarFields,
  TemporalYearMonthToString,
  ToTemporalYearMonth,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * A copy with some fields replaced.
 * @spec 9.3.13 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.with
 */
export function PlainYearMonth_prototype_with(
  plainYearMonth: Value,
  temporalYearMonthLike: Value,
  options: Value,
): PlainYearMonth {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. The argument is not a plain object of fields, or has a calendar or time zone: throw a TypeError.
  if (!IsPartialTemporalObject(temporalYearMonthLike)) throw notPartialError(temporalYearMonthLike);
  // 4. Take the receiver's calendar.
  const { calendar } = plainYearMonth.data;
  // 5. Get the current date's fields in its calendar.
  let fields = ISODateToFields(calendar, plainYearMonth.data.isoDate, 'year-month');
  // 6. Read the fields to change, of which there must be at least one.
  const partialYearMonth = PrepareCalendarFields(
    calendar,
    temporalYearMonthLike as JSObject,
    ['year', 'month', 'monthCode'],
    [],
    'partial',
  );
  // 7. Merge the new fields over the old. A new month replaces the old month code too.
  fields = CalendarMergeFields(calendar, fields, partialYearMonth);
  // 8. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 9. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 10. Find the month for the merged fields, clamping or refusing one that does not exist.
  const isoDate = CalendarYearMonthFromFields(calendar, fields, overflow);
  // 11. Return the result as a new object, never of a subclass.
  return CreateTemporalYearMonth(isoDate, calendar);
}

/**
 * The year-month that is a duration later.
 * @spec 9.3.14 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.add
 */
export function PlainYearMonth_prototype_add(
  plainYearMonth: Value,
  temporalDurationLike: Value,
  options: Value,
): PlainYearMonth {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Add the duration, which may have only years and months.
  return AddDurationToYearMonth('add', plainYearMonth, temporalDurationLike, options);
}

/**
 * The year-month that is a duration earlier.
 * @spec 9.3.15 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.subtract
 */
export function PlainYearMonth_prototype_subtract(
  plainYearMonth: Value,
  temporalDurationLike: Value,
  options: Value,
): PlainYearMonth {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Subtract the duration, by adding its negation.
  return AddDurationToYearMonth('subtract', plainYearMonth, temporalDurationLike, options);
}

/**
 * The duration from this year-month to another.
 * @spec 9.3.16 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.until
 */
export function PlainYearMonth_prototype_until(
  plainYearMonth: Value,
  other: Value,
  options: Value,
): Duration {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the duration until the other value, positive if that is later.
  return DifferenceTemporalPlainYearMonth('until', plainYearMonth, other, options);
}

/**
 * The duration from another year-month to this one.
 * @spec 9.3.17 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.since
 */
export function PlainYearMonth_prototype_since(
  plainYearMonth: Value,
  other: Value,
  options: Value,
): Duration {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Return the duration since the other value, positive if that is earlier.
  return DifferenceTemporalPlainYearMonth('since', plainYearMonth, other, options);
}

/**
 * Whether another is the same year-month in the same calendar.
 * @spec 9.3.18 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.equals
 */
export function PlainYearMonth_prototype_equals(plainYearMonth: Value, other: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Convert the argument to this Temporal type, as `from` does.
  const { isoDate, calendar } = ToTemporalYearMonth(other).data;
  // 4. The stored dates differ, reference days included: return false.
  if (CompareISODate(plainYearMonth.data.isoDate, isoDate) !== 0) return false;
  // 5. Return whether the calendars are the same too.
  return CalendarEquals(plainYearMonth.data.calendar, calendar);
}

/**
 * Writes the year-month in the form of RFC 9557.
 * @spec 9.3.19 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.tostring
 */
export function PlainYearMonth_prototype_toString(plainYearMonth: Value, options: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 4. Read the `calendarName` option. By default any calendar but ISO 8601 is named.
  const showCalendar = GetTemporalShowCalendarNameOption(resolvedOptions);
  // 5. Write the value as an ISO 8601 string, which `from` can read back.
  return TemporalYearMonthToString(plainYearMonth, showCalendar);
}

/**
 * The form for an engine without Intl.
 * @spec 9.3.20 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.tolocalestring
 */
export function PlainYearMonth_prototype_toLocaleString(plainYearMonth: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Write the value as an ISO 8601 string, whatever the locale.
  return TemporalYearMonthToString(plainYearMonth, 'auto');
}

/**
 * Writes the year-month for JSON.stringify.
 * @spec 9.3.21 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.tojson
 */
export function PlainYearMonth_prototype_toJSON(plainYearMonth: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. Write the value as an ISO 8601 string, with the default options.
  return TemporalYearMonthToString(plainYearMonth, 'auto');
}

/**
 * Refuses to become a primitive.
 * @spec 9.3.22 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.valueof
 */
export function PlainYearMonth_prototype_valueOf(): never {
  // 1. Always throw a TypeError, so that `<` cannot quietly compare strings.
  throw noPrimitiveError('PlainYearMonth', 'compare(), equals()');
}

/**
 * Makes a date by supplying the day.
 * @spec 9.3.23 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.prototype.toplaindate
 */
export function PlainYearMonth_prototype_toPlainDate(
  plainYearMonth: Value,
  item: Value,
): PlainDate {
  // 1-2. Check that `this` is a Temporal.PlainYearMonth, or throw a TypeError.
  RequireInternalSlot(plainYearMonth, PlainYearMonthKind);
  // 3. The fields must come in an object: a primitive is a TypeError.
  if (!isObject(item)) {
    throw typeError(`toPlainDate needs an object with a day, but got ${describe(item)}`);
  }
  // 4. Take the receiver's calendar, in which the day will be read.
  const { calendar } = plainYearMonth.data;
  // 5. Get the year and the month code, without the reference day.
  const fields = ISODateToFields(calendar, plainYearMonth.data.isoDate, 'year-month');
  // 6. Read the `day` property and nothing else.
  const inputFields = PrepareCalendarFields(calendar, item, ['day'], [], []);
  // 7. Merge the fields into those of a date.
  const mergedFields = CalendarMergeFields(calendar, fields, inputFields);
  // 8. Make the date. A day past the month's end becomes its last.
  const isoDate = CalendarDateFromFields(calendar, mergedFields, 'constrain');
  // 9. Make the result from the date, which is known to be in range.
  return CreateTemporalDate(isoDate, calendar);
}
