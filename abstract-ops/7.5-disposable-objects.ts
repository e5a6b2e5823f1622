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
  // 1. From `defer` or `adopt`.
  if (method !== undefined) {
    // 1.b. It will be called without a `this`.
    resource = CreateDisposableResource(undefined, kind, method);
  } else {
    // 2.a. So that a resource can be optional.
    if (isNullish(value) && kind === 'sync-dispose') return;
    // 2.c. The method is fixed now, not when the scope ends.
    resource = CreateDisposableResource(value, kind);
  }
  // 3-4. Last in, first out.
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
  // 1. The value has to supply it.
  if (method === undefined) {
    // 1.a-1.a.ii. A mere placeholder.
    if (isNullish(value)) {
      value = undefined;
    } else {
      // 1.b.i. Can run guest code.
      method = GetDisposeMethod(value, kind);
      // 1.b.ii. Fails where the resource is declared.
      if (method === undefined) {
        const names = kind === 'sync-dispose' ? '' : 'Symbol.asyncDispose or ';
        throw typeError(`${describe(value)} has no ${names}Symbol.dispose method`);
      }
    }
  }
  // 2. All that disposal needs.
  return { resourceValue: value, kind, disposeMethod: method };
}

/**
 * Finds a value's clean-up method.
 * @spec 7.5.4 https://tc39.es/ecma262/#sec-getdisposemethod
 */
function GetDisposeMethod(value: Value, kind: DisposeKind): JSObject | undefined {
  // 1. A method on a primitive's prototype does not count.
  if (!isObject(value)) throw typeError(`A resource must be an object, but got ${describe(value)}`);
  // 2. Plain `using` cannot wait for an async method.
  if (kind === 'sync-dispose') return GetMethod(value, Symbols.dispose);
  // 4-5. The first choice of `await using`.
  const asyncMethod = GetMethod(value, Symbols.asyncDispose);
  if (asyncMethod !== undefined) return asyncMethod;
  // 6-7. Its fallback.
  const syncMethod = GetMethod(value, Symbols.dispose);
  if (syncMethod === undefined) return undefined;
  // 8. Makes the fallback look like an async method.
  const closure = (obj: Value): Value => {
    // 8.a-8.b. Promises live in the layer above, so we reach one through its executor.
    const executor = (_thisValue: Value, resolve: Value): Value => {
      // 8.c-8.d. The constructor turns an exception into a rejection.
      Call(syncMethod, obj);
      // 8.e. A promise that the method returned is not waited for.
      return Call(resolve, undefined, [undefined]);
    };
    // 8.f. Settled already.
    return Construct(intrinsic('%Promise%'), [CreateBuiltinFunction(executor, 2, '')]);
  };
  // 10. Only DisposeResources sees it.
  return CreateBuiltinFunction(closure, 0, '');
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
  // 1-2. Any number of empty `await using` declarations cost one await, at most.
  let needsAwait = false;
  let hasAwaited = false;
  // 3. Errors pile up here.
  let outputCompletion = completion;
  // 4. A later resource may depend on an earlier one.
  for (let index = disposableResourceStack.length - 1; index >= 0; index--) {
    // 4.a-4.c. As they were when it was registered.
    const { resourceValue: value, kind, disposeMethod: method } = disposableResourceStack[index];
    // 4.d-4.d.ii. Pay the await that is owed before going back to synchronous work.
    if (kind === 'sync-dispose' && needsAwait && !hasAwaited) {
      yield undefined;
      needsAwait = false;
    }
    // 4.e. A real resource.
    if (method !== undefined) {
      try {
        // 4.e.i. If this throws, there is no await.
        const result = Call(method, value);
        // 4.e.ii-4.e.ii.2. One at a time. A rejection counts as an await too.
        if (kind === 'async-dispose') {
          hasAwaited = true;
          yield result;
        }
      } catch (caught) {
        // 4.e.iii. Note the failure and go on.
        const result = thrownValue(caught);
        // 4.e.iii.1. Neither error may be lost.
        if (outputCompletion !== undefined) {
          // 4.e.iii.1.a-4.e.iii.1.e. The newer one is on top.
          const error = createError('SuppressedError', 'An error was suppressed during disposal');
          CreateNonEnumerableDataPropertyOrThrow(error, 'error', result);
          CreateNonEnumerableDataPropertyOrThrow(error, 'suppressed', outputCompletion.value);
          // 4.e.iii.1.f. A further failure wraps this one in turn.
          outputCompletion = new ThrowCompletion(error);
        } else {
          // 4.e.iii.2.a. It overrides a `return` or a `break`.
          outputCompletion = new ThrowCompletion(result);
        }
      }
    } else {
      // 4.f.ii. The scope ends asynchronously whether or not there was a resource.
      needsAwait = true;
    }
  }
  // 5-5.a. Still owed.
  if (needsAwait && !hasAwaited) yield undefined;
  // 7. Without an error, the caller carries on as it was going to.
  if (outputCompletion !== undefined) throw outputCompletion;
}
