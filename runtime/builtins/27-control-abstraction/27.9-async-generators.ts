import {
  Attribute,
  builtinObject,
  CompletionType,
  type Coroutine,
  CreateIteratorResultObject,
  holding,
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
import { Fifo } from './fifo.ts';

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
  /** Dropped with `context`. */
  body: Coroutine | undefined;
  readonly realm: RealmRecord;
  /** The first is the one being served. */
  readonly queue: Fifo<AsyncGeneratorRequest>;
}

export type AsyncGeneratorObject = JSObject<AsyncGeneratorSlots>;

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
  return {
    state: 'suspended-start',
    context: undefined,
    body: undefined,
    realm,
    queue: new Fifo(),
  };
}

/**
 * Asks for the next value. The caller need not wait for the previous one.
 * @spec 27.9.1.2 https://tc39.es/ecma262/#sec-asyncgenerator-prototype-next
 */
export function AsyncGeneratorPrototype_next(thisValue: Value, value: Value): Value {
  // 1. `this` should be the async generator.
  const gen = thisValue;
  // 2. Make the promise for the answer.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  try {
    // 3. Check that `this` is an async generator.
    AsyncGeneratorValidate(gen);
  } catch (caught) {
    // 4. `this` is something else: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 5. Read the generator's state.
  const { state } = gen.data;
  // 6. The generator has finished, and no other request is waiting.
  if (state === 'completed') {
    // 6.a. Make a result of undefined, with `done` true.
    const iteratorResult = CreateIteratorResultObject(undefined, true);
    // 6.b. Resolve the promise with that result.
    resolveCapability(promiseCapability, iteratorResult);
    // 6.c. Return the promise.
    return promiseCapability.promise;
  }
  // 7. The request is for the body to carry on, with the argument.
  const type = CompletionType.Normal;
  // 8. Queue the request. Requests are answered in order.
  AsyncGeneratorEnqueue(gen, type, value, promiseCapability);
  // 9-9.a. The generator is idle: resume it. A busy one finds the request by itself.
  if (state === 'suspended-start' || state === 'suspended-yield')
    AsyncGeneratorResume(gen, type, value);
  // 11. Return the promise for the answer.
  return promiseCapability.promise;
}

/**
 * Asks an async generator to finish.
 * @spec 27.9.1.3 https://tc39.es/ecma262/#sec-asyncgenerator-prototype-return
 */
function AsyncGeneratorPrototype_return(thisValue: Value, value: Value): Value {
  // 1. `this` should be the async generator.
  const gen = thisValue;
  // 2. Make the promise for the answer.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  try {
    // 3. Check that `this` is an async generator.
    AsyncGeneratorValidate(gen);
  } catch (caught) {
    // 4. `this` is something else: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 5. The request is for the body to return.
  const type = CompletionType.Return;
  // 6. Queue the request, even if the generator has finished, since the value must be awaited.
  AsyncGeneratorEnqueue(gen, type, value, promiseCapability);
  // 7. Read the generator's state.
  const { state } = gen.data;
  // 8. The body has not started, or has finished.
  if (state === 'suspended-start' || state === 'completed') {
    // 8.a. Make later requests wait behind this one.
    gen.data.state = 'draining-queue';
    // 8.b. Await the argument, and answer with it.
    AsyncGeneratorAwaitReturn(gen);
    // 9. The generator has stopped at a `yield`.
  } else if (state === 'suspended-yield') {
    // 9.a. Resume it with the return, so that its `finally` blocks run.
    AsyncGeneratorResume(gen, type, value);
  }
  // 11. Return the promise for the answer.
  return promiseCapability.promise;
}

/**
 * Asks for an exception to be thrown into an async generator.
 * @spec 27.9.1.4 https://tc39.es/ecma262/#sec-asyncgenerator-prototype-throw
 */
