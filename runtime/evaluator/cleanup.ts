// The abstract operations that clean up take only a throw as their completion, and throw it on. These
// pass any other completion around them, so that they take and give a record as they do in the text.
import {
  AsyncIteratorClose,
  type DeclarativeEnvironment,
  DisposeResources,
  type Environment,
  IteratorClose,
  type IteratorRecord,
  type ThrowCompletion,
} from '../../abstract-ops/index.ts';
import {
  caughtCompletion,
  type Completion,
  type CompletionRecord,
  propagate,
} from './6.2.4-completion-records.ts';
import type { Evaluating } from './driver.ts';
import { awaitingEach } from './suspension.ts';

/** `Completion(DisposeResources(env.[[DisposableResourceStack]], completion))`. */
export function* disposeScope(env: Environment, completion: Completion): Evaluating<Completion> {
  const { disposableResourceStack } = env as DeclarativeEnvironment;
  try {
    yield* awaitingEach(DisposeResources(disposableResourceStack, ifThrown(completion)));
    return completion;
  } catch (caught) {
    return caughtCompletion(caught);
  }
}

/** `? IteratorClose(iteratorRecord, completion)`. */
export function closeIterator(
  iteratorRecord: IteratorRecord,
  completion: Completion,
): CompletionRecord {
  IteratorClose(iteratorRecord, ifThrown(completion));
  return propagate(completion);
}

/** `? AsyncIteratorClose(iteratorRecord, completion)`. */
export function* closeAsyncIterator(
  iteratorRecord: IteratorRecord,
  completion: Completion,
): Evaluating<CompletionRecord> {
  yield* awaitingEach(AsyncIteratorClose(iteratorRecord, ifThrown(completion)));
  return propagate(completion);
}

function ifThrown(completion: Completion): ThrowCompletion | undefined {
  return completion.type === 'throw' ? completion : undefined;
}
