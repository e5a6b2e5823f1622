// The static methods that make a single promise.
import {
  type Arguments,
  Call,
  CreateDataPropertyOrThrow,
  currentRealm,
  Get,
  incompatibleReceiverError,
  isObject,
  type JSObject,
  OrdinaryObjectCreate,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { isPlainPromiseOf } from './fast-promises.ts';
import {
  IfAbruptRejectPromise,
  IsPromise,
  NewPromiseCapability,
  rejectCapability,
  resolveCapability,
} from './27.5.1-promise-operations.ts';

/**
 * Makes a rejected promise.
 * @spec 27.5.4.6 https://tc39.es/ecma262/#sec-promise.reject
 */
export function Promise_reject(ctor: Value, reason: Value): Value {
  // 1-2. Always a new one, even if the reason is a promise.
  const promiseCapability = NewPromiseCapability(ctor);
  // 3. Unhandled, until the caller attaches something.
  rejectCapability(promiseCapability, reason);
  // 4. An instance of the receiver.
  return promiseCapability.promise;
}

/**
 * Converts any value to a promise.
 * @spec 27.5.4.7 https://tc39.es/ecma262/#sec-promise.resolve
 */
export function Promise_resolve(ctor: Value, resolution: Value): Value {
  // 1-2. Whether it can construct matters only if a new promise is needed.
  if (!isObject(ctor)) throw incompatibleReceiverError(ctor, 'constructor as `this`');
  // 3. The same conversion that `await` does.
  return PromiseResolve(ctor, resolution);
}

/**
 * Wraps a value in a promise from this constructor, unless it already is one.
 * @spec 27.5.4.7.1 https://tc39.es/ecma262/#sec-promise-resolve
 */
export function PromiseResolve(ctor: JSObject, resolution: Value): JSObject {
  // 1. Other thenables are always wrapped.
  if (IsPromise(resolution)) {
    // Fast path: `constructor` is the original data property.
    if (isPlainPromiseOf(ctor, resolution)) return resolution;
    // 1.a-1.b. A promise of a subclass, or of another realm, is wrapped too.
    if (Get(resolution, 'constructor') === ctor) return resolution;
  }
  // 2. Can run a subclass's constructor.
  const promiseCapability = NewPromiseCapability(ctor);
  // 3. Fulfills it, or sets it to follow a thenable.
  resolveCapability(promiseCapability, resolution);
  // 4. The wrapper.
  return promiseCapability.promise;
}

/**
 * Calls a function now, and reports how it went through a promise.
 * @spec 27.5.4.8 https://tc39.es/ecma262/#sec-promise.try
 */
export function Promise_try(ctor: Value, args: Arguments): Value {
  // 1-2. A bad receiver throws, unlike a bad callback.
  if (!isObject(ctor)) throw incompatibleReceiverError(ctor, 'constructor as `this`');
  // 3. Before the callback runs.
  const promiseCapability = NewPromiseCapability(ctor);
  let status: Value;
  try {
    // 4. The remaining arguments are the callback's.
    status = Call(args[0], undefined, args.slice(1));
  } catch (caught) {
    // 5-5.a. Includes a callback that is not callable.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 6.a. A returned promise is followed.
  resolveCapability(promiseCapability, status);
  // 7. Never the callback's own promise.
  return promiseCapability.promise;
}

/**
 * Hands a promise capability to the program.
 * @spec 27.5.4.9 https://tc39.es/ecma262/#sec-promise.withResolvers
 */
export function Promise_withResolvers(ctor: Value): Value {
  // 1-2. Subclasses inherit this.
  const { promise, resolve, reject } = NewPromiseCapability(ctor);
  // 3-6. The record, field for field.
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CreateDataPropertyOrThrow(obj, 'promise', promise);
  CreateDataPropertyOrThrow(obj, 'resolve', resolve);
  CreateDataPropertyOrThrow(obj, 'reject', reject);
  // 7. Ready to destructure.
  return obj;
}

/**
 * The constructor that `then` uses for the promise it returns.
 * @spec 27.5.4.10 https://tc39.es/ecma262/#sec-get-promise-%symbol.species%
 */
export function get_Promise_species(thisValue: Value): Value {
  // 1. So a subclass gets instances of itself.
  return thisValue;
}
