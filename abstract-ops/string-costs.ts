// What work on strings is charged.
//
// The host joins two strings without copying either, and copies the whole result when it is first
// read. So a join pays for its shorter half, which keeps `s += 'x'` linear and makes `s += s` run
// out, and the first reading pays for the copy.
import type { Value } from './6.1-language-types.ts';
import { agent, chargeBytes, chargeSteps } from './9.6-agents.ts';
import { noteJoined } from './holdings.ts';
import { Size } from './sizes.ts';
import { StringLedger } from './string-ledger.ts';

/** Reading or comparing a shorter string is part of the step that does it. */
export const LONG_STRING = 256;

/** From this length V8 no longer hashes a key's contents, so one lookup can take long. */
const HUGE_STRING = 2 ** 14;

const UNITS_PER_STEP = 16;

/** No host makes a longer string, so asking for one costs no more than this. */
const MAX_CHARGED_LENGTH = 2 ** 31;

function ledger(): StringLedger {
  return (agent.record.stringLedger ??= new StringLedger());
}

/** `x + y`, paid for. */
export function joinStrings(x: string, y: string): string {
  if (agent.meter !== null) chargeForJoining(x.length, y.length);
  const joined = x + y;
  agent.record.lastAppend?.note(joined, x, y);
  return noteJoined(joined);
}

function chargeForJoining(first: number, second: number): void {
  const shorter = Math.min(first, second);
  if (shorter === 0) return;
  const length = first + second;
  const joins = ledger();
  if (length < LONG_STRING) {
    // A short join is not followed up, so it pays a share of its copy now.
    chargeForCopy(Math.max(shorter, length >> 2));
    joins.joinedLength = length;
    return;
  }
  chargeForCopy(shorter);
  if (first >= LONG_STRING) joins.extend(first);
  if (second >= LONG_STRING) joins.extend(second);
  joins.addJoin(length);
}

/** `parts.join(separator)`, paid for. */
export function joinStringList(parts: readonly string[], separator: string): string {
  chargeForString(parts.reduce((total, part) => total + part.length + separator.length, 0));
  return parts.join(separator);
}

/** Pays for a new string that is written out in full. */
export function chargeForString(length: number): void {
  chargeForCopy(length);
  if (agent.meter !== null) ledger().paidUnits += length;
}

/** Pays for a string that a built-in has made, as far as it has not been paid for or noted as a join. */
export function chargeForNewString({ length }: string): void {
  if (agent.meter === null) return;
  const accounts = ledger();
  const unpaid = length === accounts.joinedLength ? 0 : length - accounts.paidUnits;
  // No payment counts for more than one result.
  accounts.paidUnits = accounts.joinedLength = 0;
  if (unpaid > 0) chargeForCopy(unpaid);
}

function chargeForCopy(length: number): void {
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
  const joins = ledger();
  if (length === joins.absent) return;
  // What has been read can be sliced.
  joins.mayShare(length);
  if (joins.takeUnread(length)) chargeForCopy(length);
  else if (joins.extended.take(length)) chargeForPossibleCopy(length);
  else joins.absent = length;
}

/** Pays for asking whether a string is a certain join of its length. The host copies both, unless they are the very same. */
export function chargeForIdentifying(length: number): void {
  if (agent.meter !== null && length <= ledger().sharedUpTo) chargeForPossibleCopy(length);
}

/** For a copy that few programs really cause, though any could. */
function chargeForPossibleCopy(length: number): void {
  chargeBytes(agent.meter!.weighPossibleBytes(Size.CodeUnit * length));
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
  // The host hashes it. A longer one is paid for by the table that holds such keys.
  if (typeof key === 'string' && key.length < HUGE_STRING) chargeForScanning(key.length);
  // Such keys can all have one hash.
  if (typeof key !== 'string' || key.length >= HUGE_STRING) agent.meter.checkClock();
}

/** For each turn of a tight loop over a string: looks at the clock once in 65,536 positions. */
export function watchClock(position: number): void {
  // Two positions qualify, so that a loop over surrogate pairs cannot step across.
  if ((position & 0xfffe) === 0xfffe) agent.meter?.checkClock();
}
