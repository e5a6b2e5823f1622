import { isWithin, type Algorithm } from '../clause-index.ts';
import type { Problem, StepComment } from './model.ts';

export type Labels = Pick<StepComment, 'label' | 'lastLabel'>;

/** The positions, in an algorithm's list of steps, of the first and last step a comment covers. */
type Extent = [first: number, last: number];

function extentOf({ label, lastLabel }: Labels, { steps }: Algorithm): Extent | undefined {
  const first = steps.indexOf(label);
  if (first < 0) return undefined;
  if (lastLabel === undefined) return [first, first];
  if (steps.indexOf(lastLabel) < first) return undefined;
  return [first, steps.findLastIndex((step) => isWithin(step, lastLabel))];
}

/** The steps that a comment covers, optional ones too. There are none if it names no real step. */
export function stepsCovered(comment: Labels, algorithm: Algorithm): string[] {
  const extent = extentOf(comment, algorithm);
  return extent ? algorithm.steps.slice(extent[0], extent[1] + 1) : [];
}

/** Those of some steps that need a label. */
export function withoutOptional(steps: string[], { optionalSteps = [] }: Algorithm): string[] {
  return steps.filter((step) => !optionalSteps.includes(step));
}

export function written({ label, lastLabel }: Labels): string {
  return lastLabel === undefined ? label : `${label}-${lastLabel}`;
}

export function problemAt(comment: StepComment, message: string): Problem {
  return { line: comment.comment.firstLine, message };
}

function invented(comment: StepComment, algorithms: Algorithm[]): Problem {
  const unknown = [comment.label, comment.lastLabel].find(
    (label) => label !== undefined && !algorithms.some(({ steps }) => steps.includes(label)),
  );
  if (unknown !== undefined) return problemAt(comment, `There is no step ${unknown}.`);
  return problemAt(comment, `The range ${written(comment)} runs backwards.`);
}

/** Checks that the comments name steps of the algorithm, in order, and none twice. */
export function checkOrder(comments: StepComment[], algorithm: Algorithm): Problem[] {
  const problems: Problem[] = [];
  let previous: { comment: StepComment; extent: Extent } | undefined;
  for (const comment of comments) {
    const extent = extentOf(comment, algorithm);
    if (extent === undefined) {
      problems.push(invented(comment, [algorithm]));
      continue;
    }
    if (previous && extent[0] <= previous.extent[1]) {
      const fault =
        extent[0] < previous.extent[0] ? 'is out of order after' : 'is covered already by';
      problems.push(
        problemAt(comment, `Step ${comment.label} ${fault} ${written(previous.comment)}.`),
      );
    }
    previous = { comment, extent };
  }
  return problems;
}

/** The steps that need a comment and have none. */
export function missingSteps(comments: StepComment[], algorithm: Algorithm): string[] {
  const covered = new Set(comments.flatMap((comment) => stepsCovered(comment, algorithm)));
  return withoutOptional(algorithm.steps, algorithm).filter((step) => !covered.has(step));
}

/**
 * Checks the comments of a function that compiles several algorithms. They must split into runs,
 * each in the order of one algorithm, and there may be no more runs than algorithms.
 */
export function checkRuns(comments: StepComment[], algorithms: Algorithm[]): Problem[] {
  const problems: Problem[] = [];
  let run: StepComment[] = [];
  let runs = 1;
  for (const comment of comments) {
    if (!algorithms.some((algorithm) => extentOf(comment, algorithm))) {
      problems.push(invented(comment, algorithms));
      continue;
    }
    run.push(comment);
    if (algorithms.some((algorithm) => checkOrder(run, algorithm).length === 0)) continue;
    run = [comment];
    if (++runs > algorithms.length) {
      const reason = `the labels start over more often than ${algorithms.length} algorithms allow`;
      problems.push(problemAt(comment, `Step ${comment.label} is out of order: ${reason}.`));
    }
  }
  return problems;
}
