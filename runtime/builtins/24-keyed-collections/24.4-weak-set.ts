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
  type WeakValue,
} from '../../../abstract-ops/index.ts';
import { newRequiredError, requireCallable } from '../argument-checks.ts';
import { addMember } from './entries.ts';

/** [[WeakSetData]] is a host WeakSet, so the host's collector drops dead members. */
export const WeakSetKind = new ObjectKind<WeakSet<WeakValue>>('WeakSet');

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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('WeakSet');
  // 2-3. Starts empty.
  const set = OrdinaryCreateFromConstructor(
    newTarget,
    '%WeakSet.prototype%',
    WeakSetKind,
    new WeakSet(),
  );
  // 4. And stays so.
  if (isNullish(iterable)) return set;
  // 5. A subclass's override sees the first members too.
  const adder = Get(set, 'add');
  // 6. Checked even if there turns out to be nothing to add.
  requireCallable(adder, "The weak set's 'add' property");
  // 7. Any iterable will do.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 8. One value at a time.
  for (;;) {
    // 8.a. If the iterator itself throws, it is not closed.
    const next = IteratorStepValue(iteratorRecord);
    // 8.b. All added.
    if (next === DONE) return set;
    try {
      // 8.c. The adder is what rejects unsuitable values.
      Call(adder, set, [next]);
    } catch (caught) {
      // 8.d. Let the iterator clean up.
      IfAbruptCloseIterator(caught, iteratorRecord);
    }
  }
}

/**
 * Adds a member.
 * @spec 24.4.3.1 https://tc39.es/ecma262/#sec-weakset.prototype.add
 */
function WeakSet_prototype_add(weakSet: Value, value: Value): Value {
  // 1-2. Weak sets only.
  RequireInternalSlot(weakSet, WeakSetKind);
  // 3. It could never be collected.
  if (!CanBeHeldWeakly(value)) throw notWeakValueError(value, 'a WeakSet member');
  // 4-5. Adding twice is harmless.
  addMember(weakSet.data, value);
  // 6. For chaining.
  return weakSet;
}

/**
 * Removes one member.
 * @spec 24.4.3.3 https://tc39.es/ecma262/#sec-weakset.prototype.delete
 */
function WeakSet_prototype_delete(weakSet: Value, value: Value): boolean {
  // 1-2. Weak sets only.
  RequireInternalSlot(weakSet, WeakSetKind);
  // 3. Asking about such a value is no error; only storing one is.
  if (!CanBeHeldWeakly(value)) return false;
  // 4-5. Tells whether it was there.
  return weakSet.data.delete(value);
}

/**
 * Tests for a member.
 * @spec 24.4.3.4 https://tc39.es/ecma262/#sec-weakset.prototype.has
 */
function WeakSet_prototype_has(weakSet: Value, value: Value): boolean {
  // 1-2. Weak sets only.
  RequireInternalSlot(weakSet, WeakSetKind);
  // 3. It cannot have been stored.
  if (!CanBeHeldWeakly(value)) return false;
  // 4-5. By identity.
  return weakSet.data.has(value);
}
