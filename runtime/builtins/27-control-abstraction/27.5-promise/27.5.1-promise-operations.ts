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
  HostEnqueuePromiseJob,
  HostMakeJobCallback,
  IsCallable,
  IsConstructor,
  isObject,
  type JobCallback,
  type JSObject,
  ObjectKind,
  type RealmRecord,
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

/** CreateBuiltinFunction, for a handler that goes straight to PerformPromiseThen. */
export function createHandler(steps: HandlerSteps): FunctionObject | HandlerSteps {
  // Fast path: no program can get hold of the function object, so its steps will do.
  if (agent.fastPaths) return steps;
  return CreateBuiltinFunction((_thisValue, argument) => steps(argument), 1, '');
}

/** Calls a capability's [[Resolve]]. */
export function resolveCapability(capability: PromiseCapability, resolution: Value): Value {
  // Fast path: nobody has asked for the function, so nobody can miss the call.
  if (capability instanceof LazyCapability && capability.tryResolve(resolution)) return undefined;
  return Call(capability.resolve, undefined, [resolution]);
}

/** Calls a capability's [[Reject]]. */
export function rejectCapability(capability: PromiseCapability, reason: Value): Value {
  // Fast path: as above.
  if (capability instanceof LazyCapability && capability.tryReject(reason)) return undefined;
  return Call(capability.reject, undefined, [reason]);
}

/**
 * For a `catch` block: turns the exception into a rejection, and gives the promise to return.
 * @spec 27.5.1.1.1 https://tc39.es/ecma262/#sec-ifabruptrejectpromise [2]
 */
export function IfAbruptRejectPromise(caught: unknown, capability: PromiseCapability): JSObject {
  // 2-2.a. A subclass's reject function may itself throw.
  rejectCapability(capability, thrownValue(caught));
  // 2.b-3. A normal completion never reaches the `catch`.
  return capability.promise;
}

/**
 * Makes the pair of functions that decide a promise's fate. Only the first call to either counts.
 * @param toResolve `undefined` makes a pair that is already used up.
 * @spec 27.5.1.3 https://tc39.es/ecma262/#sec-createresolvingfunctions
 */
export function CreateResolvingFunctions(toResolve: PromiseObject | undefined): ResolvingFunctions {
  // 1. Shared by the two, and emptied by whichever comes first.
  let promiseOrEmpty = toResolve;
  // 2. Resolving is not yet fulfilling: a thenable gets to decide.
  const resolveSteps = (_thisValue: Value, resolution: Value): undefined => {
    // 2.a. Too late.
    if (promiseOrEmpty === undefined) return;
    // 2.b-2.c. Claim it before any guest code can run.
    const promise = promiseOrEmpty;
    promiseOrEmpty = undefined;
    // 2.d-2.d.iii. It would wait for itself for ever.
    if (resolution === promise) {
      return RejectPromise(promise, createError('TypeError', 'A promise cannot resolve to itself'));
    }
    // 2.e-2.e.ii. A primitive is never a thenable.
    if (!isObject(resolution)) return FulfillPromise(promise, resolution);
    let thenAction: Value;
    try {
      // 2.f. Read once, now; called later.
      thenAction = Get(resolution, 'then');
    } catch (caught) {
      // 2.g-2.g.ii. The caller never sees the exception.
      return RejectPromise(promise, thrownValue(caught));
    }
    // 2.h-2.i.ii. Just an object.
    if (!IsCallable(thenAction)) return FulfillPromise(promise, resolution);
    // 2.j-2.k. Foreign code runs on a clean stack, which costs a turn.
    const job = NewPromiseResolveThenableJob(promise, resolution, HostMakeJobCallback(thenAction));
    // 2.l-2.m. The promise stays pending meanwhile.
    HostEnqueuePromiseJob(job.job, job.realm);
  };
  // 3. Anonymous.
  const resolve = CreateBuiltinFunction(resolveSteps, 1, '');
  // 4. A reason is taken as it is, even a thenable.
  const rejectSteps = (_thisValue: Value, reason: Value): undefined => {
    // 4.a. Too late.
    if (promiseOrEmpty === undefined) return;
    // 4.b-4.c. Shut out the other function too.
    const promise = promiseOrEmpty;
    promiseOrEmpty = undefined;
    // 4.d-4.e. Settles at once.
    RejectPromise(promise, reason);
  };
  // 5. Anonymous too.
  const reject = CreateBuiltinFunction(rejectSteps, 1, '');
  // 6. They are handed out together.
  return { resolve, reject };
}

