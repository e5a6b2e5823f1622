import type * as ast from '../../../compiler/parser/nodes.ts';
import { TopLevelLexicallyDeclaredNames_StatementList } from './8.2-top-level-declarations.ts';
import { BoundNames } from './8.2.1-bound-names.ts';
import { allButLast, gather, last, listConcatenation } from './lists.ts';
import {
  type CaseBlock,
  type ExportDeclaration,
  isDeclaration,
  isExportDeclaration,
  isModule,
  isVar,
  type Names,
  type ScopeNode,
  splitAtDefault,
  statementsOf,
} from './productions.ts';

/** The names that belong to this scope and to no wider one. Those of the blocks inside it are not among them. */
export function LexicallyDeclaredNames(code: ScopeNode): Names {
  if (code.type === 'SwitchStatement') return namesOfCases(code.cases);
  if (isModule(code)) {
    return code.body.length === 0
      ? LexicallyDeclaredNames_Nothing()
      : LexicallyDeclaredNames_ModuleItemList(code.body);
  }
  const statements = statementsOf(code);
  if (statements.length === 0) return LexicallyDeclaredNames_Nothing();
  if (code.type === 'BlockStatement') return LexicallyDeclaredNames_StatementList(statements);
  return LexicallyDeclaredNames_TopLevel(statements);
}

function namesOfCases(cases: readonly ast.SwitchCase[]): Names {
  if (cases.length === 0) return LexicallyDeclaredNames_Nothing();
  const caseBlock = splitAtDefault(cases);
  return caseBlock === undefined
    ? LexicallyDeclaredNames_CaseClauses(cases)
    : LexicallyDeclaredNames_CaseBlock(caseBlock);
}

function namesOfItem(item: ast.Statement): Names {
  return isDeclaration(item)
    ? LexicallyDeclaredNames_Declaration(item)
    : LexicallyDeclaredNames_Statement(item);
}

function namesOfLabelledItem(item: ast.Statement): Names {
  if (item.type === 'FunctionDeclaration') return LexicallyDeclaredNames_Declaration(item);
  // The text stops at a second label, which would leave the function in `{ a: b: function f() {} }` without a binding.
  if (item.type === 'LabeledStatement') return LexicallyDeclaredNames_LabelledStatement(item);
  return LexicallyDeclaredNames_Nothing();
}

function namesOfModuleItem(item: ast.ModuleItem): Names {
  if (item.type === 'ImportDeclaration') return LexicallyDeclaredNames_Declaration(item);
  if (isExportDeclaration(item)) return LexicallyDeclaredNames_Export(item);
  return LexicallyDeclaredNames_ModuleStatement(item);
}

/**
 * `Block : { }`
 * The same goes for other empty code, a labelled Statement, and an expression as a body.
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [1]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [5]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [11]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [13]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [15]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [17]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [18]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [19]
 */
function LexicallyDeclaredNames_Nothing(): Names {
  // 1. No lexical name is declared here.
  return [];
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [2]
 */
function LexicallyDeclaredNames_StatementList(list: readonly ast.Statement[]): Names {
  // 1. Gather the lexical names of every statement but the last.
  const names1 = gather(allButLast(list), namesOfItem);
  // 2. Find the lexical names of the last statement.
  const names2 = namesOfItem(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `StatementListItem : Statement`
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [3]
 */
function LexicallyDeclaredNames_Statement(node: ast.Statement): Names {
  // 1. A label may stand before a function declaration.
  if (node.type === 'LabeledStatement') return LexicallyDeclaredNames_LabelledStatement(node);
  // 2. Any other statement keeps its lexical names to itself.
  return [];
}

/**
 * `StatementListItem : Declaration`
 * The same goes for a labelled function and an import.
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [4]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [12]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [22]
 */
function LexicallyDeclaredNames_Declaration(node: ast.Declaration | ast.ImportDeclaration): Names {
  // 1. Every name that the declaration binds belongs to this scope.
  return BoundNames(node);
}

/**
 * `CaseBlock : { CaseClauses? DefaultClause CaseClauses? }`
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [6]
 */
function LexicallyDeclaredNames_CaseBlock({ before, defaultClause, after }: CaseBlock): Names {
  let names1: Names;
  // 1. Gather the lexical names of the cases before `default`.
  if (before.length > 0) {
    names1 = LexicallyDeclaredNames_CaseClauses(before);
  } else {
    // 2. No case comes before `default`.
    names1 = [];
  }
  // 3. Find the lexical names of the `default` clause.
  const names2 = LexicallyDeclaredNames_Clause(defaultClause);
  let names3: Names;
  // 4. Gather the lexical names of the cases after `default`.
  if (after.length > 0) {
    names3 = LexicallyDeclaredNames_CaseClauses(after);
  } else {
    // 5. No case comes after `default`.
    names3 = [];
  }
  // 6. Join them: all the clauses share one scope.
  return listConcatenation(names1, names2, names3);
}

/**
 * `CaseClauses : CaseClauses CaseClause`
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [7]
 */
function LexicallyDeclaredNames_CaseClauses(list: readonly ast.SwitchCase[]): Names {
  // 1. Gather the lexical names of every case but the last.
  const names1 = gather(allButLast(list), LexicallyDeclaredNames_Clause);
  // 2. Find the lexical names of the last case.
  const names2 = LexicallyDeclaredNames_Clause(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `CaseClause : case Expression : StatementList?`
 * The same goes for `default`.
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [8]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [9]
 */
function LexicallyDeclaredNames_Clause({ consequent }: ast.SwitchCase): Names {
  // 1. A clause has the lexical names of its statements.
  if (consequent.length > 0) return LexicallyDeclaredNames_StatementList(consequent);
  // 2. A clause without statements declares nothing.
  return [];
}

/**
 * `LabelledStatement : LabelIdentifier : LabelledItem`
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [10]
 */
function LexicallyDeclaredNames_LabelledStatement(node: ast.LabeledStatement): Names {
  // 1. Look past the label.
  return namesOfLabelledItem(node.body);
}

/**
 * `FunctionStatementList : StatementList`
 * The same goes for a static block and a script.
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [14]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [16]
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [20]
 */
function LexicallyDeclaredNames_TopLevel(statements: readonly ast.Statement[]): Names {
  // 1. At the top level, functions count as variables and are left out.
  return TopLevelLexicallyDeclaredNames_StatementList(statements);
}

/**
 * `ModuleItemList : ModuleItemList ModuleItem`
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [21]
 */
function LexicallyDeclaredNames_ModuleItemList(list: readonly ast.ModuleItem[]): Names {
  // 1. Gather the lexical names of every item but the last.
  const names1 = gather(allButLast(list), namesOfModuleItem);
  // 2. Find the lexical names of the last item.
  const names2 = namesOfModuleItem(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `ModuleItem : ExportDeclaration`
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [23]
 */
function LexicallyDeclaredNames_Export(node: ExportDeclaration): Names {
  // 1. `export var` declares variables, which are not lexical.
  if (node.type === 'ExportNamedDeclaration' && isVar(node.declaration)) return [];
  // 2. Whatever another export binds is lexical.
  return BoundNames(node);
}

/**
 * `ModuleItem : StatementListItem`
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames [24]
 */
function LexicallyDeclaredNames_ModuleStatement(item: ast.Statement): Names {
  // 1. A module is like a block: its functions are lexical too.
  return namesOfItem(item);
}
