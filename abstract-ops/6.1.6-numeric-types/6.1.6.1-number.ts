// Guest Numbers are host numbers, so the host's operators already follow these steps.

/**
 * Unary `-`.
 * @spec 6.1.6.1.1 https://tc39.es/ecma262/#sec-numeric-types-number-unaryMinus
 */
export function Number_unaryMinus(number: number): number {
  // 1-2. Not the same as subtracting from zero, which never gives -0.
  return -number;
}

/**
 * The `~` operator.
 * @spec 6.1.6.1.2 https://tc39.es/ecma262/#sec-numeric-types-number-bitwiseNOT
 */
export function Number_bitwiseNOT(number: number): number {
  // 1-2. On 32 bits, with a sign.
  return ~number;
}

/**
 * The `**` operator.
 * @spec 6.1.6.1.3 https://tc39.es/ecma262/#sec-numeric-types-number-exponentiate
 */
export function Number_exponentiate(base: number, exponent: number): number {
  // 1-13. Unlike in IEEE 754, 1 to an infinite power is NaN.
  return base ** exponent;
}

/**
 * The `*` operator.
 * @spec 6.1.6.1.4 https://tc39.es/ecma262/#sec-numeric-types-number-multiply
 */
export function Number_multiply(x: number, y: number): number {
  // 1-6. Zero times infinity is NaN.
  return x * y;
}

/**
 * The `/` operator.
 * @spec 6.1.6.1.5 https://tc39.es/ecma262/#sec-numeric-types-number-divide
 */
export function Number_divide(x: number, y: number): number {
  // 1-8. Dividing by zero is not an error.
  return x / y;
}

/**
 * The `%` operator.
 * @spec 6.1.6.1.6 https://tc39.es/ecma262/#sec-numeric-types-number-remainder
 */
export function Number_remainder(numerator: number, denominator: number): number {
  // 1-11. The sign is the numerator's, even on a zero.
  return numerator % denominator;
}

/**
 * Numeric `+`.
 * @spec 6.1.6.1.7 https://tc39.es/ecma262/#sec-numeric-types-number-add
 */
export function Number_add(x: number, y: number): number {
  // 1-8. Only two negative zeros add up to -0.
  return x + y;
}

/**
 * Binary `-`.
 * @spec 6.1.6.1.8 https://tc39.es/ecma262/#sec-numeric-types-number-subtract
 */
export function Number_subtract(x: number, y: number): number {
  // 1. The same as adding the negation.
  return x - y;
}

/**
 * The `<<` operator.
 * @spec 6.1.6.1.9 https://tc39.es/ecma262/#sec-numeric-types-number-leftShift
 */
export function Number_leftShift(x: number, y: number): number {
  // 1-4. Only five bits of the count are used.
  return x << y;
}

/**
 * The `>>` operator.
 * @spec 6.1.6.1.10 https://tc39.es/ecma262/#sec-numeric-types-number-signedRightShift
 */
export function Number_signedRightShift(x: number, y: number): number {
  // 1-4. A negative value stays negative.
  return x >> y;
}

/**
 * The `>>>` operator.
 * @spec 6.1.6.1.11 https://tc39.es/ecma262/#sec-numeric-types-number-unsignedRightShift
 */
export function Number_unsignedRightShift(x: number, y: number): number {
  // 1-4. The one bitwise operator with an unsigned result.
  return x >>> y;
}

/**
 * Orders two Numbers, if they have an order.
 * @spec 6.1.6.1.12 https://tc39.es/ecma262/#sec-numeric-types-number-lessThan
 */
export function Number_lessThan(x: number, y: number): boolean | undefined {
  // 1-2. Not `false`, or `>=` would come out true.
  if (Number.isNaN(x) || Number.isNaN(y)) return undefined;
  // 3-12. Neither zero is below the other.
  return x < y;
}

/**
 * Equality as in `===`.
 * @spec 6.1.6.1.13 https://tc39.es/ecma262/#sec-numeric-types-number-equal
 */
export function Number_equal(x: number, y: number): boolean {
  // 1-6. NaN equals nothing.
  return x === y;
}

/**
 * Equality as in `Object.is`.
 * @spec 6.1.6.1.14 https://tc39.es/ecma262/#sec-numeric-types-number-sameValue
 */
export function Number_sameValue(x: number, y: number): boolean {
  // 1-5. All NaNs are one value, and the zeros are two.
  return Object.is(x, y);
}

/**
 * Equality as in `includes`.
 * @spec 6.1.6.1.15 https://tc39.es/ecma262/#sec-numeric-types-number-sameValueZero
 */
export function Number_sameValueZero(x: number, y: number): boolean {
  // 1-5. All NaNs are one value, and so are the zeros.
  return x === y || (Number.isNaN(x) && Number.isNaN(y));
}

/**
 * Combines two Numbers bit by bit.
 * @spec 6.1.6.1.16 https://tc39.es/ecma262/#sec-numberbitwiseop
 */
export function NumberBitwiseOp(op: '&' | '^' | '|', x: number, y: number): number {
  // 1-8. Both are cut to 32 bits first, and the result has a sign.
  if (op === '&') return x & y;
  return op === '^' ? x ^ y : x | y;
}

/**
 * The `&` operator.
 * @spec 6.1.6.1.17 https://tc39.es/ecma262/#sec-numeric-types-number-bitwiseAND
 */
export function Number_bitwiseAND(x: number, y: number): number {
  // 1. The bits set in both.
  return NumberBitwiseOp('&', x, y);
}

/**
 * The `^` operator.
 * @spec 6.1.6.1.18 https://tc39.es/ecma262/#sec-numeric-types-number-bitwiseXOR
 */
export function Number_bitwiseXOR(x: number, y: number): number {
  // 1. The bits that differ.
  return NumberBitwiseOp('^', x, y);
}

/**
 * The `|` operator.
 * @spec 6.1.6.1.19 https://tc39.es/ecma262/#sec-numeric-types-number-bitwiseOR
 */
export function Number_bitwiseOR(x: number, y: number): number {
  // 1. The bits set in either.
  return NumberBitwiseOp('|', x, y);
}

/**
 * Spells a Number with the fewest digits that identify it.
 * @spec 6.1.6.1.20 https://tc39.es/ecma262/#sec-numeric-types-number-tostring [1]
 */
export function Number_toString(x: number, radix = 10): string {
  // 1-12. Only base ten uses an exponent, and -0 loses its sign.
  return radix === 10 ? String(x) : x.toString(radix);
}
