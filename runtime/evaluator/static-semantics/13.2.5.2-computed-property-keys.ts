import type * as ast from '../../../compiler/parser/nodes.ts';

/** Whether a property's key is an expression in brackets. */
export function IsComputedPropertyKey(node: ast.Property | ast.AssignmentProperty): boolean {
  return node.computed ? IsComputedPropertyKey_Computed() : IsComputedPropertyKey_Literal();
}

/**
 * `PropertyName : LiteralPropertyName`
 * @spec 13.2.5.2 https://tc39.es/ecma262/#sec-static-semantics-iscomputedpropertykey [1]
 */
function IsComputedPropertyKey_Literal(): boolean {
  // 1. The key is written out as a name, a string or a number.
  return false;
}

/**
 * `PropertyName : ComputedPropertyName`
 * @spec 13.2.5.2 https://tc39.es/ecma262/#sec-static-semantics-iscomputedpropertykey [2]
 */
function IsComputedPropertyKey_Computed(): boolean {
  // 1. The key is an expression in brackets.
  return true;
}
