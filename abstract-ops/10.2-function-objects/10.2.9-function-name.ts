import type { PropertyKey } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { DefinePropertyOrThrow } from '../7.3-operations-on-objects.ts';
import { PrivateNameRecord } from '../7.3-private-elements.ts';

/**
 * Gives a function its `name`.
 * @spec 10.2.9 https://tc39.es/ecma262/#sec-setfunctionname
 */
export function SetFunctionName(
  func: JSObject,
  name: PropertyKey | PrivateNameRecord,
  prefix?: string,
): void {
  // 2-5. Only built-ins have [[InitialName]], and they get it when they are made.
  const value = functionNameFor(
    name instanceof PrivateNameRecord ? name.description : name,
    prefix,
  );
  // 6-7. Read-only, but a program may still redefine it.
  DefinePropertyOrThrow(func, 'name', {
    value,
    writable: false,
    enumerable: false,
    configurable: true,
  });
}

/** Spells a key as a function name: `[Symbol.iterator]`, `get size`. */
export function functionNameFor(key: PropertyKey, prefix?: string): string {
  let name = key;
  if (typeof name === 'symbol')
    name = name.description === undefined ? '' : `[${name.description}]`;
  return prefix === undefined ? name : `${prefix} ${name}`;
}
