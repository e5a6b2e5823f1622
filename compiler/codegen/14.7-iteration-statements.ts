// Every loop has its test at the bottom, so that an iteration takes one jump.
import { Label } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { withScopeOf } from './14.2-block.ts';
import { compileVariableDeclaration } from './14.3-declarations.ts';
import { withJumpTarget } from './control-flow.ts';
import { compileCondition, compileForEffect } from './expressions.ts';
import type { Generator } from './generator.ts';
import { compileStatement, resetCompletion } from './statements.ts';

interface LoopParts {
  readonly test: ast.Expression | null;
  readonly testsFirst: boolean;
  /** What happens between the body and the test. */
  advance?(): void;
}

function compileLoop(
  g: Generator,
  node: ast.DoWhileStatement | ast.WhileStatement | ast.ForStatement,
  labels: string[],
  { test, testsFirst, advance }: LoopParts,
): void {
  const [top, onContinue, check, onBreak] = [new Label(), new Label(), new Label(), new Label()];
  resetCompletion(g);
  if (testsFirst) g.emit(Op.Jump, check);
  g.loopDepth++;
  placeLoopTop(g, top, node);
  withJumpTarget(g, { labels, isBreakable: true, onBreak, onContinue }, () =>
    compileStatement(g, node.body),
  );
  g.place(onContinue);
  advance?.();
  g.place(check);
  if (test === null) g.emit(Op.Jump, top);
  else compileCondition(g, test, true, top);
  g.loopDepth--;
  g.place(onBreak);
}

export function placeLoopTop(g: Generator, top: Label, node: ast.Span): void {
  g.place(top);
  g.at(node.start);
  g.emit(Op.Loop);
}

/**
 * `do … while`.
 * @spec 14.7.2.2 https://tc39.es/ecma262/#sec-runtime-semantics-dowhileloopevaluation
 * @spec 14.7.1.2 https://tc39.es/ecma262/#sec-runtime-semantics-loopevaluation
 * @compiled
 */
export function compileDoWhile(g: Generator, node: ast.DoWhileStatement, labels: string[]): void {
  compileLoop(g, node, labels, { test: node.test, testsFirst: false });
}

/**
 * `while`.
 * @spec 14.7.3.2 https://tc39.es/ecma262/#sec-runtime-semantics-whileloopevaluation
 * @compiled
 */
export function compileWhile(g: Generator, node: ast.WhileStatement, labels: string[]): void {
  compileLoop(g, node, labels, { test: node.test, testsFirst: true });
}

/**
 * `for (;;)`.
 * @spec 14.7.4.2 https://tc39.es/ecma262/#sec-runtime-semantics-forloopevaluation
 * @spec 14.7.4.3 https://tc39.es/ecma262/#sec-forbodyevaluation
 * @compiled
 */
export function compileFor(g: Generator, node: ast.ForStatement, labels: string[]): void {
  const { init, test, update } = node;
  withScopeOf(g, node, () => {
    if (init?.type === 'VariableDeclaration') compileVariableDeclaration(g, init);
    else if (init !== null) compileForEffect(g, init);
    emitPerIterationCopy(g, node);
    compileLoop(g, node, labels, {
      test,
      testsFirst: true,
      advance() {
        emitPerIterationCopy(g, node);
        if (update !== null) compileForEffect(g, update);
      },
    });
  });
}

/**
 * Gives the next iteration its own `let` variables. Only a closure could tell, so those in
 * registers need nothing.
 * @spec 14.7.4.4 https://tc39.es/ecma262/#sec-createperiterationenvironment
 * @compiled
 */
function emitPerIterationCopy(g: Generator, { init }: ast.ForStatement): void {
  const declaresLet = init?.type === 'VariableDeclaration' && init.kind === 'let';
  if (declaresLet && g.scope.hasEnvironment) g.emit(Op.CopyScope);
}
