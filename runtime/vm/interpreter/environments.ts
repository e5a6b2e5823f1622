// The scopes of compiled code that are more than a list of variables, and lookups by name in them.
import {
  chargeSteps,
  type CompiledFunction,
  type Environment,
  HiddenName,
  type Indirection,
  type JSObject,
  type ModuleScope,
  type PrivateName,
  repeatedSuperCallError,
  type ScopeLayout,
  SlotEnvironment,
  type ThisEnvironment,
  UNINITIALIZED,
  uninitializedError,
  type Value,
} from '../../../abstract-ops/index.ts';

/** Makes a scope, with all the bindings that the compiler found for it already created. */
export function createSlotEnvironment(
  outer: Environment | null,
  layout: ScopeLayout,
): SlotEnvironment {
  const Scope = layout.holdsThis ? SlotFunctionEnvironment : SlotEnvironment;
  return new Scope(outer, layout, layout.initialValues.slice());
}

/**
 * The outermost scope of a function, not an arrow, that contains a direct `eval`. Other functions
 * need none, because the compiler knows where their `this` is. The record's fields are hidden
 * bindings, so that compiled code and the evaluated code see the same ones.
 */
export class SlotFunctionEnvironment extends SlotEnvironment implements ThisEnvironment {
  get functionObject(): CompiledFunction {
    return this.GetBindingValue(HiddenName.activeFunction, true) as CompiledFunction;
  }

  get newTarget(): JSObject | undefined {
    return this.GetBindingValue(HiddenName.newTarget, true) as JSObject | undefined;
  }

  override HasThisBinding(): this is ThisEnvironment {
    return true;
  }

  /** Before `super()` it is in a dead zone like any other binding. */
  GetThisBinding(): Value {
    return this.GetBindingValue(HiddenName.this, true);
  }

  override HasSuperBinding(): boolean {
    return this.functionObject.data.homeObject !== undefined;
  }
}

/** The top-level scope of a module. */
export class SlotModuleEnvironment extends SlotEnvironment implements ModuleScope {
  readonly imports = new Map<string, Indirection>();

  override CreateImmutableBinding(): void {
    // Only imports are created by name, and the layout has a slot for each already.
  }

  override GetBindingValue(name: string, strict: boolean): Value {
    const indirection = this.imports.get(name);
    if (indirection === undefined) return super.GetBindingValue(name, strict);
    const targetEnv = indirection.module.environment;
    if (targetEnv === undefined) throw uninitializedError(name);
    return targetEnv.GetBindingValue(indirection.targetName, true);
  }

  override HasThisBinding(): this is ThisEnvironment {
    return true;
  }

  GetThisBinding(): undefined {
    return undefined;
  }
}

/** Finds the scope that supplies `this`. */
export function thisEnvironmentOf(innermost: Environment): ThisEnvironment {
  let env = innermost;
  while (!env.HasThisBinding()) env = env.outer!;
  return env;
}

/** Sets `this` when a `super()` in code from `eval` returns. */
export function bindEnclosingThis(env: SlotFunctionEnvironment, value: Value): void {
  const { slot } = env.layout.bindings.get(HiddenName.this)!;
  requireUnboundThis(env.values[slot]);
  env.values[slot] = value;
}

export function requireUnboundThis(current: Value): void {
  if (current !== UNINITIALIZED) throw repeatedSuperCallError();
}

/** A class's private names are hidden bindings of its scope, spelled with their `#`. */
export function resolvePrivateName(innermost: Environment, identifier: string): PrivateName {
  let env = innermost;
  // The object of a `with` is passed over unasked.
  while (!(env instanceof SlotEnvironment && env.HasBinding(identifier))) env = env.outer!;
  return env.GetBindingValue(identifier, true) as PrivateName;
}

/** The private identifiers in scope, without their `#`. */
export function visiblePrivateIdentifiers(innermost: Environment): string[] {
  const identifiers: string[] = [];
  for (let env: Environment | null = innermost; env !== null; env = env.outer) {
    chargeSteps(1);
    if (!(env instanceof SlotEnvironment)) continue;
    for (const identifier of privateIdentifiersIn(env.layout)) identifiers.push(identifier);
  }
  return identifiers;
}

/** Each `eval` asks, and may add variables to a layout, but never a private name. */
const privateIdentifiers = new WeakMap<ScopeLayout, string[]>();

function privateIdentifiersIn(layout: ScopeLayout): string[] {
  let identifiers = privateIdentifiers.get(layout);
  if (identifiers === undefined) {
    const names = [...layout.bindings.keys()].filter((name) => name.startsWith('#'));
    identifiers = names.map((name) => name.slice(1));
    privateIdentifiers.set(layout, identifiers);
  }
  return identifiers;
}
