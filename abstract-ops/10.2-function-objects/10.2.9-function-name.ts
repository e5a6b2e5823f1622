import type { PropertyKey } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { DefinePropertyOrThrow } from '../7.3-operations-on-objects.ts';
import { PrivateNameRecord } from '../7.3-private-elements.ts';
import { joinStrings } from '../string-costs.ts';

/**
 * Gives a function its `name`.
 * @spec 10.2.9 https://tc39.es/ecma262/#sec-setfunctionname
 */
export function SetFunctionName(
  func: JSObject,
  name: PropertyKey | PrivateNameRecord,
  prefix?: string,
): void {
  // 2. The name is a Symbol.
  if (typeof name === 'symbol') {
    // 2.a. Take the Symbol's description.
    const { description } = name;
    // 2.b. The Symbol has no description: the name is empty.
    if (description === undefined) name = '';
    // 2.c. The name is the description in square brackets.
    else name = inBrackets(description);
  }
  // 3-3.a. The name is a private name: use its text, with the `#`.
  else if (name instanceof PrivateNameRecord) {
    name = name.description;
  }
  // 4-4.a. Never: only built-ins have an initial name, and they get it when they are made.
  // 5. There is a prefix, such as "get" or "bound".
  if (prefix !== undefined) {
    // 5.a. Put the prefix and a space ahead of the name.
    const prefixedName = joinStrings(`${prefix} `, name);
    // 5.b-5.b.ii. Never: only built-ins have an initial name, and they get it when they are made.
    // 5.c. Use the prefixed name.
    name = prefixedName;
  }
  // 6. Define the function's `name` as read-only, but configurable.
  DefinePropertyOrThrow(func, 'name', {
    value: name,
    writable: false,
    enumerable: false,
    configurable: true,
  });
}

/** Spells a key as a function name: `[Symbol.iterator]`, `get size`. */
export function functionNameFor(key: PropertyKey, prefix?: string): string {
  let name = key;
  if (typeof name === 'symbol')
    name = name.description === undefined ? '' : inBrackets(name.description);
  return prefix === undefined ? name : joinStrings(`${prefix} `, name);
}

function inBrackets(description: string): string {
  return joinStrings(joinStrings('[', description), ']');
}
