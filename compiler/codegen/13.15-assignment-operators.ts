import { Label, type Source } from '../bytecode/builder.ts';
import type * as ast from '../parser/nodes.ts';
import { compileNamed, nameOfTarget } from './8.4-function-name-inference.ts';
import { ARITHMETIC_OPCODES, emitShortCircuit } from './13-binary-operators.ts';
import { compileDestructuring } from './13.15.5-destructuring.ts';
import { compileExpression } from './expressions.ts';
import type { Generator } from './generator.ts';
import { compilePlace } from './places.ts';

export function compileAssignment(g: Generator, node: ast.AssignmentExpression): Source {
  if (node.operator === '=') return compileSimpleAssignment(g, node);
  const isLogical = ARITHMETIC_OPCODES[node.operator.slice(0, -1)] === undefined;
  return isLogical ? compileLogicalAssignment(g, node) : compileCompoundAssignment(g, node);
}

/**
 * `=`.
 * @spec 13.15.2 https://tc39.es/ecma262/#sec-assignment-operators-runtime-semantics-evaluation [1]
 * @compiled
 */
function compileSimpleAssignment(g: Generator, node: ast.AssignmentExpression): Source {
  const { left, right } = node;
  // 1. A single target.
  if (left.type !== 'ObjectPattern' && left.type !== 'ArrayPattern') {
    // 1.a-1.b. The object and the key come before the right-hand side.
    const place = compilePlace(g, left, right);
    // 1.c-1.d. Straight into the variable, if it has a register.
    const value = compileNamed(g, right, nameOfTarget(left, node), place.register);
    // 1.e. May run a setter.
    place.store(value);
    // 1.f. What was assigned, not what a getter would now give.
    return value;
  }
  // 3-4. With a pattern, the right-hand side comes first.
  const value = g.preserve(compileExpression(g, right), left);
  // 5. Take it apart.
  compileDestructuring(g, left, value, 'assign', right);
  // 6. The whole of it.
  return value;
}

/**
 * `+=` and its like.
 * @spec 13.15.2 https://tc39.es/ecma262/#sec-assignment-operators-runtime-semantics-evaluation [2]
 * @compiled
 */
function compileCompoundAssignment(g: Generator, node: ast.AssignmentExpression): Source {
  // 1-2. Evaluated once, for both the read and the write.
  const place = compilePlace(g, node.left as ast.SimpleAssignmentTarget, node.right, true);
  // 3. Read before the right-hand side can change it.
  const left = g.preserve(place.load(), node.right);
  // 4-5. The other operand.
  const right = compileExpression(g, node.right);
  // 6-8. The operator without its `=`.
  const result = place.register ?? g.allocateRegister();
  g.at(node.left.end);
  g.emit(ARITHMETIC_OPCODES[node.operator.slice(0, -1)]!, result, left, right);
  // 9. May run a setter.
  place.store(result);
  // 10. The new value.
  return result;
}

/**
 * `&&=`, `||=` and `??=`. When they short-circuit, no setter runs and a constant does not object.
 * @spec 13.15.2 https://tc39.es/ecma262/#sec-assignment-operators-runtime-semantics-evaluation [3-5]
 * @compiled
 */
function compileLogicalAssignment(g: Generator, node: ast.AssignmentExpression): Source {
  const result = g.allocateRegister();
  const end = new Label();
  const place = compilePlace(g, node.left as ast.SimpleAssignmentTarget, node.right, true);
  g.move(result, place.load());
  emitShortCircuit(g, node.operator.slice(0, -1) as ast.LogicalOperator, result, end);
  compileNamed(g, node.right, nameOfTarget(node.left, node), result);
  place.store(result);
  g.place(end);
  return result;
}
