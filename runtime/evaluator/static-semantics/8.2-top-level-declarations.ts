// Sections 8.2.10 to 8.2.13. Directly in a script, a function or a static block, a function declaration counts as a variable.
import type * as ast from '../../../compiler/parser/nodes.ts';
import { DeclarationPart } from './8.2-kinds-of-declaration.ts';
import { BoundNames } from './8.2.1-bound-names.ts';
import { varNamesOfStatement } from './8.2.8-var-declared-names.ts';
import { varDeclarationsOfStatement } from './8.2.9-var-scoped-declarations.ts';
import { allButLast, gather, last, listConcatenation } from './lists.ts';
import {
  isDeclaration,
  type LexicallyScopedDeclaration,
  type Names,
  type VarScopedDeclaration,
} from './productions.ts';

type LexicalDeclarations = readonly LexicallyScopedDeclaration[];
type VarDeclarations = readonly VarScopedDeclaration[];

/** The lexical names of one item at the top level. */
function TopLevelLexicallyDeclaredNames(item: ast.Statement): Names {
  if (isDeclaration(item)) return TopLevelLexicallyDeclaredNames_Declaration(item);
  return TopLevelLexicallyDeclaredNames_Statement();
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 8.2.10 https://tc39.es/ecma262/#sec-static-semantics-toplevellexicallydeclarednames [1]
 */
export function TopLevelLexicallyDeclaredNames_StatementList(
  list: readonly ast.Statement[],
): Names {
  // 1. Gather the lexical names of every statement but the last.
  const names1 = gather(allButLast(list), TopLevelLexicallyDeclaredNames);
  // 2. Find the lexical names of the last statement.
  const names2 = TopLevelLexicallyDeclaredNames(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `StatementListItem : Statement`
 * @spec 8.2.10 https://tc39.es/ecma262/#sec-static-semantics-toplevellexicallydeclarednames [2]
 */
function TopLevelLexicallyDeclaredNames_Statement(): Names {
  // 1. A statement adds no lexical name to the top level.
  return [];
}

/**
 * `StatementListItem : Declaration`
 * @spec 8.2.10 https://tc39.es/ecma262/#sec-static-semantics-toplevellexicallydeclarednames [3]
 */
function TopLevelLexicallyDeclaredNames_Declaration(node: ast.Declaration): Names {
  // 1-1.a. A function at the top level is not lexical.
  if (node.type === 'FunctionDeclaration') return [];
  // 2. The names of a class, `let`, `const` or `using` are.
  return BoundNames(node);
}

/** The lexical declarations of one item at the top level. */
function TopLevelLexicallyScopedDeclarations(item: ast.Statement): LexicalDeclarations {
  if (isDeclaration(item)) return TopLevelLexicallyScopedDeclarations_Declaration(item);
  return TopLevelLexicallyScopedDeclarations_Statement();
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 8.2.11 https://tc39.es/ecma262/#sec-static-semantics-toplevellexicallyscopeddeclarations [1]
 */
export function TopLevelLexicallyScopedDeclarations_StatementList(
  list: readonly ast.Statement[],
): LexicalDeclarations {
  // 1. Gather the lexical declarations of every statement but the last.
  const decls1 = gather(allButLast(list), TopLevelLexicallyScopedDeclarations);
  // 2. Find the lexical declarations of the last statement.
  const decls2 = TopLevelLexicallyScopedDeclarations(last(list));
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `StatementListItem : Statement`
 * @spec 8.2.11 https://tc39.es/ecma262/#sec-static-semantics-toplevellexicallyscopeddeclarations [2]
 */
function TopLevelLexicallyScopedDeclarations_Statement(): LexicalDeclarations {
  // 1. A statement adds no lexical declaration to the top level.
  return [];
}

/**
 * `StatementListItem : Declaration`
 * @spec 8.2.11 https://tc39.es/ecma262/#sec-static-semantics-toplevellexicallyscopeddeclarations [3]
 */
function TopLevelLexicallyScopedDeclarations_Declaration(
  node: ast.Declaration,
): LexicalDeclarations {
  // 1-1.a. A function at the top level is not lexical.
  if (node.type === 'FunctionDeclaration') return [];
  // 2. A class, `let`, `const` or `using` is.
  return [node];
}

/** The variable names of one item at the top level. */
function TopLevelVarDeclaredNames(item: ast.Statement): Names {
  if (isDeclaration(item)) return TopLevelVarDeclaredNames_Declaration(item);
  return TopLevelVarDeclaredNames_Statement(item);
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 8.2.12 https://tc39.es/ecma262/#sec-static-semantics-toplevelvardeclarednames [1]
 */
export function TopLevelVarDeclaredNames_StatementList(list: readonly ast.Statement[]): Names {
  // 1. Gather the variable names of every statement but the last.
  const names1 = gather(allButLast(list), TopLevelVarDeclaredNames);
  // 2. Find the variable names of the last statement.
  const names2 = TopLevelVarDeclaredNames(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `StatementListItem : Declaration`
 * @spec 8.2.12 https://tc39.es/ecma262/#sec-static-semantics-toplevelvardeclarednames [2]
 */
function TopLevelVarDeclaredNames_Declaration(node: ast.Declaration): Names {
  // 1-1.a. A function at the top level counts as a variable.
  if (node.type === 'FunctionDeclaration') return BoundNames(node);
  // 2. Any other declaration is lexical.
  return [];
}

/**
 * `StatementListItem : Statement`
 * The same goes for a Statement after a label.
 * @spec 8.2.12 https://tc39.es/ecma262/#sec-static-semantics-toplevelvardeclarednames [3]
 * @spec 8.2.12 https://tc39.es/ecma262/#sec-static-semantics-toplevelvardeclarednames [5]
 */
function TopLevelVarDeclaredNames_Statement(node: ast.Statement): Names {
  // 1. What follows a label is still at the top level.
  if (node.type === 'LabeledStatement') return TopLevelVarDeclaredNames_LabelledStatement(node);
  // 2. Inside any other statement, only `var` declares variables.
  return varNamesOfStatement(node);
}

/**
 * `LabelledStatement : LabelIdentifier : LabelledItem`
 * @spec 8.2.12 https://tc39.es/ecma262/#sec-static-semantics-toplevelvardeclarednames [4]
 */
function TopLevelVarDeclaredNames_LabelledStatement({ body }: ast.LabeledStatement): Names {
  // 1. Look past the label.
  return body.type === 'FunctionDeclaration'
    ? TopLevelVarDeclaredNames_LabelledFunction(body)
    : TopLevelVarDeclaredNames_Statement(body);
}

/**
 * `LabelledItem : FunctionDeclaration`
 * @spec 8.2.12 https://tc39.es/ecma262/#sec-static-semantics-toplevelvardeclarednames [6]
 */
function TopLevelVarDeclaredNames_LabelledFunction(node: ast.FunctionDeclaration): Names {
  // 1. A labelled function at the top level counts as a variable.
  return BoundNames(node);
}

/** The variable declarations of one item at the top level. */
function TopLevelVarScopedDeclarations(item: ast.Statement): VarDeclarations {
  if (isDeclaration(item)) return TopLevelVarScopedDeclarations_Declaration(item);
  return TopLevelVarScopedDeclarations_Statement(item);
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 8.2.13 https://tc39.es/ecma262/#sec-static-semantics-toplevelvarscopeddeclarations [1]
 */
export function TopLevelVarScopedDeclarations_StatementList(
  list: readonly ast.Statement[],
): VarDeclarations {
  // 1. Gather the variable declarations of every statement but the last.
  const decls1 = gather(allButLast(list), TopLevelVarScopedDeclarations);
  // 2. Find the variable declarations of the last statement.
  const decls2 = TopLevelVarScopedDeclarations(last(list));
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}

/**
 * `StatementListItem : Statement`
 * The same goes for a Statement after a label.
 * @spec 8.2.13 https://tc39.es/ecma262/#sec-static-semantics-toplevelvarscopeddeclarations [2]
 * @spec 8.2.13 https://tc39.es/ecma262/#sec-static-semantics-toplevelvarscopeddeclarations [5]
 */
function TopLevelVarScopedDeclarations_Statement(node: ast.Statement): VarDeclarations {
  // 1. What follows a label is still at the top level.
  if (node.type === 'LabeledStatement')
    return TopLevelVarScopedDeclarations_LabelledStatement(node);
  // 2. Inside any other statement, only `var` declares variables.
  return varDeclarationsOfStatement(node);
}

/**
 * `StatementListItem : Declaration`
 * @spec 8.2.13 https://tc39.es/ecma262/#sec-static-semantics-toplevelvarscopeddeclarations [3]
 */
function TopLevelVarScopedDeclarations_Declaration(node: ast.Declaration): VarDeclarations {
  // 1. Is this a function?
  if (node.type === 'FunctionDeclaration') {
    // 1.a. Take the function's declaration.
    const decl = DeclarationPart(node);
    // 1.b. A function at the top level counts as a variable.
    return [decl];
  }
  // 2. Any other declaration is lexical.
  return [];
}

/**
 * `LabelledStatement : LabelIdentifier : LabelledItem`
 * @spec 8.2.13 https://tc39.es/ecma262/#sec-static-semantics-toplevelvarscopeddeclarations [4]
 */
function TopLevelVarScopedDeclarations_LabelledStatement({
  body,
}: ast.LabeledStatement): VarDeclarations {
  // 1. Look past the label.
  return body.type === 'FunctionDeclaration'
    ? TopLevelVarScopedDeclarations_LabelledFunction(body)
    : TopLevelVarScopedDeclarations_Statement(body);
}

/**
 * `LabelledItem : FunctionDeclaration`
 * @spec 8.2.13 https://tc39.es/ecma262/#sec-static-semantics-toplevelvarscopeddeclarations [6]
 */
function TopLevelVarScopedDeclarations_LabelledFunction(
  node: ast.FunctionDeclaration,
): VarDeclarations {
  // 1. A labelled function at the top level counts as a variable.
  return [node];
}
