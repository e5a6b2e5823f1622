import { rangeError, RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import {
  CombineDateAndTimeDuration,
  DefaultTemporalLargestUnit,
  DurationKind,
  GetOptionsObject,
  GetRoundingModeOption,
  GetTemporalFractionalSecondDigitsOption,
  GetTemporalUnitValuedOption,
  LargerOfTwoTemporalUnits,
  noPrimitiveError,
  RoundTimeDuration,
  TemporalDurationFromInternal,
  TemporalDurationToString,
  ToInternalDurationRecord,
  ToSecondsStringPrecisionRecord,
  ValidateTemporalUnitValue,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Writes the ISO 8601 form, to a chosen precision.
 * @spec 7.3.22 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.tostring
 */
export function Duration_prototype_toString(duration: Value, options: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 5. Read the `fractionalSecondDigits` option.
  const digits = GetTemporalFractionalSecondDigitsOption(resolvedOptions);
  // 6. Read the `roundingMode` option. By default digits are cut off.
  const roundingMode = GetRoundingModeOption(resolvedOptions, 'trunc');
  // 7. Read the `smallestUnit` option.
  const smallestUnit = GetTemporalUnitValuedOption(resolvedOptions, 'smallestUnit', undefined);
  // 8. Check that the smallest unit is a time unit.
  ValidateTemporalUnitValue(smallestUnit, 'time');
  // 9. The smallest unit is the hour or minute, which is a job for `round`: throw a RangeError.
  if (smallestUnit === 'hour' || smallestUnit === 'minute') {
    throw rangeError(`smallestUnit must be "second" or smaller here, but got "${smallestUnit}"`);
  }
  // 10. Work out the precision to write. A smallest unit overrides a number of digits.
  const record = ToSecondsStringPrecisionRecord(smallestUnit, digits);
  const precision = record.precision as number | 'auto';
  // 11. The increment is one nanosecond, so there is nothing to round.
  if (record.unit === 'nanosecond' && record.increment === 1) {
    // 11.a. Write the duration as it is.
    return TemporalDurationToString(duration, precision);
  }
  // 12. Find the duration's largest unit, which limits any carry.
  const largestUnit = DefaultTemporalLargestUnit(duration);
  // 13. Split the duration into its date and time parts.
  const { date, time } = ToInternalDurationRecord(duration);
  // 14. Round the time part alone.
  const timeDuration = RoundTimeDuration(time, record.increment, record.unit, roundingMode);
  // 15. Join the two parts again.
  const internalDuration = CombineDateAndTimeDuration(date, timeDuration);
  // 16. Balance up to seconds at least, so that every field stays exact.
  const roundedLargestUnit = LargerOfTwoTemporalUnits(largestUnit, 'second');
  // 17. Spread the rounded time over its units.
  const roundedDuration = TemporalDurationFromInternal(internalDuration, roundedLargestUnit);
  // 18. Write the rounded duration.
  return TemporalDurationToString(roundedDuration, precision);
}

/**
 * The form that `JSON.stringify` writes.
 * @spec 7.3.23 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.tojson
 */
export function Duration_prototype_toJSON(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Write the duration with every digit, so that `from` gives the same length back.
  return TemporalDurationToString(duration, 'auto');
}

/**
 * The form for an engine without Intl.
 * @spec 7.3.24 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.tolocalestring
 */
export function Duration_prototype_toLocaleString(duration: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Write the value as an ISO 8601 string, whatever the locale.
  return TemporalDurationToString(duration, 'auto');
}

/**
 * Keeps `<` and `+` from working on the strings of durations.
 * @spec 7.3.25 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.valueof
 */
export function Duration_prototype_valueOf(): never {
  // 1. Always throw a TypeError, so that `<` and `+` cannot be used on a Duration.
  throw noPrimitiveError('Duration', 'compare(), total()');
}
