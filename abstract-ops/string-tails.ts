// Reading the end of a string that is being appended to. The host copies a joined string whole when
// any of it is read, which makes `out += c; out.at(-1)` quadratic. So the last append is remembered,
// and its end is read from the parts. This is about the host's strings, and so holds in every tier.
//
// A string is known to be the remembered one by `===`, so the answer is always right. The host
// settles that at once for the very same string. Another of the same length has both copied and
// compared, which costs about as much as the reading would have, and is allowed only a few times.
import { agent } from './9.6-agents.ts';
import { chargeForIdentifying, chargeForReading, LONG_STRING } from './string-costs.ts';

/** How far from the end a reading may start. */
const TAIL_LENGTH = 32;

/** How often one append may be compared with. After that it is copied, and is cheap to read. */
const MAX_COMPARISONS = 64;

/** For how many appends after a reading the tail is carried on from one to the next. */
const APPENDS_FOLLOWED = 8;

/** After this many joins to a long string with no reading, they are no longer noted, so that other programs pay nothing. */
const JOINS_WATCHED = 4096;

/** An agent has one from when the end of a long string is read. */
export class LastAppend {
  private whole = '';
  /** A short string that `whole` ends with. */
  private tail = '';
  private comparisonsLeft = 0;
  private appendsToFollow = 0;
  private joinsToWatch = JOINS_WATCHED;

  /** Remembers a join, if it appends a short string to a long one. */
  note(whole: string, start: string, end: string): void {
    if (start.length < LONG_STRING) return;
    if (--this.joinsToWatch === 0) agent.record.lastAppend = undefined;
    if (end.length === 0 || end.length >= LONG_STRING) return;
    let tail = end;
    if (this.appendsToFollow > 0) {
      this.appendsToFollow--;
      tail = (this.tailOf(start) + end).slice(-TAIL_LENGTH);
    }
    this.whole = whole;
    this.tail = tail;
    this.comparisonsLeft = MAX_COMPARISONS;
  }

  /** The last `count` code units of a string, if they are known. */
  read(string: string, count: number): string | undefined {
    this.joinsToWatch = JOINS_WATCHED;
    if (string.length !== this.whole.length) return undefined;
    // Only a program that looks further back than the last part needs the tail carried on.
    if (count > 1) this.appendsToFollow = APPENDS_FOLLOWED;
    if (count > this.tail.length) return undefined;
    const tail = this.tailOf(string);
    return tail === '' ? undefined : tail.slice(-count);
  }

  private tailOf(string: string): string {
    if (string.length !== this.whole.length || this.comparisonsLeft === 0) return '';
    this.comparisonsLeft--;
    chargeForIdentifying(string.length);
    if (string === this.whole) return this.tail;
    this.comparisonsLeft = 0;
    return '';
  }
}

/** The code units from an index within a string to its end, if they are known without reading it. */
export function peekTail(string: string, index: number): string | undefined {
  const count = string.length - index;
  if (string.length < LONG_STRING || count > TAIL_LENGTH) return undefined;
  return (agent.record.lastAppend ??= new LastAppend()).read(string, count);
}

/** The code unit at an index within a string, paid for. */
export function readCodeUnit(string: string, index: number): number {
  const tail = peekTail(string, index);
  if (tail !== undefined) return tail.charCodeAt(0);
  chargeForReading(string);
  return string.charCodeAt(index);
}

/** The same as a string. */
export function readCharacter(string: string, index: number): string {
  const tail = peekTail(string, index);
  if (tail !== undefined) return tail[0];
  chargeForReading(string);
  return string[index];
}

/** The part of a string between two indices within it, of which `from` is the lower. */
export function readPart(string: string, from: number, to: number): string {
  const tail = peekTail(string, from);
  if (tail !== undefined) return tail.slice(0, to - from);
  chargeForReading(string);
  return string.slice(from, to);
}
