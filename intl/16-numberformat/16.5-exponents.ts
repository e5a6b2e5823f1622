import { numbersOf } from '../locale-data/numbers.ts';
import type { NotationSlots } from './16.4-instances.ts';
import { FormatNumericToString } from './16.5-rounding.ts';
import { compactExponent } from './compact-patterns.ts';
import { type Decimal, magnitudeOf, negate, timesPowerOfTen } from './decimal.ts';

/**
 * Finds the power of ten that the notation takes out of a number.
 * @spec 16.5.13 https://tc39.es/ecma402/#sec-computeexponent
 */
export function ComputeExponent(numberFormat: NotationSlots, x: Decimal): number {
  // 1-1.a. The number is zero, or the notation is standard: the exponent is 0.
  if (x.coefficient === 0n || numberFormat.notation === 'standard') return 0;
  // 2-2.a. The number is negative: drop its sign.
  if (x.coefficient < 0n) x = negate(x);
  // 3. Find the power of ten of the first digit.
  const magnitude = magnitudeOf(x);
  // 4. Choose the exponent for that power.
  const exponent = ComputeExponentForMagnitude(numberFormat, magnitude);
  // 5. Take the exponent out of the number.
  x = timesPowerOfTen(x, -exponent);
  // 6. Round what is left.
  const { roundedNumber } = FormatNumericToString(numberFormat, x);
  // 7-7.a. It rounds to zero: keep the exponent.
  if (roundedNumber === 'negative-zero' || roundedNumber.coefficient === 0n) return exponent;
  // 8. Find the power of ten of the first digit after rounding.
  const newMagnitude = magnitudeOf(roundedNumber);
  // 9-9.a. The first digit stayed in its place: keep the exponent.
  if (newMagnitude === magnitude - exponent) return exponent;
  // 10. Rounding carried, as 999.9K does to 1M: choose the exponent for the next power.
  return ComputeExponentForMagnitude(numberFormat, magnitude + 1);
}

/**
 * The exponent for numbers whose first digit stands for a given power of ten.
 * @spec 16.5.14 https://tc39.es/ecma402/#sec-computeexponentformagnitude
 */
function ComputeExponentForMagnitude(numberFormat: NotationSlots, magnitude: number): number {
  // 1. Take the notation.
  const { notation } = numberFormat;
  // 2-2.a. The notation is standard: nothing is taken out.
  if (notation === 'standard') return 0;
  // 3-3.a. The notation is scientific: leave one digit before the point.
  if (notation === 'scientific') return magnitude;
  // 4. The notation is engineering.
  if (notation === 'engineering') {
    // 4.a. Count the whole powers of a thousand.
    const thousands = Math.floor(magnitude / 3);
    // 4.b. Take those out, which leaves one to three digits before the point.
    return thousands * 3;
  }
  const { patterns, dataLocale, compactDisplay } = numberFormat;
  const compactPatterns =
    patterns?.compact ??
    numbersOf(dataLocale).latn[compactDisplay === 'long' ? 'compactLong' : 'compactShort'];
  // 5.b. Find the power that the language has a word for: thousands in English, ten thousands in Japanese.
  const exponent = compactExponent(compactPatterns, magnitude);
  // 5.c. Return that exponent.
  return exponent;
}
