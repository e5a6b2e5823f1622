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
  // 2. Look for the module's namespace object. There is only ever one.
  let { namespace } = module;
  // 3. The module has no namespace object yet.
  if (namespace === undefined) {
    // 3.a. List the names that it exports, with all that `export *` brings in.
    const exportedNames = module.GetExportedNames();
    // 3.b. Start a list of the names that the namespace will have.
    const unambiguousNames: string[] = [];
    // 3.c. Take each exported name in turn.
    for (const name of exportedNames) {
      // 3.c.i. Find the variable behind the name.
      const resolution = module.ResolveExport(name);
      // 3.c.ii. The name leads to just one variable: keep it. One that clashes is silently left out.
      if (resolution !== null && resolution !== 'ambiguous') unambiguousNames.push(name);
    }
    // 3.d. Make the namespace object, which the module remembers.
    namespace = ModuleNamespaceCreate(module, unambiguousNames);
  }
  // 4. Return the namespace object. The module may not have run yet.
  return namespace;
}
