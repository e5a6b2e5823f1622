// The rules for what one label may cover, and for what must stand under it.
import { isOfKind, isWithin, parentStep, type Algorithm } from '../clause-index.ts';
import { problemAt, stepsCovered, withoutOptional, written, type Labels } from './check-steps.ts';
import type { Problem, StepComment } from './model.ts';

const LONGEST_RUN = 4;

export function checkLabels(comments: StepComment[], algorithm: Algorithm): Problem[] {
  return comments
    .filter((comment) => comment.performer === undefined)
    .filter((comment) => stepsCovered(comment, algorithm).length > 0)
    .flatMap((comment) => [...checkExtent(comment, algorithm), ...checkCode(comment, algorithm)]);
}

/** The steps under a label that are not optional. Only these count towards any rule. */
export function stepsCounted(labels: Labels, algorithm: Algorithm): string[] {
  return withoutOptional(stepsCovered(labels, algorithm), algorithm);
}

/** Whether the steps under one label are a single step, or a condition and the one step that it guards. */
export function isOwnLabel(steps: string[], algorithm: Algorithm): boolean {
  if (steps.length <= 1) return true;
  const [condition, guarded] = steps;
  if (steps.length > 2 || !isOfKind(algorithm, condition, 'condition')) return false;
  const [, ...substeps] = withoutOptional(algorithm.steps, algorithm).filter((step) =>
    isWithin(step, condition),
  );
  return substeps.length === 1 && substeps[0] === guarded && !branching(guarded, algorithm);
}

/** What a step is, if more than one thing can happen next. */
function branching(step: string, algorithm: Algorithm): string | undefined {
  if (isOfKind(algorithm, step, 'condition')) return 'is a condition';
  if (isOfKind(algorithm, step, 'loop')) return 'is a loop';
  if (isOfKind(algorithm, step, 'inlineExit')) return 'may return or throw';
  return undefined;
}

/** What a step is, if it decides. The return that ends an algorithm, or a closure, decides nothing. */
function deciding(step: string, algorithm: Algorithm): string | undefined {
  const parent = parentStep(step);
  const isEarly = parent !== '' && !isOfKind(algorithm, parent, 'closure');
  if (isEarly && isOfKind(algorithm, step, 'exit')) return 'returns or throws early';
  return branching(step, algorithm);
}

/** Why these steps cannot share a label, or undefined if they can. */
function faultOfSharing(steps: string[], algorithm: Algorithm): string | undefined {
  if (isOwnLabel(steps, algorithm)) return undefined;
  // One `try` makes a completion and tests it.
  const isCheck = isOfKind(algorithm, steps[1], 'completionCheck');
  if (isCheck && !deciding(steps[0], algorithm) && isOwnLabel(steps.slice(1), algorithm)) {
    return undefined;
  }
  for (const step of steps) {
    const reason = deciding(step, algorithm);
    if (reason !== undefined) return `step ${step} ${reason}`;
  }
  const stranger = steps.find((step) => parentStep(step) !== parentStep(steps[0]));
  if (stranger !== undefined)
    return `steps ${steps[0]} and ${stranger} do not always happen together`;
  if (steps.length <= LONGEST_RUN) return undefined;
  return `it covers ${steps.length} steps, and a run may have ${LONGEST_RUN}`;
}

function checkExtent(comment: StepComment, algorithm: Algorithm): Problem[] {
  const steps = stepsCounted(comment, algorithm);
  const fault = faultOfSharing(steps, algorithm);
  if (fault === undefined) return [];
  const labels = fewestLabels(steps, algorithm).map(written).join(', ');
  const advice = `Write these labels or finer ones, each above its own code: ${labels}.`;
  return [problemAt(comment, `Split ${written(comment)}: ${fault}. ${advice}`)];
}

/** Divides steps among labels that keep the rules, giving each as many as it can take. */
function fewestLabels(steps: string[], algorithm: Algorithm): Labels[] {
  if (steps.length === 0) return [];
  const [label] = steps;
  for (let length = Math.min(steps.length, LONGEST_RUN); length > 1; length--) {
    const range = { label, lastLabel: steps[length - 1] };
    // A range takes in the substeps of its end, which may make it longer than was meant.
    const covered = stepsCounted(range, algorithm);
    if (covered.length === length && faultOfSharing(covered, algorithm) === undefined) {
      return [range, ...fewestLabels(steps.slice(length), algorithm)];
    }
  }
  return [{ label }, ...fewestLabels(steps.slice(1), algorithm)];
}

function checkCode(comment: StepComment, algorithm: Algorithm): Problem[] {
  if (comment.standsOver === 'code') return [];
  if (comment.standsOver === 'else' && mayStartBranch(comment.label, algorithm)) return [];
  const advice =
    stepsCounted(comment, algorithm).length === 0
      ? 'It needs no label: remove the label.'
      : 'Move the label to the code that takes the step, or write that code, or join the step to a ' +
        'run. If we do not take it, start the note with Host:, Tables:, Parser: or Never:.';
  return [problemAt(comment, `Step ${written(comment)} has no code under it. ${advice}`)];
}

/** An `else` cannot be the code of a step that always follows the one before it. */
function mayStartBranch(step: string, algorithm: Algorithm): boolean {
  if (isOfKind(algorithm, step, 'condition') || isOfKind(algorithm, step, 'else')) return true;
  const previous = algorithm.steps[algorithm.steps.indexOf(step) - 1];
  if (previous === undefined || parentStep(previous) !== parentStep(step)) return true;
  return branching(previous, algorithm) !== undefined;
}
