// Shortcuts that deal with all of an object's properties, or its whole chain, at once. None runs
// guest code, and each declines when fast paths are off.
import type { PropertyKey, Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { agent, chargeBytes, chargeSteps } from '../9.6-agents.ts';
import { allocateArray } from './allocation.ts';
import { readSlot, storage_index_keys, storage_put } from './properties.ts';
import { inheritsNoElements, nextOnChain } from './prototypes.ts';
import { Attribute, type Property } from './shape.ts';
import { enumerableKeysOf } from './shortcuts.ts';
import { Size } from '../sizes.ts';
import { indexKey } from './elements.ts';

/** A new list of the values at the indices below `length`, if they are stored densely. */
export function peekElements(obj: JSObject, length: number): Value[] | undefined {
  const { elements } = obj;
  if (!agent.fastPaths || obj.shape.sparse || length > elements.length) return undefined;
  chargeSteps(length);
  chargeBytes(Size.Value * length);
  const list = elements.slice(0, length);
  for (let index = 0; index < length; index++) {
    if (list[index] !== undefined || index in list) continue;
    if (!inheritsNoElements(obj)) return undefined;
    list[index] = undefined;
  }
  return list;
}

/** Whether `proto` is on the object's chain, or `undefined` if an exotic object has a say. */
export function peekInherits(obj: JSObject, proto: JSObject): boolean | undefined {
  if (!agent.fastPaths) return undefined;
  for (let link: JSObject | null = obj; link !== null; link = nextOnChain(link)) {
    if (link.kind.methods.getPrototypeOf !== undefined) return undefined;
    if (link.shape.prototype === proto) return true;
  }
  return false;
}

/** A new list of the own enumerable string-keyed properties, if making it runs no getter. */
export function peekEnumerableOwn(
  obj: JSObject,
  kind: 'key' | 'value' | 'key+value',
): Value[] | undefined {
  if (!agent.fastPaths || obj.shape.sparse) return undefined;
  chargeSteps(obj.shape.slotCount + obj.elements.length);
  if (kind === 'key') {
    const names = enumerableKeysOf(obj.shape);
    return obj.elements.length === 0 ? names.slice() : storage_index_keys(obj).concat(names);
  }
  const properties = obj.shape.properties();
  if (properties.some(isEnumerableAccessor)) return undefined;
  const results: Value[] = [];
  obj.elements.forEach((value, index) => {
    chargeSteps(1);
    results.push(kind === 'value' ? value : allocateArray([indexKey(index), value]));
  });
  for (const property of properties) {
    if (typeof property.key !== 'string' || !(property.attributes & Attribute.Enumerable)) continue;
    const value = readSlot(obj, property);
    results.push(kind === 'value' ? value : allocateArray([property.key, value]));
  }
  return results;
}

/** Copies own enumerable properties to a new ordinary object. False if it did nothing. */
export function tryCopyProperties(
  target: JSObject,
  source: JSObject,
  excluded: readonly PropertyKey[],
): boolean {
  if (!agent.fastPaths || source.shape.sparse || source.elements.length > 0) return false;
  const properties = source.shape.properties();
  if (properties.some(isEnumerableAccessor)) return false;
  chargeSteps(properties.length * (excluded.length >>> 4));
  for (const property of properties) {
    const { key, attributes } = property;
    if ((attributes & (Attribute.Enumerable | Attribute.Private)) !== Attribute.Enumerable)
      continue;
    if (excluded.includes(key)) continue;
    storage_put(target, key, readSlot(source, property), Attribute.Default);
  }
  return true;
}

function isEnumerableAccessor({ attributes }: Property): boolean {
  return (attributes & Attribute.Accessor) !== 0 && (attributes & Attribute.Enumerable) !== 0;
}
