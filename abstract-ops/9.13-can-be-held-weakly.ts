import { isObject, type Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import { KeyForSymbol } from './20.4.5-symbol-operations.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';

/** A value that passed CanBeHeldWeakly. */
export type WeakValue = JSObject | symbol;

/**
 * Whether a value can be lost for good, which is what makes a weak reference to it meaningful.
 * @spec 9.13 https://tc39.es/ecma262/#sec-canbeheldweakly
 */
export function CanBeHeldWeakly(arg: Value): arg is WeakValue {
  // 1. An object can be held weakly, since nothing can make the same one again.
  if (isObject(arg)) return true;
  // 2. A Symbol that `Symbol.for` cannot bring back can be held weakly.
  if (typeof arg === 'symbol' && KeyForSymbol(arg) === undefined) return true;
  // 3. Any other primitive could be made again, so it cannot be held weakly.
  return false;
}

/** For a value that failed the test. `role` is what it was meant to be, such as "a WeakMap key". */
export function notWeakValueError(value: Value, role: string): ThrowCompletion {
  return typeError(
    `Only an object or an unregistered symbol can be ${role}, not ${describe(value)}`,
  );
}
