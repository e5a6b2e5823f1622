import {
  accessor,
  agent,
  type Arguments,
  builtinConstructor,
  builtinFunction,
  builtinObject,
  Call,
  chargeForKey,
  CreateArrayFromList,
  CreateIteratorResultObject,
  describe,
  DONE,
  type Done,
  Get,
  GetIterator,
  GroupBy,
  holding,
  IfAbruptCloseIterator,
  intrinsic,
  type IntrinsicDefinitions,
  intrinsicProperty,
  isNullish,
  isObject,
  IteratorStepValue,
  type JSObject,
  method,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  passingOn,
  RequireInternalSlot,
  Symbols,
  toStringTag,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { newRequiredError, requireCallable } from '../argument-checks.ts';
import { addDensePairs } from './fast-collections.ts';
import { isBuiltin } from '../27-control-abstraction/27.1-iteration/fast-iteration.ts';
import { CanonicalizeKeyedCollectionKey } from './24.5-collection-keys.ts';
import { appendEntry, setEntry } from './entries.ts';
import { type Cursor, EntryList } from './entry-list.ts';
import type { CollectionIteratorSlots } from './iterator-slots.ts';

/** [[MapData]] has an index, so each search of the spec's list is a single lookup here. */
export const MapKind = new ObjectKind<EntryList>('Map');

/** The slot holds a closure that gives the next value. */
export const MapIteratorKind = new ObjectKind<CollectionIteratorSlots>('Map Iterator');

export const mapIntrinsics: IntrinsicDefinitions = {
  '%Map%': builtinConstructor({
    name: 'Map',
    length: 0,
    steps: MapConstructor,
    prototype: '%Map.prototype%',
    properties: () => [
      method('groupBy', 2, Map_groupBy),
      accessor(Symbols.species, get_Map_species),
    ],
  }),
  '%Map.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Map%'),
      method('clear', 0, Map_prototype_clear),
      method('delete', 1, Map_prototype_delete),
      intrinsicProperty('entries', '%Map.prototype.entries%'),
      method('forEach', 1, Map_prototype_forEach),
      method('get', 1, passingOn(Map_prototype_get)),
      method('getOrInsert', 2, passingOn(Map_prototype_getOrInsert)),
      method('getOrInsertComputed', 2, passingOn(Map_prototype_getOrInsertComputed)),
      method('has', 1, Map_prototype_has),
      method('keys', 0, Map_prototype_keys),
      method('set', 2, Map_prototype_set),
      accessor('size', get_Map_prototype_size),
      method('values', 0, Map_prototype_values),
      intrinsicProperty(Symbols.iterator, '%Map.prototype.entries%'),
      toStringTag('Map'),
    ],
  }),
  '%Map.prototype.entries%': builtinFunction('entries', 0, Map_prototype_entries),
  '%MapIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [method('next', 0, MapIteratorPrototype_next), toStringTag('Map Iterator')],
  }),
};

/**
 * Makes a map, filled from an iterable of pairs if there is one.
 * @spec 24.1.1.1 https://tc39.es/ecma262/#sec-map-iterable
 */
function MapConstructor([iterable]: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling Map without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('Map');
  // 2-3. Make an empty map, with the prototype that `new.target` names.
  const map = OrdinaryCreateFromConstructor(newTarget, '%Map.prototype%', MapKind, new EntryList());
  // 4. No iterable was given: return the empty map.
  if (isNullish(iterable)) return map;
  // 5. Look up its `set` method, so that a subclass's override sees the first entries too.
  const adder = Get(map, 'set');
  // 6. `set` is not a function: throw a TypeError, even if there is nothing to add.
  requireCallable(adder, "The map's 'set' property");
  // Fast path: with the built-in `set`, copying a plain array of pairs runs no guest code.
  if (isBuiltin(adder, Map_prototype_set) && addDensePairs(map.data, iterable)) return map;
  // 7. Add each pair of the iterable, and return the map.
  return AddEntriesFromIterable(map, iterable, adder);
}

/**
 * Hands each `[key, value]` pair of an iterable to a method of the target.
 * @spec 24.1.1.2 https://tc39.es/ecma262/#sec-add-entries-from-iterable
 */
