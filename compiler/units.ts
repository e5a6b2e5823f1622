// A whole script or module, compiled, with all that is needed to run it without its syntax tree.
import type { CompiledModule, CompiledScript } from './bytecode/code.ts';
import { compileParsedModule, compileScript, parseModule } from './index.ts';
import {
  ExportEntries,
  type ExportEntry,
  ImportEntries,
  type ImportEntry,
  type ModuleRequest,
  ModuleRequests,
} from './parser/16.2-module-entries.ts';
import type { SourceText } from './source-text.ts';

export type SourceType = 'script' | 'module';

export interface ScriptUnit {
  readonly sourceType: 'script';
  readonly code: CompiledScript;
}

export interface ModuleUnit {
  readonly sourceType: 'module';
  readonly code: CompiledModule;
  readonly requestedModules: readonly ModuleRequest[];
  readonly importEntries: readonly ImportEntry[];
  readonly exportEntries: readonly ExportEntry[];
}

export type Unit = ScriptUnit | ModuleUnit;

/** @throws {ParseError} */
export function compileUnit(source: SourceText, sourceType: SourceType): Unit {
  if (sourceType === 'module') return compileModuleUnit(source);
  return { sourceType, code: compileScript(source) };
}

/** @throws {ParseError} */
export function compileModuleUnit(source: SourceText): ModuleUnit {
  const tree = parseModule(source);
  return {
    sourceType: 'module',
    requestedModules: ModuleRequests(tree),
    importEntries: ImportEntries(tree),
    exportEntries: ExportEntries(tree),
    code: compileParsedModule(source, tree),
  };
}
