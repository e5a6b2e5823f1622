import {
  agent,
  baseAsObject,
  BigInt_bitwiseNOT,
  BigInt_unaryMinus,
  deleteSuperError,
  deletionError,
  type Environment,
  GetValue,
  HTMLDDAKind,
  isPropertyKey,
  IsPropertyReference,
  IsSuperReference,
  IsUnresolvableReference,
  Number_bitwiseNOT,
  Number_unaryMinus,
  Reference,
  ToBoolean,
  ToNumber,
  ToNumeric,
  ToPropertyKey,
  type Value,
} from '../../abstract-ops/index.ts';
import type { UnaryExpression } from '../../compiler/parser/nodes.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';

export function evaluateUnary(node: UnaryExpression): Evaluating<Value> {
  switch (node.operator) {
    case 'delete':
      return Evaluation_Delete(node);
    case 'void':
      return Evaluation_Void(node);
    case 'typeof':
      return Evaluation_Typeof(node);
    case '+':
      return Evaluation_UnaryPlus(node);
    case '-':
      return Evaluation_UnaryMinus(node);
    case '~':
      return Evaluation_BitwiseNot(node);
    case '!':
      return Evaluation_LogicalNot(node);
  }
}

/** GetValue of an operand. Errors from then on are the operator's. */
function operandOf(node: UnaryExpression, expr: Operand): Value {
  const value = GetValue(expr);
  at(node.start);
  return value;
}

/**
 * `UnaryExpression : delete UnaryExpression`
 * @spec 13.5.1.2 https://tc39.es/ecma262/#sec-delete-operator-runtime-semantics-evaluation
 */
function* Evaluation_Delete(node: UnaryExpression): Evaluating<boolean> {
  // 1. Find what the operand refers to, without reading it.
  const ref = yield* Evaluation(node.argument);
  // 2. The operand is a plain value, so there is nothing to delete.
  if (!(ref instanceof Reference)) return true;
  // 3-3.b. No scope has the name, so there is nothing to delete.
  if (IsUnresolvableReference(ref)) return true;
  // 4. The operand is a property.
  if (IsPropertyReference(ref)) {
    // 4.b. A property of `super` cannot be deleted: throw.
    if (IsSuperReference(ref)) throw deleteSuperError();
    // 4.c. Convert the base to an object. This throws for null and undefined.
    const baseObj = baseAsObject(ref, 'delete');
    // 4.d-4.d.i. Convert the name to a key.
    if (!isPropertyKey(ref.referencedName)) ref.referencedName = ToPropertyKey(ref.referencedName);
    // 4.e. Ask the object to delete its own property.
    const deleteStatus = baseObj.internal_delete(ref.referencedName);
    // 4.f. The object refused, which throws in strict code.
    if (!deleteStatus && ref.strict) throw deletionError(baseObj, ref.referencedName);
    // 4.g. Say whether the property is gone.
    return deleteStatus;
  }
  // 5-7. The operand is a variable: ask its scope to delete it.
  return (ref.base as Environment).DeleteBinding(ref.referencedName as string);
}

/**
 * `UnaryExpression : void UnaryExpression`
 * @spec 13.5.2.1 https://tc39.es/ecma262/#sec-void-operator-runtime-semantics-evaluation
 */
function* Evaluation_Void(node: UnaryExpression): Evaluating<undefined> {
  // 1-2. Evaluate the operand, for its effects.
  GetValue(yield* Evaluation(node.argument));
  // 3. Give undefined instead of its value.
  return undefined;
}

/**
 * `UnaryExpression : typeof UnaryExpression`
 * @spec 13.5.3.1 https://tc39.es/ecma262/#sec-typeof-operator-runtime-semantics-evaluation
 */
function* Evaluation_Typeof(node: UnaryExpression): Evaluating<string> {
  // 1. Find what the operand refers to.
  const operand = yield* Evaluation(node.argument);
  // 2. The operand is a name or a property.
  if (operand instanceof Reference) {
    // 2.a. No scope has the name. Only `typeof` may ask without an error.
    if (IsUnresolvableReference(operand)) return 'undefined';
  }
  // 3. Read the value. A binding in its dead zone throws even here.
  const value = GetValue(operand);
  // 4. The value is undefined.
  if (value === undefined) return 'undefined';
  // 5. The value is null, which for historical reasons is called "object".
  if (value === null) return 'object';
  // 6. The value is a String.
  if (typeof value === 'string') return 'string';
  // 7. The value is a Symbol.
  if (typeof value === 'symbol') return 'symbol';
  // 8. The value is a Boolean.
  if (typeof value === 'boolean') return 'boolean';
  // 9. The value is a Number.
  if (typeof value === 'number') return 'number';
  // 10. The value is a BigInt.
  if (typeof value === 'bigint') return 'bigint';
  // 12. The host has an object like document.all.
  if (agent.record.hasHTMLDDA) {
    // 12.a. The value is that object, which passes for undefined.
    if (value.kind === HTMLDDAKind) return 'undefined';
  }
  // 13. The object can be called. Classes count too.
  if (value.kind.methods.call !== undefined) return 'function';
  // 14. Any other object, an array included, is called "object".
  return 'object';
}

/**
 * `UnaryExpression : + UnaryExpression`
 * @spec 13.5.4.1 https://tc39.es/ecma262/#sec-unary-plus-operator-runtime-semantics-evaluation
 */
function* Evaluation_UnaryPlus(node: UnaryExpression): Evaluating<number> {
  // 1. Evaluate the operand.
  const expr = yield* Evaluation(node.argument);
  // 2. Convert it to a Number. A BigInt throws.
  return ToNumber(operandOf(node, expr));
}

/**
 * `UnaryExpression : - UnaryExpression`
 * @spec 13.5.5.1 https://tc39.es/ecma262/#sec-unary-minus-operator-runtime-semantics-evaluation
 */
function* Evaluation_UnaryMinus(node: UnaryExpression): Evaluating<Value> {
  // 1-2. Evaluate the operand, and convert it to a Number or a BigInt.
  const oldValue = ToNumeric(operandOf(node, yield* Evaluation(node.argument)));
  // 3. Negate a Number.
  if (typeof oldValue === 'number') return Number_unaryMinus(oldValue);
  // 5. Negate a BigInt.
  return BigInt_unaryMinus(oldValue);
}

/**
 * `UnaryExpression : ~ UnaryExpression`
 * @spec 13.5.6.1 https://tc39.es/ecma262/#sec-bitwise-not-operator-runtime-semantics-evaluation
 */
function* Evaluation_BitwiseNot(node: UnaryExpression): Evaluating<Value> {
  // 1-2. Evaluate the operand, and convert it to a Number or a BigInt.
  const oldValue = ToNumeric(operandOf(node, yield* Evaluation(node.argument)));
  // 3. Flip the 32 bits of a Number.
  if (typeof oldValue === 'number') return Number_bitwiseNOT(oldValue);
  // 5. Flip every bit of a BigInt.
  return BigInt_bitwiseNOT(oldValue);
}

/**
 * `UnaryExpression : ! UnaryExpression`
 * @spec 13.5.7.1 https://tc39.es/ecma262/#sec-logical-not-operator-runtime-semantics-evaluation
 */
function* Evaluation_LogicalNot(node: UnaryExpression): Evaluating<boolean> {
  // 1-2. Evaluate the operand, and see whether it is truthy.
  const oldValue = ToBoolean(GetValue(yield* Evaluation(node.argument)));
  // 3. The operand is truthy, so give false.
  if (oldValue) return false;
  // 4. The operand is falsy, so give true.
  return true;
}
