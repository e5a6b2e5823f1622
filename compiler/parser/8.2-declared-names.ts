/**
 * The early errors about names declared twice. The spec compares lists of names once a block is complete; here each
 * declaration is checked as it is met, which takes one pass and points at the second of the two.
 */
import { chargeBytes, Size } from '../../abstract-ops/index.ts';
import { boundIdentifiers } from './8.2-scope-analysis.ts';
import { fail } from './lexer.ts';
import type { Identifier, Pattern } from './nodes.ts';
import type { Parser } from './parser.ts';

export const enum ScopeKind {
  Block,
  Switch,
  // A `var` belongs to the nearest scope of the kinds below.
  Function,
  Script,
  Module,
}

export const enum Binding {
  /** Also a parameter, and a function at the top of a script or function. */
  Var,
  Lexical,
  /** A plain function in a block of sloppy code, which another such function may repeat. */
  SloppyFunction,
  /** A catch parameter that is a single name, which a `var` may repeat. */
  SimpleCatchParameter,
}

/** The names declared so far in a block, and the `var` names that pass through it on their way out. */
export class Scope {
  readonly kind: ScopeKind;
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

/**
 * Adds a name to those of the current scope. A lexical one goes no further, and must be new there.
 * @spec 8.2.6 https://tc39.es/ecma262/#sec-static-semantics-lexicallydeclarednames
 * @compiled
 */
export function declareName(p: Parser, id: Identifier, binding: Binding): void {
  if (binding === Binding.Var) return declareVar(p, id);
  const names = (p.scope.names ??= new Map());
  const existing = names.get(id.name);
  const mayRepeat = existing === Binding.SloppyFunction && binding === Binding.SloppyFunction;
  if (existing !== undefined && !mayRepeat) failRedeclared(p, id);
  names.set(id.name, binding);
}

export function declarePattern(p: Parser, pattern: Pattern, binding: Binding): void {
  for (const id of boundIdentifiers(pattern)) declareName(p, id, binding);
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
    if (existing === Binding.Var) return;
    if (existing === undefined) names.set(id.name, Binding.Var);
    else if (existing !== Binding.SimpleCatchParameter) failRedeclared(p, id);
    if (scope.kind >= ScopeKind.Function) return;
  }
}

export function isDeclaredInScope(p: Parser, name: string): boolean {
  return p.scope.names?.has(name) ?? false;
}

function failRedeclared(p: Parser, id: Identifier): never {
  fail(p, id.start, `'${id.name}' has already been declared`);
}
