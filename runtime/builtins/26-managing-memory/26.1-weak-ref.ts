import {
  AddToKeptObjects,
  type Arguments,
  builtinConstructor,
  builtinObject,
  CanBeHeldWeakly,
  type IntrinsicDefinitions,
  intrinsicProperty,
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
import { newRequiredError } from '../argument-checks.ts';

/** [[WeakRefTarget]] is a host WeakRef, which the host's collector empties. */
export const WeakRefKind = new ObjectKind<WeakRef<WeakValue>>('WeakRef');

export const weakRefIntrinsics: IntrinsicDefinitions = {
  '%WeakRef%': builtinConstructor({
    name: 'WeakRef',
    length: 1,
    steps: WeakRefConstructor,
    prototype: '%WeakRef.prototype%',
  }),
  '%WeakRef.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%WeakRef%'),
      method('deref', 0, WeakRef_prototype_deref),
      toStringTag('WeakRef'),
    ],
  }),
};

/**
 * Makes a reference that does not keep its target alive.
 * @spec 26.1.1.1 https://tc39.es/ecma262/#sec-weak-ref-target
 */
function WeakRefConstructor([target]: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('WeakRef');
  // 2. Only what can die.
  if (!CanBeHeldWeakly(target)) throw notWeakValueError(target, 'the target of a WeakRef');
  // 3. The slot is filled at once.
  const weakRef = OrdinaryCreateFromConstructor(
    newTarget,
    '%WeakRef.prototype%',
    WeakRefKind,
    new WeakRef(target),
  );
  // 4. A `deref` straight afterwards must find it.
  AddToKeptObjects(target);
  // 5-6. The target can never be changed.
  return weakRef;
}

/**
 * Gives the target, if it is still there.
 * @spec 26.1.3.2 https://tc39.es/ecma262/#sec-weak-ref.prototype.deref
 */
function WeakRef_prototype_deref(weakRef: Value): Value {
  // 1-2. Weak references only.
  RequireInternalSlot(weakRef, WeakRefKind);
  // 3. Looking keeps it alive for a while.
  return WeakRefDeref(weakRef);
}

/**
 * The one way in which a program can see that something was collected.
 * @spec 26.1.4.1 https://tc39.es/ecma262/#sec-weakrefderef
 */
function WeakRefDeref(weakRef: JSObject<WeakRef<WeakValue>>): Value {
  // 1. Ask the host.
  const target = weakRef.data.deref();
  // 2. Still alive.
  if (target !== undefined) {
    // 2.a. So that two looks in one job agree.
    AddToKeptObjects(target);
    // 2.b. A strong reference again.
    return target;
  }
  // 3. Gone for good.
  return undefined;
}
