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
  hold,
  holding,
  Invoke,
  IsCallable,
  type IteratorRecord,
  IteratorStepValue,
  type JSObject,
  OrdinaryObjectCreate,
  type Steps,
  ThrowCompletion,
  thrownValue,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { completionOfClosing } from '../closing.ts';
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
    // 1. `this` is the constructor of the promise to return.
    const ctor = thisValue as JSObject;
    // 2. Make the promise to return. From here on, a failure rejects it.
    const promiseCapability = NewPromiseCapability(ctor);
    let promiseResolve: FunctionObject;
    try {
      // 3. Look up the constructor's `resolve`, once for all the elements.
      promiseResolve = GetPromiseResolve(ctor);
    } catch (caught) {
      // 4. The lookup threw: return the promise, rejected with the exception.
      return IfAbruptRejectPromise(caught, promiseCapability);
    }
    let iteratorRecord: IteratorRecord;
    try {
      // 5. Open an iterator over the argument.
      iteratorRecord = GetIterator(iterable, 'sync');
    } catch (caught) {
      // 6. The argument could not be iterated: return the promise, rejected with the exception.
      return IfAbruptRejectPromise(caught, promiseCapability);
    }
    let result: JSObject | ThrowCompletion;
    try {
      // 7. Subscribe to every element now.
      result = perform(iteratorRecord, ctor, promiseCapability, promiseResolve);
    } catch (caught) {
      result = new ThrowCompletion(thrownValue(caught));
    }
    // 8. Going through the elements threw.
    if (result instanceof ThrowCompletion) {
      // 8.a. The iterator is not what failed, and has not ended: close it.
      if (!iteratorRecord.done) result = completionOfClosing(iteratorRecord, result);
      // 8.b. The exception still stands: return the promise, rejected with it.
      if (result instanceof ThrowCompletion)
        return IfAbruptRejectPromise(result, promiseCapability);
    }
    // 9. Return the promise for the combined outcome.
    return result;
  };
}

/**
 * Finds the function that turns each element into a promise.
 * @spec 27.5.4.1.1 https://tc39.es/ecma262/#sec-getpromiseresolve
 */
