// Which functions stand beside each clause, and which of its steps their labels stand for.
import { stepsCovered } from '../../../spec/annotations/check-steps.ts';
import { claimedAlgorithms, gatherClaims, type Clauses } from '../../../spec/annotations/claims.ts';
import type { AlgorithmStatus } from '../../../spec/annotations/coverage.ts';
import type {
  AnnotatedFile,
  AnnotatedFunction,
  StepComment,
} from '../../../spec/annotations/model.ts';
import type { Clause } from '../../../spec/clause-index.ts';
import type { CodeFile, Definition } from './code/model.ts';
import { coveredSteps, stepKey } from './code/step-keys.ts';

/** A function as it stands beside one of the clauses that it names. */
export interface Implementation {
  definition: Definition;
  annotated: AnnotatedFunction;
  /** The clause's algorithms that it claims, counted from 1. */
  algorithms: number[];
  /** Those of them whose steps its labels stand for, as `spec:check` counts. None if it is compiled. */
  labelled: number[];
  /** Whether this is the first clause that it names, which its step labels follow. */
  isHome: boolean;
  /** Whether it compiles a clause that has another function, or whose algorithms need none. It is then folded below the text. */
  isSetAside: boolean;
}

/** The files as `spec:check` sees them. */
export function annotationsOf(files: CodeFile[]): AnnotatedFile[] {
  return files.map(({ path, definitions }) => ({
    path,
    functions: definitions.flatMap(({ annotated }) => annotated ?? []),
    unreadable: [],
  }));
}

/** The functions of each clause, in the order in which they are read. */
export function findImplementations(
  files: CodeFile[],
  clauses: Clauses,
  statuses: AlgorithmStatus[],
): Map<Clause, Implementation[]> {
  const claims = gatherClaims(clauses, annotationsOf(files));
  const implementations = new Map<Clause, Implementation[]>();
  for (const definition of files.flatMap((file) => file.definitions)) {
    const { annotated } = definition;
    annotated?.references.forEach((reference, position) => {
      // A faulty annotation is for `spec:check` to report.
      const clause = clauses.get(reference.address)?.clause;
      if (clause === undefined) return;
      // A copy, as a further line of the same function adds to it.
      const algorithms = [...(claimedAlgorithms(annotated, reference, clause) ?? [])];
      const labelled = algorithms.filter((number) =>
        claims
          .get(clause.algorithms![number - 1])!
          .some((claim) => claim.reference === reference && claim.isLabelled),
      );
      const listed = implementations.get(clause) ?? [];
      const earlier = listed.find((each) => each.definition === definition);
      if (earlier) {
        earlier.algorithms.push(...algorithms);
        earlier.labelled.push(...labelled);
      } else {
        listed.push({
          definition,
          annotated,
          algorithms,
          labelled,
          isHome: position === 0,
          isSetAside: false,
        });
      }
      implementations.set(clause, listed);
    });
  }
  const toImplement = new Set(statuses.map(({ clause }) => clause));
  for (const [clause, listed] of implementations) {
    const isExempt = clause.algorithms !== undefined && !toImplement.has(clause);
    const makesWay = isExempt || listed.some(({ annotated }) => !annotated.compiled);
    for (const each of listed) each.isSetAside = makesWay && each.annotated.compiled;
    listed.sort(readingOrder(clause));
  }
  return implementations;
}

/**
 * The compiled functions go last. The others go by algorithm: first the one that begins it, and
 * then those that go on with it, by their first steps.
 */
function readingOrder(clause: Clause): (a: Implementation, b: Implementation) => number {
  function firstStep(implementation: Implementation): number {
    const { continues, steps } = implementation.annotated;
    const algorithm = clause.algorithms?.[firstAlgorithm(implementation) - 1];
    return continues && algorithm ? algorithm.steps.indexOf(steps[0]?.label) : 0;
  }
  return (a, b) =>
    Number(a.annotated.compiled) - Number(b.annotated.compiled) ||
    firstAlgorithm(a) - firstAlgorithm(b) ||
    Number(a.annotated.continues) - Number(b.annotated.continues) ||
    Number(b.isHome) - Number(a.isHome) ||
    firstStep(a) - firstStep(b);
}

/** A function for a clause in prose stands where a first algorithm would. */
export function firstAlgorithm({ algorithms }: Implementation): number {
  return algorithms.length === 0 ? 1 : Math.min(...algorithms);
}

/** The functions that stand beside the text. */
export function besideTheText(ofClause: Implementation[]): Implementation[] {
  return ofClause.filter(({ isSetAside }) => !isSetAside);
}

/** The keys of the clause's steps that each of a function's comments covers. */
export function stepsOfComments(
  { annotated, algorithms, labelled, isHome }: Implementation,
  clause: Clause,
): Map<StepComment, string[]> {
  if (annotated.compiled) return coveredSteps(isHome ? annotated.steps : [], clause, algorithms);
  const keys = new Map<StepComment, string[]>();
  for (const comment of annotated.steps) {
    const covered = labelled.flatMap((number) =>
      stepsCovered(comment, clause.algorithms![number - 1]).map((label) => stepKey(number, label)),
    );
    if (covered.length > 0) keys.set(comment, covered);
  }
  return keys;
}
