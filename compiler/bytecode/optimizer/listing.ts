import { chargeSteps } from '../../../abstract-ops/index.ts';
import type { Primitive } from '../../../abstract-ops/index.ts';
import type { Bytecode, Handler } from '../code.ts';
import { isListOperand, Op, OPCODES, Operand } from '../opcodes.ts';
import { SOURCE_MAP_ENTRY_SIZE } from '../source-map.ts';

/** Stands for a register or a handler that an instruction does not have. */
export const NONE = -1;

/** Going over an instruction is much less work than compiling it. */
const INSTRUCTIONS_PER_STEP = 8;

/**
 * A function's instructions, numbered from 0 and open to editing. An edit never moves anything, so
 * indices and offsets hold until `finish` closes the gaps. The original code is left untouched.
 */
export class Listing {
  readonly code: Bytecode;
  readonly words: Int32Array;
  readonly count: number;
  /** Each instruction's offset, and then the length of the code. */
  readonly offsets: number[] = [];
  /** Where in `words` every source is. Those of instruction n begin at `firstSource[n]`. */
  readonly sources: number[] = [];
  readonly firstSource: number[] = [];
  /** The same for labels. */
  readonly labels: number[] = [];
  readonly firstLabel: number[] = [];
  private readonly indices: Int32Array;
  private readonly handlerIndices: Int32Array | undefined;
  private readonly landings: Uint8Array;
  private readonly removed: Uint8Array;
  private readonly newConstants: Primitive[] = [];

  constructor(code: Bytecode) {
    this.code = code;
    this.words = code.instructions.slice();
    this.indices = new Int32Array(this.words.length + 1);
    this.locateOperands();
    this.count = this.offsets.length - 1;
    this.removed = new Uint8Array(this.count);
    this.landings = new Uint8Array(this.count);
    for (const position of this.labels) this.landings[this.destinationAt(position)] = 1;
    for (const { target } of code.handlers) this.landings[this.indexAt(target)] = 1;
    this.handlerIndices = code.handlers.length > 0 ? this.assignHandlers() : undefined;
  }

  op(index: number): Op {
    return this.words[this.offsets[index]];
  }

  /** The word of an operand, counted from 0, that no list comes before. */
  operand(index: number, position: number): number {
    return this.words[this.offsets[index] + 1 + position];
  }

  setOperand(index: number, position: number, word: number): void {
    this.words[this.offsets[index] + 1 + position] = word;
  }

  /** The register that an instruction may write. */
  target(index: number): number {
    return OPCODES[this.op(index)].operands[0] === Operand.Target ? this.operand(index, 0) : NONE;
  }

  /** The register that it writes whenever it does not throw. One that jumps writes on some edges only. */
  certainTarget(index: number): number {
    return this.hasLabels(index) ? NONE : this.target(index);
  }

  hasLabels(index: number): boolean {
    return this.firstLabel[index] < this.firstLabel[index + 1];
  }

  fallsThrough(index: number): boolean {
    const op = this.op(index);
    return op !== Op.Jump && op !== Op.Return && op !== Op.Throw && op !== Op.ThrowError;
  }

  /** Whether a jump or a handler leads here. */
  isLanding(index: number): boolean {
    return this.landings[index] === 1;
  }

  indexAt(offset: number): number {
    return this.indices[offset];
  }

  /** The instruction that the label at this position in `words` leads to. */
  destinationAt(position: number): number {
    return this.indices[this.words[position]];
  }

  /** The index of the handler that catches what an instruction throws. */
  handlerOf(index: number): number {
    return this.handlerIndices === undefined ? NONE : this.handlerIndices[index];
  }

  constant(index: number): Primitive {
    const { constants } = this.code;
    return index < constants.length
      ? constants[index]
      : this.newConstants[index - constants.length];
  }

  addConstant(value: Primitive): number {
    return this.code.constants.length + this.newConstants.push(value) - 1;
  }

  /** Whatever led to the instruction will lead to the next one that is left. */
  remove(index: number): void {
    this.removed[index] = 1;
  }

  isRemoved(index: number): boolean {
    return this.removed[index] === 1;
  }

  /** The new instruction must be no longer. `sources` and `labels` still describe the old one. */
  replace(index: number, op: Op, ...operands: number[]): void {
    this.words.set([op, ...operands], this.offsets[index]);
  }

