import type { Value } from '../6.1-language-types.ts';

/** The value of a binding in its temporal dead zone. Guest code never sees it. */
export const UNINITIALIZED: unique symbol = Symbol('uninitialized');

/** The names under which a function's scope keeps what is not a variable. No identifier has them. */
export const HiddenName = {
  this: 'this',
  newTarget: 'new.target',
  activeFunction: '%function',
} as const;

export interface BindingSlot {
  readonly slot: number;
  readonly mutable: boolean;
  /** Whether assigning to it, if it is immutable, throws even in sloppy code. */
  readonly strict: boolean;
  readonly deletable: boolean;
}

/** What all the environments made for one scope of the source have in common. */
export interface ScopeLayout {
  readonly bindings: Map<string, BindingSlot>;
  /** For each slot, `undefined` or `UNINITIALIZED`. */
  readonly initialValues: readonly Value[];
  /** Whether a direct `eval` inside it puts its `var` declarations here. */
  readonly holdsVariables: boolean;
  /** Whether a direct `eval` inside it finds `this`, `new.target` and `super` here. */
  readonly holdsThis: boolean;
  readonly isCatchClause: boolean;
  /** The one environment that may change `bindings`, if this is its private copy. */
  readonly owner: object | null;
}

export const EMPTY_LAYOUT: ScopeLayout = {
  bindings: new Map(),
  initialValues: [undefined].slice(1),
  holdsVariables: false,
  holdsThis: false,
  isCatchClause: false,
  owner: null,
};
