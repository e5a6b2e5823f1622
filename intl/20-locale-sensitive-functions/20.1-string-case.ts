import {
  RequireObjectCoercible,
  ToString,
  chargeSteps,
  type Value,
} from '../../abstract-ops/index.ts';
import { DefaultLocale } from '../6-identifiers/index.ts';
import { CanonicalizeLocaleList, LookupMatchingLocaleByPrefix } from '../9-negotiation/index.ts';
import { convertCase, languagesWithCasing } from '../unicode/language-casing.ts';

/**
 * Lower case by a language's rules: in Turkish, I becomes ı.
 * @spec 20.1.2 https://tc39.es/ecma402/#sup-string.prototype.tolocalelowercase
 */
export function Intl_String_prototype_toLocaleLowerCase(thisValue: Value, locales: Value): string {
  // 1-2. Any receiver but null and undefined.
  RequireObjectCoercible(thisValue);
  const string = ToString(thisValue);
  // 3. The length may change.
  return TransformCase(string, locales, 'lower');
}

/**
 * What the two methods share.
 * @spec 20.1.2.1 https://tc39.es/ecma402/#sec-transform-case
 */
function TransformCase(string: string, locales: Value, targetCase: 'lower' | 'upper'): string {
  // 1. All are checked, though only one is used.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 2-3.a. No negotiation: the first counts, even if nothing is known of it.
  const requestedLocale = requestedLocales[0] ?? DefaultLocale();
  // 4. Unicode's Azerbaijani, Lithuanian and Turkish, and also Greek.
  const availableLocales = languagesWithCasing();
  // 5-6. Any other language gets the default mappings.
  const locale = LookupMatchingLocaleByPrefix(availableLocales, [requestedLocale])?.locale ?? 'und';
  chargeSteps(string.length >>> 4);
  // 7-10. Lone surrogates pass through.
  return convertCase(string, targetCase, locale);
}

/**
 * Upper case by a language's rules: in Turkish, i becomes İ.
 * @spec 20.1.3 https://tc39.es/ecma402/#sup-string.prototype.tolocaleuppercase
 */
export function Intl_String_prototype_toLocaleUpperCase(thisValue: Value, locales: Value): string {
  // 1-2. Any receiver but null and undefined.
  RequireObjectCoercible(thisValue);
  const string = ToString(thisValue);
  // 3. The length may change.
  return TransformCase(string, locales, 'upper');
}
