import { agent } from './9.6-agents.ts';
import { chargeForScanning } from './string-costs.ts';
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
  // Fast path: the host's search compares code units too, but would clamp an index past the end.
  if (agent.fastPaths && fromIndex <= string.length)
    return orNotFound(searchForward(string, searchValue, fromIndex));
  // 1. Take the length of the string to search in.
  const length = string.length;
  // 2. The empty string is found at once, unless the start is past the end.
  if (searchValue === '' && fromIndex <= length) return fromIndex;
  // 3. Take the length of the text to look for.
  const searchLength = searchValue.length;
  // 4. Try each position at which the text would fit, going forwards.
  for (let i = fromIndex; i <= length - searchLength; i++) {
    chargeForCandidate(i, searchLength);
    // 4.a. Take that many code units from this position.
    const candidate = string.slice(i, i + searchLength);
    // 4.b. They match: the text is found here.
    if (candidate === searchValue) return i;
  }
  // 5. No position matched.
  return 'not-found';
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
  // Fast path: the host's search compares code units too.
  if (agent.fastPaths) return orNotFound(searchBackward(string, searchValue, fromIndex));
  // 1-2. Take the length of the text to look for.
  const searchLength = searchValue.length;
  // 4. Try each position, going backwards to the start.
  for (let i = fromIndex; i >= 0; i--) {
    chargeForCandidate(i, searchLength);
    // 4.a. Take that many code units from this position.
    const candidate = string.slice(i, i + searchLength);
    // 4.b. They match: the text is found here.
    if (candidate === searchValue) return i;
  }
  // 5. No position matched.
  return 'not-found';
}

function orNotFound(index: number): number | 'not-found' {
  return index === -1 ? 'not-found' : index;
}

/** Pays for comparing at one position, and once in 16 positions for the scan itself. */
function chargeForCandidate(position: number, searchLength: number): void {
  chargeForScanning(searchLength + (position % 16 === 15 ? 16 : 0));
}
