import { keepingAllocations } from '../../abstract-ops/index.ts';
import type { SourceText } from '../source-text.ts';
import { boundIdentifiers } from './8.2-scope-analysis.ts';
import { parseDirectivePrologue } from './11.2-types-of-source-code.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { expectSemicolon } from './12.10-automatic-semicolon-insertion.ts';
import { parseAssignmentExpression } from './13-expressions.ts';
import {
  checkBindingIdentifier,
  checkIdentifier,
  copyIdentifier,
  parseBindingIdentifier,
  parseIdentifierName,
} from './13.1-identifiers.ts';
import { parseStringLiteral } from './13.2-primary-expression.ts';
import { parseStatementListItem } from './14-statements.ts';
import { parseVariableStatement } from './14.3-declarations.ts';
import { isAtAsyncFunction, parseFunctionDeclaration } from './15-functions.ts';
import { parseClassDeclaration } from './15.7-classes.ts';
import { fail } from './lexer.ts';
import type {
  Declaration,
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ExportSpecifier,
  Identifier,
  ImportAttribute,
  ImportDeclaration,
  ImportSpecifier,
  ModuleDeclaration,
  ModuleExportName,
  ModuleItem,
  Program,
  Statement,
  StringLiteral,
} from './nodes.ts';
import { Allow, eat, expect, failExpecting, isAt, Parser, peek } from './parser.ts';
import {
  Binding,
  failRedeclared,
  isDeclaredInScope,
  isRepeatIn,
  ruleAgainstLexical,
  tryDeclare,
} from './8.2-declared-names.ts';
import { Token } from './tokens.ts';

/**
 * Parses a module. Throws a ParseError at the first fault.
 * @spec 16.2 https://tc39.es/ecma262/#sec-modules
 * @spec 11.1.6 https://tc39.es/ecma262/#sec-parsetext
 * @compiled
 */
export function parseModule(source: SourceText): Program {
  // Probe around: unseen()
  const p = new Parser(source, 'module', Allow.Arguments | Allow.Await);
  const prologue: Statement[] = [];
  parseDirectivePrologue(p, prologue);
  const body: ModuleItem[] = prologue;
  keepingAllocations(() => {
    while (p.token !== Token.EndOfInput) {
      if (p.token === Token.Export) body.push(parseExportDeclaration(p));
      else if (isAtImportDeclaration(p)) body.push(parseImportDeclaration(p));
      else body.push(parseStatementListItem(p));
    }
  });
  checkExports(p, body);
  return { type: 'Program', start: 0, end: source.text.length, body, sourceType: 'module' };
}

/**
 * Requires each name to be exported once, and each exported variable to be declared somewhere in the module.
 * @spec 16.2.1.1 https://tc39.es/ecma262/#sec-module-semantics-static-semantics-early-errors
 * @spec 16.2.3.2 https://tc39.es/ecma262/#sec-static-semantics-exportedbindings
 * @spec 16.2.3.3 https://tc39.es/ecma262/#sec-static-semantics-exportednames
 * @compiled
 */
function checkExports(p: Parser, body: readonly ModuleItem[]): void {
  const exportedNames = new Set<string>();
  const addExport = (name: string, offset: number): void => {
    if (exportedNames.has(name))
      fail(p, offset, `'${name}' has already been exported`, '16.2.1.1 rule 3');
    exportedNames.add(name);
  };
  for (const item of body) {
    if (item.type === 'ExportDefaultDeclaration') {
      addExport('default', item.start);
    } else if (item.type === 'ExportAllDeclaration' && item.exported !== null) {
      addExport(nameOf(item.exported), item.exported.start);
    } else if (item.type === 'ExportNamedDeclaration') {
      for (const id of boundIdentifiers(item)) addExport(id.name, id.start);
      for (const { local, exported } of item.specifiers) {
        addExport(nameOf(exported), exported.start);
        if (item.source === null && !isDeclaredInScope(p, nameOf(local))) {
          fail(
            p,
            local.start,
            `'${nameOf(local)}' is exported but never declared`,
            '16.2.1.1 rule 4',
          );
        }
      }
    }
  }
}

