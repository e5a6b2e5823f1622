// Exact quotients, which stand for the mathematical values that need not be integers.
import type { Ratio } from './records.ts';

/** Comfortably more than the 53 that a Number keeps. */
const QUOTIENT_BITS = 64;

/** Moves the denominator's sign to the numerator. Common factors stay. */
export function ratio(numerator: bigint, denominator = 1n): Ratio {
  if (denominator < 0n) return { numerator: -numerator, denominator: -denominator };
  return { numerator, denominator };
}

/** Divides towards -∞, where the host's operator divides towards zero. */
export function floorDiv(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const isNegative = dividend < 0n ? divisor > 0n : divisor < 0n;
  return isNegative && quotient * divisor !== dividend ? quotient - 1n : quotient;
}

/** The nearest Number, and never -0. Converting both sides and dividing would round three times. */
export function ratioToNumber({ numerator, denominator }: Ratio): number {
  const magnitude = numerator < 0n ? -numerator : numerator;
  const shift = BigInt(Math.max(0, QUOTIENT_BITS + bitLength(denominator) - bitLength(magnitude)));
  const scaled = magnitude << shift;
  // The lowest bit records that there was a remainder, so that a near tie is not taken for a tie.
  const quotient = (scaled / denominator) | (scaled % denominator === 0n ? 0n : 1n);
  const result = Number(quotient) / Number(1n << shift);
  return numerator < 0n ? 0 - result : result;
}

function bitLength(magnitude: bigint): number {
  return magnitude.toString(2).length;
}
