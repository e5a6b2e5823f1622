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
  // 2. Return CLDR's number of digits for the currency, or 2 if it has none.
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
  let sign: 'negative' | 'positive';
  // 2. The number is -0.
  if (x === 'negative-zero') {
    // 2.a. Remember that it is negative.
    sign = 'negative';
    // 2.b. Go on with plain zero.
    x = ZERO;
  } else {
    // 3.b. The number is below zero: its sign is negative, and otherwise positive.
    if (x.coefficient < 0n) sign = 'negative';
    else sign = 'positive';
    // 3.c-3.c.i. The sign is negative: take it off.
    if (sign === 'negative') x = negate(x);
  }
  // 4. Find how to round the unsigned number: "ceil" and "floor" change places below zero.
  const mode = GetUnsignedRoundingMode(intlObj.roundingMode, sign);
  const { roundingType, roundingIncrement } = intlObj;
  const { minimumSignificantDigits: mnsd, maximumSignificantDigits: mxsd } = intlObj;
  const { minimumFractionDigits: mnfd, maximumFractionDigits: mxfd } = intlObj;
  let result: RawDigits;
  // 5-5.a. The limit is on significant digits: round counting from the first digit.
  if (roundingType === 'significant-digits') {
    result = ToRawPrecision(x, mnsd!, mxsd!, mode);
    // 6-6.a. The limit is on fraction digits: round counting from the point.
  } else if (roundingType === 'fraction-digits') {
    result = ToRawFixed(x, mnfd!, mxfd!, roundingIncrement, mode);
  } else {
    // 7.a. Round to significant digits.
    const significantResult = ToRawPrecision(x, mnsd!, mxsd!, mode);
    // 7.b. Also round to fraction digits.
    const fractionResult = ToRawFixed(x, mnfd!, mxfd!, roundingIncrement, mode);
    let fixedIsMorePrecise = false;
    // 7.c. The fraction digits reach further to the right: they are the more precise.
    if (fractionResult.roundingMagnitude < significantResult.roundingMagnitude)
      fixedIsMorePrecise = true;
    // 7.d-7.d.i. More precision is wanted, and the fraction digits give it: use them.
    if (roundingType === 'more-precision' && fixedIsMorePrecise) result = fractionResult;
    // 7.e-7.e.i. Less precision is wanted, and the fraction digits give it: use them.
    else if (roundingType === 'less-precision' && !fixedIsMorePrecise) result = fractionResult;
    // 7.f.i. Use the significant digits.
    else result = significantResult;
  }
  // 8. Go on with the rounded number.
  x = result.roundedNumber;
  // 9. Take its digits.
  let string = result.formattedString;
  // 10. The number is whole, and such a one loses its fraction: "$5" beside "$5.50".
  if (intlObj.trailingZeroDisplay === 'stripIfInteger' && isInteger(x)) {
    // 10.a. Look for the decimal point.
    const i = string.indexOf('.');
    // 10.b. There is a point: cut it off, with the zeros after it.
    if (i !== -1) string = string.slice(0, i);
  }
  // 11. Count the digits before the point.
  const int = result.integerDigitsCount;
  // 12. Take the least number of them to show.
  const minIntDigits = intlObj.minimumIntegerDigits;
  // 13. There are too few digits before the point.
  if (int < minIntDigits) {
    // 13.a-13.b. Pad with zeros on the left.
    string = '0'.repeat(minIntDigits - int) + string;
  }
  // 14. The number was negative.
  if (sign === 'negative') {
    // 14.a. It rounded to zero: make that -0. Any other number gets its sign back too.
    if (x.coefficient === 0n) x = 'negative-zero';
    else x = negate(x);
  }
  // 15. Return the rounded number and its digits, which leave the sign to the pattern.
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
  // 1. Make every digit that is allowed. Spare zeros are dropped afterwards.
  const p = maxPrecision;
  let m: string;
  let e: number;
  let xFinal: Decimal;
  // 2. The number is zero.
  if (x.coefficient === 0n) {
    // 2.a. Every digit is a zero.
    m = '0'.repeat(p);
    // 2.b. Count from the units, as there is no first digit.
    e = 0;
    // 2.c. The rounded number is zero.
    xFinal = ZERO;
  } else {
    // 3.a-3.b. Place the first digit, which fixes the two neighbours with the allowed digits.
    const e1 = magnitudeOf(x);
    // 3.c. Choose between the neighbours by the rounding mode.
    xFinal = roundToMultiple(x, 1, e1 - p + 1, unsignedRoundingMode);
    const digits = decimalDigits(xFinal.coefficient);
    // 3.d. Rounding kept the first digit in its place, as rounding down always does.
    if (digits.length <= p) {
      // 3.d.i-3.d.ii. Keep the exponent.
      e = e1;
    } else {
      // 3.e.i-3.e.ii. Rounding up carried, as from 999: raise the exponent.
      e = e1 + 1;
    }
    // 3.f. Take the significant digits.
    m = digits.slice(0, p);
  }
  let int: number;
  // 4. The digits end before the point.
  if (e >= p - 1) {
    // 4.a. Fill up to the point with zeros.
    m += '0'.repeat(e - p + 1);
    // 4.b. Count the digits before the point.
    int = e + 1;
    // 5. The digits straddle the point.
  } else if (e >= 0) {
    // 5.a. Put the decimal point among the digits.
    m = `${m.slice(0, e + 1)}.${m.slice(e + 1)}`;
    // 5.b. Count the digits before the point.
    int = e + 1;
  } else {
    // 6.b. The digits start after the point: put "0." and any zeros before them.
    m = `0.${'0'.repeat(-(e + 1))}${m}`;
    // 6.c. One zero stands before the point.
    int = 1;
  }
  // 7. There is a fraction, and some of its digits are optional.
  if (m.includes('.') && maxPrecision > minPrecision) {
    // 7.a. Count the optional digits.
    let cut = maxPrecision - minPrecision;
    // 7.b. Go on while the last digit is an optional zero.
    while (cut > 0 && m.endsWith('0')) {
      // 7.b.i. Drop the zero.
      m = m.slice(0, -1);
      // 7.b.ii. One optional digit fewer is left.
      cut--;
    }
    // 7.c-7.c.i. Nothing is left after the point: drop it.
    if (m.endsWith('.')) m = m.slice(0, -1);
  }
  // 8. Return the digits, the rounded number, and the place of the last digit kept.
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
  // 1. Make every fraction digit that is allowed. Spare zeros are dropped afterwards.
  const f = maxFraction;
  // 2-4. Choose between the two nearest multiples of the increment, by the rounding mode.
  const xFinal = roundToMultiple(x, roundingIncrement, 0 - f, unsignedRoundingMode);
  // 5-6. Host: the chosen multiple is a whole count of the last digit, which the host spells.
  let m = decimalDigits(xFinal.coefficient);
  let int: number;
  // 7. Fraction digits are allowed.
  if (f !== 0) {
    // 7.a. Count the digits.
    let k = m.length;
    // 7.b. No digit would stand before the point.
    if (k <= f) {
      // 7.b.i-7.b.ii. Pad with zeros on the left until one does.
      m = '0'.repeat(f + 1 - k) + m;
      // 7.b.iii. Count the padded digits.
      k = f + 1;
    }
    // 7.c. Split the digits into the integer and the fraction.
    const a = m.slice(0, k - f);
    const b = m.slice(k - f);
    // 7.d. Put the decimal point between the whole digits and the fraction.
    m = `${a}.${b}`;
    // 7.e. Count the digits before the point.
    int = a.length;
  } else {
    // 8.a. All the digits stand before the point.
    int = m.length;
  }
  // 9. Count the optional fraction digits.
  let cut = maxFraction - minFraction;
  // 10. Go on while the last digit is an optional zero.
  while (cut > 0 && m.endsWith('0')) {
    // 10.a. Drop the zero.
    m = m.slice(0, -1);
    // 10.b. One optional digit fewer is left.
    cut--;
  }
  // 11-11.a. Nothing is left after the point: drop it.
  if (m.endsWith('.')) m = m.slice(0, -1);
  // 12. Return the digits, the rounded number, and the place of the last digit kept.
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
