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
  // 2. One callback serves all cells.
  const { cleanupCallback, emptiedCells } = finalizationRegistry.data;
  // 3-3.a. A live walk, since the callback can unregister the others.
  for (const cell of emptiedCells) {
    // 3.b. First, so that a callback that throws does not get it again.
    emptiedCells.delete(cell);
    // 3.c-4. The target is gone, so the held value is all that it gets.
    HostCallJobCallback(cleanupCallback, undefined, [cell.heldValue]);
  }
}
