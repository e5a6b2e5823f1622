/** The four normalization forms of Unicode Standard Annex #15. */
import { chargeBytes, chargeSteps, Size } from '../../abstract-ops/index.ts';
import {
  CANONICAL_DECOMPOSITIONS,
  COMBINING_CLASSES,
  COMPATIBILITY_DECOMPOSITIONS,
  COMPOSITION_EXCLUSIONS,
} from '../generated/normalization.ts';
import { CodePointsToString, StringToCodePoints } from './11.1-source-text.ts';
import { CODE_POINT_LIMIT, setHas } from './code-point-set.ts';
import { decodeMapping, decodeSet, lazily } from './table-format.ts';

export type NormalizationForm = 'NFC' | 'NFD' | 'NFKC' | 'NFKD';

/** Text made of code units below these limits is already in the form. */
const UNAFFECTED_BELOW = { NFC: 0x300, NFD: 0xc0, NFKC: 0xa0, NFKD: 0xa0 };

/** Hangul syllables are composed by arithmetic from a leading, a vowel and a trailing letter. */
const enum Hangul {
  FirstSyllable = 0xac00,
  FirstLeading = 0x1100,
  FirstVowel = 0x1161,
  /** Stands for the absence of a trailing letter; the real ones follow it. */
  NoTrailing = 0x11a7,
  LeadingCount = 19,
  VowelCount = 21,
  TrailingCount = 28,
  SyllableCount = LeadingCount * VowelCount * TrailingCount,
}

const combiningClasses = lazily(() => decodeMapping(COMBINING_CLASSES));
const canonicalDecompositions = lazily(() => decodeMapping(CANONICAL_DECOMPOSITIONS));
const compatibilityDecompositions = lazily(() => decodeMapping(COMPATIBILITY_DECOMPOSITIONS));

const primaryComposites = lazily(() => {
  const exclusions = decodeSet(COMPOSITION_EXCLUSIONS);
  const composites = new Map<number, number>();
  for (const [composite, [first, second]] of canonicalDecompositions()) {
    if (!setHas(exclusions, composite)) composites.set(pairKey(first, second), composite);
  }
  return composites;
});

function pairKey(first: number, second: number): number {
  return first * CODE_POINT_LIMIT + second;
}

function isWithin(index: number, count: number): boolean {
  return index >= 0 && index < count;
}

/** The canonical combining class, which is 0 for a character that marks attach to. */
export function combiningClass(codePoint: number): number {
  chargeSteps(1);
  return combiningClasses().get(codePoint)?.[0] ?? 0;
}

function appendDecomposition(output: number[], codePoint: number, compatibility: boolean): void {
  chargeBytes(Size.Value);
  const syllable = codePoint - Hangul.FirstSyllable;
  if (isWithin(syllable, Hangul.SyllableCount)) {
    const trailing = syllable % Hangul.TrailingCount;
    const leadingAndVowel = (syllable - trailing) / Hangul.TrailingCount;
    output.push(Hangul.FirstLeading + Math.floor(leadingAndVowel / Hangul.VowelCount));
    output.push(Hangul.FirstVowel + (leadingAndVowel % Hangul.VowelCount));
    if (trailing !== 0) output.push(Hangul.NoTrailing + trailing);
    return;
  }
  const parts =
    canonicalDecompositions().get(codePoint) ??
    (compatibility ? compatibilityDecompositions().get(codePoint) : undefined);
  if (parts === undefined) output.push(codePoint);
  else for (const part of parts) appendDecomposition(output, part, compatibility);
}

/** Sorts each run of combining marks by class. Marks of one class keep their order. */
function orderMarks(text: number[]): void {
  for (let start = 0; start < text.length; start++) {
    let end = start;
    while (end < text.length && combiningClass(text[end]) !== 0) end++;
    if (end - start > 1) {
      const marks = text.slice(start, end).sort((a, b) => combiningClass(a) - combiningClass(b));
      marks.forEach((mark, offset) => (text[start + offset] = mark));
    }
    start = end;
  }
}

function composePair(first: number, second: number): number | undefined {
  const leading = first - Hangul.FirstLeading;
  const vowel = second - Hangul.FirstVowel;
  if (isWithin(leading, Hangul.LeadingCount) && isWithin(vowel, Hangul.VowelCount)) {
    return Hangul.FirstSyllable + (leading * Hangul.VowelCount + vowel) * Hangul.TrailingCount;
  }
  const syllable = first - Hangul.FirstSyllable;
  const trailing = second - Hangul.NoTrailing;
  if (isWithin(syllable, Hangul.SyllableCount) && syllable % Hangul.TrailingCount === 0) {
    if (trailing > 0 && trailing < Hangul.TrailingCount) return first + trailing;
  }
  return primaryComposites().get(pairKey(first, second));
}

function compose(text: readonly number[]): number[] {
  const output: number[] = [];
  let starter = -1;
  let previousClass = 0;
  for (const codePoint of text) {
    const currentClass = combiningClass(codePoint);
    const isBlocked = starter !== output.length - 1 && previousClass >= currentClass;
    const composite =
      starter < 0 || isBlocked ? undefined : composePair(output[starter], codePoint);
    if (composite !== undefined) {
      output[starter] = composite;
      continue;
    }
    if (currentClass === 0) starter = output.length;
    previousClass = currentClass;
    output.push(codePoint);
  }
  return output;
}

export function normalizeString(string: string, form: NormalizationForm): string {
  const limit = UNAFFECTED_BELOW[form];
  let unaffected = 0;
  while (unaffected < string.length && string.charCodeAt(unaffected) < limit) unaffected++;
  if (unaffected === string.length) return string;

  const decomposed: number[] = [];
  for (const codePoint of StringToCodePoints(string)) {
    appendDecomposition(decomposed, codePoint, form === 'NFKC' || form === 'NFKD');
  }
  orderMarks(decomposed);
  return CodePointsToString(form === 'NFC' || form === 'NFKC' ? compose(decomposed) : decomposed);
}
