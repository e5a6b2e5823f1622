import { searchBackward, searchForward } from './string-search.ts';

/**
 * Finds the first occurrence that starts at or after an index.
 * @spec 6.1.4.1 https://tc39.es/ecma262/#sec-stringindexof
 */
export function StringIndexOf(
  string: string,
  searchValue: string,
  fromIndex: number,
): number | 'not-found' {
  // 1-2. Past the end not even the empty string is found, whereas the host would clamp.
  if (fromIndex > string.length) return 'not-found';
  // 3-5. By code unit, so a match can split a surrogate pair.
  const index = searchForward(string, searchValue, fromIndex);
  return index === -1 ? 'not-found' : index;
}

/**
 * Finds the last occurrence that starts at or before an index.
 * @spec 6.1.4.2 https://tc39.es/ecma262/#sec-stringlastindexof
 */
export function StringLastIndexOf(
  string: string,
  searchValue: string,
  fromIndex: number,
): number | 'not-found' {
  // 1-5. The match may reach beyond that index.
  const index = searchBackward(string, searchValue, fromIndex);
  return index === -1 ? 'not-found' : index;
}
