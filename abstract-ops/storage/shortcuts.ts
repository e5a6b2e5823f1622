// Property access straight on storage, for the cases where the spec's steps could not be told
// apart from it. Each function declines when fast paths are off.
import type { Primitive, PropertyKey, Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { agent } from '../9.6-agents.ts';
import { ExoticKeys } from '../object-kind.ts';
import { arrayIndexOf, hasElement, resizeElements, storeElement } from './elements.ts';
import { appendProperty, readSlot } from './properties.ts';
import { inheritsNoElements, nextOnChain } from './prototypes.ts';
import { queueForAccess } from './queue.ts';
import { Attribute, type Property, type Shape } from './shape.ts';

/** What a fast path returns when it does not apply and `undefined` could be a real answer. */
export const MISS: unique symbol = Symbol('miss');
export type Miss = typeof MISS;

/** Whether the object's storage alone decides what this key means for it. */
export function isOrdinaryKey(obj: JSObject, key: PropertyKey): boolean {
  const { exoticKeys } = obj.kind;
  if (exoticKeys === ExoticKeys.None) return true;
  return exoticKeys === ExoticKeys.Numeric && !maySpellNumber(key);
}

function maySpellNumber(key: PropertyKey): boolean {
  if (typeof key !== 'string' || key === '') return false;
  const first = key.charCodeAt(0);
  return (first >= 0x30 && first <= 0x39) || first === 0x2d || key === 'Infinity' || key === 'NaN';
}

/** Whether a primitive's wrapper is sure to have no own property with this key. */
export function isInheritedByPrimitive(value: Primitive, key: PropertyKey): boolean {
  if (!agent.fastPaths) return false;
  return typeof value !== 'string' || (key !== 'length' && !maySpellNumber(key));
}

/** The value of an own or inherited data property, or `undefined` if the chain has none. */
export function peekProperty(obj: JSObject, key: PropertyKey): Value | Miss {
  if (!agent.fastPaths) return MISS;
  const index = arrayIndexOf(key);
  for (let link: JSObject | null = obj; link !== null; link = nextOnChain(link)) {
    if (!isOrdinaryKey(link, key)) return MISS;
    const queue = index >= 0 ? queueForAccess(link) : null;
    if (queue !== null) {
      if (queue.has(index)) return queue.get(index);
      continue;
    }
    if (index >= 0 && !link.shape.sparse) {
      if (hasElement(link, index)) return link.elements[index];
      continue;
    }
    const property = link.shape.find(key);
    if (property !== undefined) {
      return property.attributes & Attribute.Accessor ? MISS : readSlot(link, property);
    }
  }
  return undefined;
}

/** Whether the object has an own property, or `undefined` if only its internal methods can tell. */
export function peekHasOwnProperty(obj: JSObject, key: PropertyKey): boolean | undefined {
  if (!agent.fastPaths || !isOrdinaryKey(obj, key) || obj.shape.queue !== null) return undefined;
  const index = obj.shape.sparse ? -1 : arrayIndexOf(key);
  return index >= 0 ? hasElement(obj, index) : obj.shape.find(key) !== undefined;
}

/** Assigns to an own writable data property, or adds one. False if it did nothing. */
export function tryAssignProperty(obj: JSObject, key: PropertyKey, value: Value): boolean {
  if (!agent.fastPaths || !isOrdinaryKey(obj, key)) return false;
  const index = arrayIndexOf(key);
  if (index >= 0) return tryAssignElement(obj, index, value);
  const property = obj.shape.find(key);
  if (property !== undefined) {
    if (property.attributes & Attribute.ArrayLength) return tryAssignLength(obj, value);
    if (!isPlainWritable(property)) return false;
    obj.slots[property.slot] = value;
    return true;
  }
  if (!obj.shape.extensible || !mayShadow(obj, key)) return false;
  appendProperty(obj, key, value, Attribute.Default);
  return true;
}

/** The same for an array index. */
export function tryAssignElement(obj: JSObject, index: number, value: Value): boolean {
  if (!agent.fastPaths || obj.shape.sparse) return false;
  if (!hasElement(obj, index) && !(obj.shape.extensible && inheritsNoElements(obj))) return false;
  return storeElement(obj, index, value);
}

/** A dense array's length is always writable, and all of its elements can be deleted. */
function tryAssignLength(array: JSObject, length: Value): boolean {
  if (array.shape.sparse || typeof length !== 'number' || length >>> 0 !== length) return false;
  return resizeElements(array, length);
}

/** Adds a property with default attributes, ignoring prototypes. False if it did nothing. */
export function tryAddProperty(obj: JSObject, key: PropertyKey, value: Value): boolean {
  if (!agent.fastPaths || !obj.shape.extensible || !isOrdinaryKey(obj, key)) return false;
  const index = arrayIndexOf(key);
  if (index >= 0) return !obj.shape.sparse && storeElement(obj, index, value);
  if (obj.shape.find(key) !== undefined) return false;
  appendProperty(obj, key, value, Attribute.Default);
  return true;
}

export function isPlainWritable({ attributes }: Property): boolean {
  return (attributes & (Attribute.Writable | Attribute.Indirect)) === Attribute.Writable;
}

/** Whether assigning a named property that the object lacks would simply add it. */
export function mayShadow(obj: JSObject, key: PropertyKey): boolean {
  for (let link = obj.shape.prototype; link !== null; link = nextOnChain(link)) {
    if (!isOrdinaryKey(link, key)) return false;
    const property = link.shape.find(key);
    if (property !== undefined) return (property.attributes & Attribute.Writable) !== 0;
  }
  return true;
}

/**
 * The own enumerable string keys of an object that has only named properties, or `undefined`.
 * The list is kept on the shape and must not be changed.
 */
export function peekEnumerableKeys(obj: JSObject): readonly string[] | undefined {
  const { shape } = obj;
  if (!agent.fastPaths || shape.sparse || obj.elements.length > 0) return undefined;
  return enumerableKeysOf(shape);
}

/** The enumerable string keys in a shape's table. The list must not be changed. */
export function enumerableKeysOf(shape: Shape): readonly string[] {
  shape.enumerableKeys ??= shape
    .properties()
    .filter(({ key, attributes }) => typeof key === 'string' && attributes & Attribute.Enumerable)
    .map(({ key }) => key as string);
  return shape.enumerableKeys;
}
