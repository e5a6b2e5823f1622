// Filling a new collection from an array, without an iterator or a call for each element.
import { denseElementsOf, type Value } from '../../../abstract-ops/index.ts';
import { addMember, setEntry } from './entries.ts';
import type { EntryList } from './entry-list.ts';
import { peekIterable } from '../27-control-abstraction/27.1-iteration/fast-iteration.ts';

/** Adds an array's elements to a set. False if it did nothing. */
export function addDenseElements(setData: EntryList, items: Value): boolean {
  const elements = peekIterable(items);
  if (elements === undefined) return false;
  for (const element of elements) addMember(setData, element);
  return true;
}

/** Adds an array of `[key, value]` arrays to a map. False if it did nothing. */
export function addDensePairs(mapData: EntryList, items: Value): boolean {
  const elements = peekIterable(items);
  if (elements === undefined) return false;
  const pairs: Value[][] = [];
  for (const element of elements) {
    const pair = denseElementsOf(element);
    if (pair === undefined) return false;
    pairs.push(pair);
  }
  for (const pair of pairs) setEntry(mapData, pair[0], pair[1]);
  return true;
}
