import {
  type AbstractModuleRecord,
  CreateImportBinding,
  describe,
  type ExportResolution,
  GetModuleNamespace,
  type JSObject,
  type ModuleScope,
  type RealmRecord,
  type ResolvedBinding,
  type ResolveSet,
  syntaxError,
  type ThrowCompletion,
} from '../../../abstract-ops/index.ts';
import type { CompiledModule } from '../../../compiler/bytecode/code.ts';
import {
  ExportEntries,
  ImportedLocalNames,
  ImportEntries,
  type ImportEntry,
  type IndirectExportEntry,
  type LocalExportEntry,
  type ModuleRequest,
  ModuleRequests,
  type StarExportEntry,
} from '../../../compiler/parser/16.2-module-entries.ts';
import { parseModule } from '../../../compiler/parser/16.2-modules.ts';
import type { Program } from '../../../compiler/parser/nodes.ts';
import type { SourceText } from '../../../compiler/source-text.ts';
import type { ModuleUnit } from '../../../compiler/units.ts';
import {
  AsyncBlockStart,
  type PromiseCapability,
  type PromiseObject,
} from '../../builtins/27-control-abstraction/index.ts';
import { codeRunner, type ModuleCode } from '../../builtins/code-runner.ts';
import { GetImportedModule } from './16.2.1-imported-modules.ts';
import type { ModuleRecord } from './16.2.1.5-abstract-module-records.ts';
import { CyclicModuleRecord } from './16.2.1.6-cyclic-module-records.ts';
import { LoadRequestedModules } from './16.2.1.6.1.1-loading.ts';
import { Link } from './16.2.1.6.1.2-linking.ts';
import { Evaluate } from './16.2.1.6.1.3-evaluation.ts';
import { importFailureMessage } from './module-loader.ts';

/** What linking needs to know of a module's source text. Named exports are filed by name. */
interface ModuleEntries {
  readonly requestedModules: readonly ModuleRequest[];
  readonly importEntries: readonly ImportEntry[];
  readonly localExportEntries: ReadonlyMap<string, LocalExportEntry>;
  readonly indirectExportEntries: ReadonlyMap<string, IndirectExportEntry>;
  readonly starExportEntries: readonly StarExportEntry[];
}

/**
 * Parses a module, without looking at what it imports.
 * @throws {ParseError}
 * @spec 16.2.1.7.1 https://tc39.es/ecma262/#sec-parsemodule
 */
export function ParseModule(sourceText: SourceText, realm: RealmRecord): SourceTextModuleRecord {
  // 1-2. Parser: read the text, and throw its first fault.
  const code = parseModule(sourceText);
  // 3. List the modules that it asks for.
  const requestedModules = ModuleRequests(code);
  // 4. List the names that it imports.
  const importEntries = ImportEntries(code);
  // 9. List what it exports.
  const exportEntries = ExportEntries(code);
  return createModuleRecord(sourceText, realm, {
    code,
    requestedModules,
    importEntries,
    exportEntries,
  });
}

/**
 * Goes on with a module that has just been parsed, or with what the compiler made of one earlier.
 * @spec 16.2.1.7.1 https://tc39.es/ecma262/#sec-parsemodule
 * @continues
 */
export function createModuleRecord(
  sourceText: SourceText,
  realm: RealmRecord,
  body: Omit<ModuleUnit, 'sourceType' | 'code'> & { readonly code: Program | CompiledModule },
): SourceTextModuleRecord {
  const { requestedModules, importEntries } = body;
  // 5. Keep each imported name with its entry, which is needed below.
  const importedBoundNames = new Map(
    ImportedLocalNames(importEntries).map((name, index) => [name, importEntries[index]]),
  );
  // 6-8. Start a list for each of the three ways to export.
  const indirectExportEntries = new Map<string, IndirectExportEntry>();
  const localExportEntries = new Map<string, LocalExportEntry>();
  const starExportEntries: StarExportEntry[] = [];
  // 10. Sort them.
  for (const exportEntry of body.exportEntries) {
    // 10.a. No `from`.
    if (exportEntry.moduleRequest === null) {
      const { localName, exportName } = exportEntry;
      const importEntry = importedBoundNames.get(localName);
      // 10.a.i-10.a.i.1. The module's own variable.
      if (importEntry === undefined) localExportEntries.set(exportName, exportEntry);
      // 10.a.ii-10.a.ii.3. Importing and then exporting is the same as re-exporting.
      else indirectExportEntries.set(exportName, { ...importEntry, exportName });
    }
    // 10.b-10.b.ii. Which names these are is not known until the other module is loaded.
    else if (exportEntry.exportName === null) starExportEntries.push(exportEntry);
    // 10.c-10.c.i. A re-export makes no local variable.
    else indirectExportEntries.set(exportEntry.exportName, exportEntry);
  }
  // 11. Get the code ready to run, and note whether it has a top-level `await`.
  const code = codeRunner(realm).prepareModule(sourceText, body.code);
  // 12. The other fields start empty.
  return new SourceTextModuleRecord(realm, sourceText, code, {
    requestedModules,
    importEntries,
    localExportEntries,
    indirectExportEntries,
    starExportEntries,
  });
}

