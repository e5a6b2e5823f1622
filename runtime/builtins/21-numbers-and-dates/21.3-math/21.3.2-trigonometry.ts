// The circular and hyperbolic functions. The spec fixes their special cases only, so the last digit
// of any other result may differ between hosts.
import { ToNumber, type Value } from '../../../../abstract-ops/index.ts';

/**
 * The angle with this cosine, from 0 to π.
 * @spec 21.3.2.2 https://tc39.es/ecma262/#sec-math.acos
 */
export function Math_acos(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, above 1 or below -1: return NaN.
  if (Number.isNaN(n) || n > 1 || n < -1) return NaN;
  // 3. The number is 1: return +0.
  if (n === 1) return 0;
  // 4. Return the host's approximation of acos.
  return Math.acos(n);
}

/**
 * The inverse of cosh.
 * @spec 21.3.2.3 https://tc39.es/ecma262/#sec-math.acosh
 */
export function Math_acosh(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or Infinity: return it unchanged.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. The number is 1: return +0.
  if (n === 1) return 0;
  // 4. The number is below 1: return NaN.
  if (n < 1) return NaN;
  // 5. Return the host's approximation of acosh.
  return Math.acosh(n);
}

/**
 * The angle with this sine, from -π/2 to π/2.
 * @spec 21.3.2.4 https://tc39.es/ecma262/#sec-math.asin
 */
export function Math_asin(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or zero: return it unchanged.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. The number is above 1 or below -1: return NaN.
  if (n > 1 || n < -1) return NaN;
  // 4. Return the host's approximation of asin.
  return Math.asin(n);
}

/**
 * The inverse of sinh.
 * @spec 21.3.2.5 https://tc39.es/ecma262/#sec-math.asinh
 */
export function Math_asinh(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, infinite or zero: return it unchanged.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. Return the host's approximation of asinh.
  return Math.asinh(n);
}

/**
 * The angle with this tangent, from -π/2 to π/2.
 * @spec 21.3.2.6 https://tc39.es/ecma262/#sec-math.atan
 */
export function Math_atan(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or zero: return it unchanged.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. The number is Infinity: return π/2.
  if (n === Infinity) return Math.PI / 2;
  // 4. The number is -Infinity: return -π/2.
  if (n === -Infinity) return -Math.PI / 2;
  // 5. Return the host's approximation of atan.
  return Math.atan(n);
}

/**
 * The inverse of tanh.
 * @spec 21.3.2.7 https://tc39.es/ecma262/#sec-math.atanh
 */
export function Math_atanh(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or zero: return it unchanged.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. The number is above 1 or below -1: return NaN.
  if (n > 1 || n < -1) return NaN;
  // 4. The number is 1: return Infinity.
  if (n === 1) return Infinity;
  // 5. The number is -1: return -Infinity.
  if (n === -1) return -Infinity;
  // 6. Return the host's approximation of atanh.
  return Math.atanh(n);
}

/**
 * The angle from the positive x axis to a point, from -π to π.
 * @spec 21.3.2.8 https://tc39.es/ecma262/#sec-math.atan2
 */
