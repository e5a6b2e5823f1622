import {
  type AbstractModuleRecord,
  agent,
  type Environment,
  type ScriptOrModule,
  ThrowCompletion,
} from '../../../abstract-ops/index.ts';
import type { ModuleRequest } from '../../../compiler/parser/16.2-module-entries.ts';
import type { PromiseObject } from '../../builtins/27-control-abstraction/index.ts';

/** A module goes through three phases, each for its whole graph before the next begins. */
export interface ModuleRecord extends AbstractModuleRecord {
  readonly environment: Environment | undefined;
  LoadRequestedModules(): PromiseObject;
  Link(): void;
  Evaluate(): PromiseObject;
}

/** How an attempt to load a module came out. */
export type ModuleCompletion = ModuleRecord | ThrowCompletion;

export interface LoadedModuleRequest extends ModuleRequest {
  readonly module: ModuleRecord;
}

/** Whatever asks for a module: a script, a module or, failing those, a realm. */
export interface Referrer extends ScriptOrModule {
  readonly filename: string;
  readonly loadedModules: LoadedModuleRequest[];
}

/**
 * Runs a module of a sort that never awaits.
 * @spec 16.2.1.5.1 https://tc39.es/ecma262/#sec-EvaluateModuleSync
 */
export function EvaluateModuleSync(module: ModuleRecord): void {
  // 2. Its promise is settled on arrival.
  const promise = module.Evaluate();
  // 4. Turn the rejection back into an exception.
  if (promise.data.state === 'rejected') {
    // 4.a-4.b. So that the host does not report it twice.
    if (!promise.data.isHandled) agent.record.hooks.trackRejection(promise, 'handle');
    promise.data.isHandled = true;
    // 4.c. It fails the importer.
    throw new ThrowCompletion(promise.data.result);
  }
  // 5. A module has no result.
}
