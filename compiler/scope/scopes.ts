// The result of scope analysis: which names each part of a program declares, and where they live.
import { chargeBytes, chargeSteps, Size } from '../../abstract-ops/index.ts';
import type { FunctionKind, ScopeLayout } from '../../abstract-ops/index.ts';
import type { AnonymousFunctionDeclaration, FunctionDeclaration, Node } from '../parser/nodes.ts';

export type HoistedFunction = FunctionDeclaration | AnonymousFunctionDeclaration;

export type BindingKind =
  /** Has no dead zone: a `var`, a plain parameter, a function declaration. */
  | 'variable'
  /** A `let`, a class, or a parameter that an initializer could read too early. */
  | 'let'
  | 'const'
  /** A function expression's own name, which ignores sloppy assignments. */
  | 'function-name'
  | 'import';

export class Binding {
  readonly name: string;
  readonly kind: BindingKind;
  readonly scope: Scope;
  used = false;
  /** Whether it must live in an environment. If not, it gets a register. */
  captured = false;
  /** Its slot, or the register that code generation has given it. */
  index = -1;
  /** The source offsets, ascending, of the expressions that assign to it. */
  writes: number[] | null = null;

  constructor(name: string, kind: BindingKind, scope: Scope) {
    this.name = name;
    this.kind = kind;
    this.scope = scope;
  }
}

export class Scope {
  readonly parent: Scope | null;
  readonly owner: FunctionScopes;
  readonly strict: boolean;
  readonly bindings = new Map<string, Binding>();
  /** The function declarations that are instantiated on entry. */
  readonly functions: HoistedFunction[] = [];
  sort: 'block' | 'variables' | 'with' | 'simple-catch' | 'catch' = 'block';
  /** Whether names that the source does not show may turn up here, by `with` or `eval`. */
  isOpen = false;
  /** Whether a direct `eval` is somewhere inside. */
  seenByEval = false;
  /** Whether it has `using` declarations, and whether any of them awaits. */
  disposal: 'none' | 'sync' | 'async' = 'none';
  /** The scope whose environment holds its captured bindings: itself, or one entered with it. */
  host: Scope = this;
  /** Set if entering the scope pushes an environment. */
  layout: ScopeLayout | null = null;

  constructor(parent: Scope | null, owner: FunctionScopes, strict: boolean) {
    this.parent = parent;
    this.owner = owner;
    this.strict = strict;
  }

  declare(name: string, kind: BindingKind): Binding {
    let binding = this.bindings.get(name);
    if (binding === undefined) {
      chargeBytes(Size.Entry);
      binding = new Binding(name, kind, this);
      this.bindings.set(name, binding);
    }
    return binding;
  }

  /** Where a `var` written here ends up. */
  get variableScope(): Scope {
    return this.sort === 'variables' ? this : this.parent!.variableScope;
  }

  get hasEnvironment(): boolean {
    return this.layout !== null || this.sort === 'with';
  }
}

export type CodeKind = FunctionKind | 'script' | 'module' | 'eval';

/** The scopes of one function, or of a program's top level. */
export class FunctionScopes {
  readonly kind: CodeKind;
  readonly parent: FunctionScopes | null;
  /** For a function expression's own name. */
  nameScope: Scope | null = null;
  /** The next four, outermost first, are the same scope wherever the spec lets them be. */
  topScope!: Scope;
  parameterScope!: Scope;
  variableScope!: Scope;
  bodyScope!: Scope;
  /** The scopes of the blocks and the like in it, by the node that opens each. */
  readonly scopes = new Map<Node, Scope>();
  /** The functions directly in it. A class's two initializers are filed under its first elements. */
  readonly children = new Map<Node, FunctionScopes>();
  /** Sloppy functions in blocks whose declaration also assigns to a `var`. */
  readonly hoistedFromBlocks = new Set<Node>();
  usesSuperProperty = false;
  usesAwait = false;
  /** Whether any name in it, or in a function inside it, is looked up at run time. */
  looksUpByName = false;
  /** The most that the code does with `arguments`. */
  argumentsUse = ArgumentsUse.None;
  /** How to make `arguments`; `untied` is a mapped one whose aliasing nothing could notice. */
  argumentsObject: 'none' | 'unmapped' | 'untied' | 'mapped' = 'none';

  constructor(kind: CodeKind, parent: FunctionScopes | null) {
    this.kind = kind;
    this.parent = parent;
  }

  /** The function, or the program, whose `this` and `arguments` this code sees. */
  get thisProvider(): FunctionScopes {
    return this.kind === 'arrow' ? this.parent!.thisProvider : this;
  }

  get isProgram(): boolean {
    return this.parent === null;
  }

  /** Lets go of the syntax tree. Inner functions that are compiled later need only the bindings. */
  forgetSyntax(): void {
    for (const scope of [this.bodyScope, ...this.scopes.values()]) scope.functions.length = 0;
    this.scopes.clear();
    this.children.clear();
    this.hoistedFromBlocks.clear();
  }
}

export const enum ArgumentsUse {
  None,
  Length,
  ReadsElements,
  Anything,
}

/** What a name means at one place in the source. */
export interface Resolution {
  /** `undefined` for a global, or for something outside the code of an `eval`. */
  readonly binding: Binding | undefined;
  /** Whether an open scope on the way could have the name instead. */
  readonly byName: boolean;
}

/** Finds a name from a scope. This is the compile-time half of identifier resolution. */
export function resolve(from: Scope, name: string): Resolution {
  let byName = false;
  for (let scope: Scope | null = from; scope !== null; scope = scope.parent) {
    chargeSteps(1);
    const binding = scope.bindings.get(name);
    if (binding !== undefined) return { binding, byName };
    byName ||= scope.isOpen;
  }
  return { binding: undefined, byName };
}

/** How many environments lie between two scopes. */
export function countHops(from: Scope, to: Scope): number {
  let hops = 0;
  for (let scope = from; scope !== to; scope = scope.parent!) if (scope.hasEnvironment) hops++;
  return hops;
}
