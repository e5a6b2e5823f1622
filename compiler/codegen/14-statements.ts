// The statements that need only a few instructions.
import { Label } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { withScope, withScopeOf } from './14.2-block.ts';
import { markTailCalls } from './15.10-tail-position-calls.ts';
import { emitJump, emitReturn, type JumpTarget, withJumpTarget } from './control-flow.ts';
import { compileCondition, compileExpression, compileForEffect } from './expressions.ts';
import type { Generator } from './generator.ts';
import { compileStatement, resetCompletion } from './statements.ts';

/**
 * An expression on its own. Only scripts and `eval` keep its value.
 * @spec 14.5.1 https://tc39.es/ecma262/#sec-expression-statement-runtime-semantics-evaluation
 * @compiled
 */
export function compileExpressionStatement(g: Generator, node: ast.ExpressionStatement): void {
  if (g.completion === undefined) compileForEffect(g, node.expression);
  else g.move(g.completion, compileExpression(g, node.expression));
}

/**
 * `if`, with any number of `else if`s.
 * @spec 14.6.2 https://tc39.es/ecma262/#sec-if-statement-runtime-semantics-evaluation
 * @compiled
 */
export function compileIf(g: Generator, node: ast.IfStatement): void {
  const end = new Label();
  resetCompletion(g);
  let rest: ast.Statement | null = node;
  for (; rest?.type === 'IfStatement'; rest = rest.alternate) {
    const otherwise = new Label();
    compileCondition(g, rest.test, false, otherwise);
    compileClause(g, rest.consequent);
    if (rest.alternate !== null) g.emit(Op.Jump, end);
    g.place(otherwise);
  }
  if (rest !== null) compileClause(g, rest);
  g.place(end);
}

/** A function declaration here has a scope of its own, as if it stood in braces. */
function compileClause(g: Generator, node: ast.Statement): void {
  if (node.type !== 'FunctionDeclaration') compileStatement(g, node);
  else withScopeOf(g, node, () => compileStatement(g, node));
}

/**
 * `break` and `continue`. The parser has checked that the target exists.
 * @spec 14.8.2 https://tc39.es/ecma262/#sec-continue-statement-runtime-semantics-evaluation
 * @spec 14.9.2 https://tc39.es/ecma262/#sec-break-statement-runtime-semantics-evaluation
 * @spec 14.7.1.1 https://tc39.es/ecma262/#sec-loopcontinues
 * @compiled
 */
export function compileBreakOrContinue(
  g: Generator,
  node: ast.BreakStatement | ast.ContinueStatement,
): void {
  const isBreak = node.type === 'BreakStatement';
  const destinationOf = (target: JumpTarget): Label | undefined =>
    isBreak ? target.onBreak : target.onContinue;
  const target = g.controls.findLast((control): control is JumpTarget => {
    if (control.type !== 'target' || destinationOf(control) === undefined) return false;
    return node.label ? control.labels.includes(node.label.name) : !isBreak || control.isBreakable;
  })!;
  emitJump(g, destinationOf(target)!);
}

/**
 * `return`. An async generator awaits the value first.
 * @spec 14.10.1 https://tc39.es/ecma262/#sec-return-statement-runtime-semantics-evaluation
 * @compiled
 */
export function compileReturn(g: Generator, node: ast.ReturnStatement): void {
  if (node.argument === null) return emitReturn(g, g.constant(undefined));
  markTailCalls(g, node.argument);
  const value = compileExpression(g, node.argument);
  emitReturn(g, g.coroutine === 'async-generator' ? g.compute(Op.Await, value) : value);
}

/**
 * `with`.
 * @spec 14.11.2 https://tc39.es/ecma262/#sec-with-statement-runtime-semantics-evaluation
 * @compiled
 */
export function compileWith(g: Generator, node: ast.WithStatement): void {
  const object = compileExpression(g, node.object);
  resetCompletion(g);
  g.at(node.object.start, node.object);
  g.emit(Op.PushWithScope, object);
  withScope(g, g.func.scopes.get(node)!, () => compileStatement(g, node.body));
}

/**
 * A labelled statement. A loop is told its labels, so that `continue` can name it.
 * @spec 14.13.3 https://tc39.es/ecma262/#sec-labelled-statements-runtime-semantics-evaluation
 * @spec 14.13.4 https://tc39.es/ecma262/#sec-runtime-semantics-labelledevaluation
 * @compiled
 */
export function compileLabelled(g: Generator, node: ast.LabeledStatement, outer: string[]): void {
  const onBreak = new Label();
  withJumpTarget(g, { labels: [node.label.name], isBreakable: false, onBreak }, () =>
    compileStatement(g, node.body, [...outer, node.label.name]),
  );
  g.place(onBreak);
}

/**
 * `throw`.
 * @spec 14.14.1 https://tc39.es/ecma262/#sec-throw-statement-runtime-semantics-evaluation
 * @compiled
 */
export function compileThrow(g: Generator, node: ast.ThrowStatement): void {
  const value = compileExpression(g, node.argument);
  g.at(node.start);
  g.emit(Op.Throw, value);
}
