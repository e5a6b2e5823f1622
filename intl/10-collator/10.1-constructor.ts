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
  // 1. It was called without `new`: construct a Collator all the same.
  newTarget ??= activeFunction();
  // 2-3. Create the collator. No program sees it before its slots are filled.
  const slots = { boundCompare: undefined } as CollatorSlots;
  const collator = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.Collator.prototype%',
    CollatorKind,
    slots,
  );
  // 5. Read the locales now, so that `usage` can be read before the other options.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 6. Make an object of the options. A primitive is wrapped, not refused.
  const options = CoerceOptionsToObject(optionsArgument);
  // 7-8. Read and store whether the collator is for sorting or for searching.
  slots.usage = GetOption(options, 'usage', 'string', ['sort', 'search'], 'sort');
  let searchType: 'search' | null;
  // 9-9.a. It is for sorting: use the locale's ordinary collations.
  if (slots.usage === 'sort') searchType = null;
  // 10.a. Use the order for searching, which CLDR has as one more type of collation.
  else searchType = 'search';
  const localeData = collatorLocaleData(searchType);
  // 11-12. Choose the locale, reading the `collation`, `numeric` and `caseFirst` options.
  const localesArray = CreateArrayFromList(requestedLocales);
  const { resolvedLocale } = ResolveOptions(localeData, localesArray, options);
  const { co, kf, kn } = resolvedLocale.values;
  // 13. Store the locale, with the keywords that took effect.
  slots.locale = resolvedLocale.locale;
  let collation = co;
  // 14. No collation was chosen: call it "default", even if it has a name, as pinyin has.
  collation ??= 'default';
  // 15. Store the collation.
  slots.collation = collation;
  // 16. Store whether digits compare as numbers, so that "9" comes before "10".
  slots.numeric = kn === 'true';
  // 17. Store which case sorts first.
  slots.caseFirst = kf as CaseFirst;
  // 18. Get the root order, as the locale tailors it.
  const table = collationTable(resolvedLocale.dataLocale, searchType ?? co);
  // 19. Tables: the default sensitivity is "variant" in every locale, for searching as for sorting.
  // 20. Read and store which differences between letters count.
  slots.sensitivity = GetOption(options, 'sensitivity', 'string', SENSITIVITIES, 'variant');
  // 21. See if the locale ignores punctuation by default, as Thai does.
  const byDefault = table.settings.ignorePunctuation ?? false;
  // 22. Read and store whether to ignore punctuation, which includes spaces but not symbols.
  slots.ignorePunctuation = GetOption(
    options,
    'ignorePunctuation',
    'boolean',
    undefined,
    byDefault,
  );
  slots.order = orderFor(slots, table);
  // 23. Return the collator.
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
