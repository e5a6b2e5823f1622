import {
  describe,
  hasKind,
  intrinsic,
  isObject,
  type JSObject,
  OrdinaryCreateFromConstructor,
  rangeError,
  typeError,
  type Value,
} from '../index.ts';
import {
  BalanceISODateTime,
  type CalendarType,
  CanonicalizeCalendar,
  CheckISODaysRange,
  CombineISODateAndTimeRecord,
  CreateISODateRecord,
  dateTimeRangeError,
  DisambiguatePossibleEpochNanoseconds,
  type Disambiguation,
  FormatCalendarAnnotation,
  FormatDateTimeUTCOffsetRounded,
  FormatUTCOffsetNanoseconds,
  GetEpochNanosecondsFor,
  GetISODateTimeFor,
  GetOffsetNanosecondsFor,
  GetOptionsObject,
  GetPossibleEpochNanoseconds,
  GetStartOfDay,
  GetTemporalCalendarIdentifierWithISODefault,
  GetTemporalDisambiguationOption,
  GetTemporalOffsetOption,
  GetTemporalOverflowOption,
  GetUTCEpochNanoseconds,
  InterpretTemporalDateTimeFields,
  type ISODate,
  ISODateTimeToString,
  IsValidEpochNanoseconds,
  type OffsetOption,
  ParseDateTimeUTCOffset,
  ParseISODateTime,
  parseUTCOffset,
  type Precision,
  PrepareCalendarFields,
  type RoundingMode,
  RoundNumberToIncrement,
  RoundTemporalInstant,
  type ShowCalendar,
  type TimeRecord,
  type TimeUnit,
  type TimeZoneIdentifier,
  ToTemporalTimeZoneIdentifier,
  type ZonedDateTime,
  ZonedDateTimeKind,
} from './index.ts';

/** Where the offset comes from: the input's own (`option`), a `Z` (`exact`), or the zone (`wall`). */
export type OffsetBehaviour = 'option' | 'exact' | 'wall';

/** Whether an offset in whole minutes may stand for a zone's offset that has seconds. */
export type MatchBehaviour = 'match-exactly' | 'match-minutes';

/**
 * Finds the instant meant by a reading of the clock, a zone, and an offset that may contradict it.
 * @spec 6.5.1 https://tc39.es/proposal-temporal/#sec-temporal-interpretisodatetimeoffset
 */
