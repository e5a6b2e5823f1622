import {
  CreateDataPropertyOrThrow,
  describe,
  type JSObject,
  OrdinaryObjectCreate,
  rangeError,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  AddDurationToDateTime,
  CalendarEquals,
  type CalendarFields,
  CalendarMergeFields,
  CombineISODateAndTimeRecord,
  CompareISODateTime,
  CreateTemporalDate,
  CreateTemporalDateTime,
  CreateTemporalTime,
  CreateTemporalZonedDateTime,
  dateTimeRangeError,
  DifferenceTemporalPlainDateTime,
  GetEpochNanosecondsFor,
  GetOptionsObject,
  GetRoundingIncrementOption,
  GetRoundingModeOption,
  GetTemporalDisambiguationOption,
  GetTemporalFractionalSecondDigitsOption,
  GetTemporalOverflowOption,
  GetTemporalShowCalendarNameOption,
  GetTemporalUnitValuedOption,
  InterpretTemporalDateTimeFields,
  ISODateTimeToString,
  ISODateTimeWithinLimits,
  ISODateToFields,
  IsPartialTemporalObject,
  MaximumTemporalDurationRoundingIncrement,
  noPrimitiveError,
  PlainDateTimeKind,
  PrepareCalendarFields,
  RoundISODateTime,
  type TimeUnit,
  ToSecondsStringPrecisionRecord,
  ToTemporalCalendarIdentifier,
  ToTemporalDateTime,
  ToTemporalTimeZoneIdentifier,
  ToTimeRecordOrMidnight,
  ValidateTemporalRoundingIncrement,
  ValidateTemporalUnitValue,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * A copy with some fields replaced.
 * @spec 5.3.25 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.with
 */
export function PlainDateTime_prototype_with(
  plainDateTime: Value,
  temporalDateTimeLike: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. The argument is not a plain object of fields, or has a calendar or time zone: throw a TypeError.
  if (!IsPartialTemporalObject(temporalDateTimeLike)) {
    throw typeError(
      `with needs an object of fields, with no calendar or timeZone, but got ${describe(temporalDateTimeLike)}`,
    );
  }
  // 4. Take the receiver's calendar, in which the new fields will be read.
  const { calendar, isoDateTime } = plainDateTime.data;
  // 5. List the receiver's date as that calendar's fields.
  let fields: CalendarFields = ISODateToFields(calendar, isoDateTime.isoDate, 'date');
  // 6. Add the present hour to the fields.
  fields.hour = isoDateTime.time.hour;
  // 7. Add the present minute to the fields.
  fields.minute = isoDateTime.time.minute;
  // 8. Add the present second to the fields.
  fields.second = isoDateTime.time.second;
  // 9. Add the present millisecond to the fields.
  fields.millisecond = isoDateTime.time.millisecond;
  // 10. Add the present microsecond to the fields.
  fields.microsecond = isoDateTime.time.microsecond;
  // 11. Add the present nanosecond to the fields.
  fields.nanosecond = isoDateTime.time.nanosecond;
  // 12. Read the fields to change, of which there must be at least one.
  const partialDateTime = PrepareCalendarFields(
    calendar,
    temporalDateTimeLike as JSObject,
    ['year', 'month', 'monthCode', 'day'],
    ['hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond'],
    'partial',
  );
  // 13. Merge the new fields over the old. A new month replaces the old month code too.
  fields = CalendarMergeFields(calendar, fields, partialDateTime);
  // 14. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 15. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 16. Make a date and time from the fields. The old day may not exist in the new month.
  const result = InterpretTemporalDateTimeFields(calendar, fields, overflow);
  // 17. Make the PlainDateTime, which checks the range.
  return CreateTemporalDateTime(result, calendar);
}

/**
 * The same date at another time of day.
 * @spec 5.3.26 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.withplaintime
 */
export function PlainDateTime_prototype_withPlainTime(
  plainDateTime: Value,
  plainTimeLike: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Convert the new time, which replaces all of the old one. It is midnight if none is given.
  const time = ToTimeRecordOrMidnight(plainTimeLike);
  // 4. Combine the same date with the new time.
  const isoDateTime = CombineISODateAndTimeRecord(plainDateTime.data.isoDateTime.isoDate, time);
  // 5. Return the new date and time. Midnight on the earliest date is out of range.
  return CreateTemporalDateTime(isoDateTime, plainDateTime.data.calendar);
}

/**
 * The same day and time, described by another calendar.
 * @spec 5.3.27 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.withcalendar
 */
export function PlainDateTime_prototype_withCalendar(
  plainDateTime: Value,
  calendarLike: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Get the calendar from a name, an ISO string or a Temporal object.
  const calendar = ToTemporalCalendarIdentifier(calendarLike);
  // 4. Return the same ISO date and time in the new calendar.
  return CreateTemporalDateTime(plainDateTime.data.isoDateTime, calendar);
}

/**
 * Moves forward by a duration.
 * @spec 5.3.28 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.add
 */
export function PlainDateTime_prototype_add(
  plainDateTime: Value,
  temporalDurationLike: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Add the duration, with every day 24 hours long.
  return AddDurationToDateTime('add', plainDateTime, temporalDurationLike, options);
}

/**
 * Moves back by a duration.
 * @spec 5.3.29 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.subtract
 */
export function PlainDateTime_prototype_subtract(
  plainDateTime: Value,
  temporalDurationLike: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Add the negated duration, which does not always undo `add`.
  return AddDurationToDateTime('subtract', plainDateTime, temporalDurationLike, options);
}

/**
 * The duration from this date-time to another.
 * @spec 5.3.30 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.until
 */
export function PlainDateTime_prototype_until(
  plainDateTime: Value,
  other: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the duration until the other value, positive if that is later.
  return DifferenceTemporalPlainDateTime('until', plainDateTime, other, options);
}

/**
 * The duration to this date-time from another.
 * @spec 5.3.31 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.since
 */
export function PlainDateTime_prototype_since(
  plainDateTime: Value,
  other: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Return the duration since the other value, positive if that is earlier.
  return DifferenceTemporalPlainDateTime('since', plainDateTime, other, options);
}

/**
 * Rounds to a multiple of a unit no larger than a day.
 * @spec 5.3.32 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.round
 */
export function PlainDateTime_prototype_round(plainDateTime: Value, roundTo: Value): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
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
  const { isoDateTime, calendar } = plainDateTime.data;
  // 14. The increment is one nanosecond, so there is nothing to round.
  if (smallestUnit === 'nanosecond' && roundingIncrement === 1) {
    // 14.a. Return an equal value as a new object.
    return CreateTemporalDateTime(isoDateTime, calendar);
  }
  // 15. Round the date and time, which may reach the next day.
  const result = RoundISODateTime(isoDateTime, roundingIncrement, smallestUnit, roundingMode);
  // 16. Make the result. One out of range is a RangeError.
  return CreateTemporalDateTime(result, calendar);
}

