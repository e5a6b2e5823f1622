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
  DONE,
  type Done,
  Get,
  GetIterator,
  holding,
  IfAbruptCloseIterator,
  intrinsic,
  type IntrinsicDefinitions,
  intrinsicProperty,
  isNullish,
  IteratorStepValue,
  type JSObject,
  method,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  Symbols,
  toStringTag,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { newRequiredError, requireCallable } from '../../argument-checks.ts';
import { addDenseElements } from '../fast-collections.ts';
import { isBuiltin } from '../../27-control-abstraction/27.1-iteration/fast-iteration.ts';
import { SetDataSize, SetKind } from './24.2.1-set-operations.ts';
import {
  Set_prototype_difference,
  Set_prototype_intersection,
  Set_prototype_isDisjointFrom,
  Set_prototype_isSubsetOf,
  Set_prototype_isSupersetOf,
  Set_prototype_symmetricDifference,
  Set_prototype_union,
} from './24.2.4-set-algebra.ts';
import { CanonicalizeKeyedCollectionKey } from '../24.5-collection-keys.ts';
import { appendEntry } from '../entries.ts';
import { type Cursor, EntryList } from '../entry-list.ts';
import type { CollectionIteratorSlots } from '../iterator-slots.ts';

/** The slot holds a closure that gives the next value. */
export const SetIteratorKind = new ObjectKind<CollectionIteratorSlots>('Set Iterator');

export const setIntrinsics: IntrinsicDefinitions = {
  '%Set%': builtinConstructor({
    name: 'Set',
    length: 0,
    steps: SetConstructor,
    prototype: '%Set.prototype%',
    properties: () => [accessor(Symbols.species, get_Set_species)],
  }),
  '%Set.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Set%'),
      method('add', 1, Set_prototype_add),
      method('clear', 0, Set_prototype_clear),
      method('delete', 1, Set_prototype_delete),
      method('difference', 1, Set_prototype_difference),
      method('entries', 0, Set_prototype_entries),
      method('forEach', 1, Set_prototype_forEach),
      method('has', 1, Set_prototype_has),
      method('intersection', 1, Set_prototype_intersection),
      method('isDisjointFrom', 1, Set_prototype_isDisjointFrom),
      method('isSubsetOf', 1, Set_prototype_isSubsetOf),
      method('isSupersetOf', 1, Set_prototype_isSupersetOf),
      intrinsicProperty('keys', '%Set.prototype.values%'),
      accessor('size', get_Set_prototype_size),
      method('symmetricDifference', 1, Set_prototype_symmetricDifference),
      method('union', 1, Set_prototype_union),
      intrinsicProperty('values', '%Set.prototype.values%'),
      intrinsicProperty(Symbols.iterator, '%Set.prototype.values%'),
      toStringTag('Set'),
    ],
  }),
  '%Set.prototype.values%': builtinFunction('values', 0, Set_prototype_values),
  '%SetIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [method('next', 0, SetIteratorPrototype_next), toStringTag('Set Iterator')],
  }),
};

/**
 * Makes a set, filled from an iterable if there is one.
 * @spec 24.2.2.1 https://tc39.es/ecma262/#sec-set-iterable
 */
function SetConstructor([iterable]: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling Set without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('Set');
  // 2-3. Make an empty set, with the prototype that `new.target` names.
  const set = OrdinaryCreateFromConstructor(newTarget, '%Set.prototype%', SetKind, new EntryList());
  // 4. No iterable was given: return the empty set.
  if (isNullish(iterable)) return set;
  // 5. Look up its `add` method, so that a subclass's override sees the first entries too.
  const adder = Get(set, 'add');
  // 6. `add` is not a function: throw a TypeError, even if there is nothing to add.
  requireCallable(adder, "The set's 'add' property");
  // Fast path: with the built-in `add`, copying a plain array runs no guest code.
  if (isBuiltin(adder, Set_prototype_add) && addDenseElements(set.data, iterable)) return set;
  // 7. Get an iterator over the values to add.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 8. Add one value at a time.
  for (;;) {
    // 8.a. Take the next value. If the iterator itself throws, it is not closed.
    const next = IteratorStepValue(iteratorRecord);
    // 8.b. The iterator is finished: return the set.
    if (next === DONE) return set;
    try {
      // 8.c. Pass the value to the `add` method.
      Call(adder, set, [next]);
    } catch (caught) {
      // 8.d. Adding threw: close the iterator and throw the error on.
      IfAbruptCloseIterator(caught, iteratorRecord);
    }
  }
}

