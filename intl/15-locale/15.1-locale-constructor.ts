import {
  type Arguments,
  describe,
  hasKind,
  isObject,
  type JSObject,
  OrdinaryCreateFromConstructor,
  rangeError,
  type ThrowCompletion,
  ToString,
  typeError,
} from '../../abstract-ops/index.ts';
import {
  asciiLowercase,
  CanonicalizeUnicodeLocaleId,
  isLanguageSubtag,
  isRegionSubtag,
  isScriptSubtag,
  isVariantSubtag,
  splitUnicodeExtension,
  StringSplitToList,
} from '../6-identifiers/index.ts';
import {
  CanonicalizeUValue,
  CoerceOptionsToObject,
  GetOption,
  InsertUnicodeExtensionAndCanonicalize,
  requireLanguageTag,
  requireUnicodeType,
  UnicodeExtensionComponents,
} from '../9-negotiation/index.ts';
import { LocaleKind } from './15.4-locale-instances.ts';
import { WeekdayToUValue } from './15.5-locale-info.ts';
import {
  GetLocaleBaseName,
  GetLocaleLanguage,
  GetLocaleRegion,
  GetLocaleScript,
  GetLocaleVariants,
} from './15.5-tag-parts.ts';

/** With "kf" and "kn", because our Collator has both. */
const LOCALE_EXTENSION_KEYS = ['ca', 'co', 'fw', 'hc', 'kf', 'kn', 'nu'] as const;

type LocaleExtensionKey = (typeof LOCALE_EXTENSION_KEYS)[number];
type KeywordValues = { [Key in LocaleExtensionKey]?: string | undefined };

/**
 * Parses a tag, and lets options replace parts of it. Nothing is checked against what is available.
 * @spec 15.1.1 https://tc39.es/ecma402/#sec-Intl.Locale
 */
export function LocaleConstructor(
  [tagArgument, optionsArgument]: Arguments,
  newTarget: JSObject | undefined,
): JSObject {
  // 1. Unlike the three oldest constructors of Intl.
  if (newTarget === undefined) throw typeError('Intl.Locale must be called with new');
  // 2-6. The prototype is read before either argument.
  const locale = OrdinaryCreateFromConstructor(newTarget, '%Intl.Locale.prototype%', LocaleKind, {
    locale: 'und',
    numeric: false,
  });
  // 7. There is no default: undefined is an error too.
  if (typeof tagArgument !== 'string' && !isObject(tagArgument)) {
    throw typeError(`A locale must be a string or an object, but got ${describe(tagArgument)}`);
  }
  // 8-9. A Locale's toString is not called.
  let tag = hasKind(tagArgument, LocaleKind) ? tagArgument.data.locale : ToString(tagArgument);
  // 10-11. Null options are reported before a malformed tag.
  const options = CoerceOptionsToObject(optionsArgument);
  requireLanguageTag(tag);
  // 13-14. Aliases first, since one can bring in a subtag that an option then replaces.
  tag = UpdateLanguageId(CanonicalizeUnicodeLocaleId(tag), options);
  // 15-21. Each option is checked before the next is read.
  const opt: KeywordValues = {};
  opt.ca = getTypeOption(options, 'calendar');
  opt.co = getTypeOption(options, 'collation');
  // 22-24. A day may be given by number.
  const fw = GetOption(options, 'firstDayOfWeek', 'string', undefined, undefined);
  if (fw !== undefined) opt.fw = requireUnicodeType('firstDayOfWeek', WeekdayToUValue(fw));
  // 25-28. These two have a fixed set of values.
  opt.hc = GetOption(options, 'hourCycle', 'string', ['h11', 'h12', 'h23', 'h24'], undefined);
  opt.kf = GetOption(options, 'caseFirst', 'string', ['upper', 'lower', 'false'], undefined);
  // 29-31. In a tag even a Boolean is text.
  opt.kn = GetOption(options, 'numeric', 'boolean', undefined, undefined)?.toString();
  // 32-34. The last option.
  opt.nu = getTypeOption(options, 'numberingSystem');
  // 35. Merges them with the tag's own keywords.
  const localeRecord = MakeLocaleRecord(tag, opt, LOCALE_EXTENSION_KEYS);
  // 36-41. The getters need not parse the extension again.
  const slots = locale.data;
  slots.locale = localeRecord.locale;
  slots.calendar = localeRecord.ca;
  slots.collation = localeRecord.co;
  slots.firstDayOfWeek = localeRecord.fw;
  slots.hourCycle = localeRecord.hc;
  slots.caseFirst = localeRecord.kf;
  // 42-42. The key on its own means true.
  slots.numeric = localeRecord.kn === 'true' || localeRecord.kn === '';
  // 43-44. A Locale never changes after this.
  slots.numberingSystem = localeRecord.nu;
  return locale;
}

