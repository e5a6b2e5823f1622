// Works out operators and tests whose operands are constants, or registers that were given one since
// the last place that a jump leads to. Only cases that cannot throw or take long are folded.
import type { Primitive } from '../../../abstract-ops/index.ts';
import { THIS_REGISTER } from '../code.ts';
import { Op, OPCODES } from '../opcodes.ts';
import { type Listing, NONE } from './listing.ts';

/** Longer strings are left to the run time, which charges for them. */
const MAX_FOLDED_LENGTH = 256;

/** The index of the constant that each register is known to hold. */
type Known = Map<number, number>;

export function foldConstants(listing: Listing): number {
  const known: Known = new Map();
  let folded = 0;
  for (let index = 0; index < listing.count; index++) {
    if (known.size > 0 && listing.isLanding(index)) known.clear();
    if (fold(listing, index, known)) folded++;
    learn(listing, index, known);
  }
  return folded;
}

function constantIn(source: number, known: Known): number | undefined {
  return source < 0 ? ~source : known.get(source);
}

function learn(listing: Listing, index: number, known: Known): void {
  const op = listing.op(index);
  // The coroutine may run at once, in these same registers.
  if (op === Op.StartCoroutine) known.clear();
  const target = listing.target(index);
  if (target === NONE || target === THIS_REGISTER) return;
  let constant: number | undefined;
  if (op === Op.LoadConstant) constant = listing.operand(index, 1);
  else if (op === Op.Move) constant = constantIn(listing.operand(index, 1), known);
  if (constant === undefined) known.delete(target);
  else known.set(target, constant);
}

function fold(listing: Listing, index: number, known: Known): boolean {
  const first = listing.firstSource[index];
  const sourceCount = listing.firstSource[index + 1] - first;
  if (sourceCount === 0 || sourceCount > 2) return false;
  const left = constantIn(listing.words[listing.sources[first]], known);
  if (left === undefined) return false;
  // For an instruction with one source, this is the same one again.
  const right = constantIn(listing.words[listing.sources[first + sourceCount - 1]], known);
  if (right === undefined) return false;
  const [x, y] = [listing.constant(left), listing.constant(right)];
  if (isCostly(x) || isCostly(y)) return false;

  const op = listing.op(index);
  const value = calculate(op, x, y);
  if (value !== undefined) {
    listing.replace(index, Op.LoadConstant, listing.target(index), listing.addConstant(value));
    return true;
  }
  const outcome = decide(op, x, y);
  if (outcome === undefined) return false;
  // Every test ends with its sense and its label.
  const last = OPCODES[op].operands.length - 1;
  const isTaken = listing.operand(index, last - 1) === Number(outcome);
  if (isTaken) listing.replace(index, Op.Jump, listing.operand(index, last));
  else listing.remove(index);
  return true;
}

function isCostly(value: Primitive): boolean {
  return (
    typeof value === 'bigint' || (typeof value === 'string' && value.length > MAX_FOLDED_LENGTH)
  );
}

function calculate(op: Op, x: Primitive, y: Primitive): number | string | undefined {
  if (op === Op.TypeOf) return typeof x;
  if (typeof x === 'string' && typeof y === 'string') return op === Op.Add ? x + y : undefined;
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  return ARITHMETIC[op]?.(x, y);
}

function decide(op: Op, x: Primitive, y: Primitive): boolean | undefined {
  if (op === Op.JumpIfTruthy) return Boolean(x);
  if (op === Op.JumpIfUndefined) return x === undefined;
  if (op === Op.JumpIfNull) return x === null;
  if (op === Op.JumpIfNullish) return x === undefined || x === null;
  if (op === Op.JumpIfStrictEqual) return x === y;
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  return COMPARISONS[op]?.(x, y);
}

const ARITHMETIC: Partial<Record<Op, (x: number, y: number) => number>> = {
  [Op.Add]: (x, y) => x + y,
  [Op.Subtract]: (x, y) => x - y,
  [Op.Multiply]: (x, y) => x * y,
  [Op.Divide]: (x, y) => x / y,
  [Op.Remainder]: (x, y) => x % y,
  [Op.ShiftLeft]: (x, y) => x << y,
  [Op.ShiftRight]: (x, y) => x >> y,
  [Op.ShiftRightUnsigned]: (x, y) => x >>> y,
  [Op.BitAnd]: (x, y) => x & y,
  [Op.BitOr]: (x, y) => x | y,
  [Op.BitXor]: (x, y) => x ^ y,
  [Op.Negate]: (x) => -x,
  [Op.BitNot]: (x) => ~x,
  [Op.Increment]: (x) => x + 1,
  [Op.Decrement]: (x) => x - 1,
  [Op.ToNumber]: (x) => x,
  [Op.ToNumeric]: (x) => x,
};

const COMPARISONS: Partial<Record<Op, (x: number, y: number) => boolean>> = {
  [Op.JumpIfEqual]: (x, y) => x === y,
  [Op.JumpIfLess]: (x, y) => x < y,
  [Op.JumpIfLessOrEqual]: (x, y) => x <= y,
  [Op.JumpIfGreater]: (x, y) => x > y,
  [Op.JumpIfGreaterOrEqual]: (x, y) => x >= y,
};