export function InterpretISODateTimeOffset(
  isoDate: ISODate,
  time: TimeRecord | 'start-of-day',
  offsetBehaviour: OffsetBehaviour,
  offsetNanoseconds: number,
  timeZone: TimeZoneIdentifier,
  disambiguation: Disambiguation,
  offsetOption: OffsetOption,
  matchBehaviour: MatchBehaviour,
): bigint {
  // 1. A string with no time, and so no offset.
  if (time === 'start-of-day') {
    // 1.c. Return the start of that day in the zone, which is not always 00:00.
    return GetStartOfDay(timeZone, isoDate);
  }
  // 2. Gather the date and the time that the clock shows.
  const isoDateTime = CombineISODateAndTimeRecord(isoDate, time);
  // 3. There is no offset, or it is to be ignored: go by the zone alone.
  if (offsetBehaviour === 'wall' || (offsetBehaviour === 'option' && offsetOption === 'ignore')) {
    // 3.a. Find the instant from the zone alone, ignoring any offset.
    return GetEpochNanosecondsFor(timeZone, isoDateTime, disambiguation);
  }
  // 4. The offset decides alone.
  if (offsetBehaviour === 'exact' || offsetOption === 'use') {
    // 4.a. Subtract the offset to get the time on a UTC clock.
    const balanced = BalanceISODateTime(
      isoDate.year,
      isoDate.month,
      isoDate.day,
      time.hour,
      time.minute,
      time.second,
      time.millisecond,
      time.microsecond,
      time.nanosecond - offsetNanoseconds,
    );
    // 4.b. Check roughly, by days, that the date is in range.
    CheckISODaysRange(balanced.isoDate);
    // 4.c. Convert the UTC date and time to an exact time.
    const epochNanoseconds = GetUTCEpochNanoseconds(balanced);
    // 4.d. The exact time is out of range: throw a RangeError.
    if (!IsValidEpochNanoseconds(epochNanoseconds)) throw dateTimeRangeError(isoDateTime);
    // 4.e. Return the exact time that the offset gives.
    return epochNanoseconds;
  }
  // 7. Throw a RangeError if the date is far out of range, before the offset is compared with the zone's.
  CheckISODaysRange(isoDate);
  // 8. Read the date and time as UTC, to measure offsets from.
  const utcEpochNanoseconds = GetUTCEpochNanoseconds(isoDateTime);
  // 9. Find the exact times at which clocks showed this: none, one or two.
  const possibleEpochNs = GetPossibleEpochNanoseconds(timeZone, isoDateTime);
  const wantedOffset = BigInt(offsetNanoseconds);
  // 10. Try each possible exact time, earliest first.
  for (const candidate of possibleEpochNs) {
    // 10.a. Work out the zone's offset at this candidate instant.
    const candidateOffset = utcEpochNanoseconds - candidate;
    // 10.b. The zone has exactly the given offset at this time: return it.
    if (candidateOffset === wantedOffset) return candidate;
    // 10.c. An offset rounded to minutes may match too.
    if (matchBehaviour === 'match-minutes') {
      // 10.c.i. Round the candidate's offset to minutes.
      const rounded = RoundNumberToIncrement(candidateOffset, 60_000_000_000n, 'halfExpand');
      // 10.c.ii. The zone's offset, rounded to minutes, is the given one: return this time.
      if (rounded === wantedOffset) return candidate;
    }
  }
  // 11. The offset does not fit the zone and the option is "reject": throw a RangeError.
  if (offsetOption === 'reject') {
    const offset = FormatUTCOffsetNanoseconds(offsetNanoseconds);
    const text = ISODateTimeToString(isoDateTime, 'iso8601', 'auto', 'never');
    throw rangeError(`The offset ${offset} is not valid for ${text} in the time zone ${timeZone}`);
  }
  // 12. Ignore the offset and choose by `disambiguation`.
  return DisambiguatePossibleEpochNanoseconds(
    possibleEpochNs,
    timeZone,
    isoDateTime,
    disambiguation,
  );
}

/**
 * Makes a new ZonedDateTime from another, a property bag or a string.
 * @spec 6.5.2 https://tc39.es/proposal-temporal/#sec-temporal-totemporalzoneddatetime
 */
