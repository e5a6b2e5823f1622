import type * as ast from '../parser/nodes.ts';
import type { Generator } from './generator.ts';

/**
 * Whether the function has nothing left to do once a value returned from here is known.
 * @spec 15.10.1 https://tc39.es/ecma262/#sec-isintailposition
 * @compiled
 */
function isInTailPosition(g: Generator): boolean {
  // 1. Sloppy code may look at its callers.
  if (!g.strict) return false;
  // 4-7. A coroutine still has to deliver the value.
  if (g.coroutine !== 'none') return false;
  // 8. A `catch`, a `finally`, an iterator to close or a resource would need the frame.
  return g.protectedDepth === 0;
}

/**
 * Notes the calls whose result would be the result of this returned expression.
 * @spec 15.10.2 https://tc39.es/ecma262/#sec-static-semantics-hascallintailposition
 * @compiled
 */
export function markTailCalls(g: Generator, returned: ast.Expression): void {
  if (!isInTailPosition(g)) return;
  const candidates = [returned];
  for (const node of candidates) {
    if (node.type === 'ConditionalExpression') candidates.push(node.consequent, node.alternate);
    else if (node.type === 'LogicalExpression') candidates.push(node.right);
    else if (node.type === 'SequenceExpression') candidates.push(node.expressions.at(-1)!);
    else if (node.type === 'ChainExpression') candidates.push(node.expression);
    else if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') {
      g.tailCalls.add(node);
    }
  }
}
