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
  // 1. Can run guest code.
  const value = Get(options, 'relativeTo');
  // 2. Enough for a duration with no calendar units.
  if (value === undefined) return { plainRelativeTo: undefined, zonedRelativeTo: undefined };
  // 3-4. Unless we learn otherwise, there is an offset and it must be the zone's exactly.
  let offsetBehaviour: 'option' | 'exact' | 'wall' = 'option';
  let matchBehaviour: 'match-exactly' | 'match-minutes' = 'match-exactly';
  let calendar: CalendarType;
  let timeZone: TimeZoneIdentifier | undefined;
  let offsetString: string | undefined;
  let isoDate: ISODate;
  let time: TimeRecord | 'start-of-day';
  // 5. A Temporal object or a property bag.
  if (isObject(value)) {
    // 5.a-5.a.i. Ready as it is.
    if (hasKind(value, ZonedDateTimeKind)) {
      return { plainRelativeTo: undefined, zonedRelativeTo: value };
    }
    // 5.b-5.b.i. Likewise.
    if (hasKind(value, PlainDateKind)) {
      return { plainRelativeTo: value, zonedRelativeTo: undefined };
    }
    // 5.c. Without a zone every day is alike, so the time does not matter.
    if (hasKind(value, PlainDateTimeKind)) {
      // 5.c.i-5.c.ii. Keep the date.
      const plainDate = CreateTemporalDate(value.data.isoDateTime.isoDate, value.data.calendar);
      return { plainRelativeTo: plainDate, zonedRelativeTo: undefined };
    }
    // 5.d. First, since it decides which fields there are.
    calendar = GetTemporalCalendarIdentifierWithISODefault(value);
    // 5.e. Those of a ZonedDateTime, but the zone is optional.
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
    // 5.f. Fields out of range are clamped.
    const result = InterpretTemporalDateTimeFields(calendar, fields, 'constrain');
    // 5.g-5.h. Either may be missing.
    timeZone = fields.timeZone;
    offsetString = fields.offset;
    // 5.i-5.i.i. The zone alone decides.
    if (offsetString === undefined) offsetBehaviour = 'wall';
    // 5.j-5.k. In ISO terms from here on.
    ({ isoDate, time } = result);
  } else {
    // 6.a. No other primitive is converted.
    if (typeof value !== 'string') {
      throw typeError(
        `The relativeTo option must be an object or a string, but got ${describe(value)}`,
      );
    }
    // 6.b. With a zone in brackets, or without.
    const result = ParseISODateTime(value, [
      'TemporalDateTimeString[+Zoned]',
      'TemporalDateTimeString[~Zoned]',
    ]);
    // 6.c-6.d. Either may be missing.
    offsetString = result.timeZone.offsetString;
    const annotation = result.timeZone.timeZoneAnnotation;
    // 6.e-6.e.i. An offset alone does not make a zone.
    if (annotation !== undefined) {
      // 6.f.i. It must be one that we know.
      timeZone = ToTemporalTimeZoneIdentifier(annotation);
      // 6.f.ii-6.f.iii. `Z` fixes the instant, and no offset at all leaves it to the zone.
      if (result.timeZone.z) offsetBehaviour = 'exact';
      else if (offsetString === undefined) offsetBehaviour = 'wall';
      // 6.f.iv. `toString` rounds offsets to minutes, and its output must be accepted.
      matchBehaviour = 'match-minutes';
      // 6.f.v-6.f.v.3. An offset written with seconds was not rounded.
      if (offsetString !== undefined && parseUTCOffset(offsetString, true)!.seconds !== undefined) {
        matchBehaviour = 'match-exactly';
      }
    }
    // 6.g-6.i. ISO 8601, unless another is named.
    calendar = CanonicalizeCalendar(result.calendar ?? 'iso8601');
    // 6.j-6.k. A string's date is an ISO date, whatever its calendar.
    isoDate = CreateISODateRecord(result.year!, result.month, result.day);
    time = result.time;
  }
  // 7. No zone.
  if (timeZone === undefined) {
    // 7.a-7.b. The time and the offset are dropped.
    return { plainRelativeTo: CreateTemporalDate(isoDate, calendar), zonedRelativeTo: undefined };
  }
  // 8-9. The zero is never looked at.
  const offsetNs = offsetBehaviour === 'option' ? ParseDateTimeUTCOffset(offsetString!) : 0;
  // 10. With the defaults of `ZonedDateTime.from`.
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
  // 11-12. Known to be in range by now.
  const zonedRelativeTo = CreateTemporalZonedDateTime(epochNanoseconds, timeZone, calendar);
  return { plainRelativeTo: undefined, zonedRelativeTo };
}
