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
  // 1. Iterator is called or constructed directly, and not through `super()`: throw a TypeError.
  if (newTarget === undefined || newTarget === activeFunction()) {
    throw typeError('Iterator is abstract: construct a class that extends it');
  }
  // 2. Make an instance of the subclass, which supplies `next`.
  return OrdinaryCreateFromConstructor(newTarget, '%Iterator.prototype%');
}

/**
 * Goes through several iterables, one after another.
 * @spec 27.1.3.2.1 https://tc39.es/ecma262/#sec-iterator.concat
 */
function Iterator_concat(_thisValue: Value, items: Arguments): Value {
  // 1. Start a list of the iterables, to be opened later.
  const iterables: { openMethod: JSObject; iterable: JSObject }[] = [];
  // 2. Check every argument now, without opening any.
  for (const item of items) {
    // 2.a. The argument is not an object: throw a TypeError, even for a string.
    if (!isObject(item)) throw typeError(`${describe(item)} is not an iterable object`);
    // 2.b. Read its `Symbol.iterator` method.
    const openMethod = GetMethod(item, Symbols.iterator);
    // 2.c. It has no such method: throw a TypeError.
    if (openMethod === undefined) throw typeError(`${describe(item)} is not iterable`);
    // 2.d. Keep the iterable with its method.
    iterables.push({ openMethod, iterable: item });
  }
  // 3. Define how the values are produced, with one iterator open at a time.
  function* closure(): YieldingSteps {
    // 3.a. Take the iterables in order.
    for (const { openMethod, iterable } of iterables) {
      // 3.a.i. Open the iterable, now that the one before it has run out.
      const iterator = Call(openMethod, iterable);
      // 3.a.ii. Opening it gave a primitive, which is a TypeError.
      if (!isObject(iterator)) throw typeError(`${describe(iterator)} is not an iterator`);
      // 3.a.iii. Read the iterator's `next`.
      const iteratorRecord = GetIteratorDirect(iterator);
      // 3.a.iv. The iterator may have values.
      let innerAlive = true;
      // 3.a.v. Pass on its values until it runs out.
      while (innerAlive) {
        // 3.a.v.1. Get its next value.
        const innerValue = IteratorStepValue(iteratorRecord);
        // 3.a.v.2-3.a.v.2.a. It has run out: go on to the next iterable.
        if (innerValue === DONE) {
          innerAlive = false;
        } else {
          // 3.a.v.3.a. Yield the value.
          const completion = yield innerValue;
          // 3.a.v.3.b-3.a.v.3.b.i. The consumer has stopped: close the one open iterator, and end.
          if (completion === CompletionType.Return) return IteratorClose(iteratorRecord);
        }
      }
    }
    // 3.b. Every iterable has run out, so the helper ends.
    return undefined;
  }
  // 4. Make an iterator helper that runs those steps on demand.
  const gen = createIteratorHelper(closure, [iterables]);
  // 5. Until it starts, it has no iterator to close.
  gen.data.underlyingIterators = [];
  // 6. Return the helper.
  return gen;
}

/**
 * Gives any iterator, or the iterator of any iterable, the helper methods.
 * @spec 27.1.3.2.2 https://tc39.es/ecma262/#sec-iterator.from
 */
function Iterator_from(_thisValue: Value, obj: Value): Value {
  // 1. Get an iterator from the argument. A string is the one primitive allowed.
  const iteratorRecord = GetIteratorFlattenable(obj, 'iterate-string-primitives');
  // 2. See whether the iterator inherits from Iterator.prototype.
  const hasInstance = OrdinaryHasInstance(intrinsic('%Iterator%'), iteratorRecord.iterator);
  // 3-3.a. It has the helper methods already: return it as it is.
  if (hasInstance) return iteratorRecord.iterator;
  const proto = intrinsic('%WrapForValidIteratorPrototype%');
  // 4-5. Wrap it in an object that has the helper methods.
  const wrapper = OrdinaryObjectCreate(proto, IteratorWrapperKind, iteratorRecord);
  // 6. Return the wrapper.
  return wrapper;
}

/**
 * Steps the wrapped iterator.
 * @spec 27.1.3.2.2.1.1 https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%.next
 */
function WrapForValidIteratorPrototype_next(thisValue: Value): Value {
  // 1. `this` should be the wrapper.
  const obj = thisValue;
  // 2. Anything but a wrapper from `Iterator.from` is a TypeError.
  RequireInternalSlot(obj, IteratorWrapperKind);
  // 3. Take the wrapped iterator.
  const iteratorRecord = obj.data;
  // 4. Call its `next`, and pass the result on unchecked.
  return Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
}

/**
 * Closes the wrapped iterator.
 * @spec 27.1.3.2.2.1.2 https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%.return
 */
function WrapForValidIteratorPrototype_return(thisValue: Value): Value {
  // 1. `this` should be the wrapper.
  const obj = thisValue;
  // 2. Anything but a wrapper from `Iterator.from` is a TypeError.
  RequireInternalSlot(obj, IteratorWrapperKind);
  // 3. Take the wrapped iterator.
  const { iterator } = obj.data;
  // 5. Look up its `return` method.
  const returnMethod = GetMethod(iterator, 'return');
  // 6-6.a. It has no `return`: answer for it with undefined, and `done` true.
  if (returnMethod === undefined) return CreateIteratorResultObject(undefined, true);
  // 7. Call its `return`, and pass the result on unchecked.
  return Call(returnMethod, iterator);
}
