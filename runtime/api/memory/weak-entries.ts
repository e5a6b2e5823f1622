// An entry of a WeakMap or a WeakSet is alive if both the collection and its key are. A walk may
// reach the two in either order.
import type { AgentRecord, Value, WeakValue } from '../../../abstract-ops/index.ts';
import {
  type WeakMemberships,
  weakMembershipsOf,
} from '../../builtins/24-keyed-collections/weak-entries.ts';
import type { WeakTable } from '../../builtins/24-keyed-collections/weak-table.ts';

export class WeakEntries {
  private readonly memberships: WeakMemberships | undefined;
  private readonly onEntry: (value: Value) => void;
  /** Both are by the number of the collection. */
  private readonly reached = new Map<number, WeakTable>();
  private readonly waitingKeys = new Map<number, WeakValue[]>();

  constructor(agent: AgentRecord, onEntry: (value: Value) => void) {
    this.memberships = weakMembershipsOf(agent);
    this.onEntry = onEntry;
  }

  reachKey(key: WeakValue): void {
    const numbers = this.memberships?.collectionsOf(key);
    if (numbers === undefined) return;
    for (const number of numbers) {
      if (this.reached.has(number)) this.reachEntry(number, key);
      else if (this.waitingKeys.has(number)) this.waitingKeys.get(number)!.push(key);
      else this.waitingKeys.set(number, [key]);
    }
  }

  reachCollection(collection: WeakTable): void {
    const number = this.memberships?.numberOf(collection);
    if (number === undefined) return;
    this.reached.set(number, collection);
    for (const key of this.waitingKeys.get(number) ?? []) this.reachEntry(number, key);
    this.waitingKeys.delete(number);
  }

  /** After a whole walk. A key that outlives many collections must not remember them all. */
  forgetUnreached(): void {
    for (const [number, keys] of this.waitingKeys) {
      for (const key of keys) this.memberships!.forget(number, key);
    }
  }

  private reachEntry(number: number, key: WeakValue): void {
    const collection = this.reached.get(number)!;
    if (!collection.has(key)) this.memberships!.forget(number, key);
    else this.onEntry(collection.get(key));
  }
}
