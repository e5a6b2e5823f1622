import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { RealmRecord } from './9.3-realms.ts';
import { HostCallJobCallback, type JobCallback } from './9.5-jobs.ts';
import type { WeakValue } from './9.13-can-be-held-weakly.ts';
import { ObjectKind } from './object-kind.ts';

/** One call to `register`. Its target is known only to the host. */
export interface FinalizationCell {
  readonly heldValue: Value;
  /** @internal Its type would not compile in a project whose library is older than ES2023. */
  readonly unregisterToken: WeakRef<WeakValue> | undefined;
}

export interface FinalizationRegistrySlots {
  readonly realm: RealmRecord;
  readonly cleanupCallback: JobCallback;
  /** The part of [[Cells]] whose targets are alive, as far as the host has told us. */
  readonly liveCells: FinalizationRegistry<FinalizationCell>;
  /** The rest, which wait for the callback. */
  readonly emptiedCells: Set<FinalizationCell>;
}

export const FinalizationRegistryKind = new ObjectKind<FinalizationRegistrySlots>(
  'FinalizationRegistry',
);

/**
 * Tells a registry's callback of the targets that have been collected.
 * @spec 9.12 https://tc39.es/ecma262/#sec-cleanup-finalization-registry
 */
export function CleanupFinalizationRegistry(
  finalizationRegistry: JSObject<FinalizationRegistrySlots>,
): void {
  // 2. Take the registry's clean-up callback.
  const { cleanupCallback, emptiedCells } = finalizationRegistry.data;
  // 3. Go on while there is a cell whose target has been collected.
  for (const emptied of emptiedCells) {
    // 3.a. Take the oldest such cell.
    const cell = emptied;
    // 3.b. Remove the cell first, so that a callback that throws does not get it again.
    emptiedCells.delete(cell);
    // 3.c. Call the callback with the cell's held value.
    HostCallJobCallback(cleanupCallback, undefined, [cell.heldValue]);
  }
}
