import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { emitAsyncIteratorClose, emitIteratorCall } from './7.4-iterator-operations.ts';
import { compileElement } from './13.15.5-destructuring.ts';
import { withScopeOf } from './14.2-block.ts';
import { bindingModeOf, compileVariableDeclaration, emitAddResource } from './14.3-declarations.ts';
import { placeLoopTop } from './14.7-iteration-statements.ts';
import { emitWithCleanUp, withJumpTarget } from './control-flow.ts';
import { compileInto } from './expressions.ts';
import type { Generator } from './generator.ts';
import { compileStatement, resetCompletion } from './statements.ts';

type ForInOf = ast.ForInStatement | ast.ForOfStatement;

/**
 * `for … in`.
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation
 * @spec 14.7.5.8 https://tc39.es/ecma262/#sec-for-in-and-for-of-statements-runtime-semantics-evaluation
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [7]
 * @compiled
 */
export function compileForIn(g: Generator, node: ast.ForInStatement, labels: string[]): void {
  // Sloppy code may write `for (var k = 0 in o)`.
  if (node.left.type === 'VariableDeclaration' && node.left.kind === 'var') {
    compileVariableDeclaration(g, node.left);
  }
  const keys = compileHead(g, node, Op.EnumerateKeys);
  const key = g.allocateRegister();
  const [top, onContinue, onBreak] = [new Label(), new Label(), new Label()];
  g.emit(Op.Jump, onContinue);
  placeLoopTop(g, top, node);
  withJumpTarget(g, { labels, isBreakable: true, onBreak, onContinue }, () =>
    compileIteration(g, node, key),
  );
  g.place(onContinue);
  g.emit(Op.NextKey, key, keys, top);
  g.place(onBreak);
}

/**
 * `for … of` and `for await … of`. Leaving the body by anything but its end or its own `continue`
 * closes the iterator; a failure of the iterator itself does not.
 * @spec 14.7.5.7 https://tc39.es/ecma262/#sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset
 * @compiled
 */
export function compileForOf(g: Generator, node: ast.ForOfStatement, labels: string[]): void {
  const iterator = compileHead(g, node, node.await ? Op.GetAsyncIterator : Op.GetIterator);
  const value = g.allocateRegister();
  const [top, onContinue, next, onBreak] = [new Label(), new Label(), new Label(), new Label()];
  const iteration = (): void => {
    // This target lies inside the guard, so that `continue` passes no clean-up.
    withJumpTarget(g, { labels, isBreakable: false, onContinue }, () =>
      compileIteration(g, node, value),
    );
    g.place(onContinue);
  };
  const close = (isThrowing: boolean): void => {
    g.at(node.right.start, node.right);
    if (node.await) emitAsyncIteratorClose(g, iterator, isThrowing);
    else g.emit(Op.IteratorClose, iterator, isThrowing);
  };
  g.emit(Op.Jump, next);
  placeLoopTop(g, top, node);
  withJumpTarget(g, { labels, isBreakable: true, onBreak }, () =>
    emitWithCleanUp(g, iteration, close),
  );
  g.place(next);
  g.at(node.right.start, node.right);
  if (node.await) {
    const result = emitIteratorCall(g, iterator, 'next', [], true, onBreak);
    g.emit(
      Op.JumpIfTruthy,
      g.compute(Op.GetProperty, result, g.constantIndex('done')),
      true,
      onBreak,
    );
    g.emit(Op.GetProperty, value, result, g.constantIndex('value'));
    g.emit(Op.Jump, top);
  } else {
    g.emit(Op.IteratorNext, value, iterator, top);
  }
  g.place(onBreak);
}

/**
 * Evaluates what is to be iterated, with the loop's own names in their dead zone.
 * @spec 14.7.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-forinofheadevaluation
 * @compiled
 */
function compileHead(g: Generator, node: ForInOf, start: Op): Register {
  const subject = g.allocateRegister();
  const evaluate = (): void => compileInto(g, node.right, subject);
  if (node.left.type === 'VariableDeclaration') withScopeOf(g, node.left, evaluate);
  else evaluate();
  resetCompletion(g);
  g.at(node.right.start, node.right);
  g.emit(start, subject, subject);
  return subject;
}

/**
 * Binds one value, in a fresh scope if the loop declares its names, and runs the body.
 * @spec 14.7.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-fordeclarationbindinginitialization
 * @spec 14.7.5.4 https://tc39.es/ecma262/#sec-runtime-semantics-fordeclarationbindinginstantiation
 * @compiled
 */
function compileIteration(g: Generator, node: ForInOf, value: Source): void {
  const { left } = node;
  g.loopDepth++;
  withScopeOf(g, node, () => {
    if (left.type === 'VariableDeclaration') {
      emitAddResource(g, left, value);
      compileElement(g, left.declarations[0].id, bindingModeOf(left), () => value);
    } else {
      compileElement(g, left, 'assign', () => value);
    }
    compileStatement(g, node.body);
  });
  g.loopDepth--;
}
