import type * as ast from '../../../compiler/parser/nodes.ts';
import { DeclarationPart } from './8.2-kinds-of-declaration.ts';
import { TopLevelLexicallyScopedDeclarations_StatementList } from './8.2-top-level-declarations.ts';
import { allButLast, gather, last, listConcatenation } from './lists.ts';
import {
  type CaseBlock,
  isDeclaration,
  isModule,
  isVar,
  type LexicallyScopedDeclaration,
  type ScopeNode,
  splitAtDefault,
  statementsOf,
} from './productions.ts';

type Declarations = readonly LexicallyScopedDeclaration[];

/** The declarations whose bindings are made when this scope is entered. */
export function LexicallyScopedDeclarations(code: ScopeNode): Declarations {
  if (code.type === 'SwitchStatement') return declarationsOfCases(code.cases);
  if (isModule(code)) {
    return code.body.length === 0
      ? LexicallyScopedDeclarations_Nothing()
      : LexicallyScopedDeclarations_ModuleItemList(code.body);
  }
  const statements = statementsOf(code);
  if (statements.length === 0) return LexicallyScopedDeclarations_Nothing();
  if (code.type === 'BlockStatement') return LexicallyScopedDeclarations_StatementList(statements);
  return LexicallyScopedDeclarations_TopLevel(statements);
}

function declarationsOfCases(cases: readonly ast.SwitchCase[]): Declarations {
  if (cases.length === 0) return LexicallyScopedDeclarations_Nothing();
  const caseBlock = splitAtDefault(cases);
  return caseBlock === undefined
    ? LexicallyScopedDeclarations_CaseClauses(cases)
    : LexicallyScopedDeclarations_CaseBlock(caseBlock);
}

function declarationsOfItem(item: ast.Statement): Declarations {
  return isDeclaration(item)
    ? LexicallyScopedDeclarations_Declaration(item)
    : LexicallyScopedDeclarations_Statement(item);
}

function declarationsOfLabelledItem(item: ast.Statement): Declarations {
  if (item.type === 'FunctionDeclaration') return LexicallyScopedDeclarations_Itself(item);
  // The text stops at a second label, which would leave the function in `{ a: b: function f() {} }` without a binding.
  if (item.type === 'LabeledStatement') return LexicallyScopedDeclarations_LabelledStatement(item);
  return LexicallyScopedDeclarations_Nothing();
}

function declarationsOfModuleItem(item: ast.ModuleItem): Declarations {
  switch (item.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
      return LexicallyScopedDeclarations_Nothing();
    case 'ExportNamedDeclaration':
      if (item.declaration === null || isVar(item.declaration))
        return LexicallyScopedDeclarations_Nothing();
      return LexicallyScopedDeclarations_Declaration(item.declaration);
    case 'ExportDefaultDeclaration':
      return declarationsOfDefaultExport(item);
    default:
      return declarationsOfItem(item);
  }
}

