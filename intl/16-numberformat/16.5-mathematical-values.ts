import {
  chargeForBigIntParsing,
  Number_toString,
  StringToNumber,
  ToNumber,
  ToPrimitive,
  type Value,
} from '../../abstract-ops/index.ts';
import { type Decimal, type IntlMathematicalValue, ZERO } from './decimal.ts';

/**
 * Reads every digit of a numeric literal. The caller has dealt with zeros and infinities, and has
 * trimmed the white space.
 * @spec 16.5.15 https://tc39.es/ecma402/#sec-runtime-semantics-stringintlmv
 * @compiled
 */
function StringIntlMV(literal: string): Decimal {
  chargeForBigIntParsing(literal);
  // The host reads an integer in any radix.
  if (!/[.e]/i.test(literal) || /^0x/i.test(literal)) {
    return { coefficient: BigInt(literal), exponent: 0 };
  }
  const [mantissa, exponent = '0'] = literal.split(/e/i);
  const [integer, fraction = ''] = mantissa.split('.');
  return { coefficient: BigInt(integer + fraction), exponent: Number(exponent) - fraction.length };
}

/**
 * Converts to a number without losing the digits of a BigInt or a String.
 * @spec 16.5.16 https://tc39.es/ecma402/#sec-tointlmathematicalvalue
 */
export function ToIntlMathematicalValue(value: Value): IntlMathematicalValue {
  // 1. Convert the value to a primitive.
  const primValue = ToPrimitive(value, 'number');
  // 2. It is a BigInt: keep all its digits.
  if (typeof primValue === 'bigint') return { coefficient: primValue, exponent: 0 };
  let str: string;
  let x: number | undefined;
  // 3-3.a. It is a String: its own digits will be read.
  if (typeof primValue === 'string') {
    str = primValue;
  } else {
    // 4.a. Convert the primitive to a Number.
    x = ToNumber(primValue);
    // 4.b. It is -0, whose spelling would lose the sign: return negative zero.
    if (Object.is(x, -0)) return 'negative-zero';
    // 4.c. Take the Number's shortest spelling, so that 1.005 rounds up to 1.01.
    str = Number_toString(x, 10);
  }
  // 5-6. Parse the text as a Number, which tells whether it is well formed and in range.
  const rounded = x ?? StringToNumber(str);
  // 7. The text is not a number: return NaN, which is no error.
  if (Number.isNaN(rounded)) return 'not-a-number';
  // 8-9.a. Host: the nearest Number stands for the exact value here, so "1e999999999" costs nothing.
  // 9.b. The value is too far below zero for a Number: return -Infinity.
  if (rounded === -Infinity) return 'negative-infinity';
  // 9.c. The value is too large for a Number: return Infinity.
  if (rounded === Infinity) return 'positive-infinity';
  // 9.d. The value is negative, and rounds to zero as a Number: return negative zero.
  if (Object.is(rounded, -0)) return 'negative-zero';
  // 9.e. The value rounds to zero as a Number: return zero.
  if (rounded === 0) return ZERO;
  // 10. Read every digit, and return the exact value.
  return StringIntlMV(str.trim());
}
