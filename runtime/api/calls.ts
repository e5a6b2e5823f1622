// Calls from the host, and the event loop that carries them on. A call runs in turns: the first at
// once, and one more whenever a host promise settles or a timer is due. Each turn ends with the job
// queue empty, so every job runs on the budget of the call that caused it.
import {
  agent,
  cancelTimeoutJob,
  chargeSteps,
  ClearKeptObjects,
  hold,
  type JSObject,
  type RealmRecord,
  runQueuedJobs,
  type TimeoutJob,
  type Value,
} from '../../abstract-ops/index.ts';
import type { PromiseObject } from '../builtins/27-control-abstraction/index.ts';
import { Delivery, type Outcome } from './delivery.ts';
import type { Exceptions } from './exceptions.ts';
import { Budget, type Limits } from './limits.ts';
import type { CallOptions, RealmOptions } from './options.ts';

const MAX_HOST_DELAY = 2 ** 31 - 1;

/** What one turn has for the host. It is handed over once the guest has stopped running. */
interface TurnResults {
  outcomes: ReadonlyMap<Delivery, Outcome>;
  readonly uncaught: unknown[];
}

/** Most turns have none, and a Map takes longer to make than a short call does to run. */
const NO_OUTCOMES: TurnResults['outcomes'] = new Map();

/** They are kept with the realm, so that they count towards `retainedBytes`. */
function unhandledRejections(): Set<JSObject> {
  return new Set();
}

/** The calls into one realm. */
export class Calls {
  readonly record: RealmRecord;
  /** The call whose turn it is. */
  active: HostCall | undefined;
  /** The calls that owe the host a result, oldest first. */
  readonly awaited = new Set<HostCall>();
  readonly withTimers = new Set<HostCall>();
  readonly timerOwners = new WeakMap<TimeoutJob, HostCall>();
  readonly onUncaught: RealmOptions['onUncaught'];
  private readonly defaults: CallOptions;
  private readonly exceptions: Exceptions;
  private readonly unhandled: Set<JSObject>;
  private results: TurnResults | undefined;

  constructor(record: RealmRecord, options: RealmOptions, exceptions: Exceptions) {
    this.record = record;
    this.unhandled = record.local(unhandledRejections);
    this.defaults = { limits: { ...options.limits }, signal: options.signal };
    this.onUncaught = options.onUncaught;
    this.exceptions = exceptions;
  }

  start({ limits, signal = this.defaults.signal }: CallOptions): HostCall {
    if (limits === undefined) return new HostCall(this, this.defaults.limits!, signal);
    const given = Object.entries(limits).filter(([, limit]) => limit !== undefined);
    return new HostCall(this, { ...this.defaults.limits, ...Object.fromEntries(given) }, signal);
  }

  /** For work that no call began: a promise among the globals has settled. */
  oldestAwaited(): HostCall {
    const [oldest] = this.awaited;
    return oldest ?? this.start({});
  }

