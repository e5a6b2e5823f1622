/**
 * The backtracking machine. `compiler/regexp/program.ts` describes its instructions.
 *
 * Its choices are on a stack of its own, so the host's stack is no limit to a match. No guest code
 * runs during one, which lets all programs share that stack and one set of registers.
 */
import { agent, chargeBytes, chargeSteps, rangeError } from '../../../abstract-ops/index.ts';
import { Frame, Op, UNCHARGED_STEPS, type Program } from '../../../compiler/regexp/program.ts';
import {
  accepts,
  characterAt,
  guardEntry,
  isLineTerminator,
  isRepeatedAt,
  IsWordChar,
  splitsPair,
} from './22.2.2-characters.ts';
import { endOfCodePointRun, endOfUnitRun, floorOfCodePointRun, retreat } from './runs.ts';

const enum Limit {
  InitialStack = 1024 * Frame.Size,
  /** A stack larger than this is not kept for the next match. */
  RetainedStack = 64 * InitialStack,
  /** 2²⁴ frames, which take 192 MB. */
  Stack = 2 ** 24 * Frame.Size,
}

export const memory = {
  stack: new Int32Array(Limit.InitialStack),
  registers: new Int32Array(64),
};

export function growStack(): Int32Array<ArrayBuffer> {
  if (memory.stack.length >= Limit.Stack) {
    releaseStack();
    throw rangeError('Regular expression has too many choices to backtrack to');
  }
  agent.meter?.whenStopped(releaseStack);
  chargeBytes(2 * memory.stack.byteLength);
  const larger = new Int32Array(2 * memory.stack.length);
  larger.set(memory.stack);
  return (memory.stack = larger);
}

/** Lets go of the stack, if an unusual match has made it large. */
export function releaseStack(): void {
  if (memory.stack.length > Limit.RetainedStack) memory.stack = new Int32Array(Limit.InitialStack);
}

/** The shared registers, with room for a program's. */
export function registersFor(program: Program): Int32Array {
  if (memory.registers.length < program.registerCount) {
    memory.registers = new Int32Array(2 * program.registerCount);
  }
  return memory.registers;
}

