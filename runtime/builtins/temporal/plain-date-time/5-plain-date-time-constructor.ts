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
  // 1. `from` is the way to convert.
  if (newTarget === undefined) throw needsNewError('PlainDateTime');
  // 2-4. Required, and ISO whatever the calendar.
  const isoYear = ToIntegerWithTruncation(args[0]);
  const isoMonth = ToIntegerWithTruncation(args[1]);
  const isoDay = ToIntegerWithTruncation(args[2]);
  // 5-10. Midnight unless given.
  const hour = toTimeField(args[3]);
  const minute = toTimeField(args[4]);
  const second = toTimeField(args[5]);
  const millisecond = toTimeField(args[6]);
  const microsecond = toTimeField(args[7]);
  const nanosecond = toTimeField(args[8]);
  // 11. `null` does not count as absent.
  const calendarId = args[9] === undefined ? 'iso8601' : args[9];
  // 12. No conversion.
  if (typeof calendarId !== 'string') {
    throw typeError(`The calendar must be a string, but got ${describe(calendarId)}`);
  }
  // 13. A name only, not a date string that has one.
  const calendar = CanonicalizeCalendar(calendarId);
  // 14. The constructor never constrains.
  if (!IsValidISODate(isoYear, isoMonth, isoDay)) {
    throw rangeError(
      `There is no ISO date with year ${isoYear}, month ${isoMonth} and day ${isoDay}`,
    );
  }
  // 15. The date exists, though it may be out of range.
  const isoDate = CreateISODateRecord(isoYear, isoMonth, isoDay);
  // 16. Neither 24:00 nor a leap second.
  if (!IsValidTime(hour, minute, second, millisecond, microsecond, nanosecond)) {
    const fields = [hour, minute, second, millisecond, microsecond, nanosecond].join(', ');
    throw rangeError(`There is no time of day with the fields ${fields}`);
  }
  // 17. Nothing to carry.
  const time = CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond);
  // 18-19. Checks the range.
  return CreateTemporalDateTime(CombineISODateAndTimeRecord(isoDate, time), calendar, newTarget);
}

function toTimeField(argument: Value): number {
  return argument === undefined ? 0 : ToIntegerWithTruncation(argument);
}

/**
 * Converts a Temporal object, a property bag or a string.
 * @spec 5.2.2 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.from
 */
export function PlainDateTime_from(_thisValue: Value, item: Value, options: Value): Value {
  // 1. Never an instance of a subclass.
  return ToTemporalDateTime(item, options);
}

/**
 * Orders two date-times, as `sort` wants.
 * @spec 5.2.3 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.compare
 */
export function PlainDateTime_compare(_thisValue: Value, one: Value, two: Value): number {
  // 1-2. Strings and property bags will do.
  const first = ToTemporalDateTime(one);
  const second = ToTemporalDateTime(two);
  // 3. Calendars are ignored.
  return CompareISODateTime(first.data.isoDateTime, second.data.isoDateTime);
}
