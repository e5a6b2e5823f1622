import {
  builtinObject,
  Call,
  GetMethod,
  intrinsic,
  type IntrinsicDefinitions,
  type JSObject,
  method,
  Symbols,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  createHandler,
  IfAbruptRejectPromise,
  NewPromiseCapability,
  type PromiseObject,
  resolveCapability,
} from '../27.5-promise/27.5.1-promise-operations.ts';
import { PromiseResolve } from '../27.5-promise/27.5.4-promise-factories.ts';
import { PerformPromiseThen } from '../27.5-promise/27.5.5-promise-prototype.ts';

export const asyncIteratorIntrinsics: IntrinsicDefinitions = {
  '%AsyncIteratorPrototype%': builtinObject({
    properties: () => [
      method(Symbols.asyncDispose, 0, AsyncIteratorPrototype_asyncDispose),
      method(Symbols.asyncIterator, 0, AsyncIteratorPrototype_asyncIterator),
    ],
  }),
};

/**
 * Lets `await using` close an async iterator.
 * @spec 27.1.4.1 https://tc39.es/ecma262/#sec-%asynciteratorprototype%-%symbol.asyncdispose%
 */
function AsyncIteratorPrototype_asyncDispose(thisValue: Value): Value {
  // 1. `this` should be the async iterator.
  const obj = thisValue;
  // 2. Make the promise to return.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  let returnMethod: JSObject | undefined;
  try {
    // 3. Look up the iterator's `return` method.
    returnMethod = GetMethod(obj, 'return');
  } catch (caught) {
    // 4. The lookup threw: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 5-5.a. There is no `return` to call: resolve the promise with undefined.
  if (returnMethod === undefined) {
    resolveCapability(promiseCapability, undefined);
  } else {
    let result: Value;
    try {
      // 6.a. Call `return`, with no argument.
      result = Call(returnMethod, obj);
    } catch (caught) {
      // 6.b. `return` threw: return the promise, rejected with the exception.
      return IfAbruptRejectPromise(caught, promiseCapability);
    }
    let resultWrapper: PromiseObject;
    try {
      // 6.c. Turn its result into a promise, since closing may take time.
      resultWrapper = PromiseResolve(intrinsic('%Promise%'), result) as PromiseObject;
    } catch (caught) {
      // 6.d. Reading the result's `constructor` threw: return the promise, rejected with the exception.
      return IfAbruptRejectPromise(caught, promiseCapability);
    }
    // 6.e. Define a handler that drops the result.
    const unwrap = (): undefined => {
      // 6.e.i. The iterator is closed: answer with undefined.
      return undefined;
    };
    // 6.f. Make that the handler for a value.
    const onFulfilled = createHandler(unwrap);
    // 6.g. Wait for the closing. A rejection passes through.
    PerformPromiseThen(resultWrapper, onFulfilled, undefined, promiseCapability);
  }
  // 7. Return the promise, which settles once the iterator is closed.
  return promiseCapability.promise;
}

/**
 * Makes every async iterator usable in `for await`.
 * @spec 27.1.4.2 https://tc39.es/ecma262/#sec-%asynciteratorprototype%-%symbol.asynciterator%
 */
function AsyncIteratorPrototype_asyncIterator(thisValue: Value): Value {
  // 1. Return `this`: an async iterator iterates over itself.
  return thisValue;
}
