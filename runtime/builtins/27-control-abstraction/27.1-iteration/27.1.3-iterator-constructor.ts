import {
  activeFunction,
  type Arguments,
  builtinConstructor,
  builtinObject,
  Call,
  CompletionType,
  CreateIteratorResultObject,
  describe,
  DONE,
  GetIteratorDirect,
  GetIteratorFlattenable,
  GetMethod,
  intrinsic,
  type IntrinsicDefinitions,
  isObject,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  type JSObject,
  method,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  OrdinaryHasInstance,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  Symbols,
  typeError,
  type Value,
  variadic,
} from '../../../../abstract-ops/index.ts';
import type { YieldingSteps } from '../coroutines.ts';
import { createIteratorHelper } from './27.1.2-iterator-helper-objects.ts';
import { Iterator_zip, Iterator_zipKeyed } from './27.1.3-iterator-zip.ts';

/** Its one slot is [[Iterated]]. */
const IteratorWrapperKind = new ObjectKind<IteratorRecord>('Iterator.from wrapper');

export const iteratorConstructorIntrinsics: IntrinsicDefinitions = {
  '%Iterator%': builtinConstructor({
    name: 'Iterator',
    length: 0,
    steps: IteratorConstructor,
    prototype: '%Iterator.prototype%',
    properties: () => [
      method('concat', 0, variadic(Iterator_concat)),
      method('from', 1, Iterator_from),
      method('zip', 1, Iterator_zip),
      method('zipKeyed', 1, Iterator_zipKeyed),
    ],
  }),
  '%WrapForValidIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [
      method('next', 0, WrapForValidIteratorPrototype_next),
      method('return', 0, WrapForValidIteratorPrototype_return),
    ],
  }),
};

/**
 * The abstract base class of iterators.
 * @spec 27.1.3.1.1 https://tc39.es/ecma262/#sec-iterator
 */
function IteratorConstructor(_args: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Only `super()` gets past this.
  if (newTarget === undefined || newTarget === activeFunction()) {
    throw typeError('Iterator is abstract: construct a class that extends it');
  }
  // 2. The subclass supplies `next`.
  return OrdinaryCreateFromConstructor(newTarget, '%Iterator.prototype%');
}

/**
 * Goes through several iterables, one after another.
 * @spec 27.1.3.2.1 https://tc39.es/ecma262/#sec-iterator.concat
 */
function Iterator_concat(_thisValue: Value, items: Arguments): Value {
  // 1. What is needed to open each of them later.
  const iterables: { openMethod: JSObject; iterable: JSObject }[] = [];
  // 2. All are checked now, but none is opened.
  for (const item of items) {
    // 2.a. Not even a string.
    if (!isObject(item)) throw typeError(`${describe(item)} is not an iterable object`);
    // 2.b. Read now, called later.
    const openMethod = GetMethod(item, Symbols.iterator);
    // 2.c. A bare iterator is not accepted.
    if (openMethod === undefined) throw typeError(`${describe(item)} is not iterable`);
    // 2.d. In argument order.
    iterables.push({ openMethod, iterable: item });
  }
  // 3. At most one iterator is open at a time.
  function* closure(): YieldingSteps {
    // 3.a. Each in its turn.
    for (const { openMethod, iterable } of iterables) {
      // 3.a.i. Only once the previous one has run out.
      const iterator = Call(openMethod, iterable);
      // 3.a.ii. It broke the protocol.
      if (!isObject(iterator)) throw typeError(`${describe(iterator)} is not an iterator`);
      // 3.a.iii. Reads `next`.
      const iteratorRecord = GetIteratorDirect(iterator);
      // 3.a.iv-3.a.v.1. A `break` stands in for the flag.
      for (;;) {
        const innerValue = IteratorStepValue(iteratorRecord);
        // 3.a.v.2-3.a.v.2.a. On to the next iterable.
        if (innerValue === DONE) break;
        // 3.a.v.3.a. In a fresh result object.
        const completion = yield innerValue;
        // 3.a.v.3.b-3.a.v.3.b.i. The later ones were never opened.
        if (completion === CompletionType.Return) return IteratorClose(iteratorRecord);
      }
    }
    // 3.b. All have run out.
  }
  // 4-6. Before it starts there is nothing to close.
  return createIteratorHelper(closure, []);
}

/**
 * Gives any iterator, or the iterator of any iterable, the helper methods.
 * @spec 27.1.3.2.2 https://tc39.es/ecma262/#sec-iterator.from
 */
function Iterator_from(_thisValue: Value, obj: Value): Value {
  // 1. A string is the one primitive allowed.
  const iteratorRecord = GetIteratorFlattenable(obj, 'iterate-string-primitives');
  // 2-3.a. It has them already.
  if (OrdinaryHasInstance(intrinsic('%Iterator%'), iteratorRecord.iterator)) {
    return iteratorRecord.iterator;
  }
  // 4-6. The original is left unchanged.
  const proto = intrinsic('%WrapForValidIteratorPrototype%');
  return OrdinaryObjectCreate(proto, IteratorWrapperKind, iteratorRecord);
}

/**
 * Steps the wrapped iterator.
 * @spec 27.1.3.2.2.1.1 https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%.next
 */
function WrapForValidIteratorPrototype_next(obj: Value): Value {
  // 1-2. The brand check.
  RequireInternalSlot(obj, IteratorWrapperKind);
  // 3-4. The result is passed on unchecked.
  return Call(obj.data.nextMethod, obj.data.iterator);
}

/**
 * Closes the wrapped iterator.
 * @spec 27.1.3.2.2.1.2 https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%.return
 */
function WrapForValidIteratorPrototype_return(obj: Value): Value {
  // 1-2. The brand check.
  RequireInternalSlot(obj, IteratorWrapperKind);
  // 3. The original.
  const { iterator } = obj.data;
  // 5. Unlike `next`, looked up each time.
  const returnMethod = GetMethod(iterator, 'return');
  // 6-6.a. Answer on its behalf.
  if (returnMethod === undefined) return CreateIteratorResultObject(undefined, true);
  // 7. The result is passed on unchecked.
  return Call(returnMethod, iterator);
}
