// The methods that change the receiver. They assign `length` themselves, because an array-like
// object does not keep count, and they throw where a write is refused, as strict code does.
import {
  type Arguments,
  ArraySpeciesCreate,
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
  spliceDenseArray,
  unshiftOntoDenseArray,
} from './fast-dense-arrays.ts';
import { createIndex, getIndex, hasIndex, setIndex } from '../fast-indexed-access.ts';
import { clampIndex, clampRelativeIndex } from '../../index-ranges.ts';
import { requireSafeLength } from './checks.ts';

/** The steps that several methods spell out to move one element. A hole moves too. */
function moveElement(obj: JSObject, from: number, to: number): void {
  if (hasIndex(obj, from)) setIndex(obj, to, getIndex(obj, from));
  else DeletePropertyOrThrow(obj, String(to));
}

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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-6. Where to write. A negative index counts from the end.
  let to = clampRelativeIndex(ToIntegerOrInfinity(target), length);
  // 7-10. Where to read.
  let from = clampRelativeIndex(ToIntegerOrInfinity(start), length);
  // 11-14. Exclusive.
  const final = end === undefined ? length : clampRelativeIndex(ToIntegerOrInfinity(end), length);
  // 15. The array never grows.
  let count = Math.min(final - from, length - to);
  let direction: number;
  // 16. Going forwards would overwrite elements before reading them.
  if (from < to && to < from + count) {
    // 16.a-16.c. So start at the far end.
    direction = -1;
    from += count - 1;
    to += count - 1;
  } else {
    // 17.a. Forwards.
    direction = 1;
  }
  // 18. The count may be negative to begin with.
  while (count > 0) {
    // 18.a-18.e. Copying a hole deletes.
    moveElement(obj, from, to);
    // 18.f-18.h. Next pair.
    from += direction;
    to += direction;
    count--;
  }
  // 19. The receiver, not a copy.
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-6. A negative bound counts from the end.
  let k = clampRelativeIndex(ToIntegerOrInfinity(start), length);
  // 7-10. Exclusive.
  const final = end === undefined ? length : clampRelativeIndex(ToIntegerOrInfinity(end), length);
  // Fast path: a dense array has no setters to observe.
  if (fillDenseArray(obj, value, k, final)) return obj;
  // 11-11.c. Holes are filled too.
  for (; k < final; k++) setIndex(obj, k, value);
  // 12. The receiver, not a copy.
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Empty.
  if (length === 0) {
    // 3.a. This tidies a missing or negative length, and throws for a frozen array.
    Set(obj, 'length', 0, true);
    // 3.b. Not an error.
    return undefined;
  }
  // 5-6. Also the index of the last element.
  const newLength = length - 1;
  // 7. A hole looks to the prototype.
  const element = getIndex(obj, newLength);
  // 8. Shortening alone would do this only for a real array.
  DeletePropertyOrThrow(obj, String(newLength));
  // 9. One fewer.
  Set(obj, 'length', newLength, true);
  // 10. Done.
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  let length = LengthOfArrayLike(obj);
  // 3-4. Before anything is written.
  requireSafeLength(length + items.length);
  // 5-5.b. Assigned, so an inherited setter runs.
  for (const item of items) setIndex(obj, length++, item);
  // 6. Even with no items.
  Set(obj, 'length', length, true);
  // 7. Not the array.
  return length;
}

/**
 * Reverses the elements in place.
 * @spec 23.1.3.26 https://tc39.es/ecma262/#sec-array.prototype.reverse
 */
export function Array_prototype_reverse(thisValue: Value): JSObject {
  // 1. Any array-like object will do.
  const obj = ToObject(thisValue);
  // Fast path: a dense array has no getters or setters to observe.
  if (reverseDenseArray(obj)) return obj;
  // 2. Read once.
  const length = LengthOfArrayLike(obj);
  // 3. An odd one in the middle is not touched.
  const middle = Math.floor(length / 2);
  // 4. From the outside in.
  let lower = 0;
  // 5. One pair at a time.
  while (lower !== middle) {
    // 5.a-5.c. Its mirror image.
    const upper = length - lower - 1;
    // 5.d-5.e. The lower one is read first.
    const lowerExists = hasIndex(obj, lower);
    const lowerValue = lowerExists ? getIndex(obj, lower) : undefined;
    // 5.f-5.g. Its getter may have removed the upper one.
    const upperExists = hasIndex(obj, upper);
    const upperValue = upperExists ? getIndex(obj, upper) : undefined;
    if (lowerExists && upperExists) {
      // 5.h-5.h.ii. A plain swap.
      setIndex(obj, lower, upperValue);
      setIndex(obj, upper, lowerValue);
    } else if (upperExists) {
      // 5.i-5.i.ii. The hole moves up.
      setIndex(obj, lower, upperValue);
      DeletePropertyOrThrow(obj, String(upper));
    } else if (lowerExists) {
      // 5.j-5.j.ii. The hole moves down.
      DeletePropertyOrThrow(obj, String(lower));
      setIndex(obj, upper, lowerValue);
    }
    // 5.l. Next pair; two holes needed nothing.
    lower++;
  }
  // 6. The receiver, not a copy.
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
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Empty.
  if (length === 0) {
    // 3.a. This tidies a missing or negative length, and throws for a frozen array.
    Set(obj, 'length', 0, true);
    // 3.b. Not an error.
    return undefined;
  }
  // 4. Before it is overwritten.
  const first = getIndex(obj, 0);
  // 5-6. Everything else moves down by one.
  for (let k = 1; k < length; k++) moveElement(obj, k, k - 1);
  // 7. The last element is now there twice.
  DeletePropertyOrThrow(obj, String(length - 1));
  // 8. One fewer.
  Set(obj, 'length', length - 1, true);
  // 9. Done.
  return first;
}

