import type * as ast from '../../../compiler/parser/nodes.ts';
import { IsDestructuring_BindingIdentifier } from './B.3.5-initializers-in-for-in-heads.ts';

/** Whether the head of `for`-`in` or `for`-`of` takes each value apart. */
export function IsDestructuring(
  lhs: ast.VariableDeclaration | ast.AssignmentTarget | ast.Pattern,
): boolean {
  switch (lhs.type) {
    case 'VariableDeclaration':
      return lhs.kind === 'var'
        ? isPattern(lhs.declarations[0])
        : IsDestructuring_ForDeclaration(lhs);
    case 'MemberExpression':
    case 'CallExpression':
      return IsDestructuring_MemberOrCall();
    default:
      return IsDestructuring_PrimaryExpression(lhs);
  }
}

/** Chooses for what follows the keyword in the loop's head. */
function isPattern({ id, init }: ast.VariableDeclarator): boolean {
  if (init !== null) return IsDestructuring_BindingIdentifier();
  return id.type === 'Identifier'
    ? IsDestructuring_ForBindingIdentifier()
    : IsDestructuring_ForBindingPattern();
}

/**
 * `MemberExpression : PrimaryExpression`
 * @spec 14.7.5.2 https://tc39.es/ecma262/#sec-static-semantics-isdestructuring [1]
 */
function IsDestructuring_PrimaryExpression(node: ast.Pattern): boolean {
  // 1. Braces or brackets in the place of a target are a pattern.
  if (node.type === 'ObjectPattern' || node.type === 'ArrayPattern') return true;
  // 2. A name takes the whole value.
  return false;
}

/**
 * `MemberExpression : MemberExpression [ Expression ]`
 * The same goes for every other way to name a property, and for a call.
 * @spec 14.7.5.2 https://tc39.es/ecma262/#sec-static-semantics-isdestructuring [2]
 */
function IsDestructuring_MemberOrCall(): boolean {
  // 1. A property or a call is not a pattern.
  return false;
}

/**
 * `ForDeclaration : LetOrConst ForBinding`
 * @spec 14.7.5.2 https://tc39.es/ecma262/#sec-static-semantics-isdestructuring [3]
 */
function IsDestructuring_ForDeclaration(node: ast.VariableDeclaration): boolean {
  // 1. Look at what follows the keyword.
  return isPattern(node.declarations[0]);
}

/**
 * `ForBinding : BindingIdentifier`
 * @spec 14.7.5.2 https://tc39.es/ecma262/#sec-static-semantics-isdestructuring [4]
 */
function IsDestructuring_ForBindingIdentifier(): boolean {
  // 1. A name takes the whole value.
  return false;
}

/**
 * `ForBinding : BindingPattern`
 * @spec 14.7.5.2 https://tc39.es/ecma262/#sec-static-semantics-isdestructuring [5]
 */
function IsDestructuring_ForBindingPattern(): boolean {
  // 1. A pattern takes the value apart.
  return true;
}
