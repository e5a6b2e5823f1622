// Writing the time of day.
import { ToZeroPaddedDecimalString } from '../index.ts';
import type { Precision } from './records.ts';

/**
 * Writes a decimal point and the digits after it, or nothing if there are none.
 * @spec 13.25 https://tc39.es/proposal-temporal/#sec-temporal-formatfractionalseconds
 */
export function FormatFractionalSeconds(
  subSecondNanoseconds: number,
  precision: number | 'auto',
): string {
  let fractionString: string;
  // 1. The precision is "auto": write as many digits as it takes.
  if (precision === 'auto') {
    // 1.a. There is no fraction of a second: write nothing.
    if (subSecondNanoseconds === 0) return '';
    // 1.b. Write all nine digits of the fraction.
    fractionString = ToZeroPaddedDecimalString(subSecondNanoseconds, 9);
    // 1.c. Drop the zeros at the end.
    while (fractionString.endsWith('0')) fractionString = fractionString.slice(0, -1);
  } else {
    // 2.a. No digits are wanted: write nothing, not even the point.
    if (precision === 0) return '';
    // 2.b-2.c. Write the fraction, cut to the wanted number of digits.
    fractionString = ToZeroPaddedDecimalString(subSecondNanoseconds, 9).slice(0, precision);
  }
  // 3. Return the digits after a point.
  return `.${fractionString}`;
}

/**
 * Writes a time of day, or the size of an offset.
 * @spec 13.26 https://tc39.es/proposal-temporal/#sec-temporal-formattimestring
 */
export function FormatTimeString(
  hour: number,
  minute: number,
  second: number,
  subSecondNanoseconds: number,
  precision: Precision,
  style?: 'separated' | 'unseparated',
): string {
  let separator: string;
  // 1. No colons are wanted, as in the offset of Date's `toString`: leave them out.
  if (style === 'unseparated') separator = '';
  else separator = ':';
  // 2. Write the hour in two digits.
  const hh = ToZeroPaddedDecimalString(hour, 2);
  // 3. Write the minute in two digits.
  const mm = ToZeroPaddedDecimalString(minute, 2);
  // 4. The precision is the minute: stop there, as in 12:30.
  if (precision === 'minute') return hh + separator + mm;
  // 5. Write the second in two digits, even if it is zero.
  const ss = ToZeroPaddedDecimalString(second, 2);
  // 6. Write the fraction of a second.
  const subSecondsPart = FormatFractionalSeconds(subSecondNanoseconds, precision);
  // 7. Write the whole time, as in 12:30:00.5.
  return hh + separator + mm + separator + ss + subSecondsPart;
}
