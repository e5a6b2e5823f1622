// The methods that call a function for each element. They read the length once. If the callback
// shrinks or detaches the buffer, they go on to the old length, and pass `undefined`.
import {
  type Arguments,
  Call,
  chargeBytes,
  Size,
  type ThrowCompletion,
  ToBoolean,
  TypedArraySpeciesCreate,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { getIndex, setIndex } from '../fast-indexed-access.ts';
import { requireCallback } from '../23.1-array/checks.ts';
import { FindViaPredicate } from '../23.1-array/index.ts';
import { validateWithLength } from './validation.ts';

/**
 * Whether the callback accepts all elements.
 * @spec 23.2.3.8 https://tc39.es/ecma262/#sec-%typedarray%.prototype.every
 */
export function TypedArray_prototype_every(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): boolean {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Even for an empty array.
  requireCallback(callback);
  // 5-6. The first refusal settles it.
  for (let k = 0; k < length; k++) {
    if (!ToBoolean(Call(callback, thisArg, [getIndex(obj, k), k, obj]))) return false;
  }
  // 7. So an empty array passes.
  return true;
}

/**
 * Makes an array of the elements that the callback accepts.
 * @spec 23.2.3.10 https://tc39.es/ecma262/#sec-%typedarray%.prototype.filter
 */
export function TypedArray_prototype_filter(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Even for an empty array.
  requireCallback(callback);
  // 5-6. The result cannot be made until its length is known.
  const kept: Value[] = [];
  // 7-8. What is kept is the value from before the call.
  for (let k = 0; k < length; k++) {
    const kValue = getIndex(obj, k);
    if (ToBoolean(Call(callback, thisArg, [kValue, k, obj]))) {
      chargeBytes(Size.AddedValue);
      kept.push(kValue);
    }
  }
  // 9. So, unlike with `map`, the species is asked last.
  const result = TypedArraySpeciesCreate(obj, [kept.length]);
  // 10-11. Packed together.
  for (let n = 0; n < kept.length; n++) setIndex(result, n, kept[n]);
  // 12. Filled.
  return result;
}

/**
 * The first element that the predicate accepts.
 * @spec 23.2.3.11 https://tc39.es/ecma262/#sec-%typedarray%.prototype.find
 */
export function TypedArray_prototype_find(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-5. Or `undefined`.
  return FindViaPredicate(obj, length, 'ascending', predicate, thisArg).value;
}

/**
 * The index of the first element that the predicate accepts.
 * @spec 23.2.3.12 https://tc39.es/ecma262/#sec-%typedarray%.prototype.findindex
 */
export function TypedArray_prototype_findIndex(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): number {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-5. Or -1.
  return FindViaPredicate(obj, length, 'ascending', predicate, thisArg).index;
}

/**
 * The last element that the predicate accepts.
 * @spec 23.2.3.13 https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlast
 */
export function TypedArray_prototype_findLast(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-5. Or `undefined`.
  return FindViaPredicate(obj, length, 'descending', predicate, thisArg).value;
}

/**
 * The index of the last element that the predicate accepts.
 * @spec 23.2.3.14 https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlastindex
 */
export function TypedArray_prototype_findLastIndex(
  thisValue: Value,
  predicate: Value,
  thisArg: Value,
): number {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-5. Or -1.
  return FindViaPredicate(obj, length, 'descending', predicate, thisArg).index;
}

/**
 * Calls a function for each element.
 * @spec 23.2.3.15 https://tc39.es/ecma262/#sec-%typedarray%.prototype.foreach
 */
export function TypedArray_prototype_forEach(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): undefined {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Even for an empty array.
  requireCallback(callback);
  // 5-6. Each is read just before its call, so earlier calls' writes show.
  for (let k = 0; k < length; k++) Call(callback, thisArg, [getIndex(obj, k), k, obj]);
  // 7. The results are dropped.
  return undefined;
}

/**
 * Makes an array of the callback's results.
 * @spec 23.2.3.22 https://tc39.es/ecma262/#sec-%typedarray%.prototype.map
 */
export function TypedArray_prototype_map(thisValue: Value, callback: Value, thisArg: Value): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Even for an empty array.
  requireCallback(callback);
  // 5. Before the first call.
  const result = TypedArraySpeciesCreate(obj, [length]);
  // 6-7. Each result is converted to the element type.
  for (let k = 0; k < length; k++)
    setIndex(result, k, Call(callback, thisArg, [getIndex(obj, k), k, obj]));
  // 8. Filled.
  return result;
}

/**
 * Folds the elements into one value, from the first to the last.
 * @spec 23.2.3.23 https://tc39.es/ecma262/#sec-%typedarray%.prototype.reduce
 */
export function TypedArray_prototype_reduce(thisValue: Value, args: Arguments): Value {
  const [callback, initialValue] = args;
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Even for an empty array.
  requireCallback(callback);
  // 5. An explicit `undefined` is an initial value.
  if (length === 0 && args.length < 2) throw nothingToReduceError();
  // 6. From the front.
  let k = 0;
  // 7-9.c. Failing that, the first element is.
  let accumulator = args.length < 2 ? getIndex(obj, k++) : initialValue;
  // 10-10.d. The callback gets no `this`.
  for (; k < length; k++)
    accumulator = Call(callback, undefined, [accumulator, getIndex(obj, k), k, obj]);
  // 11. Not converted to the element type.
  return accumulator;
}

/**
 * Folds the elements into one value, from the last to the first.
 * @spec 23.2.3.24 https://tc39.es/ecma262/#sec-%typedarray%.prototype.reduceright
 */
export function TypedArray_prototype_reduceRight(thisValue: Value, args: Arguments): Value {
  const [callback, initialValue] = args;
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Even for an empty array.
  requireCallback(callback);
  // 5. An explicit `undefined` is an initial value.
  if (length === 0 && args.length < 2) throw nothingToReduceError();
  // 6. From the back.
  let k = length - 1;
  // 7-9.c. Failing that, the last element is.
  let accumulator = args.length < 2 ? getIndex(obj, k--) : initialValue;
  // 10-10.d. The callback gets no `this`.
  for (; k >= 0; k--)
    accumulator = Call(callback, undefined, [accumulator, getIndex(obj, k), k, obj]);
  // 11. Not converted to the element type.
  return accumulator;
}

function nothingToReduceError(): ThrowCompletion {
  return typeError('Cannot reduce an empty typed array without an initial value');
}

/**
 * Whether the callback accepts any element.
 * @spec 23.2.3.28 https://tc39.es/ecma262/#sec-%typedarray%.prototype.some
 */
export function TypedArray_prototype_some(
  thisValue: Value,
  callback: Value,
  thisArg: Value,
): boolean {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Even for an empty array.
  requireCallback(callback);
  // 5-6. The first acceptance settles it.
  for (let k = 0; k < length; k++) {
    if (ToBoolean(Call(callback, thisArg, [getIndex(obj, k), k, obj]))) return true;
  }
  // 7. So an empty array fails.
  return false;
}
