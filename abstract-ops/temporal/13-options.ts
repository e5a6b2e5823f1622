// The options that steer Temporal's methods. Each enumeration is spelled as its option is, so the
// steps that turn a string into one have nothing to do.
import type { Value } from '../6.1-language-types.ts';
import type { ThrowCompletion } from '../6.2.4-completion-record.ts';
import { describe, Get, type JSObject, rangeError, ToString } from '../index.ts';
import {
  GetOption,
  GetRoundingIncrementOption,
  GetRoundingModeOption,
  GetTemporalUnitValuedOption,
  LargerOfTwoTemporalUnits,
  MaximumTemporalDurationRoundingIncrement,
  type UnitGroup,
  ValidateTemporalUnitValue,
} from './index.ts';
import type {
  Disambiguation,
  OffsetOption,
  Overflow,
  Precision,
  RoundingMode,
  ShowCalendar,
  TemporalUnit,
  TimeUnit,
} from './records.ts';

/** How to round a time before it is written, and how much of it to write. */
export interface SecondsStringPrecision {
  readonly precision: Precision;
  readonly unit: Exclude<TimeUnit, 'hour'>;
  readonly increment: number;
}

export interface DifferenceSettings {
  readonly smallestUnit: TemporalUnit;
  readonly largestUnit: TemporalUnit;
  readonly roundingMode: RoundingMode;
  readonly roundingIncrement: number;
}

/**
 * Reads what to do with a field that is out of range.
 * @spec 13.6 https://tc39.es/proposal-temporal/#sec-temporal-gettemporaloverflowoption
 */
export function GetTemporalOverflowOption(options: JSObject): Overflow {
  // 1. Read the `overflow` option.
  const stringValue = GetOption(
    options,
    'overflow',
    'string',
    ['constrain', 'reject'],
    'constrain',
  );
  // 2. It is "constrain": clamp a field that is out of range.
  if (stringValue === 'constrain') return 'constrain';
  // 3. It is "reject": throw for a field that is out of range.
  return 'reject';
}

/**
 * Reads what to do with a clock time that a zone skips or repeats.
 * @spec 13.7 https://tc39.es/proposal-temporal/#sec-temporal-gettemporaldisambiguationoption
 */
export function GetTemporalDisambiguationOption(options: JSObject): Disambiguation {
  const choices = ['compatible', 'earlier', 'later', 'reject'] as const;
  // 1. Read the `disambiguation` option.
  const stringValue = GetOption(options, 'disambiguation', 'string', choices, 'compatible');
  // 2. It is "compatible": resolve a skipped or repeated time as Date does.
  if (stringValue === 'compatible') return 'compatible';
  // 3. It is "earlier": take the earlier of two exact times.
  if (stringValue === 'earlier') return 'earlier';
  // 4. It is "later": take the later of two exact times.
  if (stringValue === 'later') return 'later';
  // 5. It is "reject": throw for a skipped or repeated time.
  return 'reject';
}

/**
 * The mode that has the same effect on a number whose sign will be flipped afterwards.
 * @spec 13.8 https://tc39.es/proposal-temporal/#sec-temporal-negateroundingmode
 */
export function NegateRoundingMode(roundingMode: RoundingMode): RoundingMode {
  // 1. The mode is "ceil": for the negated value it is "floor".
  if (roundingMode === 'ceil') return 'floor';
  // 2. The mode is "floor": for the negated value it is "ceil".
  if (roundingMode === 'floor') return 'ceil';
  // 3. The mode is "halfCeil": for the negated value it is "halfFloor".
  if (roundingMode === 'halfCeil') return 'halfFloor';
  // 4. The mode is "halfFloor": for the negated value it is "halfCeil".
  if (roundingMode === 'halfFloor') return 'halfCeil';
  // 5. Return the mode unchanged, as it is symmetric about zero.
  return roundingMode;
}