export function AddEntriesFromIterable(
  target: JSObject,
  iterable: Value,
  adder: JSObject,
): JSObject {
  // 1. Get an iterator over the pairs.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 2. Add one pair at a time.
  for (;;) {
    // 2.a. Take the next pair. If the iterator itself throws, it is not closed.
    const next = IteratorStepValue(iteratorRecord);
    // 2.b. The iterator is finished: return the collection.
    if (next === DONE) return target;
    // 2.c. The item is not an object, so it is no pair.
    if (!isObject(next)) {
      // 2.c.i. Make a TypeError.
      const error = typeError(`${describe(next)} is not a [key, value] pair`);
      // 2.c.ii. Close the iterator and throw the error.
      IfAbruptCloseIterator(error, iteratorRecord);
    }
    try {
      // 2.d-2.e. Read the key from index 0. An error closes the iterator.
      const key = Get(next, '0');
      // 2.f-2.g. Read the value from index 1. An error closes the iterator.
      const value = Get(next, '1');
      // 2.h. Pass the key and the value to the adding method.
      Call(adder, target, [key, value]);
    } catch (caught) {
      // 2.i. Reading or adding the pair threw: close the iterator and throw the error on.
      IfAbruptCloseIterator(caught, iteratorRecord);
    }
  }
}

/**
 * Sorts items into arrays, under the keys that a callback picks.
 * @spec 24.1.2.1 https://tc39.es/ecma262/#sec-map.groupby
 */
function Map_groupBy(_thisValue: Value, items: Value, callback: Value): Value {
  // 1. Group the items by the callback's results, which are not converted to property keys.
  const groups = GroupBy(items, callback, 'collection');
  // 2. Make a plain Map, even when called on a subclass.
  const map = OrdinaryObjectCreate(intrinsic('%Map.prototype%'), MapKind, new EntryList());
  // 3. Take the groups in order of first appearance.
  for (const group of groups) {
    // 3.a. Make an array of the group's items.
    const elements = CreateArrayFromList(group.elements);
    // 3.b. Pair the group's key with that array.
    const entry = { key: group.key, value: elements };
    // 3.c. Add the pair to the map, without calling `set`.
    setEntry(map.data, entry.key, entry.value);
  }
  // 4. Return the map of groups.
  return map;
}

/**
 * Names the constructor for derived maps. No built-in method asks for it.
 * @spec 24.1.2.3 https://tc39.es/ecma262/#sec-get-map-%symbol.species%
 */
function get_Map_species(thisValue: Value): Value {
  // 1. Return the constructor that was asked, so that a subclass names itself.
  return thisValue;
}

/**
 * Removes every entry.
 * @spec 24.1.3.1 https://tc39.es/ecma262/#sec-map.prototype.clear
 */
function Map_prototype_clear(thisValue: Value): undefined {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // Fast path: emptying the whole list at once leaves it as removing each entry would.
  if (agent.fastPaths) return void map.data.clear();
  // 3. Go through the entries, oldest first.
  for (const cursor = map.data.cursor(); cursor.advance();) {
    // 3.a-3.b. Remove the entry. Iterators that are under way will still see later additions.
    map.data.remove(cursor.current);
  }
  // 4. Return undefined.
  return undefined;
}

/**
 * Removes one entry.
 * @spec 24.1.3.3 https://tc39.es/ecma262/#sec-map.prototype.delete
 */
function Map_prototype_delete(thisValue: Value, key: Value): boolean {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // 3. Turn -0 into 0, so that the two zeros are one key.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(key);
  const entry = map.data.find(key);
  // 4.a. The map has an entry with this key.
  if (entry !== undefined) {
    // 4.a.i-4.a.ii. Remove the entry, letting go of its key and value.
    map.data.remove(entry);
    // 4.a.iii. Report that an entry was removed.
    return true;
  }
  // 5. Report that there was nothing to remove.
  return false;
}

/**
 * Iterates over `[key, value]` pairs.
 * @spec 24.1.3.4 https://tc39.es/ecma262/#sec-map.prototype.entries
 */
function Map_prototype_entries(thisValue: Value): Value {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Make an iterator over its `[key, value]` pairs. This is also what `for`-`of` gets.
  return CreateMapIterator(map, 'key+value');
}

/**
 * Calls a function for each entry, oldest first.
 * @spec 24.1.3.5 https://tc39.es/ecma262/#sec-map.prototype.foreach
 */
