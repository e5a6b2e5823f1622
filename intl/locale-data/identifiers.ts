// What CLDR knows about tags themselves: which subtags are deprecated, and which are implied.
import { sharedTable } from './store.ts';

type Replacements = Record<string, string>;

export type LocaleAliases = {
  /** Rules that match several subtags, as pairs of tags, in the order they are to be tried. */
  compound: [type: string, replacement: string][];
  /** A language or a variant is replaced by a tag, as it may imply other subtags. */
  languages: Replacements;
  variants: Replacements;
  scripts: Replacements;
  /** A country that has split has several successors, separated by spaces. */
  regions: Replacements;
};

/** By key of the `u` or `t` extension. The two kinds of key cannot be mistaken for each other. */
export type KeywordAliases = Record<string, Replacements>;

export function localeAliases(): LocaleAliases {
  return sharedTable<LocaleAliases>('locale-aliases');
}

export function subtagAlias(
  kind: Exclude<keyof LocaleAliases, 'compound'>,
  subtag: string,
): string | undefined {
  return ownEntry(localeAliases()[kind], subtag);
}

export function keywordAlias(key: string, value: string): string | undefined {
  // Both keys take subdivision codes.
  const replacements = sharedTable<KeywordAliases>('keyword-aliases')[key === 'rg' ? 'sd' : key];
  return replacements && ownEntry(replacements, value);
}

/**
 * The full tag that CLDR lists for a partial one. The table is one string of sorted
 * `partial=full;` entries, searched by halves, so that first use need not index 8,000 of them.
 */
export function likelySubtagsFor(partial: string): string | undefined {
  const { entries } = sharedTable<{ entries: string }>('likely-subtags');
  const prefix = `${partial}=`;
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const start = entries.lastIndexOf(';', ((low + high) >> 1) - 1) + 1;
    const end = entries.indexOf(';', start);
    const entry = entries.slice(start, end);
    if (entry.startsWith(prefix)) return entry.slice(prefix.length);
    if (entry < prefix) low = end + 1;
    else high = start;
  }
  return undefined;
}

/** The name comes from the guest, and could be "constructor". */
function ownEntry(replacements: Replacements, name: string): string | undefined {
  return Object.hasOwn(replacements, name) ? replacements[name] : undefined;
}
