// Turns bytecode into a graph of instruction objects, which the host runs faster than it can
// decode integers. Plain jumps disappear: whatever led to one points at its destination.
import {
  agent,
  chargeBytes,
  chargeSteps,
  createTable,
  type Primitive,
  Size,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Bytecode, Handler as HandlerEntry } from '../../../compiler/bytecode/code.ts';
import { decode, type DecodedInstruction } from '../../../compiler/bytecode/decoder.ts';
import { Op, OPCODES, Operand } from '../../../compiler/bytecode/opcodes.ts';
import { THRESHOLDS } from '../host-code/tiering.ts';
import { chooseHandler, chooseShortcut } from './dispatch.ts';
import { Instruction } from './instruction.ts';
import type { Routine } from './routine.ts';

export interface LinkedHandler extends Omit<HandlerEntry, 'target'> {
  readonly target: Instruction;
}

export interface LinkedCode {
  readonly entry: Instruction;
  readonly initialRegisters: Value[];
  readonly handlers: LinkedHandler[];
}

/** Straight code is free up to this length, in words of bytecode. Each further such length is a step. */
const WORDS_PER_STEP = 4096;

/** What a call or a turn of a loop costs on top of its one step, for the length of its code. */
export function extraStepsFor(words: number): number {
  return Math.floor(words / WORDS_PER_STEP);
}

const NUMBERED_FIELDS = ['a', 'b', 'c', 'd'] as const;

export function link(routine: Routine): LinkedCode {
  return new Linker(routine).link();
}

class Linker {
  private readonly routine: Routine;
  private readonly code: Bytecode;
  private readonly constants: Primitive[];
  private readonly decoded: DecodedInstruction[];
  private readonly instructions: Instruction[];
  /** For each offset where an instruction starts, its index. */
  private readonly indexAt: Int32Array;
  private readonly initialRegisters: Value[] = [undefined];
  private readonly constantRegisters = new Map<number, number>();

  constructor(routine: Routine) {
    this.routine = routine;
    this.code = routine.bytecode;
    this.constants = this.code.constants.map(intern);
    this.decoded = decode(this.code.instructions);
    this.indexAt = new Int32Array(this.code.instructions.length);
    this.instructions = this.decoded.map(({ op, offset }, index) => {
      chargeBytes(Size.Instruction);
      this.indexAt[offset] = index;
      return new Instruction(op, offset, chooseHandler(op, agent.fastPaths));
    });
    while (this.initialRegisters.length < this.code.registerCount) {
      this.initialRegisters.push(undefined);
    }
  }

  link(): LinkedCode {
    this.weighLoops();
    this.instructions.forEach((instruction, index) => {
      chargeSteps(1);
      if (instruction.op === Op.Jump) return;
      if (index + 1 < this.instructions.length) instruction.next = this.landing(index + 1);
      this.fillOperands(instruction, this.decoded[index].operands);
      if (instruction.op === Op.Loop) instruction.slot = THRESHOLDS[agent.record.tier].turns;
      instruction.shortcut = chooseShortcut(instruction, agent.fastPaths);
    });
    return {
      entry: this.landing(0),
      initialRegisters: this.initialRegisters,
      handlers: this.code.handlers.map((handler) => ({
        ...handler,
        target: this.at(handler.target),
      })),
    };
  }

  /** Gives each Loop, in `a`, the extra steps for the distance that is jumped back to it. */
  private weighLoops(): void {
    if (extraStepsFor(this.code.instructions.length) === 0) return;
    for (const { op, offset, operands } of this.decoded) {
      const position = OPCODES[op].operands.indexOf(Operand.Label);
      if (position < 0) continue;
      const target = this.at(operands[position] as number);
      if (target.op !== Op.Loop) continue;
      target.a = Math.max(target.a, extraStepsFor(offset - target.offset));
    }
  }

  /** The first instruction from `index` on that is not a jump. Every cycle has a `Loop` in it. */
  private landing(start: number): Instruction {
    let index = start;
    while (this.decoded[index].op === Op.Jump) {
      index = this.indexAt[this.decoded[index].operands[0] as number];
    }
    return this.instructions[index];
  }

  private at(offset: number): Instruction {
    return this.landing(this.indexAt[offset]);
  }

  /** A constant operand becomes a register that every frame starts out with. */
  private register(source: number): number {
    if (source >= 0) return source;
    let register = this.constantRegisters.get(source);
    if (register === undefined) {
      register = this.initialRegisters.push(this.constants[~source]) - 1;
      this.constantRegisters.set(source, register);
    }
    return register;
  }

  private fillOperands(i: Instruction, values: DecodedInstruction['operands']): void {
    let numbered = 0;
    let sense = true;
    OPCODES[i.op].operands.forEach((operand, position) => {
      const word = values[position] as number;
      const words = values[position] as number[];
      switch (operand) {
        case Operand.Target:
        case Operand.Integer:
          i[NUMBERED_FIELDS[numbered++]] = word;
          break;
        case Operand.Source:
          i[NUMBERED_FIELDS[numbered++]] = this.register(word);
          break;
        case Operand.Flag:
          i.flag = word === 1;
          break;
        case Operand.Tail:
          i.isTailCall = word === 1;
          break;
        case Operand.Sense:
          sense = word === 1;
          break;
        case Operand.Label:
          i.target = sense ? this.at(word) : i.next;
          if (!sense) i.next = this.at(word);
          break;
        case Operand.Constant:
          i.constant = this.constants[word];
          break;
        case Operand.Function:
          i.constant = this.routine.inner(word);
          break;
        case Operand.Scope:
          i.constant = this.code.scopes[word];
          break;
        case Operand.Sources:
          // Not `map`, whose result has another layout once the host has optimized it.
          for (let index = 0; index < words.length; index++)
            words[index] = this.register(words[index]);
          i.list = words;
          break;
        case Operand.Integers:
          i.list = words;
          break;
        case Operand.Constants:
          i.constant = words.map((index) => this.constants[index]);
          break;
        case Operand.Labels:
          i.constant = this.switchTable(i.constant as Primitive[], words);
          break;
      }
    });
  }

  private switchTable(cases: Primitive[], offsets: number[]): Map<Value, Instruction> {
    const table: Map<Value, Instruction> = createTable(cases.length);
    cases.forEach((value, index) => {
      if (!table.has(value)) table.set(value, this.at(offsets[index]));
    });
    return table;
  }
}

const MAX_INTERNED_LENGTH = 64;

/** The host keeps one copy of a string that has been a property name, and compares those by address. */
function intern(value: Primitive): Primitive {
  chargeSteps(1);
  if (typeof value !== 'string' || value.length > MAX_INTERNED_LENGTH) return value;
  const holder: Record<string, true> = Object.create(null);
  holder[value] = true;
  return Object.keys(holder)[0];
}
