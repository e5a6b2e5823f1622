import {
  agent,
  createError,
  IncrementModuleAsyncEvaluationCount,
  intrinsic,
  runInRealm,
  ThrowCompletion,
  thrownValue,
  type Value,
} from '../../../abstract-ops/index.ts';
import {
  createHandler,
  NewPromiseCapability,
  PerformPromiseThen,
  type PromiseObject,
  rejectCapability,
  resolveCapability,
} from '../../builtins/27-control-abstraction/index.ts';
import { GetImportedModule } from './16.2.1-imported-modules.ts';
import { EvaluateModuleSync, type ModuleRecord } from './16.2.1.5-abstract-module-records.ts';
import { CyclicModuleRecord } from './16.2.1.6-cyclic-module-records.ts';

/**
 * Runs a linked graph, each module once and after what it imports.
 * @spec 16.2.1.6.1.3 https://tc39.es/ecma262/#sec-moduleevaluation
 */
export function Evaluate(module: CyclicModuleRecord): PromiseObject {
  // 2. The embedder could get this wrong.
  if (module.status !== 'linked' && !hasBeenEvaluated(module)) {
    throw new Error(`Cannot evaluate ${module.filename} while it is ${module.status}`);
  }
  // 3-3.b.i. A cycle succeeds or fails as a whole. One that failed before it was complete has no root.
  module = module.cycleRoot ?? module;
  // 4-4.a. Asked before.
  if (module.topLevelCapability !== undefined)
    return module.topLevelCapability.promise as PromiseObject;
  // 5. The modules whose cycle is not complete yet.
  const stack: CyclicModuleRecord[] = [];
  // 6-7. Kept, for when a module that awaits has finished.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  module.topLevelCapability = promiseCapability;
  try {
    // 8. Everything that need not wait runs now.
    InnerModuleEvaluation(module, stack, 0);
  } catch (caught) {
    // 9. A module threw before any `await`.
    const result = new ThrowCompletion(thrownValue(caught));
    // 9.a-9.a.iii. Those that depend on it never run, and fail for good with the same error.
    for (const requiredModule of stack) {
      requiredModule.status = 'evaluated';
      requiredModule.evaluationError = result;
    }
    // 9.d. Errors always arrive through the promise.
    rejectCapability(promiseCapability, result.value);
    return promiseCapability.promise as PromiseObject;
  }
  // 10.c-10.c.iii. Nothing had to wait.
  if (module.status === 'evaluated') resolveCapability(promiseCapability, undefined);
  // 11. Otherwise it is still pending.
  return promiseCapability.promise as PromiseObject;
}

/**
 * Runs one module after its imports, or queues it behind those that await.
 * @spec 16.2.1.6.1.3.1 https://tc39.es/ecma262/#sec-innermoduleevaluation
 */
