// What the reader finds in source files. Lines count from 1 and spans include both ends.

export interface LineSpan {
  firstLine: number;
  lastLine: number;
}

/** One `@spec` line. */
export interface ClauseReference {
  number: string;
  address: string;
  /** The algorithms named in brackets, counted from 1. */
  algorithms?: number[];
  line: number;
}

/** A comment in a function's body, with the code that it speaks of. */
export interface Remark {
  /** The author's words, with any further lines of the comment joined on. */
  words: string;
  comment: LineSpan;
  /** Up to the next step comment or fast path. Undefined when one follows at once. */
  code?: LineSpan;
}

/** Who takes a step that the code under its label does not spell out. */
export type Performer = 'host' | 'tables' | 'parser' | 'never';

export interface StepComment extends Remark {
  label: string;
  /** The end of a range, whose substeps are covered too. */
  lastLabel?: string;
  /** Set when `words` start with `Host:`, `Tables:`, `Parser:` or `Never:`, which stays in them. */
  performer?: Performer;
  /** What comes next in the source. `else` is the `} else` that ends the comment's block. */
  standsOver: 'code' | 'else' | 'nothing';
}

/** A function is reached through a variable, which for a constructor is its class, or a property. */
export interface Handle {
  kind: 'variable' | 'property';
  name: string;
}

export interface AnnotatedFunction extends LineSpan {
  name: string;
  /** The documentation comment's text ahead of its tags. */
  summary: string;
  /** Never empty. Step comments follow the first. */
  references: ClauseReference[];
  compiled: boolean;
  /** Whether it goes on with an algorithm that another function began. */
  continues: boolean;
  /** How other code names it. */
  handle: Handle;
  /** Whether it lies inside another annotated function. */
  nested: boolean;
  steps: StepComment[];
  fastPaths: Remark[];
}

export interface Problem {
  line: number;
  message: string;
  /** A replacement within that line that mends the problem. */
  fix?: { from: string; to: string };
}

export interface AnnotatedFile {
  /** Relative to the project's root, with forward slashes. */
  path: string;
  functions: AnnotatedFunction[];
  /** Marks that are malformed or belong to no function, and so are not in `functions`. */
  unreadable: Problem[];
}
