// Arithmetic and comparisons.
import { LONG_STRING } from '../../abstract-ops/index.ts';
import { Op } from '../bytecode/opcodes.ts';
import { Sort } from './knowledge.ts';
import type { Node } from './unit.ts';
import type { Writer } from './writer.ts';

const BINARY_OPERATORS: Partial<Record<Op, string>> = {
  [Op.Add]: '+',
  [Op.Subtract]: '-',
  [Op.Multiply]: '*',
  [Op.Divide]: '/',
  [Op.Remainder]: '%',
  [Op.ShiftLeft]: '<<',
  [Op.ShiftRight]: '>>',
  [Op.ShiftRightUnsigned]: '>>>',
  [Op.BitAnd]: '&',
  [Op.BitOr]: '|',
  [Op.BitXor]: '^',
};

const UNARY_OPERATORS: Partial<Record<Op, (operand: string) => string>> = {
  [Op.Negate]: (x) => `-${x}`,
  [Op.BitNot]: (x) => `~${x}`,
  [Op.Increment]: (x) => `+${x} + 1`,
  [Op.Decrement]: (x) => `${x} - 1`,
  [Op.ToNumber]: (x) => `+${x}`,
  [Op.ToNumeric]: (x) => `+${x}`,
};

const RELATIONS: Partial<Record<Op, string>> = {
  [Op.JumpIfLess]: '<',
  [Op.JumpIfLessOrEqual]: '<=',
  [Op.JumpIfGreater]: '>',
  [Op.JumpIfGreaterOrEqual]: '>=',
};

/** The types of which the host's `typeof` says the same as the guest's. */
const PRIMITIVE_TYPES = ['number', 'string', 'boolean', 'symbol', 'bigint'];

/** Whether the host's operator will do, once it is checked that a site of numbers still has them. */
function ensurePlain(w: Writer, node: Node, ...registers: number[]): boolean {
  const unknown = registers.filter((register) => w.sortOf(register) === Sort.Any);
  if (unknown.length === 0) return true;
  if (!w.mayAssume(node) || node.wasUnusual) return false;
  if (unknown.some((register) => w.isConstant(register))) return false;
  w.requireNumbers(node, ...unknown);
  return true;
}

function arePlain(w: Writer, ...registers: number[]): string {
  return w.areNumbers(...registers.filter((register) => w.sortOf(register) === Sort.Any));
}

export function translateArithmetic(w: Writer, node: Node): boolean {
  const { op, a, b, c } = node;
  const unary = UNARY_OPERATORS[op];
  if (unary !== undefined) {
    const x = w.read(b);
    if (ensurePlain(w, node, b)) w.assign(a, unary(x), Sort.Number);
    else w.assign(a, `${w.areNumbers(b)} ? ${unary(x)} : ${w.ask('unary', node, x)}`);
    return true;
  }
  const operator = BINARY_OPERATORS[op];
  if (operator === undefined) return false;
  const [x, y] = w.readAll([b, c]);
  if (ensurePlain(w, node, b, c)) {
    w.assign(a, `${x} ${operator} ${y}`, Sort.Number);
    return true;
  }
  // A BigInt cannot be mixed with anything else.
  const givesNumber = op !== Op.Add && (w.sortOf(b) !== Sort.Any || w.sortOf(c) !== Sort.Any);
  const fallback = w.ask(op === Op.Add ? 'add' : 'binary', node, x, y);
  const result = `${arePlain(w, b, c)} ? ${x} ${operator} ${y} : ${fallback}`;
  w.assign(a, result, givesNumber ? Sort.Number : Sort.Any);
  return true;
}

/** An expression that is true if the instruction goes to its target. */
export function translateTest(w: Writer, node: Node): string | undefined {
  const { op, a, b } = node;
  const relation = RELATIONS[op];
  if (relation !== undefined) {
    const [x, y] = w.readAll([a, b]);
    if (ensurePlain(w, node, a, b)) return `${x} ${relation} ${y}`;
    return `${arePlain(w, a, b)} ? ${x} ${relation} ${y} : ${w.ask('compare', node, x, y)}`;
  }
  const x = w.read(a);
  switch (op) {
    case Op.JumpIfTruthy:
      return w.unit.mayMeetHTMLDDA ? `${x} && ${x}.kind !== ${w.use('HTMLDDAKind')}` : x;
    case Op.JumpIfUndefined:
      return `${x} === undefined`;
    case Op.JumpIfNull:
      return `${x} === null`;
    case Op.JumpIfNullish:
      return `${x} == null`;
    case Op.JumpIfType:
      return isOfType(w, x, node.constant);
    case Op.JumpIfStrictEqual:
      return isStrictlyEqual(w, node);
    case Op.JumpIfEqual:
      return isLooselyEqual(w, node);
    case Op.JumpIfInstance:
      return w.ask('isInstance', node, x, w.read(b));
    default:
      return undefined;
  }
}

function isOfType(w: Writer, x: string, wanted: unknown): string {
  if (wanted === 'undefined' && !w.unit.mayMeetHTMLDDA) return `${x} === undefined`;
  const type = PRIMITIVE_TYPES.find((name) => name === wanted);
  return type
    ? `typeof ${x} === '${type}'`
    : `${w.use('typeofValue')}(${x}) === ${w.value(wanted)}`;
}

/** Under limits, comparing long strings or BigInts has to be paid for. */
function isStrictlyEqual(w: Writer, node: Node): string {
  const { a, b } = node;
  const [x, y] = w.readAll([a, b]);
  // The source bounds the time that comparing with a constant takes. A long one has the other side copied, though.
  const isSmall = (register: number): boolean => {
    if (!w.isConstant(register))
      return w.sortOf(register) !== Sort.Any || w.known.shapes.has(register);
    const constant = w.unit.initialRegisters[register];
    return typeof constant !== 'string' || constant.length < LONG_STRING;
  };
  if (isSmall(a) || isSmall(b)) return `${x} === ${y}`;
  const isCostly = `${w.use('agent')}.meter !== null && ${w.use('isCostlyToCompare')}(${x})`;
  if (!w.mayAssume(node)) return `${isCostly} ? ${w.ask('compare', node, x, y)} : ${x} === ${y}`;
  w.leaveIf(node, isCostly);
  return `${x} === ${y}`;
}

function isLooselyEqual(w: Writer, node: Node): string {
  const { a, b } = node;
  const { mayMeetHTMLDDA, initialRegisters } = w.unit;
  const [x, y] = w.readAll([a, b]);
  const isNull = (register: number): boolean =>
    w.isConstant(register) && (initialRegisters[register] ?? null) === null;
  if (!mayMeetHTMLDDA && (isNull(a) || isNull(b))) return `${isNull(a) ? y : x} == null`;
  if (ensurePlain(w, node, a, b)) return `${x} == ${y}`;
  if (!w.mayAssume(node)) return w.ask('isLooselyEqual', node, x, y);
  w.leaveIf(node, `(t = ${w.use('peekLooselyEqual')}(${x}, ${y})) === undefined`);
  return 't';
}
