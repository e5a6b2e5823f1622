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
import { blameStoredCode } from './programs.ts';

/** What one call from the host may use, its jobs included. A limit that is left out is off. */
export interface Limits {
  /** Units of work: about one for each turn of a loop, call, or element that a built-in visits. */
  steps?: number | undefined;
  /** Milliseconds on the wall clock, waiting included. */
  timeMs?: number | undefined;
  /** An estimate of the bytes that the call allocates, whether or not they are freed again. */
  allocatedBytes?: number | undefined;
}

const LIMIT_NAMES: readonly string[] = ['steps', 'timeMs', 'allocatedBytes'];

/** Thrown to the host when a call passes one of its limits. Guest code cannot catch it. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
  /** The option that was passed. */
  readonly limit: 'steps' | 'timeMs' | 'allocatedBytes';

  constructor(limit: 'steps' | 'timeMs' | 'allocatedBytes', value: number) {
    super(`The program was stopped at its limit of ${value} ${UNITS[limit]}`);
    this.limit = limit;
  }
}

const UNITS = { steps: 'steps', timeMs: 'ms', allocatedBytes: 'allocated bytes' };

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

/** The limits on one call from the host, and what is left of them. */
export class Budget {
  private readonly limits: Limits;
  private readonly signal: AbortSignal | undefined;
  private readonly interrupt: (() => void) | undefined;
  private readonly deadline: number;
  /** What has not been granted yet. */
  private readonly left: Record<Counted, number>;
  /** Where the call may have queued jobs. */
  private readonly agents = new Set<AgentRecord>();
  private readonly cleanUps = new Set<() => void>();
  private stopped: { reason: unknown } | undefined = undefined;

  /** @param interrupt Polled with the clock. It stops the call by throwing. */
  constructor(limits: Limits, signal?: AbortSignal, interrupt?: () => void) {
    const { steps = Infinity, timeMs = Infinity, allocatedBytes = Infinity } = limits;
    this.limits = { steps, timeMs, allocatedBytes };
    this.signal = signal;
    this.interrupt = interrupt;
    this.deadline = performance.now() + timeMs;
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
    if (budgets.length === 0) return runInRealm(realm, steps);
    const meter = new BudgetMeter(budgets);
    for (const budget of budgets) budget.agents.add(realm.agent);
    try {
      meter.checkClock();
      const result = withMeter(meter, () => runInRealm(realm, steps));
      meter.checkStopped();
      return result;
    } catch (caught) {
      for (const budget of budgets) if (budget.stopped !== undefined) budget.cleanUp();
      meter.checkStopped();
      throw caught;
    }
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
    return (this.left[limit] -= amount);
  }

  whenStopped(cleanUp: () => void): void {
    this.cleanUps.add(cleanUp);
  }

  stopAt(limit: keyof Limits): never {
    this.stop(new LimitError(limit, this.limits[limit]!));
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
    const hasLimit = Object.values(this.limits).some((value) => value !== Infinity);
    return !hasLimit && this.signal === undefined && this.interrupt === undefined;
  }

  private cleanUp(): void {
    const isOthers = ({ meter }: PendingJob): boolean =>
      !(meter instanceof BudgetMeter && meter.budgets.includes(this));
    for (const record of this.agents) {
      record.jobs = record.jobs.filter(isOthers);
      record.timeoutJobs = record.timeoutJobs.filter(isOthers);
      record.keptAlive.clear();
    }
    withoutCharge(() => this.cleanUps.forEach((cleanUp) => cleanUp()));
    this.cleanUps.clear();
  }
}

type Counted = 'steps' | 'allocatedBytes';

/** Makes grants that every one of the nested calls in progress can afford. */
class BudgetMeter implements Meter {
  /** Outermost first. */
  readonly budgets: readonly Budget[];

  constructor(budgets: readonly Budget[]) {
    this.budgets = budgets;
  }

  paySteps(count: number): number {
    return this.pay('steps', count, count * MS_PER_STEP, STEP_GRANT);
  }

  payBytes(count: number): number {
    return this.pay('allocatedBytes', count, count * MS_PER_BYTE, BYTE_GRANT);
  }

  checkClock(): void {
    for (const budget of this.budgets) budget.check();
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

  private pay(limit: Counted, count: number, expectedMs: number, largestGrant: number): number {
    this.checkStopped();
    let grant = largestGrant;
    for (const budget of this.budgets) {
      const rest = budget.spend(limit, 0) - count;
      if (rest < 0) budget.stopAt(limit);
      budget.check(expectedMs);
      grant = Math.min(grant, Math.floor(rest));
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
