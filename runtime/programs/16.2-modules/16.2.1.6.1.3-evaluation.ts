import {
  agent,
  Assert,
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
  // The text asserts this, but an embedder could get it wrong.
  if (module.status !== 'linked' && !hasBeenEvaluated(module)) {
    throw new Error(`Cannot evaluate ${module.filename} while it is ${module.status}`);
  }
  // 3. The module has been run, or started, before.
  if (hasBeenEvaluated(module)) {
    // 3.a-3.a.i. Its cycle has a root: use that, since a cycle succeeds or fails as a whole.
    if (module.cycleRoot !== undefined) module = module.cycleRoot;
  }
  // 4-4.a. The module has been asked to run before: return the same promise.
  if (module.topLevelCapability !== undefined)
    return module.topLevelCapability.promise as PromiseObject;
  // 5. Start a stack of the modules whose cycle is not complete yet.
  const stack: CyclicModuleRecord[] = [];
  // 6. Make a promise for the end of the whole graph.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 7. Keep it in the module, to be settled later if something awaits.
  module.topLevelCapability = promiseCapability;
  let result: ThrowCompletion | undefined;
  try {
    // 8. Run every module that need not wait.
    InnerModuleEvaluation(module, stack, 0);
  } catch (caught) {
    result = new ThrowCompletion(thrownValue(caught));
  }
  // 9. A module threw before any `await`.
  if (result !== undefined) {
    // 9.a. Take that module, and each that was waiting for it on the stack.
    for (const requiredModule of stack) {
      // 9.a.ii. Mark it as finished, so that it never runs again.
      requiredModule.status = 'evaluated';
      // 9.a.iii. Remember the error, for every later importer.
      requiredModule.evaluationError = result;
    }
    // 9.d. Reject the promise with the error.
    rejectCapability(promiseCapability, result.value);
  } else {
    // 10.c-10.c.iii. Nothing had to wait: fulfill the promise now.
    if (module.status === 'evaluated') resolveCapability(promiseCapability, undefined);
  }
  // 11. Return the promise.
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
  // 1. The module is of a sort that has no imports, such as JSON.
  if (!(module instanceof CyclicModuleRecord)) {
    // 1.a. Run the module now.
    EvaluateModuleSync(module);
    // 1.b. It takes no number in the search.
    return index;
  }
  // 2. The module has been run, or started, before. It never runs twice.
  if (hasBeenEvaluated(module)) {
    // 2.a. It has not failed: there is nothing to do.
    if (module.evaluationError === undefined) return index;
    // 2.b. It failed: throw the same error again.
    throw module.evaluationError;
  }
  // 3. The module is further up in a cycle: its importer runs first, and may find exports uninitialized.
  if (module.status === 'evaluating') return index;
  // 5. Mark the module as being evaluated.
  module.status = 'evaluating';
  agent.meter?.whenStopped(() => abandonEvaluation(module));
  // 6. Give it the next number in the search.
  const moduleIndex = index;
  // 7. So far, the earliest module that it is known to reach is itself.
  module.dfsAncestorIndex = index;
  // 8. So far, it waits for no import.
  module.pendingAsyncDependencies = 0;
  // 9. Its number is now taken.
  index++;
  // 10. Keep the module on the stack until its cycle is complete.
  stack.push(module);
  // 11. Take its imports in source order. One that awaits does not hold up the next.
  for (const request of module.requestedModules) {
    // 11.a. Get the module that loading found for this import.
    const importedModule = GetImportedModule(module, request);
    // 11.b. Evaluate that module first.
    index = InnerModuleEvaluation(importedModule, stack, index);
    // 11.c. The imported module is of a sort that can await, or be in a cycle.
    if (importedModule instanceof CyclicModuleRecord) {
      let requiredModule = importedModule;
      // 11.c.iii-11.c.iii.1. It is still on the stack, so the two are in one cycle: note how far back that reaches.
      if (requiredModule.status === 'evaluating') {
        module.dfsAncestorIndex = Math.min(
          module.dfsAncestorIndex,
          requiredModule.dfsAncestorIndex,
        );
      } else {
        // 11.c.iv.1. Take the root of its cycle, since an importer from outside depends on the whole cycle.
        requiredModule = requiredModule.cycleRoot!;
        // 11.c.iv.3. That cycle has failed: throw its error.
        if (requiredModule.evaluationError !== undefined) throw requiredModule.evaluationError;
      }
      // 11.c.v. The imported module has not finished, because something awaits.
      if (typeof requiredModule.asyncEvaluationOrder === 'number') {
        // 11.c.v.1. This module has one more import to wait for.
        module.pendingAsyncDependencies++;
        // 11.c.v.2. Ask to be told when the imported module has finished.
        requiredModule.asyncParentModules.push(module);
      }
    }
  }
  // 12. The module waits for an import, or has a top-level `await`, so it cannot finish now.
  if (module.pendingAsyncDependencies > 0 || module.hasTLA) {
    // 12.b. Remember when it would have run if nothing awaited.
    module.asyncEvaluationOrder = IncrementModuleAsyncEvaluationCount();
    // 12.c. It waits for no import: start its body.
    if (module.pendingAsyncDependencies === 0) ExecuteAsyncModule(module);
  } else {
    // 13.a. Nothing awaits: run the module's body to its end.
    module.ExecuteModule();
  }
  // 16. The module reaches no earlier one, so it is the root of a cycle, perhaps of itself alone.
  if (module.dfsAncestorIndex === moduleIndex) {
    // 16.a. The cycle is still on the stack.
    let done = false;
    // 16.b. Take modules off the stack, down to the root.
    while (!done) {
      // 16.b.i-16.b.ii. Take the top module off the stack.
      const requiredModule = stack.pop()!;
      // 16.b.v. It had nothing to wait for: mark it as finished.
      if (requiredModule.asyncEvaluationOrder === 'unset') requiredModule.status = 'evaluated';
      // 16.b.vi. It is still waiting: mark it as finishing later.
      else requiredModule.status = 'evaluating-async';
      // 16.b.vii. That was the root: the whole cycle is off the stack.
      if (requiredModule === module) done = true;
      // 16.b.viii. Remember the root of its cycle.
      requiredModule.cycleRoot = module;
    }
  }
  // 17. Return the next free number of the search.
  return index;
}

