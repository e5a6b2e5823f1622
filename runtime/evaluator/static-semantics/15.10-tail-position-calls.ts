// The text searches the whole of a function's body for the call. Offsets tell which part of a node the call is in,
// so this search leaves the other parts alone, and a function with many calls is not walked once for each.
import { chargeSteps } from '../../../abstract-ops/index.ts';
import type * as ast from '../../../compiler/parser/nodes.ts';
import { IsUsingDeclaration } from './8.2-kinds-of-declaration.ts';
import { ContainsUsing_StatementList } from './8.6-miscellaneous.ts';
import { last } from './lists.ts';
import {
  branchesOfConditional,
  branchesOfIf,
  type CaseBlock,
  splitAtDefault,
} from './productions.ts';

type Call = ast.CallExpression | ast.TaggedTemplateExpression;
type Code = ast.Statement | ast.Expression;

/**
 * Whether a function has nothing left to do after this call but to return its result.
 * `func` is the innermost function whose code is running, if there is one.
 * @spec 15.10.1 https://tc39.es/ecma262/#sec-isintailposition
 */
export function IsInTailPosition(
  call: Call,
  func: ast.FunctionNode | undefined,
  strict: boolean,
): boolean {
  // 1. Sloppy code has no tail calls, since it may look at its callers.
  if (!strict) return false;
  // 2. Only a function's body can end in a tail call.
  if (func === undefined || !encloses(func.body, call)) return false;
  // 3. Take the body of the innermost function.
  const { body } = func;
  // 4. A generator still has to mark itself as done.
  if (func.generator && !func.async) return false;
  // 5. An async function still has to settle its promise.
  if (func.async && !func.generator && !func.expression) return false;
  // 6. An async generator still has to answer its requests.
  if (func.async && func.generator) return false;
  // 7. An async arrow function with an expression for its body has a promise to settle too.
  if (func.async && func.expression) return false;
  // 8. See whether the body returns the call's result as it is.
  return HasCallInTailPosition(body, call);
}

function encloses(node: ast.Span, call: Call): boolean {
  return node.start <= call.start && call.end <= node.end;
}

/** The index of the only one of these nodes that the call can be in, found by halving the list. */
function indexAround(list: readonly ast.Span[], call: Call): number {
  let low = 0;
  let high = list.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle].end < call.end) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether the call is the last thing that this code does before the function returns. */
function HasCallInTailPosition(node: Code, call: Call): boolean {
  chargeSteps(1);
  if (!encloses(node, call)) return false;
  switch (node.type) {
    case 'BlockStatement':
      return HasCallInTailPosition_StatementList(node.body, call);
    case 'IfStatement':
      if (node.alternate === null) return HasCallInTailPosition_Body(node.consequent, call);
      return HasCallInTailPosition_Branches(branchesOfIf(node), call);
    case 'ForStatement':
      // The text overlooks a `using` in the loop's head, whose value must be disposed of after the call.
      if (node.init?.type === 'VariableDeclaration' && IsUsingDeclaration(node.init)) return false;
      return HasCallInTailPosition_Body(node.body, call);
    case 'DoWhileStatement':
    case 'WhileStatement':
    case 'ForInStatement':
    case 'WithStatement':
    case 'LabeledStatement':
      return HasCallInTailPosition_Body(node.body, call);
    case 'ReturnStatement':
      if (node.argument === null) return HasCallInTailPosition_Never();
      return HasCallInTailPosition_Return(node.argument, call);
    case 'SwitchStatement':
      return HasCallInTailPosition_Switch(node, call);
    case 'TryStatement':
      if (node.finalizer === null) return HasCallInTailPosition_TryCatch(node.handler!, call);
      return HasCallInTailPosition_TryFinally(node.finalizer, call);
    case 'SequenceExpression':
      return HasCallInTailPosition_Comma(node, call);
    case 'ConditionalExpression':
      return HasCallInTailPosition_Branches(branchesOfConditional(node), call);
    case 'LogicalExpression':
      return HasCallInTailPosition_ShortCircuit(node, call);
    case 'CallExpression':
      if (node.callee.type === 'Super') return HasCallInTailPosition_Never();
      return HasCallInTailPosition_Call(node, call);
    case 'TaggedTemplateExpression':
      return HasCallInTailPosition_Call(node, call);
    case 'ChainExpression':
      return HasCallInTailPosition_OptionalExpression(node, call);
    default:
      return HasCallInTailPosition_Never();
  }
}

function hasCallInCases(cases: readonly ast.SwitchCase[], call: Call): boolean {
  if (cases.length === 0) return HasCallInTailPosition_Never();
  const caseBlock = splitAtDefault(cases);
  if (caseBlock === undefined) return HasCallInTailPosition_CaseClauses(cases, call);
  return HasCallInTailPosition_CaseBlock(caseBlock, call);
}

/**
 * `StatementList : StatementList StatementListItem`
 * The list is taken to end with the item at `lastIndex`.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [1]
 */
function HasCallInTailPosition_StatementList(
  list: readonly ast.Statement[],
  call: Call,
  lastIndex = list.length - 1,
): boolean {
  const index = indexAround(list, call);
  // 1. Search the earlier statements, as far as the one that the call is in.
  const has = index < lastIndex && HasCallInTailPosition_StatementList(list, call, index);
  // 2. One of them ends in the call.
  if (has) return true;
  // 3. After a `using`, there is a value to dispose of once the call has returned.
  if (lastIndex > 0 && ContainsUsing_StatementList(list, lastIndex - 1)) return false;
  // 4. Search the last statement.
  return HasCallInTailPosition(list[lastIndex], call);
}

