// From a number to its parts in a locale.
import {
  ArrayCreate,
  chargeBytes,
  chargeSteps,
  CreateDataPropertyOrThrow,
  intrinsic,
  type JSObject,
  OrdinaryObjectCreate,
  Size,
} from '../../abstract-ops/index.ts';
import { transliterateDigits } from '../locale-data/numbering-systems.ts';
import type { PluralCategory } from '../locale-data/plurals.ts';
import type { NumberFormat, NumberFormatSlots } from './16.4-instances.ts';
import { ComputeExponent } from './16.5-exponents.ts';
import {
  categoryOf,
  GetNotationSubPattern,
  GetNumberFormatPattern,
  type ScaledNumber,
} from './16.5-pattern-selection.ts';
import { FormatNumericToString } from './16.5-rounding.ts';
import { type IntlMathematicalValue, timesPowerOfTen } from './decimal.ts';
import type { NumberPattern, PatternVariant } from './number-patterns.ts';
import { mergeLiterals, type NumberPart } from './parts.ts';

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
  const scaled = scaleAndRound(slots, x);
  // 6. Pick the pattern, whose sign and plural follow the rounded number.
  const pattern = GetNumberFormatPattern(slots, scaled, variant);
  // 7. Start with no parts.
  const result: NumberPart[] = [];
  // 8. Take the pattern's pieces, which come with the locale's text for each placeholder.
  const patternParts = pattern.parts;
  // 9. Go through the pieces.
  for (const patternPart of patternParts) {
    // 9.a. See what the piece stands for.
    const { type, value } = patternPart;
    // 9.b-9.b.i. It is the pattern's own text: copy it.
    if (type === 'literal') {
      result.push(patternPart);
      // 9.c. It is the number itself.
    } else if (type === 'number') {
      // 9.c.i-9.c.ii. Add the digits, with any exponent or compact word.
      PartitionNotationSubPattern(slots, scaled, pattern, result);
      // 9.d. It is the plus sign.
    } else if (type === 'plusSign') {
      // 9.d.i-9.d.ii. Add the locale's plus sign.
      result.push(patternPart);
      // 9.e. It is the minus sign.
    } else if (type === 'minusSign') {
      // 9.e.i-9.e.ii. Add the locale's minus sign.
      result.push(patternPart);
      // 9.f. It is the percent sign.
    } else if (type === 'percentSign') {
      // 9.f.i-9.f.ii. Add the locale's percent sign.
      result.push(patternPart);
      // 9.g. It is a unit's name, before the number.
    } else if (type === 'unitPrefix') {
      // 9.g.i-9.g.iv. Add the name, in the width and plural form that came with the pattern.
      result.push({ type: 'unit', value });
      // 9.h. It is a unit's name, after the number.
    } else if (type === 'unitSuffix') {
      // 9.h.i-9.h.iv. Add the name, in the width and plural form that came with the pattern.
      result.push({ type: 'unit', value });
      // 9.i. It is the currency's code.
    } else if (type === 'currencyCode') {
      // 9.i.i-9.i.ii. Add the three-letter code.
      result.push({ type: 'currency', value });
      // 9.j. It is the currency, before the number.
    } else if (type === 'currencyPrefix') {
      // 9.j.i-9.j.iv. Add the symbol or name that came with the pattern.
      result.push({ type: 'currency', value });
      // 9.k. It is the currency, after the number.
    } else if (type === 'currencySuffix') {
      // 9.k.i-9.k.iv. Add the symbol or name that came with the pattern.
      result.push({ type: 'currency', value });
    } else {
      // 9.l.i-9.l.ii. Add a placeholder of our own, such as the sign for "about", under its own type.
      result.push(patternPart);
    }
  }
  // 10. Return the parts.
  return result;
}

/**
 * Scales and rounds a number. It stands alone because a range needs the same for its plural.
 * @spec 16.5.4 https://tc39.es/ecma402/#sec-partitionnumberpattern
 * @continues
 */