function nameOf(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

function parseModuleExportName(p: Parser): ModuleExportName {
  if (p.token !== Token.String) return parseIdentifierName(p, 'a name or a string');
  const literal = parseStringLiteral(p, 'a string');
  if (!literal.value.isWellFormed())
    fail(
      p,
      literal.start,
      'The name of an export cannot contain a lone surrogate',
      '16.2.1.1 rule 11',
    );
  return literal;
}

/** Parses `{ item, item }`, with an optional trailing comma. */
function parseBracedList<Item>(p: Parser, parseItem: (p: Parser) => Item): Item[] {
  const items: Item[] = [];
  expect(p, Token.LeftBrace, "'{'");
  while (!eat(p, Token.RightBrace)) {
    items.push(parseItem(p));
    if (p.token !== Token.RightBrace) expect(p, Token.Comma, "',' or '}'");
  }
  return items;
}

/** Whether this `import` starts a declaration, and not `import(…)` or `import.meta`. */
export function isAtImportDeclaration(p: Parser): boolean {
  if (p.token !== Token.Import) return false;
  const { token } = peek(p);
  return token !== Token.LeftParen && token !== Token.Dot;
}

/**
 * Parses an import and declares its bindings. Empty braces, for names or for attributes, leave an empty list.
 * @spec 16.2.2 https://tc39.es/ecma262/#sec-imports
 * @spec 16.2.2.1 https://tc39.es/ecma262/#sec-imports-static-semantics-early-errors
 * @spec 16.2.2.3 https://tc39.es/ecma262/#sec-static-semantics-importentriesformodule [5]
 * @spec 16.2.2.4 https://tc39.es/ecma262/#sec-withclausetoattributes [1]
 * @compiled
 */
function parseImportDeclaration(p: Parser): ImportDeclaration {
  const { start } = p;
  nextToken(p);
  let specifiers: ImportDeclaration['specifiers'] = [];
  if (p.token !== Token.String) {
    specifiers = parseImportClause(p);
    declareImports(
      p,
      specifiers.map(({ local }) => local),
    );
    expect(p, Token.From, "'from' after the imported names");
  }
  const { source, attributes } = parseModuleRequest(p);
  return { type: 'ImportDeclaration', start, end: p.previousEnd, specifiers, source, attributes };
}

function declareImports(p: Parser, ids: readonly Identifier[]): void {
  for (const id of ids) {
    if (!tryDeclare(p, id, Binding.Lexical))
      failRedeclared(p, id, isRepeatIn(ids, id) ? '16.2.2.1 rule 1' : ruleAgainstLexical(p, id));
  }
}

function parseImportClause(p: Parser): ImportDeclaration['specifiers'] {
  const specifiers: ImportDeclaration['specifiers'] = [];
  if (p.token !== Token.Star && p.token !== Token.LeftBrace) {
    const local = parseBindingIdentifier(p, "a name, '{', '*' or a string after 'import'");
    specifiers.push({ type: 'ImportDefaultSpecifier', start: local.start, end: local.end, local });
    if (!eat(p, Token.Comma)) return specifiers;
  }
  const { start } = p;
  if (!eat(p, Token.Star)) return specifiers.concat(parseBracedList(p, parseImportSpecifier));
  expect(p, Token.As, "'as' after '*'");
  const local = parseBindingIdentifier(p, "a name after 'as'");
  specifiers.push({ type: 'ImportNamespaceSpecifier', start, end: local.end, local });
  return specifiers;
}

function parseImportSpecifier(p: Parser): ImportSpecifier {
  const imported = parseModuleExportName(p);
  let local: Identifier;
  if (eat(p, Token.As)) {
    local = parseBindingIdentifier(p, "a name after 'as'");
  } else {
    if (imported.type !== 'Identifier') failExpecting(p, "'as' after the string");
    local = copyIdentifier(imported);
    checkBindingIdentifier(p, local);
  }
  return { type: 'ImportSpecifier', start: imported.start, end: local.end, imported, local };
}

/** Parses the end of an import or re-export: the specifier, any `with { … }`, and the semicolon. */
function parseModuleRequest(p: Parser): { source: StringLiteral; attributes: ImportAttribute[] } {
  const source = parseStringLiteral(p, 'a string that names the module');
  const attributes = eat(p, Token.With) ? parseBracedList(p, parseImportAttribute) : [];
  const keys = new Set<string>();
  for (const { key } of attributes) {
    if (keys.has(nameOf(key)))
      fail(p, key.start, `Duplicate import attribute '${nameOf(key)}'`, '16.2.2.1 rule 2');
    keys.add(nameOf(key));
  }
  expectSemicolon(p, "';' after the module's name");
  return { source, attributes };
}

function parseImportAttribute(p: Parser): ImportAttribute {
  const key = isAt(p, Token.String)
    ? parseStringLiteral(p, 'a string')
    : parseIdentifierName(p, "an attribute's name");
  expect(p, Token.Colon, "':' after the attribute's name");
  const value = parseStringLiteral(p, "a string as the attribute's value");
  return { type: 'ImportAttribute', start: key.start, end: value.end, key, value };
}

/**
 * Parses any form of export.
 * @spec 16.2.3 https://tc39.es/ecma262/#sec-exports
 * @compiled
 */
function parseExportDeclaration(p: Parser): ModuleDeclaration {
  const { start } = p;
  nextToken(p);
  if (eat(p, Token.Star)) return parseExportAll(p, start);
  if (eat(p, Token.Default)) return parseExportDefault(p, start);
  if (p.token === Token.LeftBrace) return parseNamedExports(p, start);
  const declaration = parseExportedDeclaration(p);
  return {
    type: 'ExportNamedDeclaration',
    start,
    end: p.previousEnd,
    declaration,
    specifiers: [],
    source: null,
    attributes: [],
  };
}

function parseExportAll(p: Parser, start: number): ExportAllDeclaration {
  const exported = eat(p, Token.As) ? parseModuleExportName(p) : null;
  expect(p, Token.From, "'from' after 'export *'");
  const { source, attributes } = parseModuleRequest(p);
  return { type: 'ExportAllDeclaration', start, end: p.previousEnd, exported, source, attributes };
}

function parseExportDefault(p: Parser, start: number): ExportDefaultDeclaration {
  let declaration: ExportDefaultDeclaration['declaration'];
  if (p.token === Token.Function || isAtAsyncFunction(p)) {
    declaration = parseFunctionDeclaration(p, true);
  } else if (p.token === Token.Class) {
    declaration = parseClassDeclaration(p, true);
  } else {
    declaration = parseAssignmentExpression(p);
    expectSemicolon(p, "';' after the exported value");
  }
  return { type: 'ExportDefaultDeclaration', start, end: p.previousEnd, declaration };
}

function parseExportedDeclaration(p: Parser): Declaration {
  if (p.token === Token.Function || isAtAsyncFunction(p)) return parseFunctionDeclaration(p);
  switch (p.token) {
    case Token.Class:
      return parseClassDeclaration(p);
    case Token.Var:
      return parseVariableStatement(p, 'var');
    case Token.Let:
      return parseVariableStatement(p, 'let');
    case Token.Const:
      return parseVariableStatement(p, 'const');
    default:
      return failExpecting(p, "a declaration, 'default', '{' or '*' after 'export'");
  }
}

/**
 * Parses `{ a, b as c }`. Without a `from`, the names on the left are variables of this module.
 * @spec 16.2.3.1 https://tc39.es/ecma262/#sec-exports-static-semantics-early-errors
 * @spec 16.2.3.6 https://tc39.es/ecma262/#sec-static-semantics-referencedbindings
 * @compiled
 */
function parseNamedExports(p: Parser, start: number): ExportNamedDeclaration {
  const specifiers = parseBracedList(p, parseExportSpecifier);
  const { source, attributes } = eat(p, Token.From)
    ? parseModuleRequest(p)
    : { source: null, attributes: [] };
  if (source === null) {
    for (const { local } of specifiers) {
      if (local.type !== 'Identifier')
        fail(
          p,
          local.start,
          "A string can name an export of another module only; add 'from'",
          '16.2.3.1 rule 1',
        );
      checkIdentifier(p, local, 'export');
    }
    expectSemicolon(p, "'from' or ';' after the exported names");
  }
  return {
    type: 'ExportNamedDeclaration',
    start,
    end: p.previousEnd,
    declaration: null,
    specifiers,
    source,
    attributes,
  };
}

function parseExportSpecifier(p: Parser): ExportSpecifier {
  const local = parseModuleExportName(p);
  const exported = eat(p, Token.As) ? parseModuleExportName(p) : { ...local };
  return { type: 'ExportSpecifier', start: local.start, end: exported.end, local, exported };
}
