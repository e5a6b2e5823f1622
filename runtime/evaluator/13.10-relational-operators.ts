import {
  GetValue,
  HasProperty,
  InstanceofOperator,
  IsLessThan,
  isObject,
  PrivateElementFind,
  ToPropertyKey,
} from '../../abstract-ops/index.ts';
import type {
  BinaryExpression,
  Expression,
  PrivateIdentifier,
} from '../../compiler/parser/nodes.ts';
import { ResolvePrivateIdentifier } from './9.2-private-environments.ts';
import { at, culpritError, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

/**
 * `RelationalExpression : RelationalExpression < ShiftExpression`
 * @spec 13.10.1 https://tc39.es/ecma262/#sec-relational-operators-runtime-semantics-evaluation [1]
 */
export function* Evaluation_LessThan(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Ask whether the left operand is less than the right.
  const result = IsLessThan(leftValue, rightValue, true);
  // 6. The operands have no order, as with NaN, so give false.
  if (result === undefined) return false;
  // 7. Give the answer.
  return result;
}

/**
 * `RelationalExpression : RelationalExpression > ShiftExpression`
 * @spec 13.10.1 https://tc39.es/ecma262/#sec-relational-operators-runtime-semantics-evaluation [2]
 */
export function* Evaluation_GreaterThan(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Ask whether the right operand is less than the left. The left is still converted first.
  const result = IsLessThan(rightValue, leftValue, false);
  // 6. The operands have no order, as with NaN, so give false.
  if (result === undefined) return false;
  // 7. Give the answer.
  return result;
}

/**
 * `RelationalExpression : RelationalExpression <= ShiftExpression`
 * @spec 13.10.1 https://tc39.es/ecma262/#sec-relational-operators-runtime-semantics-evaluation [3]
 */
export function* Evaluation_LessOrEqual(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Ask whether the right operand is less than the left. The left is still converted first.
  const result = IsLessThan(rightValue, leftValue, false);
  // 6. The right operand is less, or the two have no order, as with NaN: give false.
  if (result === true || result === undefined) return false;
  // 7. The right operand is not less, so give true. Equality is never tested.
  return true;
}

/**
 * `RelationalExpression : RelationalExpression >= ShiftExpression`
 * @spec 13.10.1 https://tc39.es/ecma262/#sec-relational-operators-runtime-semantics-evaluation [4]
 */
export function* Evaluation_GreaterOrEqual(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Ask whether the left operand is less than the right.
  const result = IsLessThan(leftValue, rightValue, true);
  // 6. The left operand is less, or the two have no order, as with NaN: give false.
  if (result === true || result === undefined) return false;
  // 7. The left operand is not less, so give true. Equality is never tested.
  return true;
}

/**
 * `RelationalExpression : RelationalExpression instanceof ShiftExpression`
 * @spec 13.10.1 https://tc39.es/ecma262/#sec-relational-operators-runtime-semantics-evaluation [5]
 */
export function* Evaluation_Instanceof(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Ask the right operand whether the left is one of its instances.
  return InstanceofOperator(leftValue, rightValue);
}

/**
 * `RelationalExpression : RelationalExpression in ShiftExpression`
 * @spec 13.10.1 https://tc39.es/ecma262/#sec-relational-operators-runtime-semantics-evaluation [6]
 */
export function* Evaluation_In(node: BinaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the left operand.
  const leftValue = GetValue(yield* Evaluation(node.left as Expression));
  // 3-4. Evaluate the right operand.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.left.end, node.right);
  // 5. Only an object can be searched: throw.
  if (!isObject(rightValue)) throw culpritError(rightValue, 'an object');
  // 6. Look for the key on the object and its prototypes.
  return HasProperty(rightValue, ToPropertyKey(leftValue));
}

/**
 * `RelationalExpression : PrivateIdentifier in ShiftExpression`
 * @spec 13.10.1 https://tc39.es/ecma262/#sec-relational-operators-runtime-semantics-evaluation [7]
 */
export function* Evaluation_PrivateIn(node: BinaryExpression): Evaluating<boolean> {
  // 1-3. Take the private identifier, and evaluate the right operand.
  const privateIdentifier = `#${(node.left as PrivateIdentifier).name}`;
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(node.start, node.right);
  // 4. Only an object can be searched: throw.
  if (!isObject(rightValue)) throw culpritError(rightValue, 'an object');
  // 5-7. Find which class's private name is meant.
  const privateName = ResolvePrivateIdentifier(running().privateEnvironment!, privateIdentifier);
  // 8. The object does not have that private member.
  if (PrivateElementFind(rightValue, privateName.key) === undefined) return false;
  // 9. The object has that private member.
  return true;
}
