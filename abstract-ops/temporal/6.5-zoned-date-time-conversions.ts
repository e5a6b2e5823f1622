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
    // 1.c. Not always 00:00.
    return GetStartOfDay(timeZone, isoDate);
  }
  // 2. What the clock shows.
  const isoDateTime = CombineISODateAndTimeRecord(isoDate, time);
  // 3. No offset to heed.
  if (offsetBehaviour === 'wall' || (offsetBehaviour === 'option' && offsetOption === 'ignore')) {
    // 3.a. The zone decides alone.
    return GetEpochNanosecondsFor(timeZone, isoDateTime, disambiguation);
  }
  // 4. The offset decides alone.
  if (offsetBehaviour === 'exact' || offsetOption === 'use') {
    // 4.a. Shift to UTC.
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
    // 4.b. A coarse test, by days.
    CheckISODaysRange(balanced.isoDate);
    // 4.c. The zone's rules play no part.
    const epochNanoseconds = GetUTCEpochNanoseconds(balanced);
    // 4.d. Of the last day, only the first moment is valid.
    if (!IsValidEpochNanoseconds(epochNanoseconds)) throw dateTimeRangeError(isoDateTime);
    // 4.e. Clocks in the zone may show something else then.
    return epochNanoseconds;
  }
  // 7. The offset is to be held against the zone. First, a coarse test of the range.
  CheckISODaysRange(isoDate);
  // 8. The base from which offsets are measured.
  const utcEpochNanoseconds = GetUTCEpochNanoseconds(isoDateTime);
  // 9. None if clocks skipped this time, two if they repeated it.
  const possibleEpochNs = GetPossibleEpochNanoseconds(timeZone, isoDateTime);
  const wantedOffset = BigInt(offsetNanoseconds);
  // 10. The earlier is tried first.
  for (const candidate of possibleEpochNs) {
    // 10.a. The zone's offset at that instant.
    const candidateOffset = utcEpochNanoseconds - candidate;
    // 10.b. Offset and zone agree.
    if (candidateOffset === wantedOffset) return candidate;
    // 10.c. `toString` drops the seconds of old offsets, and its output must parse.
    if (matchBehaviour === 'match-minutes') {
      // 10.c.i. As it would have been written.
      const rounded = RoundNumberToIncrement(candidateOffset, 60_000_000_000n, 'halfExpand');
      // 10.c.ii. Near enough.
      if (rounded === wantedOffset) return candidate;
    }
  }
  // 11. Perhaps the zone's rules changed after the value was stored.
  if (offsetOption === 'reject') {
    const offset = FormatUTCOffsetNanoseconds(offsetNanoseconds);
    const text = ISODateTimeToString(isoDateTime, 'iso8601', 'auto', 'never');
    throw rangeError(`The offset ${offset} is not valid for ${text} in the time zone ${timeZone}`);
  }
  // 12. The offset was only a preference.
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
  // 1-2. Only a string can have a `Z`.
  let hasUTCDesignator = false;
  // 3. Only a string can have a rounded offset.
  let matchBehaviour: MatchBehaviour = 'match-exactly';
  // 4. Objects are never converted to strings.
  if (isObject(item)) {
    // 4.a. Already the right type.
    if (hasKind(item, ZonedDateTimeKind)) {
      // 4.a.ii-4.a.v. The options have no effect here, but bad ones still throw.
      const resolvedOptions = GetOptionsObject(options);
      GetTemporalDisambiguationOption(resolvedOptions);
      GetTemporalOffsetOption(resolvedOptions, 'reject');
      GetTemporalOverflowOption(resolvedOptions);
      // 4.a.vi. A copy, never the same object.
      return CreateTemporalZonedDateTime(
        item.data.epochNanoseconds,
        item.data.timeZone,
        item.data.calendar,
      );
    }
    // 4.b. A property bag. Its calendar decides which fields there are.
    calendar = GetTemporalCalendarIdentifierWithISODefault(item);
    // 4.c. There is no default zone.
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
    // 4.d-4.e. Both were validated as they were read.
    timeZone = fields.timeZone!;
    offsetString = fields.offset;
    // 4.f. Options are read after the fields.
    const resolvedOptions = GetOptionsObject(options);
    // 4.g. For a time that clocks skipped or repeated.
    disambiguation = GetTemporalDisambiguationOption(resolvedOptions);
    // 4.h. For an offset that contradicts the zone.
    offsetOption = GetTemporalOffsetOption(resolvedOptions, 'reject');
    // 4.i. For a field out of range.
    const overflow = GetTemporalOverflowOption(resolvedOptions);
    // 4.j-4.l. What the clock shows.
    ({ isoDate, time } = InterpretTemporalDateTimeFields(calendar, fields, overflow));
  } else {
    // 5.a. Nor are other primitives converted.
    if (typeof item !== 'string') {
      throw typeError(`Cannot convert ${describe(item)} to a Temporal.ZonedDateTime`);
    }
    // 5.b. The zone in brackets is required: an offset is not enough.
    const result = ParseISODateTime(item, ['TemporalDateTimeString[+Zoned]']);
    // 5.c-5.e. An unknown name throws here.
    timeZone = ToTemporalTimeZoneIdentifier(result.timeZone.timeZoneAnnotation);
    // 5.f. The one before the brackets.
    offsetString = result.timeZone.offsetString;
    // 5.g-5.g.i. `Z` fixes the instant, and claims nothing about the zone's offset.
    hasUTCDesignator = result.timeZone.z;
    // 5.h-5.j. From the `u-ca` annotation, if there is one.
    calendar = CanonicalizeCalendar(result.calendar ?? 'iso8601');
    // 5.k. The string may come from `toString`, which rounds offsets.
    matchBehaviour = 'match-minutes';
    // 5.l. Its form tells.
    if (offsetString !== undefined) {
      // 5.l.i. Cannot fail: it was parsed once already.
      const offsetParseResult = parseUTCOffset(offsetString, true)!;
      // 5.l.iii. Seconds were written, so they were not rounded away.
      if (offsetParseResult.seconds !== undefined) matchBehaviour = 'match-exactly';
    }
    // 5.m. Options are read after the string was found good.
    const resolvedOptions = GetOptionsObject(options);
    // 5.n. For a time that clocks skipped or repeated.
    disambiguation = GetTemporalDisambiguationOption(resolvedOptions);
    // 5.o. For an offset that contradicts the zone.
    offsetOption = GetTemporalOffsetOption(resolvedOptions, 'reject');
    // 5.p. Validated only: a string is never constrained.
    GetTemporalOverflowOption(resolvedOptions);
    // 5.q-5.r. The digits are an ISO date, whatever the calendar.
    isoDate = CreateISODateRecord(result.year!, result.month, result.day);
    time = result.time;
  }
  let offsetBehaviour: OffsetBehaviour;
  // 6. The time was given in UTC.
  if (hasUTCDesignator) {
    // 6.a. No option overrides that.
    offsetBehaviour = 'exact';
  } else if (offsetString === undefined) {
    // 7-7.a. No offset, so the zone supplies one.
    offsetBehaviour = 'wall';
  } else {
    // 8.a. The `offset` option settles any conflict.
    offsetBehaviour = 'option';
  }
  // 9-10.a. Zero is right for `Z`, and unused with no offset.
  const offsetNanoseconds =
    offsetBehaviour === 'option' ? ParseDateTimeUTCOffset(offsetString!) : 0;
  // 11. From the clock's reading to an instant.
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
  // 12. The offset is not kept.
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
  // 2. Only `new` makes instances of subclasses.
  newTarget ??= intrinsic('%Temporal.ZonedDateTime%');
  // 3-7. The date and time of day are not stored, but derived when asked for.
  return OrdinaryCreateFromConstructor(
    newTarget,
    '%Temporal.ZonedDateTime.prototype%',
    ZonedDateTimeKind,
    { epochNanoseconds, timeZone, calendar },
  );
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
  increment = 1,
  unit: TimeUnit = 'nanosecond',
  roundingMode: RoundingMode = 'trunc',
): string {
  const { epochNanoseconds, timeZone, calendar } = zonedDateTime.data;
  // 1-5. The instant is rounded, not the clock's reading. The defaults change nothing.
  const epochNs = RoundTemporalInstant(epochNanoseconds, increment, unit, roundingMode);
  // 6-7. Rounding may have crossed a transition.
  const offsetNanoseconds = GetOffsetNanosecondsFor(timeZone, epochNs);
  // 8. What clocks show then.
  const isoDateTime = GetISODateTimeFor(timeZone, epochNs);
  // 9. The calendar has to wait until after the zone.
  const dateTimeString = ISODateTimeToString(isoDateTime, 'iso8601', precision, 'never');
  // 10-11.a. RFC 9557 allows no seconds in an offset.
  const offsetString =
    showOffset === 'never' ? '' : FormatDateTimeUTCOffsetRounded(offsetNanoseconds);
  // 12-13.b. The `!` tells a reader not to ignore the annotation.
  const flag = showTimeZone === 'critical' ? '!' : '';
  const timeZoneString = showTimeZone === 'never' ? '' : `[${flag}${timeZone}]`;
  // 14. Usually empty.
  const calendarString = FormatCalendarAnnotation(calendar, showCalendar);
  // 15. With both offset and zone, this parses back to the same instant.
  return dateTimeString + offsetString + timeZoneString + calendarString;
}
