// What generators and async functions share. The spec resumes an execution context in the middle
// of any algorithm. Here only the body is a `Coroutine`, and the steps around it are ordinary
// functions that pick up where it stopped.
import {
  agent,
  CompletionType,
  type Coroutine,
  currentRealm,
  FIRST_MADE_BY_BUILTIN,
  Holdings,
  type JSObject,
  NativeContext,
  pushContext,
  type RealmRecord,
  returnToContext,
  runInRealm,
  Suspension,
  ThrowCompletion,
  type Value,
  withGuestStack,
} from '../../../abstract-ops/index.ts';

/** The rest of a suspended algorithm. It is called with the completion that resumes it. */
export type Continuation<Result = void> = (type: CompletionType, value: Value) => Result;

/** Calls a continuation as part of a coroutine, whose realm need not be that of its resumer. */
export function continueInRealm<Result>(
  realm: RealmRecord,
  continuation: Continuation<Result>,
  type: CompletionType,
  value: Value,
): Result {
  if (realm === currentRealm()) return continuation(type, value);
  return runInRealm(realm, continuation.bind(undefined, type, value));
}

/**
 * The steps of a built-in generator. Each `yield` is the spec's Yield, and evaluates to how it was
 * resumed, Normal or Return; the steps act on a Return themselves. A Throw is thrown into them.
 */
export type YieldingSteps = Generator<Value, void, CompletionType>;

/** The steps of an async built-in. Each `yield` is the spec's Await. */
export type AwaitingSteps = Generator<Value, Value | void, Value>;

/**
 * Runs a host generator as a guest coroutine, in the realm that made it. The host's `return` is
 * never called, so steps that are abandoned do nothing more.
 */
export class BuiltinCoroutine implements Coroutine {
  readonly realm = currentRealm();
  suspension: Suspension;
  readonly ranOffEnd = false;
  private readonly steps: Generator<Value, Value | void, Value>;
  private readonly func: JSObject | null;
  /** They pass from one resumption to the next, as the variables of the steps do. */
  private readonly holdings: Holdings | undefined;

  private constructor(
    steps: YieldingSteps | AwaitingSteps,
    suspension: Suspension,
    func: JSObject | null,
  ) {
    this.steps = steps as AwaitingSteps;
    this.suspension = suspension;
    this.func = func;
    // Steps that await build one result. Those that yield hand over what they make.
    const room = suspension === Suspension.Await ? FIRST_MADE_BY_BUILTIN : 0;
    this.holdings = agent.record.countsMemory ? new Holdings(room) : undefined;
  }

  static yielding(steps: YieldingSteps): Coroutine {
    return new BuiltinCoroutine(steps, Suspension.Yield, null);
  }

  static awaiting(steps: AwaitingSteps): Coroutine {
    return new BuiltinCoroutine(steps, Suspension.Await, agent.running!.func);
  }

  resume(type: CompletionType, value: Value): Value {
    const caller = agent.running;
    const context = new NativeContext(caller, this.realm, this.func);
    context.holdings = this.holdings;
    pushContext(context);
    try {
      const result =
        type === CompletionType.Throw
          ? this.steps.throw(new ThrowCompletion(value))
          : this.steps.next(this.suspension === Suspension.Yield ? type : value);
      if (result.done) this.suspension = Suspension.Done;
      return result.value as Value;
    } catch (caught) {
      throw withGuestStack(caught);
    } finally {
      returnToContext(caller);
    }
  }
}
