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
  // 1. Calling WeakRef without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('WeakRef');
  // 2. The target is neither an object nor an unregistered symbol: throw a TypeError.
  if (!CanBeHeldWeakly(target)) throw notWeakValueError(target, 'the target of a WeakRef');
  // 3. Make the WeakRef, with the prototype that `new.target` names.
  const weakRef = OrdinaryCreateFromConstructor(
    newTarget,
    '%WeakRef.prototype%',
    WeakRefKind,
    new WeakRef(target),
  );
  // 4. Keep the target alive until the current job ends, so that a `deref` straight afterwards finds it.
  AddToKeptObjects(target);
  // 5-6. Return the WeakRef, which has pointed at its target since it was made.
  return weakRef;
}

/**
 * Gives the target, if it is still there.
 * @spec 26.1.3.2 https://tc39.es/ecma262/#sec-weak-ref.prototype.deref
 */
function WeakRef_prototype_deref(thisValue: Value): Value {
  // 1. Take the value that the method was called on.
  const weakRef = thisValue;
  // 2. Throw a TypeError unless it is a WeakRef.
  RequireInternalSlot(weakRef, WeakRefKind);
  // 3. Return its target, or undefined if that has been collected.
  return WeakRefDeref(weakRef);
}

/**
 * The one way in which a program can see that something was collected.
 * @spec 26.1.4.1 https://tc39.es/ecma262/#sec-weakrefderef
 */
function WeakRefDeref(weakRef: JSObject<WeakRef<WeakValue>>): Value {
  // 1. Read the target from the host's weak reference.
  const target = weakRef.data.deref();
  // 2. The target has not been collected.
  if (target !== undefined) {
    // 2.a. Keep it alive until the current job ends, so that two looks in one job agree.
    AddToKeptObjects(target);
    // 2.b. Return the target.
    return target;
  }
  // 3. The target has been collected: return undefined.
  return undefined;
}
