import { parse, type HTMLElement } from 'node-html-parser';
import type { Algorithm, Clause } from '../clause-index.ts';
import { describeAlgorithm, stepWording } from '../indexer/extract.ts';

/** The words of each algorithm's steps in reading order, by the algorithm's hash. */
export type Wordings = Map<string, string[]>;

/** One state of a text. */
export interface Edition {
  clauses: Clause[];
  /** Empty if there is only the index to go by, as that holds no prose. */
  wordings: Wordings;
}

/** An algorithm, and where it stands in its edition. */
export interface PlacedAlgorithm extends Algorithm {
  clause: Clause;
  /** Its place in the clause, counted from 1. */
  number: number;
  /** The words of each of `steps`. */
  words?: string[];
}

export function placeAlgorithms({ clauses, wordings }: Edition): PlacedAlgorithm[] {
  return clauses.flatMap((clause) =>
    (clause.algorithms ?? []).map((algorithm, position) => ({
      ...algorithm,
      clause,
      number: position + 1,
      words: wordings.get(algorithm.hash),
    })),
  );
}

/** Reads the steps of a page that ecmarkup has rendered. */
export function readWordings(html: string): Wordings {
  const algorithms = parse(html).querySelectorAll('emu-alg');
  return new Map(algorithms.map((element) => [describeAlgorithm(element).hash, wordsIn(element)]));
}

function wordsIn(owner: HTMLElement): string[] {
  return owner.children
    .filter(({ tagName }) => tagName === 'OL')
    .flatMap((list) => list.children)
    .flatMap((step) => [stepWording(step).replace(/\s+/g, ' ').trim(), ...wordsIn(step)]);
}
