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
  CombineDateAndTimeDuration,
  CreateDateDurationRecord,
  DefaultTemporalLargestUnit,
  DifferencePlainDateTimeWithRounding,
  DifferencePlainDateTimeWithTotal,
  DifferenceZonedDateTimeWithRounding,
  DifferenceZonedDateTimeWithTotal,
  DurationKind,
  GetOptionsObject,
  GetRoundingIncrementOption,
  GetRoundingModeOption,
  GetTemporalRelativeToOption,
  GetTemporalUnitValuedOption,
  IsCalendarUnit,
  LargerOfTwoTemporalUnits,
  MaximumTemporalDurationRoundingIncrement,
  type Ratio,
  ratioToNumber,
  RoundNumberToIncrement,
  RoundTimeDuration,
  TemporalDurationFromInternal,
  TemporalUnitCategory,
  type TimeUnit,
  ToInternalDurationRecordWith24HourDays,
  TotalTimeDuration,
  ValidateTemporalRoundingIncrement,
  ValidateTemporalUnitValue,
  ZeroDateDuration,
} from '../../../../abstract-ops/temporal/index.ts';
import { missingRelativeToError, plainSpanOf, zonedEndOf } from './relative-to.ts';

/** The options of a method that also takes a bare string, as the value of the option `key`. */
function optionsOrShorthand(argument: Value, key: string): JSObject {
  if (typeof argument !== 'string') return GetOptionsObject(argument);
  const options = OrdinaryObjectCreate(null);
  CreateDataPropertyOrThrow(options, key, argument);
  return options;
}

/**
 * Rounds to a smallest unit, and balances up to a largest one.
 * @spec 7.3.20 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.round
 */
export function Duration_prototype_round(duration: Value, roundTo: Value): Value {
  // 1-2. Durations only.
  RequireInternalSlot(duration, DurationKind);
  // 3. There is no default unit.
  if (roundTo === undefined)
    throw typeError('Rounding a duration needs a unit or an options object');
  // 4-5. A string is the smallest unit.
  const options = optionsOrShorthand(roundTo, 'smallestUnit');
  // 6-9. The options are read in alphabetical order.
  const largestOption = GetTemporalUnitValuedOption(options, 'largestUnit', undefined);
  // 10-12. At most one of the two.
  const { zonedRelativeTo, plainRelativeTo } = GetTemporalRelativeToOption(options);
  // 13-14. By default to the nearest whole unit, with ties away from zero.
  const roundingIncrement = GetRoundingIncrementOption(options);
  const roundingMode = GetRoundingModeOption(options, 'halfExpand');
  // 15-16. Any unit, but not "auto".
  const smallestOption = GetTemporalUnitValuedOption(options, 'smallestUnit', undefined);
  ValidateTemporalUnitValue(smallestOption, 'datetime');
  // 17-17.b. Without one, the duration is only balanced.
  const smallestUnit = smallestOption ?? 'nanosecond';
  // 18-19. No larger unit appears unless it is asked for.
  const existingLargestUnit = DefaultTemporalLargestUnit(duration);
  const defaultLargestUnit = LargerOfTwoTemporalUnits(existingLargestUnit, smallestUnit);
  // 20-21. "auto" means the default, but counts as given.
  const largestUnit =
    largestOption === undefined || largestOption === 'auto' ? defaultLargestUnit : largestOption;
  // 22. Nothing was asked for.
  if (smallestOption === undefined && largestOption === undefined) {
    throw rangeError('Rounding a duration needs a smallestUnit or a largestUnit');
  }
  // 23. They may be the same.
  if (LargerOfTwoTemporalUnits(largestUnit, smallestUnit) !== largestUnit) {
    throw rangeError(`largestUnit "${largestUnit}" is smaller than smallestUnit "${smallestUnit}"`);
  }
  // 24-25. An increment of a time unit must divide the next unit evenly.
  const maximum = MaximumTemporalDurationRoundingIncrement(smallestUnit);
  if (maximum !== undefined) ValidateTemporalRoundingIncrement(roundingIncrement, maximum, false);
  // 26. One of a date unit need not, so there can be no next unit.
  if (
    roundingIncrement > 1 &&
    largestUnit !== smallestUnit &&
    TemporalUnitCategory(smallestUnit) === 'date'
  ) {
    throw rangeError(
      `To round to ${roundingIncrement} ${smallestUnit}s, largestUnit must be "${smallestUnit}" too`,
    );
  }
  const settings = [largestUnit, roundingIncrement, smallestUnit, roundingMode] as const;
  // 27. From an exact time in a time zone.
  if (zonedRelativeTo !== undefined) {
    // 27.a-27.e. Find where the duration ends.
    const { epochNanoseconds, timeZone, calendar } = zonedRelativeTo.data;
    const targetEpochNs = zonedEndOf(duration, zonedRelativeTo);
    // 27.f. Then measure the way there, as `until` does.
    const rounded = DifferenceZonedDateTimeWithRounding(
      epochNanoseconds,
      targetEpochNs,
      timeZone,
      calendar,
      ...settings,
    );
    // 27.g-27.h. The days are settled: 24 hours of a longer day stay hours.
    return TemporalDurationFromInternal(
      rounded,
      TemporalUnitCategory(largestUnit) === 'date' ? 'hour' : largestUnit,
    );
  }
  // 28. From a date, where all days have 24 hours.
  if (plainRelativeTo !== undefined) {
    // 28.a-28.g. Find where the duration ends.
    const [isoDateTime, targetDateTime] = plainSpanOf(duration, plainRelativeTo);
    // 28.h. Then measure the way there, as `until` does.
    const { calendar } = plainRelativeTo.data;
    const rounded = DifferencePlainDateTimeWithRounding(
      isoDateTime,
      targetDateTime,
      calendar,
      ...settings,
    );
    // 28.i. Spread the time over its units.
    return TemporalDurationFromInternal(rounded, largestUnit);
  }
  // 29. With no starting point, days are the most that can come in or go out.
  const largestInvolved = LargerOfTwoTemporalUnits(existingLargestUnit, largestUnit);
  if (IsCalendarUnit(largestInvolved)) throw missingRelativeToError(largestInvolved);
  // 31. One count of nanoseconds.
  let internalDuration = ToInternalDurationRecordWith24HourDays(duration);
  // 32. Days belong to the date part.
  if (smallestUnit === 'day') {
    // 32.a-32.b. Exact until it is rounded.
    const fractionalDays = TotalTimeDuration(internalDuration.time, 'day');
    const days = RoundNumberToIncrement(fractionalDays, BigInt(roundingIncrement), roundingMode);
    // 32.c-32.d. Rounding up can pass the limit.
    internalDuration = CombineDateAndTimeDuration(
      CreateDateDurationRecord(0, 0, 0, Number(days)),
      0n,
    );
  } else {
    // 33-33.b. Only a time unit is left.
    const unit = smallestUnit as TimeUnit;
    const timeDuration = RoundTimeDuration(
      internalDuration.time,
      roundingIncrement,
      unit,
      roundingMode,
    );
    internalDuration = CombineDateAndTimeDuration(ZeroDateDuration(), timeDuration);
  }
  // 34. Spread the time over its units.
  return TemporalDurationFromInternal(internalDuration, largestUnit);
}

