import type { Register, Source } from '../bytecode/builder.ts';
import type * as ast from '../parser/nodes.ts';
import type { Generator } from './generator.ts';
import { readName } from './variables.ts';

/**
 * A name used for its value. Where they are names, `yield` and `await` are like any other.
 * @spec 13.1.3 https://tc39.es/ecma262/#sec-identifiers-runtime-semantics-evaluation
 * @compiled
 */
export function compileIdentifier(g: Generator, node: ast.Identifier, target?: Register): Source {
  return readName(g, node, target);
}
