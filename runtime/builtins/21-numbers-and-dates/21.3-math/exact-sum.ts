// Every finite Number is a whole multiple of Number.MIN_VALUE. Counted in those units, as BigInts,
// Numbers add up without rounding.

const UNIT_EXPONENT = -1074;
const FRACTION_BITS = 52n;
const IMPLICIT_BIT = 1n << FRACTION_BITS;

/** More than a Number holds, so that the last of them lies below the place where it rounds. */
const KEPT_BITS = 64;

const scratch = new DataView(new ArrayBuffer(8));

export function toUnits(number: number): bigint {
  scratch.setFloat64(0, Math.abs(number));
  const bits = scratch.getBigUint64(0);
  const exponent = bits >> FRACTION_BITS;
  const fraction = bits & (IMPLICIT_BIT - 1n);
  const units = exponent === 0n ? fraction : (IMPLICIT_BIT + fraction) << (exponent - 1n);
  return number < 0 ? -units : units;
}

/** The nearest Number, which may be an infinity. */
export function fromUnits(units: bigint): number {
  if (units < 0n) return -fromUnits(-units);
  const shift = Math.max(units.toString(2).length - KEPT_BITS, 0);
  let leadingBits = units >> BigInt(shift);
  // Remember that something was dropped, or just over a tie would round as a tie.
  if (leadingBits << BigInt(shift) !== units) leadingBits |= 1n;
  return Number(leadingBits) * 2 ** (shift + UNIT_EXPONENT);
}
