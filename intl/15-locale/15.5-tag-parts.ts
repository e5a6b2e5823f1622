// The operations of 15.5 that read a tag and need no Locale object.
import { chargeSteps } from '../../abstract-ops/index.ts';
import {
  addLikelySubtags,
  baseNameOf,
  CanonicalizeUnicodeLocaleId,
  languageIdOf,
  isVariantSubtag,
  StringSplitToList,
  splitUnicodeExtension,
} from '../6-identifiers/index.ts';
import { UnicodeExtensionComponents } from '../9-negotiation/9.2-unicode-extensions.ts';

/**
 * A tag without its extensions.
 * @spec 15.5.1 https://tc39.es/ecma402/#sec-getlocalebasename
 */
export function GetLocaleBaseName(locale: string): string {
  chargeSteps(locale.length);
  // 2. Return the language, script, region and variants, without any extension.
  return baseNameOf(locale);
}

/**
 * The one subtag that every tag has.
 * @spec 15.5.2 https://tc39.es/ecma402/#sec-getlocalelanguage
 */
export function GetLocaleLanguage(locale: string): string {
  // 1. Take the tag without its extensions.
  const baseName = GetLocaleBaseName(locale);
  // 3. Return the first subtag, which is "und" for an undetermined language.
  return languageIdOf(baseName).language;
}

/**
 * The script, if the tag spells it out.
 * @spec 15.5.3 https://tc39.es/ecma402/#sec-getlocalescript
 */
export function GetLocaleScript(locale: string): string | undefined {
  // 1. Take the subtags before the extensions.
  const { script } = languageIdOf(GetLocaleBaseName(locale));
  // 3. One of them is four letters, which makes it the script: return it.
  if (script !== undefined) return script;
  // 4. The tag has no script: return undefined.
  return undefined;
}

/**
 * The region, if the tag spells it out.
 * @spec 15.5.4 https://tc39.es/ecma402/#sec-getlocaleregion
 */
export function GetLocaleRegion(locale: string): string | undefined {
  // 1. Take the tag without its extensions.
  const baseName = GetLocaleBaseName(locale);
  // 4. Look at the subtags after the language.
  const { region } = languageIdOf(baseName);
  // 6. One is two letters or three digits, which makes it the region: return it.
  if (region !== undefined) return region;
  // 7. The tag has no region: return undefined.
  return undefined;
}

/**
 * All the variants, as one string.
 * @spec 15.5.5 https://tc39.es/ecma402/#sec-getlocalevariants
 */
export function GetLocaleVariants(locale: string): string | undefined {
  // 1. Take the tag without its extensions.
  const baseName = GetLocaleBaseName(locale);
  // 3. Cut it at the hyphens.
  const subtags = StringSplitToList(baseName, '-');
  // 4. Start at the hyphen after the language.
  let dashIndex = subtags[0].length;
  // 5. Drop the language, which could look like a variant.
  subtags.shift();
  // 6. Go through the other subtags.
  for (const subtag of subtags) {
    // 6.a-6.a.i. This is the first variant: return the rest of the name from here.
    if (isVariantSubtag(subtag)) return baseName.slice(dashIndex + 1);
    // 6.b-6.c. Move to the hyphen after this subtag.
    dashIndex += subtag.length + 1;
  }
  // 7. The tag has no variants: return undefined.
  return undefined;
}

/**
 * The value of one keyword. `undefined` stands for the spec's EMPTY.
 * @spec 15.5.6 https://tc39.es/ecma402/#sec-unicodeextensionvalue
 */
function UnicodeExtensionValue(locale: string, key: string): string | undefined {
  const { extension } = splitUnicodeExtension(locale);
  // 1. The tag has a "u" extension.
  if (extension !== undefined) {
    // 1.a-1.c. Take the extension's keywords.
    const { keywords } = UnicodeExtensionComponents(extension);
    const entry = keywords.find((keyword) => keyword.key === key);
    // 1.d. One has the key: return its value, which is empty for a bare key.
    if (entry !== undefined) return entry.value;
  }
  // 2. The tag has no such keyword.
  return undefined;
}

/**
 * The country of the subdivision that a keyword names: "gbsct" is in GB.
 * @spec 15.5.7 https://tc39.es/ecma402/#sec-canonicalunicodesubdivision
 */
function CanonicalUnicodeSubdivision(locale: string, key: 'rg' | 'sd'): string | undefined {
  // 1. Take the keyword's value.
  const subdivision = UnicodeExtensionValue(locale, key);
  // 2. The tag has no such keyword: return undefined.
  if (subdivision === undefined) return undefined;
  const match = /^([a-z]{2}|\d{3})[a-z\d]{1,4}$/.exec(subdivision);
  // 3. The value is not a region with a short suffix: return undefined.
  if (match === null) return undefined;
  // 4. Take the region. The suffix need not name a real place.
  const region = match[1];
  // 5. Make a tag of the region.
  let regionLocale = `und-${region}`;
  // 6. Canonicalize it, as the region's code may be a deprecated one.
  regionLocale = CanonicalizeUnicodeLocaleId(regionLocale);
  // 7. Return the region's present code.
  return GetLocaleRegion(regionLocale);
}

/**
 * Where a locale is, and whose customs it asks for instead, if anyone's.
 * @spec 15.5.8 https://tc39.es/ecma402/#sec-regionpreference
 */
export function RegionPreference(locale: string): {
  region: string;
  regionOverride: string | undefined;
} {
  // 1. Take the tag's region.
  let region = GetLocaleRegion(locale);
  // 2. The tag spells out no region.
  if (region === undefined) {
    // 2.a. Try the country of its `sd` keyword.
    region = CanonicalUnicodeSubdivision(locale, 'sd');
    // 2.b. That gives no region either.
    if (region === undefined) {
      // 2.b.i. Add the likely subtags, which say where the language is most used.
      let maximal = addLikelySubtags(locale) ?? locale;
      // 2.b.ii. Canonicalize that tag.
      maximal = CanonicalizeUnicodeLocaleId(maximal);
      // 2.b.iii. Take its region.
      region = GetLocaleRegion(maximal);
      // 2.b.iv-2.b.iv.1. The language is unknown: use the world as its region.
      region ??= '001';
    }
  }
  // 3. Take the country of the `rg` keyword, whose customs the tag asks for.
  const regionOverride = CanonicalUnicodeSubdivision(locale, 'rg');
  // 4. Return both regions, since there may be no data for the second.
  return { region, regionOverride };
}
