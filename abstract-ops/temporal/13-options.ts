// The options that steer Temporal's methods. Each enumeration is spelled as its option is, so the
// steps that turn a string into one have nothing to do.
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
  // 1-3. Clamp, unless told to throw.
  return GetOption(options, 'overflow', 'string', ['constrain', 'reject'], 'constrain');
}

/**
 * Reads what to do with a clock time that a zone skips or repeats.
 * @spec 13.7 https://tc39.es/proposal-temporal/#sec-temporal-gettemporaldisambiguationoption
 */
export function GetTemporalDisambiguationOption(options: JSObject): Disambiguation {
  const choices = ['compatible', 'earlier', 'later', 'reject'] as const;
  // 1-5. By default, what Date does.
  return GetOption(options, 'disambiguation', 'string', choices, 'compatible');
}

/**
 * The mode that has the same effect on a number whose sign will be flipped afterwards.
 * @spec 13.8 https://tc39.es/proposal-temporal/#sec-temporal-negateroundingmode
 */
export function NegateRoundingMode(roundingMode: RoundingMode): RoundingMode {
  // 1-2. Up and down change places.
  if (roundingMode === 'ceil') return 'floor';
  if (roundingMode === 'floor') return 'ceil';
  // 3-4. For ties too.
  if (roundingMode === 'halfCeil') return 'halfFloor';
  if (roundingMode === 'halfFloor') return 'halfCeil';
  // 5. The rest are symmetric about zero.
  return roundingMode;
}

/**
 * Reads what to do when an offset disagrees with its time zone.
 * @spec 13.9 https://tc39.es/proposal-temporal/#sec-temporal-gettemporaloffsetoption
 */
export function GetTemporalOffsetOption(options: JSObject, fallback: OffsetOption): OffsetOption {
  // 1-9. `from` and `with` have different defaults.
  return GetOption(options, 'offset', 'string', ['prefer', 'use', 'ignore', 'reject'], fallback);
}

/**
 * Reads whether `toString` names the calendar.
 * @spec 13.10 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalshowcalendarnameoption
 */
export function GetTemporalShowCalendarNameOption(options: JSObject): ShowCalendar {
  const choices = ['auto', 'always', 'never', 'critical'] as const;
  // 1-5. By default, any calendar but ISO 8601 is named.
  return GetOption(options, 'calendarName', 'string', choices, 'auto');
}

/**
 * Reads whether `toString` names the time zone.
 * @spec 13.11 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalshowtimezonenameoption
 */
export function GetTemporalShowTimeZoneNameOption(
  options: JSObject,
): 'auto' | 'never' | 'critical' {
  // 1-4. There is no 'always', since 'auto' always does.
  return GetOption(options, 'timeZoneName', 'string', ['auto', 'never', 'critical'], 'auto');
}

/**
 * Reads whether `toString` writes the offset from UTC.
 * @spec 13.12 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalshowoffsetoption
 */
export function GetTemporalShowOffsetOption(options: JSObject): 'auto' | 'never' {
  // 1-3. The same name as the option of `from`, with other values.
  return GetOption(options, 'offset', 'string', ['auto', 'never'], 'auto');
}

/**
 * Reads which way to look for a change of offset.
 * @spec 13.13 https://tc39.es/proposal-temporal/#sec-temporal-getdirectionoption
 */
