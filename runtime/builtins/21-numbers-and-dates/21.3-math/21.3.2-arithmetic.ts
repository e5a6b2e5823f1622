// The functions of Math that compare and round, whose results are the same on every host.
import {
  agent,
  type Arguments,
  chargeSteps,
  roundToFloat16,
  ToNumber,
  ToUint32,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { isPairOfNumbers } from '../fast-numbers.ts';

/**
 * The magnitude of a number.
 * @spec 21.3.2.1 https://tc39.es/ecma262/#sec-math.abs
 */
export function Math_abs(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN: return NaN.
  if (Number.isNaN(n)) return NaN;
  // 3. The number is -0: return +0.
  if (Object.is(n, -0)) return 0;
  // 4. The number is -Infinity: return Infinity.
  if (n === -Infinity) return Infinity;
  // 5. The number is negative: negate it.
  if (n < 0) return -n;
  // 6. Return the number, which is not negative.
  return n;
}

/**
 * Rounds up.
 * @spec 21.3.2.10 https://tc39.es/ecma262/#sec-math.ceil
 */
export function Math_ceil(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, infinite or zero: return it unchanged.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. The number is between -1 and 0: return -0.
  if (n < 0 && n > -1) return -0;
  // 4. The number is an integer: return it unchanged.
  if (Number.isInteger(n)) return n;
  // 5. Round up to the next integer.
  return Math.ceil(n);
}

/**
 * Counts the leading zeros of a 32-bit integer.
 * @spec 21.3.2.11 https://tc39.es/ecma262/#sec-math.clz32
 */
export function Math_clz32(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to an unsigned 32-bit integer.
  const n = ToUint32(x);
  // 2. Count the zero bits before the first 1, out of 32.
  const p = Math.clz32(n);
  // 3. Return the count.
  return p;
}

/**
 * Rounds down.
 * @spec 21.3.2.16 https://tc39.es/ecma262/#sec-math.floor
 */
export function Math_floor(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, infinite or zero: return it unchanged.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. The number is between 0 and 1: return +0.
  if (n < 1 && n > 0) return 0;
  // 4. The number is an integer: return it unchanged.
  if (Number.isInteger(n)) return n;
  // 5. Round down to the next integer.
  return Math.floor(n);
}

/**
 * Rounds to single precision, as a Float32Array does.
 * @spec 21.3.2.17 https://tc39.es/ecma262/#sec-math.fround
 */
export function Math_fround(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN: return NaN.
  if (Number.isNaN(n)) return NaN;
  // 3. The number is zero, Infinity or -Infinity: return it unchanged.
  if (n === 0 || n === Infinity || n === -Infinity) return n;
  // 4-6. Host: it rounds to single precision, and widens the result again.
  return Math.fround(n);
}

/**
 * Rounds to half precision, as a Float16Array does.
 * @spec 21.3.2.18 https://tc39.es/ecma262/#sec-math.f16round
 */
export function Math_f16round(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN: return NaN.
  if (Number.isNaN(n)) return NaN;
  // 3. The number is zero, Infinity or -Infinity: return it unchanged.
  if (n === 0 || n === Infinity || n === -Infinity) return n;
  // 4-6. Round straight to half precision, as going by way of single precision would round twice.
  return roundToFloat16(n);
}

/**
 * Multiplies 32-bit integers, wrapping round as C does.
 * @spec 21.3.2.20 https://tc39.es/ecma262/#sec-math.imul
 */
export function Math_imul(_thisValue: Value, x: Value, y: Value): number {
  // 1. Convert the first factor to 32 bits.
  const a = ToUint32(x);
  // 2. Convert the second factor to 32 bits.
  const b = ToUint32(y);
  // 3-5. Host: it keeps the product's low 32 bits as a signed integer. `a * b` would lose them.
  return Math.imul(a, b);
}

/**
 * The largest of the arguments.
 * @spec 21.3.2.25 https://tc39.es/ecma262/#sec-math.max
 */
export function Math_max(_thisValue: Value, args: Arguments): number {
  // Fast path: nothing to convert, so no list is needed.
  if (isPairOfNumbers(args)) return Math.max(args[0], args[1]);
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
  // 3. Start from -Infinity, the answer for no arguments.
  let highest = -Infinity;
  // 4. Compare each number with the best so far.
  for (const number of coerced) {
    // 4.a. This one is NaN: the result is NaN.
    if (Number.isNaN(number)) return NaN;
    // 4.b. This is +0 and the highest so far is -0: +0 counts as higher.
    if (Object.is(number, 0) && Object.is(highest, -0)) highest = 0;
    // 4.c. This one is higher: keep it.
    if (number > highest) highest = number;
  }
  // 5. Return the highest.
  return highest;
}

/**
 * The smallest of the arguments.
 * @spec 21.3.2.26 https://tc39.es/ecma262/#sec-math.min
 */
export function Math_min(_thisValue: Value, args: Arguments): number {
  // Fast path: nothing to convert, so no list is needed.
  if (isPairOfNumbers(args)) return Math.min(args[0], args[1]);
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
  // 3. Start from Infinity, the answer for no arguments.
  let lowest = Infinity;
  // 4. Compare each number with the best so far.
  for (const number of coerced) {
    // 4.a. This one is NaN: the result is NaN.
    if (Number.isNaN(number)) return NaN;
    // 4.b. This is -0 and the lowest so far is +0: -0 counts as lower.
    if (Object.is(number, -0) && Object.is(lowest, 0)) lowest = -0;
    // 4.c. This one is lower: keep it.
    if (number < lowest) lowest = number;
  }
  // 5. Return the lowest.
  return lowest;
}

/**
 * A number from 0 up to 1. The embedder supplies it, and so can make a run repeatable.
 * @spec 21.3.2.28 https://tc39.es/ecma262/#sec-math.random
 */
export function Math_random(): number {
  return agent.record.hooks.random();
}

/**
 * Rounds to the nearest integer.
 * @spec 21.3.2.29 https://tc39.es/ecma262/#sec-math.round
 */
export function Math_round(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, infinite or an integer: return it unchanged.
  if (!Number.isFinite(n) || Number.isInteger(n)) return n;
  // 3. The number is between 0 and 0.5: return +0.
  if (n < 0.5 && n > 0) return 0;
  // 4. The number is negative, but not below -0.5: return -0.
  if (n < 0 && n >= -0.5) return -0;
  // 5. Round to the nearest integer. A tie goes up, so -2.5 gives -2.
  return Math.round(n);
}

/**
 * Which side of zero a number is on.
 * @spec 21.3.2.30 https://tc39.es/ecma262/#sec-math.sign
 */
export function Math_sign(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or zero: return it unchanged.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. The number is negative: return -1.
  if (n < 0) return -1;
  // 4. The number is positive: return 1.
  return 1;
}

/**
 * Drops the fraction.
 * @spec 21.3.2.37 https://tc39.es/ecma262/#sec-math.trunc
 */
export function Math_trunc(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, infinite or zero: return it unchanged.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. The number is between 0 and 1: return +0.
  if (n < 1 && n > 0) return 0;
  // 4. The number is between -1 and 0: return -0.
  if (n < 0 && n > -1) return -0;
  // 5. Drop the fraction, rounding towards zero.
  return Math.trunc(n);
}
