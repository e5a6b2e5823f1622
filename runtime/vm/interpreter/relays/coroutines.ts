// Generators and async functions, started and resumed in the dispatch loop.
import {
  type BuiltinFunction,
  chargeSteps,
  CompletionType,
  CreateIteratorResultObject,
  DONE,
  hasKind,
  type IteratorRecord,
  type JSObject,
  MAX_CALL_DEPTH,
  pushContext,
  returnToContext,
  ThrowCompletion,
  thrownValue,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import {
  completeGenerator,
  GeneratorKind,
  type GeneratorObject,
  GeneratorPrototype_next,
} from '../../../builtins/27-control-abstraction/27.8-generators.ts';
import {
  AsyncGeneratorKind,
  type AsyncGeneratorObject,
} from '../../../builtins/27-control-abstraction/27.9-async-generators.ts';
import { isBuiltin } from '../../../builtins/27-control-abstraction/27.1-iteration/fast-iteration.ts';
import {
  acceptRequest,
  unpackResult,
} from '../../../builtins/27-control-abstraction/fast-generators.ts';
import { startAsyncFunction } from '../../../builtins/27-control-abstraction/index.ts';
import { runHotResumption } from '../../host-code/entries.ts';
import { FrameCoroutine } from '../coroutine.ts';
import type { Frame } from '../frame.ts';
import type { Instruction } from '../instruction.ts';
import { leaveByThrowing, Relay } from './relay.ts';

abstract class CoroutineRelay extends Relay {
  protected readonly body: FrameCoroutine;

  constructor(caller: Frame, func: JSObject | null, body: FrameCoroutine) {
    super(caller, func);
    this.body = body;
  }

  /** Gives the loop the body's frame, which `prepare` has made ready. */
  enter(): Instruction {
    const { frame } = this.body;
    this.handOver(frame);
    try {
      runHotResumption(frame);
    } catch (caught) {
      this.abandon();
      leaveByThrowing(frame, thrownValue(caught));
    }
    return frame.instruction;
  }

  /** Takes the body's frame off the stack. */
  protected takeBack(): void {
    const { frame } = this.body;
    frame.caller = null;
    frame.relay = undefined;
    pushContext(this);
  }
}

/** `next`, `return` or `throw` of a generator, or with a record, one turn of `for…of` over it. */
class GeneratorRelay extends CoroutineRelay {
  private readonly generator: GeneratorObject;
  private readonly record: IteratorRecord | undefined;

  constructor(
    caller: Frame,
    method: JSObject,
    generator: GeneratorObject,
    record: IteratorRecord | undefined,
  ) {
    super(caller, method, generator.data.body as FrameCoroutine);
    this.generator = generator;
    this.record = record;
  }

  receive(how: Op, value: Value): Instruction {
    this.takeBack();
    if (how === Op.Return || how === Op.Throw) this.abandon();
    else this.generator.data.state = 'suspended-yield';
    if (how === Op.Throw) throw new ThrowCompletion(value);
    if (this.record !== undefined) return this.finishTurn(this.record, how, value);
    if (how === Op.YieldResult) return this.finish(value);
    return this.finish(CreateIteratorResultObject(value, how === Op.Return));
  }

  override abandon(): void {
    completeGenerator(this.generator);
    if (this.record !== undefined) this.record.done = true;
  }

  private finishTurn(record: IteratorRecord, how: Op, value: Value): Instruction {
    const { registers, instruction } = this.caller;
    returnToContext(this.caller);
    const item = how === Op.YieldResult ? unpackResult(record, value as JSObject) : value;
    if (how === Op.Return || item === DONE) return instruction.next;
    registers[instruction.a] = item;
    return instruction.target;
  }
}

/** The first piece of an async function. The annotated steps then take its outcome as their own. */
class AsyncFunctionRelay extends CoroutineRelay {
  receive(how: Op, value: Value): Instruction {
    this.takeBack();
    this.body.keepOutcome(how, value);
    return this.finish(startAsyncFunction(this.body));
  }
}

/** The same for the piece of an async generator that a call of `next` or `throw` runs at once. */
class AsyncGeneratorRelay extends CoroutineRelay {
  private readonly generator: AsyncGeneratorObject;
  private readonly promise: JSObject;

  constructor(caller: Frame, method: JSObject, generator: AsyncGeneratorObject, promise: JSObject) {
    super(caller, method, generator.data.body as FrameCoroutine);
    this.generator = generator;
    this.promise = promise;
  }

  receive(how: Op, value: Value): Instruction {
    this.takeBack();
    this.body.keepOutcome(how, value);
    this.generator.data.context!(CompletionType.Normal, undefined);
    return this.finish(this.promise);
  }
}

/** Runs an async function's body in place of the frame that has made it. */
export function relayAsyncFunction(frame: Frame, body: FrameCoroutine): Instruction {
  body.prepare(frame.depth, CompletionType.Normal, undefined);
  return new AsyncFunctionRelay(frame, null, body).enter();
}

/** Whether a generator's body is guest code of the frame's realm that would run if it were resumed so. */
function wouldRun(
  frame: Frame,
  { state, body }: (GeneratorObject | AsyncGeneratorObject)['data'],
  type: CompletionType,
): boolean {
  if (!(body instanceof FrameCoroutine) || body.realm !== frame.realm) return false;
  if (frame.depth >= MAX_CALL_DEPTH) return false;
  if (state === 'suspended-start') return type === CompletionType.Normal;
  return state === 'suspended-yield' && (type !== CompletionType.Throw || body.hasHandler());
}

export function tryRelayGenerator(
  frame: Frame,
  method: JSObject,
  generator: Value,
  type: CompletionType,
  value: Value,
  record?: IteratorRecord,
): Instruction | undefined {
  if (!hasKind(generator, GeneratorKind) || !wouldRun(frame, generator.data, type)) return;
  (generator.data.body as FrameCoroutine).prepare(frame.depth + 1, type, value);
  generator.data.state = 'executing';
  return new GeneratorRelay(frame, method, generator, record).enter();
}

/** One turn of a loop or a pattern, which needs no result object. */
export function tryRelayIteration(frame: Frame, record: IteratorRecord): Instruction | undefined {
  const { iterator, nextMethod } = record;
  if (iterator.kind !== GeneratorKind || record.done) return;
  if (!isBuiltin(nextMethod, GeneratorPrototype_next)) return;
  const next = nextMethod as BuiltinFunction;
  if (next.data.realm !== frame.realm) return;
  chargeSteps(1);
  return tryRelayGenerator(frame, next, iterator, CompletionType.Normal, undefined, record);
}

export function tryRelayAsyncGenerator(
  frame: Frame,
  method: JSObject,
  generator: Value,
  type: CompletionType,
  value: Value,
): Instruction | undefined {
  if (!hasKind(generator, AsyncGeneratorKind) || !wouldRun(frame, generator.data, type)) return;
  const promise = acceptRequest(generator, type, value);
  (generator.data.body as FrameCoroutine).prepare(frame.depth + 1, type, value);
  return new AsyncGeneratorRelay(frame, method, generator, promise).enter();
}
