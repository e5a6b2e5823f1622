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
  RequireInternalSlot,
  toStringTag,
  type Value,
  type WeakValue,
} from '../../../abstract-ops/index.ts';
import { newRequiredError, requireCallable } from '../argument-checks.ts';
import { AddEntriesFromIterable } from './24.1-map.ts';
import { setEntry } from './entries.ts';

/** [[WeakMapData]] is a host WeakMap, so the host's collector drops the entries of dead keys. */
export const WeakMapKind = new ObjectKind<WeakMap<WeakValue, Value>>('WeakMap');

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
      method('get', 1, WeakMap_prototype_get),
      method('getOrInsert', 2, WeakMap_prototype_getOrInsert),
      method('getOrInsertComputed', 2, WeakMap_prototype_getOrInsertComputed),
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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('WeakMap');
  // 2-3. Starts empty.
  const map = OrdinaryCreateFromConstructor(
    newTarget,
    '%WeakMap.prototype%',
    WeakMapKind,
    new WeakMap(),
  );
  // 4. And stays so.
  if (isNullish(iterable)) return map;
  // 5. A subclass's override sees the first entries too.
  const adder = Get(map, 'set');
  // 6. Checked even if there turns out to be nothing to add.
  requireCallable(adder, "The weak map's 'set' property");
  // 7. The adder is what rejects unsuitable keys.
  return AddEntriesFromIterable(map, iterable, adder);
}

/**
 * Removes one entry.
 * @spec 24.3.3.2 https://tc39.es/ecma262/#sec-weakmap.prototype.delete
 */
function WeakMap_prototype_delete(weakMap: Value, key: Value): boolean {
  // 1-2. Weak maps only.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. Asking about such a key is no error; only storing one is.
  if (!CanBeHeldWeakly(key)) return false;
  // 4-5. Tells whether it was there.
  return weakMap.data.delete(key);
}

/**
 * Looks up a key.
 * @spec 24.3.3.3 https://tc39.es/ecma262/#sec-weakmap.prototype.get
 */
function WeakMap_prototype_get(weakMap: Value, key: Value): Value {
  // 1-2. Weak maps only.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. It cannot have been stored.
  if (!CanBeHeldWeakly(key)) return undefined;
  // 4-5. By identity.
  return weakMap.data.get(key);
}

/**
 * Looks up a key, first storing a default if it is missing.
 * @spec 24.3.3.4 https://tc39.es/ecma262/#sec-weakmap.prototype.getorinsert
 */
function WeakMap_prototype_getOrInsert(weakMap: Value, key: Value, value: Value): Value {
  // 1-2. Weak maps only.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. It would have to be stored.
  if (!CanBeHeldWeakly(key)) throw notWeakValueError(key, 'a WeakMap key');
  // 4-4.a. A stored `undefined` counts as present.
  if (weakMap.data.has(key)) return weakMap.data.get(key);
  // 5-6. The value lives as long as the key.
  setEntry(weakMap.data, key, value);
  // 7. What the map now holds.
  return value;
}

/**
 * The same, with a default that is computed only when needed.
 * @spec 24.3.3.5 https://tc39.es/ecma262/#sec-weakmap.prototype.getorinsertcomputed
 */
function WeakMap_prototype_getOrInsertComputed(weakMap: Value, key: Value, callback: Value): Value {
  // 1-2. Weak maps only.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. It would have to be stored.
  if (!CanBeHeldWeakly(key)) throw notWeakValueError(key, 'a WeakMap key');
  // 4. Even if it will not be called.
  requireCallable(callback, 'The callback');
  // 5-5.a. Present already.
  if (weakMap.data.has(key)) return weakMap.data.get(key);
  // 6. Can change the map.
  const value = Call(callback, undefined, [key]);
  // 8-10. This overwrites whatever the callback stored under the key.
  setEntry(weakMap.data, key, value);
  // 11. What the map now holds.
  return value;
}

/**
 * Tests for a key.
 * @spec 24.3.3.6 https://tc39.es/ecma262/#sec-weakmap.prototype.has
 */
function WeakMap_prototype_has(weakMap: Value, key: Value): boolean {
  // 1-2. Weak maps only.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. It cannot have been stored.
  if (!CanBeHeldWeakly(key)) return false;
  // 4-5. By identity.
  return weakMap.data.has(key);
}

/**
 * Adds or replaces an entry.
 * @spec 24.3.3.7 https://tc39.es/ecma262/#sec-weakmap.prototype.set
 */
function WeakMap_prototype_set(weakMap: Value, key: Value, value: Value): Value {
  // 1-2. Weak maps only.
  RequireInternalSlot(weakMap, WeakMapKind);
  // 3. Its entry could never be collected.
  if (!CanBeHeldWeakly(key)) throw notWeakValueError(key, 'a WeakMap key');
  // 4-6. A value that refers to its own key does not keep the entry alive.
  setEntry(weakMap.data, key, value);
  // 7. For chaining.
  return weakMap;
}
