// Filling a new collection from an array, without an iterator or a call for each element.
import {
  type Behaviour,
  BuiltinFunctionKind,
  chargeSteps,
  denseElementsOf,
  hasKind,
  intrinsic,
  isObject,
  peekProperty,
  Symbols,
  type Value,
} from '../../abstract-ops/index.ts';

/** Whether a function is the built-in with these steps, from whichever realm. */
export function isBuiltin(func: Value, steps: Behaviour): boolean {
  return hasKind(func, BuiltinFunctionKind) && func.data.behaviour === steps;
}

/**
 * The elements that iterating over `items` with the method `iterate` would give, if it is a dense
 * array and no guest code would run. A hole stands for `undefined`. The list is the array's own.
 */
export function peekIteratedElements(items: Value, iterate: Value): readonly Value[] | undefined {
  const elements = denseElementsOf(items);
  if (elements === undefined || iterate !== intrinsic('%Array.prototype.values%')) return undefined;
  const next = peekProperty(intrinsic('%ArrayIteratorPrototype%'), 'next');
  if (next !== intrinsic('%ArrayIteratorPrototype.next%')) return undefined;
  chargeSteps(elements.length);
  return elements;
}

function peekIterable(items: Value): readonly Value[] | undefined {
  if (!isObject(items)) return undefined;
  return peekIteratedElements(items, peekProperty(items, Symbols.iterator));
}

/** Adds an array's elements to a set. False if it did nothing. */
export function addDenseElements(setData: Set<Value>, items: Value): boolean {
  const elements = peekIterable(items);
  if (elements === undefined) return false;
  for (const element of elements) setData.add(element);
  return true;
}

/** Adds an array of `[key, value]` arrays to a map. False if it did nothing. */
export function addDensePairs(mapData: Map<Value, Value>, items: Value): boolean {
  const elements = peekIterable(items);
  if (elements === undefined) return false;
  const pairs: Value[][] = [];
  for (const element of elements) {
    const pair = denseElementsOf(element);
    if (pair === undefined) return false;
    pairs.push(pair);
  }
  for (const pair of pairs) mapData.set(pair[0], pair[1]);
  return true;
}
