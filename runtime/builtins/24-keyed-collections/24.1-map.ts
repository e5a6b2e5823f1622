import {
  accessor,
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
  Get,
  GetIterator,
  GroupBy,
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
import { setEntry } from './entries.ts';
import { EntryList } from './entry-list.ts';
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
      method('get', 1, Map_prototype_get),
      method('getOrInsert', 2, Map_prototype_getOrInsert),
      method('getOrInsertComputed', 2, Map_prototype_getOrInsertComputed),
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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('Map');
  // 2-3. Starts empty.
  const map = OrdinaryCreateFromConstructor(newTarget, '%Map.prototype%', MapKind, new EntryList());
  // 4. And stays so.
  if (isNullish(iterable)) return map;
  // 5. A subclass's override sees the first entries too.
  const adder = Get(map, 'set');
  // 6. Checked even if there turns out to be nothing to add.
  requireCallable(adder, "The map's 'set' property");
  // Fast path: with the built-in `set`, copying a plain array of pairs runs no guest code.
  if (isBuiltin(adder, Map_prototype_set) && addDensePairs(map.data, iterable)) return map;
  // 7. Gives back the map.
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
  // 1. Any iterable will do.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 2. One pair at a time.
  for (;;) {
    // 2.a. If the iterator itself throws, it is not closed.
    const next = IteratorStepValue(iteratorRecord);
    // 2.b. All added.
    if (next === DONE) return target;
    try {
      // 2.c-2.c.ii. A string has indices too, but is no pair.
      if (!isObject(next)) throw typeError(`${describe(next)} is not a [key, value] pair`);
      // 2.d-2.e. A pair is indexed, not iterated.
      const key = Get(next, '0');
      // 2.f-2.g. Further elements are ignored.
      const value = Get(next, '1');
      // 2.h. So is what the adder returns.
      Call(adder, target, [key, value]);
    } catch (caught) {
      // 2.i. Whichever of those steps threw.
      IfAbruptCloseIterator(caught, iteratorRecord);
    }
  }
}

/**
 * Sorts items into arrays, under the keys that a callback picks.
 * @spec 24.1.2.1 https://tc39.es/ecma262/#sec-map.groupby
 */
function Map_groupBy(_thisValue: Value, items: Value, callback: Value): Value {
  // 1. Keys stay as they are, rather than becoming property keys.
  const groups = GroupBy(items, callback, 'collection');
  // 2. A plain Map, even when called on a subclass.
  const map = OrdinaryObjectCreate(intrinsic('%Map.prototype%'), MapKind, new EntryList());
  // 3-3.c. In order of first appearance, and without calling `set`.
  for (const { key, elements } of groups) setEntry(map.data, key, CreateArrayFromList(elements));
  // 4. No group is empty.
  return map;
}

/**
 * Names the constructor for derived maps. No built-in method asks for it.
 * @spec 24.1.2.3 https://tc39.es/ecma262/#sec-get-map-%symbol.species%
 */
function get_Map_species(thisValue: Value): Value {
  // 1. A subclass inherits the getter, and so names itself.
  return thisValue;
}

/**
 * Removes every entry.
 * @spec 24.1.3.1 https://tc39.es/ecma262/#sec-map.prototype.clear
 */
function Map_prototype_clear(map: Value): undefined {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3-3.b. Iterators that are under way will still see later additions.
  map.data.clear();
  // 4. Does not chain.
  return undefined;
}

/**
 * Removes one entry.
 * @spec 24.1.3.3 https://tc39.es/ecma262/#sec-map.prototype.delete
 */
function Map_prototype_delete(map: Value, key: Value): boolean {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3-5. Tells whether it was there. The host's lookup takes -0 for 0.
  chargeForKey(key);
  return map.data.delete(key);
}

/**
 * Iterates over `[key, value]` pairs.
 * @spec 24.1.3.4 https://tc39.es/ecma262/#sec-map.prototype.entries
 */
function Map_prototype_entries(map: Value): Value {
  // 1-2. This is also what `for`-`of` gets.
  return CreateMapIterator(map, 'key+value');
}

/**
 * Calls a function for each entry, oldest first.
 * @spec 24.1.3.5 https://tc39.es/ecma262/#sec-map.prototype.foreach
 */
function Map_prototype_forEach(map: Value, callback: Value, thisArg: Value): undefined {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3. Even for an empty map.
  requireCallable(callback, 'The callback');
  // 4-7.c.iii. The walk is live: an entry that the callback removes and adds again comes up twice.
  const cursor = map.data.cursor();
  for (let entry = cursor.next(); entry !== undefined; entry = cursor.next()) {
    Call(callback, thisArg, [entry.value, entry.key, map]);
  }
  // 8. The results are dropped.
  return undefined;
}

