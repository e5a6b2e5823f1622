// Patterns in assignments, declarations and parameters. They differ only in how a name is stored.
import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { compileNamed, nameOfTarget } from './8.4-function-name-inference.ts';
import { compilePropertyName, keyOperand } from './13.2-primary-expressions.ts';
import { emitWithCleanUp } from './control-flow.ts';
import type { Generator } from './generator.ts';
import { compilePlace, declarationPlace, isPlainName, type Place } from './places.ts';

/** `assign` also serves `var`, whose names exist already. */
export type BindingMode = 'assign' | 'initialize';

/** Produces the value for one element of a pattern, in a register that may be overwritten. */
type ValueSource = () => Register;

export function placeFor(
  g: Generator,
  node: ast.SimpleAssignmentTarget,
  mode: BindingMode,
  later: ast.Span,
): Place {
  if (mode === 'initialize') return declarationPlace(g, node as ast.Identifier);
  return compilePlace(g, node, later);
}

/**
 * Takes a value apart.
 * @param culprit The expression that the value came from, for error messages.
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization
 * @spec 8.6.2.1 https://tc39.es/ecma262/#sec-initializeboundname
 * @compiled
 */
export function compileDestructuring(
  g: Generator,
  node: ast.ObjectPattern | ast.ArrayPattern,
  value: Source,
  mode: BindingMode,
  culprit?: ast.Span,
): void {
  g.at(node.start, culprit);
  g.withTemporaries(() => {
    if (node.type === 'ObjectPattern') compileObjectPattern(g, node, value, mode);
    else compileArrayPattern(g, node, value, mode);
  });
}

/**
 * `{ a, b: c, ...rest }`.
 * @spec 13.15.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-propertydestructuringassignmentevaluation
 * @spec 13.15.5.4 https://tc39.es/ecma262/#sec-runtime-semantics-restdestructuringassignmentevaluation
 * @spec 14.3.3.1 https://tc39.es/ecma262/#sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization
 * @spec 14.3.3.2 https://tc39.es/ecma262/#sec-destructuring-binding-patterns-runtime-semantics-restbindinginitialization
 * @compiled
 */
function compileObjectPattern(
  g: Generator,
  node: ast.ObjectPattern,
  object: Source,
  mode: BindingMode,
): void {
  g.emit(Op.CheckDestructurable, object);
  const hasRest = node.properties.at(-1)?.type === 'RestElement';
  const takenKeys: Source[] = [];
  for (const property of node.properties) {
    if (property.type === 'RestElement') {
      compileElement(g, property.argument, mode, () => {
        const rest = g.compute(Op.NewObject, [], []);
        g.emit(Op.CopyProperties, rest, object, takenKeys);
        return rest;
      });
      continue;
    }
    const key = compilePropertyName(g, property);
    if (hasRest) takenKeys.push(keyOperand(g, key));
    compileElement(g, property.value, mode, () => {
      g.at(property.start);
      return typeof key === 'string' && isPlainName(key)
        ? g.compute(Op.GetProperty, object, g.constantIndex(key))
        : g.compute(Op.GetElement, object, keyOperand(g, key));
    });
  }
}

/**
 * `[a, , b, ...rest]`. The iterator is closed afterwards unless it is exhausted or has failed.
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization
 * @compiled
 */
function compileArrayPattern(
  g: Generator,
  node: ast.ArrayPattern,
  iterable: Source,
  mode: BindingMode,
): void {
  const iterator = g.compute(Op.GetIterator, iterable);
  const takeNext = (): Register => {
    const value = g.allocateRegister();
    const taken = new Label();
    g.emit(Op.IteratorNext, value, iterator, taken);
    g.loadConstant(value, undefined);
    g.place(taken);
    return value;
  };
  const takeAll = (): void => {
    for (const element of node.elements) {
      // A hole steps the iterator without reading the result's value.
      if (element === null) g.emit(Op.IteratorSkip, iterator);
      else if (element.type !== 'RestElement') compileElement(g, element, mode, takeNext);
      else compileElement(g, element.argument, mode, () => g.compute(Op.IteratorRest, iterator));
    }
  };
  emitWithCleanUp(g, takeAll, (isThrowing) => g.emit(Op.IteratorClose, iterator, isThrowing));
  g.emit(Op.IteratorClose, iterator, false);
}

/**
 * One target with its default. The target is evaluated before the value is fetched.
 * @spec 13.15.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-keyeddestructuringassignmentevaluation
 * @spec 14.3.3.3 https://tc39.es/ecma262/#sec-runtime-semantics-keyedbindinginitialization
 * @spec 14.7.5.2 https://tc39.es/ecma262/#sec-static-semantics-isdestructuring
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [4]
 * @compiled
 */
export function compileElement(
  g: Generator,
  node: ast.Pattern | ast.CallExpression,
  mode: BindingMode,
  fetchValue: ValueSource,
): void {
  const { nextRegister } = g;
  const target = node.type === 'AssignmentPattern' ? node.left : node;
  const isPattern = target.type === 'ObjectPattern' || target.type === 'ArrayPattern';
  const place = isPattern
    ? undefined
    : placeFor(g, target as ast.SimpleAssignmentTarget, mode, node);
  const value = fetchValue();
  if (node.type === 'AssignmentPattern') {
    const present = new Label();
    g.emit(Op.JumpIfUndefined, value, false, present);
    compileNamed(g, node.right, nameOfTarget(target, node), value);
    g.place(present);
  }
  if (isPattern) compileDestructuring(g, target, value, mode);
  else place!.store(value);
  g.nextRegister = nextRegister;
}
