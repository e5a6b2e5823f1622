import {
  CreateDataPropertyOrThrow,
  describe,
  type JSObject,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  AddDaysToISODate,
  AddDurationToZonedDateTime,
  AddTimeDurationToEpochNanoseconds,
  CalendarEquals,
  type CalendarFields,
  CalendarMergeFields,
  CombineISODateAndTimeRecord,
  CreateTemporalZonedDateTime,
  DifferenceTemporalZonedDateTime,
  FormatUTCOffsetNanoseconds,
  GetEpochNanosecondsFor,
  GetISODateTimeFor,
  GetOffsetNanosecondsFor,
  GetOptionsObject,
  GetRoundingIncrementOption,
  GetRoundingModeOption,
  GetStartOfDay,
  GetTemporalDisambiguationOption,
  GetTemporalOffsetOption,
  GetTemporalOverflowOption,
  GetTemporalUnitValuedOption,
  InterpretISODateTimeOffset,
  InterpretTemporalDateTimeFields,
  ISODateToFields,
  IsPartialTemporalObject,
  MaximumTemporalDurationRoundingIncrement,
  ParseDateTimeUTCOffset,
  PrepareCalendarFields,
  RoundISODateTime,
  RoundTimeDurationToIncrement,
  TimeDurationFromEpochNanosecondsDifference,
  type TimeUnit,
  TimeZoneEquals,
  ToTemporalCalendarIdentifier,
  ToTemporalTime,
  ToTemporalTimeZoneIdentifier,
  ToTemporalZonedDateTime,
  ValidateTemporalRoundingIncrement,
  ValidateTemporalUnitValue,
  ZonedDateTimeKind,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * A copy with some fields of the date, the time or the offset replaced.
 * @spec 6.3.31 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.with
 */
export function ZonedDateTime_prototype_with(
  zonedDateTime: Value,
  temporalZonedDateTimeLike: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. The argument is not a plain object of fields, or has a calendar or time zone: throw a TypeError.
  if (!IsPartialTemporalObject(temporalZonedDateTimeLike)) {
    throw typeError(
      `with needs an object of fields, with no calendar or timeZone, but got ${describe(temporalZonedDateTimeLike)}`,
    );
  }
  // 4-6. Take the exact time, the zone and the calendar.
  const { epochNanoseconds: epochNs, timeZone, calendar } = zonedDateTime.data;
  // 7. Find the current offset, which tells repeated times apart.
  const offsetNanoseconds = GetOffsetNanosecondsFor(timeZone, epochNs);
  // 8. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(timeZone, epochNs);
  // 9. List the receiver's date as its calendar's fields.
  let fields: CalendarFields = ISODateToFields(calendar, isoDateTime.isoDate, 'date');
  // 10. Add the present hour to the fields.
  fields.hour = isoDateTime.time.hour;
  // 11. Add the present minute to the fields.
  fields.minute = isoDateTime.time.minute;
  // 12. Add the present second to the fields.
  fields.second = isoDateTime.time.second;
  // 13. Add the present millisecond to the fields.
  fields.millisecond = isoDateTime.time.millisecond;
  // 14. Add the present microsecond to the fields.
  fields.microsecond = isoDateTime.time.microsecond;
  // 15. Add the present nanosecond to the fields.
  fields.nanosecond = isoDateTime.time.nanosecond;
  // 16. Add the present offset to the fields, in full.
  fields.offset = FormatUTCOffsetNanoseconds(offsetNanoseconds);
  // 17. Read the fields to change, of which there must be at least one.
  const partialZonedDateTime = PrepareCalendarFields(
    calendar,
    temporalZonedDateTimeLike as JSObject,
    ['year', 'month', 'monthCode', 'day'],
    ['hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond', 'offset'],
    'partial',
  );
  // 18. Merge the new fields over the old. A new month replaces the old month code too.
  fields = CalendarMergeFields(calendar, fields, partialZonedDateTime);
  // 19. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 20. Read the `disambiguation` option, for skipped or repeated times.
  const disambiguation = GetTemporalDisambiguationOption(resolvedOptions);
  // 21. Read the `offset` option. By default the old offset is kept for as long as it fits.
  const offset = GetTemporalOffsetOption(resolvedOptions, 'prefer');
  // 22. Read the `overflow` option, for fields out of range.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 23. Work out the new wall-clock date and time from the fields.
  const { isoDate, time } = InterpretTemporalDateTimeFields(calendar, fields, overflow);
  // 24. Parse the offset: the caller's, or else the old one.
  const newOffsetNanoseconds = ParseDateTimeUTCOffset(fields.offset!);
  // 25. Find the instant of the new clock reading.
  const epochNanoseconds = InterpretISODateTimeOffset(
    isoDate,
    time,
    'option',
    newOffsetNanoseconds,
    timeZone,
    disambiguation,
    offset,
    'match-exactly',
  );
  // 26. Make the result from the value, which is known to be in range.
  return CreateTemporalZonedDateTime(epochNanoseconds, timeZone, calendar);
}

/**
 * The same date at another time of day.
 * @spec 6.3.32 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.withplaintime
 */
export function ZonedDateTime_prototype_withPlainTime(
  zonedDateTime: Value,
  plainTimeLike: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3-4. Take the time zone and the calendar.
  const { timeZone, calendar } = zonedDateTime.data;
  // 5. Find the value's date in its zone.
  const { isoDate } = GetISODateTimeFor(timeZone, zonedDateTime.data.epochNanoseconds);
  let epochNs: bigint;
  // 6. No time of day is given.
  if (plainTimeLike === undefined) {
    // 6.a. Find the start of the day, which is not always 00:00.
    epochNs = GetStartOfDay(timeZone, isoDate);
  } else {
    // 7.a. Convert the argument to a PlainDateTime.
    const plainTime = ToTemporalTime(plainTimeLike);
    // 7.b. Combine today's date with the new time.
    const resultISODateTime = CombineISODateAndTimeRecord(isoDate, plainTime.data.time);
    // 7.c. Find its exact time, ignoring the old offset.
    epochNs = GetEpochNanosecondsFor(timeZone, resultISODateTime, 'compatible');
  }
  // 8. Make the result from the value, which is known to be in range.
  return CreateTemporalZonedDateTime(epochNs, timeZone, calendar);
}

/**
 * The same instant, seen from another zone.
 * @spec 6.3.33 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.withtimezone
 */
export function ZonedDateTime_prototype_withTimeZone(
  zonedDateTime: Value,
  timeZoneLike: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Get the time zone from a name, an offset, an ISO string or a ZonedDateTime.
  const timeZone = ToTemporalTimeZoneIdentifier(timeZoneLike);
  // 4. Return the same exact time in the new zone.
  return CreateTemporalZonedDateTime(
    zonedDateTime.data.epochNanoseconds,
    timeZone,
    zonedDateTime.data.calendar,
  );
}

/**
 * The same instant and zone, described by another calendar.
 * @spec 6.3.34 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.withcalendar
 */
export function ZonedDateTime_prototype_withCalendar(
  zonedDateTime: Value,
  calendarLike: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Get the calendar from a name, an ISO string or a Temporal object.
  const calendar = ToTemporalCalendarIdentifier(calendarLike);
  // 4. Return the same exact time in the new calendar.
  return CreateTemporalZonedDateTime(
    zonedDateTime.data.epochNanoseconds,
    zonedDateTime.data.timeZone,
    calendar,
  );
}

/**
 * Moves forward by a duration.
 * @spec 6.3.35 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.add
 */
export function ZonedDateTime_prototype_add(
  zonedDateTime: Value,
  temporalDurationLike: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Add the duration: dates by the calendar, and time as it elapses.
  return AddDurationToZonedDateTime('add', zonedDateTime, temporalDurationLike, options);
}

/**
 * Moves back by a duration.
 * @spec 6.3.36 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.subtract
 */
export function ZonedDateTime_prototype_subtract(
  zonedDateTime: Value,
  temporalDurationLike: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Add the negated duration, which does not always undo `add`.
  return AddDurationToZonedDateTime('subtract', zonedDateTime, temporalDurationLike, options);
}

/**
 * The duration from this moment to another.
 * @spec 6.3.37 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.until
 */
export function ZonedDateTime_prototype_until(
  zonedDateTime: Value,
  other: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Return the duration until the other value, positive if that is later.
  return DifferenceTemporalZonedDateTime('until', zonedDateTime, other, options);
}

/**
 * The duration to this moment from another.
 * @spec 6.3.38 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.since
 */
export function ZonedDateTime_prototype_since(
  zonedDateTime: Value,
  other: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Return the duration since the other value, positive if that is earlier.
  return DifferenceTemporalZonedDateTime('since', zonedDateTime, other, options);
}

/**
 * Rounds the clock's reading to a multiple of a unit no larger than a day.
 * @spec 6.3.39 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.round
 */
export function ZonedDateTime_prototype_round(zonedDateTime: Value, roundTo: Value): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. The argument is missing, and there is no default unit: throw a TypeError.
  if (roundTo === undefined) throw typeError('round needs a unit, or options with a smallestUnit');
  let options: JSObject;
  // 4. Shorthand for `{ smallestUnit }`.
  if (typeof roundTo === 'string') {
    // 4.a-4.b. Make an options object with no prototype, so that it inherits no other option.
    options = OrdinaryObjectCreate(null);
    // 4.c. Store the string as its `smallestUnit`.
    CreateDataPropertyOrThrow(options, 'smallestUnit', roundTo);
  } else {
    // 5.a. Any other argument must be an options object.
    options = GetOptionsObject(roundTo);
  }
  // 7. Read the `roundingIncrement` option.
  const roundingIncrement = GetRoundingIncrementOption(options);
  // 8. Read the `roundingMode` option. The default is the nearest, with ties going later.
  const roundingMode = GetRoundingModeOption(options, 'halfExpand');
  // 9. Read the `smallestUnit` option, which is required and may be plural.
  const unit = GetTemporalUnitValuedOption(options, 'smallestUnit', 'required');
  // 10. Check that the unit is the day or smaller.
  ValidateTemporalUnitValue(unit, 'time', ['day']);
  const smallestUnit = unit as TimeUnit | 'day';
  let maximum: number;
  let inclusive: boolean;
  // 11. The unit is the day.
  if (smallestUnit === 'day') {
    // 11.a. Allow an increment of at most 1, as days are rounded one at a time.
    maximum = 1;
    // 11.b. The increment may equal that maximum.
    inclusive = true;
  } else {
    // 12.a. Find how many of the unit make the next larger one.
    maximum = MaximumTemporalDurationRoundingIncrement(smallestUnit)!;
    // 12.c. Require the increment to be less than that maximum.
    inclusive = false;
  }
  // 13. Check that the increment divides the next unit evenly.
  ValidateTemporalRoundingIncrement(roundingIncrement, maximum, inclusive);
  const { epochNanoseconds: thisNs, timeZone, calendar } = zonedDateTime.data;
  // 14. The increment is one nanosecond, so there is nothing to round.
  if (smallestUnit === 'nanosecond' && roundingIncrement === 1) {
    // 14.a. Return an equal value as a new object.
    return CreateTemporalZonedDateTime(thisNs, timeZone, calendar);
  }
  // 15-18. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(timeZone, thisNs);
  let epochNanoseconds: bigint;
  // 19. Days vary in length, so measure this one.
  if (smallestUnit === 'day') {
    // 19.a. Take today's date in the zone.
    const dateStart = isoDateTime.isoDate;
    // 19.b. Find tomorrow's date.
    const dateEnd = AddDaysToISODate(dateStart, 1);
    // 19.c. Find the start of today.
    const startNs = GetStartOfDay(timeZone, dateStart);
    // 19.e. Find the start of tomorrow.
    const endNs = GetStartOfDay(timeZone, dateEnd);
    // 19.f. Untrue where clocks went back over midnight, as tomorrow has then begun once already.
    // test262 has such a time round as the last moment of its day.
    const withinDayNs = thisNs < endNs ? thisNs : endNs - 1n;
    // 19.g. Measure the day's length, which is often 23 or 25 hours when the clocks change.
    const dayLengthNs = endNs - startNs;
    // 19.h. Measure the time that elapses between the two.
    const dayProgressNs = TimeDurationFromEpochNanosecondsDifference(withinDayNs, startNs);
    // 19.i. Round it to zero or the whole day.
    const roundedDayNs = RoundTimeDurationToIncrement(dayProgressNs, dayLengthNs, roundingMode);
    // 19.j. Find the exact time, which is the start of today or of tomorrow.
    epochNanoseconds = AddTimeDurationToEpochNanoseconds(roundedDayNs, startNs);
  } else {
    // 20.a. Round the wall-clock date and time.
    const { isoDate, time } = RoundISODateTime(
      isoDateTime,
      roundingIncrement,
      smallestUnit,
      roundingMode,
    );
    // 20.b. Find the current offset, which tells repeated times apart.
    const offsetNanoseconds = GetOffsetNanosecondsFor(timeZone, thisNs);
    // 20.c. Keep that offset if it still fits.
    epochNanoseconds = InterpretISODateTimeOffset(
      isoDate,
      time,
      'option',
      offsetNanoseconds,
      timeZone,
      'compatible',
      'prefer',
      'match-exactly',
    );
  }
  // 21. Make the result from the value, which is known to be in range.
  return CreateTemporalZonedDateTime(epochNanoseconds, timeZone, calendar);
}

/**
 * Whether another has the same instant, zone and calendar.
 * @spec 6.3.40 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.equals
 */
export function ZonedDateTime_prototype_equals(zonedDateTime: Value, other: Value): boolean {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Convert the argument to a ZonedDateTime.
  const { epochNanoseconds, timeZone, calendar } = ToTemporalZonedDateTime(other).data;
  // 4. The exact times differ: return false.
  if (zonedDateTime.data.epochNanoseconds !== epochNanoseconds) return false;
  // 5. The zones differ: return false. Two names of one zone count as the same.
  if (!TimeZoneEquals(zonedDateTime.data.timeZone, timeZone)) return false;
  // 6. Return whether the calendars are the same too.
  return CalendarEquals(zonedDateTime.data.calendar, calendar);
}
