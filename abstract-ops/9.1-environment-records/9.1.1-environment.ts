import type { Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';

/**
 * A scope at run time. Compiled code makes one only for variables that a closure, `eval` or `with`
 * can reach, and finds them by position. These methods serve the lookups that must go by name.
 */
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
