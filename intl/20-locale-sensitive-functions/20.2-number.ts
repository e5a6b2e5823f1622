import { ThisNumberValue, type Value } from '../../abstract-ops/index.ts';
import { FormatNumeric, ToIntlMathematicalValue } from '../16-numberformat/index.ts';
import { constructNumberFormat, reusedNumberFormat } from '../16-numberformat/recent-formatter.ts';

/**
 * Spells a number as a locale does.
 * @spec 20.2.1 https://tc39.es/ecma402/#sup-number.prototype.tolocalestring
 */
export function Intl_Number_prototype_toLocaleString(
  thisValue: Value,
  locales: Value,
  options: Value,
): string {
  // 1. Take the Number that `this` is or wraps.
  const x = ThisNumberValue(thisValue);
  // Fast path: with no object among the arguments, making a formatter runs no guest code.
  const reused = reusedNumberFormat(locales, options);
  // 2. Get a NumberFormat for the locales and options, whatever has become of `Intl.NumberFormat`.
  const numberFormat = reused ?? constructNumberFormat(locales, options);
  // 3. Write the Number.
  return FormatNumeric(numberFormat, ToIntlMathematicalValue(x));
}
