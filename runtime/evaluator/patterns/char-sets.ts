/** The CharSets that the text names, and the questions that it asks of a CharSet in prose. */
import { chargeBytes, chargeSteps, Size } from '../../../abstract-ops/index.ts';
import { type CharSet, charSetOf, charSetOfSequences } from '../../../compiler/regexp/char-set.ts';
import { simpleCaseFoldings, uppercaseMappings } from '../../../intl/unicode/case-mapping.ts';
import {
  membersOf,
  rangeSet,
  setHas,
  setOf,
  soleMember,
  union,
} from '../../../intl/unicode/code-point-set.ts';
import { spaceSeparators } from '../../../intl/unicode/identifiers.ts';
import { codePointsWithProperty, sequencesWithProperty } from '../../../intl/unicode/properties.ts';
import { lazily } from '../../../intl/unicode/table-format.ts';

export const BACKSPACE = 0x08;
export const HYPHEN_MINUS = 0x2d;
export const REVERSE_SOLIDUS = 0x5c;

function charactersIn(text: string): CharSet {
  return charSetOf(setOf([...text].map((character) => character.charCodeAt(0))));
}

export const EMPTY_CHAR_SET = charSetOf([]);
export const ALL_CODE_UNITS = charSetOf(rangeSet(0, 0xffff));
export const ALL_CODE_POINTS = charSetOf(rangeSet(0, 0x10ffff));
export const DIGITS = charactersIn('0123456789');
export const LINE_TERMINATORS = charactersIn('\n\r\u2028\u2029');
export const ASCII_WORD_CHARACTERS = charactersIn(
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_',
);

export const whiteSpace = lazily(() =>
  charSetOf(union(charactersIn('\t\v\f\ufeff').characters, spaceSeparators())),
);

export const changedByFolding = lazily(() => charSetOf(setOf(simpleCaseFoldings().keys())));

/** What has a binary property, or a property of strings. */
export function elementsWithProperty(name: string): CharSet {
  const codePoints = codePointsWithProperty(name);
  return codePoints ? charSetOf(codePoints) : charSetOfSequences(sequencesWithProperty(name)!);
}

export function charSetWith(char: number): CharSet {
  chargeBytes(Size.Object);
  return charSetOf(rangeSet(char, char));
}

export function contains(charSet: CharSet, char: number): boolean {
  return setHas(charSet.characters, char);
}

export function containsEmptyString(charSet: CharSet): boolean {
  return charSet.strings.has('');
}

export function hasOnlySingleCharacters(charSet: CharSet): boolean {
  return charSet.strings.size === 0;
}

/** Undefined if the set has no character, or several. */
export function soleCharacterOf(charSet: CharSet): number | undefined {
  return soleMember(charSet.characters);
}

/** Every element, as a sequence of characters. */
export function elementsOf({ characters, strings }: CharSet): (readonly number[])[] {
  return [...Array.from(membersOf(characters), (char) => [char]), ...strings.values()];
}

/** The elements that have more than one character. */
export function stringsLongestFirst({ strings }: CharSet): (readonly number[])[] {
  chargeSteps(strings.size);
  return [...strings.values()].filter((s) => s.length > 1).sort((a, b) => b.length - a.length);
}

/** The two mappings that Canonicalize uses, read backward. */
const sourcesByTarget = lazily(() => {
  // Probe around: unseen()
  const sources = new Map<number, number[]>();
  const add = (from: number, to: number): void => {
    sources.set(to, [...(sources.get(to) ?? []), from]);
  };
  for (const [from, to] of simpleCaseFoldings()) add(from, to);
  for (const [from, to] of uppercaseMappings()) if (to.length === 1) add(from, to.charCodeAt(0));
  return sources;
});

/** The characters that case folding or upper-casing turns into this one. */
export function charactersMappedTo(char: number): readonly number[] {
  return sourcesByTarget().get(char) ?? [];
}

/** The few other characters that one of those mappings turns into an ASCII word character. */
export const mappedToWordCharacters = lazily(() =>
  [...membersOf(ASCII_WORD_CHARACTERS.characters)]
    .flatMap(charactersMappedTo)
    .filter((char) => !contains(ASCII_WORD_CHARACTERS, char)),
);
