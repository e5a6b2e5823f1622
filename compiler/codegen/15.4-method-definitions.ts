import type { Register, Source } from '../bytecode/builder.ts';
import { MethodSort, Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { firstTokenFrom } from '../parser/trivia.ts';
import type { NameOrKey } from './8.4-function-name-inference.ts';
import { compilePropertyName, keyOperand } from './13.2-primary-expressions.ts';
import { templateOf } from './15-functions.ts';
import type { Generator } from './generator.ts';

type Method = ast.Property | ast.MethodDefinition;

function sortOf({ kind }: Method): MethodSort {
  if (kind === 'get') return MethodSort.Getter;
  return kind === 'set' ? MethodSort.Setter : MethodSort.Method;
}

/** Only a method that can reach `super` is told its home object. */
export function needsHome(g: Generator, node: Method): boolean {
  return g.func.children.get(node.value)!.usesSuperProperty;
}

/**
 * Makes the function of a method, a getter or a setter.
 * @spec 15.4.4 https://tc39.es/ecma262/#sec-runtime-semantics-definemethod
 * @compiled
 */
export function compileMethodClosure(
  g: Generator,
  node: Method,
  key: NameOrKey,
  home?: Source,
): Register {
  const sort = sortOf(node);
  const prefix = sort === MethodSort.Method ? '' : `${node.kind} `;
  const name = typeof key === 'string' ? prefix + key : '';
  // The word `static` is not part of the function's source text.
  const isStatic = node.type === 'MethodDefinition' && node.static;
  const start = isStatic ? firstTokenFrom(g.unit.source, node.start + 'static'.length) : node.start;
  const template = templateOf(g, node.value as ast.FunctionExpression, name, {
    start,
    end: node.end,
  });
  const closure = g.compute(Op.NewClosure, g.functionIndex(template));
  if (typeof key !== 'string') g.emit(Op.NameFunction, closure, key, sort);
  if (home !== undefined && needsHome(g, node)) g.emit(Op.SetHome, closure, home);
  return closure;
}

/**
 * Defines a public method, getter or setter on an object.
 * @spec 15.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-methoddefinitionevaluation
 * @compiled
 */
export function compileMethodDefinition(
  g: Generator,
  node: Method,
  home: Source,
  enumerable: boolean,
): void {
  const key = compilePropertyName(g, node);
  const closure = compileMethodClosure(g, node, key, home);
  const operand = keyOperand(g, key);
  g.at(node.key.start);
  g.emit(Op.DefineMethod, home, operand, closure, sortOf(node), enumerable);
}
