// Crossing between host code and the interpreter.
import {
  agent,
  announceContext,
  type Arguments,
  bindThis,
  type CompiledFunction,
  constructedObject,
  type ExecutionContext,
  type JSObject,
  NATIVE_CALL_DEPTH,
  NO_SLOTS,
  pushContext,
  returnToContext,
  ThrowCompletion,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Frame } from '../interpreter/frame.ts';
import type { Instruction } from '../interpreter/instruction.ts';
import { run } from '../interpreter/loop.ts';
import { valuesOf } from '../interpreter/operations/literals.ts';
import { copyRegisters } from '../interpreter/registers.ts';
import type { Routine } from '../interpreter/routine.ts';
import { enterHandler, exceptionIn } from '../interpreter/unwinding.ts';
import {
  type Entry,
  HOST_DEPTH_LIMIT,
  hostCodeFor,
  hostLoopFor,
  type HostPart,
  hostResumptionFor,
  noteEnvironment,
} from './tiering.ts';

/** A longer list stays a list, and is not spread onto the host's stack. */
export const MAX_SPREAD_ARGUMENTS = 64;

/** The entry of a function that has no host code, or none yet. */
export function enterCold(
  caller: ExecutionContext,
  func: CompiledFunction,
  thisValue: Value,
  newTarget: JSObject | undefined,
  ...args: Value[]
): Value {
  announceContext(caller);
  if (newTarget === undefined && func.data.isClassConstructor)
    return func.internal_call(thisValue, args);
  const code = hostCodeFor(func);
  if (code !== undefined) return code(caller, func, thisValue, newTarget, ...args);
  return interpretList(caller, func, thisValue, newTarget, args);
}

/**
 * Where host code sends a call that it cannot take: it is too deep, steps must be paid for, or
 * the closure has another environment than the code expects.
 */
export function interpret(
  caller: ExecutionContext,
  func: CompiledFunction,
  thisValue: Value,
  newTarget: JSObject | undefined,
  ...args: Value[]
): Value {
  noteEnvironment(func.data.code as Routine, func.data.environment);
  return interpretList(caller, func, thisValue, newTarget, args);
}

function interpretList(
  caller: ExecutionContext,
  func: CompiledFunction,
  thisValue: Value,
  newTarget: JSObject | undefined,
  args: Arguments,
): Value {
  announceContext(caller);
  const routine = func.data.code as Routine;
  const frame = routine.createFrame(func, func.data.environment, newTarget, NATIVE_CALL_DEPTH);
  frame.bindArguments(args);
  pushContext(frame);
  if (newTarget === undefined) bindThis(func, frame, thisValue);
  else frame.thisValue = thisValue;
  return runToEnd(frame);
}

export function runToEnd(frame: Frame): Value {
  const result = run(frame);
  if (frame.newTarget === undefined) return result;
  return finishConstruct(frame.caller!, frame.func!, result, frame.thisValue);
}

export function finishConstruct(
  caller: ExecutionContext,
  func: CompiledFunction,
  result: Value,
  thisValue: Value,
): JSObject {
  announceContext(caller);
  return constructedObject(func, result, thisValue);
}

/** The host code to make this call with from the running context, if there is any and it has room. */
export function hostCodeForCall(func: CompiledFunction, args: Arguments): Entry | undefined {
  const fits = agent.running!.depth < HOST_DEPTH_LIMIT && args.length <= MAX_SPREAD_ARGUMENTS;
  return fits ? hostCodeFor(func) : undefined;
}

