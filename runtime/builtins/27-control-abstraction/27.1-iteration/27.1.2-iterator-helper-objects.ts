import {
  builtinObject,
  CompletionType,
  CreateIteratorResultObject,
  hasKind,
  holding,
  incompatibleReceiverError,
  intrinsic,
  type IntrinsicDefinitions,
  IteratorCloseAll,
  method,
  toStringTag,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  completeGenerator,
  CreateIteratorFromClosure,
  GeneratorKind,
  type GeneratorObject,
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
  held: unknown[],
): GeneratorObject {
  holding(closure, held);
  return CreateIteratorFromClosure(closure, BRAND, intrinsic('%IteratorHelperPrototype%'));
}

/**
 * Works out a helper's next value.
 * @spec 27.1.2.1.1 https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.next
 */
export function IteratorHelperPrototype_next(thisValue: Value): Value {
  // 1. Resume the helper's steps. An argument is not passed on to the source.
  return GeneratorResume(thisValue, undefined, BRAND);
}

/**
 * Closes a helper, and the iterators that it draws on.
 * @spec 27.1.2.1.2 https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return
 */
function IteratorHelperPrototype_return(thisValue: Value): Value {
  // 1. `this` should be the helper.
  const obj = thisValue;
  // 2. Anything but an iterator helper is a TypeError, even a generator.
  if (!hasKind(obj, GeneratorKind) || obj.data.underlyingIterators === undefined) {
    throw incompatibleReceiverError(obj, BRAND);
  }
  // 4. The helper has not started, so its own steps cannot do the closing.
  if (obj.data.state === 'suspended-start') {
    // 4.a. Mark it as completed first, since closing can call back into it.
    completeGenerator(obj);
    // 4.c. Close the iterators that it draws on, last to first.
    IteratorCloseAll(obj.data.underlyingIterators);
    // 4.d. Answer with undefined, and `done` true.
    return CreateIteratorResultObject(undefined, true);
  }
  // 5. The helper is to act as if it had met a `return`.
  const type = CompletionType.Return;
  // 6. Resume it that way. Its steps close what is still open.
  return GeneratorResumeAbrupt(obj, type, undefined, BRAND);
}
