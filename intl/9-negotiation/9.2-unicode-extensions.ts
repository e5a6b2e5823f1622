import { asciiLowercase } from '../6-identifiers/6.1-case-mapping.ts';
import { CanonicalizeUnicodeLocaleId } from '../6-identifiers/6.2-language-tags.ts';
import { canonicalUnicodeValue } from '../6-identifiers/canonical-form.ts';
import { type Keyword, printExtension } from '../6-identifiers/tag-syntax.ts';

/**
 * The preferred spelling of a keyword's value: "islamicc" is "islamic-civil".
 * @spec 9.2.2 https://tc39.es/ecma402/#sec-canonicalizeuvalue
 */
export function CanonicalizeUValue(ukey: string, uvalue: string): string {
  // 1. Options come in any case.
  const lowerValue = asciiLowercase(uvalue);
  // 2-4. "true" becomes the empty string.
  return canonicalUnicodeValue(ukey, lowerValue);
}

/**
 * Takes a `-u-…` sequence apart, keeping the first of anything that repeats.
 * @spec 9.2.5 https://tc39.es/ecma402/#sec-unicode-extension-components
 */
export function UnicodeExtensionComponents(extension: string): {
  attributes: string[];
  keywords: Keyword[];
} {
  // 3-5. Both collections keep the order of insertion.
  const attributes = new Set<string>();
  const keywords = new Map<string, Keyword>();
  let keyword: Keyword | undefined;
  // 6-8.c. Each subtag after the "-u-".
  for (const subtag of extension.slice(3).split('-')) {
    if (keyword === undefined && subtag.length !== 2) {
      // 8.f-8.f.i. Attributes come before the first key.
      attributes.add(subtag);
    } else if (keyword === undefined || subtag.length === 2) {
      // 8.g-8.g.ii. A repeated key still collects its value, which is then thrown away.
      keyword = { key: subtag, value: '' };
      if (!keywords.has(subtag)) keywords.set(subtag, keyword);
    } else {
      // 8.h-8.j. A value may have several subtags.
      keyword.value += keyword.value === '' ? subtag : `-${subtag}`;
    }
  }
  // 9. Fresh lists, which the caller may change.
  return { attributes: [...attributes], keywords: [...keywords.values()] };
}

/**
 * Gives a `u` extension to a tag that has none.
 * @spec 9.2.6 https://tc39.es/ecma402/#sec-insert-unicode-extension-and-canonicalize
 */
export function InsertUnicodeExtensionAndCanonicalize(
  locale: string,
  attributes: readonly string[],
  keywords: readonly Keyword[],
): string {
  // 2-4. Sorting is left to canonicalization.
  const extension = printExtension({ singleton: 'u', subtags: attributes, keywords });
  // 5. A bare singleton would be ill formed.
  if (extension === '-u') return CanonicalizeUnicodeLocaleId(locale);
  // 6-8. After "-x-" it would not be an extension.
  const privateIndex = locale.indexOf('-x-');
  const at = privateIndex === -1 ? locale.length : privateIndex;
  const newLocale = locale.slice(0, at) + extension + locale.slice(at);
  // 10. Also moves it to its place among other extensions.
  return CanonicalizeUnicodeLocaleId(newLocale);
}
