// The methods that change the receiver. They assign `length` themselves, because an array-like
// object does not keep count, and they throw where a write is refused, as strict code does.
import {
  type Arguments,
  Assert,
  DeletePropertyOrThrow,
  type JSObject,
  LengthOfArrayLike,
  MISS,
  Set,
  ToIntegerOrInfinity,
  ToObject,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  fillDenseArray,
  popFromDenseArray,
  pushOntoDenseArray,
  reverseDenseArray,
  shiftFromDenseArray,
  unshiftOntoDenseArray,
} from './fast-dense-arrays.ts';
import { getIndex, hasIndex, setIndex } from '../fast-indexed-access.ts';
import { requireSafeLength } from './checks.ts';

/**
 * Copies a range of elements over another part of the same array.
 * @spec 23.1.3.4 https://tc39.es/ecma262/#sec-array.prototype.copywithin
 */
export function Array_prototype_copyWithin(
  thisValue: Value,
  target: Value,
  start: Value,
  end: Value,
): JSObject {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Convert the target to an integer.
  const relativeTarget = ToIntegerOrInfinity(target);
  let to: number;
  // 4. The target is -Infinity: use index 0.
  if (relativeTarget === -Infinity) to = 0;
  // 5. The target is negative: count back from the length, but not past 0.
  else if (relativeTarget < 0) to = Math.max(length + relativeTarget, 0);
  // 6. The target counts from the front: cap it at the length.
  else to = Math.min(relativeTarget, length);
  // 7. Convert the start to an integer.
  const relativeStart = ToIntegerOrInfinity(start);
  let from: number;
  // 8. The start is -Infinity: use index 0.
  if (relativeStart === -Infinity) from = 0;
  // 9. The start is negative: count back from the length, but not past 0.
  else if (relativeStart < 0) from = Math.max(length + relativeStart, 0);
  // 10. The start counts from the front: cap it at the length.
  else from = Math.min(relativeStart, length);
  let relativeEnd: number;
  // 11. No end is given: use the length. Any other end is converted to an integer.
  if (end === undefined) relativeEnd = length;
  else relativeEnd = ToIntegerOrInfinity(end);
  let final: number;
  // 12. The end is -Infinity: use index 0.
  if (relativeEnd === -Infinity) final = 0;
  // 13. The end is negative: count back from the length, but not past 0.
  else if (relativeEnd < 0) final = Math.max(length + relativeEnd, 0);
  // 14. The end counts from the front: cap it at the length.
  else final = Math.min(relativeEnd, length);
  // 15. Count the elements to copy, no more than fit: the array never grows.
  let count = Math.min(final - from, length - to);
  let direction: number;
  // 16. The target starts inside the source, so going forwards would overwrite unread elements.
  if (from < to && to < from + count) {
    // 16.a. Copy backwards.
    direction = -1;
    // 16.b. Read from the last index of the source.
    from += count - 1;
    // 16.c. Write to the last index of the target.
    to += count - 1;
  } else {
    // 17.a. Copy forwards.
    direction = 1;
  }
  // 18. Copy one element at a time.
  while (count > 0) {
    // 18.a-18.c. Ask whether the source has an element here.
    const fromPresent = hasIndex(obj, from);
    // 18.d. There is an element to copy.
    if (fromPresent) {
      // 18.d.i. Read the element at the source index.
      const fromValue = getIndex(obj, from);
      // 18.d.ii. Write it to the target.
      setIndex(obj, to, fromValue);
    } else {
      // 18.e.ii. Copy a hole, by deleting the element at the target.
      DeletePropertyOrThrow(obj, String(to));
    }
    // 18.f. Move on in the source.
    from += direction;
    // 18.g. Move on in the target.
    to += direction;
    // 18.h. One fewer is left to copy.
    count--;
  }
  // 19. Return the receiver itself, not a copy.
  return obj;
}

/**
 * Sets a range of elements to one value.
 * @spec 23.1.3.7 https://tc39.es/ecma262/#sec-array.prototype.fill
 */
export function Array_prototype_fill(
  thisValue: Value,
  value: Value,
  start: Value,
  end: Value,
): JSObject {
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
  // Fast path: a dense array has no setters to observe.
  if (fillDenseArray(obj, value, k, final)) return obj;
  // 11. Visit each index of the range, holes included.
  while (k < final) {
    // 11.a-11.b. Assign the value at this index.
    setIndex(obj, k, value);
    // 11.c. Move to the next index.
    k++;
  }
  // 12. Return the receiver itself, not a copy.
  return obj;
}

