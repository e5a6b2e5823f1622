import type { Register, Source } from '../bytecode/builder.ts';
import { MethodSort, Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { compileFunctionExpression } from './15-functions.ts';
import { compileClass } from './15.7-class-definitions.ts';
import { compileExpression, compileInto } from './expressions.ts';
import type { Generator } from './generator.ts';

/** A name known now, or the operand that will hold a computed key. */
export type NameOrKey = string | Source;

type Definition = ast.FunctionExpression | ast.ArrowFunctionExpression | ast.ClassExpression;

/**
 * Whether the expression takes its name from where it is put.
 * @spec 8.4.3 https://tc39.es/ecma262/#sec-isanonymousfunctiondefinition
 * @spec 8.4.1 https://tc39.es/ecma262/#sec-static-semantics-hasname
 * @spec 8.4.2 https://tc39.es/ecma262/#sec-static-semantics-isfunctiondefinition
 * @compiled
 */
export function IsAnonymousFunctionDefinition(node: ast.Expression): node is Definition {
  const { type } = node;
  const isDefinition =
    type === 'FunctionExpression' ||
    type === 'ArrowFunctionExpression' ||
    type === 'ClassExpression';
  return isDefinition && node.id === null;
}

/**
 * The name that an assignment passes on. Parentheses around the target prevent that.
 * @spec 8.4.4 https://tc39.es/ecma262/#sec-static-semantics-isidentifierref
 * @compiled
 */
export function nameOfTarget(target: ast.Node, assignment: ast.Span): string {
  return target.type === 'Identifier' && target.start === assignment.start ? target.name : '';
}

/**
 * Compiles an expression, giving it the name if it is an anonymous function or class.
 * @param target Where the value must go, if that matters.
 * @spec 8.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation
 * @compiled
 */
export function compileNamed(
  g: Generator,
  node: ast.Expression,
  name: NameOrKey,
  target?: Register,
): Source {
  if (!IsAnonymousFunctionDefinition(node)) {
    if (target === undefined) return compileExpression(g, node);
    compileInto(g, node, target);
    return target;
  }
  target ??= g.allocateRegister();
  if (node.type === 'ClassExpression') {
    compileClass(g, node, name, target);
  } else {
    compileFunctionExpression(g, node, typeof name === 'string' ? name : '', target);
    if (typeof name !== 'string') g.emit(Op.NameFunction, target, name, MethodSort.Method);
  }
  return target;
}
