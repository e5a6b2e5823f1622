import {
  activeFunction,
  type Arguments,
  ArrayCreate,
  Assert,
  describe,
  GetPrototypeFromConstructor,
  type JSObject,
  rangeError,
  SameValueZero,
  Set,
  ToUint32,
} from '../../../../abstract-ops/index.ts';
import { constructPlainArray } from './fast-dense-arrays.ts';
import { createIndex } from '../fast-indexed-access.ts';

/**
 * Makes an array from a length or from its elements, with or without `new`.
 * @spec 23.1.1.1 https://tc39.es/ecma262/#sec-array
 */
export function ArrayConstructor(values: Arguments, newTarget: JSObject | undefined): JSObject {
  // Fast path: `Array.prototype` cannot be reassigned, so there is nothing to look up.
  const plainArray = constructPlainArray(values, newTarget);
  if (plainArray !== undefined) return plainArray;
  // 1. It is called without `new`: act as if it were `new Array`.
  newTarget ??= activeFunction();
  // 2. Get the prototype, which a subclass may choose.
  const proto = GetPrototypeFromConstructor(newTarget, '%Array.prototype%');
  // 3. Count the arguments, since that decides what they mean.
  const numberOfArgs = values.length;
  // 4. There are no arguments: return an empty array.
  if (numberOfArgs === 0) return ArrayCreate(0, proto);
  // 5. There is one argument, which is a length or else the only element.
  if (numberOfArgs === 1) {
    // 5.a. Take that argument.
    const [length] = values;
    // 5.b. Make an array, empty for now.
    const array = ArrayCreate(0, proto);
    let intLength: number;
    // 5.c. The argument is not a Number, so it is an element: `Array('3')` holds a string.
    if (typeof length !== 'number') {
      // 5.c.i. Store it at index 0.
      createIndex(array, 0, length);
      // 5.c.ii. The length is 1.
      intLength = 1;
    } else {
      // 5.d.i. Convert the length to an unsigned 32-bit integer.
      intLength = ToUint32(length);
      // 5.d.ii. The conversion changed the length: throw a RangeError.
      if (!SameValueZero(intLength, length)) {
        throw rangeError(`Invalid array length: ${describe(length)}`);
      }
    }
    // 5.e. Set the length. Indices without an element are holes.
    Set(array, 'length', intLength, true);
    // 5.f. Return the new array.
    return array;
  }
  Assert(numberOfArgs >= 2);
  // 7. Make an array with a place for each argument.
  const array = ArrayCreate(numberOfArgs, proto);
  // 8. Start at index 0.
  let k = 0;
  // 9. Visit each index below the length.
  while (k < numberOfArgs) {
    // 9.a-9.b. Take the argument for this index.
    const itemK = values[k];
    // 9.c. Define it as an element, so that no inherited setter runs.
    createIndex(array, k, itemK);
    // 9.d. Move to the next index.
    k++;
  }
  // 11. Return the new array.
  return array;
}
