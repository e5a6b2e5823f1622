import type { Arguments, Value } from '../6.1-language-types.ts';
import type { FunctionSlots, JSObject } from '../6.1.7-object-type.ts';
import type { PrivateMethod } from '../7.3-private-elements.ts';
import type { Environment } from '../9.1-environment-records/9.1.1-environment.ts';
import type { RealmRecord } from '../9.3-realms.ts';
import type { ExecutionContext } from '../9.4-execution-contexts.ts';
import type { Shape } from '../storage/shape.ts';
import type { Miss } from '../storage/shortcuts.ts';

export type FunctionKind =
  | 'function'
  | 'arrow'
  | 'method'
  | 'base-constructor'
  | 'derived-constructor'
  /** The method that defines a class's fields, or runs its static elements. */
  | 'initializer';

/** The internal slots that all closures of one function share. The interpreter supplies them. */
export interface FunctionCode {
  readonly realm: RealmRecord;
  readonly kind: FunctionKind;
  /** A function that never mentions `this` counts as lexical. */
  readonly thisMode: 'lexical' | 'strict' | 'global';
  readonly expectedArgumentCount: number;
  sourceText(): string;
  /** Makes the whole call, if the function is hot. It leaves the running context to be restored. */
  callAsHostCode(func: CompiledFunction, thisArg: Value, args: Arguments): Value | Miss;
  /** A context for one call, on top of the running one but not yet running itself. */
  createContext(func: CompiledFunction, newTarget: JSObject | undefined): CodeContext;
}

/** The execution context of a call to guest code. */
export interface CodeContext extends ExecutionContext {
  /** In a derived constructor, `UNINITIALIZED` until `super()` has returned. */
  thisValue: Value;
  bindArguments(argList: Arguments): void;
  /** Runs the code to its end. */
  run(): Value;
}

/** [[PrivateMethods]] and [[Fields]]. */
export interface InstanceElements {
  readonly privateMethods: PrivateMethod[];
  defineFields: JSObject | undefined;
}

/** What `new` last found in a constructor's `prototype` property. */
export interface InstanceCache {
  readonly constructorShape: Shape;
  readonly prototypeSlot: number;
  readonly instanceShape: Shape;
}

/** The internal slots that differ from closure to closure. */
export class CompiledFunctionSlots implements FunctionSlots {
  isConstructor: boolean;
  readonly code: FunctionCode;
  readonly environment: Environment;
  /** Set only on methods that use `super`, or might through `eval`. */
  homeObject: JSObject | undefined = undefined;
  instanceElements: InstanceElements | undefined = undefined;
  instanceCache: InstanceCache | undefined = undefined;

  constructor(code: FunctionCode, environment: Environment, isConstructor: boolean) {
    this.isConstructor = isConstructor;
    this.code = code;
    this.environment = environment;
  }

  get realm(): RealmRecord {
    return this.code.realm;
  }

  get isClassConstructor(): boolean {
    return this.code.kind === 'base-constructor' || this.code.kind === 'derived-constructor';
  }

  sourceText(): string {
    return this.code.sourceText();
  }
}

export type CompiledFunction = JSObject<CompiledFunctionSlots>;
