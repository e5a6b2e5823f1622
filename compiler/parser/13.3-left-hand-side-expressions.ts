import { nextToken } from './12-lexical-grammar.ts';
import { parseAssignmentExpression, parseExpression } from './13-expressions.ts';
import { parseIdentifierName } from './13.1-identifiers.ts';
import { parsePrimaryExpression, parseTemplateLiteral } from './13.2-primary-expression.ts';
import { parsePrivateNameUse } from './15.7-classes.ts';
import { parseAfterAsync } from './15.9-async-arrow-functions.ts';
import { containingCode, type RuleByKind } from './code-kinds.ts';
import { fail } from './lexer.ts';
import { checkSuperCall, checkSuperProperty } from './misplaced-super.ts';
import type {
  CallExpression,
  Expression,
  Identifier,
  ImportExpression,
  MemberExpression,
  MetaProperty,
  SpreadElement,
  Super,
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
  type Parser,
} from './parser.ts';
import { Token } from './tokens.ts';

/**
 * Parses an operand with the property accesses, calls and templates after it. The callee of `new` stops before a call.
 * @spec 13.3 https://tc39.es/ecma262/#sec-left-hand-side-expressions
 * @spec 13.3.1.1 https://tc39.es/ecma262/#sec-left-hand-side-expressions-static-semantics-early-errors
 * @spec 13.3.9 https://tc39.es/ecma262/#sec-optional-chains
 * @spec 13.3.11 https://tc39.es/ecma262/#sec-tagged-templates
 * @compiled
 */
export function parseLeftHandSideExpression(p: Parser, isNewCallee = false): Expression {
  const { start, token } = p;
  let node: Expression;
  if (token === Token.New) node = parseNew(p);
  else if (token === Token.Super) node = parseSuper(p, isNewCallee);
  else if (token === Token.Import) node = parseImport(p, isNewCallee);
  else node = parsePrimaryExpression(p);
  if (token === Token.Async && node.type === 'Identifier' && !isNewCallee)
    node = parseAfterAsync(p, node);

  let isChain = false;
  for (;;) {
    switch (p.token) {
      case Token.Dot:
        nextToken(p);
        node = parseNamedMember(p, start, node, false);
        continue;
      case Token.LeftBracket:
        node = parseComputedMember(p, start, node, false);
        continue;
      case Token.LeftParen:
        if (isNewCallee) return node;
        node = parseCall(p, start, node, false);
        continue;
      case Token.QuestionDot:
        if (isNewCallee) fail(p, p.start, "An optional chain cannot follow 'new'");
        isChain = true;
        nextToken(p);
        if (isAt(p, Token.LeftParen)) node = parseCall(p, start, node, true);
        else if (isAt(p, Token.LeftBracket)) node = parseComputedMember(p, start, node, true);
        else if (!isAt(p, Token.Backtick)) node = parseNamedMember(p, start, node, true);
        continue;
      case Token.Backtick: {
        if (isChain)
          fail(p, p.start, 'An optional chain cannot be the tag of a template', '13.3.1.1 rule 1');
        const quasi = parseTemplateLiteral(p, true);
        node = { type: 'TaggedTemplateExpression', start, end: quasi.end, tag: node, quasi };
        continue;
      }
    }
    if (!isChain) return node;
    return {
      type: 'ChainExpression',
      start,
      end: node.end,
      expression: node as MemberExpression | CallExpression,
    };
  }
}

/**
 * Parses the name after `.` or `?.`.
 * @spec 13.3.2 https://tc39.es/ecma262/#sec-property-accessors
 * @compiled
 */
function parseNamedMember(
  p: Parser,
  start: number,
  object: Expression | Super,
  optional: boolean,
): MemberExpression {
  const property =
    p.token === Token.PrivateIdentifier
      ? parsePrivateNameUse(p)
      : parseIdentifierName(p, 'a property name');
  return {
    type: 'MemberExpression',
    start,
    end: property.end,
    object,
    property,
    computed: false,
    optional,
  };
}

function parseComputedMember(
  p: Parser,
  start: number,
  object: Expression | Super,
  optional: boolean,
): MemberExpression {
  nextToken(p);
  const property = parseExpression(p);
  expect(p, Token.RightBracket, "']' after the index");
  return {
    type: 'MemberExpression',
    start,
    end: p.previousEnd,
    object,
    property,
    computed: true,
    optional,
  };
}

/**
 * Parses `new C(…)`, `new C` or `new.target`.
 * @spec 13.3.5 https://tc39.es/ecma262/#sec-new-operator
 * @compiled
 */
