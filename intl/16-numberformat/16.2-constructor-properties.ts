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
  // 1-3. The locales are read before the options.
  return FilterLocales(NUMBER_FORMAT_SERVICE, CanonicalizeLocaleList(locales), options);
}
