import { checkRegExpLiteral, PatternLimitError } from '../regexp/index.ts';
import { PropName } from './8.6-miscellaneous.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { scanRegularExpression, scanTemplateCharacters } from './12.9-literals.ts';
import {
  parseAssignmentExpression,
  parseAssignmentOrPattern,
  parseExpression,
} from './13-expressions.ts';
import {
  checkIdentifierReference,
  copyIdentifier,
  parseIdentifierName,
  parseIdentifierReference,
} from './13.1-identifiers.ts';
import { rejectCoverErrors } from './13.15.5-destructuring-assignment.ts';
import { isAtAsyncFunction, parseFunctionExpression } from './15-functions.ts';
import { deferToArrow } from './15.3-arrow-functions.ts';
import { SpecialMethod, parseMethod, parseMemberHead } from './15.4-method-definitions.ts';
import { parseClassExpression } from './15.7-classes.ts';
import { fail } from './lexer.ts';
import type {
  ArrayExpression,
  Expression,
  Literal,
  ObjectExpression,
  Property,
  SpreadElement,
  StringLiteral,
  TemplateElement,
  TemplateLiteral,
} from './nodes.ts';
import { eat, expect, failExpecting, isAt, type Parser } from './parser.ts';
import { isIdentifier, Token } from './tokens.ts';

/**
 * Parses an expression that has no operator at its top.
 * @spec 13.2 https://tc39.es/ecma262/#sec-primary-expression
 * @spec 13.2.1 https://tc39.es/ecma262/#sec-this-keyword
 * @spec 13.2.2 https://tc39.es/ecma262/#sec-identifier-reference
 * @spec 13.2.6 https://tc39.es/ecma262/#sec-function-defining-expressions
 * @compiled
 */
export function parsePrimaryExpression(p: Parser): Expression {
  switch (p.token) {
    case Token.Identifier:
      return parseIdentifierReference(p);
    case Token.This: {
      const { start, end } = p;
      nextToken(p);
      return { type: 'ThisExpression', start, end };
    }
    case Token.Null:
      return finishLiteral(p, null);
    case Token.True:
      return finishLiteral(p, true);
    case Token.False:
      return finishLiteral(p, false);
    case Token.Number:
    case Token.String:
      return parseLiteral(p);
    case Token.LeftBracket:
      return parseArrayLiteral(p);
    case Token.LeftBrace:
      return parseObjectLiteral(p);
    case Token.Function:
      return parseFunctionExpression(p);
    case Token.Async:
      return isAtAsyncFunction(p) ? parseFunctionExpression(p) : parseIdentifierReference(p);
    case Token.Class:
      return parseClassExpression(p);
    case Token.Slash:
    case Token.SlashAssign:
      return parseRegularExpressionLiteral(p);
    case Token.Backtick:
      return parseTemplateLiteral(p, false);
    case Token.LeftParen:
      return parseParenthesized(p);
    default:
      return isIdentifier(p.token)
        ? parseIdentifierReference(p)
        : failExpecting(p, 'an expression');
  }
}

/**
 * Parses a number or a string. The lexer runs a token ahead of any directive, so strictness is applied here.
 * @spec 13.2.3 https://tc39.es/ecma262/#sec-primary-expression-literals
 * @spec 12.9.3.1 https://tc39.es/ecma262/#sec-numeric-literals-early-errors
 * @spec 12.9.4.1 https://tc39.es/ecma262/#sec-string-literals-early-errors
 * @compiled
 */
function parseLiteral(p: Parser): Literal {
  if (p.strict && p.legacyOctalAt >= 0) failLegacyOctal(p, p.legacyOctalAt);
  const value = p.token === Token.String ? p.value : p.numericValue;
  const literal = finishLiteral(p, value);
  if (typeof value === 'bigint') literal.bigint = value.toString();
  return literal;
}

export function parseStringLiteral(p: Parser, expectation: string): StringLiteral {
  if (p.token !== Token.String) failExpecting(p, expectation);
  return parseLiteral(p) as StringLiteral;
}

function finishLiteral(p: Parser, value: Literal['value']): Literal {
  const { start, end } = p;
  nextToken(p);
  return { type: 'Literal', start, end, value, raw: p.text.slice(start, end) };
}

export function failLegacyOctal(p: Parser, offset: number): never {
  if (p.text[offset] === '\\')
    fail(p, offset, 'Octal escapes, \\8 and \\9 are not allowed in strict mode', '12.9.4.1 rule 1');
  fail(p, offset, 'Numbers with a leading zero are not allowed in strict mode', '12.9.3.1 rule 1');
}

