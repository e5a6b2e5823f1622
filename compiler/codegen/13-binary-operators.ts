// Sections 13.6 to 13.14. A run of operators can be very long, so each is walked in a loop.
import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { compileTypeofOperand } from './13.5-unary-operators.ts';
import {
  compileCondition,
  compileExpression,
  compileInto,
  emitBoolean,
  primitiveLiteral,
} from './expressions.ts';
import type { Generator } from './generator.ts';
import { isUndefinedGlobal, readHidden } from './variables.ts';

export const ARITHMETIC_OPCODES: Readonly<Partial<Record<string, Op>>> = {
  '+': Op.Add,
  '-': Op.Subtract,
  '*': Op.Multiply,
  '/': Op.Divide,
  '%': Op.Remainder,
  '**': Op.Exponentiate,
  '<<': Op.ShiftLeft,
  '>>': Op.ShiftRight,
  '>>>': Op.ShiftRightUnsigned,
  '&': Op.BitAnd,
  '|': Op.BitOr,
  '^': Op.BitXor,
};

const COMPARISON_OPCODES: Readonly<Partial<Record<string, Op>>> = {
  '==': Op.JumpIfEqual,
  '!=': Op.JumpIfEqual,
  '===': Op.JumpIfStrictEqual,
  '!==': Op.JumpIfStrictEqual,
  '<': Op.JumpIfLess,
  '<=': Op.JumpIfLessOrEqual,
  '>': Op.JumpIfGreater,
  '>=': Op.JumpIfGreaterOrEqual,
  in: Op.JumpIfIn,
  instanceof: Op.JumpIfInstance,
};

export function isComparison(node: ast.BinaryExpression): boolean {
  return COMPARISON_OPCODES[node.operator] !== undefined;
}

/**
 * A run of binary operators, left to right.
 * @spec 13.15.4 https://tc39.es/ecma262/#sec-evaluatestringornumericbinaryexpression
 * @spec 13.6.1 https://tc39.es/ecma262/#sec-exp-operator-runtime-semantics-evaluation
 * @spec 13.7.1 https://tc39.es/ecma262/#sec-multiplicative-operators-runtime-semantics-evaluation
 * @spec 13.8.1.1 https://tc39.es/ecma262/#sec-addition-operator-plus-runtime-semantics-evaluation
 * @spec 13.8.2.1 https://tc39.es/ecma262/#sec-subtraction-operator-minus-runtime-semantics-evaluation
 * @spec 13.9.1.1 https://tc39.es/ecma262/#sec-left-shift-operator-runtime-semantics-evaluation
 * @spec 13.9.2.1 https://tc39.es/ecma262/#sec-signed-right-shift-operator-runtime-semantics-evaluation
 * @spec 13.9.3.1 https://tc39.es/ecma262/#sec-unsigned-right-shift-operator-runtime-semantics-evaluation
 * @spec 13.12.1 https://tc39.es/ecma262/#sec-binary-bitwise-operators-runtime-semantics-evaluation
 * @compiled
 */
export function compileBinary(g: Generator, node: ast.BinaryExpression, target: Register): void {
  const run = [node];
  for (let { left } = node; isOperatorOnValues(left); { left } = left) run.push(left);
  run.reverse();
  const partial = run.length > 1 ? g.workspaceFor(target) : target;
  let left = g.preserve(compileExpression(g, run[0].left as ast.Expression), run[0].right);
  for (const step of run) {
    const result = step === node ? target : partial;
    g.withTemporaries(() => {
      const right = compileExpression(g, step.right);
      const opcode = ARITHMETIC_OPCODES[step.operator];
      g.at(step.left.end);
      if (opcode !== undefined) g.emit(opcode, result, left, right);
      else
        emitBoolean(g, result, (isFalse) => emitComparison(g, step, left, right, false, isFalse));
    });
    left = result;
  }
}

function isOperatorOnValues(node: ast.Node): node is ast.BinaryExpression {
  return node.type === 'BinaryExpression' && node.left.type !== 'PrivateIdentifier';
}

/**
 * Jumps if a comparison comes out as `sense`.
 * @spec 13.10.1 https://tc39.es/ecma262/#sec-relational-operators-runtime-semantics-evaluation
 * @spec 13.11.1 https://tc39.es/ecma262/#sec-equality-operators-runtime-semantics-evaluation
 * @compiled
 */
