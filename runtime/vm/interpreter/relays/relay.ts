// A built-in that calls guest code normally starts another dispatch loop on the host's stack, which
// is soon full. A relay does the built-in's work in pieces instead: it hands a frame to the loop that
// is already running, and is called again when that frame returns, suspends or throws.
import {
  type ExecutionContext,
  type JSObject,
  pushContext,
  type RealmRecord,
  returnToContext,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { THIS_REGISTER } from '../../../../compiler/bytecode/code.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { Frame } from '../frame.ts';
import { Instruction, Shortcut } from '../instruction.ts';

/** It stands on the stack where the built-in's context would, and adds nothing to the depth. */
export abstract class Relay implements ExecutionContext {
  readonly caller: Frame;
  readonly depth: number;
  /** The built-in, for stack traces. It belongs to the caller's realm. */
  readonly func: JSObject | null;

  constructor(caller: Frame, func: JSObject | null) {
    this.caller = caller;
    this.depth = caller.depth;
    this.func = func;
  }

  get realm(): RealmRecord {
    return this.caller.realm;
  }

  get scriptOrModule(): null {
    return null;
  }

  position(): undefined {
    return undefined;
  }

  /**
   * Takes what its frame has left with, and gives the instruction that the loop is to run next.
   * @param how The instruction that the frame left by: a return, a suspension or a throw.
   */
  abstract receive(how: Op, value: Value): Instruction;

  /** Is told that a limit has stopped the program. It must run no guest code. */
  abandon(): void {}

  /** Makes a frame the running one, and has it come back here. */
  protected handOver(frame: Frame): void {
    frame.caller = this;
    frame.relay = this;
    pushContext(frame);
  }

  /** Completes the caller's instruction. */
  protected finish(result: Value): Instruction {
    const { caller } = this;
    returnToContext(caller);
    caller.registers[caller.instruction.a] = result;
    return caller.instruction.next;
  }
}

let throwToRelay: Instruction | undefined;

/** Makes a frame that has no handler for an exception take it to its relay. */
export function leaveByThrowing(frame: Frame, exception: Value): void {
  if (throwToRelay === undefined) {
    throwToRelay = new Instruction(Op.Throw, -1, () => undefined);
    throwToRelay.shortcut = Shortcut.Suspend;
    throwToRelay.b = THIS_REGISTER;
  }
  frame.registers[THIS_REGISTER] = exception;
  frame.instruction = throwToRelay;
}
