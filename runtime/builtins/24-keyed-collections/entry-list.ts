// [[MapData]] and [[SetData]]. The host's own Map would nearly do, but it keeps the place of every
// deleted member until it next grows. Evicting the oldest key, or deleting and adding one key again
// and again as a cache does, would then take quadratic time. So the order is kept in a linked list,
// and the host's Map only finds entries.
import { chargeBytes, chargeSteps, KeyMap, Size, type Value } from '../../../abstract-ops/index.ts';
import { CanonicalizeKeyedCollectionKey } from './24.5-collection-keys.ts';

/** A smaller list forgets a deleted key at once: the host has few places to search anyway. */
const MIN_SIZE_TO_KEEP_KEYS = 64;

export class Entry {
  readonly key: Value;
  value: Value;
  /** A removed entry keeps this, so that a cursor on it can find its way back. */
  previous: Entry;
  next: Entry | undefined = undefined;
  isRemoved = false;

  constructor(key: Value, value: Value, previous: Entry | undefined) {
    this.key = key;
    this.value = value;
    this.previous = previous ?? this;
  }
}

/** Keys with values, oldest first. A set leaves the values `undefined`. */
export class EntryList {
  size = 0;
  /** Holds no member, and stands before the first. */
  private readonly head = new Entry(undefined, undefined, undefined);
  private last = this.head;
  /** It may also lead to removed entries, though never to more of those than of the others. */
  private index = new KeyMap<Value, Entry>();

  has(key: Value): boolean {
    return this.index.get(key)?.isRemoved === false;
  }

  find(key: Value): Entry | undefined {
    const entry = this.index.get(key);
    return entry?.isRemoved === false ? entry : undefined;
  }

  set(key: Value, value: Value): void {
    const entry = this.index.get(key);
    if (entry?.isRemoved === false) entry.value = value;
    else this.append(CanonicalizeKeyedCollectionKey(key), value);
  }

  add(key: Value): void {
    this.set(key, undefined);
  }

  remove(entry: Entry): void {
    const { key, previous, next } = entry;
    previous.next = next;
    if (next === undefined) this.last = previous;
    else next.previous = previous;
    markRemoved(entry);
    if (--this.size < MIN_SIZE_TO_KEEP_KEYS) this.index.delete(key);
    if (this.index.size > 2 * this.size) this.rebuildIndex();
  }

  clear(): void {
    for (let entry = this.head.next; entry !== undefined;) entry = markRemoved(entry);
    this.head.next = undefined;
    this.last = this.head;
    this.size = 0;
    this.index.clear();
  }

  cursor(): Cursor {
    return new Cursor(this.head);
  }

  /** Like a cursor, this and the next follow the list's changes. */
  *keys(): Generator<Value, undefined> {
    const cursor = this.cursor();
    for (let entry = cursor.next(); entry !== undefined; entry = cursor.next()) yield entry.key;
  }

  *entries(): Generator<[Value, Value], undefined> {
    const cursor = this.cursor();
    for (let entry = cursor.next(); entry !== undefined; entry = cursor.next()) {
      yield [entry.key, entry.value];
    }
  }

  /** The key must be canonical, and not in the list. */
  append(key: Value, value: Value): void {
    const entry = new Entry(key, value, this.last);
    // This comes first, as the host throws when its table is full.
    this.index.set(key, entry);
    this.last = this.last.next = entry;
    this.size++;
  }

  private rebuildIndex(): void {
    this.index = new KeyMap();
    for (let entry = this.head.next; entry !== undefined; entry = entry.next) {
      this.index.set(entry.key, entry);
    }
  }
}

/** Gives the entry that was next. */
function markRemoved(entry: Entry): Entry | undefined {
  const { next } = entry;
  entry.isRemoved = true;
  entry.value = entry.next = undefined;
  return next;
}

/** A place in a list. It skips the entries that are removed, and reaches those that are added. */
export class Cursor {
  /** The entry that it gave last. Once it has met the end there is none, even if the list grows. */
  private passed: Entry | undefined;

  constructor(passed: Entry | undefined) {
    this.passed = passed;
  }

  next(): Entry | undefined {
    let { passed } = this;
    if (passed === undefined) return undefined;
    while (passed.isRemoved) {
      chargeSteps(1);
      passed = passed.previous;
    }
    return (this.passed = passed.next);
  }

  /** Moves to the next entry. False if there is none. */
  advance(): boolean {
    return this.next() !== undefined;
  }

  /** The entry that `advance` has just moved to. */
  get current(): Entry {
    return this.passed!;
  }

  /** The entries still to come, for a printer. The cursor stays where it is. */
  remaining(): Entry[] {
    const ahead = new Cursor(this.passed);
    const entries: Entry[] = [];
    for (let entry = ahead.next(); entry !== undefined; entry = ahead.next()) {
      chargeSteps(1);
      chargeBytes(Size.AddedValue);
      entries.push(entry);
    }
    return entries;
  }
}
