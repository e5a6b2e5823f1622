import {
  accessor,
  builtinConstructor,
  builtinFunction,
  builtinObject,
  constant,
  ELEMENT_TYPES,
  type ElementTypeRow,
  type IntrinsicDefinition,
  type IntrinsicDefinitions,
  type IntrinsicName,
  intrinsicProperty,
  method,
  passingOn,
  Symbols,
  variadic,
} from '../../../../abstract-ops/index.ts';
import {
  AbstractTypedArrayConstructor,
  get_TypedArray_species,
  TypedArray_from,
  TypedArray_of,
} from './23.2-abstract-constructor.ts';
import {
  get_TypedArray_prototype_buffer,
  get_TypedArray_prototype_byteLength,
  get_TypedArray_prototype_byteOffset,
  get_TypedArray_prototype_length,
  get_TypedArray_prototype_toStringTag,
  TypedArray_prototype_entries,
  TypedArray_prototype_keys,
  TypedArray_prototype_values,
} from './23.2.3-accessors.ts';
import {
  TypedArray_prototype_every,
  TypedArray_prototype_filter,
  TypedArray_prototype_find,
  TypedArray_prototype_findIndex,
  TypedArray_prototype_findLast,
  TypedArray_prototype_findLastIndex,
  TypedArray_prototype_forEach,
  TypedArray_prototype_map,
  TypedArray_prototype_reduce,
  TypedArray_prototype_reduceRight,
  TypedArray_prototype_some,
} from './23.2.3-callback-methods.ts';
import {
  TypedArray_prototype_copyWithin,
  TypedArray_prototype_fill,
  TypedArray_prototype_reverse,
  TypedArray_prototype_sort,
} from './23.2.3-changing-methods.ts';
import {
  TypedArray_prototype_slice,
  TypedArray_prototype_subarray,
  TypedArray_prototype_toReversed,
  TypedArray_prototype_toSorted,
  TypedArray_prototype_with,
} from './23.2.3-deriving-methods.ts';
import {
  TypedArray_prototype_at,
  TypedArray_prototype_includes,
  TypedArray_prototype_indexOf,
  TypedArray_prototype_join,
  TypedArray_prototype_lastIndexOf,
  TypedArray_prototype_toLocaleString,
} from './23.2.3-reading-methods.ts';
import { TypedArray_prototype_set } from './23.2.3.26-set.ts';
import { TypedArrayConstructor } from './23.2.5-constructors.ts';
import { uint8ArrayProperties, uint8ArrayPrototypeProperties } from './23.3-uint8-array.ts';

export const typedArrayIntrinsics: IntrinsicDefinitions = {
  '%TypedArray%': builtinConstructor({
    name: 'TypedArray',
    length: 0,
    steps: AbstractTypedArrayConstructor,
    prototype: '%TypedArray.prototype%',
    properties: () => [
      method('from', 1, TypedArray_from),
      method('of', 0, variadic(TypedArray_of)),
      accessor(Symbols.species, get_TypedArray_species),
    ],
  }),
  '%TypedArray.prototype%': builtinObject({
    properties: () => [
      method('at', 1, TypedArray_prototype_at),
      accessor('buffer', get_TypedArray_prototype_buffer),
      accessor('byteLength', get_TypedArray_prototype_byteLength),
      accessor('byteOffset', get_TypedArray_prototype_byteOffset),
      intrinsicProperty('constructor', '%TypedArray%'),
      method('copyWithin', 2, TypedArray_prototype_copyWithin),
      method('entries', 0, TypedArray_prototype_entries),
      method('every', 1, TypedArray_prototype_every),
      method('fill', 1, TypedArray_prototype_fill),
      method('filter', 1, TypedArray_prototype_filter),
      method('find', 1, TypedArray_prototype_find),
      method('findIndex', 1, TypedArray_prototype_findIndex),
      method('findLast', 1, TypedArray_prototype_findLast),
      method('findLastIndex', 1, TypedArray_prototype_findLastIndex),
      method('forEach', 1, TypedArray_prototype_forEach),
      method('includes', 1, TypedArray_prototype_includes),
      method('indexOf', 1, TypedArray_prototype_indexOf),
      method('join', 1, TypedArray_prototype_join),
      method('keys', 0, TypedArray_prototype_keys),
      method('lastIndexOf', 1, variadic(TypedArray_prototype_lastIndexOf)),
      accessor('length', get_TypedArray_prototype_length),
      method('map', 1, TypedArray_prototype_map),
      method('reduce', 1, passingOn(variadic(TypedArray_prototype_reduce))),
      method('reduceRight', 1, passingOn(variadic(TypedArray_prototype_reduceRight))),
      method('reverse', 0, TypedArray_prototype_reverse),
      method('set', 1, TypedArray_prototype_set),
      method('slice', 2, TypedArray_prototype_slice),
      method('some', 1, TypedArray_prototype_some),
      method('sort', 1, TypedArray_prototype_sort),
      method('subarray', 2, TypedArray_prototype_subarray),
      method('toLocaleString', 0, TypedArray_prototype_toLocaleString),
      method('toReversed', 0, TypedArray_prototype_toReversed),
      method('toSorted', 1, TypedArray_prototype_toSorted),
      intrinsicProperty('toString', '%Array.prototype.toString%'),
      intrinsicProperty('values', '%TypedArray.prototype.values%'),
      method('with', 2, TypedArray_prototype_with),
      intrinsicProperty(Symbols.iterator, '%TypedArray.prototype.values%'),
      accessor(Symbols.toStringTag, get_TypedArray_prototype_toStringTag),
    ],
  }),
  '%TypedArray.prototype.values%': builtinFunction('values', 0, TypedArray_prototype_values),
  ...Object.fromEntries(Object.values(ELEMENT_TYPES).flatMap(intrinsicsFor)),
};

/** The constructor and the prototype for one element type. */
function intrinsicsFor(row: ElementTypeRow): [IntrinsicName, IntrinsicDefinition][] {
  const bytesPerElement = constant('BYTES_PER_ELEMENT', row.size);
  const ctor = builtinConstructor({
    name: row.name,
    length: 3,
    steps: (args, newTarget) => TypedArrayConstructor(row, args, newTarget),
    prototype: row.prototypeIntrinsic,
    inherits: '%TypedArray%',
    properties: () => [bytesPerElement, ...(row.type === 'uint8' ? uint8ArrayProperties() : [])],
  });
  const prototype = builtinObject({
    inherits: '%TypedArray.prototype%',
    properties: () => [
      intrinsicProperty('constructor', row.constructorIntrinsic),
      bytesPerElement,
      ...(row.type === 'uint8' ? uint8ArrayPrototypeProperties() : []),
    ],
  });
  return [
    [row.constructorIntrinsic, ctor],
    [row.prototypeIntrinsic, prototype],
  ];
}
