// The limits on one call from the host. The engine counts steps and bytes down from small grants;
// the code here makes the grants, and looks at the clock each time that it does.
import {
  agent,
  type AgentRecord,
  type Meter,
  type PendingJob,
  type RealmRecord,
  runInRealm,
  withoutCharge,
} from '../../abstract-ops/index.ts';
import { PossibleCopies } from './memory/possible-copies.ts';
import { blameStoredCode } from './programs.ts';
import {
  BYTES_PER_STEP,
  type HeapBaseline,
  heapCapacity,
  heapHasRoom,
} from './memory/host-heap.ts';
import { Ledger } from './memory/ledger.ts';

/** What one call from the host may use, its jobs included. A limit that is left out is off. */
export interface Limits {
  /** Units of work: about one for each turn of a loop, call, or element that a built-in visits. */
  steps?: number | undefined;
  /** Milliseconds on the wall clock, waiting included. */
  timeMs?: number | undefined;
  /** An estimate of the bytes that the call allocates, whether or not they are freed again. */
  allocatedBytes?: number | undefined;
  /** An estimate of the bytes that the realm keeps alive, what earlier calls left included. */
  retainedBytes?: number | undefined;
}

const LIMIT_NAMES: readonly string[] = ['steps', 'timeMs', 'allocatedBytes', 'retainedBytes'];

/** Thrown to the host when a call passes one of its limits. Guest code cannot catch it. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
  /** The option that was passed, or `hostHeap` if Node's heap was nearly full. */
  readonly limit: keyof Limits | 'hostHeap';

  constructor(limit: keyof Limits | 'hostHeap', value: number) {
    super(
      limit === 'hostHeap'
        ? `The program was stopped before it exhausted the host's heap of ${value} bytes`
        : `The program was stopped at its limit of ${value} ${UNITS[limit]}`,
    );
    this.limit = limit;
  }
}

const UNITS = {
  steps: 'steps',
  timeMs: 'ms',
  allocatedBytes: 'allocated bytes',
  retainedBytes: 'retained bytes',
};

/** Throws a TypeError or a RangeError unless the argument is a valid set of limits. */
export function checkLimits(limits: unknown): asserts limits is Limits {
  if (typeof limits !== 'object' || limits === null || Array.isArray(limits)) {
    throw new TypeError('limits must be an object, such as { timeMs: 500 }');
  }
  for (const name of Object.keys(limits)) {
    if (LIMIT_NAMES.includes(name)) continue;
    throw new TypeError(`There is no limit '${name}'. The limits are ${LIMIT_NAMES.join(', ')}`);
  }
  for (const name of LIMIT_NAMES) {
    const value = (limits as Record<string, unknown>)[name];
    if (value === undefined) continue;
    if (typeof value !== 'number') {
      const type = value === null ? 'null' : typeof value;
      throw new TypeError(`limits.${name} must be a number, but got ${type}`);
    }
    if (!(value > 0)) throw new RangeError(`limits.${name} must be above 0, but got ${value}`);
  }
}

/** Grants are small enough to be used up within a millisecond or so. */
const STEP_GRANT = 512;
const BYTE_GRANT = 2 ** 18;

/** The time that is expected of work that is paid for in one piece, and cannot be interrupted. */
const MS_PER_STEP = 20e-6;
const MS_PER_BYTE = 1e-6;

/** How far past the deadline such work may be expected to end, and still be started. */
const GRACE_MS = 20;

/**
 * Compiled code shows its frames when it pays for steps, but not for each small object that it makes.
 * So a walk waits for the next grant of steps, unless one allocation is large or the wait has been long.
 */
const LARGE_ALLOCATION = 2 ** 16;
const OVERDUE_BYTES = 2 ** 21;

/** The limits on one call from the host, and what is left of them. */
export class Budget {
  private readonly limits: Record<keyof Limits, number>;
  private readonly hasLimit: boolean;
  private readonly heapBaseline: HeapBaseline = {};
  /** Set while `retainedBytes` is. */
  private ledger: Ledger | undefined = undefined;
  private possibleCopies: PossibleCopies | undefined = undefined;
  private readonly signal: AbortSignal | undefined;
  private readonly interrupt: (() => void) | undefined;
  private readonly deadline: number;
  /** What has not been granted yet. */
  private readonly left: Record<Counted, number>;
  /** Where the call may have queued jobs. */
  private readonly agents: AgentRecord[] = [];
  private cleanUps: Set<() => void> | undefined = undefined;
  private stopped: { reason: unknown } | undefined = undefined;

