// Which functions claim each algorithm, and whose labels stand for its steps.
import { isDeepStrictEqual } from 'node:util';
import type { Algorithm, Clause, ClauseLocation } from '../clause-index.ts';
import type { AnnotatedFile, AnnotatedFunction, ClauseReference } from './model.ts';

export type Clauses = Map<string, ClauseLocation>;

/** What one `@spec` line says of one algorithm. */
export interface Claim {
  path: string;
  annotated: AnnotatedFunction;
  reference: ClauseReference;
  /** Whether the function's labels stand for this algorithm's steps. */
  isLabelled: boolean;
  /** Whether the line names a text other than that of the function's first line. */
  isOtherText: boolean;
  /** Whether the function is under the paths being checked. */
  isChecked: boolean;
}

export type Claims = Map<Algorithm, Claim[]>;

/**
 * The numbers of the algorithms that a `@spec` line claims, or undefined if it is unclear
 * or names one that is not there.
 */
export function claimedAlgorithms(
  { compiled }: AnnotatedFunction,
  reference: ClauseReference,
  { algorithms = [] }: Clause,
): number[] | undefined {
  const all = algorithms.map((_, position) => position + 1);
  const claimed = reference.algorithms ?? all;
  const valid =
    claimed.every((number) => all.includes(number)) && (compiled || claimed.length <= 1);
  return valid ? claimed : undefined;
}

/** The algorithms that a `@spec` line claims: none for prose, and undefined if the line is wrong. */
export function algorithmsOf(
  annotated: AnnotatedFunction,
  reference: ClauseReference,
  clauses: Clauses,
): Algorithm[] | undefined {
  const clause = clauses.get(reference.address)?.clause;
  if (clause === undefined) return undefined;
  const numbers = claimedAlgorithms(annotated, reference, clause);
  return numbers?.map((number) => clause.algorithms![number - 1]);
}

/** Whether one set of labels fits both: the same steps, of which the same ones decide or are optional. */
function haveSameOutline(a: Algorithm, b: Algorithm): boolean {
  const outline = ({ steps, optionalSteps, kinds }: Algorithm): unknown[] => [
    steps,
    optionalSteps,
    kinds,
  ];
  return a === b || isDeepStrictEqual(outline(a), outline(b));
}

/** @param related Files outside the paths being checked, whose claims count too. */
export function gatherClaims(
  clauses: Clauses,
  files: AnnotatedFile[],
  related: AnnotatedFile[] = [],
): Claims {
  const claims: Claims = new Map();
  for (const file of [...files, ...related]) {
    const isChecked = !related.includes(file);
    for (const annotated of file.functions) {
      const [first] = annotated.references;
      const labelled = annotated.compiled
        ? undefined
        : algorithmsOf(annotated, first, clauses)?.[0];
      for (const reference of annotated.references) {
        const isOtherText =
          clauses.get(reference.address)?.text !== clauses.get(first.address)?.text;
        for (const algorithm of algorithmsOf(annotated, reference, clauses) ?? []) {
          const isLabelled = labelled !== undefined && haveSameOutline(labelled, algorithm);
          const claim = {
            path: file.path,
            annotated,
            reference,
            isLabelled,
            isOtherText,
            isChecked,
          };
          claims.set(algorithm, [...(claims.get(algorithm) ?? []), claim]);
        }
      }
    }
  }
  return claims;
}
