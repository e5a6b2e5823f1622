// Where the evaluator meets chapter 27, whose generators and promises do the waiting.
import {
  agent,
  chargeBytes,
  CompletionType,
  type Coroutine,
  type RealmRecord,
  returnToContext,
  Size,
  Suspension,
  ThrowCompletion,
  type Value,
} from '../../abstract-ops/index.ts';
import { type Completion, CompletionRecord, EMPTY, unwrap } from './6.2.4-completion-records.ts';
import { RunCallerContext } from './9.4-execution-contexts.ts';
import type { EvaluationContext } from './context.ts';
import { type Evaluating, EvaluationState, Pause } from './driver.ts';

/** The body of a generator, an async function or a module, in the context that it runs in. */
export class SuspendedContext implements Coroutine {
  suspension = Suspension.Yield;
  ranOffEnd = false;
  private readonly context: EvaluationContext;
  private readonly state: EvaluationState<CompletionRecord>;

  constructor(context: EvaluationContext, body: Evaluating<CompletionRecord>) {
    chargeBytes(Size.Frame + Size.Job);
    this.context = context;
    this.state = new EvaluationState(body);
  }

  get realm(): RealmRecord {
    return this.context.realm;
  }

  resume(type: CompletionType, value: Value): Value {
    // Probe around: resuming(this.context)
    const { context } = this;
    const caller = agent.running;
    context.push();
    try {
      const result = this.state.advance(resumptionOf(type, value));
      this.suspension = result instanceof Pause ? result.reason : Suspension.Done;
      this.ranOffEnd = !(result instanceof Pause) && result.type === 'normal';
      return result.value === EMPTY ? undefined : result.value;
    } finally {
      returnToContext(caller);
      context.caller = null;
    }
  }
}

function resumptionOf(type: CompletionType, value: Value): Completion {
  if (type === CompletionType.Throw) return new ThrowCompletion(value);
  return new CompletionRecord(type === CompletionType.Return ? 'return' : 'normal', value, EMPTY);
}

/** Suspends, has the built-ins' `Await` wait for a value, and gives or throws the outcome. */
export function* Await(value: Value): Evaluating<Value> {
  return unwrap(yield* RunCallerContext(Suspension.Await, value));
}

/** Suspends, has the built-ins' `GeneratorYield` hand out a result, and says how it was resumed. */
export function GeneratorYield(iteratorResult: Value): Evaluating<Completion> {
  return RunCallerContext(Suspension.YieldResult, iteratorResult);
}

/** The same through the built-ins' `AsyncGeneratorYield`. */
export function AsyncGeneratorYield(value: Value): Evaluating<Completion> {
  return RunCallerContext(Suspension.Yield, value);
}

/** Runs an abstract operation that yields each value that it awaits. */
export function* awaitingEach(operation: Generator<Value, void, Value>): Evaluating<void> {
  let next = operation.next();
  while (!next.done) {
    const outcome = yield* RunCallerContext(Suspension.Await, next.value);
    next = outcome.type === 'throw' ? operation.throw(outcome) : operation.next(outcome.value);
  }
}
