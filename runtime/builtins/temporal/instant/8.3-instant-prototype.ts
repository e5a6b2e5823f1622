import {
  accessor,
  builtinObject,
  CreateDataPropertyOrThrow,
  floorToMilliseconds,
  Get,
  intrinsicProperty,
  type JSObject,
  method,
  OrdinaryObjectCreate,
  rangeError,
  RequireInternalSlot,
  toStringTag,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  AddDurationToInstant,
  CreateTemporalInstant,
  CreateTemporalZonedDateTime,
  DifferenceTemporalInstant,
  type Duration,
  GetOptionsObject,
  GetRoundingIncrementOption,
  GetRoundingModeOption,
  GetTemporalFractionalSecondDigitsOption,
  GetTemporalUnitValuedOption,
  type Instant,
  InstantKind,
  noPrimitiveError,
  nsPerDay,
  RoundTemporalInstant,
  TemporalInstantToString,
  type TimeUnit,
  type TimeZoneIdentifier,
  ToSecondsStringPrecisionRecord,
  ToTemporalInstant,
  ToTemporalTimeZoneIdentifier,
  ValidateTemporalRoundingIncrement,
  ValidateTemporalUnitValue,
  type ZonedDateTime,
} from '../../../../abstract-ops/temporal/index.ts';
import { withIntl } from '../../../../intl/availability.ts';
import { Intl_Instant_prototype_toLocaleString } from '../../../../intl/temporal/index.ts';

export const instantPrototypeDefinition = builtinObject({
  properties: () => [
    intrinsicProperty('constructor', '%Temporal.Instant%'),
    accessor('epochMilliseconds', get_Instant_prototype_epochMilliseconds),
    accessor('epochNanoseconds', get_Instant_prototype_epochNanoseconds),
    method('add', 1, Instant_prototype_add),
    method('subtract', 1, Instant_prototype_subtract),
    method('until', 1, Instant_prototype_until),
    method('since', 1, Instant_prototype_since),
    method('round', 1, Instant_prototype_round),
    method('equals', 1, Instant_prototype_equals),
    method('toString', 0, Instant_prototype_toString),
    method(
      'toLocaleString',
      0,
      withIntl(Intl_Instant_prototype_toLocaleString, Instant_prototype_toLocaleString),
    ),
    method('toJSON', 0, Instant_prototype_toJSON),
    method('valueOf', 0, Instant_prototype_valueOf),
    method('toZonedDateTimeISO', 1, Instant_prototype_toZonedDateTimeISO),
    toStringTag('Temporal.Instant'),
  ],
});

/**
 * The time value that a Date would have.
 * @spec 8.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.instant.prototype.epochmilliseconds
 */
function get_Instant_prototype_epochMilliseconds(instant: Value): number {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3-5. Round the time down to milliseconds.
  return floorToMilliseconds(instant.data.epochNanoseconds);
}

/**
 * The exact time in full.
 * @spec 8.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.instant.prototype.epochnanoseconds
 */
function get_Instant_prototype_epochNanoseconds(instant: Value): bigint {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Return the nanoseconds since 1970, as a BigInt.
  return instant.data.epochNanoseconds;
}

/**
 * The instant that is a duration later.
 * @spec 8.3.5 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.add
 */
function Instant_prototype_add(instant: Value, temporalDurationLike: Value): Instant {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Add the duration, which may have no unit above hours.
  return AddDurationToInstant('add', instant, temporalDurationLike);
}

/**
 * The instant that is a duration earlier.
 * @spec 8.3.6 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.subtract
 */
function Instant_prototype_subtract(instant: Value, temporalDurationLike: Value): Instant {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Subtract the duration, which may have no unit above hours.
  return AddDurationToInstant('subtract', instant, temporalDurationLike);
}

/**
 * The time from this instant to another.
 * @spec 8.3.7 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.until
 */
function Instant_prototype_until(instant: Value, other: Value, options: Value): Duration {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Return the duration until the other value, positive if that is later.
  return DifferenceTemporalInstant('until', instant, other, options);
}

/**
 * The time from another instant to this one.
 * @spec 8.3.8 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.since
 */
function Instant_prototype_since(instant: Value, other: Value, options: Value): Duration {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Return the duration since the other value, positive if that is earlier.
  return DifferenceTemporalInstant('since', instant, other, options);
}

/**
 * Rounds to a multiple of a time unit, as a UTC clock counts it.
 * @spec 8.3.9 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.round
 */
