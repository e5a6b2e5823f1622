import type { Value } from './6.1-language-types.ts';
import * as numbers from './6.1.6-numeric-types/6.1.6.1-number.ts';
import * as bigints from './6.1.6-numeric-types/6.1.6.2-bigint.ts';
import { ToNumeric, ToPrimitive, toStringForJoining } from './7.1-type-conversion.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
import { joinStrings } from './string-costs.ts';

export type NumericOperator =
  '**' | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '>>>' | '&' | '^' | '|';

/**
 * Arithmetic, bitwise operators and concatenation, on operands of any type.
 * @spec 13.15.3 https://tc39.es/ecma262/#sec-applystringornumericbinaryoperator
 */
export function ApplyStringOrNumericBinaryOperator(
  leftValue: Value,
  opText: NumericOperator,
  rightValue: Value,
): string | number | bigint {
  // 1. The one operator with two meanings.
  if (opText === '+') {
    // 1.a-1.b. With no hint, which a Date takes to mean text.
    const leftPrimitive = ToPrimitive(leftValue);
    const rightPrimitive = ToPrimitive(rightValue);
    // 1.c-1.c.iii. One string is enough.
    if (typeof leftPrimitive === 'string' || typeof rightPrimitive === 'string') {
      return joinStrings(toStringForJoining(leftPrimitive), toStringForJoining(rightPrimitive));
    }
    // 1.d-1.e. So that nothing is converted twice.
    leftValue = leftPrimitive;
    rightValue = rightPrimitive;
  }
  // 3-4. Both are converted before their types are compared.
  const leftNumber = ToNumeric(leftValue);
  const rightNumber = ToNumeric(rightValue);
  // 5. Neither type can hold all values of the other.
  if (typeof leftNumber !== typeof rightNumber) {
    throw typeError(
      `Cannot mix a BigInt and a Number in ${describe(leftNumber)} ${opText} ${describe(rightNumber)}`,
    );
  }
  // 6-6.e. Four of these can throw.
  if (typeof leftNumber === 'bigint')
    return applyToBigInts(leftNumber, opText, rightNumber as bigint);
  // 7-8. None of these can.
  return applyToNumbers(leftNumber, opText, rightNumber as number);
}

function applyToBigInts(x: bigint, opText: NumericOperator, y: bigint): bigint {
  switch (opText) {
    case '**':
      return bigints.BigInt_exponentiate(x, y);
    case '*':
      return bigints.BigInt_multiply(x, y);
    case '/':
      return bigints.BigInt_divide(x, y);
    case '%':
      return bigints.BigInt_remainder(x, y);
    case '+':
      return bigints.BigInt_add(x, y);
    case '-':
      return bigints.BigInt_subtract(x, y);
    case '<<':
      return bigints.BigInt_leftShift(x, y);
    case '>>':
      return bigints.BigInt_signedRightShift(x, y);
    case '>>>':
      return bigints.BigInt_unsignedRightShift(x, y);
    case '&':
      return bigints.BigInt_bitwiseAND(x, y);
    case '^':
      return bigints.BigInt_bitwiseXOR(x, y);
    case '|':
      return bigints.BigInt_bitwiseOR(x, y);
  }
}

function applyToNumbers(x: number, opText: NumericOperator, y: number): number {
  switch (opText) {
    case '**':
      return numbers.Number_exponentiate(x, y);
    case '*':
      return numbers.Number_multiply(x, y);
    case '/':
      return numbers.Number_divide(x, y);
    case '%':
      return numbers.Number_remainder(x, y);
    case '+':
      return numbers.Number_add(x, y);
    case '-':
      return numbers.Number_subtract(x, y);
    case '<<':
      return numbers.Number_leftShift(x, y);
    case '>>':
      return numbers.Number_signedRightShift(x, y);
    case '>>>':
      return numbers.Number_unsignedRightShift(x, y);
    case '&':
      return numbers.Number_bitwiseAND(x, y);
    case '^':
      return numbers.Number_bitwiseXOR(x, y);
    case '|':
      return numbers.Number_bitwiseOR(x, y);
  }
}
