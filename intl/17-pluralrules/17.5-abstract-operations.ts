import { rangeError } from '../../abstract-ops/index.ts';
import {
  ComputeExponent,
  FormatNumericToString,
  type IntlMathematicalValue,
  timesPowerOfTen,
} from '../16-numberformat/index.ts';
import {
  type PluralCategory,
  pluralCategory,
  pluralRangeCategory,
} from '../locale-data/plurals.ts';
import type { PluralRules, PluralRulesSlots } from './17.4-instances.ts';

interface ResolvedPlural {
  pluralCategory: PluralCategory;
  formattedString: string;
}

/**
 * Applies the language's rules to a number's digits.
 * The locale and the options come as the slots that hold them.
 * @spec 17.5.1 https://tc39.es/ecma402/#sec-pluralruleselect
 */
function PluralRuleSelect(slots: PluralRulesSlots, decimalString: string): PluralCategory {
  const { dataLocale, type, notation } = slots;
  if (notation === 'standard') return pluralCategory(dataLocale, type, decimalString);
  // Scaled and rounded as NumberFormat would, so that 1001 has the category of "1K".
  const [integer, fraction = ''] = decimalString.split('.');
  const x = { coefficient: BigInt(integer + fraction), exponent: -fraction.length };
  const exponent = ComputeExponent(slots, x);
  const { formattedString } = FormatNumericToString(slots, timesPowerOfTen(x, -exponent));
  return pluralCategory(dataLocale, type, formattedString, exponent);
}

/**
 * Rounds a number as it would be shown, and finds the category of that.
 * @spec 17.5.2 https://tc39.es/ecma402/#sec-resolveplural
 */
export function ResolvePlural(pluralRules: PluralRules, n: IntlMathematicalValue): ResolvedPlural {
  // 1. The number is NaN.
  if (n === 'not-a-number') {
    // 1.a. Spell it. The text is only ever compared, so any distinct one will do.
    const formattedString = 'NaN';
    // 1.b. With no digits to go by, the category is "other".
    return { pluralCategory: 'other', formattedString };
  }
  // 2. The number is Infinity.
  if (n === 'positive-infinity') {
    // 2.a. Spell it, for a range to compare its ends by.
    const formattedString = 'Infinity';
    // 2.b. With no digits to go by, the category is "other".
    return { pluralCategory: 'other', formattedString };
  }
  // 3. The number is -Infinity.
  if (n === 'negative-infinity') {
    // 3.a. Spell it, for a range to compare its ends by.
    const formattedString = '-Infinity';
    // 3.b. With no digits to go by, the category is "other".
    return { pluralCategory: 'other', formattedString };
  }
  // 4. Round the number as it would be shown.
  const res = FormatNumericToString(pluralRules.data, n);
  // 5. Take its ASCII digits, without a sign.
  const { formattedString } = res;
  // 6-9. Take the slots that hold the locale, the type and the notation.
  const slots = pluralRules.data;
  // 10. Apply the language's rules to the digits, in which trailing zeros count.
  const category = PluralRuleSelect(slots, formattedString);
  // 11. Return the category, and the digits for a range to compare.
  return { pluralCategory: category, formattedString };
}

/**
 * Combines the categories of a range's ends. CLDR has one table, whatever the type and notation.
 * @spec 17.5.3 https://tc39.es/ecma402/#sec-pluralruleselectrange
 */
function PluralRuleSelectRange(
  slots: PluralRulesSlots,
  xp: PluralCategory,
  yp: PluralCategory,
): PluralCategory {
  return pluralRangeCategory(slots.dataLocale, xp, yp);
}

/**
 * The category of a range, which need not be that of either end.
 * @spec 17.5.4 https://tc39.es/ecma402/#sec-resolvepluralrange
 */
export function ResolvePluralRange(
  pluralRules: PluralRules,
  x: IntlMathematicalValue,
  y: IntlMathematicalValue,
): PluralCategory {
  // 1. An end is NaN: throw a RangeError. Infinite ends are allowed.
  if (x === 'not-a-number' || y === 'not-a-number')
    throw rangeError('A range cannot start or end with NaN');
  // 2. Find the category of the start.
  const xResult = ResolvePlural(pluralRules, x);
  // 3. Find the category of the end.
  const yResult = ResolvePlural(pluralRules, y);
  // 4-4.a. The ends look alike, and are shown as one number: return its category.
  if (xResult.formattedString === yResult.formattedString) return xResult.pluralCategory;
  // 5-8. Take the slots that hold the locale, the type and the notation.
  const slots = pluralRules.data;
  // 9. Combine the two categories by the language's table.
  return PluralRuleSelectRange(slots, xResult.pluralCategory, yResult.pluralCategory);
}
