import {
  type Arguments,
  describe,
  type JSObject,
  rangeError,
  ToBigInt,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  CanonicalizeCalendar,
  CompareEpochNanoseconds,
  CreateTemporalZonedDateTime,
  FormatOffsetTimeZoneIdentifier,
  GetAvailableNamedTimeZoneIdentifier,
  IsValidEpochNanoseconds,
  needsNewError,
  ParseTimeZoneIdentifier,
  type TimeZoneIdentifier,
  ToTemporalZonedDateTime,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Joins an instant to a time zone and a calendar.
 * @spec 6.1.1 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime
 */
export function ZonedDateTimeConstructor(
  [instant, timeZoneId, calendarId]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw needsNewError('ZonedDateTime');
  // 2. Convert the argument to a BigInt. A Number is refused.
  const epochNanoseconds = ToBigInt(instant);
  // 3. The exact time is outside the range of `Date`: throw a RangeError.
  if (!IsValidEpochNanoseconds(epochNanoseconds)) {
    throw rangeError(
      `${describe(epochNanoseconds)} nanoseconds is more than 100,000,000 days from the epoch`,
    );
  }
  // 4. Only a string can name the time zone: anything else is a TypeError.
  if (typeof timeZoneId !== 'string') {
    throw typeError(`The time zone must be a string, but got ${describe(timeZoneId)}`);
  }
  // 5. Parse the zone's identifier. A date string that has one will not do.
  const timeZoneParse = ParseTimeZoneIdentifier(timeZoneId);
  let timeZone: TimeZoneIdentifier;
  // 6. The time zone is a name, not an offset.
  if (timeZoneParse.offsetMinutes === undefined) {
    // 6.a. Look up the zone's name, in any letter case.
    const identifierRecord = GetAvailableNamedTimeZoneIdentifier(timeZoneParse.name!);
    // 6.b. The database has no zone of that name: throw a RangeError.
    if (identifierRecord === undefined)
      throw rangeError(`Unknown time zone ${describe(timeZoneId)}`);
    // 6.c. Use the zone's name with its case corrected. A link is not followed.
    timeZone = identifierRecord.identifier;
  } else {
    // 7.a. An offset, respelled as ±HH:MM.
    timeZone = FormatOffsetTimeZoneIdentifier(timeZoneParse.offsetMinutes);
  }
  // 8. No calendar is given: use ISO 8601.
  if (calendarId === undefined) calendarId = 'iso8601';
  // 9. Only a string can name the calendar: anything else is a TypeError.
  if (typeof calendarId !== 'string') {
    throw typeError(`The calendar must be a string, but got ${describe(calendarId)}`);
  }
  // 10. Find the calendar's canonical name. An unknown one is a RangeError.
  const calendar = CanonicalizeCalendar(calendarId);
  // 11. Reading a subclass's `prototype` comes last.
  return CreateTemporalZonedDateTime(epochNanoseconds, timeZone, calendar, newTarget);
}

/**
 * Converts another ZonedDateTime, a property bag or a string.
 * @spec 6.2.2 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.from
 */
export function ZonedDateTime_from(_thisValue: Value, item: Value, options: Value): Value {
  // 1. Convert the argument to a new object of this type, never of a subclass.
  return ToTemporalZonedDateTime(item, options);
}

/**
 * Orders two values by which happened first, as `sort` wants.
 * @spec 6.2.3 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.compare
 */
export function ZonedDateTime_compare(_thisValue: Value, one: Value, two: Value): number {
  // 1. Convert the first argument to a ZonedDateTime.
  const first = ToTemporalZonedDateTime(one);
  // 2. Convert the second argument to a ZonedDateTime.
  const second = ToTemporalZonedDateTime(two);
  // 3. Compare the exact times, whatever the zones.
  return CompareEpochNanoseconds(first.data.epochNanoseconds, second.data.epochNanoseconds);
}
