import { agent, type AgentRecord, chargeBytes } from '../../abstract-ops/index.ts';
import { UnicodeExtensionComponents } from '../9-negotiation/9.2-unicode-extensions.ts';
import { nearestAvailableLocale } from '../locale-data/store.ts';
import { asciiLowercase } from './6.1-case-mapping.ts';
import { canonicalForm } from './canonical-form.ts';
import {
  type LocaleId,
  parseLocaleId,
  printExtension,
  splitUnicodeExtension,
} from './tag-syntax.ts';

/**
 * Checks the syntax of a tag, and not whether its subtags mean anything.
 * @spec 6.2.1 https://tc39.es/ecma402/#sec-iswellformedlanguagetag
 */
export function IsWellFormedLanguageTag(locale: string): boolean {
  // 1-3. The parser knows nothing of underscores, "root", or tags that start with a script.
  const id = parseInAnyCase(locale);
  if (id === undefined) return false;
  // 4-6. The grammar alone would let a variant repeat.
  if (hasDuplicates(id.languageId.variants)) return false;
  // 7-11.a. Whatever follows "-x-" was parsed as a single extension.
  if (hasDuplicates(id.extensions.map(({ singleton }) => singleton))) return false;
  // 11.b-12. The tag inside a "t" extension is held to the same rule.
  return !id.extensions.some(({ source }) => source && hasDuplicates(source.variants));
}

/**
 * Gives the one spelling that all equivalent tags share.
 * @spec 6.2.2 https://tc39.es/ecma402/#sec-canonicalizeunicodelocaleid
 */
export function CanonicalizeUnicodeLocaleId(locale: string): string {
  const id = parseInAnyCase(locale);
  if (id === undefined) throw new Error(`${locale} is not a language tag`);
  // 1. Case, order and CLDR's aliases.
  const localeId = canonicalForm(id);
  // 2-2.a. UTS #35 leaves repeated attributes and keys alone.
  const { extension } = splitUnicodeExtension(localeId);
  if (extension === undefined) return localeId;
  // 2.b-2.e. Taking the extension apart drops the repeats.
  const { attributes, keywords } = UnicodeExtensionComponents(extension);
  const newExtension = printExtension({ singleton: 'u', subtags: attributes, keywords });
  // 2.g-3. Private use may hold the same text, but comes later.
  return localeId.replace(extension, newExtension);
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
