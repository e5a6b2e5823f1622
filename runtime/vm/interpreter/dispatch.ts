// Which code runs each opcode. Every opcode has a general handler that takes the spec's steps; in
// the `spec` tier that is all there is. Otherwise a shortcut in the loop comes first, then a
// handler that tries caches and fast paths, and the general one last.
import type { ScopeLayout } from '../../../abstract-ops/index.ts';
import { Op } from '../../../compiler/bytecode/opcodes.ts';
import { cachedAllocations } from './caches/allocations.ts';
import { cachedCalls } from './caches/calls.ts';
import { cachedElements } from './caches/elements.ts';
import { cachedGlobals } from './caches/globals.ts';
import { cachedInstanceof } from './caches/instanceof.ts';
import { cachedIteration } from './caches/iteration.ts';
import { cachedLoops } from './caches/loops.ts';
import { cachedProperties } from './caches/properties.ts';
import { type Handler, type Handlers, type Instruction, Shortcut } from './instruction.ts';
import { callOperations } from './operations/calls.ts';
import { classOperations } from './operations/classes.ts';
import { controlOperations } from './operations/control.ts';
import { coroutineOperations } from './operations/coroutines.ts';
import { functionOperations } from './operations/functions.ts';
import { iterationOperations } from './operations/iteration.ts';
import { literalOperations } from './operations/literals.ts';
import { operatorOperations } from './operations/operators.ts';
import { propertyOperations } from './operations/properties.ts';
import { variableOperations } from './operations/variables.ts';

let generalHandlers: Handlers | undefined;
let cachingHandlers: Handlers | undefined;

/** For the opcodes that the loop or the linker always carries out itself. */
function noHandler(): never {
  throw new Error('This opcode has no handler');
}

export function chooseHandler(op: Op, useCaches: boolean): Handler {
  // Put together on first use: these modules import each other.
  generalHandlers ??= {
    ...variableOperations,
    ...operatorOperations,
    ...controlOperations,
    ...propertyOperations,
    ...literalOperations,
    ...functionOperations,
    ...classOperations,
    ...callOperations,
    ...iterationOperations,
    ...coroutineOperations,
  };
  cachingHandlers ??= {
    ...generalHandlers,
    ...cachedGlobals,
    ...cachedProperties,
    ...cachedElements,
    ...cachedAllocations,
    ...cachedCalls,
    ...cachedIteration,
    ...cachedInstanceof,
    ...cachedLoops,
  };
  return (useCaches ? cachingHandlers : generalHandlers)[op] ?? noHandler;
}

/** Moving values and switching frames is the machine itself, and no optimization. */
const IN_EVERY_TIER: Partial<Record<Op, Shortcut>> = {
  [Op.Move]: Shortcut.Move,
  [Op.LoadConstant]: Shortcut.LoadConstant,
  [Op.PopScope]: Shortcut.PopScope,
  [Op.JumpIfUndefined]: Shortcut.JumpIfUndefined,
  [Op.JumpIfNull]: Shortcut.JumpIfNull,
  [Op.JumpIfNullish]: Shortcut.JumpIfNullish,
  [Op.Switch]: Shortcut.Switch,
  [Op.Return]: Shortcut.Return,
  [Op.Await]: Shortcut.Suspend,
  [Op.Yield]: Shortcut.Suspend,
  [Op.YieldResult]: Shortcut.Suspend,
};

/** Property and global accesses are missing here: they get theirs when their cache is filled. */
const SHORTCUTS: Partial<Record<Op, Shortcut>> = {
  ...IN_EVERY_TIER,
  [Op.SetVariable]: Shortcut.SetVariable,
  [Op.InitializeVariable]: Shortcut.InitializeVariable,
  [Op.Add]: Shortcut.Add,
  [Op.Subtract]: Shortcut.Subtract,
  [Op.Multiply]: Shortcut.Multiply,
  [Op.Divide]: Shortcut.Divide,
  [Op.Remainder]: Shortcut.Remainder,
  [Op.ShiftLeft]: Shortcut.ShiftLeft,
  [Op.ShiftRight]: Shortcut.ShiftRight,
  [Op.ShiftRightUnsigned]: Shortcut.ShiftRightUnsigned,
  [Op.BitAnd]: Shortcut.BitAnd,
  [Op.BitOr]: Shortcut.BitOr,
  [Op.BitXor]: Shortcut.BitXor,
  [Op.Negate]: Shortcut.Negate,
  [Op.BitNot]: Shortcut.BitNot,
  [Op.Increment]: Shortcut.Increment,
  [Op.Decrement]: Shortcut.Decrement,
  [Op.ToNumber]: Shortcut.KeepNumber,
  [Op.ToNumeric]: Shortcut.KeepNumber,
  [Op.PrepareKey]: Shortcut.PrepareKey,
  [Op.JumpIfTruthy]: Shortcut.JumpIfTruthy,
  [Op.JumpIfType]: Shortcut.JumpIfType,
  [Op.JumpIfEqual]: Shortcut.JumpIfEqual,
  [Op.JumpIfStrictEqual]: Shortcut.JumpIfStrictEqual,
  [Op.JumpIfLess]: Shortcut.JumpIfLess,
  [Op.JumpIfLessOrEqual]: Shortcut.JumpIfLessOrEqual,
  [Op.JumpIfGreater]: Shortcut.JumpIfGreater,
  [Op.JumpIfGreaterOrEqual]: Shortcut.JumpIfGreaterOrEqual,
  [Op.Loop]: Shortcut.Loop,
  [Op.GetElement]: Shortcut.GetElement,
  [Op.SetElement]: Shortcut.SetElement,
  [Op.Call]: Shortcut.Call,
  [Op.Construct]: Shortcut.Construct,
};

export function chooseShortcut(i: Instruction, useCaches: boolean): Shortcut {
  if (!useCaches) return IN_EVERY_TIER[i.op] ?? Shortcut.None;
  if (i.op === Op.Loop && i.a > 0) return Shortcut.None;
  if (i.op === Op.GetVariable) return i.b === 0 ? Shortcut.GetVariable : Shortcut.GetOuterVariable;
  if (i.op === Op.GetProperty && i.name === 'length') return Shortcut.GetLength;
  if (i.op === Op.PushScope && !(i.constant as ScopeLayout).holdsThis) return Shortcut.PushScope;
  return SHORTCUTS[i.op] ?? Shortcut.None;
}
