import { HiddenName } from '../../abstract-ops/index.ts';
import type { Register, Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { compileNamed, type NameOrKey } from './8.4-function-name-inference.ts';
import {
  compileMethodClosure,
  compileMethodDefinition,
  needsHome,
} from './15.4-method-definitions.ts';
import { compileExpression } from './expressions.ts';
import { after, type Generator } from './generator.ts';
import { isPlainName } from './places.ts';
import { readHidden } from './variables.ts';

/** The most values that one instruction of a literal takes, so that frames stay small. */
const MAX_BATCH = 32;

type Element = ast.Expression | ast.SpreadElement | null;

/** Evaluates expressions in order, each into an operand that the later ones leave alone. */
export function compileOperands(g: Generator, nodes: readonly ast.Expression[]): Source[] {
  return nodes.map((node) => g.preserve(compileExpression(g, node), after(node, nodes.at(-1)!)));
}

/**
 * `this`, which is read like a variable of the nearest function that is not an arrow.
 * @spec 13.2.1.1 https://tc39.es/ecma262/#sec-this-keyword-runtime-semantics-evaluation
 * @compiled
 */
export function compileThis(g: Generator, node: ast.ThisExpression, target?: Register): Source {
  return readHidden(g, HiddenName.this, node.start, target);
}

/**
 * The constant that a literal stands for. A regular expression is not one, and gives `undefined`.
 * @spec 13.2.3.1 https://tc39.es/ecma262/#sec-literals-runtime-semantics-evaluation
 * @compiled
 */
export function literalValue(node: ast.Literal): ast.Literal['value'] | undefined {
  return node.regex === undefined ? node.value : undefined;
}

/**
 * An array literal, or the arguments of a call with a spread.
 * @spec 13.2.4.2 https://tc39.es/ecma262/#sec-array-initializer-runtime-semantics-evaluation
 * @spec 13.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-arrayaccumulation
 * @compiled
 */
export function compileArray(g: Generator, elements: readonly Element[], target: Register): void {
  let index = 0;
  const takeBatch = (): Source[] => {
    const batch: ast.Expression[] = [];
    for (; index < elements.length && batch.length < MAX_BATCH; index++) {
      const element = elements[index];
      if (element === null || element.type === 'SpreadElement') break;
      batch.push(element);
    }
    return compileOperands(g, batch);
  };
  const first = takeBatch();
  const array = index === elements.length ? target : g.workspaceFor(target);
  g.emit(Op.NewArray, array, first);
  while (index < elements.length) {
    const element = elements[index];
    g.withTemporaries(() => {
      if (element !== null && element.type !== 'SpreadElement') {
        return g.emit(Op.Append, array, takeBatch());
      }
      index++;
      if (element === null) return g.emit(Op.AppendHole, array);
      const iterable = compileExpression(g, element.argument);
      g.at(element.argument.start, element.argument);
      g.emit(Op.AppendSpread, array, iterable);
    });
  }
  g.move(target, array);
}

/**
 * An object literal. Its leading plain properties are created in one go, with a known shape.
 * @spec 13.2.5.5 https://tc39.es/ecma262/#sec-object-initializer-runtime-semantics-evaluation
 * @compiled
 */
export function compileObject(g: Generator, node: ast.ObjectExpression, target: Register): void {
  const keys: string[] = [];
  const values: Source[] = [];
  for (const property of node.properties.slice(0, MAX_BATCH)) {
    if (property.type !== 'Property' || property.computed || property.kind !== 'init') break;
    const key = literalKey(property.key);
    if (!isPlainName(key) || key === '__proto__' || keys.includes(key)) break;
    if (property.method && needsHome(g, property)) break;
    const value = property.method
      ? compileMethodClosure(g, property, key)
      : compileNamed(g, property.value, key);
    keys.push(key);
    values.push(g.preserve(value, after(property, node)));
  }
  const rest = node.properties.slice(keys.length);
  const object = rest.length === 0 ? target : g.workspaceFor(target);
  g.emit(
    Op.NewObject,
    object,
    keys.map((key) => g.constantIndex(key)),
    values,
  );
  for (const property of rest) g.withTemporaries(() => compileProperty(g, property, object));
  g.move(target, object);
}

/**
 * Adds one entry of an object literal to the object.
 * @spec 13.2.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-propertydefinitionevaluation
 * @compiled
 */
function compileProperty(
  g: Generator,
  node: ast.Property | ast.SpreadElement,
  object: Register,
): void {
  if (node.type === 'SpreadElement') {
    return g.emit(Op.CopyProperties, object, compileExpression(g, node.argument), []);
  }
  if (node.method || node.kind !== 'init') return compileMethodDefinition(g, node, object, true);
  const key = compilePropertyName(g, node);
  if (key === '__proto__' && !node.shorthand) {
    return g.emit(Op.SetPrototype, object, compileExpression(g, node.value));
  }
  emitDefinition(g, object, key, compileNamed(g, node.value, key));
}

/** The key of a property or a class element. A computed one is converted at once. */
export function compilePropertyName(
  g: Generator,
  node: { key: ast.Expression | ast.PrivateIdentifier; computed: boolean },
): NameOrKey {
  if (!node.computed) return literalKey(node.key);
  const value = compileExpression(g, node.key as ast.Expression);
  g.at(node.key.start);
  return g.compute(Op.ToPropertyKey, value);
}

export function literalKey(key: ast.Expression | ast.PrivateIdentifier): string {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' ? key.name : String((key as ast.Literal).value);
}

export function keyOperand(g: Generator, key: NameOrKey): Source {
  return typeof key === 'string' ? g.constant(key) : key;
}

/** Creates a data property, without running setters. */
export function emitDefinition(g: Generator, object: Source, key: NameOrKey, value: Source): void {
  if (typeof key === 'string' && isPlainName(key)) {
    g.emit(Op.DefineProperty, object, g.constantIndex(key), value);
  } else {
    g.emit(Op.DefineElement, object, keyOperand(g, key), value);
  }
}

/**
 * A regular expression literal: a new object each time it is evaluated.
 * @spec 13.2.7.3 https://tc39.es/ecma262/#sec-regular-expression-literals-runtime-semantics-evaluation
 * @compiled
 */
export function compileRegExp(g: Generator, node: ast.Literal, target: Register): void {
  const { pattern, flags } = node.regex!;
  g.emit(Op.NewRegExp, target, [g.constantIndex(pattern), g.constantIndex(flags)]);
}

/**
 * A template without a tag. Each part becomes a string before the next is evaluated.
 * @spec 13.2.8.6 https://tc39.es/ecma262/#sec-template-literals-runtime-semantics-evaluation
 * @compiled
 */
export function compileTemplate(g: Generator, node: ast.TemplateLiteral, target: Register): void {
  const text = g.workspaceFor(target);
  g.loadConstant(text, node.quasis[0].value.cooked);
  node.expressions.forEach((expression, index) => {
    g.withTemporaries(() => {
      const value = compileExpression(g, expression);
      g.at(expression.start);
      g.emit(Op.Add, text, text, g.compute(Op.ToString, value));
      const { cooked } = node.quasis[index + 1].value;
      if (cooked !== '') g.emit(Op.Add, text, text, g.constant(cooked));
    });
  });
  g.move(target, text);
}
