import {
  agent,
  BuiltinFunctionKind,
  chargeSteps,
  CompletionType,
  currentRealm,
  DONE,
  type Done,
  hasKind,
  intrinsic,
  IteratorComplete,
  type IteratorRecord,
  IteratorValue,
  type JSObject,
  MISS,
  type Miss,
  NativeContext,
  pushContext,
  returnToContext,
  Suspension,
  type Value,
} from '../../../abstract-ops/index.ts';
import { IteratorHelperPrototype_next } from './27.1-iteration/27.1.2-iterator-helper-objects.ts';
import { NewPromiseCapability } from './27.5-promise/27.5.1-promise-operations.ts';
import {
  completeGenerator,
  GeneratorKind,
  type GeneratorObject,
  GeneratorPrototype_next,
} from './27.8-generators.ts';
import { AsyncGeneratorEnqueue, type AsyncGeneratorObject } from './27.9-async-generators.ts';

/**
 * IteratorStepValue for a suspended generator or iterator helper with the built-in `next`. It does
 * not make the result object, which nobody else would have seen.
 */
export function tryStepGenerator(record: IteratorRecord): Value | Done | Miss {
  const { iterator, nextMethod } = record;
  if (!agent.fastPaths || !hasKind(iterator, GeneratorKind)) return MISS;
  if (!isResumableWith(iterator, nextMethod)) return MISS;
  chargeSteps(1);
  const slots = iterator.data;
  const body = slots.body!;
  let value: Value;
  const caller = agent.running;
  // A stack trace shows the call of `next`.
  pushContext(new NativeContext(caller, currentRealm(), nextMethod as JSObject));
  slots.state = 'executing';
  try {
    value = body.resume(CompletionType.Normal, undefined);
  } catch (caught) {
    completeGenerator(iterator);
    record.done = true;
    throw caught;
  } finally {
    returnToContext(caller);
  }
  if (body.suspension === Suspension.Done) {
    completeGenerator(iterator);
    record.done = true;
    return DONE;
  }
  slots.state = 'suspended-yield';
  return body.suspension === Suspension.Yield ? value : unpackResult(record, value as JSObject);
}

function isResumableWith({ data }: GeneratorObject, nextMethod: Value): boolean {
  if (data.state === 'executing' || data.state === 'completed') return false;
  if (!hasKind(nextMethod, BuiltinFunctionKind)) return false;
  const { behaviour } = nextMethod.data;
  return data.brand === undefined
    ? behaviour === GeneratorPrototype_next
    : behaviour === IteratorHelperPrototype_next && data.underlyingIterators !== undefined;
}

/** `yield*` passes on a result that is not ours, so it has to be read in the usual way. */
export function unpackResult(record: IteratorRecord, result: JSObject): Value | Done {
  try {
    if (!IteratorComplete(result)) return IteratorValue(result);
  } catch (caught) {
    record.done = true;
    throw caught;
  }
  record.done = true;
  return DONE;
}

/** What `next` or `throw` does to an idle async generator before its body runs. Gives the promise. */
export function acceptRequest(
  gen: AsyncGeneratorObject,
  type: CompletionType,
  value: Value,
): JSObject {
  const capability = NewPromiseCapability(intrinsic('%Promise%'));
  AsyncGeneratorEnqueue(gen, type, value, capability);
  gen.data.state = 'executing';
  return capability.promise;
}
