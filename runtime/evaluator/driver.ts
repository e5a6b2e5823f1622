// The evaluator's functions are host generators, so that `yield` and `await` can suspend them. This
// is what runs them.
import {
  chargeBytes,
  Size,
  type Suspension,
  type Value,
  withGuestStack,
  holding,
} from '../../abstract-ops/index.ts';
import type { Span } from '../../compiler/parser/nodes.ts';
import type { Completion } from './6.2.4-completion-records.ts';

/** Steps that give a result. They yield only through `pause`, `descend` and `RunCallerContext`. */
export type Evaluating<Result> = Generator<Pause | Evaluating<unknown>, Result, unknown>;

/** Asks for the running execution context to be suspended. */
export class Pause {
  readonly reason: Suspension;
  readonly value: Value;

  constructor(reason: Suspension, value: Value) {
    this.reason = reason;
    this.value = value;
  }
}

/**
 * Runs steps as `yield*` would, but from the driver's own stack. Each `yield*` takes a frame of the
 * host's stack, and a tree such as that of `a + b + c + …` can be deeper than that stack.
 */
export function* descend<Result>(steps: Evaluating<Result>): Evaluating<Result> {
  return (yield steps) as Result;
}

/** A node no longer than this many characters cannot be deep enough to need `descend`. */
const SHALLOW_LENGTH = 200;

/** The steps for a node, made safe to run however deep it is. */
export function nested<Result>(node: Span, steps: Evaluating<Result>): Evaluating<Result> {
  return node.end - node.start > SHALLOW_LENGTH ? descend(steps) : steps;
}

/** The same for the first `count` items of a list that the grammar defines by recursion. */
export function nestedList<Result>(count: number, steps: Evaluating<Result>): Evaluating<Result> {
  return count % 16 === 0 ? descend(steps) : steps;
}

/** A stack of steps this deep is covered by the limit on the call depth. A deeper one pays. */
const FREE_DEPTH = 16;

/** Steps in progress: the text's "code evaluation state". */
export class EvaluationState<Result> {
  private readonly stack: Evaluating<unknown>[];

  constructor(steps: Evaluating<Result>) {
    // What they hold is among the temporaries of their context.
    this.stack = [holding(steps)];
  }

  /** Runs until the steps end or pause. `sent` is what the last pause evaluates to. */
  advance(sent?: Completion): Result | Pause {
    const { stack } = this;
    let input: unknown = sent;
    let isThrown = false;
    for (;;) {
      const steps = stack[stack.length - 1];
      try {
        const next: IteratorResult<Pause | Evaluating<unknown>> = isThrown
          ? steps.throw(input)
          : steps.next(input);
        isThrown = false;
        input = next.value;
        if (!next.done) {
          if (next.value instanceof Pause) return next.value;
          if (stack.length > FREE_DEPTH) chargeBytes(Size.Frame);
          stack.push(holding(next.value));
          continue;
        }
      } catch (caught) {
        isThrown = true;
        input = caught;
      }
      stack.pop();
      if (stack.length > 0) continue;
      if (isThrown) throw withGuestStack(input);
      return input as Result;
    }
  }
}

/** Runs steps that never pause, since they are in no generator or async body. */
export function runToEnd<Result>(steps: Evaluating<Result>): Result {
  return new EvaluationState(steps).advance() as Result;
}

/** Makes a call from the driver's own stack, so that it takes the same room on the host's wherever it is written. */
export function fromShallowStack<Result>(call: () => Result): Evaluating<Result> {
  return descend(asSteps(call));
}

function* asSteps<Result>(operation: () => Result): Evaluating<Result> {
  return operation();
}