/**
 * Whether another has the same date, time and calendar.
 * @spec 5.3.33 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.equals
 */
export function PlainDateTime_prototype_equals(plainDateTime: Value, other: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Convert the argument to a PlainDateTime.
  const { isoDateTime, calendar } = ToTemporalDateTime(other).data;
  // 4. The dates or times differ: return false.
  if (CompareISODateTime(plainDateTime.data.isoDateTime, isoDateTime) !== 0) return false;
  // 5. Say whether the calendars are the same too. Unlike in `compare`, they count.
  return CalendarEquals(plainDateTime.data.calendar, calendar);
}

/**
 * Writes the RFC 9557 form, to a chosen precision.
 * @spec 5.3.34 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.tostring
 */
export function PlainDateTime_prototype_toString(plainDateTime: Value, options: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 5. Read the `calendarName` option. By default any calendar but ISO 8601 is named.
  const showCalendar = GetTemporalShowCalendarNameOption(resolvedOptions);
  // 6. Read the `fractionalSecondDigits` option.
  const digits = GetTemporalFractionalSecondDigitsOption(resolvedOptions);
  // 7. Read the `roundingMode` option. By default extra digits are cut off.
  const roundingMode = GetRoundingModeOption(resolvedOptions, 'trunc');
  // 8. Read the `smallestUnit` option.
  const smallestUnit = GetTemporalUnitValuedOption(resolvedOptions, 'smallestUnit', undefined);
  // 9. Check that the smallest unit is a time unit.
  ValidateTemporalUnitValue(smallestUnit, 'time');
  // 10. The smallest unit is the hour: throw a RangeError, since minutes are always written.
  if (smallestUnit === 'hour')
    throw rangeError('smallestUnit must be "minute" or smaller, but got "hour"');
  // 11. Work out how many digits to write, and what to round to.
  const { precision, unit, increment } = ToSecondsStringPrecisionRecord(
    smallestUnit as Exclude<TimeUnit, 'hour'> | undefined,
    digits,
  );
  // 12. Round the date and time, which may reach the next day.
  const result = RoundISODateTime(plainDateTime.data.isoDateTime, increment, unit, roundingMode);
  // 13. Write nothing that could not be read back.
  if (!ISODateTimeWithinLimits(result)) throw dateTimeRangeError(result);
  // 14. Write the rounded date and time.
  return ISODateTimeToString(result, plainDateTime.data.calendar, precision, showCalendar);
}