export function GetDirectionOption(options: JSObject): 'next' | 'previous' {
  // 1-3. There is no default.
  return GetOption(options, 'direction', 'string', ['next', 'previous'], 'required');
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
  // 1-2. Whether a single part will do.
  const maximum = inclusive ? dividend : dividend - 1;
  // 3. Too coarse.
  if (increment > maximum) {
    throw rangeError(
      `The roundingIncrement option must be at most ${maximum}, but got ${increment}`,
    );
  }
  // 4-5. The last part would be short.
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
  // 1. Not through GetOption, since it has two types.
  const digitsValue = Get(options, 'fractionalSecondDigits');
  // 2. As many as it takes.
  if (digitsValue === undefined) return 'auto';
  if (typeof digitsValue !== 'number') {
    // 3-3.b. Nothing is converted to a number, so '3' is refused.
    if (ToString(digitsValue) === 'auto') return 'auto';
  } else if (digitsValue >= 0 && digitsValue < 10) {
    // 4-7. So 9.9 is allowed and -0.1 is not. Adding zero turns -0 into 0.
    return Math.floor(digitsValue) + 0;
  }
  throw rangeError(
    `The fractionalSecondDigits option must be 'auto' or 0 to 9, but got ${describe(digitsValue)}`,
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
  // 1. The only way to leave out the seconds.
  if (smallestUnit === 'minute') return { precision: 'minute', unit: 'minute', increment: 1 };
  // 2-5. A unit overrides a count of digits.
  if (smallestUnit === 'second') return { precision: 0, unit: smallestUnit, increment: 1 };
  if (smallestUnit === 'millisecond') return { precision: 3, unit: smallestUnit, increment: 1 };
  if (smallestUnit === 'microsecond') return { precision: 6, unit: smallestUnit, increment: 1 };
  if (smallestUnit === 'nanosecond') return { precision: 9, unit: smallestUnit, increment: 1 };
  const precision = fractionalDigitCount;
  // 7. Nothing is rounded away.
  if (precision === 'auto') return { precision, unit: 'nanosecond', increment: 1 };
  // 8. Whole seconds.
  if (precision === 0) return { precision, unit: 'second', increment: 1 };
  // 9. Two digits, say, are steps of 10 milliseconds.
  if (precision <= 3) return { precision, unit: 'millisecond', increment: 10 ** (3 - precision) };
  // 10. The next three digits.
  if (precision <= 6) return { precision, unit: 'microsecond', increment: 10 ** (6 - precision) };
  // 12. The last three.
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
  // 2-5. All are read, alphabetically, before any is checked against the type or the others.
  let largestUnit = GetTemporalUnitValuedOption(options, 'largestUnit', undefined);
  const roundingIncrement = GetRoundingIncrementOption(options);
  let roundingMode = GetRoundingModeOption(options, 'trunc');
  let smallestUnit = GetTemporalUnitValuedOption(options, 'smallestUnit', undefined);
  // 6. A date has no hours, nor a time days.
  ValidateTemporalUnitValue(largestUnit, unitGroup, ['auto']);
  // 7-7.a. Settled once the smallest unit is known.
  largestUnit ??= 'auto';
  // 8. A year-month has no weeks or days.
  if (largestUnit !== 'auto' && disallowedUnits.includes(largestUnit)) {
    throw rangeError(`The largestUnit option cannot be '${largestUnit}' here`);
  }
  // 9. This one cannot be 'auto'.
  ValidateTemporalUnitValue(smallestUnit, unitGroup);
  // 10-10.a. The finest unit that the type has.
  smallestUnit ??= fallbackSmallestUnit;
  // 11. As for the largest.
  if (disallowedUnits.includes(smallestUnit)) {
    throw rangeError(`The smallestUnit option cannot be '${smallestUnit}' here`);
  }
  // 12-13. The type's usual unit, unless the smallest is larger still.
  const defaultLargestUnit = LargerOfTwoTemporalUnits(smallestLargestDefaultUnit, smallestUnit);
  if (largestUnit === 'auto') largestUnit = defaultLargestUnit;
  // 14. They may be equal.
  if (LargerOfTwoTemporalUnits(largestUnit, smallestUnit) !== largestUnit) {
    throw rangeError(`largestUnit '${largestUnit}' is smaller than smallestUnit '${smallestUnit}'`);
  }
  // 15-16. Date units take any increment.
  const maximum = MaximumTemporalDurationRoundingIncrement(smallestUnit);
  if (maximum !== undefined) ValidateTemporalRoundingIncrement(roundingIncrement, maximum, false);
  // 17-17.a. `since` is `until` with the result negated.
  if (operation === 'since') roundingMode = NegateRoundingMode(roundingMode);
  // 18. No defaults are left to apply.
  return { smallestUnit, largestUnit, roundingMode, roundingIncrement };
}