export function AsyncGeneratorPrototype_throw(thisValue: Value, exception: Value): Value {
  // 1. `this` should be the async generator.
  const gen = thisValue;
  // 2. Make the promise for the answer.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  try {
    // 3. Check that `this` is an async generator.
    AsyncGeneratorValidate(gen);
  } catch (caught) {
    // 4. `this` is something else: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 5. Read the generator's state.
  let { state } = gen.data;
  // 6. The generator has not started, so it has no `try` that could step in.
  if (state === 'suspended-start') {
    // 6.a. Mark it as completed, without running any of it.
    gen.data.state = 'completed';
    // 6.b. Go on as for any finished generator.
    state = 'completed';
  }
  // 7. The generator has finished.
  if (state === 'completed') {
    // 7.a. Reject the promise with the argument.
    rejectCapability(promiseCapability, exception);
    // 7.b. Return the rejected promise.
    return promiseCapability.promise;
  }
  // 8. The request is for the body to throw.
  const type = CompletionType.Throw;
  // 9. Queue the request. Requests are answered in order.
  AsyncGeneratorEnqueue(gen, type, exception, promiseCapability);
  // 10-10.a. The generator has stopped at a `yield`: resume it with the exception.
  if (state === 'suspended-yield') AsyncGeneratorResume(gen, type, exception);
  // 12. Return the promise for the answer, which is fulfilled if the body catches the exception.
  return promiseCapability.promise;
}

/**
 * Gives a new async generator its body, without running any of it.
 * @spec 27.9.3.2 https://tc39.es/ecma262/#sec-asyncgeneratorstart
 */
export function AsyncGeneratorStart(gen: AsyncGeneratorObject, genBody: Coroutine): void {
  // 2-3. Take the generator, to tie it to the execution context of its body.
  const slots = gen.data;
  slots.body = genBody;
  // 4. Define how the body runs and ends. This is entered again after each `await` and `yield`.
  const closure = (type: CompletionType, value: Value): undefined => {
    // 4.a-4.b. Take the generator whose body is about to run.
    const acGen = gen;
    let result: Value;
    let resultType: CompletionType;
    try {
      // 4.c. Never: no built-in is an async generator, so there is no other sort of body to test for.
      // 4.c.i. Evaluate the body, as far as it can go without waiting.
      result = runAsyncBody(genBody, type, value, closure);
      // 4.d.ii. Never: no built-in is an async generator.
      resultType = genBody.ranOffEnd ? CompletionType.Normal : CompletionType.Return;
    } catch (caught) {
      result = thrownValue(caught);
      resultType = CompletionType.Throw;
    }
    if (resultType !== CompletionType.Throw && genBody.suspension !== Suspension.Done) {
      if (genBody.suspension === Suspension.Yield) AsyncGeneratorYield(acGen, result, closure);
      return undefined;
    }
    // 4.f. The body is over: let go of its context.
    slots.context = slots.body = undefined;
    // 4.g. Mark the generator as answering the requests that are left.
    slots.state = 'draining-queue';
    // 4.h. The body ended without a `return`: the last value is undefined.
    if (resultType === CompletionType.Normal) result = undefined;
    // 4.i. The body returned: the last value is what it returned.
    if (resultType === CompletionType.Return) resultType = CompletionType.Normal;
    // 4.j. Answer the current request with the last value or the exception.
    AsyncGeneratorCompleteStep(acGen, resultType, result, true);
    // 4.k. Answer the other requests, which the body will never see.
    AsyncGeneratorDrainQueue(acGen);
    // 4.l. Go back to whatever resumed the body.
    return undefined;
  };
  // 5-7. Keep those steps in the generator, whose queue is empty, for the first `next` to start.
  slots.context = holding(closure, gen, genBody);
}

/**
 * The brand check of the three methods.
 * @spec 27.9.3.3 https://tc39.es/ecma262/#sec-asyncgeneratorvalidate
 */
function AsyncGeneratorValidate(gen: Value): asserts gen is AsyncGeneratorObject {
  // 1-3. Anything but an async generator is a TypeError.
  RequireInternalSlot(gen, AsyncGeneratorKind);
  // 4. Never: no built-in is an async generator, so all have the same brand.
}

