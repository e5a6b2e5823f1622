// Adding to the tables behind Map, Set and their weak kin. Only a new key takes room.
import { agent, chargeBytes, chargeForKey, Size, type Value } from '../../../abstract-ops/index.ts';
import type { EntryList } from './entry-list.ts';

interface Keys<Key> {
  has(key: Key): boolean;
}

function chargeForEntry<Key extends Value>(collection: Keys<Key>, key: Key): void {
  if (agent.meter === null) return;
  chargeForKey(key);
  if (!collection.has(key)) chargeBytes(Size.Entry);
}

export function setEntry<Key extends Value>(
  map: Keys<Key> & { set(key: Key, value: Value): unknown },
  key: Key,
  value: Value,
): void {
  chargeForEntry(map, key);
  map.set(key, value);
}

/** Adds a key that the caller has looked for and not found. */
export function appendEntry(list: EntryList, key: Value, value?: Value): void {
  chargeBytes(Size.Entry);
  list.append(key, value);
}

export function addMember<Key extends Value>(
  set: Keys<Key> & { add(key: Key): unknown },
  key: Key,
): void {
  chargeForEntry(set, key);
  set.add(key);
}
