import {
  agent,
  Call,
  Construct,
  CreateBuiltinFunction,
  createError,
  describe,
  type FunctionObject,
  Get,
  hasKind,
  holding,
  HostEnqueuePromiseJob,
  HostMakeJobCallback,
  IsCallable,
  IsConstructor,
  isObject,
  type JobCallback,
  type JSObject,
  ObjectKind,
  type RealmRecord,
  type ThrowCompletion,
  thrownValue,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { LazyCapability, tryLazyCapability } from './fast-promises.ts';
import { NewPromiseReactionJob, NewPromiseResolveThenableJob } from './27.5.2-promise-jobs.ts';

export interface PromiseSlots {
  state: 'pending' | 'fulfilled' | 'rejected';
  /** `undefined` while pending. */
  result: Value;
  /** The spec's two lists always grow together, so this is both. `undefined` when empty. */
  reactions: PromiseReaction[] | undefined;
  isHandled: boolean;
}

export type PromiseObject = JSObject<PromiseSlots>;

export const PromiseKind = new ObjectKind<PromiseSlots>('Promise');

export function pendingPromiseSlots(): PromiseSlots {
  return { state: 'pending', result: undefined, reactions: undefined, isHandled: false };
}

export interface ResolvingFunctions {
  readonly resolve: FunctionObject;
  readonly reject: FunctionObject;
}

/** A promise, or whatever a constructor made in its place, and the means to settle it. */
export interface PromiseCapability extends ResolvingFunctions {
  readonly promise: JSObject;
}

/** The steps of a handler that the engine attaches for itself, where no program can see it. */
export type HandlerSteps = (argument: Value) => Value;

/** The fulfill and the reject reaction of one `then`. A missing handler passes the outcome on. */
export interface PromiseReaction {
  readonly capability: PromiseCapability | undefined;
  readonly onFulfilled: JobCallback | HandlerSteps | undefined;
  readonly onRejected: JobCallback | HandlerSteps | undefined;
  /** The realm in which handlers that are bare steps run. */
  readonly realm: RealmRecord;
}

const NO_REACTIONS: readonly PromiseReaction[] = [];

/** CreateBuiltinFunction, for a handler that goes straight to PerformPromiseThen. */
export function createHandler(
  steps: HandlerSteps,
  held?: unknown,
  alsoHeld?: unknown,
): FunctionObject | HandlerSteps {
  holding(steps, held, alsoHeld);
  // Fast path: no program can get hold of the function object, so its steps will do.
  if (agent.fastPaths) return steps;
  return CreateBuiltinFunction(
    holding((_thisValue: Value, argument: Value) => steps(argument), steps),
    1,
    '',
  );
}

/** Calls a capability's [[Resolve]]. */
export function resolveCapability(capability: PromiseCapability, resolution: Value): Value {
  // Fast path: nobody has asked for the function, so nobody can miss the call.
  if (capability instanceof LazyCapability && capability.tryResolve(resolution)) return undefined;
  return Call(capability.resolve, undefined, [resolution]);
}

/** Calls a capability's [[Reject]]. */
export function rejectCapability(capability: PromiseCapability, reason: Value): Value {
  // Fast path: nobody has asked for the function, so nobody can miss the call.
  if (capability instanceof LazyCapability && capability.tryReject(reason)) return undefined;
  return Call(capability.reject, undefined, [reason]);
}

/**
 * For a `catch` block: turns the exception into a rejection, and gives the promise to return.
 * @spec 27.5.1.1.1 https://tc39.es/ecma262/#sec-ifabruptrejectpromise [2]
 */
export function IfAbruptRejectPromise(caught: unknown, capability: PromiseCapability): JSObject {
  // 2. Host: a `catch` is entered only if the step before it threw.
  // 2.a. Reject the promise with the exception. A subclass's reject function may itself throw.
  rejectCapability(capability, thrownValue(caught));
  // 2.b. Give the rejected promise to the caller, in place of the exception.
  return capability.promise;
  // 3. Never: a step that succeeds has its plain value already, and does not come here.
}

/**
 * Makes the pair of functions that decide a promise's fate. Only the first call to either counts.
 * @param toResolve `undefined` makes a pair that is already used up.
 * @spec 27.5.1.3 https://tc39.es/ecma262/#sec-createresolvingfunctions
 */
export function CreateResolvingFunctions(toResolve: PromiseObject | undefined): ResolvingFunctions {
  // 1. Keep the promise where both functions see it. The first to be called takes it away.
  let promiseOrEmpty = toResolve;
  // 2. Define what `resolve` does.
  const resolveSteps = (_thisValue: Value, resolution: Value): undefined => {
    // 2.a. The promise has been resolved or rejected before: ignore this call.
    if (promiseOrEmpty === undefined) return;
    // 2.b. Take the promise.
    const promise = promiseOrEmpty;
    // 2.c. Use up both functions, before any guest code can run.
    promiseOrEmpty = undefined;
    // 2.d. The promise is resolved with itself, and would wait for ever.
    if (resolution === promise) {
      // 2.d.i. Make a TypeError.
      const selfResolutionError = createError('TypeError', 'A promise cannot resolve to itself');
      // 2.d.ii. Reject the promise with that error.
      RejectPromise(promise, selfResolutionError);
      // 2.d.iii. The caller of `resolve` sees no error.
      return undefined;
    }
    // 2.e. The value is a primitive, which is never a thenable.
    if (!isObject(resolution)) {
      // 2.e.i. Fulfill the promise with the primitive.
      FulfillPromise(promise, resolution);
      // 2.e.ii. The promise is settled, so `resolve` is done.
      return undefined;
    }
    let then: Value;
    try {
      // 2.f. Read the object's `then`, once.
      then = Get(resolution, 'then');
    } catch (caught) {
      // 2.g. Reading `then` threw.
      const reason = thrownValue(caught);
      // 2.g.i. Reject the promise with the exception.
      RejectPromise(promise, reason);
      // 2.g.ii. The caller of `resolve` never sees the exception.
      return undefined;
    }
    // 2.h. Keep what was read, even if the property changes later.
    const thenAction = then;
    // 2.i. The object has no `then` method, so it is a plain value.
    if (!IsCallable(thenAction)) {
      // 2.i.i. Fulfill the promise with the object.
      FulfillPromise(promise, resolution);
      // 2.i.ii. The promise is settled, so `resolve` is done.
      return undefined;
    }
    // 2.j. Wrap the `then` method for a job to call.
    const thenJobCallback = HostMakeJobCallback(thenAction);
    // 2.k. Make a job that will subscribe the promise to the thenable.
    const job = NewPromiseResolveThenableJob(promise, resolution, thenJobCallback);
    // 2.l. Queue that job. This is why resolving with a promise costs an extra turn.
    HostEnqueuePromiseJob(job.job, job.realm);
    // 2.m. The promise stays pending meanwhile.
    return undefined;
  };
  // 3. Make the `resolve` function.
  const resolve = CreateBuiltinFunction(holding(resolveSteps, toResolve), 1, '');
  // 4. Define what `reject` does.
  const rejectSteps = (_thisValue: Value, reason: Value): undefined => {
    // 4.a. The promise has been resolved or rejected before: ignore this call.
    if (promiseOrEmpty === undefined) return;
    // 4.b. Take the promise.
    const promise = promiseOrEmpty;
    // 4.c. Use up both functions.
    promiseOrEmpty = undefined;
    // 4.d. Reject the promise at once, even if the reason is a thenable.
    RejectPromise(promise, reason);
    // 4.e. The promise is settled, so `reject` is done.
    return undefined;
  };
  // 5. Make the `reject` function.
  const reject = CreateBuiltinFunction(holding(rejectSteps, toResolve), 1, '');
  // 6. Return the two functions.
  return { resolve, reject };
}

/**
 * Settles a pending promise with a value.
 * @spec 27.5.1.4 https://tc39.es/ecma262/#sec-fulfillpromise
 */
export function FulfillPromise(promise: PromiseObject, value: Value): undefined {
  const slots = promise.data;
  // 2. Take the reactions that are waiting for the promise.
  const { reactions } = slots;
  // 3. Store the value.
  slots.result = value;
  // 4-5. Forget the reactions. Any that come later are queued directly.
  slots.reactions = undefined;
  // 6. The promise is now fulfilled, for good.
  slots.state = 'fulfilled';
  // 7. Queue a job for each waiting reaction. None of them runs yet.
  TriggerPromiseReactions(reactions ?? NO_REACTIONS, 'fulfill', value);
}

/**
 * Gets a new promise out of any constructor that behaves like Promise.
 * @spec 27.5.1.5 https://tc39.es/ecma262/#sec-newpromisecapability
 */
export function NewPromiseCapability(ctor: Value): PromiseCapability {
  // Fast path: constructing %Promise% itself runs no guest code.
  const lazy = tryLazyCapability(ctor);
  if (lazy !== undefined) return lazy;
  // 1. What should make the promise is not a constructor: throw a TypeError.
  if (!IsConstructor(ctor)) {
    throw typeError(`Cannot make a promise with ${describe(ctor)}, which is not a constructor`);
  }
  // 3. Make room for the two resolving functions.
  let resolve: Value;
  let reject: Value;
  // 4. Define an executor that only keeps its arguments.
  const executorClosure = (_thisValue: Value, newResolve: Value, newReject: Value): undefined => {
    // 4.a. An earlier call has given a `resolve` already: throw a TypeError.
    if (resolve !== undefined) throw executorCalledTwiceError();
    // 4.b. An earlier call has given a `reject` already: throw a TypeError.
    if (reject !== undefined) throw executorCalledTwiceError();
    // 4.c. Keep the `resolve` function.
    resolve = newResolve;
    // 4.d. Keep the `reject` function.
    reject = newReject;
    holding(executorClosure, resolve, reject);
    // 4.e. Go back to the constructor. The two are checked once it has returned.
    return undefined;
  };
  // 5. Make the executor a function object.
  const executor = CreateBuiltinFunction(holding(executorClosure), 2, '');
  // 6. Call the constructor with the executor. The result need not be a real promise.
  const promise = Construct(ctor, [executor]);
  // 7. The constructor gave no function for `resolve`: throw a TypeError.
  if (!IsCallable(resolve)) throw noResolvingFunctionsError(ctor);
  // 8. The constructor gave no function for `reject`: throw a TypeError.
  if (!IsCallable(reject)) throw noResolvingFunctionsError(ctor);
  // 9. Return the promise with the two functions that settle it.
  return { promise, resolve, reject };
}

function executorCalledTwiceError(): ThrowCompletion {
  return typeError('This promise executor has already been given its resolving functions');
}

function noResolvingFunctionsError(ctor: Value): ThrowCompletion {
  return typeError(`${describe(ctor)} did not pass two functions to its promise executor`);
}

/**
 * Whether a value is a real promise, as opposed to any thenable.
 * @spec 27.5.1.6 https://tc39.es/ecma262/#sec-ispromise
 */
export function IsPromise(arg: Value): arg is PromiseObject {
  // 1. A primitive is not a promise.
  if (!isObject(arg)) return false;
  // 2. The object has no promise state, so it is not a promise. Nor is a proxy for one.
  if (!hasKind(arg, PromiseKind)) return false;
  // 3. It is a real promise.
  return true;
}

/**
 * Settles a pending promise with a failure.
 * @spec 27.5.1.7 https://tc39.es/ecma262/#sec-rejectpromise
 */
export function RejectPromise(promise: PromiseObject, reason: Value): undefined {
  const slots = promise.data;
  // 2. Take the reactions that are waiting for the promise.
  const { reactions } = slots;
  // 3. Store the reason.
  slots.result = reason;
  // 4-5. Forget the reactions. Any that come later are queued directly.
  slots.reactions = undefined;
  // 6. The promise is now rejected, for good.
  slots.state = 'rejected';
  // 7. Nothing has subscribed so far: tell the host of an unhandled rejection.
  if (!slots.isHandled) HostPromiseRejectionTracker(promise, 'reject');
  // 8. Queue a job for each waiting reaction. None of them runs yet.
  TriggerPromiseReactions(reactions ?? NO_REACTIONS, 'reject', reason);
}

/**
 * Queues a job for everyone who was waiting on a promise.
 * @spec 27.5.1.8 https://tc39.es/ecma262/#sec-triggerpromisereactions
 */
function TriggerPromiseReactions(
  reactions: readonly PromiseReaction[],
  type: 'fulfill' | 'reject',
  arg: Value,
): void {
  // 1. Take the reactions in the order in which they were added.
  for (const reaction of reactions) {
    // 1.a. Make the job that will run this reaction's handler.
    const job = NewPromiseReactionJob(reaction, type, arg);
    // 1.b. Queue the job, behind every job already queued.
    HostEnqueuePromiseJob(job.job, job.realm);
  }
}

/**
 * Tells the embedder about a rejection that has no handler, or that has just gained one.
 * @spec 27.5.1.9 https://tc39.es/ecma262/#sec-host-promise-rejection-tracker
 */
export function HostPromiseRejectionTracker(
  promise: PromiseObject,
  operation: 'reject' | 'handle',
): void {
  agent.record.hooks.trackRejection(promise, operation);
}
