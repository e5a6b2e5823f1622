import type * as ast from '../../../compiler/parser/nodes.ts';
import { TopLevelVarScopedDeclarations_StatementList } from './8.2-top-level-declarations.ts';
import { VarScopedDeclarations_ForInWithInitializer } from './B.3.5-initializers-in-for-in-heads.ts';
import { allButLast, gather, last, listConcatenation } from './lists.ts';
import {
  branchesOfIf,
  type CaseBlock,
  type ExportDeclaration,
  isExportDeclaration,
  isModule,
  isVar,
  type ScopeNode,
  splitAtDefault,
  statementsOf,
  type VarScopedDeclaration,
} from './productions.ts';

type Declarations = readonly VarScopedDeclaration[];

/** The declarations of the variables that this code declares, however deep in its blocks. */
export function VarScopedDeclarations(code: ScopeNode): Declarations {
  if (code.type === 'SwitchStatement') return VarScopedDeclarations_Switch(code);
  if (isModule(code)) {
    return code.body.length === 0
      ? VarScopedDeclarations_Nothing()
      : VarScopedDeclarations_ModuleItemList(code.body);
  }
  const statements = statementsOf(code);
  if (statements.length === 0) return VarScopedDeclarations_Nothing();
  if (code.type === 'BlockStatement') return VarScopedDeclarations_StatementList(statements);
  return VarScopedDeclarations_TopLevel(statements);
}

function declarationsOfCases(cases: readonly ast.SwitchCase[]): Declarations {
  if (cases.length === 0) return VarScopedDeclarations_Nothing();
  const caseBlock = splitAtDefault(cases);
  return caseBlock === undefined
    ? VarScopedDeclarations_CaseClauses(cases)
    : VarScopedDeclarations_CaseBlock(caseBlock);
}

/** Chooses for a statement. Here a function is a declaration, and does not stand for its body. */
export function varDeclarationsOfStatement(node: ast.Statement): Declarations {
  switch (node.type) {
    case 'BlockStatement':
    case 'SwitchStatement':
      return VarScopedDeclarations(node);
    case 'VariableDeclaration':
      return isVar(node) ? declarationsOfVar(node) : VarScopedDeclarations_Nothing();
    case 'IfStatement':
      return node.alternate === null
        ? VarScopedDeclarations_If(node)
        : VarScopedDeclarations_IfElse(node);
    case 'DoWhileStatement':
    case 'WhileStatement':
    case 'WithStatement':
    case 'LabeledStatement':
      return VarScopedDeclarations_Body(node);
    case 'ForStatement':
      return isVar(node.init)
        ? VarScopedDeclarations_ForVar(node.init, node.body)
        : VarScopedDeclarations_Body(node);
    case 'ForInStatement':
    case 'ForOfStatement':
      return declarationsOfForInOf(node);
    case 'TryStatement':
      return declarationsOfTry(node);
    default:
      return VarScopedDeclarations_Nothing();
  }
}

function declarationsOfVar({ declarations }: ast.VariableDeclaration): Declarations {
  if (declarations.length === 1) return VarScopedDeclarations_VariableDeclaration(declarations[0]);
  return VarScopedDeclarations_VariableDeclarationList(declarations);
}

function declarationsOfForInOf(node: ast.ForInStatement | ast.ForOfStatement): Declarations {
  if (!isVar(node.left)) return VarScopedDeclarations_Body(node);
  const [binding] = node.left.declarations;
  if (binding.init !== null) return VarScopedDeclarations_ForInWithInitializer(binding, node.body);
  return VarScopedDeclarations_ForInOfVar(binding, node.body);
}

function declarationsOfTry({ block, handler, finalizer }: ast.TryStatement): Declarations {
  if (handler === null) return VarScopedDeclarations_TryFinally(block, finalizer!);
  if (finalizer === null) return VarScopedDeclarations_TryCatch(block, handler);
  return VarScopedDeclarations_TryCatchFinally(block, handler, finalizer);
}

function declarationsOfModuleItem(item: ast.ModuleItem): Declarations {
  if (item.type === 'ImportDeclaration') return VarScopedDeclarations_Nothing();
  return isExportDeclaration(item)
    ? VarScopedDeclarations_Export(item)
    : varDeclarationsOfStatement(item);
}

