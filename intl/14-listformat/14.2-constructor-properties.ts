import type { Value } from '../../abstract-ops/index.ts';
import { CanonicalizeLocaleList, FilterLocales, type ServiceData } from '../9-negotiation/index.ts';
import { availableLocales } from '../locale-data/store.ts';

/** The constructor's internal slots. */
export const listFormatService: ServiceData = {
  relevantExtensionKeys: [],
  resolutionOptionDescriptors: [],
  availableLocales,
  keyValues: () => [],
};

/**
 * Picks out the requested locales that need no fallback to the default.
 * @spec 14.2.2 https://tc39.es/ecma402/#sec-Intl.ListFormat.supportedLocalesOf
 */
export function Intl_ListFormat_supportedLocalesOf(
  _thisValue: Value,
  locales: Value,
  options: Value,
): Value {
  // 1-2. Read the requested locales, to match against the service's own. A malformed tag throws.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 3. Return those that are supported, in their order.
  return FilterLocales(listFormatService, requestedLocales, options);
}
