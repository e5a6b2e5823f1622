/**
 * The four kinds of function, which differ only in what their context allows.
 */
import { boundIdentifiers } from './8.2-scope-analysis.ts';
import { parseDirectivePrologue } from './11.2-types-of-source-code.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { parseAssignmentExpression, parseUnaryOperand } from './13-expressions.ts';
import { checkStrictBindingIdentifier, parseBindingIdentifier } from './13.1-identifiers.ts';
import { finishBlock } from './14-statements.ts';
import {
  checkDuplicateParameter,
  declareParameters,
  IsSimpleParameterList,
  parseFormalParameters,
} from './15.1-parameter-lists.ts';
import type { CodeKind, RuleByKind } from './code-kinds.ts';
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
import { declareFunction, enterScope, leaveScope, ScopeKind } from './8.2-declared-names.ts';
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
export function enterFunction(p: Parser, kind: CodeKind, allowed: Allow): Surroundings {
  const surroundings = { context: p.context, strict: p.strict };
  p.context = new FunctionContext(kind, allowed, p.context);
  enterScope(p, ScopeKind.Function);
  return surroundings;
}

export function leaveFunction(p: Parser, { context, strict }: Surroundings): void {
  leaveScope(p);
  p.context = context;
  p.strict = strict;
}

function kindOfFunction(isAsync: boolean, isGenerator: boolean): CodeKind {
  if (isAsync) return isGenerator ? 'asyncGenerator' : 'asyncFunction';
  return isGenerator ? 'generator' : 'function';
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
  const kind = kindOfFunction(async, generator);
  // The name belongs to the surrounding code, and follows its rules for `yield` and `await`.
  const id =
    isDefault && isAt(p, Token.LeftParen)
      ? null
      : parseBindingIdentifier(p, 'a function name', kind);
  if (id !== null) declareFunction(p, id, !async && !generator);
  const surroundings = enterFunction(p, kind, ORDINARY_FUNCTION | allowedByKind(async, generator));
  const params = parseFormalParameters(p);
  const body = parseFunctionBody(p, id, params);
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
  const kind = kindOfFunction(async, generator);
  const surroundings = enterFunction(p, kind, ORDINARY_FUNCTION | allowedByKind(async, generator));
  const id = isAt(p, Token.LeftParen)
    ? null
    : parseBindingIdentifier(p, "a function name or '('", kind);
  const params = parseFormalParameters(p);
  const body = parseFunctionBody(p, id, params);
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

const USE_STRICT_AFTER_COMPLEX_PARAMETERS: RuleByKind = {
  function: '15.2.1 rule 3',
  arrow: '15.3.1 rule 3',
  method: '15.4.1 rule 1',
  setter: '15.4.1 rule 4',
  generatorMethod: '15.5.1 rule 3',
  generator: '15.5.1 rule 7',
  asyncGeneratorMethod: '15.6.1 rule 4',
  asyncGenerator: '15.6.1 rule 8',
  asyncMethod: '15.8.1 rule 1',
  asyncFunction: '15.8.1 rule 5',
  asyncArrow: '15.9.1 rule 6',
};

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
): BlockStatement {
  const { start, context, strict: wasStrict } = p;
  context.isInBody = true;
  const duplicate = declareParameters(p, params);
  expect(p, Token.LeftBrace, "'{' before the function's body");
  const body: Statement[] = [];
  const useStrictAt = parseDirectivePrologue(p, body);

  if (useStrictAt >= 0 && !IsSimpleParameterList(params)) {
    fail(
      p,
      useStrictAt,
      "'use strict' is not allowed in a function with default, rest or destructured parameters",
      USE_STRICT_AFTER_COMPLEX_PARAMETERS[context.kind],
    );
  }
  checkDuplicateParameter(p, duplicate, params);
  if (p.strict && !wasStrict) {
    if (id !== null) checkStrictBindingIdentifier(p, id, context.kind);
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
