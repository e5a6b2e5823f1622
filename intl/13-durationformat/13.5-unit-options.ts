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
  // 1. The option is named for the unit.
  let style: UnitStyle | undefined = GetOption(options, unit, 'string', stylesList, undefined);
  // 2. To give a unit a style is to ask for it.
  let displayDefault: DurationUnitOptions['display'] = 'always';
  // 3. Otherwise it follows from the context.
  if (style === undefined) {
    if (baseStyle === 'digital') {
      // 3.a-3.a.ii. A clock always has its three fields.
      style = digitalBase;
      if (unit !== 'hours' && !isMinutesOrSeconds) displayDefault = 'auto';
    } else if (prevStyle === 'fractional' || isClockStyle(prevStyle)) {
      // 3.b-3.b.ii. A clock that has begun goes on to the seconds.
      style = 'numeric';
      if (!isMinutesOrSeconds) displayDefault = 'auto';
    } else {
      // 3.c-3.c.ii. In words, and only if it is not zero.
      style = baseStyle;
      displayDefault = 'auto';
    }
  }
  // 4-4.b. Below a second, digits alone come after a decimal point.
  if (style === 'numeric' && IsFractionalSecondUnitName(unit)) {
    style = 'fractional';
    displayDefault = 'auto';
  }
  // 5-6. Such as `hoursDisplay`.
  const display = GetOption(
    options,
    `${unit}Display`,
    'string',
    ['auto', 'always'],
    displayDefault,
  );
  // 7. Not every combination can be written.
  ValidateDurationUnitStyle(unit, style, display, prevStyle);
  // 8. A matter of the locale's custom.
  if (unit === 'hours' && twoDigitHours) style = '2-digit';
  // 9. "1:05", never "1:5".
  if (isMinutesOrSeconds && isClockStyle(prevStyle)) style = '2-digit';
  // 10. The next unit will see this style.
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
  // 1. `fractionalDigits` is the way to ask for zeros there.
  if (display === 'always' && style === 'fractional') {
    throw rangeError(`${unit}Display cannot be "always" when ${unit} are numeric`);
  }
  // 2-4. Once the digits have begun, there is no going back to words.
  const fits =
    style === 'fractional' ||
    (prevStyle !== 'fractional' && (!isClockStyle(prevStyle) || isClockStyle(style)));
  if (!fits) throw rangeError(`${unit} cannot be "${style}" after a unit that is numeric`);
}

/**
 * Whether a unit is smaller than a second.
 * @spec 13.5.13 https://tc39.es/ecma402/#sec-isfractionalsecondunitname
 */
function IsFractionalSecondUnitName(unit: DurationUnit): boolean {
  // 1-2. Each is a thousandth of the one before.
  return unit === 'milliseconds' || unit === 'microseconds' || unit === 'nanoseconds';
}
