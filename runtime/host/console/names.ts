// What to call an object. Only stored data is read, so no getter or trap runs.
import {
  hasKind,
  IsCallable,
  type JSObject,
  peekString,
  type PropertyKey,
  storage_get,
  Symbols,
  TypedArrayKind,
} from '../../../abstract-ops/index.ts';

export function ownString(obj: JSObject, key: PropertyKey): string | undefined {
  const value = storage_get(obj, key)?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The name of the nearest constructor that the object inherits, or else that of its kind. */
export function classNameOf(obj: JSObject): string {
  for (let link = obj.shape.prototype; link !== null; link = link.shape.prototype) {
    const constructor = storage_get(link, 'constructor')?.value;
    const name = IsCallable(constructor) && ownString(constructor, 'name');
    if (name) return name;
  }
  return obj.kind.name;
}

/** `Point`, `Map(2)`, `Registry(2) [Map]`, `[Object: null prototype]`. */
export function labelOf(obj: JSObject, size?: number): string {
  const name = classNameOf(obj);
  const sized = size === undefined ? name : `${name}(${size})`;
  const label = obj.shape.prototype === null ? `[${sized}: null prototype]` : sized;
  const tag = tagOf(obj);
  return tag && tag !== name ? `${label} [${tag}]` : label;
}

/** An enumerable tag is left out, as it is printed among the properties. */
function tagOf(obj: JSObject): string | undefined {
  if (hasKind(obj, TypedArrayKind)) return obj.data.row.name;
  if (storage_get(obj, Symbols.toStringTag)?.enumerable) return undefined;
  return peekString(obj, Symbols.toStringTag);
}
