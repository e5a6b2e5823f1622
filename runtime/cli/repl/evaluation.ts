// Runs one input of the REPL, in the global scope.
import {
  CompletionType,
  type Coroutine,
  Suspension,
  thrownValue,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { ScriptRecord } from '../../programs/16.1-scripts.ts';
import { runAsyncBody } from '../../builtins/27-control-abstraction/27.10.5-async-function-operations.ts';

export interface Outcome {
  readonly hasThrown: boolean;
  readonly value: Value;
}

/**
 * A script whose body is a coroutine, so that it can await while its declarations stay global. No
 * promise carries its value: one would unwrap a value that is itself a promise.
 */
export class Evaluation {
  /** Undefined for as long as the input awaits. */
  outcome: Outcome | undefined;
  private readonly script: ScriptRecord;
  private isClosed = false;

  constructor(script: ScriptRecord) {
    this.script = script;
  }

  /** Runs up to the first `await`. Jobs do the rest. */
  start(): void {
    const { script } = this;
    this.catching(() => this.resume(script.code.start(script), CompletionType.Normal, undefined));
  }

  /**
   * Makes sure that no more of the input runs, and frees the names whose declarations it did not
   * reach, which would otherwise be unusable for good. No cache holds an uninitialized binding.
   */
  close(): void {
    this.isClosed = true;
    this.script.realm.globalEnv.declarativeRecord.forgetUninitialized();
  }

  private resume(body: Coroutine, type: CompletionType, sent: Value): void {
    if (this.isClosed) return;
    const value = runAsyncBody(body, type, sent, (nextType, nextSent) =>
      this.catching(() => this.resume(body, nextType, nextSent)),
    );
    if (body.suspension !== Suspension.Await) this.outcome = { hasThrown: false, value };
  }

  private catching(steps: () => void): void {
    try {
      steps();
    } catch (caught) {
      this.outcome = { hasThrown: true, value: thrownValue(caught) };
    }
  }
}
