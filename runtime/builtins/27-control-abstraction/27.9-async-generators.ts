import {
  Attribute,
  builtinObject,
  CompletionType,
  type Coroutine,
  CreateIteratorResultObject,
  intrinsic,
  type IntrinsicDefinitions,
  intrinsicProperty,
  type JSObject,
  method,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  type RealmRecord,
  RequireInternalSlot,
  Suspension,
  thrownValue,
  toStringTag,
  type Value,
} from '../../../abstract-ops/index.ts';
import {
  createHandler,
  IfAbruptRejectPromise,
  NewPromiseCapability,
  type PromiseCapability,
  type PromiseObject,
  rejectCapability,
  resolveCapability,
} from './27.5-promise/27.5.1-promise-operations.ts';
import { PromiseResolve } from './27.5-promise/27.5.4-promise-factories.ts';
import { PerformPromiseThen } from './27.5-promise/27.5.5-promise-prototype.ts';
import { Await, runAsyncBody } from './27.10.5-async-function-operations.ts';
import { type Continuation, continueInRealm } from './coroutines.ts';

/** A call to `next`, `return` or `throw` that has not been answered yet. */
interface AsyncGeneratorRequest {
  readonly type: CompletionType;
  readonly value: Value;
  readonly capability: PromiseCapability;
}

interface AsyncGeneratorSlots {
  state: 'suspended-start' | 'suspended-yield' | 'executing' | 'draining-queue' | 'completed';
  /** Where the next request takes it. `undefined` once the body has ended. */
  context: Continuation | undefined;
  readonly realm: RealmRecord;
  /** The first is the one being served. */
  readonly queue: AsyncGeneratorRequest[];
}

type AsyncGeneratorObject = JSObject<AsyncGeneratorSlots>;

export const AsyncGeneratorKind = new ObjectKind<AsyncGeneratorSlots>('AsyncGenerator');

export const asyncGeneratorIntrinsics: IntrinsicDefinitions = {
  '%AsyncGeneratorPrototype%': builtinObject({
    inherits: '%AsyncIteratorPrototype%',
    properties: () => [
      intrinsicProperty(
        'constructor',
        '%AsyncGeneratorFunction.prototype%',
        Attribute.Configurable,
      ),
      method('next', 1, AsyncGeneratorPrototype_next),
      method('return', 1, AsyncGeneratorPrototype_return),
      method('throw', 1, AsyncGeneratorPrototype_throw),
      toStringTag('AsyncGenerator'),
    ],
  }),
};

/** The result of calling an async generator function, once its parameters are bound. */
export function createAsyncGenerator(func: JSObject, body: Coroutine): JSObject {
  const slots = asyncGeneratorSlots(body.realm);
  const gen = OrdinaryCreateFromConstructor(
    func,
    '%AsyncGeneratorPrototype%',
    AsyncGeneratorKind,
    slots,
  );
  AsyncGeneratorStart(gen, body);
  return gen;
}

export function asyncGeneratorSlots(realm: RealmRecord): AsyncGeneratorSlots {
  return { state: 'suspended-start', context: undefined, realm, queue: [] };
}

/**
 * Asks for the next value. The caller need not wait for the previous one.
 * @spec 27.9.1.2 https://tc39.es/ecma262/#sec-asyncgenerator-prototype-next
 */
function AsyncGeneratorPrototype_next(gen: Value, value: Value): Value {
  // 1-2. Every outcome goes through this promise.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  try {
    // 3. The brand check.
    AsyncGeneratorValidate(gen);
  } catch (caught) {
    // 4. Rejects, where a sync generator would throw.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 5. As it was before this request.
  const { state } = gen.data;
  // 6-6.c. The queue is empty, so answering at once jumps no line.
  if (state === 'completed') {
    resolveCapability(promiseCapability, CreateIteratorResultObject(undefined, true));
    return promiseCapability.promise;
  }
  // 7-8. Requests are answered in order.
  AsyncGeneratorEnqueue(gen, CompletionType.Normal, value, promiseCapability);
  // 9-9.a. If it is busy, it will find the request by itself.
  if (state === 'suspended-start' || state === 'suspended-yield') {
    AsyncGeneratorResume(gen, CompletionType.Normal, value);
  }
  // 11. For an iterator result.
  return promiseCapability.promise;
}

/**
 * Asks an async generator to finish.
 * @spec 27.9.1.3 https://tc39.es/ecma262/#sec-asyncgenerator-prototype-return
 */
