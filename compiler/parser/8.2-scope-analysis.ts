import type {
  AnonymousClassDeclaration,
  AnonymousFunctionDeclaration,
  Declaration,
  Identifier,
  ModuleDeclaration,
  Pattern,
  VariableDeclarator,
} from './nodes.ts';

/** A node that binds names, or a parameter list. */
export type Binder =
  | Pattern
  | Declaration
  | AnonymousFunctionDeclaration
  | AnonymousClassDeclaration
  | VariableDeclarator
  | ModuleDeclaration
  | readonly Pattern[];

/** The binding behind `export default`. No identifier can spell it. */
export const DEFAULT_EXPORT_NAME = '*default*';

/**
 * The names that a declaration, pattern or parameter list binds, in source order.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames
 * @compiled
 */
export function BoundNames(node: Binder): string[] {
  return boundIdentifiers(node).map((id) => id.name);
}

/** As BoundNames, with the position of each name. */
export function boundIdentifiers(node: Binder): Identifier[] {
  const found: Identifier[] = [];
  collect(node, found);
  return found;
}

function isList(node: Binder): node is readonly Pattern[] {
  return Array.isArray(node);
}

function collect(node: Binder | null, found: Identifier[]): void {
  if (node === null) return;
  if (isList(node)) {
    for (const parameter of node) collect(parameter, found);
    return;
  }
  switch (node.type) {
    case 'Identifier':
      found.push(node);
      break;
    case 'ArrayPattern':
      for (const element of node.elements) collect(element, found);
      break;
    case 'ObjectPattern':
      for (const property of node.properties)
        collect(property.type === 'Property' ? property.value : property, found);
      break;
    case 'AssignmentPattern':
      return collect(node.left, found);
    case 'RestElement':
      return collect(node.argument, found);
    case 'VariableDeclaration':
      for (const declarator of node.declarations) collect(declarator.id, found);
      break;
    case 'VariableDeclarator':
      return collect(node.id, found);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      found.push(node.id ?? defaultExportAt(node.start));
      break;
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) found.push(specifier.local);
      break;
    case 'ExportNamedDeclaration':
      return collect(node.declaration, found);
    case 'ExportDefaultDeclaration': {
      const { declaration } = node;
      const isDeclaration =
        declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
      if (isDeclaration && declaration.id !== null) found.push(declaration.id);
      found.push(defaultExportAt(node.start));
      break;
    }
    case 'ExportAllDeclaration':
    case 'MemberExpression':
      break;
  }
}

function defaultExportAt(offset: number): Identifier {
  return { type: 'Identifier', start: offset, end: offset, name: DEFAULT_EXPORT_NAME };
}
