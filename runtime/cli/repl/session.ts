// The realm behind the prompt: it runs inputs, and between them the timers that they left.
import { type RealmRecord, thrownValue, type Value } from '../../../abstract-ops/index.ts';
import { Budget, LimitError } from '../../api/limits.ts';
import { inspect } from '../../host/console/index.ts';
import { runInRealm, runJobs } from '../../host/engine.ts';
import type { ScriptRecord } from '../../programs/16.1-scripts.ts';
import { formatLimit, formatRejection, formatUncaught } from '../failures.ts';
import { createHost, type Host, type Output } from '../host.ts';
import type { Options } from '../options.ts';
import { complete } from './completion.ts';
import { Evaluation, type Outcome } from './evaluation.ts';

export interface SessionClient extends Output {
  /** Wraps each stretch of running code. */
  block(steps: () => void): void;
  /** Asked while code runs: has Ctrl-C been pressed? */
  isInterrupted(): boolean;
  /** A stretch has ended, and no input is running or awaiting. */
  idle(): void;
}

class Interruption extends Error {}

/** The longest delay that the host's `setTimeout` takes. */
const MAX_DELAY = 2 ** 31 - 1;

export class Session {
  private readonly options: Options;
  private readonly client: SessionClient;
  private readonly host: Host;
  /** The input that has started and not finished. */
  private current: { evaluation: Evaluation; budget: Budget } | undefined;
  private wakeUp: NodeJS.Timeout | undefined;
  /** What we last put in `_`. */
  private lastValue: Value;

  constructor(options: Options, client: SessionClient) {
    this.options = options;
    this.client = client;
    this.host = createHost(options, client);
  }

  get realm(): RealmRecord {
    return this.host.realm;
  }

  get isBusy(): boolean {
    return this.current !== undefined;
  }

  evaluate(script: ScriptRecord): void {
    const evaluation = new Evaluation(script);
    this.current = { evaluation, budget: this.createBudget() };
    this.turn(() => evaluation.start());
  }

  /** Gives up on the input that is awaiting. */
  interrupt(): void {
    this.turn(() => {
      throw new Interruption();
    });
  }

  complete(text: string): [words: string[], partial: string] {
    const { realm } = this.host;
    return runInRealm(realm, () => complete(text, realm));
  }

  close(): void {
    clearTimeout(this.wakeUp);
  }

  private createBudget(): Budget {
    return new Budget(this.options.limits, undefined, () => {
      if (this.client.isInterrupted()) throw new Interruption();
    });
  }

  /** Runs `first`, then the jobs that are ready, and books the next turn. */
  private turn(first?: () => void): void {
    const budget = this.current?.budget ?? this.createBudget();
    try {
      this.client.block(() =>
        budget.run(this.host.realm, () => {
          budget.check();
          first?.();
          this.runReadyJobs();
          this.report();
        }),
      );
    } catch (error) {
      if (!(error instanceof Interruption || error instanceof LimitError)) throw error;
      this.stop(error);
    }
    this.bookNextTurn();
    if (!this.isBusy) this.client.idle();
  }

  private runReadyJobs(): void {
    for (;;) {
      try {
        return void runJobs();
      } catch (caught) {
        this.client.printError(formatUncaught(thrownValue(caught), this.options));
      }
    }
  }

  private report(): void {
    const outcome = this.current?.evaluation.outcome;
    if (outcome !== undefined) {
      this.show(outcome);
      this.finishInput();
    }
    for (const promise of this.host.unhandled) {
      this.host.unhandled.delete(promise);
      this.client.printError(formatRejection(promise, this.options));
    }
  }

  private show({ hasThrown, value }: Outcome): void {
    if (hasThrown) return this.client.printError(formatUncaught(value, this.options));
    this.remember(value);
    this.client.print(inspect(value, { colors: this.client.colors }));
  }

  /** Sets `_`, unless the user has put something of their own there, such as lodash. */
  private remember(value: Value): void {
    const { globalObject } = this.host.realm;
    const existing = globalObject.internal_get_own_property('_');
    if (existing && !('value' in existing && Object.is(existing.value, this.lastValue))) return;
    const attributes = existing ? {} : { writable: true, configurable: true };
    globalObject.internal_define_own_property('_', { ...attributes, value });
    this.lastValue = value;
  }

  private stop(reason: Interruption | LimitError): void {
    const { agent } = this.host.realm;
    this.client.printError(
      reason instanceof LimitError ? formatLimit(reason, this.options) : 'Interrupted',
    );
    // An interval that runs away would take the prompt back at once, for ever.
    if (!this.isBusy) agent.timeoutJobs.length = 0;
    this.finishInput();
  }

  private finishInput(): void {
    this.current?.evaluation.close();
    this.current = undefined;
  }

  private bookNextTurn(): void {
    clearTimeout(this.wakeUp);
    const { jobs, timeoutJobs, hooks } = this.host.realm.agent;
    const delay = Math.min(
      jobs.length > 0 ? 0 : (timeoutJobs.at(0)?.time ?? Infinity) - hooks.monotonicNow(),
      this.current?.budget.remainingMs() ?? Infinity,
    );
    if (delay === Infinity) return;
    this.wakeUp = setTimeout(() => this.turn(), Math.min(Math.max(delay, 0), MAX_DELAY));
  }
}
