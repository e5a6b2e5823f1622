// What the translator is given: linked instructions, and what running them has shown.
import type {
  ChainGuard,
  CompiledFunction,
  Environment,
  JSObject,
  RealmRecord,
  Shape,
  Value,
} from '../../abstract-ops/index.ts';
import type { Op } from '../bytecode/opcodes.ts';

/** An instruction after linking: jumps have become pointers, and constant operands registers. */
export interface Node {
  readonly op: Op;
  readonly offset: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly list: readonly number[];
  readonly constant: unknown;
  readonly next: Node;
  readonly target: Node;
  /** Whether it has met operands other than those that its opcode is quickest with. */
  readonly wasUnusual: boolean;
  /** In how many pieces of host code an assumption about it has failed. */
  readonly failures: number;
}

/** A way out of host code. */
export interface Exit {
  /** Where the interpreter goes on. */
  readonly node: Node;
  /** An assumption failed, the code there had never run, or the exit says nothing new. */
  readonly reason: 'failed' | 'unexplored' | 'expected';
  /** The registers whose values come with it. */
  readonly registers: readonly number[];
  wasTaken: boolean;
}

/** Where a named property was, for objects of one shape. */
export interface PropertyFact {
  readonly shape: Shape;
  /** Absent if no prototype was looked at. */
  readonly guard?: ChainGuard;
  /** The prototype that has the property, if the object itself has not. */
  readonly holder?: JSObject;
  readonly slot: number;
  /** Set if the store adds the property. */
  readonly shapeAfter?: Shape;
  /** Set if reading calls this function. */
  readonly getter?: JSObject;
  /** Does what a built-in getter usually does, and otherwise gives `undefined`. */
  readonly leaf?: unknown;
}

export interface PropertyFacts {
  readonly facts: readonly PropertyFact[];
  /** Whether they cover all that the site has met. With too many shapes to test, there are none. */
  readonly coverage: 'all' | 'some' | 'too many';
}

/** Where a global or an import is. */
export interface GlobalFact {
  readonly values: readonly Value[];
  readonly slot: number;
  /** Absent if it can never move. */
  readonly guard?: ChainGuard;
}

export type ElementFact =
  { readonly sort: 'index' | 'other' } | { readonly sort: 'typed'; readonly row: object };

/** The built-in that a site has called. */
export interface CalleeFact {
  readonly callee: JSObject;
  readonly sort: 'call' | 'apply' | 'positional' | 'list';
  readonly steps: unknown;
  /** Does the common case without a context, and otherwise gives `undefined`. */
  readonly leaf?: { readonly steps: unknown; readonly givesNumber: boolean };
}

export interface InstanceFact {
  readonly newTarget: CompiledFunction;
  readonly constructorShape: Shape;
  readonly prototypeSlot: number;
  readonly instanceShape: Shape;
}

/** Each fact is checked again by the code that uses it, so a stale one costs only time. */
export interface Feedback {
  properties(node: Node): PropertyFacts;
  stringProperty(node: Node): PropertyFact | undefined;
  global(node: Node): GlobalFact | undefined;
  element(node: Node): ElementFact;
  callee(node: Node): CalleeFact | undefined;
  instance(node: Node): InstanceFact | undefined;
  literalShape(node: Node): Shape;
}

/** The environment that is this many hops out from every closure of a function, so far. */
export interface SharedEnvironment {
  readonly hops: number;
  readonly environment: Environment;
}

export interface Unit {
  /**
   * A whole function, called with its arguments. Or a part of one, entered from an interpreter frame:
   * a loop, or all that a coroutine does between being resumed and next suspending.
   */
  readonly form: 'function' | 'loop' | 'resumption';
  readonly entry: Node;
  /** How many environments the frame has pushed by then. */
  readonly scopeDepth: number;
  readonly shared: SharedEnvironment;
  /** Whether the code may rely on what the interpreter has seen. */
  readonly assumes: boolean;
  /** Whether an instruction has never run, and is to get no code. */
  isLeftOut(node: Node): boolean;
  handlerOf(node: Node): { readonly target: Node; readonly register: number } | undefined;
  readonly routine: object;
  readonly realm: RealmRecord;
  /** The registers from here on hold constants. */
  readonly registerCount: number;
  readonly initialRegisters: readonly Value[];
  readonly parameterCount: number;
  readonly keepsArguments: boolean;
  readonly convertsThis: boolean;
  readonly mayConstruct: boolean;
  /** Whether it is the constructor of a derived class. */
  readonly startsWithoutThis: boolean;
  /** Whether an object could be falsy, as only `document.all` is. */
  readonly mayMeetHTMLDDA: boolean;
  /** Whether the frame must show the registers whenever memory may be measured. */
  readonly showsRegisters: boolean;
  /** The call depth from which the function leaves its calls to the interpreter. */
  readonly depthLimit: number;
  readonly feedback: Feedback;
}
