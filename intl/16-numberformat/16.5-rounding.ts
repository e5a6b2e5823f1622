// From an exact number to its ASCII digits. Nothing here depends on the locale.
import {
  ApplyUnsignedRoundingMode,
  GetUnsignedRoundingMode,
  ratio,
  type UnsignedRoundingMode,
} from '../../abstract-ops/temporal/index.ts';
import { currencyDigitsOf } from '../locale-data/currencies.ts';
import type { DigitSlots } from './16.4-instances.ts';
import {
  type Decimal,
  decimalDigits,
  inUnitsOf,
  isInteger,
  magnitudeOf,
  negate,
  ZERO,
} from './decimal.ts';

export interface FormattedNumber {
  roundedNumber: Decimal | 'negative-zero';
  formattedString: string;
}

interface RawDigits {
  formattedString: string;
  roundedNumber: Decimal;
  integerDigitsCount: number;
  /** The power of ten of the last digit that rounding kept. */
  roundingMagnitude: number;
}

/**
 * How many digits a currency's minor unit takes.
 * @spec 16.5.1 https://tc39.es/ecma402/#sec-currencydigits
 */
export function CurrencyDigits(currency: string): number {
  // 2. CLDR's figures, which follow usage where ISO 4217 does not.
  return currencyDigitsOf(currency) ?? 2;
}

/**
 * Rounds a number and spells it without its sign.
 * @spec 16.5.3 https://tc39.es/ecma402/#sec-formatnumerictostring
 */
export function FormatNumericToString(
  intlObj: DigitSlots,
  x: Decimal | 'negative-zero',
): FormattedNumber {
  // 2-3. Take the sign off.
  const sign = x === 'negative-zero' || x.coefficient < 0n ? 'negative' : 'positive';
  if (x === 'negative-zero') x = ZERO;
  else if (sign === 'negative') x = negate(x);
  // 4. "Ceiling" and "floor" change places below zero.
  const mode = GetUnsignedRoundingMode(intlObj.roundingMode, sign);
  const { roundingType, roundingIncrement } = intlObj;
  const { minimumSignificantDigits: mnsd, maximumSignificantDigits: mxsd } = intlObj;
  const { minimumFractionDigits: mnfd, maximumFractionDigits: mxfd } = intlObj;
  let result: RawDigits;
  if (roundingType === 'significant-digits') {
    // 5-5.a. Count from the first digit.
    result = ToRawPrecision(x, mnsd!, mxsd!, mode);
  } else if (roundingType === 'fraction-digits') {
    // 6-6.a. Count from the point.
    result = ToRawFixed(x, mnfd!, mxfd!, roundingIncrement, mode);
  } else {
    // 7.a-7.b. Try both.
    const significantResult = ToRawPrecision(x, mnsd!, mxsd!, mode);
    const fractionResult = ToRawFixed(x, mnfd!, mxfd!, roundingIncrement, mode);
    // 7.c. On a tie the significant digits count as more precise.
    const fixedIsMorePrecise =
      fractionResult.roundingMagnitude < significantResult.roundingMagnitude;
    // 7.d-7.f. Take the one that the priority asks for.
    result =
      fixedIsMorePrecise === (roundingType === 'more-precision')
        ? fractionResult
        : significantResult;
  }
  // 8-9. From here on, the rounded number.
  x = result.roundedNumber;
  let string = result.formattedString;
  // 10. "$5" beside "$5.50".
  if (intlObj.trailingZeroDisplay === 'stripIfInteger' && isInteger(x)) {
    // 10.a-10.b. Only zeros follow the point.
    string = string.split('.')[0];
  }
  // 11-13. Pad on the left.
  const missingDigits = intlObj.minimumIntegerDigits - result.integerDigitsCount;
  if (missingDigits > 0) string = '0'.repeat(missingDigits) + string;
  // 14-14.a. A negative number that rounds to zero keeps its sign.
  if (sign === 'negative') x = x.coefficient === 0n ? 'negative-zero' : negate(x);
  // 15. The sign is the pattern's business.
  return { roundedNumber: x, formattedString: string };
}

