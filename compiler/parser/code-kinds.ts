/**
 * The spec states many early error rules again for each kind of function, and for scripts and modules. The parser has
 * one check for them all. When it fails, the kind of code being parsed says which of the rules was broken.
 */
import type { Rule } from '../early-errors.ts';
import type { FunctionContext, Parser } from './parser.ts';

export type CodeKind =
  | 'script'
  /** What this may not contain of `super` and the like is for PerformEval to say, not an Early Errors clause. */
  | 'directEval'
  | 'module'
  | 'function'
  | 'generator'
  | 'asyncGenerator'
  | 'asyncFunction'
  | ArrowKind
  /** Also a getter and a constructor. */
  | 'method'
  | 'setter'
  | 'generatorMethod'
  | 'asyncGeneratorMethod'
  | 'asyncMethod'
  | 'fieldInitializer'
  | 'staticBlock';

/** A bare one has no parentheses, as in `async a => a`. */
export type ArrowKind = 'arrow' | 'asyncArrow' | 'bareAsyncArrow';

/** Where a method is defined. */
export type MethodPlace =
  'object' | 'prototype' | 'static' | 'baseConstructor' | 'derivedConstructor';

export type RuleByKind = { readonly [Kind in CodeKind]?: Rule };

/** Chooses among the rules about a list of statements, of which all functions share one: that for FunctionBody. */
export function ruleForBody(
  p: Parser,
  rules: Record<'function' | 'staticBlock' | 'script' | 'module', Rule>,
): Rule {
  const { kind } = p.context;
  if (kind === 'directEval') return rules.script;
  return kind === 'staticBlock' || kind === 'script' || kind === 'module'
    ? rules[kind]
    : rules.function;
}

/** The code that contains a `super`, `new.target` or `arguments` written here: the search sees through arrows. */
export function containingCode(p: Parser): FunctionContext {
  let { context } = p;
  while (isArrow(context.kind)) context = context.outer!;
  return context;
}

function isArrow(kind: CodeKind): boolean {
  return kind === 'arrow' || kind === 'asyncArrow' || kind === 'bareAsyncArrow';
}