function AsyncGeneratorPrototype_return(gen: Value, value: Value): Value {
  // 1-2. Every outcome goes through this promise.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  try {
    // 3. The brand check.
    AsyncGeneratorValidate(gen);
  } catch (caught) {
    // 4. Rejects, where a sync generator would throw.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 5-6. Queued even when completed, because the value has to be awaited.
  AsyncGeneratorEnqueue(gen, CompletionType.Return, value, promiseCapability);
  // 7. A busy generator will find the request by itself.
  const { state } = gen.data;
  // 8. No part of the body is in progress.
  if (state === 'suspended-start' || state === 'completed') {
    // 8.a. Later requests must wait behind this one.
    gen.data.state = 'draining-queue';
    // 8.b. Only the value is left to deal with.
    AsyncGeneratorAwaitReturn(gen);
  } else if (state === 'suspended-yield') {
    // 9-9.a. Its `finally` blocks get to run.
    AsyncGeneratorResume(gen, CompletionType.Return, value);
  }
  // 11. For an iterator result.
  return promiseCapability.promise;
}

/**
 * Asks for an exception to be thrown into an async generator.
 * @spec 27.9.1.4 https://tc39.es/ecma262/#sec-asyncgenerator-prototype-throw
 */
function AsyncGeneratorPrototype_throw(gen: Value, exception: Value): Value {
  // 1-2. Every outcome goes through this promise.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  try {
    // 3. The brand check.
    AsyncGeneratorValidate(gen);
  } catch (caught) {
    // 4. Rejects, where a sync generator would throw.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  const slots = gen.data;
  // 5-6.b. It has entered no `try` yet, so none of it needs to run.
  if (slots.state === 'suspended-start') slots.state = 'completed';
  // 7-7.b. Nothing is left to catch it.
  if (slots.state === 'completed') {
    rejectCapability(promiseCapability, exception);
    return promiseCapability.promise;
  }
  // 8-9. Requests are answered in order.
  AsyncGeneratorEnqueue(gen, CompletionType.Throw, exception, promiseCapability);
  // 10-10.a. If it is busy, it will find the request by itself.
  if (slots.state === 'suspended-yield') AsyncGeneratorResume(gen, CompletionType.Throw, exception);
  // 12. Fulfilled after all, if the body catches the exception.
  return promiseCapability.promise;
}

/**
 * Gives a new async generator its body, without running any of it.
 * @spec 27.9.3.2 https://tc39.es/ecma262/#sec-asyncgeneratorstart
 */
export function AsyncGeneratorStart(gen: AsyncGeneratorObject, genBody: Coroutine): void {
  // 2-3. The closure captures the generator, so the context need not point to it.
  // 4. Entered at the start, and afresh after each `await` and `yield`.
  const closure = (type: CompletionType, value: Value): void => {
    let result: Value;
    let resultType = CompletionType.Normal;
    try {
      // 4.a-4.d.ii. As far as it can go without waiting.
      result = runAsyncBody(genBody, type, value, closure);
    } catch (caught) {
      result = thrownValue(caught);
      resultType = CompletionType.Throw;
    }
    if (resultType === CompletionType.Normal && genBody.suspension !== Suspension.Done) {
      if (genBody.suspension === Suspension.Yield) AsyncGeneratorYield(gen, result, closure);
      return;
    }
    // 4.f-4.g. The body is over, but there may be requests left.
    gen.data.state = 'draining-queue';
    gen.data.context = undefined;
    // 4.h-4.j. The request being served gets the return value or the exception.
    AsyncGeneratorCompleteStep(gen, resultType, result, true);
    // 4.k-4.l. The others get nothing.
    AsyncGeneratorDrainQueue(gen);
  };
  // 5-8. The first `next` calls it.
  gen.data.context = closure;
}

/**
 * The brand check of the three methods.
 * @spec 27.9.3.3 https://tc39.es/ecma262/#sec-asyncgeneratorvalidate
 */
function AsyncGeneratorValidate(gen: Value): asserts gen is AsyncGeneratorObject {
  // 1-5. No built-in is an async generator, so every brand is the empty one.
  RequireInternalSlot(gen, AsyncGeneratorKind);
}

/**
 * Files a request.
 * @spec 27.9.3.4 https://tc39.es/ecma262/#sec-asyncgeneratorenqueue
 */
function AsyncGeneratorEnqueue(
  gen: AsyncGeneratorObject,
  type: CompletionType,
  value: Value,
  capability: PromiseCapability,
): void {
  // 1-3. It stays queued for as long as it is being served.
  gen.data.queue.push({ type, value, capability });
}

/**
 * Answers the oldest request.
 * @spec 27.9.3.5 https://tc39.es/ecma262/#sec-asyncgeneratorcompletestep
 */
function AsyncGeneratorCompleteStep(
  gen: AsyncGeneratorObject,
  type: CompletionType,
  value: Value,
  done: boolean,
): void {
  // 2-5. Taken off first: resolving can run guest code that makes more requests.
  const promiseCapability = gen.data.queue.shift()!.capability;
  // 6-6.a. No result object for a failure.
  if (type === CompletionType.Throw) {
    rejectCapability(promiseCapability, value);
  } else {
    // 7.b-7.c.i. The only realm ever passed is the current one; see AsyncGeneratorYield.
    const iteratorResult = CreateIteratorResultObject(value, done);
    // 7.d-8. A `then` on Object.prototype would be found here.
    resolveCapability(promiseCapability, iteratorResult);
  }
}

