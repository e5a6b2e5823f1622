import { agent } from './9.6-agents.ts';

/**
 * Lets the targets of weak references die again, once the job queue has run dry.
 * @spec 9.10 https://tc39.es/ecma262/#sec-clear-kept-objects
 */
export function ClearKeptObjects(): void {
  // 1-3. Whether they do die is up to the host's collector.
  agent.record.keptAlive.clear();
}