function scaleAndRound(slots: NumberFormatSlots, x: IntlMathematicalValue): ScaledNumber {
  const { nan, infinity } = slots.patterns.formats;
  // 1. Assume that no power of ten is taken out.
  let exponent = 0;
  let formattedString: string;
  // 2-2.a. The number is NaN: use the locale's text for that.
  if (x === 'not-a-number') formattedString = nan;
  // 3-3.a. The number is Infinity: use the locale's symbol.
  else if (x === 'positive-infinity') formattedString = infinity;
  // 4-4.a. The number is -Infinity: use the locale's symbol, and leave the sign to the pattern.
  else if (x === 'negative-infinity') formattedString = infinity;
  else {
    // 5.a. The number is not -0.
    if (x !== 'negative-zero') {
      // 5.a.ii. The style is "percent": multiply by 100.
      if (slots.style === 'percent') x = timesPowerOfTen(x, 2);
      // 5.a.iii. Find the power of ten that the notation takes out.
      exponent = ComputeExponent(slots, x);
      // 5.a.iv. Divide by that power.
      x = timesPowerOfTen(x, -exponent);
    }
    // 5.b. Round the number and spell it in ASCII digits.
    const formatNumberResult = FormatNumericToString(slots, x);
    // 5.c. Take the digits.
    formattedString = formatNumberResult.formattedString;
    // 5.d. Go on with the rounded number.
    x = formatNumberResult.roundedNumber;
    // A BigInt can have any number of digits, and every few of them make two parts.
    chargeSteps(formattedString.length);
    chargeBytes(Size.String * formattedString.length);
  }
  return { x, formattedString, exponent };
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
): NumberPart[] {
  // 1. Go on with the caller's list of parts, which is filled in place.
  const { patterns, numberingSystem } = slots;
  // 2-2.a. The number is NaN: add its text as one part.
  if (x === 'not-a-number') {
    result.push({ type: 'nan', value: formattedString });
    // 3-3.a. The number is infinite: add its symbol as one part.
  } else if (x === 'positive-infinity' || x === 'negative-infinity') {
    result.push({ type: 'infinity', value: formattedString });
  } else {
    // 4.a-4.b. Take the pieces of the notation's pattern.
    const patternParts = GetNotationSubPattern(slots, exponent, pattern);
    // 4.c. Go through the pieces.
    for (const part of patternParts) {
      // 4.c.i. See what the piece stands for.
      const { type } = part;
      // 4.c.ii-4.c.ii.1. It is plain text, such as the space before "million": copy it.
      if (type === 'literal') {
        result.push(part);
        // 4.c.iii. It is the digits.
      } else if (type === 'number') {
        appendDigits(slots, formattedString, result);
        // 4.c.iv. It is a short compact word, such as "K".
      } else if (type === 'compactSymbol') {
        // 4.c.iv.1-4.c.iv.2. Add the word that came with the pattern.
        result.push({ type: 'compact', value: part.value });
        // 4.c.v. It is a long compact word, such as "thousand".
      } else if (type === 'compactName') {
        // 4.c.v.1-4.c.v.2. Add the word, in the plural form that came with the pattern.
        result.push({ type: 'compact', value: part.value });
        // 4.c.vi. It is what stands before an exponent.
      } else if (type === 'scientificSeparator') {
        // 4.c.vi.1-4.c.vi.2. Add the separator, which is "E" in most locales.
        result.push({ type: 'exponentSeparator', value: part.value });
        // 4.c.vii. It is the exponent.
      } else if (type === 'scientificExponent') {
        // 4.c.vii.1. The exponent is negative. The signDisplay option does not reach it.
        if (exponent < 0) {
          // 4.c.vii.1.a-4.c.vii.1.b. Add a minus sign, with any direction marks that it has.
          result.push(...patterns.exponentMinusSign);
          // 4.c.vii.1.c. Drop the exponent's sign.
          exponent = -exponent;
        }
        // 4.c.vii.2. Spell the exponent. The spec leaves its digits ASCII, but like ICU we match the rest.
        const value = transliterateDigits(String(exponent), numberingSystem);
        // 4.c.vii.3. Add the exponent as a part.
        result.push({ type: 'exponentInteger', value });
      } else {
        // 4.c.viii.1-4.c.viii.2. Add any other piece, such as the sign that Swahili puts after the word.
        result.push(fillPlaceholder(part));
      }
    }
  }
  // 5. Return the parts.
  return result;
}

/**
 * Appends a number's digits, with their separators.
 * @spec 16.5.5 https://tc39.es/ecma402/#sec-partitionnotationsubpattern
 * @continues
 */
