// The sort orders of each locale.
import type { StoredRoot, StoredTailoring } from '../unicode/collation/stored-format.ts';
import { CollationTable } from '../unicode/collation/table.ts';
import { localeTable, namedTable, sharedTable } from './store.ts';

export interface CollationTypes {
  defaultType: string;
  /** For each type, such as `standard` or `phonebk`, the name of its table. */
  tailorings: Record<string, string>;
}

const tables = new Map<string, CollationTable>();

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
