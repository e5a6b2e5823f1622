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
  AddDurationToTime,
  CompareTimeRecord,
  CreateTemporalTime,
  DifferenceTemporalPlainTime,
  type Duration,
  GetOptionsObject,
  GetRoundingIncrementOption,
  GetRoundingModeOption,
  GetTemporalFractionalSecondDigitsOption,
  GetTemporalOverflowOption,
  GetTemporalUnitValuedOption,
  IsPartialTemporalObject,
  MaximumTemporalDurationRoundingIncrement,
  noPrimitiveError,
  notPartialError,
  type PlainTime,
  PlainTimeKind,
  RegulateTime,
  RoundTime,
  TimeRecordToString,
  type TimeUnit,
  ToSecondsStringPrecisionRecord,
  ToTemporalTime,
  ToTemporalTimeRecord,
  ValidateTemporalRoundingIncrement,
  ValidateTemporalUnitValue,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * The time that is a duration later.
 * @spec 4.3.9 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.add
 */
export function PlainTime_prototype_add(plainTime: Value, temporalDurationLike: Value): PlainTime {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Add the duration to the time, which wraps around at midnight.
  return AddDurationToTime('add', plainTime, temporalDurationLike);
}

/**
 * The time that is a duration earlier.
 * @spec 4.3.10 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.subtract
 */
export function PlainTime_prototype_subtract(
  plainTime: Value,
  temporalDurationLike: Value,
): PlainTime {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Subtract the duration, by adding its negation.
  return AddDurationToTime('subtract', plainTime, temporalDurationLike);
}

/**
 * A copy with some fields replaced.
 * @spec 4.3.11 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.with
 */
export function PlainTime_prototype_with(
  plainTime: Value,
  temporalTimeLike: Value,
  options: Value,
): PlainTime {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. The argument is not a plain object of fields, or has a calendar or time zone: throw a TypeError.
  if (!IsPartialTemporalObject(temporalTimeLike)) throw notPartialError(temporalTimeLike);
  // 4. Read the new fields. Those that are not given stay absent.
  const partialTime = ToTemporalTimeRecord(temporalTimeLike as JSObject, 'partial');
  let hour: number;
  // 5-5.a. The argument has `hour`: use that.
  if (partialTime.hour !== undefined) {
    hour = partialTime.hour;
  } else {
    // 6.a. Keep the receiver's hour.
    hour = plainTime.data.time.hour;
  }
  let minute: number;
  // 7-7.a. The argument has `minute`: use that.
  if (partialTime.minute !== undefined) {
    minute = partialTime.minute;
  } else {
    // 8.a. Keep the receiver's minute.
    minute = plainTime.data.time.minute;
  }
  let second: number;
  // 9-9.a. The argument has `second`: use that.
  if (partialTime.second !== undefined) {
    second = partialTime.second;
  } else {
    // 10.a. Keep the receiver's second.
    second = plainTime.data.time.second;
  }
  let millisecond: number;
  // 11-11.a. The argument has `millisecond`: use that.
  if (partialTime.millisecond !== undefined) {
    millisecond = partialTime.millisecond;
  } else {
    // 12.a. Keep the receiver's millisecond.
    millisecond = plainTime.data.time.millisecond;
  }
  let microsecond: number;
  // 13-13.a. The argument has `microsecond`: use that.
  if (partialTime.microsecond !== undefined) {
    microsecond = partialTime.microsecond;
  } else {
    // 14.a. Keep the receiver's microsecond.
    microsecond = plainTime.data.time.microsecond;
  }
  let nanosecond: number;
  // 15-15.a. The argument has `nanosecond`: use that.
  if (partialTime.nanosecond !== undefined) {
    nanosecond = partialTime.nanosecond;
  } else {
    // 16.a. Keep the receiver's nanosecond.
    nanosecond = plainTime.data.time.nanosecond;
  }
  // 17. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 18. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 19. Clamp or refuse any field that is out of range.
  const result = RegulateTime(hour, minute, second, millisecond, microsecond, nanosecond, overflow);
  // 20. Return the result as a new object, never of a subclass.
  return CreateTemporalTime(result);
}

/**
 * The duration from this time to another.
 * @spec 4.3.12 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.until
 */
export function PlainTime_prototype_until(
  plainTime: Value,
  other: Value,
  options: Value,
): Duration {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Return the duration until the other value, positive if that is later.
  return DifferenceTemporalPlainTime('until', plainTime, other, options);
}

/**
 * The duration from another time to this one.
 * @spec 4.3.13 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.since
 */
export function PlainTime_prototype_since(
  plainTime: Value,
  other: Value,
  options: Value,
): Duration {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Return the duration since the other value, positive if that is earlier.
  return DifferenceTemporalPlainTime('since', plainTime, other, options);
}

/**
 * Rounds the time to a multiple of a unit.
 * @spec 4.3.14 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.round
 */
