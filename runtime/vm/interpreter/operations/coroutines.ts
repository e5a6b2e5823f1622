import {
  AddDisposableResource,
  chargeBytes,
  type DisposableResource,
  DisposeResources,
  type JSObject,
  Size,
  ThrowCompletion,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CompletionKind, Op } from '../../../../compiler/bytecode/opcodes.ts';
import {
  createAsyncGenerator,
  createGenerator,
  startAsyncFunction,
} from '../../../builtins/27-control-abstraction/index.ts';
import { FrameCoroutine } from '../coroutine.ts';
import { Frame } from '../frame.ts';
import { type Handlers, type Instruction, stash, unstash } from '../instruction.ts';

/** DisposeResources, paused at an await. */
interface Disposal {
  readonly steps: Generator<Value, void, Value>;
  rejection: ThrowCompletion | undefined;
}

/** Hands the rest of a call over to a coroutine, and makes the object that stands for it. */
function startCoroutine(frame: Frame, start: Instruction): JSObject {
  const { func, routine, registers, outerEnvironment } = frame;
  // The frame now outlives its call.
  chargeBytes(Size.Frame + Size.Job + Size.Value * registers.length);
  const body = new Frame(null, 0, func, routine, registers, outerEnvironment, undefined);
  body.environment = frame.environment;
  body.args = frame.args;
  body.instruction = start;
  // The old frame only returns now. Without a function it stays out of stack traces.
  frame.func = null;
  const coroutine = new FrameCoroutine(body);
  if (routine.template.coroutine === 'async') return startAsyncFunction(coroutine);
  const create =
    routine.template.coroutine === 'generator' ? createGenerator : createAsyncGenerator;
  return create(func!, coroutine);
}

export const coroutineOperations = {
  [Op.StartCoroutine](r, i, frame) {
    r[i.a] = startCoroutine(frame, i.target);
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
      steps: DisposeResources(unstash(r[i.b]), pending),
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
