import {
  ApplyStringOrNumericBinaryOperator,
  callTargetError,
  GetValue,
  isNullish,
  type NumericOperator,
  PutValue,
  type Reference,
  ToBoolean,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  AssignmentExpression,
  Identifier,
  Node,
  SimpleAssignmentTarget,
} from '../../compiler/parser/nodes.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { DestructuringAssignmentEvaluation } from './13.15.5-destructuring-assignment.ts';
import { at, atTarget } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';
import {
  IsAnonymousFunctionDefinition,
  IsIdentifierRef,
} from './static-semantics/8.4-function-name-inference.ts';
import { AssignmentTargetType } from './static-semantics/8.6-miscellaneous.ts';
import { isNestedPattern } from './syntax.ts';

export function evaluateAssignment(node: AssignmentExpression): Evaluating<Value> {
  switch (node.operator) {
    case '=':
      return Evaluation_Assignment(node);
    case '&&=':
      return Evaluation_LogicalAndAssignment(node);
    case '||=':
      return Evaluation_LogicalOrAssignment(node);
    case '??=':
      return Evaluation_CoalesceAssignment(node);
    default:
      return Evaluation_CompoundAssignment(node);
  }
}

/** PutValue, with its errors reported at the target. */
export function assignTo(target: Node, ref: Operand, value: Value): void {
  atTarget(target);
  PutValue(ref as Reference, value);
}

/**
 * `AssignmentExpression : LeftHandSideExpression = AssignmentExpression`
 * @spec 13.15.2 https://tc39.es/ecma262/#sec-assignment-operators-runtime-semantics-evaluation [1]
 */
function* Evaluation_Assignment(node: AssignmentExpression): Evaluating<Value> {
  const { left, right } = node;
  // 1. The target is a variable or a property, and not a pattern.
  if (!isNestedPattern(left)) {
    // 1.a. Find the target, before the right-hand side runs.
    const leftRef = yield* Evaluation(left);
    // 1.b. The target is a call, which has been made but cannot be assigned to: throw.
    if (AssignmentTargetType(left) === 'web-compat') throw callTargetError();
    let rightValue: Value;
    // 1.c. An anonymous function is being assigned to a plain name.
    if (IsAnonymousFunctionDefinition(right) && IsIdentifierRef(left, node)) {
      // 1.c.i-1.c.ii. Make the function, with that name.
      rightValue = yield* NamedEvaluation(right, (left as Identifier).name);
    } else {
      // 1.d.i-1.d.ii. Evaluate the right-hand side.
      rightValue = GetValue(yield* Evaluation(right));
    }
    // 1.e. Store the value.
    assignTo(left, leftRef, rightValue);
    // 1.f. The assignment is worth the value that was stored.
    return rightValue;
  }
  // 2. Parser: read the left-hand side as a pattern.
  // 3-4. Evaluate the right-hand side, before any target in the pattern.
  const rightValue = GetValue(yield* Evaluation(right));
  // 5-6. Take the value apart. The expression gives the whole value.
  yield* DestructuringAssignmentEvaluation(left, rightValue, right);
  return rightValue;
}

/**
 * `AssignmentExpression : LeftHandSideExpression AssignmentOperator AssignmentExpression`
 * @spec 13.15.2 https://tc39.es/ecma262/#sec-assignment-operators-runtime-semantics-evaluation [2]
 */
function* Evaluation_CompoundAssignment(node: AssignmentExpression): Evaluating<Value> {
  const left = node.left as SimpleAssignmentTarget;
  // 1. Find the target, just once.
  const leftRef = yield* Evaluation(left);
  // 2. The target is a call, which has been made but cannot be assigned to: throw.
  if (AssignmentTargetType(left) === 'web-compat') throw callTargetError();
  // 3. Read the target's value, before the right-hand side runs.
  const leftValue = GetValue(leftRef);
  // 4-5. Evaluate the right-hand side.
  const rightValue = GetValue(yield* Evaluation(node.right));
  at(left.end);
  // 6-8. Apply the operator that stands before the `=`.
  const opText = node.operator.slice(0, -1) as NumericOperator;
  const result = ApplyStringOrNumericBinaryOperator(leftValue, opText, rightValue);
  // 9-10. Store the result, which is also the expression's value.
  assignTo(left, leftRef, result);
  return result;
}

