import { GetValue, Reference, type Value } from '../../abstract-ops/index.ts';
import type { Expression, Identifier, MemberExpression } from '../../compiler/parser/nodes.ts';
import { MakePrivateReference } from './6.2.5.9-private-references.ts';
import { Evaluation_SuperElement, Evaluation_SuperProperty } from './13.3.7-super.ts';
import { atTarget, IsStrict } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

export function evaluateMember(node: MemberExpression): Evaluating<Reference> {
  const { object } = node;
  if (object.type === 'Super')
    return node.computed ? Evaluation_SuperElement(node) : Evaluation_SuperProperty(node);
  if (node.computed) return Evaluation_ElementAccess(node, object);
  return node.property.type === 'PrivateIdentifier'
    ? Evaluation_PrivateAccess(node, object)
    : Evaluation_PropertyAccess(node, object);
}

/** The name after the dot, with its `#` if it has one. */
export function nameAfterDot({ property }: MemberExpression): string {
  return property.type === 'PrivateIdentifier'
    ? `#${property.name}`
    : (property as Identifier).name;
}

/**
 * `MemberExpression : MemberExpression [ Expression ]`
 * `CallExpression : CallExpression [ Expression ]`
 * @spec 13.3.2.1 https://tc39.es/ecma262/#sec-property-accessors-runtime-semantics-evaluation [1]
 * @spec 13.3.2.1 https://tc39.es/ecma262/#sec-property-accessors-runtime-semantics-evaluation [4]
 */
function* Evaluation_ElementAccess(
  node: MemberExpression,
  base: Expression,
): Evaluating<Reference> {
  // 1-2. Evaluate what comes before the brackets.
  const baseValue = GetValue(yield* Evaluation(base));
  // 3-4. Refer to the property that the brackets name.
  return yield* EvaluatePropertyAccessWithExpressionKey(baseValue, node, IsStrict());
}

/**
 * `MemberExpression : MemberExpression . IdentifierName`
 * `CallExpression : CallExpression . IdentifierName`
 * @spec 13.3.2.1 https://tc39.es/ecma262/#sec-property-accessors-runtime-semantics-evaluation [2]
 * @spec 13.3.2.1 https://tc39.es/ecma262/#sec-property-accessors-runtime-semantics-evaluation [5]
 */
function* Evaluation_PropertyAccess(
  node: MemberExpression,
  base: Expression,
): Evaluating<Reference> {
  // 1-2. Evaluate what comes before the dot.
  const baseValue = GetValue(yield* Evaluation(base));
  // 3-4. Refer to the property named after the dot.
  return EvaluatePropertyAccessWithIdentifierKey(baseValue, node, IsStrict());
}

/**
 * `MemberExpression : MemberExpression . PrivateIdentifier`
 * `CallExpression : CallExpression . PrivateIdentifier`
 * @spec 13.3.2.1 https://tc39.es/ecma262/#sec-property-accessors-runtime-semantics-evaluation [3]
 * @spec 13.3.2.1 https://tc39.es/ecma262/#sec-property-accessors-runtime-semantics-evaluation [6]
 */
function* Evaluation_PrivateAccess(
  node: MemberExpression,
  base: Expression,
): Evaluating<Reference> {
  // 1-2. Evaluate what comes before the dot.
  const baseValue = GetValue(yield* Evaluation(base));
  atTarget(node);
  // 3-4. Refer to the private member named after the dot.
  return MakePrivateReference(baseValue, nameAfterDot(node));
}

/**
 * The reference for `base[expr]`.
 * @spec 13.3.3 https://tc39.es/ecma262/#sec-evaluate-property-access-with-expression-key
 */
export function* EvaluatePropertyAccessWithExpressionKey(
  baseValue: Value,
  node: MemberExpression,
  strict: boolean,
): Evaluating<Reference> {
  // 1-2. Evaluate the expression in the brackets. It is not converted to a key yet.
  const propertyNameValue = GetValue(yield* Evaluation(node.property as Expression));
  atTarget(node);
  // 4. Refer to the property, without reading it. The base becomes `this` if it is called.
  return new Reference(baseValue, propertyNameValue, strict, 'property');
}

/**
 * The reference for `base.name`.
 * @spec 13.3.4 https://tc39.es/ecma262/#sec-evaluate-property-access-with-identifier-key
 */
export function EvaluatePropertyAccessWithIdentifierKey(
  baseValue: Value,
  node: MemberExpression,
  strict: boolean,
): Reference {
  atTarget(node);
  // 1-2. Refer to the property, without reading it. The base becomes `this` if it is called.
  return new Reference(baseValue, nameAfterDot(node), strict, 'property');
}
