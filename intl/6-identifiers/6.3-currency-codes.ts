import { asciiUppercase } from './6.1-case-mapping.ts';

/**
 * Checks the shape of a currency code. No currency need have it.
 * @spec 6.3.1 https://tc39.es/ecma402/#sec-iswellformedcurrencycode
 */
export function IsWellFormedCurrencyCode(currency: string): boolean {
  // 1. The code is not three characters long: it is ill formed.
  if (currency.length !== 3) return false;
  // 2. Put the code in upper case.
  const normalized = asciiUppercase(currency);
  // 3. It has something other than letters, as a numeric code does: it is ill formed.
  if (/[^A-Z]/.test(normalized)) return false;
  // 4. Any three letters are well formed.
  return true;
}