/** A module written in JavaScript. */
export class SourceTextModuleRecord extends CyclicModuleRecord {
  readonly realm: RealmRecord;
  readonly source: SourceText;
  readonly filename: string;
  readonly requestedModules: readonly ModuleRequest[];
  readonly hasTLA: boolean;
  environment: ModuleScope | undefined = undefined;
  importMeta: JSObject | undefined = undefined;
  private readonly code: ModuleCode;
  private readonly entries: ModuleEntries;

  constructor(realm: RealmRecord, source: SourceText, code: ModuleCode, entries: ModuleEntries) {
    super();
    this.realm = realm;
    this.source = source;
    this.filename = source.filename;
    this.requestedModules = entries.requestedModules;
    this.hasTLA = code.hasTopLevelAwait;
    this.code = code;
    this.entries = entries;
  }

  LoadRequestedModules(): PromiseObject {
    return LoadRequestedModules(this);
  }

  Link(): void {
    Link(this);
  }

  Evaluate(): PromiseObject {
    return Evaluate(this);
  }

  /**
   * Lists the names that the module exports, ambiguous ones included.
   * @spec 16.2.1.7.2.1 https://tc39.es/ecma262/#sec-getexportednames
   */
  GetExportedNames(exportStarSet = new Set<AbstractModuleRecord>()): string[] {
    // 2-3.b. Reached again through `export *`; its names are being collected already.
    if (exportStarSet.has(this)) return [];
    // 4. This is what ends a cycle.
    exportStarSet.add(this);
    const { localExportEntries, indirectExportEntries, starExportEntries } = this.entries;
    // 5-7. The names that it spells out.
    const exportedNames = new Set([...localExportEntries.keys(), ...indirectExportEntries.keys()]);
    // 8. And those that it passes on.
    for (const { moduleRequest } of starExportEntries) {
      // 8.b-8.c. However many steps away.
      const starNames = GetImportedModule(this, moduleRequest).GetExportedNames(exportStarSet);
      // 8.d-8.d.i.1.a. A default export is never passed on.
      for (const name of starNames) if (name !== 'default') exportedNames.add(name);
    }
    // 9. Each once.
    return [...exportedNames];
  }

