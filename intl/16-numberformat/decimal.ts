// Exact decimal numbers: what "mathematical value" means in this chapter.
import { chargeForBigIntDigits, chargeForBigIntPower } from '../../abstract-ops/index.ts';

/** The number `coefficient` × 10 ** `exponent`. */
export interface Decimal {
  readonly coefficient: bigint;
  readonly exponent: number;
}

export type IntlMathematicalValue =
  Decimal | 'negative-zero' | 'positive-infinity' | 'negative-infinity' | 'not-a-number';

export const ZERO: Decimal = { coefficient: 0n, exponent: 0 };

const CACHED_POWERS = 128;
const powersOfTen: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  if (exponent < CACHED_POWERS) return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
  chargeForBigIntPower(10n, BigInt(exponent));
  return 10n ** BigInt(exponent);
}

export function decimalDigits(integer: bigint): string {
  chargeForBigIntDigits(integer, 10);
  return integer.toString();
}

export function negate(x: Decimal): Decimal {
  return { coefficient: -x.coefficient, exponent: x.exponent };
}

export function timesPowerOfTen(x: Decimal, power: number): Decimal {
  return power === 0 ? x : { coefficient: x.coefficient, exponent: x.exponent + power };
}

/** The power of ten of the first digit of a positive number. */
export function magnitudeOf(x: Decimal): number {
  return decimalDigits(x.coefficient).length - 1 + x.exponent;
}

export function isInteger(x: Decimal): boolean {
  return x.exponent >= 0 || x.coefficient % powerOfTen(-x.exponent) === 0n;
}

/** `x` / 10 ** `exponent`, as a numerator and a denominator. */
export function inUnitsOf(x: Decimal, exponent: number): [bigint, bigint] {
  const shift = x.exponent - exponent;
  return shift >= 0 ? [x.coefficient * powerOfTen(shift), 1n] : [x.coefficient, powerOfTen(-shift)];
}
