// The size of the strings that a walk meets.
//
// A string has no identity, and its length does not tell what it keeps alive: it may be one of many
// copies, a slice of a longer string, or a tree of joins. But when V8 uses a string as a property
// key, it turns it into a pointer to the one flat string with that content. So counting by content,
// with an object as the table, makes the count true.
import { Size } from '../../../abstract-ops/index.ts';

/** V8 makes no slice or join shorter than this. Such a string is not worth looking up. */
const MIN_SHARED_LENGTH = 13;

/** About half of what a short string takes, since many places may have the same one. */
const SHORT_STRING_BYTES = 12;

/** From this length V8 hashes a string by its length alone, so one lookup can take long. */
const MIN_SLOW_LENGTH = 2 ** 14;

/** An object with many more keys than this becomes very slow to add to. */
const MAX_KEYS = 2 ** 22;

export class StringTally {
  private seen: Record<string, true> = Object.create(null);
  private count = 0;
  private readonly limit: number;
  private readonly poll: () => void;

  constructor(limit: number, poll: () => void) {
    this.limit = limit;
    this.poll = poll;
  }

  /** The bytes that a string adds to those met so far. */
  add(string: string): number {
    const { length } = string;
    if (length < MIN_SHARED_LENGTH) return length > 1 ? SHORT_STRING_BYTES : 0;
    const bytes = Size.String + Size.CodeUnit * length;
    // Looking it up would write it out in full.
    if (bytes > this.limit) return bytes;
    if (length >= MIN_SLOW_LENGTH) this.poll();
    if (this.seen[string]) return 0;
    if (++this.count % MAX_KEYS === 0) this.seen = Object.create(null);
    this.seen[string] = true;
    return bytes;
  }
}
