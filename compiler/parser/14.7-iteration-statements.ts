import { nextToken } from './12-lexical-grammar.ts';
import {
  continueSequence,
  parseAssignmentExpression,
  parseAssignmentOrPattern,
  parseExpression,
} from './13-expressions.ts';
import { awaitOperatorRule } from './13.1-identifiers.ts';
import {
  rejectCoverErrors,
  type TargetPlace,
  toAssignmentTarget,
} from './13.15.5-destructuring-assignment.ts';
import { type Owner, parseKeywordAndCondition, parseSubstatement } from './14-statements.ts';
import {
  checkInitializers,
  isUsing,
  lexicalDeclarationKind,
  parseDeclarationList,
  type DeclarationKind,
} from './14.3-declarations.ts';
import { fail } from './lexer.ts';
import type { ForInStatement, ForStatement, Statement, VariableDeclaration } from './nodes.ts';
import { Allow, allows, eat, expect, failExpecting, isAt, peek, type Parser } from './parser.ts';
import { enterScope, leaveScope, ScopeKind } from './8.2-declared-names.ts';
import { Token } from './tokens.ts';

const LOOP_TARGET: TargetPlace = {
  role: 'loop target',
  cover: '14.7.5.1 rule 2',
  invalidTarget: '14.7.5.1 rule 3',
  isBinding: false,
};

function parseLoopBody(p: Parser, loop: Owner): Statement {
  p.context.loopDepth++;
  const body = parseSubstatement(p, loop);
  p.context.loopDepth--;
  return body;
}

/**
 * Parses `do … while (…)`, whose semicolon may be left out even within a line.
 * @spec 14.7.2 https://tc39.es/ecma262/#sec-do-while-statement
 * @spec 14.7.2.1 https://tc39.es/ecma262/#sec-do-while-statement-static-semantics-early-errors
 * @compiled
 */
export function parseDoWhileStatement(p: Parser): Statement {
  const { start } = p;
  nextToken(p);
  const body = parseLoopBody(p, 'do');
  if (p.token !== Token.While) failExpecting(p, "'while' after the body of 'do'");
  const test = parseKeywordAndCondition(p);
  eat(p, Token.Semicolon);
  return { type: 'DoWhileStatement', start, end: p.previousEnd, body, test };
}

/**
 * Parses a `while` loop.
 * @spec 14.7.3 https://tc39.es/ecma262/#sec-while-statement
 * @spec 14.7.3.1 https://tc39.es/ecma262/#sec-while-statement-static-semantics-early-errors
 * @compiled
 */
export function parseWhileStatement(p: Parser): Statement {
  const { start } = p;
  const test = parseKeywordAndCondition(p);
  const body = parseLoopBody(p, 'while');
  return { type: 'WhileStatement', start, end: p.previousEnd, test, body };
}

/**
 * Parses any `for` loop. Which kind it is shows only after the first part of its head.
 * @spec 14.7.4 https://tc39.es/ecma262/#sec-for-statement
 * @spec 14.7.4.1 https://tc39.es/ecma262/#sec-for-statement-static-semantics-early-errors
 * @compiled
 */
export function parseForStatement(p: Parser): Statement {
  const { start } = p;
  nextToken(p);
  if (isAt(p, Token.Await) && !allows(p, Allow.Await)) {
    fail(
      p,
      p.start,
      "'for await' is only valid in async functions and at the top level of modules",
      awaitOperatorRule(p),
    );
  }
  const isAwait = eat(p, Token.Await);
  expect(p, Token.LeftParen, "'(' after 'for'");
  enterScope(p, ScopeKind.For);
  const kind = declarationKindInHead(p);
  const loop =
    kind === null
      ? parseForWithExpression(p, start, isAwait)
      : parseForWithDeclaration(p, start, isAwait, kind);
  leaveScope(p);
  return loop;
}

function declarationKindInHead(p: Parser): DeclarationKind | null {
  if (p.token === Token.Var) return 'var';
  const kind = lexicalDeclarationKind(p);
  if (kind !== 'using') return kind;
  // `for (using of x)` assigns to a variable named `using`; `for (using of = x;;)` declares one named `of`.
  const ahead = peek(p);
  if (ahead.token !== Token.Of) return kind;
  nextToken(ahead);
  return (ahead.token as Token) === Token.Assign ? kind : null;
}