/**
 * Parses `[a, , ...b]`, which may turn out to be a pattern.
 * @spec 13.2.4 https://tc39.es/ecma262/#sec-array-initializer
 * @compiled
 */
function parseArrayLiteral(p: Parser): ArrayExpression {
  const { start } = p;
  const elements: ArrayExpression['elements'] = [];
  nextToken(p);
  while (!eat(p, Token.RightBracket)) {
    if (eat(p, Token.Comma)) {
      elements.push(null);
      continue;
    }
    elements.push(isAt(p, Token.Ellipsis) ? parseSpreadOrRest(p) : parseAssignmentOrPattern(p));
    if (!isAt(p, Token.RightBracket)) expect(p, Token.Comma, "',' or ']' after the array element");
  }
  return { type: 'ArrayExpression', start, end: p.previousEnd, elements };
}

/** Parses `...value` where it may turn out to be a rest element, which no comma may follow. */
export function parseSpreadOrRest(p: Parser): SpreadElement {
  const { start } = p;
  nextToken(p);
  const argument = parseAssignmentOrPattern(p);
  const spread: SpreadElement = { type: 'SpreadElement', start, end: p.previousEnd, argument };
  if (p.token === Token.Comma) p.spreadsBeforeComma.add(spread);
  return spread;
}

/**
 * Parses `{ a, b: c, d() {}, ...e }`, which may turn out to be a pattern.
 * @spec 13.2.5 https://tc39.es/ecma262/#sec-object-initializer
 * @spec 13.2.5.1 https://tc39.es/ecma262/#sec-object-initializer-static-semantics-early-errors
 * @spec 13.2.5.4 https://tc39.es/ecma262/#sec-static-semantics-propertynamelist
 * @compiled
 */
function parseObjectLiteral(p: Parser): ObjectExpression {
  const { start } = p;
  const properties: ObjectExpression['properties'] = [];
  let hasPrototype = false;
  nextToken(p);
  while (!eat(p, Token.RightBrace)) {
    const property = isAt(p, Token.Ellipsis) ? parseSpreadOrRest(p) : parsePropertyDefinition(p);
    if (property.type === 'Property' && setsPrototype(property)) {
      if (hasPrototype)
        p.coverErrors.push({
          offset: property.start,
          reason: "An object literal can set '__proto__' only once",
          rule: '13.2.5.1 rule 4',
        });
      hasPrototype = true;
    }
    properties.push(property);
    if (!isAt(p, Token.RightBrace)) expect(p, Token.Comma, "',' or '}' after the property");
  }
  return { type: 'ObjectExpression', start, end: p.previousEnd, properties };
}

function setsPrototype({ key, kind, method, shorthand, computed }: Property): boolean {
  return kind === 'init' && !method && !shorthand && PropName(key, computed) === '__proto__';
}

function parsePropertyDefinition(p: Parser): Property {
  const { start } = p;
  const head = parseMemberHead(p);
  const { key, computed } = head;
  const isMethod = SpecialMethod(head) || isAt(p, Token.LeftParen);
  if (key.type === 'PrivateIdentifier')
    fail(
      p,
      key.start,
      'A private name can only be declared in a class',
      isMethod ? '13.2.5.1 rule 2' : undefined,
    );
  const shorthand = !isMethod && !eat(p, Token.Colon);
  let value: Expression;
  if (isMethod) value = parseMethod(p, head, 'object');
  else if (shorthand) value = parseShorthandValue(p, key, computed);
  else value = parseAssignmentOrPattern(p);
  const kind = head.accessor ?? 'init';
  const method = isMethod && kind === 'init';
  return {
    type: 'Property',
    start,
    end: p.previousEnd,
    method,
    shorthand,
    computed,
    key,
    value,
    kind,
  };
}

/** The value in `{ a }`, or in `{ a = 1 }`, which only a pattern can keep. */
function parseShorthandValue(p: Parser, key: Expression, computed: boolean): Expression {
  if (computed || key.type !== 'Identifier') failExpecting(p, "':' after the property name");
  const left = copyIdentifier(key);
  checkIdentifierReference(p, left);
  if (p.token !== Token.Assign) return left;
  p.coverErrors.push({
    offset: p.start,
    reason: "A property can have a default only in a pattern; use ':' to give it a value",
    rule: '13.2.5.1 rule 3',
  });
  nextToken(p);
  const right = parseAssignmentExpression(p);
  return {
    type: 'AssignmentExpression',
    start: key.start,
    end: p.previousEnd,
    operator: '=',
    left,
    right,
  };
}

