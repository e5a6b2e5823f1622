import type { Value } from './6.1-language-types.ts';
import { NumberKind } from './primitive-wrappers.ts';
import { incompatibleReceiverError } from './errors.ts';
import { hasKind } from './object-kind.ts';

/**
 * The brand check of Number.prototype's methods, here because ECMA-402 adds one.
 * @spec 21.1.3.7.1 https://tc39.es/ecma262/#sec-thisnumbervalue
 */
export function ThisNumberValue(arg: Value): number {
  // 1. The value is a primitive number: return it.
  if (typeof arg === 'number') return arg;
  // 2. The value is a Number wrapper, from any realm.
  if (hasKind(arg, NumberKind)) {
    // 2.a. Take the Number that the wrapper object holds.
    const number = arg.data;
    // 2.c. Return that Number.
    return number;
  }
  // 3. Any other value is a TypeError.
  throw incompatibleReceiverError(arg, 'Number');
}
