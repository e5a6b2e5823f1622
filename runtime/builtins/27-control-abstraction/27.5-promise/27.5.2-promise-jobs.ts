import {
  Call,
  currentRealm,
  GetFunctionRealm,
  holding,
  HostCallJobCallback,
  type Job,
  type JobCallback,
  type JSObject,
  type RealmRecord,
  thrownValue,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { tryFollowPromise } from './fast-promises.ts';
import {
  CreateResolvingFunctions,
  type PromiseObject,
  type PromiseReaction,
  rejectCapability,
  resolveCapability,
} from './27.5.1-promise-operations.ts';

interface PromiseJob {
  readonly job: Job;
  readonly realm: RealmRecord | null;
}

/**
 * Makes the job that runs one handler and settles the promise that its `then` returned.
 * @spec 27.5.2.1 https://tc39.es/ecma262/#sec-newpromisereactionjob
 */
export function NewPromiseReactionJob(
  reaction: PromiseReaction,
  type: 'fulfill' | 'reject',
  arg: Value,
): PromiseJob {
  const reactionHandler = type === 'fulfill' ? reaction.onFulfilled : reaction.onRejected;
  // 1. Define the job, which runs in a later turn.
  const job = (): Value => {
    // 1.a. Find the promise that `then` returned, if there is one.
    const promiseCapability = reaction.capability;
    // 1.b-1.c. Take the handler that fits the way the promise settled.
    const handler = reactionHandler;
    let handlerResult: Value;
    let isAbrupt = false;
    // 1.d. There is no handler for this outcome, so it goes down the chain as it is.
    if (handler === undefined) {
      // 1.d.i. The promise was fulfilled.
      if (type === 'fulfill') {
        // 1.d.i.1. Pass the value on.
        handlerResult = arg;
      } else {
        // 1.d.ii.2. Pass the rejection on.
        handlerResult = arg;
        isAbrupt = true;
      }
    } else {
      try {
        // 1.e.i. Call the handler with the value or the reason.
        handlerResult =
          typeof handler === 'function'
            ? handler(arg)
            : HostCallJobCallback(handler, undefined, [arg]);
      } catch (caught) {
        // The engine's own handlers fail only for want of stack. Let the embedder hear of it.
        if (promiseCapability === undefined) throw caught;
        handlerResult = thrownValue(caught);
        isAbrupt = true;
      }
    }
    // 1.f-1.f.ii. No promise depends on the handler, as after an `await`: the job is done.
    if (promiseCapability === undefined) return undefined;
    // 1.h-1.h.i. The outcome is an exception: reject the next promise in the chain with it.
    if (isAbrupt) return rejectCapability(promiseCapability, handlerResult);
    // 1.i. Resolve the next promise in the chain with the result.
    return resolveCapability(promiseCapability, handlerResult);
  };
  // 2. A job without a handler needs no realm.
  let handlerRealm: RealmRecord | null = null;
  // 3. There is a handler, so the job belongs to a realm.
  if (reactionHandler !== undefined) {
    // 3.a. Look for the handler's realm.
    const realm =
      typeof reactionHandler === 'function' ? reaction.realm : realmOfCallback(reactionHandler);
    // 3.b. The handler has a realm: the job runs there.
    if (realm !== undefined) handlerRealm = realm;
    // 3.c. The handler is a revoked proxy: the job runs in the current realm.
    else handlerRealm = currentRealm();
  }
  // 4. Return the job with its realm, for the caller to queue.
  return { job: holding(job, reaction, arg), realm: handlerRealm };
}

/**
 * Makes the job that ties a promise to the thenable it was resolved with.
 * @spec 27.5.2.2 https://tc39.es/ecma262/#sec-newpromiseresolvethenablejob
 */
export function NewPromiseResolveThenableJob(
  promiseToResolve: PromiseObject,
  thenable: JSObject,
  then: JobCallback,
): PromiseJob {
  // 1. Define the job, which runs in a later turn.
  const job = (): Value => {
    // Fast path: the built-in `then` shows its arguments to nobody, and its result is dropped.
    if (tryFollowPromise(promiseToResolve, thenable, then)) return undefined;
    // 1.a. Make a new `resolve` and `reject` for the promise, since its first pair is used up.
    const { resolve, reject } = CreateResolvingFunctions(promiseToResolve);
    let thenCallResult: Value;
    try {
      // 1.b. Call the thenable's `then` with the two functions.
      thenCallResult = HostCallJobCallback(then, thenable, [resolve, reject]);
    } catch (caught) {
      // 1.c-1.c.i. `then` threw: reject the promise, unless it has been resolved already.
      return Call(reject, undefined, [thrownValue(caught)]);
    }
    // 1.d. The job is done. The promise now waits for the thenable.
    return thenCallResult;
  };
  // 2. Look for the realm of the `then` method.
  const realm = realmOfCallback(then);
  let thenRealm: RealmRecord;
  // 3. The method has a realm: the job runs there.
  if (realm !== undefined) thenRealm = realm;
  // 4. The method is a revoked proxy: the job runs in the current realm.
  else thenRealm = currentRealm();
  // 6. Return the job with its realm, for the caller to queue.
  return { job: holding(job, promiseToResolve, thenable, then), realm: thenRealm };
}

/** A revoked proxy has no realm. */
function realmOfCallback(callback: JobCallback): RealmRecord | undefined {
  try {
    return GetFunctionRealm(callback);
  } catch (caught) {
    thrownValue(caught);
    return undefined;
  }
}