/**
 * Settles a pending promise with a value.
 * @spec 27.5.1.4 https://tc39.es/ecma262/#sec-fulfillpromise
 */
export function FulfillPromise(promise: PromiseObject, value: Value): undefined {
  const slots = promise.data;
  // 2. Those who are waiting.
  const { reactions } = slots;
  // 3-6. Final from here on; later reactions are queued directly.
  slots.result = value;
  slots.reactions = undefined;
  slots.state = 'fulfilled';
  // 7-8. None of them runs yet.
  if (reactions !== undefined) TriggerPromiseReactions(reactions, 'fulfill', value);
}

/**
 * Gets a new promise out of any constructor that behaves like Promise.
 * @spec 27.5.1.5 https://tc39.es/ecma262/#sec-newpromisecapability
 */
export function NewPromiseCapability(ctor: Value): PromiseCapability {
  // Fast path: constructing %Promise% itself runs no guest code.
  const lazy = tryLazyCapability(ctor);
  if (lazy !== undefined) return lazy;
  // 1. Often a static method that has lost its `this`.
  if (!IsConstructor(ctor)) {
    throw typeError(`Cannot make a promise with ${describe(ctor)}, which is not a constructor`);
  }
  // 3. For the executor to fill in.
  let resolve: Value;
  let reject: Value;
  // 4. All it does is keep its arguments.
  const executorClosure = (_thisValue: Value, newResolve: Value, newReject: Value): undefined => {
    // 4.a-4.b. A second call is allowed only if the first gave nothing.
    if (resolve !== undefined || reject !== undefined) {
      throw typeError('This promise executor has already been given its resolving functions');
    }
    // 4.c-4.e. Checked once the constructor has returned.
    resolve = newResolve;
    reject = newReject;
  };
  // 5. A subclass gets to see this function.
  const executor = CreateBuiltinFunction(executorClosure, 2, '');
  // 6. Need not be a real promise.
  const promise = Construct(ctor, [executor]);
  // 7-8. The constructor may not have called the executor at all.
  if (!IsCallable(resolve) || !IsCallable(reject)) {
    throw typeError(`${describe(ctor)} did not pass two functions to its promise executor`);
  }
  // 9. Whoever holds this controls the promise.
  return { promise, resolve, reject };
}

/**
 * Whether a value is a real promise, as opposed to any thenable.
 * @spec 27.5.1.6 https://tc39.es/ecma262/#sec-ispromise
 */
export function IsPromise(arg: Value): arg is PromiseObject {
  // 1-3. A proxy for one does not count.
  return hasKind(arg, PromiseKind);
}

/**
 * Settles a pending promise with a failure.
 * @spec 27.5.1.7 https://tc39.es/ecma262/#sec-rejectpromise
 */
export function RejectPromise(promise: PromiseObject, reason: Value): undefined {
  const slots = promise.data;
  // 2. Those who are waiting.
  const { reactions } = slots;
  // 3-6. Final from here on.
  slots.result = reason;
  slots.reactions = undefined;
  slots.state = 'rejected';
  // 7. Nobody is listening, so far.
  if (!slots.isHandled) HostPromiseRejectionTracker(promise, 'reject');
  // 8-9. None of them runs yet.
  if (reactions !== undefined) TriggerPromiseReactions(reactions, 'reject', reason);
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
  // 1. First come, first served.
  for (const reaction of reactions) {
    // 1.a. The type picks one of the pair.
    const job = NewPromiseReactionJob(reaction, type, arg);
    // 1.b-2. Behind every job already queued.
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
