import type { JSObject, Value } from '../../abstract-ops/index.ts';
import type { Literal, ThisExpression } from '../../compiler/parser/nodes.ts';
import { RegExpCreate } from '../builtins/22-text-processing/22.2-regexp/22.2.3-creation.ts';
import { ResolveThisBinding } from './9.4-execution-contexts.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';

/**
 * `PrimaryExpression : this`
 * @spec 13.2.1.1 https://tc39.es/ecma262/#sec-this-keyword-runtime-semantics-evaluation
 */
export function* Evaluation_This(node: ThisExpression): Evaluating<Value> {
  at(node.start);
  // 1. Take `this` from the nearest scope that has one.
  return ResolveThisBinding();
}

export function evaluateLiteral(node: Literal): Evaluating<Value> {
  const { value, regex } = node;
  if (regex !== undefined) return Evaluation_RegularExpressionLiteral(node);
  if (value === null) return Evaluation_NullLiteral();
  if (typeof value === 'boolean') return Evaluation_BooleanLiteral(node);
  return typeof value === 'string'
    ? Evaluation_StringLiteral(node)
    : Evaluation_NumericLiteral(node);
}

/**
 * `Literal : NullLiteral`
 * @spec 13.2.3.1 https://tc39.es/ecma262/#sec-literals-runtime-semantics-evaluation [1]
 */
function* Evaluation_NullLiteral(): Evaluating<null> {
  // 1. The literal is null.
  return null;
}

/**
 * `Literal : BooleanLiteral`
 * @spec 13.2.3.1 https://tc39.es/ecma262/#sec-literals-runtime-semantics-evaluation [2]
 */
function* Evaluation_BooleanLiteral({ value }: Literal): Evaluating<boolean> {
  // 1. The literal is false.
  if (value === false) return false;
  // 2. Parser: the only other Boolean literal is true.
  return true;
}

/**
 * `Literal : NumericLiteral`
 * @spec 13.2.3.1 https://tc39.es/ecma262/#sec-literals-runtime-semantics-evaluation [3]
 */
function* Evaluation_NumericLiteral({ value }: Literal): Evaluating<Value> {
  // 1. Give the number that the digits spell.
  return value;
}

/**
 * `Literal : StringLiteral`
 * @spec 13.2.3.1 https://tc39.es/ecma262/#sec-literals-runtime-semantics-evaluation [4]
 */
function* Evaluation_StringLiteral({ value }: Literal): Evaluating<Value> {
  // 1. Give the string, with its escapes replaced.
  return value;
}

/**
 * `PrimaryExpression : RegularExpressionLiteral`
 * @spec 13.2.7.3 https://tc39.es/ecma262/#sec-regular-expression-literals-runtime-semantics-evaluation
 */
function* Evaluation_RegularExpressionLiteral({ regex, start }: Literal): Evaluating<JSObject> {
  at(start);
  // 1-2. Take the pattern and the flags as they are written.
  const { pattern, flags } = regex!;
  // 3. Make a new RegExp, each time the literal is evaluated.
  return RegExpCreate(pattern, flags);
}
