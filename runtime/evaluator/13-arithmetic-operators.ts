import {
  ApplyStringOrNumericBinaryOperator,
  GetValue,
  type NumericOperator,
  type Value,
} from '../../abstract-ops/index.ts';
import type { BinaryExpression, Expression } from '../../compiler/parser/nodes.ts';
import {
  Evaluation_GreaterOrEqual,
  Evaluation_GreaterThan,
  Evaluation_In,
  Evaluation_Instanceof,
  Evaluation_LessOrEqual,
  Evaluation_LessThan,
  Evaluation_PrivateIn,
} from './13.10-relational-operators.ts';
import {
  Evaluation_LooselyEqual,
  Evaluation_NotLooselyEqual,
  Evaluation_NotStrictlyEqual,
  Evaluation_StrictlyEqual,
} from './13.11-equality-operators.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

export function evaluateBinary(node: BinaryExpression): Evaluating<Value> {
  switch (node.operator) {
    case '**':
      return Evaluation_Exponentiation(node);
    case '*':
    case '/':
    case '%':
      return Evaluation_Multiplicative(node);
    case '+':
      return Evaluation_Addition(node);
    case '-':
      return Evaluation_Subtraction(node);
    case '<<':
      return Evaluation_LeftShift(node);
    case '>>':
      return Evaluation_SignedRightShift(node);
    case '>>>':
      return Evaluation_UnsignedRightShift(node);
    case '<':
      return Evaluation_LessThan(node);
    case '>':
      return Evaluation_GreaterThan(node);
    case '<=':
      return Evaluation_LessOrEqual(node);
    case '>=':
      return Evaluation_GreaterOrEqual(node);
    case 'instanceof':
      return Evaluation_Instanceof(node);
    case 'in':
      return node.left.type === 'PrivateIdentifier'
        ? Evaluation_PrivateIn(node)
        : Evaluation_In(node);
    case '==':
      return Evaluation_LooselyEqual(node);
    case '!=':
      return Evaluation_NotLooselyEqual(node);
    case '===':
      return Evaluation_StrictlyEqual(node);
    case '!==':
      return Evaluation_NotStrictlyEqual(node);
    case '&':
      return Evaluation_BitwiseAnd(node);
    case '^':
      return Evaluation_BitwiseXor(node);
    case '|':
      return Evaluation_BitwiseOr(node);
  }
}

/**
 * `ExponentiationExpression : UpdateExpression ** ExponentiationExpression`
 * @spec 13.6.1 https://tc39.es/ecma262/#sec-exp-operator-runtime-semantics-evaluation
 */
function* Evaluation_Exponentiation(node: BinaryExpression): Evaluating<Value> {
  // 1. Raise the left operand to the power of the right.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '**');
}

/**
 * `MultiplicativeExpression : MultiplicativeExpression MultiplicativeOperator ExponentiationExpression`
 * @spec 13.7.1 https://tc39.es/ecma262/#sec-multiplicative-operators-runtime-semantics-evaluation
 */
function* Evaluation_Multiplicative(node: BinaryExpression): Evaluating<Value> {
  // 1-2. Multiply, divide, or take the remainder.
  return yield* EvaluateStringOrNumericBinaryExpression(node, node.operator as NumericOperator);
}

/**
 * `AdditiveExpression : AdditiveExpression + MultiplicativeExpression`
 * @spec 13.8.1.1 https://tc39.es/ecma262/#sec-addition-operator-plus-runtime-semantics-evaluation
 */
function* Evaluation_Addition(node: BinaryExpression): Evaluating<Value> {
  // 1. Add numbers, or join strings if either operand is one.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '+');
}

/**
 * `AdditiveExpression : AdditiveExpression - MultiplicativeExpression`
 * @spec 13.8.2.1 https://tc39.es/ecma262/#sec-subtraction-operator-minus-runtime-semantics-evaluation
 */
function* Evaluation_Subtraction(node: BinaryExpression): Evaluating<Value> {
  // 1. Subtract the right operand from the left.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '-');
}

/**
 * `ShiftExpression : ShiftExpression << AdditiveExpression`
 * @spec 13.9.1.1 https://tc39.es/ecma262/#sec-left-shift-operator-runtime-semantics-evaluation
 */
function* Evaluation_LeftShift(node: BinaryExpression): Evaluating<Value> {
  // 1. Shift the left operand's bits to the left.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '<<');
}

/**
 * `ShiftExpression : ShiftExpression >> AdditiveExpression`
 * @spec 13.9.2.1 https://tc39.es/ecma262/#sec-signed-right-shift-operator-runtime-semantics-evaluation
 */
function* Evaluation_SignedRightShift(node: BinaryExpression): Evaluating<Value> {
  // 1. Shift the left operand's bits to the right, keeping its sign.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '>>');
}

/**
 * `ShiftExpression : ShiftExpression >>> AdditiveExpression`
 * @spec 13.9.3.1 https://tc39.es/ecma262/#sec-unsigned-right-shift-operator-runtime-semantics-evaluation
 */
function* Evaluation_UnsignedRightShift(node: BinaryExpression): Evaluating<Value> {
  // 1. Shift the left operand's bits to the right, filling with zeros.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '>>>');
}

/**
 * `BitwiseANDExpression : BitwiseANDExpression & EqualityExpression`
 * @spec 13.12.1 https://tc39.es/ecma262/#sec-binary-bitwise-operators-runtime-semantics-evaluation [1]
 */
function* Evaluation_BitwiseAnd(node: BinaryExpression): Evaluating<Value> {
  // 1. Keep the bits that both operands have.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '&');
}

/**
 * `BitwiseXORExpression : BitwiseXORExpression ^ BitwiseANDExpression`
 * @spec 13.12.1 https://tc39.es/ecma262/#sec-binary-bitwise-operators-runtime-semantics-evaluation [2]
 */
function* Evaluation_BitwiseXor(node: BinaryExpression): Evaluating<Value> {
  // 1. Keep the bits that just one operand has.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '^');
}

/**
 * `BitwiseORExpression : BitwiseORExpression | BitwiseXORExpression`
 * @spec 13.12.1 https://tc39.es/ecma262/#sec-binary-bitwise-operators-runtime-semantics-evaluation [3]
 */
function* Evaluation_BitwiseOr(node: BinaryExpression): Evaluating<Value> {
  // 1. Keep the bits that either operand has.
  return yield* EvaluateStringOrNumericBinaryExpression(node, '|');
}

/**
 * Evaluates both operands of an arithmetic or bitwise operator, and applies it.
 * @spec 13.15.4 https://tc39.es/ecma262/#sec-evaluatestringornumericbinaryexpression
 */
function* EvaluateStringOrNumericBinaryExpression(
  node: BinaryExpression,
  opText: NumericOperator,
): Evaluating<Value> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Apply the operator. Neither operand has been converted until now.
  return ApplyStringOrNumericBinaryOperator(leftValue, opText, rightValue);
}
