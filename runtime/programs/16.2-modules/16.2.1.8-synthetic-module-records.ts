import {
  currentRealm,
  type ExportResolution,
  intrinsic,
  type JSObject,
  type ModuleEnvironment,
  NewModuleEnvironment,
  type RealmRecord,
  runInRealm,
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
  // 1. The realm that asked for it.
  const realm = currentRealm();
  // 2-2.b. This runs once for each importer, always with the same value.
  const setDefaultExport: EvaluationSteps = (module) =>
    SetSyntheticModuleExport(module, 'default', defaultExport);
  // 3. No named exports.
  return new SyntheticModuleRecord(realm, ['default'], setDefaultExport);
}

/**
 * Makes the module for an import `with { type: 'json' }`.
 * @spec 16.2.1.8.2 https://tc39.es/ecma262/#sec-parse-json-module
 */
export function ParseJSONModule(source: string): SyntheticModuleRecord {
  // 1. Bad JSON fails the loading, before anything runs.
  const parseResult = ParseJSON(source);
  // 2. All importers share the value, and may change it.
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
  // 2-5. Importers see it at once.
  module.environment!.SetMutableBinding(exportName, exportValue, true);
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
    // 2. Fulfilled from the start.
    return PromiseResolve(intrinsic('%Promise%'), undefined) as PromiseObject;
  }

  /**
   * Lists the exports.
   * @spec 16.2.1.8.4.2 https://tc39.es/ecma262/#sec-smr-getexportednames
   */
  GetExportedNames(): readonly string[] {
    // 2. There is no `export *` to follow.
    return this.exportNames;
  }

  /**
   * Finds the variable behind an export.
   * @spec 16.2.1.8.4.3 https://tc39.es/ecma262/#sec-smr-resolveexport
   */
  ResolveExport(exportName: string): ExportResolution {
    // 2. Not one of them.
    if (!this.exportNames.includes(exportName)) return null;
    // 3. The variable has the export's name.
    return { module: this, bindingName: exportName };
  }

  /**
   * Makes a variable for each export.
   * @spec 16.2.1.8.4.4 https://tc39.es/ecma262/#sec-smr-Link
   */
  Link(): void {
    // Each importer links it anew, and the earlier ones must keep the variables that they have.
    if (this.environment !== undefined) return;
    // 1-3. Its place in the scope chain is a formality.
    const envRecord = NewModuleEnvironment(this.realm.globalEnv);
    this.environment = envRecord;
    // 4-5. Like `var`, they are never uninitialized.
    for (const exportName of this.exportNames) {
      envRecord.CreateMutableBinding(exportName, false);
      envRecord.InitializeBinding(exportName, undefined);
    }
  }

  /**
   * Runs the host's steps, which give the exports their values.
   * @spec 16.2.1.8.4.5 https://tc39.es/ecma262/#sec-smr-Evaluate
   */
  Evaluate(): PromiseObject {
    const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
    try {
      // 1-12. In the module's realm.
      runInRealm(this.realm, () => this.evaluationSteps(this));
    } catch (caught) {
      // 13-14. The promise is the caller's realm's.
      return IfAbruptRejectPromise(caught, promiseCapability) as PromiseObject;
    }
    // 15-16. Settled either way.
    resolveCapability(promiseCapability, undefined);
    return promiseCapability.promise as PromiseObject;
  }
}