function InnerModuleEvaluation(
  module: ModuleRecord,
  stack: CyclicModuleRecord[],
  index: number,
): number {
  // 1-1.b. A leaf.
  if (!(module instanceof CyclicModuleRecord)) {
    EvaluateModuleSync(module);
    return index;
  }
  // 2-2.b. It never runs twice, but its error is thrown to every importer.
  if (hasBeenEvaluated(module)) {
    if (module.evaluationError !== undefined) throw module.evaluationError;
    return index;
  }
  // 3. A cycle: the importer will run first, and may find exports uninitialized.
  if (module.status === 'evaluating') return index;
  // 5. Under way.
  module.status = 'evaluating';
  agent.meter?.whenStopped(() => abandonEvaluation(module));
  // 6-9. So far it is known to reach only itself, and to wait for nothing.
  const moduleIndex = index++;
  module.dfsAncestorIndex = moduleIndex;
  module.pendingAsyncDependencies = 0;
  // 10. Until its cycle is complete.
  stack.push(module);
  // 11. In source order. An import that awaits does not hold up the next one.
  for (const request of module.requestedModules) {
    // 11.a. Loading has found it.
    const importedModule = GetImportedModule(module, request);
    // 11.b. Depth first.
    index = InnerModuleEvaluation(importedModule, stack, index);
    // 11.c. Any other sort has finished by now.
    if (!(importedModule instanceof CyclicModuleRecord)) continue;
    let requiredModule = importedModule;
    // 11.c.iii-11.c.iii.1. Still on the stack, so the two are in one cycle.
    if (requiredModule.status === 'evaluating') {
      module.dfsAncestorIndex = Math.min(module.dfsAncestorIndex, requiredModule.dfsAncestorIndex);
    } else {
      // 11.c.iv.1. From outside a cycle, one depends on the whole of it.
      requiredModule = requiredModule.cycleRoot!;
      // 11.c.iv.3. Even if the part that was imported ran well.
      if (requiredModule.evaluationError !== undefined) throw requiredModule.evaluationError;
    }
    // 11.c.v-11.c.v.2. It has not finished, so ask to be told when it has.
    if (typeof requiredModule.asyncEvaluationOrder === 'number') {
      module.pendingAsyncDependencies++;
      requiredModule.asyncParentModules.push(module);
    }
  }
  // 12. It cannot finish now.
  if (module.pendingAsyncDependencies > 0 || module.hasTLA) {
    // 12.b. Remember when it would have run if nothing awaited.
    module.asyncEvaluationOrder = IncrementModuleAsyncEvaluationCount();
    // 12.c. It can at least start.
    if (module.pendingAsyncDependencies === 0) ExecuteAsyncModule(module);
  } else {
    // 13.a. The usual case.
    module.ExecuteModule();
  }
  // 16. It reaches nothing earlier, so it is the root of a cycle, perhaps of one module.
  if (module.dfsAncestorIndex === moduleIndex) {
    // 16.a-16.b. The cycle is the top of the stack, from the root up.
    for (const requiredModule of stack.splice(stack.lastIndexOf(module))) {
      requiredModule.status =
        requiredModule.asyncEvaluationOrder === 'unset' ? 'evaluated' : 'evaluating-async';
      requiredModule.cycleRoot = module;
    }
  }
  // 17. For the next sibling.
  return index;
}

/**
 * Starts a module that has a top-level await.
 * @spec 16.2.1.6.1.3.2 https://tc39.es/ecma262/#sec-execute-async-module
 */
function ExecuteAsyncModule(module: CyclicModuleRecord): void {
  // 3. For this module's own body alone.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4-5. Wakes its importers.
  const onFulfilled = createHandler(() => void AsyncModuleExecutionFulfilled(module));
  // 6-7. Fails them.
  const onRejected = createHandler((error) => void AsyncModuleExecutionRejected(module, error));
  // 8. Either happens in a job, even if no `await` is reached.
  PerformPromiseThen(promiseCapability.promise as PromiseObject, onFulfilled, onRejected);
  // 9-10. As far as the first `await`.
  module.ExecuteModule(promiseCapability);
}

/**
 * Finds the importers that can run, now that a module has finished.
 * @spec 16.2.1.6.1.3.3 https://tc39.es/ecma262/#sec-gather-available-ancestors
 */
function GatherAvailableAncestors(
  module: CyclicModuleRecord,
  execList: Set<CyclicModuleRecord>,
): void {
  // 1. Each was waiting for it.
  for (const ancestorModule of module.asyncParentModules) {
    // 1.a. Unless its cycle has failed, which it may have done before it got a root.
    const { evaluationError } = ancestorModule.cycleRoot ?? ancestorModule;
    if (execList.has(ancestorModule) || evaluationError !== undefined) continue;
    // 1.a.v. One less to wait for.
    ancestorModule.pendingAsyncDependencies--;
    // 1.a.vi. That was the last.
    if (ancestorModule.pendingAsyncDependencies === 0) {
      // 1.a.vi.1. It can run.
      execList.add(ancestorModule);
      // 1.a.vi.2. And will finish at once, so its own importers can follow in the same job.
      if (!ancestorModule.hasTLA) GatherAvailableAncestors(ancestorModule, execList);
    }
  }
  // 2. The list was filled in place.
}

