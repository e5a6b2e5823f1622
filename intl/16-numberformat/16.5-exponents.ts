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
  // 1-1.a. Zero has no magnitude. In standard notation the steps below also come to 0.
  if (x.coefficient === 0n || numberFormat.notation === 'standard') return 0;
  // 2-2.a. The sign plays no part.
  if (x.coefficient < 0n) x = negate(x);
  // 3-4. A first guess.
  const magnitude = magnitudeOf(x);
  const exponent = ComputeExponentForMagnitude(numberFormat, magnitude);
  // 5-6. See what rounding makes of it.
  const { roundedNumber } = FormatNumericToString(numberFormat, timesPowerOfTen(x, -exponent));
  // 7-7.a. Every digit was lost.
  if (roundedNumber === 'negative-zero' || roundedNumber.coefficient === 0n) return exponent;
  // 8-9. Usually the first digit stays in its place.
  if (magnitudeOf(roundedNumber) === magnitude - exponent) return exponent;
  // 10. It carried: 999.9K is 1M.
  return ComputeExponentForMagnitude(numberFormat, magnitude + 1);
}

/**
 * The exponent for numbers whose first digit stands for a given power of ten.
 * @spec 16.5.14 https://tc39.es/ecma402/#sec-computeexponentformagnitude
 */
function ComputeExponentForMagnitude(numberFormat: NotationSlots, magnitude: number): number {
  // 1. One case each.
  switch (numberFormat.notation) {
    case 'standard':
      // 2-2.a. Nothing is taken out.
      return 0;
    case 'scientific':
      // 3-3.a. One digit before the point.
      return magnitude;
    case 'engineering':
      // 4-4.b. One to three.
      return Math.floor(magnitude / 3) * 3;
    case 'compact': {
      // 5.b-5.c. English has words for thousands, Japanese for ten thousands.
      const { patterns, dataLocale, compactDisplay } = numberFormat;
      const compactPatterns =
        patterns?.compact ??
        numbersOf(dataLocale).latn[compactDisplay === 'long' ? 'compactLong' : 'compactShort'];
      return compactExponent(compactPatterns, magnitude);
    }
  }
}