/**
 * Starts a module that has a top-level await.
 * @spec 16.2.1.6.1.3.2 https://tc39.es/ecma262/#sec-execute-async-module
 */
function ExecuteAsyncModule(module: CyclicModuleRecord): void {
  // 3. Make a promise for the end of this module's own body.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4. Define what happens when the body ends.
  const fulfilledClosure = (): undefined => {
    // 4.a. The module has finished: run the importers that were waiting for it.
    AsyncModuleExecutionFulfilled(module);
    // 4.b. The handler is done.
    return undefined;
  };
  // 5. Make that the handler for success.
  const onFulfilled = createHandler(fulfilledClosure, module);
  // 6. Define what happens if the body throws.
  const rejectedClosure = (error: Value): undefined => {
    // 6.a. The module has thrown: fail it, and the importers that were waiting for it.
    AsyncModuleExecutionRejected(module, error);
    // 6.b. The handler is done.
    return undefined;
  };
  // 7. Make that the handler for failure.
  const onRejected = createHandler(rejectedClosure, module);
  // 8. Subscribe the two handlers. Either runs in a job, even if no `await` is reached.
  PerformPromiseThen(promiseCapability.promise as PromiseObject, onFulfilled, onRejected);
  // 9. Run the body as far as its first `await`.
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
  // 1. Take each importer that was waiting for the module.
  for (const ancestorModule of module.asyncParentModules) {
    // A cycle may have failed before it got a root.
    const { evaluationError } = ancestorModule.cycleRoot ?? ancestorModule;
    // 1.a. The importer is not listed yet, and its cycle has not failed.
    if (!execList.has(ancestorModule) && evaluationError === undefined) {
      // 1.a.v. It has one import fewer to wait for.
      ancestorModule.pendingAsyncDependencies--;
      // 1.a.vi. It has no import left to wait for.
      if (ancestorModule.pendingAsyncDependencies === 0) {
        // 1.a.vi.1. List it as ready to run.
        execList.add(ancestorModule);
        // 1.a.vi.2. It has no `await`, and will finish at once: look at its own importers too.
        if (!ancestorModule.hasTLA) GatherAvailableAncestors(ancestorModule, execList);
      }
    }
  }
}

