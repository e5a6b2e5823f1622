import {
  type AbstractModuleRecord,
  chargeSteps,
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
  // 1. Parse the text as a module.
  const code = parseModule(sourceText);
  // 2. Parser: it throws the first error that it finds.
  // 3. List the modules that it asks for.
  const requestedModules = ModuleRequests(code);
  // 4. List the names that it imports.
  const importEntries = ImportEntries(code);
  // 9. List what the module exports.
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
  // 6. Start a list of the names that it re-exports.
  const indirectExportEntries = new Map<string, IndirectExportEntry>();
  // 7. Start a list of the exports of its own variables.
  const localExportEntries = new Map<string, LocalExportEntry>();
  // 8. Start a list of its `export *` declarations.
  const starExportEntries: StarExportEntry[] = [];
  // 10. Sort each export into one of the three lists.
  for (const exportEntry of body.exportEntries) {
    // 10.a. The export has no `from`.
    if (exportEntry.moduleRequest === null) {
      const { localName, exportName } = exportEntry;
      const importEntry = importedBoundNames.get(localName);
      // 10.a.i-10.a.i.1. The name is not an import: list it as an export of the module's own variable.
      if (importEntry === undefined) localExportEntries.set(exportName, exportEntry);
      else {
        // 10.a.ii.2. The name is an import: take the request and the name that it was imported by.
        const { moduleRequest, importName } = importEntry;
        // 10.a.ii.3. List it as a re-export, which is what importing and then exporting comes to.
        indirectExportEntries.set(exportName, { moduleRequest, importName, exportName });
      }
    }
    // 10.b-10.b.ii. It is an `export *`: list it apart, since its names are not known yet.
    else if (exportEntry.exportName === null) starExportEntries.push(exportEntry);
    // 10.c.i. It is a named export with a `from`: list it as a re-export.
    else indirectExportEntries.set(exportEntry.exportName, exportEntry);
  }
  // 11. Get the code ready to run, and note whether it has a top-level `await`.
  const code = codeRunner(realm).prepareModule(sourceText, body.code);
  // 12. Make the module's record. It is not loaded, linked or run yet.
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
  GetExportedNames(exportStarSet?: Set<AbstractModuleRecord>): string[] {
    // 2. The search starts here: no module has been visited yet.
    if (exportStarSet === undefined) exportStarSet = new Set();
    // 3-3.b. A cycle of `export *` has led back to this module: it adds no more names.
    if (exportStarSet.has(this)) return [];
    // 4. Note that the module has been visited.
    exportStarSet.add(this);
    // 5. Start a list of names.
    const exportedNames = new Set<string>();
    // 6. Take each export of the module's own variables.
    for (const exportName of this.entries.localExportEntries.keys()) {
      // 6.c. Add its name.
      exportedNames.add(exportName);
    }
    // 7. Take each named re-export.
    for (const exportName of this.entries.indirectExportEntries.keys()) {
      // 7.c. Add its name.
      exportedNames.add(exportName);
    }
    // 8. Take each `export *`.
    for (const { moduleRequest } of this.entries.starExportEntries) {
      // 8.b. Get the module that it names.
      const requestedModule = GetImportedModule(this, moduleRequest);
      // 8.c. List that module's exports.
      const starNames = requestedModule.GetExportedNames(exportStarSet);
      // 8.d. Take each of those names.
      for (const name of starNames) {
        // 8.d.i. The name is not `default`, which `export *` never passes on.
        if (name !== 'default') {
          // 8.d.i.1-8.d.i.1.a. The name is not listed yet: add it.
          if (!exportedNames.has(name)) exportedNames.add(name);
        }
      }
    }
    chargeSteps(exportedNames.size);
    // 9. Return the names.
    return [...exportedNames];
  }

  /**
   * Follows an exported name through re-exports to the variable behind it.
   * @spec 16.2.1.7.2.2 https://tc39.es/ecma262/#sec-resolveexport
   */
  ResolveExport(exportName: string, resolveSet?: ResolveSet): ExportResolution {
    chargeSteps(1);
    // 2. The search starts here: no module has been asked for a name yet.
    if (resolveSet === undefined) resolveSet = new Map();
    const askedNames = resolveSet.get(this) ?? new Set<string>();
    // 3. Host: a Map and a Set hold the earlier questions, so no loop has to go through them.
    // 3.a-3.a.ii. This module has been asked for this name before: the re-exports go round in a circle.
    if (askedNames.has(exportName)) return null;
    // 4. Note the question. The module may still be asked for another name.
    resolveSet.set(this, askedNames.add(exportName));
    // 5. Host: a Map finds the name among the exports of the module's own variables.
    const local = this.entries.localExportEntries.get(exportName);
    // 5.a-5.a.ii. The name exports one of the module's own variables: that is the answer.
    if (local !== undefined) return { module: this, bindingName: local.localName };
    // 6. Host: a Map finds the name among the named re-exports.
    const indirect = this.entries.indirectExportEntries.get(exportName);
    // 6.a. The name is re-exported from another module.
    if (indirect !== undefined) {
      // 6.a.ii. Get that module.
      const importedModule = GetImportedModule(this, indirect.moduleRequest);
      // 6.a.iii-6.a.iii.2. What is re-exported is that module's namespace object: that is the answer.
      if (indirect.importName === null) return { module: importedModule, bindingName: null };
      // 6.a.vi. Ask that module, by the name that the export has there.
      return importedModule.ResolveExport(indirect.importName, resolveSet);
    }
    // 7-7.b. The name is `default`, which `export *` never passes on: it is not found.
    if (exportName === 'default') return null;
    // 8. No `export *` has provided the name so far.
    let starResolution: ResolvedBinding | null = null;
    // 9. Try every `export *`, since their order does not settle a clash.
    for (const { moduleRequest } of this.entries.starExportEntries) {
      // 9.b. Get the module that it names.
      const importedModule = GetImportedModule(this, moduleRequest);
      // 9.c. Ask that module for the same name.
      const resolution = importedModule.ResolveExport(exportName, resolveSet);
      // 9.d. The name is ambiguous there, so it is ambiguous here.
      if (resolution === 'ambiguous') return 'ambiguous';
      // 9.e. That module has the name.
      if (resolution !== null) {
        // 9.e.ii-9.e.ii.1. It is the first to have it: remember its variable.
        if (starResolution === null) {
          starResolution = resolution;
        } else {
          // 9.e.iii.2. An earlier `export *` led to another module: the name is ambiguous.
          if (resolution.module !== starResolution.module) return 'ambiguous';
          // 9.e.iii.3. An earlier `export *` led to another variable: the name is ambiguous.
          if (resolution.bindingName !== starResolution.bindingName) return 'ambiguous';
        }
      }
    }
    // 10. Return the variable that was found, or null if there is none.
    return starResolution;
  }

  /**
   * Makes the module's scope and binds its imports.
   * @spec 16.2.1.7.3.1 https://tc39.es/ecma262/#sec-source-text-module-record-initialize-environment
   */
  InitializeEnvironment(): void {
    // 1. Check each named re-export, even if nothing imports it.
    for (const entry of this.entries.indirectExportEntries.values()) {
      // 1.b. Find the variable that the export stands for.
      const resolution = this.ResolveExport(entry.exportName);
      // 1.c. There is no such variable, or more than one: throw a SyntaxError.
      if (resolution === null || resolution === 'ambiguous')
        throw this.linkError(entry, resolution);
    }
    // 3-5. Make the module's scope, inside the global scope of its realm.
    const envRecord = this.code.createEnvironment(this);
    // 6. Keep the scope in the module's record.
    this.environment = envRecord;
    // 7. Bind each imported name.
    for (const entry of this.entries.importEntries) {
      // 7.a. Get the module that it comes from.
      const importedModule = GetImportedModule(this, entry.moduleRequest);
      // 7.b. It is an `import * as name`.
      if (entry.importName === null) {
        // 7.b.i. Get that module's namespace object.
        const namespace = GetModuleNamespace(importedModule);
        // 7.b.ii. Declare the name as a constant.
        envRecord.CreateImmutableBinding(entry.localName, true);
        // 7.b.iii. Give it the namespace object as its value.
        envRecord.InitializeBinding(entry.localName, namespace);
      } else {
        // 7.c.ii. Find the variable behind the name, however many re-exports lie between.
        const resolution = importedModule.ResolveExport(entry.importName);
        // 7.c.iii. There is no such variable, or more than one: throw a SyntaxError.
        if (resolution === null || resolution === 'ambiguous')
          throw this.linkError(entry, resolution);
        const { module, bindingName } = resolution;
        // 7.c.iv. The name leads to a namespace object that was re-exported.
        if (bindingName === null) {
          // 7.c.iv.1. Get that namespace object.
          const namespace = GetModuleNamespace(module);
          // 7.c.iv.2. Declare the name as a constant.
          envRecord.CreateImmutableBinding(entry.localName, true);
          // 7.c.iv.3. Give it the namespace object as its value.
          envRecord.InitializeBinding(entry.localName, namespace);
        } else {
          // 7.c.v.1. Make the name a live view of the other module's variable, not a copy.
          CreateImportBinding(envRecord, entry.localName, module as ModuleRecord, bindingName);
        }
      }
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
