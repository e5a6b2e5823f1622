/**
 * Parameter lists and the four kinds of function, which differ only in what their context allows.
 */
import { boundIdentifiers } from './8.2-scope-analysis.ts';
import { parseDirectivePrologue } from './11.2-types-of-source-code.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { parseAssignmentExpression, parseUnaryOperand } from './13-expressions.ts';
import { checkStrictBindingIdentifier, parseBindingIdentifier } from './13.1-identifiers.ts';
import { finishBlock } from './14-statements.ts';
import { parseBindingElementOrRest } from './14.3-declarations.ts';
import { fail } from './lexer.ts';
import type {
  AnonymousFunctionDeclaration,
  AwaitExpression,
  BlockStatement,
  FunctionDeclaration,
  FunctionExpression,
  Identifier,
  Pattern,
  Statement,
  YieldExpression,
} from './nodes.ts';
import { Allow, eat, expect, FunctionContext, isAt, peek, type Parser } from './parser.ts';
import {
  Binding,
  declareFunction,
  declareName,
  enterScope,
  isDeclaredInScope,
  leaveScope,
  ScopeKind,
} from './8.2-declared-names.ts';
import { Token } from './tokens.ts';

/** What every function but an arrow allows of itself. */
export const ORDINARY_FUNCTION: Allow = Allow.NewTarget | Allow.Arguments;

/** The state of the code around a function, to go back to at its end. */
export interface Surroundings {
  readonly context: FunctionContext;
  readonly strict: boolean;
}

/** What a function's body allows by its kind. */
export function allowedByKind(isAsync: boolean, isGenerator: boolean): Allow {
  return (
    Allow.Return |
    (isAsync ? Allow.Await : Allow.AwaitAsName) |
    (isGenerator ? Allow.Yield : Allow.Nothing)
  );
}

/**
 * Starts a function, a field initializer or a static block. The spec searches finished code for `super`, `new.target`,
 * `arguments` and the like, and stops at these boundaries. Here each use is checked, as it is met, against `allowed`.
 * @spec 15.7.9 https://tc39.es/ecma262/#sec-static-semantics-containsarguments [1, 3-4]
 * @spec 8.5.1 https://tc39.es/ecma262/#sec-static-semantics-contains
 * @compiled
 */
export function enterFunction(p: Parser, allowed: Allow): Surroundings {
  const surroundings = { context: p.context, strict: p.strict };
  p.context = new FunctionContext(allowed);
  enterScope(p, ScopeKind.Function);
  return surroundings;
}

export function leaveFunction(p: Parser, { context, strict }: Surroundings): void {
  leaveScope(p);
  p.context = context;
  p.strict = strict;
}

/**
 * Parses `(a, b = 1, ...c)`.
 * @spec 15.1 https://tc39.es/ecma262/#sec-parameter-lists
 * @compiled
 */
export function parseFormalParameters(p: Parser): Pattern[] {
  const { start } = p;
  const params: Pattern[] = [];
  expect(p, Token.LeftParen, "'(' before the parameters");
  while (p.token !== Token.RightParen) {
    params.push(parseBindingElementOrRest(p));
    if (!eat(p, Token.Comma)) break;
  }
  expect(p, Token.RightParen, "')' after the parameters");
  rejectSuspensionInParameters(p, start);
  return params;
}

/** A function cannot pause while its parameters, which begin at `start`, are being bound. */
export function rejectSuspensionInParameters(p: Parser, start: number): void {
  const suspension = p.context.lastSuspension;
  if (suspension === null || suspension.start < start) return;
  const keyword = suspension.type === 'YieldExpression' ? 'yield' : 'await';
  fail(p, suspension.start, `'${keyword}' is not allowed in parameters`);
}

/**
 * Puts the parameters in the body's scope, where a `var` may repeat them but a `let` may not. Gives the first name
 * that the list itself repeats, since whether it may depends on the body's directives.
 */
export function declareParameters(p: Parser, params: readonly Pattern[]): Identifier | null {
  let duplicate: Identifier | null = null;
  for (const id of boundIdentifiers(params)) {
    if (isDeclaredInScope(p, id.name)) duplicate ??= id;
    declareName(p, id, Binding.Var);
  }
  return duplicate;
}

/**
 * Refuses a parameter name that is repeated where it must be unique.
 * @spec 15.1.1 https://tc39.es/ecma262/#sec-parameter-lists-static-semantics-early-errors
 * @compiled
 */
export function rejectDuplicateParameter(p: Parser, duplicate: Identifier | null): void {
  if (duplicate !== null) fail(p, duplicate.start, `Duplicate parameter '${duplicate.name}'`);
}

/**
 * Whether the parameters are plain names: no patterns, defaults or rest.
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist
 * @compiled
 */
export function IsSimpleParameterList(params: readonly Pattern[]): boolean {
  return params.every((param) => param.type === 'Identifier');
}

export function isAtAsyncFunction(p: Parser): boolean {
  if (p.token !== Token.Async) return false;
  const next = peek(p);
  return next.token === Token.Function && !next.newlineBefore;
}

/**
 * Parses a function declaration of any kind. Only after `export default` may it go without a name.
 * @spec 15.2 https://tc39.es/ecma262/#sec-function-definitions
 * @spec 15.5 https://tc39.es/ecma262/#sec-generator-function-definitions
 * @spec 15.6 https://tc39.es/ecma262/#sec-async-generator-function-definitions
 * @spec 15.8 https://tc39.es/ecma262/#sec-async-function-definitions
 * @compiled
 */
