import type { Value } from './6.1-language-types.ts';
import * as numbers from './6.1.6-numeric-types/6.1.6.1-number.ts';
import * as bigints from './6.1.6-numeric-types/6.1.6.2-bigint.ts';
import { ToNumeric, ToPrimitive, toStringUnread } from './7.1-type-conversion.ts';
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
  // 1. The operator is `+`, which may join strings or add numbers.
  if (opText === '+') {
    // 1.a. Turn the left operand into a primitive, with no preferred type.
    const leftPrimitive = ToPrimitive(leftValue);
    // 1.b. Turn the right operand into a primitive, with no preferred type.
    const rightPrimitive = ToPrimitive(rightValue);
    // 1.c. At least one operand is a String: `+` joins them.
    if (typeof leftPrimitive === 'string' || typeof rightPrimitive === 'string') {
      // 1.c.i. Convert the left operand to a String.
      const leftString = toStringUnread(leftPrimitive);
      // 1.c.ii. Convert the right operand to a String.
      const rightString = toStringUnread(rightPrimitive);
      // 1.c.iii. Join the two Strings.
      return joinStrings(leftString, rightString);
    }
    // 1.d. Go on with the left primitive, so that no object is converted twice.
    leftValue = leftPrimitive;
    // 1.e. Go on with the right primitive.
    rightValue = rightPrimitive;
  }
  // 3. Convert the left operand to a Number, unless it is a BigInt.
  const leftNumber = ToNumeric(leftValue);
  // 4. Convert the right operand to a Number, unless it is a BigInt.
  const rightNumber = ToNumeric(rightValue);
  // 5. One is a Number and the other a BigInt: throw a TypeError, as neither type holds all values of the other.
  if (typeof leftNumber !== typeof rightNumber) {
    throw typeError(
      `Cannot mix a BigInt and a Number in ${describe(leftNumber)} ${opText} ${describe(rightNumber)}`,
    );
  }
  let operation: Operation<bigint> | Operation<number>;
  // 6. Both operands are BigInts.
  if (typeof leftNumber === 'bigint') {
    const right = rightNumber as bigint;
    // 6.a. For `**`, raise to the power. A negative exponent throws.
    if (opText === '**') return bigints.BigInt_exponentiate(leftNumber, right);
    // 6.b. For `/`, divide. A zero divisor throws.
    if (opText === '/') return bigints.BigInt_divide(leftNumber, right);
    // 6.c. For `%`, take the remainder. A zero divisor throws.
    if (opText === '%') return bigints.BigInt_remainder(leftNumber, right);
    // 6.d. The operator is `>>>`, which always throws for BigInts.
    if (opText === '>>>') return bigints.BigInt_unsignedRightShift(leftNumber, right);
    // 6.e. Pick the BigInt operation for this operator.
    operation = bigIntOperation(opText);
  } else {
    // 7.b. Both operands are Numbers: pick the Number operation for this operator.
    operation = numberOperation(opText);
  }
  // 8. Apply the operation to the two operands.
  return (operation as Operation<number | bigint>)(leftNumber, rightNumber);
}

type Operation<T> = (x: T, y: T) => T;

function bigIntOperation(
  opText: Exclude<NumericOperator, '**' | '/' | '%' | '>>>'>,
): Operation<bigint> {
  switch (opText) {
    case '*':
      return bigints.BigInt_multiply;
    case '+':
      return bigints.BigInt_add;
    case '-':
      return bigints.BigInt_subtract;
    case '<<':
      return bigints.BigInt_leftShift;
    case '>>':
      return bigints.BigInt_signedRightShift;
    case '&':
      return bigints.BigInt_bitwiseAND;
    case '^':
      return bigints.BigInt_bitwiseXOR;
    case '|':
      return bigints.BigInt_bitwiseOR;
  }
}

function numberOperation(opText: NumericOperator): Operation<number> {
  switch (opText) {
    case '**':
      return numbers.Number_exponentiate;
    case '*':
      return numbers.Number_multiply;
    case '/':
      return numbers.Number_divide;
    case '%':
      return numbers.Number_remainder;
    case '+':
      return numbers.Number_add;
    case '-':
      return numbers.Number_subtract;
    case '<<':
      return numbers.Number_leftShift;
    case '>>':
      return numbers.Number_signedRightShift;
    case '>>>':
      return numbers.Number_unsignedRightShift;
    case '&':
      return numbers.Number_bitwiseAND;
    case '^':
      return numbers.Number_bitwiseXOR;
    case '|':
      return numbers.Number_bitwiseOR;
  }
}
