import { GetValue, IsLooselyEqual, IsStrictlyEqual } from '../../abstract-ops/index.ts';
import type { BinaryExpression, Expression } from '../../compiler/parser/nodes.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

/**
 * `EqualityExpression : EqualityExpression == RelationalExpression`
 * @spec 13.11.1 https://tc39.es/ecma262/#sec-equality-operators-runtime-semantics-evaluation [1]
 */
export function* Evaluation_LooselyEqual(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Compare them, converting one if their types differ.
  return IsLooselyEqual(rightValue, leftValue);
}

/**
 * `EqualityExpression : EqualityExpression != RelationalExpression`
 * @spec 13.11.1 https://tc39.es/ecma262/#sec-equality-operators-runtime-semantics-evaluation [2]
 */
export function* Evaluation_NotLooselyEqual(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Compare them, converting one if their types differ.
  const result = IsLooselyEqual(rightValue, leftValue);
  // 6. The operands are equal, so give false.
  if (result) return false;
  // 7. The operands are not equal, so give true.
  return true;
}

/**
 * `EqualityExpression : EqualityExpression === RelationalExpression`
 * @spec 13.11.1 https://tc39.es/ecma262/#sec-equality-operators-runtime-semantics-evaluation [3]
 */
export function* Evaluation_StrictlyEqual(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  // 5. Compare the two values, with no conversion.
  return IsStrictlyEqual(rightValue, leftValue);
}

/**
 * `EqualityExpression : EqualityExpression !== RelationalExpression`
 * @spec 13.11.1 https://tc39.es/ecma262/#sec-equality-operators-runtime-semantics-evaluation [4]
 */
export function* Evaluation_NotStrictlyEqual(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  // 5. Compare the two values, with no conversion.
  const result = IsStrictlyEqual(rightValue, leftValue);
  // 6. The operands are equal, so give false.
  if (result) return false;
  // 7. The operands are not equal, so give true.
  return true;
}
