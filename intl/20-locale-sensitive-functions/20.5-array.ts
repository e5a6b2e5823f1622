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
  // 1. Convert `this` to an object. Any array-like one will do.
  const array = ToObject(thisValue);
  // 2. Read its length.
  const length = LengthOfArrayLike(array);
  // 3. Separate the elements with a comma, as browsers do in every locale.
  const separator = ',';
  return unlessCyclic(array, () => {
    // 4. Start with an empty String.
    let result = '';
    // 5. Start at index 0.
    let k = 0;
    // 6. Go on while indices remain.
    while (k < length) {
      // 6.a-6.a.i. This is not the first element: append the separator, even for a hole.
      if (k > 0) result = joinStrings(result, separator);
      // 6.b. Read the element.
      const element = Get(array, String(k));
      // 6.c. The element is neither undefined nor null, which leave a gap.
      if (!isNullish(element)) {
        // 6.c.i. Call its toLocaleString with both arguments, even if they were not given.
        const elementString = ToString(Invoke(element, 'toLocaleString', [locales, options]));
        // 6.c.ii. Append the element's text.
        result = joinStrings(result, elementString);
      }
      // 6.d. Move to the next index.
      k++;
    }
    // 7. Return the whole text.
    return result;
  });
}
