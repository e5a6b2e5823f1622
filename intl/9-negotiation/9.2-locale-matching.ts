import {
  chargeSteps,
  CreateArrayFromList,
  describe,
  Get,
  GetOptionsObject,
  hasKind,
  HasProperty,
  isObject,
  type JSObject,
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
  // 1-1.a. No preference.
  if (locales === undefined) return [];
  // 2. Keeps the order of preference.
  const seen = new Set<string>();
  // 3-4. A number or a Boolean is wrapped, and so reads as an empty list.
  const localesObj =
    typeof locales === 'string' || hasKind(locales, LocaleKind)
      ? CreateArrayFromList([locales])
      : ToObject(locales);
  // 5. Array-like, not iterable.
  const length = LengthOfArrayLike(localesObj);
  // 6. From the first.
  // 7. By index.
  for (let k = 0; k < length; k++) {
    // 7.a-7.b. Through the prototype chain too.
    const propertyKey = String(k);
    // 7.c. Holes are skipped.
    if (!HasProperty(localesObj, propertyKey)) continue;
    // 7.c.i-7.c.ii. Keeps NaN from being read as Min Nan Chinese.
    const element = Get(localesObj, propertyKey);
    if (typeof element !== 'string' && !isObject(element)) {
      throw typeError(`A locale must be a string or an object, but got ${describe(element)}`);
    }
    // 7.c.iii-7.c.iv. A Locale's toString is not called.
    const tag = hasKind(element, LocaleKind) ? element.data.locale : ToString(element);
    // 7.c.v. An unknown locale is no error, but a malformed one is.
    requireLanguageTag(tag);
    // 7.c.vi-7.d. Two spellings of one locale count once.
    seen.add(CanonicalizeUnicodeLocaleId(tag));
  }
  // 8. Most wanted first.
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
  // 1. A rough match for an early request beats an exact one for a later.
  for (const locale of requestedLocales) {
    // 1.a-1.c. Keywords play no part in matching.
    const { rest, extension } = splitUnicodeExtension(locale);
    let prefix = rest;
    // 1.d. Longest first.
    while (prefix !== '') {
      chargeSteps(prefix.length);
      // 1.d.i. The keywords are handed back for the caller to weigh.
      if (availableLocales.has(prefix)) return { locale: prefix, extension };
      // 1.d.ii. Where the last subtag starts.
      let pos = Math.max(prefix.lastIndexOf('-'), 0);
      // 1.d.iii-1.d.iv. A tag cannot end in a singleton.
      while (pos >= 2 && prefix[pos - 2] === '-') pos -= 2;
      prefix = prefix.slice(0, pos);
    }
  }
  // 2. The caller falls back to the default.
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
  // 1-3. Best fit unless lookup is asked for.
  const lookUp =
    options.localeMatcher === 'lookup'
      ? LookupMatchingLocaleByPrefix
      : LookupMatchingLocaleByBestFit;
  let match = lookUp(service.availableLocales(), requestedLocales);
  // 4. The keywords of requests that failed are dropped with them.
  match ??= { locale: DefaultLocale() };
  // 5-9. Tables are read later, and only as they are needed.
  let foundLocale = match.locale;
  const dataLocale = foundLocale;
  const values: Record<string, string | null> = {};
  // 10-11. Attributes mean nothing to any service.
  const keywords = match.extension ? UnicodeExtensionComponents(match.extension).keywords : [];
  // 12. Those that the reported tag will keep.
  const supportedKeywords: Keyword[] = [];
  // 13. Other keys are ignored.
  for (const key of service.relevantExtensionKeys) {
    // 13.a-13.e. Start from the locale's default.
    const keyLocaleData = service.keyValues(dataLocale, key);
    let value = keyLocaleData[0];
    let supportedKeyword: Keyword | undefined;
    // 13.f-13.f.iv. A key on its own means "true". An unsupported value is no error.
    const entry = keywords.find((keyword) => keyword.key === key);
    if (entry !== undefined && keyLocaleData.includes(entry.value || 'true')) {
      value = entry.value || 'true';
      supportedKeyword = entry;
    }
    // 13.h-13.j. Spelled as the locale's data spells it.
    let optionsValue = options[key];
    if (typeof optionsValue === 'string') {
      optionsValue = CanonicalizeUValue(key, optionsValue) || 'true';
    }
    // 13.k-13.k.ii. An option that overrules a keyword removes it from the tag.
    if (optionsValue !== undefined && optionsValue !== value) {
      if (keyLocaleData.includes(optionsValue)) {
        value = optionsValue;
        supportedKeyword = undefined;
      }
    }
    // 13.l-13.m. An option never adds a keyword.
    if (supportedKeyword !== undefined) supportedKeywords.push(supportedKeyword);
    values[key] = value;
  }
  // 14-14.b. The tag shows which parts of the request were honoured.
  if (supportedKeywords.length > 0) {
    foundLocale = InsertUnicodeExtensionAndCanonicalize(foundLocale, [], supportedKeywords);
  }
  // 15-16. `dataLocale` stays free of keywords.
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
  // 1. A bad locale is reported before a bad option.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 2. For DisplayNames, whose `type` has no default.
  if (specialBehaviours.includes('require-options') && optionsArgument === undefined) {
    throw typeError('An options object is required');
  }
  // 3. The older services accept a primitive.
  const options = specialBehaviours.includes('coerce-options')
    ? CoerceOptionsToObject(optionsArgument)
    : GetOptionsObject(optionsArgument);
  // 4-5. Every service has this option.
  const opt: ResolutionOptions = {
    localeMatcher: GetOption(options, 'localeMatcher', 'string', MATCHERS, 'best fit'),
  };
  // 6. A getter can observe the order.
  for (const { key, property, type = 'string', values } of service.resolutionOptionDescriptors) {
    // 6.a-6.c. Left out, it leaves the choice to the tag.
    const value = GetOption(options, property, type, values, undefined);
    // 6.d-6.f. It must be something that a tag could hold, but need not be supported.
    opt[key] = value === undefined ? undefined : requireUnicodeType(property, String(value));
  }
  // 7. For DateTimeFormat, where `hour12` cancels `hourCycle`.
  modifyResolutionOptions?.(opt);
  // 8-9. The caller reads its other options from the same object.
  const resolvedLocale = ResolveLocale(service, requestedLocales, opt);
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
  // 1-2. Checked even when nothing is requested.
  const options = CoerceOptionsToObject(optionsArgument);
  const matcher = GetOption(options, 'localeMatcher', 'string', MATCHERS, 'best fit');
  // 3-4. It is the request that is kept, keywords and all, and not what it matched.
  const lookUp =
    matcher === 'lookup' ? LookupMatchingLocaleByPrefix : LookupMatchingLocaleByBestFit;
  const availableLocales = service.availableLocales();
  const subset = requestedLocales.filter((locale) => lookUp(availableLocales, [locale]));
  // 5. In the order requested.
  return CreateArrayFromList(subset);
}
