import {
  CreateDataPropertyOrThrow,
  GetActiveScriptOrModule,
  type JSObject,
  OrdinaryObjectCreate,
  type Value,
} from '../../abstract-ops/index.ts';
import type { SourceTextModuleRecord } from './16.2-modules/16.2.1.7-source-text-module-records.ts';
import { moduleLoaderOf } from './16.2-modules/module-loader.ts';

/**
 * The value of `import.meta`.
 * @spec 13.3.12.1 https://tc39.es/ecma262/#sec-meta-properties-runtime-semantics-evaluation [2]
 */
export function getImportMeta(): JSObject {
  // 1. Find the running module. The parser allows `import.meta` nowhere else.
  const module = GetActiveScriptOrModule() as SourceTextModuleRecord;
  // 3. Look for the module's `import.meta` object.
  let { importMeta } = module;
  // 4. The module has no such object yet.
  if (importMeta === undefined) {
    // 4.a. Make an object with no prototype.
    importMeta = OrdinaryObjectCreate(null);
    // 4.b. Ask the host what to put in it.
    const importMetaValues = HostGetImportMetaProperties(module);
    // 4.c. Take each of the host's properties in turn.
    for (const [key, value] of importMetaValues) {
      // 4.c.i. Add the property to the object.
      CreateDataPropertyOrThrow(importMeta, key, value);
    }
    // 4.d. Host: this one has nothing more to do to the object.
    // 4.e. Remember the object in the module.
    module.importMeta = importMeta;
    // 4.f. Return the new object.
    return importMeta;
  }
  // 6. Return the same object as before.
  return importMeta;
}

/**
 * Asks the realm's loader for properties such as `url`. That is all the say that it has.
 * @spec 13.3.12.1.1 https://tc39.es/ecma262/#sec-hostgetimportmetaproperties
 * @spec 13.3.12.1.2 https://tc39.es/ecma262/#sec-hostfinalizeimportmeta
 */
function HostGetImportMetaProperties(module: SourceTextModuleRecord): [string, Value][] {
  return Object.entries(moduleLoaderOf(module.realm)?.importMeta?.(module.filename) ?? {});
}
