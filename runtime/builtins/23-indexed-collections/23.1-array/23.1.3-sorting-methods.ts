import {
  ArrayCreate,
  Call,
  chargeBytes,
  DeletePropertyOrThrow,
  type FunctionObject,
  hold,
  IsLessThan,
  type JSObject,
  LengthOfArrayLike,
  Size,
  ToNumber,
  ToObject,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { sortDenseArrayAsText } from './fast-dense-arrays.ts';
import { createIndex, getIndex, hasIndex, setIndex } from '../fast-indexed-access.ts';
import { requireComparator } from './checks.ts';
import { mergeSort } from './merge-sort.ts';

/**
 * Sorts the elements in place.
 * @spec 23.1.3.30 https://tc39.es/ecma262/#sec-array.prototype.sort
 */
export function Array_prototype_sort(thisValue: Value, comparator: Value): JSObject {
  // 1. A comparator is given and is not a function: throw a TypeError.
  requireComparator(comparator);
  // 2. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // Fast path: strings and numbers turn into text without running guest code.
  if (comparator === undefined && sortDenseArrayAsText(obj)) return obj;
  // 3. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 4. Make the function that orders two elements.
  const sortCompare = (x: Value, y: Value): number => {
    // 4.a. Compare two elements, with the comparator if there is one.
    return CompareArrayElements(x, y, comparator);
  };
  // 5. Sort a copy of the elements, so a comparator that throws leaves the array as it was.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'skip-holes');
  // 6. Count the sorted elements, which do not include holes.
  const itemCount = sortedList.length;
  // 7. Start at index 0.
  let j = 0;
  // 8. Write the sorted elements back.
  while (j < itemCount) {
    // 8.a. Assign the element that belongs at this index.
    setIndex(obj, j, sortedList[j]);
    // 8.b. Move to the next index.
    j++;
  }
  // 10. Put the holes last, after even undefined.
  while (j < length) {
    // 10.a. Delete whatever is at this index.
    DeletePropertyOrThrow(obj, String(j));
    // 10.b. Move to the next index.
    j++;
  }
  // 11. Return the receiver itself, not a copy.
  return obj;
}

/**
 * Reads the elements into a list, and sorts that.
 * @spec 23.1.3.30.1 https://tc39.es/ecma262/#sec-sortindexedproperties
 */
export function SortIndexedProperties(
  obj: JSObject,
  length: number,
  sortCompare: (x: Value, y: Value) => number,
  holes: 'skip-holes' | 'read-through-holes',
): Value[] {
  // 1. Start an empty list, which guest code cannot reach.
  const items: Value[] = hold([]);
  // 2. Start at index 0.
  let k = 0;
  // 3. Visit each index below the length.
  while (k < length) {
    // 3.a. Take the index as the key. It becomes a string only where one is needed.
    const propertyKey = k;
    let kRead: boolean;
    // 3.b. Holes are to be skipped.
    if (holes === 'skip-holes') {
      // 3.b.i. Read this index only if it has an element.
      kRead = hasIndex(obj, propertyKey);
    } else {
      // 3.c.ii. Read this index even if it is a hole.
      kRead = true;
    }
    // 3.d. This index is to be read.
    if (kRead) {
      chargeBytes(Size.AddedValue);
      // 3.d.i. Read the element.
      const kValue = getIndex(obj, propertyKey);
      // 3.d.ii. Add it to the list.
      items.push(kValue);
    }
    // 3.e. Move to the next index.
    k++;
  }
  // 4. Sort the list with a stable merge sort, which makes the same calls on every host.
  mergeSort(items, sortCompare);
  // 5. Return the sorted list.
  return items;
}

/**
 * The order of two elements: negative if `x` comes first.
 * @spec 23.1.3.30.2 https://tc39.es/ecma262/#sec-comparearrayelements
 */
function CompareArrayElements(x: Value, y: Value, comparator: FunctionObject | undefined): number {
  // 1. Both are undefined: a tie. The comparator never sees undefined.
  if (x === undefined && y === undefined) return 0;
  // 2. Only the first is undefined: it goes last.
  if (x === undefined) return 1;
  // 3. Only the second is undefined: it goes last.
  if (y === undefined) return -1;
  // 4. There is a comparator.
  if (comparator !== undefined) {
    // 4.a. Call it, and convert its answer to a Number.
    const result = ToNumber(Call(comparator, undefined, [x, y]));
    // 4.b. The answer is NaN: treat it as a tie.
    if (Number.isNaN(result)) return 0;
    // 4.c. Return the answer, of which only the sign matters.
    return result;
  }
  // 5. Convert the first to a string, even a Number, which puts 10 before 9.
  const xString = ToString(x);
  // 6. Convert the second to a string.
  const yString = ToString(y);
  // 7. Ask whether the first string is the lesser, by code units.
  const xSmaller = IsLessThan(xString, yString, true);
  // 8. The first string is the lesser: it goes first.
  if (xSmaller) return -1;
  // 9. Ask whether the second string is the lesser.
  const ySmaller = IsLessThan(yString, xString, true);
  // 10. The second string is the lesser: it goes first.
  if (ySmaller) return 1;
  // 11. The strings are the same: a tie.
  return 0;
}

/**
 * A sorted copy.
 * @spec 23.1.3.34 https://tc39.es/ecma262/#sec-array.prototype.tosorted
 */
export function Array_prototype_toSorted(thisValue: Value, comparator: Value): JSObject {
  // 1. A comparator is given and is not a function: throw a TypeError.
  requireComparator(comparator);
  // 2. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 3. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 4. Make a plain array of that length.
  const array = ArrayCreate(length);
  // 5. Make the function that orders two elements.
  const sortCompare = (x: Value, y: Value): number => {
    // 5.a. Compare two elements, with the comparator if there is one.
    return CompareArrayElements(x, y, comparator);
  };
  // 6. Sort a copy of the elements, reading holes as undefined.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 7. Start at index 0.
  let j = 0;
  // 8. Visit each index below the length.
  while (j < length) {
    // 8.a. Define the element that belongs at this index.
    createIndex(array, j, sortedList[j]);
    // 8.b. Move to the next index.
    j++;
  }
  // 9. Return the new array.
  return array;
}
