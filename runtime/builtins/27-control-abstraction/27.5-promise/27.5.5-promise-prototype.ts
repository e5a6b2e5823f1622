import {
  builtinObject,
  Call,
  chargeBytes,
  CreateBuiltinFunction,
  currentRealm,
  HostEnqueuePromiseJob,
  HostMakeJobCallback,
  incompatibleReceiverError,
  intrinsic,
  type IntrinsicDefinition,
  intrinsicProperty,
  Invoke,
  IsCallable,
  isObject,
  type JobCallback,
  type JSObject,
  method,
  Size,
  SpeciesConstructor,
  ThrowCompletion,
  toStringTag,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { tryDeriveCapability } from './fast-promises.ts';
import {
  type HandlerSteps,
  HostPromiseRejectionTracker,
  IsPromise,
  NewPromiseCapability,
  type PromiseCapability,
  type PromiseObject,
  type PromiseReaction,
} from './27.5.1-promise-operations.ts';
import { NewPromiseReactionJob } from './27.5.2-promise-jobs.ts';
import { PromiseResolve } from './27.5.4-promise-factories.ts';

export const promisePrototype: IntrinsicDefinition = builtinObject({
  properties: () => [
    intrinsicProperty('constructor', '%Promise%'),
    method('then', 2, Promise_prototype_then),
    method('catch', 1, Promise_prototype_catch),
    method('finally', 1, Promise_prototype_finally),
    toStringTag('Promise'),
  ],
});

/**
 * Attaches a handler for failure only.
 * @spec 27.5.5.1 https://tc39.es/ecma262/#sec-promise.prototype.catch
 */
function Promise_prototype_catch(promise: Value, onRejected: Value): Value {
  // 1-2. Works on any thenable.
  return Invoke(promise, 'then', [undefined, onRejected]);
}

/**
 * Attaches a callback that runs either way, and leaves the outcome alone unless it fails.
 * @spec 27.5.5.3 https://tc39.es/ecma262/#sec-promise.prototype.finally
 */
function Promise_prototype_finally(promise: Value, onFinally: Value): Value {
  // 1-2. Any thenable object will do.
  if (!isObject(promise)) throw incompatibleReceiverError(promise, 'Promise');
  // 3. For wrapping what the callback returns.
  const ctor = SpeciesConstructor(promise, intrinsic('%Promise%'));
  // 5-5.b. Leave it to `then` to ignore a callback that is not a function.
  let thenFinally = onFinally;
  let catchFinally = onFinally;
  if (IsCallable(onFinally)) {
    // 6.a. After a success.
    const thenFinallyClosure = (_thisValue: Value, value: Value): Value => {
      // 6.a.i. It is not told the outcome.
      const result = Call(onFinally, undefined);
      // 6.a.ii. The clean-up may be asynchronous.
      const p = PromiseResolve(ctor, result);
      // 6.a.iii-6.a.iv. Puts the original value back.
      const valueThunk = CreateBuiltinFunction(() => value, 0, '');
      // 6.a.v. Only if the clean-up succeeds.
      return Invoke(p, 'then', [valueThunk]);
    };
    // 6.b. A foreign `then` can see it.
    thenFinally = CreateBuiltinFunction(thenFinallyClosure, 1, '');
    // 6.c. After a failure.
    const catchFinallyClosure = (_thisValue: Value, reason: Value): Value => {
      // 6.c.i. Not told here either.
      const result = Call(onFinally, undefined);
      // 6.c.ii. The clean-up may be asynchronous.
      const p = PromiseResolve(ctor, result);
      // 6.c.iii-6.c.iii.1. Puts the original reason back.
      const throwReason = (): never => {
        throw new ThrowCompletion(reason);
      };
      // 6.c.iv-6.c.v. A clean-up that fails replaces it.
      return Invoke(p, 'then', [CreateBuiltinFunction(throwReason, 0, '')]);
    };
    // 6.d. Likewise visible.
    catchFinally = CreateBuiltinFunction(catchFinallyClosure, 1, '');
  }
  // 7. Through the property, so that a subclass's `then` is used.
  return Invoke(promise, 'then', [thenFinally, catchFinally]);
}

/**
 * Attaches handlers, and returns a promise for what they return.
 * @spec 27.5.5.4 https://tc39.es/ecma262/#sec-promise.prototype.then
 */
export function Promise_prototype_then(
  promise: Value,
  onFulfilled: Value,
  onRejected: Value,
): Value {
  // 1-2. The one method that needs a real promise.
  if (!IsPromise(promise)) throw incompatibleReceiverError(promise, 'Promise');
  // Fast path: `constructor` and its species are the originals, so they lead to %Promise%.
  const derived = tryDeriveCapability(promise);
  if (derived !== undefined) return PerformPromiseThen(promise, onFulfilled, onRejected, derived);
  // 3. A subclass chooses what its chains are made of.
  const ctor = SpeciesConstructor(promise, intrinsic('%Promise%'));
  // 4. The next link.
  const resultCapability = NewPromiseCapability(ctor);
  // 5. Never calls a handler before returning.
  return PerformPromiseThen(promise, onFulfilled, onRejected, resultCapability);
}

/**
 * Subscribes to a promise without reading any of its properties.
 * @spec 27.5.5.4.1 https://tc39.es/ecma262/#sec-performpromisethen
 */
export function PerformPromiseThen(
  promise: PromiseObject,
  onFulfilled: Value | HandlerSteps,
  onRejected: Value | HandlerSteps,
  resultCapability?: PromiseCapability,
): JSObject | undefined {
  chargeBytes(Size.Job);
  const slots = promise.data;
  // 2-8. One record holds both reactions. A handler that is not callable is dropped silently.
  const reaction: PromiseReaction = {
    capability: resultCapability,
    onFulfilled: toJobCallback(onFulfilled),
    onRejected: toJobCallback(onRejected),
    realm: currentRealm(),
  };
  // 9. Wait in line.
  if (slots.state === 'pending') {
    // 9.a-9.b. Most promises get just one.
    if (slots.reactions === undefined) slots.reactions = [reaction];
    else slots.reactions.push(reaction);
    // 10. The value is known, but the handler still waits for a job.
  } else if (slots.state === 'fulfilled') {
    // 10.a-10.c. As if it had settled just now.
    const fulfillJob = NewPromiseReactionJob(reaction, 'fulfill', slots.result);
    HostEnqueuePromiseJob(fulfillJob.job, fulfillJob.realm);
  } else {
    // 11.b-11.c. Take back the report made when it was rejected.
    if (!slots.isHandled) HostPromiseRejectionTracker(promise, 'handle');
    // 11.d-11.e. Also in a job.
    const rejectJob = NewPromiseReactionJob(reaction, 'reject', slots.result);
    HostEnqueuePromiseJob(rejectJob.job, rejectJob.realm);
  }
  // 12. Even with no rejection handler: the next link takes over the blame.
  slots.isHandled = true;
  // 13-14. The engine's own subscriptions have no next link.
  return resultCapability?.promise;
}

function toJobCallback(handler: Value | HandlerSteps): JobCallback | HandlerSteps | undefined {
  if (typeof handler === 'function') return handler;
  return IsCallable(handler) ? HostMakeJobCallback(handler) : undefined;
}
