// Checks that bytecode is well formed, by the opcode table. docs/bytecode.md says what that proves.
import { type Bytecode, FIRST_PARAMETER_REGISTER } from './code.ts';
import { Fault, isListOperand, MethodSort, Op, OPCODES, Operand } from './opcodes.ts';
import { SOURCE_MAP_ENTRY_SIZE } from './source-map.ts';

export class InvalidBytecodeError extends Error {
  override readonly name = 'InvalidBytecodeError';
  readonly offset: number;
  readonly reason: string;

  constructor(offset: number, reason: string) {
    super(`Invalid bytecode at offset ${offset}: ${reason}`);
    this.offset = offset;
    this.reason = reason;
  }
}

/** What is known about the function that the code belongs to. */
export interface Surroundings {
  readonly isCoroutine: boolean;
  readonly sourceLength: number;
  /** No count of registers, hops or slots can honestly be larger. */
  readonly largestCount: number;
}

const UNKNOWN: Surroundings = { isCoroutine: true, sourceLength: Infinity, largestCount: Infinity };

/** @throws {InvalidBytecodeError} */
export function validate(code: Bytecode, surroundings = UNKNOWN): void {
  new Validator(code, surroundings).validate();
}

let isChecking = false;

/** Makes `validateInTests` do its work from now on. */
export function switchOnValidation(): void {
  isChecking = true;
}

/** For code that the compiler has just made, and so has no need of checking outside tests. */
export function validateInTests(code: Bytecode): void {
  if (isChecking) validate(code);
}

const NEVER_GO_ON = new Set([Op.Jump, Op.Return, Op.Throw, Op.ThrowError]);
const COROUTINE_OPS = new Set([Op.StartCoroutine, Op.Await, Op.Yield, Op.YieldResult]);
/** Every other opcode's constants are strings. */
const TAKE_ANY_CONSTANT = new Set([Op.LoadConstant, Op.Switch, Op.GetTemplate]);
const NOT_REACHED = -1;

class Validator {
  private readonly code: Bytecode;
  private readonly surroundings: Surroundings;
  /** For each offset where an instruction starts, where the next one does. Otherwise 0. */
  private readonly nextOffset: Int32Array;
  /** For each instruction that has labels, where they lead. */
  private readonly jumps = new Map<number, number[]>();

  constructor(code: Bytecode, surroundings: Surroundings) {
    this.code = code;
    this.surroundings = surroundings;
    this.nextOffset = new Int32Array(code.instructions.length);
  }

  validate(): void {
    const { instructions, registerCount, parameterCount } = this.code;
    if (instructions.length === 0) fail(0, 'there are no instructions');
    if (parameterCount < 0 || registerCount < FIRST_PARAMETER_REGISTER + parameterCount) {
      fail(0, `${registerCount} registers cannot hold this and ${parameterCount} parameters`);
    }
    if (registerCount > this.surroundings.largestCount) fail(0, 'there are too many registers');
    for (let offset = 0; offset < instructions.length; offset = this.nextOffset[offset]) {
      this.checkInstruction(offset);
    }
    for (const [offset, targets] of this.jumps) {
      for (const target of targets) this.checkJump(offset, target, 'the jump');
    }
    this.checkHandlers();
    this.checkSourceMap();
    this.checkPaths();
  }

  private checkInstruction(offset: number): void {
    const { instructions } = this.code;
    const op: Op = instructions[offset];
    if (OPCODES[op] === undefined) fail(offset, `there is no opcode ${op}`);
    const { name, operands } = OPCODES[op];
    const listLengths: number[] = [];
    let cursor = offset + 1;
    for (const operand of operands) {
      let count = 1;
      if (isListOperand(operand) && cursor < instructions.length) {
        count = instructions[cursor++];
        if (count < 0) fail(offset, `${name} has a list of length ${count}`);
        listLengths.push(count);
      }
      if (cursor + count > instructions.length) fail(offset, `${name} is cut short`);
      for (; count > 0; count--) {
        const fault = this.faultOfOperand(offset, operand, instructions[cursor++]);
        if (fault !== undefined) fail(offset, `${name} ${fault}`);
      }
    }
    this.nextOffset[offset] = cursor;
    if (!listsFit(op, listLengths)) fail(offset, `${name} has a list of the wrong length`);
    if (!this.surroundings.isCoroutine && COROUTINE_OPS.has(op)) {
      fail(offset, `${name} is in a function that cannot be suspended`);
    }
  }

  private faultOfOperand(offset: number, operand: Operand, word: number): string | undefined {
    const { instructions, registerCount, constants, functions, scopes } = this.code;
    const op: Op = instructions[offset];
    switch (operand) {
      case Operand.Target:
        return faultOfIndex('register', word, registerCount);
      case Operand.Source:
      case Operand.Sources:
        return word < 0
          ? faultOfIndex('constant', ~word, constants.length)
          : faultOfIndex('register', word, registerCount);
      case Operand.Integer:
      case Operand.Integers: {
        // In a list, -1 marks a parameter without a slot.
        const least = operand === Operand.Integers ? -1 : 0;
        const fits = word >= least && word <= this.largestInteger(op);
        return fits ? undefined : `has the number ${word}, which is out of range`;
      }
      case Operand.Flag:
      case Operand.Sense:
      case Operand.Tail:
        return word === 0 || word === 1 ? undefined : `has the flag ${word}, which is not 0 or 1`;
      case Operand.Label:
      case Operand.Labels:
        if (!this.jumps.has(offset)) this.jumps.set(offset, []);
        this.jumps.get(offset)!.push(word);
        return undefined;
      case Operand.Constant:
      case Operand.Constants:
        if (typeof constants[word] === 'string') return undefined;
        return (
          faultOfIndex('constant', word, constants.length) ??
          (TAKE_ANY_CONSTANT.has(op) ? undefined : `needs a string as constant ${word}`)
        );
      case Operand.Function:
        return faultOfIndex('function', word, functions.length);
      case Operand.Scope:
        return faultOfIndex('scope', word, scopes.length);
    }
  }