/** Calls host code with a list of arguments. It leaves `agent.running` for the caller to restore. */
export function enterWithList(
  code: Entry,
  caller: ExecutionContext,
  func: CompiledFunction,
  thisValue: Value,
  newTarget: JSObject | undefined,
  args: Arguments,
): Value {
  switch (args.length) {
    case 0:
      return code(caller, func, thisValue, newTarget);
    case 1:
      return code(caller, func, thisValue, newTarget, args[0]);
    case 2:
      return code(caller, func, thisValue, newTarget, args[0], args[1]);
    case 3:
      return code(caller, func, thisValue, newTarget, args[0], args[1], args[2]);
    case 4:
      return code(caller, func, thisValue, newTarget, args[0], args[1], args[2], args[3]);
    default:
      return code(caller, func, thisValue, newTarget, ...args);
  }
}

/** Makes the call of a frame's instruction, with the arguments straight from its registers. */
export function enterWithRegisters(
  code: Entry,
  frame: Frame,
  func: CompiledFunction,
  i: Instruction,
): Value {
  const r = frame.registers;
  const { list } = i;
  switch (list.length) {
    case 0:
      return code(frame, func, r[i.c], undefined);
    case 1:
      return code(frame, func, r[i.c], undefined, r[list[0]]);
    case 2:
      return code(frame, func, r[i.c], undefined, r[list[0]], r[list[1]]);
    case 3:
      return code(frame, func, r[i.c], undefined, r[list[0]], r[list[1]], r[list[2]]);
    default:
      return enterWithList(code, frame, func, r[i.c], undefined, valuesOf(r, i));
  }
}

/** The same from a frame. The way there takes more of the host's stack than a direct call does. */
export function enterFromFrame(
  code: Entry,
  frame: Frame,
  func: CompiledFunction,
  thisValue: Value,
  newTarget: JSObject | undefined,
  args: Arguments,
): Value {
  frame.depth += NATIVE_CALL_DEPTH;
  try {
    return enterWithList(code, frame, func, thisValue, newTarget, args);
  } finally {
    frame.depth -= NATIVE_CALL_DEPTH;
  }
}

/** Host code keeps registers in its own variables, so its frame has none until a handler needs them. */
export function registersOf(frame: Frame): Value[] {
  if (frame.registers === NO_SLOTS) frame.registers = copyRegisters(frame.routine.initialRegisters);
  return frame.registers;
}

/** Runs an instruction's handler for host code, and any call that it starts. True if it jumped. */
export function perform(frame: Frame, i: Instruction): boolean {
  const registers = registersOf(frame);
  frame.instruction = i;
  announceContext(frame);
  i.wasUnusual = true;
  const next = i.handler(registers, i, frame);
  if (agent.running === frame) return next === i.target;
  registers[i.a] = runToEnd(agent.running as Frame);
  return false;
}

/** Moves a frame to its handler for an exception from host code, or throws that on. */
function catchInFrame(frame: Frame, caught: unknown): void {
  frame.shown = undefined;
  const value = exceptionIn(frame, caught);
  if (enterHandler(frame, value)) return;
  throw caught instanceof ThrowCompletion ? caught : new ThrowCompletion(value);
}

/** Finishes a call in the interpreter after its host code has met an exception. */
export function recover(frame: Frame, caught: unknown): Value {
  catchInFrame(frame, caught);
  frame.depth += NATIVE_CALL_DEPTH;
  return runToEnd(frame);
}

/** Goes on with a hot loop in host code, if it can. Gives the instruction to interpret next. */
export function runHotLoop(frame: Frame, top: Instruction): Instruction | undefined {
  const loop = frame.depth < HOST_DEPTH_LIMIT ? hostLoopFor(frame, top) : undefined;
  return loop && runPart(frame, loop);
}

/** Takes a coroutine that has just been resumed as far as it can in host code. */
export function runHotResumption(frame: Frame): void {
  const part = frame.depth < HOST_DEPTH_LIMIT ? hostResumptionFor(frame) : undefined;
  if (part !== undefined) frame.instruction = runPart(frame, part);
}

function runPart(frame: Frame, part: HostPart): Instruction {
  try {
    const next = part(frame);
    returnToContext(frame);
    return next;
  } catch (caught) {
    catchInFrame(frame, caught);
    return frame.instruction;
  }
}
