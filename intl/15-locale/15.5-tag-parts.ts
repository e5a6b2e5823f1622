// The operations of 15.5 that read a tag and need no Locale object.
import { chargeSteps } from '../../abstract-ops/index.ts';
import {
  addLikelySubtags,
  baseNameOf,
  CanonicalizeUnicodeLocaleId,
  languageIdOf,
  splitUnicodeExtension,
} from '../6-identifiers/index.ts';
import { UnicodeExtensionComponents } from '../9-negotiation/9.2-unicode-extensions.ts';

/**
 * A tag without its extensions.
 * @spec 15.5.1 https://tc39.es/ecma402/#sec-getlocalebasename
 */
export function GetLocaleBaseName(locale: string): string {
  chargeSteps(locale.length);
  // 2. Variants are part of it.
  return baseNameOf(locale);
}

/**
 * The one subtag that every tag has.
 * @spec 15.5.2 https://tc39.es/ecma402/#sec-getlocalelanguage
 */
export function GetLocaleLanguage(locale: string): string {
  // 1-3. It is "und" when undetermined.
  return languageIdOf(GetLocaleBaseName(locale)).language;
}

/**
 * The script, if the tag spells it out.
 * @spec 15.5.3 https://tc39.es/ecma402/#sec-getlocalescript
 */
export function GetLocaleScript(locale: string): string | undefined {
  // 1-4. No other subtag is four letters.
  return languageIdOf(GetLocaleBaseName(locale)).script;
}

/**
 * The region, if the tag spells it out.
 * @spec 15.5.4 https://tc39.es/ecma402/#sec-getlocaleregion
 */
export function GetLocaleRegion(locale: string): string | undefined {
  // 1-7. Two letters or three digits, anywhere but first.
  return languageIdOf(GetLocaleBaseName(locale)).region;
}

/**
 * All the variants, as one string.
 * @spec 15.5.5 https://tc39.es/ecma402/#sec-getlocalevariants
 */
export function GetLocaleVariants(locale: string): string | undefined {
  // 1-7. They run to the end of the base name.
  const { variants } = languageIdOf(GetLocaleBaseName(locale));
  return variants.length > 0 ? variants.join('-') : undefined;
}

/**
 * The value of one keyword. `undefined` stands for the spec's EMPTY.
 * @spec 15.5.6 https://tc39.es/ecma402/#sec-unicodeextensionvalue
 */
function UnicodeExtensionValue(locale: string, key: string): string | undefined {
  // 1-2. A key with no value gives the empty string.
  const { extension } = splitUnicodeExtension(locale);
  if (extension === undefined) return undefined;
  return UnicodeExtensionComponents(extension).keywords.find((entry) => entry.key === key)?.value;
}

/**
 * The country of the subdivision that a keyword names: "gbsct" is in GB.
 * @spec 15.5.7 https://tc39.es/ecma402/#sec-canonicalunicodesubdivision
 */
function CanonicalUnicodeSubdivision(locale: string, key: 'rg' | 'sd'): string | undefined {
  // 1-2. Most tags have neither key.
  const subdivision = UnicodeExtensionValue(locale, key);
  if (subdivision === undefined) return undefined;
  // 3-4. What follows the region need not name a real place.
  const region = /^([a-z]{2}|\d{3})[a-z\d]{1,4}$/.exec(subdivision)?.[1];
  if (region === undefined) return undefined;
  // 5-7. The region's code may be a deprecated one.
  return GetLocaleRegion(CanonicalizeUnicodeLocaleId(`und-${region}`));
}

/**
 * Where a locale is, and whose customs it asks for instead, if anyone's.
 * @spec 15.5.8 https://tc39.es/ecma402/#sec-regionpreference
 */
export function RegionPreference(locale: string): {
  region: string;
  regionOverride: string | undefined;
} {
  // 1-2.a. A region subtag outranks a subdivision.
  let region = GetLocaleRegion(locale) ?? CanonicalUnicodeSubdivision(locale, 'sd');
  // 2.b. Only now is the table of likely subtags loaded.
  if (region === undefined) {
    // 2.b.i-2.b.ii. Where the language is most used.
    const maximal = CanonicalizeUnicodeLocaleId(addLikelySubtags(locale) ?? locale);
    // 2.b.iii-2.b.iv. An unknown language belongs to the world.
    region = GetLocaleRegion(maximal) ?? '001';
  }
  // 3-4. Kept apart, since there may be no data for it.
  return { region, regionOverride: CanonicalUnicodeSubdivision(locale, 'rg') };
}
