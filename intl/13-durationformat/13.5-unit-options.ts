import { type JSObject, rangeError } from '../../abstract-ops/index.ts';
import { GetOption } from '../9-negotiation/index.ts';
import type {
  DurationStyle,
  DurationUnit,
  DurationUnitOptions,
  UnitStyle,
} from './13.4-instances.ts';

/** Whether a unit of this style is a field of a clock, as in "1:05". */
export function isClockStyle(style: UnitStyle | ''): boolean {
  return style === 'numeric' || style === '2-digit';
}

/**
 * Settles how one unit is written, and whether it is shown when it is zero.
 * @spec 13.5.6 https://tc39.es/ecma402/#sec-getdurationunitoptions
 */
export function GetDurationUnitOptions(
  unit: DurationUnit,
  options: JSObject,
  baseStyle: DurationStyle,
  stylesList: readonly UnitStyle[],
  digitalBase: UnitStyle,
  prevStyle: UnitStyle | '',
  twoDigitHours: boolean,
): DurationUnitOptions {
  const isMinutesOrSeconds = unit === 'minutes' || unit === 'seconds';
  // 1. Read the unit's style, from the option that is named for the unit.
  let style: UnitStyle | undefined = GetOption(options, unit, 'string', stylesList, undefined);
  // 2. A unit that is given a style is shown by default, even when it is zero.
  let displayDefault: DurationUnitOptions['display'] = 'always';
  // 3. The unit was given no style.
  if (style === undefined) {
    // 3.a. The overall style is "digital".
    if (baseStyle === 'digital') {
      // 3.a.i. Use the unit's style in a digital format.
      style = digitalBase;
      // 3.a.ii. The unit is not one of the clock's three: hide it when it is zero.
      if (unit !== 'hours' && !isMinutesOrSeconds) displayDefault = 'auto';
      // 3.b. The next larger unit is written as digits alone.
    } else if (prevStyle === 'fractional' || isClockStyle(prevStyle)) {
      // 3.b.i. Write this one as digits too.
      style = 'numeric';
      // 3.b.ii. The unit is not minutes or seconds: hide it when it is zero.
      if (!isMinutesOrSeconds) displayDefault = 'auto';
    } else {
      // 3.c.i. Write the unit in words, in the overall style.
      style = baseStyle;
      // 3.c.ii. Hide it when it is zero.
      displayDefault = 'auto';
    }
  }
  // 4. The unit is numeric and smaller than a second.
  if (style === 'numeric' && IsFractionalSecondUnitName(unit)) {
    // 4.a. Its digits come after a decimal point.
    style = 'fractional';
    // 4.b. Hide it when it is zero.
    displayDefault = 'auto';
  }
  // 5-6. Read whether the unit is shown when it is zero, from an option such as `hoursDisplay`.
  const display = GetOption(
    options,
    `${unit}Display`,
    'string',
    ['auto', 'always'],
    displayDefault,
  );
  // 7. Throw a RangeError for a combination that cannot be written.
  ValidateDurationUnitStyle(unit, style, display, prevStyle);
  // 8. The unit is hours, and the locale pads them: use two digits.
  if (unit === 'hours' && twoDigitHours) style = '2-digit';
  // 9. Minutes or seconds follow another field of a clock: use two digits, as in "1:05".
  if (isMinutesOrSeconds && isClockStyle(prevStyle)) style = '2-digit';
  // 10. Return the unit's style and display.
  return { style, display };
}

/**
 * Rejects a style that cannot follow that of the next larger unit.
 * @spec 13.5.6.2 https://tc39.es/ecma402/#sec-validatedurationunitstyle
 */
function ValidateDurationUnitStyle(
  unit: DurationUnit,
  style: UnitStyle,
  display: DurationUnitOptions['display'],
  prevStyle: UnitStyle | '',
): void {
  // 1. A fractional unit is to be shown always: throw a RangeError.
  if (display === 'always' && style === 'fractional') {
    throw rangeError(`${unit}Display cannot be "always" when ${unit} are numeric`);
  }
  const message = `${unit} cannot be "${style}" after a unit that is numeric`;
  // 2. The larger unit is part of a fraction, and this one is not: throw a RangeError.
  if (prevStyle === 'fractional' && style !== 'fractional') throw rangeError(message);
  // 3. The larger unit is part of a clock, and this one is in words: throw a RangeError.
  if (isClockStyle(prevStyle) && style !== 'fractional' && !isClockStyle(style))
    throw rangeError(message);
}

/**
 * Whether a unit is smaller than a second.
 * @spec 13.5.13 https://tc39.es/ecma402/#sec-isfractionalsecondunitname
 */
function IsFractionalSecondUnitName(unit: DurationUnit): boolean {
  // 1. The unit is one of the three below a second.
  if (unit === 'milliseconds' || unit === 'microseconds' || unit === 'nanoseconds') return true;
  // 2. The unit is a second or more.
  return false;
}
