import { intrinsic, syntaxError, ThrowCompletion } from '../../../abstract-ops/index.ts';
import {
  NewPromiseCapability,
  type PromiseCapability,
  type PromiseObject,
  rejectCapability,
  resolveCapability,
} from '../../builtins/27-control-abstraction/index.ts';
import {
  AllImportAttributesSupported,
  findLoadedModule,
  HostLoadImportedModule,
  unsupportedAttributeMessage,
} from './16.2.1-imported-modules.ts';
import type { ModuleCompletion, ModuleRecord } from './16.2.1.5-abstract-module-records.ts';
import { CyclicModuleRecord } from './16.2.1.6-cyclic-module-records.ts';
import { importFailureMessage } from './module-loader.ts';

/** The progress of loading one graph. Its modules may arrive in any order. */
export interface GraphLoadingState {
  readonly promiseCapability: PromiseCapability;
  isLoading: boolean;
  pendingModulesCount: number;
  readonly visited: Set<CyclicModuleRecord>;
}

/**
 * Fetches and parses everything that a module imports, directly or not.
 * @spec 16.2.1.6.1.1 https://tc39.es/ecma262/#sec-LoadRequestedModules
 */
export function LoadRequestedModules(module: CyclicModuleRecord): PromiseObject {
  // 1. Host: this one has nothing to pass along to its loader.
  // 2. Make a promise for the end of loading.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 3. Start keeping track of the loading, with this module as the only one pending.
  const state: GraphLoadingState = {
    promiseCapability,
    isLoading: true,
    pendingModulesCount: 1,
    visited: new Set(),
  };
  // 4. Load what the module imports. With a synchronous loader, this loads the whole graph.
  InnerModuleLoading(state, module);
  // 5. Return the promise, which may be settled already.
  return promiseCapability.promise as PromiseObject;
}

/**
 * Takes in one module that has arrived, and asks for its dependencies.
 * @spec 16.2.1.6.1.1.1 https://tc39.es/ecma262/#sec-InnerModuleLoading
 */
function InnerModuleLoading(state: GraphLoadingState, module: ModuleRecord): void {
  // 2. The module can have imports, and they have not been asked for yet.
  if (
    module instanceof CyclicModuleRecord &&
    module.status === 'new' &&
    !state.visited.has(module)
  ) {
    // 2.a. Note that the module has been visited, which is what ends a cycle.
    state.visited.add(module);
    // 2.b. Count the modules that it asks for.
    const requestedModulesCount = module.requestedModules.length;
    // 2.c. Add them all to the pending count now, so that it cannot reach zero early.
    state.pendingModulesCount += requestedModulesCount;
    // 2.d. Take its requests in source order.
    for (const request of module.requestedModules) {
      const loaded = findLoadedModule(module, request);
      // 2.d.i. The request has an attribute that the host does not know.
      if (!AllImportAttributesSupported(request.attributes)) {
        const reason = unsupportedAttributeMessage(request.attributes);
        // 2.d.i.1. Make a SyntaxError.
        const error = syntaxError(importFailureMessage(module, request, reason));
        // 2.d.i.2. Fail the loading with that error.
        ContinueModuleLoading(state, error);
      }
      // 2.d.ii-2.d.ii.1. The request has been answered before: go on to that module's imports.
      else if (loaded !== undefined) InnerModuleLoading(state, loaded);
      // 2.d.iii.1. Ask the host for the module.
      else HostLoadImportedModule(module, request, state);
      // 2.d.iv. The loading has ended, as it does at the first failure: ask for no more.
      if (!state.isLoading) return;
    }
  }
  // 4. Take this module off the pending count.
  state.pendingModulesCount--;
  // 5. No module is pending any more.
  if (state.pendingModulesCount === 0) {
    // 5.a. Mark the loading as over.
    state.isLoading = false;
    // 5.b. Take each module that this loading visited.
    for (const loaded of state.visited) {
      // 5.b.i. No other loading has taken the module further: mark it as ready to link.
      if (loaded.status === 'new') loaded.status = 'unlinked';
    }
    // 5.c. Fulfill the promise for the end of loading.
    resolveCapability(state.promiseCapability, undefined);
  }
}

/**
 * Where the host's answer to one request re-enters the loading of a graph.
 * @spec 16.2.1.6.1.1.2 https://tc39.es/ecma262/#sec-ContinueModuleLoading
 */
export function ContinueModuleLoading(
  state: GraphLoadingState,
  moduleCompletion: ModuleCompletion,
): void {
  // 1. Another request has failed already: ignore this answer.
  if (!state.isLoading) return;
  // 2-2.a. The module has arrived: go on to its own imports.
  if (!(moduleCompletion instanceof ThrowCompletion)) {
    InnerModuleLoading(state, moduleCompletion);
  } else {
    // 3.a. The request failed: mark the loading as over. A later attempt may still succeed.
    state.isLoading = false;
    // 3.b. Reject the promise for the loading with the error.
    rejectCapability(state.promiseCapability, moduleCompletion.value);
  }
}
