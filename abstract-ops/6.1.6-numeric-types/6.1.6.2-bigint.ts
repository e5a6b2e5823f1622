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
  // 1. Zero stays zero, as BigInts have no negative zero.
  if (bigint === 0n) return 0n;
  // 2. Flip the sign.
  chargeForBigIntSum(bigint);
  return -bigint;
}

/**
 * The `~` operator.
 * @spec 6.1.6.2.2 https://tc39.es/ecma262/#sec-numeric-types-bigint-bitwiseNOT
 */
export function BigInt_bitwiseNOT(bigint: bigint): bigint {
  // 1. Flip every bit, which is to negate and subtract one.
  chargeForBigIntSum(bigint);
  return ~bigint;
}

/**
 * The `**` operator.
 * @spec 6.1.6.2.3 https://tc39.es/ecma262/#sec-numeric-types-bigint-exponentiate
 */
export function BigInt_exponentiate(base: bigint, exponent: bigint): bigint {
  // 1. The exponent is negative, which would give a fraction: throw a RangeError.
  if (exponent < 0n) throw rangeError('The exponent of a BigInt must not be negative');
  // 2. Zero to the power zero is one.
  if (base === 0n && exponent === 0n) return 1n;
  // 3. Raise the base to the power, exactly.
  chargeForBigIntPower(base, exponent);
  return base ** exponent;
}

/**
 * The `*` operator.
 * @spec 6.1.6.2.4 https://tc39.es/ecma262/#sec-numeric-types-bigint-multiply
 */
export function BigInt_multiply(x: bigint, y: bigint): bigint {
  // 1. Multiply the two BigInts, exactly.
  chargeForBigIntProduct(x, y);
  return x * y;
}

/**
 * The `/` operator.
 * @spec 6.1.6.2.5 https://tc39.es/ecma262/#sec-numeric-types-bigint-divide
 */
export function BigInt_divide(x: bigint, y: bigint): bigint {
  // 1. The divisor is zero: throw a RangeError, as BigInts have no infinity.
  if (y === 0n) throw rangeError('Division by zero');
  // 2-3. Host: divide, and round towards zero.
  chargeForBigIntQuotient(x, y);
  return x / y;
}

/**
 * The `%` operator.
 * @spec 6.1.6.2.6 https://tc39.es/ecma262/#sec-numeric-types-bigint-remainder
 */
export function BigInt_remainder(numerator: bigint, denominator: bigint): bigint {
  // 1. The divisor is zero: throw a RangeError, as BigInts have no NaN.
  if (denominator === 0n) throw rangeError('Division by zero');
  // 2. Zero leaves no remainder.
  if (numerator === 0n) return 0n;
  // 3-5. Host: take the remainder, which has the numerator's sign.
  chargeForBigIntQuotient(numerator, denominator);
  return numerator % denominator;
}

/**
 * Numeric `+`.
 * @spec 6.1.6.2.7 https://tc39.es/ecma262/#sec-numeric-types-bigint-add
 */
export function BigInt_add(x: bigint, y: bigint): bigint {
  // 1. Add the two BigInts, exactly.
  chargeForBigIntSum(x, y);
  return x + y;
}

/**
 * Binary `-`.
 * @spec 6.1.6.2.8 https://tc39.es/ecma262/#sec-numeric-types-bigint-subtract
 */
export function BigInt_subtract(x: bigint, y: bigint): bigint {
  // 1. Subtract the second BigInt from the first, exactly.
  chargeForBigIntSum(x, y);
  return x - y;
}

/**
 * The `<<` operator.
 * @spec 6.1.6.2.9 https://tc39.es/ecma262/#sec-numeric-types-bigint-leftShift
 */
export function BigInt_leftShift(x: bigint, y: bigint): bigint {
  chargeForBigIntShift(x, y);
  // 1-1.a. The count is negative: shift right, rounding down.
  if (y < 0n) return x >> -y;
  // 2. Shift left, losing no bits.
  return x << y;
}

/**
 * The `>>` operator.
 * @spec 6.1.6.2.10 https://tc39.es/ecma262/#sec-numeric-types-bigint-signedRightShift
 */
export function BigInt_signedRightShift(x: bigint, y: bigint): bigint {
  // 1. Shift left by the negated count. This rounds down, where division rounds towards zero.
  return BigInt_leftShift(x, BigInt_unaryMinus(y));
}

/**
 * The `>>>` operator, which BigInts lack.
 * @spec 6.1.6.2.11 https://tc39.es/ecma262/#sec-numeric-types-bigint-unsignedRightShift
 */
export function BigInt_unsignedRightShift(_x: bigint, _y: bigint): never {
  // 1. Throw a TypeError, since a BigInt has no top bit to shift zeros into.
  throw typeError('BigInts have no unsigned right shift; use >> instead');
}

/**
 * Orders two BigInts.
 * @spec 6.1.6.2.12 https://tc39.es/ecma262/#sec-numeric-types-bigint-lessThan
 */
export function BigInt_lessThan(x: bigint, y: bigint): boolean {
  chargeForBigIntComparison(x);
  // 1. The first BigInt is smaller.
  if (x < y) return true;
  // 2. The first BigInt is equal or larger.
  return false;
}

/**
 * Whether two BigInts are the same.
 * @spec 6.1.6.2.13 https://tc39.es/ecma262/#sec-numeric-types-bigint-equal
 */
export function BigInt_equal(x: bigint, y: bigint): boolean {
  chargeForBigIntComparison(x);
  // 1. The BigInts have the same value.
  if (x === y) return true;
  // 2. The BigInts differ.
  return false;
}

/**
 * Combines two BigInts bit by bit. The host also does the work of BinaryAnd, BinaryOr and BinaryXor.
 * @spec 6.1.6.2.17 https://tc39.es/ecma262/#sec-bigintbitwiseop
 */
export function BigIntBitwiseOp(op: '&' | '^' | '|', x: bigint, y: bigint): bigint {
  chargeForBigIntSum(x, y);
  // 1-10. Host: combine the bits one by one, taking a negative value to have endless leading ones.
  if (op === '&') return x & y;
  return op === '^' ? x ^ y : x | y;
}

/**
 * The `&` operator.
 * @spec 6.1.6.2.18 https://tc39.es/ecma262/#sec-numeric-types-bigint-bitwiseAND
 */
export function BigInt_bitwiseAND(x: bigint, y: bigint): bigint {
  // 1. Keep the bits that are set in both BigInts.
  return BigIntBitwiseOp('&', x, y);
}

/**
 * The `^` operator.
 * @spec 6.1.6.2.19 https://tc39.es/ecma262/#sec-numeric-types-bigint-bitwiseXOR
 */
export function BigInt_bitwiseXOR(x: bigint, y: bigint): bigint {
  // 1. Keep the bits in which the BigInts differ.
  return BigIntBitwiseOp('^', x, y);
}

/**
 * The `|` operator.
 * @spec 6.1.6.2.20 https://tc39.es/ecma262/#sec-numeric-types-bigint-bitwiseOR
 */
export function BigInt_bitwiseOR(x: bigint, y: bigint): bigint {
  // 1. Keep the bits that are set in either BigInt.
  return BigIntBitwiseOp('|', x, y);
}

/**
 * Spells a BigInt.
 * @spec 6.1.6.2.21 https://tc39.es/ecma262/#sec-numeric-types-bigint-tostring
 */
export function BigInt_toString(x: bigint, radix = 10): string {
  // 1-2. Host: write the sign and every digit, never with an exponent.
  chargeForBigIntDigits(x, radix);
  return x.toString(radix);
}
