// The search index is a script that sets a global to the list of entries. It is not JSON, because
// a page opened from a file may load scripts and may not fetch.

export const SEARCH_INDEX_FILE = 'assets/search-index.js';

export const SEARCH_INDEX_GLOBAL = 'gloss262SearchIndex';

export interface SearchEntry {
  readonly title: string;
  readonly number?: string;
  /** Other names to be found by, such as those of the functions that implement a clause. */
  readonly names?: readonly string[];
  /** Where it is, for the reader of the results: `ECMA-262`, `Manual`, `API`. */
  readonly context: string;
  /** From the site's root, with an anchor if need be. */
  readonly link: string;
}
