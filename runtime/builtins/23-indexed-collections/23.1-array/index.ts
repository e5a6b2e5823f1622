import {
  accessor,
  allocateArray,
  Attribute,
  builtinConstructor,
  builtinFunction,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  passingOn,
  Symbols,
  toStringTag,
  variadic,
} from '../../../../abstract-ops/index.ts';
import { Intl_Array_prototype_toLocaleString } from '../../../../intl/20-locale-sensitive-functions/20.5-array.ts';
import { withIntl } from '../../../../intl/availability.ts';
import { runAsyncSteps } from '../../27-control-abstraction/index.ts';
import { ArrayConstructor } from './23.1.1-array-constructor.ts';
import {
  Array_from,
  Array_fromAsync,
  Array_isArray,
  Array_of,
  get_Array_species,
} from './23.1.2-constructor-properties.ts';
import {
  Array_prototype_every,
  Array_prototype_filter,
  Array_prototype_forEach,
  Array_prototype_map,
  Array_prototype_reduce,
  Array_prototype_reduceRight,
  Array_prototype_some,
} from './23.1.3-callback-methods.ts';
import {
  Array_prototype_concat,
  Array_prototype_slice,
  Array_prototype_toReversed,
  Array_prototype_toSpliced,
  Array_prototype_with,
} from './23.1.3-copying-methods.ts';
import { Array_prototype_flat, Array_prototype_flatMap } from './23.1.3-flattening-methods.ts';
import {
  Array_prototype_entries,
  Array_prototype_keys,
  Array_prototype_values,
} from './23.1.3-iterator-methods.ts';
import {
  Array_prototype_copyWithin,
  Array_prototype_fill,
  Array_prototype_pop,
  Array_prototype_push,
  Array_prototype_reverse,
  Array_prototype_shift,
  Array_prototype_unshift,
} from './23.1.3-mutating-methods.ts';
import {
  Array_prototype_at,
  Array_prototype_find,
  Array_prototype_findIndex,
  Array_prototype_findLast,
  Array_prototype_findLastIndex,
  Array_prototype_includes,
  Array_prototype_indexOf,
  Array_prototype_lastIndexOf,
} from './23.1.3-searching-methods.ts';
import { Array_prototype_sort, Array_prototype_toSorted } from './23.1.3-sorting-methods.ts';
import {
  Array_prototype_join,
  Array_prototype_toLocaleString,
  Array_prototype_toString,
} from './23.1.3-text-methods.ts';
import { Array_prototype_splice } from './23.1.3.31-splice.ts';
import { createUnscopableList } from './23.1.3.41-unscopables.ts';
import { ArrayIteratorPrototype_next } from './23.1.5-array-iterator.ts';

export { FindViaPredicate } from './23.1.3-searching-methods.ts';
export { SortIndexedProperties } from './23.1.3-sorting-methods.ts';
export {
  ArrayIteratorKind,
  type ArrayIteratorSlots,
  CreateArrayIterator,
} from './23.1.5-array-iterator.ts';

export const arrayIntrinsics: IntrinsicDefinitions = {
  '%Array%': builtinConstructor({
    name: 'Array',
    length: 1,
    steps: ArrayConstructor,
    prototype: '%Array.prototype%',
    properties: () => [
      method('from', 1, Array_from),
      method('fromAsync', 1, (ctor, items, mapper, thisArg) =>
        runAsyncSteps(Array_fromAsync(ctor, items, mapper, thisArg), [
          ctor,
          items,
          mapper,
          thisArg,
        ]),
      ),
      method('isArray', 1, Array_isArray),
      method('of', 0, variadic(Array_of)),
      accessor(Symbols.species, get_Array_species),
    ],
  }),
  '%Array.prototype%': {
    // The prototype is itself an array.
    create: (realm) => allocateArray([], realm.objectPrototype),
    properties: () => [
      method('at', 1, passingOn(Array_prototype_at)),
      method('concat', 1, variadic(Array_prototype_concat)),
      intrinsicProperty('constructor', '%Array%'),
      method('copyWithin', 2, Array_prototype_copyWithin),
      method('entries', 0, Array_prototype_entries),
      method('every', 1, Array_prototype_every),
      method('fill', 1, Array_prototype_fill),
      method('filter', 1, Array_prototype_filter),
      method('find', 1, passingOn(Array_prototype_find)),
      method('findIndex', 1, Array_prototype_findIndex),
      method('findLast', 1, passingOn(Array_prototype_findLast)),
      method('findLastIndex', 1, Array_prototype_findLastIndex),
      method('flat', 0, Array_prototype_flat),
      method('flatMap', 1, Array_prototype_flatMap),
      method('forEach', 1, Array_prototype_forEach),
      method('includes', 1, Array_prototype_includes),
      method('indexOf', 1, Array_prototype_indexOf),
      method('join', 1, Array_prototype_join),
      method('keys', 0, Array_prototype_keys),
      method('lastIndexOf', 1, variadic(Array_prototype_lastIndexOf)),
      method('map', 1, Array_prototype_map),
      method('pop', 0, passingOn(Array_prototype_pop)),
      method('push', 1, variadic(Array_prototype_push)),
      method('reduce', 1, passingOn(variadic(Array_prototype_reduce))),
      method('reduceRight', 1, passingOn(variadic(Array_prototype_reduceRight))),
      method('reverse', 0, Array_prototype_reverse),
      method('shift', 0, passingOn(Array_prototype_shift)),
      method('slice', 2, Array_prototype_slice),
      method('some', 1, Array_prototype_some),
      method('sort', 1, Array_prototype_sort),
      method('splice', 2, variadic(Array_prototype_splice)),
      method(
        'toLocaleString',
        0,
        withIntl(Intl_Array_prototype_toLocaleString, Array_prototype_toLocaleString),
      ),
      method('toReversed', 0, Array_prototype_toReversed),
      method('toSorted', 1, Array_prototype_toSorted),
      method('toSpliced', 2, variadic(Array_prototype_toSpliced)),
      intrinsicProperty('toString', '%Array.prototype.toString%'),
      method('unshift', 1, variadic(Array_prototype_unshift)),
      intrinsicProperty('values', '%Array.prototype.values%'),
      method('with', 2, Array_prototype_with),
      intrinsicProperty(Symbols.iterator, '%Array.prototype.values%'),
      {
        key: Symbols.unscopables,
        attributes: Attribute.Configurable | Attribute.Lazy,
        create: () => createUnscopableList,
      },
    ],
  },
  '%Array.prototype.toString%': builtinFunction('toString', 0, Array_prototype_toString),
  '%Array.prototype.values%': builtinFunction('values', 0, Array_prototype_values),
  '%ArrayIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [
      intrinsicProperty('next', '%ArrayIteratorPrototype.next%'),
      toStringTag('Array Iterator'),
    ],
  }),
  '%ArrayIteratorPrototype.next%': builtinFunction('next', 0, ArrayIteratorPrototype_next),
};
