import type * as ast from '../../../compiler/parser/nodes.ts';
import { IsComputedPropertyKey } from './13.2.5.2-computed-property-keys.ts';
import { allButLast, last } from './lists.ts';

type Part = ast.Pattern | ast.AssignmentProperty;
type Elements = readonly (ast.Pattern | null)[];

/** Whether binding these parameters runs any code of the program's: a default value or a computed key. */
export function ContainsExpression(params: readonly ast.Pattern[]): boolean {
  if (params.length === 0) return ContainsExpression_Nothing();
  if (params.length > 1 && last(params).type === 'RestElement')
    return ContainsExpression_FormalParameters(params);
  return ContainsExpression_FormalParameterList(params);
}

function hasExpression(node: Part): boolean {
  switch (node.type) {
    case 'ObjectPattern':
      return objectPatternHasExpression(node);
    case 'ArrayPattern':
      return arrayPatternHasExpression(node);
    case 'Property':
      return node.shorthand ? hasExpression(node.value) : ContainsExpression_BindingProperty(node);
    case 'AssignmentPattern':
      return ContainsExpression_Initializer();
    case 'RestElement':
      return node.argument.type === 'Identifier'
        ? ContainsExpression_Nothing()
        : ContainsExpression_RestPattern(node);
    default:
      return ContainsExpression_Nothing();
  }
}

function objectPatternHasExpression({ properties }: ast.ObjectPattern): boolean {
  if (properties.length === 0 || properties[0].type === 'RestElement')
    return ContainsExpression_Nothing();
  if (last(properties).type === 'RestElement')
    return ContainsExpression_ObjectPatternWithRest(properties);
  return ContainsExpression_BindingPropertyList(properties);
}

function arrayPatternHasExpression({ elements }: ast.ArrayPattern): boolean {
  const first = elements.find((element) => element !== null);
  if (first === undefined) return ContainsExpression_Nothing();
  if (first.type === 'RestElement') return ContainsExpression_ArrayPatternOfRest(first);
  const rest = last(elements);
  if (rest?.type === 'RestElement') return ContainsExpression_ArrayPatternWithRest(elements, rest);
  return ContainsExpression_ArrayPattern(elements);
}

/**
 * `ObjectBindingPattern : { }`
 * The same goes for other empty patterns and lists, and for a plain name.
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [1]
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [3]
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [12]
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [14]
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [16]
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [19]
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [21]
 */
function ContainsExpression_Nothing(): boolean {
  // 1. There is no expression here.
  return false;
}

/**
 * `ObjectBindingPattern : { BindingPropertyList , BindingRestProperty }`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [2]
 */
function ContainsExpression_ObjectPatternWithRest(properties: readonly Part[]): boolean {
  // 1. Search the properties before the `...`, since only a name can follow it.
  return ContainsExpression_BindingPropertyList(allButLast(properties));
}

/**
 * `ArrayBindingPattern : [ Elision? BindingRestElement ]`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [4]
 */
function ContainsExpression_ArrayPatternOfRest(rest: ast.RestElement): boolean {
  // 1. Only holes come before the `...`, so search what follows it.
  return hasExpression(rest);
}

/**
 * `ArrayBindingPattern : [ BindingElementList , Elision? ]`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [5]
 */
function ContainsExpression_ArrayPattern(elements: Elements): boolean {
  // 1. Search the elements.
  return ContainsExpression_BindingElementList(elements);
}

/**
 * `ArrayBindingPattern : [ BindingElementList , Elision? BindingRestElement ]`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [6]
 */
function ContainsExpression_ArrayPatternWithRest(
  elements: Elements,
  rest: ast.RestElement,
): boolean {
  // 1. Search the elements before the `...`.
  const has = ContainsExpression_BindingElementList(allButLast(elements));
  // 2. One expression is enough.
  if (has) return true;
  // 3. Search what follows the `...`.
  return hasExpression(rest);
}

/**
 * `BindingPropertyList : BindingPropertyList , BindingProperty`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [7]
 */
function ContainsExpression_BindingPropertyList(list: readonly Part[]): boolean {
  // 1. Search every property but the last.
  const has = allButLast(list).some(hasExpression);
  // 2. One expression is enough.
  if (has) return true;
  // 3. Search the last property.
  return hasExpression(last(list));
}

/**
 * `BindingElementList : BindingElementList , BindingElisionElement`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [8]
 */
function ContainsExpression_BindingElementList(list: Elements): boolean {
  // 1. Search every element but the last.
  const has = allButLast(list).some(ContainsExpression_BindingElisionElement);
  // 2. One expression is enough.
  if (has) return true;
  // 3. Search the last element.
  return ContainsExpression_BindingElisionElement(last(list));
}

/**
 * `BindingElisionElement : Elision? BindingElement`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [9]
 */
function ContainsExpression_BindingElisionElement(element: ast.Pattern | null): boolean {
  // 1. Search the element, unless it is a hole.
  return element !== null && hasExpression(element);
}

/**
 * `BindingProperty : PropertyName : BindingElement`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [10]
 */
function ContainsExpression_BindingProperty(node: ast.AssignmentProperty): boolean {
  // 1. See whether the key is in brackets.
  const has = IsComputedPropertyKey(node);
  // 2. Such a key is an expression.
  if (has) return true;
  // 3. Search what follows the colon.
  return hasExpression(node.value);
}

/**
 * `BindingElement : BindingPattern Initializer`
 * The same goes for a name with a default value.
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [11]
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [13]
 */
function ContainsExpression_Initializer(): boolean {
  // 1. A default value is an expression.
  return true;
}

/**
 * `BindingRestElement : ... BindingPattern`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [15]
 */
function ContainsExpression_RestPattern(node: ast.RestElement): boolean {
  // 1. Search the pattern after the `...`.
  return hasExpression(node.argument);
}

/**
 * `FormalParameters : FormalParameterList , FunctionRestParameter`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [17]
 */
function ContainsExpression_FormalParameters(params: readonly ast.Pattern[]): boolean {
  // 1. A parameter before the `...` has an expression.
  if (ContainsExpression_FormalParameterList(allButLast(params))) return true;
  // 2. Search the rest parameter.
  return hasExpression(last(params));
}

/**
 * `FormalParameterList : FormalParameterList , FormalParameter`
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression [18]
 */
function ContainsExpression_FormalParameterList(list: readonly ast.Pattern[]): boolean {
  // 1. A parameter before the last has an expression.
  if (allButLast(list).some(hasExpression)) return true;
  // 2. Search the last parameter.
  return hasExpression(last(list));
}
