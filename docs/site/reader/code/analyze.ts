import { join } from 'node:path';
import ts from 'typescript';
import { readProjectAnnotations } from '../../../../spec/annotations/files.ts';
import { findDefinitions, ownerOf } from './definitions.ts';
import type { CodeFile, Definition, Token } from './model.ts';
import { tokenize } from './tokens.ts';

/** Enough to resolve the engine's own names. Those of the host are never linked. */
const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2024.d.ts'],
  types: [],
  strict: true,
  allowImportingTsExtensions: true,
  noResolve: true,
  noEmit: true,
};

/** Reads the engine at `root`, and resolves every name in it with TypeScript's checker. */
export function analyzeCode(root: string): CodeFile[] {
  const annotatedFiles = readProjectAnnotations(root);
  const fileNames = annotatedFiles.map(({ path }) => join(root, path));
  const program = ts.createProgram(fileNames, COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const files = annotatedFiles.map((file, index) => {
    const source = program.getSourceFile(fileNames[index])!;
    return { path: file.path, source, own: findDefinitions(source, file) };
  });
  const definitions = new Map(files.flatMap(({ own }) => [...own]));
  const paths = new Map<ts.Node, string>(files.map(({ source, path }) => [source, path]));
  const definedNames = new Set([...definitions.values()].map(({ name }) => name.split('.').at(-1)));

  function definitionOf(symbol: ts.Symbol | undefined): Definition | undefined {
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
    return declaration && definitions.get(declaration);
  }

  function resolve(name: ts.Identifier): Definition | undefined {
    const { parent } = name;
    if (ts.isShorthandPropertyAssignment(parent)) {
      return definitionOf(checker.getShorthandAssignmentValueSymbol(parent));
    }
    // Resolving a property means checking the expression before it, which is the costly part.
    const isProperty = ts.isPropertyAccessExpression(parent) && parent.name === name;
    if (isProperty && !definedNames.has(name.text)) return undefined;
    return definitionOf(checker.getSymbolAtLocation(name));
  }

  function describe(node: ts.Identifier | ts.StringLiteral): Omit<Token, 'text'> {
    const { parent } = node;
    if (ts.isStringLiteral(node)) {
      if (!ts.isImportDeclaration(parent) && !ts.isExportDeclaration(parent)) return {};
      const module = checker.getSymbolAtLocation(node)?.valueDeclaration;
      return { file: module && paths.get(module) };
    }
    if (node.text === 'undefined') return { kind: 'keyword' };
    const isDeclared = ts.getNameOfDeclaration(parent as ts.Declaration) === node;
    const declared = isDeclared ? definitions.get(parent) : undefined;
    const definition = declared ? undefined : resolve(node);
    if (definition && isUse(node, definition)) {
      const user = ts.findAncestor(node, (ancestor) => definitions.has(ancestor));
      if (user) definitions.get(user)!.uses.add(definition);
    }
    const kind = (declared ?? definition)?.kind ?? (ts.isTypeReferenceNode(parent) && 'type');
    return kind && kind !== 'value' ? { kind, definition } : { definition };
  }

  for (const [node, definition] of definitions) {
    const owner = ownerOf(node);
    if (owner === undefined) continue;
    if (ts.isConstructorDeclaration(node)) definitions.get(owner)?.uses.add(definition);
    for (const base of owner.heritageClauses?.flatMap(({ types }) => types) ?? []) {
      const member = checker.getTypeAtLocation(base).getProperty(definition.name.split('.')[1]);
      definitionOf(member)?.overrides.push(definition);
    }
  }

  return files.map(({ path, source, own }) => ({
    path,
    lines: tokenize(source, describe),
    definitions: [...new Set(own.values())],
  }));
}

/** Whether a name is called or handed on to be called. A type or an entry in a table is not. */
function isUse(name: ts.Identifier, definition: Definition): boolean {
  const access = name.parent;
  const callee = ts.isPropertyAccessExpression(access) && access.name === name ? access : name;
  if (ts.isCallOrNewExpression(callee.parent) && callee.parent.expression === callee) return true;
  if (definition.kind !== 'function') return false;
  const context = ts.findAncestor(
    name,
    (node) =>
      ts.isStatement(node) ||
      ts.isFunctionLike(node) ||
      ts.isTypeNode(node) ||
      ts.isArrayLiteralExpression(node) ||
      ts.isObjectLiteralExpression(node),
  );
  return context !== undefined && (ts.isStatement(context) || ts.isFunctionLike(context));
}
