// The static methods that make one promise out of many.
import {
  Call,
  CreateArrayFromList,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  createError,
  CreateNonEnumerableDataPropertyOrThrow,
  currentRealm,
  describe,
  DONE,
  type FunctionObject,
  Get,
  GetIterator,
  IfAbruptCloseIterator,
  Invoke,
  IsCallable,
  type IteratorRecord,
  IteratorStepValue,
  type JSObject,
  OrdinaryObjectCreate,
  type Steps,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { trySubscribe } from './fast-promises.ts';
import {
  IfAbruptRejectPromise,
  NewPromiseCapability,
  type PromiseCapability,
  rejectCapability,
  resolveCapability,
} from './27.5.1-promise-operations.ts';

type PerformCombinator = (
  iteratorRecord: IteratorRecord,
  ctor: JSObject,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
) => JSObject;

/**
 * The steps of `all`, `allSettled`, `any` and `race`, which differ only in the loop at step 7.
 * @spec 27.5.4.1 https://tc39.es/ecma262/#sec-promise.all
 * @spec 27.5.4.2 https://tc39.es/ecma262/#sec-promise.allsettled
 * @spec 27.5.4.3 https://tc39.es/ecma262/#sec-promise.any
 * @spec 27.5.4.5 https://tc39.es/ecma262/#sec-promise.race
 */
export function promiseCombinator(perform: PerformCombinator): Steps {
  return (thisValue, iterable) => {
    // 1. The next step throws unless it is a constructor.
    const ctor = thisValue as JSObject;
    // 2. From here on, a failure is a rejection.
    const promiseCapability = NewPromiseCapability(ctor);
    try {
      // 3-4. Looked up once for all the elements.
      const promiseResolve = GetPromiseResolve(ctor);
      // 5-6. Even an argument that is not iterable rejects.
      const iteratorRecord = GetIterator(iterable, 'sync');
      try {
        // 7. Consumes the whole iterable now.
        return perform(iteratorRecord, ctor, promiseCapability, promiseResolve);
      } catch (caught) {
        // 8-8.a. An iterator that failed by itself is not closed.
        if (!iteratorRecord.done) IfAbruptCloseIterator(caught, iteratorRecord);
        throw caught;
      }
    } catch (caught) {
      // 8.b-9. Either way the caller gets the promise.
      return IfAbruptRejectPromise(caught, promiseCapability);
    }
  };
}

/**
 * Finds the function that turns each element into a promise.
 * @spec 27.5.4.1.1 https://tc39.es/ecma262/#sec-getpromiseresolve
 */
function GetPromiseResolve(promiseCtor: JSObject): FunctionObject {
  // 1. A subclass may have its own.
  const promiseResolve = Get(promiseCtor, 'resolve');
  // 2. Checked even if there are no elements.
  if (!IsCallable(promiseResolve)) {
    throw typeError(`The resolve property of ${describe(promiseCtor)} is not a function`);
  }
  // 3. To be called on the constructor.
  return promiseResolve;
}

/**
 * Waits for every value, or for the first rejection.
 * @spec 27.5.4.1.2 https://tc39.es/ecma262/#sec-performpromiseall
 */
export function PerformPromiseAll(
  iteratorRecord: IteratorRecord,
  ctor: JSObject,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
): JSObject {
  // 1. In the order of the input, not of arrival.
  const values: Value[] = [];
  // 3. The loop itself counts as one, so nothing can finish before it does.
  let remainingElementsCount = 1;
  // 4. The position of the element in hand.
  let nextIndex = 0;
  // 5. The whole input is consumed now.
  for (;;) {
    // 5.a. A failure here marks the iterator as done.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b. The loop gives up its share of the count.
    if (next === DONE) {
      // 5.b.i-5.b.ii.2. Typically because the input was empty.
      if (--remainingElementsCount === 0) {
        resolveCapability(resultCapability, CreateArrayFromList(values));
      }
      // 5.b.iii. Usually still pending.
      return resultCapability.promise;
    }
    // 5.c. Reserve its place, which its handler will capture.
    const index = nextIndex;
    values.push(undefined);
    // 5.d. Plain values are welcome too.
    const nextPromise = Call(promiseResolve, ctor, [next]);
    let alreadyCalled = false;
    // 5.e. Records one value.
    const fulfilledSteps = (_thisValue: Value, value: Value): Value => {
      // 5.e.i-5.e.iii. A foreign `then` could call it again.
      if (alreadyCalled) return undefined;
      alreadyCalled = true;
      // 5.e.iv-5.e.v. Into the reserved place.
      values[index] = value;
      // 5.e.vi-5.e.vii.2. The last to arrive delivers them all.
      if (--remainingElementsCount === 0) {
        return resolveCapability(resultCapability, CreateArrayFromList(values));
      }
      // 5.e.viii. Others are outstanding.
      return undefined;
    };
    // 5.f-5.h. Its two slots are the captured variables.
    const onFulfilled = CreateBuiltinFunction(fulfilledSteps, 1, '');
    // 5.i-5.j. Counted before `then`, which might call back at once.
    nextIndex++;
    remainingElementsCount++;
    // 5.k. Any rejection goes straight to the result.
    subscribe(nextPromise, onFulfilled, resultCapability.reject, resultCapability);
  }
}

/**
 * Waits for every outcome, good or bad.
 * @spec 27.5.4.2.1 https://tc39.es/ecma262/#sec-performpromiseallsettled
 */
export function PerformPromiseAllSettled(
  iteratorRecord: IteratorRecord,
  ctor: JSObject,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
): JSObject {
  // 1. In the order of the input.
  const values: Value[] = [];
  // 3. The loop itself counts as one.
  let remainingElementsCount = 1;
  const recordOutcome = (index: number, outcome: JSObject): Value => {
    values[index] = outcome;
    if (--remainingElementsCount > 0) return undefined;
    return resolveCapability(resultCapability, CreateArrayFromList(values));
  };
  // 4. The position of the element in hand.
  let nextIndex = 0;
  // 5. The whole input is consumed now.
  for (;;) {
    // 5.a. A failure here marks the iterator as done.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b. The loop gives up its share of the count.
    if (next === DONE) {
      // 5.b.i-5.b.ii.2. Typically because the input was empty.
      if (--remainingElementsCount === 0) {
        resolveCapability(resultCapability, CreateArrayFromList(values));
      }
      // 5.b.iii. Usually still pending.
      return resultCapability.promise;
    }
    // 5.c. Reserve its place, which its handler will capture.
    const index = nextIndex;
    values.push(undefined);
    // 5.d. Plain values are welcome too.
    const nextPromise = Call(promiseResolve, ctor, [next]);
    // 5.e. One flag for both handlers: an element has one outcome.
    let alreadyCalled = false;
    // 5.f. Records a success.
    const fulfilledSteps = (_thisValue: Value, value: Value): Value => {
      // 5.f.i-5.f.iii. A foreign `then` could call it again.
      if (alreadyCalled) return undefined;
      alreadyCalled = true;
      // 5.f.iv-5.f.vi. What the caller will find in the array.
      const obj = describeOutcome('fulfilled', 'value', value);
      // 5.f.vii-5.f.xi. The last to arrive delivers them all.
      return recordOutcome(index, obj);
    };
    // 5.g-5.i. Its two slots are the captured variables.
    const onFulfilled = CreateBuiltinFunction(fulfilledSteps, 1, '');
    // 5.j. Records a failure.
    const rejectedSteps = (_thisValue: Value, error: Value): Value => {
      // 5.j.i-5.j.iii. The same flag.
      if (alreadyCalled) return undefined;
      alreadyCalled = true;
      // 5.j.iv-5.j.vi. The payload has another name here.
      const obj = describeOutcome('rejected', 'reason', error);
      // 5.j.vii-5.j.xi. The result is fulfilled all the same.
      return recordOutcome(index, obj);
    };
    // 5.k-5.m. Captures the same two.
    const onRejected = CreateBuiltinFunction(rejectedSteps, 1, '');
    // 5.n-5.o. Counted before `then`, which might call back at once.
    nextIndex++;
    remainingElementsCount++;
    // 5.p. Neither outcome cuts the wait short.
    subscribe(nextPromise, onFulfilled, onRejected, resultCapability);
  }
}

function describeOutcome(status: string, key: string, payload: Value): JSObject {
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CreateDataPropertyOrThrow(obj, 'status', status);
  CreateDataPropertyOrThrow(obj, key, payload);
  return obj;
}

/**
 * Waits for the first value, or for every rejection: the mirror image of `all`.
 * @spec 27.5.4.3.1 https://tc39.es/ecma262/#sec-performpromiseany
 */
export function PerformPromiseAny(
  iteratorRecord: IteratorRecord,
  ctor: JSObject,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
): JSObject {
  // 1. In the order of the input.
  const errors: Value[] = [];
  // 3. The loop itself counts as one.
  let remainingElementsCount = 1;
  // 4. The position of the element in hand.
  let nextIndex = 0;
  // 5. The whole input is consumed now.
  for (;;) {
    // 5.a. A failure here marks the iterator as done.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b. The loop gives up its share of the count.
    if (next === DONE) {
      // 5.b.i-5.b.ii.3. An empty input has no way to succeed.
      if (--remainingElementsCount === 0) rejectCapability(resultCapability, aggregate(errors));
      // 5.b.iii. Usually still pending.
      return resultCapability.promise;
    }
    // 5.c. Reserve its place, which its handler will capture.
    const index = nextIndex;
    errors.push(undefined);
    // 5.d. Plain values are welcome too.
    const nextPromise = Call(promiseResolve, ctor, [next]);
    let alreadyCalled = false;
    // 5.e. Records one failure.
    const rejectedSteps = (_thisValue: Value, error: Value): Value => {
      // 5.e.i-5.e.iii. A foreign `then` could call it again.
      if (alreadyCalled) return undefined;
      alreadyCalled = true;
      // 5.e.iv-5.e.v. Into the reserved place.
      errors[index] = error;
      // 5.e.vi-5.e.vii.3. That was the last hope.
      if (--remainingElementsCount === 0) {
        return rejectCapability(resultCapability, aggregate(errors));
      }
      // 5.e.viii. Others are outstanding.
      return undefined;
    };
    // 5.f-5.h. Its two slots are the captured variables.
    const onRejected = CreateBuiltinFunction(rejectedSteps, 1, '');
    // 5.i-5.j. Counted before `then`, which might call back at once.
    nextIndex++;
    remainingElementsCount++;
    // 5.k. Any value goes straight to the result.
    subscribe(nextPromise, resultCapability.resolve, onRejected, resultCapability);
  }
}

function aggregate(errors: Value[]): JSObject {
  const aggregateError = createError('AggregateError', 'All promises were rejected');
  CreateNonEnumerableDataPropertyOrThrow(aggregateError, 'errors', CreateArrayFromList(errors));
  return aggregateError;
}

/**
 * Waits for the first outcome, good or bad.
 * @spec 27.5.4.5.1 https://tc39.es/ecma262/#sec-performpromiserace
 */
export function PerformPromiseRace(
  iteratorRecord: IteratorRecord,
  ctor: JSObject,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
): JSObject {
  // 1. Goes on to the end even if there is a winner already.
  for (;;) {
    // 1.a. A failure here marks the iterator as done.
    const next = IteratorStepValue(iteratorRecord);
    // 1.b-1.b.i. A race with no entrants stays pending for ever.
    if (next === DONE) return resultCapability.promise;
    // 1.c. Plain values are welcome too.
    const nextPromise = Call(promiseResolve, ctor, [next]);
    // 1.d. The resolving functions ignore all but the first call.
    subscribe(nextPromise, resultCapability.resolve, resultCapability.reject, resultCapability);
  }
}

/** Invokes an element's `then`, and drops the result. */
function subscribe(
  nextPromise: Value,
  onFulfilled: FunctionObject,
  onRejected: FunctionObject,
  resultCapability: PromiseCapability,
): void {
  // Fast path: the promise that the built-in `then` would make could only fulfill, unseen.
  if (trySubscribe(nextPromise, onFulfilled, onRejected, resultCapability)) return;
  Invoke(nextPromise, 'then', [onFulfilled, onRejected]);
}
