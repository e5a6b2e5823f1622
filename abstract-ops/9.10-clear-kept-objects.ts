import { agent } from './9.6-agents.ts';

/**
 * Lets the targets of weak references die again, once the job queue has run dry.
 * @spec 9.10 https://tc39.es/ecma262/#sec-clear-kept-objects
 */
export function ClearKeptObjects(): void {
  // 1-2. Stop keeping WeakRef targets alive, so that the collector may take them.
  agent.record.keptAlive.clear();
}
