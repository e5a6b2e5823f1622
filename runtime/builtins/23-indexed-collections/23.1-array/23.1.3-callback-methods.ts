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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Even when there is nothing to visit.
  requireCallback(callback);
  // 4. From the start.
  let k = 0;
  // 5. Look for a counterexample.
  while (k < length) {
    // 5.a-5.c.i. Holes are passed over.
    if (hasIndex(obj, k)) {
      const kValue = getIndex(obj, k);
      // 5.c.ii-5.c.iii. One is enough.
      if (!ToBoolean(Call(callback, thisArg, [kValue, k, obj]))) return false;
    }
    // 5.d. Next index.
    k++;
  }
  // 6. Also for an empty array.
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Before the species constructor can run.
  requireCallback(callback);
  // Fast path: the plain species needs no lookups.
  const plainArray = createPlainSpecies(obj, 0);
  // 4. It grows as elements are accepted.
  const array = plainArray ?? ArraySpeciesCreate(obj, 0);
  // 5-6. Where to read, and where to write.
  let k = 0;
  let to = 0;
  // 7. The order is kept.
  while (k < length) {
    // 7.a-7.c.i. Holes are dropped.
    if (hasIndex(obj, k)) {
      const kValue = getIndex(obj, k);
      // 7.c.ii-7.c.iii. The value that was tested is kept, even if the callback replaced it.
      if (ToBoolean(Call(callback, thisArg, [kValue, k, obj]))) createIndex(array, to++, kValue);
    }
    // 7.d. Next index.
    k++;
  }
  // 8. Its `length` is never assigned.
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Even when there is nothing to visit.
  requireCallback(callback);
  // 4. From the start.
  let k = 0;
  // 5. Only an exception stops it early.
  while (k < length) {
    // 5.a-5.c.i. Holes are passed over.
    if (hasIndex(obj, k)) {
      const kValue = getIndex(obj, k);
      // 5.c.ii. The result is ignored.
      Call(callback, thisArg, [kValue, k, obj]);
    }
    // 5.d. Next index.
    k++;
  }
  // 6. It cannot be chained.
  return undefined;
}

/**
 * A new array of the callback's results.
 * @spec 23.1.3.21 https://tc39.es/ecma262/#sec-array.prototype.map
 */
export function Array_prototype_map(thisValue: Value, callback: Value, thisArg: Value): JSObject {
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Before the species constructor can run.
  requireCallback(callback);
  // Fast path: the plain species needs no lookups.
  const plainArray = createPlainSpecies(obj, length);
  // 4. Full length from the start, so that holes at the end survive.
  const array = plainArray ?? ArraySpeciesCreate(obj, length);
  // 5. From the start.
  let k = 0;
  // 6. Index for index.
  while (k < length) {
    // 6.a-6.c.i. A hole stays a hole.
    if (hasIndex(obj, k)) {
      const kValue = getIndex(obj, k);
      // 6.c.ii-6.c.iii. Defined, not assigned.
      createIndex(array, k, Call(callback, thisArg, [kValue, k, obj]));
    }
    // 6.d. Next index.
    k++;
  }
  // 7. Done.
  return array;
}

/**
 * Folds the elements into one value, from the left.
 * @spec 23.1.3.24 https://tc39.es/ecma262/#sec-array.prototype.reduce
 */
export function Array_prototype_reduce(thisValue: Value, args: Arguments): Value {
  const callback = args[0];
  const hasInitialValue = args.length > 1;
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Even if it will not be called.
  requireCallback(callback);
  // 4. Nothing to start from.
  if (length === 0 && !hasInitialValue) throw nothingToReduceError();
  // 5. From the start.
  let k = 0;
  // 6-7. An explicit undefined counts as an initial value.
  let accumulator = args[1];
  // 8. The first element stands in for one.
  if (!hasInitialValue) {
    // 8.a-8.b. It may come after some holes.
    let kPresent = false;
    for (; !kPresent && k < length; k++) {
      kPresent = hasIndex(obj, k);
      if (kPresent) accumulator = getIndex(obj, k);
    }
    // 8.c. Nothing but holes.
    if (!kPresent) throw nothingToReduceError();
  }
  // 9. The remaining elements.
  while (k < length) {
    // 9.a-9.c.i. Holes are passed over.
    if (hasIndex(obj, k)) {
      const kValue = getIndex(obj, k);
      // 9.c.ii. There is no `thisArg` here.
      accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    }
    // 9.d. Next index.
    k++;
  }
  // 10. Done.
  return accumulator;
}

/**
 * Folds the elements into one value, from the right.
 * @spec 23.1.3.25 https://tc39.es/ecma262/#sec-array.prototype.reduceright
 */
export function Array_prototype_reduceRight(thisValue: Value, args: Arguments): Value {
  const callback = args[0];
  const hasInitialValue = args.length > 1;
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Even if it will not be called.
  requireCallback(callback);
  // 4. Nothing to start from.
  if (length === 0 && !hasInitialValue) throw nothingToReduceError();
  // 5. From the end.
  let k = length - 1;
  // 6-7. An explicit undefined counts as an initial value.
  let accumulator = args[1];
  // 8. The last element stands in for one.
  if (!hasInitialValue) {
    // 8.a-8.b. Holes may follow it.
    let kPresent = false;
    for (; !kPresent && k >= 0; k--) {
      kPresent = hasIndex(obj, k);
      if (kPresent) accumulator = getIndex(obj, k);
    }
    // 8.c. Nothing but holes.
    if (!kPresent) throw nothingToReduceError();
  }
  // 9. The remaining elements.
  while (k >= 0) {
    // 9.a-9.c.i. Holes are passed over.
    if (hasIndex(obj, k)) {
      const kValue = getIndex(obj, k);
      // 9.c.ii. The accumulator still comes first.
      accumulator = Call(callback, undefined, [accumulator, kValue, k, obj]);
    }
    // 9.d. Previous index.
    k--;
  }
  // 10. Done.
  return accumulator;
}

function nothingToReduceError(): ThrowCompletion {
  return typeError('Cannot reduce an empty array without an initial value');
}

/**
 * Whether the callback accepts any element.
 * @spec 23.1.3.29 https://tc39.es/ecma262/#sec-array.prototype.some
 */
export function Array_prototype_some(thisValue: Value, callback: Value, thisArg: Value): boolean {
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Even when there is nothing to visit.
  requireCallback(callback);
  // 4. From the start.
  let k = 0;
  // 5. Look for an example.
  while (k < length) {
    // 5.a-5.c.i. Holes are passed over.
    if (hasIndex(obj, k)) {
      const kValue = getIndex(obj, k);
      // 5.c.ii-5.c.iii. One is enough.
      if (ToBoolean(Call(callback, thisArg, [kValue, k, obj]))) return true;
    }
    // 5.d. Next index.
    k++;
  }
  // 6. Also for an empty array.
  return false;
}
