import type * as ast from '../../../compiler/parser/nodes.ts';
import { TopLevelVarDeclaredNames_StatementList } from './8.2-top-level-declarations.ts';
import { BoundNames } from './8.2.1-bound-names.ts';
import { VarDeclaredNames_ForInWithInitializer } from './B.3.5-initializers-in-for-in-heads.ts';
import { allButLast, gather, last, listConcatenation } from './lists.ts';
import {
  branchesOfIf,
  type CaseBlock,
  type ExportDeclaration,
  isExportDeclaration,
  isModule,
  isVar,
  type Names,
  type ScopeNode,
  splitAtDefault,
  statementsOf,
} from './productions.ts';

/** The names of the variables that this code declares, however deep in its blocks. A name may come twice. */
export function VarDeclaredNames(code: ScopeNode): Names {
  if (code.type === 'SwitchStatement') return VarDeclaredNames_Switch(code);
  if (isModule(code)) {
    return code.body.length === 0
      ? VarDeclaredNames_Nothing()
      : VarDeclaredNames_ModuleItemList(code.body);
  }
  const statements = statementsOf(code);
  if (statements.length === 0) return VarDeclaredNames_Nothing();
  if (code.type === 'BlockStatement') return VarDeclaredNames_StatementList(statements);
  return VarDeclaredNames_TopLevel(statements);
}

function namesOfCases(cases: readonly ast.SwitchCase[]): Names {
  if (cases.length === 0) return VarDeclaredNames_Nothing();
  const caseBlock = splitAtDefault(cases);
  return caseBlock === undefined
    ? VarDeclaredNames_CaseClauses(cases)
    : VarDeclaredNames_CaseBlock(caseBlock);
}

/** Chooses for a statement. Here a function is a declaration, and does not stand for its body. */
export function varNamesOfStatement(node: ast.Statement): Names {
  switch (node.type) {
    case 'BlockStatement':
    case 'SwitchStatement':
      return VarDeclaredNames(node);
    case 'VariableDeclaration':
      return isVar(node) ? VarDeclaredNames_VariableStatement(node) : VarDeclaredNames_Nothing();
    case 'IfStatement':
      return node.alternate === null ? VarDeclaredNames_If(node) : VarDeclaredNames_IfElse(node);
    case 'DoWhileStatement':
    case 'WhileStatement':
    case 'WithStatement':
    case 'LabeledStatement':
      return VarDeclaredNames_Body(node);
    case 'ForStatement':
      return isVar(node.init)
        ? VarDeclaredNames_ForVar(node.init, node.body)
        : VarDeclaredNames_Body(node);
    case 'ForInStatement':
    case 'ForOfStatement':
      return namesOfForInOf(node);
    case 'TryStatement':
      return namesOfTry(node);
    default:
      return VarDeclaredNames_Nothing();
  }
}

function namesOfForInOf(node: ast.ForInStatement | ast.ForOfStatement): Names {
  if (!isVar(node.left)) return VarDeclaredNames_Body(node);
  const [binding] = node.left.declarations;
  if (binding.init !== null) return VarDeclaredNames_ForInWithInitializer(binding, node.body);
  return VarDeclaredNames_ForVar(binding, node.body);
}

function namesOfTry({ block, handler, finalizer }: ast.TryStatement): Names {
  if (handler === null) return VarDeclaredNames_TryFinally(block, finalizer!);
  if (finalizer === null) return VarDeclaredNames_TryCatch(block, handler);
  return VarDeclaredNames_TryCatchFinally(block, handler, finalizer);
}

function namesOfModuleItem(item: ast.ModuleItem): Names {
  if (item.type === 'ImportDeclaration') return VarDeclaredNames_Nothing();
  return isExportDeclaration(item) ? VarDeclaredNames_Export(item) : varNamesOfStatement(item);
}

/**
 * `Statement : EmptyStatement`
 * The same goes for all else that has no room for a `var`.
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [1]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [2]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [4]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [17]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [23]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [28]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [30]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [32]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [33]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [34]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [37]
 */
