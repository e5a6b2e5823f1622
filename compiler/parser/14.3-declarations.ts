import type { Rule } from '../early-errors.ts';
import { boundIdentifiers } from './8.2-scope-analysis.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { expectSemicolon } from './12.10-automatic-semicolon-insertion.ts';
import { parseAssignmentExpression } from './13-expressions.ts';
import {
  checkBindingIdentifier,
  copyIdentifier,
  parseBindingIdentifier,
} from './13.1-identifiers.ts';
import { parsePropertyName } from './13.2-primary-expression.ts';
import { failRestNotLast } from './13.15.5-destructuring-assignment.ts';
import { fail, type Lexer } from './lexer.ts';
import type {
  ArrayPattern,
  AssignmentProperty,
  ObjectPattern,
  Pattern,
  RestElement,
  VariableDeclaration,
  VariableDeclarator,
} from './nodes.ts';
import {
  Allow,
  allows,
  ascend,
  descend,
  eat,
  expect,
  failExpecting,
  isAt,
  peek,
  type Parser,
} from './parser.ts';
import {
  Binding,
  declareName,
  failRedeclared,
  isRepeatIn,
  ruleAgainstLexical,
  ScopeKind,
  tryDeclare,
} from './8.2-declared-names.ts';
import { isIdentifier, isReservedWord, Token } from './tokens.ts';

export type DeclarationKind = VariableDeclaration['kind'];

/** The kind of lexical declaration that starts here, if any. `let`, `using` and `await` can also start expressions. */
export function lexicalDeclarationKind(p: Parser): DeclarationKind | null {
  switch (p.token) {
    case Token.Const:
      return 'const';
    case Token.Let:
      return p.strict || startsLetBinding(peek(p)) ? 'let' : null;
    case Token.Using:
      return isIdentifierOnSameLine(peek(p)) ? 'using' : null;
    case Token.Await: {
      if (!allows(p, Allow.Await)) return null;
      const ahead = peek(p);
      if (ahead.token !== Token.Using || ahead.newlineBefore) return null;
      nextToken(ahead);
      return isIdentifierOnSameLine(ahead) ? 'await using' : null;
    }
    default:
      return null;
  }
}

function startsLetBinding({ token, newlineBefore }: Lexer): boolean {
  // `let class` is wrong either way, and reads best as a declaration with a bad name.
  if (isReservedWord(token))
    return !newlineBefore && token !== Token.In && token !== Token.Instanceof;
  return isIdentifier(token) || token === Token.LeftBracket || token === Token.LeftBrace;
}

function isIdentifierOnSameLine({ token, newlineBefore }: Lexer): boolean {
  return isIdentifier(token) && !newlineBefore;
}

export function isUsing(kind: DeclarationKind): boolean {
  return kind === 'using' || kind === 'await using';
}

/**
 * Parses a declaration of variables of any kind, with its semicolon.
 * @spec 14.3.1 https://tc39.es/ecma262/#sec-let-and-const-declarations
 * @spec 14.3.2 https://tc39.es/ecma262/#sec-variable-statement
 * @compiled
 */
export function parseVariableStatement(p: Parser, kind: DeclarationKind): VariableDeclaration {
  if (isUsing(kind)) checkPlaceOfUsing(p, kind);
  const declaration = parseDeclarationList(p, kind, true);
  checkInitializers(p, declaration);
  expectSemicolon(p, "';' after the declaration");
  declaration.end = p.previousEnd;
  return declaration;
}

/**
 * Refuses `using` directly in a script or in a clause of a `switch`.
 * @spec 14.3.1 https://tc39.es/ecma262/#sec-let-and-const-declarations
 * @spec 8.6.6 https://tc39.es/ecma262/#sec-static-semantics-containsusing
 * @compiled
 */
function checkPlaceOfUsing(p: Parser, kind: DeclarationKind): void {
  const refuse = (place: string, rule: Rule): never =>
    fail(p, p.start, `'${kind}' is not allowed ${place}; put it in a block`, rule);
  if (p.scope.kind === ScopeKind.CaseClause) refuse('directly in a case', '14.12.1 rule 3');
  if (p.scope.kind === ScopeKind.DefaultClause) refuse('directly in a case', '14.12.1 rule 4');
  if (p.scope.kind === ScopeKind.Script) refuse('at the top level of a script', '16.1.1 rule 9');
}

/** Parses the keyword and the bindings. Whether they need initializers is left open, for `for (const a of b)`. */
export function parseDeclarationList(
  p: Parser,
  kind: DeclarationKind,
  allowIn: boolean,
): VariableDeclaration {
  const { start } = p;
  if (kind === 'await using') nextToken(p);
  nextToken(p);
  const declarations: VariableDeclarator[] = [];
  do declarations.push(parseDeclarator(p, kind, allowIn, declarations));
  while (eat(p, Token.Comma));
  return { type: 'VariableDeclaration', start, end: p.previousEnd, declarations, kind };
}

/**
 * Parses one binding and declares its names. `earlier` has those before it in the same declaration.
 * @spec 14.3.1.1 https://tc39.es/ecma262/#sec-let-and-const-declarations-static-semantics-early-errors
 * @compiled
 */
