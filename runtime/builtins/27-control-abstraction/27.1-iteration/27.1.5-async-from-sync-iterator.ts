import {
  type Arguments,
  builtinObject,
  Call,
  CreateIteratorResultObject,
  describe,
  Get,
  GetMethod,
  IfAbruptCloseIterator,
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
  typeError,
  type Value,
  variadic,
} from '../../../../abstract-ops/index.ts';
import {
  createHandler,
  IfAbruptRejectPromise,
  NewPromiseCapability,
  type PromiseCapability,
  type PromiseObject,
  resolveCapability,
} from '../27.5-promise/27.5.1-promise-operations.ts';
import { PromiseResolve } from '../27.5-promise/27.5.4-promise-factories.ts';
import { PerformPromiseThen } from '../27.5-promise/27.5.5-promise-prototype.ts';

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
  // 1-2. No program ever gets hold of this object.
  const proto = intrinsic('%AsyncFromSyncIteratorPrototype%');
  const asyncIterator = OrdinaryObjectCreate(proto, AsyncFromSyncIteratorKind, syncIteratorRecord);
  // 3. So it is always the built-in one.
  const nextMethod = Get(asyncIterator, 'next');
  // 4-5. Used like any other async iterator.
  return { iterator: asyncIterator, nextMethod, done: false };
}

/**
 * Steps the inner iterator.
 * @spec 27.1.5.2.1 https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.next
 */
function AsyncFromSyncIteratorPrototype_next(obj: Value, args: Arguments): Value {
  // 1-2. Only the engine calls this.
  RequireInternalSlot(obj, AsyncFromSyncIteratorKind);
  // 3. Every failure below becomes its rejection.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4. The iterator being adapted.
  const syncIteratorRecord = obj.data;
  let result: JSObject;
  try {
    // 5-6.a. It can tell a missing argument from `undefined`.
    result =
      args.length > 0
        ? IteratorNext(syncIteratorRecord, args[0])
        : IteratorNext(syncIteratorRecord);
  } catch (caught) {
    // 7. It failed by itself, so it is not closed.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 8. If the value rejects, the consumer will stop without closing, so we must.
  return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, true);
}

/**
 * Closes the inner iterator.
 * @spec 27.1.5.2.2 https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.return
 */
function AsyncFromSyncIteratorPrototype_return(obj: Value, args: Arguments): Value {
  // 1-2. Only the engine calls this.
  RequireInternalSlot(obj, AsyncFromSyncIteratorKind);
  // 3. Every failure below becomes its rejection.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4-5. The iterator being adapted.
  const syncIteratorRecord = obj.data;
  const syncIterator = syncIteratorRecord.iterator;
  try {
    // 6-7. Optional.
    const returnMethod = GetMethod(syncIterator, 'return');
    // 8-8.c. Answer on its behalf.
    if (returnMethod === undefined) {
      resolveCapability(promiseCapability, CreateIteratorResultObject(args[0], true));
      return promiseCapability.promise;
    }
    // 9-11. The argument is passed on only if there is one.
    const result = Call(returnMethod, syncIterator, args.slice(0, 1));
    // 12-12.b. It broke the protocol.
    if (!isObject(result)) throw notAResultError('return', result);
    // 13. It must not be closed a second time.
    return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, false);
  } catch (caught) {
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
}

/**
 * Passes an exception from `yield*` on to the inner iterator.
 * @spec 27.1.5.2.3 https://tc39.es/ecma262/#sec-%asyncfromsynciteratorprototype%.throw
 */
function AsyncFromSyncIteratorPrototype_throw(obj: Value, args: Arguments): Value {
  // 1-2. Only the engine calls this.
  RequireInternalSlot(obj, AsyncFromSyncIteratorKind);
  // 3. Every failure below becomes its rejection.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4-5. The iterator being adapted.
  const syncIteratorRecord = obj.data;
  const syncIterator = syncIteratorRecord.iterator;
  try {
    // 6-7. Most iterators have none.
    const throwMethod = GetMethod(syncIterator, 'throw');
    // 8. The exception cannot be delivered.
    if (throwMethod === undefined) {
      // 8.b-8.d. An error from closing takes precedence.
      IteratorClose(syncIteratorRecord);
      // 8.g-8.h. The original exception is lost.
      throw typeError(`The iterator ${describe(syncIterator)} has no throw method`);
    }
    // 9-11. The argument is passed on only if there is one.
    const result = Call(throwMethod, syncIterator, args.slice(0, 1));
    // 12-12.b. It broke the protocol.
    if (!isObject(result)) throw notAResultError('throw', result);
    // 13. It has caught the exception and may go on, as after `next`.
    return AsyncFromSyncIteratorContinuation(result, promiseCapability, syncIteratorRecord, true);
  } catch (caught) {
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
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
  let valueWrapper: PromiseObject;
  try {
    // 2-3. Known now; only the value is awaited.
    done = IteratorComplete(result);
    // 4-5. Read even when done.
    const value = IteratorValue(result);
    try {
      // 6. Reads `constructor` if it is a promise.
      valueWrapper = PromiseResolve(intrinsic('%Promise%'), value) as PromiseObject;
    } catch (caught) {
      // 7-7.a. The iterator is not at fault, so it gets to clean up.
      if (!done && closeOnRejection) IfAbruptCloseIterator(caught, syncIteratorRecord);
      throw caught;
    }
  } catch (caught) {
    // 8. Whichever step it was.
    return IfAbruptRejectPromise(caught, promiseCapability);
  }
  // 9-10. A new result, around the settled value.
  const onFulfilled = createHandler((v) => CreateIteratorResultObject(v, done));
  // 12-13.b. A rejection passes through either way; this only adds the closing.
  const onRejected =
    done || !closeOnRejection
      ? undefined
      : createHandler((error) =>
          IfAbruptCloseIterator(new ThrowCompletion(error), syncIteratorRecord),
        );
  // 14. Costs a turn even for a plain value.
  PerformPromiseThen(valueWrapper, onFulfilled, onRejected, promiseCapability);
  // 15. Still pending.
  return promiseCapability.promise;
}
