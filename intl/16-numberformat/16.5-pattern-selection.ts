// Which of the locale's patterns a rounded number takes.
import { type PluralCategory, pluralCategory } from '../locale-data/plurals.ts';
import type { NumberFormatSlots } from './16.4-instances.ts';
import { compactPattern } from './compact-patterns.ts';
import type { IntlMathematicalValue } from './decimal.ts';
import {
  NUMBER,
  type NumberPattern,
  type PatternVariant,
  type SignPattern,
} from './number-patterns.ts';
import type { NumberPart } from './parts.ts';

/** A number as it will be shown. */
export interface ScaledNumber {
  /** After scaling and rounding. */
  readonly x: IntlMathematicalValue;
  readonly formattedString: string;
  readonly exponent: number;
}

const NUMBER_ALONE = [NUMBER];

/**
 * Picks the pattern for a rounded number.
 * @spec 16.5.11 https://tc39.es/ecma402/#sec-getnumberformatpattern
 */
export function GetNumberFormatPattern(
  slots: NumberFormatSlots,
  scaled: ScaledNumber,
  variant: PatternVariant,
): NumberPattern {
  // 1-8.b. Tables: the patterns are stored by style, unit and currency, and the constructor has picked its own.
  const { patterns } = slots;
  const { x } = scaled;
  let category: 'negative-non-zero' | 'negative-zero' | 'positive-zero' | 'positive-non-zero';
  // 9-9.a. The number is -Infinity: count it as negative.
  if (x === 'negative-infinity') category = 'negative-non-zero';
  // 10-10.a. The number is -0, or rounded to it: count it as a negative zero.
  else if (x === 'negative-zero') category = 'negative-zero';
  // 11-11.a. The number is NaN: count it as a positive zero.
  else if (x === 'not-a-number') category = 'positive-zero';
  // 12-12.a. The number is Infinity: count it as positive.
  else if (x === 'positive-infinity') category = 'positive-non-zero';
  // 13.b-13.b.i. The number is below zero: count it as negative.
  else if (x.coefficient < 0n) category = 'negative-non-zero';
  // 13.c-13.c.i. The number is above zero: count it as positive.
  else if (x.coefficient > 0n) category = 'positive-non-zero';
  // 13.d.i. Count the number as a positive zero.
  else category = 'positive-zero';
  const isNegative = category === 'negative-non-zero' || category === 'negative-zero';
  // 14. Take the signDisplay option.
  const { signDisplay } = slots;
  let sign: SignPattern;
  // 15-15.a. Signs are never shown: use the pattern without one.
  if (signDisplay === 'never') {
    sign = 'zeroPattern';
    // 16. Signs are shown on negative numbers, -0 among them.
  } else if (signDisplay === 'auto') {
    // 16.a-16.a.i. The number is not negative: use the pattern without a sign.
    if (!isNegative) sign = 'zeroPattern';
    // 16.b.i. Use the pattern with a minus.
    else sign = 'negativePattern';
    // 17. Signs are always shown, even in "+NaN".
  } else if (signDisplay === 'always') {
    // 17.a-17.a.i. The number is not negative: use the pattern with a plus.
    if (!isNegative) sign = 'positivePattern';
    // 17.b.i. Use the pattern with a minus.
    else sign = 'negativePattern';
    // 18. Signs are shown on all but zeros.
  } else if (signDisplay === 'exceptZero') {
    // 18.a-18.a.i. The number rounds to zero: use the pattern without a sign.
    if (category === 'positive-zero' || category === 'negative-zero') sign = 'zeroPattern';
    // 18.b-18.b.i. The number is positive: use the pattern with a plus.
    else if (category === 'positive-non-zero') sign = 'positivePattern';
    // 18.c.i. Use the pattern with a minus.
    else sign = 'negativePattern';
  } else {
    // 19.b-19.b.i. The number is negative, and not -0: use the pattern with a minus.
    if (category === 'negative-non-zero') sign = 'negativePattern';
    // 19.c.i. Use the pattern without a sign.
    else sign = 'zeroPattern';
  }
  // 20. Return the pattern, which in CLDR also varies with the plural and the compact word.
  return patterns.patternFor({
    sign,
    variant,
    isFinite: isFiniteValue(x),
    category: patterns.measure === undefined ? 'other' : categoryOf(slots, scaled),
    compactPattern:
      slots.notation === 'compact' ? compactPatternFor(slots, scaled, isNegative) : undefined,
  });
}

function isFiniteValue(x: IntlMathematicalValue): boolean {
  return typeof x !== 'string' || x === 'negative-zero';
}

export function categoryOf(
  slots: NumberFormatSlots,
  { x, formattedString, exponent }: ScaledNumber,
): PluralCategory {
  if (!isFiniteValue(x)) return 'other';
  return pluralCategory(slots.dataLocale, 'cardinal', formattedString, exponent);
}

/** A compact word agrees with the digits before it: "2 million" with 2. */
function compactPatternFor(
  slots: NumberFormatSlots,
  { formattedString, exponent }: ScaledNumber,
  isNegative: boolean,
): string | undefined {
  if (exponent === 0) return undefined;
  const value = Number(formattedString);
  const magnitude =
    String(Math.floor(Math.min(value, Number.MAX_SAFE_INTEGER))).length - 1 + exponent;
  const category = pluralCategory(slots.dataLocale, 'cardinal', formattedString);
  const exactValue = !isNegative && (value === 0 || value === 1) ? String(value) : undefined;
  return compactPattern(slots.patterns.compact, magnitude, category, exactValue);
}

/**
 * Picks what stands in the place of a pattern's number.
 * @spec 16.5.12 https://tc39.es/ecma402/#sec-getnotationsubpattern
 */
export function GetNotationSubPattern(
  slots: NumberFormatSlots,
  exponent: number,
  pattern: NumberPattern,
): readonly NumberPart[] {
  // 1-2. Take the locale's patterns for this numbering system.
  const { patterns } = slots;
  // 4. Take the notation.
  const { notation } = slots;
  // 5-5.a. The notation is scientific or engineering: use the pattern with an exponent, even of 0.
  if (notation === 'scientific' || notation === 'engineering') return patterns.scientificSubPattern;
  // 6. Compact notation has taken out a power of ten.
  if (exponent !== 0) {
    // 6.b-6.c. Take the compact pattern, which CLDR gives in one piece with the pattern around it.
    const { compactSubPattern } = pattern;
    // 6.d. Return the compact pattern.
    return compactSubPattern;
  }
  // 7.a. Use the number alone: the notation is standard, or the number too small to shorten.
  return NUMBER_ALONE;
}
