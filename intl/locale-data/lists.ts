// The patterns that join the items of a list.
import { localeTable } from './store.ts';

export type ListType = 'conjunction' | 'disjunction' | 'unit';
export type ListStyle = 'long' | 'short' | 'narrow';

/** Each pattern joins an item, `{0}`, to the rest of the list, `{1}`. */
export type ListTemplate = { pair: string; start: string; middle: string; end: string };

export type ListsTable = Record<ListType, Record<ListStyle, ListTemplate>>;

export function listTemplatesOf(dataLocale: string): ListsTable {
  return localeTable<ListsTable>('lists', dataLocale);
}
