export { startImport } from './13.3.10-import-calls.ts';
export { getImportMeta } from './13.3.12-import-meta.ts';
export type {
  LoadedModuleRequest,
  ModuleRecord,
} from './16.2-modules/16.2.1.5-abstract-module-records.ts';
export {
  ParseModule,
  SourceTextModuleRecord,
} from './16.2-modules/16.2.1.7-source-text-module-records.ts';
export { loadModule, type ModuleLoader, setModuleLoader } from './16.2-modules/module-loader.ts';
