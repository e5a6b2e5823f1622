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
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Has no sign.
  if (Number.isNaN(n)) return NaN;
  // 3. The comparison below would miss -0.
  if (n === 0) return 0;
  // 4-5. Negative infinity too.
  if (n < 0) return -n;
  // 6. Positive already.
  return n;
}

/**
 * Rounds up.
 * @spec 21.3.2.10 https://tc39.es/ecma262/#sec-math.ceil
 */
export function Math_ceil(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Nothing to round.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. The sign survives.
  if (n < 0 && n > -1) return -0;
  // 4-5. An integer stays as it is.
  return Math.ceil(n);
}

/**
 * Counts the leading zeros of a 32-bit integer.
 * @spec 21.3.2.11 https://tc39.es/ecma262/#sec-math.clz32
 */
export function Math_clz32(_thisValue: Value, x: Value): number {
  // 1. So a negative number has none.
  const n = ToUint32(x);
  // 2-3. Zero has all 32.
  return Math.clz32(n);
}

/**
 * Rounds down.
 * @spec 21.3.2.16 https://tc39.es/ecma262/#sec-math.floor
 */
export function Math_floor(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Nothing to round.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. The positive zero.
  if (n < 1 && n > 0) return 0;
  // 4-5. An integer stays as it is.
  return Math.floor(n);
}

/**
 * Rounds to single precision, as a Float32Array does.
 * @spec 21.3.2.17 https://tc39.es/ecma262/#sec-math.fround
 */
export function Math_fround(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2-3. Every format has these.
  if (!Number.isFinite(n) || n === 0) return n;
  // 4-6. Widening it again is exact.
  return Math.fround(n);
}

/**
 * Rounds to half precision, as a Float16Array does.
 * @spec 21.3.2.18 https://tc39.es/ecma262/#sec-math.f16round
 */
export function Math_f16round(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2-3. Every format has these.
  if (!Number.isFinite(n) || n === 0) return n;
  // 4-6. Going by way of single precision would round twice.
  return roundToFloat16(n);
}

/**
 * Multiplies 32-bit integers, wrapping round as C does.
 * @spec 21.3.2.20 https://tc39.es/ecma262/#sec-math.imul
 */
export function Math_imul(_thisValue: Value, x: Value, y: Value): number {
  // 1-2. From left to right.
  const a = ToUint32(x);
  const b = ToUint32(y);
  // 3-5. The product can have 64 bits, so `a * b` would lose the low ones that we want.
  return Math.imul(a, b);
}

/**
 * The largest of the arguments.
 * @spec 21.3.2.25 https://tc39.es/ecma262/#sec-math.max
 */
export function Math_max(_thisValue: Value, args: Arguments): number {
  // Fast path: nothing to convert, so no list is needed.
  if (isPairOfNumbers(args)) return Math.max(args[0], args[1]);
  // 1-2.b. All are converted, even those after a NaN.
  const coerced = toNumbers(args);
  // 3. The answer for no arguments.
  let highest = -Infinity;
  // 4. One pass.
  for (const number of coerced) {
    // 4.a. It cannot be ranked.
    if (Number.isNaN(number)) return NaN;
    // 4.b. Here the zeros are ordered, though `>` finds them equal.
    if (Object.is(number, 0) && Object.is(highest, -0)) highest = 0;
    // 4.c. A new best.
    if (number > highest) highest = number;
  }
  // 5. Always a Number.
  return highest;
}

/**
 * The smallest of the arguments.
 * @spec 21.3.2.26 https://tc39.es/ecma262/#sec-math.min
 */
export function Math_min(_thisValue: Value, args: Arguments): number {
  // Fast path: nothing to convert, so no list is needed.
  if (isPairOfNumbers(args)) return Math.min(args[0], args[1]);
  // 1-2.b. All are converted, even those after a NaN.
  const coerced = toNumbers(args);
  // 3. The answer for no arguments.
  let lowest = Infinity;
  // 4. One pass.
  for (const number of coerced) {
    // 4.a. It cannot be ranked.
    if (Number.isNaN(number)) return NaN;
    // 4.b. Here the zeros are ordered, though `<` finds them equal.
    if (Object.is(number, -0) && Object.is(lowest, 0)) lowest = -0;
    // 4.c. A new best.
    if (number < lowest) lowest = number;
  }
  // 5. Always a Number.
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
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Nothing to round.
  if (!Number.isFinite(n) || Number.isInteger(n)) return n;
  // 3. Adding 0.5 and rounding down would get the largest of these wrong.
  if (n < 0.5 && n > 0) return 0;
  // 4. The sign survives.
  if (n < 0 && n >= -0.5) return -0;
  // 5. A tie goes up, so -2.5 gives -2.
  return Math.round(n);
}

/**
 * Which side of zero a number is on.
 * @spec 21.3.2.30 https://tc39.es/ecma262/#sec-math.sign
 */
export function Math_sign(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0) return n;
  // 3-4. The infinities included.
  return n < 0 ? -1 : 1;
}

/**
 * Drops the fraction.
 * @spec 21.3.2.37 https://tc39.es/ecma262/#sec-math.trunc
 */
export function Math_trunc(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Nothing to drop.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3-4. The sign survives.
  if (n < 1 && n > 0) return 0;
  if (n < 0 && n > -1) return -0;
  // 5. Towards zero.
  return Math.trunc(n);
}

export function toNumbers(args: Arguments): number[] {
  chargeSteps(args.length);
  return args.map((arg) => ToNumber(arg));
}
