import {
  type Arguments,
  builtinConstructor,
  builtinObject,
  CanBeHeldWeakly,
  chargeBytes,
  chargeSteps,
  currentRealm,
  FinalizationRegistryKind,
  type FinalizationRegistrySlots,
  HostEnqueueFinalizationRegistryCleanupJob,
  HostMakeJobCallback,
  type IntrinsicDefinitions,
  intrinsicProperty,
  type JSObject,
  method,
  notWeakValueError,
  OrdinaryCreateFromConstructor,
  RequireInternalSlot,
  Size,
  toStringTag,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { newRequiredError, requireCallable } from '../argument-checks.ts';
import { createHostRegistry } from './sweeping.ts';

export const finalizationRegistryIntrinsics: IntrinsicDefinitions = {
  '%FinalizationRegistry%': builtinConstructor({
    name: 'FinalizationRegistry',
    length: 1,
    steps: FinalizationRegistryConstructor,
    prototype: '%FinalizationRegistry.prototype%',
  }),
  '%FinalizationRegistry.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%FinalizationRegistry%'),
      method('register', 2, FinalizationRegistry_prototype_register),
      method('unregister', 1, FinalizationRegistry_prototype_unregister),
      toStringTag('FinalizationRegistry'),
    ],
  }),
};

/**
 * Makes a registry, whose callback hears of targets that have been collected.
 * @spec 26.2.1.1 https://tc39.es/ecma262/#sec-finalization-registry-cleanup-callback
 */
function FinalizationRegistryConstructor(
  [cleanupCallback]: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Calling FinalizationRegistry without `new` is a TypeError.
  if (newTarget === undefined) throw newRequiredError('FinalizationRegistry');
  // 2. The cleanup callback is not a function: throw a TypeError.
  requireCallable(cleanupCallback, 'The cleanup callback');
  // 3. Make the registry, starting with its internal slots.
  const slots: FinalizationRegistrySlots = {
    // 4-5. Record the constructor's realm, where the cleanup jobs will run.
    realm: currentRealm(),
    // 6. Keep the cleanup callback, for later jobs to call.
    cleanupCallback: HostMakeJobCallback(cleanupCallback),
    // 7. Start with no registrations. When the host collects a target, it queues a cleanup job.
    liveCells: createHostRegistry((cell) => {
      slots.emptiedCells.add(cell);
      HostEnqueueFinalizationRegistryCleanupJob(finalizationRegistry);
    }),
    emptiedCells: new Set(),
  };
  const finalizationRegistry = OrdinaryCreateFromConstructor(
    newTarget,
    '%FinalizationRegistry.prototype%',
    FinalizationRegistryKind,
    slots,
  );
  // 8. Return the registry. If it is collected first, its callback is never called.
  return finalizationRegistry;
}

/**
 * Asks for the callback to be given `heldValue` once `target` has been collected.
 * @spec 26.2.3.2 https://tc39.es/ecma262/#sec-finalization-registry.prototype.register
 */
function FinalizationRegistry_prototype_register(
  thisValue: Value,
  target: Value,
  heldValue: Value,
  unregisterToken: Value,
): undefined {
  // 1. Take the value that the method was called on.
  const finalizationRegistry = thisValue;
  // 2. Throw a TypeError unless it is a FinalizationRegistry.
  RequireInternalSlot(finalizationRegistry, FinalizationRegistryKind);
  // 3. The target is neither an object nor an unregistered symbol: throw a TypeError.
  if (!CanBeHeldWeakly(target)) throw notWeakValueError(target, 'a finalization target');
  // 4. The held value is the target itself, which it would keep alive: throw a TypeError.
  if (target === heldValue)
    throw typeError('A target that is its own held value would never be collected');
  // 5. The token is neither an object nor an unregistered symbol.
  if (!CanBeHeldWeakly(unregisterToken)) {
    // 5.a. A token was given all the same: throw a TypeError.
    if (unregisterToken !== undefined)
      throw notWeakValueError(unregisterToken, 'an unregister token');
    // 5.b. Register without a token, so that this cannot be cancelled.
    unregisterToken = undefined;
  }
  // 6. Make a record of the held value and the token. It leaves out the target, so as not to keep it alive.
  chargeBytes(Size.Job);
  const cell = { heldValue, unregisterToken: unregisterToken && new WeakRef(unregisterToken) };
  // 7. File the record under the target, which may be registered many times.
  finalizationRegistry.data.liveCells.register(target, cell, unregisterToken);
  // 8. Return undefined.
  return undefined;
}

/**
 * Cancels every registration that was made with a token.
 * @spec 26.2.3.3 https://tc39.es/ecma262/#sec-finalization-registry.prototype.unregister
 */
function FinalizationRegistry_prototype_unregister(
  thisValue: Value,
  unregisterToken: Value,
): boolean {
  // 1. Take the value that the method was called on.
  const finalizationRegistry = thisValue;
  // 2. Throw a TypeError unless it is a FinalizationRegistry.
  RequireInternalSlot(finalizationRegistry, FinalizationRegistryKind);
  // 3. The token is neither an object nor an unregistered symbol: throw a TypeError.
  if (!CanBeHeldWeakly(unregisterToken))
    throw notWeakValueError(unregisterToken, 'an unregister token');
  const { liveCells, emptiedCells } = finalizationRegistry.data;
  // 4. Start from whether the host, which holds the registrations of live targets, could cancel any.
  let removed = liveCells.unregister(unregisterToken);
  chargeSteps(emptiedCells.size);
  // 5. Go through the registrations whose targets are gone and whose cleanup is still to run.
  for (const cell of emptiedCells) {
    // 5.a. The registration was made with this token.
    if (cell.unregisterToken?.deref() === unregisterToken) {
      // 5.a.i. Cancel the registration.
      emptiedCells.delete(cell);
      // 5.a.ii. Note that one was cancelled.
      removed = true;
    }
  }
  // 6. Return whether any registration was cancelled.
  return removed;
}