/**
 * Removes the last element, and gives it.
 * @spec 23.1.3.22 https://tc39.es/ecma262/#sec-array.prototype.pop
 */
export function Array_prototype_pop(thisValue: Value): Value {
  // Fast path: a dense array has no getters, and nothing that resists deletion.
  const popped = popFromDenseArray(thisValue);
  if (popped !== MISS) return popped;
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. There are no elements.
  if (length === 0) {
    // 3.a. Assign a length of 0, which tidies a missing one and throws for a frozen array.
    Set(obj, 'length', 0, true);
    // 3.b. Return undefined, as there is nothing to remove.
    return undefined;
  }
  Assert(length > 0);
  // 5. The new length is also the index of the last element.
  const newLength = length - 1;
  // 6. Turn that index into a property key.
  const index = String(newLength);
  // 7. Read the last element.
  const element = getIndex(obj, newLength);
  // 8. Delete it, which a shorter `length` would do only for a real array.
  DeletePropertyOrThrow(obj, index);
  // 9. Assign the final `length`, which an array-like object does not keep up by itself.
  Set(obj, 'length', newLength, true);
  // 10. Return the removed element.
  return element;
}

/**
 * Appends values, and gives the new length.
 * @spec 23.1.3.23 https://tc39.es/ecma262/#sec-array.prototype.push
 */
export function Array_prototype_push(thisValue: Value, items: Arguments): number {
  // Fast path: a dense array may grow, and inherits no setters.
  const newLength = pushOntoDenseArray(thisValue, items);
  if (newLength !== undefined) return newLength;
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  let length = LengthOfArrayLike(obj);
  // 3. Count the values to append.
  const argCount = items.length;
  // 4. The length would pass 2 ** 53 - 1: throw a TypeError.
  requireSafeLength(length + argCount);
  // 5. Append each value in turn.
  for (const item of items) {
    // 5.a. Assign it just past the end, which may run an inherited setter.
    setIndex(obj, length, item);
    // 5.b. Count one more element.
    length++;
  }
  // 6. Assign the final `length`, which an array-like object does not keep up by itself.
  Set(obj, 'length', length, true);
  // 7. Return the new length.
  return length;
}

/**
 * Reverses the elements in place.
 * @spec 23.1.3.26 https://tc39.es/ecma262/#sec-array.prototype.reverse
 */
export function Array_prototype_reverse(thisValue: Value): JSObject {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // Fast path: a dense array has no getters or setters to observe.
  if (reverseDenseArray(obj)) return obj;
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Find the middle. An odd element there is not touched.
  const middle = Math.floor(length / 2);
  // 4. Start at index 0.
  let lower = 0;
  // 5. Swap one pair at a time, from the outside in.
  while (lower !== middle) {
    // 5.a. Find the index that is as far from the other end.
    const upper = length - lower - 1;
    // 5.b-5.d. Ask whether the lower index has an element.
    const lowerExists = hasIndex(obj, lower);
    let lowerValue: Value;
    // 5.e-5.e.i. The lower element exists: read it.
    if (lowerExists) lowerValue = getIndex(obj, lower);
    // 5.f. Ask whether the upper index has an element.
    const upperExists = hasIndex(obj, upper);
    let upperValue: Value;
    // 5.g-5.g.i. The upper element exists: read it.
    if (upperExists) upperValue = getIndex(obj, upper);
    // 5.h. Both elements exist.
    if (lowerExists && upperExists) {
      // 5.h.i. Write the upper value to the lower index.
      setIndex(obj, lower, upperValue);
      // 5.h.ii. Write the lower value to the upper index.
      setIndex(obj, upper, lowerValue);
    }
    // 5.i. Only the upper element exists.
    else if (!lowerExists && upperExists) {
      // 5.i.i. Write the upper value to the lower index.
      setIndex(obj, lower, upperValue);
      // 5.i.ii. Leave a hole at the upper index.
      DeletePropertyOrThrow(obj, String(upper));
    }
    // 5.j. Only the lower element exists.
    else if (lowerExists && !upperExists) {
      // 5.j.i. Leave a hole at the lower index.
      DeletePropertyOrThrow(obj, String(lower));
      // 5.j.ii. Write the lower value to the upper index.
      setIndex(obj, upper, lowerValue);
    }
    // 5.l. Move to the next index.
    lower++;
  }
  // 6. Return the receiver itself, not a copy.
  return obj;
}

