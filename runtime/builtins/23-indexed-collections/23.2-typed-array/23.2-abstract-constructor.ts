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
  // 1. Throw a TypeError: this constructor exists only to be inherited from.
  throw typeError('TypedArray is abstract; use a constructor such as Uint8Array');
}

/**
 * Makes a typed array from an iterable or an array-like object, mapping each value if asked.
 * @spec 23.2.2.1 https://tc39.es/ecma262/#sec-%typedarray%.from
 */
export function TypedArray_from(
  thisValue: Value,
  source: Value,
  mapper: Value,
  thisArg: Value,
): Value {
  // 1. The receiver is the class of the result.
  const ctor = thisValue;
  // 2. It is not a constructor: throw a TypeError.
  if (!IsConstructor(ctor)) throw incompatibleReceiverError(ctor, 'constructor');
  let mapping: boolean;
  // 3. No mapper is given.
  if (mapper === undefined) {
    // 3.a. The values will be kept as they are.
    mapping = false;
  } else {
    // 4.a. The mapper is not a function: throw a TypeError.
    requireCallable(mapper, 'The mapper');
    // 4.b. Each value will go through the mapper.
    mapping = true;
  }
  // 5. Look for an iterator method, which is preferred to a `length`.
  const usingIterator = GetMethod(source, Symbols.iterator);
  // 6. The source is iterable.
  if (usingIterator !== undefined) {
    // 6.a. Collect all of its values first, since a typed array needs its length up front.
    const values = iterateToList(source, usingIterator);
    // 6.b. Count the values.
    const { length } = values;
    // 6.c. Make a typed array with room for them.
    const targetObj = TypedArrayCreateFromConstructor(ctor, [length]);
    // 6.d. Start at index 0.
    let k = 0;
    // 6.e. Visit each index below the length.
    while (k < length) {
      // 6.e.i-6.e.iii. Take the next of the collected values.
      const kValue = values[k];
      let mappedValue: Value;
      // 6.e.iv-6.e.iv.1. There is a mapper: call it with the value and its index.
      if (mapping) mappedValue = Call(mapper, thisArg, [kValue, k]);
      // 6.e.v.1. With no mapper, keep the value as it is.
      else mappedValue = kValue;
      // 6.e.vi. Store the value, converted to the element type.
      setIndex(targetObj, k, mappedValue);
      // 6.e.vii. Move to the next index.
      k++;
    }
    // 6.g. Return the new array.
    return targetObj;
  }
  // 8. The source is not iterable, so treat it as an array-like object.
  const arrayLike = ToObject(source);
  // 9. Read its length, once.
  const length = LengthOfArrayLike(arrayLike);
  // 10. Make a typed array of that length.
  const targetObj = TypedArrayCreateFromConstructor(ctor, [length]);
  // 11. Start at index 0.
  let k = 0;
  // 12. Visit each index below the length.
  while (k < length) {
    // 12.a-12.b. Read the element at this index. A missing one reads as undefined.
    const kValue = getIndex(arrayLike, k);
    let mappedValue: Value;
    // 12.c-12.c.i. There is a mapper: call it with the value and its index.
    if (mapping) mappedValue = Call(mapper, thisArg, [kValue, k]);
    // 12.d.i. With no mapper, keep the value as it is.
    else mappedValue = kValue;
    // 12.e. Store the value, converted to the element type.
    setIndex(targetObj, k, mappedValue);
    // 12.f. Move to the next index.
    k++;
  }
  // 13. Return the new array.
  return targetObj;
}

/**
 * Makes a typed array of its arguments.
 * @spec 23.2.2.2 https://tc39.es/ecma262/#sec-%typedarray%.of
 */
export function TypedArray_of(thisValue: Value, items: Arguments): Value {
  // 1. Count the arguments.
  const { length } = items;
  // 2. The receiver is the class of the result.
  const ctor = thisValue;
  // 3. It is not a constructor: throw a TypeError.
  if (!IsConstructor(ctor)) throw incompatibleReceiverError(ctor, 'constructor');
  // 4. Make a typed array with room for the arguments.
  const newObj = TypedArrayCreateFromConstructor(ctor, [length]);
  // 5. Start at index 0.
  let k = 0;
  // 6. Visit each index below the length.
  while (k < length) {
    // 6.a. Take the argument for this index.
    const kValue = items[k];
    // 6.b-6.c. Store it, converted to the element type.
    setIndex(newObj, k, kValue);
    // 6.d. Move to the next index.
    k++;
  }
  // 7. Return the new array.
  return newObj;
}

/**
 * Names the constructor that `filter`, `map`, `slice` and `subarray` use.
 * @spec 23.2.2.4 https://tc39.es/ecma262/#sec-get-%typedarray%-%symbol.species%
 */
export function get_TypedArray_species(thisValue: Value): Value {
  // 1. Return the receiver, so that each constructor that inherits this getter names itself.
  return thisValue;
}
