import type { JSObject } from '../6.1.7-object-type.ts';
import { DefinePropertyOrThrow } from '../7.3-operations-on-objects.ts';

/**
 * Gives a function its `length`.
 * @spec 10.2.10 https://tc39.es/ecma262/#sec-setfunctionlength
 */
export function SetFunctionLength(func: JSObject, length: number): void {
  // 2. Define the function's `length` as read-only, but configurable.
  DefinePropertyOrThrow(func, 'length', {
    value: length,
    writable: false,
    enumerable: false,
    configurable: true,
  });
}
