// What a topic's extractor is given, and what it gives back.
import type { Json } from '../../locale-data/file-format.ts';

export type { Json };

/** An XML element. Nodes are shared between locales, so they must never be changed. */
export interface XmlNode {
  name: string;
  attributes: Record<string, string>;
  /** Empty for an element with children. */
  text: string;
  children: XmlNode[];
}

export interface ResolvedLocale {
  /** A BCP 47 tag. The root locale is `und`. */
  id: string;
  /** Everything that the locale has or inherits, with no aliases left. */
  ldml: XmlNode;
}

/** What `JSON.stringify` can write. Unlike `Json`, it admits values declared as interfaces. */
export type Table = Json | object;

/** The tables of one topic, by the names that their readers ask for. */
export interface CldrTables {
  /** One table for all locales. */
  shared?: Record<string, () => Table>;
  /**
   * Called for the root and every locale. Only the difference from the parent is stored, key by
   * key, so the order of keys is not kept. An array counts as one value.
   */
  perLocale?: Record<string, (locale: ResolvedLocale) => Table>;
  /**
   * Families of tables that are loaded one by one. A bundle takes such a table with each locale
   * whose own tables have its name as a value, and always if none has.
   */
  named?: Record<string, () => Record<string, Table>>;
}
