// What the probes' numbers stand for.
import type { Clause, CodeLocation } from './trace.ts';

export interface OperationProbe extends CodeLocation {
  /** The address of its first `@spec` line. */
  readonly address: string;
  readonly name: string;
  readonly parameters: readonly string[];
  /** How many of those come before the first optional one. */
  readonly requiredCount: number;
  /** Whether it gives no result. */
  readonly isVoid?: boolean;
  /** For a closure that has steps, the index of the annotated function around it. */
  readonly owner?: number;
  /** Whether its steps are taken by the code that it generates. */
  readonly isCompiled?: boolean;
}

export interface StepProbe {
  /** The index of the annotated function. */
  readonly operation: number;
  readonly label: string;
  readonly note: string;
  readonly line: number;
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
