import type { Value } from '../6.1-language-types.ts';
import type { Environment, ThisEnvironment } from './9.1.1-environment.ts';
import { constantAssignmentError, notDefinedError, uninitializedError } from './binding-errors.ts';
import { type BindingSlot, type ScopeLayout, UNINITIALIZED } from './scope-layout.ts';
import { chargeBytes } from '../9.6-agents.ts';
import { Size } from '../sizes.ts';

export class DeclarativeEnvironment implements Environment {
  readonly outer: Environment | null;
  readonly values: Value[];
  /** Shared with the scope's other environments until a binding is added or deleted by name. */
  layout: ScopeLayout;

  constructor(outer: Environment | null, layout: ScopeLayout, values: Value[]) {
    chargeBytes(Size.Environment + Size.Value * values.length);
    this.outer = outer;
    this.values = values;
    this.layout = layout;
  }

  /**
   * Whether the scope declares the name.
   * @spec 9.1.1.1.1 https://tc39.es/ecma262/#sec-declarative-environment-records-hasbinding-n
   */
  HasBinding(name: string): boolean {
    // 1-2. Initialized or not.
    return this.layout.bindings.has(name);
  }

  /**
   * Adds a variable.
   * @spec 9.1.1.1.2 https://tc39.es/ecma262/#sec-declarative-environment-records-createmutablebinding-n-d
   */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 2-3. Only `eval` makes deletable ones.
    this.addBinding(name, { mutable: true, strict: false, deletable });
  }

  /**
   * Adds a constant.
   * @spec 9.1.1.1.3 https://tc39.es/ecma262/#sec-declarative-environment-records-createimmutablebinding-n-s
   */
  CreateImmutableBinding(name: string, strict: boolean): void {
    // 2-3. It starts in its dead zone.
    this.addBinding(name, { mutable: false, strict, deletable: false });
  }

  /**
   * Ends a binding's dead zone.
   * @spec 9.1.1.1.4 https://tc39.es/ecma262/#sec-declarative-environment-records-initializebinding-n-v
   */
  InitializeBinding(name: string, value: Value): void {
    // 2-4. The value replaces the marker, which is all the recording there is.
    this.values[this.layout.bindings.get(name)!.slot] = value;
  }

  /**
   * Assigns to a binding.
   * @spec 9.1.1.1.5 https://tc39.es/ecma262/#sec-declarative-environment-records-setmutablebinding-n-v-s
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    const binding = this.layout.bindings.get(name);
    // 1. The right-hand side has deleted a variable that `eval` made.
    if (binding === undefined) {
      // 1.a. Too late, for strict code.
      if (strict) throw notDefinedError(name);
      // 1.b. Sloppy code brings it back.
      this.CreateMutableBinding(name, true);
      // 1.c-1.d. With the new value.
      return this.InitializeBinding(name, value);
    }
    // 2. A `const` objects in sloppy code too; a function expression's own name does not.
    strict ||= binding.strict;
    // 3-3.a. The dead zone is checked first.
    if (this.values[binding.slot] === UNINITIALIZED) throw uninitializedError(name);
    // 4-4.a. The usual case.
    if (binding.mutable) this.values[binding.slot] = value;
    // 5-6. Otherwise nothing changes.
    else if (strict) throw constantAssignmentError(name);
  }

  /**
   * Reads a binding.
   * @spec 9.1.1.1.6 https://tc39.es/ecma262/#sec-declarative-environment-records-getbindingvalue-n-s
   */
  GetBindingValue(name: string, _strict: boolean): Value {
    const value = this.values[this.layout.bindings.get(name)!.slot];
    // 2. Its declaration has not run yet.
    if (value === UNINITIALIZED) throw uninitializedError(name);
    // 3. Strictness makes no difference.
    return value;
  }

  /**
   * Carries out `delete name`.
   * @spec 9.1.1.1.7 https://tc39.es/ecma262/#sec-declarative-environment-records-deletebinding-n
   */
  DeleteBinding(name: string): boolean {
    // 2. Nearly always the end of it.
    if (!this.layout.bindings.get(name)!.deletable) return false;
    // 3. Its slot is not used again.
    this.ownBindings().delete(name);
    // 4. Gone.
    return true;
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.1.8 https://tc39.es/ecma262/#sec-declarative-environment-records-hasthisbinding
   */
  HasThisBinding(): this is ThisEnvironment {
    // 1. A block uses its function's.
    return false;
  }

  /**
   * Whether `super.x` has a meaning here.
   * @spec 9.1.1.1.10 https://tc39.es/ecma262/#sec-declarative-environment-records-hassuperbinding
   */
  HasSuperBinding(): boolean {
    // 1. Only in a method.
    return false;
  }

  /**
   * The `this` of a call to a function found here.
   * @spec 9.1.1.1.11 https://tc39.es/ecma262/#sec-declarative-environment-records-withbaseobject
   */
  WithBaseObject(): undefined {
    // 1. Only `with` supplies one.
    return undefined;
  }

  private addBinding(name: string, traits: Omit<BindingSlot, 'slot'>): void {
    chargeBytes(Size.Entry);
    this.ownBindings().set(name, { slot: this.values.length, ...traits });
    this.values.push(UNINITIALIZED);
  }

  private ownBindings(): Map<string, BindingSlot> {
    if (this.layout.owner !== this) {
      chargeBytes(Size.Table + Size.Entry * this.layout.bindings.size);
      this.layout = { ...this.layout, bindings: new Map(this.layout.bindings), owner: this };
    }
    return this.layout.bindings;
  }
}