export function ToTemporalZonedDateTime(item: Value, options?: Value): ZonedDateTime {
  let isoDate: ISODate;
  let time: TimeRecord | 'start-of-day';
  let timeZone: TimeZoneIdentifier;
  let calendar: CalendarType;
  let offsetString: string | undefined;
  let disambiguation: Disambiguation;
  let offsetOption: OffsetOption;
  // 1. Host: an omitted `options` argument is undefined already.
  // 2. No `Z` has been seen. Only a string can have one.
  let hasUTCDesignator = false;
  // 3. Require the offset to match exactly. Only a string can have a rounded one.
  let matchBehaviour: MatchBehaviour = 'match-exactly';
  // 4. The item is an object: take its slots or its fields.
  if (isObject(item)) {
    // 4.a. The item is a ZonedDateTime already.
    if (hasKind(item, ZonedDateTimeKind)) {
      // 4.a.ii. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 4.a.iii. Check the `disambiguation` option, though it has no effect here.
      GetTemporalDisambiguationOption(resolvedOptions);
      // 4.a.iv. Check the `offset` option, though it has no effect here.
      GetTemporalOffsetOption(resolvedOptions, 'reject');
      // 4.a.v. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 4.a.vi. Return a new PlainDateTime with the same date, time and calendar.
      return CreateTemporalZonedDateTime(
        item.data.epochNanoseconds,
        item.data.timeZone,
        item.data.calendar,
      );
    }
    // 4.b. Read the object's calendar, which decides which fields to read.
    calendar = GetTemporalCalendarIdentifierWithISODefault(item);
    // 4.c. Read the fields, of which `timeZone` is required.
    const fields = PrepareCalendarFields(
      calendar,
      item,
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
      ['timeZone'],
    );
    // 4.d. Take the time zone from the fields.
    timeZone = fields.timeZone!;
    // 4.e. Take the offset from the fields, if there is one.
    offsetString = fields.offset;
    // 4.f. Check that the options are an object or undefined.
    const resolvedOptions = GetOptionsObject(options);
    // 4.g. Read the `disambiguation` option, for skipped or repeated times.
    disambiguation = GetTemporalDisambiguationOption(resolvedOptions);
    // 4.h. Read the `offset` option, for an offset that contradicts the zone.
    offsetOption = GetTemporalOffsetOption(resolvedOptions, 'reject');
    // 4.i. Read the `overflow` option, for fields out of range.
    const overflow = GetTemporalOverflowOption(resolvedOptions);
    // 4.j-4.l. Turn the fields into a date and a time of day.
    ({ isoDate, time } = InterpretTemporalDateTimeFields(calendar, fields, overflow));
  } else {
    // 5.a. Only an object or a string will do: anything else is a TypeError.
    if (typeof item !== 'string') {
      throw typeError(`Cannot convert ${describe(item)} to a Temporal.ZonedDateTime`);
    }
    // 5.b. The zone in brackets is required: an offset is not enough.
    const result = ParseISODateTime(item, ['TemporalDateTimeString[+Zoned]']);
    // 5.c-5.e. Resolve the zone in brackets. An unknown one is a RangeError.
    timeZone = ToTemporalTimeZoneIdentifier(result.timeZone.timeZoneAnnotation);
    // 5.f. Take the string's offset.
    offsetString = result.timeZone.offsetString;
    // 5.g-5.g.i. The string has a `Z`: it fixes the instant, and claims nothing about the zone's offset.
    if (result.timeZone.z) hasUTCDesignator = true;
    // 5.h. Take the calendar from the string's `u-ca` annotation.
    let calendarName = result.calendar;
    // 5.i. The string names no calendar: use ISO 8601.
    calendarName ??= 'iso8601';
    // 5.j. Find the calendar's canonical name. An unknown one is a RangeError.
    calendar = CanonicalizeCalendar(calendarName);
    // 5.k. Let the offset match to the nearest minute, since `toString` rounds offsets so.
    matchBehaviour = 'match-minutes';
    // 5.l. The string has an offset.
    if (offsetString !== undefined) {
      // 5.l.i. Cannot fail: it was parsed once already.
      const offsetParseResult = parseUTCOffset(offsetString, true)!;
      // 5.l.iii. Seconds were written, so they were not rounded away.
      if (offsetParseResult.seconds !== undefined) matchBehaviour = 'match-exactly';
    }
    // 5.m. Check that the options are an object or undefined.
    const resolvedOptions = GetOptionsObject(options);
    // 5.n. Read the `disambiguation` option, for skipped or repeated times.
    disambiguation = GetTemporalDisambiguationOption(resolvedOptions);
    // 5.o. Read the `offset` option, for an offset that contradicts the zone.
    offsetOption = GetTemporalOffsetOption(resolvedOptions, 'reject');
    // 5.p. Validated only: a string is never constrained.
    GetTemporalOverflowOption(resolvedOptions);
    // 5.q. Make the date from the string's digits, which are ISO whatever the calendar.
    isoDate = CreateISODateRecord(result.year!, result.month, result.day);
    // 5.r. Take the string's time.
    time = result.time;
  }
  let offsetBehaviour: OffsetBehaviour;
  // 6. The time was given in UTC.
  if (hasUTCDesignator) {
    // 6.a. Treat the time as exact, whatever the options say.
    offsetBehaviour = 'exact';
  } else if (offsetString === undefined) {
    // 7-7.a. No offset was given: let the zone supply one.
    offsetBehaviour = 'wall';
  } else {
    // 8.a. Let the `offset` option settle any conflict between the offset and the zone.
    offsetBehaviour = 'option';
  }
  // 9. Start with an offset of zero, which is right for `Z` and unused with no offset.
  let offsetNanoseconds = 0;
  // 10-10.a. An offset was given: convert it to nanoseconds.
  if (offsetBehaviour === 'option') offsetNanoseconds = ParseDateTimeUTCOffset(offsetString!);
  // 11. Find the exact time from the wall-clock time, the offset and the zone.
  const epochNanoseconds = InterpretISODateTimeOffset(
    isoDate,
    time,
    offsetBehaviour,
    offsetNanoseconds,
    timeZone,
    disambiguation,
    offsetOption,
    matchBehaviour,
  );
  // 12. Make the ZonedDateTime.
  return CreateTemporalZonedDateTime(epochNanoseconds, timeZone, calendar);
}

