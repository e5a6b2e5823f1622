import { asciiLowercase } from '../6-identifiers/6.1-case-mapping.ts';
import { CanonicalizeUnicodeLocaleId } from '../6-identifiers/6.2-language-tags.ts';
import { canonicalUnicodeValue } from '../6-identifiers/canonical-form.ts';
import type { Keyword } from '../6-identifiers/tag-syntax.ts';

/**
 * The preferred spelling of a keyword's value: "islamicc" is "islamic-civil".
 * @spec 9.2.2 https://tc39.es/ecma402/#sec-canonicalizeuvalue
 */
export function CanonicalizeUValue(ukey: string, uvalue: string): string {
  // 1. Put the value in lower case, since options come in any case.
  const lowerValue = asciiLowercase(uvalue);
  // 2-4. Replace an alias by the preferred value. "true" becomes the empty String.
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
  // 3. Start with no attributes.
  const attributes = new Set<string>();
  // 4. Start with no keywords.
  const keywords = new Map<string, Keyword>();
  // 5. No key has been met yet.
  let keyword: Keyword | undefined;
  // 6. Measure the extension.
  const size = extension.length;
  // 7. Start after the "-u-".
  let k = 3;
  // 8. Go on while subtags remain.
  while (k < size) {
    // 8.a. Find the hyphen that ends this subtag.
    const e = extension.indexOf('-', k);
    let length = e - k;
    // 8.b. There is no further hyphen: the subtag runs to the end.
    if (e === -1) length = size - k;
    // 8.c. Take the subtag.
    const subtag = extension.slice(k, k + length);
    // 8.f. It comes before the first key, so it is an attribute.
    if (keyword === undefined && length !== 2) {
      // 8.f.i. The attribute is new: keep it.
      if (!attributes.has(subtag)) attributes.add(subtag);
      // 8.g. It has two characters, so it is a key.
    } else if (keyword === undefined || length === 2) {
      // 8.g.i. Start a keyword with that key.
      keyword = { key: subtag, value: '' };
      // 8.g.ii. The key is new: keep the keyword. A repeated one is thrown away with its value.
      if (!keywords.has(subtag)) keywords.set(subtag, keyword);
      // 8.h-8.h.i. The keyword has no value yet: this subtag starts it.
    } else if (keyword.value === '') {
      keyword.value = subtag;
    } else {
      // 8.i.i. Add the subtag to the keyword's value.
      keyword.value += `-${subtag}`;
    }
    // 8.j. Move past the subtag and its hyphen.
    k += length + 1;
  }
  // 9. Return the attributes and the keywords.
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
  // 2. Start the extension.
  let extension = '-u';
  // 3. Go through the attributes.
  for (const attr of attributes) {
    // 3.a. Write the attribute.
    extension += `-${attr}`;
  }
  // 4. Go through the keywords, whose sorting is left to canonicalization.
  for (const { key, value } of keywords) {
    // 4.a. Write the key.
    extension += `-${key}`;
    // 4.b. The key has a value: write that too.
    if (value !== '') extension += `-${value}`;
  }
  // 5. There is nothing to insert: only canonicalize the tag.
  if (extension === '-u') return CanonicalizeUnicodeLocaleId(locale);
  // 6. Look for a private use part.
  const privateIndex = locale.indexOf('-x-');
  let newLocale: string;
  // 7-7.a. There is no private use part: put the extension at the end.
  if (privateIndex === -1) newLocale = locale + extension;
  // 8.a-8.c. Put the extension before "-x-", after which it would not count as one.
  else newLocale = locale.slice(0, privateIndex) + extension + locale.slice(privateIndex);
  // 10. Canonicalize the tag, which also moves the extension to its place among any others.
  return CanonicalizeUnicodeLocaleId(newLocale);
}
