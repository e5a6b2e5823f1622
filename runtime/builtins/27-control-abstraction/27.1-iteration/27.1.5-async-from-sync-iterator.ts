import {
  type Arguments,
  builtinObject,
  Call,
  CreateIteratorResultObject,
  describe,
  type FunctionObject,
  Get,
  GetMethod,
  intrinsic,
  type IntrinsicDefinitions,
  isObject,
  IteratorClose,
  IteratorComplete,
  IteratorNext,
  type IteratorRecord,
  IteratorValue,
  type JSObject,
  method,
  ObjectKind,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  ThrowCompletion,
  thrownValue,
  typeError,
  type Value,
  variadic,
} from '../../../../abstract-ops/index.ts';
import {
  createHandler,
  type HandlerSteps,
  IfAbruptRejectPromise,
  NewPromiseCapability,
  type PromiseCapability,
  type PromiseObject,
  rejectCapability,
  resolveCapability,
} from '../27.5-promise/27.5.1-promise-operations.ts';
import { PromiseResolve } from '../27.5-promise/27.5.4-promise-factories.ts';
import { PerformPromiseThen } from '../27.5-promise/27.5.5-promise-prototype.ts';
import { closeWithError, completionOfClosing } from '../closing.ts';

/** Its one slot is [[SyncIteratorRecord]]. */
const AsyncFromSyncIteratorKind = new ObjectKind<IteratorRecord>('Async-from-Sync Iterator');

export const asyncFromSyncIteratorIntrinsics: IntrinsicDefinitions = {
  '%AsyncFromSyncIteratorPrototype%': builtinObject({
    inherits: '%AsyncIteratorPrototype%',
    properties: () => [
      method('next', 0, variadic(AsyncFromSyncIteratorPrototype_next)),
      method('return', 0, variadic(AsyncFromSyncIteratorPrototype_return)),
      method('throw', 0, variadic(AsyncFromSyncIteratorPrototype_throw)),
    ],
  }),
};

/**
 * Adapts an ordinary iterator for `for await` and its kin. Each of its values gets awaited.
 * @spec 27.1.5.1 https://tc39.es/ecma262/#sec-createasyncfromsynciterator
 */
export function CreateAsyncFromSyncIterator(syncIteratorRecord: IteratorRecord): IteratorRecord {
  const proto = intrinsic('%AsyncFromSyncIteratorPrototype%');
  // 1-2. Wrap the iterator in an async one, which no program ever gets hold of.
  const asyncIterator = OrdinaryObjectCreate(proto, AsyncFromSyncIteratorKind, syncIteratorRecord);
  // 3. Read the wrapper's `next`, which is always the built-in one.
  const nextMethod = Get(asyncIterator, 'next');
  // 4. Make a record of the wrapper, as for any async iterator.
  const iteratorRecord = { iterator: asyncIterator, nextMethod, done: false };
  // 5. Return the record.
  return iteratorRecord;
}

/**
 * Steps the inner iterator.
 * @spec 27.1.5.2.1 https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.next
 */
function AsyncFromSyncIteratorPrototype_next(thisValue: Value, args: Arguments): Value {
  // 1. `this` is the async wrapper.
  const obj = thisValue;
  RequireInternalSlot(obj, AsyncFromSyncIteratorKind);
  // 3. Make the promise to return.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4. Take the record of the wrapped iterator.
  const syncIteratorRecord = obj.data;
  let result: JSObject | ThrowCompletion;
  try {
    // 5-5.a. A value was sent: call the iterator's `next` with it.
    if (args.length > 0) result = IteratorNext(syncIteratorRecord, args[0]);
    // 6.a. Call the iterator's `next` with no argument.
    else result = IteratorNext(syncIteratorRecord);
  } catch (caught) {
    result = new ThrowCompletion(thrownValue(caught));
  }
  // 7. `next` threw: return the promise, rejected with the exception.
  if (result instanceof ThrowCompletion) return IfAbruptRejectPromise(result, promiseCapability);
  // 8. Wait for the result's value. If that rejects, the iterator is closed.
  return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, true);
}

/**
 * Closes the inner iterator.
 * @spec 27.1.5.2.2 https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.return
 */
function AsyncFromSyncIteratorPrototype_return(thisValue: Value, args: Arguments): Value {
  // 1. `this` is the async wrapper.
  const obj = thisValue;
  RequireInternalSlot(obj, AsyncFromSyncIteratorKind);
  // 3. Make the promise to return.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4. Take the record of the wrapped iterator.
  const syncIteratorRecord = obj.data;
  // 5. Take the wrapped iterator itself.
  const syncIterator = syncIteratorRecord.iterator;
  let returnMethod: JSObject | undefined;
  try {
    // 6. Look up its `return` method.
    returnMethod = GetMethod(syncIterator, 'return');
  } catch (caught) {
    // 7. The lookup threw: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 8. The iterator has no `return` method.
  if (returnMethod === undefined) {
    // 8.a. Answer for it, with the argument and `done` true.
    const iteratorResult = CreateIteratorResultObject(args[0], true);
    // 8.b. Resolve the promise with that answer.
    resolveCapability(promiseCapability, iteratorResult);
    // 8.c. Return the promise.
    return promiseCapability.promise;
  }
  let result: Value | ThrowCompletion;
  try {
    // 9-9.a. There is an argument: call the iterator's `return` with it.
    if (args.length > 0) result = Call(returnMethod, syncIterator, [args[0]]);
    // 10.a. Call the iterator's `return` with no argument.
    else result = Call(returnMethod, syncIterator);
  } catch (caught) {
    result = new ThrowCompletion(thrownValue(caught));
  }
  // 11. `return` threw: return the promise, rejected with the exception.
  if (result instanceof ThrowCompletion) return IfAbruptRejectPromise(result, promiseCapability);
  // 12. What `return` gave is not an object.
  if (!isObject(result)) {
    // 12.a. Reject the promise with a TypeError.
    rejectCapability(promiseCapability, notAResultError('return', result).value);
    // 12.b. Return the rejected promise.
    return promiseCapability.promise;
  }
  // 13. Wait for the result's value. The iterator is not closed a second time if that rejects.
  return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, false);
}