function VarDeclaredNames_Nothing(): Names {
  // 1. No variable is declared here.
  return [];
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [3]
 */
function VarDeclaredNames_StatementList(list: readonly ast.Statement[]): Names {
  // 1. Gather the variable names of every statement but the last.
  const names1 = gather(allButLast(list), varNamesOfStatement);
  // 2. Find the variable names of the last statement.
  const names2 = varNamesOfStatement(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `VariableStatement : var VariableDeclarationList ;`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [5]
 */
function VarDeclaredNames_VariableStatement(node: ast.VariableDeclaration): Names {
  // 1. Every name that `var` binds is a variable.
  return BoundNames(node);
}

/**
 * `IfStatement : if ( Expression ) Statement else Statement`
 * One call takes a whole chain of `else if`.
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [6]
 */
function VarDeclaredNames_IfElse(node: ast.IfStatement): Names {
  const branches = branchesOfIf(node);
  // 1. Gather the variable names of every branch but the last.
  const names1 = gather(allButLast(branches), varNamesOfStatement);
  // 2. Find the variable names of the last branch.
  const names2 = varNamesOfStatement(last(branches));
  // 3. Join them: a variable exists whichever branch runs.
  return listConcatenation(names1, names2);
}

/**
 * `IfStatement : if ( Expression ) Statement`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [7]
 */
function VarDeclaredNames_If(node: ast.IfStatement): Names {
  // 1. The branch's variables exist even if it never runs.
  return varNamesOfStatement(node.consequent);
}

/**
 * `DoWhileStatement : do Statement while ( Expression ) ;`
 * The same goes for any loop without a `var` in its head, for `with`, for a label and for `catch`.
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [8]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [9]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [10]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [12]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [13]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [15]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [22]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [27]
 */
function VarDeclaredNames_Body(node: { body: ast.Statement }): Names {
  // 1. The variables are those of the body.
  return varNamesOfStatement(node.body);
}

/**
 * `ForStatement : for ( var VariableDeclarationList ; Expression? ; Expression? ) Statement`
 * The same goes for `for`-`in` and `for`-`of`.
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [11]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [14]
 */
function VarDeclaredNames_ForVar(
  head: ast.VariableDeclaration | ast.VariableDeclarator,
  body: ast.Statement,
): Names {
  // 1. Find the variable names in the loop's head.
  const names1 = BoundNames(head);
  // 2. Find the variable names in its body.
  const names2 = varNamesOfStatement(body);
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `SwitchStatement : switch ( Expression ) CaseBlock`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [16]
 */
function VarDeclaredNames_Switch(node: ast.SwitchStatement): Names {
  // 1. The variables are those of the clauses.
  return namesOfCases(node.cases);
}

/**
 * `CaseBlock : { CaseClauses? DefaultClause CaseClauses? }`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [18]
 */
function VarDeclaredNames_CaseBlock({ before, defaultClause, after }: CaseBlock): Names {
  let names1: Names;
  // 1. Gather the variable names of the cases before `default`.
  if (before.length > 0) {
    names1 = VarDeclaredNames_CaseClauses(before);
  } else {
    // 2. No case comes before `default`.
    names1 = [];
  }
  // 3. Find the variable names of the `default` clause.
  const names2 = VarDeclaredNames_Clause(defaultClause);
  let names3: Names;
  // 4. Gather the variable names of the cases after `default`.
  if (after.length > 0) {
    names3 = VarDeclaredNames_CaseClauses(after);
  } else {
    // 5. No case comes after `default`.
    names3 = [];
  }
  // 6. Join them: all the clauses share one scope.
  return listConcatenation(names1, names2, names3);
}

/**
 * `CaseClauses : CaseClauses CaseClause`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [19]
 */
function VarDeclaredNames_CaseClauses(list: readonly ast.SwitchCase[]): Names {
  // 1. Gather the variable names of every case but the last.
  const names1 = gather(allButLast(list), VarDeclaredNames_Clause);
  // 2. Find the variable names of the last case.
  const names2 = VarDeclaredNames_Clause(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `CaseClause : case Expression : StatementList?`
 * The same goes for `default`.
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [20]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [21]
 */
function VarDeclaredNames_Clause({ consequent }: ast.SwitchCase): Names {
  // 1. A clause has the variable names of its statements.
  if (consequent.length > 0) return VarDeclaredNames_StatementList(consequent);
  // 2. A clause without statements declares nothing.
  return [];
}

/**
 * `TryStatement : try Block Catch`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [24]
 */
function VarDeclaredNames_TryCatch(block: ast.BlockStatement, handler: ast.CatchClause): Names {
  // 1. Find the variable names of the `try` block.
  const names1 = VarDeclaredNames(block);
  // 2. Find those of the `catch` block. Its parameter is not a variable.
  const names2 = VarDeclaredNames_Body(handler);
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `TryStatement : try Block Finally`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [25]
 */
function VarDeclaredNames_TryFinally(
  block: ast.BlockStatement,
  finalizer: ast.BlockStatement,
): Names {
  // 1. Find the variable names of the `try` block.
  const names1 = VarDeclaredNames(block);
  // 2. Find those of the `finally` block.
  const names2 = VarDeclaredNames(finalizer);
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `TryStatement : try Block Catch Finally`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [26]
 */
function VarDeclaredNames_TryCatchFinally(
  block: ast.BlockStatement,
  handler: ast.CatchClause,
  finalizer: ast.BlockStatement,
): Names {
  // 1. Find the variable names of the `try` block.
  const names1 = VarDeclaredNames(block);
  // 2. Find those of the `catch` block. Its parameter is not a variable.
  const names2 = VarDeclaredNames_Body(handler);
  // 3. Find those of the `finally` block.
  const names3 = VarDeclaredNames(finalizer);
  // 4. Join them in source order.
  return listConcatenation(names1, names2, names3);
}

/**
 * `FunctionStatementList : StatementList`
 * The same goes for a static block and a script.
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [29]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [31]
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [35]
 */
function VarDeclaredNames_TopLevel(statements: readonly ast.Statement[]): Names {
  // 1. At the top level, functions count as variables too.
  return TopLevelVarDeclaredNames_StatementList(statements);
}

/**
 * `ModuleItemList : ModuleItemList ModuleItem`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [36]
 */
function VarDeclaredNames_ModuleItemList(list: readonly ast.ModuleItem[]): Names {
  // 1. Gather the variable names of every item but the last.
  const names1 = gather(allButLast(list), namesOfModuleItem);
  // 2. Find the variable names of the last item.
  const names2 = namesOfModuleItem(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `ModuleItem : ExportDeclaration`
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames [38]
 */
function VarDeclaredNames_Export(node: ExportDeclaration): Names {
  // 1. `export var` declares variables.
  if (node.type === 'ExportNamedDeclaration' && isVar(node.declaration)) return BoundNames(node);
  // 2. No other export does.
  return [];
}