/** Whether the head goes on with `in` or `of`. After `for await`, it must be `of`. */
function isAtInOrOf(p: Parser, isAwait: boolean): boolean {
  if (isAwait && p.token !== Token.Of) failExpecting(p, "'of' in the head of 'for await'");
  return p.token === Token.In || p.token === Token.Of;
}

function parseForWithDeclaration(
  p: Parser,
  start: number,
  isAwait: boolean,
  kind: DeclarationKind,
): Statement {
  const declaration = parseDeclarationList(p, kind, false);
  if (isAtInOrOf(p, isAwait)) {
    checkForDeclaration(p, declaration);
    return finishForInOf(p, start, isAwait, declaration);
  }
  checkInitializers(p, declaration);
  return finishFor(p, start, declaration);
}

function parseForWithExpression(p: Parser, start: number, isAwait: boolean): Statement {
  if (isAt(p, Token.Semicolon) && !isAwait) return finishFor(p, start, null);
  const { start: firstStart, token: firstToken } = p;
  const first = parseAssignmentOrPattern(p, false);
  if (!isAtInOrOf(p, isAwait)) {
    rejectCoverErrors(p, firstStart);
    return finishFor(p, start, continueSequence(p, firstStart, first, false));
  }
  const isBareAsync = firstToken === Token.Async && first.type === 'Identifier' && !isAwait;
  if (p.token === Token.Of && (firstToken === Token.Let || isBareAsync)) {
    fail(
      p,
      firstStart,
      `The target of a for-of loop cannot start with '${isBareAsync ? 'async' : 'let'}'`,
    );
  }
  return finishForInOf(p, start, isAwait, toAssignmentTarget(p, first, LOOP_TARGET));
}

function finishFor(p: Parser, start: number, init: ForStatement['init']): Statement {
  expect(p, Token.Semicolon, "';', 'in' or 'of' in the head of the loop");
  const test = isAt(p, Token.Semicolon) ? null : parseExpression(p);
  expect(p, Token.Semicolon, "';' after the loop's condition");
  const update = isAt(p, Token.RightParen) ? null : parseExpression(p);
  expect(p, Token.RightParen, "')' after the head of the loop");
  const body = parseLoopBody(p, 'for');
  return { type: 'ForStatement', start, end: p.previousEnd, init, test, update, body };
}

/**
 * Parses a loop from its `in` or `of`.
 * @spec 14.7.5 https://tc39.es/ecma262/#sec-for-in-and-for-of-statements
 * @compiled
 */
function finishForInOf(
  p: Parser,
  start: number,
  isAwait: boolean,
  left: ForInStatement['left'],
): Statement {
  const isIn = p.token === Token.In;
  p.scope.kind = ScopeKind.ForInOf;
  nextToken(p);
  const right = isIn ? parseExpression(p) : parseAssignmentExpression(p);
  expect(p, Token.RightParen, "')' after the head of the loop");
  const body = parseLoopBody(p, 'forInOf');
  const end = p.previousEnd;
  if (isIn) return { type: 'ForInStatement', start, end, left, right, body };
  return { type: 'ForOfStatement', start, end, await: isAwait, left, right, body };
}

/**
 * Requires one binding without an initializer, though sloppy code may write `for (var a = 0 in b)` (B.3.5).
 * @spec 14.7.5.1 https://tc39.es/ecma262/#sec-for-in-and-for-of-statements-static-semantics-early-errors
 * @compiled
 */
function checkForDeclaration(p: Parser, { kind, declarations, start }: VariableDeclaration): void {
  const isIn = p.token === Token.In;
  const loop = isIn ? 'for-in' : 'for-of';
  if (isIn && isUsing(kind)) fail(p, start, `'${kind}' is not allowed in a for-in loop`);
  if (declarations.length > 1)
    fail(p, declarations[1].start, `A ${loop} loop can declare only one binding`);
  const { id, init } = declarations[0];
  const mayInitialize = isIn && kind === 'var' && id.type === 'Identifier' && !p.strict;
  if (init !== null && !mayInitialize)
    fail(p, init.start, `The binding of a ${loop} loop cannot have an initializer`);
}
