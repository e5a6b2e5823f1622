// Handing over from host code to the interpreter in the middle of a function.
import { NATIVE_CALL_DEPTH, type Value } from '../../../abstract-ops/index.ts';
import type { Exit } from '../../../compiler/host-code/unit.ts';
import type { Frame } from '../interpreter/frame.ts';
import type { Instruction } from '../interpreter/instruction.ts';
import { registersOf, runToEnd } from './entries.ts';
import { countExit } from './tiering.ts';

/** The number of an exit, and then the values of its registers. */
type Departure = [number, ...Value[]];

/** This is a call because the host leaves a call that has never been made out of its optimized code. */
export function exit(...departure: Departure): Departure {
  return departure;
}

/** Puts the registers in the frame, and gives the instruction to interpret next. */
export function takeExit(frame: Frame, exits: readonly Exit[], departure: Departure): Instruction {
  const taken = exits[departure[0]];
  const instruction = taken.node as Instruction;
  const registers = registersOf(frame);
  frame.shown = undefined;
  for (let index = 0; index < taken.registers.length; index++) {
    registers[taken.registers[index]] = departure[index + 1];
  }
  if (taken.reason === 'failed' && !taken.wasTaken) instruction.failures++;
  taken.wasTaken = true;
  if (taken.reason !== 'expected') countExit(frame.routine);
  return instruction;
}

/** Finishes a call in the interpreter. The first registers hold `this` and the parameters. */
export function resume(
  frame: Frame,
  exits: readonly Exit[],
  departure: Departure,
  ...firstRegisters: Value[]
): Value {
  const registers = registersOf(frame);
  for (let index = 0; index < firstRegisters.length; index++)
    registers[index] = firstRegisters[index];
  frame.instruction = takeExit(frame, exits, departure);
  frame.depth += NATIVE_CALL_DEPTH;
  return runToEnd(frame);
}
