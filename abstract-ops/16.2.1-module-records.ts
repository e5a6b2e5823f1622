// What every sort of module has in common. It is in this layer because namespace objects need it.
import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { ScriptOrModule } from './9.4-execution-contexts.ts';
import { ModuleNamespaceCreate } from './10.4.6-module-namespace-exotic-objects.ts';

/** Where an export really lives. */
export interface ResolvedBinding {
  readonly module: AbstractModuleRecord;
  /** A name in the module's environment, or `null` for its namespace object. */
  readonly bindingName: string | null;
}

/** An export is not found, found twice through `export *`, or resolved. */
export type ExportResolution = ResolvedBinding | null | 'ambiguous';

/** The export names that a search has already asked each module for. */
export type ResolveSet = Map<AbstractModuleRecord, Set<string>>;

export interface AbstractModuleRecord extends ScriptOrModule {
  /** Made by linking. */
  readonly environment: { GetBindingValue(name: string, strict: boolean): Value } | undefined;
  namespace: JSObject | undefined;
  GetExportedNames(exportStarSet?: Set<AbstractModuleRecord>): readonly string[];
  ResolveExport(exportName: string, resolveSet?: ResolveSet): ExportResolution;
}

/**
 * The object behind `import * as` and `import()`.
 * @spec 16.2.1.13 https://tc39.es/ecma262/#sec-getmodulenamespace
 */
export function GetModuleNamespace(module: AbstractModuleRecord): JSObject {
  // 2. There is only ever one.
  let { namespace } = module;
  // 3. Made on first use.
  if (namespace === undefined) {
    // 3.a. With all that `export *` brings in.
    const exportedNames = module.GetExportedNames();
    // 3.b-3.c. A name that clashes is silently left out.
    const unambiguousNames = exportedNames.filter((name) => {
      const resolution = module.ResolveExport(name);
      return resolution !== null && resolution !== 'ambiguous';
    });
    // 3.d. This also stores it in the record.
    namespace = ModuleNamespaceCreate(module, unambiguousNames);
  }
  // 4. The module may not have run yet.
  return namespace;
}
