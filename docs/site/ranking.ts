// Which entries a query finds, and in what order. This runs in the browser.
import { matchSorter, rankings } from 'match-sorter';
import type { SearchEntry } from './search-index.ts';

/** The parameter list that ends a clause's title, as in `Array.from ( items [ , mapper ] )`. */
const PARAMETERS = /\s+\(\s.*$/;

/** What an entry is called. Its parameters are left out, or `key` would find half of the text. */
function namesOf({ number, title, names = [] }: SearchEntry): string[] {
  return [...(number === undefined ? [] : [number]), title.replace(PARAMETERS, ''), ...names];
}

/** The `map` of `Array.prototype.map`, or the `Evaluation` of `Runtime Semantics: Evaluation`. */
function shortNameOf({ title }: SearchEntry): string {
  return title.replace(PARAMETERS, '').split(/\.|: /).pop()!;
}

/** Clauses such as `Array ( . . . )` only point to the one that defines the name. */
function isPointer({ title }: SearchEntry): boolean {
  return title.endsWith('( . . . )');
}

/**
 * First come exact names and numbers, then those that start with the query, then those that contain
 * it, and last the entries that have all of its words. Ties keep the order of the index.
 */
export function search(entries: readonly SearchEntry[], text: string): SearchEntry[] {
  const query = text
    .replace(/^\s*§|\.\s*$|\(.*$/g, '')
    .trim()
    .replace(/\s+/g, ' ');
  if (query === '') return [];

  // A number is read from its start: 3.1 does not mean 23.1.
  const isNumber = /^([a-z]|\d+)(\.\d+)+$|^\d+$/i.test(query);
  const ranked = matchSorter(entries, query, {
    keys: [namesOf, { key: shortNameOf, maxRanking: rankings.STARTS_WITH }],
    threshold: isNumber ? rankings.STARTS_WITH : rankings.CONTAINS,
    keepDiacritics: true,
    sorter: (matches) =>
      matches.sort(
        (a, b) =>
          b.rank - a.rank ||
          Number(isPointer(a.item)) - Number(isPointer(b.item)) ||
          a.index - b.index,
      ),
  });
  if (isNumber) return ranked;

  const words = query.toLowerCase().split(/[ .]/);
  const withAllWords = entries.filter((entry) => {
    const description = [...namesOf(entry), words.length > 1 ? entry.context : ''].join(' ');
    return words.every((word) => description.toLowerCase().includes(word));
  });
  return [...new Set([...ranked, ...withAllWords])];
}
