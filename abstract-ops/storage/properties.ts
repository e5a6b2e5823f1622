// Own properties as the spec's ordinary object sees them. Nothing here checks whether a change is
// allowed, and nothing here runs guest code.
import type { PropertyKey, Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import type { PropertyDescriptor } from '../6.2.6-property-descriptor.ts';
import { agent, chargeBytes, chargeSteps } from '../9.6-agents.ts';
import {
  arrayIndexOf,
  hasElement,
  indexKey,
  makeSparse,
  MAX_PREALLOCATED_LENGTH,
  resizeElements,
  storeElement,
} from './elements.ts';
import { changeShape, prototypeRecordOf } from './prototypes.ts';
import { endQueue, type Queue, queueForAccess } from './queue.ts';
import { Attribute, type Property } from './shape.ts';
import {
  Accessor,
  allocateSlots,
  type LazyValue,
  NO_ELEMENTS,
  type Slot,
  storeNewSlot,
} from './slots.ts';
import { ExoticKeys } from '../object-kind.ts';
import { Size } from '../sizes.ts';

/** The index under which a key belongs in the object's elements, or -1 if it is for the table. */
export function elementIndexOf(obj: JSObject, key: PropertyKey): number {
  return obj.shape.sparse ? -1 : arrayIndexOf(key);
}

/** The queue that a key belongs in, if any. Asking may end the queue, so ask before all else. */
function queueFor(obj: JSObject, key: PropertyKey): Queue | null {
  return obj.shape.queue !== null && arrayIndexOf(key) >= 0 ? queueForAccess(obj) : null;
}

/** The value of a data property in the object's table. */
export function readSlot(obj: JSObject, property: Property): Value {
  const { attributes, slot } = property;
  if (attributes & Attribute.Lazy) return makeLazyValue(obj, property);
  if (attributes & Attribute.ArrayLength) {
    if (!obj.shape.sparse) return obj.elements.length;
    if (obj.shape.queue !== null) return obj.shape.queue.length;
  }
  return obj.slots[slot] as Value;
}

function makeLazyValue(obj: JSObject, { key, slot, attributes }: Property): Value {
  // Probe around: unseen()
  const value = (obj.slots[slot] as LazyValue)(obj);
  storage_put(obj, key, value, attributes & ~Attribute.Lazy);
  return value;
}

/** A fresh, complete descriptor of an own property. */
export function storage_get(obj: JSObject, key: PropertyKey): PropertyDescriptor | undefined {
  const queue = queueFor(obj, key);
  if (queue !== null) {
    const index = arrayIndexOf(key);
    if (!queue.has(index)) return undefined;
    return { value: queue.get(index), writable: true, enumerable: true, configurable: true };
  }
  const index = elementIndexOf(obj, key);
  if (index >= 0) {
    if (!hasElement(obj, index)) return undefined;
    return { value: obj.elements[index], writable: true, enumerable: true, configurable: true };
  }
  const property = obj.shape.find(key);
  if (property === undefined) return undefined;
  const enumerable = (property.attributes & Attribute.Enumerable) !== 0;
  const configurable = (property.attributes & Attribute.Configurable) !== 0;
  if (property.attributes & Attribute.Accessor) {
    const { getter, setter } = obj.slots[property.slot] as Accessor;
    return { get: getter, set: setter, enumerable, configurable };
  }
  const writable = (property.attributes & Attribute.Writable) !== 0;
  return { value: readSlot(obj, property), writable, enumerable, configurable };
}

/** Creates or replaces an own property. Fields that the descriptor lacks take their defaults. */
export function storage_define(obj: JSObject, key: PropertyKey, desc: PropertyDescriptor): void {
  let attributes = Attribute.None;
  if (desc.enumerable) attributes |= Attribute.Enumerable;
  if (desc.configurable) attributes |= Attribute.Configurable;
  if ('get' in desc || 'set' in desc) {
    storage_put(obj, key, new Accessor(desc.get, desc.set), attributes | Attribute.Accessor);
  } else {
    storage_put(obj, key, desc.value, desc.writable ? attributes | Attribute.Writable : attributes);
  }
}

/** Creates or replaces an own property, given the contents of its slot. */
export function storage_put(
  obj: JSObject,
  key: PropertyKey,
  contents: Slot,
  attributes: Attribute,
): void {
  const queue = queueFor(obj, key);
  if (queue !== null) {
    if (attributes === Attribute.Default && queue.set(arrayIndexOf(key), contents as Value)) return;
    endQueue(obj);
  }
  const index = elementIndexOf(obj, key);
  if (index >= 0) {
    if (attributes === Attribute.Default && storeElement(obj, index, contents as Value)) return;
    makeSparse(obj);
  }
  const property = obj.shape.find(key);
  if (property === undefined) {
    appendProperty(obj, key, contents, attributes);
    if (isDueForReview(obj) && arrayIndexOf(key) >= 0) makeDenseIfWellFilled(obj);
  } else if (property.attributes & Attribute.ArrayLength) {
    putArrayLength(obj, property, contents as number, attributes | Attribute.ArrayLength);
  } else {
    // A new getter also changes the shape, so one check of the shape vouches for all accessors.
    if (attributes !== property.attributes || attributes & Attribute.Accessor) {
      changeShape(obj, obj.shape.withAttributes(property, attributes));
    }
    obj.slots[property.slot] = contents;
  }
}

/** Sparse elements become dense again if at least one in this many is present. */
const MAX_SPREAD_TO_MAKE_DENSE = 4;

function isDueForReview({ shape, kind }: JSObject): boolean {
  if (!shape.sparse || shape.queue !== null || kind.exoticKeys !== ExoticKeys.None) return false;
  return shape.propertyCount >= shape.sizeToReview;
}

/** Undoes `makeSparse`. The table must double before each try, which pays for the try. */
function makeDenseIfWellFilled(obj: JSObject): void {
  obj.shape.sizeToReview = 2 * obj.shape.propertyCount;
  const indexed: Property[] = [];
  let length = 0;
  // This is owed rather than charged: a stop here would leave an element beyond the length.
  agent.stepsLeft -= obj.shape.slotCount;
  for (const property of obj.shape.propertiesWithoutCharge()) {
    const index = arrayIndexOf(property.key);
    if (index >= 0) {
      if (property.attributes !== Attribute.Default) return;
      indexed.push(property);
      length = Math.max(length, index + 1);
    } else if (property.attributes & Attribute.ArrayLength) {
      if (!(property.attributes & Attribute.Writable)) return;
      length = Math.max(length, obj.slots[property.slot] as number);
    }
  }
  if (length > Math.min(indexed.length * MAX_SPREAD_TO_MAKE_DENSE, MAX_PREALLOCATED_LENGTH)) return;
  agent.bytesLeft -= Size.Value * length;
  const shape = obj.shape.toDictionary();
  shape.sparse = false;
  obj.elements = NO_ELEMENTS.slice();
  obj.elements.length = length;
  for (const { key, slot } of indexed) {
    obj.elements[arrayIndexOf(key)] = obj.slots[slot] as Value;
    shape.table.delete(key);
  }
  changeShape(obj, shape);
  compactSlots(obj);
}

/** Adds a property to the table, which must not have the key yet. */
export function appendProperty(
  obj: JSObject,
  key: PropertyKey,
  contents: Slot,
  attributes: Attribute,
): void {
  const slot = obj.shape.slotCount;
  changeShape(obj, obj.shape.withProperty(key, attributes));
  storeNewSlot(obj, slot, contents);
}

/** Shortening a dense array drops its last elements at once: all of them are configurable. */
function putArrayLength(
  array: JSObject,
  property: Property,
  length: number,
  attributes: Attribute,
): void {
  if (attributes & Attribute.Writable && array.shape.queue?.resize(length)) return;
  endQueue(array);
  if (!array.shape.sparse) {
    if (attributes & Attribute.Writable && resizeElements(array, length)) return;
    makeSparse(array);
  }
  if (attributes !== property.attributes) {
    changeShape(array, array.shape.withAttributes(property, attributes));
  }
  array.slots[property.slot] = length;
}

export function storage_delete(obj: JSObject, key: PropertyKey): void {
  const queue = queueFor(obj, key);
  if (queue !== null) return queue.delete(arrayIndexOf(key));
  const index = elementIndexOf(obj, key);
  if (index >= 0) {
    if (index < obj.elements.length) delete obj.elements[index];
    return;
  }
  const property = obj.shape.find(key);
  if (property === undefined) return;
  changeShape(obj, obj.shape.withoutProperty(property));
  obj.slots[property.slot] = undefined;
  if (obj.shape.unusedSlots > obj.shape.propertyCount + 16) compactSlots(obj);
}

/** Closes the gaps that deletions left in a dictionary's slots. No cache has seen its new shape. */
function compactSlots(obj: JSObject): void {
  const { shape } = obj;
  const properties = shape.propertiesWithoutCharge();
  const slots = allocateSlots(properties.length);
  shape.slotCount = shape.unusedSlots = 0;
  shape.table.clear();
  for (const { key, slot, attributes } of properties) {
    slots[shape.slotCount] = obj.slots[slot];
    shape.table.set(key, { key, slot: shape.slotCount++, attributes });
  }
  obj.slots = slots;
}

export function storage_set_prototype(obj: JSObject, prototype: JSObject | null): void {
  if (prototype !== null) prototypeRecordOf(prototype);
  changeShape(obj, obj.shape.toDictionary(prototype));
}

export function storage_prevent_extensions(obj: JSObject): void {
  if (!obj.shape.extensible) return;
  const shape = obj.shape.toDictionary();
  shape.extensible = false;
  changeShape(obj, shape);
}

/** Makes every cache that knows the object's shape look again. */
export function storage_invalidate_caches(obj: JSObject): void {
  changeShape(obj, obj.shape.toDictionary());
}

/** The own keys that are array indices, in ascending order. */
export function storage_index_keys(obj: JSObject): string[] {
  endQueue(obj);
  const indices: number[] = [];
  if (obj.shape.sparse) {
    for (const { key } of obj.shape.properties()) {
      const index = arrayIndexOf(key);
      if (index >= 0) indices.push(index);
    }
    indices.sort((a, b) => {
      chargeSteps(1);
      return a - b;
    });
  } else {
    chargeSteps(obj.elements.length);
    obj.elements.forEach((_, index) => indices.push(index));
  }
  return indices.map(indexKey);
}

/** The own array indices from `start` up to `end`, in ascending order. */
export function storage_indices_between(obj: JSObject, start: number, end: number): number[] {
  endQueue(obj);
  const { shape } = obj;
  // Look through the range or through the table, whichever is shorter.
  if (shape.sparse && end - start > shape.slotCount) {
    return storage_index_keys(obj)
      .map(Number)
      .filter((index) => index >= start && index < end);
  }
  const limit = shape.sparse ? end : Math.min(end, obj.elements.length);
  const indices: number[] = [];
  for (let index = start; index < limit; index++) {
    chargeSteps(1);
    if (shape.sparse ? shape.find(String(index)) : hasElement(obj, index)) indices.push(index);
  }
  return indices;
}

/** The other own string keys, or the own symbol keys, in order of creation. */
export function storage_named_keys(obj: JSObject, type: 'string' | 'symbol'): PropertyKey[] {
  const { shape } = obj;
  chargeBytes(Size.Value * shape.slotCount);
  const keys: PropertyKey[] = [];
  for (const { key, attributes } of shape.properties()) {
    if (typeof key !== type || attributes & Attribute.Private) continue;
    if (!shape.sparse || arrayIndexOf(key) < 0) keys.push(key);
  }
  return keys;
}
