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
export function Promise_reject(thisValue: Value, reason: Value): Value {
  // 1. `this` is the constructor of the promise to return.
  const ctor = thisValue;
  // 2. Make a new promise, even if the reason is a promise.
  const promiseCapability = NewPromiseCapability(ctor);
  // 3. Reject it with the reason.
  rejectCapability(promiseCapability, reason);
  // 4. Return the rejected promise.
  return promiseCapability.promise;
}

/**
 * Converts any value to a promise.
 * @spec 27.5.4.7 https://tc39.es/ecma262/#sec-promise.resolve
 */
export function Promise_resolve(thisValue: Value, resolution: Value): Value {
  // 1. `this` is the constructor of the promise to return.
  const ctor = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(ctor)) throw incompatibleReceiverError(ctor, 'constructor as `this`');
  // 3. Convert the value to a promise, as `await` does.
  return PromiseResolve(ctor, resolution);
}

/**
 * Wraps a value in a promise from this constructor, unless it already is one.
 * @spec 27.5.4.7.1 https://tc39.es/ecma262/#sec-promise-resolve
 */
export function PromiseResolve(ctor: JSObject, resolution: Value): JSObject {
  // 1. The value is a real promise, so it may need no wrapping.
  if (IsPromise(resolution)) {
    // Fast path: `constructor` is the original data property.
    if (isPlainPromiseOf(ctor, resolution)) return resolution;
    // 1.a. Read the promise's `constructor`.
    const resolutionCtor = Get(resolution, 'constructor');
    // 1.b. The promise comes from the wanted constructor: return it as it is.
    if (resolutionCtor === ctor) return resolution;
  }
  // 2. Make a new promise to wrap the value.
  const promiseCapability = NewPromiseCapability(ctor);
  // 3. Resolve the new promise with the value.
  resolveCapability(promiseCapability, resolution);
  // 4. Return the new promise.
  return promiseCapability.promise;
}

/**
 * Calls a function now, and reports how it went through a promise.
 * @spec 27.5.4.8 https://tc39.es/ecma262/#sec-promise.try
 */
export function Promise_try(thisValue: Value, args: Arguments): Value {
  // 1. `this` is the constructor of the promise to return.
  const ctor = thisValue;
  // 2. `this` is not an object: throw a TypeError.
  if (!isObject(ctor)) throw incompatibleReceiverError(ctor, 'constructor as `this`');
  // 3. Make the promise to return.
  const promiseCapability = NewPromiseCapability(ctor);
  let status: Value;
  try {
    // 4. Call the callback now, with the remaining arguments.
    status = Call(args[0], undefined, args.slice(1));
  } catch (caught) {
    // 5-5.a. The callback threw, or is not a function: reject the promise.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 6.a. The callback returned: resolve the promise with its result.
  resolveCapability(promiseCapability, status);
  // 7. Return the promise.
  return promiseCapability.promise;
}

/**
 * Hands a promise capability to the program.
 * @spec 27.5.4.9 https://tc39.es/ecma262/#sec-promise.withResolvers
 */
export function Promise_withResolvers(thisValue: Value): Value {
  // 1. `this` is the constructor of the promise to return.
  const ctor = thisValue;
  // 2. Make a promise and the two functions that settle it.
  const { promise, resolve, reject } = NewPromiseCapability(ctor);
  // 3. Make a plain object to hold the three.
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4. Add the promise to the result, as `promise`.
  CreateDataPropertyOrThrow(obj, 'promise', promise);
  // 5. Add the resolving function to the result, as `resolve`.
  CreateDataPropertyOrThrow(obj, 'resolve', resolve);
  // 6. Add the rejecting function to the result, as `reject`.
  CreateDataPropertyOrThrow(obj, 'reject', reject);
  // 7. Return the object.
  return obj;
}

/**
 * The constructor that `then` uses for the promise it returns.
 * @spec 27.5.4.10 https://tc39.es/ecma262/#sec-get-promise-%symbol.species%
 */
export function get_Promise_species(thisValue: Value): Value {
  // 1. Return `this`, so that a subclass gets instances of itself.
  return thisValue;
}
