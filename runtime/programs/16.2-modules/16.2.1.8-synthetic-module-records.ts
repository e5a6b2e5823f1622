import {
  currentRealm,
  type ExportResolution,
  intrinsic,
  type JSObject,
  type ModuleEnvironment,
  NewModuleEnvironment,
  type RealmRecord,
  runInRealm,
  ThrowCompletion,
  thrownValue,
  type Value,
} from '../../../abstract-ops/index.ts';
import { ParseJSON } from '../../builtins/25-structured-data/25.5-json/index.ts';
import {
  IfAbruptRejectPromise,
  NewPromiseCapability,
  type PromiseObject,
  PromiseResolve,
  resolveCapability,
} from '../../builtins/27-control-abstraction/index.ts';
import type { ModuleRecord } from './16.2.1.5-abstract-module-records.ts';

type EvaluationSteps = (module: SyntheticModuleRecord) => void;

/**
 * Makes a module whose only export is a given value.
 * @spec 16.2.1.8.1 https://tc39.es/ecma262/#sec-create-default-export-synthetic-module
 */
export function CreateDefaultExportSyntheticModule(defaultExport: Value): SyntheticModuleRecord {
  // 1. The module belongs to the current realm.
  const realm = currentRealm();
  // 2. Define what running the module does.
  const setDefaultExport: EvaluationSteps = (module) => {
    // 2.a. Set the default export to the value.
    SetSyntheticModuleExport(module, 'default', defaultExport);
    // 2.b. The module has run.
    return undefined;
  };
  // 3. Make a module whose only export is `default`.
  return new SyntheticModuleRecord(realm, ['default'], setDefaultExport);
}

/**
 * Makes the module for an import `with { type: 'json' }`.
 * @spec 16.2.1.8.2 https://tc39.es/ecma262/#sec-parse-json-module
 */
export function ParseJSONModule(source: string): SyntheticModuleRecord {
  // 1. Parse the JSON. A fault in it fails the loading, before anything runs.
  const parseResult = ParseJSON(source);
  // 2. Make a module with that value as its default export, shared by all importers.
  return CreateDefaultExportSyntheticModule(parseResult.value);
}

/**
 * Changes an export of a linked synthetic module.
 * @spec 16.2.1.8.3 https://tc39.es/ecma262/#sec-setsyntheticmoduleexport
 */
export function SetSyntheticModuleExport(
  module: SyntheticModuleRecord,
  exportName: string,
  exportValue: Value,
): void {
  // 2. Take the module's scope.
  const envRecord = module.environment!;
  // 4. Set the export's variable. Importers see the change at once.
  envRecord.SetMutableBinding(exportName, exportValue, true);
}

/** A module that the host makes: it has a fixed list of exports, and imports nothing. */
export class SyntheticModuleRecord implements ModuleRecord {
  readonly realm: RealmRecord;
  environment: ModuleEnvironment | undefined = undefined;
  namespace: JSObject | undefined = undefined;
  private readonly exportNames: readonly string[];
  private readonly evaluationSteps: EvaluationSteps;

  constructor(
    realm: RealmRecord,
    exportNames: readonly string[],
    evaluationSteps: EvaluationSteps,
  ) {
    this.realm = realm;
    this.exportNames = exportNames;
    this.evaluationSteps = evaluationSteps;
  }

  /**
   * The loading phase, which has nothing to load.
   * @spec 16.2.1.8.4.1 https://tc39.es/ecma262/#sec-smr-LoadRequestedModules
   */
  LoadRequestedModules(): PromiseObject {
    // 2. There is nothing to load: return a promise that is fulfilled already.
    return PromiseResolve(intrinsic('%Promise%'), undefined) as PromiseObject;
  }

  /**
   * Lists the exports.
   * @spec 16.2.1.8.4.2 https://tc39.es/ecma262/#sec-smr-getexportednames
   */
  GetExportedNames(): readonly string[] {
    // 2. Return the module's fixed list of export names.
    return this.exportNames;
  }

  /**
   * Finds the variable behind an export.
   * @spec 16.2.1.8.4.3 https://tc39.es/ecma262/#sec-smr-resolveexport
   */
  ResolveExport(exportName: string): ExportResolution {
    // 2. The module has no export of that name: it is not found.
    if (!this.exportNames.includes(exportName)) return null;
    // 3. The answer is the module's variable of the same name.
    return { module: this, bindingName: exportName };
  }

  /**
   * Makes a variable for each export.
   * @spec 16.2.1.8.4.4 https://tc39.es/ecma262/#sec-smr-Link
   */
  Link(): void {
    // Each importer links it anew, and the earlier ones must keep the variables that they have.
    if (this.environment !== undefined) return;
    // 1. Take the module's realm.
    const { realm } = this;
    // 2. Make the module's scope, inside the realm's global scope.
    const envRecord = NewModuleEnvironment(realm.globalEnv);
    // 3. Keep the scope in the module's record.
    this.environment = envRecord;
    // 4. Take each export name in turn.
    for (const exportName of this.exportNames) {
      // 4.a. Declare a variable of that name.
      envRecord.CreateMutableBinding(exportName, false);
      // 4.b. It starts as undefined, like a `var`.
      envRecord.InitializeBinding(exportName, undefined);
    }
    // 5. The module is linked.
    return undefined;
  }

  /**
   * Runs the host's steps, which give the exports their values.
   * @spec 16.2.1.8.4.5 https://tc39.es/ecma262/#sec-smr-Evaluate
   */
  Evaluate(): PromiseObject {
    let result: ThrowCompletion | undefined;
    try {
      // 1-4. Get ready to run in the module's realm, outside any function.
      const { realm } = this;
      // 5-6. Never: the steps are the host's, and look up no variable, so their context needs no scope.
      // 7-8. Switch to a new context in that realm.
      runInRealm(realm, () => {
        // 9. Take the steps that the host gave the module.
        const steps = this.evaluationSteps;
        // 10-12. Run them, which gives the exports their values, and go back to the caller's context.
        steps(this);
      });
    } catch (caught) {
      result = new ThrowCompletion(thrownValue(caught));
    }
    // 13. Make the promise to return.
    const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
    // 14. The steps threw: return the promise, rejected with the exception.
    if (result !== undefined)
      return IfAbruptRejectPromise(result, promiseCapability) as PromiseObject;
    // 15. Fulfill the promise.
    resolveCapability(promiseCapability, undefined);
    // 16. Return the fulfilled promise.
    return promiseCapability.promise as PromiseObject;
  }
}
