// From a number to its parts in a locale.
import {
  chargeBytes,
  chargeSteps,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  currentRealm,
  type JSObject,
  OrdinaryObjectCreate,
  Size,
} from '../../abstract-ops/index.ts';
import { transliterateDigits } from '../locale-data/numbering-systems.ts';
import { type PluralCategory, pluralCategory } from '../locale-data/plurals.ts';
import type { NumberFormat, NumberFormatSlots } from './16.4-instances.ts';
import { ComputeExponent } from './16.5-exponents.ts';
import { FormatNumericToString } from './16.5-rounding.ts';
import { compactPattern } from './compact-patterns.ts';
import { type IntlMathematicalValue, timesPowerOfTen } from './decimal.ts';
import {
  NUMBER,
  type NumberPattern,
  type PatternVariant,
  type SignPattern,
} from './number-patterns.ts';
import { mergeLiterals, type NumberPart, textOf } from './parts.ts';

/** A number as it will be shown. */
interface ScaledNumber {
  /** After scaling and rounding. */
  readonly x: IntlMathematicalValue;
  readonly formattedString: string;
  readonly exponent: number;
}

const NUMBER_ALONE = [NUMBER];

/**
 * Formats a number as a list of typed parts.
 * @spec 16.5.4 https://tc39.es/ecma402/#sec-partitionnumberpattern
 */
export function PartitionNumberPattern(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
  variant: PatternVariant = 'plain',
): NumberPart[] {
  const slots = numberFormat.data;
  // 1-5. A function of its own, because a range needs the same for its plural.
  const scaled = scaleAndRound(slots, x);
  // 6. The rounded number decides the sign and the plural.
  const pattern = GetNumberFormatPattern(slots, scaled, variant);
  // 7-8. Our patterns come partitioned, with the text of each placeholder.
  const result: NumberPart[] = [];
  // 9. In the order of the text.
  for (const part of pattern.parts) {
    // 9.a. A placeholder's name, or "literal".
    if (part.type === 'number') {
      // 9.b-9.c. The one placeholder that differs from number to number.
      PartitionNotationSubPattern(slots, scaled, pattern, result);
    } else {
      // 9.d-9.l. Literals, signs, units and currencies.
      result.push(fillPlaceholder(part));
    }
  }
  // 10. Never empty.
  return result;
}

function scaleAndRound(slots: NumberFormatSlots, x: IntlMathematicalValue): ScaledNumber {
  const { nan, infinity } = slots.patterns.formats;
  if (x === 'not-a-number') return { x, formattedString: nan, exponent: 0 };
  if (x === 'positive-infinity' || x === 'negative-infinity') {
    return { x, formattedString: infinity, exponent: 0 };
  }
  let exponent = 0;
  if (x !== 'negative-zero') {
    if (slots.style === 'percent') x = timesPowerOfTen(x, 2);
    exponent = ComputeExponent(slots, x);
    x = timesPowerOfTen(x, -exponent);
  }
  const { roundedNumber, formattedString } = FormatNumericToString(slots, x);
  // A BigInt can have any number of digits, and every few of them make two parts.
  chargeSteps(formattedString.length);
  chargeBytes(Size.String * formattedString.length);
  return { x: roundedNumber, formattedString, exponent };
}

/** The types of part that have several placeholders. Others go by their placeholder's name. */
const PART_TYPES = new Map([
  ['unitPrefix', 'unit'],
  ['unitSuffix', 'unit'],
  ['currencyCode', 'currency'],
  ['currencyPrefix', 'currency'],
  ['currencySuffix', 'currency'],
]);

export function fillPlaceholder(part: NumberPart): NumberPart {
  const type = PART_TYPES.get(part.type);
  return type === undefined ? part : { type, value: part.value };
}

/**
 * Appends the parts of the number itself, with its exponent or its compact word.
 * @spec 16.5.5 https://tc39.es/ecma402/#sec-partitionnotationsubpattern
 */
