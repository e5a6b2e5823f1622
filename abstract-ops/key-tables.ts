// Tables whose keys a guest chooses. In the host's own Map, it could choose keys that all have one
// hash, and every lookup would then search them all. V8 hashes
//
// - a Number by a fixed formula, which can be run backwards;
// - a BigInt by that formula, and by its lowest 64 bits alone;
// - a string of 16,384 code units or more by its length alone.
//
// So the host is given other keys in their place, which depend on secrets. The secrets decide only
// where a key is stored: no result, order or step count depends on them.
import type { Value } from './6.1-language-types.ts';
import { agent } from './9.6-agents.ts';

/** 30 bits, so that what the host keeps as a small integer stays one. */
const SECRET = Math.floor(Math.random() * 2 ** 30);
const BIGINT_SECRET = BigInt(SECRET);
const SECRET_FACTOR = (Math.random() * 2 ** 32) | 1;

const UNHASHED_LENGTH = 2 ** 14;
const UNHASHED_BIGINT = 2n ** 63n;

/** The host searches this many such keys sooner than we work out a digest. */
const MAX_UNHASHED_KEYS = 8;

const UNITS_PER_STEP = 16;

/** Whether the host's hash leaves out some of the key. */
export function isUnhashed(key: Value): key is string | bigint {
  if (typeof key === 'string') return key.length >= UNHASHED_LENGTH;
  return typeof key === 'bigint' && (key >= UNHASHED_BIGINT || key < -UNHASHED_BIGINT);
}

/** Swaps each Number and BigInt with a secret partner. Doing it twice gives the key back. */
function disguise(key: Value): Value {
  if (typeof key === 'number') return (key | 0) === key ? key ^ SECRET : disguiseDouble(key);
  return typeof key === 'bigint' ? key ^ BIGINT_SECRET : key;
}

const double = new DataView(new ArrayBuffer(8));

function disguiseDouble(key: number): number {
  if (!Number.isFinite(key)) return key;
  double.setFloat64(0, key);
  double.setInt32(4, double.getInt32(4) ^ SECRET);
  const partner = double.getFloat64(0);
  // A 32-bit integer has a partner already.
  return (partner | 0) === partner ? key : partner;
}

/** A hash of the whole text. */
function digestOf(text: string): number {
  let digest = SECRET;
  for (let index = 0; index < text.length; index++) {
    digest = Math.imul(digest ^ text.charCodeAt(index), SECRET_FACTOR);
    digest ^= digest >>> 15;
  }
  return digest >> 2;
}

/** Takes the place of an unhashed key in the host's table, which hashes an object well. */
class StandIn {
  readonly key: string | bigint;
  readonly digest: number;

  constructor(key: string | bigint, digest: number) {
    this.key = key;
    this.digest = digest;
  }
}

/** What a table knows of its unhashed keys. */
class UnhashedKeys {
  /** The first few, which the host's table holds as they are. */
  private readonly bare = new Set<Value>();
  private readonly standIns = new Map<number, StandIn[]>();

  /** What the host's table holds for the key. If it holds nothing, that is the key itself. */
  find(key: string | bigint): Value | StandIn {
    const text = spell(key);
    if (this.standIns.size === 0 || this.bare.has(key)) return key;
    return this.standIns.get(digestOf(text))?.find((standIn) => standIn.key === key) ?? key;
  }

  /** The same for a key that is about to be stored. */
  add(key: string | bigint): Value | StandIn {
    const found = this.find(key);
    if (found instanceof StandIn || this.bare.has(key)) return found;
    if (this.bare.size < MAX_UNHASHED_KEYS) {
      this.bare.add(key);
      return key;
    }
    const standIn = new StandIn(key, digestOf(spell(key)));
    this.standIns.set(standIn.digest, [...(this.standIns.get(standIn.digest) ?? []), standIn]);
    return standIn;
  }

  /** The same for a key that is about to be deleted. */
  remove(key: string | bigint): Value | StandIn {
    const found = this.find(key);
    if (found instanceof StandIn) {
      const others = this.standIns.get(found.digest)!.filter((standIn) => standIn !== found);
      if (others.length > 0) this.standIns.set(found.digest, others);
      else this.standIns.delete(found.digest);
    } else {
      this.bare.delete(key);
    }
    return found;
  }
}

/** The key as text. The pass over it is owed, not charged: a stop could leave a table half changed. */
function spell(key: string | bigint): string {
  const text = typeof key === 'string' ? key : key.toString(32);
  if (agent.meter !== null) agent.stepsLeft -= Math.floor(text.length / UNITS_PER_STEP);
  return text;
}

/** A Map in which the time to find a key depends on that key's size, and on no other key. */
export class KeyMap<Key extends Value, Item> extends Map<Key, Item> {
  private unhashed: UnhashedKeys | undefined = undefined;

  static from<Key extends Value, Item>(entries: Iterable<readonly [Key, Item]>): KeyMap<Key, Item> {
    const map = new KeyMap<Key, Item>();
    for (const [key, item] of entries) map.set(key, item);
    return map;
  }

  override get(key: Key): Item | undefined {
    return super.get(this.storedKey(key));
  }

  override has(key: Key): boolean {
    return super.has(this.storedKey(key));
  }

  override set(key: Key, item: Item): this {
    const stored = isUnhashed(key)
      ? (this.unhashed ??= new UnhashedKeys()).add(key)
      : disguise(key);
    return super.set(stored as Key, item);
  }

  override delete(key: Key): boolean {
    return super.delete(
      (isUnhashed(key) ? (this.unhashed?.remove(key) ?? key) : disguise(key)) as Key,
    );
  }

  override clear(): void {
    this.unhashed = undefined;
    super.clear();
  }

  override *keys(): MapIterator<Key> {
    for (const stored of super.keys()) yield originalKey(stored);
  }

  override *entries(): MapIterator<[Key, Item]> {
    for (const [stored, item] of super.entries()) yield [originalKey(stored), item];
  }

  override [Symbol.iterator](): MapIterator<[Key, Item]> {
    return this.entries();
  }

  override forEach(visit: (item: Item, key: Key, map: Map<Key, Item>) => void): void {
    for (const [key, item] of this) visit(item, key, this);
  }

  private storedKey(key: Key): Key {
    if (typeof key === 'string' ? key.length < UNHASHED_LENGTH : typeof key === 'object')
      return key;
    return (isUnhashed(key) ? (this.unhashed?.find(key) ?? key) : disguise(key)) as Key;
  }
}

function originalKey<Key extends Value>(stored: Key): Key {
  if (stored instanceof StandIn) return stored.key as Key;
  return isUnhashed(stored) ? stored : (disguise(stored) as Key);
}

/** With no more keys than this, the host's own table is quick enough even if they all collide. */
const MAX_COLLIDING_KEYS = 256;

/** A table for a known number of keys. */
export function createTable<Key extends Value, Item>(keyCount: number): Map<Key, Item> {
  return keyCount <= MAX_COLLIDING_KEYS ? new Map() : new KeyMap();
}

/** A Set with the same guarantee as `KeyMap`. */
export class KeySet<Key extends Value> {
  private readonly members = new KeyMap<Key, undefined>();

  constructor(keys?: Iterable<Key>) {
    if (keys !== undefined) for (const key of keys) this.add(key);
  }

  get size(): number {
    return this.members.size;
  }

  has(key: Key): boolean {
    return this.members.has(key);
  }

  add(key: Key): this {
    this.members.set(key, undefined);
    return this;
  }

  delete(key: Key): boolean {
    return this.members.delete(key);
  }

  [Symbol.iterator](): Iterator<Key> {
    return this.members.keys();
  }
}