/**
 * Files a request.
 * @spec 27.9.3.4 https://tc39.es/ecma262/#sec-asyncgeneratorenqueue
 */
export function AsyncGeneratorEnqueue(
  gen: AsyncGeneratorObject,
  type: CompletionType,
  value: Value,
  capability: PromiseCapability,
): void {
  // 1. Record what is asked, with the promise for the answer.
  const request = { type, value, capability };
  // 2. Add the request to the queue, where it stays until it is answered.
  gen.data.queue.push(request);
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
  // 2-3. Take the oldest request off the queue, before guest code can add more.
  const next = gen.data.queue.shift();
  // 4-5. Take the promise that is to get the answer.
  const promiseCapability = next.capability;
  // 6-6.a. The answer is an exception: reject the promise with it.
  if (type === CompletionType.Throw) {
    rejectCapability(promiseCapability, value);
  } else {
    // 7.b-7.b.iv. Never: a `yield` follows an await, so the realm that it would pass is the current one.
    // 7.c.i. Wrap the value in a result object.
    const iteratorResult = CreateIteratorResultObject(value, done);
    // 7.d. Resolve the promise with the result object.
    resolveCapability(promiseCapability, iteratorResult);
  }
}

/**
 * Wakes an idle async generator.
 * @spec 27.9.3.6 https://tc39.es/ecma262/#sec-asyncgeneratorresume
 */
function AsyncGeneratorResume(gen: AsyncGeneratorObject, type: CompletionType, value: Value): void {
  const slots = gen.data;
  // 2. Find where the body stopped.
  const genContext = slots.context!;
  // 3. Mark the generator as running, which it stays through its awaits.
  slots.state = 'executing';
  // 4. Run the body from there, as far as its next `await`.
  continueInRealm(slots.realm, genContext, type, value);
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
  // 1. The generator was resumed by `next` or `throw`: go on with what was sent, as it is.
  if (type !== CompletionType.Return) return continuation(type, value);
  const afterAwait = holding(resumeWithAwaitedReturn.bind(undefined, continuation), continuation);
  try {
    // 2. Await the argument of `return`, as a `return` statement would.
    Await(value, afterAwait);
  } catch (caught) {
    afterAwait(CompletionType.Throw, thrownValue(caught));
  }
}

/**
 * Goes on once the argument of `return` has been awaited.
 * @spec 27.9.3.7 https://tc39.es/ecma262/#sec-asyncgeneratorunwrapyieldresumption
 * @continues
 */
function resumeWithAwaitedReturn(
  continuation: Continuation,
  type: CompletionType,
  awaited: Value,
): void {
  // 3. The wait failed: the `yield` throws instead, and the body can catch that.
  if (type === CompletionType.Throw) return continuation(type, awaited);
  // 5. The `yield` returns the awaited value.
  return continuation(CompletionType.Return, awaited);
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
  // 1-3. Take the generator that is yielding.
  const slots = gen.data;
  // 5. The answer is a value, not an exception.
  const type = CompletionType.Normal;
  // 7-8. Never: a `yield` follows an await, so the resumer is a handler from the current realm.
  // 9. Answer the current request with the yielded value, and `done` false.
  AsyncGeneratorCompleteStep(gen, type, arg, false);
  // 10. Look at the requests that arrived while the body ran.
  const { queue } = slots;
  // 11. Another request is waiting, so the generator does not pause.
  if (queue.length > 0) {
    // 11.b. Take the oldest request.
    const toYield = queue.first;
    // 11.c. See whether it came from `next`, `return` or `throw`, and with what.
    const { type: resumptionType, value } = toYield;
    // 11.d. Go on from the `yield` as the request asks.
    return AsyncGeneratorUnwrapYieldResumption(resumptionType, value, continuation);
  }
  // 12. Mark the generator as stopped at a `yield`.
  slots.state = 'suspended-yield';
  // 13. Pause until the next request comes.
  slots.context = (resumptionType, value) => {
    // 14. Go on from the `yield` as the new request asks.
    return AsyncGeneratorUnwrapYieldResumption(resumptionType, value, continuation);
  };
  holding(slots.context, continuation);
}