/**
 * `AssignmentExpression : LeftHandSideExpression &&= AssignmentExpression`
 * @spec 13.15.2 https://tc39.es/ecma262/#sec-assignment-operators-runtime-semantics-evaluation [3]
 */
function* Evaluation_LogicalAndAssignment(node: AssignmentExpression): Evaluating<Value> {
  const left = node.left as SimpleAssignmentTarget;
  // 1-2. Find the target, and read its value.
  const leftRef = yield* Evaluation(left);
  const leftValue = GetValue(leftRef);
  // 3. It is falsy, so nothing is evaluated or assigned.
  if (!ToBoolean(leftValue)) return leftValue;
  let rightValue: Value;
  // 4. An anonymous function is being assigned to a plain name.
  if (IsAnonymousFunctionDefinition(node.right) && IsIdentifierRef(left, node)) {
    // 4.a-4.b. Make the function, with that name.
    rightValue = yield* NamedEvaluation(node.right, (left as Identifier).name);
  } else {
    // 5.a-5.b. Evaluate the right-hand side.
    rightValue = GetValue(yield* Evaluation(node.right));
  }
  // 6-7. Store the value, which is also the expression's own.
  assignTo(left, leftRef, rightValue);
  return rightValue;
}

/**
 * `AssignmentExpression : LeftHandSideExpression ||= AssignmentExpression`
 * @spec 13.15.2 https://tc39.es/ecma262/#sec-assignment-operators-runtime-semantics-evaluation [4]
 */
function* Evaluation_LogicalOrAssignment(node: AssignmentExpression): Evaluating<Value> {
  const left = node.left as SimpleAssignmentTarget;
  // 1-2. Find the target, and read its value.
  const leftRef = yield* Evaluation(left);
  const leftValue = GetValue(leftRef);
  // 3. It is truthy, so nothing is evaluated or assigned.
  if (ToBoolean(leftValue)) return leftValue;
  let rightValue: Value;
  // 4. An anonymous function is being assigned to a plain name.
  if (IsAnonymousFunctionDefinition(node.right) && IsIdentifierRef(left, node)) {
    // 4.a-4.b. Make the function, with that name.
    rightValue = yield* NamedEvaluation(node.right, (left as Identifier).name);
  } else {
    // 5.a-5.b. Evaluate the right-hand side.
    rightValue = GetValue(yield* Evaluation(node.right));
  }
  // 6-7. Store the value, which is also the expression's own.
  assignTo(left, leftRef, rightValue);
  return rightValue;
}

/**
 * `AssignmentExpression : LeftHandSideExpression ??= AssignmentExpression`
 * @spec 13.15.2 https://tc39.es/ecma262/#sec-assignment-operators-runtime-semantics-evaluation [5]
 */
function* Evaluation_CoalesceAssignment(node: AssignmentExpression): Evaluating<Value> {
  const left = node.left as SimpleAssignmentTarget;
  // 1-2. Find the target, and read its value.
  const leftRef = yield* Evaluation(left);
  const leftValue = GetValue(leftRef);
  // 3. It is neither null nor undefined, so nothing is evaluated or assigned.
  if (!isNullish(leftValue)) return leftValue;
  let rightValue: Value;
  // 4. An anonymous function is being assigned to a plain name.
  if (IsAnonymousFunctionDefinition(node.right) && IsIdentifierRef(left, node)) {
    // 4.a-4.b. Make the function, with that name.
    rightValue = yield* NamedEvaluation(node.right, (left as Identifier).name);
  } else {
    // 5.a-5.b. Evaluate the right-hand side.
    rightValue = GetValue(yield* Evaluation(node.right));
  }
  // 6-7. Store the value, which is also the expression's own.
  assignTo(left, leftRef, rightValue);
  return rightValue;
}