export function Map_prototype_forEach(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): undefined {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // 3. The callback is not a function: throw a TypeError, even for an empty map.
  requireCallable(callback, 'The callback');
  // 4. Take the map's own list of entries, so that the callback's changes show.
  const entries = map.data;
  // 5-6. Put a cursor before the first entry. It stands for both the index and the count.
  const cursor = entries.cursor();
  // 7. Go on while there is another entry, even one added since the walk began.
  while (cursor.advance()) {
    // 7.a-7.b. Take the entry that the cursor has moved to.
    const entry = cursor.current;
    // 7.c. Never: a deleted entry is unlinked from the list, so there is no empty place to skip.
    // 7.c.i. Call the callback with the value, the key and the map.
    Call(callback, thisArg, [entry.value, entry.key, map]);
    // 7.c.iii. Never: the cursor finds the end of the list by itself, so no count goes stale.
  }
  // 8. Return undefined. The callback's results are dropped.
  return undefined;
}

/**
 * Looks up a key.
 * @spec 24.1.3.6 https://tc39.es/ecma262/#sec-map.prototype.get
 */
function Map_prototype_get(thisValue: Value, key: Value): Value {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // 3. Turn -0 into 0, so that the two zeros are one key.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(key);
  const entry = map.data.find(key);
  // 4.a. The map has the key: return its value.
  if (entry !== undefined) return entry.value;
  // 5. The key is missing: return undefined.
  return undefined;
}

/**
 * Looks up a key, first storing a default if it is missing.
 * @spec 24.1.3.7 https://tc39.es/ecma262/#sec-map.prototype.getorinsert
 */
function Map_prototype_getOrInsert(thisValue: Value, key: Value, value: Value): Value {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // 3. Turn -0 into 0, so that the two zeros are one key.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(key);
  const entry = map.data.find(key);
  // 4.a. The map has the key: return its value, even if that is undefined.
  if (entry !== undefined) return entry.value;
  // 5-6. Add an entry with the default value at the end.
  appendEntry(map.data, key, value);
  // 7. Return the value just stored.
  return value;
}

/**
 * Looks up a key, first computing and storing a default if it is missing.
 * @spec 24.1.3.8 https://tc39.es/ecma262/#sec-map.prototype.getorinsertcomputed
 */
function Map_prototype_getOrInsertComputed(thisValue: Value, key: Value, callback: Value): Value {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // 3. The callback is not a function: throw a TypeError, even if it would not be called.
  requireCallable(callback, 'The callback');
  // 4. Turn -0 into 0, so that the two zeros are one key.
  key = CanonicalizeKeyedCollectionKey(key);
  // 5. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(key);
  const entry = map.data.find(key);
  // 5.a. The map has the key: return its value.
  if (entry !== undefined) return entry.value;
  // 6. Call the callback with the key to get a value. It can change the map.
  const value = Call(callback, undefined, [key]);
  // 8. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(key);
  const addedEntry = map.data.find(key);
  // 8.a. The callback has stored something under the key.
  if (addedEntry !== undefined) {
    // 8.a.i. Overwrite that with the callback's result.
    addedEntry.value = value;
    // 8.a.ii. Return the value just stored.
    return value;
  }
  // 9-10. Add an entry with the computed value at the end.
  appendEntry(map.data, key, value);
  // 11. Return the value just stored.
  return value;
}

/**
 * Tests for a key.
 * @spec 24.1.3.9 https://tc39.es/ecma262/#sec-map.prototype.has
 */
function Map_prototype_has(thisValue: Value, key: Value): boolean {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // 3. Turn -0 into 0, so that the two zeros are one key.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(key);
  const entry = map.data.find(key);
  // 4.a. The map has the key: return true. NaN finds NaN.
  if (entry !== undefined) return true;
  // 5. The key is missing: return false.
  return false;
}

/**
 * Iterates over the keys.
 * @spec 24.1.3.10 https://tc39.es/ecma262/#sec-map.prototype.keys
 */
function Map_prototype_keys(thisValue: Value): Value {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Make an iterator over its keys, oldest first.
  return CreateMapIterator(map, 'key');
}

/**
 * Adds or replaces an entry.
 * @spec 24.1.3.11 https://tc39.es/ecma262/#sec-map.prototype.set
 */