/**
 * Carries on with a graph when a module that awaited has finished.
 * @spec 16.2.1.6.1.3.4 https://tc39.es/ecma262/#sec-async-module-execution-fulfilled
 */
function AsyncModuleExecutionFulfilled(module: CyclicModuleRecord): void {
  // 1-1.b. Its cycle failed in the meantime.
  if (module.status === 'evaluated') return;
  // 5-7. Before any importer runs.
  finishAsyncModule(module);
  // 8-9. Who can run now?
  const execList = new Set<CyclicModuleRecord>();
  GatherAvailableAncestors(module, execList);
  // 11. In the order they would have had with no `await` anywhere.
  const sortedExecList = [...execList].sort(
    (a, b) => (a.asyncEvaluationOrder as number) - (b.asyncEvaluationOrder as number),
  );
  // 12. All in this one job.
  for (const ancestorModule of sortedExecList) {
    // 12.a. An earlier one in the list has thrown, and taken it along.
    if (ancestorModule.status === 'evaluated') continue;
    // 12.b-12.b.i. It will come back here in its turn.
    if (ancestorModule.hasTLA) {
      ExecuteAsyncModule(ancestorModule);
      continue;
    }
    try {
      // 12.c.i. It was only waiting for its imports.
      ancestorModule.ExecuteModule();
    } catch (caught) {
      // 12.c.ii-12.c.ii.1. Those that do not depend on it still run.
      AsyncModuleExecutionRejected(ancestorModule, thrownValue(caught));
      continue;
    }
    // 12.c.iii-12.c.iii.3.b. Its importers are in the list already.
    finishAsyncModule(ancestorModule);
  }
  // 13. The rest of the graph is still waiting for something else.
}

/**
 * Fails a module that was evaluating asynchronously, and all that wait for it.
 * @spec 16.2.1.6.1.3.5 https://tc39.es/ecma262/#sec-async-module-execution-rejected
 */
function AsyncModuleExecutionRejected(module: CyclicModuleRecord, error: Value): void {
  // 1-1.b. The first error stands.
  if (module.status === 'evaluated') return;
  // 5-7. Later importers get the same error.
  module.evaluationError = new ThrowCompletion(error);
  module.status = 'evaluated';
  module.asyncEvaluationOrder = 'done';
  // 9-9.b. Its own promise is rejected before those of its importers.
  if (module.topLevelCapability !== undefined) rejectCapability(module.topLevelCapability, error);
  // 10-11. None of them will run.
  for (const ancestorModule of module.asyncParentModules) {
    AsyncModuleExecutionRejected(ancestorModule, error);
  }
}

/** Whether an earlier search has dealt with the module, although it may still be waiting. */
function hasBeenEvaluated({ status }: CyclicModuleRecord): boolean {
  return status === 'evaluating-async' || status === 'evaluated';
}

function finishAsyncModule(module: CyclicModuleRecord): void {
  module.asyncEvaluationOrder = 'done';
  module.status = 'evaluated';
  if (module.topLevelCapability !== undefined)
    resolveCapability(module.topLevelCapability, undefined);
}

/**
 * A module that a limit stopped fails for good, as if it had thrown. Its promise is let go rather
 * than rejected, since that would run the stopped program's handlers.
 */
function abandonEvaluation(module: CyclicModuleRecord): void {
  module.topLevelCapability = undefined;
  if (module.status === 'evaluated') return;
  const message = `The evaluation of ${module.filename} was stopped before it finished`;
  const error = runInRealm(module.realm, () => createError('Error', message));
  module.status = 'evaluated';
  module.evaluationError = new ThrowCompletion(error);
  module.asyncEvaluationOrder = 'done';
  for (const ancestorModule of module.asyncParentModules) abandonEvaluation(ancestorModule);
}
