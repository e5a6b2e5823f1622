import {
  builtinObject,
  Call,
  GetMethod,
  intrinsic,
  type IntrinsicDefinitions,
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
function AsyncIteratorPrototype_asyncDispose(obj: Value): Value {
  // 1-2. Every failure below becomes its rejection.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  try {
    // 3-4. An iterator need not have one.
    const returnMethod = GetMethod(obj, 'return');
    // 5-5.a. Nothing to close.
    if (returnMethod === undefined) {
      resolveCapability(promiseCapability, undefined);
    } else {
      // 6.a-6.b. With no argument.
      const result = Call(returnMethod, obj);
      // 6.c-6.d. Closing may take time.
      const resultWrapper = PromiseResolve(intrinsic('%Promise%'), result) as PromiseObject;
      // 6.e-6.f. The iterator result is of no interest.
      const onFulfilled = createHandler(() => undefined);
      // 6.g. A rejection passes through.
      PerformPromiseThen(resultWrapper, onFulfilled, undefined, promiseCapability);
    }
  } catch (caught) {
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 7. Settles once the iterator is closed.
  return promiseCapability.promise;
}

/**
 * Makes every async iterator usable in `for await`.
 * @spec 27.1.4.2 https://tc39.es/ecma262/#sec-%asynciteratorprototype%-%symbol.asynciterator%
 */
function AsyncIteratorPrototype_asyncIterator(thisValue: Value): Value {
  // 1. It iterates over itself.
  return thisValue;
}
