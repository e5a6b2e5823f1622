import {
  chargeSteps,
  CreateArrayFromList,
  describe,
  Get,
  GetOptionsObject,
  hasKind,
  HasProperty,
  hold,
  isObject,
  type JSObject,
  KeySet,
  LengthOfArrayLike,
  rangeError,
  ToObject,
  ToString,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  CanonicalizeUnicodeLocaleId,
  DefaultLocale,
  IsWellFormedLanguageTag,
} from '../6-identifiers/6.2-language-tags.ts';
import { type Keyword, splitUnicodeExtension } from '../6-identifiers/tag-syntax.ts';
import { LocaleKind } from '../15-locale/15.4-locale-instances.ts';
import type {
  OptionsResolution,
  ResolutionOptions,
  ResolvedLocale,
  ServiceData,
} from './9.1-service-data.ts';
import { CoerceOptionsToObject, GetOption, requireUnicodeType } from './9.2-options.ts';
import {
  CanonicalizeUValue,
  InsertUnicodeExtensionAndCanonicalize,
  UnicodeExtensionComponents,
} from './9.2-unicode-extensions.ts';

export interface LocaleMatch {
  readonly locale: string;
  /** The `-u-…` sequence of the request that matched. */
  readonly extension?: string | undefined;
}

const MATCHERS = ['lookup', 'best fit'] as const;

/**
 * Reads a `locales` argument as a list of distinct canonical tags.
 * @spec 9.2.1 https://tc39.es/ecma402/#sec-canonicalizelocalelist
 */
export function CanonicalizeLocaleList(locales: Value): string[] {
  // 1-1.a. No locales were given: the list is empty.
  if (locales === undefined) return [];
  // 2. Start with no tags.
  const seen = hold(new KeySet<string>());
  let localesObj: JSObject;
  // 3-3.a. The argument is a single String or Intl.Locale: make it a list of one.
  if (typeof locales === 'string' || hasKind(locales, LocaleKind))
    localesObj = CreateArrayFromList([locales]);
  // 4.a. Convert anything else to an object. A Number or a Boolean then reads as an empty list.
  else localesObj = ToObject(locales);
  // 5. Read the length: the list is array-like, and is not iterated.
  const length = LengthOfArrayLike(localesObj);
  // 6. Start at index 0.
  let k = 0;
  // 7. Go on while indices remain.
  while (k < length) {
    // 7.a. Make a property key of the index.
    const propertyKey = String(k);
    // 7.b. See if the list has or inherits that index.
    const exists = HasProperty(localesObj, propertyKey);
    // 7.c. The index is not a hole.
    if (exists) {
      // 7.c.i. Read the element.
      const element = Get(localesObj, propertyKey);
      // 7.c.ii. It is no String or object: throw a TypeError, so that NaN is not read as Min Nan Chinese.
      if (typeof element !== 'string' && !isObject(element)) {
        throw typeError(`A locale must be a string or an object, but got ${describe(element)}`);
      }
      let tag: string;
      // 7.c.iii-7.c.iii.1. It is an Intl.Locale: take its tag, without calling toString.
      if (hasKind(element, LocaleKind)) tag = element.data.locale;
      // 7.c.iv.1. Convert any other element to a String.
      else tag = ToString(element);
      // 7.c.v. Throw a RangeError if the tag is malformed. An unknown locale is no error.
      requireLanguageTag(tag);
      // 7.c.vi. Put the tag in canonical form.
      const canonicalizedTag = CanonicalizeUnicodeLocaleId(tag);
      // 7.c.vii. The tag is new to the list: add it.
      if (!seen.has(canonicalizedTag)) seen.add(canonicalizedTag);
    }
    // 7.d. Move to the next index.
    k++;
  }
  // 8. Return the tags, most wanted first.
  return [...seen];
}

export function requireLanguageTag(tag: string): void {
  if (!IsWellFormedLanguageTag(tag)) {
    throw rangeError(`${describe(tag)} is not a well-formed language tag, such as 'en-US'`);
  }
}

/**
 * Finds the first request that is available, if need be with subtags cut from its end.
 * @spec 9.2.3 https://tc39.es/ecma402/#sec-lookupmatchinglocalebyprefix
 */
