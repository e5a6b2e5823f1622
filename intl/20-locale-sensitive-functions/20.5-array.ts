import {
  Get,
  Invoke,
  isNullish,
  joinStrings,
  LengthOfArrayLike,
  ToObject,
  ToString,
  unlessCyclic,
  type Value,
} from '../../abstract-ops/index.ts';

/**
 * The elements as text, each in the manner of a locale.
 * @spec 20.5.1 https://tc39.es/ecma402/#sup-array.prototype.tolocalestring
 */
export function Intl_Array_prototype_toLocaleString(
  thisValue: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Any array-like object will do.
  const array = ToObject(thisValue);
  const length = LengthOfArrayLike(array);
  // 3. What browsers use, in every locale.
  const separator = ',';
  return unlessCyclic(array, () => {
    // 4. Nothing yet.
    let result = '';
    // 5-6.b. Holes get their separators too.
    for (let k = 0; k < length; k++) {
      if (k > 0) result = joinStrings(result, separator);
      const element = Get(array, String(k));
      // 6.c-6.d. Null and undefined leave a gap.
      result = joinStrings(result, localized(element, locales, options));
    }
    // 7. Done.
    return result;
  });
}

/** Both arguments are passed on, even if they were not given. */
function localized(element: Value, locales: Value, options: Value): string {
  return isNullish(element) ? '' : ToString(Invoke(element, 'toLocaleString', [locales, options]));
}
