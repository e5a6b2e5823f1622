import {
  agent,
  CompletionType,
  type Coroutine,
  currentRealm,
  holding,
  HostEnqueuePromiseJob,
  intrinsic,
  isObject,
  type JSObject,
  runInRealm,
  RunSuspendedContext,
  Suspension,
  thrownValue,
  type Value,
} from '../../../abstract-ops/index.ts';
import {
  createHandler,
  NewPromiseCapability,
  type PromiseCapability,
  type PromiseObject,
  rejectCapability,
  resolveCapability,
} from './27.5-promise/27.5.1-promise-operations.ts';
import { PromiseResolve } from './27.5-promise/27.5.4-promise-factories.ts';
import { PerformPromiseThen } from './27.5-promise/27.5.5-promise-prototype.ts';
import {
  type AwaitingSteps,
  BuiltinCoroutine,
  type Continuation,
  continueInRealm,
} from './coroutines.ts';

/** Runs an async function's body as far as its first `await`, and returns its promise. */
export function startAsyncFunction(body: Coroutine): JSObject {
  if (body.realm !== currentRealm()) {
    return runInRealm(body.realm, startAsyncFunction.bind(undefined, body));
  }
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  AsyncFunctionStart(promiseCapability, body);
  return promiseCapability.promise;
}

/** The same for an async built-in, whose steps yield each value that they await. */
export function runAsyncSteps(steps: AwaitingSteps, held: unknown[]): JSObject {
  return startAsyncFunction(BuiltinCoroutine.awaiting(holding(steps, held)));
}

/**
 * Resumes an async body until it yields, returns, throws, or has begun to await. In the last case
 * its `suspension` is Await, and `continuation` will be called with the outcome.
 */
export function runAsyncBody(
  body: Coroutine,
  type: CompletionType,
  value: Value,
  continuation: Continuation,
): Value {
  for (;;) {
    const result = RunSuspendedContext(body, type, value);
    if (body.suspension !== Suspension.Await) return result;
    try {
      Await(result, continuation);
      return undefined;
    } catch (caught) {
      // The `await` failed before it began to wait, so it throws without losing a turn.
      type = CompletionType.Throw;
      value = thrownValue(caught);
    }
  }
}

/**
 * Starts the body of an async function.
 * @spec 27.10.5.1 https://tc39.es/ecma262/#sec-async-functions-abstract-operations-async-function-start
 */
export function AsyncFunctionStart(
  promiseCapability: PromiseCapability,
  asyncFuncBody: Coroutine,
): void {
  // 1-2. Take the function's execution context. A coroutine is one of its own, and needs no copying.
  const asyncContext = asyncFuncBody;
  // 4. Run the body as far as its first `await`.
  AsyncBlockStart(promiseCapability, asyncContext);
}

/**
 * Starts code that may await, and settles a promise when it ends.
 * @spec 27.10.5.2 https://tc39.es/ecma262/#sec-asyncblockstart
 */
export function AsyncBlockStart(promiseCapability: PromiseCapability, asyncBody: Coroutine): void {
  // 1. Define how the body runs and settles the promise. This is entered again after each `await`.
  const closure = (type: CompletionType, value: Value): undefined => {
    // 1.a. Take the body's execution context.
    const acAsyncContext = asyncBody;
    let result: Value;
    let hasThrown = false;
    try {
      // 1.b. The body is source text.
      if (!(acAsyncContext instanceof BuiltinCoroutine)) {
        // 1.b.i. Evaluate the body, up to its next `await` or its end.
        result = runAsyncBody(acAsyncContext, type, value, closure);
      } else {
        // 1.c.ii. Run the built-in's steps, up to their next wait or their end.
        result = runAsyncBody(acAsyncContext, type, value, closure);
      }
      if (acAsyncContext.suspension === Suspension.Await) return undefined;
    } catch (caught) {
      result = thrownValue(caught);
      hasThrown = true;
    }
    // 1.e. The body is over, and its context has left the stack.
    const ranOffEnd = !hasThrown && acAsyncContext.ranOffEnd;
    // 1.f-1.f.i. The body ended without a `return`: resolve the promise with undefined.
    if (ranOffEnd) resolveCapability(promiseCapability, undefined);
    // 1.g-1.g.i. The body returned: resolve the promise with the returned value.
    else if (!hasThrown) resolveCapability(promiseCapability, result);
    // 1.h.ii. The body threw: reject the promise. The caller never sees the exception.
    else rejectCapability(promiseCapability, result);
    // 1.i. Go back to whatever started or resumed the body.
    return undefined;
  };
  // 2. Have those steps run in the body's own realm.
  const { realm } = asyncBody;
  // 3. Start the body now. It runs synchronously until its first `await`.
  continueInRealm(
    realm,
    holding(closure, promiseCapability, asyncBody),
    CompletionType.Normal,
    undefined,
  );
}

/**
 * Arranges for a suspended algorithm to go on, in a later job, with the outcome of a value.
 * @spec 27.10.5.3 https://tc39.es/ecma262/#await
 */
export function Await(arg: Value, continuation: Continuation): undefined {
  // Fast path: a primitive's promise would be fulfilled at once and seen by nobody.
  if (agent.fastPaths && !isObject(arg)) {
    const job = (): void => continuation(CompletionType.Normal, arg);
    HostEnqueuePromiseJob(holding(job, continuation, arg), null);
    return undefined;
  }
  // 1. Remember the code that is waiting, to resume it later.
  const asyncContext = continuation;
  // 2. Turn the awaited value into a promise, unless it is one.
  const promise = PromiseResolve(intrinsic('%Promise%'), arg) as PromiseObject;
  // 3. Define what happens if the promise is fulfilled.
  const fulfilledClosure = (v: Value): undefined => {
    // 3.a. Resume the waiting code: the `await` evaluates to the promise's value.
    asyncContext(CompletionType.Normal, v);
    // 3.c. The resumed code has ended or is waiting again, so the handler is done.
    return undefined;
  };
  // 4. Make that the handler for a value.
  const onFulfilled = createHandler(fulfilledClosure, asyncContext);
  // 5. Define what happens if the promise is rejected.
  const rejectedClosure = (reason: Value): undefined => {
    // 5.a. Resume the waiting code: the `await` throws the promise's reason.
    asyncContext(CompletionType.Throw, reason);
    // 5.c. The resumed code has ended or is waiting again, so the handler is done.
    return undefined;
  };
  // 6. Make that the handler for a rejection.
  const onRejected = createHandler(rejectedClosure, asyncContext);
  // 7. Subscribe the two handlers to the promise, without looking up its `then`.
  PerformPromiseThen(promise, onFulfilled, onRejected);
  // 8. Leave the waiting code suspended, and go back to whatever started or resumed it.
  return undefined;
}