/**
 * Replaces a range with other values, and gives the elements that were removed.
 * @spec 23.1.3.31 https://tc39.es/ecma262/#sec-array.prototype.splice
 */
export function Array_prototype_splice(thisValue: Value, args: Arguments): JSObject {
  const items = args.slice(2);
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-6. A negative start counts from the end.
  const actualStart = clampRelativeIndex(ToIntegerOrInfinity(args[0]), length);
  // 7. Possibly none.
  const itemCount = items.length;
  let actualDeleteCount: number;
  // 8-8.a. With no arguments, nothing is removed.
  if (args.length === 0) actualDeleteCount = 0;
  // 9-9.a. With only a start, the rest goes.
  else if (args.length === 1) actualDeleteCount = length - actualStart;
  // 10.a-10.b. An explicit undefined removes nothing.
  else actualDeleteCount = clampIndex(ToIntegerOrInfinity(args[1]), length - actualStart);
  // 11. Subtracting first keeps the sum exact.
  const keptCount = length - actualDeleteCount;
  const newLength = keptCount + itemCount;
  requireSafeLength(newLength);
  // Fast path: nothing can watch a dense array's elements move, or a plain array fill.
  const plainArray = spliceDenseArray(obj, length, actualStart, actualDeleteCount, items);
  if (plainArray !== undefined) return plainArray;
  // 12. The result.
  const deletedArray = ArraySpeciesCreate(obj, actualDeleteCount);
  // 13-14. Save the range, holes and all.
  for (let k = 0; k < actualDeleteCount; k++) {
    const from = actualStart + k;
    if (hasIndex(obj, from)) createIndex(deletedArray, k, getIndex(obj, from));
  }
  // 15. The species constructor may have ignored its argument.
  Set(deletedArray, 'length', actualDeleteCount, true);
  // 16. The array shrinks.
  if (itemCount < actualDeleteCount) {
    // 16.a-16.b. The tail moves down, first element first.
    for (let k = actualStart; k < keptCount; k++) {
      moveElement(obj, k + actualDeleteCount, k + itemCount);
    }
    // 16.c-16.d. What it left behind is cleared from the end.
    for (let k = length; k > newLength; k--) DeletePropertyOrThrow(obj, String(k - 1));
  }
  // 17. The array grows.
  else if (itemCount > actualDeleteCount) {
    // 17.a-17.b. The tail moves up, last element first.
    for (let k = keptCount; k > actualStart; k--) {
      moveElement(obj, k + actualDeleteCount - 1, k + itemCount - 1);
    }
  }
  // 18-19. The gap is now just the right size.
  items.forEach((item, offset) => setIndex(obj, actualStart + offset, item));
  // 20. Even if it is unchanged.
  Set(obj, 'length', newLength, true);
  // 21. Not the receiver.
  return deletedArray;
}

/**
 * Inserts values at the front, and gives the new length.
 * @spec 23.1.3.37 https://tc39.es/ecma262/#sec-array.prototype.unshift
 */
export function Array_prototype_unshift(thisValue: Value, items: Arguments): number {
  // Fast path: nothing can watch a dense array's elements move.
  const newLength = unshiftOntoDenseArray(thisValue, items);
  if (newLength !== undefined) return newLength;
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. How far the elements move.
  const argCount = items.length;
  // 4. With no items, no element is touched.
  if (argCount > 0) {
    // 4.a. Before anything is written.
    requireSafeLength(length + argCount);
    // 4.b-4.c. Make room, last element first.
    for (let k = length; k > 0; k--) moveElement(obj, k - 1, k + argCount - 1);
    // 4.d-4.e. The items keep their order.
    items.forEach((item, j) => setIndex(obj, j, item));
  }
  // 5. Even with no items.
  Set(obj, 'length', length + argCount, true);
  // 6. Not the array.
  return length + argCount;
}
