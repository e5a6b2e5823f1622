import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { Fault, Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { resolve } from '../scope/scopes.ts';
import { compileLinks } from './13.3-left-hand-side-expressions.ts';
import { compileSuperProperty } from './13.3.7-super.ts';
import { compileExpression, compileForEffect } from './expressions.ts';
import type { Generator } from './generator.ts';
import { emitResolveName, readName } from './variables.ts';

const ARITHMETIC = { '+': Op.ToNumber, '-': Op.Negate, '~': Op.BitNot } as const;

/**
 * A unary operator. `!` is compiled as a condition instead.
 * @spec 13.5.2.1 https://tc39.es/ecma262/#sec-void-operator-runtime-semantics-evaluation
 * @spec 13.5.3.1 https://tc39.es/ecma262/#sec-typeof-operator-runtime-semantics-evaluation
 * @spec 13.5.4.1 https://tc39.es/ecma262/#sec-unary-plus-operator-runtime-semantics-evaluation
 * @spec 13.5.5.1 https://tc39.es/ecma262/#sec-unary-minus-operator-runtime-semantics-evaluation
 * @spec 13.5.6.1 https://tc39.es/ecma262/#sec-bitwise-not-operator-runtime-semantics-evaluation
 * @spec 13.5.7.1 https://tc39.es/ecma262/#sec-logical-not-operator-runtime-semantics-evaluation
 * @compiled
 */
export function compileUnary(g: Generator, node: ast.UnaryExpression, target: Register): void {
  const { operator, argument } = node;
  if (operator === 'delete') return compileDelete(g, argument, target);
  if (operator === 'typeof') return g.emit(Op.TypeOf, target, compileTypeofOperand(g, argument));
  if (operator === 'void') {
    compileForEffect(g, argument);
    return g.loadConstant(target, undefined);
  }
  const operand = compileExpression(g, argument);
  g.at(node.start);
  g.emit(ARITHMETIC[operator as keyof typeof ARITHMETIC], target, operand);
}

/** An undeclared name is no error here. */
export function compileTypeofOperand(g: Generator, node: ast.Expression): Source {
  return node.type === 'Identifier'
    ? readName(g, node, undefined, true)
    : compileExpression(g, node);
}

/**
 * `delete`.
 * @spec 13.5.1.2 https://tc39.es/ecma262/#sec-delete-operator-runtime-semantics-evaluation
 * @compiled
 */
function compileDelete(g: Generator, node: ast.Expression, target: Register): void {
  if (node.type === 'Identifier') {
    const { binding, byName } = resolve(g.scope, node.name);
    if (binding !== undefined && !byName) return g.loadConstant(target, false);
    return g.emit(Op.DeleteReference, target, emitResolveName(g, node));
  }
  const member = node.type === 'ChainExpression' ? node.expression : node;
  if (member.type !== 'MemberExpression') {
    compileForEffect(g, node);
    return g.loadConstant(target, true);
  }
  if (member.object.type === 'Super') {
    compileSuperProperty(g, member, member, false);
    g.at(member.start);
    return g.emit(Op.ThrowError, Fault.DeleteSuperProperty, g.constantIndex(''));
  }
  const skipped = new Label();
  const end = new Label();
  const object = compileLinks(g, member.object, g.allocateRegister(), skipped, member).value;
  if (member.optional) g.emit(Op.JumpIfNullish, object, true, skipped);
  const key = member.computed
    ? compileExpression(g, member.property as ast.Expression)
    : g.constant((member.property as ast.Identifier).name);
  g.at(member.property.start, member.object);
  g.emit(Op.DeleteProperty, target, object, key, g.strict);
  if (node.type !== 'ChainExpression') return;
  g.emit(Op.Jump, end);
  g.place(skipped);
  g.loadConstant(target, true);
  g.place(end);
}
