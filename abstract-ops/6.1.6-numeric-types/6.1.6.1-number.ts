// Guest Numbers are host numbers, so the host's operators already follow these steps.
import { ToInt32, ToUint32 } from '../7.1-type-conversion.ts';

/**
 * Unary `-`.
 * @spec 6.1.6.1.1 https://tc39.es/ecma262/#sec-numeric-types-number-unaryMinus
 */
export function Number_unaryMinus(number: number): number {
  // 1-2. Host: flip the sign, even of a zero. NaN stays NaN.
  return -number;
}

/**
 * The `~` operator.
 * @spec 6.1.6.1.2 https://tc39.es/ecma262/#sec-numeric-types-number-bitwiseNOT
 */
export function Number_bitwiseNOT(number: number): number {
  // 1. Cut the Number to a 32-bit integer.
  const oldValue = ToInt32(number);
  // 2. Flip all 32 bits.
  return ~oldValue;
}

/**
 * The `**` operator.
 * @spec 6.1.6.1.3 https://tc39.es/ecma262/#sec-numeric-types-number-exponentiate
 */
export function Number_exponentiate(base: number, exponent: number): number {
  // 1-13. Host: raise the base to the power. Unlike in IEEE 754, 1 to an infinite power is NaN.
  return base ** exponent;
}

/**
 * The `*` operator.
 * @spec 6.1.6.1.4 https://tc39.es/ecma262/#sec-numeric-types-number-multiply
 */
export function Number_multiply(x: number, y: number): number {
  // 1-6. Host: multiply by IEEE 754, in which zero times infinity is NaN.
  return x * y;
}

/**
 * The `/` operator.
 * @spec 6.1.6.1.5 https://tc39.es/ecma262/#sec-numeric-types-number-divide
 */
export function Number_divide(x: number, y: number): number {
  // 1-8. Host: divide by IEEE 754, in which dividing by zero gives an infinity or NaN.
  return x / y;
}

/**
 * The `%` operator.
 * @spec 6.1.6.1.6 https://tc39.es/ecma262/#sec-numeric-types-number-remainder
 */
export function Number_remainder(numerator: number, denominator: number): number {
  // 1-11. Host: take the remainder, which has the numerator's sign even when it is zero.
  return numerator % denominator;
}

/**
 * Numeric `+`.
 * @spec 6.1.6.1.7 https://tc39.es/ecma262/#sec-numeric-types-number-add
 */
export function Number_add(x: number, y: number): number {
  // 1-8. Host: add by IEEE 754, rounding to the nearest Number.
  return x + y;
}

/**
 * Binary `-`.
 * @spec 6.1.6.1.8 https://tc39.es/ecma262/#sec-numeric-types-number-subtract
 */
export function Number_subtract(x: number, y: number): number {
  // 1. Add the negation of the right operand.
  return Number_add(x, Number_unaryMinus(y));
}

/**
 * The `<<` operator.
 * @spec 6.1.6.1.9 https://tc39.es/ecma262/#sec-numeric-types-number-leftShift
 */
export function Number_leftShift(x: number, y: number): number {
  // 1. Cut the left operand to a 32-bit integer.
  const leftNumber = ToInt32(x);
  // 2. Cut the count to an unsigned 32-bit integer.
  const rightNumber = ToUint32(y);
  // 3. Keep only the low five bits of the count.
  const shiftCount = rightNumber % 32;
  // 4. Shift left, dropping the bits that pass the 32nd.
  return leftNumber << shiftCount;
}

/**
 * The `>>` operator.
 * @spec 6.1.6.1.10 https://tc39.es/ecma262/#sec-numeric-types-number-signedRightShift
 */
export function Number_signedRightShift(x: number, y: number): number {
  // 1. Cut the left operand to a 32-bit integer.
  const leftNumber = ToInt32(x);
  // 2. Cut the count to an unsigned 32-bit integer.
  const rightNumber = ToUint32(y);
  // 3. Keep only the low five bits of the count.
  const shiftCount = rightNumber % 32;
  // 4. Shift right, copying the sign bit, so that a negative value stays negative.
  return leftNumber >> shiftCount;
}

/**
 * The `>>>` operator.
 * @spec 6.1.6.1.11 https://tc39.es/ecma262/#sec-numeric-types-number-unsignedRightShift
 */
export function Number_unsignedRightShift(x: number, y: number): number {
  // 1. Cut the left operand to an unsigned 32-bit integer.
  const leftNumber = ToUint32(x);
  // 2. Cut the count to an unsigned 32-bit integer.
  const rightNumber = ToUint32(y);
  // 3. Keep only the low five bits of the count.
  const shiftCount = rightNumber % 32;
  // 4. Shift right, filling with zeros, so that the result is never negative.
  return leftNumber >>> shiftCount;
}

/**
 * Orders two Numbers, if they have an order.
 * @spec 6.1.6.1.12 https://tc39.es/ecma262/#sec-numeric-types-number-lessThan
 */
