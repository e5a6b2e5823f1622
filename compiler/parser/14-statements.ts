import type { Rule } from '../early-errors.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { expectSemicolon, isAtStatementEnd } from './12.10-automatic-semicolon-insertion.ts';
import { parseExpression } from './13-expressions.ts';
import { parseLabelIdentifier } from './13.1-identifiers.ts';
import {
  lexicalDeclarationKind,
  parseBindingTarget,
  parseVariableStatement,
} from './14.3-declarations.ts';
import {
  parseDoWhileStatement,
  parseForStatement,
  parseWhileStatement,
} from './14.7-iteration-statements.ts';
import { findLabel, parseLabelledStatement } from './14.13-labelled-statements.ts';
import { isAtAsyncFunction, parseFunctionDeclaration } from './15-functions.ts';
import { parseClassDeclaration } from './15.7-classes.ts';
import { isAtImportDeclaration } from './16.2-modules.ts';
import { ruleForBody } from './code-kinds.ts';
import { fail } from './lexer.ts';
import type {
  BlockStatement,
  CatchClause,
  Expression,
  Identifier,
  IfStatement,
  Pattern,
  Statement,
  SwitchCase,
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
import { declareCatchParameter, enterScope, leaveScope, ScopeKind } from './8.2-declared-names.ts';
import { isIdentifier, isUnrestrictedIdentifier, Token } from './tokens.ts';

/** The statement that another is the body of, labels aside. An item of a list of statements has none. */
export type Owner = 'if' | 'else' | 'do' | 'while' | 'for' | 'forInOf' | 'with' | null;

export const DECLARATION_AS_BODY =
  'A declaration cannot be the body of a statement; put it in a block';

/**
 * Parses a statement or a declaration.
 * @spec 14 https://tc39.es/ecma262/#sec-ecmascript-language-statements-and-declarations
 * @compiled
 */
export function parseStatementListItem(p: Parser): Statement {
  descend(p);
  const item = parseDeclaration(p) ?? parseStatement(p, null);
  ascend(p);
  return item;
}

/** Parses a declaration other than `var`, if one starts here. */
function parseDeclaration(p: Parser): Statement | null {
  if (p.token === Token.Function || isAtAsyncFunction(p)) return parseFunctionDeclaration(p);
  if (p.token === Token.Class) return parseClassDeclaration(p);
  const kind = lexicalDeclarationKind(p);
  return kind === null ? null : parseVariableStatement(p, kind);
}

/**
 * Parses the body of an `if`, a loop, a `with` or a label, which cannot be a declaration.
 * @spec 14 https://tc39.es/ecma262/#sec-ecmascript-language-statements-and-declarations
 * @compiled
 */
export function parseSubstatement(p: Parser, owner: Owner): Statement {
  if (isAtDeclaration(p)) fail(p, p.start, DECLARATION_AS_BODY);
  descend(p);
  const statement = parseStatement(p, owner);
  ascend(p);
  return statement;
}

function isAtDeclaration(p: Parser): boolean {
  if (p.token === Token.Function || p.token === Token.Class || isAtAsyncFunction(p)) return true;
  if (p.token === Token.Let) {
    // Where no declaration may stand, `let` at the end of a line is a variable, unless `[` follows.
    const next = peek(p);
    if (next.newlineBefore && next.token !== Token.LeftBracket) return false;
  }
  return lexicalDeclarationKind(p) !== null;
}

/**
 * Chooses a statement by its first token.
 * @spec 14 https://tc39.es/ecma262/#sec-ecmascript-language-statements-and-declarations
 * @spec 14.4 https://tc39.es/ecma262/#sec-empty-statement
 * @spec 14.16 https://tc39.es/ecma262/#sec-debugger-statement
 * @compiled
 */
function parseStatement(p: Parser, owner: Owner): Statement {
  const { start } = p;
  switch (p.token) {
    case Token.LeftBrace:
      return parseBlock(p, "'{'");
    case Token.Var:
      return parseVariableStatement(p, 'var');
    case Token.Semicolon:
      nextToken(p);
      return { type: 'EmptyStatement', start, end: p.previousEnd };
    case Token.If:
      return parseIfStatement(p);
    case Token.Do:
      return parseDoWhileStatement(p);
    case Token.While:
      return parseWhileStatement(p);
    case Token.For:
      return parseForStatement(p);
    case Token.Continue:
      return parseContinueStatement(p);
    case Token.Break:
      return parseBreakStatement(p);
    case Token.Return:
      return parseReturnStatement(p);
    case Token.With:
      return parseWithStatement(p);
    case Token.Switch:
      return parseSwitchStatement(p);
    case Token.Throw:
      return parseThrowStatement(p);
    case Token.Try:
      return parseTryStatement(p);
    case Token.Debugger:
      nextToken(p);
      expectSemicolon(p, "';' after 'debugger'");
      return { type: 'DebuggerStatement', start, end: p.previousEnd };
    default:
      if (p.token === Token.Export || isAtImportDeclaration(p)) {
        fail(p, start, `An '${p.value}' declaration is only valid at the top level of a module`);
      }
      return parseExpressionOrLabelledStatement(p, owner);
  }
}

/**
 * Parses `{ … }` in a scope of its own.
 * @spec 14.2 https://tc39.es/ecma262/#sec-block
 * @spec 14.2.1 https://tc39.es/ecma262/#sec-block-static-semantics-early-errors
 * @compiled
 */
function parseBlock(p: Parser, expectation: string): BlockStatement {
  enterScope(p, ScopeKind.Block);
  const block = parseBlockInCurrentScope(p, expectation);
  leaveScope(p);
  return block;
}

export function parseBlockInCurrentScope(p: Parser, expectation: string): BlockStatement {
  const { start } = p;
  expect(p, Token.LeftBrace, expectation);
  return finishBlock(p, start, []);
}

/** Parses statements up to and including a `}`. */
export function finishBlock(p: Parser, start: number, body: Statement[]): BlockStatement {
  while (!eat(p, Token.RightBrace)) {
    if (p.token === Token.EndOfInput)
      failExpecting(p, `'}' to close the '{' on line ${p.source.locate(start).line}`);
    body.push(parseStatementListItem(p));
  }
  return { type: 'BlockStatement', start, end: p.previousEnd, body };
}

/**
 * Parses an expression statement, unless the expression turns out to be a label.
 * @spec 14.5 https://tc39.es/ecma262/#sec-expression-statement
 * @compiled
 */
function parseExpressionOrLabelledStatement(p: Parser, owner: Owner): Statement {
  const { start, token } = p;
  // A restricted name such as `arguments` may be a valid label where it is not a valid expression.
  if (isIdentifier(token) && !isUnrestrictedIdentifier(token) && peek(p).token === Token.Colon) {
    return parseLabelledStatement(p, parseLabelIdentifier(p), owner);
  }
  const expression = parseExpression(p);
  if (p.token === Token.Colon && expression.type === 'Identifier' && expression.start === start) {
    return parseLabelledStatement(p, expression, owner);
  }
  if (token === Token.Await) rejectFalseAwaitUsing(p, expression);
  expectSemicolon(p, "';' after the expression");
  return { type: 'ExpressionStatement', start, end: p.previousEnd, expression };
}

/** To the grammar, `await a b = c` is an `await using` declaration whose head fails to cover those two words. */
function rejectFalseAwaitUsing(p: Parser, head: Expression): void {
  if (head.type === 'AwaitExpression' && isIdentifier(p.token) && !p.newlineBefore)
    failExpecting(p, "';' after the expression", '14.3.1.1 rule 5');
}

/** Parses a keyword and the `(expression)` after it. */
export function parseKeywordAndCondition(p: Parser): Expression {
  const keyword = p.value;
  nextToken(p);
  if (!eat(p, Token.LeftParen)) failExpecting(p, `'(' after '${keyword}'`);
  const expression = parseExpression(p);
  if (!eat(p, Token.RightParen)) failExpecting(p, `')' to close '${keyword} ('`);
  return expression;
}

/**
 * Parses an `if`. A chain of `else if` takes a loop, so it may be of any length.
 * @spec 14.6 https://tc39.es/ecma262/#sec-if-statement
 * @spec 14.6.1 https://tc39.es/ecma262/#sec-if-statement-static-semantics-early-errors
 * @compiled
 */
function parseIfStatement(p: Parser): Statement {
  const chain: IfStatement[] = [];
  let hasElse: boolean;
  do {
    const { start } = p;
    const test = parseKeywordAndCondition(p);
    const consequent = parseIfClause(p, 'if');
    chain.push({ type: 'IfStatement', start, end: start, test, consequent, alternate: null });
    hasElse = eat(p, Token.Else);
  } while (hasElse && p.token === Token.If);

  let alternate = hasElse ? parseIfClause(p, 'else') : null;
  for (let index = chain.length - 1; index >= 0; index--) {
    const link = chain[index];
    link.alternate = alternate;
    link.end = p.previousEnd;
    alternate = link;
  }
  return chain[0];
}

/**
 * Sloppy code may have a plain function as a branch. It is scoped as if it had a block around it.
 * @spec 14.6 https://tc39.es/ecma262/#sec-if-statement
 * @spec B.3.3 https://tc39.es/ecma262/#sec-functiondeclarations-in-ifstatement-statement-clauses
 * @compiled
 */
function parseIfClause(p: Parser, owner: Owner): Statement {
  if (p.strict || !isAtPlainFunction(p)) return parseSubstatement(p, owner);
  enterScope(p, ScopeKind.Block);
  const declaration = parseStatementListItem(p);
  leaveScope(p);
  return declaration;
}

export function isAtPlainFunction(p: Parser): boolean {
  return p.token === Token.Function && peek(p).token !== Token.Star;
}

/**
 * Parses `continue`, whose label must be on a loop around it.
 * @spec 14.8 https://tc39.es/ecma262/#sec-continue-statement
 * @spec 14.8.1 https://tc39.es/ecma262/#sec-continue-statement-static-semantics-early-errors
 * @spec 8.3.3 https://tc39.es/ecma262/#sec-static-semantics-containsundefinedcontinuetarget
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [3]
 * @compiled
 */
function parseContinueStatement(p: Parser): Statement {
  const { start } = p;
  if (p.context.loopDepth === 0)
    fail(p, start, "'continue' is only valid in a loop", '14.8.1 rule 1');
  const label = parseJumpLabel(p);
  if (label !== null && !findLabel(p, label)?.namesLoop) {
    const rule = ruleForBody(p, {
      function: '15.2.1 rule 13',
      staticBlock: '15.7.1 rule 17',
      script: '16.1.1 rule 7',
      module: '16.2.1.1 rule 9',
    });
    if (findLabel(p, label) === undefined) failUndefinedLabel(p, label, rule);
    fail(p, label.start, `The label '${label.name}' is not on a loop`, rule);
  }
  expectSemicolon(p, "';' after 'continue'");
  return { type: 'ContinueStatement', start, end: p.previousEnd, label };
}

/**
 * Parses `break`, which with a label can leave any statement.
 * @spec 14.9 https://tc39.es/ecma262/#sec-break-statement
 * @spec 14.9.1 https://tc39.es/ecma262/#sec-break-statement-static-semantics-early-errors
 * @spec 8.3.2 https://tc39.es/ecma262/#sec-static-semantics-containsundefinedbreaktarget
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [2]
 * @compiled
 */
function parseBreakStatement(p: Parser): Statement {
  const { start, context } = p;
  const label = parseJumpLabel(p);
  if (label === null && context.loopDepth === 0 && context.switchDepth === 0) {
    fail(p, start, "'break' without a label is only valid in a loop or a switch", '14.9.1 rule 1');
  }
  if (label !== null && findLabel(p, label) === undefined) {
    const rule = ruleForBody(p, {
      function: '15.2.1 rule 12',
      staticBlock: '15.7.1 rule 16',
      script: '16.1.1 rule 6',
      module: '16.2.1.1 rule 8',
    });
    failUndefinedLabel(p, label, rule);
  }
  expectSemicolon(p, "';' after 'break'");
  return { type: 'BreakStatement', start, end: p.previousEnd, label };
}

/** Steps over `break` or `continue` and parses its label, if any. */
function parseJumpLabel(p: Parser): Identifier | null {
  nextToken(p);
  return isAtStatementEnd(p) ? null : parseLabelIdentifier(p);
}

function failUndefinedLabel(p: Parser, label: Identifier, rule: Rule): never {
  fail(p, label.start, `No enclosing statement has the label '${label.name}'`, rule);
}

/**
 * Parses `return`, whose value must start on the same line.
 * @spec 14.10 https://tc39.es/ecma262/#sec-return-statement
 * @compiled
 */
function parseReturnStatement(p: Parser): Statement {
  const { start } = p;
  if (!allows(p, Allow.Return)) fail(p, start, "'return' is only valid in a function");
  nextToken(p);
  const argument = isAtStatementEnd(p) ? null : parseExpression(p);
  expectSemicolon(p, "';' after the return value");
  return { type: 'ReturnStatement', start, end: p.previousEnd, argument };
}

/**
 * Parses `with`, which only sloppy code has.
 * @spec 14.11 https://tc39.es/ecma262/#sec-with-statement
 * @spec 14.11.1 https://tc39.es/ecma262/#sec-with-statement-static-semantics-early-errors
 * @compiled
 */
function parseWithStatement(p: Parser): Statement {
  const { start } = p;
  if (p.strict) fail(p, start, "'with' is not allowed in strict mode", '14.11.1 rule 1');
  const object = parseKeywordAndCondition(p);
  const body = parseSubstatement(p, 'with');
  return { type: 'WithStatement', start, end: p.previousEnd, object, body };
}

/**
 * Parses a `switch`, whose clauses share one scope.
 * @spec 14.12 https://tc39.es/ecma262/#sec-switch-statement
 * @spec 14.12.1 https://tc39.es/ecma262/#sec-switch-statement-static-semantics-early-errors
 * @compiled
 */
function parseSwitchStatement(p: Parser): Statement {
  const { start } = p;
  const discriminant = parseKeywordAndCondition(p);
  expect(p, Token.LeftBrace, "'{' before the cases");
  enterScope(p, ScopeKind.CaseClause);
  p.context.switchDepth++;
  const cases: SwitchCase[] = [];
  let hasDefault = false;
  while (!eat(p, Token.RightBrace)) {
    if (p.token === Token.Default) {
      if (hasDefault) fail(p, p.start, "A switch can have only one 'default'");
      hasDefault = true;
    }
    cases.push(parseSwitchCase(p));
  }
  p.context.switchDepth--;
  leaveScope(p);
  return { type: 'SwitchStatement', start, end: p.previousEnd, discriminant, cases };
}

function parseSwitchCase(p: Parser): SwitchCase {
  const { start } = p;
  let test: Expression | null = null;
  if (eat(p, Token.Case)) test = parseExpression(p);
  else expect(p, Token.Default, "'case', 'default' or '}'");
  expect(p, Token.Colon, "':' after the case");
  p.scope.kind = test === null ? ScopeKind.DefaultClause : ScopeKind.CaseClause;
  const consequent: Statement[] = [];
  while (
    p.token !== Token.Case &&
    p.token !== Token.Default &&
    p.token !== Token.RightBrace &&
    p.token !== Token.EndOfInput
  ) {
    consequent.push(parseStatementListItem(p));
  }
  return { type: 'SwitchCase', start, end: p.previousEnd, consequent, test };
}

/**
 * Parses `throw`, whose value must start on the same line.
 * @spec 14.14 https://tc39.es/ecma262/#sec-throw-statement
 * @compiled
 */
function parseThrowStatement(p: Parser): Statement {
  const { start } = p;
  nextToken(p);
  if (p.newlineBefore) fail(p, p.previousEnd, "The value of 'throw' must start on the same line");
  const argument = parseExpression(p);
  expectSemicolon(p, "';' after the thrown value");
  return { type: 'ThrowStatement', start, end: p.previousEnd, argument };
}

/**
 * Parses `try` with a `catch`, a `finally` or both.
 * @spec 14.15 https://tc39.es/ecma262/#sec-try-statement
 * @compiled
 */
function parseTryStatement(p: Parser): Statement {
  const { start } = p;
  nextToken(p);
  const block = parseBlock(p, "'{' after 'try'");
  const handler = isAt(p, Token.Catch) ? parseCatchClause(p) : null;
  const finalizer = eat(p, Token.Finally) ? parseBlock(p, "'{' after 'finally'") : null;
  if (handler === null && finalizer === null) failExpecting(p, "'catch' or 'finally'");
  return { type: 'TryStatement', start, end: p.previousEnd, block, handler, finalizer };
}

/**
 * Parses a `catch`. Its parameter is checked as part of the block's scope, since their names may not clash.
 * @spec 14.15.1 https://tc39.es/ecma262/#sec-try-statement-static-semantics-early-errors
 * @spec B.3.4 https://tc39.es/ecma262/#sec-variablestatements-in-catch-blocks
 * @compiled
 */
function parseCatchClause(p: Parser): CatchClause {
  const { start } = p;
  nextToken(p);
  enterScope(p, ScopeKind.Block);
  let param: Pattern | null = null;
  if (eat(p, Token.LeftParen)) {
    param = parseBindingTarget(p);
    declareCatchParameter(p, param);
    expect(p, Token.RightParen, "')' after the catch parameter");
  }
  const body = parseBlockInCurrentScope(p, "'{' after 'catch'");
  leaveScope(p);
  return { type: 'CatchClause', start, end: p.previousEnd, param, body };
}