/**
 * Carries on with a graph when a module that awaited has finished.
 * @spec 16.2.1.6.1.3.4 https://tc39.es/ecma262/#sec-async-module-execution-fulfilled
 */
function AsyncModuleExecutionFulfilled(module: CyclicModuleRecord): void {
  // 1-1.b. The module's cycle has failed in the meantime: do nothing.
  if (module.status === 'evaluated') return;
  // 5. The module is no longer waiting.
  module.asyncEvaluationOrder = 'done';
  // 6. Mark the module as finished.
  module.status = 'evaluated';
  // 7-7.b. The module was asked to run directly: fulfill the promise for that.
  if (module.topLevelCapability !== undefined)
    resolveCapability(module.topLevelCapability, undefined);
  // 8. Start a list of the modules that can run now.
  const execList = new Set<CyclicModuleRecord>();
  // 9. Fill it with the importers that have nothing left to wait for.
  GatherAvailableAncestors(module, execList);
  // 11. Sort them into the order they would have had with no `await` anywhere.
  const sortedExecList = [...execList].sort(
    (a, b) => (a.asyncEvaluationOrder as number) - (b.asyncEvaluationOrder as number),
  );
  // 12. Run them one after another, in this one job.
  for (const ancestorModule of sortedExecList) {
    // 12.a. An earlier module in the list has thrown, and failed this one too: skip it.
    if (ancestorModule.status === 'evaluated') {
      Assert(ancestorModule.evaluationError !== undefined);
      // 12.b. The module has a top-level `await`.
    } else if (ancestorModule.hasTLA) {
      // 12.b.i. Start its body, which finishes later.
      ExecuteAsyncModule(ancestorModule);
    } else {
      let result: ThrowCompletion | undefined;
      try {
        // 12.c.i. Run the body of a module that was only waiting for its imports.
        ancestorModule.ExecuteModule();
      } catch (caught) {
        result = new ThrowCompletion(thrownValue(caught));
      }
      // 12.c.ii-12.c.ii.1. The body threw: fail the module, and those that depend on it.
      if (result !== undefined) {
        AsyncModuleExecutionRejected(ancestorModule, result.value);
      } else {
        // 12.c.iii.1. The module is no longer waiting.
        ancestorModule.asyncEvaluationOrder = 'done';
        // 12.c.iii.2. Mark the waiting module as finished.
        ancestorModule.status = 'evaluated';
        // 12.c.iii.3-12.c.iii.3.b. The module was asked to run directly: fulfill the promise for that.
        if (ancestorModule.topLevelCapability !== undefined)
          resolveCapability(ancestorModule.topLevelCapability, undefined);
      }
    }
  }
}

/**
 * Fails a module that was evaluating asynchronously, and all that wait for it.
 * @spec 16.2.1.6.1.3.5 https://tc39.es/ecma262/#sec-async-module-execution-rejected
 */
function AsyncModuleExecutionRejected(module: CyclicModuleRecord, error: Value): void {
  // 1-1.b. The module has failed already, and its first error stands: do nothing.
  if (module.status === 'evaluated') return;
  // 5. Remember the error, for every later importer.
  module.evaluationError = new ThrowCompletion(error);
  // 6. Mark the module as finished.
  module.status = 'evaluated';
  // 7. It is no longer waiting.
  module.asyncEvaluationOrder = 'done';
  // 9-9.b. The module was asked to run directly: reject the promise for that.
  if (module.topLevelCapability !== undefined) rejectCapability(module.topLevelCapability, error);
  // 10. Take each importer that was waiting for the module.
  for (const ancestorModule of module.asyncParentModules) {
    // 10.a. Fail the importer with the same error, without running it.
    AsyncModuleExecutionRejected(ancestorModule, error);
  }
}

/** Whether an earlier search has dealt with the module, although it may still be waiting. */
function hasBeenEvaluated({ status }: CyclicModuleRecord): boolean {
  return status === 'evaluating-async' || status === 'evaluated';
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
