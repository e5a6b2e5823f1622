// Iterating without result objects, when the iterator's methods are the built-in ones.
import {
  ArrayKind,
  type Behaviour,
  BuiltinFunctionKind,
  chargeSteps,
  currentRealm,
  denseElementsOf,
  DONE,
  type Done,
  hasKind,
  isObject,
  type IteratorRecord,
  type JSObject,
  MISS,
  type Miss,
  peekProperty,
  type RealmRecord,
  Symbols,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  ArrayIteratorKind,
  ArrayIteratorPrototype_next,
  type ArrayIteratorSlots,
  CreateArrayIterator,
} from '../../23-indexed-collections/23.1-array/23.1.5-array-iterator.ts';
import { MapIteratorKind, MapIteratorPrototype_next } from '../../24-keyed-collections/24.1-map.ts';
import {
  SetIteratorKind,
  SetIteratorPrototype_next,
} from '../../24-keyed-collections/24.2-set/24.2-set.ts';
import { tryStepGenerator } from '../fast-generators.ts';

/** Whether a function is the built-in with these steps, from whichever realm. */
export function isBuiltin(func: Value, steps: Behaviour): boolean {
  return hasKind(func, BuiltinFunctionKind) && func.data.behaviour === steps;
}

function arrayIterationOf(realm: RealmRecord): Record<'values' | 'prototype' | 'next', JSObject> {
  return {
    values: realm.intrinsic('%Array.prototype.values%'),
    prototype: realm.intrinsic('%ArrayIteratorPrototype%'),
    next: realm.intrinsic('%ArrayIteratorPrototype.next%'),
  };
}

function isPlainArrayIteration(iterate: Value): boolean {
  const { values, prototype, next } = currentRealm().local(arrayIterationOf);
  return iterate === values && peekProperty(prototype, 'next') === next;
}

/**
 * The elements that iterating over `items` with the method `iterate` would give, if it is a dense
 * array and no guest code would run. A hole stands for `undefined`. The list is the array's own.
 */
export function peekIteratedElements(items: Value, iterate: Value): readonly Value[] | undefined {
  const elements = denseElementsOf(items);
  if (elements === undefined || !isPlainArrayIteration(iterate)) return undefined;
  chargeSteps(elements.length);
  return elements;
}

/** The same with the method that `items` has. */
export function peekIterable(items: Value): readonly Value[] | undefined {
  if (!isObject(items)) return undefined;
  return peekIteratedElements(items, peekProperty(items, Symbols.iterator));
}

/** GetIterator for an array, without calling `values`. */
export function tryOpenArrayIterator(items: Value): IteratorRecord | undefined {
  if (!isObject(items) || !isPlainArrayIteration(peekProperty(items, Symbols.iterator)))
    return undefined;
  const { next } = currentRealm().local(arrayIterationOf);
  return { iterator: CreateArrayIterator(items, 'value'), nextMethod: next, done: false };
}

/** IteratorStepValue for the iterators of arrays, maps, sets and generators. */
export function tryStepIterator(record: IteratorRecord): Value | Done | Miss {
  const { iterator, nextMethod } = record;
  let value: Value | Done | Miss;
  if (hasKind(iterator, ArrayIteratorKind) && isBuiltin(nextMethod, ArrayIteratorPrototype_next)) {
    value = stepDenseArray(iterator.data);
  } else if (
    hasKind(iterator, MapIteratorKind) &&
    isBuiltin(nextMethod, MapIteratorPrototype_next)
  ) {
    value = iterator.data.resume();
  } else if (
    hasKind(iterator, SetIteratorKind) &&
    isBuiltin(nextMethod, SetIteratorPrototype_next)
  ) {
    value = iterator.data.resume();
  } else {
    return tryStepGenerator(record);
  }
  if (value === DONE) record.done = true;
  return value;
}

function stepDenseArray(slots: ArrayIteratorSlots): Value | Done | Miss {
  const array = slots.iteratedArrayLike;
  if (!hasKind(array, ArrayKind) || array.shape.sparse || slots.kind !== 'value') return MISS;
  if (slots.nextIndex >= array.elements.length) {
    slots.iteratedArrayLike = undefined;
    return DONE;
  }
  const value = array.elements[slots.nextIndex];
  // It may be a hole.
  if (value === undefined) return MISS;
  slots.nextIndex++;
  return value;
}
