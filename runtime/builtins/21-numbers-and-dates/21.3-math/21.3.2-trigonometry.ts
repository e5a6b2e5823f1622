// The circular and hyperbolic functions. The spec fixes their special cases only, so the last digit
// of any other result may differ between hosts.
import { ToNumber, type Value } from '../../../../abstract-ops/index.ts';

/**
 * The angle with this cosine, from 0 to π.
 * @spec 21.3.2.2 https://tc39.es/ecma262/#sec-math.acos
 */
export function Math_acos(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. No angle has such a cosine.
  if (Number.isNaN(n) || n > 1 || n < -1) return NaN;
  // 3. Must be exact.
  if (n === 1) return 0;
  // 4. The host's approximation.
  return Math.acos(n);
}

/**
 * The inverse of cosh.
 * @spec 21.3.2.3 https://tc39.es/ecma262/#sec-math.acosh
 */
export function Math_acosh(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Passed through.
  if (Number.isNaN(n) || n === Infinity) return n;
  // 3. Must be exact.
  if (n === 1) return 0;
  // 4. Below the lowest point of cosh.
  if (n < 1) return NaN;
  // 5. The host's approximation.
  return Math.acosh(n);
}

/**
 * The angle with this sine, from -π/2 to π/2.
 * @spec 21.3.2.4 https://tc39.es/ecma262/#sec-math.asin
 */
export function Math_asin(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. No angle has such a sine.
  if (n > 1 || n < -1) return NaN;
  // 4. The host's approximation.
  return Math.asin(n);
}

/**
 * The inverse of sinh.
 * @spec 21.3.2.5 https://tc39.es/ecma262/#sec-math.asinh
 */
export function Math_asinh(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zeros and infinities keep their signs.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. The host's approximation.
  return Math.asinh(n);
}

/**
 * The angle with this tangent, from -π/2 to π/2.
 * @spec 21.3.2.6 https://tc39.es/ecma262/#sec-math.atan
 */
export function Math_atan(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. Straight up.
  if (n === Infinity) return Math.PI / 2;
  // 4. Straight down.
  if (n === -Infinity) return -Math.PI / 2;
  // 5. The host's approximation.
  return Math.atan(n);
}

/**
 * The inverse of tanh.
 * @spec 21.3.2.7 https://tc39.es/ecma262/#sec-math.atanh
 */
export function Math_atanh(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. Beyond the limits of tanh.
  if (n > 1 || n < -1) return NaN;
  // 4. Its upper limit.
  if (n === 1) return Infinity;
  // 5. Its lower limit.
  if (n === -1) return -Infinity;
  // 6. The host's approximation.
  return Math.atanh(n);
}

/**
 * The angle from the positive x axis to a point, from -π to π.
 * @spec 21.3.2.8 https://tc39.es/ecma262/#sec-math.atan2
 */
export function Math_atan2(_thisValue: Value, y: Value, x: Value): number {
  // 1. The vertical coordinate comes first.
  const ny = ToNumber(y);
  // 2. Converted even if that was NaN.
  const nx = ToNumber(x);
  // 3. No such point.
  if (Number.isNaN(ny) || Number.isNaN(nx)) return NaN;
  // 4. Infinitely far up.
  if (ny === Infinity) {
    // 4.a-4.b. Two infinities make a diagonal.
    if (nx === Infinity) return Math.PI / 4;
    if (nx === -Infinity) return (3 * Math.PI) / 4;
    // 4.c. Any finite x is negligible.
    return Math.PI / 2;
  }
  // 5. Infinitely far down.
  if (ny === -Infinity) {
    // 5.a-5.b. The other two diagonals.
    if (nx === Infinity) return -Math.PI / 4;
    if (nx === -Infinity) return (-3 * Math.PI) / 4;
    // 5.c. Any finite x is negligible.
    return -Math.PI / 2;
  }
  // 6-6.b. Just above the x axis. The sign of a zero tells which side it is on.
  if (Object.is(ny, 0)) return nx > 0 || Object.is(nx, 0) ? 0 : Math.PI;
  // 7-7.b. Just below it.
  if (Object.is(ny, -0)) return nx > 0 || Object.is(nx, 0) ? -0 : -Math.PI;
  // 9. The upper half of the plane.
  if (ny > 0) {
    // 9.a-9.b. Any finite y is negligible.
    if (nx === Infinity) return 0;
    if (nx === -Infinity) return Math.PI;
    // 9.c. On the y axis.
    if (nx === 0) return Math.PI / 2;
  }
  // 10. The lower half.
  if (ny < 0) {
    // 10.a-10.b. Any finite y is negligible.
    if (nx === Infinity) return -0;
    if (nx === -Infinity) return -Math.PI;
    // 10.c. On the y axis.
    if (nx === 0) return -Math.PI / 2;
  }
  // 12-15. The host finds the quadrant too, which saves a rounding.
  return Math.atan2(ny, nx);
}

/**
 * The cosine of an angle in radians.
 * @spec 21.3.2.12 https://tc39.es/ecma262/#sec-math.cos
 */
export function Math_cos(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. It has no limit at infinity.
  if (!Number.isFinite(n)) return NaN;
  // 3. Must be exact.
  if (n === 0) return 1;
  // 4. The host's approximation.
  return Math.cos(n);
}

/**
 * The hyperbolic cosine.
 * @spec 21.3.2.13 https://tc39.es/ecma262/#sec-math.cosh
 */
export function Math_cosh(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Passed through.
  if (Number.isNaN(n)) return NaN;
  // 3. It rises on both sides.
  if (n === Infinity || n === -Infinity) return Infinity;
  // 4. Its lowest point.
  if (n === 0) return 1;
  // 5. The host's approximation.
  return Math.cosh(n);
}

/**
 * The sine of an angle in radians.
 * @spec 21.3.2.31 https://tc39.es/ecma262/#sec-math.sin
 */
export function Math_sin(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. It has no limit at infinity.
  if (n === Infinity || n === -Infinity) return NaN;
  // 4. The host's approximation.
  return Math.sin(n);
}

/**
 * The hyperbolic sine.
 * @spec 21.3.2.32 https://tc39.es/ecma262/#sec-math.sinh
 */
export function Math_sinh(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zeros and infinities keep their signs.
  if (!Number.isFinite(n) || n === 0) return n;
  // 3. The host's approximation.
  return Math.sinh(n);
}

/**
 * The tangent of an angle in radians.
 * @spec 21.3.2.35 https://tc39.es/ecma262/#sec-math.tan
 */
export function Math_tan(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. It has no limit at infinity.
  if (n === Infinity || n === -Infinity) return NaN;
  // 4. The host's approximation.
  return Math.tan(n);
}

/**
 * The hyperbolic tangent.
 * @spec 21.3.2.36 https://tc39.es/ecma262/#sec-math.tanh
 */
export function Math_tanh(_thisValue: Value, x: Value): number {
  // 1. May run guest code.
  const n = ToNumber(x);
  // 2. Zero keeps its sign.
  if (Number.isNaN(n) || n === 0) return n;
  // 3. Its upper limit.
  if (n === Infinity) return 1;
  // 4. Its lower limit.
  if (n === -Infinity) return -1;
  // 5. The host's approximation.
  return Math.tanh(n);
}
