import { BoundNames, DEFAULT_EXPORT_NAME, type Binder } from './8.2-scope-analysis.ts';
import type {
  ExportEntry,
  IndirectExportEntry,
  LocalExportEntry,
  ModuleRequest,
} from './16.2-module-entries.ts';
import { requestsOfItem } from './16.2.1-module-requests.ts';
import { nameOf } from './16.2.2.4-import-attributes.ts';
import type * as Syntax from './nodes.ts';

type ExportClause = Syntax.ExportAllDeclaration | Syntax.ExportNamedDeclaration;

/** Where an exported name gets its value. */
type Source = Omit<LocalExportEntry, 'exportName'> | Omit<IndirectExportEntry, 'exportName'>;

/** One entry for each name that a module exports, and for each `export *`. */
export function ExportEntries({ body }: Syntax.Program): ExportEntry[] {
  // Probe around: unseen()
  return body.length === 0 ? ExportEntries_Nothing() : ExportEntries_ModuleItemList(body);
}

function entriesOfItem(item: Syntax.ModuleItem): ExportEntry[] {
  switch (item.type) {
    case 'ExportAllDeclaration':
      return ExportEntries_From(item);
    case 'ExportNamedDeclaration':
      if (item.declaration !== null) return ExportEntries_Declaration(item.declaration);
      return item.source === null ? ExportEntries_NamedExports(item) : ExportEntries_From(item);
    case 'ExportDefaultDeclaration': {
      const { declaration } = item;
      if (declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration') {
        return ExportEntries_DefaultDeclaration(declaration);
      }
      return ExportEntries_DefaultExpression();
    }
    default:
      return ExportEntries_Nothing();
  }
}

/**
 * `Module : [empty]`
 * The same goes for a statement and an import.
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [1]
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [3]
 */
function ExportEntries_Nothing(): ExportEntry[] {
  // 1. Nothing is exported here.
  return [];
}

/**
 * `ModuleItemList : ModuleItemList ModuleItem`
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [2]
 */
function ExportEntries_ModuleItemList(list: readonly Syntax.ModuleItem[]): ExportEntry[] {
  // 1. Gather the exports of every item but the last.
  const entries1 = list.slice(0, -1).flatMap(entriesOfItem);
  // 2. Find the exports of the last item.
  const entries2 = entriesOfItem(list.at(-1)!);
  // 3. Join them in source order.
  return entries1.concat(entries2);
}

/**
 * `ExportDeclaration : export ExportFromClause FromClause WithClause? ;`
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [4]
 */
function ExportEntries_From(node: ExportClause): ExportEntry[] {
  // 1. Find the module that the exports come from.
  const [module] = requestsOfItem(node);
  // 2. Make the entries for what stands before `from`.
  return ExportEntriesForModule(node, module);
}

/**
 * `ExportDeclaration : export NamedExports ;`
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [5]
 */
function ExportEntries_NamedExports(node: Syntax.ExportNamedDeclaration): ExportEntry[] {
  // 1. Without `from`, the names in the braces are this module's own.
  return ExportEntriesForModule(node, null);
}

/**
 * `ExportDeclaration : export VariableStatement`
 * The same goes for an exported Declaration.
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [6]
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [7]
 */
function ExportEntries_Declaration(declaration: Syntax.Declaration): ExportEntry[] {
  // 1. Start with no entries.
  const entries: ExportEntry[] = [];
  // 2. Find the names that the declaration binds.
  const names = BoundNames(declaration);
  // 3. Take each name in turn.
  for (const name of names) {
    // 3.a. Export the binding under its own name.
    entries.push({ moduleRequest: null, localName: name, exportName: name });
  }
  // 4. The entries are in source order.
  return entries;
}

/**
 * `ExportDeclaration : export default HoistableDeclaration`
 * The same goes for a class.
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [8]
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [9]
 */
function ExportEntries_DefaultDeclaration(declaration: Binder): ExportEntry[] {
  // 1-2. Find the declaration's name, which is a hidden one if none is written.
  const names = BoundNames(declaration);
  const [localName] = names;
  // 3. Export that binding as "default".
  return [{ moduleRequest: null, localName, exportName: 'default' }];
}

/**
 * `ExportDeclaration : export default AssignmentExpression ;`
 * @spec 16.2.3.4 https://tc39.es/ecma262/#sec-static-semantics-exportentries [10]
 */
function ExportEntries_DefaultExpression(): ExportEntry[] {
  // 1-2. The value is kept under a hidden name, and exported as "default".
  const entry = { moduleRequest: null, localName: DEFAULT_EXPORT_NAME, exportName: 'default' };
  return [entry];
}

