import type { Reference } from '../../abstract-ops/index.ts';
import type { Identifier } from '../../compiler/parser/nodes.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';

/**
 * `IdentifierReference : Identifier`
 * `IdentifierReference : yield`
 * `IdentifierReference : await`
 * @spec 13.1.3 https://tc39.es/ecma262/#sec-identifiers-runtime-semantics-evaluation [1]
 * @spec 13.1.3 https://tc39.es/ecma262/#sec-identifiers-runtime-semantics-evaluation [2]
 * @spec 13.1.3 https://tc39.es/ecma262/#sec-identifiers-runtime-semantics-evaluation [3]
 */
export function* Evaluation_IdentifierReference(node: Identifier): Evaluating<Reference> {
  at(node.start);
  // 1. Find the scope that has the name. The value is not read yet.
  return ResolveBinding(node.name);
}
