import {
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  intrinsic,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { ToIntlMathematicalValue } from '../16-numberformat/index.ts';
import { pluralCategoriesOf } from '../locale-data/plurals.ts';
import { PluralRulesKind } from './17.4-instances.ts';
import { ResolvePlural, ResolvePluralRange } from './17.5-abstract-operations.ts';

/**
 * Reports the settings in force, and the categories that the language has.
 * @spec 17.3.2 https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.resolvedoptions
 */
export function Intl_PluralRules_prototype_resolvedOptions(pr: Value): Value {
  // 1-2. Plural rules only.
  RequireInternalSlot(pr, PluralRulesKind);
  const slots = pr.data;
  // 3. A new object each time.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4. Cardinals and ordinals have different ones.
  const pluralCategories = pluralCategoriesOf(slots.dataLocale, slots.type);
  // 5-5.c.i. The rows of the table.
  const rows = {
    locale: slots.locale,
    type: slots.type,
    notation: slots.notation,
    compactDisplay: slots.compactDisplay,
    minimumIntegerDigits: slots.minimumIntegerDigits,
    minimumFractionDigits: slots.minimumFractionDigits,
    maximumFractionDigits: slots.maximumFractionDigits,
    minimumSignificantDigits: slots.minimumSignificantDigits,
    maximumSignificantDigits: slots.maximumSignificantDigits,
    pluralCategories: CreateArrayFromList(pluralCategories),
    roundingIncrement: slots.roundingIncrement,
    roundingMode: slots.roundingMode,
    roundingPriority: slots.computedRoundingPriority,
    trailingZeroDisplay: slots.trailingZeroDisplay,
  };
  for (const [propertyKey, value] of Object.entries(rows)) {
    // 5.d-5.d.ii. Settings that are not in use are left out.
    if (value !== undefined) CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 6. In the table's order.
  return options;
}

/**
 * The category of a number.
 * @spec 17.3.3 https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.select
 */
export function Intl_PluralRules_prototype_select(pr: Value, value: Value): Value {
  // 1-2. Plural rules only.
  RequireInternalSlot(pr, PluralRulesKind);
  // 3. Strings and BigInts keep all their digits.
  const n = ToIntlMathematicalValue(value);
  // 4. The digits themselves are not wanted.
  return ResolvePlural(pr, n).pluralCategory;
}

/**
 * The category of a range of numbers.
 * @spec 17.3.4 https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.selectrange
 */
export function Intl_PluralRules_prototype_selectRange(pr: Value, start: Value, end: Value): Value {
  // 1-2. Plural rules only.
  RequireInternalSlot(pr, PluralRulesKind);
  // 3. Checked before either is converted.
  if (start === undefined || end === undefined)
    throw typeError('selectRange needs both a start and an end');
  // 4-5. Exact values.
  const x = ToIntlMathematicalValue(start);
  const y = ToIntlMathematicalValue(end);
  // 6. The range may run downwards.
  return ResolvePluralRange(pr, x, y);
}
