// An iterator's place in a map or a set, kept where a printer can look ahead from it.
import { chargeBytes, chargeSteps, type DONE, type Value } from '../../abstract-ops/index.ts';
import { type HostCollection, iterateFromFront } from './front.ts';

const BYTES_PER_MEMBER = 8;

type Collection<Member> = Iterable<Member, undefined> & HostCollection;

export interface CollectionIteratorSlots<Member> {
  readonly kind: 'key' | 'value' | 'key+value';
  readonly cursor: Cursor<Member>;
  /** Stands for the spec's generator: each call gives the next result. */
  readonly resume: () => Value | typeof DONE;
}

export class Cursor<Member> {
  private readonly collection: Collection<Member>;
  iterator: Iterator<Member, undefined>;
  /** Set by whoever sees `iterator` end. */
  isFinished = false;

  constructor(collection: Collection<Member>) {
    this.collection = collection;
    this.iterator = iterateFromFront(collection) as Iterator<Member, undefined>;
  }

  /**
   * The members still to come. A host iterator cannot be copied, so ours is used up, and a new one
   * is brought to the same place: as far from the end as the old one was.
   */
  remaining(): Member[] {
    if (this.isFinished) return [];
    const { collection, iterator } = this;
    chargeSteps(collection.size);
    chargeBytes(collection.size * BYTES_PER_MEMBER);
    const members: Member[] = [];
    for (let step = iterator.next(); !step.done; step = iterator.next()) members.push(step.value);
    this.iterator = iterateFromFront(collection) as Iterator<Member, undefined>;
    for (let passed = collection.size - members.length; passed > 0; passed--) this.iterator.next();
    return members;
  }
}