/**
 * Allocates a ZonedDateTime for an instant that is known to be valid.
 * @spec 6.5.3 https://tc39.es/proposal-temporal/#sec-temporal-createtemporalzoneddatetime
 */
export function CreateTemporalZonedDateTime(
  epochNanoseconds: bigint,
  timeZone: TimeZoneIdentifier,
  calendar: CalendarType,
  newTarget?: JSObject,
): ZonedDateTime {
  // 2. No constructor is given: use the built-in one.
  newTarget ??= intrinsic('%Temporal.ZonedDateTime%');
  // 3-6. Make the object with its instant, zone and calendar. The date and time are derived when asked for.
  const object = OrdinaryCreateFromConstructor(
    newTarget,
    '%Temporal.ZonedDateTime.prototype%',
    ZonedDateTimeKind,
    { epochNanoseconds, timeZone, calendar },
  );
  // 7. Return the new ZonedDateTime.
  return object;
}

/**
 * Writes a ZonedDateTime in the form `2020-01-31T12:30:00+01:00[Europe/Paris]`.
 * @spec 6.5.4 https://tc39.es/proposal-temporal/#sec-temporal-temporalzoneddatetimetostring
 */
export function TemporalZonedDateTimeToString(
  zonedDateTime: ZonedDateTime,
  precision: Precision,
  showCalendar: ShowCalendar,
  showTimeZone: 'auto' | 'never' | 'critical',
  showOffset: 'auto' | 'never',
  increment?: number,
  unit?: TimeUnit,
  roundingMode?: RoundingMode,
): string {
  // 1. No increment is given: use 1.
  increment ??= 1;
  // 2. No unit is given: keep every nanosecond.
  unit ??= 'nanosecond';
  // 3. No rounding mode is given: cut digits off.
  roundingMode ??= 'trunc';
  // 4. Take the exact time.
  let epochNs = zonedDateTime.data.epochNanoseconds;
  // 5. Round the exact time, and not the clock's reading.
  epochNs = RoundTemporalInstant(epochNs, increment, unit, roundingMode);
  // 6. Take the time zone.
  const { timeZone, calendar } = zonedDateTime.data;
  // 7. Find the offset after rounding, which may have crossed a transition.
  const offsetNanoseconds = GetOffsetNanosecondsFor(timeZone, epochNs);
  // 8. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(timeZone, epochNs);
  // 9. Write the date and time, with no calendar yet.
  const dateTimeString = ISODateTimeToString(isoDateTime, 'iso8601', precision, 'never');
  let offsetString: string;
  // 10-10.a. The offset is not wanted: leave it out.
  if (showOffset === 'never') {
    offsetString = '';
  } else {
    // 11.a. Write the offset in whole minutes, since RFC 9557 allows no seconds.
    offsetString = FormatDateTimeUTCOffsetRounded(offsetNanoseconds);
  }
  let timeZoneString: string;
  // 12-12.a. The time zone is not wanted: leave it out.
  if (showTimeZone === 'never') {
    timeZoneString = '';
  } else {
    let flag: string;
    // 13.a. The zone is critical: add a `!`, which tells a reader not to ignore it.
    if (showTimeZone === 'critical') flag = '!';
    else flag = '';
    // 13.b. Write the zone in brackets.
    timeZoneString = `[${flag}${timeZone}]`;
  }
  // 14. Write the calendar annotation, which is usually empty.
  const calendarString = FormatCalendarAnnotation(calendar, showCalendar);
  // 15. Join the date and time, the offset, the zone and the calendar.
  return dateTimeString + offsetString + timeZoneString + calendarString;
}
