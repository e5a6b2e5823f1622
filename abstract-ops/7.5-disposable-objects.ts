import { isNullish, isObject, type Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { ThrowCompletion } from './6.2.4-completion-record.ts';
import {
  Call,
  Construct,
  CreateNonEnumerableDataPropertyOrThrow,
  GetMethod,
} from './7.3-operations-on-objects.ts';
import { intrinsic } from './9.4-execution-contexts.ts';
import { CreateBuiltinFunction } from './10.3-built-in-function-objects.ts';
import { describe } from './describe.ts';
import { createError, thrownValue, typeError } from './errors.ts';
import { chargeBytes } from './9.6-agents.ts';
import { holding } from './holdings.ts';
import { Size } from './sizes.ts';

export type DisposeKind = 'sync-dispose' | 'async-dispose';

/** One piece of clean-up that is owed. */
export interface DisposableResource {
  readonly resourceValue: Value;
  readonly kind: DisposeKind;
  /** Missing after `await using x = null`, which owes nothing but an await. */
  readonly disposeMethod: JSObject | undefined;
}

/**
 * Registers a value, or a bare function, for clean-up.
 * @spec 7.5.2 https://tc39.es/ecma262/#sec-adddisposableresource
 */
export function AddDisposableResource(
  disposableResourceStack: DisposableResource[],
  value: Value,
  kind: DisposeKind,
  method?: JSObject,
): void {
  let resource: DisposableResource;
  // 1. The caller supplies the clean-up function, as `defer` and `adopt` do.
  if (method !== undefined) {
    // 1.b. Record that function, to be called without a `this`.
    resource = CreateDisposableResource(undefined, kind, method);
  } else {
    // 2.a. A plain `using` of null or undefined has nothing to dispose of.
    if (isNullish(value) && kind === 'sync-dispose') return;
    // 2.c. Record the value with its dispose method, which is looked up now and not at disposal.
    resource = CreateDisposableResource(value, kind);
  }
  // 3. Put the resource on the stack, to be disposed of before the earlier ones.
  chargeBytes(Size.Entry);
  disposableResourceStack.push(resource);
}

/**
 * Pairs a value with the function that disposes of it.
 * @spec 7.5.3 https://tc39.es/ecma262/#sec-createdisposableresource
 */
function CreateDisposableResource(
  value: Value,
  kind: DisposeKind,
  method?: JSObject,
): DisposableResource {
  // 1. No clean-up function was given: the value has to supply one.
  if (method === undefined) {
    // 1.a. The value is null or undefined, so the resource is only a placeholder.
    if (isNullish(value)) {
      // 1.a.i. Record its value as undefined.
      value = undefined;
      // 1.a.ii. Record no method to call.
      method = undefined;
    } else {
      // 1.b.i. Look up the value's dispose method.
      method = GetDisposeMethod(value, kind);
      // 1.b.ii. The value has no dispose method: throw a TypeError.
      if (method === undefined) {
        const names = kind === 'sync-dispose' ? '' : 'Symbol.asyncDispose or ';
        throw typeError(`${describe(value)} has no ${names}Symbol.dispose method`);
      }
    }
  }
  // 2. Return the value, its method, and whether disposal is awaited.
  return { resourceValue: value, kind, disposeMethod: method };
}

/**
 * Finds a value's clean-up method.
 * @spec 7.5.4 https://tc39.es/ecma262/#sec-getdisposemethod
 */
function GetDisposeMethod(value: Value, kind: DisposeKind): JSObject | undefined {
  // 1. The resource is not an object: throw a TypeError.
  if (!isObject(value)) throw typeError(`A resource must be an object, but got ${describe(value)}`);
  // 2. For a plain `using`, only a Symbol.dispose method will do.
  if (kind === 'sync-dispose') return GetMethod(value, Symbols.dispose);
  // 4. For `await using`, look for a Symbol.asyncDispose method first.
  const asyncMethod = GetMethod(value, Symbols.asyncDispose);
  // 5. The resource has an async method: use it.
  if (asyncMethod !== undefined) return asyncMethod;
  // 6. Look for a Symbol.dispose method instead.
  const syncMethod = GetMethod(value, Symbols.dispose);
  // 7. The resource has neither method.
  if (syncMethod === undefined) return undefined;
  // 8. Wrap the synchronous method, so that it acts as an async one.
  const closure = (obj: Value): Value => {
    // 8.a-8.b. Prepare to settle a new promise by disposing of `this`.
    const executor = (_thisValue: Value, resolve: Value): Value => {
      // 8.c-8.d. Call the synchronous method. An exception rejects the promise.
      Call(syncMethod, obj);
      // 8.e. Fulfil the promise with undefined, not waiting for anything that the method returned.
      return Call(resolve, undefined, [undefined]);
    };
    // 8.f. Return the promise.
    return Construct(intrinsic('%Promise%'), [
      CreateBuiltinFunction(holding(executor, syncMethod, obj), 2, ''),
    ]);
  };
  // 10. Return the wrapper as a function, which no program can see.
  return CreateBuiltinFunction(holding(closure, syncMethod), 0, '');
}

/**
 * Runs every clean-up that is owed, whichever of them fail. It yields each value that is to be
 * awaited, and a rejection is thrown into it. With only synchronous resources it never yields.
 * @param completion The exception with which the scope was left, if any.
 * @spec 7.5.5 https://tc39.es/ecma262/#sec-disposeresources
 */
export function* DisposeResources(
  disposableResourceStack: readonly DisposableResource[],
  completion: ThrowCompletion | undefined,
): Generator<Value, void, Value> {
  // 1. No await is owed yet for an empty `await using`.
  let needsAwait = false;
  // 2. Nothing has been awaited yet.
  let hasAwaited = false;
  // 3. Start from the way in which the scope ended, with any pending exception.
  let outputCompletion = completion;
  // 4. Go through the resources from last to first, as a later one may depend on an earlier.
  for (let index = disposableResourceStack.length - 1; index >= 0; index--) {
    // 4.a-4.c. Take the resource's value, kind and method, as they were registered.
    const { resourceValue: value, kind, disposeMethod: method } = disposableResourceStack[index];
    // 4.d. This resource is synchronous, and an await is still owed.
    if (kind === 'sync-dispose' && needsAwait && !hasAwaited) {
      // 4.d.i. Await once before going back to synchronous work.
      yield undefined;
      // 4.d.ii. The await is no longer owed.
      needsAwait = false;
    }
    // 4.e. The resource has a method to call.
    if (method !== undefined) {
      let failure: ThrowCompletion | undefined;
      let result: Value;
      try {
        // 4.e.i. Call the dispose method on the resource.
        result = Call(method, value);
      } catch (caught) {
        failure = new ThrowCompletion(thrownValue(caught));
      }
      // 4.e.ii. The method returned, and the resource is asynchronous.
      if (failure === undefined && kind === 'async-dispose') {
        try {
          // 4.e.ii.1. Await what the method returned.
          yield result;
        } catch (caught) {
          failure = new ThrowCompletion(thrownValue(caught));
        }
        // 4.e.ii.2. Note that an await has happened, even if it was of a rejection.
        hasAwaited = true;
      }
      // 4.e.iii. The disposal failed: note the error, and go on with the other resources.
      if (failure !== undefined) {
        // 4.e.iii.1. An exception is pending already: keep both.
        if (outputCompletion !== undefined) {
          // 4.e.iii.1.a. Take the new exception.
          result = failure.value;
          // 4.e.iii.1.b. Take the earlier exception.
          const suppressed = outputCompletion.value;
          // 4.e.iii.1.c. Make a SuppressedError to hold the two.
          const error = createError('SuppressedError', 'An error was suppressed during disposal');
          // 4.e.iii.1.d. Store the new exception as its `error`.
          CreateNonEnumerableDataPropertyOrThrow(error, 'error', result);
          // 4.e.iii.1.e. Store the earlier exception as its `suppressed`.
          CreateNonEnumerableDataPropertyOrThrow(error, 'suppressed', suppressed);
          // 4.e.iii.1.f. The SuppressedError becomes the pending exception.
          outputCompletion = new ThrowCompletion(error);
        } else {
          // 4.e.iii.2.a. The new exception becomes pending, and overrides a `return` or a `break`.
          outputCompletion = failure;
        }
      }
    } else {
      // 4.f.ii. An `await using` of null or undefined has nothing to call, but owes an await.
      needsAwait = true;
    }
  }
  // 5-5.a. An await is owed, and none has happened: await once.
  if (needsAwait && !hasAwaited) yield undefined;
  // 7. Throw the pending exception. Without one, the caller goes on as it was going to.
  if (outputCompletion !== undefined) throw outputCompletion;
}