function GetPromiseResolve(promiseCtor: JSObject): FunctionObject {
  // 1. Read the constructor's `resolve`, which a subclass may have replaced.
  const promiseResolve = Get(promiseCtor, 'resolve');
  // 2. `resolve` is not a function: throw a TypeError, even if there are no elements.
  if (!IsCallable(promiseResolve)) {
    throw typeError(`The resolve property of ${describe(promiseCtor)} is not a function`);
  }
  // 3. Return the `resolve` function.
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
  // 1. Start a list of the values, in the order of the input.
  const values: Value[] = hold([]);
  // 3. Count what there is to wait for. The loop counts as one, so nothing finishes before it does.
  let remainingElementsCount = 1;
  // 4. Start at position 0.
  let index = 0;
  // 5. Go through the whole input now.
  for (;;) {
    // 5.a. Get the next element.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b. There are no more elements.
    if (next === DONE) {
      // 5.b.i. Take the loop itself off the count.
      remainingElementsCount--;
      // 5.b.ii. No element is left to wait for, as when the input is empty.
      if (remainingElementsCount === 0) {
        // 5.b.ii.1. Make an array of the list.
        const valuesArray = CreateArrayFromList(values);
        // 5.b.ii.2. Resolve the combined promise with the array.
        resolveCapability(resultCapability, valuesArray);
      }
      // 5.b.iii. Return the combined promise, which is usually still pending.
      return resultCapability.promise;
    }
    // 5.c. Reserve the element's place in the list.
    values.push(undefined);
    // 5.d. Turn the element into a promise.
    const nextPromise = Call(promiseResolve, ctor, [next]);
    // 5.e. Define what happens when this element fulfills.
    const fulfilledSteps = (_thisValue: Value, value: Value): Value => {
      // 5.e.i. Look at this handler's own state.
      const activeFunc = slots;
      // 5.e.ii. The handler has been called before: ignore this call.
      if (activeFunc.alreadyCalled) return undefined;
      // 5.e.iii. Note that the handler has been called.
      activeFunc.alreadyCalled = true;
      // 5.e.iv. Find the element's position.
      const thisIndex = activeFunc.index;
      // 5.e.v. Put the value in the element's place.
      values[thisIndex] = value;
      // 5.e.vi. There is one element fewer to wait for.
      remainingElementsCount--;
      // 5.e.vii. That was the last element to wait for.
      if (remainingElementsCount === 0) {
        // 5.e.vii.1. Make an array of the values.
        const valuesArray = CreateArrayFromList(values);
        // 5.e.vii.2. Resolve the combined promise with the array.
        return resolveCapability(resultCapability, valuesArray);
      }
      // 5.e.viii. Other elements are still awaited.
      return undefined;
    };
    // 5.f. Make the handler a function object.
    const onFulfilled = CreateBuiltinFunction(
      holding(fulfilledSteps, values, resultCapability),
      1,
      '',
    );
    // 5.g-5.h. Give the handler the element's position, and note that it has not been called.
    const slots = { alreadyCalled: false, index };
    // 5.i. Move on to the next position.
    index++;
    // 5.j. Count the element before subscribing, since its `then` might call back at once.
    remainingElementsCount++;
    // 5.k. Subscribe to the element. A rejection goes straight to the combined promise.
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
  // 1. Start a list of the values, in the order of the input.
  const values: Value[] = hold([]);
  // 3. Count what there is to wait for. The loop counts as one, so nothing finishes before it does.
  let remainingElementsCount = 1;
  // 4. Start at position 0.
  let index = 0;
  // 5. Go through the whole input now.
  for (;;) {
    // 5.a. Get the next element.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b. There are no more elements.
    if (next === DONE) {
      // 5.b.i. Take the loop itself off the count.
      remainingElementsCount--;
      // 5.b.ii. No element is left to wait for, as when the input is empty.
      if (remainingElementsCount === 0) {
        // 5.b.ii.1. Make an array of the list.
        const valuesArray = CreateArrayFromList(values);
        // 5.b.ii.2. Resolve the combined promise with the array.
        resolveCapability(resultCapability, valuesArray);
      }
      // 5.b.iii. Return the combined promise, which is usually still pending.
      return resultCapability.promise;
    }
    // 5.c. Reserve the element's place in the list.
    values.push(undefined);
    // 5.d. Turn the element into a promise.
    const nextPromise = Call(promiseResolve, ctor, [next]);
    // 5.e. Make one flag for both handlers, since an element has one outcome.
    const alreadyCalled = { value: false };
    // 5.f. Define what happens when this element is fulfilled.
    const fulfilledSteps = (_thisValue: Value, value: Value): Value => {
      // 5.f.i. Look at this handler's own state.
      const activeFunc = fulfilledSlots;
      // 5.f.ii. The element has reported an outcome before: ignore this call.
      if (activeFunc.alreadyCalled.value) return undefined;
      // 5.f.iii. Note that the element has reported its outcome.
      activeFunc.alreadyCalled.value = true;
      // 5.f.iv. Make an object to describe the outcome.
      const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
      // 5.f.v. Its `status` is "fulfilled".
      CreateDataPropertyOrThrow(obj, 'status', 'fulfilled');
      // 5.f.vi. Add the element's `value`.
      CreateDataPropertyOrThrow(obj, 'value', value);
      // 5.f.vii. Find the element's position.
      const thisIndex = activeFunc.index;
      // 5.f.viii. Put the object in the element's place.
      values[thisIndex] = obj;
      // 5.f.ix. There is one element fewer to wait for.
      remainingElementsCount--;
      // 5.f.x. That was the last element to wait for.
      if (remainingElementsCount === 0) {
        // 5.f.x.1. Make an array of the outcomes.
        const valuesArray = CreateArrayFromList(values);
        // 5.f.x.2. Resolve the combined promise with the array.
        return resolveCapability(resultCapability, valuesArray);
      }
      // 5.f.xi. Other elements are still awaited.
      return undefined;
    };
    // 5.g. Make the handler for a value a function object.
    const onFulfilled = CreateBuiltinFunction(
      holding(fulfilledSteps, values, resultCapability),
      1,
      '',
    );
    // 5.h-5.i. Give that handler the flag and the element's position.
    const fulfilledSlots = { alreadyCalled, index };
    // 5.j. Define what happens when this element is rejected.
    const rejectedSteps = (_thisValue: Value, error: Value): Value => {
      // 5.j.i. Look at this handler's own state.
      const activeFunc = rejectedSlots;
      // 5.j.ii. The element has reported an outcome before: ignore this call.
      if (activeFunc.alreadyCalled.value) return undefined;
      // 5.j.iii. Note that the element has reported its outcome.
      activeFunc.alreadyCalled.value = true;
      // 5.j.iv. Make an object to describe the outcome.
      const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
      // 5.j.v. Its `status` is "rejected".
      CreateDataPropertyOrThrow(obj, 'status', 'rejected');
      // 5.j.vi. Add the element's `reason`.
      CreateDataPropertyOrThrow(obj, 'reason', error);
      // 5.j.vii. Find the element's position.
      const thisIndex = activeFunc.index;
      // 5.j.viii. Put the object in the element's place.
      values[thisIndex] = obj;
      // 5.j.ix. There is one element fewer to wait for.
      remainingElementsCount--;
      // 5.j.x. That was the last element to wait for.
      if (remainingElementsCount === 0) {
        // 5.j.x.1. Make an array of the outcomes.
        const valuesArray = CreateArrayFromList(values);
        // 5.j.x.2. Resolve the combined promise with the array.
        return resolveCapability(resultCapability, valuesArray);
      }
      // 5.j.xi. Other elements are still awaited.
      return undefined;
    };
    // 5.k. Make the handler for a rejection a function object.
    const onRejected = CreateBuiltinFunction(
      holding(rejectedSteps, values, resultCapability),
      1,
      '',
    );
    // 5.l-5.m. Give that handler the same flag and position.
    const rejectedSlots = { alreadyCalled, index };
    // 5.n. Move on to the next position.
    index++;
    // 5.o. Count the element before subscribing, since its `then` might call back at once.
    remainingElementsCount++;
    // 5.p. Subscribe to the element. Neither outcome cuts the wait short.
    subscribe(nextPromise, onFulfilled, onRejected, resultCapability);
  }
}

/**
 * Waits for the first value, or for every rejection.
 * @spec 27.5.4.3.1 https://tc39.es/ecma262/#sec-performpromiseany
 */
export function PerformPromiseAny(
  iteratorRecord: IteratorRecord,
  ctor: JSObject,
  resultCapability: PromiseCapability,
  promiseResolve: FunctionObject,
): JSObject {
  // 1. Start a list of the errors, in the order of the input.
  const errors: Value[] = hold([]);
  // 3. Count what there is to wait for. The loop counts as one, so nothing finishes before it does.
  let remainingElementsCount = 1;
  // 4. Start at position 0.
  let index = 0;
  // 5. Go through the whole input now.
  for (;;) {
    // 5.a. Get the next element.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b. There are no more elements.
    if (next === DONE) {
      // 5.b.i. Take the loop itself off the count.
      remainingElementsCount--;
      // 5.b.ii. No element is left to wait for, so none can succeed.
      if (remainingElementsCount === 0) {
        // 5.b.ii.1. Make an AggregateError.
        const aggregateError = createError('AggregateError', 'All promises were rejected');
        // 5.b.ii.2. Give it the reasons, as the array `errors`.
        CreateNonEnumerableDataPropertyOrThrow(
          aggregateError,
          'errors',
          CreateArrayFromList(errors),
        );
        // 5.b.ii.3. Reject the combined promise with that error.
        rejectCapability(resultCapability, aggregateError);
      }
      // 5.b.iii. Return the combined promise, which is usually still pending.
      return resultCapability.promise;
    }
    // 5.c. Reserve the element's place in the list.
    errors.push(undefined);
    // 5.d. Turn the element into a promise.
    const nextPromise = Call(promiseResolve, ctor, [next]);
    // 5.e. Define what happens when this element rejects.
    const rejectedSteps = (_thisValue: Value, error: Value): Value => {
      // 5.e.i. Look at this handler's own state.
      const activeFunc = slots;
      // 5.e.ii. The handler has been called before: ignore this call.
      if (activeFunc.alreadyCalled) return undefined;
      // 5.e.iii. Note that the handler has been called.
      activeFunc.alreadyCalled = true;
      // 5.e.iv. Find the element's position.
      const thisIndex = activeFunc.index;
      // 5.e.v. Put the error in the element's place.
      errors[thisIndex] = error;
      // 5.e.vi. There is one element fewer to wait for.
      remainingElementsCount--;
      // 5.e.vii. That was the last element, so all have been rejected.
      if (remainingElementsCount === 0) {
        // 5.e.vii.1. Make an AggregateError.
        const aggregateError = createError('AggregateError', 'All promises were rejected');
        // 5.e.vii.2. Give it the reasons, as the array `errors`.
        CreateNonEnumerableDataPropertyOrThrow(
          aggregateError,
          'errors',
          CreateArrayFromList(errors),
        );
        // 5.e.vii.3. Reject the combined promise with that error.
        return rejectCapability(resultCapability, aggregateError);
      }
      // 5.e.viii. Other elements are still awaited.
      return undefined;
    };
    // 5.f. Make the handler a function object.
    const onRejected = CreateBuiltinFunction(
      holding(rejectedSteps, errors, resultCapability),
      1,
      '',
    );
    // 5.g-5.h. Give the handler the element's position, and note that it has not been called.
    const slots = { alreadyCalled: false, index };
    // 5.i. Move on to the next position.
    index++;
    // 5.j. Count the element before subscribing, since its `then` might call back at once.
    remainingElementsCount++;
    // 5.k. Subscribe to the element. A value goes straight to the combined promise.
    subscribe(nextPromise, resultCapability.resolve, onRejected, resultCapability);
  }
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
  // 1. Take every element, even if one has settled already.
  for (;;) {
    // 1.a. Get the next element.
    const next = IteratorStepValue(iteratorRecord);
    // 1.b-1.b.i. There are no more elements: return the promise. With none at all it stays pending for ever.
    if (next === DONE) return resultCapability.promise;
    // 1.c. Turn the element into a promise.
    const nextPromise = Call(promiseResolve, ctor, [next]);
    // 1.d. Subscribe the combined promise to the element. Only the first outcome counts.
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
