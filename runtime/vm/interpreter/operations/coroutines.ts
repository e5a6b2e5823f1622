import {
  AddDisposableResource,
  chargeBytes,
  type DisposableResource,
  DisposeResources,
  holding,
  Size,
  ThrowCompletion,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CompletionKind, Op } from '../../../../compiler/bytecode/opcodes.ts';
import {
  createAsyncGenerator,
  createGenerator,
} from '../../../builtins/27-control-abstraction/index.ts';
import { FrameCoroutine } from '../coroutine.ts';
import { Frame } from '../frame.ts';
import { type Handlers, type Instruction, stash, unstash } from '../instruction.ts';
import { relayAsyncFunction } from '../relays/coroutines.ts';

/** DisposeResources, paused at an await. */
interface Disposal {
  readonly steps: Generator<Value, void, Value>;
  rejection: ThrowCompletion | undefined;
}

/** Hands the rest of a call over to a coroutine. */
function createCoroutine(frame: Frame, start: Instruction): FrameCoroutine {
  const { func, routine, registers, outerEnvironment } = frame;
  // The frame now outlives its call.
  chargeBytes(Size.Frame + Size.Job + Size.Value * registers.length);
  const body = new Frame(null, 0, func, routine, registers, outerEnvironment, undefined);
  body.environment = frame.environment;
  body.args = frame.args;
  body.instruction = start;
  // The old frame only returns now. Without a function it stays out of stack traces.
  frame.func = null;
  return new FrameCoroutine(body);
}

export const coroutineOperations = {
  [Op.StartCoroutine](r, i, frame) {
    const { func, routine } = frame;
    const sort = routine.template.coroutine;
    const body = createCoroutine(frame, i.target);
    if (sort === 'async') return relayAsyncFunction(frame, body);
    r[i.a] = (sort === 'generator' ? createGenerator : createAsyncGenerator)(func!, body);
    return i.next;
  },

  [Op.NewResourceStack](r, i) {
    r[i.a] = stash([]);
  },
  [Op.AddResource](r, i) {
    const resources = unstash<DisposableResource[]>(r[i.a]);
    AddDisposableResource(resources, r[i.b], i.flag ? 'async-dispose' : 'sync-dispose');
  },
  [Op.BeginDisposal](r, i) {
    const pending = r[i.c] === CompletionKind.Throw ? new ThrowCompletion(r[i.d]) : undefined;
    const disposal: Disposal = {
      steps: holding(DisposeResources(unstash(r[i.b]), pending), r[i.b], pending),
      rejection: undefined,
    };
    r[i.a] = stash(disposal);
  },
  [Op.ContinueDisposal](r, i) {
    const disposal = unstash<Disposal>(r[i.b]);
    const { steps, rejection } = disposal;
    disposal.rejection = undefined;
    const step = rejection === undefined ? steps.next() : steps.throw(rejection);
    if (step.done) return i.target;
    r[i.a] = step.value;
    return i.next;
  },
  [Op.RejectDisposal](r, i) {
    unstash<Disposal>(r[i.a]).rejection = new ThrowCompletion(r[i.b]);
  },
} satisfies Handlers;
