import { chargeSteps } from '../../abstract-ops/index.ts';
import { isListOperand, type Op, OPCODES } from './opcodes.ts';

export interface DecodedInstruction {
  readonly offset: number;
  readonly op: Op;
  /** One entry for each operand that the opcode table lists. */
  readonly operands: readonly (number | number[])[];
}

export function decode(instructions: Int32Array): DecodedInstruction[] {
  const decoded: DecodedInstruction[] = [];
  let cursor = 0;
  while (cursor < instructions.length) {
    chargeSteps(1);
    const offset = cursor;
    const op: Op = instructions[cursor++];
    const operands: (number | number[])[] = [];
    for (const operand of OPCODES[op].operands) {
      const word = instructions[cursor++];
      if (!isListOperand(operand)) {
        operands.push(word);
        continue;
      }
      const list: number[] = [];
      while (list.length < word) list.push(instructions[cursor++]);
      operands.push(list);
    }
    decoded.push({ offset, op, operands });
  }
  return decoded;
}