/**
 * Reads what to do when an offset disagrees with its time zone.
 * @spec 13.9 https://tc39.es/proposal-temporal/#sec-temporal-gettemporaloffsetoption
 */
export function GetTemporalOffsetOption(options: JSObject, fallback: OffsetOption): OffsetOption {
  let stringFallback: OffsetOption;
  // 1. The caller's default is "prefer".
  if (fallback === 'prefer') stringFallback = 'prefer';
  // 2. The caller's default is "use".
  else if (fallback === 'use') stringFallback = 'use';
  // 3. The caller's default is "ignore".
  else if (fallback === 'ignore') stringFallback = 'ignore';
  // 4. Spell the caller's default as "reject".
  else stringFallback = 'reject';
  // 5. Read the `offset` option.
  const stringValue = GetOption(
    options,
    'offset',
    'string',
    ['prefer', 'use', 'ignore', 'reject'],
    stringFallback,
  );
  // 6. It is "prefer": keep the offset if the zone allows it.
  if (stringValue === 'prefer') return 'prefer';
  // 7. It is "use": keep the offset, whatever the zone says.
  if (stringValue === 'use') return 'use';
  // 8. It is "ignore": go by the zone alone.
  if (stringValue === 'ignore') return 'ignore';
  // 9. It is "reject": throw if the offset is not the zone's.
  return 'reject';
}

/**
 * Reads whether `toString` names the calendar.
 * @spec 13.10 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalshowcalendarnameoption
 */
export function GetTemporalShowCalendarNameOption(options: JSObject): ShowCalendar {
  const choices = ['auto', 'always', 'never', 'critical'] as const;
  // 1. Read the `calendarName` option.
  const stringValue = GetOption(options, 'calendarName', 'string', choices, 'auto');
  // 2. It is "always": name the calendar.
  if (stringValue === 'always') return 'always';
  // 3. It is "never": leave the calendar out.
  if (stringValue === 'never') return 'never';
  // 4. It is "critical": name the calendar with a `!`.
  if (stringValue === 'critical') return 'critical';
  // 5. It is "auto": name any calendar but ISO 8601.
  return 'auto';
}

/**
 * Reads whether `toString` names the time zone.
 * @spec 13.11 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalshowtimezonenameoption
 */
export function GetTemporalShowTimeZoneNameOption(
  options: JSObject,
): 'auto' | 'never' | 'critical' {
  // 1. Read the `timeZoneName` option.
  const stringValue = GetOption(
    options,
    'timeZoneName',
    'string',
    ['auto', 'never', 'critical'],
    'auto',
  );
  // 2. It is "never": leave the zone out.
  if (stringValue === 'never') return 'never';
  // 3. It is "critical": name the zone with a `!`.
  if (stringValue === 'critical') return 'critical';
  // 4. It is "auto": name the zone.
  return 'auto';
}

/**
 * Reads whether `toString` writes the offset from UTC.
 * @spec 13.12 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalshowoffsetoption
 */
export function GetTemporalShowOffsetOption(options: JSObject): 'auto' | 'never' {
  // 1. Read the `offset` option.
  const stringValue = GetOption(options, 'offset', 'string', ['auto', 'never'], 'auto');
  // 2. It is "never": leave the offset out.
  if (stringValue === 'never') return 'never';
  // 3. It is "auto": write the offset.
  return 'auto';
}

/**
 * Reads which way to look for a change of offset.
 * @spec 13.13 https://tc39.es/proposal-temporal/#sec-temporal-getdirectionoption
 */
export function GetDirectionOption(options: JSObject): 'next' | 'previous' {
  // 1. Read the `direction` option.
  const stringValue = GetOption(options, 'direction', 'string', ['next', 'previous'], 'required');
  // 2. It is "next": search forwards.
  if (stringValue === 'next') return 'next';
  // 3. It is "previous": search backwards.
  return 'previous';
}

/**
 * Checks that an increment splits the next larger unit into equal parts.
 * @spec 13.14 https://tc39.es/proposal-temporal/#sec-validatetemporalroundingincrement
 */
