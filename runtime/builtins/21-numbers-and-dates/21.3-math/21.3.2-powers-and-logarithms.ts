// Powers, roots and logarithms. Apart from the square root, the spec fixes their special cases only.
import {
  type Arguments,
  Number_exponentiate,
  ToNumber,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { toNumbers } from './21.3.2-arithmetic.ts';

/**
 * The cube root.
 * @spec 21.3.2.9 https://tc39.es/ecma262/#sec-math.cbrt
 */
export function Math_cbrt(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zeros and infinities keep their signs.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. Negative numbers have one too.
  return Math.cbrt(n);
}

/**
 * Raises e to a power.
 * @spec 21.3.2.14 https://tc39.es/ecma262/#sec-math.exp
 */
export function Math_exp(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Passed through.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. Must be exact.
  if (n === 0) return 1;
  // 4. Its lower limit.
  if (n === -Infinity) return 0;
  // 5. The host's approximation.
  return Math.exp(n);
}

/**
 * `exp(x) - 1`, accurate near zero too.
 * @spec 21.3.2.15 https://tc39.es/ecma262/#sec-math.expm1
 */
export function Math_expm1(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0 || n === Infinity) return n;
  // 3. Its lower limit.
  if (n === -Infinity) return -1;
  // 4-5. In one go, or the subtraction would cancel most of the digits.
  return Math.expm1(n);
}

/**
 * The length of a vector.
 * @spec 21.3.2.19 https://tc39.es/ecma262/#sec-math.hypot
 */
export function Math_hypot(_thisValue: Value, args: Arguments): number {
  // 1-2.b. All are converted before any is looked at.
  const coerced = toNumbers(args);
  // 3-3.a. An infinity wins even over NaN.
  if (coerced.some((number) => Math.abs(number) === Infinity)) return Infinity;
  // 4. True of no arguments at all.
  let onlyZero = true;
  // 5. Look for the other special cases.
  for (const number of coerced) {
    // 5.a. One is enough.
    if (Number.isNaN(number)) return NaN;
    // 5.b. Of either sign.
    if (number !== 0) onlyZero = false;
  }
  // 6. Never -0.
  if (onlyZero) return 0;
  // 7. The host avoids overflow in the squares.
  return hypotenuse(coerced);
}

/**
 * The natural logarithm.
 * @spec 21.3.2.21 https://tc39.es/ecma262/#sec-math.log
 */
export function Math_log(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Passed through.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. Must be exact.
  if (n === 1) return 0;
  // 4. Also for -0.
  if (n === 0) return -Infinity;
  // 5. No real answer.
  if (n < 0) return NaN;
  // 6. The host's approximation.
  return Math.log(n);
}

/**
 * `log(1 + x)`, accurate near zero too.
 * @spec 21.3.2.22 https://tc39.es/ecma262/#sec-math.log1p
 */
export function Math_log1p(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0 || n === Infinity) return n;
  // 3. The logarithm of zero.
  if (n === -1) return -Infinity;
  // 4. No real answer.
  if (n < -1) return NaN;
  // 5. In one go, or the addition would lose a small `n`.
  return Math.log1p(n);
}

/**
 * The common logarithm.
 * @spec 21.3.2.23 https://tc39.es/ecma262/#sec-math.log10
 */
export function Math_log10(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Passed through.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. Must be exact.
  if (n === 1) return 0;
  // 4. Also for -0.
  if (n === 0) return -Infinity;
  // 5. No real answer.
  if (n < 0) return NaN;
  // 6. The host's approximation.
  return Math.log10(n);
}

/**
 * The binary logarithm.
 * @spec 21.3.2.24 https://tc39.es/ecma262/#sec-math.log2
 */
export function Math_log2(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Passed through.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. Must be exact.
  if (n === 1) return 0;
  // 4. Also for -0.
  if (n === 0) return -Infinity;
  // 5. No real answer.
  if (n < 0) return NaN;
  // 6. The host's approximation.
  return Math.log2(n);
}

/**
 * Raises a number to a power.
 * @spec 21.3.2.27 https://tc39.es/ecma262/#sec-math.pow
 */
export function Math_pow(_thisValue: Value, base: Value, exponent: Value): number {
  // 1-2. Unlike `**`, this refuses BigInts.
  const baseNumber = ToNumber(base);
  const exponentNumber = ToNumber(exponent);
  // 3. Otherwise it is the same as the operator.
  return Number_exponentiate(baseNumber, exponentNumber);
}

/**
 * The square root.
 * @spec 21.3.2.33 https://tc39.es/ecma262/#sec-math.sqrt
 */
export function Math_sqrt(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Even -0 has one: itself.
  if (Number.isNaN(n) || n === 0 || n === Infinity) return n;
  // 3. No real answer.
  if (n < 0) return NaN;
  // 4. Correctly rounded, so all hosts agree.
  return Math.sqrt(n);
}

/** As many arguments as any host lets a call have. */
const MAX_HOST_ARGUMENTS = 1024;

function hypotenuse(sides: number[]): number {
  if (sides.length <= MAX_HOST_ARGUMENTS) return Math.hypot(...sides);
  const middle = sides.length >>> 1;
  return Math.hypot(hypotenuse(sides.slice(0, middle)), hypotenuse(sides.slice(middle)));
}
