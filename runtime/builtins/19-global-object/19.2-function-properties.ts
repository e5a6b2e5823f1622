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
  // 1. Number.isFinite does not convert.
  const number = ToNumber(value);
  // 2-3. NaN is not finite either.
  return Number.isFinite(number);
}

/**
 * Whether a value converts to NaN.
 * @spec 19.2.3 https://tc39.es/ecma262/#sec-isnan-number
 */
function global_isNaN(_thisValue: Value, value: Value): boolean {
  // 1. Number.isNaN does not convert.
  const number = ToNumber(value);
  // 2-3. So it is true of most strings.
  return Number.isNaN(number);
}

/** The grammar of StrDecimalLiteral, at the start of a string. */
const STR_DECIMAL_LITERAL = /^[+-]?(?:Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)/;

/**
 * Reads the decimal number at the start of a string.
 * @spec 19.2.4 https://tc39.es/ecma262/#sec-parsefloat-string
 */
function global_parseFloat(_thisValue: Value, string: Value): number {
  // 1. Numbers too, so -0 loses its sign.
  const inputString = ToString(string);
  // 2. What trails is ignored anyway.
  const trimmedString = TrimString(inputString, 'start');
  // 3-4. The grammar is all ASCII, so code units will do. It has no 0x and no separators.
  const trimmedPrefix = STR_DECIMAL_LITERAL.exec(trimmedString)?.[0];
  if (trimmedPrefix === undefined) return NaN;
  chargeSteps(trimmedPrefix.length >>> 4);
  // 5-7. The host rounds the digits.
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
  // 1. Numbers too, which is why 1e21 gives 1.
  const inputString = ToString(string);
  // 2. What trails is ignored anyway.
  let trimmedString = TrimString(inputString, 'start');
  // 3-4. The sign goes before any 0x.
  const sign = trimmedString[0] === '-' ? -1 : 1;
  // 5. One sign at most.
  if (trimmedString[0] === '+' || trimmedString[0] === '-') trimmedString = trimmedString.slice(1);
  // 6. A missing radix becomes 0.
  let radixMV = ToInt32(radix);
  // 7. Whether 0x is allowed.
  let stripPrefix = true;
  // 8. The caller chose a radix.
  if (radixMV !== 0) {
    // 8.a. No exception.
    if (radixMV < 2 || radixMV > 36) return NaN;
    // 8.b. In a high radix, x is a digit.
    if (radixMV !== 16) stripPrefix = false;
  } else {
    // 9.a. A leading zero does not mean octal.
    radixMV = 10;
  }
  // 10. The radix is 16, or was left open.
  if (stripPrefix) {
    // 10.a. The only prefix that is understood.
    if (trimmedString.startsWith('0x') || trimmedString.startsWith('0X')) {
      // 10.a.i. Digits must follow.
      trimmedString = trimmedString.slice(2);
      // 10.a.ii. Overrides the default.
      radixMV = 16;
    }
  }
  // 11. Stop at the first character that does not belong.
  let end = 0;
  while (end < trimmedString.length && digitValue(trimmedString.charCodeAt(end)) < radixMV) end++;
  chargeSteps(end >>> 4);
  // 12. Only digits are left.
  const numberString = trimmedString.slice(0, end);
  // 13. Not even one.
  if (numberString === '') return NaN;
  // 14. The host rounds the digits.
  const mathInt = Number.parseInt(numberString, radixMV);
  // 15-16. Multiplying gives zero its sign too.
  return sign * mathInt;
}