export function ValidateTemporalRoundingIncrement(
  increment: number,
  dividend: number,
  inclusive: boolean,
): void {
  let maximum: number;
  // 1-1.a. The increment may be the whole dividend: that is the maximum.
  if (inclusive) {
    maximum = dividend;
  } else {
    // 2.b. Allow an increment of at most one less than the dividend.
    maximum = dividend - 1;
  }
  // 3. The increment is over the maximum: throw a RangeError.
  if (increment > maximum) {
    throw rangeError(
      `The roundingIncrement option must be at most ${maximum}, but got ${increment}`,
    );
  }
  // 4-5. The increment does not divide the dividend evenly: throw a RangeError.
  if (dividend % increment !== 0) {
    throw rangeError(
      `The roundingIncrement option must divide ${dividend} evenly, but got ${increment}`,
    );
  }
}

/**
 * Reads how many digits of a second to write.
 * @spec 13.15 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalfractionalseconddigitsoption
 */
export function GetTemporalFractionalSecondDigitsOption(options: JSObject): number | 'auto' {
  // 1. Read the `fractionalSecondDigits` option.
  const digitsValue = Get(options, 'fractionalSecondDigits');
  // 2. The option is missing: write as many digits as it takes.
  if (digitsValue === undefined) return 'auto';
  // 3. The value is not a Number. It is not converted to one, so "3" is refused.
  if (typeof digitsValue !== 'number') {
    // 3.a. As a string it is not "auto": throw a RangeError.
    if (ToString(digitsValue) !== 'auto') throw invalidDigitsError(digitsValue);
    // 3.b. Write as many digits as it takes.
    return 'auto';
  }
  // 4. The value is NaN or infinite: throw a RangeError.
  if (!Number.isFinite(digitsValue)) throw invalidDigitsError(digitsValue);
  // 5. Round it down, so 9.9 is allowed and -0.1 is not. Adding zero turns -0 into 0.
  const digitCount = Math.floor(digitsValue) + 0;
  // 6. The count is not from 0 to 9: throw a RangeError.
  if (digitCount < 0 || digitCount > 9) throw invalidDigitsError(digitsValue);
  // 7. Return the count of digits.
  return digitCount;
}

function invalidDigitsError(value: Value): ThrowCompletion {
  return rangeError(
    `The fractionalSecondDigits option must be 'auto' or 0 to 9, but got ${describe(value)}`,
  );
}

/**
 * Combines the two options that say where a written time ends.
 * @spec 13.16 https://tc39.es/proposal-temporal/#sec-temporal-tosecondsstringprecisionrecord
 */
export function ToSecondsStringPrecisionRecord(
  smallestUnit: Exclude<TimeUnit, 'hour'> | undefined,
  fractionalDigitCount: number | 'auto',
): SecondsStringPrecision {
  // 1. The smallest unit is the minute: leave out the seconds.
  if (smallestUnit === 'minute') return { precision: 'minute', unit: 'minute', increment: 1 };
  // 2. The smallest unit is the second: write no digits after the point.
  if (smallestUnit === 'second') return { precision: 0, unit: smallestUnit, increment: 1 };
  // 3. The smallest unit is the millisecond: write 3 digits after the point.
  if (smallestUnit === 'millisecond') return { precision: 3, unit: smallestUnit, increment: 1 };
  // 4. The smallest unit is the microsecond: write 6 digits after the point.
  if (smallestUnit === 'microsecond') return { precision: 6, unit: smallestUnit, increment: 1 };
  // 5. The smallest unit is the nanosecond: write 9 digits after the point.
  if (smallestUnit === 'nanosecond') return { precision: 9, unit: smallestUnit, increment: 1 };
  const precision = fractionalDigitCount;
  // 7. The count of digits is "auto": keep every nanosecond.
  if (precision === 'auto') return { precision, unit: 'nanosecond', increment: 1 };
  // 8. No digits are wanted: round to whole seconds.
  if (precision === 0) return { precision, unit: 'second', increment: 1 };
  // 9. One to three digits are wanted: round in milliseconds.
  if (precision <= 3) return { precision, unit: 'millisecond', increment: 10 ** (3 - precision) };
  // 10. Four to six digits are wanted: round in microseconds.
  if (precision <= 6) return { precision, unit: 'microsecond', increment: 10 ** (6 - precision) };
  // 12. Seven to nine digits are wanted: round in nanoseconds.
  return { precision, unit: 'nanosecond', increment: 10 ** (9 - precision) };
}

