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
  // 1. Only the ceilings and floors depend on the sign.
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
  // 1. Exact already.
  if (x.numerator === r1 * x.denominator) return r1;
  // 4-5. These two ignore distance.
  if (unsignedRoundingMode === 'zero') return r1;
  if (unsignedRoundingMode === 'infinity') return r2;
  // 6-9. The rest take the nearer. Both distances are scaled by the denominator.
  const d1 = x.numerator - r1 * x.denominator;
  const d2 = r2 * x.denominator - x.numerator;
  if (d1 < d2) return r1;
  if (d2 < d1) return r2;
  // 11-12. A tie.
  if (unsignedRoundingMode === 'half-zero') return r1;
  if (unsignedRoundingMode === 'half-infinity') return r2;
  // 14-16. Even means an even number of increments.
  return (r1 / (r2 - r1)) % 2n === 0n ? r1 : r2;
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
  // 2-3. Take the sign off.
  const sign = quotient.numerator < 0n ? 'negative' : 'positive';
  if (sign === 'negative') quotient = ratio(-quotient.numerator, quotient.denominator);
  // 4. Ceiling and floor change places below zero.
  const unsignedRoundingMode = GetUnsignedRoundingMode(roundingMode, sign);
  // 5-6. The whole counts on either side.
  const r1 = quotient.numerator / quotient.denominator;
  const r2 = r1 + 1n;
  // 7. Choose between them.
  const rounded = ApplyUnsignedRoundingMode(quotient, r1, r2, unsignedRoundingMode);
  // 8-9. Put the sign and the scale back.
  return (sign === 'negative' ? -rounded : rounded) * increment;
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
  // 2. So 'trunc' acts as 'floor'.
  const unsignedRoundingMode = GetUnsignedRoundingMode(roundingMode, 'positive');
  // 3-4. The whole counts on either side, which may be negative.
  const r1 = floorDiv(x, increment);
  const r2 = r1 + 1n;
  // 5-6. Choose between them, and put the scale back.
  return ApplyUnsignedRoundingMode(quotient, r1, r2, unsignedRoundingMode) * increment;
}
