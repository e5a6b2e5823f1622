import type { JSObject, Value } from '../../abstract-ops/index.ts';
import { DefaultLocale } from '../6-identifiers/index.ts';
import { CanonicalizeLocaleList, FilterLocales, type ServiceData } from '../9-negotiation/index.ts';
import { collationLocales, collationsOf, collationTable } from '../locale-data/collations.ts';

const CASE_FIRST_VALUES = ['upper', 'lower', 'false'];

function availableLocales(): ReadonlySet<string> {
  return collationLocales(DefaultLocale());
}

/**
 * Which of some locales have a known sort order.
 * @spec 10.2.2 https://tc39.es/ecma402/#sec-intl.collator.supportedlocalesof
 */
export function Collator_supportedLocalesOf(_: Value, locales: Value, options: Value): JSObject {
  // 1. Take the locales that have collation data, which are fewer than other services have.
  const service = { availableLocales };
  // 2. Read the requested locales. A malformed tag throws.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 3. Return those that are supported, in their order.
  return FilterLocales(service, requestedLocales, options);
}

/**
 * The options that a collator negotiates. Searching has one order in each locale, so no `co`.
 * @spec 10.2.3 https://tc39.es/ecma402/#sec-intl-collator-internal-slots
 */
export function collatorLocaleData(type: 'search' | null): ServiceData {
  return {
    relevantExtensionKeys: ['co', 'kf', 'kn'],
    resolutionOptionDescriptors: [
      { key: 'co', property: 'collation' },
      { key: 'kn', property: 'numeric', type: 'boolean' },
      { key: 'kf', property: 'caseFirst', values: CASE_FIRST_VALUES },
    ],
    availableLocales,
    keyValues(dataLocale, key): (string | null)[] {
      if (key === 'co') return type === 'search' ? [null] : [null, ...collationsOf(dataLocale)];
      if (key === 'kn') return ['false', 'true'];
      const { caseFirst = 'false' } = collationTable(dataLocale, type).settings;
      return [caseFirst, ...CASE_FIRST_VALUES];
    },
  };
}
