/**
 * The early errors about names declared twice. The spec compares lists of names once a block is complete; here each
 * declaration is checked as it is met, which takes one pass and points at the second of the two.
 */
import { chargeBytes, Size } from '../../abstract-ops/index.ts';
import type { Rule } from '../early-errors.ts';
import { boundIdentifiers } from './8.2-scope-analysis.ts';
import { type RuleByKind, ruleForBody } from './code-kinds.ts';
import { fail } from './lexer.ts';
import type { Identifier, Pattern } from './nodes.ts';
import type { Parser } from './parser.ts';

export const enum ScopeKind {
  Block,
  /** The clauses of a `switch` share one scope, whose kind follows the clause being parsed. */
  CaseClause,
  DefaultClause,
  /** The head of a `for` loop, until an `in` or `of` makes it the next kind. */
  For,
  ForInOf,
  // A `var` belongs to the nearest scope of the kinds below.
  Function,
  Script,
  Module,
}

export const enum Binding {
  /** Also a function at the top of a script or function. */
  Var,
  /** A `var` may repeat it. */
  Parameter,
  Lexical,
  /** A plain function in a block of sloppy code, which another such function may repeat. */
  SloppyFunction,
  /** A catch parameter that is a single name, which a `var` may repeat. */
  SimpleCatchParameter,
  /** A name in a catch parameter that is a pattern. */
  CatchPattern,
}

/** The names declared so far in a block, and the `var` names that pass through it on their way out. */
export class Scope {
  kind: ScopeKind;
  readonly parent: Scope | null;
  /** Made on first use: most blocks declare nothing. */
  names: Map<string, Binding> | null = null;

  constructor(kind: ScopeKind, parent: Scope | null) {
    this.kind = kind;
    this.parent = parent;
  }
}

export function enterScope(p: Parser, kind: ScopeKind): void {
  p.scope = new Scope(kind, p.scope);
}

export function leaveScope(p: Parser): void {
  p.scope = p.scope.parent!;
}

export function declareName(p: Parser, id: Identifier, binding: Binding): void {
  if (binding === Binding.Var) declareVar(p, id);
  else if (!tryDeclare(p, id, binding)) failRedeclared(p, id, ruleAgainstLexical(p, id));
}

/**
 * Adds a name that goes no further than the current scope, unless it is taken there.
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames
 * @compiled
 */
export function tryDeclare(p: Parser, id: Identifier, binding: Binding): boolean {
  const names = (p.scope.names ??= new Map());
  const existing = names.get(id.name);
  const mayRepeat = existing === Binding.SloppyFunction && binding === Binding.SloppyFunction;
  if (existing !== undefined && !mayRepeat) return false;
  names.set(id.name, binding);
  return true;
}

/** The parameter's names are the first in their scope, so they can clash only with each other. */
export function declareCatchParameter(p: Parser, param: Pattern): void {
  const binding = param.type === 'Identifier' ? Binding.SimpleCatchParameter : Binding.CatchPattern;
  for (const id of boundIdentifiers(param)) {
    if (!tryDeclare(p, id, binding)) failRedeclared(p, id, '14.15.1 rule 1');
  }
}

/**
 * How a function declaration binds depends on where it stands. `isPlain`: neither async nor a generator.
 * @spec 8.2.10 https://tc39.es/ecma262/#sec-static-semantics-toplevellexicallydeclarednames
 * @spec 8.2.12 https://tc39.es/ecma262/#sec-static-semantics-toplevelvardeclarednames
 * @compiled
 */
export function declareFunction(p: Parser, id: Identifier, isPlain: boolean): void {
  const { kind } = p.scope;
  if (kind === ScopeKind.Function || kind === ScopeKind.Script) declareVar(p, id);
  else declareName(p, id, isPlain && !p.strict ? Binding.SloppyFunction : Binding.Lexical);
}