/**
 * The form for an engine without Intl.
 * @spec 5.3.35 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.tolocalestring
 */
export function PlainDateTime_prototype_toLocaleString(plainDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Write the value as an ISO 8601 string, whatever the locale.
  return ISODateTimeToString(
    plainDateTime.data.isoDateTime,
    plainDateTime.data.calendar,
    'auto',
    'auto',
  );
}

/**
 * The string that `JSON.stringify` writes.
 * @spec 5.3.36 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.tojson
 */
export function PlainDateTime_prototype_toJSON(plainDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Write the value as an ISO 8601 string, with the default options.
  return ISODateTimeToString(
    plainDateTime.data.isoDateTime,
    plainDateTime.data.calendar,
    'auto',
    'auto',
  );
}

/**
 * Refuses to become a primitive.
 * @spec 5.3.37 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.valueof
 */
export function PlainDateTime_prototype_valueOf(): never {
  // 1. Always throw a TypeError, so that `<` cannot quietly compare strings.
  throw noPrimitiveError('PlainDateTime', 'compare(), equals()');
}

/**
 * The instant at which clocks in a zone show this date and time.
 * @spec 5.3.38 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.tozoneddatetime
 */
export function PlainDateTime_prototype_toZonedDateTime(
  plainDateTime: Value,
  temporalTimeZoneLike: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Get the time zone from a name, an offset, an ISO string or a ZonedDateTime.
  const timeZone = ToTemporalTimeZoneIdentifier(temporalTimeZoneLike);
  // 4-5. Read the `disambiguation` option, for skipped or repeated times.
  const disambiguation = GetTemporalDisambiguationOption(GetOptionsObject(options));
  // 6. Find the exact time in the zone, which checks the range.
  const epochNs = GetEpochNanosecondsFor(timeZone, plainDateTime.data.isoDateTime, disambiguation);
  // 7. Make the result in the same calendar.
  return CreateTemporalZonedDateTime(epochNs, timeZone, plainDateTime.data.calendar);
}

/**
 * The date alone.
 * @spec 5.3.39 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.toplaindate
 */
export function PlainDateTime_prototype_toPlainDate(plainDateTime: Value): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Make the result in the same calendar.
  return CreateTemporalDate(plainDateTime.data.isoDateTime.isoDate, plainDateTime.data.calendar);
}

/**
 * The time of day alone.
 * @spec 5.3.40 https://tc39.es/proposal-temporal/#sec-temporal.plaindatetime.prototype.toplaintime
 */
export function PlainDateTime_prototype_toPlainTime(plainDateTime: Value): Value {
  // 1-2. Check that `this` is a Temporal.PlainDateTime, or throw a TypeError.
  RequireInternalSlot(plainDateTime, PlainDateTimeKind);
  // 3. Make a PlainTime, which has no calendar.
  return CreateTemporalTime(plainDateTime.data.isoDateTime.time);
}
