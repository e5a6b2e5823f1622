// Shortcuts for the functions of Object and Object.prototype. None of them runs guest code, and
// each returns `undefined` or false to leave the work to the spec's steps.
import {
  agent,
  ArrayKind,
  Attribute,
  BooleanKind,
  chargeForKey,
  hasElement,
  intrinsic,
  IsCallable,
  isObject,
  type JSObject,
  MISS,
  NumberKind,
  OrdinaryKind,
  peekHasOwnProperty,
  peekProperty,
  StringKind,
  Symbols,
  tryAssignProperty,
  type Value,
} from '../../../../abstract-ops/index.ts';

/**
 * `Object.assign` for one source. It may give up part-way: what it has stored by then is what the
 * spec's steps store first, and nobody can see them store it again.
 */
export function assignPlainProperties(target: JSObject, source: JSObject): boolean {
  const { shape } = source;
  if (!agent.fastPaths || shape.sparse || source.elements.length > 0) return false;
  for (const { key, slot, attributes } of shape.properties()) {
    if (!(attributes & Attribute.Enumerable)) continue;
    // A symbol's turn comes after all strings, wherever it stands in the shape.
    if (typeof key !== 'string' || attributes & (Attribute.Indirect | Attribute.Private))
      return false;
    if (!tryAssignProperty(target, key, source.slots[slot] as Value)) return false;
  }
  return true;
}

/** `hasOwnProperty`, without turning an index into a string and back. */
export function peekOwnKey(obj: Value, key: Value): boolean | undefined {
  chargeForKey(key);
  if (!isObject(obj)) return undefined;
  if (typeof key === 'string') return peekHasOwnProperty(obj, key);
  const isIndex = typeof key === 'number' && key >= 0 && (key | 0) === key;
  return isIndex && agent.fastPaths && !obj.shape.sparse ? hasElement(obj, key) : undefined;
}

/**
 * `Object.prototype.toString`. Its usual results are literals, which the host compares with the
 * literals in a program much faster than it would a string that was just put together.
 */
export function peekObjectToString(value: NonNullable<Value>): string | undefined {
  const obj = isObject(value) ? value : wrapperPrototypeOf(value);
  if (obj === undefined) return undefined;
  const tag = peekProperty(obj, Symbols.toStringTag);
  if (tag === MISS) return undefined;
  if (typeof tag === 'string') return `[object ${tag}]`;
  switch (obj.kind) {
    case OrdinaryKind:
      return '[object Object]';
    case ArrayKind:
      return '[object Array]';
    case StringKind:
      return '[object String]';
    case NumberKind:
      return '[object Number]';
    case BooleanKind:
      return '[object Boolean]';
    default:
      return IsCallable(obj) ? '[object Function]' : undefined;
  }
}

/** These prototypes are wrappers themselves, so they can stand in for a new one. */
function wrapperPrototypeOf(primitive: Value): JSObject | undefined {
  if (typeof primitive === 'string') return intrinsic('%String.prototype%');
  if (typeof primitive === 'number') return intrinsic('%Number.prototype%');
  return typeof primitive === 'boolean' ? intrinsic('%Boolean.prototype%') : undefined;
}
