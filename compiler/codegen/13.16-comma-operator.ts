import type { Register } from '../bytecode/builder.ts';
import type * as ast from '../parser/nodes.ts';
import { compileForEffect, compileInto } from './expressions.ts';
import type { Generator } from './generator.ts';

/**
 * `a, b`. Every operand is evaluated, and only the last one's value is kept.
 * @spec 13.16.1 https://tc39.es/ecma262/#sec-comma-operator-runtime-semantics-evaluation
 * @compiled
 */
export function compileSequence(
  g: Generator,
  node: ast.SequenceExpression,
  target: Register,
): void {
  for (const expression of node.expressions.slice(0, -1)) compileForEffect(g, expression);
  compileInto(g, node.expressions.at(-1)!, target);
}
