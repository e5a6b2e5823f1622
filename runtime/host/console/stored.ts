// Reads what an object holds, without running a getter or a trap, and without using anything up.
import {
  chargeSteps,
  hasKind,
  isProxy,
  IsTypedArrayOutOfBounds,
  type JSObject,
  MakeTypedArrayWithBufferWitnessRecord,
  ModuleNamespaceKind,
  type PropertyDescriptor,
  type PropertyKey,
  storage_get,
  storage_index_keys,
  storage_named_keys,
  ThrowCompletion,
  type TypedArray,
  TypedArrayKind,
  TypedArrayLength,
  type Value,
} from '../../../abstract-ops/index.ts';
import { MapIteratorKind } from '../../builtins/24-keyed-collections/24.1-map.ts';
import { SetIteratorKind } from '../../builtins/24-keyed-collections/24.2-set/24.2-set.ts';

/** The object behind any number of proxies, or `null` if one of them is revoked. */
export function unwrapProxy(obj: JSObject): JSObject | null {
  let target: JSObject | null = obj;
  for (; isProxy(target); target = target.data.target) chargeSteps(1);
  return target;
}

/** Not for a proxy. An export whose declaration has not run yet gives `undefined`. */
export function ownProperty(obj: JSObject, key: PropertyKey): PropertyDescriptor | undefined {
  try {
    return obj.internal_get_own_property(key);
  } catch (caught) {
    if (caught instanceof ThrowCompletion) return undefined;
    throw caught;
  }
}

export function isEnumerable(obj: JSObject, key: PropertyKey): boolean {
  return storage_get(obj, key)?.enumerable !== false;
}

/** As `Object.keys` lists them. */
export function enumerableKeys(obj: JSObject): string[] {
  if (hasKind(obj, ModuleNamespaceKind)) return [...obj.data.exports.keys()];
  const keys = hasKind(obj, TypedArrayKind) ? indicesOf(obj) : storage_index_keys(obj);
  const names = storage_named_keys(obj, 'string') as string[];
  return keys.concat(names).filter((key) => isEnumerable(obj, key));
}

function indicesOf(array: TypedArray): string[] {
  const indices: string[] = [];
  for (const length = lengthOfTypedArray(array); indices.length < length; chargeSteps(1)) {
    indices.push(String(indices.length));
  }
  return indices;
}

export function lengthOfTypedArray(array: TypedArray): number {
  const record = MakeTypedArrayWithBufferWitnessRecord(array, 'unordered');
  return IsTypedArrayOutOfBounds(record) ? 0 : TypedArrayLength(record);
}

export type Contents = { values: Value[] } | { entries: [Value, Value][] };

/** What the iterator of a map or a set has yet to give. */
export function iteratorContents(obj: JSObject): Contents | undefined {
  if (hasKind(obj, MapIteratorKind)) {
    const { kind, cursor } = obj.data;
    const entries = cursor.remaining();
    if (kind === 'key+value') return { entries: entries.map(({ key, value }) => [key, value]) };
    return { values: entries.map((entry) => entry[kind]) };
  }
  if (hasKind(obj, SetIteratorKind)) {
    const values = obj.data.cursor.remaining().map(({ key }) => key);
    if (obj.data.kind === 'value') return { values };
    return { entries: values.map((value) => [value, value]) };
  }
  return undefined;
}
