// The host finds a number's decimal digits. The spec's steps lay them out.

/**
 * The leading digits of a positive number, and the power of ten that the first stands for.
 * @param count How many. If left out, as few as identify the number.
 */
export function significantDigits(
  number: number,
  count?: number,
): { significand: string; exponent: number } {
  const text = number.toExponential(count === undefined ? undefined : count - 1);
  const [mantissa, exponent] = text.split('e');
  return { significand: mantissa.replace('.', ''), exponent: Number(exponent) };
}

/** The digits of the integer nearest to `number` × 10 ** `scale`, where 0 ≤ `number` < 10 ** 21. */
export function scaledDigits(number: number, scale: number): string {
  const digits = number.toFixed(scale).replace('.', '');
  let start = 0;
  while (start < digits.length - 1 && digits[start] === '0') start++;
  return digits.slice(start);
}