/**
 * Names the constructor for derived sets. No built-in method asks for it.
 * @spec 24.2.3.2 https://tc39.es/ecma262/#sec-get-set-%symbol.species%
 */
function get_Set_species(thisValue: Value): Value {
  // 1. Return the constructor that was asked, so that a subclass names itself.
  return thisValue;
}

/**
 * Adds a member.
 * @spec 24.2.4.1 https://tc39.es/ecma262/#sec-set.prototype.add
 */
function Set_prototype_add(thisValue: Value, value: Value): Value {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Turn -0 into 0, so that the two zeros are one key.
  value = CanonicalizeKeyedCollectionKey(value);
  // 4. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(value);
  const entry = set.data.find(value);
  // 4.a-4.a.i. The value is a member already: return the set unchanged.
  if (entry !== undefined) return set;
  // 5. Add the value at the end.
  appendEntry(set.data, value);
  // 6. Return the set, so that calls can be chained.
  return set;
}

/**
 * Removes every member.
 * @spec 24.2.4.2 https://tc39.es/ecma262/#sec-set.prototype.clear
 */
function Set_prototype_clear(thisValue: Value): undefined {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // Fast path: emptying the whole list at once leaves it as removing each member would.
  if (agent.fastPaths) return void set.data.clear();
  // 3. Go through the members, oldest first.
  for (const cursor = set.data.cursor(); cursor.advance();) {
    // 3.a. Remove the member. Iterators that are under way will still see later additions.
    set.data.remove(cursor.current);
  }
  // 4. Return undefined.
  return undefined;
}

/**
 * Removes one member.
 * @spec 24.2.4.4 https://tc39.es/ecma262/#sec-set.prototype.delete
 */
function Set_prototype_delete(thisValue: Value, value: Value): boolean {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Turn -0 into 0, so that the two zeros are one key.
  value = CanonicalizeKeyedCollectionKey(value);
  // 4. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(value);
  const entry = set.data.find(value);
  // 4.a. The value is a member.
  if (entry !== undefined) {
    // 4.a.i. Remove it from the set.
    set.data.remove(entry);
    // 4.a.ii. Report that a member was removed.
    return true;
  }
  // 5. Report that there was nothing to remove.
  return false;
}

/**
 * Iterates over pairs, as if the set were a map from each member to itself.
 * @spec 24.2.4.6 https://tc39.es/ecma262/#sec-set.prototype.entries
 */
function Set_prototype_entries(thisValue: Value): Value {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Make an iterator over `[member, member]` pairs, oldest first.
  return CreateSetIterator(set, 'key+value');
}

/**
 * Calls a function for each member, oldest first.
 * @spec 24.2.4.7 https://tc39.es/ecma262/#sec-set.prototype.foreach
 */
export function Set_prototype_forEach(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): undefined {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. The callback is not a function: throw a TypeError, even for an empty set.
  requireCallable(callback, 'The callback');
  // 4. Take the set's own list of members, so that the callback's changes show.
  const entries = set.data;
  // 5-6. Put a cursor before the first member. It stands for both the index and the count.
  const cursor = entries.cursor();
  // 7. Go on while there is another member, even one added since the walk began.
  while (cursor.advance()) {
    // 7.a-7.b. Take the member that the cursor has moved to.
    const entry = cursor.current.key;
    // 7.c. Never: a deleted member is unlinked from the list, so there is no empty place to skip.
    // 7.c.i. Call the callback with the member twice, to match a Map's value and key, and the set.
    Call(callback, thisArg, [entry, entry, set]);
    // 7.c.iii. Never: the cursor finds the end of the list by itself, so no count goes stale.
  }
  // 8. Return undefined. The callback's results are dropped.
  return undefined;
}