  /**
   * Follows an exported name through re-exports to the variable behind it.
   * @spec 16.2.1.7.2.2 https://tc39.es/ecma262/#sec-resolveexport
   */
  ResolveExport(exportName: string, resolveSet: ResolveSet = new Map()): ExportResolution {
    // 2-3. The same question again: re-exports that go round in a circle.
    const askedNames = resolveSet.get(this) ?? new Set();
    if (askedNames.has(exportName)) return null;
    // 4. The same module may still be asked for another name.
    resolveSet.set(this, askedNames.add(exportName));
    // 5-5.a.ii. The end of the trail.
    const local = this.entries.localExportEntries.get(exportName);
    if (local !== undefined) return { module: this, bindingName: local.localName };
    // 6. A named re-export hides whatever `export *` would bring.
    const indirect = this.entries.indirectExportEntries.get(exportName);
    // 6.a. There is at most one.
    if (indirect !== undefined) {
      // 6.a.ii. One step along.
      const importedModule = GetImportedModule(this, indirect.moduleRequest);
      // 6.a.iii-6.a.iii.2. No variable holds it.
      if (indirect.importName === null) return { module: importedModule, bindingName: null };
      // 6.a.vi. Perhaps under another name.
      return importedModule.ResolveExport(indirect.importName, resolveSet);
    }
    // 7-7.b. `export *` does not pass it on.
    if (exportName === 'default') return null;
    // 8. Nothing found so far.
    let starResolution: ResolvedBinding | null = null;
    // 9. All are asked, since their order does not settle a clash.
    for (const { moduleRequest } of this.entries.starExportEntries) {
      // 9.b-9.c. Under the same name.
      const resolution = GetImportedModule(this, moduleRequest).ResolveExport(
        exportName,
        resolveSet,
      );
      // 9.d. A clash further down.
      if (resolution === 'ambiguous') return 'ambiguous';
      // 9.e. Most will not have it.
      if (resolution === null) continue;
      // 9.e.ii-9.e.ii.1. The first find.
      starResolution ??= resolution;
      // 9.e.iii-9.e.iii.3. Two routes to one variable are fine.
      if (resolution.module !== starResolution.module) return 'ambiguous';
      if (resolution.bindingName !== starResolution.bindingName) return 'ambiguous';
    }
    // 10. Still `null` if none had it.
    return starResolution;
  }

  /**
   * Makes the module's scope and binds its imports.
   * @spec 16.2.1.7.3.1 https://tc39.es/ecma262/#sec-source-text-module-record-initialize-environment
   */
  InitializeEnvironment(): void {
    // 1-1.d. A broken re-export is an error even if nobody imports it.
    for (const entry of this.entries.indirectExportEntries.values()) {
      const resolution = this.ResolveExport(entry.exportName);
      if (resolution === null || resolution === 'ambiguous')
        throw this.linkError(entry, resolution);
    }
    // 3-6. Make the module's scope.
    const envRecord = this.code.createEnvironment(this);
    this.environment = envRecord;
    // 7. Bind each imported name.
    for (const entry of this.entries.importEntries) {
      // 7.a. In a cycle it may have no scope yet.
      const importedModule = GetImportedModule(this, entry.moduleRequest);
      // 7.b-7.b.iii. `import * as name` is an ordinary constant.
      if (entry.importName === null) {
        bindNamespace(envRecord, entry.localName, importedModule);
        continue;
      }
      // 7.c.ii. Straight to the origin, however many re-exports lie between.
      const resolution = importedModule.ResolveExport(entry.importName);
      // 7.c.iii. Found before any code runs.
      if (resolution === null || resolution === 'ambiguous')
        throw this.linkError(entry, resolution);
      const { module, bindingName } = resolution;
      // 7.c.iv-7.c.iv.3. A namespace that was exported by name.
      if (bindingName === null) bindNamespace(envRecord, entry.localName, module);
      // 7.c.v-7.c.v.1. A live view of the other module's variable, not a copy.
      else CreateImportBinding(envRecord, entry.localName, module as ModuleRecord, bindingName);
    }
    // The runner takes the remaining steps, which create the module's own declarations.
    this.code.declare(this, envRecord);
  }

  /**
   * Runs the module's body. One with a top-level await reports to the capability.
   * @spec 16.2.1.7.3.2 https://tc39.es/ecma262/#sec-source-text-module-record-execute-module
   */
  ExecuteModule(capability?: PromiseCapability): void {
    // 3. A module with no top-level `await` runs to its end at once.
    if (!this.hasTLA) this.code.execute(this, this.environment!);
    // 4.b. A module that awaits runs like the body of an async function.
    else AsyncBlockStart(capability!, this.code.start(this, this.environment!));
  }

  private linkError(
    { moduleRequest, importName }: ImportEntry | IndirectExportEntry,
    resolution: null | 'ambiguous',
  ): ThrowCompletion {
    const reason =
      resolution === null
        ? `it has no export named ${describe(importName)}`
        : `more than one of its 'export *' declarations provides ${describe(importName)}`;
    return syntaxError(importFailureMessage(this, moduleRequest, reason));
  }
}

function bindNamespace(envRecord: ModuleScope, name: string, module: AbstractModuleRecord): void {
  const namespace = GetModuleNamespace(module);
  envRecord.CreateImmutableBinding(name, true);
  envRecord.InitializeBinding(name, namespace);
}