export function LookupMatchingLocaleByPrefix(
  availableLocales: ReadonlySet<string>,
  requestedLocales: readonly string[],
): LocaleMatch | undefined {
  // 1. Try the requests in order: a rough match for an early one beats an exact match for a later.
  for (let locale of requestedLocales) {
    // 1.a. Assume that the tag has no "u" extension.
    let extension: string | undefined;
    const split = splitUnicodeExtension(locale);
    // 1.b. The tag has a "u" extension.
    if (split.extension !== undefined) {
      // 1.b.i. Keep the extension for the caller.
      extension = split.extension;
      // 1.b.ii. Take it out of the tag, as keywords play no part in matching.
      locale = split.rest;
    }
    // 1.c. Start with the whole tag.
    let prefix = locale;
    // 1.d. Go on while some of the tag is left.
    while (prefix !== '') {
      chargeSteps(prefix.length);
      // 1.d.i. This much of the tag is an available locale: return it, with the extension.
      if (availableLocales.has(prefix)) return { locale: prefix, extension };
      let pos = 0;
      // 1.d.ii. Several subtags remain: find where the last one starts.
      if (prefix.includes('-')) pos = prefix.lastIndexOf('-');
      // 1.d.iii. Go on while the cut would leave a one-letter subtag at the end.
      while (pos >= 2 && prefix[pos - 2] === '-') {
        // 1.d.iii.1. Move the cut to before that subtag.
        pos -= 2;
      }
      // 1.d.iv. Cut the end off the tag.
      prefix = prefix.slice(0, pos);
    }
  }
  // 2. No request matched: return undefined.
  return undefined;
}

/**
 * The matcher that an engine may make cleverer. Like V8's, ours is the lookup.
 * @spec 9.2.4 https://tc39.es/ecma402/#sec-lookupmatchinglocalebybestfit
 */
export function LookupMatchingLocaleByBestFit(
  availableLocales: ReadonlySet<string>,
  requestedLocales: readonly string[],
): LocaleMatch | undefined {
  return LookupMatchingLocaleByPrefix(availableLocales, requestedLocales);
}

/**
 * Picks a locale, and for each key a value: the option's, else the tag's, else the locale's own.
 * @spec 9.2.7 https://tc39.es/ecma402/#sec-resolvelocale
 */
export function ResolveLocale(
  service: ServiceData,
  requestedLocales: readonly string[],
  options: ResolutionOptions,
): ResolvedLocale {
  // 1. Take the matcher that was asked for.
  const matcher = options.localeMatcher;
  const availableLocales = service.availableLocales();
  let match: LocaleMatch | undefined;
  // 2-2.a. The matcher is "lookup": match by cutting subtags off each request.
  if (matcher === 'lookup')
    match = LookupMatchingLocaleByPrefix(availableLocales, requestedLocales);
  // 3.a. Match by the engine's own best fit.
  else match = LookupMatchingLocaleByBestFit(availableLocales, requestedLocales);
  // 4. Nothing matched: use the default locale, without the keywords of the requests.
  match ??= { locale: DefaultLocale() };
  // 5. Take the locale that matched.
  let foundLocale = match.locale;
  // 6. Its name stands for its data, which is read only as it is needed.
  const dataLocale = foundLocale;
  // 8-9. Start the result, with no values for the keys yet.
  const values: Record<string, string | null> = {};
  let keywords: Keyword[];
  // 10. The request that matched has a "u" extension.
  if (match.extension !== undefined) {
    // 10.a-10.b. Take its keywords. Attributes mean nothing to any service.
    keywords = UnicodeExtensionComponents(match.extension).keywords;
  } else {
    // 11.a. The request has no keywords.
    keywords = [];
  }
  // 12. Start the list of keywords that the reported tag will keep.
  const supportedKeywords: Keyword[] = [];
  // 13. Go through the keys that this service cares about.
  for (const key of service.relevantExtensionKeys) {
    // 13.a. Get the values that the locale supports for the key.
    const keyLocaleData = service.keyValues(dataLocale, key);
    // 13.c. Start from the first, which is the locale's default.
    let value = keyLocaleData[0];
    // 13.e. No keyword has been honoured for this key yet.
    let supportedKeyword: Keyword | undefined;
    const entry = keywords.find((keyword) => keyword.key === key);
    // 13.f. The tag has a keyword with this key.
    if (entry !== undefined) {
      // 13.f.i-13.f.ii. Take the keyword's value.
      const requestedValue = entry.value;
      // 13.f.iii. The keyword spells out a value.
      if (requestedValue !== '') {
        // 13.f.iii.1. The locale supports that value.
        if (keyLocaleData.includes(requestedValue)) {
          // 13.f.iii.1.a. Use the value.
          value = requestedValue;
          // 13.f.iii.1.b. Keep the keyword for the reported tag.
          supportedKeyword = { key, value };
        }
        // 13.f.iv. The key stands alone, which means "true", and the locale supports that.
      } else if (keyLocaleData.includes('true')) {
        // 13.f.iv.1. Use "true" as the keyword's value.
        value = 'true';
        // 13.f.iv.2. Keep the bare key for the reported tag.
        supportedKeyword = { key, value: '' };
      }
    }
    // 13.h. Take the option that goes with the key.
    let optionsValue = options[key];
    // 13.j. The option was given.
    if (typeof optionsValue === 'string') {
      // 13.j.i-13.j.ii. Spell its value as the locale's data does.
      optionsValue = CanonicalizeUValue(key, optionsValue);
      // 13.j.iii-13.j.iii.1. That spelling is empty: it stands for "true".
      if (optionsValue === '') optionsValue = 'true';
    }
    // 13.k. The option asks for another value, and the locale supports it.
    if (
      optionsValue !== undefined &&
      optionsValue !== value &&
      keyLocaleData.includes(optionsValue)
    ) {
      // 13.k.i. Use the option's value.
      value = optionsValue;
      // 13.k.ii. Drop the keyword that the option overruled.
      supportedKeyword = undefined;
    }
    // 13.l. The tag's keyword took effect: keep it. An option never adds one.
    if (supportedKeyword !== undefined) supportedKeywords.push(supportedKeyword);
    // 13.m. Record the value for the key.
    values[key] = value;
  }
  // 14. Some keywords took effect.
  if (supportedKeywords.length > 0) {
    // 14.a-14.b. Put them in the tag, to show which parts of the request were honoured.
    foundLocale = InsertUnicodeExtensionAndCanonicalize(foundLocale, [], supportedKeywords);
  }
  // 15-16. Return the tag, the name of its data, and the value for each key.
  return { locale: foundLocale, dataLocale, values };
}