export function PlainTime_prototype_round(plainTime: Value, roundTo: Value): PlainTime {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. The argument is missing, and there is no default unit: throw a TypeError.
  if (roundTo === undefined)
    throw typeError('round needs a unit or an options object, but got undefined');
  // 4. The argument is a string: it stands for the `smallestUnit` option.
  if (typeof roundTo === 'string') {
    // 4.a. Keep the string.
    const paramString = roundTo;
    // 4.b. Make an options object with no prototype, so that it inherits no other option.
    roundTo = OrdinaryObjectCreate(null);
    // 4.c. Store the string as its `smallestUnit`.
    CreateDataPropertyOrThrow(roundTo, 'smallestUnit', paramString);
  } else {
    // 5.a. Check that the argument is an options object.
    roundTo = GetOptionsObject(roundTo);
  }
  // 7. Read the `roundingIncrement` option.
  const roundingIncrement = GetRoundingIncrementOption(roundTo);
  // 8. Read the `roundingMode` option. The default is the nearest, with ties going up.
  const roundingMode = GetRoundingModeOption(roundTo, 'halfExpand');
  // 9. Read the `smallestUnit` option, which is required and may be plural.
  const unit = GetTemporalUnitValuedOption(roundTo, 'smallestUnit', 'required');
  // 10. Check that the unit is the hour or smaller.
  ValidateTemporalUnitValue(unit, 'time');
  const smallestUnit = unit as TimeUnit;
  // 11. Find how many of the unit make the next larger one.
  const maximum = MaximumTemporalDurationRoundingIncrement(smallestUnit)!;
  // 13. Check that the increment divides the next unit evenly.
  ValidateTemporalRoundingIncrement(roundingIncrement, maximum, false);
  // 14. Round the time, which may reach the next midnight.
  const result = RoundTime(plainTime.data.time, roundingIncrement, smallestUnit, roundingMode);
  // 15. Make the PlainTime. A time rounded up to the next day is 00:00.
  return CreateTemporalTime(result);
}

/**
 * Whether another is the same time of day.
 * @spec 4.3.15 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.equals
 */
export function PlainTime_prototype_equals(plainTime: Value, other: Value): boolean {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Convert the argument to this Temporal type, as `from` does.
  const { time } = ToTemporalTime(other).data;
  // 4. Every field is the same: return true.
  if (CompareTimeRecord(plainTime.data.time, time) === 0) return true;
  // 5. The times differ.
  return false;
}

/**
 * Writes the time in the form of ISO 8601, to a chosen precision.
 * @spec 4.3.16 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.tostring
 */
export function PlainTime_prototype_toString(plainTime: Value, options: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 5. Read the `fractionalSecondDigits` option.
  const digits = GetTemporalFractionalSecondDigitsOption(resolvedOptions);
  // 6. Read the `roundingMode` option. By default extra digits are cut off.
  const roundingMode = GetRoundingModeOption(resolvedOptions, 'trunc');
  // 7. Read the `smallestUnit` option, which overrides the count of digits.
  const smallestUnit = GetTemporalUnitValuedOption(resolvedOptions, 'smallestUnit', undefined);
  // 8. Check that the unit is the hour or smaller.
  ValidateTemporalUnitValue(smallestUnit, 'time');
  // 9. The smallest unit is the hour: throw a RangeError, since minutes are always written.
  if (smallestUnit === 'hour') throw rangeError("The smallestUnit of a string cannot be 'hour'");
  // 10. Work out how many digits to write, and what to round to.
  const { precision, unit, increment } = ToSecondsStringPrecisionRecord(
    smallestUnit as Exclude<TimeUnit, 'hour'> | undefined,
    digits,
  );
  // 11. Round the time, which may wrap around to 00:00.
  const roundResult = RoundTime(plainTime.data.time, increment, unit, roundingMode);
  // 12. Write the rounded time, in a form that `from` reads.
  return TimeRecordToString(roundResult, precision);
}

/**
 * The form for an engine without Intl.
 * @spec 4.3.17 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.tolocalestring
 */
export function PlainTime_prototype_toLocaleString(plainTime: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Write the time with every digit that counts.
  return TimeRecordToString(plainTime.data.time, 'auto');
}

/**
 * Writes the time for JSON.stringify.
 * @spec 4.3.18 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.tojson
 */
export function PlainTime_prototype_toJSON(plainTime: Value): string {
  // 1-2. Check that `this` is a Temporal.PlainTime, or throw a TypeError.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Write the time with every digit that counts. The argument is not taken for options.
  return TimeRecordToString(plainTime.data.time, 'auto');
}

/**
 * Refuses to become a primitive.
 * @spec 4.3.19 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.valueof
 */
export function PlainTime_prototype_valueOf(): never {
  // 1. Always throw a TypeError, so that `<` cannot quietly compare strings.
  throw noPrimitiveError('PlainTime', 'compare(), equals()');
}
