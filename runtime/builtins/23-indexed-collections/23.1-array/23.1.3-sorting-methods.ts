import {
  ArrayCreate,
  Call,
  chargeBytes,
  DeletePropertyOrThrow,
  type FunctionObject,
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
  // 1. Before the receiver is looked at.
  requireComparator(comparator);
  // 2. Any array-like object will do.
  const obj = ToObject(thisValue);
  // Fast path: strings and numbers turn into text without running guest code.
  if (comparator === undefined && sortDenseArrayAsText(obj)) return obj;
  // 3. Read once.
  const length = LengthOfArrayLike(obj);
  // 4-4.a. Typed arrays share the next step, with another comparison.
  const sortCompare = (x: Value, y: Value): number => CompareArrayElements(x, y, comparator);
  // 5. A copy is sorted, so a comparator that throws leaves the array as it was.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'skip-holes');
  // 6. Fewer than `length` if there were holes.
  const itemCount = sortedList.length;
  // 7-8. This overwrites whatever the comparator did to the array.
  for (let j = 0; j < itemCount; j++) setIndex(obj, j, sortedList[j]);
  // 10-10.b. Holes go last, after even undefined.
  for (let j = itemCount; j < length; j++) DeletePropertyOrThrow(obj, String(j));
  // 11. The receiver, not a copy.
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
  // 1. Guest code cannot reach it.
  const items: Value[] = [];
  // 2. From the start.
  let k = 0;
  // 3. All reads come before any comparison.
  while (k < length) {
    // 3.a-3.c. Reading through a hole does not ask whether it is one.
    const kRead = holes === 'read-through-holes' || hasIndex(obj, k);
    // 3.d-3.d.ii. May run a getter.
    if (kRead) {
      chargeBytes(Size.AddedValue);
      items.push(getIndex(obj, k));
    }
    // 3.e. Next index.
    k++;
  }
  // 4. Any stable sort is allowed. Our own makes the same calls on every host.
  mergeSort(items, sortCompare);
  // 5. Done.
  return items;
}

/**
 * The order of two elements: negative if `x` comes first.
 * @spec 23.1.3.30.2 https://tc39.es/ecma262/#sec-comparearrayelements
 */
function CompareArrayElements(x: Value, y: Value, comparator: FunctionObject | undefined): number {
  // 1-2. The comparator never sees undefined.
  if (x === undefined) return y === undefined ? 0 : 1;
  // 3. It always sorts last.
  if (y === undefined) return -1;
  // 4. The caller's order.
  if (comparator !== undefined) {
    // 4.a. A Boolean becomes 0 or 1, and so never says "before".
    const result = ToNumber(Call(comparator, undefined, [x, y]));
    // 4.b-4.c. NaN is a tie.
    return Number.isNaN(result) ? 0 : result;
  }
  // 5-6. Numbers too, which puts 10 before 9.
  const xString = ToString(x);
  const yString = ToString(y);
  // 7-8. By code unit, not by any language's rules.
  if (IsLessThan(xString, yString, true)) return -1;
  // 9-10. The other way round.
  if (IsLessThan(yString, xString, true)) return 1;
  // 11. The same text.
  return 0;
}

/**
 * A sorted copy.
 * @spec 23.1.3.34 https://tc39.es/ecma262/#sec-array.prototype.tosorted
 */
export function Array_prototype_toSorted(thisValue: Value, comparator: Value): JSObject {
  // 1. Before the receiver is looked at.
  requireComparator(comparator);
  // 2-3. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 4. Always a plain array. It throws, before any element is read, if that is too long.
  const array = ArrayCreate(length);
  // 5-5.a. The same order as `sort`.
  const sortCompare = (x: Value, y: Value): number => CompareArrayElements(x, y, comparator);
  // 6. Holes become undefined.
  const sortedList = SortIndexedProperties(obj, length, sortCompare, 'read-through-holes');
  // 7-8. Defined, not assigned.
  for (let j = 0; j < length; j++) createIndex(array, j, sortedList[j]);
  // 9. Done.
  return array;
}
