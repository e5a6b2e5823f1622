import { Label, type Register } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { compileElement } from './13.15.5-destructuring.ts';
import { compileBlock, withScopeOf } from './14.2-block.ts';
import { emitProtected, emitWithFinalizer } from './control-flow.ts';
import type { Generator } from './generator.ts';
import { resetCompletion } from './statements.ts';

/**
 * The `catch` block, with the exception bound to its parameter.
 * @spec 14.15.2 https://tc39.es/ecma262/#sec-runtime-semantics-catchclauseevaluation
 * @compiled
 */
function compileCatch(g: Generator, node: ast.CatchClause, exception: Register): void {
  resetCompletion(g);
  withScopeOf(g, node, () => {
    if (node.param !== null) compileElement(g, node.param, 'initialize', () => exception);
    compileBlock(g, node.body);
  });
}

/**
 * `try`. Entering it costs nothing: the handler table says what is protected.
 * @spec 14.15.3 https://tc39.es/ecma262/#sec-try-statement-runtime-semantics-evaluation
 * @compiled
 */
export function compileTry(g: Generator, { block, handler, finalizer }: ast.TryStatement): void {
  resetCompletion(g);
  const compileTryCatch = (): void => {
    if (handler === null) return compileBlock(g, block);
    const exception = g.allocateRegister();
    const end = new Label();
    const onThrow = emitProtected(g, exception, () => compileBlock(g, block));
    g.emit(Op.Jump, end);
    g.place(onThrow);
    compileCatch(g, handler, exception);
    g.place(end);
  };
  if (finalizer === null) return compileTryCatch();
  emitWithFinalizer(g, compileTryCatch, () => {
    // The value of a `finally` block counts only if it leaves by a jump.
    const kept = g.completion === undefined ? undefined : g.compute(Op.Move, g.completion);
    resetCompletion(g);
    compileBlock(g, finalizer);
    if (kept !== undefined) g.move(g.completion!, kept);
  });
}