function parseNew(p: Parser): Expression {
  const { start } = p;
  const keyword = parseIdentifierName(p, "'new'");
  if (eat(p, Token.Dot)) return parseMetaProperty(p, keyword);
  descend(p);
  const callee = parseLeftHandSideExpression(p, true);
  const args = p.token === Token.LeftParen ? parseArguments(p) : [];
  ascend(p);
  return { type: 'NewExpression', start, end: p.previousEnd, callee, arguments: args };
}

/**
 * Parses the arguments of a call.
 * @spec 13.3.6 https://tc39.es/ecma262/#sec-function-calls
 * @compiled
 */
function parseCall(
  p: Parser,
  start: number,
  callee: Expression | Super,
  optional: boolean,
): CallExpression {
  const args = parseArguments(p);
  return { type: 'CallExpression', start, end: p.previousEnd, callee, arguments: args, optional };
}

/**
 * Parses `super(…)`, `super.name` or `super[key]`. The context knows which the enclosing function permits.
 * @spec 13.3.7 https://tc39.es/ecma262/#sec-super-keyword
 * @spec 15.4.2 https://tc39.es/ecma262/#sec-static-semantics-hasdirectsuper
 * @compiled
 */
function parseSuper(p: Parser, isNewCallee: boolean): Expression {
  const { start, end } = p;
  const node: Super = { type: 'Super', start, end };
  nextToken(p);
  if (p.token === Token.LeftParen) {
    if (isNewCallee) fail(p, start, "'super()' cannot follow 'new'");
    checkSuperCall(p, start);
    return parseCall(p, start, node, false);
  }
  if (p.token !== Token.Dot && p.token !== Token.LeftBracket)
    failExpecting(p, "'(', '.' or '[' after 'super'");
  checkSuperProperty(p, start);
  if (!eat(p, Token.Dot)) return parseComputedMember(p, start, node, false);
  if (isAt(p, Token.PrivateIdentifier)) fail(p, p.start, "A private name cannot follow 'super'");
  return parseNamedMember(p, start, node, false);
}

/**
 * Parses `(a, ...b)`.
 * @spec 13.3.8 https://tc39.es/ecma262/#sec-argument-lists
 * @compiled
 */
function parseArguments(p: Parser): (Expression | SpreadElement)[] {
  const args: (Expression | SpreadElement)[] = [];
  nextToken(p);
  while (p.token !== Token.RightParen) {
    const { start } = p;
    const isSpread = eat(p, Token.Ellipsis);
    const argument = parseAssignmentExpression(p);
    args.push(isSpread ? { type: 'SpreadElement', start, end: p.previousEnd, argument } : argument);
    if (!eat(p, Token.Comma)) break;
  }
  expect(p, Token.RightParen, "')' after the arguments");
  return args;
}

/**
 * Parses `import(specifier, options)` or `import.meta`.
 * @spec 13.3.10 https://tc39.es/ecma262/#sec-import-calls
 * @compiled
 */
function parseImport(p: Parser, isNewCallee: boolean): ImportExpression | MetaProperty {
  const { start } = p;
  const keyword = parseIdentifierName(p, "'import'");
  if (eat(p, Token.Dot)) return parseMetaProperty(p, keyword);
  expect(p, Token.LeftParen, "'(' or '.' after 'import'");
  if (isNewCallee) fail(p, start, "'import()' cannot follow 'new'");
  const source = parseAssignmentExpression(p);
  let options: Expression | null = null;
  if (eat(p, Token.Comma) && p.token !== Token.RightParen) {
    options = parseAssignmentExpression(p);
    eat(p, Token.Comma);
  }
  expect(p, Token.RightParen, "')' after the arguments of 'import'");
  return { type: 'ImportExpression', start, end: p.previousEnd, source, options };
}

const NEW_TARGET_AT_TOP_LEVEL: RuleByKind = { script: '16.1.1 rule 4', module: '16.2.1.1 rule 6' };

/**
 * Parses what follows `new.` or `import.`.
 * @spec 13.3.12 https://tc39.es/ecma262/#sec-meta-properties
 * @compiled
 */
function parseMetaProperty(p: Parser, meta: Identifier): MetaProperty {
  const { start } = meta;
  if (meta.name === 'new') {
    if (p.token !== Token.Target) failExpecting(p, "'target' after 'new.'");
    if (!allows(p, Allow.NewTarget))
      fail(
        p,
        start,
        "'new.target' is only valid in functions",
        NEW_TARGET_AT_TOP_LEVEL[containingCode(p).kind],
      );
  } else {
    if (p.token !== Token.Meta) failExpecting(p, "'meta' after 'import.'");
    if (!p.isModule) fail(p, start, "'import.meta' is only valid in modules", '13.3.1.1 rule 2');
  }
  const property = parseIdentifierName(p, 'a property name');
  return { type: 'MetaProperty', start, end: property.end, meta, property };
}
