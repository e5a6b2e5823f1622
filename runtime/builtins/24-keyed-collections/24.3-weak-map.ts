import {
  type Arguments,
  builtinConstructor,
  builtinObject,
  Call,
  CanBeHeldWeakly,
  Get,
  type IntrinsicDefinitions,
  intrinsicProperty,
  isNullish,
  type JSObject,
  method,
  notWeakValueError,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  passingOn,
  RequireInternalSlot,
  toStringTag,
  type Value,
} from '../../../abstract-ops/index.ts';
import { newRequiredError, requireCallable } from '../argument-checks.ts';
import { AddEntriesFromIterable } from './24.1-map.ts';
import { setWeakEntry } from './weak-entries.ts';
import { WeakTable } from './weak-table.ts';

/** [[WeakMapData]] is a host WeakMap, so the host's collector drops the entries of dead keys. */
export const WeakMapKind = new ObjectKind<WeakTable>('WeakMap');

export const weakMapIntrinsics: IntrinsicDefinitions = {
  '%WeakMap%': builtinConstructor({
    name: 'WeakMap',
    length: 0,
    steps: WeakMapConstructor,
    prototype: '%WeakMap.prototype%',
  }),
  '%WeakMap.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%WeakMap%'),
      method('delete', 1, WeakMap_prototype_delete),
      method('get', 1, passingOn(WeakMap_prototype_get)),
      method('getOrInsert', 2, passingOn(WeakMap_prototype_getOrInsert)),
      method('getOrInsertComputed', 2, passingOn(WeakMap_prototype_getOrInsertComputed)),
      method('has', 1, WeakMap_prototype_has),
      method('set', 2, WeakMap_prototype_set),
      toStringTag('WeakMap'),
    ],
  }),
};

/**
 * Makes a weak map, filled from an iterable of pairs if there is one.
 * @spec 24.3.1.1 https://tc39.es/ecma262/#sec-weakmap-iterable
 */
function WeakMapConstructor([iterable]: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling WeakMap without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('WeakMap');
  // 2-3. Make an empty weak map, with the prototype that `new.target` names.
  const map = OrdinaryCreateFromConstructor(
    newTarget,
    '%WeakMap.prototype%',
    WeakMapKind,
    new WeakTable(),
  );
  // 4. No iterable was given: return the empty weak map.
  if (isNullish(iterable)) return map;
  // 5. Look up its `set` method, so that a subclass's override sees the first entries too.
  const adder = Get(map, 'set');
  // 6. `set` is not a function: throw a TypeError, even if there is nothing to add.
  requireCallable(adder, "The weak map's 'set' property");
  // 7. Add each pair of the iterable, and return the weak map.
  return AddEntriesFromIterable(map, iterable, adder);
}

/**
 * Removes one entry.
 * @spec 24.3.3.2 https://tc39.es/ecma262/#sec-weakmap.prototype.delete
 */
function WeakMap_prototype_delete(thisValue: Value, key: Value): boolean {
  // 1. Take the value that the method was called on.
  const weakMap = thisValue;
  // 2. Throw a TypeError unless it is a WeakMap.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. The key is neither an object nor an unregistered symbol: return false.
  if (!CanBeHeldWeakly(key)) return false;
  // 4. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakMap.data.has(key);
  // 4.a. The map has an entry with this key.
  if (isPresent) {
    // 4.a.i-4.a.ii. Remove the entry, letting go of its value.
    weakMap.data.delete(key);
    // 4.a.iii. Report that an entry was removed.
    return true;
  }
  // 5. Report that there was nothing to remove.
  return false;
}

/**
 * Looks up a key.
 * @spec 24.3.3.3 https://tc39.es/ecma262/#sec-weakmap.prototype.get
 */
function WeakMap_prototype_get(thisValue: Value, key: Value): Value {
  // 1. Take the value that the method was called on.
  const weakMap = thisValue;
  // 2. Throw a TypeError unless it is a WeakMap.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. The key is neither an object nor an unregistered symbol: return undefined.
  if (!CanBeHeldWeakly(key)) return undefined;
  // 4. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakMap.data.has(key);
  // 4.a. The map has the key: return its value.
  if (isPresent) return weakMap.data.get(key);
  // 5. The key is missing: return undefined.
  return undefined;
}

