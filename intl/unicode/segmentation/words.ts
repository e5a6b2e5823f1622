// Word boundaries: UAX #29, section 4.1.1. Comments name its rules.
//
// Scripts that are written without spaces need a dictionary, and there is none. A run of Thai, Lao,
// Khmer or Burmese letters is one word. Each ideograph or hiragana is a word, unless the language
// keeps runs of them together.
import {
  isPictographicAt,
  type WordBreak,
  wordBreakAt,
  wordTailoringOf,
} from '../../locale-data/segments.ts';
import { after, before, type BreakRules } from './rules.ts';

export function wordRules(language: string): BreakRules {
  const runs = wordTailoringOf(language);
  return { segmentEnd: (text, start) => segmentEnd(text, start, runs), isEvidentBoundary };
}

/** Whether a segment is a word or a number, as opposed to spaces, punctuation or symbols. */
export function isWordLike(segment: string): boolean {
  const first = wordBreakAt(segment, 0);
  if (first === 'ExtendNumLet') return isWordPart(wordBreakAt(segment, nextBase(segment, 0)));
  return isWordPart(first) || ['Ideographic', 'Hiragana', 'Hangul'].includes(first);
}

function segmentEnd(text: string, start: number, runs: readonly WordBreak[]): number {
  // The last two characters, not counting those that WB4 passes over.
  let earlier: WordBreak = 'Other';
  let left = wordBreakAt(text, start);
  let position = after(text, start);
  // WB3, WB3a: a line ending is a segment.
  if (left === 'CR' && wordBreakAt(text, position) === 'LF') return position + 1;
  if (isLineEnding(left)) return position;

  for (; position < text.length; position = after(text, position)) {
    const right = wordBreakAt(text, position);
    // WB4: marks and format characters go with whatever they follow.
    if (isTransparent(right)) continue;
    const staysJoined =
      joinsDirectly(text, position) ||
      joins(earlier, left, right) ||
      (left === right && runs.includes(left)) ||
      (isPunctuation(right) && bridges(left, right, wordBreakAt(text, nextBase(text, position))));
    if (!staysJoined) break;
    earlier = left;
    left = right;
  }
  return position;
}

/** No rule looks across a space, a line ending or a character without a class. */
function isEvidentBoundary(text: string, position: number): boolean {
  const left = wordBreakAt(text, before(text, position));
  const right = wordBreakAt(text, position);
  if (isLineEnding(left)) return left !== 'CR' || right !== 'LF';
  if (left !== 'WSegSpace' && left !== 'Other') return false;
  return !isTransparent(right) && !joinsDirectly(text, position);
}

/** The two rules that come before WB4, and so see every character. */
function joinsDirectly(text: string, position: number): boolean {
  const left = wordBreakAt(text, before(text, position));
  // WB3c: emoji that a joiner makes into one.
  if (left === 'ZWJ') return isPictographicAt(text, position);
  // WB3d: a run of spaces.
  return left === 'WSegSpace' && wordBreakAt(text, position) === 'WSegSpace';
}

function joins(earlier: WordBreak, left: WordBreak, right: WordBreak): boolean {
  // WB5, WB8-WB10: letters and digits, in any mixture.
  if (isAlphanumeric(left) && isAlphanumeric(right)) return true;
  // WB7a: a Hebrew word may end in an apostrophe.
  if (left === 'Hebrew_Letter' && right === 'Single_Quote') return true;
  // WB13: katakana. Hangul likewise joins only its own kind.
  if (left === right && (left === 'Katakana' || left === 'Hangul')) return true;
  // WB13a, WB13b: connectors, such as the underscore.
  if (left === 'ExtendNumLet') return isWordPart(right);
  if (right === 'ExtendNumLet') return isWordPart(left);
  // WB15, WB16: regional indicators pair off into flags.
  if (left === 'Regional_Indicator') return right === left && earlier !== left;
  // WB7, WB7c, WB11: the far side of punctuation inside a word.
  return bridges(earlier, left, right);
}

/** Whether one punctuation mark is inside a word, as in "can't" and "3.14". */
function bridges(left: WordBreak, middle: WordBreak, right: WordBreak): boolean {
  // WB7b, WB7c: Hebrew abbreviations.
  if (middle === 'Double_Quote') return left === 'Hebrew_Letter' && right === left;
  const suitsBoth = middle === 'MidNumLet' || middle === 'Single_Quote';
  // WB11, WB12: between digits.
  if (left === 'Numeric') return right === left && (suitsBoth || middle === 'MidNum');
  // WB6, WB7: between letters.
  return isLetter(left) && isLetter(right) && (suitsBoth || middle === 'MidLetter');
}

/** The position of the next character that WB4 does not pass over. */
function nextBase(text: string, position: number): number {
  let next = after(text, position);
  while (isTransparent(wordBreakAt(text, next))) next = after(text, next);
  return next;
}

function isLineEnding(value: WordBreak): boolean {
  return value === 'CR' || value === 'LF' || value === 'Newline';
}

function isTransparent(value: WordBreak): boolean {
  return value === 'Extend' || value === 'Format' || value === 'ZWJ';
}

function isLetter(value: WordBreak): boolean {
  return value === 'ALetter' || value === 'Hebrew_Letter';
}

function isAlphanumeric(value: WordBreak): boolean {
  return isLetter(value) || value === 'Numeric';
}

function isWordPart(value: WordBreak): boolean {
  return isAlphanumeric(value) || value === 'Katakana' || value === 'ExtendNumLet';
}

function isPunctuation(value: WordBreak): boolean {
  return value.startsWith('Mid') || value.endsWith('Quote');
}
