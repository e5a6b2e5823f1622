import type { Value } from './6.1-language-types.ts';
import { BigIntKind } from './primitive-wrappers.ts';
import { incompatibleReceiverError } from './errors.ts';
import { hasKind } from './object-kind.ts';

/**
 * The brand check of BigInt.prototype's methods, here because ECMA-402 adds one.
 * @spec 21.2.3.4.1 https://tc39.es/ecma262/#sec-thisbigintvalue
 */
export function ThisBigIntValue(arg: Value): bigint {
  // 1. The value is a primitive bigint: return it.
  if (typeof arg === 'bigint') return arg;
  // 2-2.b. The value is a BigInt wrapper: return the BigInt inside it.
  if (hasKind(arg, BigIntKind)) return arg.data;
  // 3. Any other value is a TypeError.
  throw incompatibleReceiverError(arg, 'BigInt');
}