  /** @param interrupt Polled with the clock. It stops the call by throwing. */
  constructor(limits: Limits, signal?: AbortSignal, interrupt?: () => void) {
    const { steps = Infinity, timeMs = Infinity, allocatedBytes = Infinity } = limits;
    const { retainedBytes = Infinity } = limits;
    this.limits = { steps, timeMs, allocatedBytes, retainedBytes };
    this.hasLimit = Math.min(steps, timeMs, allocatedBytes, retainedBytes) !== Infinity;
    this.signal = signal;
    this.interrupt = interrupt;
    this.deadline = timeMs === Infinity ? Infinity : performance.now() + timeMs;
    this.left = { steps: Math.floor(steps), allocatedBytes: Math.floor(allocatedBytes) };
  }

  /**
   * Enters the realm, and charges what `steps` do to this budget and to those of the calls that it
   * is nested in. Once stopped, a budget throws the same reason from every later `run`.
   */
  run<Result>(realm: RealmRecord, steps: () => Result): Result {
    try {
      return this.runMetered(realm, steps);
    } catch (caught) {
      agent.meter?.checkStopped();
      this.checkStopped();
      throw blameStoredCode(caught, realm);
    }
  }

  private runMetered<Result>(realm: RealmRecord, steps: () => Result): Result {
    const outer = agent.meter instanceof BudgetMeter ? agent.meter.budgets : [];
    const budgets = outer.includes(this) || this.isUnlimited() ? outer : [...outer, this];
    if (this.limits.retainedBytes !== Infinity) this.ledger ??= Ledger.of(realm);
    else if (!budgets.some(({ ledger }) => ledger !== undefined)) Ledger.loseTrackOf(realm);
    if (budgets.length === 0) return runInRealm(realm, steps);
    const meter = new BudgetMeter(budgets);
    for (const { agents } of budgets) if (!agents.includes(realm.agent)) agents.push(realm.agent);
    try {
      for (const budget of budgets) budget.check();
      const result = withMeter(meter, () => runInRealm(realm, () => this.endTurn(meter, steps())));
      meter.checkStopped();
      return result;
    } catch (caught) {
      for (const budget of budgets) if (budget.stopped !== undefined) budget.cleanUp();
      meter.checkStopped();
      throw caught;
    }
  }

  /** A walk that has fallen due is not left to the next call, which may be the one that frees memory. */
  private endTurn<Result>(meter: BudgetMeter, result: Result): Result {
    if (this.ledger === undefined) return result;
    meter.takeBackGrants();
    this.checkRetained(0);
    this.ledger.forgetBuilder();
    return result;
  }

  /** The time until `timeMs` is reached: `Infinity` if there is no such limit. */
  remainingMs(): number {
    return Math.max(0, this.deadline - performance.now());
  }

  /**
   * Throws if the call has been stopped, or now has to be.
   * @param expectedMs The time that the next piece of work will take.
   */
  check(expectedMs = 0): void {
    this.checkStopped();
    if (this.signal?.aborted) this.stop(this.signal.reason);
    if (performance.now() + Math.max(0, expectedMs - GRACE_MS) >= this.deadline) {
      this.stopAt('timeMs');
    }
    try {
      this.interrupt?.();
    } catch (reason) {
      // Deep in a recursion, the host's stack may end in the callback. That is no request to stop.
      if (reason instanceof RangeError && /call stack/i.test(reason.message)) throw reason;
      this.stop(reason);
    }
  }

  checkStopped(): void {
    if (this.stopped !== undefined) throw this.stopped.reason;
  }

  /** Takes an amount from what is left, or gives it back if it is negative. Returns the rest. */
  spend(limit: Counted, amount: number): number {
    if (limit === 'allocatedBytes') this.ledger?.spend(amount);
    return (this.left[limit] -= amount);
  }

  /**
   * Holds the realm to `retainedBytes`. This is the time to measure it, if that is due.
   * @param coming Bytes that are about to be allocated, or minus those that were granted and not used.
   */
  checkRetained(coming: number): void {
    const { ledger } = this;
    const { retainedBytes } = this.limits;
    if (ledger === undefined || ledger.untilWalk(retainedBytes) >= coming) return;
    if (!ledger.fits(retainedBytes, Math.max(coming, 0), () => this.check()))
      this.stopAt('retainedBytes');
  }

  /** The same for what no walk can see. It is told of all bytes as they are paid for. */
  checkUnseen(bytes: number): void {
    if (this.ledger?.fitsUnseen(this.limits.retainedBytes, bytes) === false)
      this.stopAt('retainedBytes');
  }

  /** Whether a walk has waited too long for steps to be paid for. */
  isWalkOverdue(): boolean {
    return (
      this.ledger !== undefined && this.ledger.untilWalk(this.limits.retainedBytes) < -OVERDUE_BYTES
    );
  }

  /** How many of some bytes that may be allocated are to be charged. The other defences count them all. */
  weighPossibleBytes(count: number): number {
    const { allocatedBytes } = this.limits;
    if (allocatedBytes === Infinity) return count;
    this.checkRetained(count);
    this.ledger?.spend(count);
    this.checkHostHeap(count, 0);
    return (this.possibleCopies ??= new PossibleCopies(allocatedBytes)).add(count);
  }