export function Math_atan2(_thisValue: Value, y: Value, x: Value): number {
  // 1. Convert y, the first argument, to a Number.
  const ny = ToNumber(y);
  // 2. Convert x to a Number, even if y was NaN.
  const nx = ToNumber(x);
  // 3. A coordinate is NaN: the result is NaN.
  if (Number.isNaN(ny) || Number.isNaN(nx)) return NaN;
  // 4. The point is infinitely far up.
  if (ny === Infinity) {
    // 4.a. It is infinitely far right too: the angle is π/4.
    if (nx === Infinity) return Math.PI / 4;
    // 4.b. It is infinitely far left too: the angle is 3π/4.
    if (nx === -Infinity) return (3 * Math.PI) / 4;
    // 4.c. A finite x is negligible: the angle is π/2.
    return Math.PI / 2;
  }
  // 5. The point is infinitely far down.
  if (ny === -Infinity) {
    // 5.a. It is infinitely far right too: the angle is -π/4.
    if (nx === Infinity) return -Math.PI / 4;
    // 5.b. It is infinitely far left too: the angle is -3π/4.
    if (nx === -Infinity) return (-3 * Math.PI) / 4;
    // 5.c. A finite x is negligible: the angle is -π/2.
    return -Math.PI / 2;
  }
  // 6. y is +0, which counts as just above the x axis.
  if (Object.is(ny, 0)) {
    // 6.a. The point is on the right: the angle is +0.
    if (nx > 0 || Object.is(nx, 0)) return 0;
    // 6.b. The point is on the left: the angle is π.
    return Math.PI;
  }
  // 7. y is -0, which counts as just below the x axis.
  if (Object.is(ny, -0)) {
    // 7.a. The point is on the right: the angle is -0.
    if (nx > 0 || Object.is(nx, 0)) return -0;
    // 7.b. The point is on the left: the angle is -π.
    return -Math.PI;
  }
  // 9. The point is above the x axis.
  if (ny > 0) {
    // 9.a. It is infinitely far right: the angle is +0.
    if (nx === Infinity) return 0;
    // 9.b. It is infinitely far left: the angle is π.
    if (nx === -Infinity) return Math.PI;
    // 9.c. It is on the y axis: the angle is π/2.
    if (nx === 0) return Math.PI / 2;
  }
  // 10. The point is below the x axis.
  if (ny < 0) {
    // 10.a. It is infinitely far right: the angle is -0.
    if (nx === Infinity) return -0;
    // 10.b. It is infinitely far left: the angle is -π.
    if (nx === -Infinity) return -Math.PI;
    // 10.c. It is on the y axis: the angle is -π/2.
    if (nx === 0) return -Math.PI / 2;
  }
  // 12-15. Host: it finds the angle and its quadrant together, which saves a rounding.
  return Math.atan2(ny, nx);
}

/**
 * The cosine of an angle in radians.
 * @spec 21.3.2.12 https://tc39.es/ecma262/#sec-math.cos
 */
export function Math_cos(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or infinite: return NaN.
  if (!Number.isFinite(n)) return NaN;
  // 3. The number is zero: return 1.
  if (n === 0) return 1;
  // 4. Return the host's approximation of cos.
  return Math.cos(n);
}

/**
 * The hyperbolic cosine.
 * @spec 21.3.2.13 https://tc39.es/ecma262/#sec-math.cosh
 */
export function Math_cosh(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN: return NaN.
  if (Number.isNaN(n)) return NaN;
  // 3. The number is Infinity or -Infinity: return Infinity.
  if (n === Infinity || n === -Infinity) return Infinity;
  // 4. The number is zero: return 1.
  if (n === 0) return 1;
  // 5. Return the host's approximation of cosh.
  return Math.cosh(n);
}

/**
 * The sine of an angle in radians.
 * @spec 21.3.2.31 https://tc39.es/ecma262/#sec-math.sin
 */
export function Math_sin(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or zero: return it unchanged.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. The number is Infinity or -Infinity: return NaN.
  if (n === Infinity || n === -Infinity) return NaN;
  // 4. Return the host's approximation of sin.
  return Math.sin(n);
}

/**
 * The hyperbolic sine.
 * @spec 21.3.2.32 https://tc39.es/ecma262/#sec-math.sinh
 */
export function Math_sinh(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN, infinite or zero: return it unchanged.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. Return the host's approximation of sinh.
  return Math.sinh(n);
}

/**
 * The tangent of an angle in radians.
 * @spec 21.3.2.35 https://tc39.es/ecma262/#sec-math.tan
 */
export function Math_tan(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or zero: return it unchanged.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. The number is Infinity or -Infinity: return NaN.
  if (n === Infinity || n === -Infinity) return NaN;
  // 4. Return the host's approximation of tan.
  return Math.tan(n);
}

/**
 * The hyperbolic tangent.
 * @spec 21.3.2.36 https://tc39.es/ecma262/#sec-math.tanh
 */
export function Math_tanh(_thisValue: Value, x: Value): number {
  // 1. Convert the argument to a Number.
  const n = ToNumber(x);
  // 2. The number is NaN or zero: return it unchanged.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. The number is Infinity: return 1.
  if (n === Infinity) return 1;
  // 4. The number is -Infinity: return -1.
  if (n === -Infinity) return -1;
  // 5. Return the host's approximation of tanh.
  return Math.tanh(n);
}
