// The host cannot list the entries of a WeakMap or a WeakSet. For `limits.retainedBytes`, each key
// remembers the collections that it was put in. It does so by number, so as not to keep them alive.
import { agent, type Value, type WeakValue } from '../../../abstract-ops/index.ts';
import { addMember, setEntry } from './entries.ts';
import { WeakTable } from './weak-table.ts';

export class WeakMemberships {
  private readonly numbers = new WeakMap<WeakTable, number>();
  private readonly byKey = new WeakTable<number | Set<number>>();
  private collectionCount = 0;

  add(collection: WeakTable, key: WeakValue): void {
    if (!this.numbers.has(collection)) this.numbers.set(collection, this.collectionCount++);
    const number = this.numbers.get(collection)!;
    const known = this.byKey.get(key) ?? number;
    if (typeof known === 'object') known.add(number);
    else this.byKey.set(key, known === number ? number : new Set([known, number]));
  }

  numberOf(collection: WeakTable): number | undefined {
    return this.numbers.get(collection);
  }

  /** The key may have been deleted from some of them since. */
  collectionsOf(key: WeakValue): Iterable<number> | undefined {
    const known = this.byKey.get(key);
    return typeof known === 'number' ? [known] : known;
  }

  forget(number: number, key: WeakValue): void {
    const known = this.byKey.get(key);
    if (typeof known === 'object') known.delete(number);
    else this.byKey.delete(key);
  }
}

const membershipsByAgent = new WeakMap<object, WeakMemberships>();

export function weakMembershipsOf(record: object): WeakMemberships | undefined {
  return membershipsByAgent.get(record);
}

function noteMembership(collection: WeakTable, key: WeakValue): void {
  const { record } = agent;
  if (!membershipsByAgent.has(record)) membershipsByAgent.set(record, new WeakMemberships());
  membershipsByAgent.get(record)!.add(collection, key);
}

export function setWeakEntry(map: WeakTable, key: WeakValue, value: Value): void {
  setEntry(map, key, value);
  if (agent.record.countsMemory) noteMembership(map, key);
}

export function addWeakMember(set: WeakTable, key: WeakValue): void {
  addMember(set, key);
  if (agent.record.countsMemory) noteMembership(set, key);
}
