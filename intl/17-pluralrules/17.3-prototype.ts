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

const RESOLVED_OPTIONS = [
  'locale',
  'type',
  'notation',
  'compactDisplay',
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'pluralCategories',
  'roundingIncrement',
  'roundingMode',
  'roundingPriority',
  'trailingZeroDisplay',
] as const;

/**
 * Reports the settings in force, and the categories that the language has.
 * @spec 17.3.2 https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.resolvedoptions
 */
export function Intl_PluralRules_prototype_resolvedOptions(pr: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.PluralRules.
  RequireInternalSlot(pr, PluralRulesKind);
  const slots = pr.data;
  // 3. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4. Look up the language's categories, which differ for cardinals and ordinals.
  const pluralCategories = pluralCategoriesOf(slots.dataLocale, slots.type);
  // 5. Go through the properties to report.
  for (const row of RESOLVED_OPTIONS) {
    // 5.a. Take the property's name.
    const propertyKey = row;
    let value: Value;
    // 5.b-5.b.i. It is pluralCategories: make an array of the categories.
    if (propertyKey === 'pluralCategories') value = CreateArrayFromList(pluralCategories);
    // 5.c.i. Read the slot that goes with the property.
    else
      value = slots[propertyKey === 'roundingPriority' ? 'computedRoundingPriority' : propertyKey];
    // 5.d. The setting is in use.
    if (value !== undefined) {
      // 5.d.i-5.d.i.2. Host: a count of digits is a Number already.
      // 5.d.ii. Add the setting as a property.
      CreateDataPropertyOrThrow(options, propertyKey, value);
    }
  }
  // 6. Return the options, which are only a copy of the settings.
  return options;
}

/**
 * The category of a number.
 * @spec 17.3.3 https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.select
 */
export function Intl_PluralRules_prototype_select(pr: Value, value: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.PluralRules.
  RequireInternalSlot(pr, PluralRulesKind);
  // 3. Convert the argument to an exact number. Strings and BigInts keep all their digits.
  const n = ToIntlMathematicalValue(value);
  // 4. Return the number's category.
  return ResolvePlural(pr, n).pluralCategory;
}

/**
 * The category of a range of numbers.
 * @spec 17.3.4 https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.selectrange
 */
export function Intl_PluralRules_prototype_selectRange(pr: Value, start: Value, end: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.PluralRules.
  RequireInternalSlot(pr, PluralRulesKind);
  // 3. The start or the end is missing: throw a TypeError.
  if (start === undefined || end === undefined)
    throw typeError('selectRange needs both a start and an end');
  // 4. Convert the start to an exact number.
  const x = ToIntlMathematicalValue(start);
  // 5. Convert the end to an exact number.
  const y = ToIntlMathematicalValue(end);
  // 6. Return the category of the range, which may run downwards.
  return ResolvePluralRange(pr, x, y);
}
