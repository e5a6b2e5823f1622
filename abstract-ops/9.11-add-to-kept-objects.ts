import { agent, chargeBytes } from './9.6-agents.ts';
import type { WeakValue } from './9.13-can-be-held-weakly.ts';
import { Size } from './sizes.ts';

/**
 * Keeps a value alive until ClearKeptObjects next runs.
 * @spec 9.11 https://tc39.es/ecma262/#sec-addtokeptobjects
 */
export function AddToKeptObjects(value: WeakValue): void {
  // 1-2. Keep the value alive until the running job ends.
  if (!agent.record.keptAlive.has(value)) chargeBytes(Size.Entry);
  agent.record.keptAlive.add(value);
}
