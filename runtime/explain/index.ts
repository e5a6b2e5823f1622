/**
 * Shows the steps of the specification that a program takes. This entry has an engine of its own,
 * built with a probe at every step, and shares no objects with the others.
 * @module
 */
import { checkString } from '../api/options.ts';
import { SourceText } from '../host/engine.ts';
import { type ExplainOptions, settingsFor } from './options.ts';
import { checkLine, runTraced } from './run.ts';
import type { Explanation } from './trace.ts';

export type { EarlyError } from '../../abstract-ops/early-error.ts';
export { formatExplanation, type FormatOptions } from './format.ts';
export type { ExplainOptions } from './options.ts';
export type {
  CallNode,
  Clause,
  CodeLocation,
  Completion,
  Ended,
  Explanation,
  JobNode,
  OperationNode,
  Outcome,
  Performer,
  Resumable,
  SourceNode,
  StepNode,
  Thrown,
  TraceNode,
} from './trace.ts';

/**
 * Runs code in a new realm, with its jobs and timers, and gives the trace. A fault of the code's is
 * an outcome: only a mistake in the arguments is thrown.
 * @throws {TypeError | RangeError}
 */
export function explain(code: string, options: ExplainOptions = {}): Explanation {
  checkString(code, 'The code');
  const settings = settingsFor(options);
  const source = new SourceText(code, options.filename ?? '<script>');
  checkLine(source, settings.line);
  return runTraced(source, settings);
}
