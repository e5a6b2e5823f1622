import {
  CreateDataPropertyOrThrow,
  type JSObject,
  OrdinaryObjectCreate,
  rangeError,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  CreateTemporalDate,
  CreateTemporalDateTime,
  CreateTemporalInstant,
  CreateTemporalTime,
  CreateTemporalZonedDateTime,
  GetDirectionOption,
  GetISODateTimeFor,
  GetNamedTimeZoneNextTransition,
  GetNamedTimeZonePreviousTransition,
  GetOptionsObject,
  GetRoundingModeOption,
  GetStartOfDay,
  GetTemporalFractionalSecondDigitsOption,
  GetTemporalShowCalendarNameOption,
  GetTemporalShowOffsetOption,
  GetTemporalShowTimeZoneNameOption,
  GetTemporalUnitValuedOption,
  IsOffsetTimeZoneIdentifier,
  noPrimitiveError,
  TemporalZonedDateTimeToString,
  type TimeUnit,
  ToSecondsStringPrecisionRecord,
  ValidateTemporalUnitValue,
  ZonedDateTimeKind,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Writes the RFC 9557 form, to a chosen precision.
 * @spec 6.3.41 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.tostring
 */
export function ZonedDateTime_prototype_toString(zonedDateTime: Value, options: Value): string {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 5. Read the `calendarName` option. By default any calendar but ISO 8601 is named.
  const showCalendar = GetTemporalShowCalendarNameOption(resolvedOptions);
  // 6. Read the `fractionalSecondDigits` option.
  const digits = GetTemporalFractionalSecondDigitsOption(resolvedOptions);
  // 7. Read the `offset` option.
  const showOffset = GetTemporalShowOffsetOption(resolvedOptions);
  // 8. Read the `roundingMode` option. By default extra digits are cut off.
  const roundingMode = GetRoundingModeOption(resolvedOptions, 'trunc');
  // 9. Read the `smallestUnit` option.
  const smallestUnit = GetTemporalUnitValuedOption(resolvedOptions, 'smallestUnit', undefined);
  // 10. Read the `timeZoneName` option.
  const showTimeZone = GetTemporalShowTimeZoneNameOption(resolvedOptions);
  // 11. Check that the smallest unit is a time unit.
  ValidateTemporalUnitValue(smallestUnit, 'time');
  // 12. The smallest unit is the hour: throw a RangeError, since minutes are always written.
  if (smallestUnit === 'hour')
    throw rangeError('smallestUnit must be "minute" or smaller, but got "hour"');
  // 13. Work out how many digits to write, and what to round to.
  const { precision, unit, increment } = ToSecondsStringPrecisionRecord(
    smallestUnit as Exclude<TimeUnit, 'hour'> | undefined,
    digits,
  );
  // 14. Round the exact time, then write it out.
  return TemporalZonedDateTimeToString(
    zonedDateTime,
    precision,
    showCalendar,
    showTimeZone,
    showOffset,
    increment,
    unit,
    roundingMode,
  );
}

/**
 * The form for an engine without Intl.
 * @spec 6.3.42 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.tolocalestring
 */
export function ZonedDateTime_prototype_toLocaleString(zonedDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Write the value as an ISO 8601 string, whatever the locale.
  return TemporalZonedDateTimeToString(zonedDateTime, 'auto', 'auto', 'auto', 'auto');
}

/**
 * The string that `JSON.stringify` writes.
 * @spec 6.3.43 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.tojson
 */
export function ZonedDateTime_prototype_toJSON(zonedDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Write the value with its offset and zone, which is all that `from` needs to restore it.
  return TemporalZonedDateTimeToString(zonedDateTime, 'auto', 'auto', 'auto', 'auto');
}

/**
 * Refuses to become a primitive.
 * @spec 6.3.44 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.valueof
 */
export function ZonedDateTime_prototype_valueOf(): never {
  // 1. Always throw a TypeError, so that `<` cannot quietly compare strings.
  throw noPrimitiveError('ZonedDateTime', 'compare(), equals()');
}

/**
 * The first instant of this date in this zone.
 * @spec 6.3.45 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.startofday
 */
export function ZonedDateTime_prototype_startOfDay(zonedDateTime: Value): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3-4. Take the time zone and the calendar.
  const { timeZone, calendar } = zonedDateTime.data;
  // 5. Find the value's date in its zone.
  const { isoDate } = GetISODateTimeFor(timeZone, zonedDateTime.data.epochNanoseconds);
  // 6. Later than 00:00 if clocks skipped midnight.
  const epochNanoseconds = GetStartOfDay(timeZone, isoDate);
  // 7. Make the result from the value, which is known to be in range.
  return CreateTemporalZonedDateTime(epochNanoseconds, timeZone, calendar);
}

