// The host reports collected targets only from its event loop. An embedder that collects on demand,
// and does not return to that loop, has the engine look for them instead.
import {
  agent,
  type AgentRecord,
  chargeSteps,
  type FinalizationCell,
} from '../../../abstract-ops/index.ts';
import { ListedRegistry } from './listed-registry.ts';

type OnCollected = (cell: FinalizationCell) => void;

/** A host registry that can also be asked which of its targets are gone. */
class SweptRegistry extends FinalizationRegistry<FinalizationCell> {
  private readonly targets: Map<FinalizationCell, WeakRef<WeakKey>>;
  private readonly report: OnCollected;

  constructor(onCollected: OnCollected) {
    const targets = new Map<FinalizationCell, WeakRef<WeakKey>>();
    // Whichever of the host and the sweep comes second finds the cell gone.
    const report: OnCollected = (cell) => {
      if (targets.delete(cell)) onCollected(cell);
    };
    super(report);
    this.targets = targets;
    this.report = report;
  }

  override register(target: WeakKey, cell: FinalizationCell, token?: WeakKey): void {
    this.targets.set(cell, new WeakRef(target));
    super.register(target, cell, token);
  }

  override unregister(token: WeakKey): boolean {
    chargeSteps(this.targets.size);
    super.unregister(token);
    let removed = false;
    for (const cell of this.targets.keys()) {
      if (cell.unregisterToken?.deref() === token) removed = this.targets.delete(cell);
    }
    return removed;
  }

  sweep(): void {
    for (const [cell, target] of this.targets) if (target.deref() === undefined) this.report(cell);
  }
}

const sweptRegistries = new WeakMap<AgentRecord, Set<WeakRef<SweptRegistry>>>();

/** Makes `sweepRegistries` work for the registries that the agent makes from now on. */
export function enableSweeping(record: AgentRecord): void {
  if (!sweptRegistries.has(record)) sweptRegistries.set(record, new Set());
}

export function createHostRegistry(
  onCollected: OnCollected,
): FinalizationRegistry<FinalizationCell> {
  const registries = sweptRegistries.get(agent.record);
  if (registries === undefined) {
    return new (agent.record.countsMemory ? ListedRegistry : FinalizationRegistry)(onCollected);
  }
  const registry = new SweptRegistry(onCollected);
  registries.add(new WeakRef(registry));
  return registry;
}

/** Queues the cleanup for every target of the surrounding agent that has been collected. */
export function sweepRegistries(): void {
  for (const registry of sweptRegistries.get(agent.record) ?? []) registry.deref()?.sweep();
}
