// Old scripts expect a function in a block to be visible after the block. Sloppy code gives it a variable for that
// (B.3.2), unless a `var` in its place would be an early error. The text says so in a sentence, not in steps.
import { chargeBytes, chargeSteps, Size } from '../../../abstract-ops/index.ts';
import type * as ast from '../../../compiler/parser/nodes.ts';
import { BoundNames } from './8.2.1-bound-names.ts';
import { LexicallyDeclaredNames } from './8.2.6-lexically-declared-names.ts';
import { branchesOfIf, isLexicalDeclaration, type Names, statementsOf } from './productions.ts';

export interface BlockLevelFunction {
  readonly declaration: ast.FunctionDeclaration;
  /** Whether a `var` of the same name, in the same place, would be an early error. */
  readonly wouldClash: boolean;
}

/** The lexical names of the scopes around a statement, which a `var` in it must not have. */
type Taken = readonly ReadonlySet<string>[];

/**
 * The plain functions that a script, an eval or a function declares in its blocks, in source order.
 * A labelled function counts, and two of one name in one block do not clash with each other, as in browsers.
 */
export function blockLevelFunctions(
  code: ast.Program | ast.FunctionNode,
): readonly BlockLevelFunction[] {
  const found: BlockLevelFunction[] = [];
  const taken = including([], LexicallyDeclaredNames(code));
  for (const statement of statementsOf(code)) searchStatement(statement, taken, found);
  return found;
}

function including(taken: Taken, names: Names): Taken {
  if (names.length === 0) return taken;
  chargeSteps(taken.length + names.length);
  return [...taken, new Set(names)];
}

function searchStatement(node: ast.Statement, taken: Taken, found: BlockLevelFunction[]): void {
  chargeSteps(1);
  switch (node.type) {
    case 'BlockStatement':
      return searchBlock(node.body, LexicallyDeclaredNames(node), taken, found);
    case 'SwitchStatement': {
      const statements = node.cases.flatMap((clause) => clause.consequent);
      return searchBlock(statements, LexicallyDeclaredNames(node), taken, found);
    }
    case 'IfStatement':
      // A function that is a branch by itself counts as being in a block of its own (B.3.3).
      return searchBlock(branchesOfIf(node), [], taken, found);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement': {
      const head = node.type === 'ForStatement' ? node.init : node.left;
      const names = isLexicalDeclaration(head) ? BoundNames(head) : [];
      return searchStatement(node.body, including(taken, names), found);
    }
    case 'DoWhileStatement':
    case 'WhileStatement':
    case 'WithStatement':
    case 'LabeledStatement':
      return searchStatement(node.body, taken, found);
    case 'TryStatement':
      searchStatement(node.block, taken, found);
      if (node.handler !== null) searchCatch(node.handler, taken, found);
      if (node.finalizer !== null) searchStatement(node.finalizer, taken, found);
  }
}

function searchCatch(
  { param, body }: ast.CatchClause,
  taken: Taken,
  found: BlockLevelFunction[],
): void {
  // A `var` may have the name of a plain parameter, but not a name from a pattern (B.3.4).
  const names = param === null || param.type === 'Identifier' ? [] : BoundNames(param);
  searchStatement(body, including(taken, names), found);
}

function searchBlock(
  statements: readonly ast.Statement[],
  ownNames: Names,
  taken: Taken,
  found: BlockLevelFunction[],
): void {
  const takenInside = including(taken, ownNames);
  for (const statement of statements) {
    const item = withoutLabels(statement);
    if (item.type !== 'FunctionDeclaration') {
      searchStatement(item, takenInside, found);
    } else if (!item.async && !item.generator) {
      chargeSteps(1 + taken.length);
      chargeBytes(Size.Entry);
      found.push({ declaration: item, wouldClash: taken.some((names) => names.has(item.id.name)) });
    }
  }
}

function withoutLabels(statement: ast.Statement): ast.Statement {
  return statement.type === 'LabeledStatement' ? withoutLabels(statement.body) : statement;
}
