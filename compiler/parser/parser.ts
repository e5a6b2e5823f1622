import type { Rule } from '../early-errors.ts';
import type { SourceText } from '../source-text.ts';
import { nextToken } from './12-lexical-grammar.ts';
import type { ArrowKind, CodeKind, MethodPlace } from './code-kinds.ts';
import { fail, Lexer } from './lexer.ts';
import type {
  AwaitExpression,
  Expression,
  Node,
  PrivateIdentifier,
  SpreadElement,
  YieldExpression,
} from './nodes.ts';
import { Scope, ScopeKind } from './8.2-declared-names.ts';
import { Token } from './tokens.ts';

/**
 * How deeply statements, expressions and patterns may nest. Each level takes several host frames here and in the
 * passes that follow. Chains of operators, calls, `else if` and `? :` are parsed by loops, and do not count.
 */
export const MAX_NESTING_DEPTH = 500;

/** The longest piece of a token that a message quotes. */
const MAX_QUOTED_LENGTH = 30;

/** What a function, or the top level, permits: the grammar's parameters, and what the `Contains` rules ask. */
export const enum Allow {
  Nothing = 0,
  Yield = 1 << 0,
  Await = 1 << 1,
  Return = 1 << 2,
  NewTarget = 1 << 3,
  SuperProperty = 1 << 4,
  SuperCall = 1 << 5,
  Arguments = 1 << 6,
  /** `await` as an identifier. A static block permits neither this nor the operator. */
  AwaitAsName = 1 << 7,
}

export interface Label {
  readonly name: string;
  readonly start: number;
  /** Where the labelled statement starts. */
  readonly bodyStart: number;
  namesLoop: boolean;
}

/** The state that does not cross the boundary of a function, a field initializer or a static block. */
export class FunctionContext {
  readonly kind: CodeKind;
  readonly allowed: Allow;
  readonly outer: FunctionContext | null;
  methodPlace: MethodPlace | null = null;
  /** Whether a function's `{` has been reached. */
  isInBody = false;
  readonly labels: Label[] = [];
  loopDepth = 0;
  switchDepth = 0;
  /** The latest `yield` or `await` expression, in case it turns out to be among parameters. */
  lastSuspension: YieldExpression | AwaitExpression | null = null;
  /** The offset of the latest identifier `await`, in case it turns out to be in an async arrow's parameters. */
  lastAwaitName = -1;

  constructor(kind: CodeKind, allowed: Allow, outer: FunctionContext | null) {
    this.kind = kind;
    this.allowed = allowed;
    this.outer = outer;
  }
}

/** A fault in an object literal that is none if the literal turns out to be a pattern. */
export interface CoverError {
  readonly offset: number;
  readonly reason: string;
  readonly rule: Rule;
}

/** What came before a `=>`, parsed as expressions. */
export interface ArrowHead {
  readonly start: number;
  readonly kind: ArrowKind;
  readonly items: readonly (Expression | SpreadElement)[];
}

/** The state of one parse. The grammar is in plain functions that take it as `p`. */
export class Parser extends Lexer {
  /** What the whole text is. */
  readonly goal: CodeKind;
  strict: boolean;
  context: FunctionContext;
  scope: Scope;
  depth = 0;
  /** The private names used so far in the innermost class body; null outside any. */
  privateNameUses: PrivateIdentifier[] | null = null;
  /** The private names of the classes around a direct eval. */
  outerPrivateNames: ReadonlySet<string> | undefined = undefined;

  // What the tree does not show, but the cover grammars need.
  readonly coverErrors: CoverError[] = [];
  readonly parenthesized = new Set<Node>();
  readonly spreadsBeforeComma = new Set<SpreadElement>();
  arrowHead: ArrowHead | null = null;

  /** A second lexer, to look ahead without losing the current token. */
  readonly scout: Lexer;

  constructor(source: SourceText, goal: CodeKind, allowed: Allow) {
    const isModule = goal === 'module';
    super(source, isModule);
    this.goal = goal;
    this.strict = isModule;
    this.context = new FunctionContext(goal, allowed, null);
    this.scope = new Scope(isModule ? ScopeKind.Module : ScopeKind.Script, null);
    this.scout = new Lexer(source, isModule);
    nextToken(this);
  }
}

export function allows(p: Parser, what: Allow): boolean {
  return (p.context.allowed & what) !== 0;
}

/** Looks at the token after the current one. Call `nextToken` on the result to look further. */
export function peek(p: Parser): Lexer {
  p.scout.end = p.end;
  nextToken(p.scout);
  return p.scout;
}

/** Whether the current token is of a kind. Unlike a comparison, this leaves no stale narrowing of `p.token`. */
export function isAt(p: Parser, token: Token): boolean {
  return p.token === token;
}

/** Consumes the current token if it is of this kind. */
export function eat(p: Parser, token: Token): boolean {
  if (p.token !== token) return false;
  nextToken(p);
  return true;
}

/** Consumes a token that must be there. `expectation` completes "Expected …". */
export function expect(p: Parser, token: Token, expectation: string): void {
  if (p.token !== token) failExpecting(p, expectation);
  nextToken(p);
}

export function failExpecting(p: Parser, expectation: string, rule?: Rule): never {
  fail(p, p.start, `Expected ${expectation} but found ${describeToken(p)}`, rule);
}

function describeToken(p: Parser): string {
  if (p.token === Token.EndOfInput) return 'the end of the input';
  if (p.token === Token.String) return 'a string';
  if (p.token === Token.Backtick) return 'a template';
  const text = p.text.slice(p.start, p.end);
  return text.length > MAX_QUOTED_LENGTH ? `'${text.slice(0, MAX_QUOTED_LENGTH)}...'` : `'${text}'`;
}

/** Counts a level of nesting. Every cycle of calls in the parser passes through here. */
export function descend(p: Parser): void {
  if (++p.depth > MAX_NESTING_DEPTH) {
    fail(p, p.start, `The code is nested more than ${MAX_NESTING_DEPTH} levels deep`);
  }
}

export function ascend(p: Parser): void {
  p.depth--;
}
