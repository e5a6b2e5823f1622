// The methods that build a new array from the receiver's elements. The older ones keep holes and
// respect subclasses; `toReversed`, `toSpliced` and `with` make a plain array without holes.
import {
  type Arguments,
  ArrayCreate,
  ArraySpeciesCreate,
  Get,
  IsArray,
  isObject,
  type JSObject,
  LengthOfArrayLike,
  rangeError,
  Set,
  Symbols,
  ToBoolean,
  ToIntegerOrInfinity,
  ToObject,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { concatDenseArrays, sliceDenseArray } from './fast-dense-arrays.ts';
import { createIndex, getIndex, hasIndex } from '../fast-indexed-access.ts';
import { clampIndex } from '../../index-ranges.ts';
import { requireSafeLength } from './checks.ts';

/**
 * Joins arrays and single values into a new array.
 * @spec 23.1.3.2 https://tc39.es/ecma262/#sec-array.prototype.concat
 */
export function Array_prototype_concat(thisValue: Value, items: Arguments): JSObject {
  // 1. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // Fast path: dense arrays and ordinary values are copied without running guest code.
  const plainArray = concatDenseArrays(obj, items);
  if (plainArray !== undefined) return plainArray;
  // 2. Make an empty result, of the class that the receiver asks for.
  const array = ArraySpeciesCreate(obj, 0);
  // 3. Start writing at index 0.
  let nextIndex = 0;
  // 4. Put the receiver ahead of the arguments, as the first item.
  const allItems = [obj, ...items];
  // 5. Add each item in turn.
  for (const item of allItems) {
    // 5.a. Ask whether to add the item's elements rather than the item.
    const spreadable = IsConcatSpreadable(item);
    // 5.b. The item is to be spread.
    if (spreadable) {
      // 5.b.i. Read its length, once.
      const length = LengthOfArrayLike(item);
      // 5.b.ii. The length would pass 2 ** 53 - 1: throw a TypeError.
      requireSafeLength(nextIndex + length);
      // 5.b.iii. Start at index 0.
      let sourceIndex = 0;
      // 5.b.iv. Visit each index below the length.
      while (sourceIndex < length) {
        // 5.b.iv.1-5.b.iv.2. Ask whether there is an element at this index.
        const exists = hasIndex(item, sourceIndex);
        // 5.b.iv.3. There is an element here, not a hole.
        if (exists) {
          // 5.b.iv.3.a. Read the element.
          const subElement = getIndex(item, sourceIndex);
          // 5.b.iv.3.b. Define it in the result.
          createIndex(array, nextIndex, subElement);
        }
        // 5.b.iv.4. Move on in the result, even past a hole.
        nextIndex++;
        // 5.b.iv.5. Move to the next index.
        sourceIndex++;
      }
    } else {
      // 5.c.ii. The length would pass 2 ** 53 - 1: throw a TypeError.
      requireSafeLength(nextIndex + 1);
      // 5.c.iii. Add the item itself to the result.
      createIndex(array, nextIndex, item);
      // 5.c.iv. Move on in the result.
      nextIndex++;
    }
  }
  // 6. Set the length, so that holes at the end count.
  Set(array, 'length', nextIndex, true);
  // 7. Return the new array.
  return array;
}

/**
 * Whether `concat` takes a value's elements rather than the value.
 * @spec 23.1.3.2.1 https://tc39.es/ecma262/#sec-isconcatspreadable
 */
function IsConcatSpreadable(obj: Value): obj is JSObject {
  // 1. The value is a primitive: it is never spread, not even a string.
  if (!isObject(obj)) return false;
  // 2. Read `Symbol.isConcatSpreadable`, by which an object can opt in or out.
  const spreadable = Get(obj, Symbols.isConcatSpreadable);
  // 3. The object has made a choice: take it as a Boolean.
  if (spreadable !== undefined) return ToBoolean(spreadable);
  // 4. By default only arrays are spread.
  return IsArray(obj);
}

/**
 * Copies a range of elements.
 * @spec 23.1.3.28 https://tc39.es/ecma262/#sec-array.prototype.slice
 */
export function Array_prototype_slice(thisValue: Value, start: Value, end: Value): JSObject {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let k: number;
  // 4. The start is -Infinity: use index 0.
  if (relativeStart === -Infinity) k = 0;
  // 5. The start is negative: count back from the length, but not past 0.
  else if (relativeStart < 0) k = Math.max(length + relativeStart, 0);
  // 6. The start counts from the front: cap it at the length.
  else k = Math.min(relativeStart, length);
  let relativeEnd: number;
  // 7. No end is given: use the length. Any other end is converted to an integer.
  if (end === undefined) relativeEnd = length;
  else relativeEnd = ToIntegerOrInfinity(end);
  let final: number;
  // 8. The end is -Infinity: use index 0.
  if (relativeEnd === -Infinity) final = 0;
  // 9. The end is negative: count back from the length, but not past 0.
  else if (relativeEnd < 0) final = Math.max(length + relativeEnd, 0);
  // 10. The end counts from the front: cap it at the length.
  else final = Math.min(relativeEnd, length);
  // Fast path: nothing can watch a copy from a dense array to a plain one.
  const plainArray = sliceDenseArray(obj, k, final);
  if (plainArray !== undefined) return plainArray;
  // 11. Count the elements in the range. A backward range has none.
  const count = Math.max(final - k, 0);
  // 12. Make a result of that length, of the class that the receiver asks for.
  const array = ArraySpeciesCreate(obj, count);
  // 13. Start writing at index 0.
  let resultIndex = 0;
  // 14. Visit each index of the range.
  while (k < final) {
    // 14.a-14.b. Ask whether there is an element at this index.
    const kPresent = hasIndex(obj, k);
    // 14.c. There is an element here, not a hole.
    if (kPresent) {
      // 14.c.i. Read the element.
      const kValue = getIndex(obj, k);
      // 14.c.ii. Define it in the result.
      createIndex(array, resultIndex, kValue);
    }
    // 14.d. Move to the next index.
    k++;
    // 14.e. Move on in the result, even past a hole.
    resultIndex++;
  }
  // 15. Assign the final `length`, which an array-like object does not keep up by itself.
  Set(array, 'length', resultIndex, true);
  // 16. Return the new array.
  return array;
}

/**
 * A reversed copy.
 * @spec 23.1.3.33 https://tc39.es/ecma262/#sec-array.prototype.toreversed
 */
export function Array_prototype_toReversed(thisValue: Value): JSObject {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Make a plain array of that length.
  const array = ArrayCreate(length);
  // 4. Start at index 0.
  let k = 0;
  // 5. Visit each index below the length.
  while (k < length) {
    // 5.a. Find the index that is as far from the other end.
    const from = length - k - 1;
    // 5.b-5.c. Read the element there. A hole reads as undefined.
    const fromValue = getIndex(obj, from);
    // 5.d. Define it in the result.
    createIndex(array, k, fromValue);
    // 5.e. Move to the next index.
    k++;
  }
  // 6. Return the new array.
  return array;
}

/**
 * A copy in which a range is replaced with other values.
 * @spec 23.1.3.35 https://tc39.es/ecma262/#sec-array.prototype.tospliced
 */
export function Array_prototype_toSpliced(thisValue: Value, args: Arguments): JSObject {
  const [start, skipCount, ...items] = args;
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let actualStart: number;
  // 4. The start is -Infinity: use index 0.
  if (relativeStart === -Infinity) actualStart = 0;
  // 5. The start is negative: count back from the length, but not past 0.
  else if (relativeStart < 0) actualStart = Math.max(length + relativeStart, 0);
  // 6. The start counts from the front: cap it at the length.
  else actualStart = Math.min(relativeStart, length);
  // 7. Count the values to insert.
  const insertCount = items.length;
  let actualSkipCount: number;
  // 8. No argument is passed.
  if (args.length === 0) {
    // 8.a. Skip no element.
    actualSkipCount = 0;
  }
  // 9. Only a start is passed.
  else if (args.length === 1) {
    // 9.a. Skip everything from the start on.
    actualSkipCount = length - actualStart;
  } else {
    // 10.a. Convert the count to an integer. An explicit undefined is 0.
    const sc = ToIntegerOrInfinity(skipCount);
    // 10.b. Keep the count between 0 and the number of elements from the start on.
    actualSkipCount = clampIndex(sc, length - actualStart);
  }
  // 11. Work out the new length. Subtracting first keeps the sum exact.
  const newLength = length - actualSkipCount + insertCount;
  // 12. The length would pass 2 ** 53 - 1: throw a TypeError.
  requireSafeLength(newLength);
  // 13. Make a plain array of that length.
  const newArray = ArrayCreate(newLength);
  // 14. Start writing at index 0.
  let writeIndex = 0;
  // 15. Find the first index after the skipped elements, which are never read.
  let readIndex = actualStart + actualSkipCount;
  // 16. Copy each element before the start.
  while (writeIndex < actualStart) {
    // 16.a-16.b. Read the element at this index. A missing one reads as undefined.
    const iValue = getIndex(obj, writeIndex);
    // 16.c. Define it in the result.
    createIndex(newArray, writeIndex, iValue);
    // 16.d. Move to the next index.
    writeIndex++;
  }
  // 17. Insert each new value.
  for (const item of items) {
    // 17.a-17.b. Define the value in the result.
    createIndex(newArray, writeIndex, item);
    // 17.c. Move to the next index.
    writeIndex++;
  }
  // 18. Copy each element after the skipped ones.
  while (writeIndex < newLength) {
    // 18.a-18.c. Read the element. A hole reads as undefined.
    const fromValue = getIndex(obj, readIndex);
    // 18.d. Define it in the result.
    createIndex(newArray, writeIndex, fromValue);
    // 18.e. Move on in the result.
    writeIndex++;
    // 18.f. Move to the next index.
    readIndex++;
  }
  // 19. Return the new array.
  return newArray;
}

/**
 * A copy in which one element is replaced.
 * @spec 23.1.3.39 https://tc39.es/ecma262/#sec-array.prototype.with
 */
export function Array_prototype_with(thisValue: Value, index: Value, value: Value): JSObject {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Convert the index to an integer.
  const relativeIndex = ToIntegerOrInfinity(index);
  let actualIndex: number;
  // 4. The index is not negative: it counts from the front.
  if (relativeIndex >= 0) actualIndex = relativeIndex;
  // 5. The index is negative: it counts back from the length.
  else actualIndex = length + relativeIndex;
  // 6. The index is outside the array: throw a RangeError.
  if (actualIndex >= length || actualIndex < 0) {
    throw rangeError(`Index ${relativeIndex} is out of range for an array of length ${length}`);
  }
  // 7. Make a plain array of the same length.
  const array = ArrayCreate(length);
  // 8. Start at index 0.
  let k = 0;
  // 9. Visit each index below the length.
  while (k < length) {
    // 9.a. Take the index as the key. It becomes a string only where one is needed.
    const propertyKey = k;
    let fromValue: Value;
    // 9.b. This is the index to replace: take the new value, without reading the old.
    if (k === actualIndex) fromValue = value;
    // 9.c. This is another index: read the element.
    else fromValue = getIndex(obj, propertyKey);
    // 9.d. Define the value in the result.
    createIndex(array, propertyKey, fromValue);
    // 9.e. Move to the next index.
    k++;
  }
  // 10. Return the new array.
  return array;
}
