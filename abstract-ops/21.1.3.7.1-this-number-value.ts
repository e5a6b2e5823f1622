import type { Value } from './6.1-language-types.ts';
import { NumberKind } from './primitive-wrappers.ts';
import { incompatibleReceiverError } from './errors.ts';
import { hasKind } from './object-kind.ts';

/**
 * The brand check of Number.prototype's methods, here because ECMA-402 adds one.
 * @spec 21.1.3.7.1 https://tc39.es/ecma262/#sec-thisnumbervalue
 */
export function ThisNumberValue(arg: Value): number {
  // 1. Built-ins get their `this` unwrapped.
  if (typeof arg === 'number') return arg;
  // 2-2.c. A wrapper from any realm will do.
  if (hasKind(arg, NumberKind)) return arg.data;
  // 3. Inheriting from Number.prototype is not enough.
  throw incompatibleReceiverError(arg, 'Number');
}
