// Exact rounding to a multiple of an increment. Intl.NumberFormat rounds with this too.
import { floorDiv, ratio } from './ratio.ts';
import type { Ratio, RoundingMode } from './records.ts';

export type UnsignedRoundingMode =
  'zero' | 'infinity' | 'half-zero' | 'half-infinity' | 'half-even';

const UNSIGNED_ROUNDING_MODES: Record<
  RoundingMode,
  Record<'positive' | 'negative', UnsignedRoundingMode>
> = {
  ceil: { positive: 'infinity', negative: 'zero' },
  floor: { positive: 'zero', negative: 'infinity' },
  expand: { positive: 'infinity', negative: 'infinity' },
  trunc: { positive: 'zero', negative: 'zero' },
  halfCeil: { positive: 'half-infinity', negative: 'half-zero' },
  halfFloor: { positive: 'half-zero', negative: 'half-infinity' },
  halfExpand: { positive: 'half-infinity', negative: 'half-infinity' },
  halfTrunc: { positive: 'half-zero', negative: 'half-zero' },
  halfEven: { positive: 'half-even', negative: 'half-even' },
};

/**
 * Says what a rounding mode does to a number's distance from zero.
 * @spec 13.27 https://tc39.es/proposal-temporal/#sec-getunsignedroundingmode
 * @spec 16.5.17 https://tc39.es/ecma402/#sec-getunsignedroundingmode
 */
export function GetUnsignedRoundingMode(
  roundingMode: RoundingMode,
  sign: 'negative' | 'positive',
): UnsignedRoundingMode {
  // 1. Look up the unsigned mode for this rounding mode and sign.
  return UNSIGNED_ROUNDING_MODES[roundingMode][sign];
}

/**
 * Picks one of a number's two neighbours.
 * @spec 13.28 https://tc39.es/proposal-temporal/#sec-applyunsignedroundingmode
 * @spec 16.5.18 https://tc39.es/ecma402/#sec-applyunsignedroundingmode
 */
export function ApplyUnsignedRoundingMode(
  x: Ratio,
  r1: bigint,
  r2: bigint,
  unsignedRoundingMode: UnsignedRoundingMode,
): bigint {
  // 1. The value is exactly the lower candidate: return it.
  if (x.numerator === r1 * x.denominator) return r1;
  // 4. The mode rounds towards zero: take the lower candidate.
  if (unsignedRoundingMode === 'zero') return r1;
  // 5. The mode rounds away from zero: take the upper candidate.
  if (unsignedRoundingMode === 'infinity') return r2;
  // 6. Measure the distance to the lower candidate, scaled by the denominator.
  const d1 = x.numerator - r1 * x.denominator;
  // 7. Measure the distance to the upper candidate on the same scale.
  const d2 = r2 * x.denominator - x.numerator;
  // 8. The lower candidate is nearer: take it.
  if (d1 < d2) return r1;
  // 9. The upper candidate is nearer: take it.
  if (d2 < d1) return r2;
  // 11. Ties go towards zero: take the lower candidate.
  if (unsignedRoundingMode === 'half-zero') return r1;
  // 12. Ties go away from zero: take the upper candidate.
  if (unsignedRoundingMode === 'half-infinity') return r2;
  // 14. Ties go to even: find whether the lower candidate is an even number of increments.
  const cardinality = (r1 / (r2 - r1)) % 2n;
  // 15. The lower candidate is even: take it.
  if (cardinality === 0n) return r1;
  // 16. Take the upper candidate, which is the even one.
  return r2;
}

/**
 * Rounds a signed amount, such as a duration, to a multiple of an increment.
 * @spec 13.29 https://tc39.es/proposal-temporal/#sec-temporal-roundnumbertoincrement
 */
export function RoundNumberToIncrement(
  x: bigint | Ratio,
  increment: bigint,
  roundingMode: RoundingMode,
): bigint {
  // 1. Count in increments.
  let quotient =
    typeof x === 'bigint' ? ratio(x, increment) : ratio(x.numerator, x.denominator * increment);
  let isNegative: 'negative' | 'positive';
  // 2. The quotient is negative.
  if (quotient.numerator < 0n) {
    // 2.a. Note the sign.
    isNegative = 'negative';
    // 2.b. Go on with the magnitude.
    quotient = ratio(-quotient.numerator, quotient.denominator);
  } else {
    // 3.a. Note that there is no sign to put back.
    isNegative = 'positive';
  }
  // 4. Turn the mode into one for magnitudes. Ceiling and floor change places below zero.
  const unsignedRoundingMode = GetUnsignedRoundingMode(roundingMode, isNegative);
  // 5. The lower candidate is the quotient rounded down.
  const r1 = quotient.numerator / quotient.denominator;
  // 6. The upper candidate is one more.
  const r2 = r1 + 1n;
  // 7. Choose one of the two candidates by the rounding mode.
  let rounded = ApplyUnsignedRoundingMode(quotient, r1, r2, unsignedRoundingMode);
  // 8. The value was negative: put the sign back.
  if (isNegative === 'negative') rounded = -rounded;
  // 9. Turn the count of increments back into a value.
  return rounded * increment;
}

/**
 * Rounds an instant, for which down means earlier on both sides of 1970.
 * @spec 13.30 https://tc39.es/proposal-temporal/#sec-temporal-roundnumbertoincrementasifpositive
 */
export function RoundNumberToIncrementAsIfPositive(
  x: bigint,
  increment: bigint,
  roundingMode: RoundingMode,
): bigint {
  // 1. Count in increments.
  const quotient = ratio(x, increment);
  // 2. Find the rounding mode as for a positive number.
  const unsignedRoundingMode = GetUnsignedRoundingMode(roundingMode, 'positive');
  // 3. The lower candidate is the quotient rounded down.
  const r1 = floorDiv(x, increment);
  // 4. The upper candidate is one more.
  const r2 = r1 + 1n;
  // 5-6. Choose between them, and put the scale back.
  return ApplyUnsignedRoundingMode(quotient, r1, r2, unsignedRoundingMode) * increment;
}