/** Parses a name, a string, a number or `[expression]`. */
export function parsePropertyName(p: Parser): Expression {
  if (p.token === Token.String || p.token === Token.Number) return parseLiteral(p);
  if (!eat(p, Token.LeftBracket)) return parseIdentifierName(p, 'a property name');
  const key = parseAssignmentExpression(p);
  expect(p, Token.RightBracket, "']' after the computed property name");
  return key;
}

/**
 * Parses a regular expression, whose pattern and flags must be valid before any code runs.
 * @spec 13.2.7 https://tc39.es/ecma262/#sec-primary-expression-regular-expression-literals
 * @spec 13.2.7.1 https://tc39.es/ecma262/#sec-primary-expression-regular-expression-literals-static-semantics-early-errors
 * @compiled
 */
function parseRegularExpressionLiteral(p: Parser): Literal {
  const regex = scanRegularExpression(p);
  const fault = checkRegExpLiteral(regex.pattern, regex.flags);
  if (fault instanceof PatternLimitError) fail(p, p.start, fault.reason);
  // A rule of the pattern's own says more than the literal's.
  if (fault !== undefined) fail(p, p.start, fault.reason, fault.rule ?? '13.2.7.1 rule 1');
  const literal = finishLiteral(p, null);
  literal.regex = regex;
  return literal;
}

/**
 * Parses a template. The lexer stops at each backtick and `}`, so the text after it is still unread.
 * @spec 13.2.8 https://tc39.es/ecma262/#sec-template-literals
 * @spec 13.2.8.2 https://tc39.es/ecma262/#sec-static-semantics-templatestrings
 * @spec 13.2.8.3 https://tc39.es/ecma262/#sec-templatestring
 * @compiled
 */
export function parseTemplateLiteral(p: Parser, isTagged: boolean): TemplateLiteral {
  const templateStart = p.start;
  const quasis: TemplateElement[] = [];
  const expressions: Expression[] = [];
  for (;;) {
    const { start, end, raw, cooked, tail } = scanTemplateCharacters(p, isTagged);
    // No error names 13.2.8.1 rule 2: no string is long enough for a template of 2 ** 32 parts.
    quasis.push({ type: 'TemplateElement', start, end, value: { raw, cooked }, tail });
    nextToken(p);
    if (tail) break;
    expressions.push(parseExpression(p));
    if (p.token !== Token.RightBrace) failExpecting(p, "'}' after the template substitution");
  }
  return { type: 'TemplateLiteral', start: templateStart, end: p.previousEnd, expressions, quasis };
}

/**
 * Parses `( … )` once, loosely enough for both readings. The token after it tells a group from arrow parameters.
 * A group leaves no node of its own, so it evaluates as what is inside it, a reference included.
 * @spec 13.2.9 https://tc39.es/ecma262/#sec-grouping-operator
 * @spec 13.2.9.1 https://tc39.es/ecma262/#sec-grouping-operator-static-semantics-early-errors
 * @spec 13.2.9.2 https://tc39.es/ecma262/#sec-grouping-operator-runtime-semantics-evaluation
 * @compiled
 */
function parseParenthesized(p: Parser): Expression {
  const { start } = p;
  nextToken(p);
  const innerStart = p.start;
  let innerEnd = -1;
  const items: (Expression | SpreadElement)[] = [];
  while (!isAt(p, Token.RightParen)) {
    items.push(isAt(p, Token.Ellipsis) ? parseSpreadOrRest(p) : parseAssignmentOrPattern(p));
    innerEnd = p.previousEnd;
    if (!eat(p, Token.Comma)) break;
  }
  const close = p.start;
  const endsWithItem = innerEnd === p.previousEnd;
  expect(p, Token.RightParen, "')' after the expression");
  if (p.token === Token.Arrow) return deferToArrow(p, { start, kind: 'arrow', items });

  // Without an arrow, it must cover one expression.
  if (!endsWithItem) fail(p, close, "Expected an expression but found ')'", '13.2.9.1 rule 1');
  const expressions = items.map((item) =>
    item.type === 'SpreadElement'
      ? failExpecting(p, "'=>' after the rest parameter's list", '13.2.9.1 rule 1')
      : item,
  );
  rejectCoverErrors(p, start);
  const inner: Expression =
    expressions.length === 1
      ? expressions[0]
      : { type: 'SequenceExpression', start: innerStart, end: innerEnd, expressions };
  p.parenthesized.add(inner);
  return inner;
}
