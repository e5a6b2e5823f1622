import type { JSObject, Value } from '../../abstract-ops/index.ts';
import { CanonicalizeLocaleList, FilterLocales, type ServiceData } from '../9-negotiation/index.ts';
import { numberingSystemsOf } from '../locale-data/numbering-systems.ts';
import { availableLocales } from '../locale-data/store.ts';

/** The constructor's internal slots. */
export const NUMBER_FORMAT_SERVICE: ServiceData = {
  relevantExtensionKeys: ['nu'],
  resolutionOptionDescriptors: [{ key: 'nu', property: 'numberingSystem' }],
  availableLocales,
  keyValues: numberingSystemsOf,
};

/**
 * Tells which of some locales can format numbers without falling back on the default.
 * @spec 16.2.2 https://tc39.es/ecma402/#sec-intl.numberformat.supportedlocalesof
 */
export function NumberFormat_supportedLocalesOf(
  _thisValue: Value,
  locales: Value,
  options: Value,
): JSObject {
  // 1-2. Read the requested locales, to match against the service's own. A malformed tag throws.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 3. Return those that are supported, in their order.
  return FilterLocales(NUMBER_FORMAT_SERVICE, requestedLocales, options);
}
