// Guest BigInts are host bigints. A result that is too big for the host makes it throw a RangeError,
// which `thrownValue` turns into the guest's.
import { rangeError, typeError } from '../errors.ts';
import {
  chargeForBigIntComparison,
  chargeForBigIntDigits,
  chargeForBigIntPower,
  chargeForBigIntProduct,
  chargeForBigIntQuotient,
  chargeForBigIntShift,
  chargeForBigIntSum,
} from '../bigint-costs.ts';

/**
 * Unary `-`.
 * @spec 6.1.6.2.1 https://tc39.es/ecma262/#sec-numeric-types-bigint-unaryMinus
 */
export function BigInt_unaryMinus(bigint: bigint): bigint {
  // 1-2. There is no negative zero.
  chargeForBigIntSum(bigint);
  return -bigint;
}

/**
 * The `~` operator.
 * @spec 6.1.6.2.2 https://tc39.es/ecma262/#sec-numeric-types-bigint-bitwiseNOT
 */
export function BigInt_bitwiseNOT(bigint: bigint): bigint {
  // 1. As if the sign bit went on for ever.
  chargeForBigIntSum(bigint);
  return ~bigint;
}

/**
 * The `**` operator.
 * @spec 6.1.6.2.3 https://tc39.es/ecma262/#sec-numeric-types-bigint-exponentiate
 */
export function BigInt_exponentiate(base: bigint, exponent: bigint): bigint {
  // 1. The result would be a fraction.
  if (exponent < 0n) throw rangeError('The exponent of a BigInt must not be negative');
  // 2-3. Zero to the power zero is one.
  chargeForBigIntPower(base, exponent);
  return base ** exponent;
}

/**
 * The `*` operator.
 * @spec 6.1.6.2.4 https://tc39.es/ecma262/#sec-numeric-types-bigint-multiply
 */
export function BigInt_multiply(x: bigint, y: bigint): bigint {
  // 1. Exact.
  chargeForBigIntProduct(x, y);
  return x * y;
}

/**
 * The `/` operator.
 * @spec 6.1.6.2.5 https://tc39.es/ecma262/#sec-numeric-types-bigint-divide
 */
export function BigInt_divide(x: bigint, y: bigint): bigint {
  // 1. There is no infinity.
  if (y === 0n) throw rangeError('Division by zero');
  // 2-3. Rounds towards zero.
  chargeForBigIntQuotient(x, y);
  return x / y;
}

/**
 * The `%` operator.
 * @spec 6.1.6.2.6 https://tc39.es/ecma262/#sec-numeric-types-bigint-remainder
 */
export function BigInt_remainder(numerator: bigint, denominator: bigint): bigint {
  // 1. There is no NaN.
  if (denominator === 0n) throw rangeError('Division by zero');
  // 2-5. The sign is the numerator's.
  chargeForBigIntQuotient(numerator, denominator);
  return numerator % denominator;
}

/**
 * Numeric `+`.
 * @spec 6.1.6.2.7 https://tc39.es/ecma262/#sec-numeric-types-bigint-add
 */
export function BigInt_add(x: bigint, y: bigint): bigint {
  // 1. Exact.
  chargeForBigIntSum(x, y);
  return x + y;
}

/**
 * Binary `-`.
 * @spec 6.1.6.2.8 https://tc39.es/ecma262/#sec-numeric-types-bigint-subtract
 */
export function BigInt_subtract(x: bigint, y: bigint): bigint {
  // 1. Exact.
  chargeForBigIntSum(x, y);
  return x - y;
}

/**
 * The `<<` operator.
 * @spec 6.1.6.2.9 https://tc39.es/ecma262/#sec-numeric-types-bigint-leftShift
 */
export function BigInt_leftShift(x: bigint, y: bigint): bigint {
  // 1-2. A negative count shifts the other way.
  chargeForBigIntShift(x, y);
  return x << y;
}

/**
 * The `>>` operator.
 * @spec 6.1.6.2.10 https://tc39.es/ecma262/#sec-numeric-types-bigint-signedRightShift
 */
export function BigInt_signedRightShift(x: bigint, y: bigint): bigint {
  // 1. Rounds down, where division rounds towards zero.
  return BigInt_leftShift(x, BigInt_unaryMinus(y));
}

/**
 * The `>>>` operator, which BigInts lack.
 * @spec 6.1.6.2.11 https://tc39.es/ecma262/#sec-numeric-types-bigint-unsignedRightShift
 */
export function BigInt_unsignedRightShift(_x: bigint, _y: bigint): never {
  // 1. There is no top bit to shift zeros into.
  throw typeError('BigInts have no unsigned right shift; use >> instead');
}

/**
 * Orders two BigInts.
 * @spec 6.1.6.2.12 https://tc39.es/ecma262/#sec-numeric-types-bigint-lessThan
 */
export function BigInt_lessThan(x: bigint, y: bigint): boolean {
  // 1-2. Any two have an order.
  chargeForBigIntComparison(x);
  return x < y;
}

/**
 * Whether two BigInts are the same.
 * @spec 6.1.6.2.13 https://tc39.es/ecma262/#sec-numeric-types-bigint-equal
 */
export function BigInt_equal(x: bigint, y: bigint): boolean {
  // 1-2. By value.
  chargeForBigIntComparison(x);
  return x === y;
}

/**
 * Combines two BigInts bit by bit. The host also does the work on single bits.
 * @spec 6.1.6.2.17 https://tc39.es/ecma262/#sec-bigintbitwiseop
 * @spec 6.1.6.2.14 https://tc39.es/ecma262/#sec-binaryand
 * @spec 6.1.6.2.15 https://tc39.es/ecma262/#sec-binaryor
 * @spec 6.1.6.2.16 https://tc39.es/ecma262/#sec-binaryxor
 */
export function BigIntBitwiseOp(op: '&' | '^' | '|', x: bigint, y: bigint): bigint {
  chargeForBigIntSum(x, y);
  // 1-10. A negative value has endless leading ones.
  if (op === '&') return x & y;
  return op === '^' ? x ^ y : x | y;
}

/**
 * The `&` operator.
 * @spec 6.1.6.2.18 https://tc39.es/ecma262/#sec-numeric-types-bigint-bitwiseAND
 */
export function BigInt_bitwiseAND(x: bigint, y: bigint): bigint {
  // 1. The bits set in both.
  return BigIntBitwiseOp('&', x, y);
}

/**
 * The `^` operator.
 * @spec 6.1.6.2.19 https://tc39.es/ecma262/#sec-numeric-types-bigint-bitwiseXOR
 */
export function BigInt_bitwiseXOR(x: bigint, y: bigint): bigint {
  // 1. The bits that differ.
  return BigIntBitwiseOp('^', x, y);
}

/**
 * The `|` operator.
 * @spec 6.1.6.2.20 https://tc39.es/ecma262/#sec-numeric-types-bigint-bitwiseOR
 */
export function BigInt_bitwiseOR(x: bigint, y: bigint): bigint {
  // 1. The bits set in either.
  return BigIntBitwiseOp('|', x, y);
}

/**
 * Spells a BigInt.
 * @spec 6.1.6.2.21 https://tc39.es/ecma262/#sec-numeric-types-bigint-tostring
 */
export function BigInt_toString(x: bigint, radix = 10): string {
  // 1-2. Every digit, and never an exponent.
  chargeForBigIntDigits(x, radix);
  return x.toString(radix);
}
