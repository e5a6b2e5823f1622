import type { Value } from '../6.1-language-types.ts';
import type { DisposableResource } from '../7.5-disposable-objects.ts';
import { chargeBytes } from '../9.6-agents.ts';
import { Assert } from '../assert.ts';
import { KeyMap } from '../key-tables.ts';
import { Size } from '../sizes.ts';
import type { Environment, LexicalScope, ThisEnvironment } from './9.1.1-environment.ts';
import { constantAssignmentError, notDefinedError, uninitializedError } from './binding-errors.ts';

export interface Binding {
  value: Value;
  /** False during its temporal dead zone. */
  isInitialized: boolean;
  readonly isMutable: boolean;
  /** Whether assigning to it, if it is immutable, throws even in sloppy code. */
  readonly isStrict: boolean;
  readonly isDeletable: boolean;
}

/** The scope of a block, a loop's turn, a `catch` or a class: variables, by name. */
export class DeclarativeEnvironment implements LexicalScope {
  readonly outer: Environment | null;
  readonly bindings: Map<string, Binding> = new KeyMap();
  /** What its `using` declarations owe when it ends. */
  readonly disposableResourceStack: DisposableResource[] = [];
  /** A `var` in an `eval` may share its name with a `catch` parameter, but with no other binding. */
  isCatchClause = false;

  constructor(outer: Environment | null) {
    chargeBytes(Size.Environment + Size.Table);
    this.outer = outer;
  }

  /**
   * Whether the scope declares the name, be it initialized or not.
   * @spec 9.1.1.1.1 https://tc39.es/ecma262/#sec-declarative-environment-records-hasbinding-n
   */
  HasBinding(name: string): boolean {
    // 1. This scope declares the name.
    if (this.bindings.has(name)) return true;
    // 2. This scope does not declare the name.
    return false;
  }

  /**
   * Adds a variable.
   * @spec 9.1.1.1.2 https://tc39.es/ecma262/#sec-declarative-environment-records-createmutablebinding-n-d
   */
  CreateMutableBinding(name: string, deletable: boolean): void {
    Assert(!this.bindings.has(name));
    chargeBytes(Size.Entry);
    // 2. Create the variable. It cannot be used until it is initialized.
    this.bindings.set(name, {
      value: undefined,
      isInitialized: false,
      isMutable: true,
      isStrict: false,
      isDeletable: deletable,
    });
  }

  /**
   * Adds a constant.
   * @spec 9.1.1.1.3 https://tc39.es/ecma262/#sec-declarative-environment-records-createimmutablebinding-n-s
   */
  CreateImmutableBinding(name: string, strict: boolean): void {
    Assert(!this.bindings.has(name));
    chargeBytes(Size.Entry);
    // 2. Create the constant. It cannot be used until it is initialized.
    this.bindings.set(name, {
      value: undefined,
      isInitialized: false,
      isMutable: false,
      isStrict: strict,
      isDeletable: false,
    });
  }

  /**
   * Ends a binding's dead zone.
   * @spec 9.1.1.1.4 https://tc39.es/ecma262/#sec-declarative-environment-records-initializebinding-n-v
   */
  InitializeBinding(name: string, value: Value): void {
    const binding = this.bindings.get(name)!;
    Assert(!binding.isInitialized);
    // 2-3. Give the binding its first value, which ends its dead zone.
    binding.value = value;
    binding.isInitialized = true;
  }

  /**
   * Assigns to a binding.
   * @spec 9.1.1.1.5 https://tc39.es/ecma262/#sec-declarative-environment-records-setmutablebinding-n-v-s
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    const binding = this.bindings.get(name);
    // 1. The binding is gone: the right-hand side deleted a variable that `eval` made.
    if (binding === undefined) {
      // 1.a. Strict code may not assign to a deleted variable.
      if (strict) throw notDefinedError(name);
      // 1.b-1.c. Sloppy code creates the variable again, with the new value.
      this.CreateMutableBinding(name, true);
      this.InitializeBinding(name, value);
      // 1.d. The assignment is done.
      return;
    }
    // 2. A `const` refuses assignment loudly even in sloppy code.
    if (binding.isStrict) strict = true;
    // 3-3.a. The binding is in its dead zone, since its declaration has not run: throw.
    if (!binding.isInitialized) throw uninitializedError(name);
    // 4-4.a. The binding is a variable: store the value.
    if (binding.isMutable) {
      binding.value = value;
    } else {
      // 5.b. Assigning to a constant throws. Only sloppy code that assigns to a function's own name is ignored.
      if (strict) throw constantAssignmentError(name);
    }
  }

  /**
   * Reads a binding.
   * @spec 9.1.1.1.6 https://tc39.es/ecma262/#sec-declarative-environment-records-getbindingvalue-n-s
   */
  GetBindingValue(name: string, _strict: boolean): Value {
    const binding = this.bindings.get(name)!;
    // 2. The binding is in its dead zone, since its declaration has not run: throw.
    if (!binding.isInitialized) throw uninitializedError(name);
    // 3. Give the binding's value.
    return binding.value;
  }

  /**
   * Carries out `delete name`.
   * @spec 9.1.1.1.7 https://tc39.es/ecma262/#sec-declarative-environment-records-deletebinding-n
   */
  DeleteBinding(name: string): boolean {
    // 2. Refuse: only a variable that `eval` declared can be deleted.
    if (!this.bindings.get(name)!.isDeletable) return false;
    // 3-4. Remove the binding, and report success.
    this.bindings.delete(name);
    return true;
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.1.8 https://tc39.es/ecma262/#sec-declarative-environment-records-hasthisbinding
   */
  HasThisBinding(): this is ThisEnvironment {
    // 1. A block has no `this` of its own.
    return false;
  }

  /**
   * Whether `super.x` has a meaning here.
   * @spec 9.1.1.1.10 https://tc39.es/ecma262/#sec-declarative-environment-records-hassuperbinding
   */
  HasSuperBinding(): boolean {
    // 1. A block has no `super` of its own.
    return false;
  }

  /**
   * The `this` of a call to a function found here.
   * @spec 9.1.1.1.11 https://tc39.es/ecma262/#sec-declarative-environment-records-withbaseobject
   */
  WithBaseObject(): undefined {
    // 1. A function that is called by a plain name gets undefined for `this`.
    return undefined;
  }

  initializedNames(): string[] {
    return [...this.bindings].filter(([, binding]) => binding.isInitialized).map(([name]) => name);
  }

  forgetUninitialized(): void {
    for (const [name, { isInitialized }] of this.bindings) {
      if (!isInitialized) this.bindings.delete(name);
    }
  }
}
