import type { JSObject } from './6.1.7-object-type.ts';
import { ExoticKeys, ObjectKind } from './object-kind.ts';

/** The kind of %Object.prototype%, so that no proxy can be slipped under every object. */
export const ImmutablePrototypeKind = new ObjectKind<undefined>(
  'Object',
  { setPrototypeOf: immutable_set_prototype_of },
  ExoticKeys.None,
);

/**
 * [[SetPrototypeOf]] of an object whose prototype is fixed.
 * @spec 10.4.7.1 https://tc39.es/ecma262/#sec-immutable-prototype-exotic-objects-setprototypeof-v
 */
function immutable_set_prototype_of(obj: JSObject, proto: JSObject | null): boolean {
  // 1. Accept only the prototype that the object has already.
  return SetImmutablePrototype(obj, proto);
}

/**
 * Accepts only the prototype that the object has already.
 * @spec 10.4.7.2 https://tc39.es/ecma262/#sec-set-immutable-prototype
 */
export function SetImmutablePrototype(obj: JSObject, proto: JSObject | null): boolean {
  // 1. Get the object's present prototype.
  const current = obj.internal_get_prototype_of();
  // 2. The prototype would not change: report success.
  if (proto === current) return true;
  // 3. Refuse any other prototype.
  return false;
}