/**
 * `Statement : EmptyStatement`
 * The same goes for all else that has no room for a `var`.
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [1]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [2]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [4]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [18]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [24]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [29]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [31]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [33]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [34]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [35]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [37]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [39]
 */
function VarScopedDeclarations_Nothing(): Declarations {
  // 1. No variable is declared here.
  return [];
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [3]
 */
function VarScopedDeclarations_StatementList(list: readonly ast.Statement[]): Declarations {
  // 1. Gather the variable declarations of every statement but the last.
  const decls1 = gather(allButLast(list), varDeclarationsOfStatement);
  // 2. Find the variable declarations of the last statement.
  const decls2 = varDeclarationsOfStatement(last(list));
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `VariableDeclarationList : VariableDeclaration`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [5]
 */
function VarScopedDeclarations_VariableDeclaration(node: ast.VariableDeclarator): Declarations {
  // 1. This `var` has one declaration.
  return [node];
}

/**
 * `VariableDeclarationList : VariableDeclarationList , VariableDeclaration`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [6]
 */
function VarScopedDeclarations_VariableDeclarationList(
  list: readonly ast.VariableDeclarator[],
): Declarations {
  // 1. Gather every declaration of this `var` but the last.
  const decls1 = gather(allButLast(list), VarScopedDeclarations_VariableDeclaration);
  // 2. Add the last.
  return listConcatenation(decls1, [last(list)]);
}

/**
 * `IfStatement : if ( Expression ) Statement else Statement`
 * One call takes a whole chain of `else if`.
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [7]
 */
function VarScopedDeclarations_IfElse(node: ast.IfStatement): Declarations {
  const branches = branchesOfIf(node);
  // 1. Gather the variable declarations of every branch but the last.
  const decls1 = gather(allButLast(branches), varDeclarationsOfStatement);
  // 2. Find the variable declarations of the last branch.
  const decls2 = varDeclarationsOfStatement(last(branches));
  // 3. Join them: a variable exists whichever branch runs.
  return listConcatenation(decls1, decls2);
}

/**
 * `IfStatement : if ( Expression ) Statement`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [8]
 */
function VarScopedDeclarations_If(node: ast.IfStatement): Declarations {
  // 1. The branch's variables exist even if it never runs.
  return varDeclarationsOfStatement(node.consequent);
}

/**
 * `DoWhileStatement : do Statement while ( Expression ) ;`
 * The same goes for any loop without a `var` in its head, for `with`, for a label and for `catch`.
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [9]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [10]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [11]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [13]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [14]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [16]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [23]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [28]
 */
function VarScopedDeclarations_Body(node: { body: ast.Statement }): Declarations {
  // 1. The variables are those of the body.
  return varDeclarationsOfStatement(node.body);
}

/**
 * `ForStatement : for ( var VariableDeclarationList ; Expression? ; Expression? ) Statement`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [12]
 */
function VarScopedDeclarations_ForVar(
  head: ast.VariableDeclaration,
  body: ast.Statement,
): Declarations {
  // 1. Find the variable declarations in the loop's head.
  const decls1 = declarationsOfVar(head);
  // 2. Find the variable declarations in its body.
  const decls2 = varDeclarationsOfStatement(body);
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `ForInOfStatement : for ( var ForBinding in Expression ) Statement`
 * The same goes for `for`-`of`.
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [15]
 */
function VarScopedDeclarations_ForInOfVar(
  binding: ast.VariableDeclarator,
  body: ast.Statement,
): Declarations {
  // 1. The loop's head has one declaration.
  const decls1 = [binding];
  // 2. Find the variable declarations in its body.
  const decls2 = varDeclarationsOfStatement(body);
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `SwitchStatement : switch ( Expression ) CaseBlock`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [17]
 */
function VarScopedDeclarations_Switch(node: ast.SwitchStatement): Declarations {
  // 1. The variables are those of the clauses.
  return declarationsOfCases(node.cases);
}

/**
 * `CaseBlock : { CaseClauses? DefaultClause CaseClauses? }`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [19]
 */
function VarScopedDeclarations_CaseBlock({
  before,
  defaultClause,
  after,
}: CaseBlock): Declarations {
  let decls1: Declarations;
  // 1. Gather the variable declarations of the cases before `default`.
  if (before.length > 0) {
    decls1 = VarScopedDeclarations_CaseClauses(before);
  } else {
    // 2. No case comes before `default`.
    decls1 = [];
  }
  // 3. Find the variable declarations of the `default` clause.
  const decls2 = VarScopedDeclarations_Clause(defaultClause);
  let decls3: Declarations;
  // 4. Gather the variable declarations of the cases after `default`.
  if (after.length > 0) {
    decls3 = VarScopedDeclarations_CaseClauses(after);
  } else {
    // 5. No case comes after `default`.
    decls3 = [];
  }
  // 6. Join them: all the clauses share one scope.
  return listConcatenation(decls1, decls2, decls3);
}

/**
 * `CaseClauses : CaseClauses CaseClause`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [20]
 */
function VarScopedDeclarations_CaseClauses(list: readonly ast.SwitchCase[]): Declarations {
  // 1. Gather the variable declarations of every case but the last.
  const decls1 = gather(allButLast(list), VarScopedDeclarations_Clause);
  // 2. Find the variable declarations of the last case.
  const decls2 = VarScopedDeclarations_Clause(last(list));
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `CaseClause : case Expression : StatementList?`
 * The same goes for `default`.
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [21]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [22]
 */
function VarScopedDeclarations_Clause({ consequent }: ast.SwitchCase): Declarations {
  // 1. A clause has the variable declarations of its statements.
  if (consequent.length > 0) return VarScopedDeclarations_StatementList(consequent);
  // 2. A clause without statements declares nothing.
  return [];
}

/**
 * `TryStatement : try Block Catch`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [25]
 */
function VarScopedDeclarations_TryCatch(
  block: ast.BlockStatement,
  handler: ast.CatchClause,
): Declarations {
  // 1. Find the variable declarations of the `try` block.
  const decls1 = VarScopedDeclarations(block);
  // 2. Find those of the `catch` block. Its parameter is not a variable.
  const decls2 = VarScopedDeclarations_Body(handler);
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `TryStatement : try Block Finally`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [26]
 */
function VarScopedDeclarations_TryFinally(
  block: ast.BlockStatement,
  finalizer: ast.BlockStatement,
): Declarations {
  // 1. Find the variable declarations of the `try` block.
  const decls1 = VarScopedDeclarations(block);
  // 2. Find those of the `finally` block.
  const decls2 = VarScopedDeclarations(finalizer);
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `TryStatement : try Block Catch Finally`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [27]
 */
function VarScopedDeclarations_TryCatchFinally(
  block: ast.BlockStatement,
  handler: ast.CatchClause,
  finalizer: ast.BlockStatement,
): Declarations {
  // 1. Find the variable declarations of the `try` block.
  const decls1 = VarScopedDeclarations(block);
  // 2. Find those of the `catch` block. Its parameter is not a variable.
  const decls2 = VarScopedDeclarations_Body(handler);
  // 3. Find those of the `finally` block.
  const decls3 = VarScopedDeclarations(finalizer);
  // 4. Join them in source order.
  return listConcatenation(decls1, decls2, decls3);
}

/**
 * `FunctionStatementList : StatementList`
 * The same goes for a static block and a script.
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [30]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [32]
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [36]
 */
function VarScopedDeclarations_TopLevel(statements: readonly ast.Statement[]): Declarations {
  // 1. At the top level, functions count as variables too.
  return TopLevelVarScopedDeclarations_StatementList(statements);
}

/**
 * `ModuleItemList : ModuleItemList ModuleItem`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [38]
 */
function VarScopedDeclarations_ModuleItemList(list: readonly ast.ModuleItem[]): Declarations {
  // 1. Gather the variable declarations of every item but the last.
  const decls1 = gather(allButLast(list), declarationsOfModuleItem);
  // 2. Find the variable declarations of the last item.
  const decls2 = declarationsOfModuleItem(last(list));
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `ModuleItem : ExportDeclaration`
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations [40]
 */
function VarScopedDeclarations_Export(node: ExportDeclaration): Declarations {
  // 1. `export var` declares variables.
  if (node.type === 'ExportNamedDeclaration' && isVar(node.declaration))
    return declarationsOfVar(node.declaration);
  // 2. No other export does.
  return [];
}
