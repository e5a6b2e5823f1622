// Counts steps by how they are labelled.
import { isStaticSemantics } from '../clause-index.ts';
import { isOwnLabel, stepsCounted } from './check-labels.ts';
import { withoutOptional } from './check-steps.ts';
import { isOnlyCompiled, type AlgorithmStatus } from './coverage.ts';
import type { Performer } from './model.ts';

type Labelled = 'own' | 'run' | Performer;

/** Why an algorithm's steps have no labels. */
type Unlabelled =
  /** It is static semantics that only `@compiled` functions claim. */
  | 'compiledStatic'
  /** It is a runtime algorithm that only `@compiled` functions claim. */
  | 'compiledRuntime'
  /** It is another text's version of an algorithm, and the labels follow that one's outline. */
  | 'otherText'
  | 'missing';

/** Each step that is not optional is in exactly one of these counts. */
export type StepTotals = Record<Labelled | Unlabelled, number>;

export function countSteps(statuses: AlgorithmStatus[]): StepTotals {
  const totals: StepTotals = {
    own: 0,
    run: 0,
    host: 0,
    tables: 0,
    parser: 0,
    never: 0,
    compiledStatic: 0,
    compiledRuntime: 0,
    otherText: 0,
    missing: 0,
  };
  for (const status of statuses) {
    const labelled = labelledSteps(status);
    for (const step of withoutOptional(status.algorithm.steps, status.algorithm)) {
      totals[labelled.get(step) ?? whyUnlabelled(status)]++;
    }
  }
  return totals;
}

/** Where two labels cover a step, the first decides, and a text's own functions come first. */
function labelledSteps({ algorithm, claims }: AlgorithmStatus): Map<string, Labelled> {
  const labelled = new Map<string, Labelled>();
  const comments = claims
    .filter(({ isLabelled }) => isLabelled)
    .sort((a, b) => Number(a.isOtherText) - Number(b.isOtherText))
    .flatMap(({ annotated }) => annotated.steps);
  for (const comment of comments) {
    const steps = stepsCounted(comment, algorithm);
    const sort = comment.performer ?? (isOwnLabel(steps, algorithm) ? 'own' : 'run');
    for (const step of steps) if (!labelled.has(step)) labelled.set(step, sort);
  }
  return labelled;
}

function whyUnlabelled(status: AlgorithmStatus): Unlabelled {
  const { clause, algorithm, claims } = status;
  if (isOnlyCompiled(status)) {
    return isStaticSemantics(clause, algorithm) ? 'compiledStatic' : 'compiledRuntime';
  }
  const literal = claims.filter(({ annotated }) => !annotated.compiled);
  return literal.length > 0 && literal.every((claim) => claim.isOtherText)
    ? 'otherText'
    : 'missing';
}
