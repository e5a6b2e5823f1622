import {
  activeFunction,
  type Arguments,
  CreateArrayFromList,
  type JSObject,
  OrdinaryCreateFromConstructor,
} from '../../abstract-ops/index.ts';
import {
  CanonicalizeLocaleList,
  CoerceOptionsToObject,
  GetOption,
  ResolveOptions,
} from '../9-negotiation/index.ts';
import { collationTable } from '../locale-data/collations.ts';
import { type Collation, Strength } from '../unicode/collation/compare.ts';
import type { CaseFirst } from '../unicode/collation/stored-format.ts';
import type { CollationTable } from '../unicode/collation/table.ts';
import { collatorLocaleData } from './10.2-constructor-properties.ts';
import { CollatorKind, type CollatorSlots } from './10.4-instances.ts';

const SENSITIVITIES = ['base', 'accent', 'case', 'variant'] as const;

/**
 * Makes a comparer of strings for a language.
 * @spec 10.1.1 https://tc39.es/ecma402/#sec-intl.collator
 */
export function CollatorConstructor(
  [locales, optionsArgument]: Arguments,
  newTarget: JSObject | undefined,
): JSObject {
  // 1. It works without `new`.
  newTarget ??= activeFunction();
  // 2-3. No program sees the object before its slots are filled.
  const slots = { boundCompare: undefined } as CollatorSlots;
  const collator = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.Collator.prototype%',
    CollatorKind,
    slots,
  );
  // 5. Done here, so that `usage` can be read before the other options.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 6. A primitive is wrapped, not refused.
  const options = CoerceOptionsToObject(optionsArgument);
  // 7-8. An order for searching is only good for telling whether strings match.
  slots.usage = GetOption(options, 'usage', 'string', ['sort', 'search'], 'sort');
  // 9-10. CLDR has it as one more type of collation.
  const searchType = slots.usage === 'search' ? 'search' : null;
  const localeData = collatorLocaleData(searchType);
  // 11-12. Reads `collation`, `numeric` and `caseFirst`.
  const localesArray = CreateArrayFromList(requestedLocales);
  const { resolvedLocale } = ResolveOptions(localeData, localesArray, options);
  const { co, kf, kn } = resolvedLocale.values;
  // 13. With the keywords that took effect.
  slots.locale = resolvedLocale.locale;
  // 14-15. Even where the usual order has a name, as pinyin has.
  slots.collation = co ?? 'default';
  // 16. Whether "9" comes before "10".
  slots.numeric = kn === 'true';
  // 17. Danish has capitals first unless told otherwise.
  slots.caseFirst = kf as CaseFirst;
  // 18. The root order, as the locale tailors it.
  const table = collationTable(resolvedLocale.dataLocale, searchType ?? co);
  // 19-20. No locale has another default for searching.
  slots.sensitivity = GetOption(options, 'sensitivity', 'string', SENSITIVITIES, 'variant');
  // 21. True for Thai.
  const byDefault = table.settings.ignorePunctuation ?? false;
  // 22. Spaces count as punctuation, and symbols do not.
  slots.ignorePunctuation = GetOption(
    options,
    'ignorePunctuation',
    'boolean',
    undefined,
    byDefault,
  );
  slots.order = orderFor(slots, table);
  // 23. Its `compare` function is made on demand.
  return collator;
}

function orderFor(slots: CollatorSlots, table: CollationTable): Collation {
  const { sensitivity, caseFirst, numeric, ignorePunctuation } = slots;
  let strength = Strength.Primary;
  if (sensitivity === 'accent') strength = Strength.Secondary;
  if (sensitivity === 'variant') strength = Strength.Tertiary;
  const caseLevel =
    sensitivity === 'case' || (sensitivity === 'variant' && table.settings.caseLevel === true);
  return { table, strength, caseLevel, caseFirst, numeric, ignorePunctuation };
}
