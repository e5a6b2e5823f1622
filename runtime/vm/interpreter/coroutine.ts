import {
  agent,
  CompletionType,
  type Coroutine,
  MAX_CALL_DEPTH,
  NATIVE_CALL_DEPTH,
  type RealmRecord,
  returnToContext,
  stackOverflowError,
  Suspension,
  ThrowCompletion,
  type Value,
} from '../../../abstract-ops/index.ts';
import { Op } from '../../../compiler/bytecode/opcodes.ts';
import { runHotResumption } from '../host-code/entries.ts';
import type { Frame } from './frame.ts';
import { run } from './loop.ts';
import { enterHandler, handlerOf } from './unwinding.ts';

/** A frame that is run a piece at a time. Between pieces it rests on the instruction that suspended it. */
export class FrameCoroutine implements Coroutine {
  suspension = Suspension.Yield;
  readonly frame: Frame;
  private started = false;
  /** How a piece that a relay has run ended, until `resume` reports that. */
  private keptEnding: Op | undefined = undefined;
  private keptValue: Value = undefined;

  constructor(frame: Frame) {
    this.frame = frame;
  }

  get realm(): RealmRecord {
    return this.frame.realm;
  }

  resume(type: CompletionType, value: Value): Value {
    if (this.keptEnding !== undefined) return this.reportOutcome(this.keptEnding);
    const { frame } = this;
    const caller = agent.running!;
    const depth = caller.depth + NATIVE_CALL_DEPTH;
    if (depth > MAX_CALL_DEPTH) throw stackOverflowError();
    this.prepare(depth, type, value);
    frame.caller = caller;
    try {
      runHotResumption(frame);
      const result = run(frame);
      this.suspension = suspensionAt(frame.instruction.op);
      return result;
    } finally {
      returnToContext(caller);
      frame.caller = null;
    }
  }

  /** Makes the frame ready to run its next piece. */
  prepare(depth: number, type: CompletionType, value: Value): void {
    this.frame.depth = depth;
    if (this.started) this.deliver(type, value);
    this.started = true;
  }

  /** Whether it would catch an exception thrown in where it rests. */
  hasHandler(): boolean {
    return handlerOf(this.frame.routine, this.frame.instruction) !== undefined;
  }

  /** Has the next `resume` run nothing, and report this as the end of its piece. */
  keepOutcome(ending: Op, value: Value): void {
    this.keptEnding = ending;
    this.keptValue = value;
  }

  private reportOutcome(ending: Op): Value {
    const value = this.keptValue;
    this.keptEnding = this.keptValue = undefined;
    if (ending === Op.Throw) throw new ThrowCompletion(value);
    this.suspension = suspensionAt(ending);
    return value;
  }

  private deliver(type: CompletionType, value: Value): void {
    const { frame } = this;
    const { instruction } = frame;
    if (type === CompletionType.Throw) {
      if (!enterHandler(frame, value)) throw new ThrowCompletion(value);
    } else {
      frame.registers[instruction.a] = value;
      frame.instruction = type === CompletionType.Return ? instruction.target : instruction.next;
    }
  }
}

/** Why the loop handed control back. */
function suspensionAt(op: Op): Suspension {
  if (op === Op.Await) return Suspension.Await;
  if (op === Op.Yield) return Suspension.Yield;
  return op === Op.YieldResult ? Suspension.YieldResult : Suspension.Done;
}
