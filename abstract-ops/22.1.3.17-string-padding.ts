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
  // 1-2. Nothing is cut off.
  if (maxLength <= string.length) return string;
  // 3. No number of copies would be enough.
  if (fillString === '') return string;
  // 4. In code units.
  const fillLength = maxLength - string.length;
  // 5. The last copy may be cut, even within a surrogate pair.
  chargeForString(maxLength + fillString.length);
  const copies = fillString.repeat(Math.ceil(fillLength / fillString.length));
  const truncatedStringFiller = copies.slice(0, fillLength);
  // 6-7. The filler reads forwards on either side.
  return placement === 'start' ? truncatedStringFiller + string : string + truncatedStringFiller;
}

/**
 * Writes a non-negative integer with at least so many digits.
 * @spec 22.1.3.17.3 https://tc39.es/ecma262/#sec-tozeropaddeddecimalstring
 */
export function ToZeroPaddedDecimalString(n: number, minLength: number): string {
  // 1-2. The fields of dates and times are far too small for an exponent.
  return StringPad(String(n), minLength, '0', 'start');
}
