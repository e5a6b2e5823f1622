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
  // 1. May run guest code.
  const primValue = ToPrimitive(value, 'number');
  // 2. Of any size.
  if (typeof primValue === 'bigint') return { coefficient: primValue, exponent: 0 };
  // 3-6. The nearest Number tells whether the text is well formed and in range.
  const rounded = typeof primValue === 'string' ? StringToNumber(primValue) : ToNumber(primValue);
  // 7. Not an error.
  if (Number.isNaN(rounded)) return 'not-a-number';
  // 8-9. Out of range, the digits are not read: "1e999999999" costs nothing.
  if (rounded === Infinity) return 'positive-infinity';
  if (rounded === -Infinity) return 'negative-infinity';
  if (rounded === 0) return Object.is(rounded, -0) ? 'negative-zero' : ZERO;
  // 10. A Number counts as its shortest spelling, so 1.005 rounds up to 1.01.
  return StringIntlMV(
    typeof primValue === 'string' ? primValue.trim() : Number_toString(rounded, 10),
  );
}
