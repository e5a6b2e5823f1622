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
  DONE,
  Get,
  GetIterator,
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
import { addMember } from '../entries.ts';
import { EntryList } from '../entry-list.ts';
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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('Set');
  // 2-3. Starts empty.
  const set = OrdinaryCreateFromConstructor(newTarget, '%Set.prototype%', SetKind, new EntryList());
  // 4. And stays so.
  if (isNullish(iterable)) return set;
  // 5. A subclass's override sees the first members too.
  const adder = Get(set, 'add');
  // 6. Checked even if there turns out to be nothing to add.
  requireCallable(adder, "The set's 'add' property");
  // Fast path: with the built-in `add`, copying a plain array runs no guest code.
  if (isBuiltin(adder, Set_prototype_add) && addDenseElements(set.data, iterable)) return set;
  // 7. Any iterable will do.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 8. One value at a time.
  for (;;) {
    // 8.a. If the iterator itself throws, it is not closed.
    const next = IteratorStepValue(iteratorRecord);
    // 8.b. All added.
    if (next === DONE) return set;
    try {
      // 8.c. Duplicates are the adder's business.
      Call(adder, set, [next]);
    } catch (caught) {
      // 8.d. Let the iterator clean up.
      IfAbruptCloseIterator(caught, iteratorRecord);
    }
  }
}

/**
 * Names the constructor for derived sets. No built-in method asks for it.
 * @spec 24.2.3.2 https://tc39.es/ecma262/#sec-get-set-%symbol.species%
 */
function get_Set_species(thisValue: Value): Value {
  // 1. A subclass inherits the getter, and so names itself.
  return thisValue;
}

/**
 * Adds a member.
 * @spec 24.2.4.1 https://tc39.es/ecma262/#sec-set.prototype.add
 */
function Set_prototype_add(set: Value, value: Value): Value {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3-5. A member that is present keeps its place in the order. The list stores -0 as 0.
  addMember(set.data, value);
  // 6. For chaining.
  return set;
}

/**
 * Removes every member.
 * @spec 24.2.4.2 https://tc39.es/ecma262/#sec-set.prototype.clear
 */
function Set_prototype_clear(set: Value): undefined {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3-3.a. Iterators that are under way will still see later additions.
  set.data.clear();
  // 4. Does not chain.
  return undefined;
}

/**
 * Removes one member.
 * @spec 24.2.4.4 https://tc39.es/ecma262/#sec-set.prototype.delete
 */
function Set_prototype_delete(set: Value, value: Value): boolean {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3-5. Tells whether it was there.
  chargeForKey(value);
  return set.data.delete(value);
}

/**
 * Iterates over pairs, as if the set were a map from each member to itself.
 * @spec 24.2.4.6 https://tc39.es/ecma262/#sec-set.prototype.entries
 */
function Set_prototype_entries(set: Value): Value {
  // 1-2. Oldest first.
  return CreateSetIterator(set, 'key+value');
}

/**
 * Calls a function for each member, oldest first.
 * @spec 24.2.4.7 https://tc39.es/ecma262/#sec-set.prototype.foreach
 */
function Set_prototype_forEach(set: Value, callback: Value, thisArg: Value): undefined {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3. Even for an empty set.
  requireCallable(callback, 'The callback');
  // 4-7.c.iii. The walk is live. The member is passed twice, to match Map's value and key.
  for (const entry of set.data.keys()) Call(callback, thisArg, [entry, entry, set]);
  // 8. The results are dropped.
  return undefined;
}

/**
 * Tests for a member.
 * @spec 24.2.4.8 https://tc39.es/ecma262/#sec-set.prototype.has
 */
function Set_prototype_has(set: Value, value: Value): boolean {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3-5. NaN finds NaN.
  chargeForKey(value);
  return set.data.has(value);
}

/**
 * Counts the members.
 * @spec 24.2.4.14 https://tc39.es/ecma262/#sec-get-set.prototype.size
 */
function get_Set_prototype_size(set: Value): number {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3-4. Takes constant time.
  return SetDataSize(set.data);
}

/**
 * Iterates over the members.
 * @spec 24.2.4.17 https://tc39.es/ecma262/#sec-set.prototype.values
 */
function Set_prototype_values(set: Value): Value {
  // 1-2. This is also `keys`, and what `for`-`of` gets.
  return CreateSetIterator(set, 'value');
}

/**
 * Makes an iterator that follows a set's changes. As for maps, it needs no generator.
 * @spec 24.2.6.1 https://tc39.es/ecma262/#sec-createsetiterator
 */
function CreateSetIterator(set: Value, kind: 'value' | 'key+value'): Value {
  // 1. The one check for both methods.
  RequireInternalSlot(set, SetKind);
  // 2-2.c. The cursor keeps our place.
  const cursor = set.data.cursor();
  const closure = (): Value | typeof DONE => {
    // 2.d-2.d.iii.4. One live member for each call.
    const entry = cursor.next();
    if (entry !== undefined) {
      return kind === 'value' ? entry.key : CreateArrayFromList([entry.key, entry.key]);
    }
    // 2.e. For good, even if the set grows afterwards.
    return DONE;
  };
  // 3. The kind serves as the brand.
  const slots = { kind, cursor, resume: closure };
  return OrdinaryObjectCreate(intrinsic('%SetIteratorPrototype%'), SetIteratorKind, slots);
}

/**
 * Advances a set iterator.
 * @spec 24.2.6.2.1 https://tc39.es/ecma262/#sec-%setiteratorprototype%.next
 */
export function SetIteratorPrototype_next(iterator: Value): Value {
  // 1. Resuming is a call to the closure.
  RequireInternalSlot(iterator, SetIteratorKind);
  const value = iterator.data.resume();
  return CreateIteratorResultObject(value === DONE ? undefined : value, value === DONE);
}