/**
 * Looks up a key.
 * @spec 24.1.3.6 https://tc39.es/ecma262/#sec-map.prototype.get
 */
function Map_prototype_get(map: Value, key: Value): Value {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3-5. A missing key looks the same as a stored `undefined`.
  chargeForKey(key);
  return map.data.get(key);
}

/**
 * Looks up a key, first storing a default if it is missing.
 * @spec 24.1.3.7 https://tc39.es/ecma262/#sec-map.prototype.getorinsert
 */
function Map_prototype_getOrInsert(map: Value, key: Value, value: Value): Value {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3-4.a. A stored `undefined` counts as present.
  chargeForKey(key);
  if (map.data.has(key)) return map.data.get(key);
  // 5-6. It goes last.
  setEntry(map.data, key, value);
  // 7. What the map now holds.
  return value;
}

/**
 * The same, with a default that is computed only when needed.
 * @spec 24.1.3.8 https://tc39.es/ecma262/#sec-map.prototype.getorinsertcomputed
 */
function Map_prototype_getOrInsertComputed(map: Value, key: Value, callback: Value): Value {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3. Even if it will not be called.
  requireCallable(callback, 'The callback');
  // 4. The callback never sees -0.
  key = CanonicalizeKeyedCollectionKey(key);
  // 5-5.a. Present already.
  chargeForKey(key);
  if (map.data.has(key)) return map.data.get(key);
  // 6. Can change the map.
  const value = Call(callback, undefined, [key]);
  // 8-10. This overwrites whatever the callback stored under the key.
  setEntry(map.data, key, value);
  // 11. What the map now holds.
  return value;
}

/**
 * Tests for a key.
 * @spec 24.1.3.9 https://tc39.es/ecma262/#sec-map.prototype.has
 */
function Map_prototype_has(map: Value, key: Value): boolean {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3-5. NaN finds NaN.
  chargeForKey(key);
  return map.data.has(key);
}

/**
 * Iterates over the keys.
 * @spec 24.1.3.10 https://tc39.es/ecma262/#sec-map.prototype.keys
 */
function Map_prototype_keys(map: Value): Value {
  // 1-2. Oldest first.
  return CreateMapIterator(map, 'key');
}

/**
 * Adds or replaces an entry.
 * @spec 24.1.3.11 https://tc39.es/ecma262/#sec-map.prototype.set
 */
function Map_prototype_set(map: Value, key: Value, value: Value): Value {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3-6. A key that is present keeps its place in the order. The list stores -0 as 0.
  setEntry(map.data, key, value);
  // 7. For chaining.
  return map;
}

/**
 * Counts the entries.
 * @spec 24.1.3.12 https://tc39.es/ecma262/#sec-get-map.prototype.size
 */
function get_Map_prototype_size(map: Value): number {
  // 1-2. Maps only.
  RequireInternalSlot(map, MapKind);
  // 3-5. The list keeps count.
  return map.data.size;
}

/**
 * Iterates over the values.
 * @spec 24.1.3.13 https://tc39.es/ecma262/#sec-map.prototype.values
 */
function Map_prototype_values(map: Value): Value {
  // 1-2. In the order of their keys.
  return CreateMapIterator(map, 'value');
}

/**
 * Makes an iterator that follows a map's changes. The spec's closure runs no guest code and
 * has only `next` to resume it, so it needs none of a generator's states.
 * @spec 24.1.5.1 https://tc39.es/ecma262/#sec-createmapiterator
 */
function CreateMapIterator(map: Value, kind: 'key' | 'value' | 'key+value'): Value {
  // 1. The one check for all three methods.
  RequireInternalSlot(map, MapKind);
  // 2-2.c. The cursor keeps our place.
  const cursor = map.data.cursor();
  const closure = (): Value | typeof DONE => {
    // 2.d-2.d.iii.6. One live entry for each call.
    const entry = cursor.next();
    if (entry !== undefined) {
      if (kind === 'key') return entry.key;
      if (kind === 'value') return entry.value;
      return CreateArrayFromList([entry.key, entry.value]);
    }
    // 2.e. For good, even if the map grows afterwards.
    return DONE;
  };
  // 3. The kind serves as the brand.
  const slots = { kind, cursor, resume: closure };
  return OrdinaryObjectCreate(intrinsic('%MapIteratorPrototype%'), MapIteratorKind, slots);
}

/**
 * Advances a map iterator.
 * @spec 24.1.5.2.1 https://tc39.es/ecma262/#sec-%mapiteratorprototype%.next
 */
export function MapIteratorPrototype_next(iterator: Value): Value {
  // 1. Resuming is a call to the closure.
  RequireInternalSlot(iterator, MapIteratorKind);
  const value = iterator.data.resume();
  return CreateIteratorResultObject(value === DONE ? undefined : value, value === DONE);
}
