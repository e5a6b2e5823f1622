// The one way to the generated locale tables. Each is loaded on first use and then kept, for all
// realms alike, so a table must never be changed.
import {
  applyDifference,
  decodeTable,
  type Json,
  LOCALE_INDEX,
  type LocaleIndex,
  ROOT_LOCALE,
  truncateTag,
} from './file-format.ts';

/** Gives the text of the table at a path such as `locale/numbers/pl`, if there is one. */
export type TableReader = (path: string) => string | undefined;

/** On Node, the reader of the files, which makes every locale available. */
let readFile: TableReader | undefined;

/** Elsewhere, the locales that were imported, and the texts of their tables by path. */
const importedLocales = new Set<string>();
const importedTexts = new Map<string, string>();

let everyLocale: ReadonlySet<string> | undefined;
const tables = new Map<string, Json>();
const localeTables = new Map<string, Map<string, Json>>();

export function provideEveryLocale(reader: TableReader): void {
  readFile = reader;
}

/** Called by a module of `gloss262/locales/`, after those of the locale's parents. */
export function provideLocales(tags: readonly string[], texts: Record<string, string>): void {
  for (const tag of tags) importedLocales.add(tag);
  for (const [path, text] of Object.entries(texts)) importedTexts.set(path, text);
  // A table that was missing may be here now.
  tables.clear();
  localeTables.clear();
}

export function hasLocaleData(): boolean {
  return readFile !== undefined || importedLocales.size > 0;
}

function readTable(path: string): Json {
  const text = importedTexts.get(path) ?? readFile?.(path);
  return text === undefined ? undefined : decodeTable(text);
}

function cachedTable(path: string): Json {
  if (!tables.has(path)) tables.set(path, readTable(path));
  return tables.get(path);
}

function missingTable(name: string): Error {
  return new Error(
    `The locale data has no table "${name}". It was not generated or not installed.`,
  );
}

export function sharedTable<T>(name: string): T {
  const table = cachedTable(`shared/${name}`);
  if (table === undefined) throw missingTable(name);
  return table as T;
}

export function namedTable<T>(family: string, name: string): T | undefined {
  // The name may come from a program: it must not lead out of the folder, nor a miss fill the cache.
  if (!/^[\w-]{1,64}$/.test(name)) return undefined;
  const path = `named/${family}/${name}`;
  const table = cachedTable(path);
  if (table === undefined) tables.delete(path);
  return table as T | undefined;
}

/** The tags of the locales that have data, in canonical case. The root is not among them. */
export function availableLocales(): ReadonlySet<string> {
  if (readFile === undefined) return importedLocales;
  if (everyLocale === undefined) {
    const { parents, aliases } = sharedTable<LocaleIndex>(LOCALE_INDEX);
    everyLocale = new Set([...Object.keys(parents), ...Object.keys(aliases)]);
  }
  return everyLocale;
}

/** The CLDR locales that a tag takes its data from, nearest first and the root last. */
export function inheritanceChain(tag: string): string[] {
  const { parents, aliases } = sharedTable<LocaleIndex>(LOCALE_INDEX);
  const chain: string[] = [];
  let locale = tag;
  while (locale !== ROOT_LOCALE) {
    if (Object.hasOwn(aliases, locale)) locale = aliases[locale];
    const isKnown = Object.hasOwn(parents, locale);
    if (isKnown) chain.push(locale);
    locale = isKnown ? parents[locale] : (truncateTag(locale) ?? ROOT_LOCALE);
  }
  return [...chain, ROOT_LOCALE];
}

/** A locale's table, with all that it inherits. A tag that CLDR lacks gets its nearest ancestor's. */
export function localeTable<T>(name: string, dataLocale: string): T {
  let byLocale = localeTables.get(name);
  if (byLocale === undefined) localeTables.set(name, (byLocale = new Map()));
  let table = byLocale.get(dataLocale);
  if (table !== undefined) return table as T;

  for (const locale of inheritanceChain(dataLocale).reverse()) {
    if (!byLocale.has(locale)) {
      const difference = readTable(`locale/${name}/${locale}`);
      byLocale.set(locale, difference === undefined ? table : applyDifference(table, difference));
    }
    table = byLocale.get(locale);
  }
  if (table === undefined) throw missingTable(name);
  if (availableLocales().has(dataLocale)) byLocale.set(dataLocale, table);
  return table as T;
}

/**
 * The available locale that stands in for the host's: the tag or a prefix of it, failing that
 * `en-US`, failing that the first that was imported.
 */
export function nearestAvailableLocale(tag: string): string {
  const available = availableLocales();
  for (let prefix: string | undefined = tag; prefix; prefix = truncateTag(prefix)) {
    if (available.has(prefix)) return prefix;
  }
  const [first] = available;
  return available.has('en-US') ? 'en-US' : first;
}
