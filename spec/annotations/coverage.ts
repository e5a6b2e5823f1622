import {
  clausesByAddress,
  isWithin,
  type Algorithm,
  type Clause,
  type TextIndex,
} from '../clause-index.ts';
import { algorithmsWithNothingToImplement, nothingToImplement } from '../nothing-to-implement.ts';
import { UserError } from '../project.ts';
import { claimedAlgorithms } from './check.ts';
import type { AnnotatedFile } from './model.ts';

/** The texts that are implemented in full. `spec:check` fails if one of their algorithms is unclaimed. */
export const completeTexts: readonly string[] = [
  'ecma262',
  'ecma402',
  'temporal',
  'intl-era-monthcode',
  'iterator-chunking',
  'iterator-includes',
];

export interface AlgorithmStatus {
  text: TextIndex;
  clause: Clause;
  algorithm: Algorithm;
  /** Its place in the clause, counted from 1. */
  number: number;
  implemented: boolean;
}

/** Every algorithm that there is to implement, and whether some function claims it. */
export function measureCoverage(indexes: TextIndex[], files: AnnotatedFile[]): AlgorithmStatus[] {
  const clauses = clausesByAddress(indexes);
  const claimed = new Set<Algorithm>();
  for (const annotated of files.flatMap((file) => file.functions)) {
    for (const reference of annotated.references) {
      const clause = clauses.get(reference.address)?.clause;
      if (clause === undefined) continue;
      for (const number of claimedAlgorithms(annotated, reference, clause) ?? []) {
        claimed.add(clause.algorithms![number - 1]);
      }
    }
  }

  return indexes.flatMap((text) => {
    const exempt = text.clauses.filter(({ id }) => nothingToImplement[text.name]?.[id]);
    return text.clauses
      .filter((clause) => !exempt.some(({ number }) => isWithin(clause.number, number)))
      .flatMap((clause) =>
        (clause.algorithms ?? []).map((algorithm, position) => ({
          text,
          clause,
          algorithm,
          number: position + 1,
          implemented: claimed.has(algorithm),
        })),
      )
      .filter(
        ({ clause, number }) => !algorithmsWithNothingToImplement[text.name]?.[clause.id]?.[number],
      );
  });
}

/**
 * Makes a filter from the name of a section: a text (`ecma402`), a clause number or id in
 * ECMA-262 (`23.1`), or both (`ecma402:11.5`).
 */
export function sectionFilter(
  indexes: TextIndex[],
  section: string,
): (status: AlgorithmStatus) => boolean {
  if (indexes.some(({ name }) => name === section)) return ({ text }) => text.name === section;
  const [, textName = 'ecma262', key] = /^(?:([^:]+):)?(.*)$/s.exec(section)!;
  const outer = indexes
    .find(({ name }) => name === textName)
    ?.clauses.find(({ id, number }) => key === id || key === number);
  if (outer === undefined) {
    throw new UserError(`There is no section ${section}. Examples: 23.1, ecma402, ecma402:11.5.`);
  }
  return ({ text, clause }) => text.name === textName && isWithin(clause.number, outer.number);
}
