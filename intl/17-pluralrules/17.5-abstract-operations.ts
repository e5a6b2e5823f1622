import { rangeError } from '../../abstract-ops/index.ts';
import {
  ComputeExponent,
  FormatNumericToString,
  type IntlMathematicalValue,
} from '../16-numberformat/index.ts';
import {
  categoryOfOperands,
  type PluralCategory,
  pluralOperands,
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
  // The string has every digit, so the notation's exponent must not move the point again.
  const operands = pluralOperands(decimalString, 0);
  if (slots.notation !== 'standard') {
    const coefficient = BigInt(decimalString.replace('.', ''));
    operands.c = ComputeExponent(slots, { coefficient, exponent: -operands.v });
  }
  return categoryOfOperands(slots.dataLocale, slots.type, operands);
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
  const pluralCategory = PluralRuleSelect(pluralRules.data, formattedString);
  // 11. Ranges need the digits too.
  return { pluralCategory, formattedString };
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