/**
 * Tests for a member.
 * @spec 24.2.4.8 https://tc39.es/ecma262/#sec-set.prototype.has
 */
function Set_prototype_has(thisValue: Value, value: Value): boolean {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Turn -0 into 0, so that the two zeros are one key.
  value = CanonicalizeKeyedCollectionKey(value);
  // 4. Host: a hash table finds the entry, so the list is not searched.
  chargeForKey(value);
  const entry = set.data.find(value);
  // 4.a. The value is a member: return true. NaN finds NaN.
  if (entry !== undefined) return true;
  // 5. The value is not a member: return false.
  return false;
}

/**
 * Counts the members.
 * @spec 24.2.4.14 https://tc39.es/ecma262/#sec-get-set.prototype.size
 */
function get_Set_prototype_size(thisValue: Value): number {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Get the number of members.
  const size = SetDataSize(set.data);
  // 4. Return that number.
  return size;
}

/**
 * Iterates over the members.
 * @spec 24.2.4.17 https://tc39.es/ecma262/#sec-set.prototype.values
 */
function Set_prototype_values(thisValue: Value): Value {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Make an iterator over its members. This is also `keys`, and what `for`-`of` gets.
  return CreateSetIterator(set, 'value');
}

/**
 * Makes an iterator that follows a set's changes. As for maps, it needs no generator.
 * @spec 24.2.6.1 https://tc39.es/ecma262/#sec-createsetiterator
 */
function CreateSetIterator(set: Value, kind: 'value' | 'key+value'): Value {
  // 1. Throw a TypeError unless the value is a Set.
  RequireInternalSlot(set, SetKind);
  // 2. Make the function that each call of `next` will resume.
  const closure = (): Value | Done => resumeSetIterator(cursor, kind);
  // 2.a-2.c. Put a cursor before the first member. It stands for both the index and the count.
  const cursor = set.data.cursor();
  holding(closure, cursor);
  // 3. Wrap the function in a set iterator object.
  const slots = { kind, cursor, resume: closure };
  return OrdinaryObjectCreate(intrinsic('%SetIteratorPrototype%'), SetIteratorKind, slots);
}

/**
 * Takes one turn of a set iterator's loop. Returning stands for yielding, as the cursor keeps the place.
 * @spec 24.2.6.1 https://tc39.es/ecma262/#sec-createsetiterator
 * @continues
 */
function resumeSetIterator(cursor: Cursor, kind: 'value' | 'key+value'): Value | Done {
  // 2.d. Go on while there is another member, even one added since the walk began.
  while (cursor.advance()) {
    // 2.d.i-2.d.ii. Take the member that the cursor has moved to.
    const entry = cursor.current.key;
    // 2.d.iii. Never: a deleted member is unlinked from the list, so there is no empty place to skip.
    // 2.d.iii.1. The iterator is over pairs.
    if (kind === 'key+value') {
      // 2.d.iii.1.a. Make a new array that holds the member twice.
      const result = CreateArrayFromList([entry, entry]);
      // 2.d.iii.1.b. Hand the pair to the caller of `next`, and pause.
      return result;
    }
    // 2.d.iii.2.b. Hand the member to the caller of `next`, and pause.
    return entry;
    // 2.d.iii.4. Never: the cursor finds the end of the list by itself, so no count goes stale.
  }
  // 2.e. Finish for good, even if the set grows afterwards.
  return DONE;
}

/**
 * Advances a set iterator.
 * @spec 24.2.6.2.1 https://tc39.es/ecma262/#sec-%setiteratorprototype%.next
 */
export function SetIteratorPrototype_next(iterator: Value): Value {
  // 1. Check the kind of iterator, resume its walk, and wrap what it gives in a result object.
  RequireInternalSlot(iterator, SetIteratorKind);
  const value = iterator.data.resume();
  return CreateIteratorResultObject(value === DONE ? undefined : value, value === DONE);
}
