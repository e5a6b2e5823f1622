// The character properties that text segmentation goes by, and CLDR's changes for some languages.
import { CODE_POINT_LIMIT } from '../unicode/code-point-set.ts';
import { decodeSet, lazily } from '../unicode/table-format.ts';
import { sharedTable } from './store.ts';

/** The code points of each value of a property, as encoded sets. The rest are `Other`. */
export type BreakPropertyTable = Record<string, string>;

export interface BreakTailoringsTable {
  /** By language: more characters that end a sentence. */
  terminators: Record<string, string[]>;
  /** By language: more values whose runs are not broken into words. */
  wordRuns: Record<string, WordBreak[]>;
}

type Common = 'Other' | 'CR' | 'LF' | 'Extend';

export type GraphemeBreak =
  | Common
  | ('Control' | 'ZWJ' | 'Regional_Indicator' | 'Prepend' | 'SpacingMark')
  | ('L' | 'V' | 'T' | 'LV' | 'LVT');

export type ConjunctBreak = 'Other' | 'Consonant' | 'Linker' | 'Extend';

/** Unicode's values, and three of ours: `Ideographic`, `Hiragana` and `Hangul`. */
export type WordBreak =
  | Common
  | ('Newline' | 'ZWJ' | 'Format' | 'WSegSpace' | 'Regional_Indicator')
  | ('ALetter' | 'Hebrew_Letter' | 'Katakana' | 'Ideographic' | 'Hiragana' | 'Hangul' | 'Numeric')
  | ('MidLetter' | 'MidNum' | 'MidNumLet' | 'Single_Quote' | 'Double_Quote' | 'ExtendNumLet');

export type SentenceBreak =
  | Common
  | ('Sep' | 'Format' | 'Sp' | 'Close' | 'SContinue' | 'ATerm' | 'STerm')
  | ('Lower' | 'Upper' | 'OLetter' | 'Numeric');

/** Gives the value of the code point at a position, and `Other` outside the text. */
type PropertyAt<Value> = (text: string, position: number) => Value;

function property<Value extends string>(tableName: string): PropertyAt<Value> {
  const decoded = lazily(() => decodeProperty(sharedTable<BreakPropertyTable>(tableName)));
  return (text, position) => {
    const { values, indices } = decoded();
    const isInside = position >= 0 && position < text.length;
    return values[isInside ? indices[text.codePointAt(position)!] : 0] as Value;
  };
}

function decodeProperty(table: BreakPropertyTable): { values: string[]; indices: Uint8Array } {
  const values = ['Other'];
  const indices = new Uint8Array(CODE_POINT_LIMIT);
  for (const [value, encoded] of Object.entries(table)) {
    const set = decodeSet(encoded);
    for (let at = 0; at < set.length; at += 2) indices.fill(values.length, set[at], set[at + 1]);
    values.push(value);
  }
  return { values, indices };
}

export const graphemeBreakAt = property<GraphemeBreak>('grapheme-break');
export const conjunctBreakAt = property<ConjunctBreak>('conjunct-break');
export const wordBreakAt = property<WordBreak>('word-break');
export const sentenceBreakAt = property<SentenceBreak>('sentence-break');
const pictographicAt = property<'Other' | 'Pictographic'>('pictographic');

export function isPictographicAt(text: string, position: number): boolean {
  return pictographicAt(text, position) === 'Pictographic';
}

export function extraTerminatorsOf(language: string): readonly string[] {
  return sharedTable<BreakTailoringsTable>('break-tailorings').terminators[language] ?? [];
}

export function wordTailoringOf(language: string): readonly WordBreak[] {
  return sharedTable<BreakTailoringsTable>('break-tailorings').wordRuns[language] ?? [];
}
