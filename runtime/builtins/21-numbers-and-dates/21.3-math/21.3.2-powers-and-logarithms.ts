// Powers, roots and logarithms. Apart from the square root, the spec fixes their special cases only.
import {
  type Arguments,
  chargeSteps,
  Number_exponentiate,
  ToNumber,
  type Value,
} from '../../../../abstract-ops/index.ts';

/**
 * The cube root.
 * @spec 21.3.2.9 https://tc39.es/ecma262/#sec-math.cbrt
 */
export function Math_cbrt(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, infinite or zero: return it unchanged.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. Return the host's approximation of the cube root.
  return Math.cbrt(n);
}

/**
 * Raises e to a power.
 * @spec 21.3.2.14 https://tc39.es/ecma262/#sec-math.exp
 */
export function Math_exp(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or Infinity: return it unchanged.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. The number is zero: return 1.
  if (n === 0) return 1;
  // 4. The number is -Infinity: return +0.
  if (n === -Infinity) return 0;
  // 5. Return the host's approximation of exp.
  return Math.exp(n);
}

/**
 * `exp(x) - 1`, accurate near zero too.
 * @spec 21.3.2.15 https://tc39.es/ecma262/#sec-math.expm1
 */
export function Math_expm1(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, zero or Infinity: return it unchanged.
  if (Number.isNaN(n) || n === 0 || n === Infinity) return n;
  // 3. The number is -Infinity: return -1.
  if (n === -Infinity) return -1;
  // 4-5. Host: it finds the power and subtracts 1 in one go, which keeps the digits of a small result.
  return Math.expm1(n);
}

/**
 * The length of a vector.
 * @spec 21.3.2.19 https://tc39.es/ecma262/#sec-math.hypot
 */
export function Math_hypot(_thisValue: Value, args: Arguments): number {
  chargeSteps(args.length);
  // 1. Start an empty list of numbers.
  const coerced: number[] = [];
  // 2. Convert every argument first, even those after a NaN.
  for (const arg of args) {
    // 2.a. Convert this one to a Number.
    const n = ToNumber(arg);
    // 2.b. Add it to the list.
    coerced.push(n);
  }
  // 3. Look for an infinity, which wins even over NaN.
  for (const number of coerced) {
    // 3.a. This one is infinite: the result is Infinity.
    if (number === Infinity || number === -Infinity) return Infinity;
  }
  // 4. Assume that all are zero, as is true of no arguments.
  let onlyZero = true;
  // 5. Look for the other special cases.
  for (const number of coerced) {
    // 5.a. This one is NaN: the result is NaN.
    if (Number.isNaN(number)) return NaN;
    // 5.b. This one is not zero: note that.
    if (number !== 0) onlyZero = false;
  }
  // 6. All are zero: return +0.
  if (onlyZero) return 0;
  // 7. Return the root of the sum of the squares, which the host finds without overflow.
  return hypotenuse(coerced);
}

/**
 * The natural logarithm.
 * @spec 21.3.2.21 https://tc39.es/ecma262/#sec-math.log
 */
export function Math_log(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or Infinity: return it unchanged.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. The number is 1: return +0.
  if (n === 1) return 0;
  // 4. The number is zero: return -Infinity.
  if (n === 0) return -Infinity;
  // 5. The number is below 0: return NaN.
  if (n < 0) return NaN;
  // 6. Return the host's approximation of log.
  return Math.log(n);
}

/**
 * `log(1 + x)`, accurate near zero too.
 * @spec 21.3.2.22 https://tc39.es/ecma262/#sec-math.log1p
 */
export function Math_log1p(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, zero or Infinity: return it unchanged.
  if (Number.isNaN(n) || n === 0 || n === Infinity) return n;
  // 3. The number is -1: return -Infinity.
  if (n === -1) return -Infinity;
  // 4. The number is below -1: return NaN.
  if (n < -1) return NaN;
  // 5. Take the logarithm of 1 plus the number in one go, so that a small number is not lost.
  return Math.log1p(n);
}

/**
 * The common logarithm.
 * @spec 21.3.2.23 https://tc39.es/ecma262/#sec-math.log10
 */
export function Math_log10(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or Infinity: return it unchanged.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. The number is 1: return +0.
  if (n === 1) return 0;
  // 4. The number is zero: return -Infinity.
  if (n === 0) return -Infinity;
  // 5. The number is below 0: return NaN.
  if (n < 0) return NaN;
  // 6. Return the host's approximation of log10.
  return Math.log10(n);
}

/**
 * The binary logarithm.
 * @spec 21.3.2.24 https://tc39.es/ecma262/#sec-math.log2
 */
export function Math_log2(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or Infinity: return it unchanged.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. The number is 1: return +0.
  if (n === 1) return 0;
  // 4. The number is zero: return -Infinity.
  if (n === 0) return -Infinity;
  // 5. The number is below 0: return NaN.
  if (n < 0) return NaN;
  // 6. Return the host's approximation of log2.
  return Math.log2(n);
}

/**
 * Raises a number to a power.
 * @spec 21.3.2.27 https://tc39.es/ecma262/#sec-math.pow
 */
export function Math_pow(_thisValue: Value, base: Value, exponent: Value): number {
  // 1. Convert the base to a Number. Unlike `**`, this refuses a BigInt.
  const baseNumber = ToNumber(base);
  // 2. Convert the exponent to a Number.
  const exponentNumber = ToNumber(exponent);
  // 3. Raise the base to the power, as `**` does.
  return Number_exponentiate(baseNumber, exponentNumber);
}

/**
 * The square root.
 * @spec 21.3.2.33 https://tc39.es/ecma262/#sec-math.sqrt
 */
export function Math_sqrt(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, zero or Infinity: return it unchanged.
  if (Number.isNaN(n) || n === 0 || n === Infinity) return n;
  // 3. The number is below 0: return NaN.
  if (n < 0) return NaN;
  // 4. Return the square root, correctly rounded.
  return Math.sqrt(n);
}

/** As many arguments as any host lets a call have. */
const MAX_HOST_ARGUMENTS = 1024;

function hypotenuse(sides: number[]): number {
  if (sides.length <= MAX_HOST_ARGUMENTS) return Math.hypot(...sides);
  const middle = sides.length >>> 1;
  return Math.hypot(hypotenuse(sides.slice(0, middle)), hypotenuse(sides.slice(middle)));
}
