// The four ways to compile an expression: for its value, into a register, for its effects alone,
// and as a condition.
import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import {
  compileBinary,
  compileComparison,
  compileConditional,
  compileLogical,
  compileLogicalCondition,
  isComparison,
} from './13-binary-operators.ts';
import { compileIdentifier } from './13.1-identifiers.ts';
import {
  compileArray,
  compileObject,
  compileRegExp,
  compileTemplate,
  compileThis,
  literalValue,
} from './13.2-primary-expressions.ts';
import {
  compileChain,
  compileImportCall,
  compileMetaProperty,
  compileNew,
  compileTaggedTemplate,
} from './13.3-left-hand-side-expressions.ts';
import { compileUpdate } from './13.4-update-expressions.ts';
import { compileUnary } from './13.5-unary-operators.ts';
import { compileAssignment } from './13.15-assignment-operators.ts';
import { compileSequence } from './13.16-comma-operator.ts';
import { compileFunctionExpression } from './15-functions.ts';
import { compileYield } from './15.5-generators.ts';
import { compileClass } from './15.7-class-definitions.ts';
import { compileAwait } from './15.8-async-functions.ts';
import type { Generator } from './generator.ts';

/** The operand that holds the value: a constant, a variable's own register, or a new temporary. */
export function compileExpression(g: Generator, node: ast.Expression): Source {
  const literal = primitiveLiteral(node);
  if (literal !== undefined) return g.constant(literal);
  switch (node.type) {
    case 'Identifier':
      return compileIdentifier(g, node);
    case 'ThisExpression':
      return compileThis(g, node);
    case 'AssignmentExpression':
      return compileAssignment(g, node);
    case 'UpdateExpression':
      return compileUpdate(g, node, true);
    default: {
      const target = g.allocateRegister();
      compileInto(g, node, target);
      return target;
    }
  }
}

/** The value of a literal such as `'a'`, `null` or `-1`. */
export function primitiveLiteral(node: ast.Expression): ast.Literal['value'] | undefined {
  if (node.type === 'Literal') return literalValue(node);
  if (node.type !== 'UnaryExpression' || node.operator !== '-') return undefined;
  const { argument } = node;
  return argument.type === 'Literal' && typeof argument.value === 'number'
    ? -argument.value
    : undefined;
}

/** If `target` is a variable, it is written last, once nothing can throw or read it any more. */
export function compileInto(g: Generator, node: ast.Expression, target: Register): void {
  const { nextRegister } = g;
  const literal = primitiveLiteral(node);
  if (literal !== undefined) g.loadConstant(target, literal);
  else dispatch(g, node, target);
  g.nextRegister = nextRegister;
}

function dispatch(g: Generator, node: ast.Expression, target: Register): void {
  switch (node.type) {
    case 'Identifier':
      return g.move(target, compileIdentifier(g, node, target));
    case 'ThisExpression':
      return g.move(target, compileThis(g, node, target));
    case 'AssignmentExpression':
    case 'UpdateExpression':
      return g.move(target, compileExpression(g, node));
    case 'MemberExpression':
    case 'CallExpression':
    case 'ChainExpression':
      return compileChain(g, node, target);
    case 'BinaryExpression':
      return isComparison(node) ? compileBoolean(g, node, target) : compileBinary(g, node, target);
    case 'UnaryExpression':
      return node.operator === '!'
        ? compileBoolean(g, node, target)
        : compileUnary(g, node, target);
    case 'LogicalExpression':
      return compileLogical(g, node, target);
    case 'ConditionalExpression':
      return compileConditional(g, node, target);
    case 'SequenceExpression':
      return compileSequence(g, node, target);
    case 'Literal':
      return compileRegExp(g, node, target);
    case 'ArrayExpression':
      return compileArray(g, node.elements, target);
    case 'ObjectExpression':
      return compileObject(g, node, target);
    case 'TemplateLiteral':
      return compileTemplate(g, node, target);
    case 'TaggedTemplateExpression':
      return compileTaggedTemplate(g, node, target);
    case 'NewExpression':
      return compileNew(g, node, target);
    case 'ImportExpression':
      return compileImportCall(g, node, target);
    case 'MetaProperty':
      return compileMetaProperty(g, node, target);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return compileFunctionExpression(g, node, '', target);
    case 'ClassExpression':
      return compileClass(g, node, '', target);
    case 'YieldExpression':
      return compileYield(g, node, target);
    case 'AwaitExpression':
      return compileAwait(g, node, target);
  }
}

export function compileForEffect(g: Generator, node: ast.Expression): void {
  const { nextRegister } = g;
  if (node.type === 'UpdateExpression') {
    compileUpdate(g, node, false);
  } else if (node.type === 'SequenceExpression') {
    for (const expression of node.expressions) compileForEffect(g, expression);
  } else if (primitiveLiteral(node) === undefined) {
    compileExpression(g, node);
  }
  g.nextRegister = nextRegister;
}

/** Jumps to `label` if the truthiness of the expression is `sense`, and otherwise goes on. */
export function compileCondition(
  g: Generator,
  node: ast.Expression,
  sense: boolean,
  label: Label,
): void {
  const { nextRegister } = g;
  const literal = primitiveLiteral(node);
  if (literal !== undefined) {
    if (Boolean(literal) === sense) g.emit(Op.Jump, label);
  } else if (node.type === 'UnaryExpression' && node.operator === '!') {
    compileCondition(g, node.argument, !sense, label);
  } else if (node.type === 'BinaryExpression' && isComparison(node)) {
    compileComparison(g, node, sense, label);
  } else if (node.type === 'LogicalExpression' && node.operator !== '??') {
    compileLogicalCondition(g, node, sense, label);
  } else {
    g.emit(Op.JumpIfTruthy, compileExpression(g, node), sense, label);
  }
  g.nextRegister = nextRegister;
}

function compileBoolean(g: Generator, node: ast.Expression, target: Register): void {
  emitBoolean(g, target, (isFalse) => compileCondition(g, node, false, isFalse));
}

/** Turns a conditional jump into `true` or `false`. */
export function emitBoolean(
  g: Generator,
  target: Register,
  jumpIfFalse: (label: Label) => void,
): void {
  const isFalse = new Label();
  const end = new Label();
  jumpIfFalse(isFalse);
  g.loadConstant(target, true);
  g.emit(Op.Jump, end);
  g.place(isFalse);
  g.loadConstant(target, false);
  g.place(end);
}
