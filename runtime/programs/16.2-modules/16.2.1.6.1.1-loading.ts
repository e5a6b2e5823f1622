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
  // 1-2. This host has nothing to pass along to its loader.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 3. The one pending module is the root.
  const state: GraphLoadingState = {
    promiseCapability,
    isLoading: true,
    pendingModulesCount: 1,
    visited: new Set(),
  };
  // 4. With a synchronous loader, this does it all.
  InnerModuleLoading(state, module);
  // 5. So the promise may be settled already.
  return promiseCapability.promise as PromiseObject;
}

/**
 * Takes in one module that has arrived, and asks for its dependencies.
 * @spec 16.2.1.6.1.1.1 https://tc39.es/ecma262/#sec-InnerModuleLoading
 */
function InnerModuleLoading(state: GraphLoadingState, module: ModuleRecord): void {
  // 2. A module that is past `new` has its whole graph.
  if (
    module instanceof CyclicModuleRecord &&
    module.status === 'new' &&
    !state.visited.has(module)
  ) {
    // 2.a. This is what ends a cycle.
    state.visited.add(module);
    // 2.b-2.c. Counted in advance, so that the count cannot reach zero early.
    state.pendingModulesCount += module.requestedModules.length;
    // 2.d. Each request ends in one more call of these steps, or in failure.
    for (const request of module.requestedModules) {
      const loaded = findLoadedModule(module, request);
      // 2.d.i-2.d.i.2. Ignoring an attribute could change what the import means.
      if (!AllImportAttributesSupported(request.attributes)) {
        const reason = unsupportedAttributeMessage(request.attributes);
        ContinueModuleLoading(state, syntaxError(importFailureMessage(module, request, reason)));
      }
      // 2.d.ii-2.d.ii.1. From an earlier or overlapping attempt.
      else if (loaded !== undefined) InnerModuleLoading(state, loaded);
      // 2.d.iii-2.d.iii.1. It comes back through ContinueModuleLoading.
      else HostLoadImportedModule(module, request, state);
      // 2.d.iv. One failure ends it all.
      if (!state.isLoading) return;
    }
  }
  // 4. This one is accounted for.
  state.pendingModulesCount--;
  // 5. It was the last.
  if (state.pendingModulesCount === 0) {
    // 5.a. No more are expected.
    state.isLoading = false;
    // 5.b-5.b.i. Another graph may have taken some of them further in the meantime.
    for (const loaded of state.visited) {
      if (loaded.status === 'new') loaded.status = 'unlinked';
    }
    // 5.c-6. Ready to link.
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
  // 1. Another request has failed already.
  if (!state.isLoading) return;
  // 2-2.a. On to its own imports.
  if (!(moduleCompletion instanceof ThrowCompletion)) {
    InnerModuleLoading(state, moduleCompletion);
  } else {
    // 3.a. The modules stay `new`, so a later attempt can succeed.
    state.isLoading = false;
    // 3.b-4. With the first error.
    rejectCapability(state.promiseCapability, moduleCompletion.value);
  }
}
