import {
  Call,
  currentRealm,
  GetFunctionRealm,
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
  const handler = type === 'fulfill' ? reaction.onFulfilled : reaction.onRejected;
  // 1. Runs in a later turn.
  const job = (): void => {
    // 1.a-1.c. The type and the handler are known already.
    const promiseCapability = reaction.capability;
    // 1.d-1.d.ii.2. Without a handler, the outcome goes down the chain as it is.
    let handlerResult = arg;
    let isAbrupt = handler === undefined && type === 'reject';
    if (handler !== undefined) {
      try {
        // 1.e.i. A handler that returns has dealt with a rejection.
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
    // 1.f-1.f.ii. An `await`, say: there is no promise downstream.
    if (promiseCapability === undefined) return;
    // 1.h-1.h.i. An exception becomes a rejection.
    if (isAbrupt) rejectCapability(promiseCapability, handlerResult);
    // 1.i. A returned thenable will be followed.
    else resolveCapability(promiseCapability, handlerResult);
  };
  // 2. No handler, no guest code.
  let handlerRealm: RealmRecord | null = null;
  // 3-3.c. Otherwise the job belongs where the handler does.
  if (handler !== undefined) {
    handlerRealm = typeof handler === 'function' ? reaction.realm : realmOfCallback(handler);
  }
  // 4. The caller queues it.
  return { job, realm: handlerRealm };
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
  // 1. Runs in a later turn.
  const job = (): void => {
    // Fast path: the built-in `then` shows its arguments to nobody, and its result is dropped.
    if (tryFollowPromise(promiseToResolve, thenable, then)) return;
    // 1.a. The first pair has been used up.
    const { resolve, reject } = CreateResolvingFunctions(promiseToResolve);
    try {
      // 1.b. It may call either of them, now or later, any number of times.
      HostCallJobCallback(then, thenable, [resolve, reject]);
    } catch (caught) {
      // 1.c-1.d. Ignored if it had called one before throwing.
      Call(reject, undefined, [thrownValue(caught)]);
    }
  };
  // 2-4. The job belongs where `then` does.
  const thenRealm = realmOfCallback(then);
  // 6. The caller queues it.
  return { job, realm: thenRealm };
}

/** A revoked proxy has no realm, but the error from calling it will need one. */
function realmOfCallback(callback: JobCallback): RealmRecord {
  try {
    return GetFunctionRealm(callback);
  } catch (caught) {
    thrownValue(caught);
    return currentRealm();
  }
}
