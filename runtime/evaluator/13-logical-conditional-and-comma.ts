import { GetValue, isNullish, ToBoolean, type Value } from '../../abstract-ops/index.ts';
import type {
  ConditionalExpression,
  LogicalExpression,
  SequenceExpression,
} from '../../compiler/parser/nodes.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

export function evaluateLogical(node: LogicalExpression): Evaluating<Value> {
  if (node.operator === '??') return Evaluation_Coalesce(node);
  return node.operator === '&&' ? Evaluation_LogicalAnd(node) : Evaluation_LogicalOr(node);
}

/**
 * `LogicalANDExpression : LogicalANDExpression && BitwiseORExpression`
 * @spec 13.13.1 https://tc39.es/ecma262/#sec-binary-logical-operators-runtime-semantics-evaluation [1]
 */
function* Evaluation_LogicalAnd(node: LogicalExpression): Evaluating<Value> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left));
  // 3. It is falsy, so it is the result, and the right operand is skipped.
  if (!ToBoolean(leftValue)) return leftValue;
  // 4-5. The result is the right operand, whatever that is.
  return GetValue(yield* Evaluation(node.right));
}

/**
 * `LogicalORExpression : LogicalORExpression || LogicalANDExpression`
 * @spec 13.13.1 https://tc39.es/ecma262/#sec-binary-logical-operators-runtime-semantics-evaluation [2]
 */
function* Evaluation_LogicalOr(node: LogicalExpression): Evaluating<Value> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left));
  // 3. It is truthy, so it is the result, and the right operand is skipped.
  if (ToBoolean(leftValue)) return leftValue;
  // 4-5. The result is the right operand, whatever that is.
  return GetValue(yield* Evaluation(node.right));
}

/**
 * `CoalesceExpression : CoalesceExpressionHead ?? BitwiseORExpression`
 * @spec 13.13.1 https://tc39.es/ecma262/#sec-binary-logical-operators-runtime-semantics-evaluation [3]
 */
function* Evaluation_Coalesce(node: LogicalExpression): Evaluating<Value> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left));
  // 3. It is neither null nor undefined, so it is the result, and the right operand is skipped.
  if (!isNullish(leftValue)) return leftValue;
  // 4-5. The result is the right operand, whatever that is.
  return GetValue(yield* Evaluation(node.right));
}

/**
 * `ConditionalExpression : ShortCircuitExpression ? AssignmentExpression : AssignmentExpression`
 * @spec 13.14.1 https://tc39.es/ecma262/#sec-conditional-operator-runtime-semantics-evaluation
 */
export function* Evaluation_Conditional(node: ConditionalExpression): Evaluating<Value> {
  // 1-2. Evaluate the condition, and see whether it is truthy.
  const leftValue = ToBoolean(GetValue(yield* Evaluation(node.test)));
  // 3. The condition is truthy.
  if (leftValue) {
    // 3.a. Evaluate only the first branch.
    const trueRef = yield* Evaluation(node.consequent);
    // 3.b. Give the first branch's value.
    return GetValue(trueRef);
  }
  // 4-5. Evaluate only the second branch.
  return GetValue(yield* Evaluation(node.alternate));
}

/**
 * `Expression : Expression , AssignmentExpression`
 * @spec 13.16.1 https://tc39.es/ecma262/#sec-comma-operator-runtime-semantics-evaluation
 */
export function* Evaluation_Comma({ expressions }: SequenceExpression): Evaluating<Value> {
  // 1-2. Evaluate the earlier operands, and drop their values.
  for (const expression of expressions.slice(0, -1)) GetValue(yield* Evaluation(expression));
  // 3-4. Give the last operand's value. It is no reference, so `(0, a.f)()` loses `this`.
  return GetValue(yield* Evaluation(expressions.at(-1)!));
}