/**
 * Looks up a key, first storing a default if it is missing.
 * @spec 24.3.3.4 https://tc39.es/ecma262/#sec-weakmap.prototype.getorinsert
 */
function WeakMap_prototype_getOrInsert(thisValue: Value, key: Value, value: Value): Value {
  // 1. Take the value that the method was called on.
  const weakMap = thisValue;
  // 2. Throw a TypeError unless it is a WeakMap.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. The key is neither an object nor an unregistered symbol: throw a TypeError.
  if (!CanBeHeldWeakly(key)) throw notWeakValueError(key, 'a WeakMap key');
  // 4. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakMap.data.has(key);
  // 4.a. The map has the key: return its value, even if that is undefined.
  if (isPresent) return weakMap.data.get(key);
  // 5-6. Add a new entry with the key and the value.
  setWeakEntry(weakMap.data, key, value);
  // 7. Return the value just stored.
  return value;
}

/**
 * Looks up a key, first computing and storing a default if it is missing.
 * @spec 24.3.3.5 https://tc39.es/ecma262/#sec-weakmap.prototype.getorinsertcomputed
 */
function WeakMap_prototype_getOrInsertComputed(
  thisValue: Value,
  key: Value,
  callback: Value,
): Value {
  // 1. Take the value that the method was called on.
  const weakMap = thisValue;
  // 2. Throw a TypeError unless it is a WeakMap.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. The key is neither an object nor an unregistered symbol: throw a TypeError.
  if (!CanBeHeldWeakly(key)) throw notWeakValueError(key, 'a WeakMap key');
  // 4. The callback is not a function: throw a TypeError, even if it would not be called.
  requireCallable(callback, 'The callback');
  // 5. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakMap.data.has(key);
  // 5.a. The map has the key: return its value.
  if (isPresent) return weakMap.data.get(key);
  // 6. Call the callback with the key to get a value. It can change the map.
  const value = Call(callback, undefined, [key]);
  // 8. Host: its weak table looks for the key, so no list is searched.
  const wasAdded = weakMap.data.has(key);
  // 8.a. The callback has stored something under the key.
  if (wasAdded) {
    // 8.a.i. Overwrite that with the callback's result.
    weakMap.data.set(key, value);
    // 8.a.ii. Return the value just stored.
    return value;
  }
  // 9-10. Add a new entry with the key and the value.
  setWeakEntry(weakMap.data, key, value);
  // 11. Return the value just stored.
  return value;
}

/**
 * Tests for a key.
 * @spec 24.3.3.6 https://tc39.es/ecma262/#sec-weakmap.prototype.has
 */
function WeakMap_prototype_has(thisValue: Value, key: Value): boolean {
  // 1. Take the value that the method was called on.
  const weakMap = thisValue;
  // 2. Throw a TypeError unless it is a WeakMap.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. The key is neither an object nor an unregistered symbol: return false.
  if (!CanBeHeldWeakly(key)) return false;
  // 4. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakMap.data.has(key);
  // 4.a. The map has the key: return true.
  if (isPresent) return true;
  // 5. The key is missing: return false.
  return false;
}

/**
 * Adds or replaces an entry.
 * @spec 24.3.3.7 https://tc39.es/ecma262/#sec-weakmap.prototype.set
 */
function WeakMap_prototype_set(thisValue: Value, key: Value, value: Value): Value {
  // 1. Take the value that the method was called on.
  const weakMap = thisValue;
  // 2. Throw a TypeError unless it is a WeakMap.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. The key is neither an object nor an unregistered symbol: throw a TypeError.
  if (!CanBeHeldWeakly(key)) throw notWeakValueError(key, 'a WeakMap key');
  // 4. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakMap.data.has(key);
  // 4.a. The map already has the key.
  if (isPresent) {
    // 4.a.i. Replace its value.
    weakMap.data.set(key, value);
    // 4.a.ii. Return the map, so that calls can be chained.
    return weakMap;
  }
  // 5-6. Add a new entry with the key and the value.
  setWeakEntry(weakMap.data, key, value);
  // 7. Return the map, so that calls can be chained.
  return weakMap;
}
