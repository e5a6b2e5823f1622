import {
  builtinObject,
  Call,
  chargeBytes,
  CreateBuiltinFunction,
  currentRealm,
  type FunctionObject,
  holding,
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
  type PromiseSlots,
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
function Promise_prototype_catch(thisValue: Value, onRejected: Value): Value {
  // 1. `this` should be the promise.
  const promise = thisValue;
  // 2. Call its `then`, with a handler for rejection only.
  return Invoke(promise, 'then', [undefined, onRejected]);
}

/**
 * Attaches a callback that runs either way, and leaves the outcome alone unless it fails.
 * @spec 27.5.5.3 https://tc39.es/ecma262/#sec-promise.prototype.finally
 */
function Promise_prototype_finally(thisValue: Value, onFinally: Value): Value {
  // 1. `this` should be the promise.
  const promise = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(promise)) throw incompatibleReceiverError(promise, 'Promise');
  // 3. Find the constructor for wrapping what the callback returns.
  const ctor = SpeciesConstructor(promise, intrinsic('%Promise%'));
  let thenFinally: Value;
  let catchFinally: Value;
  // 5. The callback is not a function, and `then` will ignore it.
  if (!IsCallable(onFinally)) {
    // 5.a. Pass it on as the handler for a value.
    thenFinally = onFinally;
    // 5.b. Pass it on as the handler for a rejection.
    catchFinally = onFinally;
  } else {
    // 6.a. Define what happens when the promise is fulfilled.
    const thenFinallyClosure = (_thisValue: Value, value: Value): Value => {
      // 6.a.i. Call the callback, without the value.
      const result = Call(onFinally, undefined);
      // 6.a.ii. Turn its result into a promise, since the clean-up may be asynchronous.
      const p = PromiseResolve(ctor, result);
      // 6.a.iii. Define a handler that restores the original value.
      const returnValue = (): Value => {
        // 6.a.iii.1. The clean-up is over: return the original value.
        return value;
      };
      // 6.a.iv. Make that handler a function object.
      const valueThunk = CreateBuiltinFunction(holding(returnValue, value), 0, '');
      // 6.a.v. Wait for the clean-up. If it fails, its reason replaces the value.
      return Invoke(p, 'then', [valueThunk]);
    };
    // 6.b. Make the handler for a value a function object.
    thenFinally = CreateBuiltinFunction(holding(thenFinallyClosure, onFinally, ctor), 1, '');
    // 6.c. Define what happens when the promise is rejected.
    const catchFinallyClosure = (_thisValue: Value, reason: Value): Value => {
      // 6.c.i. Call the callback, without the reason.
      const result = Call(onFinally, undefined);
      // 6.c.ii. Turn its result into a promise, since the clean-up may be asynchronous.
      const p = PromiseResolve(ctor, result);
      // 6.c.iii. Define a handler that restores the original rejection.
      const throwReason = (): never => {
        // 6.c.iii.1. The clean-up is over: throw the original reason.
        throw new ThrowCompletion(reason);
      };
      // 6.c.iv. Make that handler a function object.
      const thrower = CreateBuiltinFunction(holding(throwReason, reason), 0, '');
      // 6.c.v. Wait for the clean-up. If it fails, its reason replaces the original one.
      return Invoke(p, 'then', [thrower]);
    };
    // 6.d. Make the handler for a rejection a function object.
    catchFinally = CreateBuiltinFunction(holding(catchFinallyClosure, onFinally, ctor), 1, '');
  }
  // 7. Call the promise's `then` with the two handlers.
  return Invoke(promise, 'then', [thenFinally, catchFinally]);
}

/**
 * Attaches handlers, and returns a promise for what they return.
 * @spec 27.5.5.4 https://tc39.es/ecma262/#sec-promise.prototype.then
 */
