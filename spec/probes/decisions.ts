// What the index says of the steps under one label: how many they are, and whether one of them decides.
import { type Labels, stepsCovered, withoutOptional, written } from '../annotations/check-steps.ts';
import type { StepComment } from '../annotations/model.ts';
import { type Algorithm, isOfKind, isWithin, parentStep } from '../clause-index.ts';

export interface Decision {
  /** `check` is a step that always happens, with the step that asks whether its completion is abrupt. */
  readonly sort: 'condition' | 'loop' | 'check';
  /** The part of the label that is reached whatever is decided: `3`, for `3-3.a`. */
  readonly headLabel: string;
  /** Whether the label has no step but the deciding one and those that it guards. */
  readonly isAlone: boolean;
  /** Whether the algorithm ends if the condition holds. */
  readonly exits: boolean;
}

/** The steps that a label covers, but for the optional ones. */
export function stepsUnder(labels: Labels, algorithm: Algorithm): string[] {
  return withoutOptional(stepsCovered(labels, algorithm), algorithm);
}

export function decisionOf(step: StepComment, algorithm: Algorithm): Decision | undefined {
  const covered = stepsUnder(step, algorithm);
  const decider = covered.find(
    (label) => isOfKind(algorithm, label, 'condition') || isOfKind(algorithm, label, 'loop'),
  );
  if (decider === undefined) return undefined;
  const isFirst = decider === covered[0];
  const isCheck = !isFirst && isOfKind(algorithm, decider, 'completionCheck');
  const isAlone = covered.every((label) => isWithin(label, decider));
  const endsWithGuard = (isAlone || isCheck) && isWithin(covered.at(-1)!, decider);
  const head = { label: step.label, lastLabel: decider === step.label ? undefined : decider };
  return {
    sort: isCheck ? 'check' : isOfKind(algorithm, decider, 'loop') ? 'loop' : 'condition',
    headLabel: written(endsWithGuard ? head : step),
    isAlone,
    exits:
      isOfKind(algorithm, decider, 'inlineExit') || isOfKind(algorithm, covered.at(-1)!, 'exit'),
  };
}

/** Whether a step comment is the first in the body of one of the text's own closures. */
export function beginsClosure(
  step: StepComment,
  all: readonly StepComment[],
  algorithm: Algorithm,
): boolean {
  const parent = parentStep(step.label);
  const first = all.find(({ label }) => label.startsWith(`${parent}.`));
  return first === step && isOfKind(algorithm, parent, 'closure');
}
