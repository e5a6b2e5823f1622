// The grammar's view of the tree: which production a node stands for, and the parts that the tree does not name.
import { chargeBytes, chargeSteps, Size } from '../../../abstract-ops/index.ts';
import type * as ast from '../../../compiler/parser/nodes.ts';
import { remembered } from './remembered.ts';

export type Names = readonly string[];

export type HoistableDeclaration = ast.FunctionDeclaration | ast.AnonymousFunctionDeclaration;

/** Code that can declare names. A function stands for its body, and a `switch` for its CaseBlock. */
export type ScopeNode =
  ast.Program | ast.FunctionNode | ast.StaticBlock | ast.BlockStatement | ast.SwitchStatement;

export type VarScopedDeclaration = ast.VariableDeclarator | HoistableDeclaration;

/** An export is one only in the form `export default <expression>`. */
export type LexicallyScopedDeclaration =
  | ast.VariableDeclaration
  | HoistableDeclaration
  | ast.ClassDeclaration
  | ast.AnonymousClassDeclaration
  | ast.ExportDefaultDeclaration;

export type ExportDeclaration = Exclude<ast.ModuleDeclaration, ast.ImportDeclaration>;

export type VariableStatement = ast.VariableDeclaration & { kind: 'var' };

type LexicalDeclaration = ast.VariableDeclaration & {
  kind: 'let' | 'const' | 'using' | 'await using';
};

/** Whether this is a `var`, in a statement of its own or in the head of a loop. */
export function isVar(node: ast.Node | null): node is VariableStatement {
  return node?.type === 'VariableDeclaration' && node.kind === 'var';
}

export function isLexicalDeclaration(node: ast.Node | null): node is LexicalDeclaration {
  return node?.type === 'VariableDeclaration' && node.kind !== 'var';
}

/** To the grammar a `var` is a Statement, and not a Declaration. */
export function isDeclaration(
  node: ast.Statement,
): node is LexicalDeclaration | ast.FunctionDeclaration | ast.ClassDeclaration {
  return (
    node.type === 'FunctionDeclaration' ||
    node.type === 'ClassDeclaration' ||
    isLexicalDeclaration(node)
  );
}

export function isExportDeclaration(item: ast.ModuleItem): item is ExportDeclaration {
  return (
    item.type === 'ExportNamedDeclaration' ||
    item.type === 'ExportDefaultDeclaration' ||
    item.type === 'ExportAllDeclaration'
  );
}

export function isModule(code: ScopeNode): code is ast.Program & { sourceType: 'module' } {
  return code.type === 'Program' && code.sourceType === 'module';
}

/** The StatementList of anything but a module. An arrow function with an expression for its body has none. */
export function statementsOf(
  code: Exclude<ScopeNode, ast.SwitchStatement>,
): readonly ast.Statement[] {
  switch (code.type) {
    case 'Program':
      return code.body as ast.Statement[];
    case 'BlockStatement':
    case 'StaticBlock':
      return code.body;
    default:
      return code.body.type === 'BlockStatement' ? code.body.body : [];
  }
}

/** Only the statements of a Directive Prologue have a `directive`. */
export function hasUseStrictDirective(statements: readonly ast.Statement[]): boolean {
  chargeSteps(statements.length);
  return statements.some(
    (statement) => statement.type === 'ExpressionStatement' && statement.directive === 'use strict',
  );
}

/** A CaseBlock that has a `default`. */
export interface CaseBlock {
  readonly before: readonly ast.SwitchCase[];
  readonly defaultClause: ast.SwitchCase;
  readonly after: readonly ast.SwitchCase[];
}

/** Splits the clauses of a `switch` at its `default`, if it has one. */
export const splitAtDefault = remembered(
  (cases: readonly ast.SwitchCase[]): CaseBlock | undefined => {
    const index = cases.findIndex((clause) => clause.test === null);
    if (index < 0) return undefined;
    chargeBytes(cases.length * Size.Value);
    return {
      before: cases.slice(0, index),
      defaultClause: cases[index],
      after: cases.slice(index + 1),
    };
  },
);

/** The branches of an `if` and of each `else if` after it, in order. Such a chain is too long to recurse on. */
export const branchesOfIf = remembered((node: ast.IfStatement): readonly ast.Statement[] => {
  const branches: ast.Statement[] = [];
  let rest: ast.Statement | null = node;
  for (; rest?.type === 'IfStatement'; rest = rest.alternate) branches.push(rest.consequent);
  if (rest !== null) branches.push(rest);
  chargeSteps(branches.length);
  return branches;
});

/** The same for `a ? b : c ? d : e`, whose branches are `b`, `d` and `e`. */
export const branchesOfConditional = remembered(
  (node: ast.ConditionalExpression): readonly ast.Expression[] => {
    const branches: ast.Expression[] = [];
    let rest: ast.Expression = node;
    for (; rest.type === 'ConditionalExpression'; rest = rest.alternate) {
      branches.push(rest.consequent);
    }
    branches.push(rest);
    chargeSteps(branches.length);
    return branches;
  },
);