/**
 * Passes an exception from `yield*` on to the inner iterator.
 * @spec 27.1.5.2.3 https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.throw
 */
function AsyncFromSyncIteratorPrototype_throw(thisValue: Value, args: Arguments): Value {
  // 1. `this` is the async wrapper.
  const obj = thisValue;
  RequireInternalSlot(obj, AsyncFromSyncIteratorKind);
  // 3. Make the promise to return.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4. Take the record of the wrapped iterator.
  const syncIteratorRecord = obj.data;
  // 5. Take the wrapped iterator itself.
  const syncIterator = syncIteratorRecord.iterator;
  let throwMethod: JSObject | undefined;
  try {
    // 6. Look up its `throw` method.
    throwMethod = GetMethod(syncIterator, 'throw');
  } catch (caught) {
    // 7. The lookup threw: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 8. The iterator has no `throw` method.
  if (throwMethod === undefined) {
    try {
      // 8.b-8.c. Close the iterator, so that it can clean up.
      IteratorClose(syncIteratorRecord);
    } catch (caught) {
      // 8.d. Closing threw: return the promise, rejected with the exception.
      return IfAbruptRejectPromise(caught, promiseCapability);
    }
    // 8.g. Reject the promise with a TypeError. The original exception is lost.
    rejectCapability(
      promiseCapability,
      typeError(`The iterator ${describe(syncIterator)} has no throw method`).value,
    );
    // 8.h. Return the rejected promise.
    return promiseCapability.promise;
  }
  let result: Value | ThrowCompletion;
  try {
    // 9-9.a. There is an argument: call the iterator's `throw` with it.
    if (args.length > 0) result = Call(throwMethod, syncIterator, [args[0]]);
    // 10.a. Call the iterator's `throw` with no argument.
    else result = Call(throwMethod, syncIterator);
  } catch (caught) {
    result = new ThrowCompletion(thrownValue(caught));
  }
  // 11. `throw` threw: return the promise, rejected with the exception.
  if (result instanceof ThrowCompletion) return IfAbruptRejectPromise(result, promiseCapability);
  // 12. What `throw` gave is not an object.
  if (!isObject(result)) {
    // 12.a. Reject the promise with a TypeError.
    rejectCapability(promiseCapability, notAResultError('throw', result).value);
    // 12.b. Return the rejected promise.
    return promiseCapability.promise;
  }
  // 13. Wait for the result's value. If that rejects, the iterator is closed.
  return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, true);
}

function notAResultError(methodName: string, result: Value): ThrowCompletion {
  return typeError(`The iterator's ${methodName} method gave ${describe(result)}, not an object`);
}

/**
 * Turns a result that holds a promise into a promise for a result.
 * @spec 27.1.5.4 https://tc39.es/ecma262/#sec-asyncfromsynciteratorcontinuation
 */
function AsyncFromSyncIteratorContinuation(
  result: JSObject,
  promiseCapability: PromiseCapability,
  syncIteratorRecord: IteratorRecord,
  closeOnRejection: boolean,
): JSObject {
  let done: boolean;
  try {
    // 2. Read the result's `done`.
    done = IteratorComplete(result);
  } catch (caught) {
    // 3. Reading `done` threw: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  let value: Value;
  try {
    // 4. Read the result's `value`, even if it is done.
    value = IteratorValue(result);
  } catch (caught) {
    // 5. Reading `value` threw: return the promise, rejected with the exception.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  let valueWrapper: PromiseObject | ThrowCompletion;
  try {
    // 6. Turn the value into a promise, unless it is one.
    valueWrapper = PromiseResolve(intrinsic('%Promise%'), value) as PromiseObject;
  } catch (caught) {
    valueWrapper = new ThrowCompletion(thrownValue(caught));
  }
  // 7-7.a. That threw while the iterator is still open: close it.
  if (valueWrapper instanceof ThrowCompletion && !done && closeOnRejection) {
    valueWrapper = completionOfClosing(syncIteratorRecord, valueWrapper);
  }
  // 8. The value could not be made a promise: return the promise, rejected with the exception.
  if (valueWrapper instanceof ThrowCompletion)
    return IfAbruptRejectPromise(valueWrapper, promiseCapability);
  // 9. Define what happens when the value arrives.
  const unwrap = (v: Value): Value => {
    // 9.a. Make a new result object around the awaited value.
    return CreateIteratorResultObject(v, done);
  };
  // 10. Make that the handler for a value.
  const onFulfilled = createHandler(unwrap);
  let onRejected: FunctionObject | HandlerSteps | undefined;
  // 12-12.a. The iterator needs no closing: let a rejection pass through.
  if (done || !closeOnRejection) {
    onRejected = undefined;
  } else {
    // 13.a. Define what happens if the value is rejected.
    const closeIterator = (error: Value): never => {
      // 13.a.i. Close the iterator, and pass the rejection on.
      return closeWithError(syncIteratorRecord, new ThrowCompletion(error));
    };
    // 13.b. Make that the handler for a rejection.
    onRejected = createHandler(closeIterator, syncIteratorRecord);
  }
  // 14. Wait for the value, which costs a turn even if it is no promise.
  PerformPromiseThen(valueWrapper, onFulfilled, onRejected, promiseCapability);
  // 15. Return the promise for the result, which is still pending.
  return promiseCapability.promise;
}