/**
 * `Statement : ExpressionStatement`
 * The same goes for all else that cannot end in a tail call, such as `for`-`of`, which has an iterator to close.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [2]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [14]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [22]
 */
function HasCallInTailPosition_Never(): boolean {
  // 1. No call in here is the last thing that the function does.
  return false;
}

/**
 * `IfStatement : if ( Expression ) Statement else Statement`
 * The same goes for `? :`. One call takes a whole chain of either.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [3]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [16]
 */
function HasCallInTailPosition_Branches(branches: readonly Code[], call: Call): boolean {
  const index = indexAround(branches, call);
  // 1. Of the branches before the last, search the one that the call is in.
  const has = index < branches.length - 1 && HasCallInTailPosition(branches[index], call);
  // 2. That branch ends in the call.
  if (has) return true;
  // 3. Search the last branch.
  return HasCallInTailPosition(last(branches), call);
}

/**
 * `IfStatement : if ( Expression ) Statement`
 * The same goes for every loop but `for`-`of`, for `with`, for a label and for `catch`.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [4]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [5]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [13]
 */
function HasCallInTailPosition_Body(body: ast.Statement, call: Call): boolean {
  // 1. Search the body, since only that can return.
  return HasCallInTailPosition(body, call);
}

/**
 * `ReturnStatement : return Expression ;`
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [6]
 */
function HasCallInTailPosition_Return(argument: ast.Expression, call: Call): boolean {
  // 1. Search the expression that is returned.
  return HasCallInTailPosition(argument, call);
}

/**
 * `SwitchStatement : switch ( Expression ) CaseBlock`
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [7]
 */
function HasCallInTailPosition_Switch(node: ast.SwitchStatement, call: Call): boolean {
  // 1. Search the clauses.
  return hasCallInCases(node.cases, call);
}

/**
 * `CaseBlock : { CaseClauses? DefaultClause CaseClauses? }`
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [8]
 */
function HasCallInTailPosition_CaseBlock(
  { before, defaultClause, after }: CaseBlock,
  call: Call,
): boolean {
  // 1. Nothing has been found yet.
  let has = false;
  // 2. Search the cases before `default`.
  if (before.length > 0) has = HasCallInTailPosition_CaseClauses(before, call);
  // 3. One of them ends in the call.
  if (has) return true;
  // 4. Search the `default` clause.
  has = HasCallInTailPosition_Clause(defaultClause, call);
  // 5. It ends in the call.
  if (has) return true;
  // 6. Search the cases after `default`.
  if (after.length > 0) has = HasCallInTailPosition_CaseClauses(after, call);
  // 7. There is nowhere else to look.
  return has;
}

/**
 * `CaseClauses : CaseClauses CaseClause`
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [9]
 */
function HasCallInTailPosition_CaseClauses(list: readonly ast.SwitchCase[], call: Call): boolean {
  const index = indexAround(list, call);
  // 1. Of the cases before the last, search the one that the call is in.
  const has = index < list.length - 1 && HasCallInTailPosition_Clause(list[index], call);
  // 2. That case ends in the call.
  if (has) return true;
  // 3. Search the last case.
  return HasCallInTailPosition_Clause(last(list), call);
}

/**
 * `CaseClause : case Expression : StatementList?`
 * The same goes for `default`.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [10]
 */
function HasCallInTailPosition_Clause({ consequent }: ast.SwitchCase, call: Call): boolean {
  // 1. Search the clause's statements.
  if (consequent.length > 0) return HasCallInTailPosition_StatementList(consequent, call);
  // 2. A clause without statements returns nothing.
  return false;
}

/**
 * `TryStatement : try Block Catch`
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [11]
 */
function HasCallInTailPosition_TryCatch(handler: ast.CatchClause, call: Call): boolean {
  // 1. Search only the `catch` block. A call in the `try` block may throw back into this function.
  return HasCallInTailPosition_Body(handler.body, call);
}

/**
 * `TryStatement : try Block Finally`
 * The same goes for `try` with both `catch` and `finally`.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [12]
 */
function HasCallInTailPosition_TryFinally(finalizer: ast.BlockStatement, call: Call): boolean {
  // 1. Search only the `finally` block, which runs after a call in any other.
  return HasCallInTailPosition(finalizer, call);
}

/**
 * `Expression : Expression , AssignmentExpression`
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [15]
 */
function HasCallInTailPosition_Comma(node: ast.SequenceExpression, call: Call): boolean {
  // 1. Search the last operand, which gives the result.
  return HasCallInTailPosition(last(node.expressions), call);
}

/**
 * `LogicalANDExpression : LogicalANDExpression && BitwiseORExpression`
 * The same goes for `||` and `??`.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [17]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [18]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [19]
 */
function HasCallInTailPosition_ShortCircuit(node: ast.LogicalExpression, call: Call): boolean {
  // 1. Search the right operand. The left one still has to be tested.
  return HasCallInTailPosition(node.right, call);
}

/**
 * `CallExpression : CallExpression Arguments`
 * The same goes for a tagged template, and for a call that ends an optional chain.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [20]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [23]
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [24]
 */
function HasCallInTailPosition_Call(node: Call, call: Call): boolean {
  // 1. This is the call that is asked about.
  if (node === call) return true;
  // 2. A call inside this one has to return before this one is made.
  return false;
}

/**
 * `OptionalExpression : MemberExpression OptionalChain`
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition [21]
 */
function HasCallInTailPosition_OptionalExpression(node: ast.ChainExpression, call: Call): boolean {
  // 1. Look at the last link of the chain.
  return HasCallInTailPosition(node.expression, call);
}
