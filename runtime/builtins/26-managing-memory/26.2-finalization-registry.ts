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
  // 1. Not callable as a function.
  if (newTarget === undefined) throw newRequiredError('FinalizationRegistry');
  // 2. Better now than in some later job.
  requireCallable(cleanupCallback, 'The cleanup callback');
  // 3. The slots are gathered first.
  const slots: FinalizationRegistrySlots = {
    // 4-5. Where its cleanup jobs will run.
    realm: currentRealm(),
    // 6. Held strongly.
    cleanupCallback: HostMakeJobCallback(cleanupCallback),
    // 7. The host calls back outside any guest code, so all that it may do is queue a job.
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
  // 8. If the registry dies first, its callback is never called.
  return finalizationRegistry;
}

/**
 * Asks for the callback to be given `heldValue` once `target` has been collected.
 * @spec 26.2.3.2 https://tc39.es/ecma262/#sec-finalization-registry.prototype.register
 */
function FinalizationRegistry_prototype_register(
  finalizationRegistry: Value,
  target: Value,
  heldValue: Value,
  unregisterToken: Value,
): undefined {
  // 1-2. Registries only.
  RequireInternalSlot(finalizationRegistry, FinalizationRegistryKind);
  // 3. Only what can die.
  if (!CanBeHeldWeakly(target)) throw notWeakValueError(target, 'a finalization target');
  // 4. The held value is a strong reference.
  if (target === heldValue)
    throw typeError('A target that is its own held value would never be collected');
  // 5-5.b. The token is optional, and weak, so the target may be its own.
  if (unregisterToken !== undefined && !CanBeHeldWeakly(unregisterToken)) {
    throw notWeakValueError(unregisterToken, 'an unregister token');
  }
  // 6. The target is left out, since the host holds the cell strongly.
  chargeBytes(Size.Job);
  const cell = { heldValue, unregisterToken: unregisterToken && new WeakRef(unregisterToken) };
  // 7. A target may be registered many times.
  finalizationRegistry.data.liveCells.register(target, cell, unregisterToken);
  // 8. Does not chain.
  return undefined;
}

/**
 * Cancels every registration that was made with a token.
 * @spec 26.2.3.3 https://tc39.es/ecma262/#sec-finalization-registry.prototype.unregister
 */
function FinalizationRegistry_prototype_unregister(
  finalizationRegistry: Value,
  unregisterToken: Value,
): boolean {
  // 1-2. Registries only.
  RequireInternalSlot(finalizationRegistry, FinalizationRegistryKind);
  // 3. Here `undefined` is an error too.
  if (!CanBeHeldWeakly(unregisterToken))
    throw notWeakValueError(unregisterToken, 'an unregister token');
  // 4-5.a.ii. That includes the cells whose cleanup is queued already.
  const { liveCells, emptiedCells } = finalizationRegistry.data;
  let removed = liveCells.unregister(unregisterToken);
  chargeSteps(emptiedCells.size);
  for (const cell of emptiedCells) {
    if (cell.unregisterToken?.deref() === unregisterToken) removed = emptiedCells.delete(cell);
  }
  // 6. Whether there were any.
  return removed;
}