function declarationsOfDefaultExport(node: ast.ExportDefaultDeclaration): Declarations {
  switch (node.declaration.type) {
    case 'FunctionDeclaration':
      return LexicallyScopedDeclarations_Declaration(node.declaration);
    case 'ClassDeclaration':
      return LexicallyScopedDeclarations_Itself(node.declaration);
    default:
      return LexicallyScopedDeclarations_Itself(node);
  }
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [1]
 */
function LexicallyScopedDeclarations_StatementList(list: readonly ast.Statement[]): Declarations {
  // 1. Gather the lexical declarations of every statement but the last.
  const decls1 = gather(allButLast(list), declarationsOfItem);
  // 2. Find the lexical declarations of the last statement.
  const decls2 = declarationsOfItem(last(list));
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `StatementListItem : Statement`
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [2]
 */
function LexicallyScopedDeclarations_Statement(node: ast.Statement): Declarations {
  // 1. A label may stand before a function declaration.
  if (node.type === 'LabeledStatement') return LexicallyScopedDeclarations_LabelledStatement(node);
  // 2. Any other statement keeps its lexical declarations to itself.
  return [];
}

/**
 * `StatementListItem : Declaration`
 * The same goes for a declaration after `export`, and a function after `export default`.
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [3]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [24]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [25]
 */
function LexicallyScopedDeclarations_Declaration(node: LexicallyScopedDeclaration): Declarations {
  // 1. The declaration belongs to this scope.
  return [DeclarationPart(node)];
}

/**
 * `CaseBlock : { }`
 * The same goes for all else that has no lexical declaration. An import is bound by linking.
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [4]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [10]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [12]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [14]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [16]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [17]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [18]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [20]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [22]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [23]
 */
function LexicallyScopedDeclarations_Nothing(): Declarations {
  // 1. There is no lexical declaration here.
  return [];
}

/**
 * `CaseBlock : { CaseClauses? DefaultClause CaseClauses? }`
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [5]
 */
function LexicallyScopedDeclarations_CaseBlock({
  before,
  defaultClause,
  after,
}: CaseBlock): Declarations {
  let decls1: Declarations;
  // 1. Gather the lexical declarations of the cases before `default`.
  if (before.length > 0) {
    decls1 = LexicallyScopedDeclarations_CaseClauses(before);
  } else {
    // 2. No case comes before `default`.
    decls1 = [];
  }
  // 3. Find the lexical declarations of the `default` clause.
  const decls2 = LexicallyScopedDeclarations_Clause(defaultClause);
  let decls3: Declarations;
  // 4. Gather the lexical declarations of the cases after `default`.
  if (after.length > 0) {
    decls3 = LexicallyScopedDeclarations_CaseClauses(after);
  } else {
    // 5. No case comes after `default`.
    decls3 = [];
  }
  // 6. Join them: all the clauses share one scope.
  return listConcatenation(decls1, decls2, decls3);
}

/**
 * `CaseClauses : CaseClauses CaseClause`
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [6]
 */
function LexicallyScopedDeclarations_CaseClauses(list: readonly ast.SwitchCase[]): Declarations {
  // 1. Gather the lexical declarations of every case but the last.
  const decls1 = gather(allButLast(list), LexicallyScopedDeclarations_Clause);
  // 2. Find the lexical declarations of the last case.
  const decls2 = LexicallyScopedDeclarations_Clause(last(list));
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `CaseClause : case Expression : StatementList?`
 * The same goes for `default`.
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [7]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [8]
 */
function LexicallyScopedDeclarations_Clause({ consequent }: ast.SwitchCase): Declarations {
  // 1. A clause has the lexical declarations of its statements.
  if (consequent.length > 0) return LexicallyScopedDeclarations_StatementList(consequent);
  // 2. A clause without statements declares nothing.
  return [];
}

/**
 * `LabelledStatement : LabelIdentifier : LabelledItem`
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [9]
 */
function LexicallyScopedDeclarations_LabelledStatement(node: ast.LabeledStatement): Declarations {
  // 1. Look past the label.
  return declarationsOfLabelledItem(node.body);
}

/**
 * `LabelledItem : FunctionDeclaration`
 * The same goes for a class after `export default`, and for the whole of `export default <expression>`.
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [11]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [26]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [27]
 */
function LexicallyScopedDeclarations_Itself(node: LexicallyScopedDeclaration): Declarations {
  // 1. This is the one declaration.
  return [node];
}

/**
 * `FunctionStatementList : StatementList`
 * The same goes for a static block and a script.
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [13]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [15]
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [19]
 */
function LexicallyScopedDeclarations_TopLevel(statements: readonly ast.Statement[]): Declarations {
  // 1. At the top level, functions count as variables and are left out.
  return TopLevelLexicallyScopedDeclarations_StatementList(statements);
}

/**
 * `ModuleItemList : ModuleItemList ModuleItem`
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations [21]
 */
function LexicallyScopedDeclarations_ModuleItemList(list: readonly ast.ModuleItem[]): Declarations {
  // 1. Gather the lexical declarations of every item but the last.
  const decls1 = gather(allButLast(list), declarationsOfModuleItem);
  // 2. Find the lexical declarations of the last item.
  const decls2 = declarationsOfModuleItem(last(list));
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}