function parseDeclarator(
  p: Parser,
  kind: DeclarationKind,
  allowIn: boolean,
  earlier: readonly VariableDeclarator[],
): VariableDeclarator {
  const { start } = p;
  const id = isUsing(kind) ? parseBindingIdentifier(p, 'a name') : parseBindingTarget(p);
  for (const bound of boundIdentifiers(id)) {
    if (kind === 'var') {
      declareName(p, bound, Binding.Var);
    } else if (bound.name === 'let') {
      fail(
        p,
        bound.start,
        `'let' cannot be declared with '${kind}'`,
        rulesOfList(p, kind).bindsLet,
      );
    } else if (!tryDeclare(p, bound, Binding.Lexical)) {
      const ids = boundIdentifiers([...earlier.map((declarator) => declarator.id), id]);
      failRedeclared(
        p,
        bound,
        isRepeatIn(ids, bound) ? rulesOfList(p, kind).repeatsName : ruleAgainstLexical(p, bound),
      );
    }
  }
  const init = eat(p, Token.Assign) ? parseAssignmentExpression(p, allowIn) : null;
  return { type: 'VariableDeclarator', start, end: p.previousEnd, id, init };
}

/** The rules about the names of one lexical declaration. The parser is just past a binding's target. */
function rulesOfList(p: Parser, kind: DeclarationKind): { bindsLet: Rule; repeatsName: Rule } {
  if (p.scope.kind === ScopeKind.For && (p.token === Token.In || p.token === Token.Of))
    return { bindsLet: '14.7.5.1 rule 4', repeatsName: '14.7.5.1 rule 6' };
  if (kind === 'using') return { bindsLet: '14.3.1.1 rule 3', repeatsName: '14.3.1.1 rule 4' };
  if (kind === 'await using')
    return { bindsLet: '14.3.1.1 rule 6', repeatsName: '14.3.1.1 rule 7' };
  return { bindsLet: '14.3.1.1 rule 1', repeatsName: '14.3.1.1 rule 2' };
}

/** Constants and patterns need a value. */
export function checkInitializers(p: Parser, { kind, declarations }: VariableDeclaration): void {
  for (const { id, init } of declarations) {
    if (init !== null) continue;
    if (id.type !== 'Identifier')
      fail(p, id.end, 'A destructuring declaration needs an initializer');
    if (kind !== 'var' && kind !== 'let')
      fail(
        p,
        id.end,
        `'${id.name}' is declared with '${kind}' and needs an initializer`,
        '14.3.1.1 rule 8',
      );
  }
}

/**
 * Parses a name or a pattern to bind.
 * @spec 14.3.3 https://tc39.es/ecma262/#sec-destructuring-binding-patterns
 * @compiled
 */
export function parseBindingTarget(p: Parser): Pattern {
  if (p.token !== Token.LeftBracket && p.token !== Token.LeftBrace)
    return parseBindingIdentifier(p, 'a name or a pattern');
  descend(p);
  const pattern =
    p.token === Token.LeftBracket ? parseArrayBindingPattern(p) : parseObjectBindingPattern(p);
  ascend(p);
  return pattern;
}

/** Parses an element of an array pattern or of a parameter list: a target with its default, or a rest element. */
export function parseBindingElementOrRest(p: Parser): Pattern {
  return p.token === Token.Ellipsis
    ? parseBindingRest(p, true)
    : parseDefault(p, parseBindingTarget(p));
}

function parseDefault(p: Parser, left: Pattern): Pattern {
  if (!eat(p, Token.Assign)) return left;
  const right = parseAssignmentExpression(p);
  return { type: 'AssignmentPattern', start: left.start, end: p.previousEnd, left, right };
}

function parseBindingRest(p: Parser, allowPattern: boolean): RestElement {
  const { start } = p;
  nextToken(p);
  const argument = allowPattern
    ? parseBindingTarget(p)
    : parseBindingIdentifier(p, "a name after '...'");
  if (p.token === Token.Assign) fail(p, argument.start, 'A rest element cannot have a default');
  if (p.token === Token.Comma) failRestNotLast(p, start);
  return { type: 'RestElement', start, end: p.previousEnd, argument };
}

function parseArrayBindingPattern(p: Parser): ArrayPattern {
  const { start } = p;
  const elements: ArrayPattern['elements'] = [];
  nextToken(p);
  while (!eat(p, Token.RightBracket)) {
    elements.push(isAt(p, Token.Comma) ? null : parseBindingElementOrRest(p));
    if (!isAt(p, Token.RightBracket)) expect(p, Token.Comma, "',' or ']' in the pattern");
  }
  return { type: 'ArrayPattern', start, end: p.previousEnd, elements };
}

function parseObjectBindingPattern(p: Parser): ObjectPattern {
  const { start } = p;
  const properties: ObjectPattern['properties'] = [];
  nextToken(p);
  while (!eat(p, Token.RightBrace)) {
    properties.push(isAt(p, Token.Ellipsis) ? parseBindingRest(p, false) : parseBindingProperty(p));
    if (!isAt(p, Token.RightBrace)) expect(p, Token.Comma, "',' or '}' in the pattern");
  }
  return { type: 'ObjectPattern', start, end: p.previousEnd, properties };
}

function parseBindingProperty(p: Parser): AssignmentProperty {
  const { start } = p;
  const computed = p.token === Token.LeftBracket;
  const key = parsePropertyName(p);
  const shorthand = !eat(p, Token.Colon);
  let target: Pattern;
  if (shorthand) {
    if (computed || key.type !== 'Identifier') failExpecting(p, "':' after the property name");
    target = copyIdentifier(key);
    checkBindingIdentifier(p, target);
  } else {
    target = parseBindingTarget(p);
  }
  const value = parseDefault(p, target);
  return {
    type: 'Property',
    start,
    end: p.previousEnd,
    method: false,
    shorthand,
    computed,
    key,
    value,
    kind: 'init',
  };
}