function PartitionNotationSubPattern(
  slots: NumberFormatSlots,
  { x, formattedString, exponent }: ScaledNumber,
  pattern: NumberPattern,
  result: NumberPart[],
): void {
  // 1. The caller's list is filled in place.
  const { patterns, numberingSystem } = slots;
  if (!isFiniteValue(x)) {
    // 2-3. No notation applies.
    result.push({ type: x === 'not-a-number' ? 'nan' : 'infinity', value: formattedString });
    return;
  }
  // 4.a-4.b. Partitioned already.
  const patternParts = GetNotationSubPattern(slots, exponent, pattern);
  // 4.c. In the order of the text.
  for (const part of patternParts) {
    // 4.c.i. A placeholder's name, or "literal".
    switch (part.type) {
      case 'literal':
        // 4.c.ii-4.c.ii.1. Such as the space before "million".
        result.push(part);
        break;
      // 4.c.iii. The digits.
      case 'number': {
        // 4.c.iii.1-4.c.iii.5. Split while the digits are ASCII; each piece is transliterated below.
        const point = formattedString.indexOf('.');
        const intDigits = point === -1 ? formattedString : formattedString.slice(0, point);
        // 4.c.iii.6-4.c.iii.7. Without grouping there is one group.
        let start = 0;
        for (const end of groupEnds(slots, intDigits.length)) {
          if (start > 0) result.push({ type: 'group', value: patterns.groupSeparator });
          result.push({
            type: 'integer',
            value: transliterateDigits(intDigits.slice(start, end), numberingSystem),
          });
          start = end;
        }
        // 4.c.iii.8-4.c.iii.8.c. A fraction is never grouped.
        if (point !== -1) {
          const fractionDigits = transliterateDigits(
            formattedString.slice(point + 1),
            numberingSystem,
          );
          result.push(
            { type: 'decimal', value: patterns.decimalSeparator },
            { type: 'fraction', value: fractionDigits },
          );
        }
        break;
      }
      case 'compactSymbol':
      case 'compactName':
        // 4.c.iv-4.c.v. In the plural form that came with the pattern.
        result.push({ type: 'compact', value: part.value });
        break;
      case 'scientificSeparator':
        // 4.c.vi-4.c.vi.2. "E" in most locales.
        result.push({ type: 'exponentSeparator', value: part.value });
        break;
      // 4.c.vii. The signDisplay option does not reach the exponent.
      case 'scientificExponent':
        // 4.c.vii.1-4.c.vii.1.c. With any direction marks that the sign has.
        if (exponent < 0) result.push(...patterns.exponentMinusSign);
        // 4.c.vii.2-4.c.vii.3. The spec leaves these digits ASCII. Like ICU, we match the rest.
        result.push({
          type: 'exponentInteger',
          value: transliterateDigits(String(Math.abs(exponent)), numberingSystem),
        });
        break;
      default:
        // 4.c.viii.1-4.c.viii.2. Swahili puts the sign between the word and the digits.
        result.push(fillPlaceholder(part));
    }
  }
  // 5. The list is the caller's.
}

const GROUPS_OF_THREE = { primary: 3, secondary: 3 };

/** Where each group of an integer's digits ends, from the left. */
function groupEnds({ useGrouping, patterns }: NumberFormatSlots, length: number): number[] {
  const sizes = patterns.groupSizes ?? (useGrouping === 'always' ? GROUPS_OF_THREE : undefined);
  if (useGrouping === false || sizes === undefined) return [length];
  let minimum = patterns.minimumGroupingDigits;
  if (useGrouping === 'always') minimum = 1;
  else if (useGrouping === 'min2') minimum = Math.max(minimum, 2);
  if (length - sizes.primary < minimum) return [length];
  const ends = [length];
  for (let end = length - sizes.primary; end > 0; end -= sizes.secondary) ends.push(end);
  return ends.reverse();
}

/**
 * Formats a number as a string.
 * @spec 16.5.6 https://tc39.es/ecma402/#sec-formatnumber
 */
