// The callbacks of `map`, `forEach` and their like, called from the dispatch loop.
import {
  type Arguments,
  bindThis,
  type BuiltinFunction,
  Call,
  type CompiledFunction,
  CompiledFunctionKind,
  hasKind,
  isObject,
  NativeContext,
  pushContext,
  returnToContext,
  ThrowCompletion,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { Walk, WalkMethod } from '../../../builtins/walks.ts';
import { HOST_DEPTH_LIMIT } from '../../host-code/tiering.ts';
import type { Frame } from '../frame.ts';
import type { Instruction } from '../instruction.ts';
import type { Routine } from '../routine.ts';
import { Relay } from './relay.ts';

class CallbackRelay extends Relay {
  private readonly callback: CompiledFunction;
  private readonly thisArg: Value;
  private readonly walk: Walk;

  constructor(
    caller: Frame,
    builtin: BuiltinFunction,
    callback: CompiledFunction,
    thisArg: Value,
    walk: Walk,
  ) {
    super(caller, builtin);
    this.callback = callback;
    this.thisArg = thisArg;
    this.walk = walk;
  }

  receive(how: Op, value: Value): Instruction {
    if (how === Op.Throw) throw new ThrowCompletion(value);
    pushContext(this);
    this.walk.accept(value);
    return this.proceed();
  }

  /** Enters the next call of the callback, or finishes if there is none. */
  proceed(): Instruction {
    const { walk, callback, thisArg } = this;
    for (let args = walk.nextArguments(); args !== undefined; args = walk.nextArguments()) {
      if (!prefersHostCode(callback, this.caller)) return this.enterCallback(args);
      // Host code does nest on the host's stack, and this context accounts for that.
      pushContext(new NativeContext(this, this.realm, null));
      const answer = Call(callback, thisArg, args);
      returnToContext(this);
      walk.accept(answer);
    }
    return this.finish(walk.result);
  }

  private enterCallback(args: Arguments): Instruction {
    const { callback } = this;
    const routine = callback.data.code as Routine;
    const frame = routine.createFrame(callback, callback.data.environment, undefined, 1);
    if (routine.callsUntilHot > 0) routine.callsUntilHot--;
    frame.bindArguments(args);
    this.handOver(frame);
    bindThis(callback, frame, this.thisArg);
    return frame.instruction;
  }
}

function prefersHostCode(callback: CompiledFunction, caller: Frame): boolean {
  return (callback.data.code as Routine).callsUntilHot <= 0 && caller.depth < HOST_DEPTH_LIMIT;
}

/** Starts a call of a method that walks its receiver, if the callback is one that the loop can run. */
export function tryRelayCallbacks(
  frame: Frame,
  builtin: BuiltinFunction,
  method: WalkMethod,
  receiver: Value,
  args: Arguments,
): Instruction | undefined {
  const callback = args[0];
  if (!hasKind(callback, CompiledFunctionKind) || callback.data.isClassConstructor) return;
  if (!isObject(receiver) || prefersHostCode(callback, frame)) return;
  const walk = method.tryStart(receiver, args);
  if (walk === undefined) return;
  const thisArg = method.takesThisArg ? args[1] : undefined;
  const relay = new CallbackRelay(frame, builtin, callback, thisArg, walk);
  pushContext(relay);
  return relay.proceed();
}
