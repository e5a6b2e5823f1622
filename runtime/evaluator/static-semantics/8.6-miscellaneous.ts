import type * as ast from '../../../compiler/parser/nodes.ts';
import { IsAwaitUsingDeclaration, IsUsingDeclaration } from './8.2-kinds-of-declaration.ts';
import { isDeclaration } from './productions.ts';
import { remembered } from './remembered.ts';

type TargetType = 'simple' | 'web-compat' | 'invalid';

/** How an assignment treats a target that the parser has accepted. */
export function AssignmentTargetType(node: ast.Node): TargetType {
  switch (node.type) {
    case 'Identifier':
      return AssignmentTargetType_IdentifierReference();
    case 'MemberExpression':
      return AssignmentTargetType_Member();
    case 'CallExpression':
      return node.callee.type === 'Super'
        ? AssignmentTargetType_Other()
        : AssignmentTargetType_Call();
    default:
      return AssignmentTargetType_Other();
  }
}

/**
 * `IdentifierReference : Identifier`
 * @spec 8.6.4 https://tc39.es/ecma262/#sec-static-semantics-assignmenttargettype [1]
 */
function AssignmentTargetType_IdentifierReference(): TargetType {
  // 1. Parser: it has refused `eval` and `arguments` as targets in strict code.
  // 2. A name can be assigned to.
  return 'simple';
}

/**
 * `MemberExpression : MemberExpression . IdentifierName`
 * The same goes for every other way to name a property.
 * @spec 8.6.4 https://tc39.es/ecma262/#sec-static-semantics-assignmenttargettype [2]
 */
function AssignmentTargetType_Member(): TargetType {
  // 1. A property can be assigned to.
  return 'simple';
}

/**
 * `CallExpression : CoverCallExpressionAndAsyncArrowHead`
 * @spec 8.6.4 https://tc39.es/ecma262/#sec-static-semantics-assignmenttargettype [4]
 */
function AssignmentTargetType_Call(): TargetType {
  // 1-2. Parser: it has refused a call as a target in strict code. In sloppy code it fails only once the call has been made.
  return 'web-compat';
}

/**
 * `PrimaryExpression : this`
 * The same goes for every other expression. A pattern is taken apart, and is not itself assigned to.
 * @spec 8.6.4 https://tc39.es/ecma262/#sec-static-semantics-assignmenttargettype [5]
 */
function AssignmentTargetType_Other(): TargetType {
  // 1. This is not a place that can hold a value.
  return 'invalid';
}

/** Whether one item of a list of statements is a `using` or an `await using`. */
function ContainsUsing(item: ast.Statement): boolean {
  return isDeclaration(item) ? ContainsUsing_Declaration(item) : ContainsUsing_Statement();
}

/** Where a list has its first `using`. This answers for every beginning of the list at once. */
const indexOfFirstUsing = remembered((list: readonly ast.Statement[]): number => {
  const index = list.findIndex(ContainsUsing);
  return index < 0 ? Infinity : index;
});

/**
 * `StatementList : StatementList StatementListItem`
 * The list is taken to end with the item at `lastIndex`.
 * @spec 8.6.6 https://tc39.es/ecma262/#sec-static-semantics-containsusing [1]
 */
export function ContainsUsing_StatementList(
  list: readonly ast.Statement[],
  lastIndex: number,
): boolean {
  // 1. One of the earlier statements is a `using`.
  if (indexOfFirstUsing(list) < lastIndex) return true;
  // 2. The last statement is a `using`.
  if (ContainsUsing(list[lastIndex])) return true;
  // 3. No statement in the list is a `using`.
  return false;
}

/**
 * `StatementListItem : Statement`
 * @spec 8.6.6 https://tc39.es/ecma262/#sec-static-semantics-containsusing [2]
 */
function ContainsUsing_Statement(): boolean {
  // 1. A `using` inside a statement is disposed of before that statement ends.
  return false;
}

/**
 * `StatementListItem : Declaration`
 * @spec 8.6.6 https://tc39.es/ecma262/#sec-static-semantics-containsusing [3]
 */
function ContainsUsing_Declaration(node: ast.Declaration): boolean {
  // 1. `using` leaves a value to dispose of.
  if (IsUsingDeclaration(node)) return true;
  // 2. So does `await using`, although step 1 has counted it already.
  if (IsAwaitUsingDeclaration(node)) return true;
  // 3. No other declaration does.
  return false;
}