/**
 * Removes the first element, and gives it.
 * @spec 23.1.3.27 https://tc39.es/ecma262/#sec-array.prototype.shift
 */
export function Array_prototype_shift(thisValue: Value): Value {
  // Fast path: nothing can watch a dense array's elements move.
  const shifted = shiftFromDenseArray(thisValue);
  if (shifted !== MISS) return shifted;
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. There are no elements.
  if (length === 0) {
    // 3.a. Assign a length of 0, which tidies a missing one and throws for a frozen array.
    Set(obj, 'length', 0, true);
    // 3.b. Return undefined, as there is nothing to remove.
    return undefined;
  }
  // 4. Read the first element, before it is overwritten.
  const first = getIndex(obj, 0);
  // 5. Start at the second element.
  let k = 1;
  // 6. Move each remaining element down by one.
  while (k < length) {
    // 6.a. Work out the index to move from.
    const from = k;
    // 6.b. Work out the index to move to.
    const to = k - 1;
    // 6.c. Ask whether the old place holds an element.
    const fromPresent = hasIndex(obj, from);
    // 6.d. There is an element to move.
    if (fromPresent) {
      // 6.d.i. Read it from its old place.
      const fromValue = getIndex(obj, from);
      // 6.d.ii. Write it to its new place.
      setIndex(obj, to, fromValue);
    } else {
      // 6.e.ii. Move a hole, by deleting whatever is at the new place.
      DeletePropertyOrThrow(obj, String(to));
    }
    // 6.f. Move to the next index.
    k++;
  }
  // 7. Delete the last element, which is now there twice.
  DeletePropertyOrThrow(obj, String(length - 1));
  // 8. Assign the final `length`, which an array-like object does not keep up by itself.
  Set(obj, 'length', length - 1, true);
  // 9. Return the removed element.
  return first;
}

/**
 * Inserts values at the front, and gives the new length.
 * @spec 23.1.3.37 https://tc39.es/ecma262/#sec-array.prototype.unshift
 */
export function Array_prototype_unshift(thisValue: Value, items: Arguments): number {
  // Fast path: nothing can watch a dense array's elements move.
  const newLength = unshiftOntoDenseArray(thisValue, items);
  if (newLength !== undefined) return newLength;
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const length = LengthOfArrayLike(obj);
  // 3. Count the values to insert.
  const argCount = items.length;
  // 4. There is something to insert.
  if (argCount > 0) {
    // 4.a. The length would pass 2 ** 53 - 1: throw a TypeError.
    requireSafeLength(length + argCount);
    // 4.b. Start at the end.
    let k = length;
    // 4.c. Move each element up to make room, last element first.
    while (k > 0) {
      // 4.c.i. Work out the index to move from.
      const from = k - 1;
      // 4.c.ii. Work out the index to move to.
      const to = k + argCount - 1;
      // 4.c.iii. Ask whether the old place holds an element.
      const fromPresent = hasIndex(obj, from);
      // 4.c.iv. There is an element to move.
      if (fromPresent) {
        // 4.c.iv.1. Read it from its old place.
        const fromValue = getIndex(obj, from);
        // 4.c.iv.2. Write it to its new place.
        setIndex(obj, to, fromValue);
      } else {
        // 4.c.v.2. Move a hole, by deleting whatever is at the new place.
        DeletePropertyOrThrow(obj, String(to));
      }
      // 4.c.vi. Move to the previous index.
      k--;
    }
    // 4.d. Start at index 0.
    let j = 0;
    // 4.e. Insert each new value.
    for (const item of items) {
      // 4.e.i. Assign the value at this index.
      setIndex(obj, j, item);
      // 4.e.ii. Move to the next index.
      j++;
    }
  }
  // 5. Assign the final `length`, which an array-like object does not keep up by itself.
  Set(obj, 'length', length + argCount, true);
  // 6. Return the new length.
  return length + argCount;
}
