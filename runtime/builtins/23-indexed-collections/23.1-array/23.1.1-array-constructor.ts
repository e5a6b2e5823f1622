import {
  activeFunction,
  type Arguments,
  ArrayCreate,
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
  // 1-2. A subclass chooses the prototype.
  const proto = GetPrototypeFromConstructor(newTarget ?? activeFunction(), '%Array.prototype%');
  // 3. The count decides what the arguments mean.
  const numberOfArgs = values.length;
  // 4. Empty.
  if (numberOfArgs === 0) return ArrayCreate(0, proto);
  // 5. The ambiguous case.
  if (numberOfArgs === 1) {
    // 5.a. A length, or else the only element.
    const [length] = values;
    // 5.b. It is sized below.
    const array = ArrayCreate(0, proto);
    let intLength: number;
    // 5.c. No conversion: `Array('3')` holds a string.
    if (typeof length !== 'number') {
      // 5.c.i-5.c.ii. One element.
      createIndex(array, 0, length);
      intLength = 1;
    } else {
      // 5.d.i. Wraps around and drops fractions.
      intLength = ToUint32(length);
      // 5.d.ii. Either of which is a mistake here.
      if (!SameValueZero(intLength, length)) {
        throw rangeError(`Invalid array length: ${describe(length)}`);
      }
    }
    // 5.e. A length alone gives holes.
    Set(array, 'length', intLength, true);
    // 5.f. Done.
    return array;
  }
  // 7. Two or more are always elements.
  const array = ArrayCreate(numberOfArgs, proto);
  // 8-9. Defined, not assigned, so inherited setters stay out of it.
  values.forEach((value, k) => createIndex(array, k, value));
  // 11. Done.
  return array;
}
