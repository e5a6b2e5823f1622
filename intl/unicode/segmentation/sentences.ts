// Sentence boundaries: UAX #29, section 5.1.1. Comments name its rules.
import {
  extraTerminatorsOf,
  type SentenceBreak,
  sentenceBreakAt,
} from '../../locale-data/segments.ts';
import { after, before, type BreakRules } from './rules.ts';

export function sentenceRules(language: string): BreakRules {
  return new SentenceRules(extraTerminatorsOf(language));
}

class SentenceRules implements BreakRules {
  readonly #extraTerminators: readonly string[];

  constructor(extraTerminators: readonly string[]) {
    this.#extraTerminators = extraTerminators;
  }

  segmentEnd(text: string, start: number): number {
    let previous: SentenceBreak = 'Other';
    for (let position = start; position < text.length; position = nextBase(text, position)) {
      const value = this.#valueAt(text, position);
      // SB3, SB4: a paragraph's end is a sentence's.
      if (value === 'CR' && text[position + 1] === '\n') return position + 2;
      if (isParagraphEnd(value)) return position + 1;
      if (isTerminator(value)) {
        const end = this.#endAfterTerminator(text, position, previous);
        if (end !== undefined) return end;
      }
      previous = value;
    }
    return text.length;
  }

  /** After a paragraph, or before a letter where a terminator has ended a sentence. */
  isEvidentBoundary(text: string, position: number): boolean {
    let back = before(text, position);
    const left = this.#valueAt(text, back);
    const right = this.#valueAt(text, position);
    if (isParagraphEnd(left)) return left !== 'CR' || right !== 'LF';
    if (!isLetter(right)) return false;
    while (this.#valueAt(text, back) === 'Sp') back = before(text, back);
    while (this.#valueAt(text, back) === 'Close') back = before(text, back);
    // Supposing that a letter comes before the terminator can only hide a boundary.
    return (
      isTerminator(this.#valueAt(text, back)) &&
      this.#endAfterTerminator(text, back, 'Lower') === position
    );
  }

  /** Where the sentence ends, or undefined if it goes on past the terminator at `position`. */
  #endAfterTerminator(text: string, position: number, previous: SentenceBreak): number | undefined {
    const isFullStop = this.#valueAt(text, position) === 'ATerm';
    let end = nextBase(text, position);
    const adjacent = this.#valueAt(text, end);
    // SB6: "3.4".
    if (isFullStop && adjacent === 'Numeric') return undefined;
    // SB7: "U.S".
    const followsCased = previous === 'Upper' || previous === 'Lower';
    if (isFullStop && followsCased && adjacent === 'Upper') return undefined;
    // SB9, SB10: closing punctuation, then spaces, then a paragraph's end belong to the sentence.
    while (this.#valueAt(text, end) === 'Close') end = nextBase(text, end);
    while (this.#valueAt(text, end) === 'Sp') end = nextBase(text, end);
    const next = this.#valueAt(text, end);
    if (isParagraphEnd(next)) return undefined;
    // SB8a: "etc., and", "?!".
    if (next === 'SContinue' || isTerminator(next)) return undefined;
    // SB8: "etc. (and".
    if (isFullStop && this.#nextLetterIsLower(text, end)) return undefined;
    // SB11.
    return end;
  }

  #nextLetterIsLower(text: string, start: number): boolean {
    for (let position = start; position < text.length; position = after(text, position)) {
      const value = this.#valueAt(text, position);
      if (isLetter(value) || isParagraphEnd(value) || isTerminator(value)) return value === 'Lower';
    }
    return false;
  }

  #valueAt(text: string, position: number): SentenceBreak {
    const isExtra = this.#extraTerminators.includes(text[position]);
    return isExtra ? 'STerm' : sentenceBreakAt(text, position);
  }
}

/** SB5: the position of the next character that is neither a mark nor a format character. */
function nextBase(text: string, position: number): number {
  for (let next = after(text, position); ; next = after(text, next)) {
    const value = sentenceBreakAt(text, next);
    if (value !== 'Extend' && value !== 'Format') return next;
  }
}

function isParagraphEnd(value: SentenceBreak): boolean {
  return value === 'Sep' || value === 'CR' || value === 'LF';
}

function isTerminator(value: SentenceBreak): boolean {
  return value === 'ATerm' || value === 'STerm';
}

function isLetter(value: SentenceBreak): boolean {
  return value === 'Upper' || value === 'Lower' || value === 'OLetter';
}
