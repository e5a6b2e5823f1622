import {
  type Arguments,
  builtinConstructor,
  builtinObject,
  Call,
  CanBeHeldWeakly,
  DONE,
  Get,
  GetIterator,
  IfAbruptCloseIterator,
  type IntrinsicDefinitions,
  intrinsicProperty,
  isNullish,
  IteratorStepValue,
  type JSObject,
  method,
  notWeakValueError,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  RequireInternalSlot,
  toStringTag,
  type Value,
} from '../../../abstract-ops/index.ts';
import { newRequiredError, requireCallable } from '../argument-checks.ts';
import { addWeakMember } from './weak-entries.ts';
import { WeakTable } from './weak-table.ts';

/** [[WeakSetData]] is a host WeakSet, so the host's collector drops dead members. */
export const WeakSetKind = new ObjectKind<WeakTable>('WeakSet');

export const weakSetIntrinsics: IntrinsicDefinitions = {
  '%WeakSet%': builtinConstructor({
    name: 'WeakSet',
    length: 0,
    steps: WeakSetConstructor,
    prototype: '%WeakSet.prototype%',
  }),
  '%WeakSet.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%WeakSet%'),
      method('add', 1, WeakSet_prototype_add),
      method('delete', 1, WeakSet_prototype_delete),
      method('has', 1, WeakSet_prototype_has),
      toStringTag('WeakSet'),
    ],
  }),
};

/**
 * Makes a weak set, filled from an iterable if there is one.
 * @spec 24.4.1.1 https://tc39.es/ecma262/#sec-weakset-iterable
 */
function WeakSetConstructor([iterable]: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling WeakSet without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('WeakSet');
  // 2-3. Make an empty weak set, with the prototype that `new.target` names.
  const set = OrdinaryCreateFromConstructor(
    newTarget,
    '%WeakSet.prototype%',
    WeakSetKind,
    new WeakTable(),
  );
  // 4. No iterable was given: return the empty weak set.
  if (isNullish(iterable)) return set;
  // 5. Look up its `add` method, so that a subclass's override sees the first entries too.
  const adder = Get(set, 'add');
  // 6. `add` is not a function: throw a TypeError, even if there is nothing to add.
  requireCallable(adder, "The weak set's 'add' property");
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
 * Adds a member.
 * @spec 24.4.3.1 https://tc39.es/ecma262/#sec-weakset.prototype.add
 */
function WeakSet_prototype_add(thisValue: Value, value: Value): Value {
  // 1. Take the value that the method was called on.
  const weakSet = thisValue;
  // 2. Throw a TypeError unless it is a WeakSet.
  RequireInternalSlot(weakSet, WeakSetKind);
  // 3. The value is neither an object nor an unregistered symbol: throw a TypeError.
  if (!CanBeHeldWeakly(value)) throw notWeakValueError(value, 'a WeakSet member');
  // 4. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakSet.data.has(value);
  // 4.a-4.a.i. The value is a member already: return the set unchanged.
  if (isPresent) return weakSet;
  // 5. Add the value, without keeping it alive.
  addWeakMember(weakSet.data, value);
  // 6. Return the set, so that calls can be chained.
  return weakSet;
}

/**
 * Removes one member.
 * @spec 24.4.3.3 https://tc39.es/ecma262/#sec-weakset.prototype.delete
 */
function WeakSet_prototype_delete(thisValue: Value, value: Value): boolean {
  // 1. Take the value that the method was called on.
  const weakSet = thisValue;
  // 2. Throw a TypeError unless it is a WeakSet.
  RequireInternalSlot(weakSet, WeakSetKind);
  // 3. The value is neither an object nor an unregistered symbol: return false.
  if (!CanBeHeldWeakly(value)) return false;
  // 4. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakSet.data.has(value);
  // 4.a. The value is a member.
  if (isPresent) {
    // 4.a.i. Remove it from the set.
    weakSet.data.delete(value);
    // 4.a.ii. Report that a member was removed.
    return true;
  }
  // 5. Report that there was nothing to remove.
  return false;
}

/**
 * Tests for a member.
 * @spec 24.4.3.4 https://tc39.es/ecma262/#sec-weakset.prototype.has
 */
function WeakSet_prototype_has(thisValue: Value, value: Value): boolean {
  // 1. Take the value that the method was called on.
  const weakSet = thisValue;
  // 2. Throw a TypeError unless it is a WeakSet.
  RequireInternalSlot(weakSet, WeakSetKind);
  // 3. The value is neither an object nor an unregistered symbol: return false.
  if (!CanBeHeldWeakly(value)) return false;
  // 4. Host: its weak table looks for the key, so no list is searched.
  const isPresent = weakSet.data.has(value);
  // 4.a. The value is a member: return true.
  if (isPresent) return true;
  // 5. The value is not a member: return false.
  return false;
}
