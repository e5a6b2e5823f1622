import {
  type Arguments,
  ArraySpeciesCreate,
  DeletePropertyOrThrow,
  type JSObject,
  LengthOfArrayLike,
  Set,
  ToIntegerOrInfinity,
  ToObject,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { clampIndex } from '../../index-ranges.ts';
import { createIndex, getIndex, hasIndex, setIndex } from '../fast-indexed-access.ts';
import { requireSafeLength } from './checks.ts';
import { spliceDenseArray } from './fast-dense-arrays.ts';

/**
 * Replaces a range with other values, and gives the elements that were removed.
 * @spec 23.1.3.31 https://tc39.es/ecma262/#sec-array.prototype.splice
 */
export function Array_prototype_splice(thisValue: Value, args: Arguments): JSObject {
  const items = args.slice(2);
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(args[0]);
  let actualStart: number;
  // 4. The start is -Infinity: use index 0.
  if (relativeStart === -Infinity) actualStart = 0;
  // 5. The start is negative: count back from the length, but not past 0.
  else if (relativeStart < 0) actualStart = Math.max(length + relativeStart, 0);
  // 6. The start counts from the front: cap it at the length.
  else actualStart = Math.min(relativeStart, length);
  // 7. Count the values to insert.
  const itemCount = items.length;
  let actualDeleteCount: number;
  // 8. No argument is passed.
  if (args.length === 0) {
    // 8.a. Remove no element.
    actualDeleteCount = 0;
  }
  // 9. Only a start is passed.
  else if (args.length === 1) {
    // 9.a. Remove everything from the start on.
    actualDeleteCount = length - actualStart;
  } else {
    // 10.a. Convert the count to an integer. An explicit undefined is 0.
    const dc = ToIntegerOrInfinity(args[1]);
    // 10.b. Keep the count between 0 and the number of elements from the start on.
    actualDeleteCount = clampIndex(dc, length - actualStart);
  }
  // Subtracting first keeps the sum exact.
  const keptCount = length - actualDeleteCount;
  const newLength = keptCount + itemCount;
  // 11. The length would pass 2 ** 53 - 1: throw a TypeError.
  requireSafeLength(newLength);
  // Fast path: nothing can watch a dense array's elements move, or a plain array fill.
  const plainArray = spliceDenseArray(obj, length, actualStart, actualDeleteCount, items);
  if (plainArray !== undefined) return plainArray;
  // 12. Make an array for the removed elements, of the class that the receiver asks for.
  const deletedArray = ArraySpeciesCreate(obj, actualDeleteCount);
  // 13. Start at the first element to be removed.
  let k = 0;
  // 14. Save each element that is to be removed.
  while (k < actualDeleteCount) {
    // 14.a. Work out its index in the receiver.
    const from = actualStart + k;
    // 14.b. There is an element here, not a hole.
    if (hasIndex(obj, from)) {
      // 14.b.i. Read the element.
      const fromValue = getIndex(obj, from);
      // 14.b.ii. Define it in the array of removed elements.
      createIndex(deletedArray, k, fromValue);
    }
    // 14.c. Move to the next index.
    k++;
  }
  // 15. Set the length of the array of removed elements.
  Set(deletedArray, 'length', actualDeleteCount, true);
  // 16. Fewer values go in than come out, so the array shrinks.
  if (itemCount < actualDeleteCount) {
    // 16.a. Start at the front of the tail.
    k = actualStart;
    // 16.b. Move the tail down, first element first.
    while (k < keptCount) {
      // 16.b.i. Work out the index to move from.
      const from = k + actualDeleteCount;
      // 16.b.ii. Work out the index to move to.
      const to = k + itemCount;
      // 16.b.iii. There is an element to move.
      if (hasIndex(obj, from)) {
        // 16.b.iii.1. Read it from its old place.
        const fromValue = getIndex(obj, from);
        // 16.b.iii.2. Write it to its new place.
        setIndex(obj, to, fromValue);
      } else {
        // 16.b.iv.1. Move a hole, by deleting whatever is at the new place.
        DeletePropertyOrThrow(obj, String(to));
      }
      // 16.b.v. Move to the next index.
      k++;
    }
    // 16.c. Go to the old end.
    k = length;
    // 16.d. Clear what lies beyond the new end, last element first.
    while (k > newLength) {
      // 16.d.i. Delete the leftover element.
      DeletePropertyOrThrow(obj, String(k - 1));
      // 16.d.ii. Move to the previous index.
      k--;
    }
  }
  // 17. More values go in than come out, so the array grows.
  else if (itemCount > actualDeleteCount) {
    // 17.a. Start at the back of the tail.
    k = keptCount;
    // 17.b. Move the tail up, last element first.
    while (k > actualStart) {
      // 17.b.i. Work out the index to move from.
      const from = k + actualDeleteCount - 1;
      // 17.b.ii. Work out the index to move to.
      const to = k + itemCount - 1;
      // 17.b.iii. There is an element to move.
      if (hasIndex(obj, from)) {
        // 17.b.iii.1. Read it from its old place.
        const fromValue = getIndex(obj, from);
        // 17.b.iii.2. Write it to its new place.
        setIndex(obj, to, fromValue);
      } else {
        // 17.b.iv.1. Move a hole, by deleting whatever is at the new place.
        DeletePropertyOrThrow(obj, String(to));
      }
      // 17.b.v. Move to the previous index.
      k--;
    }
  }
  // 18. Go to the start of the gap, which is now just the right size.
  k = actualStart;
  // 19. Insert each new value.
  for (const item of items) {
    // 19.a. Assign the value at this index.
    setIndex(obj, k, item);
    // 19.b. Move to the next index.
    k++;
  }
  // 20. Assign the final `length`, which an array-like object does not keep up by itself.
  Set(obj, 'length', newLength, true);
  // 21. Return the array of removed elements.
  return deletedArray;
}
