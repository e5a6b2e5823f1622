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

/** How something ended. It has neither field if it has no value, was suspended, or was cut off. */
export interface Ended {
  result?: string;
  thrown?: Thrown;
}

/** An expression or a statement of the program, and the clause that evaluates it. */
export interface SourceNode extends Ended {
  readonly type: 'source';
  /** Its beginning, on one line. */
  readonly excerpt: string;
  readonly filename: string;
  readonly line: number;
  /** Offsets into the text, in code units. */
  readonly start: number;
  readonly end: number;
  readonly clause: Clause;
  readonly children: TraceNode[];
}

/** One of the program's functions runs, from its start or from where it was suspended. */
export interface CallNode extends Ended {
  readonly type: 'call';
  readonly name: string;
  readonly arguments: readonly string[];
  readonly isResumed: boolean;
  readonly children: TraceNode[];
}

/** An abstract operation, an internal method or a built-in function. */
export interface OperationNode extends Ended {
  readonly type: 'operation';
  readonly clause: Clause;
  /** Whether this is a closure that the clause made earlier. */
  readonly isClosure: boolean;
  readonly arguments: readonly { readonly name: string; readonly value: string }[];
  readonly code: CodeLocation;
  readonly children: TraceNode[];
}

export interface StepNode {
  readonly type: 'step';
  readonly clause: Clause;
  /** Such as `2.a`, or `8-10` for a run of steps that one statement performs. */
  readonly label: string;
  readonly note: string;
  /** Set if the step is a test that led to nothing. */
  isPassedOver?: true;
  readonly code: CodeLocation;
  readonly children: TraceNode[];
}

/** A promise job or a timer. */
export interface JobNode {
  readonly type: 'job';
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