function appendDigits(
  slots: NumberFormatSlots,
  formattedString: string,
  result: NumberPart[],
): void {
  const { patterns, numberingSystem } = slots;
  // 4.c.iii.1-4.c.iii.2.a. Host: digits are swapped for the numbering system's as strings, once each part is cut out.
  const digits = (ascii: string): string => transliterateDigits(ascii, numberingSystem);
  // 4.c.iii.3. Look for the decimal point.
  const decimalSepIndex = formattedString.indexOf('.');
  let intDigits: string;
  let fractionDigits: string | undefined;
  // 4.c.iii.4. The number has a decimal point.
  if (decimalSepIndex > 0) {
    // 4.c.iii.4.a. The integer is what comes before the point.
    intDigits = formattedString.slice(0, decimalSepIndex);
    // 4.c.iii.4.b. The fraction is what comes after the point.
    fractionDigits = formattedString.slice(decimalSepIndex + 1);
  } else {
    // 4.c.iii.5.a. All the digits are the integer.
    intDigits = formattedString;
    // 4.c.iii.5.b. There is no fraction.
    fractionDigits = undefined;
  }
  // 4.c.iii.6-4.c.iii.6.a. Grouping is off: add the integer as one part.
  if (slots.useGrouping === false) {
    result.push({ type: 'integer', value: digits(intDigits) });
  } else {
    // 4.c.iii.7.a. Take the locale's group separator.
    const groupSepSymbol = patterns.groupSeparator;
    // 4.c.iii.7.b. Work out where each group of digits ends.
    const ends = groupEnds(slots, intDigits.length);
    let start = 0;
    // 4.c.iii.7.d. Go through the groups, from the left.
    for (const end of ends) {
      // 4.c.iii.7.d.i. Take the group's digits.
      const intGroup = intDigits.slice(start, end);
      start = end;
      // 4.c.iii.7.d.ii. Add the group as a part.
      result.push({ type: 'integer', value: digits(intGroup) });
      // 4.c.iii.7.d.iii-4.c.iii.7.d.iii.i. Another group follows: add the separator.
      if (end < intDigits.length) result.push({ type: 'group', value: groupSepSymbol });
    }
  }
  // 4.c.iii.8. The number has a fraction.
  if (fractionDigits !== undefined) {
    // 4.c.iii.8.a-4.c.iii.8.b. Add the locale's decimal separator.
    result.push({ type: 'decimal', value: patterns.decimalSeparator });
    // 4.c.iii.8.c. Add the fraction, which is never grouped.
    result.push({ type: 'fraction', value: digits(fractionDigits) });
  }
}

const GROUPS_OF_THREE = { primary: 3, secondary: 3 };

/** Where each group of an integer's digits ends, from the left. */
function groupEnds({ useGrouping, patterns }: NumberFormatSlots, length: number): number[] {
  const sizes = patterns.groupSizes ?? (useGrouping === 'always' ? GROUPS_OF_THREE : undefined);
  if (sizes === undefined) return [length];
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
  // 1. Write the number as parts.
  const parts = PartitionNumberPattern(numberFormat, x);
  // 2. Start with an empty String.
  let result = '';
  // 3. Go through the parts.
  for (const part of parts) {
    // 3.a. Append the part's text.
    result += part.value;
  }
  // 4. Return the whole text.
  return result;
}

/**
 * Formats a number as an Array of `{ type, value }`.
 * @spec 16.5.7 https://tc39.es/ecma402/#sec-formatnumbertoparts
 */
export function FormatNumericToParts(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
): JSObject {
  // 1. Write the number as parts, making one literal of a space and a direction mark.
  const parts = mergeLiterals(PartitionNumberPattern(numberFormat, x), (first, second) => ({
    type: 'literal',
    value: first.value + second.value,
  }));
  // 2. Create an empty array.
  const result = ArrayCreate(0);
  // 3. Start at index 0.
  let n = 0;
  // 4. Go through the parts.
  for (const part of parts) {
    // 4.a. Create a plain object for the part.
    const partObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    // 4.b. Give it the part's type.
    CreateDataPropertyOrThrow(partObj, 'type', part.type);
    // 4.c. Give it the part's text.
    CreateDataPropertyOrThrow(partObj, 'value', part.value);
    // 4.d. Put the object in the array. No setter runs.
    CreateDataPropertyOrThrow(result, String(n), partObj);
    // 4.e. Move to the next index.
    n++;
  }
  // 5. Return the array of parts.
  return result;
}

/** The plural category that a unit takes after a number. */
export function measureCategoryOf(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
): PluralCategory {
  return categoryOf(numberFormat.data, scaleAndRound(numberFormat.data, x));
}