/**
 * Wakes an idle async generator.
 * @spec 27.9.3.6 https://tc39.es/ecma262/#sec-asyncgeneratorresume
 */
function AsyncGeneratorResume(gen: AsyncGeneratorObject, type: CompletionType, value: Value): void {
  const slots = gen.data;
  // 2-3. It stays in this state through its awaits.
  slots.state = 'executing';
  // 4-5. Comes back at its first `await`.
  continueInRealm(slots.realm, slots.context!, type, value);
}

/**
 * Decides how a `yield` completes, and continues the body with that.
 * @spec 27.9.3.7 https://tc39.es/ecma262/#sec-asyncgeneratorunwrapyieldresumption
 */
function AsyncGeneratorUnwrapYieldResumption(
  type: CompletionType,
  value: Value,
  continuation: Continuation,
): void {
  // 1. What `next` and `throw` send is taken as it is.
  if (type !== CompletionType.Return) return continuation(type, value);
  const afterAwait: Continuation = (awaitedType, awaited) =>
    continuation(awaitedType === CompletionType.Throw ? awaitedType : type, awaited);
  try {
    // 2. As the operand of a `return` statement would be.
    Await(value, afterAwait);
  } catch (caught) {
    // 3-5. A failure, now or later, turns the return into a throw that the body can catch.
    afterAwait(CompletionType.Throw, thrownValue(caught));
  }
}

/**
 * Answers a request with a yielded value, and goes on to the next request when there is one.
 * @spec 27.9.3.8 https://tc39.es/ecma262/#sec-asyncgeneratoryield
 */
function AsyncGeneratorYield(
  gen: AsyncGeneratorObject,
  arg: Value,
  continuation: Continuation,
): void {
  const slots = gen.data;
  // 1-9. Every yield follows an await, so the previous context is a handler from our own realm.
  AsyncGeneratorCompleteStep(gen, CompletionType.Normal, arg, false);
  // 10. Requests that arrived while it ran.
  const { queue } = slots;
  // 11. Somebody has asked already.
  if (queue.length > 0) {
    // 11.b-11.d. No turn is lost.
    const toYield = queue[0];
    return AsyncGeneratorUnwrapYieldResumption(toYield.type, toYield.value, continuation);
  }
  // 12. Idle.
  slots.state = 'suspended-yield';
  // 13-14. For AsyncGeneratorResume to call.
  slots.context = (type, value) => AsyncGeneratorUnwrapYieldResumption(type, value, continuation);
}

/**
 * Serves a `return` request when there is no body left to return from.
 * @spec 27.9.3.9 https://tc39.es/ecma262/#sec-asyncgeneratorawaitreturn
 */
function AsyncGeneratorAwaitReturn(gen: AsyncGeneratorObject): void {
  // 2-5. Left on the queue until it is answered.
  const { value } = gen.data.queue[0];
  const answer = (type: CompletionType, result: Value): undefined => {
    AsyncGeneratorCompleteStep(gen, type, result, true);
    AsyncGeneratorDrainQueue(gen);
  };
  let promise: PromiseObject;
  try {
    // 7. Reads `constructor` if it is a promise.
    promise = PromiseResolve(intrinsic('%Promise%'), value) as PromiseObject;
  } catch (caught) {
    // 8-8.c. The requests behind it must not be stranded.
    return answer(CompletionType.Throw, thrownValue(caught));
  }
  // 10-12. The caller gets the value unwrapped.
  const onFulfilled = createHandler((result) => answer(CompletionType.Normal, result));
  // 13-14. Or the rejection.
  const onRejected = createHandler((reason) => answer(CompletionType.Throw, reason));
  // 15-16. The draining resumes from there.
  PerformPromiseThen(promise, onFulfilled, onRejected);
}

/**
 * Answers the requests that a finished body will never see.
 * @spec 27.9.3.10 https://tc39.es/ecma262/#sec-asyncgeneratordrainqueue
 */
function AsyncGeneratorDrainQueue(gen: AsyncGeneratorObject): void {
  // 2. It can grow while it is being emptied.
  const { queue } = gen.data;
  // 3. Oldest first.
  while (queue.length > 0) {
    // 3.a-3.b. Only a look; answering removes it.
    const { type, value } = queue[0];
    // 3.c-3.c.ii. That has to wait, and calls back here afterwards.
    if (type === CompletionType.Return) return AsyncGeneratorAwaitReturn(gen);
    // 3.d-3.e. The argument of `next` is dropped; that of `throw` comes back as a rejection.
    AsyncGeneratorCompleteStep(gen, type, type === CompletionType.Normal ? undefined : value, true);
  }
  // 4-5. Only ever reached with an empty queue.
  gen.data.state = 'completed';
}
