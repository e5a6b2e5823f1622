import { ThisBigIntValue, type Value } from '../../abstract-ops/index.ts';
import { FormatNumeric, ToIntlMathematicalValue } from '../16-numberformat/index.ts';
import { constructNumberFormat, reusedNumberFormat } from '../16-numberformat/recent-formatter.ts';

/**
 * Spells a BigInt as a locale does.
 * @spec 20.3.1 https://tc39.es/ecma402/#sup-bigint.prototype.tolocalestring
 */
export function Intl_BigInt_prototype_toLocaleString(
  thisValue: Value,
  locales: Value,
  options: Value,
): string {
  // 1. Take the BigInt that `this` is or wraps.
  const x = ThisBigIntValue(thisValue);
  // Fast path: with no object among the arguments, making a formatter runs no guest code.
  const reused = reusedNumberFormat(locales, options);
  // 2. Get a NumberFormat for the locales and options, whatever has become of `Intl.NumberFormat`.
  const numberFormat = reused ?? constructNumberFormat(locales, options);
  // 3. Write the BigInt, keeping every digit.
  return FormatNumeric(numberFormat, ToIntlMathematicalValue(x));
}