function getTypeOption(options: JSObject, name: string): string | undefined {
  const value = GetOption(options, name, 'string', undefined, undefined);
  return value === undefined ? undefined : requireUnicodeType(name, value);
}

/**
 * Applies the options that replace the language, script, region or variants.
 * @spec 15.1.2 https://tc39.es/ecma402/#sec-updatelanguageid
 */
function UpdateLanguageId(tag: string, options: JSObject): string {
  // 1. Supplies the defaults, so an option can replace a subtag but not remove it.
  const baseName = GetLocaleBaseName(tag);
  // 2-3. One subtag, not a tag.
  const language = GetOption(options, 'language', 'string', undefined, GetLocaleLanguage(baseName));
  if (!isLanguageSubtag(language)) throw badSubtag('language', language, '2, 3 or 5 to 8 letters');
  // 4-5. Any case will do.
  const script = GetOption(options, 'script', 'string', undefined, GetLocaleScript(baseName));
  if (script !== undefined && !isScriptSubtag(script))
    throw badSubtag('script', script, '4 letters');
  // 6-7. The number 419 will do for Latin America.
  const region = GetOption(options, 'region', 'string', undefined, GetLocaleRegion(baseName));
  if (region !== undefined && !isRegionSubtag(region)) {
    throw badSubtag('region', region, '2 letters or 3 digits');
  }
  // 8-9. They replace all of the tag's variants. The empty string fails as one empty subtag.
  const variants = GetOption(options, 'variants', 'string', undefined, GetLocaleVariants(baseName));
  if (variants !== undefined) {
    const subtags = StringSplitToList(asciiLowercase(variants), '-');
    if (!subtags.every(isVariantSubtag) || new Set(subtags).size < subtags.length) {
      throw badSubtag('variants', variants, "distinct variant subtags, such as '1996-fonipa'");
    }
  }
  // 10-16. Well formed, but perhaps no longer canonical.
  const allExtensions = tag.slice(baseName.length);
  return [language, script, region, variants].filter(Boolean).join('-') + allExtensions;
}

function badSubtag(name: string, value: string, expected: string): ThrowCompletion {
  return rangeError(`The ${name} option must be ${expected}, but got ${describe(value)}`);
}

/**
 * Writes options into a tag's `u` extension, and reports the value that each key ends up with.
 * @spec 15.1.3 https://tc39.es/ecma402/#sec-makelocalerecord
 */
function MakeLocaleRecord(
  tag: string,
  options: KeywordValues,
  localeExtensionKeys: readonly LocaleExtensionKey[],
): KeywordValues & { locale: string } {
  // 1-2. Attributes, and keywords with other keys, pass through.
  const { rest, extension } = splitUnicodeExtension(tag);
  const { attributes, keywords } = extension
    ? UnicodeExtensionComponents(extension)
    : { attributes: [], keywords: [] };
  // 3. Nothing yet.
  const result: KeywordValues = {};
  // 4. One field for each key.
  for (const key of localeExtensionKeys) {
    // 4.a-4.b. What the tag says.
    const entry = keywords.find((keyword) => keyword.key === key);
    let value = entry?.value;
    // 4.d-4.e. Unlike in a service, an option does add a keyword.
    const overrideValue = options[key];
    if (overrideValue !== undefined) {
      value = CanonicalizeUValue(key, overrideValue);
      if (entry !== undefined) entry.value = value;
      else keywords.push({ key, value });
    }
    // 4.f. Undefined if neither gave one.
    result[key] = value;
  }
  // 5-8. With nothing to insert, this only canonicalizes.
  return { ...result, locale: InsertUnicodeExtensionAndCanonicalize(rest, attributes, keywords) };
}
