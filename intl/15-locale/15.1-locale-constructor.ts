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
import type { Keyword } from '../6-identifiers/tag-syntax.ts';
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
  // 1. It was called without `new`: throw a TypeError.
  if (newTarget === undefined) throw typeError('Intl.Locale must be called with new');
  // 2-5.a. Host: we choose to support the "kf" and "kn" keys, so every Locale has slots for them.
  // 6. Create the object, whose prototype is read before either argument.
  const locale = OrdinaryCreateFromConstructor(newTarget, '%Intl.Locale.prototype%', LocaleKind, {
    locale: 'und',
    numeric: false,
  });
  // 7. The tag is no String or object, or is missing: throw a TypeError.
  if (typeof tagArgument !== 'string' && !isObject(tagArgument)) {
    throw typeError(`A locale must be a string or an object, but got ${describe(tagArgument)}`);
  }
  let tag: string;
  // 8-8.a. It is an Intl.Locale: take its tag, without calling toString.
  if (hasKind(tagArgument, LocaleKind)) tag = tagArgument.data.locale;
  // 9.a. Convert the tag to a String.
  else tag = ToString(tagArgument);
  // 10. Make an object of the options.
  const options = CoerceOptionsToObject(optionsArgument);
  // 11. Throw a RangeError if the tag is malformed.
  requireLanguageTag(tag);
  // 13. Replace aliases first, since one can bring in a subtag that an option then replaces.
  tag = CanonicalizeUnicodeLocaleId(tag);
  // 14. Apply the language, script, region and variants options.
  tag = UpdateLanguageId(tag, options);
  // 15. Start the record of options that become keywords.
  const opt: KeywordValues = {};
  // 16. Read the calendar option.
  const calendar = GetOption(options, 'calendar', 'string', undefined, undefined);
  // 17. A calendar was given.
  if (calendar !== undefined) {
    // 17.a. Throw a RangeError if no tag could hold it.
    requireUnicodeType('calendar', calendar);
  }
  // 18. Record the calendar under "ca".
  opt.ca = calendar;
  // 19. Read the collation option.
  const collation = GetOption(options, 'collation', 'string', undefined, undefined);
  // 20. A collation was given.
  if (collation !== undefined) {
    // 20.a. Throw a RangeError if no tag could hold it.
    requireUnicodeType('collation', collation);
  }
  // 21. Record the collation under "co".
  opt.co = collation;
  // 22. Read the firstDayOfWeek option.
  let fw = GetOption(options, 'firstDayOfWeek', 'string', undefined, undefined);
  // 23. A first day was given.
  if (fw !== undefined) {
    // 23.a. Turn a day's number into its name.
    fw = WeekdayToUValue(fw);
    // 23.b. Throw a RangeError if no tag could hold it.
    requireUnicodeType('firstDayOfWeek', fw);
  }
  // 24. Record the day under "fw".
  opt.fw = fw;
  // 25. Read the hourCycle option.
  const hc = GetOption(options, 'hourCycle', 'string', ['h11', 'h12', 'h23', 'h24'], undefined);
  // 26. Record the hour cycle under "hc".
  opt.hc = hc;
  // 27. Read the caseFirst option.
  const kf = GetOption(options, 'caseFirst', 'string', ['upper', 'lower', 'false'], undefined);
  // 28. Record the case that sorts first under "kf".
  opt.kf = kf;
  // 29. Read the numeric option.
  const numeric = GetOption(options, 'numeric', 'boolean', undefined, undefined);
  let kn: string | undefined;
  // 30. It was given: make it a String, as in a tag even a Boolean is text.
  if (numeric !== undefined) kn = String(numeric);
  // 31. Record the numeric option under "kn".
  opt.kn = kn;
  // 32. Read the numberingSystem option.
  const numberingSystem = GetOption(options, 'numberingSystem', 'string', undefined, undefined);
  // 33. A numbering system was given.
  if (numberingSystem !== undefined) {
    // 33.a. Throw a RangeError if no tag could hold it.
    requireUnicodeType('numberingSystem', numberingSystem);
  }
  // 34. Record the numbering system under "nu".
  opt.nu = numberingSystem;
  // 35. Merge the options with the tag's own keywords.
  const localeRecord = MakeLocaleRecord(tag, opt, LOCALE_EXTENSION_KEYS);
  const slots = locale.data;
  // 36. Store the finished tag.
  slots.locale = localeRecord.locale;
  // 37. Store the calendar.
  slots.calendar = localeRecord.ca;
  // 38. Store the collation.
  slots.collation = localeRecord.co;
  // 39. Store the first day of the week.
  slots.firstDayOfWeek = localeRecord.fw;
  // 40. Store the hour cycle.
  slots.hourCycle = localeRecord.hc;
  // 41. Host: we choose to support the "kf" key.
  // 41.a. Store the case that sorts first.
  slots.caseFirst = localeRecord.kf;
  // 42. Host: we choose to support the "kn" key.
  // 42.a-42.a.i. "kn" is "true" or stands alone: the locale sorts digits as numbers.
  if (localeRecord.kn === 'true' || localeRecord.kn === '') slots.numeric = true;
  // 42.b.i. The locale does not sort digits as numbers.
  else slots.numeric = false;
  // 43. Store the numbering system.
  slots.numberingSystem = localeRecord.nu;
  // 44. Return the Locale, which never changes after this.
  return locale;
}

