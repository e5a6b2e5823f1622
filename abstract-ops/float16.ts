// IEEE 754 binary16, which older hosts lack: a sign bit, five exponent bits and ten fraction bits.

const SIGN_BIT = 0x8000;
const INFINITY_BITS = 0x7c00;
const NAN_BITS = 0x7e00;
const FRACTION_BITS = 10;
const IMPLICIT_BIT = 1 << FRACTION_BITS;

/** The gap between subnormal numbers, and the smallest positive value. */
const SMALLEST_UNIT = 2 ** -24;

/** Half-way between the largest finite value, 65504, and the next power of two. */
const OVERFLOW_THRESHOLD = 65520;

/** The nearest binary16 value. A tie goes to the one whose last bit is zero. */
export function roundToFloat16(value: number): number {
  return float16FromBits(float16ToBits(value));
}

/** Rounds a number to binary16, in one step from binary64, and gives its sixteen bits. */
export function float16ToBits(value: number): number {
  if (Number.isNaN(value)) return NAN_BITS;
  const sign = value < 0 || Object.is(value, -0) ? SIGN_BIT : 0;
  const magnitude = Math.abs(value);
  if (magnitude >= OVERFLOW_THRESHOLD) return sign | INFINITY_BITS;
  // Halving is exact. It stops when the whole part fits the fraction and its implicit bit.
  let units = magnitude / SMALLEST_UNIT;
  let halvings = 0;
  for (; units >= 2 * IMPLICIT_BIT; halvings++) units /= 2;
  // The implicit bit, and any carry from rounding, add themselves to the exponent field.
  return sign | ((halvings << FRACTION_BITS) + roundHalfToEven(units));
}

/** The number that sixteen bits stand for. */
export function float16FromBits(bits: number): number {
  const sign = bits & SIGN_BIT ? -1 : 1;
  const fraction = bits & (IMPLICIT_BIT - 1);
  if ((bits & INFINITY_BITS) === INFINITY_BITS) return fraction === 0 ? sign * Infinity : NaN;
  const exponent = (bits & INFINITY_BITS) >> FRACTION_BITS;
  if (exponent === 0) return sign * fraction * SMALLEST_UNIT;
  return sign * (IMPLICIT_BIT + fraction) * (1 << (exponent - 1)) * SMALLEST_UNIT;
}

function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 === 1 ? rounded - 1 : rounded;
}
