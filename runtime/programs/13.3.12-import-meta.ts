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
  // 1. The parser allows it only in a module.
  const module = GetActiveScriptOrModule() as SourceTextModuleRecord;
  // 3. Each module has its own.
  let { importMeta } = module;
  // 4. Made on first use.
  if (importMeta === undefined) {
    // 4.a. Extensible, and with no prototype.
    importMeta = OrdinaryObjectCreate(null);
    // 4.b-4.c. The language itself puts nothing in it.
    for (const [key, value] of HostGetImportMetaProperties(module)) {
      CreateDataPropertyOrThrow(importMeta, key, value);
    }
    // 4.d-4.f. This host has nothing more to do to it.
    module.importMeta = importMeta;
  }
  // 6. The same object each time.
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