  /** Pays for going over every instruction once. */
  chargeForVisit(): void {
    chargeSteps(Math.floor(this.count / INSTRUCTIONS_PER_STEP));
  }

  /** The edited code. */
  finish(): Bytecode {
    const { code, words, newConstants } = this;
    const output = new Int32Array(words.length);
    const newOffsets = new Int32Array(this.count + 1);
    const labels: number[] = [];
    let length = 0;
    for (let index = 0; index < this.count; index++) {
      newOffsets[index] = length;
      if (this.isRemoved(index)) continue;
      let cursor = this.offsets[index];
      output[length++] = words[cursor++];
      for (const operand of OPCODES[this.op(index)].operands) {
        let size = 1;
        if (isListOperand(operand)) size = output[length++] = words[cursor++];
        for (; size > 0; size--) {
          if (operand === Operand.Label || operand === Operand.Labels) labels.push(length);
          output[length++] = words[cursor++];
        }
      }
    }
    newOffsets[this.count] = length;
    const relocate = (offset: number): number => newOffsets[this.indices[offset]];
    for (const position of labels) output[position] = relocate(output[position]);
    // Field by field: V8 gives the results of a spread ever new layouts, and optimizes for each.
    return {
      instructions: output.subarray(0, length),
      constants: newConstants.length > 0 ? code.constants.concat(newConstants) : code.constants,
      functions: code.functions,
      scopes: code.scopes,
      handlers: this.handlersInUse().map((handler) => ({
        start: relocate(handler.start),
        end: relocate(handler.end),
        target: relocate(handler.target),
        register: handler.register,
        scopeDepth: handler.scopeDepth,
      })),
      sourceMap: relocateSourceMap(code.sourceMap, relocate, length),
      registerCount: code.registerCount,
      parameterCount: code.parameterCount,
    };
  }

  private locateOperands(): void {
    const { words, offsets, sources, labels } = this;
    let cursor = 0;
    for (;;) {
      this.indices[cursor] = offsets.push(cursor) - 1;
      this.firstSource.push(sources.length);
      this.firstLabel.push(labels.length);
      if (cursor === words.length) return;
      for (const operand of OPCODES[words[cursor++] as Op].operands) {
        const size = isListOperand(operand) ? words[cursor++] : 1;
        for (const end = cursor + size; cursor < end; cursor++) {
          if (operand === Operand.Source || operand === Operand.Sources) sources.push(cursor);
          else if (operand === Operand.Label || operand === Operand.Labels) labels.push(cursor);
        }
      }
    }
  }

  private assignHandlers(): Int32Array {
    const { handlers } = this.code;
    const assigned = new Int32Array(this.count).fill(NONE);
    // Outermost first, so that the inner ones paint over them.
    for (let index = handlers.length - 1; index >= 0; index--) {
      assigned.fill(index, this.indexAt(handlers[index].start), this.indexAt(handlers[index].end));
    }
    return assigned;
  }

  private handlersInUse(): Handler[] {
    if (this.handlerIndices === undefined) return [];
    const used = new Uint8Array(this.code.handlers.length);
    this.handlerIndices.forEach((handler, index) => {
      if (handler !== NONE && !this.isRemoved(index)) used[handler] = 1;
    });
    return this.code.handlers.filter((_, index) => used[index] === 1);
  }
}

/** Every instruction that is left keeps its site. */
function relocateSourceMap(
  sourceMap: Int32Array,
  relocate: (offset: number) => number,
  codeLength: number,
): Int32Array {
  const output = new Int32Array(sourceMap.length);
  let length = 0;
  for (let entry = 0; entry < sourceMap.length; entry += SOURCE_MAP_ENTRY_SIZE) {
    const offset = relocate(sourceMap[entry]);
    if (length > 0 && offset === codeLength) break;
    // An entry that has lost all its instructions gives way.
    if (length > 0 && output[length - SOURCE_MAP_ENTRY_SIZE] === offset) {
      length -= SOURCE_MAP_ENTRY_SIZE;
    }
    output[length++] = offset;
    for (let field = 1; field < SOURCE_MAP_ENTRY_SIZE; field++) {
      output[length++] = sourceMap[entry + field];
    }
  }
  return output.subarray(0, length);
}
