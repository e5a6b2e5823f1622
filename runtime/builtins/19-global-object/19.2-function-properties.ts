import {
  builtinFunction,
  chargeSteps,
  type IntrinsicDefinitions,
  ToInt32,
  ToNumber,
  ToString,
  TrimString,
  type Value,
} from '../../../abstract-ops/index.ts';
import { peekParsedInteger } from '../21-numbers-and-dates/fast-numbers.ts';
import { digitValue } from './digits.ts';

export const numberFunctionIntrinsics: IntrinsicDefinitions = {
  '%isFinite%': builtinFunction('isFinite', 1, global_isFinite),
  '%isNaN%': builtinFunction('isNaN', 1, global_isNaN),
  '%parseFloat%': builtinFunction('parseFloat', 1, global_parseFloat),
  '%parseInt%': builtinFunction('parseInt', 2, global_parseInt),
};

/**
 * Whether a value converts to a finite number.
 * @spec 19.2.2 https://tc39.es/ecma262/#sec-isfinite-number
 */
function global_isFinite(_thisValue: Value, value: Value): boolean {
  // 1. Convert the argument to a Number.
  const number = ToNumber(value);
  // 2. The number is finite: the answer is true.
  if (Number.isFinite(number)) return true;
  // 3. NaN and the infinities give false.
  return false;
}

/**
 * Whether a value converts to NaN.
 * @spec 19.2.3 https://tc39.es/ecma262/#sec-isnan-number
 */
function global_isNaN(_thisValue: Value, value: Value): boolean {
  // 1. Convert the argument to a Number.
  const number = ToNumber(value);
  // 2. The conversion gave NaN, as it does for most strings: the answer is true.
  if (Number.isNaN(number)) return true;
  // 3. Any other number gives false.
  return false;
}

/** The grammar of StrDecimalLiteral, at the start of a string. */
const STR_DECIMAL_LITERAL = /^[+-]?(?:Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)/;

/**
 * Reads the decimal number at the start of a string.
 * @spec 19.2.4 https://tc39.es/ecma262/#sec-parsefloat-string
 */
function global_parseFloat(_thisValue: Value, string: Value): number {
  // 1. Convert the argument to a string.
  const inputString = ToString(string);
  // 2. Drop leading white space.
  const trimmedString = TrimString(inputString, 'start');
  // 3. Host: the grammar is all ASCII, so the string's code units serve as code points.
  // 4. Take the longest prefix that is a decimal number. Without one, the result is NaN.
  const trimmedPrefix = STR_DECIMAL_LITERAL.exec(trimmedString)?.[0];
  if (trimmedPrefix === undefined) return NaN;
  chargeSteps(trimmedPrefix.length >>> 4);
  // 5-7. Host: it reads the digits and rounds them to a Number.
  return Number(trimmedPrefix);
}

/**
 * Reads the integer at the start of a string.
 * @spec 19.2.5 https://tc39.es/ecma262/#sec-parseint-string-radix
 */
function global_parseInt(_thisValue: Value, string: Value, radix: Value): number {
  // Fast path: a number of ordinary size is spelled without an exponent, so it is just truncated.
  const truncated = peekParsedInteger(string, radix);
  if (truncated !== undefined) return truncated;
  // 1. Convert the argument to a string.
  const inputString = ToString(string);
  // 2. Drop leading white space.
  let trimmedString = TrimString(inputString, 'start');
  // 3. Start with a positive sign.
  let sign = 1;
  // 4. The text starts with a minus: the result will be negative.
  if (trimmedString[0] === '-') sign = -1;
  // 5. The text starts with a sign: drop it.
  if (trimmedString[0] === '+' || trimmedString[0] === '-') trimmedString = trimmedString.slice(1);
  // 6. Convert the radix to an integer. A missing one becomes 0.
  let radixMV = ToInt32(radix);
  // 7. Allow a 0x prefix, unless the radix rules it out.
  let stripPrefix = true;
  // 8. The caller chose a radix.
  if (radixMV !== 0) {
    // 8.a. The radix is not from 2 to 36: the result is NaN.
    if (radixMV < 2 || radixMV > 36) return NaN;
    // 8.b. The radix is not 16: 0x is no prefix.
    if (radixMV !== 16) stripPrefix = false;
  } else {
    // 9.a. Use radix 10. A leading zero does not mean octal.
    radixMV = 10;
  }
  // 10. The radix is 16, or was left open.
  if (stripPrefix) {
    // 10.a. The text starts with 0x or 0X.
    if (trimmedString.startsWith('0x') || trimmedString.startsWith('0X')) {
      // 10.a.i. Drop the prefix.
      trimmedString = trimmedString.slice(2);
      // 10.a.ii. Switch to radix 16.
      radixMV = 16;
    }
  }
  const firstNonDigit = indexOfNonDigit(trimmedString, radixMV);
  let end: number;
  // 11. Some character is no digit in this radix: the number ends there.
  if (firstNonDigit !== -1) end = firstNonDigit;
  else end = trimmedString.length;
  chargeSteps(end >>> 4);
  // 12. Keep the leading digits.
  const numberString = trimmedString.slice(0, end);
  // 13. There are no digits: the result is NaN.
  if (numberString === '') return NaN;
  // 14. Read the digits as an integer, which the host rounds.
  const mathInt = Number.parseInt(numberString, radixMV);
  // 15. The digits are all zeros.
  if (mathInt === 0) {
    // 15.a. They had a minus sign: return -0.
    if (sign === -1) return -0;
    // 15.b. Return +0.
    return 0;
  }
  // 16. Apply the sign.
  return sign * mathInt;
}

/** Where the first character is that is no digit in the radix, or -1. */
function indexOfNonDigit(string: string, radix: number): number {
  let index = 0;
  while (index < string.length && digitValue(string.charCodeAt(index)) < radix) index++;
  return index < string.length ? index : -1;
}
