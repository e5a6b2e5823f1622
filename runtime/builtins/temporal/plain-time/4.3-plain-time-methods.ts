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
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. It wraps around at midnight.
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
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. The same as adding the negated duration.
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
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Temporal objects are refused, and so is a calendar or time zone.
  if (!IsPartialTemporalObject(temporalTimeLike)) throw notPartialError(temporalTimeLike);
  // 4. It has only the fields that were given.
  const partialTime = ToTemporalTimeRecord(temporalTimeLike as JSObject, 'partial');
  // 5-16. The others stay as they are.
  const { hour, minute, second, millisecond, microsecond, nanosecond } = {
    ...plainTime.data.time,
    ...partialTime,
  };
  // 17-18. Options are read after the fields.
  const overflow = GetTemporalOverflowOption(GetOptionsObject(options));
  // 19. Clamp or refuse.
  const result = RegulateTime(hour, minute, second, millisecond, microsecond, nanosecond, overflow);
  // 20. Never an instance of a subclass.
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
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Positive if the other is later.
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
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Positive if the other is earlier.
  return DifferenceTemporalPlainTime('since', plainTime, other, options);
}

/**
 * Rounds the time to a multiple of a unit.
 * @spec 4.3.14 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.round
 */
export function PlainTime_prototype_round(plainTime: Value, roundTo: Value): PlainTime {
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. There is no default unit.
  if (roundTo === undefined)
    throw typeError('round needs a unit or an options object, but got undefined');
  // 4. Short for { smallestUnit }.
  if (typeof roundTo === 'string') {
    // 4.a-4.c. With no prototype, so that no other option is inherited.
    const paramString = roundTo;
    roundTo = OrdinaryObjectCreate(null);
    CreateDataPropertyOrThrow(roundTo, 'smallestUnit', paramString);
  } else {
    // 5.a. Any other primitive is an error.
    roundTo = GetOptionsObject(roundTo);
  }
  // 7. Options are read in alphabetical order.
  const roundingIncrement = GetRoundingIncrementOption(roundTo);
  // 8. By default to the nearest, with ties going up.
  const roundingMode = GetRoundingModeOption(roundTo, 'halfExpand');
  // 9. Singular or plural.
  const unit = GetTemporalUnitValuedOption(roundTo, 'smallestUnit', 'required');
  // 10. Hours at most.
  ValidateTemporalUnitValue(unit, 'time');
  const smallestUnit = unit as TimeUnit;
  // 11. How many of it make the next unit up.
  const maximum = MaximumTemporalDurationRoundingIncrement(smallestUnit)!;
  // 13. The increment must divide that, and be smaller.
  ValidateTemporalRoundingIncrement(roundingIncrement, maximum, false);
  // 14. This may reach the next midnight.
  const result = RoundTime(plainTime.data.time, roundingIncrement, smallestUnit, roundingMode);
  // 15. Which is just 00:00.
  return CreateTemporalTime(result);
}

/**
 * Whether another is the same time of day.
 * @spec 4.3.15 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.equals
 */
export function PlainTime_prototype_equals(plainTime: Value, other: Value): boolean {
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. Anything that `from` takes.
  const { time } = ToTemporalTime(other).data;
  // 4-5. To the nanosecond.
  return CompareTimeRecord(plainTime.data.time, time) === 0;
}

/**
 * Writes the time in the form of ISO 8601, to a chosen precision.
 * @spec 4.3.16 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.tostring
 */
export function PlainTime_prototype_toString(plainTime: Value, options: Value): string {
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. All are optional.
  const resolvedOptions = GetOptionsObject(options);
  // 5. Options are read in alphabetical order.
  const digits = GetTemporalFractionalSecondDigitsOption(resolvedOptions);
  // 6. By default, digits are cut off.
  const roundingMode = GetRoundingModeOption(resolvedOptions, 'trunc');
  // 7. If given, it overrides the digits.
  const smallestUnit = GetTemporalUnitValuedOption(resolvedOptions, 'smallestUnit', undefined);
  // 8. No units of dates.
  ValidateTemporalUnitValue(smallestUnit, 'time');
  // 9. The minutes are always written.
  if (smallestUnit === 'hour') throw rangeError("The smallestUnit of a string cannot be 'hour'");
  // 10. What to write, and what to round to.
  const { precision, unit, increment } = ToSecondsStringPrecisionRecord(
    smallestUnit as Exclude<TimeUnit, 'hour'> | undefined,
    digits,
  );
  // 11. This may wrap around to 00:00.
  const roundResult = RoundTime(plainTime.data.time, increment, unit, roundingMode);
  // 12. A form that `from` reads.
  return TimeRecordToString(roundResult, precision);
}

/**
 * The form for an engine without Intl.
 * @spec 4.3.17 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.tolocalestring
 */
export function PlainTime_prototype_toLocaleString(plainTime: Value): string {
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. The same in every locale.
  return TimeRecordToString(plainTime.data.time, 'auto');
}

/**
 * Writes the time for JSON.stringify.
 * @spec 4.3.18 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.tojson
 */
export function PlainTime_prototype_toJSON(plainTime: Value): string {
  // 1-2. Only a real time will do.
  RequireInternalSlot(plainTime, PlainTimeKind);
  // 3. The argument is a property key, so it is not taken for options.
  return TimeRecordToString(plainTime.data.time, 'auto');
}

/**
 * Refuses to become a primitive.
 * @spec 4.3.19 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.prototype.valueof
 */
export function PlainTime_prototype_valueOf(): never {
  // 1. Otherwise `<` would quietly compare strings.
  throw noPrimitiveError('PlainTime', 'compare(), equals()');
}