export function Number_lessThan(x: number, y: number): boolean | undefined {
  // 1. The first Number is NaN: the two have no order, so even `>=` is false.
  if (Number.isNaN(x)) return undefined;
  // 2. The second Number is NaN: the two have no order, so even `>=` is false.
  if (Number.isNaN(y)) return undefined;
  // 3. A Number is not less than itself.
  if (Object.is(x, y)) return false;
  // 4. 0 is not less than -0.
  if (Object.is(x, 0) && Object.is(y, -0)) return false;
  // 5. -0 is not less than 0.
  if (Object.is(x, -0) && Object.is(y, 0)) return false;
  // 6. Infinity is less than nothing.
  if (x === Infinity) return false;
  // 7. Every other Number is less than Infinity.
  if (y === Infinity) return true;
  // 8. Nothing is less than -Infinity.
  if (y === -Infinity) return false;
  // 9. -Infinity is less than every other Number.
  if (x === -Infinity) return true;
  // 11. Both are finite, and the first is smaller.
  if (x < y) return true;
  // 12. Both are finite, and the first is larger.
  return false;
}

/**
 * Equality as in `===`.
 * @spec 6.1.6.1.13 https://tc39.es/ecma262/#sec-numeric-types-number-equal
 */
export function Number_equal(x: number, y: number): boolean {
  // 1. The first Number is NaN, which equals nothing.
  if (Number.isNaN(x)) return false;
  // 2. The second Number is NaN, which equals nothing.
  if (Number.isNaN(y)) return false;
  // 3. Both are the same Number.
  if (Object.is(x, y)) return true;
  // 4. 0 equals -0.
  if (Object.is(x, 0) && Object.is(y, -0)) return true;
  // 5. -0 equals 0.
  if (Object.is(x, -0) && Object.is(y, 0)) return true;
  // 6. The Numbers differ.
  return false;
}

/**
 * Equality as in `Object.is`.
 * @spec 6.1.6.1.14 https://tc39.es/ecma262/#sec-numeric-types-number-sameValue
 */
export function Number_sameValue(x: number, y: number): boolean {
  // 1. Both are NaN, which counts as the same value here.
  if (Number.isNaN(x) && Number.isNaN(y)) return true;
  // 2. 0 is not the same value as -0.
  if (Object.is(x, 0) && Object.is(y, -0)) return false;
  // 3. -0 is not the same value as 0.
  if (Object.is(x, -0) && Object.is(y, 0)) return false;
  // 4. Both are the same Number.
  if (x === y) return true;
  // 5. The Numbers differ.
  return false;
}

/**
 * Equality as in `includes`.
 * @spec 6.1.6.1.15 https://tc39.es/ecma262/#sec-numeric-types-number-sameValueZero
 */
export function Number_sameValueZero(x: number, y: number): boolean {
  // 1. Both are NaN, which counts as the same value here.
  if (Number.isNaN(x) && Number.isNaN(y)) return true;
  // 2. 0 counts as the same as -0.
  if (Object.is(x, 0) && Object.is(y, -0)) return true;
  // 3. -0 counts as the same as 0.
  if (Object.is(x, -0) && Object.is(y, 0)) return true;
  // 4. Both are the same Number.
  if (x === y) return true;
  // 5. The Numbers differ.
  return false;
}

/**
 * Combines two Numbers bit by bit.
 * @spec 6.1.6.1.16 https://tc39.es/ecma262/#sec-numberbitwiseop
 */
export function NumberBitwiseOp(op: '&' | '^' | '|', x: number, y: number): number {
  // 1. Cut the left operand to a 32-bit integer.
  const leftNumber = ToInt32(x);
  // 2. Cut the right operand to a 32-bit integer.
  const rightNumber = ToInt32(y);
  // 3-4. Host: hold both integers as bits, in two's complement.
  let result: number;
  // 5-5.a. For `&`, keep the bits that are set in both.
  if (op === '&') result = leftNumber & rightNumber;
  // 6-6.a. For `^`, keep the bits that differ.
  else if (op === '^') result = leftNumber ^ rightNumber;
  // 7.b. For `|`, keep the bits that are set in either.
  else result = leftNumber | rightNumber;
  // 8. Return the 32 bits as an integer with a sign.
  return result;
}

/**
 * The `&` operator.
 * @spec 6.1.6.1.17 https://tc39.es/ecma262/#sec-numeric-types-number-bitwiseAND
 */
export function Number_bitwiseAND(x: number, y: number): number {
  // 1. Keep the bits that are set in both Numbers.
  return NumberBitwiseOp('&', x, y);
}

/**
 * The `^` operator.
 * @spec 6.1.6.1.18 https://tc39.es/ecma262/#sec-numeric-types-number-bitwiseXOR
 */
export function Number_bitwiseXOR(x: number, y: number): number {
  // 1. Keep the bits in which the Numbers differ.
  return NumberBitwiseOp('^', x, y);
}

/**
 * The `|` operator.
 * @spec 6.1.6.1.19 https://tc39.es/ecma262/#sec-numeric-types-number-bitwiseOR
 */
export function Number_bitwiseOR(x: number, y: number): number {
  // 1. Keep the bits that are set in either Number.
  return NumberBitwiseOp('|', x, y);
}

/**
 * Spells a Number with the fewest digits that identify it.
 * @spec 6.1.6.1.20 https://tc39.es/ecma262/#sec-numeric-types-number-tostring [1]
 */
export function Number_toString(x: number, radix = 10): string {
  // 1-12. Host: write the digits. Only base ten uses an exponent, and -0 loses its sign.
  return radix === 10 ? String(x) : x.toString(radix);
}
