// Finding the first member of a map or a set in constant time. A new host iterator walks over the
// places of deleted members, so evicting `map.keys().next().value` again and again would be
// quadratic. Instead one long-lived iterator, the scout, walks over each place once.
import type { Value } from '../../abstract-ops/index.ts';

export type HostCollection = Map<Value, Value> | Set<Value>;

/** In a smaller collection there are few places to walk over. */
const MIN_SIZE_FOR_FRONT = 64;

/** One stay of a key in a collection. If it is deleted and added again, that is another. */
interface Stay {
  readonly key: Value;
  isOver: boolean;
}

interface Front {
  /** Every member that it has passed has been deleted, except `first`. */
  scout: Iterator<Value, undefined> | undefined;
  first: Stay | undefined;
  deletionsSinceScouting: number;
}

const fronts = new WeakMap<HostCollection, Front>();

/** Deletes from a collection that the guest can iterate over. */
export function deleteKey(collection: HostCollection, key: Value): boolean {
  if (!collection.delete(key)) return false;
  const front = fronts.get(collection);
  if (front === undefined) {
    if (collection.size >= MIN_SIZE_FOR_FRONT) {
      fronts.set(collection, { scout: undefined, first: undefined, deletionsSinceScouting: 0 });
    }
    return true;
  }
  const { first } = front;
  if (first !== undefined && (first.key === key || Object.is(first.key, key))) forgetFirst(front);
  // An idle host iterator keeps alive every table that the collection has had since it last moved.
  if (++front.deletionsSinceScouting > collection.size) front.scout = undefined;
  return true;
}

/** Empties a collection that the guest can iterate over. */
export function deleteAllKeys(collection: HostCollection): void {
  collection.clear();
  const front = fronts.get(collection);
  if (front === undefined) return;
  forgetFirst(front);
  front.scout = undefined;
}

function forgetFirst(front: Front): void {
  if (front.first !== undefined) front.first.isOver = true;
  front.first = undefined;
}

/** The first member of a collection that is not empty. */
function firstOf(collection: HostCollection, front: Front): Stay {
  if (front.first === undefined) {
    front.scout ??= collection.keys();
    front.first = { key: front.scout.next().value, isOver: false };
    front.deletionsSinceScouting = 0;
  }
  return front.first;
}

/** Behaves as the collection's own iterator does. */
export function iterateFromFront(collection: HostCollection): Iterator<unknown, undefined> {
  const front = fronts.get(collection);
  return front === undefined ? collection[Symbol.iterator]() : new FrontIterator(collection, front);
}

/** Asks the front for as long as all that it gave has been deleted, and then the host. */
class FrontIterator implements Iterator<unknown, undefined> {
  private readonly collection: HostCollection;
  private readonly front: Front;
  private latest: Stay | undefined = undefined;
  private rest: Iterator<unknown, undefined> | undefined = undefined;

  constructor(collection: HostCollection, front: Front) {
    this.collection = collection;
    this.front = front;
  }

  next(): IteratorResult<unknown, undefined> {
    if (this.rest !== undefined) return this.rest.next();
    const { collection } = this;
    const isAtFront = this.latest === undefined || this.latest.isOver;
    if (isAtFront && collection.size > 0) {
      this.latest = firstOf(collection, this.front);
      const { key } = this.latest;
      return { done: false, value: collection instanceof Map ? [key, collection.get(key)] : key };
    }
    this.rest = collection[Symbol.iterator]();
    if (!isAtFront) this.rest.next();
    return this.rest.next();
  }
}
