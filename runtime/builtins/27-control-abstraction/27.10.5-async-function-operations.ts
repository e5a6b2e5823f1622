import {
  agent,
  CompletionType,
  type Coroutine,
  currentRealm,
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
export function runAsyncSteps(steps: AwaitingSteps): JSObject {
  return startAsyncFunction(BuiltinCoroutine.awaiting(steps));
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
  // 1-5. A coroutine is a context of its own already, so there is nothing to copy.
  AsyncBlockStart(promiseCapability, asyncFuncBody);
}

/**
 * Starts code that may await, and settles a promise when it ends.
 * @spec 27.10.5.2 https://tc39.es/ecma262/#sec-asyncblockstart
 */
export function AsyncBlockStart(promiseCapability: PromiseCapability, asyncBody: Coroutine): void {
  // 1. Entered at the start, and afresh after each `await`.
  const closure = (type: CompletionType, value: Value): void => {
    let result: Value;
    let hasThrown = false;
    try {
      // 1.a-1.c.ii. Source text and built-in steps look alike from here.
      result = runAsyncBody(asyncBody, type, value, closure);
      if (asyncBody.suspension === Suspension.Await) return;
    } catch (caught) {
      result = thrownValue(caught);
      hasThrown = true;
    }
    // 1.e-1.g.i. Running off the end has already been turned into returning `undefined`.
    if (!hasThrown) resolveCapability(promiseCapability, result);
    // 1.h.ii-1.i. Even before the first `await`, an exception never reaches the caller.
    else rejectCapability(promiseCapability, result);
  };
  // 2-6. The first stretch runs synchronously.
  continueInRealm(asyncBody.realm, closure, CompletionType.Normal, undefined);
}

/**
 * Arranges for a suspended algorithm to go on, in a later job, with the outcome of a value.
 * @spec 27.10.5.3 https://tc39.es/ecma262/#await
 */
export function Await(arg: Value, asyncContext: Continuation): void {
  // Fast path: a primitive's promise would be fulfilled at once and seen by nobody.
  if (agent.fastPaths && !isObject(arg)) {
    return HostEnqueuePromiseJob(() => asyncContext(CompletionType.Normal, arg), null);
  }
  // 1-2. Reads `constructor` if it is a promise, so this can throw.
  const promise = PromiseResolve(intrinsic('%Promise%'), arg) as PromiseObject;
  // 3-4. The `await` evaluates to the value.
  const onFulfilled = createHandler((v) => void asyncContext(CompletionType.Normal, v));
  // 5-6. The `await` throws the reason.
  const onRejected = createHandler((reason) => void asyncContext(CompletionType.Throw, reason));
  // 7-8. A replaced `then` is not consulted. Returning hands control back to the resumer.
  PerformPromiseThen(promise, onFulfilled, onRejected);
}