/**
 * Serves a `return` request when there is no body left to return from.
 * @spec 27.9.3.9 https://tc39.es/ecma262/#sec-asyncgeneratorawaitreturn
 */
function AsyncGeneratorAwaitReturn(gen: AsyncGeneratorObject): void {
  // 2. Look at the waiting requests.
  const { queue } = gen.data;
  // 4. Take the oldest, which stays queued until it is answered.
  const next = queue.first;
  // 5. Take the argument that was given to `return`.
  const { value } = next;
  let promiseCompletion: JSObject;
  try {
    // 7. Turn the argument into a promise, unless it is one.
    promiseCompletion = PromiseResolve(intrinsic('%Promise%'), value);
  } catch (caught) {
    // 8. Reading the promise's `constructor` threw.
    const reason = thrownValue(caught);
    // 8.a. Answer the request with the exception.
    AsyncGeneratorCompleteStep(gen, CompletionType.Throw, reason, true);
    // 8.b. Answer the requests that are waiting behind this one.
    AsyncGeneratorDrainQueue(gen);
    // 8.c. There is nothing to wait for.
    return;
  }
  // 10. This is the promise to wait for.
  const promise = promiseCompletion as PromiseObject;
  // 11. Define what happens if the promise is fulfilled.
  const fulfilledClosure = (result: Value): undefined => {
    // 11.b. The promise's value is the answer.
    const type = CompletionType.Normal;
    // 11.c. Answer the `return` request with it.
    AsyncGeneratorCompleteStep(gen, type, result, true);
    // 11.d. Answer the requests behind that one.
    AsyncGeneratorDrainQueue(gen);
    // 11.e. The handler is done.
    return undefined;
  };
  // 12. Make that the handler for a value.
  const onFulfilled = createHandler(fulfilledClosure, gen);
  // 13. Define what happens if the promise is rejected.
  const rejectedClosure = (result: Value): undefined => {
    // 13.b. The promise's reason is the answer.
    const type = CompletionType.Throw;
    // 13.c. Answer the `return` request with it.
    AsyncGeneratorCompleteStep(gen, type, result, true);
    // 13.d. Answer the requests behind that one.
    AsyncGeneratorDrainQueue(gen);
    // 13.e. The handler is done.
    return undefined;
  };
  // 14. Make that the handler for a reason.
  const onRejected = createHandler(rejectedClosure, gen);
  // 15. Subscribe the two handlers to the promise.
  PerformPromiseThen(promise, onFulfilled, onRejected);
}

/**
 * Answers the requests that a finished body will never see.
 * @spec 27.9.3.10 https://tc39.es/ecma262/#sec-asyncgeneratordrainqueue
 */
function AsyncGeneratorDrainQueue(gen: AsyncGeneratorObject): void {
  // 2. Look at the waiting requests, which can grow in number meanwhile.
  const { queue } = gen.data;
  // 3. Answer them, oldest first, until none is left.
  while (queue.length > 0) {
    // 3.a. Take the oldest request. Answering it takes it off the queue.
    const next = queue.first;
    // 3.b. See whether it came from `next`, `return` or `throw`, and with what.
    const { type } = next;
    let { value } = next;
    // 3.c. The request came from `return`.
    if (type === CompletionType.Return) {
      // 3.c.i. Await its argument, and answer it then.
      AsyncGeneratorAwaitReturn(gen);
      // 3.c.ii. Stop for now. The rest are answered after that wait.
      return;
    }
    // 3.d-3.d.i. The request came from `next`: its answer is undefined.
    if (type === CompletionType.Normal) value = undefined;
    // 3.e. Answer the request. The argument of `throw` comes back as a rejection.
    AsyncGeneratorCompleteStep(gen, type, value, true);
  }
  // 4. No request is left: mark the generator as completed.
  gen.data.state = 'completed';
}
