import {
  accessor,
  type Arguments,
  builtinConstructor,
  Call,
  describe,
  type IntrinsicDefinition,
  IsCallable,
  type JSObject,
  method,
  OrdinaryCreateFromConstructor,
  Symbols,
  thrownValue,
  typeError,
  type Value,
  variadic,
} from '../../../../abstract-ops/index.ts';
import {
  CreateResolvingFunctions,
  pendingPromiseSlots,
  PromiseKind,
} from './27.5.1-promise-operations.ts';
import {
  PerformPromiseAll,
  PerformPromiseAllSettled,
  PerformPromiseAny,
  PerformPromiseRace,
  promiseCombinator,
} from './27.5.4-promise-combinators.ts';
import {
  get_Promise_species,
  Promise_reject,
  Promise_resolve,
  Promise_try,
  Promise_withResolvers,
} from './27.5.4-promise-factories.ts';

export const promiseConstructor: IntrinsicDefinition = builtinConstructor({
  name: 'Promise',
  length: 1,
  steps: PromiseConstructor,
  prototype: '%Promise.prototype%',
  properties: () => [
    method('all', 1, promiseCombinator(PerformPromiseAll)),
    method('allSettled', 1, promiseCombinator(PerformPromiseAllSettled)),
    method('any', 1, promiseCombinator(PerformPromiseAny)),
    method('race', 1, promiseCombinator(PerformPromiseRace)),
    method('reject', 1, Promise_reject),
    method('resolve', 1, Promise_resolve),
    method('try', 1, variadic(Promise_try)),
    method('withResolvers', 0, Promise_withResolvers),
    accessor(Symbols.species, get_Promise_species),
  ],
});

/**
 * Makes a promise, and hands the means to settle it to a function.
 * @spec 27.5.3.1 https://tc39.es/ecma262/#sec-promise-executor
 */
function PromiseConstructor([executor]: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw typeError("Promise must be called with 'new'");
  // 2. The executor is not a function: throw a TypeError.
  if (!IsCallable(executor)) {
    throw typeError(`A promise executor must be a function, but got ${describe(executor)}`);
  }
  const slots = pendingPromiseSlots();
  // 3. Make the promise, with the prototype of the class being constructed.
  const promise = OrdinaryCreateFromConstructor(
    newTarget,
    '%Promise.prototype%',
    PromiseKind,
    slots,
  );
  // 4. The promise starts out pending.
  slots.state = 'pending';
  // 5. It has no result yet.
  slots.result = undefined;
  // 6-7. No reactions are waiting for it.
  slots.reactions = undefined;
  // 8. Note that the new promise has no handlers yet.
  slots.isHandled = false;
  // 9. Make the `resolve` and `reject` functions, which are the only way to settle it.
  const { resolve, reject } = CreateResolvingFunctions(promise);
  try {
    // 10. Call the executor with the two functions. It runs at once, not in a job.
    Call(executor, undefined, [resolve, reject]);
  } catch (caught) {
    // 11-11.a. The executor threw: reject the promise, unless it has been resolved already.
    Call(reject, undefined, [thrownValue(caught)]);
  }
  // 12. Return the promise, which may be settled already.
  return promise;
}
