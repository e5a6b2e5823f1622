import { BoundNames } from './8.2-scope-analysis.ts';
import type { ImportEntry, ModuleRequest } from './16.2-module-entries.ts';
import { requestsOfItem } from './16.2.1-module-requests.ts';
import { nameOf } from './16.2.2.4-import-attributes.ts';
import type * as Syntax from './nodes.ts';

type Specifier = Syntax.ImportDeclaration['specifiers'][number];

/** One entry for each name that a module imports. */
export function ImportEntries({ body }: Syntax.Program): ImportEntry[] {
  // Probe around: unseen()
  return body.length === 0 ? ImportEntries_Nothing() : ImportEntries_ModuleItemList(body);
}

function entriesOfItem(item: Syntax.ModuleItem): ImportEntry[] {
  const hasNames = item.type === 'ImportDeclaration' && item.specifiers.length > 0;
  return hasNames ? ImportEntries_ImportDeclaration(item) : ImportEntries_Nothing();
}

/**
 * `Module : [empty]`
 * The same goes for a statement, an export, and an import without names.
 * @spec 16.2.2.2 https://tc39.es/ecma262/#sec-static-semantics-importentries [1]
 * @spec 16.2.2.2 https://tc39.es/ecma262/#sec-static-semantics-importentries [3]
 * @spec 16.2.2.2 https://tc39.es/ecma262/#sec-static-semantics-importentries [5]
 */
function ImportEntries_Nothing(): ImportEntry[] {
  // 1. No name is imported here.
  return [];
}

/**
 * `ModuleItemList : ModuleItemList ModuleItem`
 * @spec 16.2.2.2 https://tc39.es/ecma262/#sec-static-semantics-importentries [2]
 */
function ImportEntries_ModuleItemList(list: readonly Syntax.ModuleItem[]): ImportEntry[] {
  // 1. Gather the imports of every item but the last.
  const entries1 = list.slice(0, -1).flatMap(entriesOfItem);
  // 2. Find the imports of the last item.
  const entries2 = entriesOfItem(list.at(-1)!);
  // 3. Join them in source order.
  return entries1.concat(entries2);
}

/**
 * `ImportDeclaration : import ImportClause FromClause WithClause? ;`
 * @spec 16.2.2.2 https://tc39.es/ecma262/#sec-static-semantics-importentries [4]
 */
function ImportEntries_ImportDeclaration(node: Syntax.ImportDeclaration): ImportEntry[] {
  // 1. Find the module that is imported from.
  const [module] = requestsOfItem(node);
  // 2. Make an entry for each name before `from`.
  return ImportEntriesForModule(node.specifiers, module);
}

/** The entries for the names of one import, of which there is at least one. */
function ImportEntriesForModule(list: readonly Specifier[], module: ModuleRequest): ImportEntry[] {
  if (list.length === 1) return entriesOfSpecifier(list[0], module);
  if (list[0].type === 'ImportDefaultSpecifier')
    return ImportEntriesForModule_ImportClause(list, module);
  return ImportEntriesForModule_ImportsList(list, module);
}

function entriesOfSpecifier(node: Specifier, module: ModuleRequest): ImportEntry[] {
  switch (node.type) {
    case 'ImportDefaultSpecifier':
      return ImportEntriesForModule_Default(node, module);
    case 'ImportNamespaceSpecifier':
      return ImportEntriesForModule_NameSpaceImport(node, module);
    case 'ImportSpecifier':
      if (node.imported.start === node.local.start)
        return ImportEntriesForModule_Name(node, module);
      return ImportEntriesForModule_NameAsName(node, module);
  }
}

/**
 * `ImportClause : ImportedDefaultBinding , NameSpaceImport`
 * The same goes for names in braces after the comma.
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule [1]
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule [2]
 */
function ImportEntriesForModule_ImportClause(
  [first, ...others]: readonly Specifier[],
  module: ModuleRequest,
): ImportEntry[] {
  // 1. Make the entry for the default export.
  const entries1 = entriesOfSpecifier(first, module);
  // 2. Make the entries for what follows the comma.
  const entries2 = ImportEntriesForModule(others, module);
  // 3. Join them in source order.
  return entries1.concat(entries2);
}

/**
 * `ImportedDefaultBinding : ImportedBinding`
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule [3]
 */
function ImportEntriesForModule_Default(
  node: Syntax.ImportDefaultSpecifier,
  module: ModuleRequest,
): ImportEntry[] {
  // 1. Find the name to bind.
  const [localName] = BoundNames(node.local);
  // 2-3. A name outside braces asks for the export called "default".
  const defaultEntry = { moduleRequest: module, importName: 'default', localName };
  return [defaultEntry];
}

/**
 * `NameSpaceImport : * as ImportedBinding`
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule [4]
 */
function ImportEntriesForModule_NameSpaceImport(
  node: Syntax.ImportNamespaceSpecifier,
  module: ModuleRequest,
): ImportEntry[] {
  // 1. Find the name to bind.
  const localName = node.local.name;
  // 2-3. `*` asks for the module's namespace object, which has no export's name.
  const entry = { moduleRequest: module, importName: null, localName };
  return [entry];
}

/**
 * `ImportsList : ImportsList , ImportSpecifier`
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule [6]
 */
function ImportEntriesForModule_ImportsList(
  list: readonly Specifier[],
  module: ModuleRequest,
): ImportEntry[] {
  // 1. Make the entries for every name but the last.
  const specs1 = list.slice(0, -1).flatMap((node) => entriesOfSpecifier(node, module));
  // 2. Make the entry for the last name.
  const specs2 = entriesOfSpecifier(list.at(-1)!, module);
  // 3. Join them in source order.
  return specs1.concat(specs2);
}

/**
 * `ImportSpecifier : ImportedBinding`
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule [7]
 */
function ImportEntriesForModule_Name(
  node: Syntax.ImportSpecifier,
  module: ModuleRequest,
): ImportEntry[] {
  // 1. Find the name to bind.
  const [localName] = BoundNames(node.local);
  // 2-3. Ask for the export of the same name.
  const entry = { moduleRequest: module, importName: localName, localName };
  return [entry];
}

/**
 * `ImportSpecifier : ModuleExportName as ImportedBinding`
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule [8]
 */
function ImportEntriesForModule_NameAsName(
  node: Syntax.ImportSpecifier,
  module: ModuleRequest,
): ImportEntry[] {
  // 1. The name before `as` is the export to ask for.
  const importName = nameOf(node.imported);
  // 2. The name after it is the one to bind.
  const localName = node.local.name;
  // 3-4. Make one entry of the two.
  const entry = { moduleRequest: module, importName, localName };
  return [entry];
}
