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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-4. Null is spelled out.
  const sep = separator === undefined ? ',' : ToString(separator);
  return unlessCyclic(obj, () => {
    // Fast path: a dense array of simple primitives has no guest code to run.
    const joined = joinDenseArray(obj, length, sep);
    if (joined !== undefined) return joined;
    // 5-6. Nothing yet.
    let result = '';
    let k = 0;
    // 7. Holes get their separators too.
    while (k < length) {
      // 7.a. Between elements only.
      if (k > 0) result = joinStrings(result, sep);
      // 7.b. As it is now, after the earlier conversions.
      const element = getIndex(obj, k);
      // 7.c-7.c.ii. A nested array comes back here, with a comma.
      if (!isNullish(element)) result = joinStrings(result, ToString(element));
      // 7.d. Next index.
      k++;
    }
    // 8. Done.
    return result;
  });
}

/**
 * The elements as text, each in its own localized form.
 * @spec 23.1.3.32 https://tc39.es/ecma262/#sec-array.prototype.tolocalestring
 */
export function Array_prototype_toLocaleString(thisValue: Value): string {
  // 1-2. Any array-like object will do.
  const array = ToObject(thisValue);
  const length = LengthOfArrayLike(array);
  // 3. What browsers use, in every locale.
  const separator = ',';
  return unlessCyclic(array, () => {
    // 4-5. Nothing yet.
    let result = '';
    let k = 0;
    // 6. Holes get their separators too.
    while (k < length) {
      // 6.a. Between elements only.
      if (k > 0) result = joinStrings(result, separator);
      // 6.b. As it is now, after the earlier conversions.
      const element = getIndex(array, k);
      // 6.c-6.c.ii. A primitive is not wrapped for the call.
      if (!isNullish(element))
        result = joinStrings(result, ToString(Invoke(element, 'toLocaleString')));
      // 6.d. Next index.
      k++;
    }
    // 7. Done.
    return result;
  });
}

/**
 * The elements as text, with commas. Typed arrays share this very function.
 * @spec 23.1.3.36 https://tc39.es/ecma262/#sec-array.prototype.tostring
 */
export function Array_prototype_toString(thisValue: Value): Value {
  // 1. Any object will do.
  const array = ToObject(thisValue);
  // 2. Looked up, so it can be overridden.
  let func = Get(array, 'join');
  // 3. The original, whatever has become of Object.prototype.
  if (!IsCallable(func)) func = intrinsic('%Object.prototype.toString%');
  // 4. The result need not be a string.
  return Call(func, array);
}
