// Extended grapheme clusters: UAX #29, section 3.1.1. Comments name its rules.
import { conjunctBreakAt, graphemeBreakAt, isPictographicAt } from '../../locale-data/segments.ts';
import { after, before, type BreakRules } from './rules.ts';

export const graphemeRules: BreakRules = { segmentEnd, isEvidentBoundary };

function segmentEnd(text: string, start: number): number {
  let position = after(text, start);
  let hasFlag = false;
  while (position < text.length) {
    if (isBetweenIndicators(text, position)) {
      // GB12, GB13: regional indicators pair off into flags.
      if (hasFlag) break;
      hasFlag = true;
    } else if (!joins(text, position)) break;
    position = after(text, position);
  }
  return position;
}

function isEvidentBoundary(text: string, position: number): boolean {
  return !isBetweenIndicators(text, position) && !joins(text, position);
}

function isBetweenIndicators(text: string, position: number): boolean {
  return (
    graphemeBreakAt(text, position) === 'Regional_Indicator' &&
    graphemeBreakAt(text, before(text, position)) === 'Regional_Indicator'
  );
}

function joins(text: string, position: number): boolean {
  const left = graphemeBreakAt(text, before(text, position));
  const right = graphemeBreakAt(text, position);
  // GB3-GB5: controls stand alone, but for CR LF.
  if (left === 'CR') return right === 'LF';
  if (left === 'Control' || left === 'LF') return false;
  if (right === 'Control' || right === 'CR' || right === 'LF') return false;
  // GB6-GB8: the parts of a Hangul syllable.
  if (left === 'L' && (right === 'L' || right === 'V' || right === 'LV' || right === 'LVT'))
    return true;
  if ((left === 'LV' || left === 'V') && (right === 'V' || right === 'T')) return true;
  if ((left === 'LVT' || left === 'T') && right === 'T') return true;
  // GB9-GB9b: marks and prefixes.
  if (right === 'Extend' || right === 'ZWJ' || right === 'SpacingMark') return true;
  if (left === 'Prepend') return true;
  // GB11: emoji that a joiner makes into one.
  if (left === 'ZWJ' && isPictographicAt(text, position)) {
    return followsPictograph(text, before(text, position));
  }
  // GB9c: consonants that a virama links.
  return conjunctBreakAt(text, position) === 'Consonant' && followsLinkedConsonant(text, position);
}

function followsPictograph(text: string, position: number): boolean {
  let base = before(text, position);
  while (graphemeBreakAt(text, base) === 'Extend') base = before(text, base);
  return isPictographicAt(text, base);
}

function followsLinkedConsonant(text: string, position: number): boolean {
  let isLinked = false;
  for (let base = before(text, position); ; base = before(text, base)) {
    const value = conjunctBreakAt(text, base);
    if (value === 'Linker') isLinked = true;
    else if (value !== 'Extend') return isLinked && value === 'Consonant';
  }
}