/**
 * Adds a `var` name to every scope from here out to the function, script or module.
 * @spec 8.2.8 https://tc39.es/ecma262/#sec-static-semantics-vardeclarednames
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [5]
 * @compiled
 */
function declareVar(p: Parser, id: Identifier): void {
  for (let scope = p.scope; ; scope = scope.parent!) {
    chargeBytes(Size.Entry);
    const names = (scope.names ??= new Map());
    const existing = names.get(id.name);
    // An earlier `var` has been the rest of the way.
    if (existing === Binding.Var || existing === Binding.Parameter) return;
    if (existing === undefined) names.set(id.name, Binding.Var);
    else if (existing === Binding.CatchPattern) failRedeclared(p, id, '14.15.1 rule 3');
    else if (existing !== Binding.SimpleCatchParameter)
      failRedeclared(p, id, lexicalAndVarRule(p, scope));
    if (scope.kind >= ScopeKind.Function) return;
  }
}

export function isDeclaredInScope(p: Parser, name: string): boolean {
  return p.scope.names?.has(name) ?? false;
}

export function failRedeclared(p: Parser, id: Identifier, rule: Rule | undefined): never {
  fail(p, id.start, `'${id.name}' has already been declared`, rule);
}

/** Whether one declaration, which binds `ids`, has the name of `id` earlier on. */
export function isRepeatIn(ids: readonly Identifier[], id: Identifier): boolean {
  return ids.some(({ name, start }) => name === id.name && start < id.start);
}

/** The rule that keeps a lexical name out of the current scope, by what has the name there already. */
export function ruleAgainstLexical(p: Parser, id: Identifier): Rule | undefined {
  switch (p.scope.names!.get(id.name)) {
    case Binding.Var:
      return lexicalAndVarRule(p, p.scope);
    case Binding.Parameter:
      return LEXICAL_AND_PARAMETER[p.context.kind];
    case Binding.SimpleCatchParameter:
    case Binding.CatchPattern:
      return '14.15.1 rule 2';
    default:
      return lexicalTwiceRule(p);
  }
}

function lexicalTwiceRule(p: Parser): Rule {
  switch (p.scope.kind) {
    case ScopeKind.Block:
      return '14.2.1 rule 1';
    case ScopeKind.CaseClause:
    case ScopeKind.DefaultClause:
      return '14.12.1 rule 1';
    default:
      return ruleForBody(p, {
        function: '15.2.1 rule 9',
        staticBlock: '15.7.1 rule 13',
        script: '16.1.1 rule 1',
        module: '16.2.1.1 rule 1',
      });
  }
}

function lexicalAndVarRule(p: Parser, scope: Scope): Rule {
  switch (scope.kind) {
    case ScopeKind.Block:
      return '14.2.1 rule 2';
    case ScopeKind.For:
      return '14.7.4.1 rule 2';
    case ScopeKind.ForInOf:
      return '14.7.5.1 rule 5';
    case ScopeKind.CaseClause:
    case ScopeKind.DefaultClause:
      return '14.12.1 rule 2';
    default:
      return ruleForBody(p, {
        function: '15.2.1 rule 10',
        staticBlock: '15.7.1 rule 14',
        script: '16.1.1 rule 2',
        module: '16.2.1.1 rule 2',
      });
  }
}

const LEXICAL_AND_PARAMETER: RuleByKind = {
  function: '15.2.1 rule 4',
  arrow: '15.3.1 rule 4',
  method: '15.4.1 rule 2',
  setter: '15.4.1 rule 5',
  generatorMethod: '15.5.1 rule 4',
  generator: '15.5.1 rule 8',
  asyncGeneratorMethod: '15.6.1 rule 5',
  asyncGenerator: '15.6.1 rule 9',
  asyncMethod: '15.8.1 rule 4',
  asyncFunction: '15.8.1 rule 9',
  bareAsyncArrow: '15.9.1 rule 1',
  asyncArrow: '15.9.1 rule 5',
};
