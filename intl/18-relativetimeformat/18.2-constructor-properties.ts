import type { Value } from '../../abstract-ops/index.ts';
import { CanonicalizeLocaleList, FilterLocales, type ServiceData } from '../9-negotiation/index.ts';
import { availableLocales } from '../locale-data/store.ts';
import { numberingSystemsOf } from '../locale-data/numbering-systems.ts';

/** The constructor's internal slots. */
export const relativeTimeFormatService: ServiceData = {
  relevantExtensionKeys: ['nu'],
  resolutionOptionDescriptors: [{ key: 'nu', property: 'numberingSystem' }],
  availableLocales,
  keyValues: numberingSystemsOf,
};

/**
 * Picks out the requested locales that need no fallback to the default.
 * @spec 18.2.2 https://tc39.es/ecma402/#sec-Intl.RelativeTimeFormat.supportedLocalesOf
 */
export function Intl_RelativeTimeFormat_supportedLocalesOf(
  _thisValue: Value,
  locales: Value,
  options: Value,
): Value {
  // 1-2. Read the requested locales, to match against the service's own. A malformed tag throws.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 3. Return those that are supported, in their order.
  return FilterLocales(relativeTimeFormatService, requestedLocales, options);
}
