// Decides when a realm is measured for `limits.retainedBytes`. A walk takes time in proportion to
// what it finds, so the next one waits until a like amount has been allocated.
import {
  agent,
  heldByInstructionOf,
  NativeContext,
  type RealmRecord,
} from '../../../abstract-ops/index.ts';
import { dropHostCode } from '../../vm/host-code/tiering.ts';
import { Routine } from '../../vm/interpreter/routine.ts';
import { tenuredBytes } from './host-heap.ts';
import { MemoryWalk, type WalkOptions } from './walk.ts';

/** What a realm that is over its limit may allocate before it is stopped again: enough for a call that frees memory. */
const GRACE_BYTES = 2 ** 17;

/** Steps that run no other code are stopped when they have allocated this many times the limit. */
const UNSEEN_FACTOR = 2;

/** Under a lower limit, the host's young generation alone could hide several times as much. */
const MIN_LIMIT_TO_SKIP = 16e6;
const MAX_SKIPPED_WALKS = 31;

/** The bytes that a realm keeps alive, or `Infinity` if they are more than the limit. */
export function measure(realm: RealmRecord, options: Omit<WalkOptions, 'agent'>): number {
  const walk = new MemoryWalk({ ...options, agent: realm.agent });
  for (const shared of [realm.library, realm.agent.runner, realm.agent.hooks]) walk.skip(shared);
  walk.add(realm);
  for (let context = agent.running; context !== null; context = context.caller) {
    if (context.realm.agent !== realm.agent) walk.skip(context);
    else walk.add([context, heldByInstructionOf(context)]);
  }
  return walk.finish();
}

const ledgers = new WeakMap<RealmRecord, Ledger>();

/** It lasts from call to call, so that many small calls are measured like one large one. */
export class Ledger {
  private readonly realm: RealmRecord;
  /** What the last walk found. `Infinity` if it gave up, or if the realm has run uncounted since. */
  private size = 0;
  private allocated = 0;
  /** How many walks may yet be left out, and how much of the host's heap was tenured at the last one. */
  private skipsLeft = 0;
  private tenured = NaN;
  /** The steps that were running at the last few looks, and what they have allocated meanwhile. */
  private builder: object | undefined = undefined;
  private built = 0;

  private constructor(realm: RealmRecord) {
    this.realm = realm;
  }

  static of(realm: RealmRecord): Ledger {
    let ledger = ledgers.get(realm);
    if (ledger === undefined) {
      ledger = new Ledger(realm);
      if (!realm.agent.countsMemory) ledger.startCounting();
      ledgers.set(realm, ledger);
    }
    return ledger;
  }

  /** For a call that has no such limit. */
  static loseTrackOf(realm: RealmRecord): void {
    const ledger = realm.agent.countsMemory ? ledgers.get(realm) : undefined;
    if (ledger !== undefined) ledger.size = Infinity;
  }

  /** Host code from before now does not show its registers, so it has to be made again. */
  private startCounting(): void {
    const onVisit = (record: object): void => {
      if (record instanceof Routine) dropHostCode(record);
    };
    measure(this.realm, { limit: Infinity, ignoresStrings: true, poll() {}, onVisit });
    this.realm.agent.countsMemory = true;
    this.size = Infinity;
  }

  /** Counts bytes that have been allocated, or takes them back if the amount is negative. */
  spend(bytes: number): void {
    this.allocated += bytes;
  }

  /** How many more bytes may be allocated before the next walk. Negative if it is due. */
  untilWalk(limit: number): number {
    const { size } = this;
    const interval = size > limit ? 0 : Math.max(limit - size, size / 2);
    return Math.max(interval, Math.min(GRACE_BYTES, limit)) - this.allocated;
  }

  /**
   * Measures the realm.
   * @param coming Bytes that are about to be allocated.
   */
  fits(limit: number, coming: number, poll: () => void): boolean {
    if (this.hasOnlyMadeGarbage(limit - this.size - coming)) {
      this.skipsLeft--;
    } else {
      // If `poll` throws, the walk is still due.
      const size = this.walk(limit, poll);
      const isSteady = size - this.size < this.allocated / 2 && limit >= MIN_LIMIT_TO_SKIP;
      this.skipsLeft = isSteady ? MAX_SKIPPED_WALKS : 0;
      this.tenured = isSteady ? tenuredBytes() : NaN;
      this.size = size;
    }
    this.allocated = 0;
    return this.size + coming <= limit;
  }

  /** A whole walk writes out every join, so the notes on them are neither counted nor needed again. */
  private walk(limit: number, poll: () => void): number {
    const record = this.realm.agent;
    const { stringLedger } = record;
    record.stringLedger = record.lastAppend = undefined;
    let size = Infinity;
    try {
      return (size = measure(this.realm, { limit, poll }));
    } finally {
      if (size === Infinity) record.stringLedger = stringLedger;
    }
  }

  /** Whatever lives for long becomes tenured. If little in the whole host has, the realm cannot have grown much. */
  private hasOnlyMadeGarbage(room: number): boolean {
    if (this.skipsLeft === 0) return false;
    // After a full collection there is less, and then nothing can be told.
    const growth = tenuredBytes() - this.tenured;
    return growth >= 0 && growth < room / 2;
  }

  /**
   * A built-in that runs no other code may be filling lists that no walk can reach, as a parser
   * does. So all that it allocates is taken to be alive until it returns.
   */
  fitsUnseen(limit: number, bytes: number): boolean {
    const builder = runningBuilder();
    if (builder !== this.builder || agent.hasRunHostCode) this.built = 0;
    else if (builder !== undefined) this.built += bytes;
    this.builder = builder;
    agent.hasRunHostCode = false;
    return this.built <= UNSEEN_FACTOR * limit;
  }

  /** At the end of a turn. */
  forgetBuilder(): void {
    this.builder = undefined;
  }
}

/** Steps that say what they are putting together are measured by that instead. */
function runningBuilder(): object | undefined {
  const { running, record } = agent;
  if (record.keeper !== undefined) return record.keeper;
  const isBuiltin = running instanceof NativeContext && running.func !== null;
  return isBuiltin && running.holdings?.parts === undefined ? running : undefined;
}
