import {
  Get,
  isObject,
  type JSObject,
  RequireInternalSlot,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  AddDurationToDate,
  CalendarDateFromFields,
  CalendarEquals,
  CalendarMergeFields,
  CalendarMonthDayFromFields,
  CalendarYearMonthFromFields,
  CombineISODateAndTimeRecord,
  CompareISODate,
  CreateTemporalDate,
  CreateTemporalDateTime,
  CreateTemporalMonthDay,
  CreateTemporalYearMonth,
  CreateTemporalZonedDateTime,
  dateOutOfRangeError,
  DifferenceTemporalPlainDate,
  type Duration,
  GetEpochNanosecondsFor,
  GetOptionsObject,
  GetStartOfDay,
  GetTemporalOverflowOption,
  GetTemporalShowCalendarNameOption,
  ISODateTimeWithinLimits,
  ISODateToFields,
  IsPartialTemporalObject,
  noPrimitiveError,
  notPartialError,
  type PlainDate,
  PlainDateKind,
  type PlainDateTime,
  type PlainMonthDay,
  type PlainYearMonth,
  PrepareCalendarFields,
  TemporalDateToString,
  type TimeZoneIdentifier,
  ToTemporalCalendarIdentifier,
  ToTemporalDate,
  ToTemporalTime,
  ToTemporalTimeZoneIdentifier,
  ToTimeRecordOrMidnight,
  type ZonedDateTime,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * The month in which the date falls.
 * @spec 3.3.19 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.toplainyearmonth
 */
export function PlainDate_prototype_toPlainYearMonth(plainDate: Value): PlainYearMonth {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Take the date's calendar, which the result will keep.
  const { calendar } = plainDate.data;
  // 4. List the date as that calendar's fields.
  const fields = ISODateToFields(calendar, plainDate.data.isoDate, 'date');
  // 5. Make a year and month from the fields, with the calendar's reference day.
  const isoDate = CalendarYearMonthFromFields(calendar, fields, 'constrain');
  // 6. Make the result from the date, which is known to be in range.
  return CreateTemporalYearMonth(isoDate, calendar);
}

/**
 * The date without its year.
 * @spec 3.3.20 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.toplainmonthday
 */
export function PlainDate_prototype_toPlainMonthDay(plainDate: Value): PlainMonthDay {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Take the date's calendar, which the result will keep.
  const { calendar } = plainDate.data;
  // 4. List the date as that calendar's fields.
  const fields = ISODateToFields(calendar, plainDate.data.isoDate, 'date');
  // 5. Make a month and day from the fields, with the calendar's reference year.
  const isoDate = CalendarMonthDayFromFields(calendar, fields, 'constrain');
  // 6. Make the result from the date, which is known to be in range.
  return CreateTemporalMonthDay(isoDate, calendar);
}

/**
 * The date that is a duration later.
 * @spec 3.3.21 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.add
 */
export function PlainDate_prototype_add(
  plainDate: Value,
  temporalDurationLike: Value,
  options: Value,
): PlainDate {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Add the duration. By default a day that the new month lacks becomes its last.
  return AddDurationToDate('add', plainDate, temporalDurationLike, options);
}

/**
 * The date that is a duration earlier.
 * @spec 3.3.22 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.subtract
 */
export function PlainDate_prototype_subtract(
  plainDate: Value,
  temporalDurationLike: Value,
  options: Value,
): PlainDate {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Subtract the duration, by adding its negation.
  return AddDurationToDate('subtract', plainDate, temporalDurationLike, options);
}

/**
 * A copy with some fields replaced.
 * @spec 3.3.23 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.with
 */
export function PlainDate_prototype_with(
  plainDate: Value,
  temporalDateLike: Value,
  options: Value,
): PlainDate {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. The argument is not a plain object of fields, or has a calendar or time zone: throw a TypeError.
  if (!IsPartialTemporalObject(temporalDateLike)) throw notPartialError(temporalDateLike);
  // 4. Take the receiver's calendar.
  const { calendar } = plainDate.data;
  // 5. Get the current date's fields in its calendar.
  let fields = ISODateToFields(calendar, plainDate.data.isoDate, 'date');
  // 6. Read the fields to change, of which there must be at least one.
  const partialDate = PrepareCalendarFields(
    calendar,
    temporalDateLike as JSObject,
    ['year', 'month', 'monthCode', 'day'],
    [],
    'partial',
  );
  // 7. Merge the new fields over the old. A new month replaces the old month code too.
  fields = CalendarMergeFields(calendar, fields, partialDate);
  // 8. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 9. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 10. Find the date for the merged fields, clamping or refusing one that does not exist.
  const isoDate = CalendarDateFromFields(calendar, fields, overflow);
  // 11. Return the result as a new object, never of a subclass.
  return CreateTemporalDate(isoDate, calendar);
}

/**
 * The same day in another calendar.
 * @spec 3.3.24 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.withcalendar
 */
export function PlainDate_prototype_withCalendar(plainDate: Value, calendarLike: Value): PlainDate {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Get the calendar from a name, an ISO string or a Temporal object.
  const calendar = ToTemporalCalendarIdentifier(calendarLike);
  // 4. Nothing to convert: the date is stored as ISO.
  return CreateTemporalDate(plainDate.data.isoDate, calendar);
}

/**
 * The duration from this date to another.
 * @spec 3.3.25 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.until
 */
export function PlainDate_prototype_until(
  plainDate: Value,
  other: Value,
  options: Value,
): Duration {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the duration until the other value, positive if that is later.
  return DifferenceTemporalPlainDate('until', plainDate, other, options);
}

/**
 * The duration from another date to this one.
 * @spec 3.3.26 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.since
 */
export function PlainDate_prototype_since(
  plainDate: Value,
  other: Value,
  options: Value,
): Duration {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Return the duration since the other value, positive if that is earlier.
  return DifferenceTemporalPlainDate('since', plainDate, other, options);
}

/**
 * Whether another is the same date in the same calendar.
 * @spec 3.3.27 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.equals
 */
export function PlainDate_prototype_equals(plainDate: Value, other: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Convert the argument to this Temporal type, as `from` does.
  const { isoDate, calendar } = ToTemporalDate(other).data;
  // 4. The dates differ: return false.
  if (CompareISODate(plainDate.data.isoDate, isoDate) !== 0) return false;
  // 5. Return whether the calendars are the same too.
  return CalendarEquals(plainDate.data.calendar, calendar);
}

/**
 * Joins the date to a time of day.
 * @spec 3.3.28 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.toplaindatetime
 */
export function PlainDate_prototype_toPlainDateTime(
  plainDate: Value,
  temporalTime: Value,
): PlainDateTime {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Convert the time, which is midnight if none is given.
  const time = ToTimeRecordOrMidnight(temporalTime);
  // 4. Combine the date and the time.
  const isoDateTime = CombineISODateAndTimeRecord(plainDate.data.isoDate, time);
  // 5. Return the date with that time. Midnight on the earliest date is out of range.
  return CreateTemporalDateTime(isoDateTime, plainDate.data.calendar);
}

/**
 * Finds the exact time at which a zone has this date, and perhaps a given time of day.
 * @spec 3.3.29 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.tozoneddatetime
 */
export function PlainDate_prototype_toZonedDateTime(plainDate: Value, item: Value): ZonedDateTime {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  const { isoDate, calendar } = plainDate.data;
  let timeZone: TimeZoneIdentifier;
  let temporalTime: Value;
  // 3. The argument is an object, perhaps with `timeZone` and `plainTime`.
  if (isObject(item)) {
    // 3.a. Read its `timeZone` property.
    const timeZoneLike = Get(item, 'timeZone');
    // 3.b. The object has no `timeZone` property.
    if (timeZoneLike === undefined) {
      // 3.b.i-3.b.ii. The object has no `timeZone`: convert the object itself, which must be a zoned date-time.
      timeZone = ToTemporalTimeZoneIdentifier(item);
    } else {
      // 3.c.i. Convert the property to a time zone.
      timeZone = ToTemporalTimeZoneIdentifier(timeZoneLike);
      // 3.c.ii. Read the optional `plainTime` property.
      temporalTime = Get(item, 'plainTime');
    }
  } else {
    // 4.a-4.b. The argument is a time zone alone: convert it.
    timeZone = ToTemporalTimeZoneIdentifier(item);
  }
  let epochNs: bigint;
  // 5. No time of day is given.
  if (temporalTime === undefined) {
    // 5.a. Find the start of the day, which is not always 00:00.
    epochNs = GetStartOfDay(timeZone, isoDate);
  } else {
    // 6.a. Convert the time to a PlainTime.
    const { time } = ToTemporalTime(temporalTime).data;
    // 6.b. Combine the date and the time.
    const isoDateTime = CombineISODateAndTimeRecord(isoDate, time);
    // 6.c. That date and time are out of range: throw a RangeError.
    if (!ISODateTimeWithinLimits(isoDateTime)) throw dateOutOfRangeError(isoDate);
    // 6.d. Find the instant of that clock reading. A skipped time moves later, and a repeated one means the first.
    epochNs = GetEpochNanosecondsFor(timeZone, isoDateTime, 'compatible');
  }
  // 7. Make the result in the same calendar.
  return CreateTemporalZonedDateTime(epochNs, timeZone, calendar);
}

/**
 * Writes the date in the form of RFC 9557.
 * @spec 3.3.30 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.tostring
 */
export function PlainDate_prototype_toString(plainDate: Value, options: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 4. Read the `calendarName` option. By default any calendar but ISO 8601 is named.
  const showCalendar = GetTemporalShowCalendarNameOption(resolvedOptions);
  // 5. Write the value as an ISO 8601 string, which `from` can read back.
  return TemporalDateToString(plainDate, showCalendar);
}

/**
 * The form for an engine without Intl.
 * @spec 3.3.31 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.tolocalestring
 */
export function PlainDate_prototype_toLocaleString(plainDate: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Write the value as an ISO 8601 string, whatever the locale.
  return TemporalDateToString(plainDate, 'auto');
}

/**
 * Writes the date for JSON.stringify.
 * @spec 3.3.32 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.tojson
 */
export function PlainDate_prototype_toJSON(plainDate: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDate, or throw a TypeError.
  RequireInternalSlot(plainDate, PlainDateKind);
  // 3. Write the value as an ISO 8601 string, with the default options.
  return TemporalDateToString(plainDate, 'auto');
}

/**
 * Refuses to become a primitive.
 * @spec 3.3.33 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.prototype.valueof
 */
export function PlainDate_prototype_valueOf(): never {
  // 1. Always throw a TypeError, so that `<` cannot quietly compare strings.
  throw noPrimitiveError('PlainDate', 'compare(), equals()');
}
