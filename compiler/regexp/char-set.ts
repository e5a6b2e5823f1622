import { chargeBytes, chargeSteps, KeyMap, Size } from '../../abstract-ops/index.ts';
import {
  type CodePointSet,
  difference,
  intersection,
  setOf,
  unionOfAll,
} from '../../intl/unicode/code-point-set.ts';

type Sequence = readonly number[];

/** The specification's CharSet: single characters and, under the `v` flag, strings. */
export interface CharSet {
  readonly characters: CodePointSet;
  /** The elements whose length is not 1, keyed by their code points joined with commas. */
  readonly strings: ReadonlyMap<string, Sequence>;
}

const NO_STRINGS: CharSet['strings'] = new Map();

function tableOf(entries: readonly [string, Sequence][]): CharSet['strings'] {
  chargeSteps(4 * entries.length);
  return entries.length === 0 ? NO_STRINGS : KeyMap.from(entries);
}

export function charSetOf(characters: CodePointSet): CharSet {
  return { characters, strings: NO_STRINGS };
}

export function charSetOfSequences(sequences: readonly Sequence[]): CharSet {
  chargeBytes(Size.Entry * sequences.length);
  chargeSteps(16 * sequences.length);
  const strings = sequences.filter((sequence) => sequence.length !== 1);
  return {
    characters: setOf(sequences.filter((sequence) => sequence.length === 1).flat()),
    strings: KeyMap.from(strings.map((string) => [string.join(), string])),
  };
}

export function unionOfCharSets(charSets: readonly CharSet[]): CharSet {
  return {
    characters: unionOfAll(charSets.map(({ characters }) => characters)),
    strings: tableOf(charSets.flatMap(({ strings }) => [...strings])),
  };
}

export function intersectCharSets(a: CharSet, b: CharSet): CharSet {
  return {
    characters: intersection(a.characters, b.characters),
    strings: tableOf([...a.strings].filter(([key]) => b.strings.has(key))),
  };
}

export function subtractCharSets(a: CharSet, b: CharSet): CharSet {
  return {
    characters: difference(a.characters, b.characters),
    strings: tableOf([...a.strings].filter(([key]) => !b.strings.has(key))),
  };
}
