// The format of the generated locale tables. They ship with the engine that reads them.
//
//   shared/<table>.js            one table for all locales
//   locale/<table>/<locale>.js   a locale's difference from its parent; no file means none
//   named/<family>/<name>.js     one of a family of tables
//
// A file is a module that exports the table's text. A bundler imports it; on Node the text is cut
// out of the file, since a module cannot be imported in the middle of a call.

export type Json = string | number | boolean | null | undefined | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json;
}

export const ROOT_LOCALE = 'und';

/** The name of the shared table that lists the locales. */
export const LOCALE_INDEX = 'locale-index';

export interface LocaleIndex {
  /** The parent of every locale but the root. */
  readonly parents: Readonly<Record<string, string>>;
  /** Further tags, such as `zh-TW`, with the locale that each stands for. */
  readonly aliases: Readonly<Record<string, string>>;
}

/** A tag without its last subtag, if it has several. */
export function truncateTag(tag: string): string | undefined {
  const end = tag.lastIndexOf('-');
  return end < 0 ? undefined : tag.slice(0, end);
}

export const FILE_EXTENSION = '.js';

const MODULE_START =
  '// From CLDR, © Unicode, Inc. See NOTICE. Format 1.\nexport default String.raw`';
const MODULE_END = '`;\n';

/** @param text JSON, in which what would end the template can be escaped. */
export function wrapAsModule(text: string): string {
  return MODULE_START + text.replaceAll('`', '\\u0060').replaceAll('${', '\\u0024{') + MODULE_END;
}

/** Gives `undefined` if the file is cut short, or is of another format. */
export function unwrapModule(file: string): string | undefined {
  if (!file.startsWith(MODULE_START) || !file.endsWith(MODULE_END)) return undefined;
  return file.slice(MODULE_START.length, -MODULE_END.length);
}

export function encodeTable(table: Json): string {
  return JSON.stringify(table);
}

export function decodeTable(text: string): Json {
  return JSON.parse(text);
}

/** In a difference, the value of a key that the parent has and the locale lacks. */
const REMOVED = '\0';

function isObject(value: Json): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What `applyDifference` needs to make `table` from `inherited`, or `undefined` if they agree. */
export function differenceOf(inherited: Json, table: Json): Json {
  if (inherited === table) return undefined;
  if (table === undefined) return REMOVED;
  if (!isObject(inherited) || !isObject(table)) {
    const areArrays = Array.isArray(inherited) && Array.isArray(table);
    return areArrays && JSON.stringify(inherited) === JSON.stringify(table) ? undefined : table;
  }
  let changes: Record<string, Json> | undefined;
  for (const key in table) {
    const change = differenceOf(inherited[key], table[key]);
    if (change !== undefined) (changes ??= {})[key] = change;
  }
  for (const key in inherited) {
    if (!(key in table) && inherited[key] !== undefined) (changes ??= {})[key] = REMOVED;
  }
  return changes;
}

/** The result shares with `inherited` whatever did not change. */
export function applyDifference(inherited: Json, difference: Json): Json {
  if (difference === REMOVED) return undefined;
  if (!isObject(inherited) || !isObject(difference)) return difference;
  const table = { ...inherited };
  for (const key in difference) {
    if (difference[key] === REMOVED) delete table[key];
    else table[key] = applyDifference(inherited[key], difference[key]);
  }
  return table;
}
