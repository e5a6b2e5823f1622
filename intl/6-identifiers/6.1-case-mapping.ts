import { chargeSteps } from '../../abstract-ops/index.ts';

/**
 * Raises a to z and nothing else, so that "ß" never comes to match "SS".
 * @spec 6.1 https://tc39.es/ecma402/#sec-case-sensitivity-and-case-mapping
 */
export function asciiUppercase(string: string): string {
  chargeSteps(string.length);
  return string.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** Lowers A to Z and nothing else: the Kelvin sign is not a K. */
export function asciiLowercase(string: string): string {
  chargeSteps(string.length);
  return string.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
