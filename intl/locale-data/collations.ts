// The sort orders of each locale.
import type { StoredRoot, StoredTailoring } from '../unicode/collation/stored-format.ts';
import { CollationTable } from '../unicode/collation/table.ts';
import { truncateTag } from './file-format.ts';
import { availableLocales, localeTable, namedTable, sharedTable } from './store.ts';

export interface CollationTypes {
  defaultType: string;
  /** For each type, such as `standard` or `phonebk`, the name of its table. */
  tailorings: Record<string, string>;
}

const tables = new Map<string, CollationTable>();

/** The last answer of `collationLocales`, and what it depended on. */
let lastLocales: { defaultLocale: string; loaded: number; locales: Set<string> } | undefined;

/** The locales that have an order of their own or are known to use the root's, and the default. */
export function collationLocales(defaultLocale: string): ReadonlySet<string> {
  const available = availableLocales();
  if (lastLocales?.defaultLocale !== defaultLocale || lastLocales.loaded !== available.size) {
    const listed = sharedTable<string[]>('collation-locales');
    const locales = new Set(listed.filter((tag) => available.has(tag)));
    for (let tag: string | undefined = defaultLocale; tag; tag = truncateTag(tag)) locales.add(tag);
    lastLocales = { defaultLocale, loaded: available.size, locales };
  }
  return lastLocales.locales;
}

/** A program gets these two through `usage`, and never by name. */
function selectable(types: readonly string[]): string[] {
  return types.filter((type) => type !== 'standard' && type !== 'search').sort();
}

/** The types of collation that can be asked for in a locale, in alphabetical order. */
export function collationsOf(locale: string): string[] {
  return selectable(Object.keys(localeTable<CollationTypes>('collation-types', locale).tailorings));
}

/** The types that any locale has, in alphabetical order. */
export function allCollations(): string[] {
  return selectable(sharedTable<string[]>('collation-names'));
}

/** @param type `search`, one of the locale's collations, or null for its usual order. */
export function collationTable(locale: string, type: string | null): CollationTable {
  const { defaultType, tailorings } = localeTable<CollationTypes>('collation-types', locale);
  const name = tailorings[type ?? defaultType];
  let table = tables.get(name);
  if (table === undefined) {
    const tailoring = namedTable<StoredTailoring>('collation', name);
    if (tailoring === undefined) throw new Error(`The locale data lacks the collation ${name}.`);
    table = new CollationTable(sharedTable<StoredRoot>('collation-root'), tailoring);
    tables.set(name, table);
  }
  return table;
}