export function parseFunctionDeclaration(p: Parser): FunctionDeclaration;
export function parseFunctionDeclaration(
  p: Parser,
  isDefault: true,
): FunctionDeclaration | AnonymousFunctionDeclaration;
export function parseFunctionDeclaration(
  p: Parser,
  isDefault = false,
): FunctionDeclaration | AnonymousFunctionDeclaration {
  const { start } = p;
  const async = eat(p, Token.Async);
  nextToken(p);
  const generator = eat(p, Token.Star);
  // The name belongs to the surrounding code, and follows its rules for `yield` and `await`.
  const id =
    isDefault && isAt(p, Token.LeftParen) ? null : parseBindingIdentifier(p, 'a function name');
  if (id !== null) declareFunction(p, id, !async && !generator);
  const surroundings = enterFunction(p, ORDINARY_FUNCTION | allowedByKind(async, generator));
  const params = parseFormalParameters(p);
  const body = parseFunctionBody(p, id, params, false);
  leaveFunction(p, surroundings);
  return {
    type: 'FunctionDeclaration',
    start,
    end: body.end,
    id,
    expression: false,
    generator,
    async,
    params,
    body,
  };
}

/**
 * Parses a function expression of any kind. Its name belongs to the function itself.
 * @spec 15.2 https://tc39.es/ecma262/#sec-function-definitions
 * @spec 15.5 https://tc39.es/ecma262/#sec-generator-function-definitions
 * @spec 15.6 https://tc39.es/ecma262/#sec-async-generator-function-definitions
 * @spec 15.8 https://tc39.es/ecma262/#sec-async-function-definitions
 * @compiled
 */
export function parseFunctionExpression(p: Parser): FunctionExpression {
  const { start } = p;
  const async = eat(p, Token.Async);
  nextToken(p);
  const generator = eat(p, Token.Star);
  const surroundings = enterFunction(p, ORDINARY_FUNCTION | allowedByKind(async, generator));
  const id = isAt(p, Token.LeftParen) ? null : parseBindingIdentifier(p, "a function name or '('");
  const params = parseFormalParameters(p);
  const body = parseFunctionBody(p, id, params, false);
  leaveFunction(p, surroundings);
  return {
    type: 'FunctionExpression',
    start,
    end: body.end,
    id,
    expression: false,
    generator,
    async,
    params,
    body,
  };
}

/**
 * Parses a function's `{ … }`. A `"use strict"` in it reaches back to the name and the parameters.
 * @spec 15.2.1 https://tc39.es/ecma262/#sec-function-definitions-static-semantics-early-errors
 * @spec 15.5.1 https://tc39.es/ecma262/#sec-generator-function-definitions-static-semantics-early-errors
 * @spec 15.6.1 https://tc39.es/ecma262/#sec-async-generator-function-definitions-static-semantics-early-errors
 * @spec 15.8.1 https://tc39.es/ecma262/#sec-async-function-definitions-static-semantics-early-errors
 * @compiled
 */
export function parseFunctionBody(
  p: Parser,
  id: Identifier | null,
  params: readonly Pattern[],
  hasUniqueParameters: boolean,
): BlockStatement {
  const { start, strict: wasStrict } = p;
  const duplicate = declareParameters(p, params);
  expect(p, Token.LeftBrace, "'{' before the function's body");
  const body: Statement[] = [];
  const useStrictAt = parseDirectivePrologue(p, body);

  const isSimple = IsSimpleParameterList(params);
  if (useStrictAt >= 0 && !isSimple) {
    fail(
      p,
      useStrictAt,
      "'use strict' is not allowed in a function with default, rest or destructured parameters",
    );
  }
  if (hasUniqueParameters || p.strict || !isSimple) rejectDuplicateParameter(p, duplicate);
  if (p.strict && !wasStrict) {
    if (id !== null) checkStrictBindingIdentifier(p, id);
    for (const name of boundIdentifiers(params)) checkStrictBindingIdentifier(p, name);
  }
  return finishBlock(p, start, body);
}

/**
 * Parses `yield`, `yield value` or `yield* values`.
 * @spec 15.5 https://tc39.es/ecma262/#sec-generator-function-definitions
 * @compiled
 */
export function parseYieldExpression(p: Parser, allowIn: boolean): YieldExpression {
  const { start } = p;
  nextToken(p);
  const hasOperand = !p.newlineBefore && !endsExpression(p.token);
  const delegate = hasOperand && eat(p, Token.Star);
  const argument = hasOperand ? parseAssignmentExpression(p, allowIn) : null;
  const node: YieldExpression = {
    type: 'YieldExpression',
    start,
    end: p.previousEnd,
    delegate,
    argument,
  };
  p.context.lastSuspension = node;
  return node;
}

/** The tokens that can follow a whole AssignmentExpression on its line. */
function endsExpression(token: Token): boolean {
  switch (token) {
    case Token.RightParen:
    case Token.RightBracket:
    case Token.RightBrace:
    case Token.Comma:
    case Token.Semicolon:
    case Token.Colon:
    case Token.In:
    case Token.EndOfInput:
      return true;
    default:
      return false;
  }
}

/**
 * Parses `await value`.
 * @spec 15.8 https://tc39.es/ecma262/#sec-async-function-definitions
 * @compiled
 */
export function parseAwaitExpression(p: Parser): AwaitExpression {
  const { start } = p;
  const argument = parseUnaryOperand(p);
  const node: AwaitExpression = { type: 'AwaitExpression', start, end: p.previousEnd, argument };
  p.context.lastSuspension = node;
  return node;
}
