import { agent, type AgentRecord, chargeBytes } from '../../abstract-ops/index.ts';
import { UnicodeExtensionComponents } from '../9-negotiation/9.2-unicode-extensions.ts';
import { nearestAvailableLocale } from '../locale-data/store.ts';
import { asciiLowercase } from './6.1-case-mapping.ts';
import { canonicalForm } from './canonical-form.ts';
import { type LocaleId, parseLocaleId, splitUnicodeExtension } from './tag-syntax.ts';

/**
 * Checks the syntax of a tag, and not whether its subtags mean anything.
 * @spec 6.2.1 https://tc39.es/ecma402/#sec-iswellformedlanguagetag
 */
export function IsWellFormedLanguageTag(locale: string): boolean {
  // 1. Parse the tag in lower case, since case has no meaning in it.
  const id = parseInAnyCase(locale);
  // 2. The grammar does not match: the tag is ill formed.
  if (id === undefined) return false;
  // 3. Parser: underscores, "root" and tags that start with a script fail to parse.
  // 4-5. Take the variants of the part before the extensions.
  const { variants } = id.languageId;
  // 6. The tag has variants.
  if (variants.length > 0) {
    // 6.a. A variant repeats, which the grammar alone would allow: the tag is ill formed.
    if (hasDuplicates(variants)) return false;
  }
  // 7. Take the extensions.
  const { extensions } = id;
  // 9-10. Parser: whatever follows "-x-" is a single extension, whose content is not examined.
  // 11. The tag has extensions.
  if (extensions.length > 0) {
    // 11.a. Two extensions start with the same letter: the tag is ill formed.
    if (hasDuplicates(extensions.map(({ singleton }) => singleton))) return false;
    const transformExtension = extensions.find(({ singleton }) => singleton === 't');
    // 11.b. There is no "t" extension, so nothing is left to check.
    if (transformExtension === undefined) return true;
    // 11.d. Take the tag inside the "t" extension.
    const tlang = transformExtension.source;
    // 11.e. The extension holds no tag, so nothing is left to check.
    if (tlang === undefined) return true;
    // 11.f. Take the inner tag's variants.
    const tlangVariants = tlang.variants;
    // 11.g. The inner tag has variants.
    if (tlangVariants.length > 0) {
      // 11.g.i. One of them repeats: the tag is ill formed.
      if (hasDuplicates(tlangVariants)) return false;
    }
  }
  // 12. The tag passed every check.
  return true;
}

/**
 * Gives the one spelling that all equivalent tags share.
 * @spec 6.2.2 https://tc39.es/ecma402/#sec-canonicalizeunicodelocaleid
 */
export function CanonicalizeUnicodeLocaleId(locale: string): string {
  const id = parseInAnyCase(locale);
  if (id === undefined) throw new Error(`${locale} is not a language tag`);
  // 1. Normalize case and order, and replace CLDR's aliases.
  let localeId = canonicalForm(id);
  const { extension } = splitUnicodeExtension(localeId);
  // 2. The tag has a "u" extension, in which attributes and keys may still repeat.
  if (extension !== undefined) {
    // 2.a-2.b. Start a new extension to replace it.
    let newExtension = '-u';
    // 2.c. Take the old one apart, which drops the repeats.
    const { attributes, keywords } = UnicodeExtensionComponents(extension);
    // 2.d. Go through the attributes.
    for (const attr of attributes) {
      // 2.d.i. Write the attribute.
      newExtension += `-${attr}`;
    }
    // 2.e. Go through the keywords.
    for (const { key, value } of keywords) {
      // 2.e.i. Write the key.
      newExtension += `-${key}`;
      // 2.e.ii-2.e.ii.1. The key has a value: write that too.
      if (value !== '') newExtension += `-${value}`;
    }
    // 2.g. Swap the new extension in. Private use may hold the same text, but comes later.
    localeId = localeId.replace(extension, newExtension);
  }
  // 3. Return the canonical tag.
  return localeId;
}

/**
 * The locale for a program that asks for none, or only for ones that we lack.
 * @spec 6.2.3 https://tc39.es/ecma402/#sec-defaultlocale
 */
export function DefaultLocale(): string {
  let locale = defaultLocales.get(agent.record);
  if (locale === undefined) {
    // Every service must have the default, so the host's choice is cut down until it is available.
    const chosen = agent.record.hooks.locale();
    locale = nearestAvailableLocale(
      IsWellFormedLanguageTag(chosen) ? CanonicalizeUnicodeLocaleId(chosen) : 'und',
    );
    defaultLocales.set(agent.record, locale);
  }
  return locale;
}

/** The host is asked once, so an agent never changes locale. */
const defaultLocales = new WeakMap<AgentRecord, string>();

/** About what the host spends on a subtag's string and its place in a list, per character. */
const PARSED_BYTES_PER_CHARACTER = 8;

function parseInAnyCase(locale: string): LocaleId | undefined {
  chargeBytes(locale.length * PARSED_BYTES_PER_CHARACTER);
  return parseLocaleId(asciiLowercase(locale));
}

function hasDuplicates(subtags: readonly string[]): boolean {
  return subtags.length > 1 && new Set(subtags).size < subtags.length;
}
