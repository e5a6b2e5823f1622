// What one module imports, passes on and refers to, from its syntax alone.
import { posix } from 'node:path';
import type {
  ExportDeclaration,
  Expression,
  Identifier,
  ImportDeclaration,
  MemberName,
  Node,
  StringLiteral,
} from 'typescript';
import { parseSource } from './outline.ts';
import { ts } from './typescript.ts';

/** Stands for every export of a module, as in `import * as` and `export *`. */
export const EVERY_NAME = '*';

/** An export of a module, or with the path of the module at hand, one of its own variables. */
export interface Origin {
  path: string;
  name: string;
}

export interface ModuleNames {
  /** By the name that the import has here. */
  imports: Map<string, Origin>;
  /** The entries of `export { … }` and `export *`, each with the name that it is exported under. */
  exports: { as: string; origin: Origin }[];
  /** The lines on which each variable is read. */
  variables: Map<string, number[]>;
  /** The lines on which a property of each name is accessed. */
  properties: Map<string, number[]>;
  /** The exports of other modules that the code reads. `EVERY_NAME` is a namespace used whole. */
  used: Origin[];
}

export function readModuleNames(path: string, text: string): ModuleNames {
  const file = parseSource(path, text);
  const names: ModuleNames = {
    imports: new Map(),
    exports: [],
    variables: new Map(),
    properties: new Map(),
    used: [],
  };

  function note(lines: Map<string, number[]>, { text: name, end }: Node & { text: string }): void {
    if (!lines.has(name)) lines.set(name, []);
    lines.get(name)!.push(file.getLineAndCharacterOfPosition(end).line + 1);
  }

  function visitVariable(node: Identifier, parent: Node): void {
    note(names.variables, node);
    const origin = names.imports.get(node.text);
    if (origin === undefined) return;
    const isMember = origin.name === EVERY_NAME && ts.isPropertyAccessExpression(parent);
    names.used.push(isMember ? { path: origin.path, name: parent.name.text } : origin);
  }

  function visit(node: Node, parent: Node): void {
    // What follows `extends`, and `f<T>`, are values, though TypeScript counts them among the types.
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isInterfaceDeclaration(node)) return;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    if (ts.isIdentifier(node) && isRead(node, parent)) visitVariable(node, parent);
    const property = propertyAccessed(node, parent);
    if (property !== undefined) note(names.properties, property);
    ts.forEachChild(node, (child) => visit(child, node));
  }

  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) addImports(statement, path, names);
  }
  for (const statement of file.statements) {
    if (ts.isExportDeclaration(statement)) addExports(statement, path, names);
    visit(statement, file);
  }
  return names;
}

function resolve(specifier: Expression, importer: string): string {
  return posix.join(posix.dirname(importer), (specifier as StringLiteral).text);
}

function addImports(node: ImportDeclaration, importer: string, { imports }: ModuleNames): void {
  const path = resolve(node.moduleSpecifier, importer);
  const bindings = node.importClause?.namedBindings;
  if (bindings === undefined) return;
  if (ts.isNamespaceImport(bindings)) {
    imports.set(bindings.name.text, { path, name: EVERY_NAME });
    return;
  }
  for (const { name, propertyName = name } of bindings.elements) {
    imports.set(name.text, { path, name: propertyName.text });
  }
}

function addExports(node: ExportDeclaration, exporter: string, names: ModuleNames): void {
  const { moduleSpecifier, exportClause } = node;
  const path = moduleSpecifier ? resolve(moduleSpecifier, exporter) : exporter;
  if (exportClause === undefined) {
    names.exports.push({ as: EVERY_NAME, origin: { path, name: EVERY_NAME } });
  } else if (ts.isNamedExports(exportClause)) {
    for (const { name, propertyName = name } of exportClause.elements) {
      const imported = moduleSpecifier ? undefined : names.imports.get(propertyName.text);
      names.exports.push({ as: name.text, origin: imported ?? { path, name: propertyName.text } });
    }
  }
}

/** Whether an identifier reads a variable, rather than declaring one or naming a property. */
function isRead(node: Identifier, parent: Node): boolean {
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const { name, propertyName } = parent as { name?: Node; propertyName?: Node };
  return node !== name && node !== propertyName;
}

/** The name in `a.name`, `a['name']` or `const { name } = a`. */
function propertyAccessed(node: Node, parent: Node): MemberName | StringLiteral | undefined {
  let key: Node | undefined;
  if (ts.isPropertyAccessExpression(node)) {
    key = node.name;
  } else if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression)) {
    key = node.argumentExpression;
  } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent)) {
    key = node.propertyName ?? node.name;
  }
  return key && (ts.isMemberName(key) || ts.isStringLiteral(key)) ? key : undefined;
}
