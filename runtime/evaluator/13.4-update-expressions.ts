import {
  BigInt_add,
  BigInt_subtract,
  callTargetError,
  GetValue,
  Number_add,
  Number_subtract,
  ToNumeric,
  type Value,
} from '../../abstract-ops/index.ts';
import type { UpdateExpression } from '../../compiler/parser/nodes.ts';
import { assignTo } from './13.15.2-assignment-operators.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { AssignmentTargetType } from './static-semantics/8.6-miscellaneous.ts';

export function evaluateUpdate(node: UpdateExpression): Evaluating<Value> {
  if (node.prefix)
    return node.operator === '++'
      ? Evaluation_PrefixIncrement(node)
      : Evaluation_PrefixDecrement(node);
  return node.operator === '++'
    ? Evaluation_PostfixIncrement(node)
    : Evaluation_PostfixDecrement(node);
}

function toOldValue(node: UpdateExpression, value: Value): number | bigint {
  at(node.start);
  return ToNumeric(value);
}

/**
 * `UpdateExpression : LeftHandSideExpression ++`
 * @spec 13.4.2.1 https://tc39.es/ecma262/#sec-postfix-increment-operator-runtime-semantics-evaluation
 */
function* Evaluation_PostfixIncrement(node: UpdateExpression): Evaluating<Value> {
  // 1. Find the variable or property that is to change.
  const lhs = yield* Evaluation(node.argument);
  // 2. The target is a call, which has been made but cannot be assigned to: throw.
  if (AssignmentTargetType(node.argument) === 'web-compat') throw callTargetError();
  // 3. Read its value, and convert that to a Number or a BigInt.
  const oldValue = toOldValue(node, GetValue(lhs));
  let newValue: number | bigint;
  // 4-4.a. Add one to a Number.
  if (typeof oldValue === 'number') {
    newValue = Number_add(oldValue, 1);
  } else {
    // 5.b. Add one to a BigInt.
    newValue = BigInt_add(oldValue, 1n);
  }
  // 6. Store the new value.
  assignTo(node.argument, lhs, newValue);
  // 7. The expression gives the old value, converted.
  return oldValue;
}

/**
 * `UpdateExpression : LeftHandSideExpression --`
 * @spec 13.4.3.1 https://tc39.es/ecma262/#sec-postfix-decrement-operator-runtime-semantics-evaluation
 */
function* Evaluation_PostfixDecrement(node: UpdateExpression): Evaluating<Value> {
  // 1. Find the variable or property that is to change.
  const lhs = yield* Evaluation(node.argument);
  // 2. The target is a call, which has been made but cannot be assigned to: throw.
  if (AssignmentTargetType(node.argument) === 'web-compat') throw callTargetError();
  // 3. Read its value, and convert that to a Number or a BigInt.
  const oldValue = toOldValue(node, GetValue(lhs));
  let newValue: number | bigint;
  // 4-4.a. Take one from a Number.
  if (typeof oldValue === 'number') {
    newValue = Number_subtract(oldValue, 1);
  } else {
    // 5.b. Take one from a BigInt.
    newValue = BigInt_subtract(oldValue, 1n);
  }
  // 6. Store the new value.
  assignTo(node.argument, lhs, newValue);
  // 7. The expression gives the old value, converted.
  return oldValue;
}

/**
 * `UpdateExpression : ++ UnaryExpression`
 * @spec 13.4.4.1 https://tc39.es/ecma262/#sec-prefix-increment-operator-runtime-semantics-evaluation
 */
function* Evaluation_PrefixIncrement(node: UpdateExpression): Evaluating<Value> {
  // 1. Find the variable or property that is to change.
  const expr = yield* Evaluation(node.argument);
  // 2. The target is a call, which has been made but cannot be assigned to: throw.
  if (AssignmentTargetType(node.argument) === 'web-compat') throw callTargetError();
  // 3. Read its value, and convert that to a Number or a BigInt.
  const oldValue = toOldValue(node, GetValue(expr));
  let newValue: number | bigint;
  // 4-4.a. Add one to a Number.
  if (typeof oldValue === 'number') {
    newValue = Number_add(oldValue, 1);
  } else {
    // 5.b. Add one to a BigInt.
    newValue = BigInt_add(oldValue, 1n);
  }
  // 6. Store the new value.
  assignTo(node.argument, expr, newValue);
  // 7. The expression gives the new value.
  return newValue;
}

/**
 * `UpdateExpression : -- UnaryExpression`
 * @spec 13.4.5.1 https://tc39.es/ecma262/#sec-prefix-decrement-operator-runtime-semantics-evaluation
 */
function* Evaluation_PrefixDecrement(node: UpdateExpression): Evaluating<Value> {
  // 1. Find the variable or property that is to change.
  const expr = yield* Evaluation(node.argument);
  // 2. The target is a call, which has been made but cannot be assigned to: throw.
  if (AssignmentTargetType(node.argument) === 'web-compat') throw callTargetError();
  // 3. Read its value, and convert that to a Number or a BigInt.
  const oldValue = toOldValue(node, GetValue(expr));
  let newValue: number | bigint;
  // 4-4.a. Take one from a Number.
  if (typeof oldValue === 'number') {
    newValue = Number_subtract(oldValue, 1);
  } else {
    // 5.b. Take one from a BigInt.
    newValue = BigInt_subtract(oldValue, 1n);
  }
  // 6. Store the new value.
  assignTo(node.argument, expr, newValue);
  // 7. The expression gives the new value.
  return newValue;
}
