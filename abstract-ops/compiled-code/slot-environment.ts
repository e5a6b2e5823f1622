import type { Value } from '../6.1-language-types.ts';
import type {
  Environment,
  LexicalScope,
  ThisEnvironment,
} from '../9.1-environment-records/9.1.1-environment.ts';
import {
  constantAssignmentError,
  notDefinedError,
  uninitializedError,
} from '../9.1-environment-records/binding-errors.ts';
import { KeyMap } from '../key-tables.ts';
import { type BindingSlot, type ScopeLayout, UNINITIALIZED } from './scope-layout.ts';
import { chargeBytes } from '../9.6-agents.ts';
import { Size } from '../sizes.ts';

/**
 * A scope of compiled code, which makes one only for variables that a closure, `eval` or `with` can
 * reach, and finds them by position. The methods serve the lookups that must go by name.
 */
export class SlotEnvironment implements LexicalScope {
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

  HasBinding(name: string): boolean {
    return this.layout.bindings.has(name);
  }

  CreateMutableBinding(name: string, deletable: boolean): void {
    this.addBinding(name, { mutable: true, strict: false, deletable });
  }

  CreateImmutableBinding(name: string, strict: boolean): void {
    this.addBinding(name, { mutable: false, strict, deletable: false });
  }

  InitializeBinding(name: string, value: Value): void {
    this.values[this.layout.bindings.get(name)!.slot] = value;
  }

  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    const binding = this.layout.bindings.get(name);
    if (binding === undefined) {
      if (strict) throw notDefinedError(name);
      this.CreateMutableBinding(name, true);
      return this.InitializeBinding(name, value);
    }
    strict ||= binding.strict;
    if (this.values[binding.slot] === UNINITIALIZED) throw uninitializedError(name);
    if (binding.mutable) this.values[binding.slot] = value;
    else if (strict) throw constantAssignmentError(name);
  }

  GetBindingValue(name: string, _strict: boolean): Value {
    const value = this.values[this.layout.bindings.get(name)!.slot];
    if (value === UNINITIALIZED) throw uninitializedError(name);
    return value;
  }

  DeleteBinding(name: string): boolean {
    if (!this.layout.bindings.get(name)!.deletable) return false;
    this.ownBindings().delete(name);
    return true;
  }

  HasThisBinding(): this is ThisEnvironment {
    return false;
  }

  HasSuperBinding(): boolean {
    return false;
  }

  WithBaseObject(): undefined {
    return undefined;
  }

  initializedNames(): string[] {
    return [...this.layout.bindings]
      .filter(([, { slot }]) => this.values[slot] !== UNINITIALIZED)
      .map(([name]) => name);
  }

  forgetUninitialized(): void {
    for (const [name, { slot }] of this.layout.bindings) {
      if (this.values[slot] === UNINITIALIZED) this.ownBindings().delete(name);
    }
  }

  private addBinding(name: string, traits: Omit<BindingSlot, 'slot'>): void {
    chargeBytes(Size.Entry);
    this.ownBindings().set(name, { slot: this.values.length, ...traits });
    this.values.push(UNINITIALIZED);
  }

  private ownBindings(): Map<string, BindingSlot> {
    if (this.layout.owner !== this) {
      chargeBytes(Size.Table + Size.Entry * this.layout.bindings.size);
      this.layout = { ...this.layout, bindings: KeyMap.from(this.layout.bindings), owner: this };
    }
    return this.layout.bindings;
  }
}
