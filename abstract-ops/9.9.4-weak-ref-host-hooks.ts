import type { JSObject } from './6.1.7-object-type.ts';
import { HostEnqueueGenericJob } from './9.5-jobs.ts';
import {
  CleanupFinalizationRegistry,
  type FinalizationRegistrySlots,
} from './9.12-cleanup-finalization-registry.ts';
import { holding } from './holdings.ts';

/**
 * Queues the cleanup of a registry, one of whose targets has been collected.
 * @spec 9.9.4.1 https://tc39.es/ecma262/#sec-host-cleanup-finalization-registry
 */
export function HostEnqueueFinalizationRegistryCleanupJob(
  finalizationRegistry: JSObject<FinalizationRegistrySlots>,
): void {
  const cleanupJob = (): void => {
    // 1-3. Run the registry's clean-up. An error from it reaches whoever runs the jobs.
    CleanupFinalizationRegistry(finalizationRegistry);
  };
  HostEnqueueGenericJob(holding(cleanupJob, finalizationRegistry), finalizationRegistry.data.realm);
}