  checkHostHeap(work: number, coming: number): void {
    if (this.hasLimit && !heapHasRoom(work, coming, this.heapBaseline))
      this.stop(new LimitError('hostHeap', heapCapacity()));
  }

  whenStopped(cleanUp: () => void): void {
    (this.cleanUps ??= new Set()).add(cleanUp);
  }

  stopAt(limit: keyof Limits): never {
    this.stop(new LimitError(limit, this.limits[limit]));
  }

  private stop(reason: unknown): never {
    this.stopped ??= { reason };
    const { meter } = agent;
    // With no grant left, nothing more can run. The jobs are dropped when `run` has unwound.
    if (meter instanceof BudgetMeter && meter.budgets.includes(this)) meter.takeBackGrants();
    else this.cleanUp();
    throw this.stopped.reason;
  }

  private isUnlimited(): boolean {
    return !this.hasLimit && this.signal === undefined && this.interrupt === undefined;
  }

  private cleanUp(): void {
    const isOthers = ({ meter }: PendingJob): boolean =>
      !(meter instanceof BudgetMeter && meter.budgets.includes(this));
    for (const record of this.agents) {
      record.jobs = record.jobs.filter(isOthers);
      record.timeoutJobs = record.timeoutJobs.filter(isOthers);
      record.keptAlive.clear();
    }
    withoutCharge(() => this.cleanUps?.forEach((cleanUp) => cleanUp()));
    this.cleanUps = undefined;
  }
}

type Counted = 'steps' | 'allocatedBytes';

/** Makes grants that every one of the nested calls in progress can afford. */
class BudgetMeter implements Meter {
  /** Outermost first. */
  readonly budgets: readonly Budget[];
  /** The last grant of bytes, which has been used up by the time of the next. */
  private byteGrant = 0;

  constructor(budgets: readonly Budget[]) {
    this.budgets = budgets;
  }

  paySteps(count: number): number {
    this.checkStopped();
    this.afford('steps', count, count * MS_PER_STEP);
    for (const budget of this.budgets) {
      budget.checkUnseen(0);
      budget.checkRetained(-agent.bytesLeft);
      budget.checkHostHeap(BYTES_PER_STEP * (count + STEP_GRANT), 0);
    }
    return this.grant('steps', count, STEP_GRANT);
  }

  payBytes(count: number, isInHeap: boolean): number {
    this.checkStopped();
    // The limits that the host has set come before the last defence, and need no walk.
    this.afford('allocatedBytes', count, count * MS_PER_BYTE);
    for (const budget of this.budgets) {
      budget.checkUnseen(count + this.byteGrant);
      if (count >= LARGE_ALLOCATION || budget.isWalkOverdue()) budget.checkRetained(count);
      budget.checkHostHeap(count + this.byteGrant, isInHeap ? count : 0);
    }
    return (this.byteGrant = this.grant('allocatedBytes', count, BYTE_GRANT));
  }

  weighPossibleBytes(count: number): number {
    return Math.max(...this.budgets.map((budget) => budget.weighPossibleBytes(count)));
  }

  checkClock(): void {
    for (const budget of this.budgets) {
      budget.check();
      // Work whose cost could not be told may have allocated, too.
      budget.checkHostHeap(LARGE_ALLOCATION / 4, 0);
    }
  }

  checkStopped(): void {
    for (const budget of this.budgets) budget.checkStopped();
  }

  whenStopped(cleanUp: () => void): void {
    for (const budget of this.budgets) budget.whenStopped(cleanUp);
  }

  /** Returns what the engine has not used of its grants to the budgets that they came from. */
  takeBackGrants(): void {
    for (const budget of this.budgets) {
      budget.spend('steps', -agent.stepsLeft);
      budget.spend('allocatedBytes', -agent.bytesLeft);
    }
    agent.stepsLeft = agent.bytesLeft = 0;
  }

  private afford(limit: Counted, count: number, expectedMs: number): void {
    for (const budget of this.budgets) {
      if (budget.spend(limit, 0) < count) budget.stopAt(limit);
      budget.check(expectedMs);
    }
  }

  private grant(limit: Counted, count: number, largestGrant: number): number {
    let grant = largestGrant;
    for (const budget of this.budgets) {
      grant = Math.min(grant, Math.floor(budget.spend(limit, 0) - count));
    }
    for (const budget of this.budgets) budget.spend(limit, count + grant);
    return grant;
  }
}

function withMeter<Result>(meter: BudgetMeter, steps: () => Result): Result {
  const outer = agent.meter;
  if (outer instanceof BudgetMeter) outer.takeBackGrants();
  agent.stepsLeft = agent.bytesLeft = 0;
  agent.meter = meter;
  try {
    return steps();
  } finally {
    agent.meter = outer;
    meter.takeBackGrants();
  }
}
