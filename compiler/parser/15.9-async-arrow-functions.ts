import { nextToken } from './12-lexical-grammar.ts';
import { parseAssignmentOrPattern } from './13-expressions.ts';
import { awaitParameterRule, parseBindingIdentifier } from './13.1-identifiers.ts';
import { parseSpreadOrRest } from './13.2-primary-expression.ts';
import { rejectCoverErrors } from './13.15.5-destructuring-assignment.ts';
import { deferToArrow } from './15.3-arrow-functions.ts';
import { fail } from './lexer.ts';
import type { Expression, Identifier, SpreadElement } from './nodes.ts';
import { eat, expect, isAt, peek, type Parser } from './parser.ts';
import { isIdentifier, Token } from './tokens.ts';

const AWAIT_AS_NAME = "'await' cannot be a name in an async function";

/**
 * Goes on from the word `async`, which may open an arrow function, be called, or be a plain variable.
 * @spec 15.9 https://tc39.es/ecma262/#sec-async-arrow-function-definitions
 * @compiled
 */
export function parseAfterAsync(p: Parser, word: Identifier): Expression {
  const { start } = word;
  if (p.newlineBefore) return word;
  if (isIdentifier(p.token) && peek(p).token === Token.Arrow) {
    const param = parseBindingIdentifier(p, 'a parameter');
    if (param.name === 'await')
      fail(p, param.start, AWAIT_AS_NAME, awaitParameterRule(p, param, 'binding'));
    return deferToArrow(p, { start, kind: 'bareAsyncArrow', items: [param] });
  }
  if (!isAt(p, Token.LeftParen)) return word;

  const items: (Expression | SpreadElement)[] = [];
  nextToken(p);
  while (!isAt(p, Token.RightParen)) {
    items.push(isAt(p, Token.Ellipsis) ? parseSpreadOrRest(p) : parseAssignmentOrPattern(p));
    if (!eat(p, Token.Comma)) break;
  }
  expect(p, Token.RightParen, "')' after the arguments");
  if (isAt(p, Token.Arrow)) return deferToAsyncArrow(p, start, items);
  rejectCoverErrors(p, start);
  return {
    type: 'CallExpression',
    start,
    end: p.previousEnd,
    callee: word,
    arguments: items,
    optional: false,
  };
}

/**
 * Accepts the head of an async arrow, in which `await` was not yet known to be reserved.
 * @spec 15.9.1 https://tc39.es/ecma262/#sec-async-arrow-function-definitions-static-semantics-early-errors
 * @spec 15.9.2 https://tc39.es/ecma262/#sec-static-semantics-asyncconcisebodycontainsusestrict
 * @compiled
 */
function deferToAsyncArrow(
  p: Parser,
  start: number,
  items: (Expression | SpreadElement)[],
): Expression {
  const { lastAwaitName } = p.context;
  if (lastAwaitName >= start) fail(p, lastAwaitName, AWAIT_AS_NAME, '15.9.1 rule 2');
  return deferToArrow(p, { start, kind: 'asyncArrow', items });
}
