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
  // 1-3.b. No digits to go by. The text is only ever compared, so any distinct one will do.
  if (n === 'not-a-number' || n === 'positive-infinity' || n === 'negative-infinity') {
    return { pluralCategory: 'other', formattedString: n };
  }
  // 4-5. ASCII digits, without a sign.
  const { formattedString } = FormatNumericToString(pluralRules.data, n);
  // 6-10. Trailing zeros count.
  const category = PluralRuleSelect(pluralRules.data, formattedString);
  // 11. Ranges need the digits too.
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
  // 1. Infinite ends are allowed.
  if (x === 'not-a-number' || y === 'not-a-number')
    throw rangeError('A range cannot start or end with NaN');
  // 2-3. Each end by itself.
  const xResult = ResolvePlural(pluralRules, x);
  const yResult = ResolvePlural(pluralRules, y);
  // 4-4.a. Ends that look alike are shown as one number.
  if (xResult.formattedString === yResult.formattedString) return xResult.pluralCategory;
  // 5-9. From here on only the categories matter.
  return PluralRuleSelectRange(pluralRules.data, xResult.pluralCategory, yResult.pluralCategory);
}
