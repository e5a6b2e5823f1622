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
  // 1. Throw a TypeError if `this` is null or undefined.
  RequireObjectCoercible(thisValue);
  // 2. Convert `this` to a String.
  const string = ToString(thisValue);
  // 3. Put it in lower case by the locale's rules, which may change its length.
  return TransformCase(string, locales, 'lower');
}

/**
 * What the two methods share.
 * @spec 20.1.2.1 https://tc39.es/ecma402/#sec-transform-case
 */
function TransformCase(string: string, locales: Value, targetCase: 'lower' | 'upper'): string {
  // 1. Read and check all the locales, though only one is used.
  const requestedLocales = CanonicalizeLocaleList(locales);
  let requestedLocale: string;
  // 2-2.a. Some locales were given: take the first, even if nothing is known of it.
  if (requestedLocales.length > 0) requestedLocale = requestedLocales[0];
  // 3.a. Take the default locale.
  else requestedLocale = DefaultLocale();
  // 4. List the languages with case rules of their own: Azerbaijani, Greek, Lithuanian and Turkish.
  const availableLocales = languagesWithCasing();
  // 5. See if the locale is one of them.
  const match = LookupMatchingLocaleByPrefix(availableLocales, [requestedLocale]);
  let locale = 'und';
  // 6. The locale has rules of its own: use them instead of the default mappings.
  if (match !== undefined) locale = match.locale;
  // 7. Prepare to go through the String's code points, which are read in place.
  chargeSteps(string.length >>> 4);
  let result: string;
  // 8-8.a. Lower case is wanted: map each code point to it.
  if (targetCase === 'lower') result = convertCase(string, 'lower', locale);
  // 9.b. Map each code point to upper case.
  else result = convertCase(string, 'upper', locale);
  // 10. Return the new String. Lone surrogates have passed through.
  return result;
}

/**
 * Upper case by a language's rules: in Turkish, i becomes İ.
 * @spec 20.1.3 https://tc39.es/ecma402/#sup-string.prototype.tolocaleuppercase
 */
export function Intl_String_prototype_toLocaleUpperCase(thisValue: Value, locales: Value): string {
  // 1. Throw a TypeError if `this` is null or undefined.
  RequireObjectCoercible(thisValue);
  // 2. Convert `this` to a String.
  const string = ToString(thisValue);
  // 3. Put it in upper case by the locale's rules, which may change its length.
  return TransformCase(string, locales, 'upper');
}