/**
 * Applies the options that replace the language, script, region or variants.
 * @spec 15.1.2 https://tc39.es/ecma402/#sec-updatelanguageid
 */
function UpdateLanguageId(tag: string, options: JSObject): string {
  // 1. Take the tag without its extensions. It supplies the defaults for the options.
  const baseName = GetLocaleBaseName(tag);
  // 2. Read the language option.
  const language = GetOption(options, 'language', 'string', undefined, GetLocaleLanguage(baseName));
  // 3. It is not a single language subtag: throw a RangeError.
  if (!isLanguageSubtag(language)) throw badSubtag('language', language, '2, 3 or 5 to 8 letters');
  // 4. Read the script option.
  const script = GetOption(options, 'script', 'string', undefined, GetLocaleScript(baseName));
  // 5. There is a script.
  if (script !== undefined) {
    // 5.a. It is not four letters: throw a RangeError.
    if (!isScriptSubtag(script)) throw badSubtag('script', script, '4 letters');
  }
  // 6. Read the region option.
  const region = GetOption(options, 'region', 'string', undefined, GetLocaleRegion(baseName));
  // 7. There is a region.
  if (region !== undefined) {
    // 7.a. It is not two letters or three digits: throw a RangeError.
    if (!isRegionSubtag(region)) throw badSubtag('region', region, '2 letters or 3 digits');
  }
  // 8. Read the variants option, which replaces all of the tag's variants.
  const variants = GetOption(options, 'variants', 'string', undefined, GetLocaleVariants(baseName));
  // 9. There are variants.
  if (variants !== undefined) {
    const expected = "distinct variant subtags, such as '1996-fonipa'";
    // 9.a. They are the empty String: throw a RangeError.
    if (variants === '') throw badSubtag('variants', variants, expected);
    // 9.b. Put them in lower case.
    const lowerVariants = asciiLowercase(variants);
    // 9.c. Cut them at the hyphens.
    const subtags = StringSplitToList(lowerVariants, '-');
    // 9.d. Go through the subtags.
    for (const variant of subtags) {
      // 9.d.i. The subtag does not have a variant's form: throw a RangeError.
      if (!isVariantSubtag(variant)) throw badSubtag('variants', variants, expected);
    }
    // 9.e. A variant repeats: throw a RangeError.
    if (new Set(subtags).size < subtags.length) throw badSubtag('variants', variants, expected);
  }
  // 10. Take the old tag's extensions.
  const allExtensions = tag.slice(baseName.length);
  // 11. Start the new tag with the language.
  let newTag = language;
  // 12. There is a script: append it.
  if (script !== undefined) newTag += `-${script}`;
  // 13. There is a region: append it.
  if (region !== undefined) newTag += `-${region}`;
  // 14. There are variants: append them.
  if (variants !== undefined) newTag += `-${variants}`;
  // 15. Append the extensions.
  newTag += allExtensions;
  // 16. Return the new tag, which is well formed but perhaps no longer canonical.
  return newTag;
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
  const { rest, extension } = splitUnicodeExtension(tag);
  let attributes: string[];
  let keywords: Keyword[];
  // 1. The tag has a "u" extension.
  if (extension !== undefined) {
    // 1.a-1.b. Take the extension apart.
    const components = UnicodeExtensionComponents(extension);
    // 1.c. Keep its attributes.
    attributes = components.attributes;
    // 1.d. Keep its keywords, whatever their keys.
    keywords = components.keywords;
  } else {
    // 2.a. The tag has no attributes.
    attributes = [];
    // 2.b. The tag has no keywords.
    keywords = [];
  }
  // 3. Start the record of each key's value.
  const result: KeywordValues = {};
  // 4. Go through the keys that a Locale reports.
  for (const key of localeExtensionKeys) {
    const entry = keywords.find((keyword) => keyword.key === key);
    let value: string | undefined;
    // 4.a. The tag has a keyword with this key.
    if (entry !== undefined) {
      // 4.a.i-4.a.ii. Take the keyword's value.
      value = entry.value;
    } else {
      // 4.b.i-4.b.ii. The tag gives the key no value.
      value = undefined;
    }
    // 4.d. Take the option that goes with the key.
    const overrideValue = options[key];
    // 4.e. The option was given.
    if (overrideValue !== undefined) {
      // 4.e.i. Use the preferred spelling of its value.
      value = CanonicalizeUValue(key, overrideValue);
      // 4.e.ii-4.e.ii.1. The tag has the keyword: replace its value.
      if (entry !== undefined) entry.value = value;
      // 4.e.iii.1. Add a keyword for the option.
      else keywords.push({ key, value });
    }
    // 4.f. Record the key's value, if it has one.
    result[key] = value;
  }
  // 5. Take the tag without its "u" extension.
  let locale = rest;
  // 6-6.a. There are attributes or keywords: put them in, and canonicalize the tag.
  if (attributes.length > 0 || keywords.length > 0)
    locale = InsertUnicodeExtensionAndCanonicalize(locale, attributes, keywords);
  // 7.a. With nothing to put in, only canonicalize the tag.
  else locale = CanonicalizeUnicodeLocaleId(locale);
  // 8. Return the tag and the value of each key.
  return { ...result, locale };
}
