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
import { enterHandler } from './unwinding.ts';

/** A frame that is run a piece at a time. Between pieces it rests on the instruction that suspended it. */
export class FrameCoroutine implements Coroutine {
  suspension = Suspension.Yield;
  private readonly frame: Frame;
  private started = false;

  constructor(frame: Frame) {
    this.frame = frame;
  }

  get realm(): RealmRecord {
    return this.frame.realm;
  }

  resume(type: CompletionType, value: Value): Value {
    const { frame } = this;
    const caller = agent.running!;
    frame.depth = caller.depth + NATIVE_CALL_DEPTH;
    if (frame.depth > MAX_CALL_DEPTH) throw stackOverflowError();
    if (this.started) this.deliver(type, value);
    this.started = true;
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
