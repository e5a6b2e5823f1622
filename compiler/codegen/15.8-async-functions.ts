import type { Register } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { compileExpression } from './expressions.ts';
import type { Generator } from './generator.ts';

/**
 * `await`. A rejection is thrown at this instruction.
 * The instruction hands control back to the caller, and the code after it runs on resumption.
 * @spec 15.8.5 https://tc39.es/ecma262/#sec-async-function-definitions-runtime-semantics-evaluation [2-3]
 * @spec 9.4.8 https://tc39.es/ecma262/#sec-runcallercontext
 * @compiled
 */
export function compileAwait(g: Generator, node: ast.AwaitExpression, target: Register): void {
  const value = compileExpression(g, node.argument);
  g.at(node.start);
  g.emit(Op.Await, target, value);
}
