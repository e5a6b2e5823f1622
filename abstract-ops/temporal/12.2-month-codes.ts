// A month code names a month whatever its position in the year: M05, or M05L for a leap month.
import {
  describe,
  rangeError,
  ToPrimitive,
  ToZeroPaddedDecimalString,
  typeError,
  type Value,
} from '../index.ts';

export interface ParsedMonthCode {
  readonly monthNumber: number;
  readonly isLeapMonth: boolean;
}

/**
 * Takes a month code apart, without asking whether any calendar has such a month.
 * @spec 12.2.1 https://tc39.es/proposal-temporal/#sec-temporal-parsemonthcode
 */
export function ParseMonthCode(argument: Value): ParsedMonthCode {
  // 1. Convert the argument to a primitive, preferring a string.
  const monthCode = ToPrimitive(argument, 'string');
  // 2. Only a string will do: any other primitive is a TypeError.
  if (typeof monthCode !== 'string') {
    throw typeError(`monthCode must be a string, not ${describe(monthCode)}`);
  }
  // 3. The string is not a well-formed month code: throw a RangeError.
  if (!/^M\d\dL?$/.test(monthCode) || monthCode === 'M00') {
    throw rangeError(`${describe(monthCode)} is not a month code such as "M05" or "M05L"`);
  }
  // 4. Suppose that it is a common month.
  let isLeapMonth = false;
  // 5-5.b. The code has a fourth character, which can only be L: it is a leap month.
  if (monthCode.length === 4) isLeapMonth = true;
  // 6-7. Convert the code's two digits to a number.
  const monthNumber = Number(monthCode.slice(1, 3));
  // 8. Return the month's number and whether it is a leap month.
  return { monthNumber, isLeapMonth };
}

/**
 * The inverse of ParseMonthCode.
 * @spec 12.2.2 https://tc39.es/proposal-temporal/#sec-temporal-createmonthcode
 */
export function CreateMonthCode(monthNumber: number, isLeapMonth: boolean): string {
  // 2. Write the month's number with two digits, so that codes sort in the order of the months.
  const numberPart = ToZeroPaddedDecimalString(monthNumber, 2);
  // 3-3.a. It is a leap month: return the code with an L.
  if (isLeapMonth) return `M${numberPart}L`;
  // 4. Return the code of a common month, with no L.
  return `M${numberPart}`;
}
