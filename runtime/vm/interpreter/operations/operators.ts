import {
  ApplyStringOrNumericBinaryOperator,
  BigInt_add,
  BigInt_bitwiseNOT,
  BigInt_unaryMinus,
  Number_add,
  Number_bitwiseNOT,
  Number_unaryMinus,
  type NumericOperator,
  ToNumber,
  ToNumeric,
  ToPropertyKey,
  toStringUnread,
  typeofValue,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { Handler, Handlers } from '../instruction.ts';

function binary(operator: NumericOperator): Handler {
  return (r, i) => {
    r[i.a] = ApplyStringOrNumericBinaryOperator(r[i.b], operator, r[i.c]);
  };
}

function unary(operation: (value: Value) => Value): Handler {
  return (r, i) => {
    r[i.a] = operation(r[i.b]);
  };
}

function numeric(onNumber: (x: number) => number, onBigInt: (x: bigint) => bigint): Handler {
  return unary((value) => {
    const operand = ToNumeric(value);
    return typeof operand === 'number' ? onNumber(operand) : onBigInt(operand);
  });
}

export const operatorOperations = {
  [Op.Add]: binary('+'),
  [Op.Subtract]: binary('-'),
  [Op.Multiply]: binary('*'),
  [Op.Divide]: binary('/'),
  [Op.Remainder]: binary('%'),
  [Op.Exponentiate]: binary('**'),
  [Op.ShiftLeft]: binary('<<'),
  [Op.ShiftRight]: binary('>>'),
  [Op.ShiftRightUnsigned]: binary('>>>'),
  [Op.BitAnd]: binary('&'),
  [Op.BitOr]: binary('|'),
  [Op.BitXor]: binary('^'),
  [Op.Negate]: numeric(Number_unaryMinus, BigInt_unaryMinus),
  [Op.BitNot]: numeric(Number_bitwiseNOT, BigInt_bitwiseNOT),
  [Op.Increment]: numeric(
    (x) => Number_add(x, 1),
    (x) => BigInt_add(x, 1n),
  ),
  [Op.Decrement]: numeric(
    (x) => Number_add(x, -1),
    (x) => BigInt_add(x, -1n),
  ),
  [Op.ToNumber]: unary(ToNumber),
  [Op.ToNumeric]: unary(ToNumeric),
  [Op.ToString]: unary(toStringUnread),
  [Op.ToPropertyKey]: unary(ToPropertyKey),
  [Op.TypeOf]: unary(typeofValue),
} satisfies Handlers;
