import type { JSObject, Value } from '../../abstract-ops/index.ts';
import { CanonicalizeLocaleList, FilterLocales } from '../9-negotiation/index.ts';
import { dateTimeFormatService } from './11.2.3-format-records.ts';

/**
 * Which of these locales would not fall back to the default.
 * @spec 11.2.2 https://tc39.es/ecma402/#sec-intl.datetimeformat.supportedlocalesof
 */
export function DateTimeFormat_supportedLocalesOf(
  _thisValue: Value,
  locales: Value,
  options: Value,
): JSObject {
  // 1-2. Read the requested locales, to match against the service's own. A malformed tag throws.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 3. Return those that are supported, in their order.
  return FilterLocales(dateTimeFormatService, requestedLocales, options);
}
