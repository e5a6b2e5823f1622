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
  AddTime,
  AddZonedDateTime,
  AdjustDateDurationRecord,
  CalendarDateAdd,
  CombineDateAndTimeDuration,
  CombineISODateAndTimeRecord,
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
  MidnightTimeRecord,
  type Ratio,
  ratioToNumber,
  RoundNumberToIncrement,
  RoundTimeDuration,
  TemporalDurationFromInternal,
  TemporalUnitCategory,
  type TimeUnit,
  ToInternalDurationRecord,
  ToInternalDurationRecordWith24HourDays,
  TotalTimeDuration,
  ValidateTemporalRoundingIncrement,
  ValidateTemporalUnitValue,
  ZeroDateDuration,
} from '../../../../abstract-ops/temporal/index.ts';
import { missingRelativeToError } from './relative-to.ts';

/**
 * Rounds to a smallest unit, and balances up to a largest one.
 * @spec 7.3.20 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.round
 */
export function Duration_prototype_round(duration: Value, roundTo: Value): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. The argument is missing, and there is no default unit: throw a TypeError.
  if (roundTo === undefined)
    throw typeError('Rounding a duration needs a unit or an options object');
  let options: JSObject;
  // 4. The argument is a string, which is short for `{ smallestUnit }`.
  if (typeof roundTo === 'string') {
    // 4.a-4.b. Make an options object with no prototype, so that it inherits no other option.
    options = OrdinaryObjectCreate(null);
    // 4.c. Store the string as its `smallestUnit`.
    CreateDataPropertyOrThrow(options, 'smallestUnit', roundTo);
  } else {
    // 5.a. Any other argument must be an options object.
    options = GetOptionsObject(roundTo);
  }
  // 6. Suppose that a smallest unit is given.
  let smallestUnitPresent = true;
  // 7. Suppose that a largest unit is given.
  let largestUnitPresent = true;
  // 9. Read the `largestUnit` option. The options are read in alphabetical order.
  let largestUnit = GetTemporalUnitValuedOption(options, 'largestUnit', undefined);
  // 10-12. Read the `relativeTo` option, which gives a plain or a zoned starting point, or none.
  const { zonedRelativeTo, plainRelativeTo } = GetTemporalRelativeToOption(options);
  // 13. Read the `roundingIncrement` option.
  const roundingIncrement = GetRoundingIncrementOption(options);
  // 14. Read the `roundingMode` option. By default it is to the nearest, with ties away from zero.
  const roundingMode = GetRoundingModeOption(options, 'halfExpand');
  // 15. Read the `smallestUnit` option.
  const smallestOption = GetTemporalUnitValuedOption(options, 'smallestUnit', undefined);
  // 16. Check that it names a unit, and is not "auto".
  ValidateTemporalUnitValue(smallestOption, 'datetime');
  let smallestUnit = smallestOption;
  // 17. No smallest unit is given.
  if (smallestUnit === undefined) {
    // 17.a. Note that it is missing.
    smallestUnitPresent = false;
    // 17.b. Keep every nanosecond, so that the duration is only balanced.
    smallestUnit = 'nanosecond';
  }
  // 18. Find the duration's own largest unit.
  const existingLargestUnit = DefaultTemporalLargestUnit(duration);
  // 19. Work out the default largest unit: the duration's own, unless the smallest unit is larger.
  const defaultLargestUnit = LargerOfTwoTemporalUnits(existingLargestUnit, smallestUnit);
  // 20. No largest unit is given.
  if (largestUnit === undefined) {
    // 20.a. Note that it is missing.
    largestUnitPresent = false;
    // 20.b. Use the default largest unit.
    largestUnit = defaultLargestUnit;
  }
  // 21-21.a. The largest unit is "auto": use the default, though it counts as given.
  else if (largestUnit === 'auto') {
    largestUnit = defaultLargestUnit;
  }
  // 22. Neither unit is given: throw a RangeError.
  if (!smallestUnitPresent && !largestUnitPresent) {
    throw rangeError('Rounding a duration needs a smallestUnit or a largestUnit');
  }
  // 23. The largest unit is smaller than the smallest: throw a RangeError.
  if (LargerOfTwoTemporalUnits(largestUnit, smallestUnit) !== largestUnit) {
    throw rangeError(`largestUnit "${largestUnit}" is smaller than smallestUnit "${smallestUnit}"`);
  }
  // 24. Find how many of the smallest unit make the next one. Date units have no such number.
  const maximum = MaximumTemporalDurationRoundingIncrement(smallestUnit);
  // 25. There is such a number: the increment must divide it evenly.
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
    // 27.a. Split the duration into its date and time parts.
    const internalDuration = ToInternalDurationRecord(duration);
    // 27.b-27.d. Take the starting point's zone, calendar and exact time.
    const { epochNanoseconds, timeZone, calendar } = zonedRelativeTo.data;
    // 27.e. Find the exact time at which the duration ends.
    const targetEpochNs = AddZonedDateTime(
      epochNanoseconds,
      timeZone,
      calendar,
      internalDuration,
      'constrain',
    );
    // 27.f. Measure and round the way from the start to the end, as `until` does.
    const rounded = DifferenceZonedDateTimeWithRounding(
      epochNanoseconds,
      targetEpochNs,
      timeZone,
      calendar,
      ...settings,
    );
    // 27.g. The largest unit is a date unit: balance the time only up to hours, since 24 hours of a longer day stay hours.
    if (TemporalUnitCategory(largestUnit) === 'date') largestUnit = 'hour';
    // 27.h. Spread the time over its units, and return the Duration.
    return TemporalDurationFromInternal(rounded, largestUnit);
  }
  // 28. From a date, where all days have 24 hours.
  if (plainRelativeTo !== undefined) {
    // 28.a. Fold the days into the time part, at 24 hours each.
    const internalDuration = ToInternalDurationRecordWith24HourDays(duration);
    // 28.b. Add the time part to midnight, which gives whole days and a time of day.
    const targetTime = AddTime(MidnightTimeRecord(), internalDuration.time);
    // 28.c. Take the starting point's calendar.
    const { calendar, isoDate } = plainRelativeTo.data;
    // 28.d. Put the whole days back in the date part.
    const dateDuration = AdjustDateDurationRecord(internalDuration.date, targetTime.days);
    // 28.e. Find the date on which the duration ends.
    const targetDate = CalendarDateAdd(calendar, isoDate, dateDuration, 'constrain');
    // 28.f. Start the span at midnight on the starting date.
    const isoDateTime = CombineISODateAndTimeRecord(isoDate, MidnightTimeRecord());
    // 28.g. End the span at the date and time that were reached.
    const targetDateTime = CombineISODateAndTimeRecord(targetDate, targetTime);
    // 28.h. Measure the span, as `until` does.
    const rounded = DifferencePlainDateTimeWithRounding(
      isoDateTime,
      targetDateTime,
      calendar,
      ...settings,
    );
    // 28.i. Spread the time over its units.
    return TemporalDurationFromInternal(rounded, largestUnit);
  }
  // 29. Find the largest unit that comes in or goes out. With no starting point it may be at most the day.
  const largestInvolved = LargerOfTwoTemporalUnits(existingLargestUnit, largestUnit);
  if (IsCalendarUnit(largestInvolved)) throw missingRelativeToError(largestInvolved);
  // 31. Fold the duration into nanoseconds.
  let internalDuration = ToInternalDurationRecordWith24HourDays(duration);
  // 32. Days belong to the date part.
  if (smallestUnit === 'day') {
    // 32.a. Express the duration as an exact number of days.
    const fractionalDays = TotalTimeDuration(internalDuration.time, 'day');
    // 32.b. Round that number to the increment.
    const days = RoundNumberToIncrement(fractionalDays, BigInt(roundingIncrement), roundingMode);
    // 32.c-32.d. Rounding up can pass the limit.
    internalDuration = CombineDateAndTimeDuration(
      CreateDateDurationRecord(0, 0, 0, Number(days)),
      0n,
    );
  } else {
    // 33-33.b. Take the smallest unit, which here is a unit of time.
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
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. The argument is missing, and there is no default unit: throw a TypeError.
  if (totalOf === undefined)
    throw typeError('The total of a duration needs a unit or an options object');
  let options: JSObject;
  // 4. The argument is a string, which is short for `{ unit }`.
  if (typeof totalOf === 'string') {
    // 4.a-4.b. Make an options object with no prototype, so that it inherits no other option.
    options = OrdinaryObjectCreate(null);
    // 4.c. Store the string as its `unit`.
    CreateDataPropertyOrThrow(options, 'unit', totalOf);
  } else {
    // 5.a. Any other argument must be an options object.
    options = GetOptionsObject(totalOf);
  }
  // 7-9. Read the `relativeTo` option, which gives a plain or a zoned starting point, or none.
  const { zonedRelativeTo, plainRelativeTo } = GetTemporalRelativeToOption(options);
  // 10. Read the `unit` option, which is required.
  const unit = GetTemporalUnitValuedOption(options, 'unit', 'required');
  // 11. Check that it names a unit, and is not "auto".
  ValidateTemporalUnitValue(unit, 'datetime');
  let total: Ratio;
  // 12. The starting point has a time zone.
  if (zonedRelativeTo !== undefined) {
    // 12.a. Split the duration into its date and time parts.
    const internalDuration = ToInternalDurationRecord(duration);
    // 12.b-12.d. Take the starting point's zone, calendar and exact time.
    const { epochNanoseconds, timeZone, calendar } = zonedRelativeTo.data;
    // 12.e. Find the exact time at which the duration ends.
    const targetEpochNs = AddZonedDateTime(
      epochNanoseconds,
      timeZone,
      calendar,
      internalDuration,
      'constrain',
    );
    // 12.f. Measure the way from the start to the end, as a number of units.
    total = DifferenceZonedDateTimeWithTotal(
      epochNanoseconds,
      targetEpochNs,
      timeZone,
      calendar,
      unit,
    );
  }
  // 13. The starting point is a plain date.
  else if (plainRelativeTo !== undefined) {
    // 13.a. Fold the days into the time part, at 24 hours each.
    const internalDuration = ToInternalDurationRecordWith24HourDays(duration);
    // 13.b. Add the time part to midnight, which gives whole days and a time of day.
    const targetTime = AddTime(MidnightTimeRecord(), internalDuration.time);
    // 13.c. Take the starting point's calendar.
    const { calendar, isoDate } = plainRelativeTo.data;
    // 13.d. Put the whole days back in the date part.
    const dateDuration = AdjustDateDurationRecord(internalDuration.date, targetTime.days);
    // 13.e. Find the date on which the duration ends.
    const targetDate = CalendarDateAdd(calendar, isoDate, dateDuration, 'constrain');
    // 13.f. Start the span at midnight on the starting date.
    const isoDateTime = CombineISODateAndTimeRecord(isoDate, MidnightTimeRecord());
    // 13.g. End the span at the date and time that were reached.
    const targetDateTime = CombineISODateAndTimeRecord(targetDate, targetTime);
    // 13.h. Measure the span, as `until` does.
    total = DifferencePlainDateTimeWithTotal(isoDateTime, targetDateTime, calendar, unit);
  } else {
    // 14.a. With no starting point, find the largest unit that comes in or goes out.
    const largestInvolved = LargerOfTwoTemporalUnits(DefaultTemporalLargestUnit(duration), unit);
    // 14.b. It is the year, month or week, which has no fixed length: throw a RangeError.
    if (IsCalendarUnit(largestInvolved)) throw missingRelativeToError(largestInvolved);
    // 14.c. Fold the days and time into nanoseconds.
    const { time } = ToInternalDurationRecordWith24HourDays(duration);
    // 14.d. Divide by the length of the unit.
    total = TotalTimeDuration(time, unit as TimeUnit | 'day');
  }
  // 15. The only rounding: to the nearest Number.
  return ratioToNumber(total);
}
