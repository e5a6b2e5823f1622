import {
  type Arguments,
  describe,
  type JSObject,
  rangeError,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  CanonicalizeCalendar,
  CombineISODateAndTimeRecord,
  CompareISODateTime,
  CreateISODateRecord,
  CreateTemporalDateTime,
  CreateTimeRecord,
  IsValidISODate,
  IsValidTime,
  needsNewError,
  ToIntegerWithTruncation,
  ToTemporalDateTime,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a date and time of day from ISO fields.
 * @spec 5.1.1 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime
 */
export function PlainDateTimeConstructor(args: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw needsNewError('PlainDateTime');
  // 2. Convert the ISO year to an integer.
  const isoYear = ToIntegerWithTruncation(args[0]);
  // 3. Convert the ISO month to an integer.
  const isoMonth = ToIntegerWithTruncation(args[1]);
  // 4. Convert the ISO day to an integer.
  const isoDay = ToIntegerWithTruncation(args[2]);
  let hour: number;
  // 5. The hour is omitted: use zero. Otherwise convert it to an integer.
  if (args[3] === undefined) hour = 0;
  else hour = ToIntegerWithTruncation(args[3]);
  let minute: number;
  // 6. The minute is omitted: use zero. Otherwise convert it to an integer.
  if (args[4] === undefined) minute = 0;
  else minute = ToIntegerWithTruncation(args[4]);
  let second: number;
  // 7. The second is omitted: use zero. Otherwise convert it to an integer.
  if (args[5] === undefined) second = 0;
  else second = ToIntegerWithTruncation(args[5]);
  let millisecond: number;
  // 8. The millisecond is omitted: use zero. Otherwise convert it to an integer.
  if (args[6] === undefined) millisecond = 0;
  else millisecond = ToIntegerWithTruncation(args[6]);
  let microsecond: number;
  // 9. The microsecond is omitted: use zero. Otherwise convert it to an integer.
  if (args[7] === undefined) microsecond = 0;
  else microsecond = ToIntegerWithTruncation(args[7]);
  let nanosecond: number;
  // 10. The nanosecond is omitted: use zero. Otherwise convert it to an integer.
  if (args[8] === undefined) nanosecond = 0;
  else nanosecond = ToIntegerWithTruncation(args[8]);
  let calendarId = args[9];
  // 11. The calendar is omitted: use ISO 8601. `null` does not count as omitted.
  if (calendarId === undefined) calendarId = 'iso8601';
  // 12. Only a string can name the calendar: anything else is a TypeError.
  if (typeof calendarId !== 'string') {
    throw typeError(`The calendar must be a string, but got ${describe(calendarId)}`);
  }
  // 13. Look the calendar up by its name. A date string that has one will not do.
  const calendar = CanonicalizeCalendar(calendarId);
  // 14. There is no such ISO date: throw a RangeError.
  if (!IsValidISODate(isoYear, isoMonth, isoDay)) {
    throw rangeError(
      `There is no ISO date with year ${isoYear}, month ${isoMonth} and day ${isoDay}`,
    );
  }
  // 15. Make a record of the date, which exists, though it may be out of range.
  const isoDate = CreateISODateRecord(isoYear, isoMonth, isoDay);
  // 16. There is no such time of day: throw a RangeError.
  if (!IsValidTime(hour, minute, second, millisecond, microsecond, nanosecond)) {
    const fields = [hour, minute, second, millisecond, microsecond, nanosecond].join(', ');
    throw rangeError(`There is no time of day with the fields ${fields}`);
  }
  // 17. Gather the time's fields, now known to be valid, in a record.
  const time = CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond);
  // 18-19. Make the PlainDateTime, which checks the range.
  return CreateTemporalDateTime(CombineISODateAndTimeRecord(isoDate, time), calendar, newTarget);
}

/**
 * Converts a Temporal object, a property bag or a string.
 * @spec 5.2.2 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.from
 */
export function PlainDateTime_from(_thisValue: Value, item: Value, options: Value): Value {
  // 1. Convert the argument to a new object of this type, never of a subclass.
  return ToTemporalDateTime(item, options);
}

/**
 * Orders two date-times, as `sort` wants.
 * @spec 5.2.3 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.compare
 */
export function PlainDateTime_compare(_thisValue: Value, one: Value, two: Value): number {
  // 1. Convert the first argument to a PlainDateTime.
  const first = ToTemporalDateTime(one);
  // 2. Convert the second argument to a PlainDateTime.
  const second = ToTemporalDateTime(two);
  // 3. Compare the ISO dates and times. Calendars are ignored.
  return CompareISODateTime(first.data.isoDateTime, second.data.isoDateTime);
}
