// What the translator is given: linked instructions, and what running them has shown.
import type { ChainGuard, JSObject, Shape, Value } from '../../abstract-ops/index.ts';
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
  /** Set if reading calls this guest function. */
  readonly getter?: JSObject;
}

export type GlobalFact =
  | { readonly sort: 'cell'; readonly values: Value[]; readonly slot: number }
  | {
      readonly sort: 'property';
      readonly global: JSObject;
      readonly shape: Shape;
      readonly slot: number;
    };

export type ElementFact =
  { readonly sort: 'index' | 'other' } | { readonly sort: 'typed'; readonly row: object };

/** The built-in that a site has called. */
export interface CalleeFact {
  readonly callee: JSObject;
  readonly sort: 'call' | 'apply' | 'positional' | 'list';
  readonly steps: unknown;
  /** Does the common case without a context, and otherwise gives `undefined`. */
  readonly leaf?: unknown;
}

export interface InstanceFact {
  readonly newTarget: JSObject;
  readonly constructorShape: Shape;
  readonly prototypeSlot: number;
  readonly instanceShape: Shape;
}

/** Each fact is checked again by the code that uses it, so a stale one costs only time. */
export interface Feedback {
  /** `many` if the site has met too many shapes to test them in turn. */
  properties(node: Node): readonly PropertyFact[] | 'many';
  stringProperty(node: Node): PropertyFact | undefined;
  global(node: Node): GlobalFact | undefined;
  element(node: Node): ElementFact;
  callee(node: Node): CalleeFact | undefined;
  instance(node: Node): InstanceFact | undefined;
  literalShape(node: Node): Shape;
}

export interface Unit {
  /** A whole function, called with its arguments; or one loop, entered from an interpreter frame. */
  readonly form: 'function' | 'loop';
  readonly entry: Node;
  readonly routine: object;
  readonly arrayShape: Shape;
  /** The registers from here on hold constants. */
  readonly registerCount: number;
  readonly initialRegisters: readonly Value[];
  readonly parameterCount: number;
  readonly keepsArguments: boolean;
  readonly convertsThis: boolean;
  readonly mayConstruct: boolean;
  readonly hasHandlers: boolean;
  /** Whether an object could be falsy, as only `document.all` is. */
  readonly mayMeetHTMLDDA: boolean;
  /** The call depth from which the function leaves its calls to the interpreter. */
  readonly depthLimit: number;
  readonly feedback: Feedback;
}