/**
 * The next or previous instant at which the zone's offset changes, or `null`.
 * @spec 6.3.46 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.gettimezonetransition
 */
export function ZonedDateTime_prototype_getTimeZoneTransition(
  zonedDateTime: Value,
  directionParam: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Take the zone, the exact time and the calendar.
  const { timeZone, epochNanoseconds, calendar } = zonedDateTime.data;
  // 4. The argument is missing, and there is no default direction: throw a TypeError.
  if (directionParam === undefined) {
    throw typeError('getTimeZoneTransition needs a direction: "next" or "previous"');
  }
  let options: JSObject;
  // 5. Shorthand for `{ direction }`.
  if (typeof directionParam === 'string') {
    // 5.a-5.b. Make an options object with no prototype, so that it inherits no other option.
    options = OrdinaryObjectCreate(null);
    // 5.c. Store the string as its `direction`.
    CreateDataPropertyOrThrow(options, 'direction', directionParam);
  } else {
    // 6.a. Any other argument must be an options object.
    options = GetOptionsObject(directionParam);
  }
  // 7. Read the `direction` option.
  const direction = GetDirectionOption(options);
  // 8. The zone is a fixed offset, which has no transitions: return null.
  if (IsOffsetTimeZoneIdentifier(timeZone)) return null;
  let transition: bigint | null;
  // 9-9.a. The direction is "next": find the first transition after this instant.
  if (direction === 'next') {
    transition = GetNamedTimeZoneNextTransition(timeZone, epochNanoseconds);
  } else {
    // 10.b. Find the last transition before this instant.
    transition = GetNamedTimeZonePreviousTransition(timeZone, epochNanoseconds);
  }
  // 11. There is no transition in that direction: return null.
  if (transition === null) return null;
  // 12. Return the transition: the first instant with the new offset.
  return CreateTemporalZonedDateTime(transition, timeZone, calendar);
}

/**
 * The exact time alone.
 * @spec 6.3.47 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.toinstant
 */
export function ZonedDateTime_prototype_toInstant(zonedDateTime: Value): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Return the exact time as an Instant, without the zone and the calendar.
  return CreateTemporalInstant(zonedDateTime.data.epochNanoseconds);
}

/**
 * The date in the zone.
 * @spec 6.3.48 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.toplaindate
 */
export function ZonedDateTime_prototype_toPlainDate(zonedDateTime: Value): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Make the result in the same calendar.
  return CreateTemporalDate(isoDateTime.isoDate, zonedDateTime.data.calendar);
}

/**
 * The time of day in the zone.
 * @spec 6.3.49 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.toplaintime
 */
export function ZonedDateTime_prototype_toPlainTime(zonedDateTime: Value): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Make a PlainTime, which has no calendar.
  return CreateTemporalTime(isoDateTime.time);
}

/**
 * The date and time of day in the zone.
 * @spec 6.3.50 https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.toplaindatetime
 */
export function ZonedDateTime_prototype_toPlainDateTime(zonedDateTime: Value): Value {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Make a PlainDateTime in the same calendar.
  return CreateTemporalDateTime(isoDateTime, zonedDateTime.data.calendar);
}
