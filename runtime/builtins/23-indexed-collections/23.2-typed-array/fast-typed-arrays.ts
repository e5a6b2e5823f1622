// Bulk work on typed arrays, left to the host's. The callers have converted their arguments and
// checked the bounds. Each function declines when fast paths are off.
import {
  agent,
  type ArrayBufferObject,
  attachBuffer,
  BuiltinFunctionKind,
  chargeMemoryAccess,
  chargeSteps,
  CopyDataBlockBytes,
  hasKind,
  type HostElements,
  hostElementsOf,
  intrinsic,
  peekProperty,
  storage_get,
  Symbols,
  tryWriteTypedElement,
  type TypedArray,
  TypedArrayCreate,
  TypedArrayElementSize,
  type Value,
} from '../../../../abstract-ops/index.ts';

/** The host's array, unless it holds bit patterns where the guest sees values. */
function hostValuesOf(obj: TypedArray): HostElements | undefined {
  return agent.fastPaths && obj.data.row.type !== 'float16' ? hostElementsOf(obj) : undefined;
}

/** The `length` of a typed array, which is 0 while it is out of bounds. */
export function peekTypedLength(obj: TypedArray): number | undefined {
  return agent.fastPaths ? hostElementsOf(obj).length : undefined;
}

export function fillTypedArray(
  obj: TypedArray,
  value: number | bigint,
  start: number,
  end: number,
): boolean {
  const elements = hostValuesOf(obj);
  if (elements === undefined) return false;
  // An empty array's stand-in is not of its type.
  if (start >= end) return true;
  chargeMemoryAccess((end - start) * TypedArrayElementSize(obj));
  elements.fill(value, start, end);
  return true;
}

/** Moves bytes within a buffer. The two ranges may overlap. */
export function moveBytes(
  buffer: ArrayBufferObject,
  to: number,
  from: number,
  count: number,
): boolean {
  if (!agent.fastPaths || count <= 0) return false;
  chargeMemoryAccess(count);
  buffer.data.block!.bytes.copyWithin(to, from, from + count);
  return true;
}

/** Copies bytes between two buffers, unless they have the same memory. */
export function copyBytes(
  target: ArrayBufferObject,
  to: number,
  source: ArrayBufferObject,
  from: number,
  count: number,
): boolean {
  if (!agent.fastPaths || count <= 0 || target.data.block === source.data.block) return false;
  CopyDataBlockBytes(target.data.block!, to, source.data.block!, from, count);
  return true;
}

/** Copies all of `source`, which has the target's content type and may share its buffer. */
export function copyTypedElements(target: TypedArray, offset: number, source: TypedArray): boolean {
  const targetElements = hostValuesOf(target);
  const sourceElements = hostValuesOf(source);
  if (targetElements === undefined || sourceElements === undefined) return false;
  if (sourceElements.length === 0) return true;
  chargeMemoryAccess(sourceElements.length * TypedArrayElementSize(target));
  targetElements.set(sourceElements, offset);
  return true;
}

/** Gives a new array its buffer, and fills that with all of `source`. */
export function initializeByConverting(
  obj: TypedArray,
  data: ArrayBufferObject,
  source: TypedArray,
  length: number,
): boolean {
  if (!agent.fastPaths) return false;
  attachBuffer(obj, data, 0, length);
  return copyTypedElements(obj, 0, source);
}

/** Copies from the front of a list for as long as it holds Numbers, and tells how far it got. */
export function copyLeadingNumbers(
  target: TypedArray,
  offset: number,
  values: readonly Value[],
): number {
  let count = 0;
  while (count < values.length) {
    const value = values[count];
    if (typeof value !== 'number' || !tryWriteTypedElement(target, offset + count, value)) break;
    chargeSteps(1);
    count++;
  }
  return count;
}

export function includesInTypedArray(
  obj: TypedArray,
  length: number,
  value: Value,
  start: number,
): boolean | undefined {
  return searchable(obj, length)?.includes(value, start);
}

export function indexInTypedArray(
  obj: TypedArray,
  length: number,
  value: Value,
  start: number,
): number | undefined {
  return searchable(obj, length)?.indexOf(value, start);
}

/** The host's array, if the length is still the one that the search began with. */
function searchable(obj: TypedArray, length: number): HostElements | undefined {
  const elements = hostValuesOf(obj);
  if (elements?.length !== length) return undefined;
  chargeMemoryAccess(length * TypedArrayElementSize(obj));
  return elements;
}

/** Sorts in place, in the default order. */
export function sortTypedArray(obj: TypedArray): boolean {
  const elements = hostValuesOf(obj);
  if (elements === undefined) return false;
  // About four comparisons go to a step.
  chargeSteps(Math.ceil((elements.length * Math.log2(elements.length + 1)) / 4));
  elements.sort();
  return true;
}

/** A view of part of a typed array, if that part is there and the species is the built-in one. */
export function createPlainSubarray(
  obj: TypedArray,
  start: number,
  length: number,
): TypedArray | undefined {
  if (!agent.fastPaths || length === 0 || !hasPlainTypedSpecies(obj)) return undefined;
  if (start + length > hostElementsOf(obj).length) return undefined;
  const { row, viewedArrayBuffer, byteOffset } = obj.data;
  const result = TypedArrayCreate(intrinsic(row.prototypeIntrinsic), row);
  attachBuffer(result, viewedArrayBuffer, byteOffset + start * row.size, length);
  return result;
}

/** Whether TypedArraySpeciesCreate would call this realm's own constructor, and run no guest code. */
function hasPlainTypedSpecies(obj: TypedArray): boolean {
  const ctor = intrinsic(obj.data.row.constructorIntrinsic);
  if (peekProperty(obj, 'constructor') !== ctor) return false;
  const parent = intrinsic('%TypedArray%');
  if (ctor.shape.prototype !== parent || ctor.shape.find(Symbols.species) !== undefined)
    return false;
  // Every built-in getter of this name returns its receiver.
  const getter = storage_get(parent, Symbols.species)?.get;
  return hasKind(getter, BuiltinFunctionKind) && getter.data.initialName === 'get [Symbol.species]';
}