/**
 * The length in one unit, with a fraction.
 * @spec 7.3.21 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.total
 */
export function Duration_prototype_total(duration: Value, totalOf: Value): Value {
  // 1-2. Durations only.
  RequireInternalSlot(duration, DurationKind);
  // 3. There is no default unit.
  if (totalOf === undefined)
    throw typeError('The total of a duration needs a unit or an options object');
  // 4-5. A string is the unit.
  const options = optionsOrShorthand(totalOf, 'unit');
  // 7-9. At most one of the two.
  const { zonedRelativeTo, plainRelativeTo } = GetTemporalRelativeToOption(options);
  // 10-11. Any unit, but not "auto".
  const unit = GetTemporalUnitValuedOption(options, 'unit', 'required');
  ValidateTemporalUnitValue(unit, 'datetime');
  let total: Ratio;
  if (zonedRelativeTo !== undefined) {
    // 12-12.e. Find where the duration ends in the time zone.
    const { epochNanoseconds, timeZone, calendar } = zonedRelativeTo.data;
    const targetEpochNs = zonedEndOf(duration, zonedRelativeTo);
    // 12.f. Then measure the way there.
    total = DifferenceZonedDateTimeWithTotal(
      epochNanoseconds,
      targetEpochNs,
      timeZone,
      calendar,
      unit,
    );
  } else if (plainRelativeTo !== undefined) {
    // 13-13.g. Find where it ends on the calendar.
    const [isoDateTime, targetDateTime] = plainSpanOf(duration, plainRelativeTo);
    // 13.h. Then measure the way there.
    const { calendar } = plainRelativeTo.data;
    total = DifferencePlainDateTimeWithTotal(isoDateTime, targetDateTime, calendar, unit);
  } else {
    // 14.a-14.b. With no starting point, days are the most that can come in or go out.
    const largestInvolved = LargerOfTwoTemporalUnits(DefaultTemporalLargestUnit(duration), unit);
    if (IsCalendarUnit(largestInvolved)) throw missingRelativeToError(largestInvolved);
    // 14.c-14.d. A plain division.
    const { time } = ToInternalDurationRecordWith24HourDays(duration);
    total = TotalTimeDuration(time, unit as TimeUnit | 'day');
  }
  // 15. The only rounding: to the nearest Number.
  return ratioToNumber(total);
}