export function compileComparison(
  g: Generator,
  node: ast.BinaryExpression,
  sense: boolean,
  label: Label,
): void {
  if (node.left.type === 'PrivateIdentifier') {
    const object = compileExpression(g, node.right);
    const name = readHidden(g, `#${node.left.name}`, node.start);
    g.at(node.start, node.right);
    return g.emit(Op.JumpIfPrivateIn, name, object, sense, label);
  }
  const isEquality = node.operator.startsWith('==') || node.operator.startsWith('!=');
  if (isEquality) {
    const wanted = sense !== node.operator.startsWith('!');
    if (compileSpecialEquality(g, node.left, node.right, node, wanted, label)) return;
    if (compileSpecialEquality(g, node.right, node.left, node, wanted, label)) return;
  }
  let left: Source;
  if (isOperatorOnValues(node.left)) {
    left = g.allocateRegister();
    compileBinary(g, node.left, left);
  } else {
    left = g.preserve(compileExpression(g, node.left), node.right);
  }
  emitComparison(g, node, left, compileExpression(g, node.right), sense, label);
}

function emitComparison(
  g: Generator,
  node: ast.BinaryExpression,
  left: Source,
  right: Source,
  sense: boolean,
  label: Label,
): void {
  g.at(node.left.end, node.right);
  const wanted = sense !== node.operator.startsWith('!');
  g.emit(COMPARISON_OPCODES[node.operator]!, left, right, wanted, label);
}

/** `typeof x == 'y'`, `x === null` and `x === undefined` have instructions of their own. */
function compileSpecialEquality(
  g: Generator,
  subject: ast.Expression,
  other: ast.Expression,
  { operator }: ast.BinaryExpression,
  sense: boolean,
  label: Label,
): boolean {
  const literal = primitiveLiteral(other);
  if (subject.type === 'UnaryExpression' && subject.operator === 'typeof') {
    if (typeof literal !== 'string') return false;
    const value = compileTypeofOperand(g, subject.argument);
    g.emit(Op.JumpIfType, value, g.constantIndex(literal), sense, label);
    return true;
  }
  const isStrict = operator.length === 3;
  if (!isStrict || isOperatorOnValues(subject)) return false;
  if (literal !== null && !isUndefined(g, other)) return false;
  const opcode = literal === null ? Op.JumpIfNull : Op.JumpIfUndefined;
  g.emit(opcode, compileExpression(g, subject), sense, label);
  return true;
}

function isUndefined(g: Generator, node: ast.Expression): boolean {
  if (node.type === 'Identifier') return isUndefinedGlobal(g, node);
  const isVoid = node.type === 'UnaryExpression' && node.operator === 'void';
  return isVoid && primitiveLiteral(node.argument) !== undefined;
}

function operandsOfRun(node: ast.LogicalExpression): ast.Expression[] {
  const operands: ast.Expression[] = [];
  let rest: ast.Expression = node;
  for (; rest.type === 'LogicalExpression' && rest.operator === node.operator; rest = rest.left) {
    operands.push(rest.right);
  }
  return [rest, ...operands.reverse()];
}

/** Jumps if the operator would stop at this left operand. */
export function emitShortCircuit(
  g: Generator,
  operator: ast.LogicalOperator,
  value: Source,
  label: Label,
): void {
  if (operator === '??') g.emit(Op.JumpIfNullish, value, false, label);
  else g.emit(Op.JumpIfTruthy, value, operator === '||', label);
}

/**
 * `&&`, `||` and `??`. The value is the operand that settled it.
 * @spec 13.13.1 https://tc39.es/ecma262/#sec-binary-logical-operators-runtime-semantics-evaluation
 * @compiled
 */
export function compileLogical(g: Generator, node: ast.LogicalExpression, target: Register): void {
  const result = g.workspaceFor(target);
  const end = new Label();
  for (const operand of operandsOfRun(node)) {
    compileInto(g, operand, result);
    if (operand !== node.right) emitShortCircuit(g, node.operator, result, end);
  }
  g.place(end);
  g.move(target, result);
}

/** `&&` and `||` where only the truthiness matters. */
export function compileLogicalCondition(
  g: Generator,
  node: ast.LogicalExpression,
  sense: boolean,
  label: Label,
): void {
  const stopsAt = node.operator === '||';
  const end = new Label();
  for (const operand of operandsOfRun(node)) {
    if (operand === node.right) compileCondition(g, operand, sense, label);
    else compileCondition(g, operand, stopsAt, stopsAt === sense ? label : end);
  }
  g.place(end);
}

/**
 * `a ? b : c`.
 * @spec 13.14.1 https://tc39.es/ecma262/#sec-conditional-operator-runtime-semantics-evaluation
 * @compiled
 */
export function compileConditional(
  g: Generator,
  node: ast.ConditionalExpression,
  target: Register,
): void {
  const end = new Label();
  let rest: ast.Expression = node;
  for (; rest.type === 'ConditionalExpression'; rest = rest.alternate) {
    const otherwise = new Label();
    compileCondition(g, rest.test, false, otherwise);
    compileInto(g, rest.consequent, target);
    g.emit(Op.Jump, end);
    g.place(otherwise);
  }
  compileInto(g, rest, target);
  g.place(end);
}
