// What the probes' numbers stand for.
import type { Clause, CodeLocation, Performer } from './trace.ts';

export interface OperationProbe extends CodeLocation {
  /** The address of its first `@spec` line. */
  readonly address: string;
  /** Which of that clause's algorithms it performs, counted from 1. */
  readonly algorithm: number;
  readonly name: string;
  readonly parameters: readonly string[];
  /** How many of those come before the first optional one. */
  readonly requiredCount: number;
  /** Whether it gives no result. */
  readonly isVoid?: boolean;
  /** For a closure that has steps, the index of the annotated function around it. */
  readonly owner?: number;
  /** Set if it goes on with its algorithm where that is under way, as a `@continues` function does. */
  readonly isPart?: boolean;
  /** The grammar production that it is for. */
  readonly production?: string;
}

export interface StepProbe {
  /** The index of the annotated function. */
  readonly operation: number;
  readonly label: string;
  readonly note: string;
  readonly line: number;
  /** How many of the text's steps the label covers, but for the optional ones. */
  readonly count: number;
  readonly performer?: Performer | 'never';
  /** Set if the step is taken only when a further probe says that its condition holds, or its loop takes a turn. */
  readonly decides?: 'condition' | 'loop';
  /** The label without the step that it guards, where that differs. */
  readonly headLabel?: string;
}

export interface ProbeTable {
  /** Every clause that an annotation names, by its address. */
  readonly clauses: Readonly<Record<string, Clause>>;
  readonly operations: readonly OperationProbe[];
  readonly steps: readonly StepProbe[];
}

/** The traced build puts the table here, as JSON. */
const TABLE_TEXT: string = '';

let table: ProbeTable | undefined;

export function probeTable(): ProbeTable {
  if (TABLE_TEXT === '') throw new Error('Explaining needs the traced build: run `npm run build`');
  return (table ??= JSON.parse(TABLE_TEXT) as ProbeTable);
}
