import { chargeForString } from './string-costs.ts';

/**
 * Lengthens a string to `maxLength` with copies of a filler.
 * @spec 22.1.3.17.2 https://tc39.es/ecma262/#sec-stringpad
 */
export function StringPad(
  string: string,
  maxLength: number,
  fillString: string,
  placement: 'start' | 'end',
): string {
  // 1. Count the string's code units.
  const stringLength = string.length;
  // 2. The string is long enough: return it whole.
  if (maxLength <= stringLength) return string;
  // 3. The filler is empty: return the string unpadded.
  if (fillString === '') return string;
  // 4. Work out how many code units are missing.
  const fillLength = maxLength - stringLength;
  // 5. Repeat the filler to that length, cutting the last copy if need be.
  chargeForString(maxLength + fillString.length);
  const copies = fillString.repeat(Math.ceil(fillLength / fillString.length));
  const truncatedStringFiller = copies.slice(0, fillLength);
  // 6. The padding goes at the start: put it before the string.
  if (placement === 'start') return truncatedStringFiller + string;
  // 7. Put the padding after the string.
  return string + truncatedStringFiller;
}

/**
 * Writes a non-negative integer with at least so many digits.
 * @spec 22.1.3.17.3 https://tc39.es/ecma262/#sec-tozeropaddeddecimalstring
 */
export function ToZeroPaddedDecimalString(n: number, minLength: number): string {
  // 1. Write the number in decimal.
  const string = String(n);
  // 2. Pad it with leading zeros.
  return StringPad(string, minLength, '0', 'start');
}
