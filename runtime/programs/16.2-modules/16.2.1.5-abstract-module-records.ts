import {
  type AbstractModuleRecord,
  agent,
  type Environment,
  type KeyMap,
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

/** The requests that have been answered, by specifier. Those with one specifier differ in their attributes. */
export type LoadedModules = KeyMap<string, LoadedModuleRequest[]>;

/** Whatever asks for a module: a script, a module or, failing those, a realm. */
export interface Referrer extends ScriptOrModule {
  readonly filename: string;
  readonly loadedModules: LoadedModules;
}

/**
 * Runs a module of a sort that never awaits.
 * @spec 16.2.1.5.1 https://tc39.es/ecma262/#sec-EvaluateModuleSync
 */
export function EvaluateModuleSync(module: ModuleRecord): void {
  // 2. Run the module. Its promise is settled by the time this returns.
  const promise = module.Evaluate();
  // 4. The module failed.
  if (promise.data.state === 'rejected') {
    // 4.a. The rejection was reported as unhandled: tell the host that it is handled now.
    if (!promise.data.isHandled) agent.record.hooks.trackRejection(promise, 'handle');
    // 4.b. Mark the promise as handled.
    promise.data.isHandled = true;
    // 4.c. Throw the module's error, which fails the importer.
    throw new ThrowCompletion(promise.data.result);
  }
}
