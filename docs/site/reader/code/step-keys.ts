import {
  checkOrder,
  missingSteps,
  stepsCovered,
} from '../../../../spec/annotations/check-steps.ts';
import type { StepComment } from '../../../../spec/annotations/model.ts';
import type { Clause } from '../../../../spec/clause-index.ts';

/** Names a step within its clause, as in `1:2.a`. Algorithms count from 1. */
export function stepKey(algorithm: number, label: string): string {
  return `${algorithm}:${label}`;
}

/**
 * The keys of the steps that each comment covers, given the algorithms that a compiled function claims.
 * Where it claims several, each run of labels goes to the one that the run covers best.
 */
export function coveredSteps(
  comments: StepComment[],
  { algorithms = [] }: Clause,
  claimed: number[],
): Map<StepComment, string[]> {
  const fitting = (run: StepComment[]): number[] =>
    claimed.filter((number) => checkOrder(run, algorithms[number - 1]).length === 0);

  const runs: StepComment[][] = [];
  for (const comment of comments) {
    const run = runs.at(-1);
    if (run && fitting([...run, comment]).length > 0) run.push(comment);
    else if (fitting([comment]).length > 0) runs.push([comment]);
  }

  const keys = new Map<StepComment, string[]>();
  const taken = new Set<number>();
  for (const run of runs) {
    const gaps = (number: number): number => missingSteps(run, algorithms[number - 1]).length;
    const [best] = fitting(run).sort(
      (a, b) => Number(taken.has(a)) - Number(taken.has(b)) || gaps(a) - gaps(b),
    );
    taken.add(best);
    for (const comment of run) {
      const labels = stepsCovered(comment, algorithms[best - 1]);
      keys.set(
        comment,
        labels.map((label) => stepKey(best, label)),
      );
    }
  }
  return keys;
}
