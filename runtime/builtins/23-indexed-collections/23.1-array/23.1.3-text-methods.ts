import {
  Call,
  Get,
  intrinsic,
  Invoke,
  IsCallable,
  isNullish,
  joinStrings,
  LengthOfArrayLike,
  ToObject,
  ToString,
  unlessCyclic,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { joinDenseArray } from './fast-dense-arrays.ts';
import { getIndex } from '../fast-indexed-access.ts';

/**
 * The elements as text, with a separator between them.
 * @spec 23.1.3.18 https://tc39.es/ecma262/#sec-array.prototype.join
 */
export function Array_prototype_join(thisValue: Value, separator: Value): string {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  let sep: string;
  // 3. No separator is given: use a comma.
  if (separator === undefined) sep = ',';
  // 4. A separator is given: convert it to a string.
  else sep = ToString(separator);
  return unlessCyclic(obj, () => {
    // Fast path: a dense array of simple primitives has no guest code to run.
    const joined = joinDenseArray(obj, length, sep);
    if (joined !== undefined) return joined;
    // 5. Start with an empty string.
    let result = '';
    // 6. Start at index 0.
    let k = 0;
    // 7. Visit each index below the length.
    while (k < length) {
      // 7.a. This is not the first index: add the separator.
      if (k > 0) result = joinStrings(result, sep);
      // 7.b. Read the element.
      const element = getIndex(obj, k);
      // 7.c. The element is not undefined or null, which would add no text.
      if (!isNullish(element)) {
        // 7.c.i. Convert it to a string.
        const elementString = ToString(element);
        // 7.c.ii. Add that to the result.
        result = joinStrings(result, elementString);
      }
      // 7.d. Move to the next index.
      k++;
    }
    // 8. Return the joined text.
    return result;
  });
}

/**
 * The elements as text, each in its own localized form.
 * @spec 23.1.3.32 https://tc39.es/ecma262/#sec-array.prototype.tolocalestring
 */
export function Array_prototype_toLocaleString(thisValue: Value): string {
  // 1. Convert the receiver to an object. It need not be an array.
  const array = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(array);
  // 3. Separate with a comma, as browsers do in every locale.
  const separator = ',';
  return unlessCyclic(array, () => {
    // 4. Start with an empty string.
    let result = '';
    // 5. Start at index 0.
    let k = 0;
    // 6. Visit each index below the length.
    while (k < length) {
      // 6.a. This is not the first index: add the separator.
      if (k > 0) result = joinStrings(result, separator);
      // 6.b. Read the element.
      const element = getIndex(array, k);
      // 6.c. The element is not undefined or null, which would add no text.
      if (!isNullish(element)) {
        // 6.c.i. Convert it to a string with its own `toLocaleString`.
        const elementString = ToString(Invoke(element, 'toLocaleString'));
        // 6.c.ii. Add that to the result.
        result = joinStrings(result, elementString);
      }
      // 6.d. Move to the next index.
      k++;
    }
    // 7. Return the joined text.
    return result;
  });
}

/**
 * The elements as text, with commas. Typed arrays share this very function.
 * @spec 23.1.3.36 https://tc39.es/ecma262/#sec-array.prototype.tostring
 */
export function Array_prototype_toString(thisValue: Value): Value {
  // 1. Convert the receiver to an object.
  const array = ToObject(thisValue);
  // 2. Look up its `join` method, which may have been overridden.
  let func = Get(array, 'join');
  // 3. `join` is not a function: use the original `Object.prototype.toString` instead.
  if (!IsCallable(func)) func = intrinsic('%Object.prototype.toString%');
  // 4. Call the method and return its result, which need not be a string.
  return Call(func, array);
}
