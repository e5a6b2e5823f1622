import type { Quantifier } from '../../../compiler/regexp/parse-nodes.ts';
import { type Bounds, CompileQuantifierPrefix } from './22.2.2.6-compile-quantifier-prefix.ts';

interface Repetition extends Bounds {
  readonly greedy: boolean;
}

export function CompileQuantifier(node: Quantifier): Repetition {
  return node.greedy ? CompileQuantifier_Greedy(node) : CompileQuantifier_Lazy(node);
}

/**
 * `Quantifier :: QuantifierPrefix`
 * @spec 22.2.2.5 https://tc39.es/ecma262/#sec-compilequantifier [1]
 */
function CompileQuantifier_Greedy(node: Quantifier): Repetition {
  // 1. Find the least and the greatest number of turns.
  const qp = CompileQuantifierPrefix(node);
  // 2. Without a `?` after it, a quantifier is greedy: it prefers more turns.
  return { min: qp.min, max: qp.max, greedy: true };
}

/**
 * `Quantifier :: QuantifierPrefix ?`
 * @spec 22.2.2.5 https://tc39.es/ecma262/#sec-compilequantifier [2]
 */
function CompileQuantifier_Lazy(node: Quantifier): Repetition {
  // 1. Find the least and the greatest number of turns.
  const qp = CompileQuantifierPrefix(node);
  // 2. The `?` after it makes the quantifier lazy: it prefers fewer turns.
  return { min: qp.min, max: qp.max, greedy: false };
}
