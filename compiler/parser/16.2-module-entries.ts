// What a module imports and exports, as plain data that outlives its syntax tree.
export {
  ImportedLocalNames,
  ModuleRequests,
  ModuleRequestsEqual,
} from './16.2.1-module-requests.ts';
export { ImportEntries } from './16.2.2-import-entries.ts';
export { sortAttributes } from './16.2.2.4-import-attributes.ts';
export { ExportEntries } from './16.2.3-export-entries.ts';

export interface ImportAttribute {
  readonly key: string;
  readonly value: string;
}

export interface ModuleRequest {
  readonly specifier: string;
  /** Sorted by key. */
  readonly attributes: readonly ImportAttribute[];
}

export interface ImportEntry {
  readonly moduleRequest: ModuleRequest;
  /** `null` asks for the namespace object. */
  readonly importName: string | null;
  readonly localName: string;
}

/** `export { localName as exportName }`, or an exported declaration. */
export interface LocalExportEntry {
  readonly moduleRequest: null;
  readonly localName: string;
  readonly exportName: string;
}

/** `export { importName as exportName } from`, or with no import name `export * as exportName from`. */
export interface IndirectExportEntry {
  readonly moduleRequest: ModuleRequest;
  readonly importName: string | null;
  readonly exportName: string;
}

/** `export * from`. */
export interface StarExportEntry {
  readonly moduleRequest: ModuleRequest;
  readonly exportName: null;
}

export type ExportEntry = LocalExportEntry | IndirectExportEntry | StarExportEntry;
