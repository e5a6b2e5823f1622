import type { Rule } from '../early-errors.ts';
import { Binding, declareName, isDeclaredInScope } from './8.2-declared-names.ts';
import { boundIdentifiers } from './8.2-scope-analysis.ts';
import { parseBindingElementOrRest } from './14.3-declarations.ts';
import type { CodeKind, RuleByKind } from './code-kinds.ts';
import { fail } from './lexer.ts';
import type { Identifier, Pattern } from './nodes.ts';
import { eat, expect, type Parser } from './parser.ts';
import { Token } from './tokens.ts';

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
  rejectSuspensionInParameters(p, start, p.context.kind);
  return params;
}

const YIELD_IN_PARAMETERS: RuleByKind = {
  arrow: '15.3.1 rule 1',
  generatorMethod: '15.5.1 rule 2',
  generator: '15.5.1 rule 9',
  asyncGeneratorMethod: '15.6.1 rule 2',
  asyncGenerator: '15.6.1 rule 10',
  asyncArrow: '15.9.1 rule 3',
};

const AWAIT_IN_PARAMETERS: RuleByKind = {
  arrow: '15.3.1 rule 2',
  asyncGeneratorMethod: '15.6.1 rule 3',
  asyncGenerator: '15.6.1 rule 11',
  asyncMethod: '15.8.1 rule 3',
  asyncFunction: '15.8.1 rule 6',
  asyncArrow: '15.9.1 rule 4',
};

/** A function cannot pause while its parameters, which begin at `start`, are being bound. */
export function rejectSuspensionInParameters(p: Parser, start: number, kind: CodeKind): void {
  const suspension = p.context.lastSuspension;
  if (suspension === null || suspension.start < start) return;
  if (suspension.type === 'YieldExpression')
    fail(p, suspension.start, "'yield' is not allowed in parameters", YIELD_IN_PARAMETERS[kind]);
  fail(p, suspension.start, "'await' is not allowed in parameters", AWAIT_IN_PARAMETERS[kind]);
}

/**
 * Puts the parameters in the body's scope, where a `var` may repeat them but a `let` may not. Gives the first name
 * that the list itself repeats, since whether it may depends on the body's directives.
 */
export function declareParameters(p: Parser, params: readonly Pattern[]): Identifier | null {
  let duplicate: Identifier | null = null;
  for (const id of boundIdentifiers(params)) {
    if (isDeclaredInScope(p, id.name)) duplicate ??= id;
    else declareName(p, id, Binding.Parameter);
  }
  return duplicate;
}

/**
 * Refuses a repeated parameter name, except in the simple list of a sloppy function that is no method or arrow.
 * @spec 15.1.1 https://tc39.es/ecma262/#sec-parameter-lists-static-semantics-early-errors
 * @compiled
 */
export function checkDuplicateParameter(
  p: Parser,
  duplicate: Identifier | null,
  params: readonly Pattern[],
): void {
  if (duplicate === null) return;
  const rule = duplicateParameterRule(p, params);
  if (rule !== undefined) fail(p, duplicate.start, `Duplicate parameter '${duplicate.name}'`, rule);
}

const DUPLICATE_IN_STRICT_CODE: RuleByKind = {
  function: '15.2.1 rule 1',
  generator: '15.5.1 rule 5',
  asyncGenerator: '15.6.1 rule 6',
  asyncFunction: '15.8.1 rule 7',
};

function duplicateParameterRule(p: Parser, params: readonly Pattern[]): Rule | undefined {
  const { kind } = p.context;
  if (kind === 'setter') return '15.4.1 rule 3';
  const ruleIfStrict = DUPLICATE_IN_STRICT_CODE[kind];
  // Methods and arrows have UniqueFormalParameters, strict or not.
  if (ruleIfStrict === undefined) return '15.1.1 rule 1';
  if (!IsSimpleParameterList(params)) return '15.1.1 rule 2';
  return p.strict ? ruleIfStrict : undefined;
}

/**
 * Whether the parameters are plain names: no patterns, defaults or rest.
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist
 * @compiled
 */
export function IsSimpleParameterList(params: readonly Pattern[]): boolean {
  return params.every((param) => param.type === 'Identifier');
}
