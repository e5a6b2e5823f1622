import {
  ArraySpeciesCreate,
  Assert,
  Call,
  type FunctionObject,
  IsArray,
  type JSObject,
  LengthOfArrayLike,
  ToIntegerOrInfinity,
  ToObject,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { createIndex, getIndex, hasIndex } from '../fast-indexed-access.ts';
import { requireCallback, requireSafeLength } from './checks.ts';
import { createPlainSpecies } from './fast-species.ts';

/**
 * Replaces nested arrays with their elements.
 * @spec 23.1.3.13 https://tc39.es/ecma262/#sec-array.prototype.flat
 */
export function Array_prototype_flat(thisValue: Value, depth: Value): JSObject {
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const sourceLength = LengthOfArrayLike(obj);
  // 3. Flatten one level by default.
  let depthNumber = 1;
  // 4. A depth is given.
  if (depth !== undefined) {
    // 4.a. Convert it to an integer.
    depthNumber = ToIntegerOrInfinity(depth);
    // 4.b. The depth is negative: use 0.
    if (depthNumber < 0) depthNumber = 0;
  }
  // 5. Make an empty result, of the class that the receiver asks for.
  const array = ArraySpeciesCreate(obj, 0);
  // 6. Copy the elements into it, opening nested arrays and dropping holes.
  FlattenIntoArray(array, obj, sourceLength, 0, depthNumber);
  // 7. Return the new array.
  return array;
}

/**
 * Appends the leaves of `source` to `target`, and gives the next free index.
 * @spec 23.1.3.13.1 https://tc39.es/ecma262/#sec-flattenintoarray
 */
export function FlattenIntoArray(
  target: JSObject,
  source: JSObject,
  sourceLength: number,
  start: number,
  depth: number,
  mapperFunc?: FunctionObject,
  thisArg?: Value,
): number {
  Assert(mapperFunc === undefined || depth === 1);
  // 2. Write from the first free index of the target.
  let targetIndex = start;
  // 3. Start at index 0.
  let sourceIndex = 0;
  // 4. Visit each index below the length.
  while (sourceIndex < sourceLength) {
    // 4.a-4.b. Ask whether there is an element at this index.
    const exists = hasIndex(source, sourceIndex);
    // 4.c. There is an element here, not a hole.
    if (exists) {
      // 4.c.i. Read the element.
      let element = getIndex(source, sourceIndex);
      // 4.c.ii-4.c.ii.1. There is a mapper, from `flatMap`: replace the element with its result.
      if (mapperFunc !== undefined) {
        element = Call(mapperFunc, thisArg, [element, sourceIndex, source]);
      }
      // 4.c.iii. By default the element is kept whole.
      let shouldFlatten = false;
      // 4.c.iv-4.c.iv.1. There are levels left to open: flatten the element if it is an array.
      if (depth > 0) shouldFlatten = IsArray(element);
      // 4.c.v. The element is an array to be opened.
      if (shouldFlatten) {
        const nested = element as JSObject;
        let newDepth: number;
        // 4.c.v.1. The depth is unlimited: it stays so.
        if (depth === Infinity) newDepth = Infinity;
        // 4.c.v.2. The depth is limited: one level fewer is left.
        else newDepth = depth - 1;
        // 4.c.v.3. Read the nested array's length.
        const elementLength = LengthOfArrayLike(nested);
        // 4.c.v.4. Flatten it into the target. A cycle ends in the RangeError of a full stack.
        targetIndex = FlattenIntoArray(target, nested, elementLength, targetIndex, newDepth);
      } else {
        // 4.c.vi.1. The length would pass 2 ** 53 - 1: throw a TypeError.
        requireSafeLength(targetIndex + 1);
        // 4.c.vi.2. Add the element to the target.
        createIndex(target, targetIndex, element);
        // 4.c.vi.3. Move on in the target.
        targetIndex++;
      }
    }
    // 4.d. Move to the next index.
    sourceIndex++;
  }
  // 5. Return the next free index, for the level above to carry on from.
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
  // 1. Convert the receiver to an object. It need not be an array.
  const obj = ToObject(thisValue);
  // 2. Read its length, once.
  const sourceLength = LengthOfArrayLike(obj);
  // 3. The callback is not a function: throw a TypeError, even if there is nothing to visit.
  requireCallback(mapperFunc);
  // Fast path: the plain species needs no lookups.
  const plainArray = createPlainSpecies(obj, 0);
  // 4. Make an empty result, of the class that the receiver asks for.
  const array = plainArray ?? ArraySpeciesCreate(obj, 0);
  // 5. Map each element, and flatten the results by one level.
  FlattenIntoArray(array, obj, sourceLength, 0, 1, mapperFunc, thisArg);
  // 6. Return the new array.
  return array;
}