export function FormatNumeric(numberFormat: NumberFormat, x: IntlMathematicalValue): string {
  // 1-4. The parts, without their types.
  return textOf(PartitionNumberPattern(numberFormat, x));
}

/**
 * Formats a number as an Array of `{ type, value }`.
 * @spec 16.5.7 https://tc39.es/ecma402/#sec-formatnumbertoparts
 */
export function FormatNumericToParts(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
): JSObject {
  // 1. A space and a sign's direction mark make one literal.
  const parts = mergeLiterals(PartitionNumberPattern(numberFormat, x), (first, second) => ({
    type: 'literal',
    value: first.value + second.value,
  }));
  // 2-5. No setter can observe this.
  return CreateArrayFromList(parts.map(createPartObject));
}

export function createPartObject(part: NumberPart): JSObject {
  const partObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CreateDataPropertyOrThrow(partObj, 'type', part.type);
  CreateDataPropertyOrThrow(partObj, 'value', part.value);
  return partObj;
}

/**
 * Picks the pattern for a rounded number.
 * @spec 16.5.11 https://tc39.es/ecma402/#sec-getnumberformatpattern
 */
function GetNumberFormatPattern(
  slots: NumberFormatSlots,
  scaled: ScaledNumber,
  variant: PatternVariant,
): NumberPattern {
  // 1-8. The constructor has narrowed the patterns to the style, and the unit or currency.
  const { patterns } = slots;
  // 9-13. The four categories, as two facts. NaN counts as a positive zero.
  const { x } = scaled;
  const isNegative =
    typeof x === 'string' ? x === 'negative-infinity' || x === 'negative-zero' : x.coefficient < 0n;
  const isZero =
    typeof x === 'string' ? x === 'not-a-number' || x === 'negative-zero' : x.coefficient === 0n;
  let sign: SignPattern;
  // 14. The "zero" pattern is the one without a sign.
  switch (slots.signDisplay) {
    case 'never':
      // 15-15.a. Nor an accountant's brackets.
      sign = 'zeroPattern';
      break;
    case 'auto':
      // 16-16. This shows "-0".
      sign = isNegative ? 'negativePattern' : 'zeroPattern';
      break;
    case 'always':
      // 17-17. Even "+NaN".
      sign = isNegative ? 'negativePattern' : 'positivePattern';
      break;
    case 'exceptZero':
      // 18-18. Whatever rounds to zero is a zero.
      if (isZero) sign = 'zeroPattern';
      else sign = isNegative ? 'negativePattern' : 'positivePattern';
      break;
    case 'negative':
      // 19-19. Like "auto", without "-0".
      sign = isNegative && !isZero ? 'negativePattern' : 'zeroPattern';
  }
  // 20. CLDR's patterns also vary with the plural, and move the currency in compact notation.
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

function categoryOf(
  slots: NumberFormatSlots,
  { x, formattedString, exponent }: ScaledNumber,
): PluralCategory {
  if (!isFiniteValue(x)) return 'other';
  return pluralCategory(slots.dataLocale, 'cardinal', formattedString, exponent);
}

/** The plural category that a unit takes after a number. */
export function measureCategoryOf(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
): PluralCategory {
  return categoryOf(numberFormat.data, scaleAndRound(numberFormat.data, x));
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
function GetNotationSubPattern(
  slots: NumberFormatSlots,
  exponent: number,
  pattern: NumberPattern,
): readonly NumberPart[] {
  // 1-4. The locale's, for this numbering system.
  const { notation, patterns } = slots;
  // 5-5.a. Even when the exponent is 0.
  if (notation === 'scientific' || notation === 'engineering') return patterns.scientificSubPattern;
  // 6-6.d. CLDR gives it in one piece with the pattern around it.
  if (exponent !== 0) return pattern.compactSubPattern;
  // 7-7.a. Standard notation, or too small to shorten.
  return NUMBER_ALONE;
}
