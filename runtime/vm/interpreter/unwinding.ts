import {
  agent,
  announceContext,
  type Environment,
  ThrowCompletion,
  thrownValue,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Frame } from './frame.ts';
import type { Instruction } from './instruction.ts';
import type { LinkedHandler } from './linker.ts';
import { leaveByThrowing } from './relays/relay.ts';
import type { Routine } from './routine.ts';

/**
 * Finds the handler for an exception, and returns its frame, ready to go on there. If no frame down
 * to `entry` has one, the exception is thrown on to whatever called the interpreter.
 */
export function unwind(top: Frame, entry: Frame, caught: unknown): Frame {
  let value: Value;
  try {
    value = exceptionIn(top, caught);
  } catch (stop) {
    abandonRelays(top, entry);
    throw stop;
  }
  for (let frame = top; ; frame = frame.caller as Frame) {
    if (enterHandler(frame, value)) return frame;
    if (frame === entry)
      throw caught instanceof ThrowCompletion ? caught : new ThrowCompletion(value);
    if (frame.relay !== undefined) {
      leaveByThrowing(frame, value);
      return frame;
    }
  }
}

function abandonRelays(top: Frame, entry: Frame): void {
  for (let frame = top; frame !== entry; frame = frame.relay?.caller ?? (frame.caller as Frame)) {
    frame.relay?.abandon();
  }
}

/** The guest value of what has been caught in a frame, which becomes the running one again. */
export function exceptionIn(frame: Frame, caught: unknown): Value {
  // An error of the host gets its stack only now, from the calls that the frame had under way.
  if (caught instanceof ThrowCompletion || !isOnStack(frame)) announceContext(frame);
  const value = thrownValue(caught);
  announceContext(frame);
  return value;
}

function isOnStack(frame: Frame): boolean {
  let context = agent.running;
  while (context !== null && context !== frame) context = context.caller;
  return context === frame;
}

export function handlerOf(
  { handlers }: Routine,
  { offset }: Instruction,
): LinkedHandler | undefined {
  return handlers.find(({ start, end }) => offset >= start && offset < end);
}

/** Moves a frame to the handler that covers its current instruction, if there is one. The search is owed. */
export function enterHandler(frame: Frame, exception: Value): boolean {
  agent.stepsLeft -= frame.routine.handlers.length >>> 4;
  const handler = handlerOf(frame.routine, frame.instruction);
  if (handler === undefined) return false;
  for (let depth = scopeDepthOf(frame); depth > handler.scopeDepth; depth--) {
    frame.environment = frame.environment.outer!;
  }
  frame.registers[handler.register] = exception;
  frame.instruction = handler.target;
  return true;
}

/** How many environments a frame has pushed. */
export function scopeDepthOf({ environment, outerEnvironment }: Frame): number {
  let depth = 0;
  for (let env: Environment = environment; env !== outerEnvironment; env = env.outer!) depth++;
  return depth;
}
