import {
  type Arguments,
  Call,
  GetMethod,
  incompatibleReceiverError,
  IsConstructor,
  LengthOfArrayLike,
  Symbols,
  ToObject,
  TypedArrayCreateFromConstructor,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { requireCallable } from '../../argument-checks.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import { iterateToList } from './23.2.5-constructors.ts';

/**
 * The common parent of the typed array constructors. It has no global name.
 * @spec 23.2.1.1 https://tc39.es/ecma262/#sec-%typedarray%
 */
export function AbstractTypedArrayConstructor(): never {
  // 1. It exists only to be inherited from.
  throw typeError('TypedArray is abstract; use a constructor such as Uint8Array');
}

/**
 * Makes a typed array from an iterable or an array-like object, mapping each value if asked.
 * @spec 23.2.2.1 https://tc39.es/ecma262/#sec-%typedarray%.from
 */
export function TypedArray_from(ctor: Value, source: Value, mapper: Value, thisArg: Value): Value {
  // 1-2. Unlike Array.from, it has no default to fall back on.
  if (!IsConstructor(ctor)) throw incompatibleReceiverError(ctor, 'constructor');
  // 3-4.b. Optional, but `null` is an error.
  if (mapper !== undefined) requireCallable(mapper, 'The mapper');
  // 5. Iterating is preferred.
  const usingIterator = GetMethod(source, Symbols.iterator);
  // 6. An iterable.
  if (usingIterator !== undefined) {
    // 6.a. Drained first, since a typed array needs its length up front.
    const values = iterateToList(source, usingIterator);
    // 6.b-6.c. May come out longer than asked for.
    const targetObj = TypedArrayCreateFromConstructor(ctor, [values.length]);
    // 6.d-6.e. In order.
    for (let k = 0; k < values.length; k++) {
      const mappedValue = mapper === undefined ? values[k] : Call(mapper, thisArg, [values[k], k]);
      setIndex(targetObj, k, mappedValue);
    }
    // 6.g. Filled.
    return targetObj;
  }
  // 8-9. Anything else is indexed. With no `length` it is empty.
  const arrayLike = ToObject(source);
  const length = LengthOfArrayLike(arrayLike);
  // 10. Before any element is read.
  const targetObj = TypedArrayCreateFromConstructor(ctor, [length]);
  // 11-12. Reading, mapping and converting take turns.
  for (let k = 0; k < length; k++) {
    const kValue = getIndex(arrayLike, k);
    setIndex(targetObj, k, mapper === undefined ? kValue : Call(mapper, thisArg, [kValue, k]));
  }
  // 13. Filled.
  return targetObj;
}

/**
 * Makes a typed array of its arguments.
 * @spec 23.2.2.2 https://tc39.es/ecma262/#sec-%typedarray%.of
 */
export function TypedArray_of(ctor: Value, items: Arguments): Value {
  // 1-3. Unlike Array.of, it has no default to fall back on.
  if (!IsConstructor(ctor)) throw incompatibleReceiverError(ctor, 'constructor');
  // 4. May come out longer than asked for.
  const newObj = TypedArrayCreateFromConstructor(ctor, [items.length]);
  // 5-6. Each is converted as it is stored.
  for (let k = 0; k < items.length; k++) setIndex(newObj, k, items[k]);
  // 7. Filled.
  return newObj;
}

/**
 * Names the constructor that `filter`, `map`, `slice` and `subarray` use.
 * @spec 23.2.2.4 https://tc39.es/ecma262/#sec-get-%typedarray%-%symbol.species%
 */
export function get_TypedArray_species(thisValue: Value): Value {
  // 1. Every typed array constructor inherits the getter, and so names itself.
  return thisValue;
}
