// Runs one input of the REPL, in the global scope.
import {
  CompletionType,
  type Coroutine,
  type RealmRecord,
  Suspension,
  thrownValue,
  UNINITIALIZED,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { CompiledModule } from '../../../compiler/index.ts';
import { createScriptRecord } from '../../programs/16.1-scripts.ts';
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
  private readonly code: CompiledModule;
  private readonly realm: RealmRecord;
  private isClosed = false;

  constructor(code: CompiledModule, realm: RealmRecord) {
    this.code = code;
    this.realm = realm;
  }

  /** Runs up to the first `await`. Jobs do the rest. */
  start(): void {
    const { code, realm } = this;
    const script = createScriptRecord(code.body.source, code, realm);
    this.catching(() => this.resume(script.code.start(script), CompletionType.Normal, undefined));
  }

  /**
   * Makes sure that no more of the input runs, and frees the names whose declarations it did not
   * reach, which would otherwise be unusable for good. No cache holds an uninitialized binding.
   */
  close(): void {
    this.isClosed = true;
    const { layout, values } = this.realm.globalEnv.declarativeRecord;
    for (const { name } of this.code.declarations.lexicals) {
      const binding = layout.bindings.get(name);
      if (binding && values[binding.slot] === UNINITIALIZED) layout.bindings.delete(name);
    }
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
