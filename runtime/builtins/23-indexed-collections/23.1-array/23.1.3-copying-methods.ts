// The methods that build a new array from the receiver's elements. The older ones keep holes and
// respect subclasses; `toReversed`, `toSpliced` and `with` make a plain array without holes.
import {
  type Arguments,
  ArrayCreate,
  ArraySpeciesCreate,
  Call,
  type FunctionObject,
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
import { createPlainSpecies } from './fast-species.ts';
import { concatDenseArrays, sliceDenseArray } from './fast-dense-arrays.ts';
import { createIndex, getIndex, hasIndex } from '../fast-indexed-access.ts';
import { clampIndex, clampRelativeIndex } from '../../index-ranges.ts';
import { requireCallback, requireSafeLength } from './checks.ts';

/**
 * Joins arrays and single values into a new array.
 * @spec 23.1.3.2 https://tc39.es/ecma262/#sec-array.prototype.concat
 */
export function Array_prototype_concat(thisValue: Value, items: Arguments): JSObject {
  // 1. A primitive receiver ends up in the result as a wrapper.
  const obj = ToObject(thisValue);
  // Fast path: dense arrays and ordinary values are copied without running guest code.
  const plainArray = concatDenseArrays(obj, items);
  if (plainArray !== undefined) return plainArray;
  // 2. Only the receiver has a say in the class.
  const array = ArraySpeciesCreate(obj, 0);
  // 3. Where to write.
  let nextIndex = 0;
  // 4. Otherwise it is an item like the rest.
  const allItems = [obj, ...items];
  // 5. In order.
  for (const item of allItems) {
    // 5.a. Arrays are, unless they opt out.
    const spreadable = IsConcatSpreadable(item);
    // 5.b. One level only.
    if (spreadable) {
      // 5.b.i. Read once.
      const length = LengthOfArrayLike(item);
      // 5.b.ii. Before anything of it is copied.
      requireSafeLength(nextIndex + length);
      // 5.b.iii. Where to read.
      let sourceIndex = 0;
      // 5.b.iv. Index for index.
      while (sourceIndex < length) {
        // 5.b.iv.1-5.b.iv.3. A hole is not written.
        if (hasIndex(item, sourceIndex)) createIndex(array, nextIndex, getIndex(item, sourceIndex));
        // 5.b.iv.4-5.b.iv.5. But it takes up a place.
        nextIndex++;
        sourceIndex++;
      }
    } else {
      // 5.c.ii. Room for one more.
      requireSafeLength(nextIndex + 1);
      // 5.c.iii-5.c.iv. The item itself.
      createIndex(array, nextIndex++, item);
    }
  }
  // 6. So that holes at the end count.
  Set(array, 'length', nextIndex, true);
  // 7. Done.
  return array;
}

/**
 * Whether `concat` takes a value's elements rather than the value.
 * @spec 23.1.3.2.1 https://tc39.es/ecma262/#sec-isconcatspreadable
 */
function IsConcatSpreadable(obj: Value): obj is JSObject {
  // 1. Strings stay whole.
  if (!isObject(obj)) return false;
  // 2. Any object can opt in or out.
  const spreadable = Get(obj, Symbols.isConcatSpreadable);
  // 3. Null opts out.
  if (spreadable !== undefined) return ToBoolean(spreadable);
  // 4. No built-in prototype has the property.
  return IsArray(obj);
}

/**
 * Replaces nested arrays with their elements.
 * @spec 23.1.3.13 https://tc39.es/ecma262/#sec-array.prototype.flat
 */
export function Array_prototype_flat(thisValue: Value, depth: Value): JSObject {
  // 1-2. The receiver may be array-like, though what is nested in it must be a real array.
  const obj = ToObject(thisValue);
  const sourceLength = LengthOfArrayLike(obj);
  // 3-4. One level by default.
  const depthNumber = depth === undefined ? 1 : Math.max(ToIntegerOrInfinity(depth), 0);
  // 5. Its length is not known yet.
  const array = ArraySpeciesCreate(obj, 0);
  // 6. Even at depth 0 this drops holes.
  FlattenIntoArray(array, obj, sourceLength, 0, depthNumber);
  // 7. Done.
  return array;
}

/**
 * Appends the leaves of `source` to `target`, and gives the next free index.
 * @spec 23.1.3.13.1 https://tc39.es/ecma262/#sec-flattenintoarray
 */
function FlattenIntoArray(
  target: JSObject,
  source: JSObject,
  sourceLength: number,
  start: number,
  depth: number,
  mapperFunc?: FunctionObject,
  thisArg?: Value,
): number {
  // 2-3. Where to write, and where to read.
  let targetIndex = start;
  let sourceIndex = 0;
  // 4. Depth first.
  while (sourceIndex < sourceLength) {
    // 4.a-4.b. Inherited elements count.
    const exists = hasIndex(source, sourceIndex);
    // 4.c. Holes are dropped.
    if (exists) {
      // 4.c.i. May run a getter.
      let element = getIndex(source, sourceIndex);
      // 4.c.ii-4.c.ii.1. Only at the top level of `flatMap`.
      if (mapperFunc !== undefined) {
        element = Call(mapperFunc, thisArg, [element, sourceIndex, source]);
      }
      // 4.c.iii-4.c.iv. Symbol.isConcatSpreadable plays no part.
      const shouldFlatten = depth > 0 && IsArray(element);
      // 4.c.v. A nested array.
      if (shouldFlatten) {
        const nested = element as JSObject;
        // 4.c.v.1-4.c.v.2. Infinity stays infinite.
        const newDepth = depth - 1;
        // 4.c.v.3. It may be a proxy.
        const elementLength = LengthOfArrayLike(nested);
        // 4.c.v.4. A cycle ends in the RangeError of a full stack.
        targetIndex = FlattenIntoArray(target, nested, elementLength, targetIndex, newDepth);
      } else {
        // 4.c.vi.1. Room for one more.
        requireSafeLength(targetIndex + 1);
        // 4.c.vi.2-4.c.vi.3. A leaf.
        createIndex(target, targetIndex++, element);
      }
    }
    // 4.d. Next index.
    sourceIndex++;
  }
  // 5. The level above carries on from here.
  return targetIndex;
}

/**
 * Maps each element to any number of elements.
 * @spec 23.1.3.14 https://tc39.es/ecma262/#sec-array.prototype.flatmap
 */
export function Array_prototype_flatMap(
  thisValue: Value,
  mapperFunc: Value,
  thisArg: Value,
): JSObject {
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const sourceLength = LengthOfArrayLike(obj);
  // 3. Before the species constructor can run.
  requireCallback(mapperFunc);
  // Fast path: the plain species needs no lookups.
  const plainArray = createPlainSpecies(obj, 0);
  // 4. Its length is not known yet.
  const array = plainArray ?? ArraySpeciesCreate(obj, 0);
  // 5. Always one level.
  FlattenIntoArray(array, obj, sourceLength, 0, 1, mapperFunc, thisArg);
  // 6. Done.
  return array;
}

/**
 * Copies a range of elements.
 * @spec 23.1.3.28 https://tc39.es/ecma262/#sec-array.prototype.slice
 */
export function Array_prototype_slice(thisValue: Value, start: Value, end: Value): JSObject {
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-6. A negative bound counts from the end.
  let k = clampRelativeIndex(ToIntegerOrInfinity(start), length);
  // 7-10. Exclusive.
  const final = end === undefined ? length : clampRelativeIndex(ToIntegerOrInfinity(end), length);
  // Fast path: nothing can watch a copy from a dense array to a plain one.
  const plainArray = sliceDenseArray(obj, k, final);
  if (plainArray !== undefined) return plainArray;
  // 11-12. Bounds in the wrong order give an empty array.
  const array = ArraySpeciesCreate(obj, Math.max(final - k, 0));
  // 13. Where to write.
  let resultIndex = 0;
  // 14. Index for index.
  while (k < final) {
    // 14.a-14.c. A hole is not written.
    if (hasIndex(obj, k)) createIndex(array, resultIndex, getIndex(obj, k));
    // 14.d-14.e. But it takes up a place.
    k++;
    resultIndex++;
  }
  // 15. The species constructor may have ignored its argument.
  Set(array, 'length', resultIndex, true);
  // 16. Done.
  return array;
}

/**
 * A reversed copy.
 * @spec 23.1.3.33 https://tc39.es/ecma262/#sec-array.prototype.toreversed
 */
export function Array_prototype_toReversed(thisValue: Value): JSObject {
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. Throws if it is too long for an array.
  const array = ArrayCreate(length);
  // 4-5. The receiver is read backwards.
  for (let k = 0; k < length; k++) createIndex(array, k, getIndex(obj, length - k - 1));
  // 6. Done.
  return array;
}

/**
 * A copy in which a range is replaced with other values.
 * @spec 23.1.3.35 https://tc39.es/ecma262/#sec-array.prototype.tospliced
 */
export function Array_prototype_toSpliced(thisValue: Value, args: Arguments): JSObject {
  const [start, skipCount, ...items] = args;
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3-6. A negative start counts from the end.
  const actualStart = clampRelativeIndex(ToIntegerOrInfinity(start), length);
  // 7. Possibly none.
  const insertCount = items.length;
  let actualSkipCount: number;
  // 8-8.a. With no arguments, a plain copy.
  if (args.length === 0) actualSkipCount = 0;
  // 9-9.a. With only a start, the rest goes.
  else if (args.length === 1) actualSkipCount = length - actualStart;
  // 10.a-10.b. An explicit undefined skips nothing.
  else actualSkipCount = clampIndex(ToIntegerOrInfinity(skipCount), length - actualStart);
  // 11. Subtracting first keeps the sum exact.
  const newLength = length - actualSkipCount + insertCount;
  // 12. A TypeError here.
  requireSafeLength(newLength);
  // 13. And a RangeError at the lower limit of a real array.
  const newArray = ArrayCreate(newLength);
  // 14-15. The skipped elements are never read.
  let writeIndex = 0;
  let readIndex = actualStart + actualSkipCount;
  // 16-16.d. What comes before.
  for (; writeIndex < actualStart; writeIndex++) {
    createIndex(newArray, writeIndex, getIndex(obj, writeIndex));
  }
  // 17-17.c. The replacements.
  for (const item of items) createIndex(newArray, writeIndex++, item);
  // 18-18.f. What comes after.
  while (writeIndex < newLength) createIndex(newArray, writeIndex++, getIndex(obj, readIndex++));
  // 19. Done.
  return newArray;
}

/**
 * A copy in which one element is replaced.
 * @spec 23.1.3.39 https://tc39.es/ecma262/#sec-array.prototype.with
 */
export function Array_prototype_with(thisValue: Value, index: Value, value: Value): JSObject {
  // 1-2. Any array-like object will do.
  const obj = ToObject(thisValue);
  const length = LengthOfArrayLike(obj);
  // 3. A missing index is 0.
  const relativeIndex = ToIntegerOrInfinity(index);
  // 4-5. The last element is at -1.
  const actualIndex = relativeIndex >= 0 ? relativeIndex : length + relativeIndex;
  // 6. Unlike assignment, it cannot lengthen the array.
  if (actualIndex >= length || actualIndex < 0) {
    throw rangeError(`Index ${relativeIndex} is out of range for an array of length ${length}`);
  }
  // 7. Throws if it is too long for an array.
  const array = ArrayCreate(length);
  // 8-9. The replaced element is never read.
  for (let k = 0; k < length; k++) {
    createIndex(array, k, k === actualIndex ? value : getIndex(obj, k));
  }
  // 10. Done.
  return array;
}
