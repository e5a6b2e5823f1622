import { describe, Get, hasKind, isObject, type JSObject, typeError } from '../index.ts';
import {
  CanonicalizeCalendar,
  CreateISODateRecord,
  CreateTemporalDate,
  CreateTemporalZonedDateTime,
  GetTemporalCalendarIdentifierWithISODefault,
  InterpretISODateTimeOffset,
  InterpretTemporalDateTimeFields,
  ParseDateTimeUTCOffset,
  ParseISODateTime,
  parseUTCOffset,
  PrepareCalendarFields,
  ToTemporalTimeZoneIdentifier,
} from './index.ts';
import {
  type PlainDate,
  PlainDateKind,
  PlainDateTimeKind,
  type ZonedDateTime,
  ZonedDateTimeKind,
} from './kinds.ts';
import type { CalendarType, ISODate, TimeRecord, TimeZoneIdentifier } from './records.ts';

/** Where a duration starts. At most one of the two is given. */
export interface RelativeTo {
  readonly plainRelativeTo: PlainDate | undefined;
  readonly zonedRelativeTo: ZonedDateTime | undefined;
}

/**
 * Reads the starting point that gives a duration's years, months and days their lengths.
 * @spec 13.19 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalrelativetooption
 */
export function GetTemporalRelativeToOption(options: JSObject): RelativeTo {
  // 1. Read the `relativeTo` option.
  const value = Get(options, 'relativeTo');
  // 2. There is no `relativeTo` option: return no starting point.
  if (value === undefined) return { plainRelativeTo: undefined, zonedRelativeTo: undefined };
  // 3. Suppose that an offset is given.
  let offsetBehaviour: 'option' | 'exact' | 'wall' = 'option';
  // 4. Suppose that it must match the zone's exactly.
  let matchBehaviour: 'match-exactly' | 'match-minutes' = 'match-exactly';
  let calendar: CalendarType;
  let timeZone: TimeZoneIdentifier | undefined;
  let offsetString: string | undefined;
  let isoDate: ISODate;
  let time: TimeRecord | 'start-of-day';
  // 5. The starting point is an object.
  if (isObject(value)) {
    // 5.a-5.a.i. It is a ZonedDateTime: use it as it is.
    if (hasKind(value, ZonedDateTimeKind)) {
      return { plainRelativeTo: undefined, zonedRelativeTo: value };
    }
    // 5.b-5.b.i. It is a PlainDate: use it as a starting point with no zone.
    if (hasKind(value, PlainDateKind)) {
      return { plainRelativeTo: value, zonedRelativeTo: undefined };
    }
    // 5.c. It is a PlainDateTime: use only its date.
    if (hasKind(value, PlainDateTimeKind)) {
      // 5.c.i. Keep the date alone.
      const plainDate = CreateTemporalDate(value.data.isoDateTime.isoDate, value.data.calendar);
      // 5.c.ii. Return it as a starting point with no zone.
      return { plainRelativeTo: plainDate, zonedRelativeTo: undefined };
    }
    // 5.d. Get the object's calendar, which decides what fields to read.
    calendar = GetTemporalCalendarIdentifierWithISODefault(value);
    // 5.e. Read the date and time fields, and any offset and zone.
    const fields = PrepareCalendarFields(
      calendar,
      value,
      ['year', 'month', 'monthCode', 'day'],
      [
        'hour',
        'minute',
        'second',
        'millisecond',
        'microsecond',
        'nanosecond',
        'offset',
        'timeZone',
      ],
      [],
    );
    // 5.f. Make a date and time from the fields, clamping any that are out of range.
    const result = InterpretTemporalDateTimeFields(calendar, fields, 'constrain');
    // 5.g. Take the time zone from the fields.
    timeZone = fields.timeZone;
    // 5.h. Take the offset from the fields, if there is one.
    offsetString = fields.offset;
    // 5.i-5.i.i. No offset is given: the zone alone decides.
    if (offsetString === undefined) offsetBehaviour = 'wall';
    // 5.j-5.k. Take the ISO date and the time.
    ({ isoDate, time } = result);
  } else {
    // 6.a. Only an object or a string will do: anything else is a TypeError.
    if (typeof value !== 'string') {
      throw typeError(
        `The relativeTo option must be an object or a string, but got ${describe(value)}`,
      );
    }
    // 6.b. Parse the string as a date and time, with or without a zone.
    const result = ParseISODateTime(value, [
      'TemporalDateTimeString[+Zoned]',
      'TemporalDateTimeString[~Zoned]',
    ]);
    // 6.c. Take the string's offset, if it has one.
    offsetString = result.timeZone.offsetString;
    // 6.d. Take the string's zone in brackets, if it has one.
    const annotation = result.timeZone.timeZoneAnnotation;
    // 6.e-6.e.i. The string has no zone in brackets: there is none, since an offset alone does not make one.
    if (annotation === undefined) {
      timeZone = undefined;
    } else {
      // 6.f.i. Resolve the zone. An unknown one is a RangeError.
      timeZone = ToTemporalTimeZoneIdentifier(annotation);
      // 6.f.ii-6.f.ii.1. The string has a `Z`: that fixes the instant.
      if (result.timeZone.z) offsetBehaviour = 'exact';
      // 6.f.iii-6.f.iii.1. The string has no offset: the zone alone decides.
      else if (offsetString === undefined) offsetBehaviour = 'wall';
      // 6.f.iv. Let the offset match to the nearest minute, since `toString` rounds offsets so.
      matchBehaviour = 'match-minutes';
      // 6.f.v. The string has an offset.
      if (offsetString !== undefined) {
        // 6.f.v.1. Parse the offset again to see its form.
        const offsetParseResult = parseUTCOffset(offsetString, true)!;
        // 6.f.v.3. It has seconds, so it was not rounded: it must match exactly.
        if (offsetParseResult.seconds !== undefined) matchBehaviour = 'match-exactly';
      }
    }
    // 6.g. Take the calendar from the string's `u-ca` annotation.
    let calendarName = result.calendar;
    // 6.h. The string names no calendar: use ISO 8601.
    calendarName ??= 'iso8601';
    // 6.i. Find the calendar's canonical name. An unknown one is a RangeError.
    calendar = CanonicalizeCalendar(calendarName);
    // 6.j. Make the date from the string's digits, which are ISO whatever the calendar.
    isoDate = CreateISODateRecord(result.year!, result.month, result.day);
    // 6.k. Take the string's time.
    time = result.time;
  }
  // 7. The starting point has no time zone.
  if (timeZone === undefined) {
    // 7.a. Keep the date, and drop the time and the offset.
    const plainDate = CreateTemporalDate(isoDate, calendar);
    // 7.b. Return it as a starting point with no zone.
    return { plainRelativeTo: plainDate, zonedRelativeTo: undefined };
  }
  let offsetNs: number;
  // 8-8.a. An offset was given: convert it to nanoseconds.
  if (offsetBehaviour === 'option') {
    offsetNs = ParseDateTimeUTCOffset(offsetString!);
  } else {
    // 9.a. Use an offset of zero.
    offsetNs = 0;
  }
  // 10. Find the exact time, with the defaults of `ZonedDateTime.from`.
  const epochNanoseconds = InterpretISODateTimeOffset(
    isoDate,
    time,
    offsetBehaviour,
    offsetNs,
    timeZone,
    'compatible',
    'reject',
    matchBehaviour,
  );
  // 11. Make a ZonedDateTime of the exact time, which is known to be in range.
  const zonedRelativeTo = CreateTemporalZonedDateTime(epochNanoseconds, timeZone, calendar);
  // 12. Return it as a starting point with a zone.
  return { plainRelativeTo: undefined, zonedRelativeTo };
}
