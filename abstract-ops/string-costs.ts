// What work on strings is charged.
//
// The host joins two strings without copying either, and copies the whole result when it is first
// read. So a join pays for its shorter half, which keeps `s += 'x'` linear and makes `s += s` run
// out, and the first reading pays for the copy.
import type { Value } from './6.1-language-types.ts';
import { agent, chargeBytes, chargeSteps } from './9.6-agents.ts';
import { Size } from './sizes.ts';

/** Reading or comparing a shorter string is part of the step that does it. */
export const LONG_STRING = 256;

/** From this length V8 no longer hashes a key's contents, so one lookup can take long. */
const HUGE_STRING = 2 ** 14;

const UNITS_PER_STEP = 16;

/** No host makes a longer string, so asking for one costs no more than this. */
const MAX_CHARGED_LENGTH = 2 ** 31;

const MAX_REMEMBERED_LENGTHS = 2 ** 16;

/** The long strings that were joined and not read since. A string has no identity but its length. */
export class UnreadJoins {
  /** The latest stays out of the table, since the next join is likely to extend it. */
  private latest = 0;
  private readonly counts = new Map<number, number>();
  /** The length last found not to be here. */
  absent = 0;

  add(length: number): void {
    const { latest, counts } = this;
    if (counts.size >= MAX_REMEMBERED_LENGTHS) counts.clear();
    if (latest !== 0) counts.set(latest, (counts.get(latest) ?? 0) + 1);
    this.latest = length;
    this.absent = 0;
  }

  /** Forgets one string of this length. False if there is none. */
  take(length: number): boolean {
    if (length === this.latest) {
      this.latest = 0;
      return true;
    }
    const count = this.counts.get(length);
    if (count === undefined) return false;
    if (count > 1) this.counts.set(length, count - 1);
    else this.counts.delete(length);
    return true;
  }
}

function unreadJoins(): UnreadJoins {
  return (agent.record.unreadJoins ??= new UnreadJoins());
}

/** `x + y`, paid for. */
export function joinStrings(x: string, y: string): string {
  if (agent.meter !== null) chargeForJoining(x.length, y.length);
  return x + y;
}

function chargeForJoining(first: number, second: number): void {
  const shorter = Math.min(first, second);
  if (shorter === 0) return;
  chargeForString(shorter);
  if (first + second < LONG_STRING) return;
  const joins = unreadJoins();
  if (first >= LONG_STRING) joins.take(first);
  if (second >= LONG_STRING) joins.take(second);
  joins.add(first + second);
}

/** `parts.join(separator)`, paid for. */
export function joinStringList(parts: readonly string[], separator: string): string {
  chargeForString(parts.reduce((total, part) => total + part.length + separator.length, 0));
  return parts.join(separator);
}

/** Pays for a new string that is written out in full. */
export function chargeForString(length: number): void {
  const charged = Math.min(length, MAX_CHARGED_LENGTH);
  chargeBytes(Size.String + Size.CodeUnit * charged);
  chargeForScanning(charged);
}

/** Pays for a quick pass over this many code units. */
export function chargeForScanning(length: number): void {
  chargeSteps(Math.floor(length / UNITS_PER_STEP));
}

/** Comes before the first look at any code unit of a guest string. */
export function chargeForReading(string: string): void {
  if (agent.meter !== null && string.length >= LONG_STRING) chargeForFlattening(string.length);
}

function chargeForFlattening(length: number): void {
  const joins = unreadJoins();
  if (length === joins.absent) return;
  if (joins.take(length)) return chargeForString(length);
  joins.absent = length;
  // It may be a join that was forgotten when it was extended.
  if (length >= HUGE_STRING) agent.meter!.checkClock();
}

/** Pays for putting two strings in order, or for testing two of one length for equality. */
export function chargeForComparing(x: string, y: string): void {
  chargeForReading(x);
  chargeForReading(y);
  if (x.length >= LONG_STRING) chargeForScanning(Math.min(x.length, y.length));
}

/** Whether hashing or comparing a value can take more than a step. */
export function isCostlyToCompare(value: Value): boolean {
  return typeof value === 'string' ? value.length >= LONG_STRING : typeof value === 'bigint';
}

/** Comes before a value is looked up in a host table. */
export function chargeForKey(key: Value): void {
  if (agent.meter === null || !isCostlyToCompare(key)) return;
  if (typeof key === 'string') chargeForReading(key);
  // Such keys can all have one hash.
  if (typeof key !== 'string' || key.length >= HUGE_STRING) agent.meter.checkClock();
}

/** For each turn of a tight loop over a string: looks at the clock once in 65,536 positions. */
export function watchClock(position: number): void {
  // Two positions qualify, so that a loop over surrogate pairs cannot step across.
  if ((position & 0xfffe) === 0xfffe) agent.meter?.checkClock();
}
