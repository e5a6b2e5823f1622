// What a module imports and exports, as plain data that outlives its syntax tree.
import { BoundNames } from './8.2-scope-analysis.ts';
import type * as Syntax from './nodes.ts';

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

/**
 * The names that a module's imports bind.
 * @spec 16.2.1.2 https://tc39.es/ecma262/#sec-importedlocalnames
 */
export function ImportedLocalNames(importEntries: readonly ImportEntry[]): string[] {
  // 1-3. An early error has ruled out duplicates.
  return importEntries.map((importEntry) => importEntry.localName);
}

/**
 * Whether two requests ask for the same thing.
 * @spec 16.2.1.3.1 https://tc39.es/ecma262/#sec-ModuleRequestsEqual
 */
export function ModuleRequestsEqual(x: ModuleRequest, y: ModuleRequest): boolean {
  // 1. As written: only the host knows whether two spellings name one file.
  if (x.specifier !== y.specifier) return false;
  // 2-6. No key comes twice, so counting and one search will do.
  if (x.attributes.length !== y.attributes.length) return false;
  // 7-8. In any order.
  return x.attributes.every((xAttr) =>
    y.attributes.some((yAttr) => xAttr.key === yAttr.key && xAttr.value === yAttr.value),
  );
}

/**
 * The modules that a module depends on, each once, in the order in which they will run.
 * @spec 16.2.1.4 https://tc39.es/ecma262/#sec-static-semantics-modulerequests
 * @compiled
 */
export function ModuleRequests(program: Syntax.Program): ModuleRequest[] {
  const requests: ModuleRequest[] = [];
  for (const item of program.body) {
    if (!('source' in item) || item.source === null) continue;
    const request = requestOf(item.source, item.attributes);
    if (!requests.some((other) => ModuleRequestsEqual(request, other))) requests.push(request);
  }
  return requests;
}

/**
 * One entry for each name that a module imports.
 * @spec 16.2.2.2 https://tc39.es/ecma262/#sec-static-semantics-importentries
 * @compiled
 */
export function ImportEntries(program: Syntax.Program): ImportEntry[] {
  return program.body.flatMap((item) =>
    item.type === 'ImportDeclaration'
      ? ImportEntriesForModule(item, requestOf(item.source, item.attributes))
      : [],
  );
}

/**
 * The entries of one import declaration.
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule
 * @compiled
 */
function ImportEntriesForModule(
  declaration: Syntax.ImportDeclaration,
  moduleRequest: ModuleRequest,
): ImportEntry[] {
  return declaration.specifiers.map((specifier) => {
    const localName = specifier.local.name;
    switch (specifier.type) {
      case 'ImportDefaultSpecifier':
        return { moduleRequest, importName: 'default', localName };
      case 'ImportNamespaceSpecifier':
        return { moduleRequest, importName: null, localName };
      case 'ImportSpecifier':
        return { moduleRequest, importName: nameOf(specifier.imported), localName };
    }
  });
}

/**
 * The contents of `with { … }`.
 * @spec 16.2.2.4 https://tc39.es/ecma262/#sec-withclausetoattributes
 * @compiled
 */
function WithClauseToAttributes(clause: readonly Syntax.ImportAttribute[]): ImportAttribute[] {
  return sortAttributes(clause.map(({ key, value }) => ({ key: nameOf(key), value: value.value })));
}

/** Sorts in place by key, so that no host can attach meaning to the order. */
export function sortAttributes(attributes: ImportAttribute[]): ImportAttribute[] {
  return attributes.sort((a, b) => (a.key < b.key ? -1 : 1));
}

/**
 * One entry for each name that a module exports, and for each `export *`.
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries
 * @compiled
 */
export function ExportEntries(program: Syntax.Program): ExportEntry[] {
  return program.body.flatMap((item): ExportEntry[] => {
    switch (item.type) {
      case 'ExportAllDeclaration':
        return ExportEntriesForModule(item);
      case 'ExportNamedDeclaration':
        if (item.declaration === null) return ExportEntriesForModule(item);
        return BoundNames(item.declaration).map((name) => localExport(name, name));
      case 'ExportDefaultDeclaration':
        // The declaration's own name comes first, if it has one.
        return [localExport(BoundNames(item)[0], 'default')];
      default:
        return [];
    }
  });
}

/**
 * The entries of an export that declares nothing itself.
 * @spec 16.2.3.5 https://tc39.es/ecma262/#sec-static-semantics-exportentriesformodule
 * @compiled
 */
function ExportEntriesForModule(
  node: Syntax.ExportAllDeclaration | Syntax.ExportNamedDeclaration,
): ExportEntry[] {
  if (node.type === 'ExportAllDeclaration') {
    const moduleRequest = requestOf(node.source, node.attributes);
    if (node.exported === null) return [{ moduleRequest, exportName: null }];
    return [{ moduleRequest, importName: null, exportName: nameOf(node.exported) }];
  }
  const moduleRequest = node.source && requestOf(node.source, node.attributes);
  return node.specifiers.map(({ local, exported }) =>
    moduleRequest === null
      ? localExport(nameOf(local), nameOf(exported))
      : { moduleRequest, importName: nameOf(local), exportName: nameOf(exported) },
  );
}

function localExport(localName: string, exportName: string): LocalExportEntry {
  return { moduleRequest: null, localName, exportName };
}

function requestOf(
  source: Syntax.StringLiteral,
  clause: readonly Syntax.ImportAttribute[],
): ModuleRequest {
  return { specifier: source.value, attributes: WithClauseToAttributes(clause) };
}

function nameOf(node: Syntax.ModuleExportName): string {
  return node.type === 'Identifier' ? node.name : node.value;
}
