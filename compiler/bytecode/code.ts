// What the compiler produces. None of it belongs to a realm, so it can be run in many.
import type { FunctionKind, Primitive, ScopeLayout } from '../../abstract-ops/index.ts';
import type { SourceText } from '../source-text.ts';

/** The register of `this`. The arguments arrive in the registers after it. */
export const THIS_REGISTER = 0;
export const FIRST_PARAMETER_REGISTER = 1;

/** Catches what the instructions from `start` up to `end` throw. */
export interface Handler {
  readonly start: number;
  readonly end: number;
  readonly target: number;
  /** Receives the exception. */
  readonly register: number;
  /** How many environments the code has pushed at `target`. */
  readonly scopeDepth: number;
}

export interface Bytecode {
  /** Each instruction is its opcode followed by its operands. */
  readonly instructions: Int32Array;
  readonly constants: readonly Primitive[];
  readonly functions: readonly FunctionTemplate[];
  readonly scopes: readonly ScopeLayout[];
  /** Innermost first. */
  readonly handlers: readonly Handler[];
  /** See `source-map.ts`. */
  readonly sourceMap: Int32Array;
  readonly registerCount: number;
  readonly parameterCount: number;
}

export type CoroutineSort = 'none' | 'generator' | 'async' | 'async-generator';

/** A function, as much as is needed to make closures of it. */
export interface FunctionTemplate {
  readonly name: string;
  readonly kind: FunctionKind;
  readonly coroutine: CoroutineSort;
  readonly strict: boolean;
  readonly expectedArgumentCount: number;
  readonly usesThis: boolean;
  /** Whether a call must keep all its arguments, for `arguments` or a rest parameter. */
  readonly keepsArguments: boolean;
  readonly source: SourceText;
  /** The span that `toString` shows. */
  readonly start: number;
  readonly end: number;
  /** Compiles the body on first use, and then lets go of its syntax tree. */
  code(): Bytecode;
}

/** What a script, a module or code from `eval` declares at its top level. */
export interface TopLevelDeclarations {
  /** The variables, functions included, that go outside `layout`. */
  readonly variableNames: readonly string[];
  /** The hoisted functions. Their templates are the first in the code's table, in this order. */
  readonly functionNames: readonly string[];
  /** Sloppy functions in blocks that also want a `var`. */
  readonly blockFunctionNames: readonly string[];
  /** Empty unless it is a script: the others have their lexical bindings in `layout`. */
  readonly lexicals: readonly { readonly name: string; readonly isConstant: boolean }[];
  /** For the environment that a module or an `eval` runs in. */
  readonly layout: ScopeLayout;
}

export interface CompiledProgram {
  /** The top-level code, as a function without parameters. */
  readonly body: FunctionTemplate;
  readonly declarations: TopLevelDeclarations;
}

export type CompiledScript = CompiledProgram;

export interface CompiledModule extends CompiledProgram {
  readonly hasTopLevelAwait: boolean;
}