/**
 * Rounds to a number of significant digits.
 * @spec 16.5.8 https://tc39.es/ecma402/#sec-torawprecision
 */
function ToRawPrecision(
  x: Decimal,
  minPrecision: number,
  maxPrecision: number,
  unsignedRoundingMode: UnsignedRoundingMode,
): RawDigits {
  // 1. Make every digit, and drop spare zeros afterwards.
  const p = maxPrecision;
  // 2-2.c. Zero has no first digit, so count from the units.
  let m = '0'.repeat(p);
  let e = 0;
  let xFinal = ZERO;
  if (x.coefficient !== 0n) {
    // 3.a-3.c. Choose between the two neighbours that have p digits.
    e = magnitudeOf(x);
    xFinal = roundToMultiple(x, 1, e - p + 1, unsignedRoundingMode);
    // 3.d-3.f. Rounding 999 up makes a digit too many.
    m = decimalDigits(xFinal.coefficient);
    if (m.length > p) {
      m = m.slice(0, p);
      e++;
    }
  }
  let int = e + 1;
  if (e >= p - 1) {
    // 4-4.b. The digits end before the point.
    m += '0'.repeat(e - p + 1);
  } else if (e >= 0) {
    // 5-5.b. They straddle it.
    m = `${m.slice(0, int)}.${m.slice(int)}`;
  } else {
    // 6.b-6.c. They start after it.
    m = `0.${'0'.repeat(-(e + 1))}${m}`;
    int = 1;
  }
  // 7-7. Zeros before the point must stay.
  if (e < p - 1) m = trimFraction(m, maxPrecision - minPrecision);
  // 8. The magnitude lets a priority compare this with ToRawFixed.
  return {
    formattedString: m,
    roundedNumber: xFinal,
    integerDigitsCount: int,
    roundingMagnitude: e - p + 1,
  };
}

/**
 * Rounds to a number of fraction digits, in steps of an increment.
 * @spec 16.5.9 https://tc39.es/ecma402/#sec-torawfixed
 */
function ToRawFixed(
  x: Decimal,
  minFraction: number,
  maxFraction: number,
  roundingIncrement: number,
  unsignedRoundingMode: UnsignedRoundingMode,
): RawDigits {
  // 1. Make every digit, and drop spare zeros afterwards.
  const f = maxFraction;
  // 2-4. Choose between the two nearest multiples of the increment.
  const xFinal = roundToMultiple(x, roundingIncrement, 0 - f, unsignedRoundingMode);
  // 5-6. The digits, without a point.
  let m = decimalDigits(xFinal.coefficient);
  // 7-8. Put it in, with a digit at least before it.
  m = m.padStart(f + 1, '0');
  const int = m.length - f;
  if (f !== 0) m = `${m.slice(0, int)}.${m.slice(int)}`;
  // 9-11. Down to the minimum.
  m = trimFraction(m, maxFraction - minFraction);
  // 12. The magnitude lets a priority compare this with ToRawPrecision.
  return {
    formattedString: m,
    roundedNumber: xFinal,
    integerDigitsCount: int,
    roundingMagnitude: -f,
  };
}

/** Rounds to a multiple of `increment` × 10 ** `exponent`. The result has that exponent. */
function roundToMultiple(
  x: Decimal,
  increment: number,
  exponent: number,
  mode: UnsignedRoundingMode,
): Decimal {
  const [numerator, denominator] = inUnitsOf(x, exponent);
  const step = increment === 1 ? denominator : denominator * BigInt(increment);
  if (step === 1n) return { coefficient: numerator, exponent };
  const below = numerator - (numerator % step);
  const rounded = ApplyUnsignedRoundingMode(ratio(numerator), below, below + step, mode);
  return { coefficient: rounded / denominator, exponent };
}

/** Drops up to `cut` zeros from the end, and the point if nothing is left after it. */
function trimFraction(digits: string, cut: number): string {
  let end = digits.length;
  while (end > digits.length - cut && digits[end - 1] === '0') end--;
  return digits.slice(0, digits[end - 1] === '.' ? end - 1 : end);
}