export function Promise_prototype_then(
  thisValue: Value,
  onFulfilled: Value,
  onRejected: Value,
): Value {
  // 1. `this` should be the promise.
  const promise = thisValue;
  // 2. `this` is not a real promise: throw a TypeError.
  if (!IsPromise(promise)) throw incompatibleReceiverError(promise, 'Promise');
  // Fast path: `constructor` and its species are the originals, so they lead to %Promise%.
  const derived = tryDeriveCapability(promise);
  if (derived !== undefined) return PerformPromiseThen(promise, onFulfilled, onRejected, derived);
  // 3. Find the constructor for the promise to return, which a subclass may choose.
  const ctor = SpeciesConstructor(promise, intrinsic('%Promise%'));
  // 4. Make the promise to return, which is the next in the chain.
  const resultCapability = NewPromiseCapability(ctor);
  // 5. Subscribe the handlers. Neither is called before `then` returns.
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
  // 2-2.a. Host: a capability that was left out is `undefined` already.
  let onFulfilledJobCallback: PromiseReaction['onFulfilled'];
  // 3-3.a. The handler for a value is not a function: do without one.
  if (!isHandler(onFulfilled)) onFulfilledJobCallback = undefined;
  // 4.a. Keep the handler for a value, for a job to call.
  else onFulfilledJobCallback = toJobCallback(onFulfilled);
  let onRejectedJobCallback: PromiseReaction['onRejected'];
  // 5-5.a. The handler for a rejection is not a function: do without one.
  if (!isHandler(onRejected)) onRejectedJobCallback = undefined;
  // 6.a. Keep the handler for a rejection, for a job to call.
  else onRejectedJobCallback = toJobCallback(onRejected);
  // 7-8. Record the reactions to both outcomes.
  const reaction: PromiseReaction = {
    capability: resultCapability,
    onFulfilled: onFulfilledJobCallback,
    onRejected: onRejectedJobCallback,
    realm: currentRealm(),
  };
  // 9. The promise is still pending.
  if (slots.state === 'pending') {
    // 9.a-9.b. Add the reactions to those that wait for it to settle.
    addReaction(slots, reaction);
    // 10. The promise is fulfilled already, but the handler must still wait for a job.
  } else if (slots.state === 'fulfilled') {
    // 10.a. Take the promise's value.
    const value = slots.result;
    // 10.b. Make the job that will call the handler with the value.
    const fulfillJob = NewPromiseReactionJob(reaction, 'fulfill', value);
    // 10.c. Queue the job.
    HostEnqueuePromiseJob(fulfillJob.job, fulfillJob.realm);
  } else {
    // 11.b. The promise is rejected already: take its reason.
    const reason = slots.result;
    // 11.c. The rejection was reported as unhandled: tell the host that it is handled now.
    if (!slots.isHandled) HostPromiseRejectionTracker(promise, 'handle');
    // 11.d. Make the job that will call the handler with the reason.
    const rejectJob = NewPromiseReactionJob(reaction, 'reject', reason);
    // 11.e. Queue the job.
    HostEnqueuePromiseJob(rejectJob.job, rejectJob.realm);
  }
  // 12. Mark the promise as handled, even if there is no handler for a rejection.
  slots.isHandled = true;
  // 13. No promise depends on the handlers, as with an `await`: return nothing.
  if (resultCapability === undefined) return undefined;
  // 14. Return the promise for what the handlers will return.
  return resultCapability.promise;
}

function addReaction(slots: PromiseSlots, reaction: PromiseReaction): void {
  if (slots.reactions === undefined) slots.reactions = [reaction];
  else slots.reactions.push(reaction);
}

function isHandler(handler: Value | HandlerSteps): handler is FunctionObject | HandlerSteps {
  return typeof handler === 'function' || IsCallable(handler);
}

function toJobCallback(handler: FunctionObject | HandlerSteps): JobCallback | HandlerSteps {
  return typeof handler === 'function' ? handler : HostMakeJobCallback(handler);
}