  /** Runs `steps` and the jobs that they queue, and then has `finish` make the host's result. */
  enter<Result>(
    options: CallOptions,
    steps: () => Value,
    finish: (value: Value) => Result,
    call?: HostCall,
  ): Result {
    let outcome: Outcome<Result>;
    if (this.active === undefined) {
      outcome = (call ?? this.start(options)).turnForCaller(() =>
        this.attempt(() => {
          const value = hold(steps());
          this.runJobs();
          return finish(value);
        }),
      );
    } else {
      // Guest code is waiting further down the stack, so the jobs are left to its call.
      const budget = new Budget(options.limits ?? {}, options.signal);
      outcome = budget.run(this.record, () => this.attempt(() => finish(steps())));
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  /** Runs one turn. An error in the outcome is one that has stopped the call. */
  turn<Result>(call: HostCall, steps: () => Result): TurnResults & { outcome: Outcome<Result> } {
    const results: TurnResults = { outcomes: NO_OUTCOMES, uncaught: [] };
    this.active = call;
    this.results = results;
    try {
      const value = call.budget.run(this.record, () => {
        const result = steps();
        this.finishTurn();
        return result;
      });
      return { outcomes: results.outcomes, uncaught: results.uncaught, outcome: { value } };
    } catch (error) {
      this.record.agent.jobs = [];
      this.unhandled.clear();
      return { ...results, outcome: { error } };
    } finally {
      this.active = undefined;
      this.results = undefined;
    }
  }

  /** Runs every queued job. An exception from one does not keep the others from running. */
  runJobs(): void {
    while (this.record.agent.jobs.length > 0) {
      const outcome = this.attempt(runQueuedJobs);
      if ('error' in outcome) this.results!.uncaught.push(outcome.error);
    }
  }

  deliver(delivery: Delivery, outcome: Outcome): void {
    const results = this.results!;
    if (results.outcomes === NO_OUTCOMES) results.outcomes = new Map();
    (results.outcomes as Map<Delivery, Outcome>).set(delivery, outcome);
  }

  trackRejection(promise: JSObject, operation: 'reject' | 'handle'): void {
    if (operation === 'reject') this.unhandled.add(promise);
    else this.unhandled.delete(promise);
  }

  throwIfStopped(): void {
    agent.meter?.checkClock();
  }

  /** For an error that there is no caller to throw to. */
  readonly report = (error: unknown): void => {
    const { onUncaught } = this;
    if (onUncaught === undefined) console.error('Uncaught in a gloss262 realm:', error);
    // In a task of its own, where it can neither interrupt a turn nor be blamed on the guest.
    else queueMicrotask(() => onUncaught(error as Error));
  };

  /** Copying the reason of a rejection can run getters, and they can queue more jobs. */
  private finishTurn(): void {
    this.runJobs();
    for (const promise of this.unhandled) {
      this.unhandled.delete(promise);
      this.results!.uncaught.push(this.exceptions.toHost((promise as PromiseObject).data.result));
      this.runJobs();
    }
    ClearKeptObjects();
  }

  private attempt<Result>(steps: () => Result): Outcome<Result> {
    try {
      return { value: steps() };
    } catch (caught) {
      return { error: this.exceptions.fromCaught(caught) };
    }
  }
}

/** What a call has until it is first owed something. Never written. */
const NO_DELIVERIES = new Set<Delivery>();

/** One call from the host, with all the work that follows from it. */
export class HostCall {
  readonly budget: Budget;
  private readonly calls: Calls;
  private readonly signal: AbortSignal | undefined;
  private deliveries = NO_DELIVERIES;
  private stoppedBy: { readonly error: unknown } | undefined;
  private alarm: ReturnType<typeof setTimeout> | undefined;
  private isListening = false;

  constructor(calls: Calls, limits: Limits, signal: AbortSignal | undefined) {
    this.calls = calls;
    this.signal = signal;
    this.budget = new Budget(limits, signal);
  }

  expectDelivery(): Delivery {
    if (this.deliveries === NO_DELIVERIES) this.deliveries = new Set();
    const delivery = new Delivery(() => {
      this.deliveries.delete(delivery);
      if (this.deliveries.size === 0) this.setAlarm();
    });
    this.deliveries.add(delivery);
    return delivery;
  }

  /** A turn with the host waiting on the stack, to which an error can be thrown. */
  turnForCaller<Result>(steps: () => Outcome<Result>): Outcome<Result> {
    if (this.stoppedBy !== undefined) return this.stoppedBy;
    const { outcome, outcomes, uncaught } = this.calls.turn(this, steps);
    let result = 'error' in outcome ? outcome : outcome.value;
    if ('error' in outcome) {
      this.stop(outcome.error, undefined);
    } else if ('value' in result && this.failsOnUncaught(uncaught, outcomes)) {
      result = { error: uncaught.shift() };
      this.stop(result.error, undefined);
    }
    this.handOver(outcomes, uncaught);
    return result;
  }

  /** A later turn. It does nothing if the call has been stopped. */
  resume(steps: () => void): void {
    if (this.stoppedBy !== undefined) return;
    const { outcome, outcomes, uncaught } = this.calls.turn(this, steps);
    if ('error' in outcome) {
      // The host knows of an abort already.
      const isAbort = this.signal?.aborted === true && outcome.error === this.signal.reason;
      this.stop(outcome.error, isAbort ? undefined : this.calls.report);
    } else if (this.failsOnUncaught(uncaught, outcomes)) {
      this.stop(uncaught.shift(), this.calls.report);
    }
    this.handOver(outcomes, uncaught);
  }

  /** Unless the host takes such errors, or the call is failing with an error of its own. */
  private failsOnUncaught(uncaught: unknown[], outcomes: TurnResults['outcomes']): boolean {
    if (uncaught.length === 0 || this.calls.onUncaught !== undefined) return false;
    return ![...outcomes].some(([to, outcome]) => this.deliveries.has(to) && 'error' in outcome);
  }

  private stop(error: unknown, report: ((error: unknown) => void) | undefined): void {
    this.stoppedBy = { error };
    const { record } = this.calls;
    const timers = new Set(this.timers());
    record.agent.timeoutJobs = record.agent.timeoutJobs.filter((timer) => !timers.has(timer));
    if (this.deliveries.size === 0) report?.(error);
    // The error is reported once at most, however many promises it rejects.
    let reportOnce = report;
    for (const delivery of this.deliveries) {
      delivery.wasStopped = true;
      delivery.settle({ error }, reportOnce);
      reportOnce = undefined;
    }
  }

  private handOver(outcomes: TurnResults['outcomes'], uncaught: unknown[]): void {
    for (const [delivery, outcome] of outcomes) {
      if (!delivery.wasStopped) delivery.settle(outcome, this.calls.report);
    }
    for (const error of uncaught) this.calls.report(error);
    const { timerOwners, record } = this.calls;
    for (const timer of record.agent.timeoutJobs) {
      if (!timerOwners.has(timer)) timerOwners.set(timer, this);
    }
    // A call that has never had anything to wait for has no alarm to set or clear.
    const isIdle = this.deliveries === NO_DELIVERIES && record.agent.timeoutJobs.length === 0;
    if (!isIdle || this.isListening) this.setAlarm();
    // This turn may have cleared another call's last timer, whose alarm would keep Node running.
    const { withTimers } = this.calls;
    if (withTimers.size === 0) return;
    const owners = new Set(record.agent.timeoutJobs.map((timer) => timerOwners.get(timer)));
    for (const call of withTimers) if (!owners.has(call)) call.setAlarm();
  }

  /** Its timers, the soonest first. One without an owner was set in the turn that has just run. */
  private timers(): TimeoutJob[] {
    const { timerOwners, record } = this.calls;
    return record.agent.timeoutJobs.filter((timer) => (timerOwners.get(timer) ?? this) === this);
  }

  /** Arranges a turn for the next timer, the deadline or an abort, if any of them still matters. */
  private setAlarm(): void {
    const { awaited, record, timerOwners, withTimers } = this.calls;
    const timer = record.agent.timeoutJobs.find((job) => timerOwners.get(job) === this);
    const isOpen = timer !== undefined || this.deliveries.size > 0;
    if (this.deliveries.size > 0) awaited.add(this);
    else awaited.delete(this);
    if (timer !== undefined) withTimers.add(this);
    else withTimers.delete(this);

    if (isOpen && !this.isListening) this.signal?.addEventListener('abort', this.wakeSoon);
    if (!isOpen && this.isListening) this.signal?.removeEventListener('abort', this.wakeSoon);
    this.isListening = isOpen;

    clearTimeout(this.alarm);
    if (!isOpen) return;
    const untilTimer = (timer?.time ?? Infinity) - record.agent.hooks.monotonicNow();
    const delay = this.signal?.aborted ? 0 : Math.min(untilTimer, this.budget.remainingMs());
    if (delay === Infinity) return;
    this.alarm = setTimeout(this.wake, Math.min(Math.max(Math.ceil(delay), 0), MAX_HOST_DELAY));
  }

  /** A host function may abort in the middle of a turn. */
  private readonly wakeSoon = (): void => queueMicrotask(this.wake);

  private readonly wake = (): void =>
    this.resume(() => {
      this.budget.check();
      const queues = this.calls.record.agent;
      const now = queues.hooks.monotonicNow();
      // A turn goes through all the timers a few times, to tell whose they are.
      chargeSteps(queues.timeoutJobs.length);
      for (const timer of this.timers()) {
        if (timer.time > now) break;
        // An earlier callback may have cleared it.
        if (!cancelTimeoutJob(timer)) continue;
        queues.jobs.push(timer);
        this.calls.runJobs();
      }
    });
}