  private largestInteger(op: Op): number {
    if (op === Op.ThrowError) return Fault.NoThrowMethod;
    if (op === Op.DefineMethod || op === Op.NameFunction) return MethodSort.Setter;
    return this.surroundings.largestCount;
  }

  private startsInstruction(offset: number): boolean {
    return this.nextOffset[offset] > 0;
  }

  /** Every cycle has a backward edge, so every cycle counts steps. */
  private checkJump(from: number, target: number, what: string): void {
    if (!this.startsInstruction(target)) {
      fail(from, `${what} leads to ${target}, where no instruction starts`);
    }
    if (target <= from && this.code.instructions[target] !== Op.Loop) {
      fail(from, `${what} leads back to ${target}, which is not a Loop`);
    }
  }

  private checkHandlers(): void {
    const { handlers, instructions, registerCount } = this.code;
    const isBoundary = (offset: number): boolean =>
      offset === instructions.length || this.startsInstruction(offset);
    for (const { start, end, target, register, scopeDepth } of handlers) {
      if (start > end || !isBoundary(start) || !isBoundary(end)) {
        fail(start, `a handler covers ${start} to ${end}, which is not a run of instructions`);
      }
      if (!this.startsInstruction(target)) {
        fail(start, `a handler leads to ${target}, where no instruction starts`);
      }
      if (start < end && target < end) fail(start, `a handler leads back to ${target}`);
      const fault = faultOfIndex('register', register, registerCount);
      if (fault !== undefined) fail(start, `a handler ${fault}`);
      if (scopeDepth < 0 || scopeDepth > instructions.length) {
        fail(start, `a handler has the scope depth ${scopeDepth}`);
      }
    }
  }

  private checkSourceMap(): void {
    const { sourceMap, instructions } = this.code;
    const { sourceLength } = this.surroundings;
    if (sourceMap.length === 0 || sourceMap.length % SOURCE_MAP_ENTRY_SIZE !== 0) {
      fail(0, 'the source map is cut short');
    }
    let previous = 0;
    for (let entry = 0; entry < sourceMap.length; entry += SOURCE_MAP_ENTRY_SIZE) {
      const offset = sourceMap[entry];
      const position = sourceMap[entry + 1];
      const culpritStart = sourceMap[entry + 2];
      const culpritEnd = sourceMap[entry + 3];
      if (offset < previous) fail(offset, 'the source map is out of order');
      if (offset !== instructions.length && !this.startsInstruction(offset)) {
        fail(offset, 'the source map has an entry where no instruction starts');
      }
      const isSpan = culpritStart >= 0 && culpritStart <= culpritEnd;
      if (!isSpan || Math.max(position, culpritEnd) > sourceLength) {
        fail(offset, 'the source map points outside the source');
      }
      previous = offset;
    }
  }

  /** Follows every path: none may run off the end, and all must agree on the scopes pushed. */
  private checkPaths(): void {
    const { instructions, handlers } = this.code;
    const depths = new Int32Array(instructions.length).fill(NOT_REACHED);
    const pending: number[] = [];
    const reach = (offset: number, depth: number): void => {
      if (depths[offset] === depth) return;
      if (depths[offset] !== NOT_REACHED) {
        fail(offset, `it is reached with both ${depths[offset]} and ${depth} scopes pushed`);
      }
      depths[offset] = depth;
      pending.push(offset);
    };
    reach(0, 0);
    for (const { start, end, target, scopeDepth } of handlers) {
      if (start < end) reach(target, scopeDepth);
    }
    for (let offset = pending.pop(); offset !== undefined; offset = pending.pop()) {
      const op: Op = instructions[offset];
      let depth = depths[offset];
      if (depth === 0 && (op === Op.PopScope || op === Op.CopyScope)) {
        fail(offset, `${OPCODES[op].name} finds no scope pushed`);
      }
      if (op === Op.PushScope || op === Op.PushWithScope) depth++;
      if (op === Op.PopScope) depth--;
      for (const target of this.jumps.get(offset) ?? []) reach(target, depth);
      if (NEVER_GO_ON.has(op)) continue;
      const next = this.nextOffset[offset];
      if (next === instructions.length) fail(offset, 'the code runs off its end');
      reach(next, depth);
    }
  }
}

function listsFit(op: Op, lengths: readonly number[]): boolean {
  if (op === Op.Switch || op === Op.NewObject) return lengths[0] === lengths[1];
  if (op === Op.NewRegExp) return lengths[0] === 2;
  if (op === Op.GetTemplate) return lengths[0] % 2 === 0;
  return true;
}

function faultOfIndex(table: string, index: number, count: number): string | undefined {
  return index >= 0 && index < count
    ? undefined
    : `names ${table} ${index}, but there are ${count}`;
}

function fail(offset: number, reason: string): never {
  throw new InvalidBytecodeError(offset, reason);
}
