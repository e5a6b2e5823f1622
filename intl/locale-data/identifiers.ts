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
 * The full tag that CLDR lists for a partial one. The table is one string of `;partial=full`
 * entries, the common languages first: to search it costs far less than to index 8,000 entries.
 */
export function likelySubtagsFor(partial: string): string | undefined {
  const table = sharedTable<{ entries: string }>('likely-subtags').entries;
  const prefix = `;${partial}=`;
  const at = table.indexOf(prefix);
  return at === -1 ? undefined : table.slice(at + prefix.length, table.indexOf(';', at + 1));
}

/** The name comes from the guest, and could be "constructor". */
function ownEntry(replacements: Replacements, name: string): string | undefined {
  return Object.hasOwn(replacements, name) ? replacements[name] : undefined;
}
