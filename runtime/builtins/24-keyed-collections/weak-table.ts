// [[WeakMapData]] and [[WeakSetData]]. V8 has only 2²¹ hashes for objects, and a WeakMap with more
// keys than that takes time in proportion to its size to find one. So a large table is in parts.
import type { Value, WeakValue } from '../../../abstract-ops/index.ts';

const KEYS_PER_PART = 2 ** 20;

/** Nothing tells how many keys have been collected, so the parts are filled in turn, again and again. */
const MAX_PARTS = 16;

/** Weak keys with values. A set leaves the values `undefined`. */
export class WeakTable<Item = Value> {
  private readonly keysPerPart: number;
  /** The part that new keys go to. */
  private newest = new WeakMap<WeakValue, Item | undefined>();
  private roomInNewest: number;
  /** The other parts, oldest first. */
  private older: WeakMap<WeakValue, Item | undefined>[] | undefined = undefined;

  constructor(keysPerPart = KEYS_PER_PART) {
    this.roomInNewest = this.keysPerPart = keysPerPart;
  }

  has(key: WeakValue): boolean {
    return this.partFor(key).has(key);
  }

  get(key: WeakValue): Item | undefined {
    return this.partFor(key).get(key);
  }

  set(key: WeakValue, value: Item | undefined): void {
    const part = this.partFor(key);
    const isNew = !part.has(key);
    part.set(key, value);
    if (isNew && --this.roomInNewest === 0) this.startPart();
  }

  add(key: WeakValue): void {
    this.set(key, undefined);
  }

  delete(key: WeakValue): void {
    const part = this.partFor(key);
    if (part.delete(key) && part === this.newest) this.roomInNewest++;
  }

  /** The part that has the key, or would get it. */
  private partFor(key: WeakValue): WeakMap<WeakValue, Item | undefined> {
    if (this.older !== undefined) for (const part of this.older) if (part.has(key)) return part;
    return this.newest;
  }

  private startPart(): void {
    const older = (this.older ??= []);
    older.push(this.newest);
    this.newest = older.length < MAX_PARTS ? new WeakMap() : older.shift()!;
    this.roomInNewest = this.keysPerPart;
  }
}
