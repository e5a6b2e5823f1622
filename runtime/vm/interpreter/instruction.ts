import {
  ALWAYS_VALID,
  type BuiltinFunction,
  type ChainGuard,
  type JSObject,
  type PrivateName,
  type Shape,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Op } from '../../../compiler/bytecode/opcodes.ts';
import type { ElementFact } from '../../../compiler/host-code/unit.ts';
import type { PropertyCache } from './caches/property-cache.ts';
import type { Frame } from './frame.ts';

/**
 * The cases of the dispatch loop. Each handles the common operands of an opcode without leaving
 * the loop, and falls back on the instruction's handler for the rest.
 */
export const enum Shortcut {
  None,
  Move,
  LoadConstant,
  PushScope,
  PopScope,
  GetVariable,
  GetOuterVariable,
  SetVariable,
  InitializeVariable,
  GetGlobal,
  SetGlobal,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  BitAnd,
  BitOr,
  BitXor,
  Negate,
  BitNot,
  Increment,
  Decrement,
  KeepNumber,
  PrepareKey,
  JumpIfTruthy,
  JumpIfUndefined,
  JumpIfNull,
  JumpIfNullish,
  JumpIfType,
  JumpIfEqual,
  JumpIfStrictEqual,
  JumpIfLess,
  JumpIfLessOrEqual,
  JumpIfGreater,
  JumpIfGreaterOrEqual,
  Switch,
  Loop,
  GetOwn,
  GetInherited,
  GetPolymorphic,
  GetOfString,
  GetLength,
  SetOwn,
  SetNew,
  SetPolymorphic,
  GetElement,
  SetElement,
  GetTypedElement,
  SetTypedElement,
  Call,
  Construct,
  Return,
  Suspend,
}

/**
 * Carries out an instruction in full. It returns the instruction to go to, or nothing for the next
 * one. To make a call it may push a frame, and then returns that frame's first instruction.
 */
export type Handler = (r: Value[], i: Instruction, frame: Frame) => Instruction | void;

/** The quickest way to run one built-in from a call instruction. */
export type BuiltinCaller = (
  r: Value[],
  i: Instruction,
  frame: Frame,
  callee: BuiltinFunction,
) => Instruction | void;

export type Handlers = Partial<Record<Op, Handler>>;

const NO_LIST: readonly number[] = [0].slice(1);

/** One linked instruction. All have the same fields, so that the loop reads them quickly. */
export class Instruction {
  shortcut = Shortcut.None;
  /** The register and integer operands, in the order of the opcode table. */
  a = 0;
  b = 0;
  c = 0;
  d = 0;
  next: Instruction = this;
  /** Where a jump goes. For a conditional one, where to go when the test holds. */
  target: Instruction = this;
  /** A constant, a list of them, a scope's layout, a function's routine, or a switch's table. */
  constant: unknown = undefined;
  list = NO_LIST;

  // The inline cache. What it means depends on `shortcut`.
  shape: Shape | null = null;
  slot = 0;
  holder: JSObject | null = null;
  guard: ChainGuard = ALWAYS_VALID;
  /** The shape that a store gives the object, which is another one if it adds the property. */
  shapeAfter: Shape | null = null;
  /** Takes over from the fields above once a property access has met a second shape. */
  table: PropertyCache | undefined = undefined;
  /** The array in which a global or an import has its `slot`. */
  cells: Value[] | undefined = undefined;
  /** How a call runs its built-in, what an element access has met, or the last private name. */
  learnt: BuiltinCaller | ElementFact | PrivateName | undefined = undefined;

  handler: Handler;
  flag = false;
  isTailCall = false;
  /** Set once it has needed its handler. This and the next are for host code. */
  wasUnusual = false;
  failures = 0;
  readonly op: Op;
  /** Its place in the bytecode, for the handler table and the source map. */
  readonly offset: number;

  constructor(op: Op, offset: number, handler: Handler) {
    this.handler = handler;
    this.op = op;
    this.offset = offset;
  }

  get name(): string {
    return this.constant as string;
  }
}

/** Tells host code to assume nothing about an instruction, as no cache can help it. */
export function markUnpredictable(i: Instruction): void {
  i.failures = Math.max(i.failures, 2);
}

/** Lets a register hold one of the interpreter's own records, which guest code never sees. */
export function stash(record: object): Value {
  return record as Value;
}

export function unstash<Stashed>(value: Value): Stashed {
  return value as Stashed;
}
