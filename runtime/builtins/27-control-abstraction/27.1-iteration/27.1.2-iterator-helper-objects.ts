import {
  builtinObject,
  CompletionType,
  CreateIteratorResultObject,
  hasKind,
  incompatibleReceiverError,
  intrinsic,
  type IntrinsicDefinitions,
  IteratorCloseAll,
  type IteratorRecord,
  type JSObject,
  method,
  toStringTag,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  completeGenerator,
  CreateIteratorFromClosure,
  GeneratorKind,
  GeneratorResume,
  GeneratorResumeAbrupt,
} from '../27.8-generators.ts';
import type { YieldingSteps } from '../coroutines.ts';

const BRAND = 'Iterator Helper';

export const iteratorHelperIntrinsics: IntrinsicDefinitions = {
  '%IteratorHelperPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [
      method('next', 0, IteratorHelperPrototype_next),
      method('return', 0, IteratorHelperPrototype_return),
      toStringTag(BRAND),
    ],
  }),
};

/**
 * Makes the lazy result of `map`, `zip` and the like. It has no `throw` method, so a Return is the
 * only abrupt completion that a `yield` in the closure can have.
 */
export function createIteratorHelper(
  closure: () => YieldingSteps,
  underlyingIterators: readonly IteratorRecord[],
): JSObject {
  const helper = CreateIteratorFromClosure(closure, BRAND, intrinsic('%IteratorHelperPrototype%'));
  helper.data.underlyingIterators = underlyingIterators;
  return helper;
}

/**
 * Works out a helper's next value.
 * @spec 27.1.2.1.1 https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.next
 */
export function IteratorHelperPrototype_next(thisValue: Value): Value {
  // 1. An argument is not passed on to the source.
  return GeneratorResume(thisValue, undefined, BRAND);
}

/**
 * Closes a helper, and the iterators that it draws on.
 * @spec 27.1.2.1.2 https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return
 */
function IteratorHelperPrototype_return(obj: Value): Value {
  // 1-2. A program's own generator will not do.
  if (!hasKind(obj, GeneratorKind) || obj.data.underlyingIterators === undefined) {
    throw incompatibleReceiverError(obj, BRAND);
  }
  // 4. Its steps have not begun, so they cannot do the closing.
  if (obj.data.state === 'suspended-start') {
    // 4.a. First, since closing can call back into it.
    completeGenerator(obj);
    // 4.c. Last to first.
    IteratorCloseAll(obj.data.underlyingIterators);
    // 4.d. Whatever they returned.
    return CreateIteratorResultObject(undefined, true);
  }
  // 5-6. Its steps close what is still open.
  return GeneratorResumeAbrupt(obj, CompletionType.Return, undefined, BRAND);
}
