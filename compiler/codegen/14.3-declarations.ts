import type { Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { compileNamed } from './8.4-function-name-inference.ts';
import { type BindingMode, compileDestructuring, placeFor } from './13.15.5-destructuring.ts';
import { compileExpression } from './expressions.ts';
import type { Generator } from './generator.ts';

/**
 * `var`, `let`, `const` and `using`. The bindings exist already; this gives them their values.
 * @spec 14.3.1.2 https://tc39.es/ecma262/#sec-let-and-const-declarations-runtime-semantics-evaluation
 * @spec 14.3.1.3 https://tc39.es/ecma262/#sec-bindingevaluation
 * @spec 14.3.2.1 https://tc39.es/ecma262/#sec-variable-statement-runtime-semantics-evaluation
 * @compiled
 */
export function compileVariableDeclaration(g: Generator, node: ast.VariableDeclaration): void {
  const mode = bindingModeOf(node);
  for (const { id, init } of node.declarations) {
    // A bare `var x` does not reset x, but a bare `let x` in a loop does.
    if (init === null && node.kind === 'var') continue;
    g.withTemporaries(() => {
      if (id.type === 'ObjectPattern' || id.type === 'ArrayPattern') {
        const value = g.preserve(compileExpression(g, init!), id);
        return compileDestructuring(g, id, value, mode, init!);
      }
      const { name } = id as ast.Identifier;
      const place = placeFor(g, id as ast.Identifier, mode, id);
      const value = init ? compileNamed(g, init, name, place.register) : g.constant(undefined);
      emitAddResource(g, node, value);
      place.store(value);
    });
  }
}

export function bindingModeOf(node: ast.VariableDeclaration): BindingMode {
  return node.kind === 'var' ? 'assign' : 'initialize';
}

/** If the declaration is a `using`, puts the value on its scope's resource stack. */
export function emitAddResource(g: Generator, node: ast.VariableDeclaration, value: Source): void {
  if (node.kind !== 'using' && node.kind !== 'await using') return;
  g.at(node.start);
  g.emit(Op.AddResource, g.resources.get(g.scope)!, value, node.kind === 'await using');
}
