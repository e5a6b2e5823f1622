import { chargeBytes, chargeSteps, Size } from '../../abstract-ops/index.ts';
import {
  difference,
  intersection,
  setOf,
  unionOfAll,
  type CodePointSet,
} from '../../intl/unicode/code-point-set.ts';

type Sequence = readonly number[];

/** The specification's CharSet: single characters and, under the `v` flag, strings. */
export interface CharSet {
  readonly characters: CodePointSet;
  /** The elements whose length is not 1, keyed by their code points joined with commas. */
  readonly strings: ReadonlyMap<string, Sequence>;
}

const NO_STRINGS: CharSet['strings'] = new Map();

export function charSetOf(characters: CodePointSet): CharSet {
  return { characters, strings: NO_STRINGS };
}

export function charSetOfSequences(sequences: readonly Sequence[]): CharSet {
  chargeBytes(Size.Entry * sequences.length);
  chargeSteps(16 * sequences.length);
  const strings = sequences.filter((sequence) => sequence.length !== 1);
  return {
    characters: setOf(sequences.filter((sequence) => sequence.length === 1).flat()),
    strings: new Map(strings.map((string) => [string.join(), string])),
  };
}

export function unionOfCharSets(charSets: readonly CharSet[]): CharSet {
  return {
    characters: unionOfAll(charSets.map(({ characters }) => characters)),
    strings: new Map(charSets.flatMap(({ strings }) => [...strings])),
  };
}

export function intersectCharSets(a: CharSet, b: CharSet): CharSet {
  return {
    characters: intersection(a.characters, b.characters),
    strings: new Map([...a.strings].filter(([key]) => b.strings.has(key))),
  };
}

export function subtractCharSets(a: CharSet, b: CharSet): CharSet {
  return {
    characters: difference(a.characters, b.characters),
    strings: new Map([...a.strings].filter(([key]) => !b.strings.has(key))),
  };
}
