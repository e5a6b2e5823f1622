import { asciiUppercase } from './6.1-case-mapping.ts';

/**
 * Checks the shape of a currency code. No currency need have it.
 * @spec 6.3.1 https://tc39.es/ecma402/#sec-iswellformedcurrencycode
 */
export function IsWellFormedCurrencyCode(currency: string): boolean {
  // 1. As in ISO 4217.
  if (currency.length !== 3) return false;
  // 2-4. Letters only: the numeric codes are not accepted.
  return /^[A-Z]+$/.test(asciiUppercase(currency));
}
