// An OptionalChain is given by its last link. Its first link is the nearest one that has a `?.`.
import { chargeSteps, GetValue, isNullish, type Value } from '../../abstract-ops/index.ts';
import type { CallExpression, Expression, MemberExpression } from '../../compiler/parser/nodes.ts';
import { MakePrivateReference } from './6.2.5.9-private-references.ts';
import { EvaluateCall, isTailCall } from './13.3-calls.ts';
import {
  EvaluatePropertyAccessWithExpressionKey,
  EvaluatePropertyAccessWithIdentifierKey,
  nameAfterDot,
} from './13.3-property-accessors.ts';
import { atTarget, IsStrict } from './context.ts';
import { type Evaluating, nested } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';

type Link = MemberExpression | CallExpression;

function before(link: Link): Expression {
  return (link.type === 'MemberExpression' ? link.object : link.callee) as Expression;
}

function isLink(node: Expression): node is Link {
  return node.type === 'MemberExpression' || node.type === 'CallExpression';
}

/** The link with the `?.` that begins the chain, or undefined if the expression is no chain. */
function firstLinkOf(last: Expression): Link | undefined {
  for (let node = last; isLink(node); node = before(node)) {
    chargeSteps(1);
    if (node.optional) return node;
  }
  return undefined;
}

/** Evaluation of what comes before a `?.`, which may be an OptionalExpression itself. */
function evaluateBase(base: Expression): Evaluating<Operand> {
  return firstLinkOf(base)
    ? nested(base, Evaluation_OptionalExpression(base as Link))
    : Evaluation(base);
}

/**
 * `OptionalExpression : MemberExpression OptionalChain`
 * `OptionalExpression : CallExpression OptionalChain`
 * `OptionalExpression : OptionalExpression OptionalChain`
 * @spec 13.3.9.1 https://tc39.es/ecma262/#sec-optional-chaining-evaluation [1]
 * @spec 13.3.9.1 https://tc39.es/ecma262/#sec-optional-chaining-evaluation [2]
 * @spec 13.3.9.1 https://tc39.es/ecma262/#sec-optional-chaining-evaluation [3]
 */
export function* Evaluation_OptionalExpression(chain: Link): Evaluating<Operand> {
  // 1-2. Evaluate what comes before the `?.`.
  const baseRef = yield* evaluateBase(before(firstLinkOf(chain)!));
  const baseValue = GetValue(baseRef);
  // 3-3.a. It is null or undefined: skip the whole chain, and give undefined.
  if (isNullish(baseValue)) return undefined;
  // 4. Follow the chain from that value.
  return yield* ChainEvaluation(chain, baseValue, baseRef);
}

function ChainEvaluation(link: Link, baseValue: Value, baseRef: Operand): Evaluating<Operand> {
  if (link.optional) {
    if (link.type === 'CallExpression') return ChainEvaluation_FirstCall(link, baseValue, baseRef);
    if (link.computed) return ChainEvaluation_FirstElement(link, baseValue);
    if (link.property.type === 'PrivateIdentifier')
      return ChainEvaluation_FirstPrivate(link, baseValue);
    return ChainEvaluation_FirstProperty(link, baseValue);
  }
  return nested(link, chooseLaterLink(link, baseValue, baseRef));
}

function chooseLaterLink(link: Link, baseValue: Value, baseRef: Operand): Evaluating<Operand> {
  if (link.type === 'CallExpression') return ChainEvaluation_LaterCall(link, baseValue, baseRef);
  if (link.computed) return ChainEvaluation_LaterElement(link, baseValue, baseRef);
  if (link.property.type === 'PrivateIdentifier')
    return ChainEvaluation_LaterPrivate(link, baseValue, baseRef);
  return ChainEvaluation_LaterProperty(link, baseValue, baseRef);
}

/**
 * `OptionalChain : ?. Arguments`
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation [1]
 */
function* ChainEvaluation_FirstCall(
  link: CallExpression,
  baseValue: Value,
  baseRef: Operand,
): Evaluating<Operand> {
  // 1-3. Call the value, with the `this` that a plain call would have.
  return yield* EvaluateCall(baseValue, baseRef, link, isTailCall(link));
}

/**
 * `OptionalChain : ?. [ Expression ]`
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation [2]
 */
function* ChainEvaluation_FirstElement(
  link: MemberExpression,
  baseValue: Value,
): Evaluating<Operand> {
  // 1-2. Refer to the property that the brackets name.
  return yield* EvaluatePropertyAccessWithExpressionKey(baseValue, link, IsStrict());
}

/**
 * `OptionalChain : ?. IdentifierName`
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation [3]
 */
function* ChainEvaluation_FirstProperty(
  link: MemberExpression,
  baseValue: Value,
): Evaluating<Operand> {
  // 1-2. Refer to the property named after the `?.`.
  return EvaluatePropertyAccessWithIdentifierKey(baseValue, link, IsStrict());
}

/**
 * `OptionalChain : ?. PrivateIdentifier`
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation [4]
 */
function* ChainEvaluation_FirstPrivate(
  link: MemberExpression,
  baseValue: Value,
): Evaluating<Operand> {
  atTarget(link);
  // 1-2. Refer to the private member named after the `?.`.
  return MakePrivateReference(baseValue, nameAfterDot(link));
}

/**
 * `OptionalChain : OptionalChain Arguments`
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation [5]
 */
function* ChainEvaluation_LaterCall(
  link: CallExpression,
  baseValue: Value,
  baseRef: Operand,
): Evaluating<Operand> {
  // 1-3. Follow the earlier links of the chain.
  const newRef = yield* ChainEvaluation(before(link) as Link, baseValue, baseRef);
  const newValue = GetValue(newRef);
  // 4-6. Call their result. This link has no `?.`, so undefined throws.
  return yield* EvaluateCall(newValue, newRef, link, isTailCall(link));
}

/**
 * `OptionalChain : OptionalChain [ Expression ]`
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation [6]
 */
function* ChainEvaluation_LaterElement(
  link: MemberExpression,
  baseValue: Value,
  baseRef: Operand,
): Evaluating<Operand> {
  // 1-3. Follow the earlier links of the chain.
  const newValue = GetValue(yield* ChainEvaluation(before(link) as Link, baseValue, baseRef));
  // 4-5. Refer to the property that the brackets name.
  return yield* EvaluatePropertyAccessWithExpressionKey(newValue, link, IsStrict());
}

/**
 * `OptionalChain : OptionalChain . IdentifierName`
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation [7]
 */
function* ChainEvaluation_LaterProperty(
  link: MemberExpression,
  baseValue: Value,
  baseRef: Operand,
): Evaluating<Operand> {
  // 1-3. Follow the earlier links of the chain.
  const newValue = GetValue(yield* ChainEvaluation(before(link) as Link, baseValue, baseRef));
  // 4-5. Refer to the property named after the dot.
  return EvaluatePropertyAccessWithIdentifierKey(newValue, link, IsStrict());
}

/**
 * `OptionalChain : OptionalChain . PrivateIdentifier`
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation [8]
 */
function* ChainEvaluation_LaterPrivate(
  link: MemberExpression,
  baseValue: Value,
  baseRef: Operand,
): Evaluating<Operand> {
  // 1-3. Follow the earlier links of the chain.
  const newValue = GetValue(yield* ChainEvaluation(before(link) as Link, baseValue, baseRef));
  atTarget(link);
  // 4-5. Refer to the private member named after the dot.
  return MakePrivateReference(newValue, nameAfterDot(link));
}
