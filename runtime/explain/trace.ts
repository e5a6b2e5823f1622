// What `explain` gives. It is plain data, and `gloss262 explain --json` prints it as it is.
import type { EarlyError } from '../../abstract-ops/early-error.ts';

/** A clause of ECMA-262, ECMA-402 or a proposal. */
export interface Clause {
  /** The name of the text, such as `ecma262`. */
  readonly text: string;
  readonly number: string;
  /** Such as `ToPrimitive`, `Array.prototype.join` or `The Addition Operator ( + )`. */
  readonly name: string;
  readonly address: string;
}

/** A line of the engine's own source, from the project's root. */
export interface CodeLocation {
  readonly file: string;
  readonly line: number;
}

/** An exception. Like every value in a trace, it is given as short text. */
export interface Thrown {
  readonly value: string;
  /** Where it was raised, which may lie deeper than the trace shows. */
  readonly clause?: Clause;
  readonly step?: string;
}

/** A `yield` or an `await` parts whatever is under way into one node for each stretch that it runs. */
export interface Resumable {
  /** Set if it goes on in a later node, should the program resume it. */
  isSuspended?: true;
  /** True if it began in an earlier node. */
  readonly isResumed?: boolean;
}

/** How something ended. It has neither field if it has no value, was suspended, or was cut off. */
export interface Ended {
  result?: string;
  thrown?: Thrown;
}

/** How a statement ended, unless it threw. */
export interface Completion {
  readonly type: 'normal' | 'break' | 'continue' | 'return';
  readonly value?: string;
  /** The label that a `break` or a `continue` names. */
  readonly target?: string;
}

/** Who takes a step that the engine's code does not spell out. */
export type Performer = 'host' | 'tables' | 'parser';

/** An expression or a statement of the program, and the clause that evaluates it. */
export interface SourceNode extends Ended, Resumable {
  readonly type: 'source';
  /** Its beginning, on one line. */
  readonly excerpt: string;
  readonly filename: string;
  readonly line: number;
  /** Offsets into the text, in code units. */
  readonly start: number;
  readonly end: number;
  readonly clause: Clause;
  /** The grammar production whose steps are its children. */
  readonly production?: string;
  /** For a name or a property access. Its `result` is the value that was then read, if one was. */
  reference?: string;
  completion?: Completion;
  /** In an overview: what it read, such as `i is 0 in env#2`, or the scope that a new function keeps. */
  details?: readonly string[];
  readonly children: TraceNode[];
}

/** One of the program's functions runs, from its start or from where it was suspended. */
export interface CallNode extends Ended, Resumable {
  readonly type: 'call';
  readonly name: string;
  readonly arguments: readonly string[];
  readonly isResumed: boolean;
  /** [[Call]] or [[Construct]], whose steps are its children. A function that is resumed has none. */
  readonly clause?: Clause;
  /** The `this` that a call is given, before a sloppy function replaces it. `new` gives none. */
  readonly thisArgument?: string;
  /** Set for an arrow function, which ignores the `this` that it is given. */
  readonly isArrow?: true;
  /** What to call a function that has no name: `function#2`, or `the initializer of x`. */
  readonly alias?: string;
  /** As for a piece of the program. */
  details?: readonly string[];
  readonly children: TraceNode[];
}

/** An abstract or syntax-directed operation, an internal method or a built-in function. */
export interface OperationNode extends Ended, Resumable {
  readonly type: 'operation';
  readonly clause: Clause;
  /** The grammar production, for a syntax-directed operation. */
  readonly production?: string;
  /** Whether this is a closure that the clause made earlier. */
  readonly isClosure: boolean;
  /** In an overview: what it does, in a few words, such as `queue job#1`. */
  gist?: string;
  readonly arguments: readonly { readonly name: string; readonly value: string }[];
  readonly code: CodeLocation;
  readonly children: TraceNode[];
}

export interface StepNode extends Resumable {
  readonly type: 'step';
  readonly clause: Clause;
  /** Such as `2.a`, or `8-10` for a run of steps. It ends with a guarded step, as in `3-3.a`, only if that was taken. */
  label: string;
  readonly note: string;
  /** Which of the clause's algorithms it is in, counted from 1. */
  readonly algorithm: number;
  /** In an overview, for a step that is shown without its operation: what it does here. */
  gist?: string;
  /** Set if the step is a condition that was not found to hold, or a loop that took no turn. Its note did not come true. */
  isPassedOver?: true;
  /** A condition's outcome. It has none if working it out threw or was suspended. */
  holds?: boolean;
  /** How many turns a loop took. Its substeps follow it, turn after turn. */
  turns?: number;
  readonly performer?: Performer;
  readonly code: CodeLocation;
  readonly children: TraceNode[];
}

/** A promise job or a timer. */
export interface JobNode {
  readonly type: 'job';
  /** Jobs are numbered from 1, in the order in which they are queued. */
  readonly number?: number;
  /** The piece of the program or the job that queued it, and the promise that was the occasion. */
  readonly queuedBy?: string;
  readonly children: TraceNode[];
}

export type TraceNode = SourceNode | CallNode | OperationNode | StepNode | JobNode;

export interface Outcome {
  /** `threw` includes a syntax error and an unhandled rejection. `stopped` is by a limit. */
  readonly type: 'completed' | 'threw' | 'stopped';
  /** The script's value, the exception, or the limit. */
  readonly text: string;
  /** Present if the exception is a syntax error that breaks an early error rule. */
  readonly earlyError?: EarlyError;
}

export interface Explanation {
  /** The version of this layout. */
  readonly format: 1;
  readonly trace: readonly TraceNode[];
  /** Present if the trace ends early, and says at what size. The program went on. */
  readonly cut?: string;
  /** What the program wrote to its console. */
  readonly output: readonly string[];
  readonly outcome: Outcome;
}
