import type { Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';

/** An Environment Record: a scope at run time. */
export interface Environment {
  readonly outer: Environment | null;
  HasBinding(name: string): boolean;
  CreateMutableBinding(name: string, deletable: boolean): void;
  InitializeBinding(name: string, value: Value): void;
  SetMutableBinding(name: string, value: Value, strict: boolean): void;
  GetBindingValue(name: string, strict: boolean): Value;
  DeleteBinding(name: string): boolean;
  HasThisBinding(): this is ThisEnvironment;
  HasSuperBinding(): boolean;
  WithBaseObject(): JSObject | undefined;
}

export interface ThisEnvironment extends Environment {
  GetThisBinding(): Value;
}

/** A scope that can hold constants, and bindings in their dead zone. */
export interface LexicalScope extends Environment {
  CreateImmutableBinding(name: string, strict: boolean): void;
  /** The names that can be read, for the REPL to complete. */
  initializedNames(): string[];
  /** Frees the names whose declarations never ran. It is for the REPL, where they would be lost for good. */
  forgetUninitialized(): void;
}
