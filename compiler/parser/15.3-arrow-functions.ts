/**
 * An arrow's parameters are parsed as expressions, once, and converted when `=>` follows. No operator takes `=>`, so
 * the parser unwinds from the head to the AssignmentExpression that it began, and the arrow is finished from there.
 */
import { nextToken } from './12-lexical-grammar.ts';
import { parseAssignmentExpression } from './13-expressions.ts';
import {
  dismissCoverErrors,
  type Reading,
  toPatternElement,
} from './13.15.5-destructuring-assignment.ts';
import { allowedByKind, enterFunction, leaveFunction, parseFunctionBody } from './15-functions.ts';
import {
  checkDuplicateParameter,
  declareParameters,
  rejectSuspensionInParameters,
} from './15.1-parameter-lists.ts';
import { fail } from './lexer.ts';
import type { ArrowFunctionExpression, Expression, Pattern, SpreadElement } from './nodes.ts';
import { Allow, isAt, type ArrowHead, type Parser } from './parser.ts';
import { Token } from './tokens.ts';

const ARROW_PARAMETERS: Reading = { cover: '15.3.1 rule 5', isBinding: true };
const ASYNC_ARROW_HEAD: Reading = { cover: '15.9.1 rule 2', isBinding: true };

/** Puts a head aside for `parseArrowFunction`, and gives a node to stand in for it until then. */
export function deferToArrow(p: Parser, head: ArrowHead): Expression {
  p.arrowHead = head;
  return { type: 'SequenceExpression', start: head.start, end: p.previousEnd, expressions: [] };
}

/**
 * Parses an arrow function from its `=>`. `before` is the expression that was parsed from `start` up to there.
 * @spec 15.3 https://tc39.es/ecma262/#sec-arrow-function-definitions
 * @spec 15.3.2 https://tc39.es/ecma262/#sec-static-semantics-concisebodycontainsusestrict
 * @compiled
 */
export function parseArrowFunction(
  p: Parser,
  start: number,
  before: Expression,
  allowIn: boolean,
): ArrowFunctionExpression {
  const head: ArrowHead | null =
    before.type === 'Identifier'
      ? { start: before.start, kind: 'arrow', items: [before] }
      : p.arrowHead;
  p.arrowHead = null;
  if (head?.start !== start) {
    fail(
      p,
      p.start,
      "'=>' must follow a parameter list; as an operand, an arrow function needs parentheses",
    );
  }
  if (p.newlineBefore) fail(p, p.start, "'=>' must be on the same line as the parameters");
  const params = toArrowParameters(p, head);
  nextToken(p);

  const async = head.kind !== 'arrow';
  const inherited =
    p.context.allowed & (Allow.NewTarget | Allow.SuperProperty | Allow.SuperCall | Allow.Arguments);
  const surroundings = enterFunction(p, head.kind, inherited | allowedByKind(async, false));
  const expression = !isAt(p, Token.LeftBrace);
  if (expression) checkDuplicateParameter(p, declareParameters(p, params), params);
  const body = expression
    ? parseAssignmentExpression(p, allowIn)
    : parseFunctionBody(p, null, params);
  leaveFunction(p, surroundings);
  return {
    type: 'ArrowFunctionExpression',
    start,
    end: p.previousEnd,
    id: null,
    expression,
    generator: false,
    async,
    params,
    body,
  };
}

/**
 * Reads the expressions of a head as parameters.
 * @spec 15.3.1 https://tc39.es/ecma262/#sec-arrow-function-definitions-static-semantics-early-errors
 * @compiled
 */
function toArrowParameters(p: Parser, { start, kind, items }: ArrowHead): Pattern[] {
  const reading = kind === 'arrow' ? ARROW_PARAMETERS : ASYNC_ARROW_HEAD;
  dismissCoverErrors(p, start);
  rejectSuspensionInParameters(p, start, kind);
  return items.map((item) => {
    if (!canBeParameter(item)) failParameter(p, item.start, reading);
    const param = toPatternElement(p, item, reading);
    checkBindingPattern(p, param, reading);
    return param;
  });
}

function canBeParameter({ type }: Expression | SpreadElement): boolean {
  return (
    type === 'Identifier' ||
    type === 'AssignmentExpression' ||
    type === 'ArrayExpression' ||
    type === 'ObjectExpression' ||
    type === 'SpreadElement'
  );
}

/** Refuses what a pattern may assign to but cannot bind: properties, and names in parentheses. */
function checkBindingPattern(p: Parser, pattern: Pattern | null, reading: Reading): void {
  switch (pattern?.type) {
    case 'Identifier':
      if (p.parenthesized.has(pattern))
        fail(p, pattern.start, 'A parameter cannot be in parentheses', reading.cover);
      break;
    case 'MemberExpression':
      return failParameter(p, pattern.start, reading);
    case 'AssignmentPattern':
      return checkBindingPattern(p, pattern.left, reading);
    case 'RestElement':
      return checkBindingPattern(p, pattern.argument, reading);
    case 'ArrayPattern':
      for (const element of pattern.elements) checkBindingPattern(p, element, reading);
      break;
    case 'ObjectPattern':
      for (const property of pattern.properties)
        checkBindingPattern(p, property.type === 'Property' ? property.value : property, reading);
      break;
  }
}

function failParameter(p: Parser, offset: number, reading: Reading): never {
  fail(p, offset, 'A parameter must be a name or a pattern', reading.cover);
}