function Instant_prototype_round(instant: Value, roundTo: Value): Instant {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. The argument is missing, and there is no default unit: throw a TypeError.
  if (roundTo === undefined) throw typeError('round needs a unit, or options with a smallestUnit');
  let options: JSObject;
  // 4. The argument is a string: it stands for the `smallestUnit` option.
  if (typeof roundTo === 'string') {
    // 4.a-4.b. Make an options object with no prototype, so that it inherits no other option.
    options = OrdinaryObjectCreate(null);
    // 4.c. Store the string as its `smallestUnit`.
    CreateDataPropertyOrThrow(options, 'smallestUnit', roundTo);
  } else {
    // 5.a. Check that the argument is an options object.
    options = GetOptionsObject(roundTo);
  }
  // 7. Read the `roundingIncrement` option.
  const roundingIncrement = GetRoundingIncrementOption(options);
  // 8. Read the `roundingMode` option. By default it is to the nearest.
  const roundingMode = GetRoundingModeOption(options, 'halfExpand');
  // 9. Read the `smallestUnit` option, which is required.
  const smallestUnit = GetTemporalUnitValuedOption(options, 'smallestUnit', 'required');
  // 10. Check that the unit is the hour or smaller.
  ValidateTemporalUnitValue(smallestUnit, 'time');
  const unit = smallestUnit as TimeUnit;
  let maximum: number;
  // 11-11.a. The unit is the hour: the increment must divide the hours in a day.
  if (unit === 'hour') {
    maximum = 24;
  }
  // 12-12.a. The unit is the minute: the increment must divide the minutes in a day.
  else if (unit === 'minute') {
    maximum = 24 * 60;
  }
  // 13-13.a. The unit is the second: the increment must divide the seconds in a day.
  else if (unit === 'second') {
    maximum = 24 * 60 * 60;
  }
  // 14-14.a. The unit is the millisecond: the increment must divide the milliseconds in a day.
  else if (unit === 'millisecond') {
    maximum = 86_400_000;
  }
  // 15-15.a. The unit is the microsecond: the increment must divide the microseconds in a day.
  else if (unit === 'microsecond') {
    maximum = 86_400_000_000;
  } else {
    // 16.b. The unit is the nanosecond: the increment must divide the nanoseconds in a day.
    maximum = Number(nsPerDay);
  }
  // 17. Throw a RangeError unless the increment divides 24 hours.
  ValidateTemporalRoundingIncrement(roundingIncrement, maximum, true);
  // 18. Round the exact time.
  const roundedNs = RoundTemporalInstant(
    instant.data.epochNanoseconds,
    roundingIncrement,
    unit,
    roundingMode,
  );
  // 19. Return a new Instant.
  return CreateTemporalInstant(roundedNs);
}

/**
 * Whether two instants are the same moment.
 * @spec 8.3.10 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.equals
 */
function Instant_prototype_equals(instant: Value, other: Value): boolean {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Convert the argument to an Instant.
  const otherInstant = ToTemporalInstant(other);
  // 4. The two differ by a nanosecond or more: return false.
  if (instant.data.epochNanoseconds !== otherInstant.data.epochNanoseconds) return false;
  // 5. They are the same exact time.
  return true;
}

/**
 * Spells an instant as `2020-03-07T10:00:00Z`.
 * @spec 8.3.11 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.tostring
 */
function Instant_prototype_toString(instant: Value, options: Value): string {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 5. Read the `fractionalSecondDigits` option.
  const digits = GetTemporalFractionalSecondDigitsOption(resolvedOptions);
  // 6. Read the `roundingMode` option. By default digits are cut off.
  const roundingMode = GetRoundingModeOption(resolvedOptions, 'trunc');
  // 7. Read the `smallestUnit` option.
  const smallestUnit = GetTemporalUnitValuedOption(resolvedOptions, 'smallestUnit', undefined);
  // 8. Read the `timeZone` option.
  const timeZoneLike = Get(resolvedOptions, 'timeZone');
  // 9. Check that the unit is the hour or smaller.
  ValidateTemporalUnitValue(smallestUnit, 'time');
  // 10. The smallest unit is the hour: throw a RangeError, since minutes are always written.
  if (smallestUnit === 'hour')
    throw rangeError("smallestUnit must be 'minute' or less, not 'hour'");
  let timeZone: TimeZoneIdentifier | undefined;
  // 11-11.a. A time zone is given: convert it. Without one the string ends in Z.
  if (timeZoneLike !== undefined) timeZone = ToTemporalTimeZoneIdentifier(timeZoneLike);
  // 12. Work out the precision to write. A smallest unit overrides a number of digits.
  const { precision, unit, increment } = ToSecondsStringPrecisionRecord(
    smallestUnit as Exclude<TimeUnit, 'hour'> | undefined,
    digits,
  );
  // 13-14. Rounding may carry into any field, so it comes first.
  const { epochNanoseconds } = instant.data;
  const roundedNs = RoundTemporalInstant(epochNanoseconds, increment, unit, roundingMode);
  const roundedInstant = CreateTemporalInstant(roundedNs);
  // 15. Write the rounded instant as an ISO 8601 string.
  return TemporalInstantToString(roundedInstant, timeZone, precision);
}

/**
 * Spells an instant for people. Without ECMA-402 that is the ISO string.
 * @spec 8.3.12 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.tolocalestring
 */
function Instant_prototype_toLocaleString(instant: Value): string {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Write the instant in UTC, ignoring the arguments.
  return TemporalInstantToString(instant, undefined, 'auto');
}

/**
 * What JSON.stringify writes for an instant.
 * @spec 8.3.13 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.tojson
 */
function Instant_prototype_toJSON(instant: Value): string {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Write the instant in UTC, with every digit that counts.
  return TemporalInstantToString(instant, undefined, 'auto');
}

/**
 * Refuses to give a primitive.
 * @spec 8.3.14 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.valueof
 */
function Instant_prototype_valueOf(): never {
  // 1. Always throw a TypeError, so that `<` cannot quietly compare strings.
  throw noPrimitiveError('Instant', 'compare(), equals()');
}

/**
 * Places an instant in a zone.
 * @spec 8.3.15 https://tc39.es/proposal-temporal/#sec-temporal.instant.prototype.tozoneddatetimeiso
 */
function Instant_prototype_toZonedDateTimeISO(instant: Value, timeZoneLike: Value): ZonedDateTime {
  // 1-2. Check that `this` is a Temporal.Instant, or throw a TypeError.
  RequireInternalSlot(instant, InstantKind);
  // 3. Required: the realm's zone is no default.
  const timeZone = ToTemporalTimeZoneIdentifier(timeZoneLike);
  // 4. Make a ZonedDateTime for the same exact time.
  return CreateTemporalZonedDateTime(instant.data.epochNanoseconds, timeZone, 'iso8601');
}