/**
 * Reads the options of `since` and `until`.
 * @spec 13.43 https://tc39.es/proposal-temporal/#sec-temporal-getdifferencesettings
 */
export function GetDifferenceSettings(
  operation: 'since' | 'until',
  options: JSObject,
  unitGroup: UnitGroup,
  disallowedUnits: readonly TemporalUnit[],
  fallbackSmallestUnit: TemporalUnit,
  smallestLargestDefaultUnit: TemporalUnit,
): DifferenceSettings {
  // 2. Read the `largestUnit` option. All four are read before any is checked against the others.
  let largestUnit = GetTemporalUnitValuedOption(options, 'largestUnit', undefined);
  // 3. Read the `roundingIncrement` option.
  const roundingIncrement = GetRoundingIncrementOption(options);
  // 4. Read the `roundingMode` option. By default the rest is cut off.
  let roundingMode = GetRoundingModeOption(options, 'trunc');
  // 5. Read the `smallestUnit` option.
  let smallestUnit = GetTemporalUnitValuedOption(options, 'smallestUnit', undefined);
  // 6. Check that the largest unit suits this type.
  ValidateTemporalUnitValue(largestUnit, unitGroup, ['auto']);
  // 7-7.a. No largest unit is given: use "auto".
  largestUnit ??= 'auto';
  // 8. The largest unit is one that this type lacks: throw a RangeError.
  if (largestUnit !== 'auto' && disallowedUnits.includes(largestUnit)) {
    throw rangeError(`The largestUnit option cannot be '${largestUnit}' here`);
  }
  // 9. Check that the smallest unit suits this type.
  ValidateTemporalUnitValue(smallestUnit, unitGroup);
  // 10-10.a. No smallest unit is given: use the type's finest.
  smallestUnit ??= fallbackSmallestUnit;
  // 11. The smallest unit is one that this type lacks: throw a RangeError.
  if (disallowedUnits.includes(smallestUnit)) {
    throw rangeError(`The smallestUnit option cannot be '${smallestUnit}' here`);
  }
  // 12. Work out the default largest unit: the type's usual one, unless the smallest unit is larger still.
  const defaultLargestUnit = LargerOfTwoTemporalUnits(smallestLargestDefaultUnit, smallestUnit);
  // 13. The largest unit is "auto": use that default.
  if (largestUnit === 'auto') largestUnit = defaultLargestUnit;
  // 14. The largest unit is smaller than the smallest: throw a RangeError.
  if (LargerOfTwoTemporalUnits(largestUnit, smallestUnit) !== largestUnit) {
    throw rangeError(`largestUnit '${largestUnit}' is smaller than smallestUnit '${smallestUnit}'`);
  }
  // 15. Find how many of the smallest unit make the next one. Date units have no such number.
  const maximum = MaximumTemporalDurationRoundingIncrement(smallestUnit);
  // 16. There is such a number: the increment must divide it evenly.
  if (maximum !== undefined) ValidateTemporalRoundingIncrement(roundingIncrement, maximum, false);
  // 17-17.a. The operation is `since`: reverse the rounding mode, as the result will be negated.
  if (operation === 'since') roundingMode = NegateRoundingMode(roundingMode);
  // 18. Return the units, the rounding mode and the increment.
  return { smallestUnit, largestUnit, roundingMode, roundingIncrement };
}
