import {
  chargeBytes,
  chargeSteps,
  KeyMap,
  type Primitive,
  type ScopeLayout,
  Size,
} from '../../abstract-ops/index.ts';
import type { Span } from '../parser/nodes.ts';
import {
  type Bytecode,
  FIRST_PARAMETER_REGISTER,
  type FunctionTemplate,
  type Handler,
} from './code.ts';
import type { Op } from './opcodes.ts';
import { SOURCE_MAP_ENTRY_SIZE } from './source-map.ts';

export type Register = number;

/** A register, or a constant in a register's place. */
export type Source = number;

/** A place in the code, which may be used before it is known. */
export class Label {
  offset = -1;
}

type OperandValue = number | boolean | Label | readonly number[] | readonly Label[];

/** A Map takes -0 for 0, so it is filed under this instead. */
const NEGATIVE_ZERO = Symbol('-0');

/** Collects the instructions and tables of one function. */
export class BytecodeBuilder {
  /** The first free register. Registers are released by setting it back. */
  nextRegister: Register;
  private registerCount: number;
  private readonly parameterCount: number;
  private readonly words: number[] = [];
  private readonly labelUses: { index: number; label: Label }[] = [];
  private readonly constants: Primitive[] = [];
  private readonly constantIndices = new KeyMap<Primitive, number>();
  private readonly functions: FunctionTemplate[] = [];
  private readonly scopes: ScopeLayout[] = [];
  private readonly handlers: (Omit<Handler, 'target'> & { target: Label })[] = [];
  private readonly sourceMap: number[] = [];

  constructor(parameterCount: number) {
    this.parameterCount = parameterCount;
    this.nextRegister = this.registerCount = FIRST_PARAMETER_REGISTER + parameterCount;
  }

  get offset(): number {
    return this.words.length;
  }

  allocateRegister(): Register {
    this.registerCount = Math.max(this.registerCount, this.nextRegister + 1);
    return this.nextRegister++;
  }

  /** Appends an instruction. The operands are those that the opcode table lists, in order. */
  emit(op: Op, ...operands: OperandValue[]): void {
    chargeSteps(1);
    chargeBytes(Size.Value * (1 + operands.length));
    this.words.push(op);
    for (const operand of operands) {
      if (Array.isArray(operand)) {
        this.words.push(operand.length);
        for (const item of operand) this.emitWord(item);
      } else {
        this.emitWord(operand as number | boolean | Label);
      }
    }
  }

  place(label: Label): void {
    label.offset = this.offset;
  }

  /** Says where the instructions that follow come from, and which expression to blame. */
  at(position: number, culprit?: Span): void {
    const { sourceMap, offset } = this;
    if (sourceMap.at(-SOURCE_MAP_ENTRY_SIZE) === offset) sourceMap.length -= SOURCE_MAP_ENTRY_SIZE;
    sourceMap.push(offset, position, culprit?.start ?? 0, culprit?.end ?? 0);
  }

  constantIndex(value: Primitive): number {
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    let index = this.constantIndices.get(key);
    if (index === undefined) {
      index = this.constants.push(value) - 1;
      this.constantIndices.set(key, index);
    }
    return index;
  }

  functionIndex(template: FunctionTemplate): number {
    return this.functions.push(template) - 1;
  }

  scopeIndex(layout: ScopeLayout): number {
    return this.scopes.push(layout) - 1;
  }

  /** Protects the code from `start` to here. An inner range must be added before an outer one. */
  addHandler(start: number, target: Label, register: Register, scopeDepth: number): void {
    this.handlers.push({ start, end: this.offset, target, register, scopeDepth });
  }

  finish(): Bytecode {
    for (const { index, label } of this.labelUses) this.words[index] = label.offset;
    return {
      instructions: new Int32Array(this.words),
      constants: this.constants,
      functions: this.functions,
      scopes: this.scopes,
      handlers: this.handlers.map((handler) => ({ ...handler, target: handler.target.offset })),
      sourceMap: new Int32Array(this.sourceMap),
      registerCount: this.registerCount,
      parameterCount: this.parameterCount,
    };
  }

  private emitWord(word: number | boolean | Label): void {
    if (typeof word === 'object') this.labelUses.push({ index: this.words.length, label: word });
    this.words.push(typeof word === 'object' ? -1 : Number(word));
  }
}
