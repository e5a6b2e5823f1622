// Splits text into graphemes, words or sentences, by the rules of Unicode Standard Annex #29.
import { chargeBytes, chargeSteps, Size } from '../../../abstract-ops/index.ts';
import { graphemeRules } from './graphemes.ts';
import { type BreakRules, splitsPair } from './rules.ts';
import { sentenceRules } from './sentences.ts';
import { wordRules } from './words.ts';

export { isWordLike } from './words.ts';

export type Granularity = 'grapheme' | 'word' | 'sentence';

export interface Segment {
  readonly start: number;
  readonly end: number;
}

const CHECKPOINT_DISTANCE = 128;

/**
 * A text whose segments can be asked for in any order.
 *
 * The rules read forwards, so a search first goes back to an evident boundary. That may be far
 * away, in a long sentence or a row of flags. So searches leave checkpoints, at which later ones
 * stop, and no long stretch is read twice.
 */
export class SegmentedText {
  readonly string: string;
  readonly granularity: Granularity;
  readonly #rules: BreakRules;
  /** The segments that hold the multiples of `CHECKPOINT_DISTANCE`, where they are known. */
  #checkpoints: Map<number, Segment> | undefined;
  #latest: Segment = { start: 0, end: 0 };

  constructor(string: string, granularity: Granularity, language: string) {
    this.string = string;
    this.granularity = granularity;
    if (granularity === 'grapheme') this.#rules = graphemeRules;
    else this.#rules = granularity === 'word' ? wordRules(language) : sentenceRules(language);
  }

  /** The segment that holds the code unit at `index`, which must be inside the text. */
  segmentAt(index: number): Segment {
    let segment = this.#latest;
    if (index < segment.start || index > segment.end) segment = this.#segmentAtOrBefore(index);
    while (segment.end <= index) segment = this.#readSegment(segment.end);
    this.#latest = segment;
    return segment;
  }

  #segmentAtOrBefore(index: number): Segment {
    const { string } = this;
    for (let position = index; ; position--) {
      chargeSteps(1);
      const known = position % CHECKPOINT_DISTANCE === 0 && this.#checkpoints?.get(position);
      if (known) return known;
      if (splitsPair(string, position)) continue;
      if (position === 0 || this.#rules.isEvidentBoundary(string, position)) {
        return this.#readSegment(position);
      }
    }
  }

  #readSegment(start: number): Segment {
    // If it is long and was read before, it holds the next checkpoint.
    const known = this.#checkpoints?.get(nextCheckpoint(start));
    if (known?.start === start) return known;
    const segment = { start, end: this.#rules.segmentEnd(this.string, start) };
    for (let at = nextCheckpoint(start); at < segment.end; at += CHECKPOINT_DISTANCE) {
      chargeBytes(Size.Entry);
      (this.#checkpoints ??= new Map()).set(at, segment);
    }
    return segment;
  }
}

/** The first checkpoint from a position on. The start of the text needs none. */
function nextCheckpoint(position: number): number {
  return Math.max(1, Math.ceil(position / CHECKPOINT_DISTANCE)) * CHECKPOINT_DISTANCE;
}