function Map_prototype_set(thisValue: Value, key: Value, value: Value): Value {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // 3. Turn -0 into 0, so that the two zeros are one key.
  key = CanonicalizeKeyedCollectionKey(key);
  // 4. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(key);
  const entry = map.data.find(key);
  // 4.a. The map already has the key.
  if (entry !== undefined) {
    // 4.a.i. Replace its value. The entry keeps its place in the order.
    entry.value = value;
    // 4.a.ii. Return the map, so that calls can be chained.
    return map;
  }
  // 5-6. Add a new entry at the end.
  appendEntry(map.data, key, value);
  // 7. Return the map, so that calls can be chained.
  return map;
}

/**
 * Counts the entries.
 * @spec 24.1.3.12 https://tc39.es/ecma262/#sec-get-map.prototype.size
 */
function get_Map_prototype_size(thisValue: Value): number {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Throw a TypeError unless it is a Map.
  RequireInternalSlot(map, MapKind);
  // 3-4. Never: the list keeps a count as it changes, so the entries are not counted here.
  // 5. Return the number of entries.
  return map.data.size;
}

/**
 * Iterates over the values.
 * @spec 24.1.3.13 https://tc39.es/ecma262/#sec-map.prototype.values
 */
function Map_prototype_values(thisValue: Value): Value {
  // 1. Take the value that the method was called on.
  const map = thisValue;
  // 2. Make an iterator over its values, in the order of their keys.
  return CreateMapIterator(map, 'value');
}

/**
 * Makes an iterator that follows a map's changes. The spec's closure runs no guest code and
 * has only `next` to resume it, so it needs none of a generator's states.
 * @spec 24.1.5.1 https://tc39.es/ecma262/#sec-createmapiterator
 */
function CreateMapIterator(map: Value, kind: 'key' | 'value' | 'key+value'): Value {
  // 1. Throw a TypeError unless the value is a Map.
  RequireInternalSlot(map, MapKind);
  // 2. Make the function that each call of `next` will resume.
  const closure = (): Value | Done => resumeMapIterator(cursor, kind);
  // 2.a-2.c. Put a cursor before the first entry. It stands for both the index and the count.
  const cursor = map.data.cursor();
  holding(closure, cursor);
  // 3. Wrap the function in a map iterator object.
  const slots = { kind, cursor, resume: closure };
  return OrdinaryObjectCreate(intrinsic('%MapIteratorPrototype%'), MapIteratorKind, slots);
}

/**
 * Takes one turn of a map iterator's loop. Returning stands for yielding, as the cursor keeps the place.
 * @spec 24.1.5.1 https://tc39.es/ecma262/#sec-createmapiterator
 * @continues
 */
function resumeMapIterator(cursor: Cursor, kind: CollectionIteratorSlots['kind']): Value | Done {
  // 2.d. Go on while there is another entry, even one added since the walk began.
  while (cursor.advance()) {
    // 2.d.i-2.d.ii. Take the entry that the cursor has moved to.
    const entry = cursor.current;
    // 2.d.iii. Never: a deleted entry is unlinked from the list, so there is no empty place to skip.
    let result: Value;
    // 2.d.iii.1-2.d.iii.1.a. The iterator is over keys: take the key.
    if (kind === 'key') result = entry.key;
    // 2.d.iii.2-2.d.iii.2.a. The iterator is over values: take the value.
    else if (kind === 'value') result = entry.value;
    // 2.d.iii.3.b. Make a new `[key, value]` array.
    else result = CreateArrayFromList([entry.key, entry.value]);
    // 2.d.iii.4. Hand the result to the caller of `next`, and pause.
    return result;
    // 2.d.iii.6. Never: the cursor finds the end of the list by itself, so no count goes stale.
  }
  // 2.e. Finish for good, even if the map grows afterwards.
  return DONE;
}

/**
 * Advances a map iterator.
 * @spec 24.1.5.2.1 https://tc39.es/ecma262/#sec-%mapiteratorprototype%.next
 */
export function MapIteratorPrototype_next(iterator: Value): Value {
  // 1. Check the kind of iterator, resume its walk, and wrap what it gives in a result object.
  RequireInternalSlot(iterator, MapIteratorKind);
  const value = iterator.data.resume();
  return CreateIteratorResultObject(value === DONE ? undefined : value, value === DONE);
}
