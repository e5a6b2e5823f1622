// Arithmetic on the fields of dates and times, which are host numbers.

/** The remainder that has the sign of a positive divisor. It is never -0. */
export function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