/**
 * The opening steps of every service constructor. `service` is both the constructor and its data.
 * @spec 9.2.8 https://tc39.es/ecma402/#sec-resolveoptions
 */
export function ResolveOptions(
  service: ServiceData,
  locales: Value,
  optionsArgument: Value,
  specialBehaviours: readonly ('require-options' | 'coerce-options')[] = [],
  modifyResolutionOptions?: (options: ResolutionOptions) => void,
): OptionsResolution {
  // 1. Read the locales, so that a bad locale is reported before a bad option.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 2. The service needs options, as DisplayNames does, and there are none: throw a TypeError.
  if (specialBehaviours.includes('require-options') && optionsArgument === undefined) {
    throw typeError('An options object is required');
  }
  let options: JSObject;
  // 3. The service is an older one, which wraps a primitive given as options. The others refuse it.
  if (specialBehaviours.includes('coerce-options'))
    options = CoerceOptionsToObject(optionsArgument);
  else options = GetOptionsObject(optionsArgument);
  // 4. Read the localeMatcher option.
  const matcher = GetOption(options, 'localeMatcher', 'string', MATCHERS, 'best fit');
  // 5. Start the record of options that bear on the locale.
  const opt: ResolutionOptions = { localeMatcher: matcher };
  // 6. Go through the service's options that a tag can also set.
  for (const desc of service.resolutionOptionDescriptors) {
    let { type } = desc;
    // 6.a. An option that names no type is a String.
    if (type === undefined) type = 'string';
    let values: typeof desc.values;
    // 6.b. The option has a fixed set of values: allow only those.
    if (desc.values !== undefined) values = desc.values;
    // 6.c. Read the option. If it is left out, the tag decides.
    const value = GetOption(options, desc.property, type, values, undefined);
    let text: string | undefined;
    // 6.d. The option was given.
    if (value !== undefined) {
      // 6.d.i. Make it a String, even if it is a Boolean.
      text = String(value);
      // 6.d.ii. Throw a RangeError if no tag could hold the value. It need not be supported.
      requireUnicodeType(desc.property, text);
    }
    // 6.e-6.f. Record the value under the option's key.
    opt[desc.key] = text;
  }
  // 7. The service adjusts the options, as DateTimeFormat does for `hour12`: let it.
  if (modifyResolutionOptions !== undefined) modifyResolutionOptions(opt);
  // 8. Choose the locale, and a value for each key.
  const resolvedLocale = ResolveLocale(service, requestedLocales, opt);
  // 9. Return the choice, and the object from which the caller reads its other options.
  return { options, resolvedLocale, resolutionOptions: opt };
}

/**
 * The requests that a service could meet without falling back to the default locale.
 * @spec 9.2.9 https://tc39.es/ecma402/#sec-filterlocales
 */
export function FilterLocales(
  service: Pick<ServiceData, 'availableLocales'>,
  requestedLocales: readonly string[],
  optionsArgument: Value,
): JSObject {
  // 1. Make an object of the options.
  const options = CoerceOptionsToObject(optionsArgument);
  // 2. Read the localeMatcher option, even if nothing is requested.
  const matcher = GetOption(options, 'localeMatcher', 'string', MATCHERS, 'best fit');
  const availableLocales = service.availableLocales();
  // 3. Start with no supported locales.
  const subset: string[] = [];
  // 4. Go through the requests.
  for (const locale of requestedLocales) {
    let match: LocaleMatch | undefined;
    // 4.a-4.a.i. The matcher is "lookup": match by cutting subtags off the request.
    if (matcher === 'lookup') match = LookupMatchingLocaleByPrefix(availableLocales, [locale]);
    // 4.b.i. Match by the engine's own best fit.
    else match = LookupMatchingLocaleByBestFit(availableLocales, [locale]);
    // 4.c. Something matched: keep the request itself, keywords and all.
    if (match !== undefined) subset.push(locale);
  }
  // 5. Return the supported requests as an array, in their order.
  return CreateArrayFromList(subset);
}
