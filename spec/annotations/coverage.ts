import {
  clausesByAddress,
  isStaticSemantics,
  isWithin,
  type Algorithm,
  type Clause,
  type TextIndex,
} from '../clause-index.ts';
import { algorithmsWithNothingToImplement, nothingToImplement } from '../nothing-to-implement.ts';
import { UserError } from '../project.ts';
import { gatherClaims, type Claim } from './claims.ts';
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
  claims: Claim[];
}

/**
 * Every algorithm that there is to implement, and which functions claim it.
 * @param related Files outside the paths being checked, whose claims count too.
 */
export function measureCoverage(
  indexes: TextIndex[],
  files: AnnotatedFile[],
  related: AnnotatedFile[] = [],
): AlgorithmStatus[] {
  const claims = gatherClaims(clausesByAddress(indexes), files, related);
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
          implemented: claims.has(algorithm),
          claims: claims.get(algorithm) ?? [],
        })),
      )
      .filter(
        ({ clause, number }) => !algorithmsWithNothingToImplement[text.name]?.[clause.id]?.[number],
      );
  });
}

export function isOnlyCompiled({ claims }: AlgorithmStatus): boolean {
  return claims.length > 0 && claims.every(({ annotated }) => annotated.compiled);
}

/** The `literal` tier takes every runtime algorithm of ECMA-262 by its steps, so compiling one is not enough. */
export function lacksLiteralFunction(status: AlgorithmStatus): boolean {
  const { text, clause, algorithm } = status;
  return text.name === 'ecma262' && isOnlyCompiled(status) && !isStaticSemantics(clause, algorithm);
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