/** Runs a program from one position. If it matches, the registers hold the captures. */
export function run(
  program: Program,
  subject: string,
  start: number,
  registers: Int32Array,
): boolean {
  const { tables, unicode } = program;
  const { length } = subject;
  let { stack } = memory;
  let top = 0;
  let steps = program.captureCount >>> 3;
  let position = start;
  let instruction = program.entry;
  for (let index = 2 * program.captureCount - 1; index > 1; index--) registers[index] = -1;

  for (;;) {
    // No instruction but ClearCaptures pushes more than one frame.
    if (top === stack.length) stack = growStack();
    if (++steps > UNCHARGED_STEPS) {
      chargeSteps(steps);
      steps = 0;
    }

    // An instruction that succeeds continues the loop. One that fails leaves the switch.
    switch (instruction.op) {
      case Op.Text: {
        const { text } = instruction;
        if (position + text.length > length) break;
        let offset = 0;
        while (
          offset < text.length &&
          subject.charCodeAt(position + offset) === text.charCodeAt(offset)
        ) {
          offset++;
        }
        steps += offset >>> 3;
        if (offset < text.length) break;
        position += offset;
        instruction = instruction.next;
        continue;
      }

      case Op.Unit:
        if (position >= length || !accepts(tables, instruction, subject.charCodeAt(position)))
          break;
        position++;
        instruction = instruction.next;
        continue;

      case Op.CodePoint: {
        if (position >= length) break;
        const codePoint = characterAt(subject, position, true);
        if (!accepts(tables, instruction, codePoint)) break;
        position += codePoint > 0xffff ? 2 : 1;
        instruction = instruction.next;
        continue;
      }

      case Op.CharacterBefore:
        if (position === 0) break;
        position -= unicode && splitsPair(subject, position - 1) ? 2 : 1;
        if (!accepts(tables, instruction, characterAt(subject, position, unicode))) break;
        instruction = instruction.next;
        continue;

      case Op.UnitRun:
      case Op.CodePointRun: {
        const runStart = position;
        let floor = position + instruction.min;
        if (instruction.op === Op.UnitRun) {
          const limit = Math.min(length, position + instruction.max);
          position = endOfUnitRun(tables, instruction, subject, position, limit);
        } else {
          position = endOfCodePointRun(tables, instruction, subject, position, instruction.max);
          floor = floorOfCodePointRun(subject, runStart, position, instruction.min);
        }
        steps += position - runStart;
        if (position < floor) break;
        if (instruction.givesBack && position > floor) {
          stack[top] = instruction.id;
          stack[top + 1] = position;
          stack[top + 2] = floor;
          top += Frame.Size;
        }
        instruction = instruction.next;
        continue;
      }

      case Op.Fork: {
        const entry = guardEntry(subject, position);
        const alternativeIsViable = tables[instruction.alternativeGuard + entry] !== 0;
        if (tables[instruction.guard + entry] === 0) {
          if (!alternativeIsViable) break;
          instruction = instruction.alternative;
          continue;
        }
        if (alternativeIsViable) {
          stack[top] = instruction.alternative.id;
          stack[top + 1] = position;
          stack[top + 2] = Frame.NoFloor;
          top += Frame.Size;
        }
        instruction = instruction.next;
        continue;
      }

      case Op.SavePosition:
      case Op.ResetCounter:
      case Op.IncrementCounter: {
        const { op, register } = instruction;
        // With no choice to return to, nothing will need the former value.
        if (top !== 0) {
          stack[top] = Frame.Restore;
          stack[top + 1] = register;
          stack[top + 2] = registers[register];
          top += Frame.Size;
        }
        if (op === Op.SavePosition) registers[register] = position;
        else registers[register] = op === Op.ResetCounter ? 0 : registers[register] + 1;
        instruction = instruction.next;
        continue;
      }

      case Op.ClearCaptures:
        steps += (instruction.max - instruction.register) >>> 3;
        for (let register = instruction.register; register < instruction.max; register++) {
          if (top !== 0 && registers[register] !== -1) {
            if (top === stack.length) stack = growStack();
            stack[top] = Frame.Restore;
            stack[top + 1] = register;
            stack[top + 2] = registers[register];
            top += Frame.Size;
          }
          registers[register] = -1;
        }
        instruction = instruction.next;
        continue;

      case Op.RequireProgress:
        if (position === registers[instruction.register]) break;
        instruction = instruction.next;
        continue;

      case Op.BranchOnCounter:
        instruction =
          registers[instruction.register] < instruction.max
            ? instruction.next
            : instruction.alternative;
        continue;

      case Op.AssertInputStart:
        if (position !== 0) break;
        instruction = instruction.next;
        continue;

      case Op.AssertInputEnd:
        if (position !== length) break;
        instruction = instruction.next;
        continue;

      case Op.AssertLineStart:
        if (position !== 0 && !isLineTerminator(subject.charCodeAt(position - 1))) break;
        instruction = instruction.next;
        continue;

      case Op.AssertLineEnd:
        if (position !== length && !isLineTerminator(subject.charCodeAt(position))) break;
        instruction = instruction.next;
        continue;

      case Op.AssertWordBoundary: {
        const before = IsWordChar(tables, instruction, subject, position - 1);
        const after = IsWordChar(tables, instruction, subject, position);
        if ((before !== after) === instruction.negated) break;
        instruction = instruction.next;
        continue;
      }

      case Op.Backreference: {
        const from = registers[instruction.register];
        const to = registers[instruction.register + 1];
        // A group that is still open has only one of its ends, and counts as having no capture.
        if (from !== -1 && to !== -1) {
          const size = to - from;
          const copy = instruction.backward ? position - size : position;
          if (copy < 0 || copy + size > length) break;
          steps += size;
          if (!isRepeatedAt(subject, from, copy, size, instruction.ignoreCase, unicode)) break;
          position = instruction.backward ? copy : copy + size;
        }
        instruction = instruction.next;
        continue;
      }

      case Op.BeginLookaround:
        // Nothing backtracks into a finished lookaround, so this register is never restored.
        registers[instruction.register] = top;
        stack[top] = instruction.alternative.id;
        stack[top + 1] = position;
        stack[top + 2] = Frame.NoFloor;
        top += Frame.Size;
        instruction = instruction.next;
        continue;

      case Op.AcceptLookaround:
        position = stack[registers[instruction.register] + 1];
        top = dropChoices(stack, registers[instruction.register], top);
        instruction = instruction.next;
        continue;

      case Op.RejectLookaround:
        top = dropChoices(stack, registers[instruction.register], top);
        break;

      case Op.Fail:
        break;

      case Op.Match:
        chargeSteps(steps);
        registers[0] = start;
        registers[1] = position;
        return true;
    }

    // Backtrack: unwind the stack as far as the latest choice.
    for (;;) {
      if (top === 0) {
        chargeSteps(steps);
        return false;
      }
      top -= Frame.Size;
      const id = stack[top];
      if (id === Frame.Restore) {
        registers[stack[top + 1]] = stack[top + 2];
        continue;
      }
      instruction = program.instructions[id];
      position = stack[top + 1];
      const floor = stack[top + 2];
      if (floor === Frame.NoFloor) break;

      position = retreat(tables, instruction, subject, position, floor);
      if (position < floor) continue;
      if (position > floor) {
        stack[top + 1] = position;
        top += Frame.Size;
      }
      instruction = instruction.next;
      break;
    }
  }
}

/** Removes the choices from `base` up, keeps the registers to restore, and gives the new top. */
export function dropChoices(stack: Int32Array, base: number, top: number): number {
  chargeSteps((top - base) >>> 4);
  let kept = base;
  for (let frame = base; frame < top; frame += Frame.Size) {
    if (stack[frame] !== Frame.Restore) continue;
    stack[kept] = Frame.Restore;
    stack[kept + 1] = stack[frame + 1];
    stack[kept + 2] = stack[frame + 2];
    kept += Frame.Size;
  }
  return kept;
}
