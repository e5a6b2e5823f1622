import ts from 'typescript';
import type { AnnotatedFile } from '../../../../spec/annotations/model.ts';
import type { Definition } from './model.ts';

/** The definitions of a file by their declarations. Overloads share one. */
export function findDefinitions(
  source: ts.SourceFile,
  { path, functions }: AnnotatedFile,
): Map<ts.Node, Definition> {
  const definitions = new Map<ts.Node, Definition>();
  let previous: { node: ts.Node; definition: Definition } | undefined;

  function add(node: ts.Node, name: string): void {
    const line = source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1;
    const annotated = functions.find((each) => each.firstLine === line && each.name === name);
    const kind = annotated ? 'function' : kindOf(node);
    const fullName = qualifiedName(node, name);
    if (previous && isOverloadSignature(previous.node) && previous.definition.name === fullName) {
      previous = { node, definition: previous.definition };
    } else if (kind !== undefined) {
      const links = { uses: new Set<Definition>(), overrides: [] };
      previous = {
        node,
        definition: { name: fullName, file: path, line, kind, annotated, ...links },
      };
    } else {
      return;
    }
    definitions.set(node, previous.definition);
  }

  function visit(node: ts.Node): void {
    const name = declaredName(node, source);
    if (name !== undefined) add(node, name);
    ts.forEachChild(node, visit);
  }

  visit(source);
  return definitions;
}

function declaredName(node: ts.Node, source: ts.SourceFile): string | undefined {
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  const canDefine =
    ts.isDeclarationStatement(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isClassElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isMethodSignature(node) ||
    ts.isEnumMember(node);
  return canDefine ? node.name?.getText(source) : undefined;
}

/** Undefined for what is not worth a link, such as a local variable or a field. */
function kindOf(node: ts.Node): Definition['kind'] | undefined {
  if (ts.isEnumMember(node)) return 'value';
  if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) {
    return ownerOf(node) && 'function';
  }
  if (ts.isConstructorDeclaration(node)) return 'function';
  if (ts.isVariableDeclaration(node)) {
    if (!ts.isSourceFile(node.parent.parent.parent)) return undefined;
    return node.initializer && ts.isFunctionLike(node.initializer) ? 'function' : 'value';
  }
  if (!ts.isSourceFile(node.parent)) return undefined;
  return ts.isFunctionDeclaration(node) ? 'function' : 'type';
}

/** The class or interface that a member belongs to. */
export function ownerOf({
  parent,
}: ts.Node): ts.ClassDeclaration | ts.InterfaceDeclaration | undefined {
  return ts.isClassDeclaration(parent) || ts.isInterfaceDeclaration(parent) ? parent : undefined;
}

function qualifiedName(node: ts.Node, name: string): string {
  const owner = ownerOf(node)?.name;
  return owner ? `${owner.text}.${name}` : name;
}

function isOverloadSignature(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && !('body' in node && node.body);
}
