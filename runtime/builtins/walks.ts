// A method that calls a function for each element, turned inside out: whoever drives the walk makes
// the calls. The interpreter uses that to make them without nesting on the host's stack.
import type { Arguments, JSObject, ListSteps, Steps, Value } from '../../abstract-ops/index.ts';

export interface Walk {
  /** The arguments of the next call, or `undefined` if the walk is over. */
  nextArguments(): Arguments | undefined;
  /** Takes what that call returned. */
  accept(answer: Value): void;
  /** What the method returns, once the walk is over. */
  readonly result: Value;
}

export interface WalkMethod {
  /** The annotated steps that the walk stands in for. */
  readonly steps: Steps | ListSteps;
  /** Whether the second argument is the callback's `this`. */
  readonly takesThisArg: boolean;
  /** Runs no guest code. It gives `undefined` if the annotated steps are needed. */
  tryStart(receiver: JSObject, args: Arguments): Walk | undefined;
}
