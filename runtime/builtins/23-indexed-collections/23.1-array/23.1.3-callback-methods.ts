// The methods that call a function for each element. They read the length once, so they never
// visit an element that the callback appends; other changes that it makes are seen.
import {
  type Arguments,
  ArraySpeciesCreate,
  Call,
  type JSObject,
  LengthOfArrayLike,
  type ThrowCompletion,
  ToBoolean,
  ToObject,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { createPlainSpecies } from './fast-species.ts';
import { createIndex, getIndex, hasIndex } from '../fast-indexed-access.ts';
import { requireCallback } from './checks.ts';

/**
 * Whether the callback accepts all elements.
 * @spec 23.1.3.6 https://tc39.es/ecma262/#sec-array.prototype.every
 */
export function Array_prototype_every(thisValue: Value, callback: Value, thisArg: Value): boolean {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 4. Start at index 0.
  let k = 0;
  // 5. Visit each index below the length.
  while (k < length) {
    // 5.a-5.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 5.c. There is an element here, not a hole.
    if (kPresent) {
      // 5.c.i. Read the element.
      const kValue = getIndex(obj, k);
      // 5.c.ii. Call the callback with the element, and take its answer as a Boolean.
      const testResult = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
      // 5.c.iii. The callback refused the element: return false.
      if (!testResult) return false;
    }
    // 5.d. Move to the next index.
    k++;
  }
  // 6. No element was refused: return true.
  return true;
}

/**
 * A new array of the elements that the callback accepts.
 * @spec 23.1.3.8 https://tc39.es/ecma262/#sec-array.prototype.filter
 */
export function Array_prototype_filter(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): JSObject {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // Fast path: the plain species needs no lookups.
  const plainArray = createPlainSpecies(obj, 0);
  // 4. Make an empty result, of the class that the receiver asks for.
  const array = plainArray ?? ArraySpeciesCreate(obj, 0);
  // 5. Start at index 0.
  let k = 0;
  // 6. The first accepted element will go to index 0.
  let to = 0;
  // 7. Visit each index below the length.
  while (k < length) {
    // 7.a-7.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 7.c. There is an element here, not a hole.
    if (kPresent) {
      // 7.c.i. Read the element.
      const kValue = getIndex(obj, k);
      // 7.c.ii. Call the callback with the element, and take its answer as a Boolean.
      const selected = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
      // 7.c.iii. The callback accepted the element.
      if (selected) {
        // 7.c.iii.1. Add the value that was tested, even if the callback has replaced it.
        createIndex(array, to, kValue);
        // 7.c.iii.2. Move on in the result.
        to++;
      }
    }
    // 7.d. Move to the next index.
    k++;
  }
  // 8. Return the new array.
  return array;
}

/**
 * Calls a function for each element.
 * @spec 23.1.3.15 https://tc39.es/ecma262/#sec-array.prototype.foreach
 */
export function Array_prototype_forEach(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): undefined {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 4. Start at index 0.
  let k = 0;
  // 5. Visit each index below the length.
  while (k < length) {
    // 5.a-5.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 5.c. There is an element here, not a hole.
    if (kPresent) {
      // 5.c.i. Read the element.
      const kValue = getIndex(obj, k);
      // 5.c.ii. Call the callback with the element, and ignore its result.
      Call(callback, thisArg, [kValue, k, obj]);
    }
    // 5.d. Move to the next index.
    k++;
  }
  // 6. Return undefined.
  return undefined;
}

/**
 * A new array of the callback's results.
 * @spec 23.1.3.21 https://tc39.es/ecma262/#sec-array.prototype.map
 */
export function Array_prototype_map(thisValue: Value, callback: Value, thisArg: Value): JSObject {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // Fast path: the plain species needs no lookups.
  const plainArray = createPlainSpecies(obj, length);
  // 4. Make a result of the same length, of the class that the receiver asks for.
  const array = plainArray ?? ArraySpeciesCreate(obj, length);
  // 5. Start at index 0.
  let k = 0;
  // 6. Visit each index below the length.
  while (k < length) {
    // 6.a-6.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 6.c. There is an element here, not a hole.
    if (kPresent) {
      // 6.c.i. Read the element.
      const kValue = getIndex(obj, k);
      // 6.c.ii. Call the callback with the element.
      const mappedValue = Call(callback, thisArg, [kValue, k, obj]);
      // 6.c.iii. Define what it returned at the same index of the result.
      createIndex(array, k, mappedValue);
    }
    // 6.d. Move to the next index.
    k++;
  }
  // 7. Return the new array.
  return array;
}

/**
 * Folds the elements into one value, from the left.
 * @spec 23.1.3.24 https://tc39.es/ecma262/#sec-array.prototype.reduce
 */
export function Array_prototype_reduce(thisValue: Value, args: Arguments): Value {
  const callback = args[0];
  const hasInitialValue = args.length > 1;
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 4. There is neither an element nor an initial value: throw a TypeError.
  if (length === 0 && !hasInitialValue) throw nothingToReduceError();
  // 5. Start at index 0.
  let k = 0;
  // 6. The accumulator has no value yet.
  let accumulator: Value;
  // 7. An initial value is passed, even if it is undefined.
  if (hasInitialValue) {
    // 7.a. Start the accumulator with the initial value that was given.
    accumulator = args[1];
  } else {
    // 8.a. No element has been found to start from yet.
    let kPresent = false;
    // 8.b. Pass over holes until an element turns up.
    while (!kPresent && k < length) {
      // 8.b.i-8.b.ii. Ask whether there is an element at this index.
      kPresent = hasIndex(obj, k);
      // 8.b.iii-8.b.iii.1. There is an element here: start the accumulator with it.
      if (kPresent) accumulator = getIndex(obj, k);
      // 8.b.iv. Move to the next index.
      k++;
    }
    // 8.c. There were only holes: throw a TypeError.
    if (!kPresent) throw nothingToReduceError();
  }
  // 9. Visit each index below the length.
  while (k < length) {
    // 9.a-9.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 9.c. There is an element here, not a hole.
    if (kPresent) {
      // 9.c.i. Read the element.
      const kValue = getIndex(obj, k);
      // 9.c.ii. Call the callback with the accumulator and the element. Its result is the new accumulator.
      accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    }
    // 9.d. Move to the next index.
    k++;
  }
  // 10. Return the accumulator.
  return accumulator;
}

/**
 * Folds the elements into one value, from the right.
 * @spec 23.1.3.25 https://tc39.es/ecma262/#sec-array.prototype.reduceright
 */
export function Array_prototype_reduceRight(thisValue: Value, args: Arguments): Value {
  const callback = args[0];
  const hasInitialValue = args.length > 1;
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 4. There is neither an element nor an initial value: throw a TypeError.
  if (length === 0 && !hasInitialValue) throw nothingToReduceError();
  // 5. Start at the last index.
  let k = length - 1;
  // 6. The accumulator has no value yet.
  let accumulator: Value;
  // 7. An initial value is passed, even if it is undefined.
  if (hasInitialValue) {
    // 7.a. Start the accumulator with the initial value that was given.
    accumulator = args[1];
  } else {
    // 8.a. No element has been found to start from yet.
    let kPresent = false;
    // 8.b. Pass over holes until an element turns up.
    while (!kPresent && k >= 0) {
      // 8.b.i-8.b.ii. Ask whether there is an element at this index.
      kPresent = hasIndex(obj, k);
      // 8.b.iii-8.b.iii.1. There is an element here: start the accumulator with it.
      if (kPresent) accumulator = getIndex(obj, k);
      // 8.b.iv. Move to the previous index.
      k--;
    }
    // 8.c. There were only holes: throw a TypeError.
    if (!kPresent) throw nothingToReduceError();
  }
  // 9. Visit each index down to 0.
  while (k >= 0) {
    // 9.a-9.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 9.c. There is an element here, not a hole.
    if (kPresent) {
      // 9.c.i. Read the element.
      const kValue = getIndex(obj, k);
      // 9.c.ii. Call the callback with the accumulator and the element. Its result is the new accumulator.
      accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    }
    // 9.d. Move to the previous index.
    k--;
  }
  // 10. Return the accumulator.
  return accumulator;
}

export function nothingToReduceError(): ThrowCompletion {
  return typeError('Cannot reduce an empty array without an initial value');
}

/**
 * Whether the callback accepts any element.
 * @spec 23.1.3.29 https://tc39.es/ecma262/#sec-array.prototype.some
 */
export function Array_prototype_some(thisValue: Value, callback: Value, thisArg: Value): boolean {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(callback);
  // 4. Start at index 0.
  let k = 0;
  // 5. Visit each index below the length.
  while (k < length) {
    // 5.a-5.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 5.c. There is an element here, not a hole.
    if (kPresent) {
      // 5.c.i. Read the element.
      const kValue = getIndex(obj, k);
      // 5.c.ii. Call the callback with the element, and take its answer as a Boolean.
      const testResult = ToBoolean(Call(callback, thisArg, [kValue, k, obj]));
      // 5.c.iii. The callback accepted the element: return true.
      if (testResult) return true;
    }
    // 5.d. Move to the next index.
    k++;
  }
  // 6. No element was accepted: return false.
  return false;
}
