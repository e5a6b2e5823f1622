import type { Metadata, Phase } from './metadata.ts';

export const ASYNC_COMPLETE = 'Test262:AsyncTestComplete';
export const ASYNC_FAILURE = 'Test262:AsyncTestFailure:';

/** What happened in one execution of a test. */
export interface Outcome {
  printed: string[];
  uncaught?: { phase: Phase | 'harness'; type: string; message: string };
  /** A module was still waiting when nothing was left to run. */
  stalled?: boolean;
}

/** Why an outcome is not the one that the test's front matter asks for. Undefined if it is. */
export function judge({ flags, negative }: Metadata, outcome: Outcome): string | undefined {
  const { printed, uncaught, stalled } = outcome;
  const error = uncaught && [uncaught.type, uncaught.message].filter(Boolean).join(': ');
  if (uncaught?.phase === 'harness') return `In the harness: ${error}`;

  if (negative) {
    if (uncaught?.phase === negative.phase && uncaught.type === negative.type) return undefined;
    const actual = uncaught ? `at ${uncaught.phase} got ${error}` : 'nothing was thrown';
    return `Expected ${negative.type} at ${negative.phase}, but ${actual}`;
  }
  if (uncaught) return uncaught.phase === 'runtime' ? error : `At ${uncaught.phase}: ${error}`;

  const isAsync = flags.includes('async');
  const reported = isAsync ? printed.find((text) => text.startsWith(ASYNC_FAILURE)) : undefined;
  if (reported !== undefined) return reported.slice(ASYNC_FAILURE.length) || 'Failed';
  if (stalled) return 'The module never finished';
  if (isAsync && !printed.includes(ASYNC_COMPLETE)) return 'The test never called $DONE';
  return undefined;
}
