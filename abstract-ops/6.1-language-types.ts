import type { JSObject } from './6.1.7-object-type.ts';

/** Guest primitives are the host's own, so they are never boxed. */
export type Primitive = undefined | null | boolean | string | symbol | number | bigint;

/** Any value that a guest program can hold. */
export type Value = Primitive | JSObject;

/** An array index is a string here, as in the spec. Only the storage layer treats it as a number. */
export type PropertyKey = string | symbol;

/** The arguments of a call. Reading past the end gives `undefined`. */
export type Arguments = readonly Value[];

export function isObject(value: Value): value is JSObject {
  return typeof value === 'object' && value !== null;
}

export function isNullish(value: Value): value is undefined | null {
  return value === undefined || value === null;
}
