import type { Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { after, type Generator } from './generator.ts';
import { compilePlace } from './places.ts';

/**
 * `++` and `--`, before or after their operand.
 * @spec 13.4.2.1 https://tc39.es/ecma262/#sec-postfix-increment-operator-runtime-semantics-evaluation
 * @spec 13.4.3.1 https://tc39.es/ecma262/#sec-postfix-decrement-operator-runtime-semantics-evaluation
 * @spec 13.4.4.1 https://tc39.es/ecma262/#sec-prefix-increment-operator-runtime-semantics-evaluation
 * @spec 13.4.5.1 https://tc39.es/ecma262/#sec-prefix-decrement-operator-runtime-semantics-evaluation
 * @compiled
 */
export function compileUpdate(g: Generator, node: ast.UpdateExpression, isUsed: boolean): Source {
  const place = compilePlace(g, node.argument, after(node, node), true);
  const givesOldValue = isUsed && !node.prefix;
  let oldValue = place.load();
  g.at(node.start);
  // Even the old value is converted: after `s = '1'`, `s++` is a number.
  if (givesOldValue) oldValue = g.compute(Op.ToNumeric, oldValue);
  const newValue = place.register ?? g.allocateRegister();
  g.emit(node.operator === '++' ? Op.Increment : Op.Decrement, newValue, oldValue);
  place.store(newValue);
  return givesOldValue ? oldValue : newValue;
}