/** The entries of an export that declares nothing itself. `module` is null if there is no `from`. */
function ExportEntriesForModule(node: ExportClause, module: ModuleRequest | null): ExportEntry[] {
  if (node.type === 'ExportAllDeclaration') {
    if (node.exported === null) return ExportEntriesForModule_Star(module!);
    return ExportEntriesForModule_StarAsName(node.exported, module!);
  }
  if (node.specifiers.length === 0) return ExportEntriesForModule_Nothing();
  return ExportEntriesForModule_ExportsList(node.specifiers, module);
}

function entriesOfSpecifier(
  node: Syntax.ExportSpecifier,
  module: ModuleRequest | null,
): ExportEntry[] {
  if (node.local.start === node.exported.start) return ExportEntriesForModule_Name(node, module);
  return ExportEntriesForModule_NameAsName(node, module);
}

/**
 * `ExportFromClause : *`
 * @spec 16.2.3.5 https://tc39.es/ecma262/#sec-static-semantics-exportentriesformodule [1]
 */
function ExportEntriesForModule_Star(module: ModuleRequest): ExportEntry[] {
  // 1-2. One entry without a name stands for all the other module's exports but "default".
  const entry = { moduleRequest: module, exportName: null };
  return [entry];
}

/**
 * `ExportFromClause : * as ModuleExportName`
 * @spec 16.2.3.5 https://tc39.es/ecma262/#sec-static-semantics-exportentriesformodule [2]
 */
function ExportEntriesForModule_StarAsName(
  name: Syntax.ModuleExportName,
  module: ModuleRequest,
): ExportEntry[] {
  // 1. Take the name after `as`.
  const exportName = nameOf(name);
  // 2-3. Export the other module's namespace object under it.
  const entry = { moduleRequest: module, importName: null, exportName };
  return [entry];
}

/**
 * `NamedExports : { }`
 * @spec 16.2.3.5 https://tc39.es/ecma262/#sec-static-semantics-exportentriesformodule [3]
 */
function ExportEntriesForModule_Nothing(): ExportEntry[] {
  // 1. Empty braces export nothing.
  return [];
}

/**
 * `ExportsList : ExportsList , ExportSpecifier`
 * @spec 16.2.3.5 https://tc39.es/ecma262/#sec-static-semantics-exportentriesformodule [4]
 */
function ExportEntriesForModule_ExportsList(
  list: readonly Syntax.ExportSpecifier[],
  module: ModuleRequest | null,
): ExportEntry[] {
  // 1. Make the entries for every name but the last.
  const specs1 = list.slice(0, -1).flatMap((node) => entriesOfSpecifier(node, module));
  // 2. Make the entry for the last name.
  const specs2 = entriesOfSpecifier(list.at(-1)!, module);
  // 3. Join them in source order.
  return specs1.concat(specs2);
}

/**
 * `ExportSpecifier : ModuleExportName`
 * @spec 16.2.3.5 https://tc39.es/ecma262/#sec-static-semantics-exportentriesformodule [5]
 */
function ExportEntriesForModule_Name(
  node: Syntax.ExportSpecifier,
  module: ModuleRequest | null,
): ExportEntry[] {
  // 1. Take the one name that is written.
  const sourceName = nameOf(node.local);
  let source: Source;
  // 2. Is there no `from`?
  if (module === null) {
    // 2.a-2.b. The name is that of a binding in this module.
    source = { moduleRequest: null, localName: sourceName };
  } else {
    // 3.a-3.b. The name is that of an export of the other module.
    source = { moduleRequest: module, importName: sourceName };
  }
  // 4. Export it under the same name.
  return [{ ...source, exportName: sourceName }];
}

/**
 * `ExportSpecifier : ModuleExportName as ModuleExportName`
 * @spec 16.2.3.5 https://tc39.es/ecma262/#sec-static-semantics-exportentriesformodule [6]
 */
function ExportEntriesForModule_NameAsName(
  node: Syntax.ExportSpecifier,
  module: ModuleRequest | null,
): ExportEntry[] {
  // 1-2. Take the names before and after `as`.
  const sourceName = nameOf(node.local);
  const exportName = nameOf(node.exported);
  let source: Source;
  // 3. Is there no `from`?
  if (module === null) {
    // 3.a-3.b. The first name is that of a binding in this module.
    source = { moduleRequest: null, localName: sourceName };
  } else {
    // 4.a-4.b. The first name is that of an export of the other module.
    source = { moduleRequest: module, importName: sourceName };
  }
  // 5. Export it under the second name.
  return [{ ...source, exportName }];
}
